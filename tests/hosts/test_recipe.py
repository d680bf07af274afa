"""The manual's Fortran core, with whole and reduced tables, and what hosts are told."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

import relaxkernel as rk
from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.networks.network import Network
from relaxkernel.schemes.kinetics.reduced import Range
from relaxkernel.tables.kinetics_programs import mechanism_of
from relaxkernel.tables.reduced import closed, table_of
from tests.every_backend import exported_build
from tests.reduction.cases import CARRIERS
from tests.support import ROOT, chemistry, need, run, sulphur_network

pytestmark = [
    pytest.mark.slow,
    pytest.mark.filterwarnings("ignore::relaxkernel.networks.NetworkNotice"),
]
[RECIPE] = re.findall(r"```fortran\n(.*?)```", (ROOT / "docs/hosts.md").read_text(), re.DOTALL)


@pytest.fixture(scope="module")
def core(shared_folder, tmp_path_factory):
    """It runs the recipe on a table, with any of its words replaced."""
    need(shutil.which("gfortran"), "needs gfortran")
    export, folder = exported_build(shared_folder), tmp_path_factory.mktemp("core")
    run("gfortran", "-c", export / "relaxkernel.F90", cwd=folder)

    def run_on(light, *changes):
        text = RECIPE
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        (folder / "core.f90").write_text(text)
        objects = "relaxkernel.o", export / "relaxkernel_bridge.o"
        run("gfortran", "-ffpe-trap=invalid,zero,overflow", "core.f90", *objects, cwd=folder)
        light.save(folder / "lit.rkt")
        return subprocess.run([folder / "a.out"], cwd=folder, text=True, capture_output=True)

    return run_on


def lit(chem):
    return rk.Starlight(chem, "Sun", None, 7.5e9, 9e7, layer_mean="exact")


@pytest.fixture(scope="module")
def tables():
    whole = chemistry(scheme="kinetics", network="venot2020", basis="mass")
    network = Network("venot2020", lit=True)
    made_for = Range([0.1, 1e7], [900, 900], [1300, 1300], [1e3] * len(network.photolysis))
    gas = scheme_of(whole).composition
    mechanism = closed(mechanism_of(network, network.species, "mass"), gas, CARRIERS, made_for)
    tracers = set(whole.long_lived) - set(CARRIERS.values())
    reduced = table_of(network, mechanism, gas, whole.long_lived).transporting(tracers)
    return lit(whole), lit(front_for(rk.Chemistry, reduced))


def test_one_recipe_serves_whole_and_reduced_tables(core, tables):
    whole, reduced = map(core, tables)
    assert (whole.returncode, whole.stderr) == (reduced.returncode, reduced.stderr) == (0, "")
    assert "drift" in whole.stdout and "drift" not in reduced.stdout
    found = [float(re.search(r"HCN\s+(\S+)", done.stdout)[1]) for done in (whole, reduced)]
    assert found[0] > 1e-7 and found[1] == pytest.approx(found[0], rel=0.05)


def test_starlight_names_a_bad_cell(core, tables):
    spoilt = "  do step = 1, columns\n", "  T(3, 7) = -1\n  do step = 1, columns\n"
    assert "rk_photolysis, in cell (3, 7): T, P" in core(tables[0], spoilt).stderr
    askew = "  do step = 1, columns\n", "  cos_zenith(5, 1) = 2\n  do step = 1, columns\n"
    asking = (
        "gravity, 2, J)",
        "gravity, 2, J, stat=stat, outcome=outcome); print *, outcome%bad_cell; stop",
    )
    assert core(tables[0], askew, asking).stdout.split()[-1] == "5"


def test_a_refusal_has_one_cause(core, tables):
    dense = "photolysis=J, outcome=outcome, stat=stat", "photolysis=J, density=T"
    assert "rk_step: a reduced table takes no density" in core(tables[1], dense).stderr


def test_fortran_is_warned_in_cool_gas(core):
    chem = chemistry(10, scheme="kinetics", network=sulphur_network(), basis="mass")
    cool = ("1100 + 200*", "450 + 50*"), ("do step = 1, columns", "do step = 1, 24")
    done = core(lit(chem), *cool)
    assert done.returncode == 0 and done.stderr.count("S8 gathered") == 1


def test_c_is_warned_on_arrays_and_in_one_cell(shared_folder, tmp_path):
    export, source = exported_build(shared_folder), Path(__file__).with_name("watched.c")
    objects = export / "relaxkernel_bridge.o", "-lm"
    run("gcc", "-std=c99", "-Wall", "-Werror", "-I", export, source, *objects, cwd=tmp_path)
    chemistry(scheme="kinetics").save(tmp_path / "t.rkt")
    for by_cell in "01":
        for share, count in (("9e-4", 0), ("1.1e-3", 1)):
            words = tmp_path / "a.out", tmp_path / "t.rkt", share, by_cell
            done = subprocess.run(words, text=True, capture_output=True, check=True)
            assert done.stderr.count("CH3OH gathered") == done.stderr.count("\n") == count
    assert re.fullmatch(".*by volume.*\n.*lacks this integrator\n", done.stdout)
