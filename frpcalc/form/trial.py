"""Checks, sizes and builds a draft, by the same code as the commands."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path

from frpcalc.build.keeping import KEPT
from frpcalc.design.project import design_project, record_of
from frpcalc.errors import BuildError, Fault, InputError
from frpcalc.form.draft import Draft
from frpcalc.form.typed import text_of
from frpcalc.members.checker import Checked, Checker, warn_of_idle_overrides, warn_of_idle_waivers
from frpcalc.members.plan import Plan
from frpcalc.project.model import Member, Project
from frpcalc.run.catalogue import Cell
from frpcalc.run.job import Job, evaluate
from frpcalc.run.workers import Workers
from frpcalc.sheet.blocks import Block
from frpcalc.units import INCH_POUND

_MOST_REMEMBERED = 1000


@dataclass(frozen=True)
class Answer:
    """A member's results, or else why it has none."""

    checked: Checked | None = None
    faults: list[Fault] = field(default_factory=list)


@dataclass(frozen=True)
class Package:
    """`kept` has a sentence about each group of files that were in the way, and where they are now."""

    pdf: Path
    verdict: str
    kept: tuple[str, ...] = ()


class Trial:
    """A project's own templates run as under `check`: in a worker, for a limited time, and never beside a fault."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.workers = Workers(1)
        self._state: tuple[object, ...] = ()
        self._project: Project | None = None
        self._answers: dict[str, Answer] = {}

    @property
    def checker(self) -> Checker:
        draft = self.draft
        unstated = "US" if draft.project.constants == INCH_POUND else "SI"
        units = "US" if str(draft.details["units"] or unstated).upper() == "US" else "SI"
        state = units, {str(member.inputs.get("code")) for member in draft.members.values()}
        if self._project is not draft.project or self._state != state:
            self._project, self._state, self._answers = draft.project, state, {}
            project = replace(draft.project, members=list(draft.members.values()), units=units)
            self._checker = Checker(project, self.workers)
        return self._checker

    def check(self, name: str) -> Answer:
        """A fault of the project's files leaves every member with no verdict, since any input may be lost by it."""
        member, checker = self.draft.members[name], self.checker
        try:
            plan = checker.plan(member)
        except InputError as error:
            return Answer(faults=[*self.draft.faults, *error.faults])
        if faults := self.draft.faults or self._holding_back(plan):
            return Answer(faults=faults)
        key = json.dumps([member.inputs, sorted(member.inherited)])
        if len(self._answers) > _MOST_REMEMBERED:
            self._answers.clear()
        if key not in self._answers:
            self._answers[key] = self._run(plan)
        return self._answers[key]

    def _holding_back(self, plan: Plan) -> list[Fault]:
        for other in self.draft.members.values() if any(template.own for template in plan.templates) else ():
            try:
                self.checker.plan(other)
            except InputError:
                cause = f"the project's own templates do not run while member {other.id} has a fault"
                return [Fault("", cause, "mend that first")]
        return []

    def _run(self, plan: Plan) -> Answer:
        try:
            checked = self.checker.run(plan)
        except InputError as error:
            return Answer(faults=error.faults)
        except BuildError as error:
            return Answer(faults=[Fault("", str(error).removesuffix("."))])
        # What is inherited may serve another member.
        for key, warn in (("overrides", warn_of_idle_overrides), ("waive", warn_of_idle_waivers)):
            if key not in plan.member.inherited:
                warn([checked])
        return Answer(checked)

    def working(self, job: Job) -> list[Block | str]:
        """The prose and the blocks of one of a checked member's sheets."""
        return self.workers.call(_working, job) if job.template.own else _working(job)

    def size(self, name: str) -> str:
        """Give a member the least reinforcement that passes, and say what was done."""
        member = self.draft.members[name]
        checker = self._alone(member)
        (design,) = design_project(checker)
        (record,) = record_of([design], checker.project.units)["members"]
        if not design.chosen:
            raise BuildError(" ".join(["Nothing works, and nothing is changed.", record["reason"], *record["notes"]]))
        changes = design.chosen.changes
        self.draft.change(name, changes)
        found = [f"{key} {text_of(value)}" for key, value in changes.items() if value and key != "at"]
        found += [
            f"{key} {text_of(value)} at {place}"
            for place, local in (changes.get("at") or {}).items()
            for key, value in local.items()
            if value
        ]
        done = f"Sized: {'; '.join(found)}." if found else "There is nothing to size."
        weaker = "Confirm the strength for the size chosen: larger FRP bars are weaker."
        return " ".join([done, *record["notes"], *[weaker] * any(n.startswith(("bars", "stir")) for n in changes)])

    def _alone(self, member: Member) -> Checker:
        """A checker whose project is this member. It need not have reinforcement yet."""
        project, faults = self.checker.project, list(self.draft.faults)
        for other in self.draft.members.values() if self.checker.catalogue.own else ():
            try:
                if other is not member:
                    self.checker.plan(other)
            except InputError as error:
                faults += error.faults
        checker = Checker(project, self.workers)
        checker.project = replace(project, members=[member], faults=faults)
        return checker

    def build(self) -> Package:
        """Save, and run `frpcalc build` beside the file. In a process of its own, it leaves the kernel as it is."""
        draft = self.draft
        if draft.trials:
            raise BuildError(f"Nothing is built, since the package would differ from the form. {draft.about_trials()}")
        draft.save()
        folder = Path("reports", draft.path.stem)
        command = [sys.executable, "-P", "-m", "frpcalc", "build", "--out", str(folder), "--", draft.path.name]
        done = subprocess.run(
            command, cwd=draft.path.parent, env=os.environ | {"PYTHONIOENCODING": "utf-8"}, stdin=subprocess.DEVNULL,
            capture_output=True, encoding="utf-8", errors="replace",
        )  # fmt: skip
        told = done.stderr.splitlines()
        # Python exits with 1 for a crash, as a failing check does, and an earlier package may be in place.
        if done.returncode not in (0, 1, 3) or "Traceback (most recent call last)" in done.stderr:
            errors = [line.removeprefix("error: ") for line in told if line.startswith("error: ")]
            raise BuildError("\n".join(["The project is saved, and nothing is built.", *(errors[:10] or told[-1:])]))
        folder = draft.path.parent / folder
        kept = tuple(line.removeprefix("warning: ") for line in told if line.startswith(KEPT))
        return Package(folder / "package.pdf", json.loads((folder / "results.json").read_bytes())["verdict"], kept)


def _working(job: Job) -> list[Block | str]:
    shown: list[Block | Cell] = []
    evaluate(job, show=shown.append)
    return [item.source if isinstance(item, Cell) else item for item in shown]
