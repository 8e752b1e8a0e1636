"""The shear of a column: every row by its code's rule, and the governing one in print."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from math import hypot, inf, sqrt

from frpcalc.codes.columns.parts import Row, Ties, as_section, as_stirrups, name_row, rows_of, ties_of
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.columns.webs import Pen, Resisted, Rule, Web, webs_of
from frpcalc.codes.common.outline import Outline
from frpcalc.codes.common.stirrups import check_legs
from frpcalc.sheet.criteria import TOLERANCE
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH, MOMENT, Force, Value

BIAXIAL = Provision(title="Shears in two directions are combined on an ellipse", document="frpcalc")


@dataclass(frozen=True)
class Sheared:
    """`ties` are those that count, and `lacking` the inputs without which the given ones do not."""

    cage: Cage
    rows: list[Row]
    webs: list[Web]
    ties: Ties | None
    lacking: tuple[str, ...]

    def forces(self, row: Row, web: Web) -> tuple[float, float]:
        """The sizes of the shear and the moment in a web's plane. A circle takes both resultants."""
        if self.cage.layout == "ring":
            return hypot(*row.V), hypot(*row.M)
        return abs(row.V[web.axis]), abs(row.M[web.axis])


@formula(BIAXIAL)
def both_ways(V_u: Force, V_R: Force, V_u_minor: Force, V_R_minor: Force) -> tuple[Force, Force]:
    V_u_res = sqrt(V_u**2 + V_u_minor**2)  # Resultant shear
    eta = sqrt((V_u / V_R) ** 2 + (V_u_minor / V_R_minor) ** 2)  # The two directions together
    V_R_res = V_u_res / eta  # Resistance in the resultant's direction
    return V_u_res, V_R_res


def bend_radius(sheet: Sheet, cage: Cage) -> Value | None:
    """As given; or else a spiral's own inside radius."""
    if sheet.given.bend_radius or not cage.spiral:
        return sheet.given.bend_radius or None
    return sheet.values.get("r_sp") or sheet.state(
        "r_sp", cage.core[0] / 2 - cage.link, LENGTH, "Inside radius of the spiral"
    )


def sheared(sheet: Sheet, cage: Cage, *needs: str) -> Sheared:
    """Read the rows and work the webs. `needs` are the inputs on which the ties' share depends."""
    given, ties = sheet.given, ties_of(sheet, cage)
    if not given.actions:
        sheet.need("P_u", "V_u", why="there are no rows of actions")
    if not (rows := rows_of(sheet, "strength")):
        sheet.refuse("actions", "no row has the state strength", "give the factored forces")
    sheet.assume("In a column's shear, compression earns no strength, and under any tension the concrete has no share.")
    minor = any(abs(row.V[1]) > 1 for row in rows)
    if minor and cage.layers:
        why = "A shear along the width is given, and not checked: the bars' places across the width are unknown."
        sheet.leave_open("minor-shear", why, "Give the bars as column_bars, or check that shear by other means.")
    absent = (name for name in needs if getattr(given, name) is None and not (name == "bend_radius" and cage.spiral))
    lacking = tuple(absent) if ties else ()
    if lacking:
        sheet.note("The strength of the ties is not known, so they are not counted.")
    elif ties:
        sheet.assume("A column's ties are closed and anchored, and keep one spacing along its whole length.")
    counted = None if lacking else ties
    webs = webs_of(sheet, cage, counted, (0, 1) if minor and not cage.layers else (0,))
    return Sheared(cage, rows, webs, counted, lacking)


def _ratio(shears: Sequence[float], limits: Sequence[float]) -> float:
    return hypot(*(V / limit if limit > 0 else inf for V, limit in zip(shears, limits, strict=True) if V))


def _every_row(column: Sheared, rule: Rule) -> list[tuple[list[float], list[Resisted]]]:
    pen, found = Pen(), []
    for row in column.rows:
        forces = [column.forces(row, web) for web in column.webs]
        resisted = [rule(pen, web, row.P, *sizes) for web, sizes in zip(column.webs, forces, strict=True)]
        found.append(([V for V, _ in forces], resisted))
    return found


def _governing(column: Sheared, found: list[tuple[list[float], list[Resisted]]]) -> Row:
    ratios = [(_ratio(shears, [one.V_R for one in resisted]), hypot(*shears)) for shears, resisted in found]
    return column.rows[ratios.index(max(ratios))]


