"""The first stage: reads a member's inputs, once, and finds what is wrong with its description."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from frpcalc.codes import edition
from frpcalc.errors import Fault, InputError, Unreadable, quote, suggest
from frpcalc.members import own_names
from frpcalc.members.coverage import ambiguous_number
from frpcalc.members.inputs import Inputs, read_each, read_together
from frpcalc.members.model import Description, MemberModel, located
from frpcalc.members.parameters import setting
from frpcalc.members.reversal import mirrored
from frpcalc.members.sources import source_of
from frpcalc.members.sources.base import SECTION_ACTIONS, Reading
from frpcalc.project.forces import ForceTable
from frpcalc.project.model import Member
from frpcalc.run.catalogue import Catalogue
from frpcalc.vocabulary.advice import advise
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.member_types import MEMBER_TYPES, MemberType
from frpcalc.vocabulary.topics.geometry import member_type
from frpcalc.vocabulary.topics.spans import Layout, layout_of
from frpcalc.vocabulary.validate import typed_name


def read_member(member: Member, catalogue: Catalogue, table: ForceTable | None) -> tuple[MemberModel, list[Fault]]:
    """Read a member as far as it can be read, and return it with its faults.

    Raises `InputError` if its code is not known. A name that may be an older template's own is read as frpcalc's
    input. If only the other reading makes sense of the member, that one is taken, and an item says so.
    """
    model, faults = _read(member, catalogue, table)
    for names in own_names.other_readings(member, catalogue) if faults else ():
        other, its_faults = _read(member, catalogue.claiming(names), table)
        if not its_faults:
            return replace(other, doubts=(*other.doubts, own_names.misfit(names, catalogue, faults[0]))), []
    return model, faults


def _read(member: Member, catalogue: Catalogue, table: ForceTable | None) -> tuple[MemberModel, list[Fault]]:
    typed = own_names.renamed(member.inputs, catalogue)
    source_type = source_of(typed, table)
    if not source_type.as_built:
        typed |= mirrored(typed)
    # The actions of a member as built have signs, which its source reads.
    actions = {name: typed.pop(name) for name in SECTION_ACTIONS if name in typed and source_type.as_built}
    inputs, faults = read_together(typed | {"id": member.id}, catalogue.fields, member.places)
    kind = MEMBER_TYPES[member_type(inputs.values)]
    code = catalogue.code_named(typed.get("code", ""))
    rules = edition(code or "") if code else None

    source, more = source_type.read(Reading(inputs, actions, kind, rules, table))
    faults += more
    layout = source.layout(inputs)
    description = Description(kind, inputs, {}, layout)
    if source.as_built and not faults:
        faults += source.layout_faults(inputs, layout)
        description, more = _with_locations(description, catalogue.fields)
        faults += more
    if source.as_built and kind.caged and (layout or source.is_loaded):
        faults.append(
            Fault("member_type", f"a {kind.name} has no spans or line loads", "give its forces, and l_unsupported")
        )

    if rules is None or not catalogue.declared(rules.code, kind.variant):
        cause = f"{quote(typed['code'])} is not a known code" if "code" in typed else "it is missing"
        remedy = suggest(str(typed.get("code", "")).strip().lower(), catalogue.codes)
        raise InputError(*located([*faults, Fault("code", cause, remedy)], member))
    inputs, doubts = inputs.plus(setting("code", rules.code)), tuple(map(ambiguous_number, member.ambiguous))
    return MemberModel(kind, inputs, description.locations, layout, member, rules, source, catalogue, doubts), faults


def read_locations(inputs: Inputs, fields: Mapping[str, Field]) -> Iterator[tuple[str, Inputs, dict[str, Unreadable]]]:
    """Yield each location under `at`, with its inputs and the errors of those that could not be read."""
    origin = inputs.entries["at"].origin if "at" in inputs else None
    for location, typed in (inputs.at or {}).items():
        yield location, *read_each(typed, fields, location, origin.place if origin else None)


def _with_locations(member: Description, fields: Mapping[str, Field]) -> tuple[Description, list[Fault]]:
    """Add what each location gives, less whatever is at fault."""
    if (layout := member.layout) is None:
        return member, []
    locations, faults, typed = {}, list[Fault](), member.inputs.at or {}
    for location, inputs, errors in read_locations(member.inputs, fields):
        faults += _unknown_location(location, layout)
        refused = set()
        for name in typed[location]:
            if error := _misplaced(location, name, fields, member.kind) or errors.get(name):
                faults.append(Fault("at", f"{location}, {quote(typed_name(name))}: {error.cause}", error.remedy))
                refused.add(name)
        locations[location] = inputs.without(refused)
    return replace(member, locations=locations), faults


def _unknown_location(location: str, layout: Layout) -> Iterator[Fault]:
    if location not in (*layout.spans, *layout.supports.values()):
        remedy = f"it has {len(layout.spans)} spans and {len(layout.supports)} supports"
        yield Fault("at", f"the member has no {location}", remedy)


def _misplaced(location: str, name: str, fields: Mapping[str, Field], kind: MemberType) -> Unreadable | None:
    """Return why a location cannot have an input of its own, if it cannot."""
    if name not in fields:
        return Unreadable("there is no input of this name", advise(name, fields))
    field, is_support = fields[name], location.startswith("support")
    if field.scope == "member" and field.one_sided:
        return Unreadable("it does not say which face it is at", "give bars_top or bars_bottom")
    if field.scope == "member":
        return Unreadable("it belongs to the whole member", "give it beside at")
    if field.scope == "span" and is_support:
        return Unreadable("it belongs to a span", "give it at the spans beside this support")
    if field.scope == "support" and not is_support:
        return Unreadable("it belongs to a support", "give it there")
    return Unreadable("a strip has one width", "give it beside at") if name == "b" and kind.strip else None


def revised(member: MemberModel, typed: Member) -> MemberModel:
    """Return a member with other reinforcement, and the same type and forces. Only what has changed is read.

    `typed` is the member with those changes, as it would stand in a project file.
    """
    fields, now = member.catalogue.fields, own_names.renamed(typed.inputs, member.catalogue)
    if not member.source.as_built:
        now |= mirrored(now)
    entries = member.inputs.entries.items()
    kept = Inputs.of(entry for name, entry in entries if name in ("id", "code") or now.get(name) == entry.typed)
    fresh = {name: text for name, text in now.items() if name not in kept and name not in member.source.actions}
    inputs, locations = kept | read_each(fresh, fields)[0], member.locations
    if "at" not in kept:
        locations = {location: local for location, local, _ in read_locations(inputs, fields)}
    return replace(member, inputs=inputs, locations=locations, typed=typed)


def describe(member: Member, catalogue: Catalogue) -> Description:
    """Read a member's description alone, with no regard to its forces or its faults.

    Without spans, each of its frames is one, if it has locations.
    """
    typed = own_names.renamed(member.inputs, catalogue)
    inputs, _ = read_together({n: text for n, text in typed.items() if n not in SECTION_ACTIONS}, catalogue.fields, {})
    layout = layout_of(inputs.values)
    if inputs.at and not layout:
        layout = Layout((0.0,) * len(inputs.frames or "1"), inputs.ends or ("pinned", "pinned"))
    locations = {location: local for location, local, _ in read_locations(inputs, catalogue.fields)}
    return Description(MEMBER_TYPES[member_type(inputs.values)], inputs, locations, layout)
