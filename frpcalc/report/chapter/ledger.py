"""What a chapter has printed so far, and so what a later sheet may leave out and cite."""

import json
from dataclasses import dataclass, field

from frpcalc.report.chapter.worked import InputRow, Step, Worked, given, latex, uses
from frpcalc.report.nodes import Node, Span, paragraph


@dataclass
class _Entry:
    """A symbol's last value, the sheet that first worked it, and each line that has given it since."""

    value: str
    origin: str = ""
    lines: set[str] = field(default_factory=set)


def key(item: Node) -> str:
    """All that is printed of it. The label of a formula is no part of that: it only names the line."""
    unprinted = ("cell", "trace", "label") if item.get("trace", {}).get("formula") else ("cell", "trace")
    return json.dumps({name: value for name, value in item.items() if name not in unprinted}, sort_keys=True)


class Ledger:
    """`common` are the rows of the member's table of inputs."""

    def __init__(self, common: list[InputRow]) -> None:
        self._common = common
        self._symbols = {symbol: _Entry(value) for symbol, value in map(given, common) if symbol}
        self._seen: set[str] = set()
        self._notes: dict[str, str | None] = {}  # the symbol of the line that each first led to

    def admit(self, sheet: Worked) -> tuple[list[Node], list[Step]]:
        """The sentence that gives what the sheet takes from elsewhere, and the steps that have something new."""
        rows = [row for row in sheet.inputs if self._is_new(row)]
        held = {symbol for table in sheet.items("table") for symbol in table.get("trace", {}).get("holds", ())}
        steps = [self._step(step, sheet, held) for step in sheet.steps]
        items = [item for step in steps for item in step.items]
        at_hand = held | {given(row)[0] for row in rows} | {latex(item.get("symbol")) for item in items}
        return values_taken(rows, self._cite(sheet, items, at_hand)), [step for step in steps if step.items]

    def _cite(self, sheet: Worked, items: list[Node], at_hand: set[str]) -> dict[str, dict[str, str]]:
        """Find the values that the items use and that are not at hand, by the sheet that calculated them."""
        wanted = [use for item in items for use in uses(item)]
        idle = not any(item["type"] == "line" for item in items)
        if idle:
            wanted += [(latex(line["symbol"]), line["trace"]["value"]) for line in sheet.items("line")[-1:]]
        known = {given(row)[0] for row in sheet.inputs} | {latex(line["symbol"]) for line in sheet.items("line")}
        cited: dict[str, dict[str, str]] = {}
        for symbol, value in wanted:
            if not symbol or symbol in at_hand:
                continue
            at_hand.add(symbol)
            entry = self._symbols.get(symbol)
            if not entry or (symbol not in known and entry.value != value):  # such as a size in a call-out of bars
                self._symbols[symbol] = _Entry(value)
                cited.setdefault("", {})[symbol] = value
            elif entry.origin:
                cited.setdefault(entry.origin, {})[symbol] = entry.value if idle else ""
        return cited

    def _is_new(self, row: InputRow) -> bool:
        symbol, value = given(row)
        if not symbol:
            return row not in self._common
        entry = self._symbols.get(symbol)
        if entry and entry.value == value and (entry.origin or row in self._common):
            return False
        self._symbols[symbol] = _Entry(value)
        return True

    def _step(self, step: Step, sheet: Worked, held: set[str]) -> Step:
        items = step.items
        kept = self._new_items(items, sheet.name, held)
        if any(not item.get("typed") and item["type"] not in ("note", "verdict") for item in kept):
            return Step(step.heading, kept)
        # Nothing is worked, so the prose goes. It stays where it is all that the step is meant to have.
        stands = not any(item["type"] == "line" for item in items) and (sheet.own or _judges(items))
        idle = [item for item in kept if item.get("typed") and item["leads"] and not stands]
        self._seen -= set(map(key, idle))  # it may yet bear on another location
        return Step(step.heading, [item for item in kept if item not in idle])

    def _new_items(self, items: list[Node], origin: str, held: set[str]) -> list[Node]:
        """Keep what the chapter has not printed, less the lines whose symbols are `held` in a table."""
        keep = [self._is_fresh(item, origin) for item in items]
        # A line stays with a new reason for it, and a reason or a note stays with the lines that it leads to.
        for n, item in enumerate(items[1:], 1):
            keep[n] |= item["type"] == "line" and _is_reason(items[n - 1]) and keep[n - 1]
        tabulated = [latex(item.get("symbol")) in held for item in items]
        keep = [kept and not gone for kept, gone in zip(keep, tabulated, strict=True)]
        end = len(items)  # of the run of lines that follows an item
        for n in reversed(range(len(items))):
            if _is_reason(items[n]):
                keep[n] |= end > n + 1 and keep[n + 1]
            elif items[n]["type"] == "note":
                leads_to = latex(items[n + 1]["symbol"]) if end > n + 1 else None
                again = self._notes.setdefault(key(items[n]), leads_to) == leads_to and any(keep[n + 1 : end])
                keep[n] = again or (keep[n] and not (end > n + 1 and all(tabulated[n + 1 : end])))
            end = end if items[n]["type"] == "line" else n
        return [item for item, new in zip(items, keep, strict=True) if new]

    def _is_fresh(self, item: Node, origin: str) -> bool:
        """Whether it says something that the chapter does not, and enters it."""
        if item["type"] == "line" and item["symbol"]:
            symbol, value = latex(item["symbol"]), item["trace"]["value"]
            if symbol not in self._symbols or self._symbols[symbol].value != value:
                self._symbols[symbol] = _Entry(value, origin)
            entry = self._symbols[symbol]
            seen, entry.origin = entry.lines, entry.origin or origin
        elif item["type"] in ("line", "note", "figure", "table") or item.get("typed"):
            seen = self._seen
        else:
            return True
        fresh = key(item) not in seen
        seen.add(key(item))
        return fresh


def _is_reason(item: Node) -> bool:
    return item["type"] == "line" and not item["symbol"]


def _judges(items: list[Node]) -> bool:
    return any(item["type"] == "verdict" for item in items)


def values_taken(rows: list[InputRow], cited: dict[str, dict[str, str]]) -> list[Node]:
    """`rows` are inputs. `cited` has symbols, and any value to print, by the sheet that worked them or else by ""."""
    sentences: list[list[Span]] = []
    for description, symbol, value in rows:
        both: list[Span] = [{"math": f"{latex(symbol)} = {latex(value)}"}] if latex(symbol) and latex(value) else value
        sentences.append([*description, ": ", *both])
    for origin, values in sorted(cited.items(), key=lambda pair: bool(pair[0])):
        listed: list[Span] = [
            span
            for symbol, value in values.items()
            for span in (", ", {"math": f"{symbol} = {value}" if value else symbol})
        ]
        sentences.append([f"From {origin}: " if origin else "With ", *listed[1:]])
    text = [span for sentence in sentences for span in (*sentence, ". ")]
    return [paragraph(*text[:-1], ".", leads=True) | {"role": "taken"}] if text else []
