"""Columns for the tests of the solver."""

import random
from math import cos, pi, sin

import numpy as np

from frpcalc.mechanics.column import Bar, Column
from frpcalc.mechanics.concrete import Bilinear, ParabolaRectangle
from frpcalc.mechanics.region import Circle, Polygon
from frpcalc.mechanics.shape import Shape
from frpcalc.mechanics.surface import Surface


def arrays(*numbers):
    return [np.atleast_1d(np.asarray(number, float)) for number in numbers]


def rectangle(b, h, across, along, law, bar=(490, 50_000, 0.012), **options):
    xs, ys = np.linspace(60 - b / 2, b / 2 - 60, across), np.linspace(60 - h / 2, h / 2 - 60, along)
    bars = [Bar(x, y, *bar) for x in xs for y in ys if x in xs[[0, -1]] or y in ys[[0, -1]]]
    return Surface(Column(Polygon.of(Shape(b, h)), law, bars, **options), "double")


def circle(diameter, count, law, bar=(490, 50_000, 0.012), **options):
    radius, step = diameter / 2 - 60, 2 * pi / count
    bars = [Bar(radius * sin(n * step), radius * cos(n * step), *bar) for n in range(count)]
    return Surface(Column(Circle(diameter), law, bars, **options), "ring")


def random_column(seed):
    """A surface, and a load on it: an axial force and the direction of a moment."""
    chance = random.Random(seed)
    f = chance.uniform(15, 45)
    law = chance.choice([ParabolaRectangle(f, 0.002, 0.0035), Bilinear(f, 0.0015, 0.0035)])
    bar = chance.uniform(100, 700), chance.uniform(40_000, 140_000), chance.uniform(0.005, 0.016)
    if seed % 10 == 0:
        bar = bar[0], 200_000, 0.025, chance.uniform(300, 500)
    if seed % 3 == 0:
        surface = circle(chance.uniform(350, 900), chance.randint(4, 10), law, bar)
    else:
        sizes = chance.uniform(280, 700), chance.uniform(280, 900)
        surface = rectangle(*sizes, chance.randint(2, 3), chance.randint(2, 4), law, bar)
    tension, squash = surface.tips[0]
    P = chance.uniform(0.02, 0.9) * (tension if chance.random() < 0.4 else squash)
    return surface, P, chance.choice([0, pi / 2, *(chance.uniform(0, pi / 2) for _ in range(4))])
