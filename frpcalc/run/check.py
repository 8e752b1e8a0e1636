"""A template as the member layer sees it: what it checks, where it runs and what it takes."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import get_args

from frpcalc.run import legacy
from frpcalc.run.declaration import CheckPurpose, Placement, Purpose
from frpcalc.run.template import Template
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.member_types import MemberType


@dataclass(frozen=True, eq=False)
class Check:
    """A template with its whole declaration, which `Declaration` explains.

    Inputs have the names that the program knows them by. `replaces` is the shipped check that a user's template
    stands in for. A replacement that does not say when it runs takes `members`, `order` and `answers` from that one.
    """

    template: Template
    replaces: "Check | None"
    fields: Mapping[str, Field]
    required: tuple[str, ...]
    when: tuple[tuple[str, ...], ...]
    members: tuple[str, ...] | None
    order: float
    answers: frozenset[str]
    purpose: Purpose
    runs: Placement
    enveloped: bool
    laminate: bool

    @property
    def name(self) -> str:
        return self.template.check

    @property
    def own(self) -> bool:
        """Whether it is a project's own template."""
        return self.template.own

    @cached_property
    def triggers(self) -> tuple[str, ...]:
        """Its required inputs that each ask for a check, such as a moment or an embedment."""
        return tuple(name for name in self.required if self.fields[name].trigger)

    @cached_property
    def stands_alone(self) -> bool:
        """False for one that only accompanies other checks, as detailing does, since no action asks for it."""
        return self.own or any(not group or any(self.fields[name].trigger for name in group) for group in self.when)

    def is_for(self, kind: MemberType) -> bool:
        """Return whether it is meant for a type of member."""
        return self.members is None or kind.name in self.members or kind.like in self.members

    def has_group(self, given: Collection[str]) -> bool:
        """Return whether every input of some group of `when` is given."""
        return any(all(name in given for name in group) for group in self.when)


def check_of(template: Template, replaces: Check | None = None) -> Check:
    """Complete a template's declaration."""

    def known(names: Collection[str]) -> tuple[str, ...]:
        return tuple(template.renamed.get(name, name) for name in names)

    stated, fields = template.declaration, {field.name: field for field in template.fields.values()}
    author = replaces.template if replaces and not stated.when else template
    declared = author.declaration
    # A template may read an action, as a check of bond reads the shear, and not check the member for it.
    asking = {name for name in author.examples if name in FIELDS and FIELDS[name].trigger and declared.when}
    check = Check(
        template=template,
        replaces=replaces,
        fields=fields,
        required=known(template.required),
        when=tuple(map(known, stated.when)),
        members=declared.members,
        order=declared.order,
        answers=frozenset(fields.keys() - (asking - set(declared.answers))),
        purpose=stated.purpose or "other",
        runs=stated.runs or "face",
        enveloped=bool(stated.enveloped),
        laminate=bool(stated.laminate),
    )
    check = legacy.completed(check) if legacy.is_older(template) else check
    return replace(check, purpose="other") if check.own and check.purpose not in get_args(CheckPurpose) else check
