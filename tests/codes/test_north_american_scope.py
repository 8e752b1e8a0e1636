"""What the ACI and CSA codes for bars must treat alike."""

from math import pi

import pytest
from pytest import approx

from frpcalc.errors import InputError
from frpcalc.sheet.provenance import Factor
from tests.codes.aci.members import BEAM, CODE, GUIDE, OLD, SLAB, criterion, failed, opened, run, value

CSA = "csa-s806-12"
EACH = pytest.mark.parametrize("code", [GUIDE, CODE, CSA])
LINKS = {"stirrups": "2x10 mm @ 150 mm", "E_fv": "50 GPa", "f_fv_star": "900 MPa", "f_fb_star": "500 MPa"}
LINKS |= {"bend_radius": "60 mm"}
SHEAR = {"V_u": "40 kN", "M_at_shear": "40 kN*m"}
SERVICE = {"M_service": "20 kN*m", "M_sustained": "10 kN*m"}
ACTIONS = {
    "shear": SHEAR,
    "crack-control": SERVICE,
    "deflection": SERVICE
    | {"span": "3 m", "support": "simple", "load_pattern": "uniform", "deflection_limit": "L/240"},
    "punching": {
        "V_punching": "99 kN",
        "column_position": "interior",
        "D_column": "0.4 m",
        "bars_cross": "16 mm @ 150 mm",
    },
}


def warned(result, words):
    return any(words in warning for warning in result.warnings)


@EACH
@pytest.mark.parametrize(("check", "action"), [("shear", SHEAR), ("flexure", {"M_u": "40 kN*m"})])
def test_a_rib_cannot_claim_the_rules_for_slabs(code, check, action):
    with pytest.raises(InputError, match="a slab is solid"):
        run(code, check, **action, member_type="slab", b_flange="900 mm", h_flange="80 mm")


@pytest.mark.parametrize(("code", "factor"), [(GUIDE, "C_E"), (CSA, "phi_f")])
@pytest.mark.parametrize("check", ACTIONS)
def test_basalt_is_refused_in_checks_that_reach_none_of_its_factors(code, factor, check):
    member = SLAB | ACTIONS[check] | {"fibre": "basalt"}
    with pytest.raises(InputError, match="basalt"):
        run(code, check, member)
    assert opened(run(code, check, member, overrides={factor: 0.5})) == ["fibre"]


@EACH
def test_more_legs_than_fit_the_web_are_refused(code):
    with pytest.raises(InputError, match="do not fit"):
        run(code, "shear", BEAM | SHEAR | LINKS, stirrups="30x10 mm @ 150 mm")


@EACH
@pytest.mark.parametrize(("support", "span"), [("simple", 2000), ("cantilever", 1000)])
def test_a_deep_member_is_open_in_shear(code, support, span):
    assert "deep-beam" in str(run(code, "shear", **SHEAR, support=support, span=f"{span} mm").open)
    assert "deep-beam" not in str(run(code, "shear", **SHEAR, support=support, span=f"{span + 1} mm").open)


@EACH
def test_the_need_for_stirrups_is_no_safety_factor(code):
    result = run(code, "shear", **SHEAR, unfactored=True)
    assert result.criteria[-1]["resistance"]["value"] <= 0.65 * value(result, "V_c")


@pytest.mark.parametrize("code", [GUIDE, CODE])
def test_larger_stirrups_at_the_same_spacing_never_fail_a_beam(code):
    for stirrups in ("2x10 mm @ 150 mm", "4x16 mm @ 150 mm"):
        assert not failed(run(code, "shear", BEAM | SHEAR | LINKS, stirrups=stirrups))


@pytest.mark.parametrize(("code", "name", "expected"), [(GUIDE, "c_bond", 20), (CSA, "d_cs", 20)])
def test_bond_sees_the_inner_face_of_a_tension_flange(code, name, expected):
    # The bars' centre is 50 mm from the outer face of a flange 70 mm deep.
    flange = {"b_flange_tension": "900 mm", "h_flange_tension": "70 mm"}
    result = run(code, "development", **flange, l_available="2 m", top_bar=False)
    assert value(result, name) == approx(expected)


@pytest.mark.parametrize("code", ["csa-s806-02", CSA])
def test_the_cross_bars_of_a_canadian_slab(code):
    # 400/50 000 of 1000 × 200 mm is 1600 mm².
    spacing = 64 * pi * 1000 / 1600
    slab = SLAB | {"bars": "16 mm @ 100 mm", "M_u": "20 kN*m"}
    assert not failed(run(code, "flexure", slab, bars_cross=f"16 mm @ {0.999 * spacing} mm"))
    assert failed(run(code, "flexure", slab, bars_cross=f"16 mm @ {1.001 * spacing} mm")) == [
        "Shrinkage and temperature bars"
    ]
    assert not failed(run(code, "flexure", slab, bars_cross="25 mm @ 300 mm"))
    assert (
        criterion(run(code, "flexure", slab, bars_cross="25 mm @ 301 mm"), "Spacing of cross bars")["status"] == "fail"
    )


@EACH
@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"eps_cu": 3}, r"eps_cu is 3, where the code gives 0\.003"),
        ({"eps_cu": 0.03}, "no concrete has"),
        ({"beta_1": 8.5}, "no concrete has"),
    ],
)
def test_a_stress_block_that_no_concrete_has_is_refused(code, overrides, words):
    with pytest.raises(InputError, match=words):
        run(code, "flexure", M_u="40 kN*m", overrides=overrides)


@pytest.mark.parametrize(
    ("code", "overrides"),
    [(GUIDE, {"phi": 55}), (GUIDE, {"phi": 6.5}), (GUIDE, {"C_E": 70}), ("csa-s806-12", {"phi_c": 65})],
)
def test_a_safety_factor_typed_as_a_percentage_is_refused(code, overrides):
    with pytest.raises(InputError, match="where the code gives"):
        run(code, "flexure", M_u="900 kN*m", overrides=overrides)


def test_a_partial_factor_is_not_a_tenth_of_itself_but_another_factor_may_be_switched_off():
    assert [Factor("", "").admits(value, 1.5) for value in (0.15, 1, 2)] == [False, True, True]
    assert Factor("", "", safety=False).admits(0.01, 2)


def test_bars_at_a_spacing_in_a_beam_must_fit():
    # Three bars at 100 mm just fit: 2 × 100 + 20 + 2 × 40 = 300 mm.
    beam = BEAM | {"M_u": "40 kN*m", "member_type": "beam"}
    assert not run(GUIDE, "flexure", beam, bars="20 mm @ 100 mm").open
    assert opened(run(GUIDE, "flexure", beam, bars="20 mm @ 99 mm")) == ["bar-count"]
    flange = {"b_flange_tension": "900 mm", "h_flange_tension": "120 mm"}
    assert warned(run(GUIDE, "flexure", beam | flange, bars="20 mm @ 100 mm"), "web's width only")


def test_the_2006_limit_for_carbon_claims_no_published_example():
    result = run(OLD, "sustained-stress", M_sustained="10 kN*m", fibre="carbon")
    (carbon,) = [each for each in result["provisions"] if "carbon" in each["title"]]
    assert carbon["evidence"] == "secondary"
    assert "2015 edition" in carbon["source"]


@EACH
def test_stirrups_are_not_labelled_as_bars(code):
    assert "Area of one stirrup" in run(code, "shear", BEAM | SHEAR | LINKS)._repr_html_()
