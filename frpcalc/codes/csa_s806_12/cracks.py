"""Crack control by the parameter z. No rule here was seen in a source."""

from frpcalc.codes.common.elastic import Cracked
from frpcalc.codes.common.section import BarSection
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import ELASTIC, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, FORCE_PER_WIDTH, NUMBER, Area, ForcePerWidth, Length, MPa, Number, Stress, Value

PROVISIONS = {
    "crack-parameter": Provision("Crack control parameter z, and its limits", clause="8.3.1"),
    "crack-bond": Provision("Bond coefficient without tests", clause="8.3.1"),
    "crack-strain": Provision("Strain up to which z is not limited", clause="8.3.1"),
    "crack-width": Provision("Width of cracks", document="ISIS Manual 3"),
}
FACTORS = {
    "k_b": Factor("Bond coefficient", "crack-bond", 1.2, safety=False),
    "eps_crack": Factor("Strain up to which z is not limited", "crack-strain", 0.0015, safety=False),
}
_LIMITS = {"interior": 45_000, "exterior": 38_000}  # N/mm


@formula("crack-parameter")
def concrete_round_bar(h: Length, d_outer: Length, d: Length, b: Length, A_f: Area, A_b: Area) -> tuple[Length, Area]:
    d_c = h - d_outer  # Tension face to the nearest bars' centre
    n_eq = A_f / A_b  # Number of bars, counted in the largest size
    A = 2 * (h - d) * b / n_eq  # Effective concrete in tension, for each bar
    return d_c, A


@formula("crack-parameter")
def crack_parameter(k_b: Number, E_f: Stress, f_fs: Stress, d_c: Length, A: Area) -> ForcePerWidth:
    E_s = 200_000 * MPa  # Modulus of steel
    z = k_b * (E_s / E_f) * f_fs * (d_c * A) ** (1 / 3)  # Crack control parameter
    return z


@formula("crack-width")
def crack_width(k_b: Number, eps_fs: Number, h: Length, d: Length, x_cr: Length, d_c: Length, A: Area) -> Length:
    beta = (h - x_cr) / (d - x_cr)  # Strain at the face over that in the bars
    w = 2.2 * k_b * eps_fs * beta * (d_c * A) ** (1 / 3)  # Width of cracks
    return w


def tension_zone(sheet: Sheet, section: BarSection) -> tuple[Value, ...]:
    """Work d_c, and the area of concrete that has the bars' centroid, over the number of bars."""
    if not all(layer.bars for layer in section.tension):
        sheet.refuse("bars", "crack control depends on the size and number of the bars", "give bars, not A_f")
    largest = Value(max(layer.bars.area for layer in section.tension if layer.bars), "A_b", AREA)
    width = section.outline.b_flange_tension or section.b
    sheet.assume("Crack control is for the tension face, with its actual cover, and not for the sides of a deep web.")
    return sheet.show(concrete_round_bar, section.h, section.layers[0].depth, section.d, width, section.A_f, largest)


def service_strain(sheet: Sheet, cracked: Cracked) -> tuple[Value, Value]:
    """Work the stress and strain of the outermost bars under M_service."""
    sheet.assume("Stresses in service are those of the cracked elastic section, whatever the moment.")
    stress = cracked.stress(sheet, sheet.given.M_service)
    return stress, sheet.work("eps_fs", "{0} / {1}", [stress, sheet.given.E_f], NUMBER, "Their strain", ELASTIC)


def check_parameter(sheet: Sheet, z: Value, strain: Value) -> None:
    """Require z to be within its limit, unless the strain is so small that the limit does not apply."""
    sheet.need("exposure", why="the limit on z depends on it")
    exposure = "interior" if sheet.given.exposure == "interior" else "exterior"
    note = f"{exposure.capitalize()} exposure"
    limit = sheet.state("z_max", _LIMITS[exposure], FORCE_PER_WIDTH, "Limit on z", "crack-parameter", note)
    if z > limit and strain <= (small := sheet.factor("eps_crack")):
        sheet.note("The strain is so small that the limit on $z$ does not apply.")
        sheet.require("Strain with no limit on z", strain, small, "crack-strain")
    else:
        sheet.require("Crack control parameter", z, limit, "crack-parameter")
