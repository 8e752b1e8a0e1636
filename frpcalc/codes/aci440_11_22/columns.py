"""Columns and walls: the limits on axial force and bar strain, φ, and the magnification of moments."""

from math import pi

from frpcalc.codes.aci import materials
from frpcalc.codes.aci.flexure import block_stress
from frpcalc.codes.aci440_11_22.flexure import strength_reduction
from frpcalc.codes.columns.basis import SHORT_COLUMN, Basis, Slenderness, short_limit
from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.materials import check_block, cylinder_strength
from frpcalc.mechanics.concrete import Block
from frpcalc.sheet.constants import either, inch
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.typed import Floats
from frpcalc.units import (
    FORCE,
    INERTIA,
    NUMBER,
    Area,
    Force,
    Inertia,
    Length,
    Number,
    Rigidity,
    Span,
    Stress,
    Value,
    mm,
)

_PROGRAM = "one column program, strustar/Streamlit_App"
PROVISIONS = SHORT_COLUMN | {
    "axial-flexure": Provision(
        title="Axial force and bending by strain compatibility", evidence="secondary", source=_PROGRAM
    ),
    "axial-compression": Provision(title="Greatest axial force, with the bars counted as concrete", clause="22.4.2"),
    "axial-tension": Provision(title="Strength in pure tension", evidence="secondary", source=_PROGRAM),
    "column-strain": Provision(title="Limit on the bars' strain under a large axial force", clause="10.3.2"),
    "eccentricity": Provision(title="Least moment of a slender column"),
    "magnifier": Provision(title="Magnification of a braced column's moment"),
    "column-stiffness": Provision(title="Stiffness for magnification, as the engineer chooses", clause="6.6.4.4.4"),
    "second-order-limit": Provision(title="Second-order moment of at most 1.4 times the first-order moment"),
}
FACTORS = {
    "k_axial": Factor(
        "Allowance for accidental eccentricity", "axial-compression", {"tied": 0.80, "spiral": 0.85}, by=("spiral",),
        categories={"tied": "with ties", "spiral": "with a spiral"},
    ),
    "eps_column": Factor("Limit on the bars' strain in a column", "column-strain", 0.01, safety=False),
}  # fmt: skip


@formula("axial-compression")
def greatest_force(k_axial: Number, phi: Number, f_block: Stress, A_g: Area) -> Force:
    phi_P_n_max = k_axial * phi * f_block * A_g  # Greatest axial force: the bars count as concrete
    return phi_P_n_max


@formula("axial-tension")
def tensile_strength(phi: Number, f_fu: Stress, A_f: Area) -> Force:
    phi_P_nt = phi * f_fu * A_f  # Strength in pure tension
    return phi_P_nt


@formula("eccentricity")
def least_eccentricity(h: Length) -> Length:
    e_min = either(15 * mm, 0.6 * inch) + 0.03 * h  # Least eccentricity
    return e_min


@formula("column-stiffness")
def gross_stiffness(E_c: Stress, I_g: Inertia, beta_dns: Number) -> Rigidity:
    EI_eff = 0.24 * E_c * I_g / (1 + beta_dns)  # Effective stiffness, by the formula chosen
    return EI_eff


@formula("column-stiffness")
def stiffness_with_bars(E_c: Stress, I_g: Inertia, beta_dns: Number, E_f: Stress, I_f: Inertia) -> Rigidity:
    EI_eff = 0.2 * E_c * I_g / (1 + beta_dns) + 0.75 * E_f * I_f  # Effective stiffness, by the formula chosen
    return EI_eff


@formula("magnifier")
def buckling_load(EI_eff: Rigidity, l_0: Span) -> Force:
    P_c = pi**2 * EI_eff / l_0**2  # Buckling load
    return P_c


