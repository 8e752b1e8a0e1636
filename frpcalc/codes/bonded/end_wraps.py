"""U-wraps that clamp the ends of bonded FRP, to ACI 440.2R."""

from dataclasses import replace
from functools import cached_property
from math import ceil

from frpcalc.codes.bonded import aci_2002, aci_2017, aci_guide
from frpcalc.codes.bonded.beam import Beam
from frpcalc.codes.bonded.stretch import Side, step_of
from frpcalc.codes.common.outline import is_slab
from frpcalc.codes.common.proof import layer_force
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, FORCE_PER_WIDTH, LENGTH, Value

_GUIDE = "ACI 440.2R-17"
CLAMPING = Provision(title="Area of the U-wraps at an end", document=_GUIDE)
NEAR_THE_END = Provision(title="Width of an end wrap that counts: not in the guide", document="frpcalc")
_BOND = replace(aci_2017.SHARED_PROVISIONS["open-wrap"], document=_GUIDE)
_PRODUCT = ("wrap_t_f", "wrap_fibre", "wrap_E_f", "wrap_f_fu_star")


class EndWraps:
    """They are worked once, for the first end that needs them. `stagger` is the length over which the plies end."""

    def __init__(self, sheet: Sheet, beam: Beam, A_f: Value, stagger: float) -> None:
        self.sheet, self.beam, self.A_f, self.stagger = sheet, beam, A_f, stagger
        webbed = beam.d > (beam.outline.h_flange or 0) and not is_slab(sheet)
        self.possible = webbed and not (sheet.upside_down or beam.outline.b_flange_tension)
        self.given = bool(sheet.given.end_wraps or (sheet.given.end_wrap_plies and self.possible))

    def hold(self, side: Side) -> bool:
        """Require the wraps at an end that needs them. False where there are none, so that the end is judged bare."""
        sheet, given = self.sheet, self.sheet.given
        if self.possible and given.end_wrap_plies:
            sheet.need(*_PRODUCT, why="the FRP's ends need U-wraps")
            force, width, clamped = self._sized
            sheet.note(f"The {side.name} end needs these U-wraps, besides any for shear.")
            sheet.values[f"w_wrap_{side.mark}"] = width
            sheet.require(f"U-wraps at the {side.name} end", force, clamped, CLAMPING)
            return True
        if not self.possible:
            sheet.note("No U-wrap can be put round this face, so the shear at the end must be within its limit.")
        elif all(getattr(given, name) for name in _PRODUCT):
            force, width, clamped = self._sized
            enough = f"One ply, {sheet.text(width)} wide, would do" if force <= clamped else "One ply would not do"
            sheet.note(f"The {side.name} end needs U-wraps, and none are specified. {enough}.")
        if given.end_wraps:
            why = "Wraps are relied on to keep the FRP's ends from peeling, and their size is not stated."
            remedy = "Give end_wrap_plies." if self.possible else "Design the anchors separately, and waive the item."
            sheet.leave_open("end-wraps", why, remedy)
        return bool(given.end_wraps)

    def _force(self) -> Value:
        """That of the FRP at its limit, which it cannot exceed at failure."""
        sheet, values = self.sheet, self.sheet.values
        if "eps_fd" not in values:
            eps_fu, unstrained = aci_guide.design_laminate(sheet)[1], Value(0, "eps_bi")
            if aci_guide.has_bond_coefficient(sheet):
                aci_2002.limited_laminate(sheet, self.A_f, unstrained, eps_fu)
            else:
                aci_2017.limited_laminate(sheet, self.A_f, unstrained, values["f_c"], eps_fu)
        terms = (self.A_f, sheet.given.E_f, values["eps_fd"])
        return sheet.show(layer_force, *terms, index="fd", label="Force in the FRP at its limit")

    def _strain(self, plies: Value) -> Value:
        sheet, given, beam = self.sheet, self.sheet.given, self.beam
        same = given.wrap_fibre == given.fibre
        C_E = sheet.values["C_E"] if same else sheet.factor("C_E", key=(given.wrap_fibre, given.exposure))
        stated = [given.wrap_eps_fu_star] if given.wrap_eps_fu_star else []
        rule = aci_guide.stated_rupture if stated else aci_guide.design_rupture
        eps_fu = sheet.show(rule, C_E, given.wrap_f_fu_star, given.wrap_E_f, *stated, index="w")
        depth = beam.d
        if flange := beam.outline.h_flange:
            depth = sheet.work("d_fv_w", "{0} - {1}", [depth, flange], LENGTH, "Web above the steel", GEOMETRY)
        sheet.assume("End wraps cover the whole depth of the web.")
        bond = (plies, given.wrap_t_f, given.wrap_E_f, sheet.values["f_c"])
        L_e, k_1 = sheet.show(aci_2017.bond_length, *bond, ref=_BOND)
        k_2 = sheet.show(aci_2017.one_free_end, depth, L_e, ref=_BOND)
        return sheet.show(aci_2017.open_strain, k_1, k_2, L_e, eps_fu, ref=_BOND, index="w")[1]

    @cached_property
    def _sized(self) -> tuple[Value, Value, Value]:
        """The force to be clamped, the wrap's width, and the force that it clamps."""
        sheet, given = self.sheet, self.sheet.given
        force = self._force()
        plies = given.end_wrap_plies or sheet.state("end_wrap_plies", 1, label="Plies of a trial wrap")
        terms = [plies, given.wrap_t_f, given.wrap_E_f, self._strain(plies)]
        each = sheet.work("q_w", "2 * {0} * {1} * {2} * {3}", terms, FORCE_PER_WIDTH, "Force of two legs", CLAMPING)
        sizes, label = [self.beam.h, sheet.values["l_placed"]], "Widest wrap that counts"
        most = sheet.work("w_w_max", "min(2 * {0}, {1} / 2)", sizes, LENGTH, label, NEAR_THE_END)
        if not (width := given.end_wrap_w_f):
            least = (
                sheet.work("w_w_min", "{0} / {1}", [force, each], LENGTH, "Narrowest wrap", CLAMPING) if each else most
            )
            step = step_of(sheet)
            chosen = min(ceil(max(least, self.stagger + step) / step) * step, most)
            width = sheet.state("end_wrap_w_f", chosen, LENGTH, "Width of the wrap", note="It covers each ply's end")
        clamped = sheet.work("T_w", "{0} * min({1}, {2})", [each, width, most], FORCE, "Force that it clamps", CLAMPING)
        return force, width, clamped
