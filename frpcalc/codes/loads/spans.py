"""The loads on each span of a continuous member."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from frpcalc.codes.common.outline import outline_of
from frpcalc.codes.loads.weights import assume_gravity, line_loads, loaded_width, unit_weight
from frpcalc.sheet.inputs import Given
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LINE_LOAD, PRESSURE, SPAN, Kind, Value
from frpcalc.vocabulary.topics.loads import PartLoad
from frpcalc.vocabulary.topics.spans import Layout

if TYPE_CHECKING:  # it brings numpy, which a simple span does without
    from frpcalc.mechanics.continuous import SpanLoad

# What a span may have of its own, that changes its line loads.
_OF_A_SPAN = (
    "b", "h", "b_flange", "h_flange", "b_flange_tension", "h_flange_tension", "w_dead", "w_live", "q_dead", "q_live",
    "tributary_width",
)  # fmt: skip
_NEAR = 1e-6  # mm


class Factors(NamedTuple):
    """One combination."""

    own: float
    dead: float
    live: float

    def __str__(self) -> str:
        own = f"{self.own:g} self-weight + " if self.own != self.dead else ""
        return f"{own}{self.dead:g} D" + (f" + {self.live:g} L" if self.live else "")


@dataclass(frozen=True)
class SpanLoads:
    """Unfactored. The first strip of each load is its line load over the whole span."""

    given: Given
    inertia: float
    own: "SpanLoad"
    added: "SpanLoad"
    live: "SpanLoad"


def span_loads(sheet: Sheet, layout: Layout, usual_weight: float) -> list[SpanLoads]:
    """Work the line loads of each span, once for spans that are alike, and list the other loads."""
    from frpcalc.mechanics.continuous import SpanLoad, Strip

    assume_gravity(sheet)
    weight, at = unit_weight(sheet, usual_weight), sheet.given.at or {}
    views = [sheet.varied(at.get(name, {}), f"_{n}") for n, name in enumerate(layout.spans, 1)]
    alike: dict[tuple[object, ...], list[int]] = {}
    for number, view in enumerate(views):
        alike.setdefault(tuple(getattr(view.given, name) for name in _OF_A_SPAN), []).append(number)
    lines: dict[int, tuple[Value, Value, Value, Value]] = {}
    for numbers in alike.values():
        if len(alike) > 1:
            sheet.note(f"Span{'s' * (len(numbers) > 1)} {', '.join(str(n + 1) for n in numbers)}.")
        worked = line_loads(views[numbers[0]], weight, f"_{numbers[0] + 1}" if len(alike) > 1 else "")
        lines |= dict.fromkeys(numbers, worked)

    found = []
    others: list[dict[str, SpanLoad]] = [{"dead": SpanLoad(), "live": SpanLoad()} for _ in views]
    for number, part, load in _other_loads(sheet, layout, views, at):
        others[number][part] += load
    for number, (length, view) in enumerate(zip(layout.lengths, views, strict=True)):
        own, added, _, live = (SpanLoad((Strip(0, length, w, w),)) for w in lines[number])
        inertia = outline_of(view).shape.inertia
        found.append(SpanLoads(view.given, inertia, own, added + others[number]["dead"], live + others[number]["live"]))
    _require_stated(sheet, layout, views, others)
    _list_others(sheet, others)
    return found


def _require_stated(sheet: Sheet, layout: Layout, views: list[Sheet], others: list[dict[str, "SpanLoad"]]) -> None:
    """Refuse a span with no dead or no live load stated, which is more often a slip than a fact."""
    listed = [*(sheet.given.point_loads or ()), *(sheet.given.part_loads or ())]
    for part in ("dead", "live"):
        for name, view, other in zip(layout.spans, views, others, strict=True):
            stated = any(getattr(view.given, f"{kind}_{part}") is not None for kind in "wq") or other[part]
            if not stated and not any(getattr(load, part) is not None for load in listed):
                cause = f"no {part} load is stated" + (f" for {name}" if len(views) > 1 else "")
                sheet.refuse(f"w_{part}", cause, f"give w_{part}: 0 kN/m if there is none")


def _other_loads(
    sheet: Sheet, layout: Layout, views: list[Sheet], at: Mapping[str, Collection[str]]
) -> Iterator[tuple[int, str, "SpanLoad"]]:
    """Point and part-span loads, cut at the supports. A span's own are measured from its left end."""
    from frpcalc.mechanics.continuous import SpanLoad

    starts = [layout.start(number) for number in range(len(views) + 1)]
    sources = [(view.given, at.get(layout.spans[n], ()), starts[n], starts[n + 1]) for n, view in enumerate(views)]
    for given, own, origin, limit in [(sheet.given, ("point_loads", "part_loads"), 0.0, starts[-1]), *sources]:
        for point in given.point_loads or () if "point_loads" in own else ():
            if (x := origin + point.position) > limit + _NEAR:
                sheet.refuse("point_loads", "a load lies beyond the end", "check its position and the spans")
            number = next(n for n in range(len(views)) if x <= starts[n + 1] + _NEAR and starts[n] >= origin)
            place = min(x - starts[number], layout.lengths[number])
            for part in ("dead", "live"):
                yield number, part, SpanLoad(points=((place, force),) if (force := getattr(point, part)) else ())
        for load in given.part_loads or () if "part_loads" in own else ():
            start, end = origin + (load.start or 0), limit if load.end is None else origin + load.end
            if end > limit + _NEAR or start >= limit:
                sheet.refuse("part_loads", "a load lies beyond the end", "check from, to and the spans")
            yield from _cut_at_supports(load, start, end, starts, views)


def _cut_at_supports(
    load: PartLoad, start: float, end: float, starts: list[float], views: list[Sheet]
) -> Iterator[tuple[int, str, "SpanLoad"]]:
    """Yield the dead and the live part of a part-span load on each span that it covers."""
    from frpcalc.mechanics.continuous import SpanLoad, Strip

    for number, part in product(range(len(views)), ("dead", "live")):
        a, b = max(start, starts[number]), min(end, starts[number + 1])
        if (sizes := getattr(load, part)) and b - a > _NEAR:
            whole = Strip(start, end, *sizes)
            width = loaded_width(views[number]) if sizes[0].kind is PRESSURE else 1
            cut = Strip(a - starts[number], b - starts[number], whole.at(a), whole.at(b))
            yield number, part, SpanLoad((cut,)) * width


def _list_others(sheet: Sheet, others: list[dict[str, "SpanLoad"]]) -> None:
    def texts(numbers: tuple[float, ...], kind: Kind) -> str:
        return " to ".join(dict.fromkeys(sheet.text(number, kind) for number in numbers))

    rows: list[list[str | Value]] = []
    for number, parts in enumerate(others, 1):
        for part, load in parts.items():
            found = [(texts((s.start, s.end), SPAN), texts((s.first, s.last), LINE_LOAD)) for s in load.strips]
            found += [(sheet.text(x, SPAN), sheet.text(force, FORCE)) for x, force in load.points]
            rows += [[str(number), part.capitalize(), *row] for row in found]
    if rows:
        caption = "Part-span and point loads, unfactored. An area load is given times the width that it acts on"
        sheet.table(["Span", "Load", "From the span's left end", "Size"], rows, caption)
