"""An existing beam: its outline, its layers of steel and the laminate on its tension face."""

from dataclasses import dataclass

from frpcalc.codes.bonded import grooves
from frpcalc.codes.common.outline import Outline, is_slab, outline_of
from frpcalc.codes.common.section import BarLayer, Reinforced, bar_area, centroid, effective_depth, layer_depths
from frpcalc.mechanics.reinforcement import Layer
from frpcalc.sheet.constants import psi
from frpcalc.sheet.drawings import Row, section_drawing
from frpcalc.sheet.formula import formula
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, STRESS, Area, Length, Number, Value
from frpcalc.vocabulary.topics.bars import GivenLayer, describe_bars, link_size
from frpcalc.vocabulary.topics.grooves import in_grooves

SYMBOLS = {
    "plies": "n",
    "d_b_b": r"d_{\mathrm{b}}",
    "A_b_b": r"A_{\mathrm{b}}",
    "A_s_comp": r"A'_{\mathrm{s}}",
    "d_comp": "d'",
    "l_bond": r"l_{\mathrm{b}}",
    "l_unplated": r"L_{\mathrm{u}}",
    "groove_width": r"b_{\mathrm{g}}",
    "groove_depth": r"h_{\mathrm{g}}",
}
CURTAILED = "The length of the FRP and its ends are checked along the member, under “Curtailment”."
STEEL_MODULUS = Provision("Modulus of reinforcing steel, 200 GPa")
STEEL_MODULUS_PSI = Provision(title="Modulus of reinforcing steel, 29,000,000 psi", document="ACI 318")


@dataclass(frozen=True)
class Beam(Reinforced):
    """With steel bars. `A_s` and `d` are of the steel below mid-depth, or of a central mesh."""

    A_s: Value
    d: Value
    grooved: Value | None = None

    @property
    def d_f(self) -> Value:
        """The depth of the FRP: in its grooves, or else on the face."""
        return self.grooved or self.h

    def index(self, layer: BarLayer, mark: str = "") -> str | None:
        """The subscript of a layer's symbols, in the state that `mark` names."""
        number = str(self.layers.index(layer) + 1) if len(self.layers) > 1 else ""
        return "_".join(filter(None, (number, mark))) or None

    def for_solver(self, E_s: float, f_y: float) -> list[Layer]:
        return [Layer(layer.area, layer.depth, E_s, yield_stress=f_y) for layer in self.layers]


@formula(GEOMETRY)
def laminate_area(plies: Number, t_f: Length, w_f: Length) -> Area:
    A_f = plies * t_f * w_f  # Area of the laminate
    return A_f


def steel_modulus(sheet: Sheet) -> Value:
    """E_s as given, or the usual one."""
    if sheet.inch_pound and not sheet.given.E_s:
        return sheet.state("E_s", 29_000_000 * psi, STRESS, "Modulus of the steel", STEEL_MODULUS_PSI)
    return sheet.given.E_s or sheet.state("E_s", 200_000, STRESS, "Modulus of the steel", STEEL_MODULUS)


