from collections import Counter

import pytest

from frpcalc.mechanics.ultimate import ultimate
from tests.mechanics.oracle import solve, twin
from tests.mechanics.sections import random_section


def test_200_sections_agree_with_structuralcodes():
    seen = Counter()
    for seed in range(200):
        shape, concrete, layers = section = random_section(seed)
        state = ultimate(*section)
        expected = pytest.approx(solve(twin(*section)), rel=1e-3)
        assert (state.moment, state.depth, state.top_strain) == expected, f"seed {seed}"
        traits = [
            f"{len(shape.bands)} bands",
            type(concrete).__name__,
            "high strength" if concrete.strain_limit < 0.0035 else "normal strength",
            "laminate" if layers[-1].initial_strain else "one layer" if len(layers) == 1 else "layers",
        ]
        seen.update((trait, state.mode) for trait in traits)
    assert len(seen) == 2 * 10, "each trait must occur in both modes"
    assert min(seen.values()) >= 3
