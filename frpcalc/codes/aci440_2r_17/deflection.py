"""Deflection. The guide has no rule of its own, so this is that of ACI 318-19, on the transformed sections."""

from frpcalc.codes.aci.deflection import LIMITS, TIME_FACTOR
from frpcalc.codes.bonded.staged import Sections, cracked_inertia
from frpcalc.codes.common.bending import Loading
from frpcalc.codes.common.continuity import over_supports
from frpcalc.codes.common.deflection import CRACKED_BEFORE, warn_near_cracking
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import MOMENT, NUMBER, Inertia, Moment, Number, Value

ADOPTION = Provision(title="Use of the rules of ACI 318-19 for the deflection of a strengthened member")
FACTORS = TIME_FACTOR
PROVISIONS = LIMITS | {
    key: Provision(
        title=title, evidence="secondary", clause=clause, clause_confirmed=True, document="ACI 318-19",
        source="Several public programs that cite the clause",
    )
    for key, title, clause in (
        ("effective-inertia", "Effective second moment", "Table 24.2.3.5"),
        ("long-term-deflection", "Long-term deflection", "24.2.4.1"),
    )
}  # fmt: skip


@formula("effective-inertia")
def effective_inertia(M_a: Moment, M_cr: Moment, I_g: Inertia, I_cr: Inertia) -> Inertia:
    if M_a > M_cr:  # Cracked
        I_e = min(I_cr / (1 - (M_cr / M_a) ** 2 * (1 - I_cr / I_g)), I_g)
    else:
        I_e = I_g
    return I_e


@formula("long-term-deflection")
def long_term_multiplier(xi: Number, rho_comp: Number) -> Number:
    lam_Delta = xi / (1 + 50 * rho_comp)  # Long-term multiplier
    return lam_Delta


def stiffnesses(sheet: Sheet, loading: Loading, sections: Sections, M_cr: Value, I_g: Value) -> dict[str, Value]:
    """Work I_e for each level of load, by its name."""
    sheet.cite(ADOPTION)
    sheet.assume(CRACKED_BEFORE)
    M_cr = sheet.work("M_cr_e", "2 / 3 * {0}", [M_cr], MOMENT, "Cracking moment, with restraint", "effective-inertia")
    warn_near_cracking(sheet, loading, M_cr)
    found = {}
    for load in loading.levels:
        M_a, label = (load if load is loading.dead else loading.service).M, f"Effective, {load.name} load"
        I_cr = cracked_inertia(sheet, sections, load.name)
        I_e = sheet.show(effective_inertia, M_a, M_cr, I_g, I_cr, index=load.name, label=label)
        found[load.name] = over_supports(sheet, I_e)
    return found


def multiplier(sheet: Sheet, sections: Sections) -> Value:
    """Work λ, with the steel that lies above the bare section's neutral axis."""
    beam, label = sections.member.beam, "Ratio of compression steel"
    if areas := [layer.area for layer in beam.layers if layer.depth < sections.bare.x]:
        terms = f"({' + '.join(f'{{{n + 2}}}' for n in range(len(areas)))}) / ({{0}} * {{1}})"
        ratio = sheet.work(
            "rho_comp", terms, [beam.outline.b_flange or beam.b, beam.d, *areas], NUMBER, label, GEOMETRY
        )
    else:
        ratio = sheet.state("rho_comp", 0.0, NUMBER, label, note="None is counted")
    return sheet.show(long_term_multiplier, sheet.factor("xi"), ratio)
