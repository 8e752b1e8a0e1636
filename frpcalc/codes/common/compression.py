"""The force in the compression zone and its depth, for a uniform block or for a curve of stress."""

from collections.abc import Callable
from dataclasses import dataclass

from frpcalc.codes.common.outline import Outline, overhang
from frpcalc.mechanics.concrete import Bilinear, Law, ParabolaRectangle, block_factors
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, Area, Force, Length, Number, Stress, Value


@dataclass(frozen=True)
class Compression:
    """The resultant, its depth, and for the drawing the stress at any depth."""

    force: Value
    depth: Value
    stress_at: Callable[[float], float]


@formula(STATICS)
def block_in_rectangle(stress: Stress, b: Length, a: Length) -> tuple[Force, Length]:
    C = stress * b * a  # Force in the concrete
    y_C = a / 2  # Its depth
    return C, y_C


@formula(STATICS)
def block_in_web(stress: Stress, b: Length, a: Length, A_ov: Area, h_flange: Length) -> tuple[Force, Length]:
    C = stress * (b * a + A_ov)  # Force in the concrete
    y_C = (b * a**2 + A_ov * h_flange) / (2 * (b * a + A_ov))  # Its depth
    return C, y_C


@formula(STATICS)
def parabola_rectangle_factors(eps_c: Number, eps_c2: Number) -> tuple[Number, Number]:
    r = eps_c / eps_c2  # Strain over that at peak stress
    if r <= 1:
        psi = r * (1 - r / 3)  # Mean stress over strength
        delta_G = (4 - r) / (4 * (3 - r))  # Depth of the resultant over that of the zone
    else:
        psi = 1 - 1 / (3 * r)  # Mean stress over strength
        delta_G = (6 * r**2 - 4 * r + 1) / (4 * r * (3 * r - 1))  # Depth of the resultant over that of the zone
    return psi, delta_G


@formula(STATICS)
def bilinear_factors(eps_c: Number, eps_c2: Number) -> tuple[Number, Number]:
    r = eps_c / eps_c2  # Strain over that at peak stress
    if r <= 1:
        psi = r / 2  # Mean stress over strength
        delta_G = 1 / 3  # Depth of the resultant over that of the zone
    else:
        psi = 1 - 1 / (2 * r)  # Mean stress over strength
        delta_G = (3 * r**2 - 3 * r + 1) / (3 * r * (2 * r - 1))  # Depth of the resultant over that of the zone
    return psi, delta_G


@formula(STATICS)
def curve_in_rectangle(psi: Number, delta_G: Number, strength: Stress, b: Length, c: Length) -> tuple[Force, Length]:
    C = psi * strength * b * c  # Force in the concrete
    y_C = delta_G * c  # Its depth
    return C, y_C


@formula(STATICS)
def strain_under_flange(eps_c: Number, c: Length, h_flange: Length) -> Number:
    eps_c_w = eps_c * (c - h_flange) / c  # Strain at the underside of the flange
    return eps_c_w


@formula(STATICS)
def curve_in_web(
    psi: Number, delta_G: Number, psi_w: Number, delta_G_w: Number, strength: Stress,
    b_flange: Length, h_flange: Length, b: Length, c: Length,
) -> tuple[Force, Length]:  # fmt: skip
    C_all = psi * strength * b_flange * c  # As if the flange reached the axis
    C_void = psi_w * strength * (b_flange - b) * (c - h_flange)  # The part that is not there
    C = C_all - C_void  # Force in the concrete
    y_C = (C_all * delta_G * c - C_void * (h_flange + delta_G_w * (c - h_flange))) / C  # Its depth
    return C, y_C


def _reaches_web(sheet: Sheet, outline: Outline, depth: Value) -> bool:
    if outline.h_flange_tension and depth > outline.h - outline.h_flange_tension:
        sheet.refuse("h_flange_tension", "the compression zone reaches the tension flange", "leave that flange out")
    if outline.h_flange:
        where = "reaches the web" if depth > outline.h_flange else "stays in the flange"
        sheet.note(f"The compressed depth ${sheet.symbol(depth.name)}$ {where}.")
    return bool(outline.h_flange and depth > outline.h_flange)


def block_compression(sheet: Sheet, outline: Outline, stress: Value, a: Value, index: str | None = None) -> Compression:
    """Work a uniform `stress` over the depth `a`."""
    if _reaches_web(sheet, outline, a) and outline.b_flange and outline.h_flange:
        A_ov = sheet.values.get("A_ov") or sheet.show(overhang, outline.b_flange, outline.b, outline.h_flange)
        force, depth = sheet.show(block_in_web, stress, outline.b, a, A_ov, outline.h_flange, index=index)
    else:
        force, depth = sheet.show(block_in_rectangle, stress, outline.b_flange or outline.b, a, index=index)
    return Compression(force, depth, lambda y: stress if y <= a else 0.0)


def curve_factors(sheet: Sheet, law: Law, strain: Value, index: str | None = None) -> tuple[Value, ...]:
    """Work ψ and δ_G of a law up to a strain. The law's `peak_strain` should be a `Value`, for its symbol."""
    if isinstance(law, Bilinear) or (isinstance(law, ParabolaRectangle) and law.exponent == 2):
        function = bilinear_factors if isinstance(law, Bilinear) else parabola_rectangle_factors
        return sheet.show(function, strain, law.peak_strain, index=index)
    psi, delta = block_factors(law, strain)
    mark, note = (
        f"_{index}" if index else "",
        f"The concrete's curve, integrated up to ${sheet.symbol(strain.name)}$",
    )
    return (
        sheet.state(f"psi{mark}", psi, NUMBER, "Mean stress over strength", STATICS, note),
        sheet.state(f"delta_G{mark}", delta, NUMBER, "Depth of the resultant over that of the zone", STATICS),
    )


def curve_compression(
    sheet: Sheet, outline: Outline, law: Law, strength: Value, c: Value, eps_c: Value, index: str | None = None,
    factors: Callable[[Sheet, Law, Value, str | None], tuple[Value, ...]] = curve_factors,
) -> Compression:  # fmt: skip
    """Work the stress of a law, whose peak is `strength`, from `eps_c` at the top to nothing at `c`."""
    in_web, wide, thick = _reaches_web(sheet, outline, c), outline.b_flange or outline.b, outline.h_flange
    whole = factors(sheet, law, eps_c, index)
    if in_web and thick:
        strain = sheet.show(strain_under_flange, eps_c, c, thick, index=index)
        void = factors(sheet, law, strain, f"w_{index}" if index else "w")
        force, depth = sheet.show(curve_in_web, *whole, *void, strength, wide, thick, outline.b, c, index=index)
    else:
        force, depth = sheet.show(curve_in_rectangle, *whole, strength, wide, c, index=index)
    return Compression(force, depth, lambda y: law.stress(eps_c * (c - y) / c))