def _work(sheet: Sheet, column: Sheared, rule: Rule, row: Row, mark: str = "") -> tuple[Value, ...]:
    """Work one row in print. Returns its shear and the resistance to it."""
    P, sides = Value(row.P, f"P_u_{mark}" if mark and row.case else "P_u", FORCE), []
    if row.case:
        sheet.state(P.name, P, FORCE, "Axial force, with compression positive")
    for web in [web for web in column.webs if column.forces(row, web)[0]] or column.webs[:1]:
        pen = Pen(sheet, "_".join(filter(None, [web.mark, mark])))
        V, M = column.forces(row, web)
        shear = sheet.given.V_u
        if row.case:
            label = "Resultant shear" if column.cage.layout == "ring" else f"Shear along {'hb'[web.axis]}"
            shear = pen.state("V_u", V, FORCE, label, STATICS)
        sides += [shear, rule(pen, web, P, shear, Value(M, pen.named("M_v"), MOMENT)).V_R]
    if len(sides) == 2 or not sides[1]:
        return sides[0], sides[1]
    return sheet.show(both_ways, *sides, index=mark or None) if sides[3] else (sides[2], sides[3])


def check_shear(sheet: Sheet, column: Sheared, rule: Rule, ref: str) -> None:
    """Require every row's shear to be resisted, and ties that any row needs to keep the rules for stirrups."""
    found = _every_row(column, rule)
    needy = [one for one in found if _ratio(one[0], [min(r.plain, r.V_R) for r in one[1]]) > 1 + TOLERANCE]
    needy.sort(key=lambda one: -_ratio(one[0], [r.V_R for r in one[1]]))
    if needy:
        sheet.need(*column.lacking, why="the shear calls on the ties")
    row = _governing(column, found)
    name_row(sheet, row)
    sheet.case = row.case or sheet.case
    shear, resistance = _work(sheet, column, rule, row)
    sheet.require("Shear strength", shear, resistance, ref)
    if not needy:
        sheet.note("No shear is great enough to call for the least area and spacing of stirrups.")
    elif not column.ties:
        why = "The shear calls for ties, and their size and spacing are not known."
        sheet.leave_open("ties", why, "Give ties, as 10 mm @ 200 mm.")
    else:
        sheet.note("The shear calls on the ties, so they keep the rules for stirrups, by the row that asks most.")
        for n, web in enumerate(column.webs):
            if asking := [resisted[n] for shears, resisted in needy if shears[n]]:
                _check_ties(sheet, column, column.ties, web, asking)


def _check_ties(sheet: Sheet, column: Sheared, ties: Ties, web: Web, asking: list[Resisted]) -> None:
    pen, way = Pen(sheet, web.mark), ", along b" * web.axis
    if least := asking[0].least:
        area = least.show(sheet, pen.named("A_fv_min"), "Least area of the legs", "column-stirrups")
        sheet.require(f"Least ties for shear{way}", area, web.A_v, "column-stirrups", kind="detailing")
    widest = min((limit for one in asking for limit in one.widest), key=lambda limit: limit.value)
    spacing = widest.show(sheet, pen.named("s_v_max"), "Largest spacing", "column-stirrups")
    sheet.require(f"Spacing of ties for shear{way}", ties.spacing, spacing, "column-stirrups", kind="detailing")
    if column.cage.layout != "ring":
        section = replace(as_section(column.cage), outline=Outline(web.b, web.h), d=web.d)
        check_legs(as_stirrups(sheet, ties, ties.legs[web.axis]), section, min(one.legs for one in asking))


def guard_shear(sheet: Sheet, column: Sheared, rule: Rule, ref: str, document: str) -> None:
    """Set every row against the rule of another `document`, as a safeguard."""
    row = _governing(column, _every_row(column, rule))
    name_row(sheet, row, "The case that is nearest to the safeguard")
    shear, limit = _work(sheet, column, rule, row, "safe")
    why = (
        f"The design shear is above the {sheet.text(limit)} that {document} allows. That rule is a safeguard: in "
        f"laboratory tests, many beams failed below the design resistance of {sheet.edition.document}."
    )
    remedy = "Add ties, bars or size until the safeguard is met, or judge the margin and waive the item."
    if column.lacking:
        remedy = f"Give {' and '.join(column.lacking)}, so that the ties count."
    sheet.safeguard(f"Safeguard {'with' if column.ties else 'without'} ties", shear, limit, ref, why, remedy)
