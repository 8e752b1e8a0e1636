"""Factors for environment and lasting load, and the design strain and stress limit of bars."""

from frpcalc.codes.cnr_dt203.scope import check_products
from frpcalc.codes.common.materials import characteristic_strength
from frpcalc.codes.eurocode.concrete import CONCRETE_FACTORS, CONCRETE_PROVISIONS, read
from frpcalc.codes.eurocode.flexure import GIRGLE
from frpcalc.codes.eurocode.service import STRESS_FACTORS, STRESS_PROVISIONS
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Number, Stress, Value

ARAMID = Provision("Environmental and long-term factors for aramid")

PROVISIONS = (
    CONCRETE_PROVISIONS
    | STRESS_PROVISIONS
    | {
        "concrete-long-term": read(
            "Long-term coefficient for concrete, in Italy", "3.1.6(1)", "The text of its Italian annex"
        ),
        "environment": Provision("Environmental conversion factor", "secondary", source=GIRGLE),
        "design-strain": Provision("Partial factor and design strain of bars", "secondary", source=GIRGLE),
        "stress-limit": Provision("Stress limit under the quasi-permanent load", "secondary", source=GIRGLE),
    }
)
_WET = "exposed to moisture"
FACTORS = (
    CONCRETE_FACTORS
    | STRESS_FACTORS
    | {
        "alpha_cc": Factor("Long-term coefficient for concrete", "concrete-long-term", 0.85),
        "gamma_f": Factor("Partial factor for FRP", "design-strain", 1.5),
        "gamma_f_SLS": Factor("Partial factor for FRP in service", "stress-limit", 1.0),
        "k_f": Factor("Reduction of the rupture strain in bending", "design-strain", 0.9),
        "eta_a": Factor(
            "Environmental conversion factor",
            "environment",
            {
                fibre: {"interior": dry, "exterior": wet, "aggressive": wet}
                for fibre, dry, wet in (("carbon", 1.0, 0.9), ("glass", 0.8, 0.7), ("aramid", 0.9, 0.8))
            },
            by=("fibre", "exposure"),
            categories={"interior": f"not {_WET}", "exterior": _WET, "aggressive": _WET},
            weaker={"aramid": ARAMID},
        ),
        # A property of the material, so it stays when the safety factors are taken off.
        "eta_l": Factor(
            "Conversion factor for long-term effects",
            "stress-limit",
            {"carbon": 0.9, "glass": 0.3, "aramid": 0.5},
            by=("fibre",),
            safety=False,
            weaker={"aramid": ARAMID},
        ),
    }
)


@formula("design-strain")
def design_strain(f_fk: Stress, E_f: Stress, k_f: Number, eta_a: Number, gamma_f: Number) -> tuple[Number, Stress]:
    eps_fk = f_fk / E_f  # Characteristic rupture strain
    eps_fd = k_f * eta_a * eps_fk / gamma_f  # Design rupture strain
    f_fd = E_f * eps_fd  # Design strength in bending
    return eps_fd, f_fd


@formula("stress-limit")
def stress_limit(eta_a: Number, eta_l: Number, f_fk: Stress, gamma_f_SLS: Number) -> Stress:
    f_fs_lim = eta_a * eta_l * f_fk / gamma_f_SLS  # Stress limit
    return f_fs_lim


def flexural_strain(sheet: Sheet) -> tuple[Value, ...]:
    """Work the design strain for flexure. Returns it with its stress."""
    f_fk = characteristic_strength(sheet)
    factors = [sheet.factor(name) for name in ("k_f", "eta_a", "gamma_f")]
    check_products(sheet)
    return sheet.show(design_strain, f_fk, sheet.given.E_f, *factors)


def sustained_limit(sheet: Sheet) -> Value:
    """Work the limit on the bars' stress under the quasi-permanent load."""
    f_fk = characteristic_strength(sheet)
    eta_a, eta_l, gamma = (sheet.factor(name) for name in ("eta_a", "eta_l", "gamma_f_SLS"))
    check_products(sheet)
    return sheet.show(stress_limit, eta_a, eta_l, f_fk, gamma)


def check_fibre(sheet: Sheet) -> None:
    """Refuse a fibre that the guide does not cover, on a sheet that would use none of its factors. Check the rest."""
    given = sheet.given
    if given.fibre == "basalt" and not (given.unfactored or "eta_a" in (given.overrides or ())):
        remedy = "to use it all the same, give a factor that you can justify, as overrides: {eta_a: ...}"
        sheet.refuse("fibre", f"{sheet.edition.document} does not cover basalt", remedy)
    check_products(sheet)
