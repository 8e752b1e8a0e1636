"""Builds a package: executes each sheet through papermill, and has the exporters print them."""

import json
import pickle
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from frpcalc.build.fingerprint import fingerprint
from frpcalc.build.folder import intact, replacing
from frpcalc.build.prefetch import Prefetcher
from frpcalc.build.records import PRIVATE
from frpcalc.build.source import Source
from frpcalc.cache import Cache, digest
from frpcalc.errors import BuildError, Fault, InputError
from frpcalc.members.checker import Checked
from frpcalc.project.model import Project
from frpcalc.run.execute import EngineName, execute_job, records_in
from frpcalc.run.job import Job
from frpcalc.run.workers import Workers
from frpcalc.sheet.citing import confirmations
from frpcalc.sheet.places import place_key, place_name
from frpcalc.sheet.record import CheckRecord, Results
from frpcalc.sheet.verdicts import leading

# With fewer sheets to execute, or parts to typeset, starting more workers costs more than they save.
_WORTH_WORKERS = 40
_PARTS_WORTH_WORKERS = 10
# Binding this many parts takes much memory, so the workers give theirs back first.
_PARTS_THAT_NEED_ROOM = 50
# An input with one of these names is refused before any work is done. Any other is refused once the names are known.
_ALWAYS_WRITTEN = ("package.pdf", "package.html", "summary.xlsx", "results.json")

T = TypeVar("T")
Progress = Callable[[str, int, int], None]


@dataclass
class Builder:
    """`progress` is told a stage, how much of it is done, and how much there is."""

    workers: Workers
    engine: EngineName = "in-process"
    use_cache: bool = True
    progress: Progress = lambda *_: None
    tell: Callable[[str], None] = lambda _: None
    docx: bool = False

    def build(self, project: Project, checked: list[Checked], results: Results, folder: Path) -> None:
        _refuse_to_replace_previous(project, folder)
        sheets = [_told(*sheet) for member in printed_members(project, checked) for sheet in member.sheets]
        text = json.dumps(results, indent=1, ensure_ascii=False, allow_nan=False) + "\n"
        written = text.encode("utf-8", "replace")
        receipt = self._receipt(project, [job for job, _ in sheets], written)
        if receipt and receipt in intact(folder, "package"):
            return
        from frpcalc.report.word.origin import word_packages

        source = Source(project, "results.json")
        source.refuse_to_replace(folder, _ALWAYS_WRITTEN)
        _check_fonts(project, results)
        with replacing(folder, "package", self.tell, source, partial(word_packages, folder)) as staging:
            started = staging.stat().st_mtime
            private = folder.resolve() / PRIVATE  # a template runs in its own folder
            cache, latex = (
                Cache(private / name, fingerprint()) if self.use_cache else Cache() for name in ("cache", "latex")
            )
            notebooks = [staging / "notebooks" / name for name in notebook_names([record for _, record in sheets])]
            (staging / "notebooks").mkdir()
            (staging / "results.json").write_bytes(written)
            own = [job.template.path if job.template.own else None for job, _ in sheets]
            with Prefetcher(project, results, cache, self.docx, self.workers.count) as prefetch:
                spare = self.workers.count > 1 and self.engine != "kernel"  # this process has only to wait
                if spare:
                    prefetch.load()
                for finished in self._execute(sheets, notebooks, cache, latex):
                    if spare and len(sheets) < _WORTH_WORKERS and not any(own):
                        prefetch.begin(finished)
                begun = prefetch.begun()
                from frpcalc.report.package import write_package

                given = cache, self._typeset, own, self.docx, begun, _own_checks(checked)
                for warning in write_package(project, results, notebooks, staging, *given):
                    self.tell(f"warning: {warning}")
                    receipt = None  # it may be about a font or a file that the next build will find
            if receipt:
                (staging / PRIVATE).mkdir()
                (staging / receipt).touch()
            cache.prune(started - 5)
            latex.prune(started - 90 * 24 * 3600)  # a build from the cache uses none, and the next one may

    def _receipt(self, project: Project, jobs: list[Job], results: bytes) -> str | None:
        """The name of an empty file, written with a package, that stands for all that the package is made from."""
        if not self.use_cache or any(job.template.own for job in jobs):
            return None
        options = [value for value in vars(self).values() if isinstance(value, str | bool)]
        # The members are in the results and the jobs. A pickle may differ for equal values, which costs only a build.
        about = pickle.dumps([options, replace(project, members=[], table=None, faults=[], warnings=[])])
        try:
            logo = project.logo.read_bytes() if project.logo else b""
        except OSError:
            return None
        return f"{PRIVATE}/made-from-{digest(fingerprint(), about, logo, results, *map(self._key, jobs))[:32]}"

    def _execute(
        self, sheets: list[tuple[Job, CheckRecord]], paths: list[Path], cache: Cache, latex: Cache
    ) -> Iterator[list[Path]]:
        """Write each sheet's notebook, from the cache or by executing it. Yields each member's as it is done."""
        # An own template may read any file or import any library, so no key could cover it.
        keys = [None if job.template.own else self._key(job) for job, _ in sheets]
        pending = []
        for n, key in enumerate(keys):
            if key and (stored := cache.get(key)):
                paths[n].write_bytes(stored)
            else:
                pending.append(n)
        of_member: dict[str, list[Path]] = {}
        for (_, record), path in zip(sheets, paths, strict=True):
            of_member.setdefault(record["member"], []).append(path)
        run = partial(execute_job, engine=self.engine, timeout=self.workers.timeout, latex=latex)
        in_workers = partial(self.workers.map, more=len(pending) >= _WORTH_WORKERS)
        # A kernel is a process of its own, which papermill times and stops.
        apart = [n for n in pending if self.engine != "kernel" and (self.workers.count > 1 or not keys[n])]
        here = sorted(set(pending) - set(apart))
        done, left = 0, Counter(sheets[n][1]["member"] for n in pending)
        for group, mapper in ((apart, in_workers), (here, map)):
            for notebook, n in zip(mapper(run, [sheets[n][0] for n in group]), group, strict=True):
                job, record = sheets[n]
                if [found | {"check": record["check"]} for found in records_in(notebook)] != [record]:
                    raise BuildError(f"{job}: the template gave another result when it was run again.")
                paths[n].write_bytes(notebook)
                if key := keys[n]:
                    cache.put(key, notebook)
                done += 1
                self.progress("Calculating", done, len(pending))
                left[member := record["member"]] -= 1
                if not left[member]:
                    yield of_member[member]

    def _key(self, job: Job) -> str:
        return digest("sheet", self.engine, job.template.text, json.dumps(job.parameters))

    def _typeset(self, function: Callable[[T], bytes], items: Sequence[T]) -> Iterator[bytes]:
        # Threads start at once, and pandoc and Typst do their work outside Python's lock.
        threads = ThreadPoolExecutor(self.workers.count)
        apart = self.workers.count > 1 and len(items) >= _PARTS_WORTH_WORKERS
        try:
            made = self.workers.map(function, items, timed=False) if apart else threads.map(function, items)
            for done, result in enumerate(made, 1):
                self.progress("Typesetting", done, len(items))
                if done == len(items) >= _PARTS_THAT_NEED_ROOM:
                    self.workers.close()
                yield result
        finally:
            threads.shutdown(cancel_futures=True)