def design_basis(sheet: Sheet, cage: Cage) -> Basis:
    """Work the materials and the limits on axial force."""
    given, frp, f_c = sheet.given, materials.design_bars(sheet), cylinder_strength(sheet)
    eps_cu, beta_1 = sheet.factor("eps_cu"), sheet.factor("beta_1", materials.block_depth_factor, f_c)
    check_block(sheet, eps_cu, beta_1)
    f_block = sheet.show(block_stress, f_c)
    fixed = given.unfactored or "phi" in (given.overrides or ())
    if fixed:
        high = low = sheet.factor("phi", strength_reduction, 0.0, frp.eps_fu)
    else:
        high, low = (Value(strength_reduction(strain, 1), name) for strain, name in ((0, "phi_c"), (1, "phi_t")))
        sheet.cite("phi-flexure")
        sheet.note(rf"The factor $\phi$ runs from $\phi_c = {high}$ in compression to $\phi_t = {low}$ at rupture.")
    k_axial = sheet.factor("k_axial", key=("spiral" if cage.spiral else "tied",))
    if k_axial > 1:
        sheet.refuse("overrides", "k_axial is above 1, which is more than the section holds", "give 1 or less")
    P_max = sheet.show(greatest_force, k_axial, high, f_block, cage.A_g)
    P_t = sheet.show(tensile_strength, low, frp.f_fu, cage.A_f)
    cap = None
    if (strain := sheet.factor("eps_column")) < frp.eps_fu:
        label = "Axial force above which that limit holds"
        cap = sheet.work("P_strain", "0.1 * {0} * {1}", [f_c, cage.A_g], FORCE, label, "column-strain"), strain

    def phi(strains: Floats) -> Floats:
        return (1.05 - 0.5 * strains / frp.eps_fu).clip(low, high)

    def show_phi(eps_f: Value) -> Value:
        return high if fixed else sheet.factor("phi", strength_reduction, min(eps_f, frp.eps_fu), frp.eps_fu)

    law = Block(f_block, beta_1, eps_cu)
    return Basis(law, frp.eps_fu, P_max, P_t, ("P_n", "M_n"), strain_cap=cap, phi=phi, show_phi=show_phi)


def slenderness(sheet: Sheet, cage: Cage) -> Slenderness:
    """The two formulas for stiffness are in doubt, so neither is used unless the engineer chooses it."""
    given = sheet.given

    def magnifier(depth: Value, inertia: Value, length: Value, mark: str | None) -> tuple[Value | None, Value]:
        if mark and cage.outline is None and "e_min" in sheet.values and not given.EI_eff_minor:
            return sheet.values.get("P_c"), sheet.values["e_min"]
        e_min = sheet.show(least_eccentricity, depth, index=mark)
        if given.second_order or not given.braced:
            return None, e_min
        EI = (given.EI_eff_minor or (cage.outline is None and given.EI_eff)) if mark else given.EI_eff
        if given.stiffness_method:
            EI = _stiffness(sheet, cage, inertia, mark)
        elif EI and EI > (given.E_c or sheet.rule(materials.modulus)(given.f_c or given.concrete.strength)) * inertia:
            sheet.refuse(EI.name, "it is above the stiffness of the uncracked section", "check it and its unit")
        return sheet.show(buckling_load, EI, length, index=mark) if EI else None, e_min

    return Slenderness(short_limit, magnifier=magnifier)


def _stiffness(sheet: Sheet, cage: Cage, inertia: Value, mark: str | None) -> Value:
    given, values = sheet.given, sheet.values
    E_c = values.get("E_c") or materials.concrete_modulus(sheet, values.get("f_c") or cylinder_strength(sheet))
    lasting = values.get("beta_dns", given.sustained_ratio)
    if "beta_dns" not in values:
        share, note = (1, "All of it, the worst") if lasting is None else (lasting, "")
        lasting = sheet.state("beta_dns", share, NUMBER, "Sustained share of the axial force", note=note)
    if given.stiffness_method == "gross":
        return sheet.show(gross_stiffness, E_c, inertia, lasting, index=mark)
    second = sum(bar.area * (bar.x if mark else bar.y) ** 2 for bar in cage.placed)
    name, label = f"I_f_{mark}" if mark else "I_f", "Second moment of the bars"
    I_f = sheet.state(name, second, INERTIA, label, GEOMETRY, "Each area times the square of its distance, summed")
    EI = sheet.show(stiffness_with_bars, E_c, inertia, lasting, given.E_f, I_f, index=mark)
    return EI
