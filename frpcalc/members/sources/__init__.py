"""The third stage: a member's forces. Each way of giving them is a `Source`."""

from collections.abc import Mapping

from frpcalc.members.sources.base import Source, loads_in
from frpcalc.members.sources.one_section import SectionActions, SimpleLoads
from frpcalc.project.forces import ForceTable
from frpcalc.vocabulary import FIELDS


def source_of(typed: Mapping[str, object], table: ForceTable | None) -> type[Source]:
    """Return the way in which a member gives its forces. One with no action of its own is looked up in the table.

    The sources of a member as built are imported here, since they bring numpy, which one section does without.
    """
    fields = [FIELDS[name] for name in typed if name in FIELDS]
    triggers, loaded = [field for field in fields if field.trigger], bool(loads_in(typed))
    is_framed = "frames" in typed and (table or not (triggers or "actions" in typed))
    is_unloaded = not (loaded or "actions" in typed or any(field.item for field in triggers))
    if is_framed or (table and is_unloaded):
        from frpcalc.members.sources.given import TableRows

        return TableRows
    if "actions" in typed:
        from frpcalc.members.sources.given import ListedRows

        return ListedRows
    if not any(field.as_built and field.name != "frames" for field in fields):  # with no table, frames is a remark
        return SimpleLoads if loaded else SectionActions
    if loaded:
        from frpcalc.members.sources.loads import ContinuousLoads

        return ContinuousLoads
    from frpcalc.members.sources.signed import SignedActions

    return SignedActions
