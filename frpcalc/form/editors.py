"""The widgets for one input: its meaning, its value and its faults."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from html import escape

from frpcalc.form import typed
from frpcalc.form.results import marked
from frpcalc.form.widgets import box, button, classed, discard, w
from frpcalc.project.editing import INHERIT
from frpcalc.vocabulary.field import Field

# Is given an input's name, and a function that reads its new value or raises `InputError`.
Changed = Callable[[str, Callable[[], object]], None]

_MOST_ROWS = 60
_UNSET = object()


def _unit(field: Field, system: str) -> str:
    return field.kind.printed(system).replace("**", "^")


def _help(field: Field) -> str:
    units = " or ".join(dict.fromkeys(filter(None, (_unit(field, system) for system in ("SI", "US")))))
    return marked(f"{units and f'Type its unit too, such as {units}.'} {field.help}".strip())


class Grid:
    """A small table of texts, which always ends with an empty row."""

    def __init__(self, table: typed.Table, changed: Callable[[], None]) -> None:
        self.table, self._changed = table, changed
        self.cells: list[list[w.Text]] = []
        self.choices = dict(table.choices)
        self._head = box("cells", *(w.HTML(escape(name)) for name in table.columns), classed(w.HTML(), "icon"))
        self.widget = box("grid", self._head)

    @property
    def rows(self) -> typed.Rows:
        return [[cell.value for cell in row] for row in self.cells]

    def show(self, rows: typed.Rows) -> None:
        old, self.cells = self.widget.children[1:], []
        self.widget.children = [self._head, *map(self._line, [*rows, []])]
        for line in old:
            discard(line)

    def _line(self, texts: Sequence[str]) -> w.Box:
        cells = []
        for name, text in zip(self.table.columns, texts or [""] * len(self.table.columns), strict=True):
            options = {"options": list(self.choices[name])} if name in self.choices else {}
            cells.append((w.Combobox if options else w.Text)(value=text, continuous_update=False, **options))
            cells[-1].observe(self._edited, "value")
        self.cells.append(cells)
        return box("cells", *cells, button("", "Remove this row", partial(self._remove, cells), "times"))

    def _edited(self, _: object) -> None:
        if any(self.rows[-1]):
            self.widget.children = [*self.widget.children, self._line([])]
        self._changed()

    def _remove(self, cells: list[w.Text]) -> None:
        if cells is not self.cells[-1]:
            self.show([row for row, own in zip(self.rows[:-1], self.cells, strict=False) if own is not cells])
            self._changed()


class Editor:
    """`entry` is a line of text or a list of choices. An input that is a list of entries or a mapping has a `grid`."""

    def __init__(
        self, field: Field, fields: Mapping[str, Field], changed: Changed, choices: Sequence[str] = ()
    ) -> None:
        self.field, self._fields, self._changed = field, fields, partial(changed, field.name)
        self._choices = list(choices or (("true", "false") if field.type == "flag" else field.choices))
        self._shown, self._showing = _UNSET, False
        if self._choices:
            self.entry = w.Dropdown(options=["", *self._choices])
        else:  # a box of one line would drop the line ends of a text
            prose = field.type == "text" and field.name in ("notes", "commentary", "address")
            self.entry = (partial(w.Textarea, rows=2) if prose else w.Text)(continuous_update=False)
        self.entry.observe(self._typed, "value")
        self._unit, self.note = classed(w.HTML(), "unit"), classed(w.HTML(), "wide")
        self.restore = button("", "", self._restore, "undo")
        label = f"{escape(field.description)} <code>{escape(field.name)}</code>"
        parts = [classed(w.HTML(label), "label"), classed(self.entry, "entry"), self._unit, self.restore]
        table = typed.table_of(field)
        self.grid = Grid(table, self._tabled) if table else None
        if self.grid and self.grid.table.or_text:
            self._unit.layout.display = "none"
            parts.insert(2, classed(button("", "Give it as a table", self._open_grid, "table"), "unit"))
        parts += [self.grid.widget] if self.grid else []
        parts += [self.note, *([classed(w.HTML(_help(field)), "help")] if _help(field) else [])]
        self.widget = classed(box("field", *parts), *["prose"] * isinstance(self.entry, w.Textarea))

    def _typed(self, _: object) -> None:
        if not self._showing:
            self._shown = _UNSET
            self._changed(lambda: typed.value_of(self.entry.value, self.field))

    def _tabled(self) -> None:
        def read() -> object:
            assert self.grid
            self._shown = typed.value_of_rows(self.grid.rows, self.field, self._fields)
            return self._shown

        self._showing = True
        self.entry.value = ""
        self._showing = False
        self._changed(read)

    def _restore(self) -> None:
        self.forget()
        self._changed(lambda: INHERIT)

    def _open_grid(self) -> None:
        assert self.grid
        self.grid.widget.layout.display = None

    def forget(self) -> None:
        """The next `show` replaces whatever has been typed."""
        self._shown = _UNSET

    def show(self, value: object) -> None:
        """A table that has the value already is left as it is, so that the cursor stays in it."""
        if value == self._shown:
            return
        self._shown, self._showing = value, True
        text = typed.text_of(value, self.field)
        if self.grid:
            rows = typed.rows_of(value, self.field, self._fields)
            tabled = rows is not None and len(rows) <= _MOST_ROWS and bool(rows or not self.grid.table.or_text)
            self.grid.show(rows if rows and tabled else [])
            self.grid.widget.layout.display = None if tabled else "none"
            self.entry.layout.visibility = "hidden" if tabled and not self.grid.table.or_text else None
            text = "" if tabled else text
        if self._choices:  # one that is misspelt, or spelt another way, is shown as it is
            self.entry.options = list(dict.fromkeys(["", *self._choices, text]))
        self.entry.value = text
        self._showing = False

    def annotate(self, units: str, example: object, inherited: bool, restores: str, notes: str) -> None:
        """`restores` says what the member would inherit in place of its own value."""
        # Beside a value that has its own unit, another would mislead.
        self._unit.value = "" if any(map(str.isalpha, self.entry.value)) else escape(_unit(self.field, units))
        if not self._choices:
            self.entry.placeholder = f"e.g. {typed.text_of(example, self.field)}" if example is not None else "\u200b"
        (self.widget.add_class if inherited else self.widget.remove_class)("frp-inherited")
        self.restore.layout.visibility = None if restores else "hidden"
        self.restore.tooltip = restores
        self.note.value = notes
