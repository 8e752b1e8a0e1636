"""Hooks, classes of lap, and bars at simple supports and points of inflection."""

import zipfile
from math import sqrt
from pathlib import Path

import pytest
from pytest import approx

from frpcalc.members.checker import Checker, open_project
from frpcalc.paths import TEMPLATES
from frpcalc.run.catalogue import read_template
from frpcalc.run.job import Job, evaluate
from tests.codes.aci.members import BEAM, BEAM_AREA, CODE, GUIDE, criterion, failed, nominal, opened, run, value
from tests.support import results_of, write_project

BARS = BEAM | {"top_bar": False, "l_available": "3 m"}
BOTH = pytest.mark.parametrize("code", [GUIDE, CODE])
SUPPORT, INFLECTION = "Development at a simple support", "Development at a point of inflection"
M_N, STRAIN, _ = nominal([(BEAM_AREA, 450)], 300, 36, 680, 50_000)
L_D = 20 * (50_000 * STRAIN / (0.083 * 6) - 340) / (13.6 + 100 / 3 / 20)


def develop(code=CODE, **changes):
    return run(code, "development", BARS, **changes)


def limit(result, name):
    return criterion(result, name)["resistance"]["value"]


@pytest.mark.parametrize(("code", "C_E"), [(GUIDE, 0.7), (CODE, 0.85)])
@pytest.mark.parametrize(("f_fu", "K"), [(500, 165), (775, 250), (1100, 330)])
def test_a_hook_on_each_side_of_its_length(code, C_E, f_fu, K):
    hook = {"anchorage": "hook", "f_fu_star": f"{f_fu / C_E} MPa", "bars": "2x12 mm"}
    verdicts = [develop(code, **hook, l_available=f"{share * K * 12 / 6} mm").verdict for share in (1.001, 0.999)]
    assert verdicts == ["pass", "fail"]


def test_the_limits_of_a_hook():
    weak = {"anchorage": "hook", "f_fu_star": "600 MPa"}
    assert value(develop(**weak, bars="2x8 mm"), "l_dh") == 230
    assert value(develop(**weak, f_c="100 MPa"), "l_dh") == approx(165 * 20 / 8.3)
    assert opened(develop(**weak, bars="2 x #9")) == ["hook-size"]
    assert not develop(**weak, bars="2 x #8").open


def test_a_wall_dowel_in_a_shallow_footing():
    dowel = {
        "member_type": "wall", "b": "12 in", "h": "12 in", "bars": "#5 @ 12 in", "cover": "2 in", "f_c": "4000 psi",
        "link_diameter": "0 in", "f_fu_star": "94.7 ksi", "anchorage": "hook", "l_available": "13 in",
    }  # fmt: skip
    result = develop(**dowel)
    # The inch-pound form of the rule is f_fu/37.5 d_b/√f'c.
    assert result["demand"]["value"] / 25.4 == approx(0.85 * 94_700 / 37.5 * 0.625 / sqrt(4000), rel=0.01)
    verdicts = [develop(**dowel, f_fr=stress).verdict for stress in (None, "33 ksi", "50 ksi")]
    assert verdicts == ["fail", "pass", "fail"]


def test_a_hook_shortens_no_lap():
    assert value(develop(anchorage="hook"), "l_lap_min") == approx(1.3 * L_D)


@pytest.mark.parametrize("code", ["csa-s806-12", "cnr-dt203", "fib40"])
def test_other_documents_count_a_hook_as_straight_and_say_so(code):
    template, shown = read_template(TEMPLATES / code / "development.ipynb", "development"), []
    straight = {**template.examples, "id": "T"}
    hooked = evaluate(Job(template, straight | {"anchorage": "hook"}), show=shown.append)
    assert hooked["demand"] == evaluate(Job(template, straight))["demand"]
    assert "counted as straight" in str(shown)


def test_a_released_template_gives_a_hook_no_credit(tmp_path):
    with zipfile.ZipFile(Path(__file__).parents[2] / "released" / "format-1" / "shipped.zip") as archive:
        archive.extract(f"templates/{CODE}/development.ipynb", tmp_path)
    member = BARS | {"id": "B", "code": CODE, "anchorage": "hook", "l_available": "800 mm"}
    (shipped,) = (c for c in results_of(write_project(tmp_path, [member]))["checks"] if c["check"] == "development")
    checks = results_of(write_project(tmp_path, [member], templates="templates"))["checks"]
    (copy,) = (check for check in checks if check["check"] == "development")
    assert (shipped["status"], copy["status"], copy["demand"]["value"]) == ("pass", "fail", approx(L_D))


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({}, 1.0), ({"lap_share": 0.51}, 1.3), ({"lap_area_ratio": 1.99}, 1.3), ({"lap_share": None}, 1.3),
        ({"lap_area_ratio": None}, 1.3), ({"f_fr": "300 MPa"}, 1.3), ({"overrides": {"k_lap": 1.6}}, 1.6),
    ],
)  # fmt: skip
def test_the_class_of_a_lap(changes, factor):
    result = develop(**{"lap_share": 0.5, "lap_area_ratio": 2, "l_lap": "3 m"} | changes)
    assert criterion(result, "Lap length")["demand"]["value"] == approx(factor * value(result, "l_d"))


