"""Stress-strain laws for concrete. Compression is positive, and there is no stress in tension.

A law does not stop at its `strain_limit`: the solver enforces that.
"""

from dataclasses import dataclass
from functools import cached_property
from math import exp, inf, log
from typing import Protocol

from frpcalc.mechanics.guards import positive
from frpcalc.mechanics.quadrature import gauss
from frpcalc.typed import Floats


class Law(Protocol):
    @property
    def strength(self) -> float:
        """The peak stress, with every factor already applied."""

    @property
    def strain_limit(self) -> float:
        """The strain at which the concrete crushes."""

    @property
    def softens(self) -> bool:
        """Whether the stress falls past the peak."""

    def stress(self, strain: float) -> float: ...

    def integrals(self, strain: float, top_strain: float, /) -> tuple[float, float]:
        """∫σ dε and ∫σ ε dε from zero to a positive `strain`. Only a `Block` depends on `top_strain`."""


class Rising(Law, Protocol):
    """A curve that never falls, as the solver of columns takes it."""

    @property
    def pieces(self) -> tuple[tuple[float, int], ...]:
        """The strain at which each smooth piece ends, and the degree of a polynomial that fits it."""

    def stresses(self, strains: Floats) -> Floats:
        """`stress`, of a numpy array."""


def block_factors(law: Law, top_strain: float) -> tuple[float, float]:
    """(ψ, δ) of a rectangular zone: mean stress over strength, and depth of the resultant over its depth."""
    positive(top_strain=top_strain)
    area, moment = law.integrals(top_strain, top_strain)
    return area / (law.strength * top_strain), 1 - moment / (area * top_strain)


@dataclass(frozen=True, init=False)
class Block:
    """A uniform `stress`, kept as `strength`, over `depth_ratio` of the compression zone.

    The block is the same whatever the top strain, as in the limit-force method of SP 295.
    """

    strength: float
    depth_ratio: float
    strain_limit: float
    softens = False

    def __init__(self, stress: float, depth_ratio: float, strain_limit: float) -> None:
        positive(stress=stress, depth_ratio=depth_ratio, strain_limit=strain_limit)
        if depth_ratio > 1:
            raise ValueError(f"depth_ratio must be at most 1, not {depth_ratio}")
        vars(self).update(strength=stress, depth_ratio=depth_ratio, strain_limit=strain_limit)

    def stress(self, strain: float, top_strain: float | None = None) -> float:
        """The stress in a zone whose top is at `top_strain`, by default the limit."""
        top = self.strain_limit if top_strain is None else top_strain
        return self.strength if strain > (1 - self.depth_ratio) * top else 0.0

    def integrals(self, strain: float, top_strain: float, /) -> tuple[float, float]:
        start = (1 - self.depth_ratio) * top_strain
        area = self.strength * (strain - start) if strain > start else 0.0
        return area, area * (strain + start) / 2


@dataclass(frozen=True)
class _Curve:
    strength: float
    peak_strain: float
    strain_limit: float

    def __post_init__(self) -> None:
        positive(**vars(self))

    def _scaled(self, area: float, moment: float) -> tuple[float, float]:
        """From integrals of σ/strength over ε/peak_strain to those of σ over ε."""
        unit = self.strength * self.peak_strain
        return area * unit, moment * unit * self.peak_strain


@dataclass(frozen=True)
class ParabolaRectangle(_Curve):
    """σ = f (1 − (1 − ε/ε_peak)ⁿ), then flat (EN 1992-1-1). The exponent is under 2 above C50/60."""

    exponent: float = 2
    softens = False

    def stress(self, strain: float) -> float:
        r = min(max(strain / self.peak_strain, 0.0), 1.0)
        return self.strength * (1 - (1 - r) ** self.exponent)

    @property
    def pieces(self) -> tuple[tuple[float, int], ...]:
        return (self.peak_strain, 2 if self.exponent == 2 else 12), (inf, 0)

    def stresses(self, strains: Floats) -> Floats:
        return self.strength * (1 - (1 - (strains / self.peak_strain).clip(0, 1)) ** self.exponent)

    def integrals(self, strain: float, top_strain: float, /) -> tuple[float, float]:
        r, n = strain / self.peak_strain, self.exponent
        if r < 0.05:  # the closed form cancels here, so sum its binomial series
            area = moment = 0.0
            term = n * r * r
            for k in range(1, 13):
                area += term / (k + 1)
                moment += term * r / (k + 2)
                term *= r * (k - n) / (k + 1)
            return self._scaled(area, moment)
        rest = (1 - r) ** (n + 1) if r < 1 else 0.0
        first = (1 - rest) / (n + 1)
        return self._scaled(r - first, r * r / 2 - first + (1 - rest * (1 - r)) / (n + 2))


