"""What a member as built leaves open at one of its locations: forces that it lacks, and inputs that meet no section."""

from collections.abc import Iterator

import numpy as np

from frpcalc.members.sections import Sections, rows_of
from frpcalc.members.sources.rows import STATES, STRENGTH
from frpcalc.sheet.record import OpenItem
from frpcalc.vocabulary.validate import typed_name

# A face with less than this share of the member's maximum design moment may well have none in service.
_MINOR = 0.25
# What a support may give and never need, since it is for a negative moment that may not arise.
_IN_RESERVE = ("bars_top", "bars_bottom", "cover_top", "top_bar", "plies", "w_f", "waive")


def gaps(sections: Sections) -> Iterator[OpenItem]:
    """Yield the items that a member's locations leave open."""
    if sections.member.source.is_sampled:
        remedy = "Give its rows, or waive the item."
        for why in (*_spans_without_forces(sections), *_faces_without_service(sections)):
            yield OpenItem(what="missing-forces", why=why, remedy=remedy)
    owners = {section.zone.owner for section in sections.all}
    for location, inputs in sections.member.locations.items():
        idle = inputs.where(lambda field: field.scope not in ("web", "support")).without(_IN_RESERVE)
        if idle and location.startswith("support") and location not in owners:
            why = f"Nothing hogs from {location}, so what is given for it there enters no check."
            remedy = f"Give {', '.join(sorted(map(typed_name, idle)))} at the span beside it, or remove it."
            yield OpenItem(what="unused-input", why=why, remedy=remedy)


def _spans_without_forces(sections: Sections) -> Iterator[str]:
    rows, layout = sections.diagram.rows, sections.diagram.layout
    strength = rows.state == STRENGTH
    for number, name in enumerate(layout.spans if layout and strength.any() else ()):
        if not (strength & (rows.part == number) & (abs(rows.fraction - 0.5) < 0.49)).any():
            yield f"No design forces are given within {name}."


def _faces_without_service(sections: Sections) -> Iterator[str]:
    diagram, rows = sections.diagram, sections.diagram.rows
    maximum = np.abs(rows.M[rows.state == STRENGTH]).max(initial=0)
    for (owner, face), group in sections.by_group.items():
        if diagram.size(diagram.greatest(rows_of(group), "strength")) <= _MINOR * maximum:
            continue
        # The sustained load may well put the other face in tension, so any row at the location will do for that.
        at_location = [section for section in sections.all if section.zone.owner == owner]
        for state, among in (("service", group), ("sustained", at_location)):
            is_given = (rows.state[rows_of(among)] == STATES.index(state)).any()
            if f"M_{state}" in sections.member.source.supplied and not is_given:
                where = f"the {face} face" + (f" at {owner}" if owner else "")
                yield f"A design moment puts {where} in tension, and no {state} moment is given for it."
