"""The cages and ties that may be tried for a column."""

from collections.abc import Iterator, Sequence
from math import pi, sin

from frpcalc.design.layout import USUAL_GAP, Values, minimum_gap
from frpcalc.design.options import Option, Stock, called, ordered
from frpcalc.parsing.bars import Bars

_MOST = 60  # bars
_FEWEST_IN_A_RING = 6
_MOST_LEGS = 8
_CLOSE_PITCH = {"SI": "50 mm", "US": "2 in"}


def _cores(values: Values, size: Bars, link: float) -> list[float]:
    """Between the centres of the bars: across a circle, or along b and h."""
    edge = max(values.get(name, 0.0) for name in ("cover", "cover_top", "cover_side")) + link + size.diameter / 2
    return [values[name] - 2 * edge for name in (("diameter",) if "diameter" in values else ("b", "h"))]


def _pitches(cores: list[float], count: int, faces: Sequence[str] | None) -> list[float]:
    if not faces:
        return [cores[0] * sin(pi / count)]
    return [core / (int(number) - 1) for core, number in zip(cores, faces, strict=True)]


def has_room(values: Values, cage: Option, link: float) -> bool:
    """Return whether a cage's bars keep their clear spacing within ties of some diameter."""
    assert cage.size and cage.count
    pitch = min(_pitches(_cores(values, cage.size, link), cage.count, cage.others.get("bars_per_face")))
    return pitch - cage.size.diameter >= minimum_gap(values, cage.size.diameter) * (1 - 1e-9)


def _cages(values: Values, size: Bars) -> Iterator[Option]:
    """A rectangle has an even number of bars, shared so that their widest spacing is least."""
    cores = _cores(values, size, 0.0)
    for count in range(_FEWEST_IN_A_RING, _MOST + 1) if len(cores) == 1 else range(4, _MOST + 1, 2):
        shares = [(str(n), str(count // 2 + 2 - n)) for n in range(count // 2, 1, -1)] if len(cores) > 1 else [None]
        faces = min(shares, key=lambda share: round(max(_pitches(cores, count, share)), 6))
        yield Option(called(count, size), count * size.area, size.size, size, count, (("bars_per_face", faces),))


def cages(stock: Stock) -> list[Option]:
    """Return the cages that have room in a column, lightest first."""
    found = (cage for size in stock.listed("bar_sizes").values() for cage in _cages(stock.values, size))
    return ordered(cage for cage in found if has_room(stock.values, cage, 0.0))


def ties(stock: Stock) -> list[Option]:
    """Return the ties, by their area for a length of column. A rectangle's have as many legs each way."""
    values = stock.values
    round_ = "diameter" in values
    legs = [2] if round_ else list(stock.listed("stirrup_legs", list(map(str, range(2, _MOST_LEGS + 1)))).values())
    sizes = stock.listed("stirrup_sizes")
    spacings = stock.listed("stirrup_spacings", first=[_CLOSE_PITCH[stock.system]] * bool(values.get("spiral")))
    return ordered(
        Option(f"{size.size if round_ else called(int(n), size)} @ {typed}", n * size.area / s, size.size, size, int(n))
        for n in legs
        for size in sizes.values()
        for typed, s in spacings.items()
        if s - size.diameter >= USUAL_GAP
    )
