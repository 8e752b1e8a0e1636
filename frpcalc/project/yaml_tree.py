"""YAML as plain data with line numbers. Every scalar is the text typed, or None; no tag is acted on.

The tree is built from the parser's events, with no recursion, so that each limit stops the work at once.
"""

import re
from dataclasses import dataclass
from typing import Any

import yaml

from frpcalc.errors import Fault, InputError, Place, quote
from frpcalc.project import limits
from frpcalc.project.decoding import CONTROL
from frpcalc.project.yaml_text import HASH, LINE_BREAK, prepare, syntax_fault
from frpcalc.typed import Typed

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_HARMLESS_TAGS = {None, "!"} | {
    f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "bool", "null", "map", "seq", "timestamp")
}
_CUT_SHORT = re.compile(r" +(#\d.*)")


class Entries(dict[str, Any]):
    """A mapping, with its own place and that of each key. `ambiguous` has a row's cells with two readings."""

    ambiguous: tuple[Fault, ...] = ()

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)

    def put(self, key: str, value: Typed, place: Place) -> None:
        self[key] = value
        self.places[key] = place


@dataclass(slots=True)
class _Open:
    """A list or a mapping that is still being read."""

    node: Any
    anchor: str | None
    flow: bool
    values_before: int
    depth: int = 1
    key: Any = None
    merged: list[Entries] | None = None


