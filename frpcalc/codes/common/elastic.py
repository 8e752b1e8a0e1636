"""Elastic sections with FRP bars, uncracked and cracked, and the stress in the bars in service."""

from dataclasses import dataclass
from math import sqrt

from frpcalc.codes.common.outline import Uncracked, gross
from frpcalc.codes.common.section import BarSection, reinforcement_ratio
from frpcalc.mechanics import elastic
from frpcalc.sheet.formula import Reference, formula
from frpcalc.sheet.provenance import ELASTIC
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, INERTIA, LENGTH, MODULUS, Area, Inertia, Length, Moment, Number, Stress, Value


@formula(ELASTIC)
def modular_ratio(E_f: Stress, E_c: Stress) -> Number:
    n_f = E_f / E_c  # Modular ratio
    return n_f


@formula(ELASTIC)
def neutral_axis_ratio(rho_f: Number, n_f: Number) -> Number:
    k = sqrt(2 * rho_f * n_f + (rho_f * n_f) ** 2) - rho_f * n_f  # Neutral axis depth over d
    return k


@formula(ELASTIC)
def cracked_rectangle(k: Number, b: Length, d: Length, n_f: Number, A_f: Area) -> tuple[Length, Inertia]:
    x_cr = k * d  # Neutral axis, cracked
    I_cr = b * x_cr**3 / 3 + n_f * A_f * (d - x_cr) ** 2  # Cracked second moment
    return x_cr, I_cr


@formula(ELASTIC)
def bar_stress(M: Moment, n_f: Number, d: Length, x_cr: Length, I_cr: Inertia) -> Stress:
    f_fs = n_f * M * (d - x_cr) / I_cr  # Stress in the outermost bars
    return f_fs


@formula(ELASTIC)
def moment_at_stress(limit: Stress, n_f: Number, d: Length, x_cr: Length, I_cr: Inertia) -> Moment:
    M_sustained_max = limit * I_cr / (n_f * (d - x_cr))  # Largest sustained moment
    return M_sustained_max


@formula(ELASTIC)
def moment_at_cracking(f_r: Stress, I_g: Inertia, y_t: Length) -> Moment:
    M_cr = f_r * I_g / y_t  # Cracking moment
    return M_cr


@dataclass(frozen=True)
class Cracked:
    """`x` is the depth of the neutral axis, and `d` that of the outermost layer."""

    x: Value
    inertia: Value
    n_f: Value
    d: Value

    def stress(self, sheet: Sheet, moment: Value, name: str = "f_fs", label: str = "") -> Value:
        """Work the stress in the outermost bars."""
        return sheet.show(bar_stress, moment, self.n_f, self.d, self.x, self.inertia, names={"f_fs": name}, label=label)


def cracked_section(sheet: Sheet, section: BarSection, n_f: Value, index: str | None = None) -> Cracked:
    """Work the cracked elastic section. `index` sets apart the symbols of a second one on a sheet."""
    if section.simple:
        rho_f = sheet.values.get("rho_f") or sheet.show(reinforcement_ratio, section.A_f, section.b, section.d)
        k = sheet.show(neutral_axis_ratio, rho_f, n_f, index=index)
        x, inertia = sheet.show(cracked_rectangle, k, section.b, section.d, n_f, section.A_f, index=index)
        return Cracked(x, inertia, n_f, section.d)

    mark, outline = f"_{index}" if index else "", section.outline
    depth = elastic.cracked(outline.shape, section.for_solver(n_f), 1.0).depth
    note = "Found by iteration: the next two first moments are equal"
    x = sheet.state(f"x_cr{mark}", depth, LENGTH, "Neutral axis, cracked", ELASTIC, note)
    zone = [x, outline.b_flange or outline.b]
    concrete = "{1} * {0} ** POWER / POWER"
    if outline.h_flange and x > outline.h_flange:
        zone += [outline.b, outline.h_flange]
        concrete += " - ({1} - {2}) * ({0} - {3}) ** POWER / POWER"
    if outline.b_flange_tension and outline.h_flange_tension and x > outline.h - outline.h_flange_tension:
        sheet.refuse("h_flange_tension", "the compression zone reaches the tension flange", "leave that flange out")
    pulled = [layer for layer in section.layers if layer.depth > x]
    bars = [x, n_f, *(value for layer in pulled for value in (layer.area, layer.depth))]
    terms = [f"{{{2 * n + 2}}} * ({{{2 * n + 3}}} - {{0}})" for n in range(len(pulled))]
    sheet.work(f"S_c{mark}", concrete.replace("POWER", "2"), zone, MODULUS, "First moment of the concrete", ELASTIC)
    sheet.work(f"S_f{mark}", f"{{1}} * ({' + '.join(terms)})", bars, MODULUS, "First moment of the bars", ELASTIC)
    squares = " + ".join(f"{term} ** 2" for term in terms)
    parts = [
        sheet.work(f"I_c{mark}", concrete.replace("POWER", "3"), zone, INERTIA, "Second moment, concrete", ELASTIC),
        sheet.work(f"I_f{mark}", f"{{1}} * ({squares})", bars, INERTIA, "Second moment, bars", ELASTIC),
    ]
    return Cracked(x, sheet.total(f"I_cr{mark}", parts, "Cracked second moment", ELASTIC), n_f, section.layers[0].depth)


