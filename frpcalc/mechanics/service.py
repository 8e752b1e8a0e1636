"""The cracked elastic state of a column under axial force and two moments, for many loads at once.

Concrete carries no tension, and bars no compression. Signs and axes are those of `column.py`.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from frpcalc.mechanics.column import Bar
from frpcalc.mechanics.region import Circle, Polygon
from frpcalc.typed import Floats

_STEPS, _HALVINGS, _CLOSE = 60, 30, 1e-9


class Strained(NamedTuple):
    """Strains are positive in tension. Depths run from the more compressed edge, square to the neutral axis.

    `concrete` and `bars` have three rows: each one's share of P, M and M_minor.
    """

    near: Floats  # the strain at that edge
    far: Floats  # and at the opposite one
    height: Floats
    depth: Floats  # of the most stretched bar
    strain: Floats  # in that bar
    concrete: Floats
    bars: Floats


def cracked_state(region: Polygon | Circle, E_c: float, bars: Sequence[Bar], loads: Floats) -> Strained:
    """`loads` has the rows P, M and M_minor. The energy is convex, so Newton's method with halved steps finds it."""
    x, y, stiffness = np.array([(bar.x, bar.y, bar.area * bar.modulus) for bar in bars], float).T[:, :, None]
    size = float(region.reach(np.zeros(1), np.ones(1))[1][0])
    arms = np.array([1, size, size])[:, None]

    def state(q: Floats) -> Strained:
        """`q` is the shortening at the centroid, and its growth over `size` in y and in x."""
        angle, slope = np.arctan2(q[2], q[1]), np.maximum(np.hypot(q[1], q[2]) / size, 1e-40)
        sin, cos = np.sin(angle), np.cos(angle)
        bottom, top = region.reach(sin, cos)
        v, dA, u_dA = region.points(sin, cos, np.clip(-q[0] / slope, bottom, top), top, 2)
        stress = E_c * (q[0] + slope * v)
        force, about_u, about_v = (stress * dA).sum(0), (stress * dA * v).sum(0), (stress * u_dA).sum(0)
        level = x * sin + y * cos
        pulls = stiffness * np.minimum(q[0] + slope * level, 0)
        return Strained(
            -q[0] - slope * top, -q[0] - slope * bottom, top - bottom, top - level.min(0), -q[0] - slope * level.min(0),
            np.array([force, about_u * cos - about_v * sin, about_u * sin + about_v * cos]),
            np.array([pulls.sum(0), (pulls * y).sum(0), (pulls * x).sum(0)]),
        )  # fmt: skip

    def carried(q: Floats) -> Floats:
        found = state(q)
        return (found.concrete + found.bars) / arms

    wanted = np.asarray(loads, float) / arms
    scale = E_c * size**2
    strains, left = wanted / scale, np.nonzero(wanted.any(0))[0]
    for _ in range(_STEPS):
        q, f = strains[:, left], wanted[:, left]
        has = carried(q)
        more = np.abs(has - f).max(0) > _CLOSE * np.abs(f).max(0)
        if not more.any():
            return state(strains)
        left, q, f, has = left[more], q[:, more], f[:, more], has[:, more]
        nudge = 1e-7 * np.abs(q).max(0)
        tangent = np.array([(carried(q + nudge * unit[:, None]) - has) / nudge for unit in np.eye(3)]).T
        step = np.linalg.solve(tangent + 1e-9 * scale * np.eye(3), (f - has).T[:, :, None])[:, :, 0].T
        energy = (q * (has / 2 - f)).sum(0)
        for _ in range(_HALVINGS):
            worse = ((q + step) * (carried(q + step) / 2 - f)).sum(0) > energy + 1e-10 * np.abs(energy)
            if not worse.any():
                break
            step[:, worse] /= 2
        strains[:, left] = q + step
    raise ArithmeticError("the cracked section found no equilibrium")
