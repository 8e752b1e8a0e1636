"""Roots and minima of many functions at once, each inside its own bracket."""

from collections.abc import Callable

import numpy as np

from frpcalc.typed import Floats, Integers

# Takes a value for each of some of the functions, and their numbers.
Functions = Callable[[Floats, Integers], Floats]

_SETTLED = 1e-11
_GOLDEN = (5**0.5 - 1) / 2


def roots(f: Functions, low: Floats, high: Floats, f_low: Floats, f_high: Floats) -> Floats:
    """Where each rising function crosses zero, by Chandrupatla's method; the nearer end, if it does not.

    Both the functions and their arguments should be about 1 in size.
    """
    found: Floats = np.where(f_low >= -_SETTLED, low, high)
    rows: Integers = np.flatnonzero((f_low < -_SETTLED) & (f_high > _SETTLED))
    a, b, fa, fb = (values[rows] for values in (low, high, f_low, f_high))
    step = (fa / (fa - fb)).clip(0.05, 0.95)
    for _ in range(200):
        if not len(rows):
            return found
        x = a + step * (b - a)
        fx = f(x, rows)
        same = (fx > 0) == (fa > 0)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, fx
        found[rows] = a
        left = ~((abs(fa) <= _SETTLED) | (abs(b - a) <= 1e-13))
        rows, a, b, c, fa, fb, fc = (values[left] for values in (rows, a, b, c, fa, fb, fc))
        with np.errstate(all="ignore"):
            place, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
            fitted = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            smooth = (rise**2 < place) & ((1 - rise) ** 2 < 1 - place)
        margin = 4e-14 / abs(b - a)
        step = np.where(smooth, fitted, 0.5).clip(margin, 1 - margin)
    raise ArithmeticError("the search for equilibrium did not settle")


def minima(f: Callable[[Floats], Floats], count: int, high: float, samples: int, steps: int) -> Floats:
    """Where each of `count` functions is least from 0 to `high`: among samples, and then by golden section."""
    grid = np.linspace(0, high, samples)
    sampled = np.array([f(np.full(count, x)) for x in grid])
    best, least = grid[sampled.argmin(0)], sampled.min(0)
    low, top = np.maximum(best - grid[1], 0), np.minimum(best + grid[1], high)
    for _ in range(steps):
        x = best + (1 - _GOLDEN) * np.where(top - best > best - low, top - best, low - best)
        fx = f(x)
        better = fx < least
        best, least, other = np.where(better, x, best), np.minimum(fx, least), np.where(better, best, x)
        low, top = np.where(other < best, other, low), np.where(other > best, other, top)
    return best
