"""Rows of actions, and tables of forces: every row counts, and no force is dropped in silence."""

import json
import random

import pytest

from frpcalc.errors import InputError
from tests.forces.exports import bending_alone, export
from tests.members.beams import BUILT, CODES, LOADED, SECTION, checked, demands, entries, items, under
from tests.support import frpcalc, results_of, write_notebook

STRENGTH = {"checks": ["flexure", "shear"]}
SPANS = (5.0, 6.0, 4.5)
CASES = {"ULS1": (42, 42, 42), "ULS2": (42, 24, 42), "ULS3": (24, 42, 24), "ULS4": (42, 42, 24), "ULS5": (24, 42, 42)}


def solved():
    """The case, span, x, M and V of the three-span beam, by its two equations of three moments."""
    a, b, c = SPANS
    for case, w in CASES.items():
        first, second = -(w[0] * a**3 + w[1] * b**3) / 4, -(w[1] * b**3 + w[2] * c**3) / 4
        determinant = 4 * (a + b) * (b + c) - b * b
        ends = (
            0,
            (2 * (b + c) * first - b * second) / determinant,
            (2 * (a + b) * second - b * first) / determinant,
            0,
        )
        for n, length in enumerate(SPANS):
            shear = w[n] * length / 2 + (ends[n + 1] - ends[n]) / length
            for x in (length * step / 40 for step in range(41)):
                yield case, n, x, ends[n] + shear * x - w[n] * x**2 / 2, shear - w[n] * x


def project(folder, members, **top):
    lines = ["frame,case,x (m),M (kNm),V (kN)", *(f"F{n + 1},{case},{x},{M},{V}" for case, n, x, M, V in solved())]
    (folder / "forces.csv").write_text("\n".join(lines), encoding="utf-8")
    members = [{name: value for name, value in member.items() if value is not None} for member in members]
    content = {"frpcalc": 1, "forces": {"file": "forces.csv", "strength": "ULS*"}, "members": members, **top}
    (folder / "job.yaml").write_text(json.dumps(content, indent=1), encoding="utf-8")
    return folder / "job.yaml"


@pytest.mark.parametrize("code", ["aci440.11-22", "csa-s806-12"])
def test_loads_rows_and_a_table_give_the_same_strength(tmp_path, code):
    factors = {"gamma_D": "1.2", "gamma_L": "1.6"} | ({"gamma_D_inf": "1.2"} if code.startswith("csa") else {})
    common = STRENGTH | {"at": {"support 3": {"bars_top": "2x16 mm"}}}
    rows = [
        {"case": case, "x": f"{sum(SPANS[:n]) + x} m", "M": f"{M} kNm", "V": f"{V} kN"} for case, n, x, M, V in solved()
    ]
    members = [
        under(code, LOADED) | common | {"id": "loads", "overrides": factors},
        under(code, BUILT) | common | {"id": "rows", "spans": LOADED["spans"], "actions": rows},
        under(code, BUILT) | common | {"id": "table", "frames": ["F1", "F2", "F3"]},
    ]
    found = {"loads": {}, "rows": {}, "table": {}}
    for c in results_of(project(tmp_path, members))["checks"]:
        found[c["member"]].setdefault((c["check"], c["location"], c["status"]), c["criteria"][0]["utilisation"])
    assert ("flexure", "support 3", "fail") in found["loads"]
    assert found["rows"] == pytest.approx(found["loads"], rel=5e-3)
    assert found["table"] == pytest.approx(found["loads"], rel=5e-3)


