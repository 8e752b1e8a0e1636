"""The second stage: decides which checks a member needs, and whether it gives what they require."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from frpcalc.codes import edition
from frpcalc.codes.common.scope import out_of_scope
from frpcalc.errors import Fault, InputError, quote, suggest
from frpcalc.members import notices
from frpcalc.members.coverage import OF_EVERY_CHECK, demands_in, unanswered
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel, located
from frpcalc.members.selection import select
from frpcalc.members.sheets import has_no_frp
from frpcalc.project.model import Member
from frpcalc.run.catalogue import member_check
from frpcalc.run.check import Check
from frpcalc.run.declaration import Purpose
from frpcalc.run.template import Template
from frpcalc.sheet.constants import only_si
from frpcalc.sheet.record import OpenItem
from frpcalc.sheet.wording import Notice
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.topics.actions import MOMENTS
from frpcalc.vocabulary.topics.grooves import NSM
from frpcalc.vocabulary.topics.wraps import SHEAR_WRAP
from frpcalc.vocabulary.validate import MOST_NAMES, lacking, missing_fault, needless, typed_name

# Inputs that ask for a criterion, which is lost if their check does not run.
_LIMITS = ("uncracked", "crack_width_limit", "deflection_limit", "deflection_category", "clear_spacing", "l_available")


@dataclass(frozen=True, eq=False)
class Plan:
    """A member that is fit to be checked.

    `available` has its code's checks by name, and `checks` those that are to run, in the order of the package.
    `demands` are the actions and limits that some check must judge.
    """

    model: MemberModel
    available: Mapping[str, Check]
    checks: tuple[Check, ...]
    not_checked: tuple[str, ...]
    demands: Mapping[str, Field]
    warnings: tuple[Notice, ...]
    inch_pound: bool

    @property
    def member(self) -> Member:
        """The member as it was typed."""
        return self.model.typed

    @property
    def templates(self) -> list[Template]:
        """The templates that are to run."""
        return [check.template for check in self.checks]

    @property
    def takes_rows(self) -> bool:
        """Whether some check takes all of the member's rows at one section."""
        return any(check.runs == "member" for check in self.checks)

    @property
    def not_available(self) -> list[str]:
        """The checks that such a member usually has, and that frpcalc lacks for its code."""
        usual = () if self.model.kind.caged else self.model.edition.usual_checks
        return [name for name in usual if name not in self.available]

    def offered(self, purpose: Purpose) -> Check | None:
        """Return the code's check of some purpose, whether or not the member asks for it."""
        return next((check for check in self.available.values() if check.purpose == purpose), None)

    @cached_property
    def open_on_every_check(self) -> tuple[OpenItem, ...]:
        """The open items that bear on every check."""
        return tuple(item for item in self.left_open(self.checks) if item["what"] in OF_EVERY_CHECK)

    def left_open(self, judged: Iterable[Check], gaps: Iterable[OpenItem] = ()) -> list[OpenItem]:
        """Return the member's own open items, where the checks `judged` have each given a criterion."""
        model = self.model
        is_section = model.edition.package and not (model.kind.caged or model.source.as_built)
        scope = out_of_scope(model.inputs.values) if is_section else ()
        idle = [check for check in self.available.values() if check not in self.checks]
        return [*model.doubts, *scope, *gaps, *unanswered(self.demands, judged, idle)]


def require(member: MemberModel, faults: list[Fault], other_factors: Collection[str], inch_pound: bool) -> Plan:
    """Choose a member's checks, or raise `InputError` with all of its faults, those of its reading first.

    `other_factors` are those of the project's other codes, and `inch_pound` is the project's choice of constants.
    """
    available = member.catalogue.declared(member.edition.code, member.kind.variant)
    expected = _expected(member)
    faults = [*faults, *member.source.conflicts(member), *_unknown_checks(member, available)]
    checks = _chosen(member, available, expected)
    loads = [member.source.loads] if member.source.loads else []
    if not (faults and member.source.as_built and not member.source.supplied):  # or every action would seem missing
        misspelt = {fault.meant for fault in faults}  # which is reported once, and not again as missing
        faults += missing_faults([*loads, *checks], _as_a_section(member), expected, misspelt)
    if not checks and not faults:
        actions = sorted({name for check in available.values() for name in check.triggers})
        faults.append(Fault("checks", "there is nothing to check", f"give an action ({', '.join(actions)})"))
    foreign = _foreign_overrides(member)
    unknown = [_unknown_factor(member, name) for name in foreign if name not in other_factors]
    faults += unknown[: MOST_NAMES - len(faults)]
    if faults:
        raise InputError(*located(faults, member.typed))

    warnings = _warnings(member, [*available.values(), *loads], checks, foreign)
    if inch_pound and not member.edition.has_inch_pound:
        warnings.append(Notice(only_si(member.edition.document)))
    not_checked = tuple(name for name, check in available.items() if check not in checks and check.is_for(member.kind))
    inch_pound = inch_pound and member.edition.has_inch_pound
    return Plan(member, available, tuple(checks), not_checked, _demands(member), tuple(warnings), inch_pound)


