"""Turns one zone of a member as built into the section that templates take, described from its compression face."""

from dataclasses import dataclass, replace

from frpcalc.errors import Fault, InputError
from frpcalc.members.inputs import NOTHING, Entry, Inputs
from frpcalc.members.model import PLAIN_BARS, Description
from frpcalc.members.parameters import MOST_FIGURES, quantity, rounded, setting
from frpcalc.sheet.context import Face
from frpcalc.units import Value
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.topics.bars import GivenLayer, link_size
from frpcalc.vocabulary.topics.grooves import NSM
from frpcalc.vocabulary.topics.spans import Layout
from frpcalc.vocabulary.validate import typed_name

# The ways to give a face its bonded FRP.
FRP_KINDS = ("plies", *NSM)
_FLANGES = {"b_flange": "b_flange_tension", "h_flange": "h_flange_tension"}
_FLANGES |= {tension: compression for compression, tension in _FLANGES.items()}


@dataclass(frozen=True)
class Zone:
    """A part of a member that has one section. With no spans and supports, only `face`, which is in tension, is known.

    `owner` is the location whose longitudinal bars it has: for the bottom face the span, and for the top face the
    support from which the moment hogs. `support` is the one within a quarter of the span, which has the stirrups
    there, and `nearest` is the nearest one.
    """

    face: Face
    span: int | None = None
    owner: str | None = None
    support: str | None = None
    nearest: str | None = None

    @property
    def span_name(self) -> str | None:
        """The name of its span, as under `at`."""
        return None if self.span is None else f"span {self.span + 1}"

    @property
    def opposite(self) -> "Zone":
        """The same place, with the other face in tension and its span's own bars there."""
        return replace(self, face="top" if self.face == "bottom" else "bottom", owner=self.span_name)


def of_web(inputs: Inputs) -> Inputs:
    """Return the inputs that describe the web's reinforcement."""
    return inputs.where(lambda field: field.scope == "web")


def section_inputs(member: Description, zone: Zone, frp_on_top: bool) -> Inputs:
    """Return the inputs of a zone's section, before they are set against each other.

    Bonded FRP that is given for the whole member is on its bottom face, and on the top too if `frp_on_top`.
    """
    built = _as_built(member, zone).plus(setting("member_type", member.kind.name))
    section = built.where(lambda f: not f.as_built and (f.group != "loads" or f.name == "sustained_share"))
    if (zone.face == "top") != member.is_inverted:
        section = _turned_over(section, built, zone.face)
    section = _with_bars(section, built, zone.face)
    if zone.face == "top" and "cover_top" in built:
        section = _with_top_cover(section, built, member.kind.strip)
    section = _with_span(section, member.layout, zone)
    return (
        _with_frp(section, member, zone, zone.face == "bottom" or frp_on_top) if member.gives(*FRP_KINDS) else section
    )


def checked_inputs(member: Description, zone: Zone, frp_on_top: bool) -> Inputs:
    """Return the inputs of a zone's section, or raise `InputError` if they do not describe one."""
    section = section_inputs(member, zone, frp_on_top)
    valid, faults = section.validated()
    if faults := [fault for fault in faults if fault.field != "top_bar"]:  # which follows from the section
        raise InputError(*(placed(fault, section, zone) for fault in faults))
    return valid


def placed(fault: Fault, section: Inputs, zone: Zone) -> Fault:
    """Return a section's fault under the name, and at the location, where the user typed its input."""
    entry = section.entries.get(fault.field)
    if entry is None or entry.origin is None:
        return fault
    name, location, _ = entry.origin
    name = name if fault.field in ("bars", "cover") else fault.field
    if location and location == zone.owner:
        return Fault("at", f"{location}, {typed_name(name)}: {fault.cause}", fault.remedy)
    return replace(fault, field=name)


def _as_built(member: Description, zone: Zone) -> Inputs:
    """Return the member's inputs with those of the zone's locations."""
    if zone.span is None:
        return member.inputs
    of_span, of_owner = member.at(zone.span_name), member.at(zone.owner)
    if zone.owner != zone.span_name:  # a span's top bars reach over a support only if the member has no others
        of_span = of_span.where(lambda f: f.scope != "face" and not (f.name == "bars_top" and f.name in member.inputs))
    found = member.inputs | of_span | of_owner.where(lambda f: f.scope != "web") | of_web(member.at(zone.support))
    waivers = {what: why for given in (member.inputs, of_span, of_owner) for what, why in (given.waive or {}).items()}
    return found.plus(setting("waive", waivers)) if waivers else found


def _turned_over(section: Inputs, built: Inputs, face: Face) -> Inputs:
    """Exchange the flanges, and drop what is measured from the face that is now in tension."""
    entries = section.where(lambda field: not field.one_sided).entries.items()
    turned = Inputs.of(entry.taken_as(_FLANGES[name]) if name in _FLANGES else entry for name, entry in entries)
    return turned.plus(built.entries["d"]) if "d" in built and f"bars_{face}" in built else turned


