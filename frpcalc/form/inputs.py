"""A member's inputs: first what it has and what it needs, and then the rest, folded by group."""

from collections.abc import Collection, Iterable, Mapping
from html import escape

from frpcalc.errors import Fault
from frpcalc.form.editors import Changed, Editor, Grid
from frpcalc.form.offer import Offer, offer
from frpcalc.form.results import fault_text
from frpcalc.form.trial import Trial
from frpcalc.form.typed import text_of
from frpcalc.form.widgets import box, classed, discard, w
from frpcalc.project import keys
from frpcalc.typed import Typed
from frpcalc.vocabulary.field import GROUPS, Field
from frpcalc.vocabulary.topics.spans import layout_of
from frpcalc.vocabulary.validate import read_inputs

_USE = Field("use", "Materials", "member", "other", schema={"type": ["array", "string"]}, help=f"{keys.USE}.")
_UNUSED, _PROJECT = "unused", "project"
_FOLDS = {group: f"More: {group}" for group in GROUPS} | {
    "design": "Sizing and comparing",
    _UNUSED: "Inputs of other codes and types",
    _PROJECT: "Project and title block",
}
_DETAILS = [
    *(Field(key, keys.PROJECT[key], _PROJECT, "text") for key in (*keys.TITLE_TEXTS, *keys.FIRM, "date")),
    Field("units", keys.TOP_LEVEL["units"], _PROJECT, "choice", choices=keys.UNITS),
    Field("draft", keys.TOP_LEVEL["draft"], _PROJECT, "flag"),
]


def _faults(faults: Iterable[Fault]) -> str:
    return "".join(f'<div class="frp-fault">{escape(text)}</div>' for text in dict.fromkeys(map(fault_text, faults)))


