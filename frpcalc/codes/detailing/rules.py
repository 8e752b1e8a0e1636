"""What a code demands of detailing, as data. A rule that an edition does not give is a physical floor."""

from collections.abc import Callable
from dataclasses import dataclass

from frpcalc.codes.common.editions import declared
from frpcalc.codes.common.section import BarSection
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.formula import Reference, formula, inch_pound_form, source_of
from frpcalc.sheet.provenance import Edition, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, Length, Value, mm


def floor(title: str) -> Provision:
    """A limit of frpcalc's own, as lax as the laxest of the codes that give one."""
    return Provision(title=title, document="Physical floor")


FLOORS = {
    "detail-cover": floor("Cover of one bar diameter and 10 mm"),
    "detail-clear": floor("Clear spacing of one bar diameter and 20 mm"),
    "detail-beam-spacing": floor("Bars of a beam within 3 h and 450 mm of each other"),
    "detail-count": floor("Two bars or more in a beam over 150 mm wide"),
    "detail-skin": floor("Skin bars in a beam 1 m deep or more"),
    "detail-skin-spacing": floor("Skin bars within 300 mm of each other"),
    "detail-legs": floor("Stirrup legs within 2 d and 600 mm of each other"),
    "detail-lateral": floor("Lateral restraints within 50 widths of each other"),
}


class Limit:
    """A formula with its arguments, or a length from a table. Its `value` is known before it is printed.

    A formula that has constants by system needs `inch_pound`, as its sheet has it.
    """

    def __init__(
        self, source: Callable[..., float] | float, *args: float, note: str = "", inch_pound: bool = False
    ) -> None:
        source = inch_pound_form(source) if inch_pound and callable(source) else source
        self.source, self.args, self.note = source, args, note
        self.value = float(source(*args) if callable(source) else source)

    def show(self, sheet: Sheet, name: str, label: str, ref: Reference) -> Value:
        if not callable(self.source):
            return sheet.state(name, self.value, LENGTH, label, ref, self.note)
        if self.note:
            sheet.note(self.note)
        (own,) = source_of(self.source).results
        return sheet.show(self.source, *self.args, ref=ref, names={own: name}, label=label)


@dataclass(frozen=True)
class Place:
    """Where a bar lies. `row` counts from its own face, and `top` is as cast. `inches` marks a member of US sizes.

    `inch_pound` says that the constants are those of the inch-pound edition.
    """

    exposure: str = "interior"
    strip: bool = False
    top: bool = False
    row: int = 1
    inches: bool = False
    inch_pound: bool = False


def in_inches(bars: Bars | None) -> bool:
    return bool(bars and bars.size.startswith("#"))


@formula()
def least_cover(d_b: Length) -> Length:
    c_min = max(d_b, 10 * mm)  # Least cover
    return c_min


@formula()
def least_gap(d_b: Length) -> Length:
    s_clear_min = max(d_b, 20 * mm)  # Least clear spacing
    return s_clear_min


@formula()
def widest_spacing(h: Length) -> Length:
    s_max = min(3 * h, 450 * mm)  # Largest spacing
    return s_max


@formula()
def widest_legs(d: Length) -> Length:
    s_t_max = min(2 * d, 600 * mm)  # Largest spacing of the legs
    return s_t_max


@formula()
def fifty_widths(b: Length) -> Length:
    l_r_max = 50 * b  # Largest distance between restraints
    return l_r_max


SectionRule = Callable[[Sheet, BarSection], Limit]


@dataclass(frozen=True, kw_only=True)
class Rules:
    """Each rule is cited as the provision `detail-...` of the edition, so one that replaces a floor replaces both.

    `cover` and `clear` take a bar's diameter. `unskinned` is the greatest depth of a beam with no skin bars, and
    `skin` their largest spacing, or None where it has left an item open. `flange` is None where the inputs set no
    limit. `lateral` takes the width in compression. With `second_order`, a beam beyond that limit is outside the
    method, and breaks no rule.
    """

    cover: Callable[[Value, Place], Limit] = lambda d_b, _: Limit(least_cover, d_b)
    clear: Callable[[Value, Place], Limit] = lambda d_b, _: Limit(least_gap, d_b)
    strip_spacing: SectionRule = lambda _, section: Limit(widest_spacing, section.h)
    beam_spacing: SectionRule = lambda _, section: Limit(widest_spacing, section.h)
    unskinned: Callable[[Place], Limit] = lambda _: Limit(999.0, note="Under 1 m")
    skin: Callable[[Sheet, BarSection], Limit | None] = lambda *_: Limit(300.0)
    legs: SectionRule = lambda _, section: Limit(widest_legs, section.d)
    flange: Callable[[Sheet, BarSection], Limit | None] = lambda *_: None
    lateral: Callable[[Sheet, BarSection, Value], Limit] = lambda _, __, width: Limit(fifty_widths, width)
    second_order: bool = False


PHYSICAL = Rules()


def rules_of(edition: Edition) -> Rules:
    """An edition's rules, or the floors alone."""
    return declared(edition, "detailing", "RULES", PHYSICAL)
