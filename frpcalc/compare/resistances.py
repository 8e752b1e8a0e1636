"""A member's mean, short-term and long-term moments of resistance under each code, from the code's own templates."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TypedDict

from frpcalc.codes import edition
from frpcalc.codes.bonded.loss import ITEM
from frpcalc.codes.eurocode.concrete import mean_compression
from frpcalc.compare.places import Placed, places_of, without_actions
from frpcalc.errors import Fault, InputError, quote, suggest
from frpcalc.members.checker import Checker
from frpcalc.members.model import located
from frpcalc.members.own_names import renamed
from frpcalc.notation import number_text, value_text
from frpcalc.project.model import Member, Project
from frpcalc.run.catalogue import Catalogue
from frpcalc.run.workers import Workers
from frpcalc.sheet.places import place_name
from frpcalc.sheet.record import Amount, CheckRecord
from frpcalc.units import STRESS
from frpcalc.vocabulary import EXCLUSIVE, FIELDS
from frpcalc.vocabulary.validate import read_inputs

REMINDER = (
    "These are resistances only. Each code needs its own load combinations, "
    "so a larger resistance does not mean that a larger load is allowed."
)
# A template needs its action, though no resistance depends on it.
_ACTIONS = {"flexure": "M_u", "sustained-stress": "M_sustained"}
_TRIAL = 1.0  # kN·m
_FLAGS = ("unfactored", "long_term_strength")
# Open items that are about actions or a laminate's ends. Any other bears on the resistance.
_NOT_OF_THE_SECTION = (
    "service", "sustained-stress", "load-factors", "bond-length", "end-peeling", "end-wraps", "shear-peeling", ITEM,
)  # fmt: skip


class Row(TypedDict):
    """One section of a member under one code. A resistance that there is none of is None, and `notes` says why."""

    member: str
    location: str | None
    face: str | None
    code: str
    mean: Amount | None
    mean_mode: str | None
    short_term: Amount | None
    mode: str | None
    long_term: Amount | None
    notes: list[str]
    warnings: list[str]


def read_codes(typed: str, catalogue: Catalogue) -> list[str]:
    known = {code.lower(): code for code in catalogue.codes}
    names = list(dict.fromkeys(typed.lower().replace(",", " ").replace(";", " ").split()))
    faults = [] if names else [Fault("--codes", "no code is named", "write them as aci440.1r-15,fib40")]
    for name in names:
        if name not in known:
            faults.append(Fault("--codes", f"{quote(name)} is not a known code", suggest(name, known)))
        elif "flexure" not in catalogue.checks(known[name]):
            faults.append(Fault("--codes", f"{name} has no flexure check to compare", "leave it out"))
    if faults:
        raise InputError(*faults)
    return [known[name] for name in names]


def compare_project(project: Project, codes: list[str], workers: Workers) -> list[Row]:
    """Every fault of every member is raised together."""
    # The checker lets an override pass if any code of the project has the factor.
    named = [Member({"code": code}) for code in codes]
    checker = Checker(replace(project, members=[*project.members, *named]), workers)
    faults, rows = list(project.faults), []
    for member in project.members:
        if found := list(_faults(member, checker.catalogue)):
            faults += located(found, member)
            continue
        own: list[Row] = []
        for code in codes:
            try:
                own += [_row(checker, place, code) for place in places_of(under(member, code), checker.catalogue)]
            except InputError as error:
                faults += [_naming_code(fault, code) for fault in located(error.faults, member)]
        order = list(dict.fromkeys(map(place_name, own)))
        rows += sorted(own, key=lambda row: order.index(place_name(row)))
    if faults:
        raise InputError(*dict.fromkeys(faults))
    return rows


def _naming_code(fault: Fault, code: str) -> Fault:
    """A class of concrete would replace the f_c that other codes need, so its remedy says how to give both."""
    alone = f". For this code alone, write compare: {{{code}: {{concrete: ...}}}}" if fault.field == "concrete" else ""
    return replace(fault, cause=f"under {code}, {fault.cause}", remedy=fault.remedy + alone)


def _faults(member: Member, catalogue: Catalogue) -> Iterator[Fault]:
    """What is wrong under any code."""
    values, faults = read_inputs(renamed(without_actions(member.inputs), catalogue), catalogue.fields)
    yield from faults
    for place, inputs in values.get("at", {}).items():
        unknown = {name: typed for name, typed in inputs.items() if name not in catalogue.fields}
        yield from (Fault("at", f"{place}, {f.field}: {f.cause}", f.remedy) for f in read_inputs(unknown)[1])
    known = [code.lower() for code in catalogue.codes]
    for code, inputs in values.get("compare", {}).items():
        if code not in known:
            yield Fault("compare", f"{quote(code)} is not a known code", suggest(code, known))
        for fault in read_inputs(inputs, catalogue.fields)[1]:
            if fault.field in inputs:
                yield Fault("compare", f"{code}, {fault.field}: {fault.cause}", fault.remedy)
        for name in inputs.keys() & {"id", "code", "compare"}:
            yield Fault("compare", f"{name} cannot be given for one code", "remove it")


def under(member: Member, code: str) -> Member:
    """The member with the inputs that it has for one code only, which outrank its others."""
    own = dict(FIELDS["compare"].read(member.inputs.get("compare", {})).get(code.lower(), {}))
    replaced = {name for group in EXCLUSIVE if own.keys() & set(group) for name in group}
    if "overrides" in own:
        own["overrides"] = {**member.inputs.get("overrides", {}), **own["overrides"]}
    inputs = {name: raw for name, raw in member.inputs.items() if name not in replaced} | own | {"code": code}
    places = {name: member.places["compare"] for name in own if "compare" in member.places}
    return replace(member, inputs=inputs, places=member.places | places)


def _row(checker: Checker, place: Placed, code: str) -> Row:
    member, records = place.member, _records(checker, place, code)
    short = records["flexure"]
    long_term = records["sustained-stress"]["values"].get("M_sustained_max") if len(records) > 1 else None
    mean, basis = _mean(checker, member, code)
    return {
        "member": member.id,
        "location": place.location,
        "face": place.face,
        "code": code,
        "mean": mean["resistance"] if mean else None,
        "mean_mode": mean["mode"] if mean else None,
        "short_term": short["resistance"],
        "mode": short["mode"],
        "long_term": long_term,
        "notes": [basis, *_notes(member, records, long_term)],
        "warnings": _warnings(records),
    }


def _records(checker: Checker, place: Placed, code: str) -> dict[str, CheckRecord]:
    """Run the checks that give a resistance. An input that both lack is reported once."""
    records, faults = {}, dict[str, Fault]()
    for check in (name for name in _ACTIONS if name in checker.catalogue.checks(code)):
        try:
            records[check] = _run(checker, place.member, check)
        except InputError as error:
            faults |= {fault.field: fault for fault in error.faults if fault.field not in faults}
    if faults:
        where = place_name(vars(place))
        raise InputError(*(replace(f, cause=f"at {where}, {f.cause}") if where else f for f in faults.values()))
    return records


def _notes(member: Member, records: dict[str, CheckRecord], long_term: Amount | None) -> Iterator[str]:
    if long_term is None:
        yield "There is no long-term resistance: this code has no check that gives a largest sustained moment."
    if (demand := records["flexure"]["demand"]) and (raised := demand["value"] / _TRIAL) > 1 + 1e-9:
        yield f"In this mode the code sets the resistance against {number_text(raised)} times the design moment."
    overrides = {o["name"]: o["value"] for record in records.values() for o in record["overrides"]}
    yield from (f"The factor {name} is overridden, as {value:g}." for name, value in overrides.items())
    for name in _FLAGS:
        if FIELDS[name].read(member.inputs.get(name, False)):
            yield f"{name} is set, and is not used in a comparison."


def _warnings(records: dict[str, CheckRecord]) -> list[str]:
    """List the warnings and the open items that bear on a resistance."""
    items = ((item, check) for check in reversed(records) for item in records[check]["open"])
    bearing = {item["why"]: check for item, check in items if item["what"] not in _NOT_OF_THE_SECTION}
    texts = [text for record in records.values() for text in record["warnings"]]
    texts += [f"The check of {check} is INCOMPLETE. {why}" for why, check in bearing.items()]
    return list(dict.fromkeys(texts))


def _run(checker: Checker, member: Member, check: str, changes: Mapping[str, object] | None = None) -> CheckRecord:
    """One check, on the inputs that it declares, and with no action that it can do without."""
    template = checker.catalogue.checks(member.inputs["code"])[check]
    at_bonding = ("M_dead", "M_live") if str(member.inputs.get("M_bonding")).strip().lower() == "dead" else ()
    inputs = {
        name: raw
        for name, raw in member.inputs.items()
        if name in template.examples
        and name not in _FLAGS
        and (template.fields[name].group not in ("actions", "loads") or name in (*template.required, *at_bonding))
    }
    inputs |= {name: member.inputs[name] for name in ("span", "support") if name in member.inputs}  # it may be deep
    inputs |= {"id": member.id, "code": member.inputs["code"], "checks": [check], _ACTIONS[check]: f"{_TRIAL} kN*m"}
    return checker.member(replace(member, inputs={**inputs, **(changes or {})})).checks[0]


def _mean(checker: Checker, member: Member, code: str) -> tuple[CheckRecord | None, str]:
    """Flexure with no factors, on the mean strengths, and a sentence on what those were or why there is none."""
    values = read_inputs(member.inputs, checker.catalogue.fields)[0]
    declared, units = checker.catalogue.checks(code)["flexure"].examples, checker.project.units
    if "f_fm" not in values:
        return None, "The mean resistance needs f_fm, the mean strength of the FRP."
    if not {"f_c", "unfactored"} <= declared.keys():
        return None, "There is no mean resistance: this code's check cannot take a mean strength of the concrete."
    if not (f_cm := values.get("f_cm")):
        if not (f_c := values.get("f_c") or getattr(values.get("concrete"), "strength", None)):
            return None, "The mean resistance needs f_cm, the mean strength of the concrete."
        f_cm = mean_compression(f_c)
    factors = edition(code).factors
    kept = {n: v for n, v in member.inputs.get("overrides", {}).items() if n in factors and not factors[n].safety}
    changes: dict[str, object] = {
        **dict.fromkeys(("concrete", "f_f_sd", "eps_fu_star")),
        **{name: member.inputs["f_fm"] for name in ("f_fu_star", "f_fk") if name in declared},
        **{"f_c": f"{float(f_cm)!r} MPa", "unfactored": "true", "overrides": kept or None},
    }
    try:
        record = _run(checker, member, "flexure", changes)
    except InputError as error:
        return None, f"There is no mean resistance: at the mean strengths, {error.faults[0].cause}."
    source = "as given" if "f_cm" in values else f"taken as f_c + {value_text(mean_compression(0), STRESS, units)}"
    strengths = f"f_fm = {value_text(values['f_fm'], STRESS, units)} and f_cm = {value_text(f_cm, STRESS, units)}"
    steel = " The steel is at its given yield strength." if "f_y" in declared else ""
    return record, f"The mean resistance is on {strengths}, {source}.{steel}"
