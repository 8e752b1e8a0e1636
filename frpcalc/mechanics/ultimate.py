"""The bending resistance of a section by strain compatibility, with no axial force.

For each depth of the neutral axis there is one largest curvature that keeps every strain within its
limit. The solver looks along that envelope, from the compression face down, for the first depth at which
the forces balance. Above the balanced depth a layer sets the envelope; below it the concrete does.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import Literal

from frpcalc.mechanics.concrete import Law
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.roots import first_root
from frpcalc.mechanics.shape import Shape

Mode = Literal["crushing", "rupture"]

_SAMPLES = 12  # of a stretch of the envelope that may hold more than one root
_ROUNDING = 1e-12


class NoEquilibrium(ValueError):
    """No depth of the neutral axis balances the forces."""


@dataclass(frozen=True)
class State:
    """A section at failure. The tuples follow the order of the layers, with tension positive."""

    mode: Mode
    depth: float  # of the neutral axis
    top_strain: float  # positive
    curvature: float
    strains: tuple[float, ...]  # each layer's own, without its initial strain
    stresses: tuple[float, ...]
    forces: tuple[float, ...]  # factor × area × stress
    concrete_force: float  # positive
    concrete_depth: float  # of its resultant
    moment: float
    residual: float  # concrete_force − sum(forces)
    governing: int | None  # the layer at its limit; None in crushing
    admissible: bool  # no strain is past its limit; only `crushing` can make it False


def ultimate(shape: Shape, concrete: Law, layers: Sequence[Layer]) -> State:
    """The state in which the concrete or a layer first reaches its own strain limit under load."""
    section = _Section(shape, concrete, layers)
    balanced = section.depth_at(concrete.strain_limit)
    depth = section.rupture_depth(section.least, balanced)
    if depth is not None:
        return section.state("rupture", depth)
    return section.state("crushing", section.crushing_depth(max(balanced, section.least)))


def crushing(shape: Shape, concrete: Law, layers: Sequence[Layer]) -> State:
    """The state with the concrete at its limit. A layer may be past its own: see `State.admissible`."""
    section = _Section(shape, concrete, layers)
    return section.state("crushing", section.crushing_depth(section.least))


def balanced_depth(concrete: Law, layers: Sequence[Layer]) -> float:
    """The neutral-axis depth at which the concrete and the first layer fail together; 0 if none can fail."""
    return _depth_at(concrete.strain_limit, _pivots(layers))


_Pivot = tuple[float, float, int]


def _pivots(layers: Sequence[Layer]) -> list[_Pivot]:
    """(depth, the section's strain there at rupture, index) of each layer that can rupture."""
    return [
        (layer.depth, layer.strain_limit + layer.initial_strain, index)
        for index, layer in enumerate(layers)
        if layer.area > 0 and layer.strain_limit < inf
    ]


def _depth_at(top_strain: float, pivots: list[_Pivot]) -> float:
    return max((depth * top_strain / (top_strain + strain) for depth, strain, _ in pivots), default=0.0)


def _snap(strain: float, limit: float) -> float:
    """The limit itself for a strain that differs from it by rounding alone."""
    return limit if abs(strain / limit - 1) < _ROUNDING else strain


class _Section:
    def __init__(self, shape: Shape, concrete: Law, layers: Sequence[Layer]) -> None:
        self.concrete = concrete
        self.layers = layers
        self.pivots = _pivots(layers)
        self.deepest = max((layer.depth for layer in layers), default=0.0)
        self.least = 1e-14 * shape.h
        self.most = max(shape.h, self.deepest)
        # The outline as (depth, change of width): each change adds a rectangle down to the neutral axis.
        self.ledges = []
        above = 0.0
        for width, top, _ in (*shape.bands, (0.0, shape.h, inf)):
            if width != above:
                self.ledges.append((top, width - above))
            above = width
        if self.imbalance(self.least, self.crushing_curvature(self.least)) >= 0:
            raise NoEquilibrium("the section has no reinforcement to carry tension")

    def depth_at(self, top_strain: float) -> float:
        return _depth_at(top_strain, self.pivots)

    def crushing_curvature(self, x: float) -> float:
        return self.concrete.strain_limit / x

    def rupture_curvature(self, x: float) -> float:
        least = inf
        for depth, strain, _ in self.pivots:
            if depth > x and strain < least * (depth - x):
                least = strain / (depth - x)
        return least

    def governing(self, x: float) -> int:
        return max(self.pivots, key=lambda pivot: (pivot[0] - x) / pivot[1])[2]

    def imbalance(self, x: float, curvature: float) -> float:
        """Compression less tension."""
        integrals, top_strain = self.concrete.integrals, curvature * x
        force = 0.0
        for top, width in self.ledges:
            if top >= x:
                break
            force += width * integrals(curvature * (x - top), top_strain)[0]
        force /= curvature
        for layer in self.layers:
            force -= layer.factor * layer.area * layer.stress(curvature * (layer.depth - x) - layer.initial_strain)
        return force

    def rupture_depth(self, low: float, high: float) -> float | None:
        if high <= low:
            return None
        # Turning about the deepest layer, compression only gains on tension, unless the concrete softens.
        steady = not self.concrete.softens and all(
            self.layers[self.governing(x)].depth == self.deepest for x in (low, high)
        )
        imbalance, curvature = self.imbalance, self.rupture_curvature
        return first_root(lambda x: imbalance(x, curvature(x)), low, high, 1 if steady else _SAMPLES)

    def crushing_depth(self, low: float) -> float:
        # The mean stress in a flange can fall as the axis drops, if the concrete softens.
        steady = not self.concrete.softens or self.ledges[1][0] >= self.most
        imbalance, limit = self.imbalance, self.concrete.strain_limit
        # Times x, the imbalance is close to a parabola and the root takes fewer steps.
        depth = first_root(lambda x: x * imbalance(x, limit / x), low, self.most, 1 if steady else 4 * _SAMPLES)
        if depth is None:
            raise NoEquilibrium("the whole section in compression cannot balance the reinforcement")
        return depth

    def state(self, mode: Mode, x: float) -> State:
        curvature = self.crushing_curvature(x) if mode == "crushing" else self.rupture_curvature(x)
        layers, limit = self.layers, self.concrete.strain_limit
        top_strain = _snap(curvature * x, limit)
        force = moment = 0.0  # the moment is about the neutral axis
        for top, width in self.ledges:
            if top < x:
                area, first_moment = self.concrete.integrals(curvature * (x - top), top_strain)
                force += width * area / curvature
                moment += width * first_moment / curvature**2
        concrete_depth = x - moment / force
        strains = [_snap(curvature * (a.depth - x) - a.initial_strain, a.strain_limit) for a in layers]
        governing = None
        if mode == "rupture":
            governing = self.governing(x)
            strains[governing] = layers[governing].strain_limit
        stresses = [a.stress(strain) for a, strain in zip(layers, strains, strict=True)]
        forces = [a.factor * a.area * stress for a, stress in zip(layers, stresses, strict=True)]
        return State(
            mode=mode,
            depth=x,
            top_strain=top_strain,
            curvature=curvature,
            strains=tuple(strains),
            stresses=tuple(stresses),
            forces=tuple(forces),
            concrete_force=force,
            concrete_depth=concrete_depth,
            moment=sum(f * (a.depth - concrete_depth) for a, f in zip(layers, forces, strict=True)),
            residual=force - sum(forces),
            governing=governing,
            admissible=top_strain <= limit
            and all(strains[index] <= layers[index].strain_limit for _, _, index in self.pivots),
        )
