"""Materials and flexure: the provisions and factors. The formulas are in `bonded.aci_2017`."""

from frpcalc.codes.aci.materials import CONCRETE_PROVISIONS
from frpcalc.codes.bonded.aci_2017 import FOUNDATION, GUIDE_BEAM, SHARED_PROVISIONS
from frpcalc.codes.bonded.aci_2017 import limited_laminate as limited_laminate
from frpcalc.codes.bonded.aci_2017 import strength_reduction as strength_reduction
from frpcalc.codes.bonded.aci_guide import GUIDE_FACTORS
from frpcalc.sheet.provenance import Factor, Provision

SIMPSON = "Simpson Strong-Tie flexural strengthening example (2020), as transcribed by Foundation-0"
FRPPY = "frppy 0.1.0"
CIVILPY = "Transcription of parts of the guide in civilpy"

FACTORS = GUIDE_FACTORS | {
    "k_dead": Factor("Factor on dead load, with no FRP", "strengthening-limit", 1.1),
    "k_live": Factor("Factor on live load, with no FRP", "strengthening-limit", 0.75),
    "k_sustained": Factor("Factor on sustained live load, with no FRP", "sustained-live", 1.0),
}
PROVISIONS = CONCRETE_PROVISIONS | {
    "environment": Provision("Environmental reduction factor", "secondary", "Table 9.4", FRPPY, True),
    "design-strength": Provision("Design strength and rupture strain", "example", "9.4", SIMPSON, True),
    "substrate": Provision("Least strength of the concrete", "secondary", "1.2.1.4", CIVILPY, True),
    "strengthening-limit": Provision("Strength without the FRP", "example", "Eq. (9.2)", GUIDE_BEAM, True),
    "sustained-live": Provision("Sustained live load, with no FRP", "secondary", source=FOUNDATION),
    "strain-at-bonding": Provision("Strain of the substrate at bonding", "example", source=GUIDE_BEAM),
    "debonding": SHARED_PROVISIONS["debonding"],
    "parabola": SHARED_PROVISIONS["parabola"],
    "nominal-moment": SHARED_PROVISIONS["nominal-moment"],
    "psi-flexure": Provision("Reduction of the FRP's share of the moment", "secondary", "10.2.10", CIVILPY, True),
    "phi-flexure": SHARED_PROVISIONS["phi-flexure"],
    "design-moment": Provision("Design strength against the factored moment", "example", source=GUIDE_BEAM),
    "service-stresses": Provision("Stresses in service", "example", source=SIMPSON),
    "service-limits": Provision("Limit on the steel's stress in service", "secondary", "10.2.8", FOUNDATION, True),
    "service-concrete": Provision("Limit on the concrete's stress in service", "secondary", "10.2.8", FOUNDATION, True),
    "creep-rupture": Provision("Limit on sustained plus cyclic stress", "secondary", "Table 10.2.9", FRPPY, True),
    "development": Provision("Development length of a laminate", clause="14.1.3"),
    "end-peeling": Provision("Shear at the end of a laminate with no U-wraps", clause="14.1.2"),
    "concrete-shear": Provision("Shear strength of the concrete", document="ACI 318"),
}