@pytest.mark.parametrize("program", ["etabs", "etabs_old", "sap2000", "robot", "rfem"])
def test_the_export_of_each_program_gives_the_beam_s_moments_and_shear(tmp_path, program):
    """Two spans of 6 m under 20 kN/m have 20 × 6² / 8 and 5/8 × 20 × 6 at the middle support.

    With 8 kN/m on the second span, the support's moment is 63 kN*m, and the first has 90 - 63 / 2 at its middle.
    """
    file = export(tmp_path, program, bending_alone)
    forces = {"file": str(file), "strength": "ULS*" if file.suffix == ".xlsx" else "*"}
    frames = [f"{'B' * program.startswith('etabs')}{n}" for n in (1, 2)]
    checks = results_of(project(tmp_path, [BUILT | STRENGTH | {"id": "B", "frames": frames}], forces=forces))["checks"]
    moments = {c["face"]: c["demand"]["value"] for c in checks if c["check"] == "flexure"}
    assert moments == pytest.approx({"bottom": 58.5, "top": 90})
    assert [c["demand"]["value"] for c in checks if c["check"] == "shear"] == pytest.approx([75])


def test_a_table_of_end_forces_leaves_the_member_incomplete(tmp_path):
    forces = {"file": str(export(tmp_path, "midas", bending_alone)), "strength": "ULS*"}
    results = results_of(project(tmp_path, [BUILT | STRENGTH | {"id": "2"}], forces=forces))
    assert [item["what"] for item in results["members"][0]["open"]] == ["span-moments"]
    assert {check["verdict"] for check in results["checks"]} == {"incomplete"}


@pytest.mark.parametrize("code", CODES)
def test_no_row_is_worse_than_the_one_that_governs(code):
    chance = random.Random(code)
    for stirrups in ("2x13 mm @ 150 mm", None):
        pairs = [(round(chance.uniform(-250, 250), 1), round(chance.uniform(20, 160), 1)) for _ in range(25)]
        member = under(code, BUILT) | STRENGTH | {"stirrups": stirrups, "link_diameter": "13 mm"}
        whole = checked(member, actions=[{"M": f"{M} kNm", "V": f"{V} kN"} for M, V in pairs])
        alone = [c for M, V in pairs for c in checked(member, actions={"M": f"{M} kNm", "V": f"{V} kN"}).checks]
        for check in ("flexure", "shear"):
            each = [c for c in alone if c["check"] == check]
            assert max(c["criteria"][0]["utilisation"] for c in entries(whole, check)) == max(
                c["criteria"][0]["utilisation"] for c in each
            )
            assert {c["status"] for c in each} <= {c["status"] for c in entries(whole, check)} | {"pass"}


def test_under_csa_a_row_with_less_shear_and_more_moment_can_govern():
    rows = [{"case": "near", "M": "10 kNm", "V": "100 kN"}, {"case": "far", "M": "150 kNm", "V": "90 kN"}]
    assert entries(checked(under("csa-s806-12", BUILT), actions=rows), "shear")[0]["case"] == "far"
    assert entries(checked(BUILT, actions=rows), "shear")[0]["case"] == "near"


def test_a_users_template_is_run_for_every_row(tmp_path):
    """It fails between 40 and 60 kN·m, and nowhere else."""
    cells = ["from frpcalc import Sheet, edition; sheet = Sheet(edition('aci440.11-22'), 'odd', globals())"]
    cells += ["sheet.require('Odd', 10, abs(sheet.given.M_u / 1e6 - 50)); sheet.finish()"]
    write_notebook(tmp_path / "own" / "odd.ipynb", 'M_u = "1 kNm"', *cells)
    member = BUILT | {"id": "B", "checks": ["odd"], "actions": [{"M": f"{M} kNm"} for M in (20, 55, 90)]}
    (check,) = results_of(project(tmp_path, [member], templates="own"))["checks"]
    assert (check["case"], check["status"]) == ("row 2", "fail")


