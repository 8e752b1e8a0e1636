"""The sections of a member whose resistances are compared: one for each face with bars, at each location."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from frpcalc.errors import Fault, InputError
from frpcalc.members.cross_section import Zone, section_inputs
from frpcalc.members.model import Description
from frpcalc.members.parameters import text_of
from frpcalc.members.reading import describe
from frpcalc.members.sources.base import SECTION_ACTIONS
from frpcalc.project.model import Member
from frpcalc.run.catalogue import Catalogue
from frpcalc.sheet.context import Face
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.validate import typed_name


@dataclass(frozen=True)
class Placed:
    """A section, as a member of its own. `face` is the one in tension, and None for a member that is one section."""

    member: Member
    location: str | None = None
    face: str | None = None


def _is_as_built(inputs: Mapping[str, object]) -> bool:
    return any(name in FIELDS and FIELDS[name].as_built for name in inputs)


def without_actions(inputs: Mapping[str, object]) -> dict[str, object]:
    """Return a member's inputs less any signed actions, which only the member layer can read."""
    signed = SECTION_ACTIONS if _is_as_built(inputs) else ()
    return {name: typed for name, typed in inputs.items() if name not in signed}


def places_of(member: Member, catalogue: Catalogue) -> Iterator[Placed]:
    """Yield a member's sections. One over a support is given for each side, if the two differ."""
    if not _is_as_built(member.inputs):
        yield Placed(member)
        return
    built = describe(member, catalogue)
    faces = built.faces or ("bottom",)
    found: dict[tuple[str | None, Face], dict[str | None, dict[str, object]]] = {}
    for zone in _zones(built, faces):
        section = section_inputs(built, zone, "bottom" not in faces)
        inputs = {typed_name(name): text_of(entry) for name, entry in section.entries.items()}
        found.setdefault((zone.owner, zone.face), {})[zone.span_name] = inputs | _dead_load(member.inputs, zone.face)
    for (owner, face), sides in found.items():
        first, *others = (side | {"span": None, "support": None} for side in sides.values())
        differ = any(other != first for other in others)
        for span, inputs in sides.items() if differ else [next(iter(sides.items()))]:
            yield Placed(replace(member, inputs=inputs), f"{owner}, in {span}" if differ else owner, face)


def _zones(member: Description, faces: tuple[Face, ...]) -> Iterator[Zone]:
    """From the left: bottom bars in each span, top bars where it can hog, and any others that a location names."""
    if (layout := member.layout) is None or not member.inputs.any_of("spans", "ends", "at"):
        yield from map(Zone, faces)
        return
    if unknown := [name for name in member.locations if name not in (*layout.spans, *layout.supports.values())]:
        raise InputError(Fault("at", f"the member has no {unknown[0]}", "give its spans, or a frame for each"))
    hogs = any(map(layout.restrained, layout.supports))
    for span, name in enumerate(layout.spans):
        for joint in (span, None, span + 1):
            support = None if joint is None else layout.supports.get(joint)
            for face in faces if support or joint is None else ():
                usual = (face == "bottom" or not hogs) if joint is None else face == "top" and layout.restrained(joint)
                if usual or f"bars_{face}" in member.at(support or name):
                    yield Zone(face, span, support or name, support, support)


def _dead_load(raw: Mapping[str, object], face: str) -> dict[str, object]:
    """Return the moments that `M_bonding: dead` needs, as sizes on the face that they put in tension."""
    typed = {name: str(raw[name]).strip() for name in ("M_dead", "M_live") if name in raw}
    return {
        name: text.lstrip("-−") if text.startswith(("-", "−")) == (face == "top") else "0 kN*m"
        for name, text in typed.items()
    }
