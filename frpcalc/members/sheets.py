"""Runs one template on one set of inputs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from frpcalc.codes import edition
from frpcalc.errors import BuildError, InputError
from frpcalc.members import own_names
from frpcalc.members.coverage import IN_TENSION
from frpcalc.members.inputs import Inputs
from frpcalc.members.model import MemberModel
from frpcalc.members.parameters import setting, text_of
from frpcalc.run.catalogue import member_check
from frpcalc.run.check import Check
from frpcalc.run.job import Job, evaluate
from frpcalc.run.workers import Workers
from frpcalc.sheet.context import Context
from frpcalc.sheet.parameters import ALWAYS_PASSED
from frpcalc.sheet.record import CheckRecord, OpenItem
from frpcalc.sheet.verdicts import leading, worst_check
from frpcalc.units import INCH_POUND
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.topics.grooves import NSM


class RowUse(NamedTuple):
    """A row of forces that gave a sheet an action, and whether it gave its shear."""

    row: int
    for_shear: bool


@dataclass(frozen=True)
class SheetRun:
    """One run of a check: what it was given, the job that repeats it for print, and its result."""

    check: Check
    inputs: Inputs
    job: Job
    record: CheckRecord
    rows: tuple[RowUse, ...] = ()

    def printing(self, context: Context) -> "SheetRun":
        """Return the same run with more to print. Its result does not change."""
        return replace(self, job=self.job.told(context))


@dataclass(frozen=True)
class Conditions:
    """What holds for every check of a member: the items that are open, whether it is in tension, and some context."""

    open: tuple[OpenItem, ...]
    in_tension: bool
    context: Context

    def items(self, check: Check, of_section: Iterable[OpenItem] = ()) -> list[OpenItem]:
        """Return the open items that a check's sheet repeats."""
        ignores_tension = self.in_tension and check.stands_alone and "P_u" not in check.fields
        return [*self.open, *of_section, *[IN_TENSION] * ignores_tension]


def has_no_frp(check: Check, inputs: Inputs) -> bool:
    """Return whether a shipped check of a strengthened section meets a face that has no FRP."""
    return check.laminate and not check.own and inputs.plies == 0 and not inputs.any_of(*NSM)


