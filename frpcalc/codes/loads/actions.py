"""Reactions, the greatest moment and shear of each load case, and their envelope."""

from collections.abc import Sequence
from dataclasses import dataclass

from frpcalc.codes.common.load_cases import Case, Loads
from frpcalc.codes.loads.diagrams import action_diagrams
from frpcalc.sheet.formula import Reference, formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, MOMENT, SPAN, Force, Length, LineLoad, Moment, Span, Value

EQUILIBRIUM = Provision("Statics of a beam", "mechanics", document="Mechanics")
_CANTILEVER = "At the support, $V = w L$ and $M = w L^2 / 2$."
_CANTILEVER_POINTS = r"At the support, $V = w L + \sum F_i$ and $M = w L^2 / 2 + \sum F_i a_i$."
_SPAN = "Under a line load alone, $V = w L / 2$ and $M = w L^2 / 8$."
_SPAN_POINTS = (
    r" With point loads, $R_\mathrm{B} = w L / 2 + \sum F_i a_i / L$, $R_\mathrm{A} = w L + \sum F_i - R_\mathrm{B}$, "
    r"and $V$ is the greater. The shear changes sign at $x$, where $M = R_\mathrm{A} x - w x^2 / 2$, less "
    r"$F_i (x - a_i)$ for each load before $x$."
)


@dataclass(frozen=True)
class Actions:
    """The greatest moment and shear of a case. `steps` are R_B, R_A and x, where point loads call for them."""

    case: Case
    M: Value
    V: Value
    steps: tuple[Value, ...] = ()


@formula(EQUILIBRIUM)
def uniform_span(w: LineLoad, span: Span) -> tuple[Force, Moment]:
    V = w * span / 2  # Reaction, the greatest shear
    M = w * span**2 / 8  # Moment at midspan
    return V, M


@formula(EQUILIBRIUM)
def without_arching(M_u: Moment, V_u: Force, h: Length) -> Moment:
    M_at_shear = max(M_u, 2.5 * V_u * h)  # Moment paired with the shear
    return M_at_shear


def actions(sheet: Sheet, case: Case) -> Actions:
    """Work a case's reactions, and from them its greatest moment."""
    points = [(a, force) for a, force in case.points if force]
    if not points and not case.cantilever:
        V, M = sheet.show(uniform_span, case.line, case.span, index=case.name)
        return Actions(case, M, V)
    name = case.name
    values = [case.line, case.span, *(value for point in points for value in point)]
    slots = [(f"{{{n}}}", f"{{{n + 1}}}") for n in range(2, len(values), 2)]
    whole = " + ".join(["{0} * {1}", *(force for _, force in slots)])
    levers = [f"{force} * {a}" for a, force in slots]
    if case.cantilever:
        turning = " + ".join(["{0} * {1} ** 2 / 2", *levers])
        V = sheet.work(f"V_{name}", whole, values, FORCE, "Reaction, the greatest shear", EQUILIBRIUM)
        return Actions(case, sheet.work(f"M_{name}", turning, values, MOMENT, "Moment at the support", EQUILIBRIUM), V)

    about_A = f"{{0}} * {{1}} / 2 + ({' + '.join(levers)}) / {{1}}"
    R_B = sheet.work(f"R_B_{name}", about_A, values, FORCE, "Reaction at B", EQUILIBRIUM)
    first, second = f"{{{len(values)}}}", f"{{{len(values) + 1}}}"
    R_A = sheet.work(f"R_A_{name}", f"{whole} - {first}", [*values, R_B], FORCE, "Reaction at A", EQUILIBRIUM)
    V = sheet.greatest(f"V_{name}", [R_A, R_B], "Greatest shear", EQUILIBRIUM)
    peak = case.beam.peak
    passed = [slot for slot, (a, _) in zip(slots, points, strict=True) if a < peak]
    if under := [slot for slot, (a, _) in zip(slots, points, strict=True) if a == peak]:
        place = under[0][0]
    else:
        place = f"({' - '.join([first, *(force for _, force in passed)])}) / {{0}}"
    x = sheet.work(f"x_{name}", place, [*values, R_A], SPAN, "Where the shear changes sign", EQUILIBRIUM)
    moment = f"{first} * {second} - {{0}} * {second} ** 2 / 2"
    moment += "".join(f" - {force} * ({second} - {a})" for a, force in passed)
    M = sheet.work(f"M_{name}", moment, [*values, R_A, x], MOMENT, "Greatest moment", EQUILIBRIUM)
    return Actions(case, M, V, (R_B, R_A, x))


