"""The strength of composite bars, under the whole load and under lasting load."""

from frpcalc.codes.common.materials import characteristic_strength
from frpcalc.codes.sp295.sources import LASTING_LOAD_FACTOR
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import STRESS, Number, Stress, Value

PROVISIONS = {
    "bar-strength": Provision("Design strength of the bars, with its factors", clause="Eq. (5.1)"),
    "least-properties": Provision("Least strength and modulus of bars"),
    "long-term-strength": Provision("Strength of the bars under permanent and long-term load", clause="Eq. (5.2)"),
    "long-term-reading": Provision("Short-term factors applied to the long-term strength too: the cautious reading"),
    "long-term-load": Provision("Load factor on the lasting load: the greatest on gravity", document="SP 20.13330"),
}

_OUTSIDE = "outdoors or in soil"
FACTORS = {
    "gamma_f": Factor("Safety factor of the bars", "bar-strength", 1.5),
    "gamma_f1": Factor(
        "Factor for the conditions of service",
        "bar-strength",
        {
            fibre: {"interior": inside, "exterior": outside, "aggressive": outside}
            for fibre, inside, outside in (
                ("glass", 0.8, 0.7),
                ("basalt", 0.9, 0.8),
                ("carbon", 1.0, 1.0),
                ("aramid", 0.9, 0.8),
            )
        },
        by=("fibre", "exposure"),
        categories={"interior": "indoors", "exterior": _OUTSIDE, "aggressive": _OUTSIDE},
    ),
    # A property of the material, so it stays when the safety factors are taken off.
    "gamma_f_l": Factor(
        "Long-term over normative strength",
        "long-term-strength",
        {"glass": 0.3, "basalt": 0.4, "carbon": 0.6, "aramid": 0.4},
        by=("fibre",),
        safety=False,
    ),
    "k_l": Factor("Short-term factors, applied again", "long-term-reading"),
    "gamma_sus": Factor("Load factor on the sustained moment", "long-term-load", LASTING_LOAD_FACTOR),
}

# The least normative strength and modulus of a bar, in MPa.
_LEAST = {"glass": (800, 50_000), "basalt": (800, 50_000), "carbon": (1400, 130_000), "aramid": (1400, 70_000)}


@formula("bar-strength")
def design_strength(gamma_f1: Number, f_fk: Stress, gamma_f: Number) -> Stress:
    R_f = gamma_f1 * f_fk / gamma_f  # Design tensile strength
    return R_f


@formula("bar-strength")
def limiting_strain(R_f: Stress, E_f: Stress) -> Number:
    eps_f_ult = R_f / E_f  # Limiting strain of the bars
    return eps_f_ult


@formula("long-term-strength")
def long_term_strength(gamma_f_l: Number, f_fk: Stress) -> Stress:
    R_f_l = gamma_f_l * f_fk  # Long-term strength
    return R_f_l


@formula("long-term-reading")
def factors_again(gamma_f1: Number, gamma_f: Number) -> Number:
    k_l = gamma_f1 / gamma_f  # Short-term factors, applied again
    return k_l


@formula("long-term-reading")
def sustained_limit(k_l: Number, R_f_l: Stress) -> Stress:
    f_fs_lim = k_l * R_f_l  # Limit on the sustained stress
    return f_fs_lim


@formula("long-term-load")
def unfactored_limit(R_f_l_d: Stress, gamma_sus: Number) -> Stress:
    f_fs_lim = R_f_l_d / gamma_sus  # Limit on the stress from the unfactored moment
    return f_fs_lim


def stress_limit(sheet: Sheet) -> Value:
    """Work the limit on the stress under M_sustained, which has no load factors."""
    normative = normative_strength(sheet)
    R_f_l = sheet.show(long_term_strength, sheet.factor("gamma_f_l"), normative)
    k_l = sheet.factor("k_l", factors_again, sheet.factor("gamma_f1"), sheet.factor("gamma_f"))
    design = sheet.show(sustained_limit, k_l, R_f_l, names={"f_fs_lim": "R_f_l_d"}, label="Long-term design strength")
    return sheet.show(unfactored_limit, design, sheet.factor("gamma_sus"))


def normative_strength(sheet: Sheet) -> Value:
    """R_f,n, with an open item for bars that are weaker or softer than the code expects."""
    given, strength = sheet.given, characteristic_strength(sheet)
    R_least, E_least = _LEAST[given.fibre]
    if min(strength / R_least, given.E_f / E_least) < 1 - 1e-6:
        sheet.cite("least-properties")
        why = (
            f"SP 295 is for {given.fibre} bars with a normative strength of at least {sheet.text(R_least, STRESS)} "
            f"and a modulus of at least {sheet.text(E_least, STRESS)}. These bars fall short of that."
        )
        sheet.leave_open("bar-scope", why, "Use a product that suits, or justify these bars and waive the item.")
    return strength


def factored(sheet: Sheet, normative: Value, name: str = "R_f") -> Value:
    """Work a design strength from a normative one."""
    gamma_f1, gamma_f = sheet.factor("gamma_f1"), sheet.factor("gamma_f")
    return sheet.show(design_strength, gamma_f1, normative, gamma_f, names={"R_f": name})
