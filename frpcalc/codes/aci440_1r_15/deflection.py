"""Provisions for deflection."""

from frpcalc.codes.aci.deflection import LIMITS, TIME_FACTOR
from frpcalc.sheet.provenance import Provision

# The mean of measured over predicted immediate deflection, for 7 cracked members at 3 loads each.
MEASURED_RATIO = 1.4
FACTORS = TIME_FACTOR
PROVISIONS = LIMITS | {
    "effective-inertia": Provision(
        "Effective second moment of area", "secondary", "Eq. (7.3.2.2c)", "bmcs_cross_section, BMCS group"
    ),
    "long-term-deflection": Provision("Long-term deflection", clause="7.3.2.3"),
}
