"""Provisions for materials, flexure and sustained load."""

from frpcalc.codes.csa.flexure import SECTION_FACTORS
from frpcalc.codes.csa.materials import BYWALSKI, CONCRETE_PROVISIONS, GIRGLE, RAZAQPUR
from frpcalc.codes.csa.sustained import STRAIN_FACTOR, STRAIN_LIMIT
from frpcalc.sheet.provenance import Factor, Provision

_STRAIN = f"{RAZAQPUR}, whose limit on c/d implies it"
_FROM_2002 = f"{BYWALSKI}, for the 2002 edition"

MINIMUM_STRENGTH = 30  # MPa, of the concrete
FACTORS = SECTION_FACTORS | {
    "phi_c": Factor("Resistance factor for concrete", "phi-concrete", 0.65),
    "k_rupture": Factor("Factor on the demand where the bars rupture", "rupture-demand", 1.6),
    "k_creep": Factor(
        "Stress limit over strength",
        "creep-rupture",
        {"glass": 0.25, "aramid": 0.35, "carbon": 0.65},
        by=("fibre",),
        safety=False,
        weaker={"aramid": Provision("Stress limit for aramid", clause="7.1.2")},
    ),
    "eps_sustained": STRAIN_FACTOR,
}
PROVISIONS = CONCRETE_PROVISIONS | {
    "phi-concrete": Provision("Resistance factor for concrete", clause="6.5"),
    "phi-frp": Provision("Resistance factor for FRP", "secondary", "7.1", f"{GIRGLE}; {RAZAQPUR}"),
    "crushing-strain": Provision("Crushing strain", "secondary", source=_STRAIN),
    "stress-block": Provision("Rectangular stress block", clause="8.4.1.5"),
    "balanced-ratio": Provision("Balanced reinforcement ratio", "secondary", source=_FROM_2002),
    "crushing": Provision("Resistance where the concrete crushes", "secondary", "8.4.1", _FROM_2002),
    "resistance": Provision("Factored resistance against the factored moment", "secondary", source=_FROM_2002),
    "rupture-demand": Provision("Raised demand where the bars rupture", clause="8.2"),
    "minimum-flexural": Provision(
        "Resistance of at least 1.5 times the cracking moment", "secondary", "8.4.2", RAZAQPUR
    ),
    "minimum-slab": Provision("Least area of bars in a slab, taken for each direction", clause="8.4.2"),
    "slab-spacing": Provision("Greatest spacing of bars in a slab", clause="8.4.2"),
    "creep-rupture": Provision("Stress limit under sustained load", "secondary", "7.1.2", GIRGLE),
    "service-stress": Provision("The stress limit under the whole service load", clause="7.1.2"),
    "sustained-strain": STRAIN_LIMIT,
}
