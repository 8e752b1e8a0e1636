"""What was released keeps working: its names, and the files that users stored with it."""

import json

import pytest

from frpcalc.report.document import write_document
from tests.released.releases import FIRST, keys_of
from tests.released.surface import released, today
from tests.support import frpcalc, results_of

STORED = FIRST.folder


def test_no_released_name_has_gone():
    now, then = today(), released()
    assert then
    assert [thing for thing in then if thing not in now] == []
    assert {thing: gone for thing, names in then.items() if (gone := names - now[thing])} == {}


def test_a_stored_project_with_its_schedule_and_template():
    """B1 and B2 are the beams of Bywalski et al., by the code. The seat resists 0.3 × 30 × 180 × 100 N."""
    results = results_of(STORED / "project.yaml")
    assert (results["project"]["number"], results["project"]["revision"]) == ("1.10", "01")
    found = {(check["member"], check["check"]): check["resistance"]["value"] for check in results["checks"]}
    found = {key: resistance for key, resistance in found.items() if key[1] != "detailing"}
    assert found == pytest.approx({("B1", "flexure"): 40.176, ("B1", "seat"): 162, ("B2", "flexure"): 22.56}, abs=1e-3)


def test_stored_results_open_and_their_keys_are_all_still_written(tmp_path):
    now = results_of(STORED / "project.yaml")
    assert keys_of(json.loads((STORED / "results.json").read_bytes())) <= keys_of(now)
    (tmp_path / "results.json").write_text(json.dumps(now), encoding="utf-8")
    outcome = frpcalc("diff", STORED, tmp_path)
    # B1's bars are 22 mm apart: a warning of flexure in the stored results, and a criterion of detailing.
    about_flexure = [" ".join(row.split()) for row in outcome.out.splitlines() if "flexure" in row]
    assert (outcome.status, about_flexure) == (0, ["B1 flexure: warnings 1 0"])


def test_a_stored_notebook_still_exports(tmp_path):
    write_document(STORED / "B1-seat.ipynb", tmp_path, "seat")
    assert "162" in (tmp_path / "seat.html").read_text(encoding="utf-8")
