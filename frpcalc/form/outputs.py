"""A member's results: its verdicts and open items, and then one sheet's drawings and working."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from html import escape

from frpcalc.errors import BuildError, Fault, InputError
from frpcalc.form import results
from frpcalc.form.trial import Answer, Trial
from frpcalc.form.widgets import box, button, classed, discard, w
from frpcalc.members.checker import Checked
from frpcalc.sheet.jupyter import outputs, to_html
from frpcalc.sheet.record import OpenItem


def displayed(*bundles: Mapping[str, object]) -> tuple[dict[str, object], ...]:
    return tuple({"output_type": "display_data", "data": data, "metadata": {}} for data in bundles)


class Outputs:
    """`waive` is given an open item's key and the engineer's reason."""

    def __init__(self, trial: Trial, waive: Callable[[str, str], None]) -> None:
        self.trial, self._waive = trial, waive
        self._checked: Checked | None = None
        self._open: list[OpenItem] = []
        self._wanted, self._listing = "", False
        self.verdicts, self.remarks, self.items = w.HTML(), w.HTML(), box("items")
        self.sheet = w.Dropdown(description="Sheet")
        self.drawings, self.working = classed(w.HTML(), "drawings"), w.Output()
        self.tabs = w.Tab([self.drawings, self.working], titles=["Drawing", "Working"])
        self._lower = box("sheet", self.sheet, self.tabs)
        self.sheet.observe(self._chosen, "value")
        self.tabs.observe(lambda _: self._draw(), "selected_index")
        self.widget = box("outputs", self.verdicts, self.items, self.remarks, self._lower)

    @contextmanager
    def changing(self) -> Iterator[None]:
        """The results are of earlier inputs: they fade until there are new ones, and go if there are to be none."""
        self.widget.add_class("frp-stale")
        try:
            yield
        except BaseException as error:
            fault = Fault("", f"the work stopped with {type(error).__name__}", "press Undo, or change an input")
            self.show_verdicts("", Answer(faults=[fault]))
            self.show_sheet()
            raise

    def show_verdicts(self, name: str, answer: Answer) -> None:
        self._checked = checked = answer.checked
        self.verdicts.value = results.verdicts(name, answer, self.trial.checker.project.units)
        self.widget.remove_class("frp-stale")
        self.remarks.value = results.remarks(checked, self.trial.draft.project.warnings) if checked else ""
        items = checked.record["open"] if checked else []
        if items != self._open:
            old, self._open = self.items.children, items
            self.items.children = [self._item(what) for what in dict.fromkeys(item["what"] for item in items)]
            for widget in old:
                discard(widget)

    def _item(self, what: str) -> w.Box:
        """A waiver closes every item of one key, so they stand together."""
        texts = [f"{escape(i['why'])} <small>{escape(i['remedy'])}</small>" for i in self._open if i["what"] == what]
        reason = w.Text(placeholder="Your reason, which the package prints")
        close = button("Waive", "Close this item on your own judgement", lambda: self._waive(what, reason.value))
        return box("item", w.HTML(f"<b>Open: {escape(what)}.</b> {'<br>'.join(texts)}"), reason, close)

    def show_sheet(self) -> None:
        """The sheet that was chosen, if the member still has it, or else its first check."""
        sheets = self._checked.sheets if self._checked else []
        names: list[str] = []
        for _, record in sheets:
            name = results.sheet_name(record)
            names.append(f"{name} ({record['case']}, sheet {len(names) + 1})" if name in names else name)
        self._listing = True
        self.sheet.options = names
        if self._checked and names:
            first = min(len(names) - len(self._checked.checks), len(names) - 1)
            self.sheet.value = self._wanted if self._wanted in names else names[first]
        self._listing = False
        self._lower.layout.display = None if names else "none"
        self._draw()

    def _chosen(self, _: object) -> None:
        if not self._listing:
            self._wanted = self.sheet.value
            self._draw()

    def _draw(self) -> None:
        try:
            shown = self.trial.working(self._checked.sheets[self.sheet.index][0]) if self._checked else []
        except (InputError, BuildError) as error:
            self.drawings.value = results.note(str(error), "fail")
            self.working.outputs = displayed({"text/html": self.drawings.value})
            return
        figures = [to_html(block) for block in shown if not isinstance(block, str) and block["type"] == "figure"]
        self.drawings.value = "".join(figures) or results.note("This sheet has no drawing.")
        # The page takes far longer to set the mathematics than the sheet takes to work it.
        self.working.outputs = displayed(*outputs(shown)) if self.tabs.selected_index == 1 else ()