def transformed_section(
    sheet: Sheet, section: BarSection, n_f: Value, plain: Uncracked | None = None, index: str | None = None
) -> Uncracked:
    """Work the uncracked section with every layer as n A. `plain` is its gross section, if worked already."""
    plain, mark = plain or gross(sheet, section.outline), f"_{index}" if index else ""
    values = [plain.area, plain.y_t, plain.inertia, n_f, section.h]
    values += [value for layer in section.layers for value in (layer.area, layer.depth)]
    layers = [(f"{{{n}}}", f"{{4}} - {{{n + 1}}}") for n in range(5, len(values), 2)]
    last = f"{{{len(values)}}}"
    areas, moments = (" + ".join(a for a, _ in layers), " + ".join(f"{a} * ({y})" for a, y in layers))
    area = sheet.work(f"A_tr{mark}", f"{{0}} + {{3}} * ({areas})", values, AREA, "Transformed area", ELASTIC)
    centroid = f"({{0}} * {{1}} + {{3}} * ({moments})) / {last}"
    y_t = sheet.work(f"y_tr{mark}", centroid, [*values, area], LENGTH, "Centroid to the tension face", ELASTIC)
    squares = " + ".join(f"{a} * ({y} - {last}) ** 2" for a, y in layers)
    second = f"{{2}} + {{0}} * ({{1}} - {last}) ** 2 + {{3}} * ({squares})"
    return Uncracked(
        area,
        y_t,
        sheet.work(f"I_tr{mark}", second, [*values, y_t], INERTIA, "Uncracked second moment", ELASTIC),
    )


def check_sustained(sheet: Sheet, cracked: Cracked, limit: Value, ref: Reference, name: str = "Creep rupture") -> Value:
    """Require the bar stress under M_sustained to be within `limit`, and work the largest sustained moment."""
    sheet.assume(
        "Service stresses are those of the cracked elastic section, even under a moment too small to crack it."
    )
    stress = cracked.stress(sheet, sheet.given.M_sustained, "f_fs_sus")
    sheet.require(name, stress, limit, ref)
    sheet.show(moment_at_stress, limit, cracked.n_f, cracked.d, cracked.x, cracked.inertia)
    return stress


def report_cracking(sheet: Sheet, M_cr: Value) -> None:
    """End a cracking-moment sheet. Cracking is a criterion only for a member that is to be `uncracked`."""
    given = sheet.given
    if given.uncracked:
        sheet.need("M_service", why="the section is to stay uncracked")
        sheet.require("No cracking in service", given.M_service, M_cr)
    elif given.M_service:
        outcome = "cracks" if given.M_service > M_cr else "does not crack"
        sheet.note(f"Under the service moment of {sheet.text(given.M_service)} the section {outcome}.")
    sheet.finish(value=M_cr)
