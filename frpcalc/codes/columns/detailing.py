"""The detailing of a column: the area, number and spacing of its bars, their cover, and the ties."""

from collections.abc import Callable
from dataclasses import dataclass
from math import ceil, pi, sin

from frpcalc.codes.columns.parts import Ties, as_section, rows_of, ties_of
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.detailing import cover
from frpcalc.codes.detailing.bars import clear_distance
from frpcalc.codes.detailing.rules import Limit, floor
from frpcalc.sheet.constants import inch
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, FORCE, LENGTH, NUMBER, Area, Length, Number, Value, mm

COLUMN_FLOORS = {"column-spacing": floor("Bars of a column within 500 mm of each other")}
_NEAR = 150.0  # mm, from a bar that is not held to one that is


def alternate_bars(pitch: float, d_b: float, count: int, side: float) -> int:
    """Every other bar is held, and every bar where they are over 150 mm apart in the clear."""
    return int(pitch - d_b <= _NEAR + 1e-6)


@dataclass(frozen=True, kw_only=True)
class ColumnRules:
    """Each rule is cited as the edition's provision `column-...`. `clear` and `tie_size` take the bars' diameter.

    `free` is how many bars may lie between two that ties hold, on a side with that pitch and count of bars.
    `tied_force` works the greatest axial force with no credit for a spiral, in a code that gives such credit.
    `inch_pound` gives the rules of a code's inch-pound edition.
    """

    least_area: Callable[[Sheet, Cage], Value]
    clear: Callable[[Value], Limit]
    tie_size: Callable[[Value], Limit]
    tie_spacing: Callable[[Cage, Value, Ties], Limit]
    free: Callable[[float, float, int, float], int] = alternate_bars
    widest: float = 500.0
    least_bar: Callable[[Sheet, Value], None] = lambda *_: None
    spiral_pitch: Callable[[Cage, Ties], Limit] | None = None
    tied_force: Callable[[Sheet, Cage], Value] | None = None
    inch_pound: Callable[[], "ColumnRules"] | None = None

    def on(self, sheet: Sheet) -> "ColumnRules":
        """With the sheet's constants."""
        return self.inch_pound() if self.inch_pound and sheet.inch_pound else self


@formula("column-area")
def share_of_gross(rho: Number, A_g: Area) -> Area:
    A = rho * A_g
    return A


@formula(GEOMETRY)
def pitch_on_face(side: Length, d_c: Length, n: Number) -> Length:
    s = (side - 2 * d_c) / (n - 1)
    return s


@formula(GEOMETRY)
def pitch_on_ring(diameter: Length, d_c: Length, n: Number) -> Length:
    s = (diameter - 2 * d_c) * sin(pi / n)  # Spacing of the bars, along the chord
    return s


@formula("column-ties")
def quarter_of_bar(d_b: Length) -> Length:
    d_t_min = max(d_b / 4, 6 * mm)  # Least diameter of the ties
    return d_t_min


def area_by_ratio(sheet: Sheet, cage: Cage, ratio: Value | None = None) -> Value:
    """Work the least area, for a code that gives it as a share of the section."""
    ratio = sheet.factor("rho_col_min") if ratio is None else ratio
    return sheet.show(share_of_gross, ratio, cage.A_g, names={"A": "A_f_min"}, label="Least area of bars")


def greatest_compression(sheet: Sheet) -> Value | None:
    """None where no design force is known."""
    if not (rows := rows_of(sheet, "strength")):
        return None
    return sheet.state("P_u_max", max(0.0, *(row.P for row in rows)), FORCE, "Greatest design compression")


def bar_pitches(sheet: Sheet, cage: Cage) -> list[Value]:
    """Work the spacing of a ring's bars, or of those along b and along h."""
    assert cage.edge is not None
    if not cage.per_face:
        return [sheet.show(pitch_on_ring, cage.h, cage.edge, Value(len(cage.placed), "n"))]
    return [
        sheet.show(pitch_on_face, side, cage.edge, Value(n, f"n_{name}"), index=name, label=f"Spacing along {name}")
        for side, n, name in zip((cage.b, cage.h), cage.per_face, "bh", strict=True)
    ]