class Inputs:
    """An editor is made when it is first seen. While one member is shown, none leaves the top of the form."""

    def __init__(self, trial: Trial, changed: Changed, detail_changed: Changed) -> None:
        self.trial, self._changed, self._detail_changed = trial, changed, detail_changed
        self.editors: dict[str, Editor] = {}
        self.details: dict[str, Editor] = {}
        self.first: dict[str, None] = {}
        self._seen: dict[str, str] = {}  # the fold of each input that is on show in one
        self._for: tuple[str, ...] = ()
        self._last: tuple[str, list[Fault], Mapping[str, Fault]] = ("", [], {})
        self._groups = {group: box("fields", classed(w.HTML(group), "heading")) for group in GROUPS}
        self.folds = {key: w.Accordion([box("fields")], titles=[title]) for key, title in _FOLDS.items()}
        for fold in self.folds.values():
            fold.observe(lambda _: self.show(*self._last), "selected_index")
        self.widget = box("inputs", *self._groups.values(), *self.folds.values())

    def forget(self, definitions: bool = False) -> None:
        """Drop what is typed and not taken. With `definitions`, the templates have been read again."""
        for editor in (*self.editors.values(), *self.details.values()):
            editor.forget()
        if definitions:
            self._place([])
            for holder in (fold.children[0] for key, fold in self.folds.items() if key != _PROJECT):
                holder.children = []
            while self.editors:
                discard(self.editors.popitem()[1].widget)

    def show(self, name: str, faults: list[Fault], refused: Mapping[str, Fault]) -> None:
        """`refused` has the fields whose text was not taken, and which keep it."""
        self._last = name, faults, refused
        draft, checker = self.trial.draft, self.trial.checker
        self._show_details(refused)
        if name not in draft.members:
            self._place([])
            return
        member, below = draft.members[name], draft.inheritance(name)
        offered, (fields, given) = offer(checker, member), self._fields(name)
        self._promote(name, offered, fields, given, faults)
        top = [self._editor(fields[key], fields) for key in self.first if key in fields]
        self._place(top)
        folded = self._fold(fields, offered.optional)

        for editor in (*top, *folded):
            key = editor.field.name
            if editor.grid and key == "at":
                self._suggest(editor.grid, given, [other for other in fields if other in offered.optional])
            if key not in refused:
                editor.show(given.get(key))
            value, source = below.get(key, (None, "the project file"))
            inherited = key in member.inherited
            notes = _faults(fault for fault in faults if fault.field == key)
            notes = notes or ('<div class="frp-needed">needed</div>' if key in offered.needed else "")
            notes += f'<div class="frp-source">from {escape(source)}</div>' if inherited else ""
            restores = f"Inherit {text_of(value)} from {source}" if key in below and not inherited else ""
            editor.annotate(checker.project.units, offered.examples.get(key), inherited, restores, notes)

    def _fields(self, name: str) -> tuple[dict[str, Field], dict[str, Typed]]:
        """List every input that the form can show for a member, and the values that the member has."""
        draft = self.trial.draft
        fields, given = dict(self.trial.checker.catalogue.fields), dict(draft.members[name].inputs)
        if draft.materials and name not in draft.scheduled:
            fields["use"], given["use"] = _USE, draft.used(name)
        return fields | {key: Field(key, "Unknown", "options", "other") for key in given if key not in fields}, given

    def _promote(
        self, name: str, offered: Offer, fields: Iterable[str], given: Mapping[str, Typed], faults: list[Fault]
    ) -> None:
        """Bring to the top of the form the inputs that are given, needed or at fault."""
        if self._for != (current := (name, offered.code, offered.member_type)):
            self._for, self.first, self._seen = current, {}, {}
        # One that is filled in where it is folded stays there, until the fold is closed.
        seen = {key for key, fold in self._seen.items() if self.folds[fold].selected_index == 0}
        due = {"id", "code", "member_type", *offered.needed, *offered.asking, *(given.keys() - seen)}
        due |= {fault.field for fault in faults} - {"checks", *seen}
        # The page draws again all that follows a new field, and would lose the cursor, so it goes last in its group.
        self.first |= dict.fromkeys(key for key in fields if key in due)

    def _place(self, editors: list[Editor]) -> None:
        for group, holder in self._groups.items():
            holder.children = [holder.children[0], *(e.widget for e in editors if e.field.group == group)]
            holder.layout.display = None if holder.children[1:] else "none"

    def _editor(self, field: Field, fields: Mapping[str, Field]) -> Editor:
        if field.name not in self.editors:
            codes = self.trial.checker.catalogue.codes if field.name == "code" else ()
            self.editors[field.name] = Editor(field, fields, self._changed, codes)
        return self.editors[field.name]

    def _fold(self, fields: Mapping[str, Field], optional: Collection[str]) -> list[Editor]:
        """Fill the folds that are open, and give their editors."""
        shown = []
        folded = {n: f.group if n in optional else _UNUSED for n, f in fields.items() if n not in self.first}
        self._seen = {name: key for name, key in folded.items() if self.folds[key].selected_index == 0}
        for key, fold in self.folds.items():
            if key != _PROJECT:
                held = [fields[name] for name in folded if folded[name] == key]
                editors = [self._editor(field, fields) for field in held] if fold.selected_index == 0 else []
                fold.layout.display = None if held else "none"
                fold.children[0].children = [editor.widget for editor in editors]
                shown += editors
        return shown

    def _suggest(self, grid: Grid, given: Mapping[str, Typed], inputs: list[str]) -> None:
        layout = layout_of(read_inputs({n: given.get(n) for n in ("span", "spans", "ends", "support")})[0])
        grid.choices["location"] = [*layout.spans, *layout.supports.values()] if layout else []
        grid.choices["input"] = inputs

    def _show_details(self, refused: Mapping[str, Fault]) -> None:
        fold = self.folds[_PROJECT]
        if fold.selected_index == 0 and not self.details:
            self.details = {field.name: Editor(field, {}, self._detail_changed) for field in _DETAILS}
            fold.children[0].children = [editor.widget for editor in self.details.values()]
        for key, editor in self.details.items():
            if key not in refused:
                editor.show(self.trial.draft.details.get(key))
            editor.annotate("SI", None, False, "", _faults([refused[key]] if key in refused else []))
