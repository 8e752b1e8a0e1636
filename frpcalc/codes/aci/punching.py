"""Punching: the steps that ACI 440.1R and ACI CODE-440.11 share."""

from frpcalc.codes.aci.materials import concrete_modulus
from frpcalc.codes.aci.shear import design_shear
from frpcalc.codes.common.elastic import modular_ratio, neutral_axis_ratio
from frpcalc.codes.common.punching import TwoWaySlab, column_aspect
from frpcalc.codes.common.transfer import Transfer, require_punching, shear_demand
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, Force, Length, Number, Stress, Value

COLUMN_SHAPE = Provision(title="Lower punching strength at an elongated or large column", document="ACI 318")
_POSITIONS = {"interior": 40, "edge": 30, "corner": 20}


@formula("punching")
def punching_strength(v_c: Stress, b_o: Length, d: Length) -> Force:
    V_c = v_c * b_o * d  # Punching strength of the concrete
    return V_c


@formula(COLUMN_SHAPE)
def lowered_strength(phi_V_n: Force, beta_c: Number, alpha_s: Number, d: Length, b_o: Length) -> Force:
    k_column = min(2 + 4 / beta_c, 2 + alpha_s * d / b_o) / 4  # Share of a compact column's strength
    phi_V_n_column = k_column * phi_V_n  # Strength for the column's shape
    return phi_V_n_column


def axis_ratio(sheet: Sheet, slab: TwoWaySlab, f_c: Value) -> Value:
    """Work k for the average ratio of the two directions."""
    n_f = sheet.show(modular_ratio, sheet.given.E_f, concrete_modulus(sheet, f_c))
    return sheet.show(neutral_axis_ratio, slab.rho_f, n_f)


def check_punching(sheet: Sheet, slab: TwoWaySlab, b_o: Value, v_c: Value, demand: Transfer | None = None) -> None:
    """Require the design strength. The rule has no term for the column's shape, so an odd one has a safeguard."""
    given, demand = sheet.given, demand or shear_demand(sheet, slab.d, b_o)
    sheet.assume("In punching, the concrete is of normal weight.")
    V_c = sheet.show(punching_strength, v_c, b_o, slab.d)
    phi_V_n = sheet.show(design_shear, sheet.factor("phi_v"), V_c, label="Design punching strength")
    require_punching(sheet, demand, phi_V_n)
    elongated = given.c_1 and max(given.c_1, given.c_2) > 2 * min(given.c_1, given.c_2) * (1 + 1e-9)
    if elongated or b_o > _POSITIONS[given.column_position] / 2 * slab.d:
        _check_column_shape(sheet, slab, b_o, demand.force, phi_V_n)


def _check_column_shape(sheet: Sheet, slab: TwoWaySlab, b_o: Value, force: Value, phi_V_n: Value) -> None:
    sheet.note(
        "The column is elongated, or large for the slab's depth, so shear gathers at its corners. The rule has no "
        "term for that. As a safeguard, the strength is lowered as ACI 318 lowers that of a slab with steel bars."
    )
    position = sheet.given.column_position
    alpha_s = sheet.state("alpha_s", _POSITIONS[position], NUMBER, "Factor for the column's position", COLUMN_SHAPE)
    lowered = sheet.show(lowered_strength, phi_V_n, column_aspect(sheet), alpha_s, slab.d, b_o)
    why = (
        "The punching force is above the strength, once that is lowered for an elongated or large column as in ACI 318."
    )
    remedy = "Thicken the slab, or add bars."
    sheet.safeguard("Punching, for the column's shape", force, lowered, COLUMN_SHAPE, why, remedy)
