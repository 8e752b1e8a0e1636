"""Names that a user's template had as its own parameters before they became inputs of frpcalc.

`Template.renamed` has those that are known to be the template's. This module deals with the rest, which the notebook
leaves undecided: it tries both meanings, and says so wherever they differ.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from frpcalc.errors import BuildError, Fault
from frpcalc.project.model import Member
from frpcalc.run.catalogue import Catalogue
from frpcalc.run.template import Template
from frpcalc.sheet.record import CheckRecord, OpenItem
from frpcalc.vocabulary import EXCLUSIVE, FIELDS

ITEM = "ambiguous-name"
_SETTLE = (
    'In the metadata of {file}, write "frpcalc": {{"written_for": "1.0"}} if the name is the template\'s own, '
    'or "1.1" if it means frpcalc\'s input.'
)


def renamed(typed: Mapping[str, object], catalogue: Catalogue) -> dict[str, object]:
    """Return the inputs that are given, under the names that the program knows them by."""

    def known(inputs: object) -> object:
        return {catalogue.renamed.get(n, n): text for n, text in inputs.items()} if isinstance(inputs, dict) else inputs

    found = {catalogue.renamed.get(name, name): text for name, text in typed.items() if text is not None}
    if catalogue.renamed and isinstance(at := found.get("at"), Mapping):
        found["at"] = {location: known(inputs) for location, inputs in at.items()}
    return found


def other_readings(member: Member, catalogue: Catalogue) -> list[frozenset[str]]:
    """Return the sets of undecided names that a member might be giving to a template: each alone, and then all."""
    names = sorted({name for template in catalogue.own for name in template.undecided if name in member.inputs})
    return list(dict.fromkeys([*(frozenset([name]) for name in names), frozenset(names)])) if names else []


def misfit(names: Collection[str], catalogue: Catalogue, fault: Fault) -> OpenItem:
    """Return the item for names that were taken as a template's own, since frpcalc's inputs gave the `fault`."""
    template = next(template for template in catalogue.own if template.undecided & set(names))
    why = (
        f"{_clash(names, template)} It is read as the template's own, and no other check takes it, "
        f"since frpcalc's input would be refused ({fault.field}: {fault.cause})."
    )
    return OpenItem(what=ITEM, why=why, remedy="Correct the value if it is a slip. Otherwise: " + _settle(template))


def disagreement(names: Collection[str], template: Template) -> OpenItem:
    """Return the item for a template whose result depends on what its undecided parameters mean."""
    why = f"{_clash(names, template)} The two meanings give different results, and the less favourable is shown."
    return OpenItem(what=ITEM, why=why, remedy=_settle(template))


def only_as_own(names: Collection[str], template: Template) -> str:
    """Return the warning for a template that runs only if its undecided parameters are its own."""
    return f"{_clash(names, template)} It is read as the template's own, since the template stops otherwise."


def both_stop(error: BuildError, names: Collection[str], template: Template) -> BuildError:
    """Add the clash of names to the error of a template that stops under either meaning."""
    return BuildError(
        f"{error}. {_clash(names, template)} It stops under either meaning. "
        "In sheet.given a quantity is a number in N and mm; the parameter's own variable has it as typed."
    )


def with_clash(fault: Fault, member: Member, catalogue: Catalogue) -> Fault:
    """Add a remedy to a fault that may come of an input which a user's own check lists in another sense.

    The fault may be that input's own, or that of another which it displaces, as a diameter displaces a width.
    """
    suspects = {fault.field, *(name for group in EXCLUSIVE if fault.field in group for name in group)}
    for template in _new_checks(catalogue):
        optional = template.examples.keys() - {*template.required, *template.renamed}
        for name in sorted(suspects & optional & member.inputs.keys() & FIELDS.keys()):
            remedy = (
                f"{fault.remedy}. If the template {template.path.name} means something else by {name} than "
                f'frpcalc\'s input of that name, write "frpcalc": {{"own": ["{name}"]}} in its metadata'
            )
            return replace(fault, remedy=remedy.removeprefix(". "))
    return fault


def _new_checks(catalogue: Catalogue) -> Iterator[Template]:
    """Yield the project's templates that replace no shipped one, and do not say what their names mean."""
    checks = (check for code in catalogue.codes if catalogue.folder for check in catalogue.declared(code).values())
    for template in dict.fromkeys(check.template for check in checks if check.own and not check.replaces):
        if not (template.declaration.written_for or template.declaration.when):
            yield template


def agree(one: CheckRecord, other: CheckRecord) -> bool:
    """Return whether two runs of a template came to the same result."""

    def result(record: CheckRecord) -> object:
        criteria = [(criterion["name"], round(criterion["utilisation"], 9)) for criterion in record["criteria"]]
        items = {item["what"] for item in record["open"]} | {item["what"] for item in record["waived"]}
        return criteria or record["values"], items

    return result(one) == result(other)


def _clash(names: Collection[str], template: Template) -> str:
    listed = " and ".join(sorted(names))
    return (
        f"The template {template.path.name} has the parameter{'s' * (len(names) > 1)} {listed}, "
        "and frpcalc has had an input of the same name since release 1.1."
    )


def _settle(template: Template) -> str:
    return _SETTLE.format(file=template.path.name)