def check_bars(sheet: Sheet, cage: Cage, rules: ColumnRules) -> None:
    """Require the area of the bars, and their number, size and spacing."""
    rules = rules.on(sheet)
    sheet.assume("A column's bars are checked away from laps. Rules for earthquakes are not checked.")
    sheet.require("Least area of bars", rules.least_area(sheet, cage), cage.A_f, "column-area")
    ratio = sheet.factor("rho_col_max")
    most = sheet.work("A_f_max", "{0} * {1}", [ratio, cage.A_g], AREA, "Greatest area of bars", "column-area-max")
    sheet.require("Greatest area of bars", cage.A_f, most, "column-area-max")
    if not cage.bars:
        why = "The bars' places across the width are unknown, so their number, spacing and restraint are not checked."
        sheet.leave_open("bar-layout", why, "Give the bars as column_bars.")
        return
    d_b, count = Value(cage.bars.diameter, "d_b", LENGTH), Value(cage.bars.count or 0, "n")
    fewest = 6 if cage.spiral and rules.spiral_pitch else 4
    least = sheet.state("n_min", fewest, NUMBER, "Least number of bars", "column-count")
    sheet.require("Number of bars", least, count, "column-count")
    rules.least_bar(sheet, d_b)
    pitches = bar_pitches(sheet, cage)
    sheet.assume("The aggregate is small enough to pass between the bars.")
    clear = sheet.show(clear_distance, min(pitches), d_b)
    needed = rules.clear(d_b).show(sheet, "s_clear_min", "Least clear spacing", "column-clear")
    sheet.require("Clear spacing", needed, clear, "column-clear")
    if sheet.given.clear_spacing:
        sheet.require("Stated clear spacing", sheet.given.clear_spacing, clear)
    widest = sheet.state("s_max", rules.widest, LENGTH, "Largest spacing", "column-spacing")
    sheet.require("Greatest spacing", max(pitches), widest, "column-spacing")


def check_cover(sheet: Sheet, cage: Cage) -> None:
    """Require the cover of the bars and of the ties, at the face that has least."""
    given = sheet.given
    if given.cover and given.cover_top and given.cover_top < given.cover:
        sheet = sheet.varied({"cover": f"{float(given.cover_top)!r} mm"}, "_top")
    cover.check_cover(sheet, as_section(cage))


def check_ties(sheet: Sheet, cage: Cage, rules: ColumnRules) -> Ties | None:
    """Require the size and spacing of the ties, and that they hold the bars. A spiral keeps these rules too."""
    rules = rules.on(sheet)
    if not (ties := ties_of(sheet, cage)):
        why = "The size and spacing of the ties are not known, so they are not checked."
        sheet.leave_open("ties", why, "Give ties, as 10 mm @ 200 mm.")
        return None
    sheet.assume("A column's ties are closed and anchored, and keep one spacing along its whole length.")
    if sizes := [layer.diameter for layer in as_section(cage).layers if layer.diameter]:
        least = rules.tie_size(max(sizes)).show(sheet, "d_t_min", "Least diameter of the ties", "column-ties")
        sheet.require("Size of ties", least, ties.diameter, "column-ties")
        limit = rules.tie_spacing(cage, min(sizes), ties)
        widest = limit.show(sheet, "s_t_max", "Largest spacing of the ties", "column-ties")
        sheet.require("Spacing of ties", ties.spacing, widest, "column-ties")
    _check_restraint(sheet, cage, rules, ties)
    if cage.spiral:
        _check_spiral(sheet, cage, rules, ties)
    return ties


def _check_restraint(sheet: Sheet, cage: Cage, rules: ColumnRules, ties: Ties) -> None:
    if not (cage.per_face and cage.bars):
        return
    for name, side, count, legs in zip("bh", (cage.b, cage.h), cage.per_face, ties.legs, strict=True):
        free = rules.free(sheet.values[f"s_{name}"], cage.bars.diameter, count, side)
        note = f"At most {free} between two that are held" if free else "Every bar"
        held = ceil((count - 1) / (free + 1)) + 1
        needed = sheet.state(f"n_held_{name}", held, NUMBER, f"Bars to be held along {name}", "column-restraint", note)
        if ties.counted or held <= legs:
            sheet.require(f"Bars held along {name}", needed, Value(legs, f"n_legs_{name}"), "column-restraint")
        else:
            why = "Some bars between the corners must be held by cross-ties, and none are known."
            sheet.leave_open("cross-ties", why, "Give ties with their legs each way, as 3x10 mm @ 200 mm.")


def _check_spiral(sheet: Sheet, cage: Cage, rules: ColumnRules, ties: Ties) -> None:
    if not (rules.spiral_pitch and rules.tied_force):
        sheet.note("The spiral earns no strength, and is judged as ties.")
        return
    pitch = rules.spiral_pitch(cage, ties).show(sheet, "s_sp_max", "Largest pitch", "column-spiral")
    sheet.require("Pitch of the spiral", ties.spacing, pitch, "column-spiral")
    gap = sheet.show(clear_distance, ties.spacing, ties.diameter, index="sp", label="Gap between turns")
    narrowest = 1 * inch if sheet.inch_pound else 25.0
    least = sheet.state("s_clear_sp_min", narrowest, LENGTH, "Least gap between turns", "column-spiral")
    sheet.require("Gap between turns", least, gap, "column-spiral")
    P = greatest_compression(sheet)
    if P is not None and (sheet.given.f_c or sheet.given.concrete) and P <= rules.tied_force(sheet, cage):
        sheet.note("The compression is within that of a tied column, so nothing rests on the spiral's confinement.")
        return
    why = "The axial strength may rest on the spiral's confinement, and the least volume of spiral is not checked."
    sheet.leave_open("spiral-ratio", why, "Check the ratio in your copy and waive the item, or leave spiral out.")
