"""A papermill engine that runs cells in this process, at a small part of the cost of starting a kernel."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from nbformat import NotebookNode, from_dict
from papermill.engines import Engine, NotebookExecutionManager

from frpcalc.run.catalogue import cell_name
from frpcalc.run.job import blaming, compiled
from frpcalc.run.workers import doing
from frpcalc.sheet.blocks import Block
from frpcalc.sheet.jupyter import bundle
from frpcalc.sheet.output import Run, running

Outputs = Sequence[Mapping[str, object]]


class InProcessEngine(Engine):
    """Registered as `frpcalc`. Each notebook has a namespace of its own.

    With `plain`, cells are plain Python that displays only through a sheet, and IPython is not loaded.
    `what` names the notebook in messages, and `check` is the name of its check.
    """

    @classmethod
    def execute_managed_notebook(
        cls,
        nb_man: NotebookExecutionManager,
        kernel_name: str,
        plain: bool = False,
        what: str = "the notebook",
        check: str = "",
        folder: Path | None = None,
        **_: object,
    ) -> None:
        number = count = 0
        shown: list[tuple[NotebookNode, Outputs]] = []
        with _plain(check) if plain else _ipython(check, folder) as execute:
            for cell in nb_man.nb.cells:
                number += "injected-parameters" not in cell.metadata.get("tags", ())
                if cell.cell_type == "code":
                    where = f"{what}, {cell_name(number, cell)}"
                    doing(where)
                    with blaming(where):
                        shown.append((cell, execute(cell.source)))
                    cell.execution_count = count = count + 1
        for cell, outputs in shown:  # only at the end, as a cell may update an earlier one's display
            cell.outputs = [from_dict(output) for output in outputs]


@contextmanager
def _plain(check: str) -> Iterator[Callable[[str], Outputs]]:
    namespace: dict[str, object] = {"__name__": "__main__"}
    blocks: list[Block] = []

    def execute(source: str) -> Outputs:
        blocks.clear()
        exec(compiled(source), namespace)
        return [{"output_type": "display_data", "data": bundle(block), "metadata": {}} for block in blocks]

    with running(Run(blocks.append, check)):
        yield execute


@contextmanager
def _ipython(check: str, folder: Path | None) -> Iterator[Callable[[str], Outputs]]:
    from frpcalc.run.shell import session

    with session(folder) as shell, running(Run(lambda block: shell.add(bundle(block), None), check)):
        yield partial(shell.execute, errors=True)
