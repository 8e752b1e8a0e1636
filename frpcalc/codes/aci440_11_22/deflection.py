"""Provisions for deflection, and the reduced cracking moment."""

from frpcalc.codes.aci.deflection import LIMITS, TIME_FACTOR
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.units import Moment, Number

# The mean of measured over predicted immediate deflection, for 7 cracked members at 3 loads each.
MEASURED_RATIO = 1.1
FACTORS = TIME_FACTOR | {"k_cr": Factor("Reduction of the cracking moment", "effective-inertia", 0.8, safety=False)}
PROVISIONS = LIMITS | {
    "effective-inertia": Provision("Effective second moment of area", clause="Table 24.2.3.5"),
    "long-term-deflection": Provision("Long-term deflection", clause="24.2.4.1"),
}


@formula("effective-inertia")
def reduced_cracking(k_cr: Number, M_cr: Moment) -> Moment:
    M_cr_e = k_cr * M_cr  # Cracking moment for deflection
    return M_cr_e
