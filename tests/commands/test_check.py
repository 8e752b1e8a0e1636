"""check, list, describe, init and diff."""

import json
import random
import subprocess
import sys

import pytest

from tests.support import B1, B2, ONLY_FLEXURE, frpcalc, results_of, write_project


def test_the_first_beam(tmp_path):
    """B1 and B2 are the beams of Bywalski et al., by the code."""
    members = [B1 | {"M_sustained": "12 kN*m"}, B2 | {"M_sustained": "6 kN*m"}]
    checks = results_of(write_project(tmp_path, members, {"checks": ["flexure", "sustained-stress"]}))["checks"]
    found = [(c["member"], c["mode"], round(c["resistance"]["value"], 2)) for c in checks if c["check"] == "flexure"]
    assert found == [("B1", "crushing", 40.18), ("B2", "rupture", 22.56)]


def test_results_have_their_documented_form(tmp_path):
    results = results_of(write_project(tmp_path, [B1]))
    check, detailing = results["checks"]
    assert (check["check"], detailing["check"]) == ("flexure", "detailing")
    assert (results["frpcalc"], results["status"], check["code"], check["status"]) == (
        1,
        "pass",
        "aci440.1r-15",
        "pass",
    )
    assert check["demand"] == {"value": 35.0, "unit": "kN*m"}
    assert check["utilisation"] == pytest.approx(0.8712, abs=5e-5)
    assert {"sustained-stress", "cracking-moment"} <= set(results["members"][0]["not_checked"])


def test_a_failure_exits_with_one_and_never_prints_as_one(tmp_path):
    outcome = frpcalc("check", write_project(tmp_path, [B1 | {"M_u": "40.2 kNm"}]))
    assert outcome.status == 1
    assert "1.001  FAIL" in outcome.out


def test_a_second_criterion_fails_the_check(tmp_path):
    check, _ = results_of(write_project(tmp_path, [B2 | {"bars": "2x8 mm", "M_u": "1 kNm"}]))["checks"]
    assert [c["status"] for c in check["criteria"]] == ["pass", "fail"]
    assert (check["status"], check["governing"]) == ("fail", "Minimum reinforcement")


def test_shuffling_the_members_changes_no_number(tmp_path):
    members = [
        B1 | {"id": f"M{n}", "bars": f"{1 + n % 3}x{10 + 2 * (n % 5)} mm", "M_sustained": "5 kNm"} | extra
        for n, extra in enumerate([{}, {"unfactored": True}, {"overrides": {"C_E": 0.5}}, {"fibre": "aramid"}] * 4)
    ]
    before = results_of(write_project(tmp_path, members))["checks"]
    random.Random(1).shuffle(members)
    after = results_of(write_project(tmp_path, members))["checks"]
    assert before != after
    assert sorted(before, key=json.dumps) == sorted(after, key=json.dumps)


@pytest.mark.parametrize(
    ("args", "light"),
    [(["--help"], {"pint", "numpy", "yaml"}), (["check", "job.yaml"], set())],
)
def test_heavy_libraries_are_not_imported(tmp_path, args, light):
    write_project(tmp_path)
    script = "import sys, frpcalc.cli\ntry: frpcalc.cli.main()\nfinally: print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, *args], cwd=tmp_path, capture_output=True, encoding="utf-8")
    heavy = {"papermill", "nbconvert", "nbformat", "handcalcs", "matplotlib", "IPython", "typst", "openpyxl", "pikepdf"}
    assert done.returncode == 0
    assert not (heavy | light) & set(done.stdout.split())


def test_list_and_describe():
    assert "aci440.1r-06" in frpcalc("list").out
    described = frpcalc("describe", "aci440.1r-15", "flexure").out
    assert "required, or concrete" in described
    assert "C_E" in described
    refused = frpcalc("describe", "aci440.1r-15", "flexur")
    assert (refused.status, "nearest name is flexure" in refused.err) == (2, True)


def test_the_starter_project_passes_and_is_never_overwritten(tmp_path):
    assert frpcalc("init", tmp_path / "new").status == 0
    assert frpcalc("check", tmp_path / "new" / "project.yaml", "--strict").status == 0
    assert frpcalc("init", tmp_path / "new").status == 2


def test_diff_lists_inputs_utilisations_and_verdicts(tmp_path):
    old, new = tmp_path / "old.json", tmp_path / "new.json"
    old.write_text(json.dumps(results_of(write_project(tmp_path, [B1, B2], ONLY_FLEXURE))), encoding="utf-16")
    revised = [B1 | {"bars": "2x16 mm", "M_sustained": "7 kNm", "checks": None}, B2 | {"id": "B3"}]
    new.write_text(json.dumps(results_of(write_project(tmp_path, revised, ONLY_FLEXURE))), encoding="utf-8")
    rows = [" ".join(row.split()) for row in frpcalc("diff", old, new).out.splitlines()]
    expected = [
        "(project) verdict PASS FAIL", "B1 bars 3x20 mm 2x16 mm", "B1 flexure PASS 0.87 FAIL 1.55",
        "B1 flexure: mode crushing rupture", "B1 sustained-stress (none) PASS 0.82", "B2 member PASS 0.89 (none)",
        "B3 member (none) PASS 0.89",
    ]  # fmt: skip
    assert [row for row in expected if row not in rows] == []
    assert frpcalc("diff", old, old).out == ""


@pytest.mark.parametrize("text", ["", "[1]", '{"frpcalc": 1}', '{"frpcalc": 99}', "\x00\x01\x02"])
def test_diff_refuses_what_is_not_results(tmp_path, text):
    (tmp_path / "x.json").write_text(text, encoding="utf-8")
    outcome = frpcalc("diff", tmp_path / "x.json", tmp_path / "x.json")
    assert (outcome.status, "x.json" in outcome.err) == (2, True)
