"""Seeded sections for the solver's tests and benchmarks."""

import random

from frpcalc.mechanics.concrete import Bilinear, ParabolaRectangle
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.shape import Shape


def eurocode(f_ck):
    """The design law of EN 1992-1-1:2004, Table 3.1."""
    if f_ck <= 50:
        return ParabolaRectangle(f_ck / 1.5, 0.002, 0.0035)
    high = ((90 - f_ck) / 100) ** 4
    peak, limit = 2 + 0.085 * (f_ck - 50) ** 0.53, 2.6 + 35 * high
    return ParabolaRectangle(f_ck / 1.5, peak / 1000, limit / 1000, 1.4 + 23.4 * high)


def random_shape(rng):
    b, h = rng.uniform(150, 500), rng.uniform(300, 1000)
    flanges = [(b * rng.uniform(1.2, 4), h * rng.uniform(0.06, 0.25)) for _ in range(rng.randrange(3))]
    return Shape(b, h, *(size for flange in flanges for size in flange))


def random_layers(rng, shape):
    """One to three layers of FRP bars, at times with top bars; or steel with a bonded laminate."""
    h, modulus = shape.h, rng.uniform(40e3, 160e3)
    area = shape.b * h * 10 ** rng.uniform(-3, -1.3)
    if rng.random() < 0.2:
        return [
            Layer(area, h - 50, 200e3, yield_stress=435),
            Layer(area / 4, 45, 200e3, yield_stress=435),
            Layer(area / 8, h + 1, modulus, rng.uniform(0.004, 0.01), None, rng.uniform(0, 0.001), 0.85),
        ]
    count, limit = rng.randint(1, 3), rng.uniform(0.006, 0.018)
    layers = [Layer(area / count, h - 45 * (row + 1), modulus, limit) for row in range(count)]
    return [*layers, Layer(area / 4, 40, modulus, limit)] if rng.random() < 0.3 else layers


def random_section(seed):
    """(shape, concrete, layers), as `ultimate` takes them."""
    rng = random.Random(seed)
    shape, strength = random_shape(rng), rng.uniform(11, 33)
    concrete = rng.choice(
        [
            eurocode(rng.uniform(20, 50)),
            eurocode(rng.uniform(20, 50)),
            eurocode(rng.choice([55, 60, 70, 80, 90])),
            Bilinear(strength, 0.0015, 0.0035),
        ]
    )
    return shape, concrete, random_layers(rng, shape)