@pytest.mark.parametrize(
    ("force", "small", "large", "what"),
    [
        ("P", "461 kN", "463 kN", "axial-force"),  # 0.1 × 35 × 300 × 440 N
        ("P", "-9 kN", "-9.2 kN", "axial-force"),  # 0.04 × 100/0.44
        ("T", "4.3 kNm", "-4.4 kNm", "torsion"),  # 0.75 × 0.083 × √35 × 132 000²/1480 N·mm
        ("M_minor", "1.3 kNm", "1.4 kNm", "minor-axis"),  # 0.02 × 100 × 300/440
        ("V_minor", "7.9 kN", "-8.1 kN", "minor-axis"),
    ],
)
def test_a_secondary_force_is_neglected_only_below_its_threshold(force, small, large, what):
    rows = [{"M": "100 kNm", "V": "80 kN"}] * 40
    assert not items(checked(BUILT, actions=[*rows, {force: small}]))
    found = checked(BUILT | STRENGTH, actions=[*rows, {force: large}])
    assert (items(found), {check["verdict"] for check in found.checks}) == ({what}, {"incomplete"})


def test_axial_force_above_its_threshold_is_checked_where_the_code_can():
    rows = [{"M": "100 kNm", "V": "80 kN"}]
    crushed = checked(BUILT, actions=[*rows, {"P": "9000 kN"}], l_unsupported="0 m")
    assert [check["status"] for check in entries(crushed, "axial-flexure")] == ["fail"]
    assert items(checked(BUILT, actions=[*rows, {"P": "-50 kN"}])) == {"axial-tension"}
    assert "axial-force" in items(checked(under("aci440.1r-15", BUILT), actions=[*rows, {"P": "9000 kN"}]))


def test_service_rows_are_checked_by_face():
    rows = [{"M": "100 kNm"}, {"state": "service", "M": "-70 kNm"}, {"state": "sustained", "M": "40 kNm"}]
    found = checked(BUILT, actions=rows)
    assert [(c["check"], c["face"]) for c in found.checks if c["check"] in ("sustained-stress", "crack-control")] == [
        ("sustained-stress", "bottom"), ("crack-control", "bottom"), ("crack-control", "top"),
    ]  # fmt: skip


def test_rounding_at_a_pinned_end_is_no_hogging():
    rows = [{"x": "0 m", "M": "-0.01 kNm", "V": "60 kN"}, {"x": "3 m", "M": "90 kNm"}]
    assert list(demands(checked(SECTION, bars="3x19 mm", actions=rows), "flexure")) == [("x = 3 m", "bottom")]


def test_the_table_is_an_input_and_frames_that_no_member_took_are_told(tmp_path):
    path = project(tmp_path, [BUILT | {"id": "F2"}])
    assert "2 of the 3 frames" in frpcalc("check", path).err
    before = results_of(path)["input_hash"]
    table = tmp_path / "forces.csv"
    table.write_text(table.read_text("utf-8").replace("F2,ULS1,0.0,-", "F2,ULS1,0.0,-1"), "utf-8")
    assert results_of(path)["input_hash"] != before
    outcome = frpcalc("check", project(tmp_path, [BUILT | {"id": "F9"}]))
    assert (outcome.status, "'F1', 'F2', 'F3'" in outcome.err) == (2, True)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"actions": [{"case": "a"}]}, "row 1 has no force"),
        ({"actions": [{"M": "1 kN"}]}, "row 1, M"),
        ({"actions": [{"M": "1 kNm", "x": "9 m"}], "spans": ["4 m", "4 m"]}, "beyond the last span"),
        ({"actions": [{"M": "1 kNm"}], "spans": ["4 m", "4 m"], "at": {"span 1": {"cover": "50 mm"}}}, "has no x"),
        ({"actions": [{"M": "1 kNm"}], "M_u": "1 kNm"}, "in one way"),
        ({"actions": [{"V": "1 kN"}], "code": "csa-s806-12"}, "M_at_shear"),
        ({"frames": "B1"}, "no table of forces"),
    ],
)
def test_rows_that_cannot_be_placed_are_refused(changes, words):
    with pytest.raises(InputError, match=words):
        checked(BUILT | changes)
