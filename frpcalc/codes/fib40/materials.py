"""The design strength of bars, short-term and long-term."""

from frpcalc.codes.common.materials import characteristic_strength
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.eurocode.concrete import CONCRETE_FACTORS, CONCRETE_PROVISIONS, read
from frpcalc.codes.eurocode.flexure import GIRGLE
from frpcalc.codes.eurocode.service import STRESS_FACTORS, STRESS_PROVISIONS
from frpcalc.codes.fib40.durability import reduction
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import Number, Stress, Value

EXEMPT_INDOORS = True  # from the limit on the concrete's stress under the characteristic load
PROVISIONS = (
    CONCRETE_PROVISIONS
    | STRESS_PROVISIONS
    | {
        "concrete-long-term": read("Long-term coefficient for concrete, as recommended", "3.1.6(1)"),
        "design-strength": Provision("Partial factor and design strength of bars", "secondary", source=GIRGLE),
        "long-term-strength": Provision("Long-term design strength of bars", "secondary", source=GIRGLE),
    }
)
FACTORS = (
    CONCRETE_FACTORS
    | STRESS_FACTORS
    | {
        "alpha_cc": Factor("Long-term coefficient for concrete", "concrete-long-term", 1.0),
        "gamma_f": Factor("Partial factor for FRP", "design-strength", 1.25),
    }
)


@formula("design-strength")
def short_term(f_fk: Stress, gamma_f: Number) -> Stress:
    f_fd = f_fk / gamma_f  # Design strength, short-term
    return f_fd


@formula("long-term-strength")
def long_term(f_fk: Stress, eta_env_t: Number, gamma_f: Number) -> Stress:
    f_fd_LT = f_fk / (eta_env_t * gamma_f)  # Design strength, long-term
    return f_fd_LT


@formula(STATICS)
def design_strain(f_fd: Stress, E_f: Stress) -> Number:
    eps_fd = f_fd / E_f  # Design rupture strain
    return eps_fd


def long_term_strength(sheet: Sheet, section: BarSection, f_fk: Value) -> Value:
    """Work the strength that the bars keep for their service life."""
    return sheet.show(long_term, f_fk, reduction(sheet, section, f_fk), sheet.factor("gamma_f"))


def flexural_strain(sheet: Sheet, section: BarSection) -> tuple[Value, Value]:
    """Work the design strain for flexure. Returns it with f_fk."""
    f_fk = characteristic_strength(sheet)
    if sheet.given.long_term_strength:
        sheet.note("By the engineer's choice, the design moment is resisted at the bars' long-term strength.")
        f_fd = long_term_strength(sheet, section, f_fk)
    else:
        sheet.assume("To fib Bulletin 40, flexure uses the bars' short-term strength unless a sheet says otherwise.")
        sheet.note(
            "The short-term strength is used. It allows for neither environment nor creep rupture, so the sustained "
            "stress must be checked too. A stricter reading of the bulletin uses the long-term strength here."
        )
        f_fd = sheet.show(short_term, f_fk, sheet.factor("gamma_f"))
    return sheet.show(design_strain, f_fd, sheet.given.E_f), f_fk


def warn_of_rupture(sheet: Sheet, mode: str) -> None:
    """Where the bars govern, the resistance rests wholly on the reading of their strength.

    With a sustained moment, the check of its stress is what allows for time and environment.
    """
    if mode != "rupture" or sheet.given.long_term_strength or sheet.given.unfactored:
        return
    why = (
        "The bars govern, at their short-term strength. For this failure Girgle et al. (2017) ask for a strength "
        "that allows for time and environment."
    )
    if sheet.given.M_sustained is None:
        remedy = "Give M_sustained, so that its stress is checked, or long_term_strength: true."
        sheet.leave_open("long-term-strength", f"{why} No check allows for them.", remedy)
    else:
        sheet.warn(f"{why} Only the check of the sustained stress allows for them.")
