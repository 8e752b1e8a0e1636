"""The deflection of each span of a member as built, and what its top bars need for their lengths."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from frpcalc.codes.loads.analysis import DEAD, SERVICE, SUSTAINED, Analysis
from frpcalc.codes.loads.statics import uniform_load
from frpcalc.errors import InputError
from frpcalc.mechanics.patterns import Pattern
from frpcalc.members.cross_section import Zone, outer_bars
from frpcalc.members.locations import Locations
from frpcalc.members.parameters import MOST_FIGURES, quantity, setting
from frpcalc.members.sections import Section
from frpcalc.members.sheets import SheetRun
from frpcalc.run.check import Check
from frpcalc.sheet.context import Context, Continuity, LoadLevel, SupportStiffness, TopBars
from frpcalc.sheet.record import Amount, CheckRecord, OpenItem

_WELL_CRACKED = 1.3
# The section over a support does not deflect, and the input for the coefficient cannot be zero.
_SLIGHTEST = 2.5e-5
_LEVELS = {SERVICE: "M_service", SUSTAINED: "M_sustained", DEAD: "M_dead"}


def deflections(locations: Locations, analysis: Analysis | None, check: Check) -> list[SheetRun]:
    """Run a check of deflection on each span.

    Without an analysis, it is run for the bottom face, or for the top face of a cantilever.
    """
    if analysis is None:
        return locations.sheets(check, lambda s: (s.zone.face == "top") == (s.inputs.support == "cantilever"))
    spans = (_Span(locations, analysis, check, number) for number in range(len(analysis.layout.lengths)))
    return [sheet for span in spans if (sheet := span.sheet())]


@dataclass(frozen=True)
class _Span:
    """One span of an analysed member, under the pattern of load that gives its maximum deflection."""

    locations: Locations
    analysis: Analysis
    check: Check
    number: int

    def sheet(self) -> SheetRun | None:
        """Return the span's sheet, or None if it only rises."""
        analysis, layout, number = self.analysis, self.analysis.layout, self.number
        x, pattern = analysis.patterned.deflection(analysis.level(SERVICE), number)
        levels, name = self._levels(x, pattern), layout.spans[number]
        sides = list(self._over_supports())
        if layout.overhang(number):
            section, sides = next(iter(sides), None), []
        else:
            section = self.locations.sections.section(Zone("bottom", number, name))
        if not (section and section.has_bars and levels[SERVICE]["sag"] > 0 and levels[SERVICE]["M"] > 0):
            return None
        supports = [self._stiffness(side) for side in sides if side.has_bars]
        load = analysis.patterned.case(analysis.level(SERVICE), pattern).spans[number].load
        is_uniform = len(load.strips) <= 3 and not load.points
        context = self.locations.context(section, name, None) | {
            "continuity": Continuity(x=x, levels=levels, ends=[end for end, _ in supports], uniform=is_uniform),
            "support_runs": {end["location"]: run.job.parameters for end, run in supports},
            "case": analysis.case_name(analysis.of(SERVICE)[0], pattern),
        }
        sheet = self._run(section, context)
        if (cracked := _if_it_cracks(sheet.record, context)) and self._run(section, cracked).record["status"] == "fail":
            why = f"The supports of {name} crack, which can crack the span too. It would then deflect beyond its limit."
            remedy = "Deepen it; or analyse it cracked, and waive the item."
            item = OpenItem(what="cracked-supports", why=why, remedy=remedy)
            return self._run(replace(section, open=(*section.open, item)), context)
        return sheet

    def _levels(self, x: float, pattern: Pattern) -> dict[str, LoadLevel]:
        """Return the span under each level of load. A part of the load has no greater moment than the whole."""
        layout, patterned, number = self.analysis.layout, self.analysis.patterned, self.number
        is_overhang, outward = layout.overhang(number), -1 if layout.is_free(number) else 1
        along, inertia = np.linspace(0, layout.lengths[number], 401), patterned.beam.inertias[number]
        levels, ceiling = {}, np.inf
        for level in _LEVELS:
            loaded = patterned.case(self.analysis.level(level), pattern)
            span = loaded.spans[number]
            moments = span.moment(np.r_[along, [a for a, _ in span.load.points]]) * (-1 if is_overhang else 1)
            ceiling = min(max(float(moments.max()), 0.0), ceiling)
            levels[level] = LoadLevel(
                w=uniform_load(span),
                left=span.left,
                right=span.right,
                M=ceiling,
                turn=float(loaded.root_slope(number) * inertia * outward) if is_overhang else None,
                sag=float(loaded.deflection(number, x) * inertia),
            )
        return levels

    def _over_supports(self) -> Iterator[Section]:
        """Yield the section that hogs at each restrained end of the span."""
        sections, rows = self.locations.sections, self.locations.sections.diagram.rows
        top = [section for section in sections.all if (section.zone.span, section.zone.face) == (self.number, "top")]
        for side in (side for side in (0, 1) if self.analysis.layout.restrained(self.number + side)):
            hogs = (np.abs(rows.fraction - side) < 1e-9) & (rows.M < 0)
            yield from [section for section in top if hogs[section.rows].any()][:1]

    def _stiffness(self, section: Section) -> tuple[SupportStiffness, SheetRun]:
        """Run the same check for the section over a support, under the moments that can crack it."""
        rows, size = self.locations.cases.envelope(section.group), self.locations.sections.diagram.size
        levels = {level: LoadLevel(M=size(rows[action]), sag=0.0) for level, action in _LEVELS.items()}
        run = self._run(section, {"continuity": {"levels": levels, "ends": []}})
        moments = {_LEVELS[level]: Amount(value=levels[level]["M"] / 1e6, unit="kN*m") for level in (SERVICE, DEAD)}
        return SupportStiffness(location=section.zone.owner or "", values=moments | run.record["values"]), run

    def _run(self, section: Section, context: Context) -> SheetRun:
        levels, length = context["continuity"]["levels"], self.analysis.layout.lengths[self.number]
        more = [quantity("span", length, MOST_FIGURES), setting("support", section.inputs.support or "other")]
        if self.check.own:  # it may know nothing of the deflected shape
            coefficient = levels[SERVICE]["sag"] / ((levels[SERVICE]["M"] or 1) * length**2)
            more.append(quantity("deflection_coefficient", max(coefficient, _SLIGHTEST)))
        moments = {action: levels[level]["M"] for level, action in _LEVELS.items()}
        return self.locations.run(section, self.check, moments, context, more, expected=["load_pattern"])