def _refuse_to_replace_previous(project: Project, folder: Path) -> None:
    if project.previous_file and project.previous_file.resolve() == (folder / "results.json").resolve():
        cause = "it names the results that this build would replace"
        raise InputError(Fault("previous", cause, "keep a copy of the issued results.json elsewhere, and name that"))


def _check_fonts(project: Project, results: Results) -> None:
    """Refuse a name that no font can print, before any sheet is executed."""
    from frpcalc.report.fonts import check_text
    from frpcalc.report.nodes import strings_in

    members = [member | {"loads": None} for member in results["members"]]
    check_text(strings_in([results["project"], [vars(revision) for revision in project.revisions], members]))


def _own_checks(checked: list[Checked]) -> set[tuple[str, str]]:
    return {(r["member"], r["check"]) for member in checked for job, r in member.sheets if job.template.own}


def _told(job: Job, record: CheckRecord) -> tuple[Job, CheckRecord]:
    """A job that knows which of its own rules are confirmed, so that no other row of the register is in its key."""
    if confirmed := confirmations(record["provisions"]):
        context = {**job.parameters.get("_member", {}), "confirmed": confirmed}
        job = Job(job.template, job.parameters | {"_member": context})
    return job, record


def printed_members(project: Project, checked: list[Checked]) -> list[Checked]:
    """The members whose working is printed. A member that does not pass is always among those that govern."""
    if project.working == "all":
        return checked
    chosen = set(project.working)
    if project.working == "governing":
        checks = sorted(
            (check for member in checked for check in member.checks),
            key=lambda c: -(leading(c["criteria"]) or c)["utilisation"],
        )
        chosen = set({(check["code"], check["check"]): check["member"] for check in reversed(checks)}.values())
        chosen |= {member.record["id"] for member in checked if member.record["verdict"] != "pass"}
    return [member for member in checked if member.record["id"] in chosen]


def notebook_names(records: list[CheckRecord]) -> list[str]:
    """File names that are safe on every system, and distinct even where case is ignored."""
    names: dict[str, str] = {}
    for record in records:
        place = re.sub(r"[ ,]+", "-", place_name(record))
        typed = "-".join(filter(None, [record["member"], record["check"], place]))
        name = re.sub(r"[^A-Za-z0-9_-]+", "_", typed)[:60]
        if name != typed or name.lower() in names:
            name += "-" + digest(record["member"], place_key(record))[:8]
        names[name.lower()] = f"{name}.ipynb"
    return list(names.values())