class YamlReader:
    """After `read`, `faults` and `warnings` have what did not stop it, and `beyond_ascii` such scalars."""

    def __init__(self, text: str, file: str) -> None:
        self.faults: list[Fault] = []
        self.warnings: list[Fault] = []
        self.beyond_ascii: list[str] = []
        self._text = prepare(text)
        self._lines = LINE_BREAK.split(self._text)
        self._file = file
        self._place = Place(file, 1)
        self._stack = [_Open([], None, False, 0)]
        self._anchors: dict[str, tuple[Typed, int, int]] = {}
        self._values = self._aliases = 0

    def read(self) -> Any:
        """Nested `Entries`, lists, text and None."""
        parser = _LOADER(self._text)
        try:
            while event := parser.get_event():
                self._take(event)
        except yaml.YAMLError as error:
            raise InputError(syntax_fault(error, self._lines, self._file)) from None
        finally:
            parser.dispose()
        documents = [document for document in self._stack[0].node if document is not None]
        if len(documents) > 1:
            self._place = getattr(documents[1], "place", self._place)
            raise self._refusal("the file holds a second YAML document", "remove the --- line before it")
        return documents[0] if documents else None

    def _take(self, event: Any) -> None:
        kind = type(event)
        if event.start_mark.line + 1 != self._place.line:
            self._place = Place(self._file, event.start_mark.line + 1)
        if getattr(event, "tag", None) not in _HARMLESS_TAGS:
            cause = f"the tag {quote(event.tag)} is not allowed: a project file is data"
            raise self._refusal(cause, "remove it, or put text that starts with ! in quotes")
        if kind is yaml.ScalarEvent:
            value, weight = self._scalar(event), limits.weight(event.value)
            self._values += weight
            if event.anchor:
                self._anchors[event.anchor] = (value, weight, 0)
            self._add(value, event)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            node = Entries(self._place) if kind is yaml.MappingStartEvent else []
            self._nest(1)
            self._stack.append(_Open(node, event.anchor, bool(event.flow_style), self._values))
            self._values += limits.COLLECTION_WEIGHT
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self._close(event)
        elif kind is yaml.AliasEvent:
            self._alias(event)
        if self._values > limits.MAX_VALUES:
            raise limits.too_many(self._place, limits.MAX_VALUES, "names and values, with aliases expanded")

    def _scalar(self, event: Any) -> str | None:
        text: str = event.value
        if len(text) > limits.MAX_TEXT_LENGTH:
            raise limits.too_many(self._place, limits.MAX_TEXT_LENGTH, "characters in a value", "shorten it")
        if not text.isascii():
            text = text.replace(HASH, "#")
            self.beyond_ascii.append(text)
        if event.style == '"' and CONTROL.search(text):
            raise self._refusal("a backslash in double quotes starts an escape", "use single quotes")
        if event.style:
            return text.strip() or None
        end = event.end_mark
        if end.line < len(self._lines) and (cut := _CUT_SHORT.match(self._lines[end.line], end.column)):
            remedy = "put the whole value in quotes, or leave a space after the # of a comment"
            self.warnings.append(Fault("", f"{quote(cut[1])} was read as a comment", remedy, self._place))
        return None if text in _NULLS else text.strip() or None

    def _alias(self, event: yaml.AliasEvent) -> None:
        self._aliases += 1
        if self._aliases > limits.MAX_ALIASES:
            raise limits.too_many(self._place, limits.MAX_ALIASES, "aliases", "use defaults and materials")
        if event.anchor not in self._anchors:
            cause = f"the alias {quote(f'*{event.anchor}')} has no finished anchor above it"
            raise self._refusal(cause, "define the anchor first, or put text that starts with * in quotes")
        value, size, depth = self._anchors[event.anchor]
        self._values += size
        self._nest(depth)
        self._stack[-1].depth = max(self._stack[-1].depth, depth + 1)
        self._add(value, event)

    def _nest(self, depth: int) -> None:
        if len(self._stack) - 1 + depth > limits.MAX_NESTING:
            raise limits.too_many(self._place, limits.MAX_NESTING, "levels of nesting", "flatten the file")

    def _close(self, event: yaml.Event) -> None:
        done = self._stack.pop()
        for source in done.merged or ():
            for key in source:
                if key not in done.node:
                    done.node.put(key, source[key], source.at(key))
        if done.anchor:
            self._anchors[done.anchor] = (done.node, self._values - done.values_before, done.depth)
        self._stack[-1].depth = max(self._stack[-1].depth, done.depth + 1)
        self._add(done.node, event)

    def _add(self, value: Typed, event: yaml.Event) -> None:
        parent = self._stack[-1]
        if type(parent.node) is list:
            parent.node.append(value)
            if len(parent.node) > limits.MAX_MEMBERS:
                raise limits.too_many(self._place, limits.MAX_MEMBERS, "members, or items in one list")
        elif parent.key is None:
            if not isinstance(value, str):
                cause = "a name is missing before a colon, or is not plain text"
                raise self._refusal(cause, "write name: value, and put text that holds brackets in quotes")
            parent.key = (value, self._place, event.end_mark)
        else:
            self._entry(parent, value)

    def _entry(self, parent: _Open, value: Typed) -> None:
        (key, place, end), parent.key = parent.key, None
        entries = parent.node
        if value is None and parent.flow and ":" not in self._lines[end.line][end.column : end.column + 2]:
            # {M_u: 35,5 kNm} would otherwise be an M_u of 35.
            cause = f"{quote(key)} stands alone: inside braces, a comma ends a value"
            remedy = "write name: value with a space after the colon, and put a value with a comma in quotes"
            self.faults.append(Fault(next(reversed(entries), ""), cause, remedy, place))
        elif key == "<<":
            given = value if isinstance(value, list) else [value]
            sources = [source for source in given if isinstance(source, Entries)]
            if parent.merged or len(sources) < len(given):
                raise self._refusal("this merge cannot be made", "write <<: *one, or <<: [*one, *two], once")
            parent.merged = sources
        elif key in entries:
            cause = f"it is given twice, here and on line {entries.at(key).line}"
            self.faults.append(Fault(key, cause, "keep one of them", place))
        else:
            entries.put(key, value, place)
        if len(entries) > limits.MAX_NAMES:
            raise limits.too_many(place, limits.MAX_NAMES, "names in one mapping", "remove those not needed")

    def _refusal(self, cause: str, remedy: str) -> InputError:
        return InputError(Fault("", cause, remedy, self._place))
