"""Elastic properties of a cracked transformed section, in concrete units.

A layer counts by its area and modulus alone: its `factor` and `initial_strain` play no part.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from frpcalc.mechanics.guards import positive
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.roots import find_root
from frpcalc.mechanics.shape import Shape
from frpcalc.mechanics.ultimate import NoEquilibrium

_Part = tuple[float, float, float]  # area, depth of its centroid, inertia about its centroid


@dataclass(frozen=True)
class Elastic:
    depth: float  # of the neutral axis, from the compression face
    inertia: float  # about the neutral axis
    area: float  # of all that carries stress


def cracked(shape: Shape, layers: Sequence[Layer], concrete_modulus: float) -> Elastic:
    """The concrete above the neutral axis, the FRP below it, and steel on both sides, as n A."""
    positive(concrete_modulus=concrete_modulus)
    if not any(layer.area for layer in layers):
        raise NoEquilibrium("the section has no reinforcement to carry tension")

    def parts(x: float) -> list[_Part]:
        zone = [(width, top, min(bottom, x) - top) for width, top, bottom in shape.bands if top < x]
        return [(width * t, top + t / 2, width * t**3 / 12) for width, top, t in zone] + [
            (layer.area * layer.modulus / concrete_modulus, layer.depth, 0.0)
            for layer in layers
            if layer.depth > x or layer.yield_stress is not None
        ]

    def first_moment(x: float) -> float:
        return sum(area * (x - depth) for area, depth, _ in parts(x))

    return _combine(parts(find_root(first_moment, 0.0, max(layer.depth for layer in layers))))


def _combine(parts: list[_Part]) -> Elastic:
    total = sum(area for area, _, _ in parts)
    axis = sum(area * depth for area, depth, _ in parts) / total
    return Elastic(axis, sum(own + area * (depth - axis) ** 2 for area, depth, own in parts), total)
