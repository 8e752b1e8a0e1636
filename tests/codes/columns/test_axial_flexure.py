import random
import subprocess
import sys
from math import pi

import pytest
from pytest import approx

from frpcalc import check
from frpcalc.errors import InputError
from tests.codes.columns.members import ACI, BARS, CSA, MATERIALS, ROUND, WALL, column, criterion, opened
from tests.support import results_of, write_project

BAR = pi * 100
EVERY_CODE = pytest.mark.parametrize("code", MATERIALS)


def test_a_point_of_the_aci_diagram_by_hand():
    """With c = 200 mm, the rows at 440 and 250 mm are in tension."""
    C = 0.85 * 35 * 500 * 160
    outer, middle = (n * BAR * 50_000 * 0.003 * (d - 200) / 200 for n, d in ((3, 440), (2, 250)))
    result = column(P_u=f"{0.65 * (C - outer - middle)} N", M_u="200 kN*m")
    assert result.resistance.m == approx(0.65 * (C * 170 + outer * 190) / 1e6)
    assert (result.verdict, result.mode, result.values["c"].m) == ("pass", "crushing", approx(200))


def test_a_point_of_the_csa_diagram_by_hand():
    a = (0.97 - 0.0025 * 35) * 200
    C = (0.85 - 0.0015 * 35) * 0.65 * 35 * 500 * a
    outer, middle = (0.75 * n * BAR * 50_000 * 0.0035 * (d - 200) / 200 for n, d in ((3, 440), (2, 250)))
    result = column(CSA, P_u=f"{C - outer - middle} N", M_u="200 kN*m")
    assert result.resistance.m == approx((C * (250 - a / 2) + outer * 190) / 1e6)


def test_a_point_of_the_parabola_rectangle_by_hand():
    C = 17 / 21 * 35 / 1.5 * 500 * 450  # every bar is in compression
    moment = C * (250 - 99 / 238 * 450)
    wall = column("fib40", **WALL | {"h": "500 mm", "b": "500 mm"}, P_u=f"{C} N", M_u="200 kN*m")
    assert wall.resistance.m == approx(moment / 1e6)


def test_a_corner_in_compression_by_hand():
    """Bending about the diagonal, with a block that is a triangle of 300 mm sides."""
    a, corner = 300 / 2**0.5, 250 * 2**0.5
    c, C = a / 0.8, 0.85 * 35 * 300**2 / 2
    levels = [(x + y) / 2**0.5 for x in (-190, 0, 190) for y in (-190, 0, 190) if x or y]
    pulls = [(BAR * 50_000 * 0.003 * max(corner - v - c, 0) / c, v) for v in levels]
    result = column(P_u=f"{0.65 * (C - sum(T for T, _ in pulls))} N", M_u="100 kN*m", M_u_minor="-100 kN*m")
    assert result.resistance.m == approx(0.65 * (C * (corner - 2 * a / 3) - sum(T * v for T, v in pulls)) / 1e6)
    assert result.demand.m == approx(100 * 2**0.5)


@pytest.mark.parametrize(
    ("code", "inputs", "squash", "tension"),
    [
        (ACI, {}, 0.8 * 0.65 * 0.85 * 35 * 500**2, 0.55 * 0.85 * 800 * 8 * BAR),
        (ACI, ROUND | {"spiral": True}, 0.85 * 0.65 * 0.85 * 35 * pi * 300**2, 0.55 * 680 * 6 * pi * 12.5**2),
        (CSA, {}, 0.8 * 0.7975 * 0.65 * 35 * (500**2 - 8 * BAR), 0.75 * 800 * 8 * BAR),
        ("fib40", {}, 35 / 1.5 * 500**2, 800 * 8 * BAR),
        ("cnr-dt203", {}, 0.85 * 35 / 1.5 * 500**2, 0.9 * 0.7 * 1000 / 1.5 * 8 * BAR),
        ("sp295", {}, 0.9 * 0.85 * 22 * 500**2, 0.8 * 1000 / 1.5 * 8 * BAR),
    ],
)
def test_the_limits_on_axial_force(code, inputs, squash, tension):
    for name, limit in (("Axial compression", squash), ("Axial tension", -tension)):
        result = column(code, **inputs, P_u=f"{2 * limit} N")
        assert criterion(result, name)["utilisation"] == approx(2)
        assert result.verdict == "fail"
        assert 2 - 1e-6 <= result.utilisation <= 3.2 + 1e-6


