"""A column's bars and ties, its shear and the stress in its concrete, by the rules of EN 1992-1-1."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from frpcalc.codes.aci.shear import within_limit
from frpcalc.codes.columns.detailing import (
    COLUMN_FLOORS,
    ColumnRules,
    area_by_ratio,
    greatest_compression,
    quarter_of_bar,
)
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.columns.shear import Sheared
from frpcalc.codes.columns.webs import Pen, Resisted, Rule, Web, reduced, under_compression
from frpcalc.codes.common.section import reinforcement_ratio
from frpcalc.codes.detailing.rules import Limit, least_gap
from frpcalc.codes.eurocode.concrete import EC2, design_compression, seen
from frpcalc.codes.eurocode.detailing import EC2_PROVISIONS
from frpcalc.codes.eurocode.service import STRESS_FACTORS, exempt_indoors
from frpcalc.codes.eurocode.shear import strut_limit
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, STRESS, Area, Force, Length, MPa, Number, Stress, Value, mm

if TYPE_CHECKING:
    from frpcalc.codes.columns.service import Service

_SEEN = "The recommended values at usingeurocodes.com"
DETAIL_PROVISIONS = COLUMN_FLOORS | {
    "column-area": seen("Least area of a column's bars, as for steel of grade 500", "9.5.2(2)", _SEEN),
    "column-area-max": seen("Greatest area of a column's bars, away from laps", "9.5.2(3)", _SEEN),
    "column-count": Provision(title="Four bars or more, of 8 mm or more", clause="9.5.2", document=EC2),
    "column-clear": EC2_PROVISIONS["detail-clear"],
    "column-ties": Provision(title="Size of ties, and their spacing at a column's ends", clause="9.5.3", document=EC2),
    "column-restraint": Provision(title="No bar over 150 mm from one that is held", clause="9.5.3(6)", document=EC2),
    "column-stirrups": Provision(title="Ties that carry shear keep the least area and spacing of stirrups"),
    "column-strut": Provision(title="Loss in the struts under a high compression", clause="6.2.3(3)", document=EC2),
}
DETAIL_FACTORS = {
    "rho_col_min": Factor("Least ratio of a column's bars", "column-area", 0.002, safety=False),
    "rho_col_max": Factor("Greatest ratio of a column's bars", "column-area-max", 0.04, safety=False),
}


@formula("column-area")
def least_area(P_u: Force, rho_col_min: Number, A_g: Area) -> Area:
    A_f_min = max(0.1 * P_u / (435 * MPa), rho_col_min * A_g)  # Least area of bars
    return A_f_min


@formula("column-ties")
def tie_spacing(d_b: Length, side: Length) -> Length:
    s_t_max = 0.6 * min(20 * d_b, side, 400 * mm)  # Largest spacing of the ties
    return s_t_max


@formula("column-stirrups")
def least_legs(v_w_min: Stress, b: Length, s_t: Length, eps_fw: Number, E_fv: Stress) -> Area:
    A_fv_min = v_w_min * b * s_t / (eps_fw * E_fv)  # Least area of the legs
    return A_fv_min


def _least_area(sheet: Sheet, cage: Cage) -> Value:
    if (P := greatest_compression(sheet)) is None:
        why = "The least area of the bars grows with the axial force, which is not known."
        sheet.leave_open("least-area", why, "Give P_u.")
        return area_by_ratio(sheet, cage)
    return sheet.show(least_area, P, sheet.factor("rho_col_min"), cage.A_g)


def _least_bar(sheet: Sheet, d_b: Value) -> None:
    least = sheet.state("d_b_min", 8.0, LENGTH, "Least diameter of the bars", "column-count")
    sheet.require("Size of bars", least, d_b, "column-count")


RULES = ColumnRules(
    least_area=_least_area,
    clear=lambda d_b: Limit(least_gap, d_b),
    tie_size=lambda d_b: Limit(quarter_of_bar, d_b),
    tie_spacing=lambda cage, d_b, _: Limit(
        tie_spacing, d_b, min(cage.b, cage.h), note="One spacing serves the whole column, so it is that for the ends."
    ),
    free=lambda pitch, *_: 2 * int(150 / pitch + 1e-9),
    least_bar=_least_bar,
)


def added_shares(
    sheet: Sheet,
    column: Sheared,
    f_c: Value,
    concrete: Callable[[Pen, Web, float], float],
    ties: Callable[[Pen, Web], Resisted] | None,
) -> Rule:
    """The two shares, up to the struts' limit. `concrete` takes the ratio of bars, and `ties` gives its own share."""
    f_cd = sheet.show(design_compression, sheet.factor("alpha_cc"), f_c, sheet.values["gamma_c"])
    A_g = column.cage.A_g

    def rule(pen: Pen, web: Web, P: float, V: float, M: float) -> Resisted:
        V_c = pen.lost() if P < 0 else concrete(pen, web, pen.show(reinforcement_ratio, web.A_f, web.b, web.d))
        share = ties(pen, web) if ties else Resisted(pen.no_ties())
        most = pen.show(strut_limit, f_c, f_cd, web.b, web.d)
        if under_compression(2.5, P, A_g, f_cd) < 1:
            k_N = pen.show(under_compression, 2.5, P, A_g, f_cd, ref="column-strut")
            most = pen.show(reduced, k_N, most, ref="column-strut", name="V_Rd_max_N")
        V_Rd = pen.show(within_limit, V_c, share.V_R, most, ref="shear", name="V_Rd", label="Shear resistance")
        return Resisted(V_Rd, V_c, share.least, share.widest)

    return rule


def check_concrete(service: "Service", E_c: Value, f_c: Value, load: str) -> None:
    """Require the stress in the concrete to be within its limit under the load `qp` or `char`."""
    from frpcalc.codes.columns.service import Stresses

    sheet, name = service.sheet, f"k_c_{load}"
    if load == "char" and exempt_indoors(sheet):
        return
    state, words = ("sustained", "quasi-permanent") if load == "qp" else ("service", "characteristic")
    rows = service.of(state)
    stress, ref = Stresses(service, rows, E_c, load).in_concrete(), STRESS_FACTORS[name].provision
    limit = sheet.work(f"sigma_c_{load}_lim", "{0} * {1}", [sheet.factor(name), f_c], STRESS, "Limit on it", ref)
    service.require(rows, f"Concrete stress, {words} load", stress, limit, ref)
