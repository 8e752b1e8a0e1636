"""Materials and flexure. Of this edition only ψ_f is confirmed; limits that it lacks are those of 2017."""

from dataclasses import replace

from frpcalc.codes.aci.materials import CONCRETE_PROVISIONS
from frpcalc.codes.aci440_2r_17 import flexure as later
from frpcalc.codes.bonded.aci_2002 import limited_laminate as limited_laminate
from frpcalc.codes.bonded.aci_guide import GUIDE_FACTORS
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.units import Number

_RECALLED = (
    "environment", "design-strength", "substrate", "strengthening-limit", "strain-at-bonding", "nominal-moment",
    "phi-flexure", "design-moment", "service-stresses", "service-limits", "creep-rupture", "end-peeling",
)  # fmt: skip
_BORROWED = ("parabola", "service-concrete", "development")

BOND_COEFFICIENT = True  # limits the laminate's strain, in place of a debonding strain
FACTORS = GUIDE_FACTORS | {
    "k_dead": Factor("Factor on dead load, with no FRP", "strengthening-limit", 1.2),
    "k_live": Factor("Factor on live load, with no FRP", "strengthening-limit", 0.85),
}
PROVISIONS = (
    CONCRETE_PROVISIONS
    | {key: Provision(later.PROVISIONS[key].title) for key in _RECALLED}
    | {key: replace(later.PROVISIONS[key], document="ACI 440.2R-17") for key in _BORROWED}
    | {
        "concrete-shear": later.PROVISIONS["concrete-shear"],
        "debonding": Provision("Bond-dependent coefficient", clause="Eq. (9-2)"),
        "psi-flexure": Provision("Reduction of the FRP's share of the moment", "secondary", source="Daugevičius"),
    }
)


@formula("phi-flexure")
def strength_reduction(eps_s: Number, eps_sy: Number) -> Number:
    if eps_s <= eps_sy:
        phi = 0.7  # Strength reduction factor, brittle
    elif eps_s < 0.005:
        phi = 0.7 + 0.2 * (eps_s - eps_sy) / (0.005 - eps_sy)  # Strength reduction factor, in transition
    else:
        phi = 0.9  # Strength reduction factor, ductile
    return phi
