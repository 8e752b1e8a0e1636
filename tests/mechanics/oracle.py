"""The same section in structuralcodes, an independent solver. Only the input numbers are carried over."""

from math import cos, inf, pi, sin, sqrt

import numpy as np
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials import constitutive_laws as laws
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.sections import BeamSection

from frpcalc.mechanics.concrete import Bilinear, ParabolaRectangle
from frpcalc.mechanics.region import Circle
from frpcalc.mechanics.reinforcement import Layer

FAR = 1.0  # a strain that no section reaches
_SIDES, _OFFSET = 48, 6**-0.5  # of a circle; this offset puts the polygon's edge where the circle's is


def twin(shape, concrete, layers):
    """A `BeamSection` with its compression face at z = 0."""
    top, bottom = shape.h_flange or 0, shape.h - (shape.h_flange_bottom or 0)
    side = [(shape.b, top), (shape.b, bottom)]
    if shape.b_flange:
        side = [(shape.b_flange, 0), (shape.b_flange, top), *side]
    if shape.b_flange_bottom:
        side += [(shape.b_flange_bottom, bottom), (shape.b_flange_bottom, shape.h)]
    outline = Polygon([(-w / 2, -y) for w, y in side] + [(w / 2, -y) for w, y in reversed(side)])
    geometry = SurfaceGeometry(outline, GenericMaterial(2400, _concrete(concrete)))
    for layer in layers:
        diameter = sqrt(4 * layer.factor * layer.area / pi)
        geometry = add_reinforcement(geometry, (0, -layer.depth), diameter, GenericMaterial(2000, _bar(layer)))
    return BeamSection(geometry)


def solve(section):
    """(moment, neutral-axis depth, top strain) of a twin, in the signs of `State`."""
    result = section.section_calculator.calculate_bending_strength()
    return -result.m_y, result.eps_a / result.chi_y, -result.eps_a


def solve_column(column, angle, axial):
    """(M, M_minor) of a `Column` that fails under an axial force, with its neutral axis at an angle."""
    if isinstance(column.region, Circle):  # a polygon of the same area
        step = 2 * pi / _SIDES
        radius = column.region.diameter / 2 * sqrt(step / sin(step))
        turns = [angle + step * (n + _OFFSET) for n in range(_SIDES)]
        corners = [(radius * sin(turn), radius * cos(turn)) for turn in reversed(turns)]
    else:
        corners = column.region.corners
    geometry = SurfaceGeometry(Polygon(corners), GenericMaterial(2400, _concrete(column.concrete)))
    for bar in column.bars:
        law = _bar(Layer(bar.area, 1, bar.modulus, bar.strain_limit, bar.yield_stress))
        diameter = sqrt(4 * bar.factor * bar.area / pi)
        geometry = add_reinforcement(geometry, (bar.x, bar.y), diameter, GenericMaterial(2000, law))
    result = BeamSection(geometry).section_calculator.calculate_bending_strength(theta=-angle, n=-axial, tol=0.5)
    return -result.m_y, result.m_z


class _HighStrength(laws.ParabolaRectangle):
    """structuralcodes' own curve, handed to its integrator as a polynomial of degree 8.

    Left alone it cuts a curve whose exponent is not 2 into ten chords, which costs more than 0.1 %.
    """

    def __init__(self, strength, peak, limit, exponent):
        super().__init__(strength, peak, limit, exponent)
        self.end, self.limit = min(peak, limit), limit
        strains = -self.end * np.linspace(0, 1, 400)
        self.curve = np.polynomial.Polynomial.fit(strains, self.get_stress(strains), 8)

    def __marin__(self, strain):
        if strain[1] == 0:
            return super().__marin__(strain)
        ranges, pieces = [(-self.end, 0)], [tuple(self.curve(np.polynomial.Polynomial(strain[:2])).coef)]
        if self.limit > self.end:
            return [*ranges, (-self.limit, -self.end)], [*pieces, (self.get_stress(-self.limit),)]
        return ranges, pieces


def _concrete(law):
    f, peak, limit = law.strength, law.peak_strain, law.strain_limit
    if isinstance(law, Bilinear):
        return laws.BilinearCompression(f, peak, limit)
    if isinstance(law, ParabolaRectangle):
        kind = laws.ParabolaRectangle if law.exponent == 2 else _HighStrength
        return kind(f, peak, limit, law.exponent)
    raise TypeError(f"no twin for {law}")


def _bar(layer):
    limit = FAR if layer.strain_limit == inf else layer.strain_limit
    if layer.yield_stress is None:
        law = laws.UserDefined([-FAR, 0, limit], [0, 0, layer.modulus * limit])
    else:
        law = laws.ElasticPlastic(layer.modulus, layer.yield_stress, eps_su=limit)
    return laws.InitialStrain(law, -layer.initial_strain) if layer.initial_strain else law
