import pytest
from scipy.integrate import quad

from frpcalc.mechanics.concrete import (
    Bilinear,
    Block,
    Parabola,
    ParabolaRectangle,
    Popovics,
    block_factors,
)
from tests.mechanics.sections import eurocode

EXACT = [eurocode(30), eurocode(60), eurocode(90), Bilinear(17, 0.0015, 0.0035)]
EXACT += [Parabola(34.5, 0.0021, 0.003), Parabola(15, 0.0014, 0.003)]
POPOVICS = [Popovics.collins_mitchell(f, 4500 * f**0.5, 0.0035) for f in (12, 20, 40, 80, 120)]


@pytest.mark.parametrize("law", EXACT + POPOVICS, ids=repr)
def test_integrals_match_adaptive_quadrature(law):
    kinks = [0.6 * 17 / 32500, law.peak_strain, 2 * law.peak_strain]
    for strain in (1e-9, 9e-5, 1.4e-4, 0.001, law.peak_strain, 0.0026, 0.0035):
        options = {"points": [k for k in kinks if k < strain], "epsabs": 0, "epsrel": 1e-9, "limit": 200}
        area = quad(law.stress, 0, strain, **options)[0]
        moment = quad(lambda e: e * law.stress(e), 0, strain, **options)[0]
        tolerance = 1e-7 if law in POPOVICS else 1e-9
        assert law.integrals(strain, strain) == pytest.approx((area, moment), rel=tolerance, abs=0)


@pytest.mark.parametrize(
    ("law", "points"),
    [
        (ParabolaRectangle(20, 0.002, 0.0035), {0.001: 15, 0.002: 20, 0.0035: 20}),
        (ParabolaRectangle(40, 0.0024, 0.0027, 1.5), {0.0018: 35}),
        (Bilinear(18, 0.0015, 0.0035), {0.0005: 6, 0.003: 18}),
        (Parabola(20, 0.002, 0.003), {0.001: 15, 0.002: 20, 0.003: 15, 0.005: 0}),
        (Popovics(30, 0.002, 0.0035, 2, 1.5), {0.001: 24, 0.002: 30, 0.004: 120 / 9}),
        (Block(stress=20, depth_ratio=0.8, strain_limit=0.0035), {0.0006: 0, 0.0008: 20}),
    ],
)
def test_stress_at_points_worked_from_the_formula(law, points):
    points = {-0.001: 0, 0: 0, **points}
    assert {strain: law.stress(strain) for strain in points} == pytest.approx(points)


@pytest.mark.parametrize("e", [0.5, 2.0, 2.7, 3.5])
def test_parabola_rectangle_gives_the_factors_of_fib_bulletin_14(e):
    if e <= 2:
        expected = e * (0.5 - e / 12), (8 - e) / (4 * (6 - e))
    else:
        expected = 1 - 2 / (3 * e), (e * (3 * e - 4) + 2) / (2 * e * (3 * e - 2))
    assert block_factors(eurocode(30), e / 1000) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("top", [0.0008, 0.0021, 0.003])
def test_parabola_gives_the_factors_of_aci_440_2r(top):
    peak = 0.0021
    beta = (4 * peak - top) / (6 * peak - 2 * top)
    alpha = (3 * peak * top - top**2) / (3 * beta * peak**2)
    assert block_factors(Parabola(34.5, peak, 0.003), top) == pytest.approx((alpha * beta, beta / 2))


@pytest.mark.parametrize("top", [0.0001, 0.0035])
def test_a_block_is_the_same_at_any_top_strain(top):
    block = Block(20, 0.8, 0.0035)
    assert block_factors(block, top) == pytest.approx((0.8, 0.4))
    assert (block.stress(0.19 * top, top), block.stress(0.21 * top, top)) == (0, 20)


def test_collins_mitchell_starts_at_the_modulus_and_peaks_at_the_strength():
    law = Popovics.collins_mitchell(34, 26000, 0.0035, factor=0.6)
    assert (law.exponent, law.decay) == pytest.approx((2.8, 1.21839), rel=1e-5)
    assert law.stress(1e-8) / 1e-8 == pytest.approx(0.6 * 26000)
    assert law.stress(law.peak_strain) == pytest.approx(0.6 * 34)
    assert all(law.stress(k * 1e-5) <= 0.6 * 34 for k in range(350))
    assert Popovics.collins_mitchell(15, 18000, 0.0035).decay == 1


@pytest.mark.parametrize(
    ("make", "word"),
    [
        (lambda: Block(20, 1.1, 0.003), "depth_ratio"),
        (lambda: Block(-20, 0.8, 0.003), "stress"),
        (lambda: Bilinear(20, float("nan"), 0.003), "peak_strain"),
        (lambda: Popovics(20, 0.002, 0.0035, 1), "exponent"),
        (lambda: Popovics.collins_mitchell(3, 8000, 0.0035), "f_c"),
        (lambda: block_factors(EXACT[0], 0), "top_strain"),
    ],
)
def test_impossible_laws_are_refused(make, word):
    with pytest.raises(ValueError, match=word):
        make()
