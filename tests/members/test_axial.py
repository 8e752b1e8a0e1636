"""Columns, walls and beams with axial force, from their inputs to the member's verdict."""

import pytest
import yaml

from frpcalc.errors import InputError
from frpcalc.members.checker import Checker, open_project
from frpcalc.project.model import Member, Project
from tests.codes.columns.whole import ALL, COLUMN, member, row
from tests.forces import exports
from tests.members import beams
from tests.members.beams import BUILT, MATERIALS, checked, entries, items

WALL = MATERIALS | {
    "member_type": "wall", "b": "1000 mm", "h": "400 mm", "cover": "50 mm", "link_diameter": "0 mm",
    "bars_top": "16 mm @ 100 mm", "bars_bottom": "16 mm @ 200 mm", "bars_cross": "16 mm @ 125 mm", "spans": ["3 m"],
    "ends": ["fixed", "free"], "w_dead": "0 kN/m", "part_loads": {"live": ["20 kPa", "0 kPa"]}, "sustained_share": "1",
    "deflection_limit": "L/150", "l_unsupported": "0 m",
}  # fmt: skip


def verdicts(found):
    return {record["check"]: record["verdict"] for record in found.checks if record["criteria"]}


def from_table(tmp_path, file, frame, **states):
    inputs = COLUMN | {"id": "C", "frames": frame, "l_unsupported": "2 m", "braced": True}
    project = {"frpcalc": 1, "forces": {"file": str(file), "strength": "*", **states}, "members": [inputs]}
    (path := tmp_path / "job.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    (found,) = Checker(open_project(path)).everything()
    return found


@pytest.mark.parametrize("code", ALL)
def test_a_column_is_the_same_by_name_and_by_rows(code):
    named = member(code, P_u="1500 kN", M_u="150 kN*m", V_u="90 kN")
    listed = member(code, actions=[row(P=1500, M=150, V=90)])
    assert verdicts(named) == verdicts(listed) == dict.fromkeys(("axial-flexure", "shear", "detailing"), "pass")
    for check in verdicts(named):
        assert entries(named, check)[0]["utilisation"] == pytest.approx(entries(listed, check)[0]["utilisation"])


@pytest.mark.parametrize(
    "bad",
    [
        row(P=9000), row(P=-3000), row(P=500, M_minor=900), row(P=500, V_minor=900), row(P=500, T=90),
        row("sustained", P=-1500), row("sustained", P=-1500, M=0), row("service", M_minor=300),
    ],
    ids=str,
)  # fmt: skip
def test_one_bad_row_among_many_keeps_a_column_from_passing(bad):
    rows = [row(P=1000 + n, M=50, V=20) for n in range(40)]
    assert member(actions=[*rows[:20], bad, *rows[20:]]).record["verdict"] != "pass"


def test_an_envelopes_tension_meets_its_greatest_shear_and_moment(tmp_path):
    lines = ["TABLE:  Element Forces - Frames", "Frame,Station,OutputCase,CaseType,StepType,P,V2,V3,T,M2,M3"]
    lines += ["Text,m,Text,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m"]
    for step, P, V, M in (("Max", 100, 10, 5), ("Min", -1500, -300, -150)):  # tension is positive here
        lines += [f"1,{x},ENV,Combination,{step},{P},{V},0,0,0,{M}" for x in (0, 1, 2)]
    (file := tmp_path / "forces.csv").write_text("\n".join(lines), encoding="utf-8")
    found, together = from_table(tmp_path, file, "1"), member(actions=[row(P=-100, V=300, M=150)])
    assert verdicts(found)["shear"] == "fail"  # the ties alone carry 277 kN
    for check in ("shear", "axial-flexure"):
        assert entries(found, check)[0]["utilisation"] == pytest.approx(entries(together, check)[0]["utilisation"])


@pytest.mark.parametrize("program", ["sap2000", "robot", "staad", "midas"])
def test_a_column_from_the_export_of_each_program(tmp_path, program):
    found = from_table(tmp_path, exports.export(tmp_path, program, exports.column), "1")
    assert verdicts(found) == dict.fromkeys(("axial-flexure", "shear", "detailing"), "pass")
    assert entries(found, "shear")[0]["values"]["V_u"]["value"] == pytest.approx(30)


def test_a_wall_takes_its_axial_force_with_the_moment_of_its_loads():
    found = checked(WALL, P_u="300 kN")
    assert found.record["verdict"] == "pass"
    assert entries(found, "axial-flexure")[0]["demand"]["value"] == pytest.approx(1.6 * 20 * 3**2 / 6)
    assert verdicts(checked(WALL, P_u="7000 kN"))["axial-flexure"] == "fail"
    assert "axial-tension" in items(checked(WALL, P_u="-100 kN"))


def test_a_beams_large_axial_force_is_checked():
    def beam(P):
        return checked(BUILT, l_unsupported="0 m", actions=[row(P=P, M=60, V=30), row(P=P, M=-60, V=30)])

    assert "axial-flexure" not in verdicts(beam(50))
    assert [verdicts(beam(P))["axial-flexure"] for P in (600, 5000, -1500)] == ["pass", "fail", "fail"]
    assert "axial-tension" in items(beam(-100))


def test_bars_in_layers_and_a_count_in_a_circle():
    us = MATERIALS | {"f_c": "5000 psi", "cover": "2 in", "link_diameter": "0.5 in", "M_u": "100 kip-ft"}
    layers = {"b": "18 in", "h": "18 in", "bars": [{"bars": "4 #8", "d": "15 in"}, {"bars": "4 #8", "d": "3 in"}]}
    assert checked(us | layers, P_u="2500 kip").record["verdict"] == "fail"  # twice the squash load
    assert "bar-layout" in items(checked(us | layers, P_u="200 kip", member_type="column"))
    pile = checked(us, diameter="24 in", bars="12 #8", P_u="400 kip")
    assert (pile.record["verdict"], items(pile)) == ("incomplete", {"slenderness", "ties"})


CAGED = {
    "code": "aci440.11-22", "f_c": "35 MPa", "fibre": "glass", "f_fu_star": "1000 MPa", "E_f": "60 GPa",
    "exposure": "exterior", "cover": "40 mm", "b": "300 mm", "h": "700 mm", "column_bars": "10x25 mm",
    "bars_per_face": ["2", "5"], "ties": "10 mm @ 150 mm", "l_unsupported": "0 m", "P_u": "1000 kN",
}  # fmt: skip


def _utilisations(column):
    found = beams.checked(column)
    return found.record["verdict"], {check["check"]: check["utilisation"] for check in found.checks}


@pytest.mark.parametrize(
    ("moments", "others"),
    [
        ({"M_u": 200}, {"M_u_minor": "-60 kN*m"}),
        ({"M_u": 900}, {}),
        ({"M_u": 200, "M_service": 140, "M_sustained": 90}, {"V_u": "60 kN"}),
        ({"M_u": 200, "M_u_other": 150}, {"l_unsupported": "4 m", "braced": "true", "stiffness_method": "gross"}),
        ({"M_u": 200, "M_u_other": -150}, {"l_unsupported": "4 m", "braced": "true", "stiffness_method": "gross"}),
    ],
)
def test_a_symmetric_column_is_the_same_under_reversed_moments(moments, others):
    base = beams.MATERIALS | CAGED | others
    (verdict, expected), reversed_ = (
        _utilisations(base | {name: f"{sign * size} kN*m" for name, size in moments.items()}) for sign in (1, -1)
    )
    assert reversed_ == (verdict, pytest.approx(expected))


@pytest.mark.parametrize(
    "bars",
    [
        {"bars": [{"bars": "5x25 mm", "d": "630 mm"}, {"bars": "2x12 mm", "d": "70 mm"}]},
        {"bars": "4x25 mm"},
        {"A_f": "2000 mm2", "d": "630 mm"},
    ],
)
def test_a_negative_moment_is_never_taken_as_its_size_on_bars_that_are_not_all_round(bars):
    column = CAGED | {"column_bars": None, "bars_per_face": None, "member_type": "column", "checks": ["flexure"]}
    with pytest.raises(InputError, match=r"M_u: '-100 kN.m' is negative"):
        beams.checked(column | bars, M_u="-100 kN*m")


def test_a_ring_with_an_odd_number_of_bars_is_the_same_under_a_reversed_moment():
    """Rows keep their signs, so they show whether the check depends on it."""
    ring = CAGED | dict.fromkeys(("b", "h", "bars_per_face", "P_u")) | {"diameter": "500 mm", "column_bars": "7x25 mm"}
    positive, negative = (_utilisations(ring | {"actions": [{"P": "300 kN", "M": f"{M} kN*m"}]}) for M in (120, -120))
    assert negative == (positive[0], pytest.approx(positive[1]))


def test_a_large_project_may_have_negative_moments():
    beam = BUILT | {"M_u": "-50 kN*m", "checks": ["flexure"]}
    members = [Member(beam | {"id": f"B{number}"}) for number in range(301)]
    assert len(Checker(Project(members=members)).everything()) == 301
