"""Flexural resistance where the bars rupture, by the iteration of ISIS Manual 3, and the raised demand."""

from frpcalc.codes.common.compression import Compression, block_in_rectangle, curve_compression, curve_factors
from frpcalc.codes.common.proof import prove
from frpcalc.codes.csa.flexure import RESISTANCE, Balance, block_depth, block_resistance, block_stress
from frpcalc.codes.csa.materials import BYWALSKI, GIRGLE, modulus
from frpcalc.mechanics.concrete import Popovics
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import NUMBER, STRESS, Moment, Number, Value

ITERATION = Provision(
    "Rupture by iteration, with block factors for the actual top strain", "secondary",
    source=f"{BYWALSKI}; {GIRGLE}", document="ISIS Manual 3",
)  # fmt: skip
CURVE = Provision("Curve of the concrete, in place of the charts of ISIS Manual 3", document="Collins and Mitchell")
_CURVE_RANGE = (5, 200)  # MPa. The curve has no peak below 3.4 MPa, and is a spike far above this.

_RUPTURES = (
    "The bars rupture first, and the standard asks that the concrete crush first. Its exception for a "
    "section with a raised demand is unconfirmed."
)


@formula(STATICS)
def equivalent_block(psi: Number, delta_G: Number) -> tuple[Number, Number]:
    beta = 2 * delta_G  # Depth of the equivalent block over that of the axis
    alpha = psi / beta  # Its stress over the strength
    return alpha, beta


@formula("rupture-demand")
def raised_demand(k_rupture: Number, M_u: Moment) -> Moment:
    M_r_req = k_rupture * M_u  # Resistance needed where the bars rupture
    return M_r_req


def _curve(sheet: Sheet, state: Balance) -> Popovics:
    f_c = state.materials.f_c
    if not _CURVE_RANGE[0] <= f_c <= _CURVE_RANGE[1]:
        cause = "the bars rupture, and the concrete's curve holds only from {} to {} MPa".format(*_CURVE_RANGE)
        sheet.refuse("f_c", cause, "check the strength and its unit")
    law = Popovics.collins_mitchell(f_c, sheet.show(modulus, f_c), state.eps_cu, state.materials.phi_c)
    sheet.state("n_c", law.exponent, NUMBER, "Shape of the curve", CURVE, "$0.8 + f'_c/17$, in MPa")
    sheet.state("k_c", law.decay, NUMBER, "Decay past the peak", CURVE, "$0.67 + f'_c/62$, in MPa, and at least 1")
    sheet.state("eps_0", law.peak_strain, NUMBER, "Strain at peak stress", CURVE, "$(f'_c/E_c) n_c/(n_c - 1)$")
    sheet.note(
        r"With $r = \varepsilon/\varepsilon_0$, the stress is $\phi_c f'_c n_c r/(n_c - 1 + r^{n_c k})$, "
        "where $k$ is 1 up to the peak and $k_c$ past it."
    )
    return law


def rupture_moment(sheet: Sheet, state: Balance) -> Value:
    """Work M_r where the bars rupture.

    The block decides the mode. Just under the balanced amount a strong concrete's curve holds less than the
    block does, and cannot balance the bars within the crushing strain. There the block is kept.
    """
    section, materials, outline = state.section, state.materials, state.section.outline
    sheet.note(
        r"Since $r_b \le 1$, the bars rupture first. The concrete is then short of its crushing strain, "
        "so its force comes from its stress-strain curve."
    )
    law = _curve(sheet, state)
    solved = state.solve(law)
    if solved.mode == "crushing":
        sheet.note(
            r"This near the balanced amount, the curve cannot balance the bars within $\varepsilon_{cu}$, though the "
            "standard's block can. The block is kept, with the bars at their rupture strain."
        )
        return block_resistance(sheet, state)

    def compression(c: Value, eps_c: Value) -> Compression:
        if not outline.rectangular and c > (outline.h_flange or outline.h - (outline.h_flange_tension or 0)):
            peak = sheet.work("f_peak", "{0} * {1}", [materials.phi_c, materials.f_c], STRESS, "Peak stress", STATICS)
            return curve_compression(sheet, outline, law, peak, c, eps_c)
        if outline.h_flange:
            sheet.note("The compressed depth $c$ stays in the flange.")
        alpha, beta = sheet.show(equivalent_block, *curve_factors(sheet, law, eps_c))
        stress = sheet.show(block_stress, alpha, materials.phi_c, materials.f_c, ref=ITERATION, index="eq")
        a = sheet.show(block_depth, beta, c)
        force, depth = sheet.show(block_in_rectangle, stress, outline.b_flange or outline.b, a)
        return Compression(force, depth, lambda y: law.stress(eps_c * (c - y) / c))

    limit = materials.eps_fu
    return prove(
        sheet, section, solved, limit, compression, materials.E_f, materials.phi_f, "M_r", RESISTANCE, ITERATION
    )


def open_rupture(sheet: Sheet, why: str = _RUPTURES) -> None:
    """Open an item for bars that rupture first, unless the engineer has settled the factor on the demand."""
    if not (sheet.given.unfactored or "k_rupture" in (sheet.given.overrides or ())):
        remedy = "Add bars, or read the factor in your copy and give it, as overrides: {k_rupture: ...}."
        sheet.leave_open("bar-rupture", why, remedy)


def moment_demand(sheet: Sheet, state: Balance) -> Value:
    """The resistance that is needed: the factored moment, raised where the bars rupture."""
    if state.mode == "crushing":
        sheet.note("The concrete crushes first, so the factored moment is not raised.")
        return sheet.given.M_u
    k_rupture = sheet.factor("k_rupture")
    if sheet.edition.provisions["rupture-demand"].evidence == "unconfirmed":
        open_rupture(sheet)
    return sheet.show(raised_demand, k_rupture, sheet.given.M_u)