def _expected(member: MemberModel) -> set[str]:
    """Return the inputs that the member's sections will have, at one location or another."""
    names = {*member.inputs, *member.local, *member.source.expected}
    if member.source.as_built:
        names |= {"bars"} if names & {"bars_bottom", "bars_top"} else set()
        names |= {"cover"} if "cover_top" in names else set()
        names |= {"span", "spans", "support"} if member.layout and all(member.layout.lengths) else set()
    return names


def _as_a_section(member: MemberModel) -> Inputs:
    """Return the member's inputs, with the bars of its first face that has any as `bars`."""
    name = next((name for name in ("bars", "bars_bottom", "bars_top") if member.gives(name)), "")
    return (
        member.inputs.plus(member.inputs.entries[name].taken_as("bars"))
        if name in member.inputs.entries
        else member.inputs
    )


def _chosen(member: MemberModel, available: Mapping[str, Check], expected: set[str]) -> list[Check]:
    if named := member.inputs.checks:
        return [check for name, check in available.items() if name in named]
    asking = set(expected)
    # Without loads, the deflection of a member as built is asked for by the shape of its load.
    if member.source.as_built and not expected & {"load_pattern", "deflection_coefficient"}:
        asking.discard("span")
    if member.kind.caged and asking & {"M_u", "M_u_minor"}:  # so that its axial force is asked for, if it is left out
        asking.add("P_u")
    return select(member, available.values(), asking)


def _unknown_checks(member: MemberModel, available: Collection[str]) -> Iterator[Fault]:
    for name in [name for name in member.inputs.checks or () if name not in available][:MOST_NAMES]:
        yield Fault("checks", f"{member.edition.code} has no check {quote(name)}", suggest(name, available))


def _factors(member: MemberModel) -> set[str]:
    code = member.edition
    return {*code.factors, *(edition(code.loads).factors if code.loads else ())}


def _foreign_overrides(member: MemberModel) -> list[str]:
    """Return the overrides of factors that the member's code does not have."""
    return [name for name in member.inputs.overrides or () if name not in _factors(member)]


def _unknown_factor(member: MemberModel, name: str) -> Fault:
    return Fault("overrides", f"{member.edition.code} has no factor {quote(name)}", suggest(name, _factors(member)))


def _warnings(member: MemberModel, takers: list[Check], chosen: list[Check], foreign: list[str]) -> list[Notice]:
    code = member.edition.code
    along = [member_check("curtailment")] if member.source.is_known_along and member.follows_frp else []
    warnings = list(notices.unused_inputs(member, [*takers, *along]))
    warnings += [notices.unused_override(name, code, f"{code} has no such factor") for name in foreign]
    if "frames" in member.inputs and not member.source.frames:
        warnings.append(Notice("frames is given, but the project has no table of forces."))
    return [*warnings, *notices.about_own_templates(member, chosen), *notices.hidden_inputs(member, chosen)]


def _demands(member: MemberModel) -> dict[str, Field]:
    # A member that names its own checks has chosen to leave its other limits aside, and one that inherits a limit
    # has not asked for it.
    inherited = member.typed.inherited
    limits = () if member.inputs.checks and "checks" not in inherited else set(_LIMITS) - inherited
    demands = demands_in(member.local | member.inputs | member.source.actions, limits)
    demands |= {"fire": FIELDS["fire"]} if member.inputs.fire else {}
    # A value with the name of an action is never dropped in silence, though a template has made the name its own.
    own = {name: FIELDS[typed_name(name)] for name in member.inputs if typed_name(name) != name}
    demands |= {name: field for name, field in own.items() if field.is_action}
    return demands | {name: FIELDS[name] for name in member.source.demanded}


def missing_faults(
    checks: Iterable[Check], inputs: Inputs, expected: Collection[str] = (), reported: Collection[str | None] = ()
) -> Iterator[Fault]:
    """Yield a fault for each required input that is neither given nor `expected`, unless it is `reported` already."""
    bars = inputs.entries.get("bars")
    layered = bars is not None and (bars.typed is None or isinstance(bars.typed, list | tuple | dict))
    given = {*inputs, *expected, *needless(layered, bool(inputs.unfactored))}
    needs: dict[str, list[Check]] = {}
    for check in checks:
        for name in lacking(_required(check, inputs, given), check.fields, given):
            needs.setdefault(name, []).append(check)
    for name, users in needs.items():
        if name not in reported:
            why = f"{', '.join(check.name for check in users)} {'needs' if len(users) == 1 else 'need'} it"
            fault = missing_fault(name, why, users[0].fields)
            if name in (*MOMENTS, "V_u") and given & {"actions", "frames"}:
                fault = replace(fault, remedy="give rows that have it, with the state strength, service or sustained")
            yield fault


def _required(check: Check, inputs: Inputs, given: Collection[str]) -> list[str]:
    """Return a check's required inputs, less those of FRP that the section does not have."""
    if has_no_frp(check, inputs) and not any(name in given for name in NSM):
        return [name for name in check.required if name in member_check("flexure").fields]
    unwrapped = "unwrapped" in check.fields and (inputs.wrap_plies == 0 or "unwrapped" in inputs)
    return [name for name in check.required if not (unwrapped and name in (*SHEAR_WRAP, "exposure"))]
