"""One template with one member's parameters, and its execution with display off."""

import linecache
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from types import CodeType
from typing import Any

from frpcalc.errors import BuildError, Fault, InputError, quote
from frpcalc.mechanics.ultimate import NoEquilibrium
from frpcalc.run.template import Cell, Template, template_of
from frpcalc.run.workers import doing
from frpcalc.sheet.blocks import Block
from frpcalc.sheet.context import Context
from frpcalc.sheet.output import Run, running
from frpcalc.sheet.record import CheckRecord


@dataclass(frozen=True)
class Job:
    """`parameters` has every parameter of the template, None if not given, so no example value is left.

    `values` are the same inputs as the member layer has read them, so that a sheet in this process need not.
    """

    template: Template
    parameters: dict[str, Any]
    values: Mapping[str, object] | None = field(default=None, compare=False)

    def __str__(self) -> str:
        return f"member {quote(self.parameters['id'])}, check {self.template.check}"

    @property
    def context(self) -> Context:
        """What its sheet is told of its place in the member."""
        context: Context = self.parameters.get("_member", {})
        return context

    def told(self, context: Context) -> "Job":
        """Return the same job, with more in its sheet's context."""
        return replace(self, parameters=self.parameters | {"_member": self.context | context})

    def __reduce__(self) -> tuple[object, ...]:
        template = self.template
        return _rebuild, ((template.path, template.check, template.text, template.own), self.parameters)


def _rebuild(template: tuple[Path, str, str, bool], parameters: dict[str, object]) -> Job:
    return Job(template_of(*template), parameters)


@lru_cache(maxsize=4096)
def compiled(source: str) -> CodeType:
    """A cell's code. Its source is registered, so that a formula defined in it can be read back."""
    name = f"<cell {hash(source):x}>"
    linecache.cache[name] = (len(source), None, source.splitlines(keepends=True), name)
    return compile(source, name, "exec")


@contextmanager
def blaming(where: str) -> Iterator[None]:
    """Turn whatever a cell raises, other than a refusal of its input, into a message that names the cell."""
    try:
        yield
    except (InputError, BuildError):
        raise
    except KeyboardInterrupt as interrupt:
        interrupt.add_note(where)
        raise
    except (Exception, SystemExit) as error:
        raise BuildError(f"{where}: the template stopped with {type(error).__name__}: {error}") from error


def evaluate(job: Job, show: Callable[[Block | Cell], None] | None = None) -> CheckRecord:
    """Run the template's cells, and return its result. `show` is given its prose and its blocks."""
    template = job.template
    passed = {name: job.parameters[name] for name in ("id", *template.examples)} if template.own else {}
    with (
        running(Run(show, template.check, values=job.values, passed=passed)) as run,
        _interpreter(template) as (namespace, execute),
    ):
        for cell in template.cells:
            if cell.parameters:
                namespace.update(job.parameters)
            elif cell.kind == "code":
                where = f"{job}, {cell.name}" if template.own else ""
                doing(where)
                try:
                    execute(cell.source)
                except BaseException as error:
                    if not template.own and isinstance(error, ArithmeticError | IndexError | NoEquilibrium):
                        cause = f"{template.check} cannot be worked out for these values ({error})"
                        raise InputError(Fault("", cause, "check each value and its unit")) from error
                    with blaming(where or f"{job}, {cell.name}"):
                        raise
            elif show and cell.kind == "markdown":
                show(cell)
    if template.own and run.refusal:  # a cell caught it, and went on
        raise run.refusal
    if len(run.records) != 1:
        raise BuildError(
            f"{job}: {template.path.name} gave {len(run.records)} verdicts. "
            "A template makes one Sheet, and ends with sheet.finish()."
        )
    if lost := Counter(run.criteria) - Counter(criterion["name"] for criterion in run.records[0]["criteria"]):
        raise BuildError(
            f"{job}: the verdict of {template.path.name} leaves out the criterion {quote(next(iter(lost)))}. "
            "Require each criterion on the one Sheet, before sheet.finish(), and catch no error that it raises."
        )
    if lost_items := set(run.items) - {item["what"] for item in (*run.records[0]["open"], *run.records[0]["waived"])}:
        raise BuildError(
            f"{job}: the verdict of {template.path.name} leaves out the open item {quote(min(lost_items))}. "
            "Open each item on the one Sheet, before sheet.finish()."
        )
    return run.records[0]


@contextmanager
def _interpreter(template: Template) -> Iterator[tuple[dict[str, Any], Callable[[str], object]]]:
    """A fresh namespace. A user's own template may use magics, so it gets IPython."""
    if template.own:
        from frpcalc.run.shell import session

        with session(template.path.parent) as shell:
            yield shell.user_ns, shell.execute
    else:
        namespace: dict[str, Any] = {"__name__": "__main__"}
        yield namespace, lambda source: exec(compiled(source), namespace)
