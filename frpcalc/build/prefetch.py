"""Typesets a small package's first chapters while a worker still executes the sheets of the rest."""

import importlib
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from frpcalc.cache import Cache
from frpcalc.project.model import Project
from frpcalc.sheet.record import Results


class Prefetcher:
    """Nothing depends on it: a part that it begins is used only if the package then asks for one with that key."""

    def __init__(self, project: Project, results: Results, store: Cache, docx: bool, cores: int) -> None:
        self._project, self._results, self._store, self._docx = project, results, store, docx
        # With a thread to spare, the last part need not wait, and then have one core to itself.
        self._planner, self._makers = ThreadPoolExecutor(1), ThreadPoolExecutor(cores + 1)
        self._begun: dict[str, Future[bytes]] = {}

    def __enter__(self) -> "Prefetcher":
        return self

    def __exit__(self, *_: object) -> None:
        self._planner.shutdown(cancel_futures=True)
        self._makers.shutdown(cancel_futures=True)

    def load(self) -> None:
        self._planner.submit(importlib.import_module, "frpcalc.report.package")

    def begin(self, notebooks: list[Path]) -> None:
        """`notebooks` are all of one member's."""
        self._planner.submit(self._plan, notebooks)

    def begun(self) -> dict[str, "Future[bytes]"]:
        self._planner.shutdown()
        return self._begun

    def _plan(self, notebooks: list[Path]) -> None:
        from frpcalc.report.package import prefetch_jobs
        from frpcalc.report.parts import make

        for job in prefetch_jobs(self._project, self._results, notebooks, self._docx):
            if not self._store.get(key := job.key()):
                self._begun[key] = self._makers.submit(make, job)
