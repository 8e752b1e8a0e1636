"""Warnings about a member as a whole, so that nothing that it gives is dropped in silence."""

from collections.abc import Collection, Iterable, Iterator

from frpcalc.codes import edition
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.parameters import text_of
from frpcalc.run import legacy
from frpcalc.run.check import Check
from frpcalc.sheet.parameters import ALWAYS_PASSED
from frpcalc.sheet.wording import Notice, doubt_notice
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.releases import release_text, since
from frpcalc.vocabulary.validate import doubts, typed_name

# Groups whose inputs describe the member itself, so that leaving one unused is worth a warning even if it is inherited.
_NEVER_IDLE = ("geometry", "actions", "loads")


def described(name: str, code: str = "") -> str:
    """Return what an input is, or a factor of `code`. A name of the user's own stays theirs."""
    if code and (factor := factor_title(name, code)):
        return factor
    return FIELDS[name].description if name in FIELDS else typed_name(name).replace("_", " ")


def factor_title(name: str, code: str) -> str:
    """Return the title of a factor of a code or of its loads, or nothing if there is no such factor."""
    own = edition(str(code))
    factor = own.factors.get(name) or (edition(own.loads).factors.get(name) if own.loads else None)
    return factor.title if factor else ""


def unused_inputs(member: MemberModel, checks: Collection[Check]) -> Iterator[Notice]:
    """Warn of each input that none of a code's checks takes. An action among them is an open item instead."""
    taken = {*ALWAYS_PASSED, *(name for check in checks for name in check.fields)}
    for name, entry in member.inputs.entries.items():
        field = entry.field
        if name in taken or field.as_built or field.group in ("member", "design"):
            continue
        is_own = typed_name(name) not in member.typed.inherited
        if not (name in FIELDS and field.is_action) and (is_own or field.group in _NEVER_IDLE):
            yield Notice(
                f"{typed_name(name)} is given, but no check of {member.edition.code} uses it.",
                f"{described(name)}: this is given, but no check to {member.edition.document} uses it.",
            )


def unused_override(name: str, code: str, reason: str) -> Notice:
    """Warn of an override that changes nothing."""
    printed = f"A value is given for a factor that no check of this member uses ({described(name, code)})."
    return Notice(f"The override of {name} is not used: {reason}.", printed, factor=name)


def about_own_templates(member: MemberModel, chosen: Iterable[Check]) -> Iterator[Notice]:
    """Warn of what a replacement omits that the shipped check takes, and that each own template is unverified."""
    own = [check for check in chosen if check.own]
    for check in own:
        for name, field in check.replaces.fields.items() if check.replaces else ():
            if name in member.inputs and name not in check.fields and field.group in _NEVER_IDLE:
                yield Notice(
                    f"{name} is given, but the project's own template {check.template.path.name} does not take it.",
                    f"{described(name)}: this is given, but the engineer’s own calculation does not take it.",
                )
    for check in own:
        unverified, file = "which frpcalc has not verified", check.template.path.name
        yield Notice(
            f"{check.name} is checked by the project's own template {file}, {unverified}.",
            f"The check of {check.name.replace('-', ' ')} is the engineer’s own calculation, {unverified}.",
        )


def hidden_inputs(member: MemberModel, chosen: Collection[Check]) -> Iterator[Notice]:
    """Warn where a template keeps a name as its own, and the user may expect frpcalc's input of that name.

    That is so if the template does not say which it means, if another of the project's templates means the input, or
    if the member itself gives the name and none of its checks takes it.
    """
    templates = member.catalogue.own
    for template in templates:
        stated, file = template.declaration, template.path.name
        for name, known in template.renamed.items():
            unstated = not (stated.written_for or name in stated.own) and since(name) > legacy.LAST_RELEASE
            disputed = any(name in other.examples and name not in other.renamed for other in templates)
            idle = name not in member.typed.inherited and not any(known in check.fields for check in chosen)
            if member.gives(known) and (unstated or disputed or idle):
                text = f"{name} is read as a parameter of the template {file}, and no other check takes it."
                remedy = f"For frpcalc's input of that name, new in {release_text(since(name))}, rename the parameter."
                yield Notice(f"{text} {remedy}", text)


def doubtful_values(inputs: Inputs, system: str) -> Iterator[Notice]:
    """Warn of values that are possible and unlikely, in the project's units."""
    typed = {name: text_of(entry) for name, entry in inputs.entries.items()}
    for doubt in doubts(inputs.values, typed):
        yield doubt_notice(doubt, system)
