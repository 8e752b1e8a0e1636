"""What the checks of a column's detailing, shear and service share: its rows of forces, and its ties."""

from dataclasses import dataclass
from typing import NamedTuple

from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.outline import Outline
from frpcalc.codes.common.section import BarLayer, BarSection
from frpcalc.parsing.bars import Bars
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, SPAN, Value

_BY_NAME = ("P_u", "M_u", "M_u_minor", "M_u_other", "M_at_shear", "V_u", "M_service", "M_sustained")


class Row(NamedTuple):
    """`M` and `V` are for the two axes. `bound` marks an axial force that only bounds the real one."""

    case: str | None
    x: float | None
    P: float
    M: tuple[float, float]
    V: tuple[float, float] = (0.0, 0.0)
    has_moment: bool = True
    bound: bool = False


def rows_of(sheet: Sheet, state: str) -> list[Row]:
    """The rows of one state. Without `actions`, those that the named forces make."""
    given = sheet.given
    if given.actions:
        for name in _BY_NAME:
            if getattr(given, name) is not None:
                sheet.refuse(name, "actions are given too", "give it as a row of actions")
        return [
            Row(
                row["case"], row.get("x"), row.get("P", 0.0), (row.get("M", 0.0), row.get("M_minor", 0.0)),
                (row.get("V", 0.0), row.get("V_minor", 0.0)), "M" in row or "M_minor" in row,
            )
            for row in given.actions
            if row["state"] == state
        ]  # fmt: skip
    minor = given.M_u_minor or 0.0
    if state != "strength":
        if (M := getattr(given, f"M_{state}")) is None:
            return []
        sheet.need("P_u", why="it bounds the axial force in service")
        return [Row(None, None, P, (M, minor), bound=bool(given.P_u or minor)) for P in (0.0, given.P_u)]
    if given.P_u is None:
        return []
    moments = [given.M_u, given.M_u_other] if given.M_at_shear is None else [given.M_at_shear]
    sizes = [abs(M) for M in moments if M is not None]
    return [Row(None, None, given.P_u, (max(sizes, default=0.0), minor), (given.V_u or 0.0, 0.0), bool(sizes))]


def name_row(sheet: Sheet, row: Row, lead: str = "The governing case") -> None:
    """Say which row is worked, where the rows have names."""
    if row.case:
        sheet.say(f"{lead} is {row.case}{'' if row.x is None else f', at {sheet.text(row.x, SPAN)}'}.")


@dataclass(frozen=True)
class Ties:
    """`legs` lie along h and along b. `counted` says that their number was given."""

    bars: Bars
    diameter: Value
    spacing: Value
    legs: tuple[int, int]
    counted: bool


def ties_of(sheet: Sheet, cage: Cage) -> Ties | None:
    """A closed tie has two legs each way, and a further leg needs a bar to hold. Stirrups have theirs along h."""
    if not (bars := cage.ties or sheet.given.stirrups):
        return None
    count = 2 if cage.layout == "ring" else max(bars.count or 2, 2)
    across, along = cage.per_face or (count, 2)
    legs = min(count, across), min(count if cage.ties else 2, along)
    sizes = Value(bars.diameter, "d_b_t", LENGTH), Value(bars.spacing or 0, "s_t", LENGTH)
    return Ties(bars, *sizes, legs, bool(cage.ties and bars.count))


def as_stirrups(sheet: Sheet, ties: Ties | None, legs: int = 2) -> Sheet:
    """The sheet for a beam's rule that reads the stirrups."""
    return sheet.varied({"stirrups": f"{legs} x {ties.bars.size} @ {float(ties.spacing)!r} mm"}) if ties else sheet


def as_section(cage: Cage) -> BarSection:
    """The cage for a beam's rule that reads the sizes and depths of the bars. Any of them may be in tension."""
    layers = cage.layers
    if cage.bars and cage.edge:
        depth, size = Value(cage.h - cage.edge, "d", LENGTH), Value(cage.bars.diameter, "d_b", LENGTH)
        layers = (BarLayer(cage.A_f, depth, cage.bars, size),)
    return BarSection(Outline(cage.b, cage.h), layers, layers, cage.A_f, layers[0].depth, cage.link, False)