def test_the_longest_development_length_at_each_end():
    ends = {"V_u": "200 kN", "l_past_support": "150 mm", "l_past_inflection": "2 m"}
    assert limit(develop(**ends), SUPPORT) == approx(5 * M_N + 150)
    confined = develop(**ends, end_confined=True)
    assert [limit(confined, name) for name in (SUPPORT, INFLECTION)] == approx([6.5 * M_N + 150, 5 * M_N + 450])
    assert limit(develop(**ends | {"l_past_inflection": "100 mm"}), INFLECTION) == approx(5 * M_N + 100)
    M_n, _, over = nominal([(BEAM_AREA, 450)], 300, 36, 560, 50_000)
    phi = min(max(0.3 + 0.25 * over, 0.55), 0.65)
    assert limit(develop(GUIDE, **ends, end_confined=True), SUPPORT) == approx(5 * phi * M_n + 150)


@BOTH
@pytest.mark.parametrize("relief", [{}, {"f_fr": "100 MPa"}, {"anchorage": "hook"}])
def test_a_high_shear_fails_bars_that_are_long_enough(code, relief):
    short = {"support": "simple", "V_u": "400 kN", **relief}
    assert failed(develop(code, **short, l_past_support="100 mm")) == [SUPPORT]
    unknown = develop(code, **short)
    assert (unknown.status, opened(unknown)) == ("pass", ["bar-ends"])


@BOTH
def test_the_rule_is_worked_only_where_the_inputs_show_that_it_applies(code):
    for inputs in ({}, {"V_u": "400 kN"}, {"support": "simple"}, {"support": "cantilever", "V_u": "400 kN"}):
        result = develop(code, **inputs)
        assert (result.verdict, len(result.criteria)) == ("pass", 1)
    assert opened(develop(code, l_past_support="100 mm")) == ["bar-ends"]


def developments(folder, **inputs):
    member = BEAM | {"id": "B", "code": CODE, "l_available": "3 m", "checks": ["development"]} | inputs
    checks = results_of(write_project(folder, [{k: v for k, v in member.items() if v is not None}]))["checks"]
    return [check for check in checks if check["check"] == "development"]


def limits(check):
    return {c["name"]: c["resistance"]["value"] for c in check["criteria"][1:]}


LOADS = {"w_dead": "20 kN/m", "w_live": "0 kN/m", "sustained_share": 0, "unit_weight": "24 kN/m3"}
W_U = 1.4 * (20 + 24 * 0.15)


def test_a_simple_span_is_checked_for_its_own_shear(tmp_path):
    (check,) = developments(tmp_path, **LOADS, support="simple", span="6 m", top_bar=False)
    assert limits(check) == approx({SUPPORT: 1e3 * M_N / (3 * W_U)})


def test_a_continuous_member_has_the_rule_for_its_bottom_bars(tmp_path):
    checks = developments(tmp_path, **LOADS, spans=["6 m", "6 m"], bars_top="4x20 mm")
    # The shear is 3wL/8 both at the end support and at the point of inflection.
    span = approx(dict.fromkeys((SUPPORT, INFLECTION), 1e3 * M_N / (2.25 * W_U)), rel=1e-3)
    assert {check["location"]: limits(check) for check in checks} == {"span 1": span, "support 2": {}, "span 2": span}


def test_bars_are_developed_where_there_is_no_shear(tmp_path):
    rows = [{"case": "A", "M": "100 kN*m", "V": "0 kN"}, {"case": "A", "M": "-100 kN*m", "V": "90 kN"}]
    checks = developments(tmp_path, bars_top="4x20 mm", actions=rows)
    assert {check["face"] for check in checks} == {"top", "bottom"}


def test_an_inner_span_has_no_simple_support(tmp_path):
    checks = developments(tmp_path, **LOADS, spans=["6 m"] * 3, bars_top="4x20 mm")
    assert [list(limits(check)) for check in checks if check["location"] == "span 2"] == [[INFLECTION]]


def test_the_shear_is_that_at_the_support_and_not_at_d(tmp_path):
    (check,) = developments(tmp_path, **LOADS, spans=["6 m"], shear_at_d=True, support_width="400 mm")
    assert limits(check) == approx({SUPPORT: 1e3 * M_N / (3 * W_U)})


def test_a_hook_does_not_shorten_the_top_bars_in_the_span(tmp_path):
    member = BEAM | LOADS | {"id": "B", "code": CODE, "spans": ["6 m"] * 2, "bars_top": "4x20 mm", "anchorage": "hook"}
    (checked,) = Checker(open_project(write_project(tmp_path, [member | {"checks": ["flexure"]}]))).everything()
    loads, _ = checked.sheets[0]
    assert loads.context["top_bars"]["support 2"]["l_d"] == approx(1.5 * L_D)
