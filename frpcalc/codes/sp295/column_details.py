"""A column's bars and ties, and its shear, by the rules of SP 63."""

from math import inf, sqrt

from frpcalc.codes.columns.detailing import ColumnRules, area_by_ratio, quarter_of_bar
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.columns.shear import Sheared, bend_radius
from frpcalc.codes.columns.webs import Pen, Resisted, Rule, Web, reduced, under_compression
from frpcalc.codes.detailing.rules import Limit, floor
from frpcalc.codes.sp295 import bars, shear
from frpcalc.codes.sp295.concrete import Concrete
from frpcalc.codes.sp295.detailing import least_gap
from frpcalc.codes.sp295.sources import SP63, sp63
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import LENGTH, NUMBER, STRESS, Force, ForcePerWidth, Length, Number, Value, mm

PROVISIONS = {
    "column-area": sp63("Least ratio of bars all round a section, by its slenderness", "10.3.6"),
    "column-area-max": floor("Bars of a column within 8 % of its area"),
    "column-count": floor("Four bars or more in a column"),
    "column-clear": Provision(title="Clear spacing of bars that are cast upright", clause="10.3.5", document=SP63),
    "column-spacing": sp63("Greatest spacing of a column's bars", "10.3.8"),
    "column-ties": Provision(title="Size and spacing of a column's ties", clause="10.3.12, 10.3.14", document=SP63),
    "column-restraint": Provision(title="Ties hold every other bar, within 400 mm", clause="10.3.15", document=SP63),
    "column-stirrups": Provision(title="Ties that carry shear keep the spacing of stirrups", document=SP63),
    "column-strut": Provision(title="Loss in shear under a high compression", clause="8.1.34", document=SP63),
}
FACTORS = {
    "rho_col_min": Factor("Least ratio of a column's bars", "column-area", safety=False),
    "rho_col_max": Factor("Greatest ratio of a column's bars", "column-area-max", 0.08, safety=False),
}


@formula("column-area")
def least_ratio(lam: Number) -> Number:
    rho_col_min = 2 * (0.001 + 0.0015 * min(max((lam - 17) / 70, 0), 1))  # Least ratio of a column's bars
    return rho_col_min


@formula("column-ties")
def tie_spacing(d_b: Length, rho_f: Number) -> Length:
    if rho_f <= 0.03:  # At most 1.5 % at each face
        s_t_max = min(15 * d_b, 500 * mm)  # Largest spacing of the ties
    else:
        s_t_max = min(10 * d_b, 300 * mm)  # Largest spacing of the ties
    return s_t_max


@formula("inclined-section")
def ties_alone(q_fw: ForcePerWidth, d: Length) -> Force:
    Q_ult = 0.75 * q_fw * d  # The ties alone, on the shortest inclined section
    return Q_ult


@formula("inclined-section")
def within_strut(Q_ult: Force, Q_strut: Force) -> Force:
    Q_R = min(Q_ult, Q_strut)  # Shear resistance
    return Q_R


@formula("stirrup-detailing")
def needed_spacing(d: Length) -> Length:
    s_lim = min(0.5 * d, 300 * mm)  # Largest spacing, where the concrete alone is not enough
    return s_lim


def _least_area(sheet: Sheet, cage: Cage) -> Value:
    given, factor = sheet.given, sheet.given.k_length or (sheet.given.braced and 1)
    if given.l_unsupported is None or (given.l_unsupported and not factor):
        lam = sheet.state("lam", 87, NUMBER, "Slenderness", note="Not known: that which asks most")
    else:
        radius = min(sqrt(cage.I_g / cage.A_g), cage.b / sqrt(12))
        note = "The effective length over the least radius of gyration"
        lam = sheet.state("lam", (factor or 0) * given.l_unsupported / radius, NUMBER, "Slenderness", note=note)
    return area_by_ratio(sheet, cage, sheet.factor("rho_col_min", least_ratio, lam))


