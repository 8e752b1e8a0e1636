"""The reinforcement that may be tried for a member, lightest first."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil
from typing import Any

from frpcalc.design.layout import Values, arrange, from_top, outer_depth, room_for, upper_layers, written
from frpcalc.parsing.bars import Bars
from frpcalc.vocabulary import FIELDS

DEFAULTS = {
    "SI": {
        "bar_sizes": [f"{size} mm" for size in (10, 12, 16, 20, 25, 32)],
        "bar_spacings": [f"{spacing} mm" for spacing in range(75, 301, 25)],
        "stirrup_sizes": ["8 mm", "10 mm", "12 mm"],
        "stirrup_spacings": [f"{spacing} mm" for spacing in (*range(75, 301, 25), 350, 400)],
        "laminate_widths": ["50 mm"],
        "wrap_widths": ["150 mm"],
        "wrap_spacings": [f"{spacing} mm" for spacing in range(150, 401, 50)],
    },
    "US": {
        "bar_sizes": [f"#{number}" for number in range(3, 11)],
        "bar_spacings": [f"{spacing} in" for spacing in range(3, 13)],
        "stirrup_sizes": ["#3", "#4", "#5"],
        "stirrup_spacings": [f"{spacing} in" for spacing in (*range(3, 13), 14, 16)],
        "laminate_widths": ["2 in"],
        "wrap_widths": ["6 in"],
        "wrap_spacings": [f"{spacing} in" for spacing in range(6, 17, 2)],
    },
}
MOST_PLIES = 10
NO_SPACING = "Stirrups were not tried, since no spacing is within 0.75 of the depth."
MOST_BARS = 100  # in a layer: it bounds the search where a width has the wrong unit


@dataclass(frozen=True)
class Option:
    """One way to give an input. `quantity` orders options; of one `family`, only the lightest is reported."""

    text: str | None
    quantity: float
    family: str = ""
    size: Bars | None = None
    count: int | None = None
    more: tuple[tuple[str, object], ...] = ()

    @property
    def others(self) -> dict[str, Any]:
        """The inputs that go with it, as typed."""
        return {name: list(typed) if isinstance(typed, tuple) else typed for name, typed in self.more}

    def placed(self, values: Values, link: float, system: str, given: object = None, top: bool = False) -> object:
        """Return the bars as typed for a section, in the place of those `given`. None if it has no room for them."""
        assert self.size is not None
        if self.count is None:
            rows = [(self.text, written(outer_depth(values, self.size, link), system)[1])]
        else:
            rows = [(called(n, self.size), d) for n, d in arrange(values, self.size, self.count, link, system)]
        if not rows:
            return None
        layers = [{"bars": bars, "d": from_top(d, values["h"], system) if top else d} for bars, d in rows]
        layers += upper_layers(given, values["h"])
        return layers if len(layers) > 1 else self.text


NO_STIRRUPS = Option(None, 0.0)


class Stock:
    """The lists that a member's options are made from. `used` gains each list that is drawn on, as typed."""

    def __init__(self, values: Values, system: str, used: dict[str, list[str]] | None = None) -> None:
        self.values, self.system = values, system
        self.used = {} if used is None else used

    def at(self, values: Values) -> "Stock":
        """Return the stock of one of the member's sections."""
        return Stock(values, self.system, self.used)

    def listed(self, name: str, default: list[str] | None = None, first: Iterable[str] = ()) -> dict[str, Any]:
        """Return the member's list, or else the default with `first` before it."""
        listed: dict[str, Any] = self.values.get(name) or FIELDS[name].read(
            [*first, *(default or DEFAULTS[self.system][name])]
        )
        self.used[name] = list(dict.fromkeys([*self.used.get(name, ()), *listed]))
        return listed

    def bars(self) -> list[Option]:
        """Return the options for a beam's bars: two or more, up to what the widest part of the section could hold."""
        width, layers = self.values.get("b_flange_tension", self.values["b"]), int(self.values.get("most_layers", 2))
        return ordered(
            Option(called(count, size), count * size.area, size.size, size, count)
            for size in self.listed("bar_sizes").values()
            for count in range(2, layers * min(room_for(self.values, size, width, 0.0), MOST_BARS) + 1)
        )

    def slab_bars(self) -> list[Option]:
        """Return the options for a strip's bars: each size at each spacing."""
        sizes, spacings = self.listed("bar_sizes"), self.listed("bar_spacings")
        return ordered(
            Option(f"{size.size} @ {typed}", size.area * self.values["b"] / spacing, size.size, size)
            for size in sizes.values()
            for typed, spacing in spacings.items()
            if spacing > size.diameter
        )

    def stirrups(self, given: Bars | None) -> list[Option]:
        """Return the options for stirrups, by the area of their legs for a length of member.

        Not every code limits their spacing, so this does.
        Where no legs are listed, more legs come after every option with fewer.
        """
        cover = self.values.get("cover", 0.0)
        depth = self.values.get("d") or self.values["h"] - cover

        def within(spacing: float) -> int:
            return int(min(max(2 * ceil(((self.values["b"] - 2 * cover) / spacing + 1) / 2), 2), 50))

        counts = [min(given.count or 2, 50) if given else within(depth)]
        # The codes' limits across the width, on a d that may be a tenth less than this depth
        closer = (within(min(0.75 * 0.9 * depth, 600)), within(min(0.5 * 0.9 * depth, 300)))
        counts += [count for count in dict.fromkeys(closer) if count > counts[0]]
        sizes, spacings = self.listed("stirrup_sizes"), self.listed("stirrup_spacings")
        options = ordered(
            Option(f"{called(int(legs), size)} @ {typed}", legs * size.area / spacing, size.size, size, int(legs))
            for legs in self.listed("stirrup_legs", list(map(str, counts))).values()
            for size in sizes.values()
            for typed, spacing in spacings.items()
            if size.diameter < spacing <= 0.75 * depth * (1 + 1e-9)
        )
        listed = "stirrup_legs" in self.values
        return [NO_STIRRUPS, *(options if listed else sorted(options, key=lambda option: option.count or 0))]

    def skin_bars(self) -> list[Option]:
        """Return the options for skin bars: the smallest size, at each spacing."""
        size = min(self.listed("bar_sizes").values(), key=lambda size: size.diameter)
        return ordered(
            Option(f"{size.size} @ {typed}", size.area / spacing, size.size, size)
            for typed, spacing in self.listed("bar_spacings").items()
            if spacing > size.diameter
        )

    def plies(self) -> range:
        """Return the numbers of plies to try."""
        most = int(self.values.get("most_plies", MOST_PLIES))
        self.used["most_plies"] = [str(most)]
        return range(1, most + 1)


def called(count: int, size: Bars) -> str:
    """Return a count of bars as it is typed."""
    return f"{count} {size.size}" if size.tabulated else f"{count}x{size.size}"


def ordered(options: Iterable[Option]) -> list[Option]:
    """Sort options by quantity. Of equal ones the larger bar comes first, since there are fewer to fix."""
    return sorted(set(options), key=lambda o: (round(o.quantity, 6), -(o.size.area if o.size else 0), o.text))