def _with_bars(section: Inputs, built: Inputs, face: Face) -> Inputs:
    if (entry := built.entries.get(f"bars_{face}")) is None:
        return section
    entry, is_layered = entry.taken_as("bars"), not isinstance(entry.typed, str)
    if is_layered and face == "top" and built.bars_top and built.h:
        layers = (_from_below(layer, built.h) for layer in built.bars_top)
        entry = entry._replace(value=tuple(sorted(layers, key=lambda layer: -(layer.depth or 0))), typed=None)
    return section.without(("A_f", "A_s", "d") if is_layered else ("A_f", "A_s")).plus(entry)


def _from_below(layer: GivenLayer, h: float) -> GivenLayer:
    """Return a top layer with its depth from the bottom face, whichever face it was given from."""
    if not layer.depth or layer.depth >= h / 2:
        return layer
    return replace(layer, depth=rounded(FIELDS["d"], h - layer.depth, MOST_FIGURES), typed={**layer.typed, "d": None})


def _with_top_cover(section: Inputs, built: Inputs, is_strip: bool) -> Inputs:
    if "cover" in built and "cover_side" not in built and not is_strip:
        section = section.plus(built.entries["cover"].taken_as("cover_side"))
    return section.plus(built.entries["cover_top"].taken_as("cover"))


def _with_span(section: Inputs, layout: Layout | None, zone: Zone) -> Inputs:
    if layout and zone.span is not None and layout.lengths[zone.span]:
        is_simple = len(layout.lengths) == 1 and layout.ends == ("pinned", "pinned")
        support = "cantilever" if layout.overhang(zone.span) else "simple" if is_simple else "other"
        section = section.plus(quantity("span", layout.lengths[zone.span], MOST_FIGURES), setting("support", support))
    # Templates take a cantilever to hog.
    return (
        section.without(("support", "span")) if section.support == "cantilever" and zone.face == "bottom" else section
    )


def _with_frp(section: Inputs, member: Description, zone: Zone, shared: bool) -> Inputs:
    """Give a section the FRP of its tension face: that of its location, or else the member's if that is `shared`."""
    local = _frp_at(member, zone)
    dropped: set[str] = set() if shared else {"l_f", "x_f"}
    if not shared or local.any_of(*FRP_KINDS):
        dropped |= set(FRP_KINDS)
    if local.any_of(*NSM):
        dropped |= {"t_f", "w_f", "s_f", *(() if member.inputs.any_of(*NSM) else ["laminate_product"])}
    frp = (member.inputs.without(dropped) | local).where(lambda field: field.bonded)
    bare = NOTHING if frp.any_of(*FRP_KINDS) else Inputs.of([Entry(FIELDS["plies"], Value(0, "plies"))])
    return section.where(lambda field: not field.bonded) | frp | bare


def _frp_at(member: Description, zone: Zone) -> Inputs:
    """A span's FRP is on its bottom face, and a support's on the top. An overhang has only a top."""
    if zone.face == "bottom":
        return member.at(zone.span_name)
    if member.layout and zone.span is not None and member.layout.overhang(zone.span):
        return member.at(zone.nearest) | member.at(zone.span_name)
    return NOTHING if zone.owner == zone.span_name else member.at(zone.owner)


def has_bars(section: Inputs) -> bool:
    """Return whether a section has reinforcement at its tension face."""
    return section.any_of(*PLAIN_BARS)


def outer_bars(section: Inputs) -> tuple[float | None, float | None]:
    """Return the depth and the diameter of a section's outermost bars, as far as they are known."""
    layer = section.bars[0] if section.bars else None
    size = layer.bars.diameter if layer and layer.bars else None
    if stated := (layer.depth if layer else None) or section.d:
        return float(stated), size
    if size and section.cover and section.h:
        return section.h - section.cover - link_size(section.values) - size / 2, size
    return None, size


def minimum_depths(member: Description) -> dict[str, float]:
    """Return, for each span, the minimum effective depth of either face anywhere in it."""
    assert member.layout is not None
    found = {}
    for number, name in enumerate(member.layout.spans):
        ends = [member.layout.supports.get(number + side) for side in (0, 1)]
        zones = [
            Zone(face, number, owner, end) for face in member.faces for end in ends for owner in (name, end or name)
        ]
        found[name] = min((d for zone in zones for d in _depths(checked_inputs(member, zone, True))), default=0.0)
    return found


def _depths(section: Inputs) -> list[float]:
    """Return the depths of a section's layers that are in tension."""
    depths = [layer.depth for layer in section.bars or () if layer.depth and layer.depth > (section.h or 0) / 2]
    return list(filter(None, [*depths, outer_bars(section)[0]]))
