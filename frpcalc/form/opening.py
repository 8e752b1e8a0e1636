"""`frpcalc.explore`."""

import os
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place
from frpcalc.form import results
from frpcalc.form.draft import start
from frpcalc.form.view import Chooser, Form
from frpcalc.form.widgets import box, w
from frpcalc.project.starter import PROJECT_FILE
from frpcalc.run.catalogue import Catalogue

_STYLE = Path(__file__).with_name("form.css")


def explore(path: str | os.PathLike[str] = PROJECT_FILE) -> w.Box:
    """A project file as a form, for a notebook to display. Where there is no such file, the form starts one.

    Raises `InputError` if the file cannot be read at all.
    """
    file = Path(path).absolute()
    style = w.HTML(f"<style>{_STYLE.read_text(encoding='utf-8')}</style>", layout={"display": "none"})
    if os.path.lexists(file):
        return box("form", style, Form(file).widget)
    if file.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(Fault("", "there is no such file", "end a new project's name in .yaml", Place(file.name)))

    def begin(code: str, member_type: str) -> None:
        try:
            start(file, code, member_type)
            whole.children = [style, Form(file).widget]
        except InputError as error:
            message.value = results.note(str(error), "fail")

    message = w.HTML(results.note(f"There is no {file.name} yet. Choose its code and its first member."))
    whole = box("form", style, box("body", message, Chooser(Catalogue(), "Start the project", begin).widget))
    return whole