@EVERY_CODE
def test_a_load_just_outside_a_tip_fails_by_a_little(code):
    limit = criterion(column(code, P_u="-1 kN"), "Axial tension")["resistance"]["value"]
    result = column(code, P_u=f"{-0.999 * limit} kN", M_u="10 kN*m")
    assert 1 < criterion(result, "Load at its eccentricity")["utilisation"] < 1.1
    assert result.utilisation < 1.1 * (1.6 if code == CSA else 1)


def test_the_least_eccentricity_is_applied_about_the_weak_axis():
    """A block cannot be deeper than b - 2e, so that bounds the force on a blade."""
    squash = 35 / 1.5 * 200 * 800
    blade = {"b": "200 mm", "h": "800 mm", "bars_per_face": [2, 4]}
    assert column("fib40", **blade, P_u=f"{0.81 * squash} N").verdict == "fail"
    assert column("fib40", **blade, P_u=f"{0.7 * squash} N").verdict == "pass"


def test_the_bars_strain_is_limited_under_a_large_axial_force():
    inputs = {"M_u": "100 kN*m", "overrides": {"eps_column": 0.004}}
    assert column(P_u="870 kN", **inputs).values["eps_f"].m > 0.005
    assert column(P_u="880 kN", **inputs).values["eps_f"].m == approx(0.004)


@EVERY_CODE
def test_with_no_axial_force_it_passes_nothing_that_flexure_fails(code):
    chance, agreed = random.Random(code), 0
    for _ in range(40):
        h = chance.uniform(200, 700)
        layers = [{"A_f": f"{h * 0.3 * 2 ** chance.uniform(0, 5)} mm2", "d": f"{0.85 * h} mm"}]
        layers += [{"A_f": f"{h * chance.uniform(1, 6)} mm2", "d": f"{0.1 * h} mm"}] * chance.randint(0, 1)
        inputs = MATERIALS[code] | {"fibre": "glass", "E_f": "50 GPa", "b": "300 mm", "h": f"{h} mm", "bars": layers}
        inputs |= {"b_flange": "700 mm", "h_flange": f"{0.15 * h} mm"} if chance.random() < 0.3 else {}
        inputs |= (
            {"concrete": chance.choice(["B30", "B80"])} if code == "sp295" else {"f_c": f"{chance.uniform(30, 80)} MPa"}
        )
        beam = check(code, "flexure", **inputs, M_u="50 kN*m").criteria[0]["utilisation"]
        result = check(
            code, "axial-flexure", **inputs, M_u="50 kN*m", P_u="0 kN", member_type="beam", sustained_ratio=0
        )
        assert result.utilisation >= beam * (1 - 1e-5)
        cautious = (code, result.mode) == (CSA, "rupture") or code == "sp295"
        assert result.utilisation == approx(beam, rel=0.2 if cautious else 1e-5)
        agreed += result.utilisation == approx(beam, rel=1e-5)
    assert agreed >= 5


def test_a_wall_resists_each_sign_with_its_own_bars():
    sagging, hogging = (column(**WALL, actions=[{"P": "0 kN", "M": M}]) for M in ("40 kN*m", "-40 kN*m"))
    for result, bars in ((sagging, "20 mm @ 100 mm"), (hogging, "12 mm @ 200 mm")):
        strip = BARS | MATERIALS[ACI] | {"b": "1000 mm", "h": "300 mm", "link_diameter": "0 mm", "bars": bars}
        assert result.resistance.m == approx(check(ACI, "flexure", **strip, M_u="1 kN*m").resistance.m, rel=0.04)


def test_tension_at_the_centroid_is_not_carried_by_bars_off_it():
    result = column(**WALL | {"bars_top": None}, P_u="-600 kN/m")
    assert criterion(result, "Axial tension")["status"] == "pass"
    assert result.verdict == "fail"


