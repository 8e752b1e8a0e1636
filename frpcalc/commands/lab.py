"""`frpcalc lab`."""

import json
import os
import subprocess
import sys
from pathlib import Path
from typing import Annotated
from urllib.parse import quote

import typer

from frpcalc import paths
from frpcalc.commands.terminal import UNUSABLE, reporting_errors, tell
from frpcalc.errors import Fault, InputError, Place

COPIES = Path("frpcalc-notebooks")
# JupyterLab would otherwise ask the network for news, updates and extensions.
_OFFLINE = (
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    "--LabApp.extension_manager=readonly",
)
# Its page would still offer the news. No option stops that: only a file in a folder of settings.
_CONFIG = Path(__file__).with_name("lab_config")


def copy_notebooks(folder: Path) -> list[Path]:
    """Copy the shipped notebooks that `folder` lacks. Returns those that it has in another version."""
    kept = []
    for source in sorted(paths.NOTEBOOKS.rglob("*")):
        name = source.relative_to(paths.NOTEBOOKS)
        if not source.is_file() or any(part.startswith((".", "__")) for part in name.parts):
            continue
        target = folder / name
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            if not os.path.lexists(target):
                with target.open("xb") as stream:
                    stream.write(source.read_bytes())
            elif not target.is_file() or target.read_bytes() != source.read_bytes():
                kept.append(name)
        except OSError as error:
            cause = f"the notebooks cannot be copied here ({error.strerror})"
            raise InputError(Fault("", cause, "name a folder that you may write in", Place(str(folder)))) from None
    return kept


def form_notebook(project: Path) -> Path:
    """The notebook beside a project that opens its form. One that is there already is the user's, and is kept."""
    from frpcalc.project.load import load_project

    target = project.with_name(f"{project.stem}-form.ipynb")
    own = load_project(project).templates if os.path.lexists(project) else None
    if own and own.resolve() in target.resolve().parents[:2]:
        cause = "the form's notebook would lie among the templates, and be taken for one"
        raise InputError(Fault("templates", cause, "keep them in a folder of their own", Place(project.name)))
    name = json.dumps(project.name, ensure_ascii=False)
    source = f"import frpcalc  # Press Shift+Enter to open the form.\n\nfrpcalc.explore({name})"
    cell: dict[str, object] = {"cell_type": "code", "id": "form", "metadata": {}, "source": source}
    cell |= {"outputs": [], "execution_count": None}
    kernel = {"name": "python3", "language": "python", "display_name": "Python 3"}
    notebook = {"cells": [cell], "metadata": {"kernelspec": kernel}, "nbformat": 4, "nbformat_minor": 5}
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if not os.path.lexists(target):
            with target.open("x", encoding="utf-8") as stream:
                json.dump(notebook, stream, indent=1)
    except OSError as error:
        cause = f"the form's notebook cannot be written here ({error.strerror})"
        remedy = "copy the project to a folder that you may write in"
        raise InputError(Fault("", cause, remedy, Place(str(target)))) from None
    return target


def lab(
    folder: Annotated[
        Path | None,
        typer.Argument(
            metavar="[PROJECT.yaml | DIR]",
            help=f"A project, which may be new. Or the folder for your copies of the examples. Default: {COPIES}.",
        ),
    ] = None,
    browser: Annotated[bool, typer.Option(help="Open a browser. Otherwise only the address is printed.")] = True,
) -> None:
    """Open a project as a form in JupyterLab, or else the examples, the papers and the validation."""
    folder = folder or (COPIES if paths.INSTALLED else paths.NOTEBOOKS)
    options = list(_OFFLINE)
    if folder.suffix.lower() in (".yaml", ".yml") and not folder.is_dir():
        with reporting_errors():
            notebook = form_notebook(folder)
        folder = notebook.parent.resolve()
        options.append(f"--LabApp.default_url=/lab/tree/{quote(notebook.name)}")
        tell(f"The form is in {notebook.name}: run its cell with Shift+Enter.")
    elif folder.resolve() != paths.NOTEBOOKS:
        with reporting_errors():
            kept = copy_notebooks(folder)
        for name in kept:
            tell(f"Kept your {name}, which differs from this version's. Delete it to get a fresh copy.")
    tell(f"Starting JupyterLab in {folder}. Ctrl+C stops it.")
    # First on the path, this environment's python3 kernel hides any other of that name.
    first = {"JUPYTER_PATH": Path(sys.prefix, "share", "jupyter"), "JUPYTER_CONFIG_PATH": _CONFIG}
    search = {name: os.pathsep.join(filter(None, [str(path), os.environ.get(name)])) for name, path in first.items()}
    command = [sys.executable, "-m", "jupyterlab", f"--ServerApp.root_dir={folder.resolve()}", *options]
    server = subprocess.Popen(command if browser else [*command, "--no-browser"], env=os.environ | search)
    while server.returncode is None:
        try:
            server.wait()
        except KeyboardInterrupt:
            continue  # JupyterLab has it too, and asks before it stops its kernels
    if server.returncode:
        raise typer.Exit(UNUSABLE)
