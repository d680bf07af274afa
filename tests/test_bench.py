"""The bench's report and exit status. Its timings are never tested."""

import itertools
import json

import pytest
from click.testing import CliRunner

from bench import kinetics, steady
from bench.__main__ import main
from bench.measure import Effort, Row

pytestmark = pytest.mark.slow


def test_a_short_run_reports(tmp_path):
    parts = [word for part in ("cpu", "gpu", "kinetics") for word in ("--only", part)]
    flags = "--cells", "10000", "--rounds", "1", "--output", tmp_path / "b.json"
    CliRunner().invoke(main, [*parts, *flags], catch_exceptions=False)
    report = json.loads((tmp_path / "b.json").read_text())
    values = {row["name"]: row["value"] for row in report["results"]}
    assert report["hardware"]["cores"] and min(values.values()) > 0
    assert values["cell, Cantera: error of the worst parcel"] < 1.05
    assert values["cell, kinetics: error of the worst parcel"] < 1.3
    assert values["column, coupled: error"] < 1.1 < values["column, tsai2018: error"]


@pytest.mark.parametrize(("speed_up", "status"), [(99, 1), (101, 0)])
def test_a_missed_requirement_is_a_failure(tmp_path, monkeypatch, speed_up, status):
    rows = [Row("a", speed_up, "x", at_least=100, required=True), Row("b", 9, "x", at_most=1)]
    monkeypatch.setattr(kinetics, "run", lambda effort: rows)
    outcome = CliRunner().invoke(main, ["--only", "kinetics", "--output", tmp_path / "b.json"])
    assert outcome.exit_code == status and "MISSED" in outcome.output


def test_the_steady_state_s_memory_is_within_what_the_run_foresaw(tmp_path, monkeypatch):
    monkeypatch.setattr(steady, "GRIDS", ((4, 2, 12), (8, 4, 16)))
    (tmp_path / "dark.toml").write_text("scheme = 'kinetics'\n")
    found = steady.run(Effort(0, 1, config=tmp_path / "dark.toml"))
    rows = {row.name: row.value for row in itertools.islice(found, 11)}  # those of the two grids
    assert 0.3 < rows["8 x 4 x 16: peak memory / foreseen"] <= 1
    assert rows["larger / smaller: cells"] == pytest.approx(16 / 3)
