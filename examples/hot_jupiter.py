"""A tidally locked hot Jupiter in dinosaur, with relaxkernel's chemistry inside its jitted step.

It needs ``pip install dinosaur``. ``Planet.with_chemistry`` is all of the coupling.
"""

import click
import jax
import jax.numpy as jnp
import numpy as np
from dinosaur import (
    coordinate_systems,
    primitive_equations,
    scales,
    sigma_coordinates,
    spherical_harmonic,
    time_integration,
    units,
)
from matplotlib.colors import LogNorm
from matplotlib.figure import Figure
from tqdm import trange

import relaxkernel as rk

RADIUS, GRAVITY, ROTATION, GAS_CONSTANT = 9.44e7, 9.4, 2.06e-5, 3600.0  # SI; like HD 209458b
BOTTOM, TOP, DAY = 5e6, 5e3, 86400.0  # Pa, Pa and s
LEVELS = 16  # thicker layers lose the jet under semi-Lagrangian transport
STEPS = {"monotone": 900.0, "spectral": 720.0}  # s
SECOND = 2 * ROTATION  # in dinosaur's units, in which the radius is 1


class Planet:
    def __init__(self, chem: rk.Chemistry, transport: str, truncation: int) -> None:
        self.chem, self.dt, self.is_spectral = chem, STEPS[transport], transport == "spectral"
        self.grid = spherical_harmonic.Grid.construct(truncation, round(0.75 * truncation + 0.4))
        edges = np.r_[0, np.geomspace(TOP / BOTTOM, 1, LEVELS)]
        self.levels = sigma_coordinates.SigmaCoordinates(edges)
        self.sigma = self.levels.centers[:, None, None]
        # Newtonian forcing: the contrast from day to night fades below 10 bar.
        height = (np.log(1e6 / (BOTTOM * self.sigma)) / np.log(1e6 / TOP)).clip(0, 1)
        longitude, sine = self.grid.nodal_mesh
        sunlight = np.maximum(-np.cos(longitude) * np.sqrt(1 - sine**2), 0)
        self.night = 1700 + 400 * self.sigma**0.5 - 900 * height**0.7
        self.contrast, self.reference = 900 * height**0.7 * sunlight, self.night.max()
        self.cooling = 1 / (1e5 * (BOTTOM * self.sigma / 1e5) ** 0.4 * SECOND)
        self.dynamics = self._dynamics()

    def air(self, state: primitive_equations.State) -> tuple[jax.Array, jax.Array]:
        """T in K and P in Pa."""
        T = self.reference + self.grid.to_nodal(state.temperature_variation)
        return T, BOTTOM * self.sigma * jnp.exp(self.grid.to_nodal(state.log_surface_pressure))

    def tracers(self, state: primitive_equations.State) -> dict[str, jax.Array]:
        """On the grid. Spectral transport overshoots, and clipping would make atoms."""
        x = state.tracers
        return self.chem.repair(self.grid.to_nodal(x)) if self.is_spectral else x

    def holding(self, state: primitive_equations.State, x: dict) -> primitive_equations.State:
        return state.replace(tracers=self.grid.to_modal(x) if self.is_spectral else x)

    def with_chemistry(self, state: primitive_equations.State) -> primitive_equations.State:
        """One step of the whole model."""
        state = self.dynamics(state)
        x = self.chem.advance(self.tracers(state), *self.air(state), self.dt)
        return self.holding(state, x)

    def at_rest(self) -> primitive_equations.State:
        T = self.night + np.ones(self.grid.nodal_shape) * self.contrast.mean((1, 2), keepdims=True)
        warmth = self.grid.to_modal(jnp.asarray(T - self.reference))
        state = primitive_equations.State(0 * warmth, 0 * warmth, warmth, 0 * warmth[:1])
        # Mixing from below takes years, so gas above 3 bar starts with that level's composition.
        T, P = (np.asarray(field) for field in self.air(state))
        deeper = np.maximum(np.arange(len(P)), np.searchsorted(P[:, 0, 0], 3e5))
        x = self.chem.equilibrium(T[deeper], P[deeper])
        return self.holding(state, dict(zip(self.chem.species, jnp.asarray(x), strict=True)))

    def eastward_wind(self, state: primitive_equations.State) -> jax.Array:
        """m/s"""
        u, _ = spherical_harmonic.vor_div_to_uv_nodal(self.grid, state.vorticity, state.divergence)
        return u * RADIUS * SECOND

    def _forcing(self, state: primitive_equations.State) -> primitive_equations.State:
        heating = self.cooling * (self.night + self.contrast - self.air(state)[0])
        nothing = jax.tree.map(jnp.zeros_like, state)
        return nothing.replace(temperature_variation=self.grid.to_modal(heating))

    def _dynamics(self) -> time_integration.TimeStepFn:
        si, dt = scales.units, self.dt * SECOND
        constants = units.SimUnits.from_si(
            RADIUS * si.m,
            ROTATION / si.s,
            GRAVITY * si.m / si.s**2,
            GAS_CONSTANT * si.J / si.kg / si.degK,
            scale=scales.Scale(RADIUS * si.m, si.s / SECOND, 1 * si.kg, 1 * si.degK),
        )
        world = (
            np.full(LEVELS, self.reference),
            np.zeros(self.grid.modal_shape),
            coordinate_systems.CoordinateSystem(self.grid, self.levels),
            constants,
        )
        diffusion = time_integration.horizontal_diffusion_step_filter(
            self.grid, dt, 3000 * SECOND, order=4
        )
        if self.is_spectral:
            core = primitive_equations.PrimitiveEquationsSigma(*world)
            integrator = time_integration.imex_rk_sil3
        else:
            names = self.chem.species
            core = primitive_equations.SemiLagrangianPrimitiveEquations(
                *world, monotone_tracers=True, nodal_tracers=names
            )
            integrator = time_integration.semi_lagrangian_crank_nicolson_rk2
            diffusion = primitive_equations.step_filter_excluding_nodal_tracers(diffusion, names)
        forcing = time_integration.ExplicitODE.from_functions(self._forcing)
        step = integrator(time_integration.compose_equations([core, forcing]), dt)
        return time_integration.step_with_filters(step, [diffusion])


