"""FRP bars or strips in grooves, to ACI 440.2R-17: their area and depth, their bond, and the room that they need."""

from dataclasses import dataclass

from frpcalc.codes.common.section import Reinforced, bar_area, bars_in_strip
from frpcalc.sheet.constants import psi
from frpcalc.sheet.drawings import Row
from frpcalc.sheet.formula import formula
from frpcalc.sheet.inputs import Given
from frpcalc.sheet.provenance import GEOMETRY, Provision
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import AREA, LENGTH, STRESS, Length, Stress, Value
from frpcalc.vocabulary.topics.bars import describe_bars
from frpcalc.vocabulary.topics.grooves import describe_strips

_PROGRAM = "A public program for the bond of bars in grooves, to the 2008 edition"
STRAIN = Provision(title="Strain limit of FRP in grooves", evidence="secondary", source=_PROGRAM)
BAR_BOND = Provision(title="Development of a bar in a groove", evidence="secondary", source=_PROGRAM)
STRIP_BOND = Provision(title="Development of a strip in a groove")
GROOVES = Provision(title="Size and spacing of grooves")


@dataclass(frozen=True)
class Groove:
    width: float
    depth: float


def least_groove(given: Given) -> Groove:
    if given.nsm_bars:
        return Groove(1.5 * given.nsm_bars.diameter, 1.5 * given.nsm_bars.diameter)
    return Groove(3 * given.nsm_strips.thickness, 1.5 * given.nsm_strips.height)


def groove_of(given: Given) -> Groove:
    least = least_groove(given)
    return Groove(given.groove_width or least.width, given.groove_depth or least.depth)


def described(given: Given, system: str) -> str:
    return describe_bars(given.nsm_bars, system) if given.nsm_bars else describe_strips(given.nsm_strips, system)


@formula(BAR_BOND)
def bar_development(d_b: Length, f_fd: Stress, tau_b: Stress) -> Length:
    l_db = d_b * f_fd / (4 * tau_b)  # Development length
    return l_db


@formula(STRIP_BOND)
def strip_development(a_b: Length, b_b: Length, f_fd: Stress, tau_b: Stress) -> Length:
    l_db = a_b * b_b * f_fd / (2 * (a_b + b_b) * tau_b)  # Development length
    return l_db


def _sizes(sheet: Sheet) -> list[Value]:
    """A bar's diameter, or a strip's thickness and height."""
    if bars := sheet.given.nsm_bars:
        return [Value(bars.diameter, "d_b_nsm", LENGTH)]
    strips = sheet.given.nsm_strips
    return [Value(strips.thickness, "a_b", LENGTH), Value(strips.height, "b_b", LENGTH)]


def drawn_row(sheet: Sheet) -> Row:
    given = sheet.given
    frp = given.nsm_bars or given.nsm_strips
    label = f"FRP in grooves, {described(given, sheet.system)}"
    return Row(given.h - groove_of(given).depth / 2, label, _sizes(sheet)[0], frp.count, frp.spacing)


def depth_in_groove(sheet: Sheet) -> Value:
    """Work the grooves' size, and the depth of the FRP at their middle."""
    given, sizes = sheet.given, _sizes(sheet)
    if given.plies:
        sheet.refuse("plies", "FRP in grooves is given too, on the same face", "give only one of them")
    if groove_of(given).depth >= given.h / 2:
        name = "groove_depth" if given.groove_depth else "nsm_bars" if given.nsm_bars else "nsm_strips"
        sheet.refuse(name, "the grooves would reach mid-depth", "check the size and its unit")
    sheet.work("b_g_min", "1.5 * {0}" if given.nsm_bars else "3 * {0}", sizes[:1], LENGTH, "Narrowest groove", GROOVES)
    least = sheet.work("h_g_min", "1.5 * {0}", sizes[-1:], LENGTH, "Shallowest groove", GROOVES)
    return sheet.work("d_f", "{0} - {1} / 2", [given.h, given.groove_depth or least], LENGTH, "Depth of the FRP")


def area_in_grooves(sheet: Sheet) -> Value:
    given = sheet.given
    sheet.assume("FRP in grooves is not prestressed. Each bar or strip lies at the middle of a groove of its own.")
    if given.nsm_bars:
        return bar_area(sheet, given.nsm_bars, "A_f", mark="_nsm", label="Area of the FRP bars")
    strips = given.nsm_strips
    count = Value(strips.count or 0, "n_strips")
    if strips.spacing:
        count = sheet.show(bars_in_strip, given.b, Value(strips.spacing, "s_g", LENGTH), names={"n": count.name})
    return sheet.work("A_f", "{0} * {1} * {2}", [count, *_sizes(sheet)], AREA, "Area of the FRP strips", GEOMETRY)


def strain_limit(sheet: Sheet, eps_fu: Value) -> Value:
    return sheet.work("eps_fd", "0.7 * {0}", [eps_fu], eps_fu.kind, "Limit on the FRP's strain", STRAIN)


def development(sheet: Sheet, eps_fd: Value) -> Value:
    f_fd = sheet.work("f_fd", "{0} * {1}", [sheet.given.E_f, eps_fd], STRESS, "Stress at that limit", STRAIN)
    tau_b = sheet.state("tau_b", 1000 * psi if sheet.inch_pound else 6.9, STRESS, "Mean bond stress", BAR_BOND)
    return sheet.show(bar_development if sheet.given.nsm_bars else strip_development, *_sizes(sheet), f_fd, tau_b)


def check_grooves(sheet: Sheet, beam: Reinforced) -> None:
    """Require the grooves to be large enough, far enough from each other and the edges, and clear of the steel."""
    given, values = sheet.given, sheet.values
    frp = given.nsm_bars or given.nsm_strips
    for name, size, least in (("Width", given.groove_width, "b_g_min"), ("Depth", given.groove_depth, "h_g_min")):
        if size:
            sheet.require(f"{name} of the grooves", values[least], size, GROOVES, kind="detailing")
    width, depth = given.groove_width or values["b_g_min"], given.groove_depth or values["h_g_min"]
    face = beam.outline.b_flange_tension or beam.b
    if frp.spacing:
        pitch = sheet.work("s_g_min", "{0} + 2 * {1}", [width, depth], LENGTH, "Closest grooves", GROOVES)
        sheet.require("Spacing of the grooves", pitch, Value(frp.spacing, "s_g", LENGTH), GROOVES, kind="detailing")
    if frp.spacing and given.member_type in (None, "slab", "wall") and beam.outline.rectangular:
        sheet.assume("Grooves in a slab are four times their depth or more from any free edge.")
    else:
        count = Value(frp.count or round(beam.b / frp.spacing + 0.499), "n_g")  # type: ignore[operator]
        terms = "{0} * {1} + 2 * ({0} - 1) * {2} + 2 * 4 * {2}"
        room = sheet.work("b_g_all", terms, [count, width, depth], LENGTH, "Width with gaps and edges", GROOVES)
        sheet.require("Room for the grooves", room, face, GROOVES, kind="detailing")
    outer = beam.layers[0]
    terms, sizes = "{0} - {1}" + " - {2} / 2" * bool(outer.diameter), [beam.h, outer.depth, outer.diameter]
    if not given.cover:
        why = "The grooves must not reach the links or the bars, and the cover is not stated."
        sheet.leave_open("groove-cover", why, "Give cover, as surveyed.")
    cover = given.cover or sheet.work("c_bars", terms, list(filter(None, sizes)), LENGTH, "Most that the cover can be")
    sheet.require("Grooves within the cover", depth, cover, GEOMETRY, kind="detailing")