@EVERY_CODE
@pytest.mark.parametrize("shape", [{}, ROUND])
def test_the_worst_of_many_rows_is_the_worst_of_them_one_by_one(code, shape):
    chance = random.Random(1)
    rows = [
        {"case": f"${n}_*", "P": f"{chance.uniform(-500, 3000)} kN"}
        | {name: f"{chance.uniform(-150, 150)} kN*m" for name in ("M", "M_minor")}
        for n in range(5)
    ]
    alone = {row["case"]: column(code, **shape, actions=[row]).utilisation for row in rows}
    result = column(code, **shape, actions=[*rows, {"state": "service", "P": "99000 kN"}])
    assert (result.case, result.utilisation) == (max(alone, key=alone.get), approx(max(alone.values())))


def test_rupture_is_no_plain_pass_where_flexure_would_leave_it_open():
    assert opened(column(CSA, P_u="-200 kN", M_u="20 kN*m")) == {"bar-rupture"}
    assert opened(column("fib40", P_u="-200 kN", M_u="20 kN*m")) == {"long-term-strength"}


def test_a_second_moment_on_layers_stays_open():
    assert "minor-moment" in opened(column(**WALL, P_u="100 kN", M_u_minor="500 kN*m"))


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"column_bars": "40x32 mm", "b": "300 mm", "h": "300 mm"}, "column_bars"),
        ({"cover": "400 mm"}, "column_bars"),
        ({"column_bars": "7x20 mm"}, "column_bars"),
        ({"h": "700 mm"}, "bars_per_face"),
        ({"bars_per_face": [4, 4]}, "bars_per_face"),
        ({"bars_per_face": "4"}, "bars_per_face"),
        ({"spiral": True}, "spiral"),
        ({"ties": "10 mm"}, "ties"),
        ({"bars": "3x20 mm"}, "bars"),
        (ROUND | {"column_bars": None, "bars": "20 mm @ 100 mm"}, "column_bars"),
        ({"l_unsupported": "3 m", "k_length": 0.7}, "k_length"),
        ({"actions": [{"P": "1 kN"}]}, "P_u"),
        ({"l_unsupported": "9 m", "braced": True, "EI_eff": "9e6 kN*m2"}, "EI_eff"),
    ],
)
def test_what_cannot_be_checked_is_refused(inputs, field):
    with pytest.raises(InputError) as caught:
        column(P_u="100 kN", **inputs)
    assert [fault.field for fault in caught.value.faults] == [field]


def test_an_overloaded_column_fails_and_a_round_pile_is_checked(tmp_path):
    """Neither is said to be a column, and both have `bars`. The first is crushed by 0.85 × 30 × 400² N, or 4080 kN."""
    layers = [{"bars": "3x25 mm", "d": "325 mm"}, {"bars": "3x25 mm", "d": "75 mm"}]
    square = {"id": "C", "b": "400 mm", "h": "400 mm", "bars": layers, "P_u": "7000 kN", "M_u": "60 kN*m"}
    circle = {"id": "P", "b": None, "h": None, "diameter": "650 mm", "bars": "10x25 mm", "P_u": "1500 kN"}
    defaults = {"code": ACI, "E_f": "55 GPa", "cover": "50 mm"}
    overloaded = results_of(write_project(tmp_path, [square], defaults))
    assert overloaded["verdict"] == "fail"
    assert ("axial-flexure", "fail") in [(item["check"], item["status"]) for item in overloaded["checks"]]
    pile = results_of(write_project(tmp_path, [circle | {"M_u": "180 kN*m"}], defaults))
    assert [item["check"] for item in pile["checks"]][:1] == ["axial-flexure"]


def test_a_beam_does_not_import_numpy():
    script = (
        "import sys, frpcalc.codes as codes\n"
        f"[codes.edition(code).provisions for code in {list(MATERIALS)}]\n"
        "assert not {'frpcalc.mechanics.region', 'frpcalc.codes.columns.cage'} & set(sys.modules)\n"
        "assert 'numpy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
