"""Flexural strength: the choice of method, limit forces and the deformation model."""

from collections.abc import Callable
from dataclasses import dataclass

from frpcalc.codes.common.compression import Compression, block_compression, curve_compression
from frpcalc.codes.common.outline import overhang
from frpcalc.codes.common.proof import Pull, balanced_depth, draw_failure, prove
from frpcalc.codes.common.section import BarSection
from frpcalc.codes.sp295 import bars, limit_forces
from frpcalc.codes.sp295.concrete import Concrete, block_ratio, crushing_strain
from frpcalc.codes.sp295.sources import MUKHAMEDIEV, SP63
from frpcalc.mechanics.concrete import Bilinear, Block, Law
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.mechanics.ultimate import State, ultimate
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import STATICS, Factor, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH, Area, Length, Number, Value

PROVISIONS = {
    "deformation-model": Provision("Deformation model", clause="8.1.20–30", clause_confirmed=True, document=SP63),
    "flanged-rule": Provision("Over-reinforced T and I sections need that model", "secondary", "", MUKHAMEDIEV),
    "flexural-strength": Provision("Design moment against the moment of resistance", clause="6.1"),
    "minimum-flexural": Provision("Minimum flexural reinforcement"),
}
FACTORS = {"mu_min": Factor("Least reinforcement ratio", "minimum-flexural", 0.0013, safety=False)}

PROPOSAL = (
    "Limit forces for an over-reinforced T or I section are a proposal of Mukhamediev (2020), and no rule of SP 295, "
    "which asks for the deformation model."
)


@formula(STATICS)
def block_depth(omega: Number, c: Length) -> Length:
    x = omega * c  # Depth of the block
    return x


@formula("minimum-flexural")
def minimum_area(mu_min: Number, b: Length, d: Length) -> Area:
    A_f_min = mu_min * b * d  # Minimum area
    return A_f_min


@dataclass(frozen=True)
class Basis:
    """A section with its design values. `omega` is None where limit forces play no part."""

    section: BarSection
    R_b: Value
    eps_b2: Value
    omega: Value | None
    R_f: Value
    E_f: Value
    eps_f_ult: Value
    one_layer: bool
    block_may_crush: bool

    def block(self) -> Block:
        assert self.omega is not None
        return Block(self.R_b, self.omega, self.eps_b2)

    def bilinear(self, sheet: Sheet) -> Bilinear:
        return Bilinear(self.R_b, sheet.values.get("eps_b1_red") or sheet.factor("eps_b1_red"), self.eps_b2)

    def solve(self, law: Law, scale: float = 1.0) -> State:
        """The state at failure, with the area of every layer multiplied by `scale`."""
        return ultimate(self.section.outline.shape, law, self.layers(law, scale))

    def layers(self, law: Law, scale: float = 1.0) -> list[Layer]:
        """The closed forms count the lowest layer alone, so the block that stands for them does too."""
        layers = self.section.for_solver(self.E_f, self.eps_f_ult, scale)
        return layers[:1] if self.one_layer and isinstance(law, Block) else layers


def design_basis(sheet: Sheet, section: BarSection, concrete: Concrete) -> Basis:
    """Work the design values of both materials."""
    method, E_f = sheet.given.flexure_method, sheet.given.E_f
    R_b, B = concrete.design_compression(), concrete.number()
    eps_b2 = sheet.factor("eps_b2", crushing_strain, B)
    R_f = bars.factored(sheet, bars.normative_strength(sheet))
    eps_f_ult = sheet.show(bars.limiting_strain, R_f, E_f)
    # A layer below the balanced axis can bring on crushing sooner, so it is not safe to leave out.
    c_b = balanced_depth(eps_b2, eps_f_ult, section.layers[0].depth)
    one_layer = all(layer.depth <= min(c_b, section.h / 2) for layer in section.layers[1:])
    omega = None
    if method != "deformation-model" and (method or one_layer):
        omega = sheet.factor("omega", block_ratio, B)
        if omega > 1:
            sheet.refuse("overrides", "omega is above 1, so the block would pass the neutral axis", "give 1 or less")
    may_crush = method == "mukhamediev" or not section.outline.b_flange
    return Basis(section, R_b, eps_b2, omega, R_f, E_f, eps_f_ult, one_layer, may_crush)


def overhang_area(sheet: Sheet, section: BarSection) -> Value:
    outline = section.outline
    assert outline.b_flange and outline.h_flange
    return sheet.values.get("A_ov") or sheet.show(overhang, outline.b_flange, outline.b, outline.h_flange)


def overhang_moment(sheet: Sheet, basis: Basis) -> Value:
    section = basis.section
    assert section.outline.h_flange
    return sheet.values.get("M_ov") or sheet.show(
        limit_forces.overhang_moment, basis.R_b, overhang_area(sheet, section), section.d, section.outline.h_flange
    )


def stiffness_ratio(sheet: Sheet, basis: Basis) -> Value:
    return sheet.values.get("alpha_2") or sheet.show(limit_forces.stiffness_ratio, basis.E_f, basis.eps_b2, basis.R_b)


def _in_web(sheet: Sheet, section: BarSection, depth_in_flange: float) -> bool:
    """Whether a block as wide as the flange would be deeper than it."""
    h_flange = section.outline.h_flange
    if not h_flange:
        return False
    if depth_in_flange <= h_flange:
        sheet.note(r"The block stays in the flange, so the section works as a rectangle of width $b'_{\mathrm{f}}$.")
        return False
    sheet.note(
        f"A block as wide as the flange would be {sheet.text(depth_in_flange, LENGTH)} deep, so it reaches the web."
    )
    return True


