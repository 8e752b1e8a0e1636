"""The solver against closed forms."""

import pytest

from frpcalc.mechanics.concrete import Block
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.shape import Shape
from frpcalc.mechanics.ultimate import NoEquilibrium, balanced_depth, crushing, ultimate

BEAM, BLOCK = Shape(300, 500), Block(25.5, 0.8, 0.003)


def glass(area, depth=450, **more):
    return Layer(area, depth, 50e3, 0.014, **more)


def steel(area, depth):
    return Layer(area, depth, 200e3, yield_stress=400)


@pytest.mark.parametrize("factor", [1, 0.75])
def test_crushing_matches_the_closed_form_of_aci_440_1r(factor):
    area = factor * 3000
    stress = (150**2 / 4 + 0.8 * 25.5 * 150 * 300 * 450 / area) ** 0.5 - 75
    a = area * stress / (25.5 * 300)
    state = ultimate(BEAM, BLOCK, [glass(3000, factor=factor)])
    assert (state.mode, state.governing, state.top_strain) == ("crushing", None, 0.003)
    assert (
        state.stresses[0],
        state.forces[0],
        state.depth,
        state.concrete_depth,
        state.moment,
    ) == pytest.approx((stress, area * stress, a / 0.8, a / 2, area * stress * (450 - a / 2)), rel=1e-12)


@pytest.mark.parametrize("area", [1e-6, 300])
def test_rupture_keeps_the_whole_block(area):
    state = ultimate(BEAM, BLOCK, [glass(area)])
    assert (state.mode, state.governing, state.strains) == ("rupture", 0, (0.014,))
    assert state.moment == pytest.approx(area * 700 * (450 - area * 700 / (2 * 25.5 * 300)), rel=1e-12)


@pytest.mark.parametrize(("area", "overhang"), [(3500, 25.5 * 300 * 80), (3000, None)])
def test_tee_with_the_block_in_the_web_and_in_the_flange(area, overhang):
    # With 3000 mm² the axis lies in the web while the block stays in the flange.
    state = ultimate(Shape(300, 500, 600, 80), BLOCK, [Layer(area, 450, 200e3, yield_stress=400)])
    force = area * 400
    if overhang:
        web = force - overhang
        expected = overhang * 410 + web * (450 - web / (2 * 25.5 * 300))
    else:
        expected = force * (450 - force / (2 * 25.5 * 600))
    assert state.depth > 80
    assert state.moment == pytest.approx(expected, rel=1e-12)


def test_steel_yields_in_tension_and_compression():
    state = ultimate(BEAM, BLOCK, [steel(3000, 450), steel(600, 40)])
    assert state.stresses == (400, -400)
    assert state.moment == pytest.approx(960e3 * (450 - 960e3 / (2 * 25.5 * 300)) + 240e3 * 410)


def test_frp_in_compression_and_empty_layers_change_nothing():
    state = ultimate(BEAM, BLOCK, [glass(3000), glass(900, 30), Layer(0, 500, 200e3, 0.001)])
    assert state.strains[1] < 0
    assert state.forces[1:] == (0, 0)
    assert state.moment == pytest.approx(ultimate(BEAM, BLOCK, [glass(3000)]).moment)


def test_a_laminate_strains_only_from_when_it_was_bonded():
    laminate = Layer(100, 501, 160e3, 0.006, initial_strain=0.001)
    state = ultimate(BEAM, BLOCK, [steel(800, 450), laminate])
    a = (320e3 + 96e3) / (25.5 * 300)
    assert (state.governing, state.strains[1]) == (1, 0.006)
    assert state.curvature == pytest.approx(0.007 / (501 - a / 0.8))
    assert state.moment == pytest.approx(320e3 * (450 - a / 2) + 96e3 * (501 - a / 2))


def test_a_brittle_inner_layer_governs_before_the_outer_one():
    layers = [glass(200), Layer(100, 350, 150e3, 0.006)]
    state = ultimate(BEAM, BLOCK, layers)
    assert (state.governing, state.strains[1]) == (1, 0.006)
    assert state.strains[0] == pytest.approx(0.006 * (450 - state.depth) / (350 - state.depth))
    assert balanced_depth(BLOCK, layers) == pytest.approx(350 / 3)


def test_steel_alone_has_no_balanced_depth():
    assert balanced_depth(BLOCK, [steel(500, 450)]) == 0


def test_a_forced_mode_says_when_it_passes_the_other_limit():
    light, heavy = [glass(300)], [glass(1500)]
    assert crushing(BEAM, BLOCK, heavy).admissible
    state = crushing(BEAM, BLOCK, light)
    assert state.strains[0] > 0.014 and not state.admissible


@pytest.mark.parametrize("solve", [ultimate, crushing])
@pytest.mark.parametrize("layers", [[], [glass(0)], [glass(500, factor=0)]])
def test_no_tension_means_no_equilibrium(solve, layers):
    with pytest.raises(NoEquilibrium, match="no reinforcement"):
        solve(BEAM, BLOCK, layers)


def test_a_force_beyond_the_whole_section_has_no_equilibrium():
    with pytest.raises(NoEquilibrium, match="whole section"):
        ultimate(BEAM, BLOCK, [glass(50e3, initial_strain=-0.01)])
