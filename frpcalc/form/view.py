"""The whole form, and what each of its buttons does."""

import os
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from html import escape
from pathlib import Path
from typing import TypeVar
from urllib.parse import quote as url

from frpcalc.errors import BuildError, Fault, InputError, Unreadable
from frpcalc.form import results
from frpcalc.form.draft import Draft
from frpcalc.form.inputs import Inputs
from frpcalc.form.offer import types_of
from frpcalc.form.outputs import Outputs, displayed
from frpcalc.form.trial import Answer, Trial
from frpcalc.form.widgets import box, button, classed, w
from frpcalc.run.catalogue import Catalogue
from frpcalc.typed import Typed
from frpcalc.vocabulary import FIELDS

T = TypeVar("T")

# With more members than this, only the one that is shown is checked.
_MOST_TALLIED = 50


class Chooser:
    """Asks for a code, and for a type of member that it has checks for."""

    def __init__(self, catalogue: Catalogue, label: str, chosen: Callable[[str, str], object]) -> None:
        self.code = w.Dropdown(description="Code", options=catalogue.codes)
        self.kind = w.Dropdown(description="Type", options=types_of(catalogue, self.code.value))
        self.code.observe(lambda _: setattr(self.kind, "options", types_of(catalogue, self.code.value)), "value")
        self.confirm = button(label, "", lambda: chosen(self.code.value, self.kind.value or self.kind.options[0]))
        self.widget = box("bar", self.code, self.kind, classed(self.confirm, "main"))


