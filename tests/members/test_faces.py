"""Each face of a member as built is checked as the section that it is, described upside down if it hogs."""

import pytest

from frpcalc.errors import InputError
from tests.members.beams import BUILT, CODES, FLANGE, SECTION, checked, entries, under

UPSIDE_DOWN = SECTION | {"b_flange_tension": "900 mm", "h_flange_tension": "120 mm", "bars": "4x22 mm"}


def actions(sign):
    moments = {"M_u": 120, "M_at_shear": 110, "M_service": 80, "M_sustained": 50}
    return {name: f"{sign * size} kNm" for name, size in moments.items()} | {"V_u": "100 kN", "l_available": "2 m"}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("face", ["top", "bottom"])
def test_a_face_gives_the_results_of_its_section(code, face):
    top = face == "top"
    section = UPSIDE_DOWN if top else SECTION | FLANGE | {"bars": "3x19 mm"}
    plain = checked(under(code, section), **actions(1), top_bar=top)
    built = checked(under(code, BUILT), **actions(-1 if top else 1))
    here = [record for record in built.checks if record["face"] == face]
    assert [(c["check"], c["criteria"]) for c in here] == [(c["check"], c["criteria"]) for c in plain.checks]
    assert {record["check"] for record in built.checks if record["face"] != face} == {"detailing"}


@pytest.mark.parametrize("checks", [None, ["shear"]])
@pytest.mark.parametrize(("absent", "moment"), [("bars_top", "-5 kNm"), ("bars_bottom", "5 kNm")])
def test_a_moment_on_a_face_with_no_bars_fails(absent, moment, checks):
    found = checked(BUILT | {absent: None}, M_u=moment, V_u="5 kN", checks=checks)
    (bare,) = entries(found, "flexure")
    assert (found.record["verdict"], bare["resistance"]["value"], bare["face"]) == ("fail", 0, absent[5:])


def test_the_top_has_its_own_cover_and_the_sides_keep_theirs():
    (top,) = entries(checked(BUILT, cover_top="60 mm", M_service="-60 kNm", checks=["crack-control"]), "crack-control")
    assert top["values"]["d"]["value"] == 440 - 60 - 13 - 11
    assert top["values"]["s"]["value"] == pytest.approx((900 - 2 * (40 + 13) - 22) / 3)


@pytest.mark.parametrize("d", ["70 mm", "370 mm"])
def test_a_top_layer_may_be_measured_from_either_face(d):
    (top,) = entries(checked(BUILT, bars_top=[{"bars": "4x22 mm", "d": d}], M_u="-60 kNm"), "flexure")
    assert top["values"]["d"]["value"] == 370


@pytest.mark.parametrize(("h", "top_bar"), [("370 mm", False), ("380 mm", True)])
def test_the_top_bar_factor_follows_from_the_concrete_under_the_bars(h, top_bar):
    """40 + 13 + 22 mm lie above the bars' underside."""
    asked = {"h": h, "l_available": "2 m", "checks": ["development"]}
    built = checked(BUILT | asked, M_u="-60 kNm", top_bar=False).checks[0]
    assert built["demand"] == checked(UPSIDE_DOWN | asked, top_bar=top_bar).checks[0]["demand"]


def test_a_shear_with_no_moment_is_checked_on_the_weaker_face():
    for weak, strong in (("bars_top", "bars_bottom"), ("bars_bottom", "bars_top")):
        inputs = SECTION | {"code": "aci440.1r-15", weak: "2x13 mm", strong: "4x25 mm", "V_u": "60 kN"}
        assert [record["face"] for record in entries(checked(inputs), "shear")] == [weak[5:]]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"M_service": "-40 kNm", "M_sustained": "20 kNm"}, "M_service"),
        ({"M_service": "-40 kNm", "M_sustained": "-50 kNm"}, "M_sustained"),
        ({"bars_top": "40x25 mm"}, "bars_top"),
        (
            {"b_flange": None, "h_flange": None, "b_flange_tension": "900 mm", "h_flange_tension": "120 mm"},
            "b_flange_tension",
        ),
        ({"spans": ["5 m", "5 m"]}, "spans"),
        ({"bars_top": None, "bars_bottom": None, "bars": "3x19 mm"}, "M_u"),
    ],
)
def test_what_is_unclear_is_refused_under_its_own_name(changes, field):
    with pytest.raises(InputError) as refusal:
        checked(BUILT | {"M_u": "-60 kNm"} | changes)
    assert [fault.field for fault in refusal.value.faults] == [field]


def test_a_member_whose_checks_run_nowhere_is_refused():
    """Deflection by the shape of the load is for the face that sagging stretches, and this span only hogs."""
    hogging = {"M_service": "-60 kN*m", "M_sustained": "-45 kN*m", "span": "5 m", "support": "simple"}
    with pytest.raises(InputError, match="there is nothing to check"):
        checked(BUILT | hogging, load_pattern="uniform", deflection_limit="L/250", checks=["deflection"])
