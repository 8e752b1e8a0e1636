"""Self-weight, and the line loads that a member carries."""

from dataclasses import dataclass

from frpcalc.codes.common.bending import TOP_BARS
from frpcalc.codes.common.load_cases import Loads, loads_of, weighted_sum
from frpcalc.codes.common.outline import Outline, is_slab, outline_of
from frpcalc.codes.common.scope import check_proportions
from frpcalc.codes.loads.diagrams import load_diagram
from frpcalc.sheet.provenance import GEOMETRY
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LINE_LOAD, UNIT_WEIGHT, UnitWeight, Value, factor

KN_M3 = factor("kN/m**3", UNIT_WEIGHT.base)
PCF = factor("lbf/ft**3", UNIT_WEIGHT.base)


@dataclass(frozen=True)
class MemberLoads(Loads):
    """`own` and `added` are the two parts of the dead line load."""

    own: Value
    added: Value


def unit_weight(sheet: Sheet, usual_weight: UnitWeight) -> Value:
    """As given, or the usual one, which cites the provision `unit-weight`. A wall's weight does not bend it."""
    weight: Value | None = sheet.given.unit_weight
    if sheet.given.member_type == "wall":
        sheet.assume("A wall's own weight acts along it, and is left out.")
        return sheet.state("unit_weight", 0, UNIT_WEIGHT, "Unit weight", note="The wall's weight does not bend it")
    if weight is None:
        return sheet.state("unit_weight", usual_weight, UNIT_WEIGHT, "Unit weight", "unit-weight", "The usual value")
    if weight == 0:
        sheet.warn("No self-weight is added. The dead load must include it.", "That is because unit_weight is zero.")
    return weight


def line_loads(sheet: Sheet, weight: Value, mark: str = "") -> tuple[Value, Value, Value, Value]:
    """Work the self-weight, the added dead load, and the whole dead and live loads. `mark` ends their names."""
    given, outline = sheet.given, outline_of(sheet)
    own = sheet.work(f"w_self{mark}", "{0} * {1}", [weight, _area(sheet, outline, mark)], LINE_LOAD, "Self-weight")
    if given.tributary_width and (given.q_dead is not None or given.q_live is not None):
        sheet.note("Self-weight is that of the section alone. Any slab beyond it must be in the dead load.")
    added = _line(sheet, f"w_added{mark}", given.w_dead, given.q_dead, "Added dead load")
    dead = sheet.total(f"w_dead_total{mark}", [own, added], "Whole dead line load")
    return own, added, dead, _line(sheet, f"w_live_total{mark}", given.w_live, given.q_live, "Whole live line load")


def assume_gravity(sheet: Sheet) -> None:
    sheet.assume("Only dead and live gravity loads are combined: no snow, wind, earthquake or restraint.")
    sheet.assume("Live load is not reduced for the area that it acts on, and point loads do not move.")


def member_loads(sheet: Sheet, usual_weight: UnitWeight) -> MemberLoads:
    """Work and draw the unfactored loads of a simple span or a cantilever."""
    _check_scope(sheet)
    own, added, dead, live = line_loads(sheet, unit_weight(sheet, usual_weight))
    loads = loads_of(sheet, dead, live)
    if not loads.dead.beam.reaction:
        sheet.refuse("w_dead", "there is no dead load, not even self-weight", "give one, or leave unit_weight out")
    sheet.figure(lambda: load_diagram(loads, sheet.system), "Unfactored loads. The dead line load includes self-weight")
    return MemberLoads(loads.dead, loads.live, own, added)


def _check_scope(sheet: Sheet) -> None:
    given = sheet.given
    if given.support == "other":
        cause = "actions cannot be worked from loads until the supports are known"
        sheet.refuse("support", cause, "give spans and ends, or actions from your own analysis and no loads")
    for part in ("dead", "live"):
        stated = [getattr(given, f"w_{part}"), getattr(given, f"q_{part}")]
        if all(load is None for load in [*stated, *(getattr(point, part) for point in given.point_loads or ())]):
            sheet.refuse(f"w_{part}", f"no {part} load is stated", f"give w_{part}: 0 kN/m if there is none")
    assume_gravity(sheet)
    if given.support == "cantilever":
        sheet.note(TOP_BARS)
    check_proportions(sheet)


def _area(sheet: Sheet, outline: Outline, mark: str) -> Value:
    values, expression = [outline.b, outline.h], "{0} * {1}"
    for width, depth in ((outline.b_flange, outline.h_flange), (outline.b_flange_tension, outline.h_flange_tension)):
        if width and depth:
            expression += f" + ({{{len(values)}}} - {{0}}) * {{{len(values) + 1}}}"
            values += [width, depth]
    return sheet.work(f"A_g{mark}", expression, values, AREA, "Gross area", GEOMETRY)


def _line(sheet: Sheet, name: str, line: Value | None, area: Value | None, label: str) -> Value:
    """Work a line load from its two inputs."""
    if area:
        values = [area, loaded_width(sheet), *([line] if line else [])]
        return sheet.work(name, "{0} * {1}" + (" + {2}" if line else ""), values, LINE_LOAD, label)
    return weighted_sum(sheet, name, [(None, line)], label) if line else sheet.state(name, 0.0, LINE_LOAD, label)


def loaded_width(sheet: Sheet) -> Value:
    given, outline = sheet.given, outline_of(sheet)
    if not (is_slab(sheet) and outline.rectangular):
        sheet.need("tributary_width", why="an area load acts on a member that is not a slab strip")
    width = given.tributary_width or outline.b
    if width < outline.b * (1 - 1e-9):
        sheet.warn("The tributary width is less than the member's own width, so part of it carries no area load.")
    return width