def limit_force_mode(sheet: Sheet, basis: Basis) -> str | None:
    """Work the mode of failure by limit forces. It is None where the deformation model is to be used."""
    section = basis.section
    if basis.omega is None:
        why = "the engineer has chosen it" if sheet.given.flexure_method else "each layer of bars has its own strain"
        sheet.note(f"The deformation model is used, because {why}.")
        return None
    if basis.one_layer:
        mode = _mode_of_one_layer(sheet, basis, basis.omega)
    else:
        sheet.note(
            "The code's closed forms take every bar to its strength, which inner layers do not reach. So the same "
            "stress block is used with each layer at its own strain."
        )
        mode = basis.solve(basis.block()).mode
    if mode == "crushing" and not basis.block_may_crush:
        sheet.cite("flanged-rule")
        sheet.note("For an over-reinforced section with a compression flange the code asks for the deformation model.")
        return None
    if mode == "crushing" and section.outline.b_flange:
        sheet.cite("flanged-proposal")
        sheet.warn(PROPOSAL)
    return mode


def _mode_of_one_layer(sheet: Sheet, basis: Basis, omega: Value) -> str:
    section, width = basis.section, basis.section.outline.b_flange or basis.section.b
    if len(section.layers) > 1:
        sheet.note("Limit forces count the lowest layer alone: the others lie above the balanced neutral axis.")
    _, x_R = sheet.show(limit_forces.limiting_depth, omega, basis.eps_f_ult, basis.eps_b2, section.d)
    forces, names = (basis.R_f, section.A_f, basis.R_b), {"x": "x_f"}
    if _in_web(sheet, section, limit_forces.rupture_depth(*forces, width)):
        x = sheet.show(
            limit_forces.rupture_depth_in_web, *forces, section.b, overhang_area(sheet, section), names=names
        )
    else:
        x = sheet.show(limit_forces.rupture_depth, *forces, width, names=names)
    if x <= x_R:
        sheet.note(r"Since $x_{\mathrm{f}} \le x_{\mathrm{R}}$, the bars rupture before the concrete crushes.")
        return "rupture"
    sheet.note(r"Since $x_{\mathrm{f}} > x_{\mathrm{R}}$, the section is over-reinforced: the concrete crushes first.")
    return "crushing"


def by_limit_forces(sheet: Sheet, basis: Basis, mode: str) -> Value:
    """Work M_ult with a uniform block of stress."""
    section, omega, R_b = basis.section, basis.omega, basis.R_b
    outline, d = section.outline, section.d
    assert omega is not None
    if not basis.one_layer:

        def compression(c: Value, _: Value) -> Compression:
            return block_compression(sheet, outline, R_b, sheet.show(block_depth, omega, c))

        return _proved(sheet, basis, basis.solve(basis.block()), compression, "limit-forces")

    if mode == "rupture":
        x = sheet.work("x", "{0}", [sheet.values["x_f"]], LENGTH, "Depth of the block")
        stress = basis.R_f
    else:
        x = _depth_at_crushing(sheet, basis, omega)
        stress = sheet.show(limit_forces.stress_at_crushing, basis.E_f, basis.eps_b2, omega, d, x)
    ref = "flanged-proposal" if mode == "crushing" and outline.b_flange else None
    if outline.h_flange and x > outline.h_flange:
        M_ult = sheet.show(limit_forces.moment_in_web, R_b, section.b, x, d, overhang_moment(sheet, basis), ref=ref)
    else:
        M_ult = sheet.show(limit_forces.moment, R_b, outline.b_flange or section.b, x, d, ref=ref)

    force, strain, c = Value(stress * section.A_f, "T", FORCE), Value(stress / basis.E_f, "eps_f"), x / omega
    zone = Compression(force, Value(d - M_ult / force, "y_C", LENGTH), lambda y: R_b if y <= x else 0.0)
    caption = "Forces at failure, and strains with the neutral axis at c = x/ω"
    draw_failure(sheet, outline, c, strain * c / (d - c), zone, [Pull(d, strain, force)], caption)
    return M_ult


def _depth_at_crushing(sheet: Sheet, basis: Basis, omega: Value) -> Value:
    section, width = basis.section, basis.section.outline.b_flange
    rest = (section.d, stiffness_ratio(sheet, basis), omega)
    if width and _in_web(sheet, section, limit_forces.crushing_depth(section.A_f, width, *rest)):
        A_ov = overhang_area(sheet, section)
        return sheet.show(limit_forces.crushing_depth_in_web, section.A_f, section.b, *rest, A_ov)
    ref = "flanged-proposal" if width else None
    x = sheet.show(limit_forces.crushing_depth, section.A_f, width or section.b, *rest, ref=ref)
    return x


def by_deformation_model(sheet: Sheet, basis: Basis) -> tuple[Value, str]:
    """Work M_ult with plane sections and the bilinear diagram. Returns it with the mode of failure."""
    law = basis.bilinear(sheet)
    state = basis.solve(law)
    reached = "The concrete reaches its" if state.mode == "crushing" else "The outermost bars reach their"
    sheet.note(
        r"The stress in the concrete rises in a straight line to $R_{\mathrm{b}}$ at $\varepsilon_{\mathrm{b1,red}}$, "
        f"and stays there. {reached} limiting strain first."
    )

    def compression(c: Value, eps_c: Value) -> Compression:
        return curve_compression(sheet, basis.section.outline, law, basis.R_b, c, eps_c)

    return _proved(sheet, basis, state, compression, "deformation-model"), state.mode


def _proved(sheet: Sheet, basis: Basis, state: State, zone: Callable[[Value, Value], Compression], ref: str) -> Value:
    limit = basis.eps_b2 if state.mode == "crushing" else basis.eps_f_ult
    return prove(sheet, basis.section, state, limit, zone, basis.E_f, name="M_ult", ref=ref)