def _tabulate(sheet: Sheet, cases: Sequence[Actions], caption: str, first: bool = False) -> None:
    """The statics of some cases, which a chapter prints in place of their lines. The `first` gives the formulas."""
    if not sheet.shown:
        return
    pointed = any(force for each in cases for _, force in each.case.points)
    if first and cases[0].case.cantilever:
        sheet.note(_CANTILEVER_POINTS if pointed else _CANTILEVER)
    elif first:
        sheet.note(_SPAN + _SPAN_POINTS * pointed)
    steps = ["$R_\\mathrm{B}$", "$R_\\mathrm{A}$", "$x$"] if any(each.steps for each in cases) else []
    rows = []
    for each in cases:
        forces = [[", ".join(sheet.text(force) for _, force in each.case.points if force) or "–"]] * pointed
        worked = each.steps or ["–"] * len(steps)
        rows.append([each.case.name, each.case.line, *forces, *worked, each.V, each.M])
    header = ["Case", "$w$", *["$F_i$"] * pointed, *steps, "$V$", "$M$"]
    holds = [value for each in cases for value in (*each.steps, each.V, each.M)]
    sheet.table(header, rows, caption, "l" + "r" * (len(header) - 1), holds)


def dead_and_live(sheet: Sheet, loads: Loads, name: str, on_dead: str, on_live: str, ref: Reference) -> Actions:
    """Work the combination of two of the edition's factors."""
    return actions(sheet, loads.combine(sheet, name, sheet.factor(on_dead), sheet.factor(on_live), ref))


def dead_alone(sheet: Sheet, loads: Loads, name: str, on_dead: str, ref: Reference) -> Actions:
    return actions(sheet, loads.dead_alone(sheet, name, sheet.factor(on_dead), ref))


def envelope(sheet: Sheet, combinations: Sequence[Actions], arching: bool = False) -> Actions:
    """Work and draw M_u, V_u and M_at_shear. A lone combination has the name `u`, and is the envelope.

    `arching` is for codes that raise the shear resistance where M/V is under 2.5 d.
    """
    _tabulate(sheet, combinations, "Statics of the combinations", first=True)
    M_u, V_u = combinations[0].M, combinations[0].V
    if len(combinations) > 1:
        M_u = sheet.greatest("M_u", [each.M for each in combinations], "Design moment")
        V_u = sheet.greatest("V_u", [each.V for each in combinations], "Design shear")
    beams = [each.case.beam for each in combinations]
    caption = "Design shear and moment" + (": the envelope of the combinations" if len(beams) > 1 else "")
    sheet.figure(lambda: action_diagrams(beams, sheet.system), caption)
    sheet.assume("From loads, the design shear is that at the centre of the support, paired with the greatest moment.")
    if arching:
        sheet.show(without_arching, M_u, V_u, sheet.given.h)
    else:
        sheet.work("M_at_shear", "{0}", [M_u], MOMENT, "Moment paired with the shear")
    return Actions(combinations[0].case, M_u, V_u)


def service(sheet: Sheet, loads: Loads, design: Actions) -> None:
    """Work the unfactored actions, and list them. `design` is in the table of the combinations."""
    sheet.note("The dead load alone, and then the live load alone.")
    cases = [actions(sheet, loads.dead), actions(sheet, loads.live)]
    sheet.note("The sustained load: the dead load and a share of the live load.")
    cases.append(actions(sheet, loads.combine(sheet, "sustained", on_live=sheet.given.sustained_share)))
    sheet.note("The service load: the dead load and the whole live load.")
    cases.append(actions(sheet, loads.combine(sheet, "service")))
    _tabulate(sheet, cases, "Statics of the unfactored loads")