def steel_beam(sheet: Sheet, drawn: bool = True) -> Beam:
    """Draw the section with its laminate, and work the areas and depths of its steel."""
    given, outline = sheet.given, outline_of(sheet)
    link = Value(link_size(vars(given)), "link_diameter", LENGTH)
    typed = [*(given.bars or [GivenLayer(area=given.A_s)])]
    typed += [GivenLayer(area=given.A_s_comp, depth=given.d_comp)] if given.A_s_comp else []
    depths = layer_depths(sheet, typed, link)
    if depths[0] < given.h / (3 if is_slab(sheet) else 2) * (1 - 1e-9):  # a slab's one mesh may lie a little high
        remedy = "measure d from the compression face"
        sheet.refuse("d" if given.d else "bars", "there is no steel below mid-depth", remedy)
    placed = sorted(zip(depths, typed, strict=True), key=lambda pair: -pair[0])
    if drawn:
        sheet.figure(lambda: _drawing(sheet, outline, placed, link), sheet.section_caption, is_section=True)

    layers = []
    for number, (depth, layer) in enumerate(placed, 1):
        mark = f"_{number}" if len(placed) > 1 else ""
        diameter = Value(layer.bars.diameter, f"d_b{mark}", LENGTH) if layer.bars else None
        area = Value(layer.area or 0, f"A_s{mark}", AREA)
        if layer.bars:
            area = bar_area(sheet, layer.bars, area.name, mark=mark or "_b")
        if diameter and not (layer.depth or given.d):
            sheet.show(effective_depth, given.h, given.cover, link, diameter, names={"d": f"d{mark}"})
        layers.append(BarLayer(area, Value(depth, f"d{mark}", LENGTH), layer.bars, diameter))
    tension = [layer for layer in layers if layer.depth > given.h / 2] or layers[:1]
    A_s, d = centroid(sheet, tension, "A_s", "d", "tension steel")
    sheet.values.setdefault("A_s", A_s)
    sheet.values.setdefault("d", d)
    return Beam(outline, tuple(layers), A_s, d, grooves.depth_in_groove(sheet) if in_grooves(vars(given)) else None)


def bonded_area(sheet: Sheet) -> Value:
    """Work the FRP's area."""
    given = sheet.given
    if in_grooves(vars(given)):
        return grooves.area_in_grooves(sheet)
    if not given.plies:
        remedy = "give 1 or more; frpcalc's template members/flexure checks a section with no FRP"
        sheet.refuse("plies", "it is zero, and this template needs a laminate", remedy)
    sheet.assume("The laminate is not prestressed. It lies on the tension face, and its depth is taken as h.")
    width = given.w_f
    if given.s_f:
        width = sheet.work("w_f_all", "{0} * {1} / {2}", [width, given.b, given.s_f], LENGTH, "Width of all the strips")
        if given.s_f > 5 * given.h * (1 + 1e-9):
            why = "The strips are more than five times the slab's depth apart, and may not act over its whole width."
            sheet.leave_open("strip-spacing", why, "Use narrower strips, closer together.")
    return sheet.show(laminate_area, given.plies, given.t_f, width)


def _drawing(sheet: Sheet, outline: Outline, placed: list[tuple[float, GivenLayer]], link: float) -> str:
    given, rows = sheet.given, []
    for number, (depth, layer) in enumerate(placed, 1):
        bars = layer.bars
        label = "steel " + (describe_bars(bars, sheet.system) if bars else sheet.text(layer.area or 0, AREA))
        label += f", *d*_{{{number}}} = {sheet.text(depth, LENGTH)}" if len(placed) > 1 else ""
        sizes = (bars.diameter, bars.count, bars.spacing) if bars else (0.0, None, None)
        rows.append(Row(depth, label, *sizes, style="steel"))
    if in_grooves(vars(given)):
        rows.append(grooves.drawn_row(sheet))
    elif given.plies:
        label = f"FRP {given.plies:g} × {sheet.text(given.t_f)}, {sheet.text(given.w_f)} wide"
        label += f" @ {sheet.text(given.s_f)}" if given.s_f else ""
        rows.append(Row(outline.h, label, width=given.w_f * given.b / (given.s_f or given.b), style="laminate"))
    d = placed[0][0] if len(placed) == 1 else None
    return section_drawing(outline.shape, rows, sheet.system, given.cover, link, d, sheet.symbol)


def doubt_length(sheet: Sheet) -> None:
    """One section cannot show that FRP of a stated length reaches far enough."""
    if sheet.given.l_f and not sheet.context.get("curtailed"):
        why = "The FRP's whole length is stated, and is not checked against the moments along the member."
        remedy = "Give loads, or rows all along each span, and no checks. Or leave l_f out, and rely on l_bond."
        sheet.leave_open("laminate-length", why, remedy)