def _if_it_cracks(record: CheckRecord, context: Context) -> Context | None:
    """Return the context for checking a span again as cracked, or None if there is no need to.

    Supports that crack shed moment into the span, which a linear analysis does not show. The span is given the
    stiffness that it has at 1.3 times its cracking moment, or at its supports' moment if that is less. Its load stays.
    """

    def cracking(values: Mapping[str, Amount]) -> float:
        moment = values.get("M_cr_e") or values.get("M_cr")
        return moment["value"] * 1e6 if moment else np.inf

    shape = context["continuity"]
    hogging = [(end["values"]["M_service"]["value"] * 1e6, cracking(end["values"])) for end in shape["ends"]]
    moment = min(_WELL_CRACKED * cracking(record["values"]), max((M for M, M_cr in hogging if M > M_cr), default=0))
    if record["status"] == "fail" or moment <= shape["levels"][SERVICE]["M"]:
        return None
    levels = shape["levels"] | {SERVICE: shape["levels"][SERVICE] | {"M": moment}}
    return context | {"continuity": shape | {"levels": levels}}


def top_bars(locations: Locations, development: Check | None) -> dict[str, TopBars]:
    """Return the depth and the size of each support's top bars, with their development length if the code gives one."""
    found: dict[str, TopBars] = {}
    for section in locations.sections.all:
        owner = section.zone.owner
        if section.zone.face == "top" and section.has_bars and owner and owner not in found:
            d, d_b = outer_bars(section.inputs)
            found[owner] = TopBars(d=d, d_b=d_b, l_d=_development_length(locations, section, development))
    return found


def _development_length(locations: Locations, section: Section, check: Check | None) -> float | None:
    """Return that of a straight bar, or None if it cannot be calculated. The sheet's demand may be that of a hook."""
    if check is None or check.own:
        return None
    try:
        values = locations.run(section, check, {}, {}, [quantity("l_available", 1000)]).record["values"]
    except InputError:
        return None
    return values["l_d"]["value"] if "l_d" in values else None
