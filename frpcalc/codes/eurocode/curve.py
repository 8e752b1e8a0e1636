"""The parabola-rectangle law above C50/60, where its exponent is not 2, integrated in closed form."""

from frpcalc.codes.common.compression import curve_factors
from frpcalc.mechanics.concrete import Law, ParabolaRectangle
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Number, Value

_LEAST_SHARE = 0.02  # of the strain at peak stress; below it the closed form is lost in rounding


@formula(STATICS)
def power_law_factors(eps_c: Number, eps_c2: Number, n_c: Number) -> tuple[Number, Number]:
    r = eps_c / eps_c2  # Strain over that at peak stress
    m = n_c + 1  # Exponent of the integral
    if r < 1:
        psi = 1 - (1 - (1 - r) ** m) / (m * r)  # Mean stress over strength
        # Depth of the resultant over that of the zone
        delta_G = (0.5 - 1 / (m * r) + (1 - (1 - r) ** (m + 1)) / (m * (m + 1) * r**2)) / psi
    else:
        psi = 1 - 1 / (m * r)  # Mean stress over strength
        delta_G = (0.5 - 1 / (m * r) + 1 / (m * (m + 1) * r**2)) / psi  # Depth of the resultant over that of the zone
    return psi, delta_G


def worked_factors(sheet: Sheet, law: Law, strain: Value, index: str | None) -> tuple[Value, ...]:
    """Work ψ and δ_G of the law up to a strain."""
    if not isinstance(law, ParabolaRectangle) or law.exponent == 2 or strain < _LEAST_SHARE * law.peak_strain:
        return curve_factors(sheet, law, strain, index)
    return sheet.show(power_law_factors, strain, law.peak_strain, law.exponent, index=index)
