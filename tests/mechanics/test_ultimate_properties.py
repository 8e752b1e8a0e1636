"""What must hold for any section and any law."""

import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from frpcalc.mechanics.concrete import Block, Parabola, Popovics, block_factors
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.shape import Shape
from frpcalc.mechanics.ultimate import balanced_depth, ultimate
from tests.mechanics.sections import eurocode, random_section


def any_section(seed):
    """Adds the laws that have no twin in structuralcodes, and inner layers of a more brittle fibre."""
    shape, concrete, layers = random_section(seed)
    rng = random.Random(-seed - 0.5)
    f_c = rng.uniform(17, 90)
    popovics = Popovics.collins_mitchell(f_c, 4500 * f_c**0.5, 0.0035)
    parabola = Parabola(f_c, 1.7 * f_c**0.5 / 4700, 0.003)
    if rng.random() < 0.3:
        layers.append(Layer(layers[0].area / 3, shape.h * rng.uniform(0.3, 0.8), 150e3, rng.uniform(0.002, 0.008)))
    return shape, rng.choice([concrete, Block(0.85 * f_c, 0.8, 0.003), parabola, popovics]), layers


sections = st.integers(0, 10**6).map(any_section)


@given(sections)
def test_forces_balance_and_one_strain_is_at_its_limit_with_none_past(section):
    _, concrete, layers = section
    state = ultimate(*section)
    assert abs(state.residual) <= 1e-12 * state.concrete_force
    used = [strain / layer.strain_limit for strain, layer in zip(state.strains, layers, strict=True)]
    used.append(state.top_strain / concrete.strain_limit)
    assert max(used) == used[-1 if state.mode == "crushing" else state.governing] == 1
    assert state.admissible
    assert 0 < state.concrete_depth < state.depth
    assert (state.depth <= balanced_depth(concrete, layers)) == (state.mode == "rupture")


@given(sections, st.sampled_from([(1e-3, 1e6), (1e-3, 1e-3), (1 / 25.4, 145.0377)]))
def test_any_consistent_units_give_the_same_result(section, scales):
    (shape, concrete, layers), (length, stress) = section, scales
    sizes = shape.b, shape.h, shape.b_flange, shape.h_flange, shape.b_flange_bottom, shape.h_flange_bottom
    if isinstance(concrete, Block):
        law = Block(concrete.strength * stress, concrete.depth_ratio, concrete.strain_limit)
    else:
        law = replace(concrete, strength=concrete.strength * stress)
    layers = [
        replace(
            a,
            area=a.area * length**2,
            depth=a.depth * length,
            modulus=a.modulus * stress,
            yield_stress=a.yield_stress and a.yield_stress * stress,
        )
        for a in layers
    ]
    scaled, state = (
        ultimate(Shape(*(size and size * length for size in sizes)), law, layers),
        ultimate(*section),
    )
    assert scaled.mode == state.mode
    assert scaled.moment / (stress * length**3) == pytest.approx(state.moment, rel=1e-11)


@given(sections, st.floats(0.01, 0.9))
def test_a_flange_as_wide_as_the_web_is_a_rectangle(section, ratio):
    shape, concrete, layers = section
    tee = Shape(shape.b, shape.h, shape.b, ratio * shape.h)
    assert ultimate(tee, concrete, layers) == ultimate(Shape(shape.b, shape.h), concrete, layers)


@pytest.mark.parametrize("law", [Block(25, 0.8, 0.003), eurocode(30), eurocode(90), Parabola(40, 0.0023, 0.003)])
def test_no_gap_at_the_balanced_point(law):
    x = 450 * law.strain_limit / (law.strain_limit + 0.014)
    psi, delta = block_factors(law, law.strain_limit)
    force = psi * law.strength * 300 * x
    for offset in (-1e-9, *(k * 2e-16 for k in range(-8, 9)), 1e-9):
        state = ultimate(Shape(300, 500), law, [Layer(force / 700 * (1 + offset), 450, 50e3, 0.014)])
        assert state.moment == pytest.approx(force * (450 - delta * x), rel=1e-8)
        assert state.admissible
        if abs(offset) == 1e-9:
            assert state.mode == ("rupture" if offset < 0 else "crushing")


@pytest.mark.parametrize("share", [0.999, 1 - 1e-8])
def test_of_two_rupture_states_the_first_is_taken(share):
    # At rupture the concrete gives b d f (r² − r³/3)/(r + m), with r and m the top and bar strains over the
    # peak strain. That is greatest before the concrete crushes, so a force just under it balances twice.
    law, m = Parabola(17, 0.0015, 0.003), 8
    summit = max(np.roots([2, 3 * m - 3, -6 * m]))
    force = share * (summit**2 - summit**3 / 3) / (summit + m)
    first, second = sorted(np.roots([-1 / 3, 1, -force, -force * m]))[1:]
    assert first < summit < second < 2
    state = ultimate(Shape(300, 500), law, [Layer(force * 300 * 450 * 17 / 600, 450, 50e3, m * 0.0015)])
    assert (state.mode, state.top_strain) == ("rupture", pytest.approx(first * 0.0015, rel=1e-8))


def loaded_to_failure(shape, concrete, layers):
    """The neutral-axis depth after raising the top strain in small steps, with stresses summed in strips."""
    strains = np.linspace(0, concrete.strain_limit, 4001)
    step = strains[1]
    summed = np.cumsum([0, *(concrete.stress(e + step / 2) * step for e in strains[:-1])])

    def own(layer, x, top):
        return top * (layer.depth - x) / x - layer.initial_strain

    def imbalance(x, top):
        force = 0
        for width, *edges in shape.bands:
            upper, lower = np.interp([top * (1 - y / x) for y in edges], strains, summed)
            force += width * (upper - lower) * x / top
        return force - sum(a.factor * a.area * a.stress(own(a, x, top)) for a in layers)

    def axis(top):
        return brentq(imbalance, 1e-3, shape.h + 1, args=(top,))

    def excess(top):
        x = axis(top)
        return max(own(a, x, top) / a.strain_limit for a in layers) - 1

    broken = next((top for top in strains[50::50] if excess(top) > 0), None)
    return axis(strains[-1] if broken is None else brentq(excess, broken - 50 * step, broken))


@pytest.mark.parametrize("seed", [s for s in range(60) if any_section(s)[1].softens])
def test_softening_laws_agree_with_loading_step_by_step(seed):
    section = any_section(seed)
    assert ultimate(*section).depth == pytest.approx(loaded_to_failure(*section), rel=1e-4)