def run(planet: Planet, days: int) -> primitive_equations.State:
    one_day = jax.jit(time_integration.repeated(planet.with_chemistry, round(DAY / planet.dt)))
    state = planet.at_rest()
    for _ in trange(days, unit=" days", disable=None):
        state = jax.block_until_ready(one_day(state))
    return state


def element_errors(planet: Planet, state: primitive_equations.State) -> dict[str, float]:
    """The furthest that any cell's C, N and O are from the gas's own."""
    chem = planet.chem

    def moles(x: dict, element: str) -> np.ndarray:
        return sum(
            np.asarray(x[name]) * chem.atoms[name].get(element, 0) / chem.molar_masses[name]
            for name in chem.species
        )

    now, advected = (
        planet.tracers(state),
        dict(zip(chem.species, chem.equilibrium(1e3, 1e5), strict=True)),
    )
    return {e: float(abs(moles(now, e) / moles(advected, e) - 1).max()) for e in "CNO"}


def draw(planet: Planet, state: primitive_equations.State, path: str) -> None:
    longitude, latitude = (
        np.degrees(planet.grid.longitudes) - 180,
        np.degrees(planet.grid.latitudes),
    )
    bars, figure = BOTTOM * planet.levels.centers / 1e5, Figure((13, 3.8), layout="constrained")
    jet, *sections = figure.subplots(1, 3, sharey=True)
    u = np.asarray(planet.eastward_wind(state)).mean(axis=1)
    mesh = jet.pcolormesh(latitude, bars, u, cmap="RdBu_r", vmin=-abs(u).max(), vmax=abs(u).max())
    figure.colorbar(mesh, label="m/s")
    jet.set(title="Mean eastward wind", xlabel="Latitude", ylabel="Pressure (bar)", yscale="log")
    jet.set_ylim(bars[-1], bars[0])
    T, P = (np.asarray(field) for field in planet.air(state))
    methane = {
        "in equilibrium": planet.chem.equilibrium(T, P)[planet.chem.species.index("CH4")],
        "with chemistry": np.asarray(planet.tracers(state)["CH4"]),
    }
    for axes, (way, values) in zip(sections, methane.items(), strict=True):
        equator = values[..., len(latitude) // 2].clip(1e-10)
        mesh = axes.pcolormesh(longitude, bars, equator, norm=LogNorm(1e-10, 3e-3))
        axes.set(title=f"CH4 at the equator, {way}", xlabel="Longitude from noon")
    figure.colorbar(mesh, ax=sections, label="mass fraction")
    figure.savefig(path, dpi=100)


@click.command(context_settings={"show_default": True})
@click.option("--transport", type=click.Choice(list(STEPS)), default="monotone")
@click.option("--scheme", type=click.Choice(["coupled", "tsai2018"]), default="coupled")
@click.option("--days", type=click.IntRange(1), default=8)
@click.option("--truncation", type=click.IntRange(5, 42), default=15)
@click.option("--output", default="hot_jupiter.png")
def main(transport: str, scheme: str, days: int, truncation: int, output: str) -> None:
    """Spin up a hot Jupiter from rest, and draw its jet and its methane."""
    planet = Planet(rk.Chemistry(scheme=scheme, basis="mass"), transport, truncation)
    state = run(planet, days)
    draw(planet, state, output)
    print(f"jet: {planet.eastward_wind(state).mean(axis=1).max():.0f} m/s")
    print(f"least tracer: {min(tracer.min() for tracer in planet.tracers(state).values()):.1e}")
    errors = element_errors(planet, state).items()
    print("worst cell's elements:", ", ".join(f"{e} {error:.3%}" for e, error in errors))
    print("wrote", output)


if __name__ == "__main__":
    main()