RULES = ColumnRules(
    least_area=_least_area,
    clear=lambda d_b: Limit(least_gap, d_b, Value(50, "s_0", LENGTH)),
    tie_size=lambda d_b: Limit(quarter_of_bar, d_b),
    tie_spacing=lambda cage, d_b, _: Limit(tie_spacing, d_b, Value(cage.A_f / cage.A_g, "rho_f")),
    free=lambda pitch, _, count, side: 2 if side <= 400 + 1e-6 and count <= 4 else int(pitch <= 200 + 1e-6),
    widest=400.0,
)


def _tie_strength(sheet: Sheet) -> Value:
    given = sheet.given
    R_fw = sheet.show(shear.stirrup_strength, given.E_fv, bars.factored(sheet, given.f_fvk, "R_fv"))
    if not given.f_fbk:
        return R_fw
    factors = sheet.values["gamma_f1"], given.f_fbk, sheet.values["gamma_f"]
    bend = sheet.show(bars.design_strength, *factors, names={"R_f": "R_fb"}, label="Design strength at a bend")
    return sheet.least("R_fw_eff", [R_fw, bend], "Strength that counts")


def shear_rule(sheet: Sheet, column: Sheared, material: Concrete) -> Rule:
    """Work the materials, with the factors that the check of axial force gives the concrete."""
    share, ties, A_g = sheet.given.sustained_ratio, column.ties, column.cage.A_g
    sheet.factor("gamma_b1", key=("short" if share is not None and share <= 0.9 else "long",))
    values = [sheet.factor("gamma_b3"), material.design_compression()]
    R_b = sheet.work("R_b_col", "{0} * {1}", values, STRESS, "Design strength, cast upright", "upright-casting")
    R_bt, phi_b1, phi_b2 = material.design_tension(), sheet.factor("phi_b1"), sheet.factor("phi_b2")
    R_fw = ties and _tie_strength(sheet)
    sheet.warn(shear.CAUTION)
    sheet.assume("The moment on a column's inclined sections is not checked: its bars run its whole length, anchored.")

    def rule(pen: Pen, web: Web, P: float, V: float, M: float) -> Resisted:
        b, d, q_fw = web.b, web.d, None
        if ties:
            q_fw = pen.show(shear.stirrup_intensity, R_fw, web.A_v, ties.spacing)
            least = pen.show(shear.lightest_counted, R_bt, b)
            widest = pen.show(shear.widest_counted, R_bt, b, d, V) if V else inf
            if q_fw < least * (1 - 1e-9) or ties.spacing > widest * (1 + 1e-9):
                q_fw = pen.no_ties("Q_fw", "Too light or too far apart to count")
        if P < 0:
            Q_ult = plain = pen.lost("Q_b")
            Q_ult = pen.show(ties_alone, q_fw, d) if q_fw else Q_ult
        else:
            Q_b0, plain = pen.show(shear.least_concrete_shear, phi_b2, R_bt, b, d)
            Q_ult = pen.show(shear.worst_section, Q_b0, plain, q_fw, d)[-1] if q_fw else plain
        Q_R = pen.show(within_strut, Q_ult, pen.show(shear.strut, phi_b1, R_b, b, d))
        if under_compression(5, P, A_g, R_b) < 1:
            k_N = pen.show(under_compression, 5, P, A_g, R_b, ref="column-strut")
            Q_R, plain = pen.show(reduced, k_N, Q_R, ref="column-strut", name="Q_R_N"), k_N * plain
        return Resisted(Q_R, plain, widest=(Limit(needed_spacing, d),))

    return rule


def check_bends(sheet: Sheet, column: Sheared) -> None:
    """Require the radius of the bends of ties that count."""
    if column.ties:
        least, radius = sheet.show(shear.least_bend, column.ties.diameter), bend_radius(sheet, column.cage)
        sheet.require("Bend radius of ties", least, radius, "stirrup-strength", kind="detailing")
