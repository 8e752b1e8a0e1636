"""Which inputs the form offers for a member, and in what order. The templates and the vocabulary decide."""

from dataclasses import dataclass

from frpcalc.codes import edition
from frpcalc.members.checker import Checker
from frpcalc.members.sources import source_of
from frpcalc.project.model import Member
from frpcalc.run.catalogue import Catalogue, loads_check, member_check
from frpcalc.run.check import Check
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.member_types import MEMBER_TYPES, MemberType
from frpcalc.vocabulary.topics.geometry import member_type
from frpcalc.vocabulary.validate import missing, read_inputs


@dataclass(frozen=True)
class Offer:
    """`needed` are still to be given, and `asking` are the actions that would each bring in a check.

    `optional` are all that the member's code and type can use, and `examples` has the templates' own values.
    """

    code: str
    member_type: str
    needed: list[str]
    asking: list[str]
    optional: set[str]
    examples: dict[str, object]


def _checks(catalogue: Catalogue, code: str, kind: MemberType) -> list[Check]:
    return [check for check in catalogue.declared(code, kind.variant).values() if check.is_for(kind)]


def types_of(catalogue: Catalogue, code: str) -> list[str]:
    """Return the types of member that a code has a check for."""
    return [name for name, kind in MEMBER_TYPES.items() if any(c.stands_alone for c in _checks(catalogue, code, kind))]


def offer(checker: Checker, member: Member) -> Offer:
    """Return the inputs that the form shows for a member."""
    catalogue, given = checker.catalogue, member.inputs
    kind = MEMBER_TYPES[member_type(read_inputs(given, catalogue.fields)[0])]
    code = catalogue.code_named(given.get("code")) or ""
    checks = _checks(catalogue, code, kind) if code else []
    family = edition(code).loads if code and not kind.caged else ""
    loads = [loads_check(family), member_check("spans", "loads")] if family else []
    templates = [check.template for check in (*loads, *checks[::-1])]
    examples = {name: value for t in templates for name, value in t.examples.items() if value is not None}
    # Where the member has actions, its plan says what it lacks.
    needed, asking = _to_begin(member, checks, kind) if checks and not _is_acted_on(checker, member) else ([], [])
    return Offer(code, kind.name, needed, asking, _optional([*checks, *loads], kind), examples)


def _optional(checks: list[Check], kind: MemberType) -> set[str]:
    calculated = {name for check in checks for name in check.template.declaration.gives if check.purpose == "loads"}
    taken = {name for check in checks for name in check.template.examples}
    taken -= {name for name in calculated if FIELDS[name].group == "loads"}
    always = (n for n, f in FIELDS.items() if f.group in ("member", "design") or (f.as_built and not kind.caged))
    return {*taken, *always, "member_type", "actions"}


def _is_acted_on(checker: Checker, member: Member) -> bool:
    fields = (FIELDS[name] for name in member.inputs if name in FIELDS)
    source = source_of(member.inputs, checker.table)
    return source.is_loaded or source.is_sampled or any(f.trigger and f.group in ("actions", "loads") for f in fields)


def _to_begin(member: Member, checks: list[Check], kind: MemberType) -> tuple[list[str], list[str]]:
    """Return what the member's main check still needs, and the actions that would ask for a check."""
    # The first check that is for this type above all: a wall may do without axial force.
    main = next((check for check in checks if kind.caged or "P_u" not in check.required), checks[0]).template
    faces = {"bars": ""} if member.inputs.keys() & {"bars_top", "bars_bottom"} else {}
    templates = (check.template for check in checks)
    asking = [n for t in templates for n in (t.examples if t is main else t.required) if t.fields[n].trigger]
    return list(missing(main.required, main.examples, member.inputs | faces)), asking
