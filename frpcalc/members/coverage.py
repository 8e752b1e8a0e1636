"""The items that a member's own inputs leave open: what it gives, and no check has judged."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from frpcalc.errors import Fault
from frpcalc.members.inputs import Inputs
from frpcalc.run.check import Check
from frpcalc.sheet.record import OpenItem
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.validate import typed_name

# No check of a section holds while one of these is open.
OF_EVERY_CHECK = ("axial-force", "ambiguous-number", "deep-beam")
IN_TENSION = OpenItem(
    what="axial-tension",
    why="The member is in axial tension, which this check does not allow for.",
    remedy="Check it with the tension by other means, and waive the item.",
)


def demands_in(inputs: Inputs, limits: Collection[str]) -> dict[str, Field]:
    """Return the actions that are given and are not zero, with those of `limits` that are given."""
    entries = inputs.entries.items()
    return {name: e.field for name, e in entries if e.value and (name in limits or e.field.is_action)}


def unanswered(demands: Mapping[str, Field], judged: Iterable[Check], idle: Collection[Check]) -> Iterator[OpenItem]:
    """Yield an item for each demand that none of the checks `judged` answers for. `idle` are those that did not run."""
    answered = {name for check in judged for name in check.answers}
    for known, field in demands.items():
        if known in answered:
            continue
        name = typed_name(known)
        subject = field.description[0].lower() + field.description[1:] if known in FIELDS else name
        why = f"Given, and judged by no check: {subject}."
        if able := [check.name for check in idle if known in check.answers]:
            remedy = (
                f"Have {' or '.join(able)} run (name it under checks, to be told which inputs it lacks), "
                f"or take {name} off this member."
            )
        else:
            remedy = f"No check of this code judges {name} here: check it by other means, and waive the item."
        yield OpenItem(what=field.item or name.lower().replace("_", "-"), why=why, remedy=remedy)


def ambiguous_number(fault: Fault) -> OpenItem:
    """Return the item for a number that was read in one of two possible ways."""
    why, remedy = str(Fault(fault.field, fault.cause, "", fault.place)), fault.remedy
    return OpenItem(what="ambiguous-number", why=why, remedy=f"{remedy[:1].upper()}{remedy[1:]}.")