@dataclass(frozen=True)
class Runner:
    """Runs the sheets of one member. A project's own template runs in `workers`."""

    member: MemberModel
    units: str
    inch_pound: bool
    workers: Workers

    def run(self, check: Check, inputs: Inputs, context: Context, items: Sequence[OpenItem] = ()) -> SheetRun:
        """Run a check. `items` are what the member leaves open, which its sheet repeats."""
        if check.own:
            return SheetRun(check, inputs, *self._run_own(check, inputs, context, items))
        job = self.job(member_check("flexure") if has_no_frp(check, inputs) else check, inputs, context, items)
        return SheetRun(check, inputs, job, evaluate(job))

    def job(self, check: Check, inputs: Inputs, context: Context, items: Sequence[OpenItem] = ()) -> Job:
        """Return the job that runs a check on some inputs."""
        template, inputs = check.template, self._under_its_code(check, inputs)
        names = {name: field.name for name, field in template.fields.items()}
        names |= {name: name for name in ALWAYS_PASSED if name in inputs}
        entries = {name: inputs.entries.get(known) for name, known in names.items()}
        from_loads = [name for name, entry in entries.items() if entry and entry.from_loads]
        parameters: dict[str, object] = {"id": self.member.typed.id, "units": self.units, "from_loads": from_loads}
        parameters |= {name: text_of(entry) if entry else None for name, entry in entries.items()}
        settings = {"_member": context, "_open": list(items), "constants": self.inch_pound and INCH_POUND}
        parameters |= {name: value for name, value in settings.items() if value}
        if check.own:
            return Job(template, parameters | {"_own": _own_examples(check, ())})
        return Job(template, parameters, inputs.values)

    def _under_its_code(self, check: Check, inputs: Inputs) -> Inputs:
        """Give a sheet only the overrides that its code has. That of a sheet of loads is the code of loads."""
        code = self.member.edition
        if check.purpose == "loads":
            code = edition(code.loads)
            inputs = inputs.plus(setting("code", code.code))
        entry = inputs.entries.get("overrides")
        if not (entry and inputs.overrides and isinstance(entry.typed, Mapping)):
            return inputs
        values = {name: value for name, value in inputs.overrides.items() if name in code.factors}
        typed = {name: text for name, text in entry.typed.items() if name in code.factors}
        return inputs.plus(entry._replace(value=values, typed=typed)) if typed else inputs.without(["overrides"])

    def _run_own(
        self, check: Check, inputs: Inputs, context: Context, items: Sequence[OpenItem]
    ) -> tuple[Job, CheckRecord]:
        """Run a project's own template, under both meanings of any undecided parameter that the member gives."""
        template, as_input = check.template, self.job(check, inputs, context, items)
        # A section has no input that describes the member as built, but a parameter of the template's own reaches it.
        reached = self.member.inputs.where(lambda field: field.as_built and field.name != "actions") | inputs
        typed = {name: entry for name, entry in reached.entries.items() if entry.origin}
        if not (names := sorted(template.undecided & typed.keys())):
            return as_input, self.workers.call(evaluate, as_input)
        own = {name: typed[name].typed for name in names} | {"_own": _own_examples(check, names)}
        as_own = replace(as_input, parameters=as_input.parameters | own)
        first, second = self._attempt(as_input), self._attempt(as_own)
        if isinstance(first, BuildError):
            if isinstance(second, BuildError):
                raise own_names.both_stop(first, names, template)
            job = as_own.told({"warnings": [own_names.only_as_own(names, template)]})
            return job, self.workers.call(evaluate, job)
        if isinstance(first, InputError) and isinstance(second, Exception):
            raise first
        results = [(job, one) for job, one in ((as_input, first), (as_own, second)) if not isinstance(one, Exception)]
        if isinstance(second, BuildError) or (len(results) > 1 and own_names.agree(results[0][1], results[1][1])):
            return results[0]
        worst = worst_check(record for _, record in results)
        job = next(job for job, record in results if record is worst)
        job = replace(job, parameters=job.parameters | {"_open": [*items, own_names.disagreement(names, template)]})
        return job, self.workers.call(evaluate, job)

    def _attempt(self, job: Job) -> CheckRecord | InputError | BuildError:
        try:
            record: CheckRecord = self.workers.call(evaluate, job)
        except (InputError, BuildError) as error:
            return error
        return record


def _own_examples(check: Check, also: Iterable[str]) -> dict[str, str | None]:
    """Return the examples of a template's own parameters, which tell its sheet how to read them.

    `also` are further parameters to take as its own.
    """
    renamed = check.template.renamed | {name: f"{name}_" for name in also}
    examples = {renamed.get(name, name): example for name, example in check.template.examples.items()}
    return {n: str(e) if isinstance(e, str | int | float) else None for n, e in examples.items() if n not in FIELDS}


def governing(runs: Iterable[SheetRun]) -> list[SheetRun]:
    """Keep the run with the highest utilisation, and any other that fails or leaves open something that it does not."""

    def shortfalls(record: CheckRecord) -> set[str]:
        failed = {criterion["name"] for criterion in record["criteria"] if criterion["status"] == "fail"}
        return failed | {item["what"] for item in record["open"]} | {item["what"] for item in record["waived"]}

    def severity(run: SheetRun) -> tuple[float, ...]:
        """Runs may share a criterion of service, so the main criterion settles a tie."""
        record, criteria = run.record, run.record["criteria"]
        lead = leading(criteria)
        return (lead or record)["utilisation"], record["utilisation"], *(main["utilisation"] for main in criteria[:1])

    kept: list[SheetRun] = []
    reported: set[str] = set()
    for run in sorted(runs, key=severity, reverse=True):
        if not kept or shortfalls(run.record) - reported:
            kept.append(run)
            reported |= shortfalls(run.record)
    return kept
