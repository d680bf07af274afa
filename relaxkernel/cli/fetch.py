"""``relaxkernel fetch``."""

import click
from tqdm import tqdm

from relaxkernel.networks.fetched import NETWORKS


@click.command()
@click.argument("name", type=click.Choice(list(NETWORKS), case_sensitive=False))
@click.option(
    "--from",
    "origin",
    metavar="CHECKOUT",
    help="A checkout of the makers' repository, or a tar file of one; or the URL of either.",
)
def command(name: str, origin: str | None) -> None:
    """Install a network from its makers, such as VULCAN's with sulphur.

    It goes into RELAXKERNEL_DATA, or else your data folder. --network then takes its name.
    """
    from relaxkernel.networks.install import credit, install

    network = NETWORKS[name]
    if network.first_fault():
        size = sum(file.size for file in network.files)
        with tqdm(desc=name, total=size, unit="B", unit_scale=True, disable=None) as bar:
            install(network, origin, bar.update, bar.write)
        click.echo(
            f"installed {len(network.files)} files ({size / 1e6:.1f} MB) in {network.folder}"
        )
    else:
        click.echo(f"{name} is installed already, in {network.folder}")
    click.echo(credit(network))
    click.echo(f"Use it with --network {name}")
