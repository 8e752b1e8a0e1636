"""Executes a notebook through papermill, to bytes that depend on nothing but its input."""

import json
import logging
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from frpcalc.cache import Cache
from frpcalc.errors import BuildError
from frpcalc.imports import lighten
from frpcalc.run.catalogue import cell_name
from frpcalc.run.job import Job, evaluate
from frpcalc.run.plots import IN_KERNEL
from frpcalc.run.workers import TIMEOUT
from frpcalc.sheet.blocks import blocks_of
from frpcalc.sheet.record import CheckRecord
from frpcalc.sheet.typeset import remembering

if TYPE_CHECKING:
    from nbformat import NotebookNode

EngineName = Literal["in-process", "kernel"]


def execute_job(
    job: Job, engine: EngineName = "in-process", timeout: float = TIMEOUT, latex: Cache | None = None
) -> bytes:
    """`latex` keeps the formulas that handcalcs has typeset."""
    template = job.template
    options = {"plain": not template.own, "check": template.check}
    with remembering(latex or Cache()):
        return execute(
            template.text, _with_support_lines(job), str(job), template.path.parent, engine, timeout, **options
        )


def _with_support_lines(job: Job) -> dict[str, Any]:
    """Return the job's parameters, with the printed working of each support's run in place of its parameters."""
    context = dict(job.parameters.get("_member", {}))
    if not (runs := context.pop("support_runs", None)):
        return job.parameters
    context["support_lines"] = {}
    for name, parameters in () if job.template.own else runs.items():
        shown: list[Any] = []
        evaluate(Job(job.template, parameters), show=shown.append)
        blocks = [block for block in shown if isinstance(block, dict) and block["type"] == "working"]
        context["support_lines"][name] = [line for block in blocks for line in block["lines"] if line["symbol"]]
    return job.parameters | {"_member": context}


def execute(
    text: str,
    parameters: Mapping[str, object],
    what: str,
    folder: Path,
    engine: EngineName = "in-process",
    timeout: float = TIMEOUT,
    **options: object,
) -> bytes:
    """The executed notebook, as its file. It runs in `folder`; `what` names it in messages."""
    lighten()
    import nbformat
    import papermill

    # papermill warns of `id` and `units` where a user's template does not list them.
    logging.getLogger("papermill").setLevel(logging.ERROR)
    notebook = nbformat.v4.to_notebook(json.loads(text))
    common = {"parameters": parameters, "progress_bar": False, "kernel_name": "python3", "language": "python"}
    if engine == "in-process":
        # In two steps, since `execute_notebook` would end by writing all the outputs as text that nobody reads.
        prepared = papermill.execute_notebook(notebook, None, prepare_only=True, **common)
        executed = papermill.engines.papermill_engines.execute_notebook_with_engine(
            "frpcalc", prepared, "python3", progress_bar=False, what=what, folder=folder, **options
        )
    else:
        names = {cell.source: f"{what}, {cell_name(n, cell)}" for n, cell in enumerate(notebook.cells, 1)}
        begun = [what]
        try:
            executed = papermill.execute_notebook(
                notebook,
                None,
                cwd=str(folder),
                execution_timeout=round(min(1e6, max(1, timeout))),
                shutdown_kernel="immediate",  # asked politely, a kernel that hangs prints a traceback
                on_cell_start=lambda cell, **_: begun.append(names.get(cell.source, what)),
                extra_arguments=["--IPKernelApp.log_level=ERROR", f"--IPKernelApp.exec_lines={IN_KERNEL}"],
                **common,
            )
        except papermill.PapermillExecutionError as error:
            stop = f"{error.ename}: {error.evalue}"
            raise BuildError(f"{begun[-1]}: the template stopped with {stop}") from None
        except (TimeoutError, RuntimeError) as error:
            raise BuildError(f"{begun[-1]}: {str(error).splitlines()[0]}") from None
    return _repeatable(executed)


def _repeatable(notebook: "NotebookNode") -> bytes:
    """Without papermill's times, paths and random cell id."""
    notebook.metadata["papermill"] = {"parameters": notebook.metadata["papermill"].get("parameters", {})}
    for cell in notebook.cells:
        cell.metadata.pop("papermill", None)
        cell.metadata.pop("execution", None)
        if "injected-parameters" in cell.metadata.get("tags", ()):
            cell["id"] = "injected-parameters"
    return (json.dumps(notebook, sort_keys=True, ensure_ascii=False) + "\n").encode("utf-8", "replace")


def blocks_in(notebook: bytes) -> list[Any]:
    return blocks_of(json.loads(notebook))


def records_in(notebook: bytes) -> list[CheckRecord]:
    return [block["record"] for block in blocks_in(notebook) if block["type"] == "verdict"]