@dataclass(frozen=True)
class Bilinear(_Curve):
    """Straight to (`peak_strain`, `strength`), then flat."""

    softens = False

    def stress(self, strain: float) -> float:
        return self.strength * min(max(strain / self.peak_strain, 0.0), 1.0)

    @property
    def pieces(self) -> tuple[tuple[float, int], ...]:
        return (self.peak_strain, 1), (inf, 0)

    def stresses(self, strains: Floats) -> Floats:
        return self.strength * (strains / self.peak_strain).clip(0, 1)

    def integrals(self, strain: float, top_strain: float, /) -> tuple[float, float]:
        r = strain / self.peak_strain
        return self._scaled(r * r / 2, r**3 / 3) if r < 1 else self._scaled(r - 1 / 2, r * r / 2 - 1 / 6)


@dataclass(frozen=True)
class Parabola(_Curve):
    """Hognestad's σ = f (2r − r²), r = ε/ε_peak, as in ACI 440.2R. It falls to zero at r = 2 and stays."""

    softens = True

    def stress(self, strain: float) -> float:
        r = min(max(strain / self.peak_strain, 0.0), 2.0)
        return self.strength * r * (2 - r)

    def integrals(self, strain: float, top_strain: float, /) -> tuple[float, float]:
        r = min(strain / self.peak_strain, 2.0)
        return self._scaled(r * r * (1 - r / 3), r**3 * (2 / 3 - r / 4))


@dataclass(frozen=True)
class Popovics(_Curve):
    """σ = f n r / (n − 1 + r^(n k)), r = ε/ε_peak, n = `exponent`; k is 1 up to the peak, then `decay`."""

    exponent: float
    decay: float = 1.0
    softens = True

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.exponent <= 1 or self.decay < 1:
            raise ValueError("exponent must be over 1, and decay at least 1")

    @classmethod
    def collins_mitchell(cls, f_c: float, modulus: float, strain_limit: float, factor: float = 1.0) -> "Popovics":
        """The curve of a cylinder strength `f_c` in MPa, after Thorenfeldt and Collins and Mitchell.

        `modulus` is the initial slope. `factor` scales the stresses and leaves the shape alone.
        """
        n = 0.8 + f_c / 17
        if not n > 1:
            raise ValueError(f"the curve needs f_c over 3.4 MPa, not {f_c}")
        positive(modulus=modulus)
        return cls(factor * f_c, f_c / modulus * n / (n - 1), strain_limit, n, max(0.67 + f_c / 62, 1.0))

    def stress(self, strain: float) -> float:
        r, n = max(strain / self.peak_strain, 0.0), self.exponent
        return self.strength * n * r / (n - 1 + r ** (n if r <= 1 else n * self.decay))

    def integrals(self, strain: float, top_strain: float, /) -> tuple[float, float]:
        end, n = strain / self.peak_strain, self.exponent
        if end <= 1:
            return self._scaled(*self._rising(end))
        area, moment = self._to_peak
        span, power = log(end), n * self.decay
        for point, weight in gauss(16):  # in log r, where the tail is smooth
            r = exp(span * point)
            part = weight * span * n * r * r / (n - 1 + r**power)
            area += part
            moment += part * r
        return self._scaled(area, moment)

    def _rising(self, end: float) -> tuple[float, float]:
        n = self.exponent
        area = moment = 0.0
        for point, weight in gauss(16):
            r = end * point
            part = weight * r / (n - 1 + r**n)
            area += part
            moment += part * r
        return area * n * end, moment * n * end

    @cached_property
    def _to_peak(self) -> tuple[float, float]:
        return self._rising(1.0)
