"""Deflection of each span of a member that has been analysed, and what its top bars need for their lengths."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from frpcalc.codes.loads.analysis import DEAD, SERVICE, SUSTAINED, Analysis
from frpcalc.codes.loads.statics import uniform_load
from frpcalc.errors import InputError
from frpcalc.members.faces import outer_depth
from frpcalc.members.locations import Found, Locations, with_actions
from frpcalc.members.sections import Section
from frpcalc.members.zones import Zone
from frpcalc.run.catalogue import Template
from frpcalc.sheet.record import CheckRecord, OpenItem

_WELL_CRACKED = 1.3
_LEVELS = {SERVICE: "M_service", SUSTAINED: "M_sustained", DEAD: "M_dead"}


def deflections(places: Locations, analysis: Analysis, template: Template) -> Iterator[Found]:
    """Each span under the pattern that takes it down furthest. One that only rises has no sheet."""
    layout, patterned = analysis.layout, analysis.patterned
    for number, name in enumerate(layout.spans):
        length, overhang = layout.lengths[number], layout.overhang(number)
        x, pattern = patterned.deflection(analysis.level(SERVICE), number)
        outward = -1 if layout.is_free(number) else 1
        levels: dict[str, dict[str, Any]] = {}
        along = np.linspace(0, length, 401)
        for level in _LEVELS:
            loaded = patterned.case(analysis.level(level), pattern)
            span, inertia = loaded.spans[number], patterned.beam.inertias[number]
            moments = span.moment(np.r_[along, [a for a, _ in span.load.points]]) * (-1 if overhang else 1)
            levels[level] = {
                "w": uniform_load(span), "left": span.left, "right": span.right, "M": max(float(moments.max()), 0.0),
                "turn": float(loaded.root_slope(number) * inertia * outward) if overhang else None,
                "sag": float(loaded.deflection(number, x) * inertia),
            }  # fmt: skip
        sides = [_over_support(places, number, side) for side in (0, 1) if layout.restrained(number + side)]
        section = next(filter(None, sides), None) if overhang else places.sections.section(Zone("bottom", number, name))
        if not (section and section.has_bars and levels[SERVICE]["sag"] > 0 and levels[SERVICE]["M"] > 0):
            continue
        for part, whole in ((SUSTAINED, SERVICE), (DEAD, SUSTAINED)):
            levels[part]["M"] = min(levels[part]["M"], levels[whole]["M"])
        ends = [] if overhang else [_stiffness(places, end, template, length) for end in sides if end and end.has_bars]
        load = patterned.case(analysis.level(SERVICE), pattern).spans[number].load
        shape = {"x": x, "levels": levels, "ends": ends, "uniform": len(load.strips) <= 3 and not load.points}
        context = places.context(section, name, None) | {"continuity": shape}
        context["support_runs"] = {end["location"]: end.pop("parameters") for end in ends}
        context["case"] = analysis.case_name(analysis.of(SERVICE)[0], pattern)
        moments = {action: levels[level]["M"] for level, action in _LEVELS.items()}
        job, record = _run(places, section, template, moments, context, length)
        if (cracked := _if_it_cracks(record, context)) and _run(
            places, section, template, moments | {"M_service": cracked[0]}, cracked[1], length
        )[1]["status"] == "fail":
            why = f"The supports of {name} crack, which can crack the span too. It would then deflect beyond its limit."
            item = OpenItem(
                what="cracked-supports", why=why, remedy="Deepen it; or analyse it cracked, and waive the item."
            )
            section = replace(section, plan=replace(section.plan, everywhere=[*section.plan.everywhere, item]))
            job, record = _run(places, section, template, moments, context, length)
        yield Found(job, record)


def _if_it_cracks(record: CheckRecord, context: dict[str, Any]) -> tuple[float, dict[str, Any]] | None:
    """The service moment and the context of a span that passes, were its cracked supports to shed moment on to it.

    A linear analysis does not see that. The span is given the stiffness that it has at 1.3 times its cracking
    moment, or at its supports' moment if that is less, under the same load.
    """

    def cracking(values: Mapping[str, Any]) -> float:
        return float(values.get("M_cr_e", values.get("M_cr", {"value": np.inf}))["value"]) * 1e6

    shape = context["continuity"]
    hogging = [(end["values"]["M_service"]["value"] * 1e6, cracking(end["values"])) for end in shape["ends"]]
    moment = min(_WELL_CRACKED * cracking(record["values"]), max((M for M, M_cr in hogging if M > M_cr), default=0))
    if record["status"] == "fail" or moment <= shape["levels"][SERVICE]["M"]:
        return None
    levels = shape["levels"] | {SERVICE: shape["levels"][SERVICE] | {"M": moment}}
    return moment, context | {"continuity": shape | {"levels": levels}}


def _over_support(places: Locations, number: int, side: int) -> Section | None:
    """The section that hogs at one end of a span."""
    rows = places.rows
    hogging = (s for s in places.sections.all if s.zone.span == number and s.zone.face == "top")
    return next((s for s in hogging if ((abs(rows.fraction[s.rows] - side) < 1e-9) & (rows.M[s.rows] < 0)).any()), None)


def _stiffness(places: Locations, section: Section, template: Template, length: float) -> dict[str, Any]:
    """What the same template works for the section over a support, under the moments that can crack it."""
    envelope = places.envelope(section.zone)
    moments = {action: places.sections.size(envelope[action]) for action in _LEVELS.values()}
    levels = {level: {"M": moments[action], "sag": 0.0} for level, action in _LEVELS.items()}
    context = {"continuity": {"levels": levels, "ends": []}}
    job, record = _run(places, section, template, moments, context, length)
    moment = {"M_service": {"value": moments["M_service"] / 1e6, "unit": "kN*m"}}
    moment |= {"M_dead": {"value": moments["M_dead"] / 1e6, "unit": "kN*m"}}
    return {"location": section.zone.owner, "values": {**moment, **record["values"]}, "parameters": job.parameters}


def _run(
    places: Locations, section: Section, template: Template, moments: dict[str, float], context: Any, length: float
) -> Any:
    more = {"span": f"{length / 1000:.12g} m", "support": section.plan.raw.get("support", "other")}
    if template.own:  # it may know nothing of the shape
        level = context["continuity"]["levels"][SERVICE]
        more["deflection_coefficient"] = f"{max(level['sag'] / ((level['M'] or 1) * length**2), 1e-6):.10g}"
    plan = with_actions(section.plan, moments, context, **more)
    return places.run(section, plan, template, found=("load_pattern",))


def top_bars(places: Locations, development: Template | None) -> dict[str, dict[str, float | None]]:
    """For each support, the depth and size of its top bars, with their development length if the code gives one."""
    found: dict[str, dict[str, float | None]] = {}
    for section in places.sections.all:
        owner = section.zone.owner
        if section.zone.face != "top" or not section.has_bars or owner is None or owner in found:
            continue
        d, d_b = outer_depth(section.plan.values)
        found[owner] = {"d": d, "d_b": d_b, "l_d": None}
        if development and not development.own:
            try:
                _, record = places.run(section, with_actions(section.plan, {}, {}, l_available="1 m"), development)
            except InputError:
                continue  # the table then says that it was not worked
            straight = record["values"].get("l_d")  # the demand may be that of a hook
            found[owner]["l_d"] = straight["value"] if straight else None
    return found