class Form:
    """`name` is the id of the member that is shown."""

    def __init__(self, path: Path) -> None:
        self.draft = Draft(path)
        self.trial = Trial(self.draft)
        self.name = next(iter(self.draft.members), "")
        self._refused: dict[str, Fault] = {}
        self._listing = self._warned = False
        self.inputs = Inputs(self.trial, partial(self._edit, self._set), partial(self._edit, self.draft.set_detail))
        self.outputs = Outputs(self.trial, lambda what, reason: self._act(partial(self._waive, what, reason)))
        self.member = w.Dropdown(description="Member")
        self.member.observe(self._chosen, "value")
        self.adder = Chooser(self.trial.checker.catalogue, "Add member", lambda *a: self._act(partial(self._add, *a)))
        self.adder.widget.layout.display = "none"
        actions: list[tuple[str, str, str, Callable[[], str | None]]] = [
            ("Add", "plus", "Add a member", self._offer_adder),
            ("Copy", "clone", "Copy this member", self._copy),
            ("Size", "magic", "Find the least reinforcement that passes", self._size),
            ("Undo", "undo", "Take back the last change", self.draft.undo),
            ("Reload", "refresh", "Read the project's files again", self._reload),
            ("Save", "save", "Write the changes to the project file", self._save),
            ("Build", "file-pdf-o", "Save, and write the package", self._build),
        ]
        self.buttons = {name: button(name, tip, partial(self._act, act), icon) for name, icon, tip, act in actions}
        classed(self.buttons["Build"], "main")
        self.title, self.message, self.link = classed(w.HTML(), "title"), w.HTML(), w.Output()
        tools = box("bar", self.member, *self.buttons.values())
        columns = box("columns", self.inputs.widget, self.outputs.widget)
        self.widget = box("body", self.title, tools, self.adder.widget, self.message, self.link, columns)
        self.refresh()

    def refresh(self) -> None:
        """Each widget goes to the page as it is set, so the verdicts are set first."""
        draft, faults = self.draft, list(self._refused.values())
        if self.name not in draft.members:
            self.name = next(iter(draft.members), "")
        answer = self.trial.check(self.name) if draft.members else Answer(faults=draft.faults)
        if faults:  # the verdict would be of other inputs than those on show
            answer = Answer(faults=[*faults, *answer.faults])
        self.outputs.show_verdicts(self.name, answer)
        self.inputs.show(self.name, answer.faults, self._refused)
        self.outputs.show_sheet()

        self._listing = True
        self.member.options = list(draft.members)
        self.member.value = self.name if draft.members else None
        self._listing = False
        for label in ("Copy", "Size"):
            self.buttons[label].disabled = not draft.members
        self.buttons["Undo"].disabled = not (draft.can_undo or faults)
        others = draft.members if 1 < len(draft.members) <= _MOST_TALLIED else ()
        found = {name: results.verdict_of(answer if name == self.name else self.trial.check(name)) for name in others}
        state = "not saved" if draft.unsaved or draft.trials else "saved"
        self.title.value = f"<b>{escape(draft.path.name)}</b><small>{state}</small>{results.tally(found)}"
        if self.name in draft.scheduled and not self.message.value:
            self._say("This member is a row of the schedule. You can try changes here, and they are not saved.")

    def _say(self, text: str, tone: str = "") -> None:
        self.message.value, self.link.outputs = results.note(text, tone), ()

    def _chosen(self, _: object) -> None:
        if not self._listing:
            self._act(partial(setattr, self, "name", self.member.value))

    def _edit(self, change: Callable[[str, T], None], key: str, read: Callable[[], T]) -> None:
        self._refused.pop(key, None)
        self._warned = False
        self._say("")
        with self.outputs.changing():
            try:
                change(key, read())
            except InputError as error:
                self._refused[key] = Fault(key, error.faults[0].cause, error.faults[0].remedy)
            self.refresh()

    def _set(self, key: str, value: Typed) -> None:
        position = list(self.draft.members).index(self.name)
        self.draft.set(self.name, key, value)
        self.name = list(self.draft.members)[position]

    def _act(self, action: Callable[[], str | None]) -> None:
        """What is typed and was not taken holds back the actions that would work without it, and others drop it."""
        self._say("")
        self._warned &= action == self._reload
        with self.outputs.changing():
            try:
                if self._refused and action in (self._size, self._save, self._build):
                    raise InputError(*self._refused.values())
                if self._refused:
                    self._refused.clear()
                    self.inputs.forget()
                    action = (lambda: None) if action == self.draft.undo else action
                if said := action():
                    self._say(said, "incomplete" if self.draft.trials or self._warned else "")
            except (InputError, BuildError) as error:
                self._say(str(error).replace(f"{self.draft.path.parent}{os.sep}", ""), "fail")
            self.refresh()

    def _waive(self, what: str, reason: str) -> None:
        field = FIELDS["waive"]
        try:
            waived = field.read(self.draft.members[self.name].inputs.get("waive", {})) | field.read({what: reason})
        except Unreadable as error:
            raise InputError(Fault("", error.cause, "write it beside the button")) from None
        self.draft.set(self.name, "waive", waived)

    def _offer_adder(self) -> None:
        layout, member = self.adder.widget.layout, self.draft.members.get(self.name)
        layout.display = None if layout.display else "none"
        if member and member.inputs.get("code") in self.adder.code.options:
            self.adder.code.value = member.inputs["code"]

    def _add(self, code: str, member_type: str) -> None:
        self.name = self.draft.add(code, member_type)
        self.adder.widget.layout.display = "none"

    def _copy(self) -> None:
        self.name = self.draft.copy(self.name)

    def _size(self) -> str:
        self._say("Sizing…")
        return self.trial.size(self.name)

    def _reload(self) -> str | None:
        self._warned = not self._warned and bool(self.draft.unsaved or self.draft.trials)
        if self._warned:
            return "There are changes that are not saved. Press Reload again to drop them."
        self.draft.reload()
        self.inputs.forget(definitions=True)
        return None

    def _save(self) -> str:
        wrote = self.draft.unsaved
        self.draft.save()
        return f"{'Saved.' if wrote else 'The project file has nothing to save.'} {self.draft.about_trials()}".strip()

    def _build(self) -> None:
        self._say("Building…")
        package = self.trial.build()
        self._say(" ".join(package.kept))
        where = escape(package.pdf.relative_to(self.draft.path.parent).as_posix())
        with suppress(ValueError):  # on another drive
            where = f'<a href="{url(Path(os.path.relpath(package.pdf)).as_posix())}">{where}</a>'
        # JupyterLab opens a link from an output, and not one from a widget's own HTML.
        said = f'<div class="frp-note frp-{package.verdict}">{results.badge(package.verdict)} Wrote {where}</div>'
        self.link.outputs = displayed({"text/html": said})
