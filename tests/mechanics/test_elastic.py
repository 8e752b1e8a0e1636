from dataclasses import astuple

import numpy as np
import pytest

from frpcalc.mechanics.elastic import cracked
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.shape import Shape
from frpcalc.mechanics.ultimate import NoEquilibrium
from tests.mechanics.sections import random_section

BEAM, BARS = Shape(300, 500), Layer(1000, 450, 50e3)


def test_cracked_rectangle_matches_the_closed_form():
    rho_n = 2 * 1000 / (300 * 450)
    x = 450 * ((2 * rho_n + rho_n**2) ** 0.5 - rho_n)
    expected = x, 300 * x**3 / 3 + 2000 * (450 - x) ** 2, 300 * x + 2000
    assert astuple(cracked(BEAM, [BARS], 25e3)) == pytest.approx(expected, rel=1e-12)


def test_cracked_ignores_frp_in_compression_but_not_steel():
    alone = cracked(BEAM, [BARS], 25e3)
    assert astuple(cracked(BEAM, [BARS, Layer(500, 40, 50e3)], 25e3)) == pytest.approx(astuple(alone))
    x = cracked(BEAM, [BARS, Layer(500, 40, 200e3, yield_stress=400)], 25e3).depth
    assert 300 * x**2 / 2 + 4000 * (x - 40) == pytest.approx(2000 * (450 - x))


@pytest.mark.parametrize("seed", range(20))
def test_cracked_matches_a_sum_over_thin_strips(seed):
    shape, _, layers = random_section(seed)
    result = cracked(shape, layers, 12e3)
    x = result.depth
    parts = [(a.area * a.modulus / 12e3, a.depth) for a in layers if a.yield_stress or a.depth > x]
    for width, top, bottom in shape.bands:
        if (step := (min(bottom, x) - top) / 1000) > 0:
            parts += [(width * step, top + (k + 0.5) * step) for k in range(1000)]
    area, depth = np.array(parts).T
    expected = area @ depth / area.sum(), area @ (depth - x) ** 2, area.sum()
    assert astuple(result) == pytest.approx(expected, rel=1e-6)


def test_plain_concrete_has_no_cracked_state():
    with pytest.raises(NoEquilibrium):
        cracked(BEAM, [Layer(0, 450, 50e3)], 25e3)
