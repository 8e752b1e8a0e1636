"""Brings YAML text to other values by changing only the characters that hold those values.

A round trip would indent, fold and comment the rest afresh, so ruamel.yaml says where each node is, and new text
is spliced in there.
"""

import io
import re
from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from ruamel.yaml import YAML, events

from frpcalc.project.yaml_text import HASH, prepare
from frpcalc.typed import Typed

Splice = tuple[int, int, str]

_LINE = re.compile(r"([^\r\n]*)(\r\r\n|\r\n|\r|\n|\Z)")
_PLAIN = re.compile(r"(?!(?:null|Null|NULL)\Z)-?[\w(.][\w .*/@()+-]*(?<! )")


@dataclass
class Node:
    """From `start` to `end` in the text. A mapping's `children` are its keys and values in turn."""

    event: Any
    start: int
    end: int
    children: list["Node"] = field(default_factory=list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.event, events.MappingStartEvent)

    @property
    def is_alias(self) -> bool:
        return isinstance(self.event, events.AliasEvent)

    @property
    def entries(self) -> dict[str, tuple["Node", "Node"]]:
        pairs = zip(self.children[::2], self.children[1::2], strict=True) if self.is_mapping else ()
        return {getattr(key.event, "value", "").replace(HASH, "#").strip(): (key, value) for key, value in pairs}

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


class SourceMap:
    """Where each node of a text is. With `ascii_only`, other characters are written as escapes."""

    def __init__(self, text: str, ascii_only: bool = False) -> None:
        self.text, self.ascii_only = text, ascii_only
        lines = _LINE.findall(text.rstrip("\x1a\x00"))
        indents = set(re.findall(r"(?m)^([ \t])[ \t]*[^\s#]", text))
        self._tabbed = indents == {"\t"}
        self.line_end = lines[0][1] or "\n"
        self._starts = [0, *accumulate(len(line) + len(end) for line, end in lines)]
        self._ends = [start + len(line) for start, (line, _) in zip(self._starts, lines, strict=False)]
        # What is parsed has the same lines, which differ only at their starts.
        parsed = prepare("\n".join(line for line, _ in lines).lstrip("\ufeff"))
        # YAML allows a tab wherever a space separates, and ruamel.yaml does not. Only positions are taken from here.
        parsed = parsed.replace("\t", " ")
        self._parsed = [0, *accumulate(len(line) + 1 for line in parsed.split("\n"))]
        stack = [Node(None, 0, 0)]
        for event in YAML(typ="safe", pure=True).parse(parsed):
            start, end = self._offset(event.start_mark.index), self._offset(event.end_mark.index)
            if isinstance(event, events.CollectionEndEvent):
                done = stack.pop()
                done.end = end if done.event.flow_style else done.children[-1].end
            elif isinstance(event, events.NodeEvent):
                node, parent = Node(event, start, start + len(text[start:end].rstrip())), stack[-1]
                if start == end and parent.is_mapping and isinstance(event, events.ScalarEvent):  # no value is typed
                    node.start = node.end = text.index(":", parent.children[-1].end) + 1
                parent.children.append(node)
                stack += [node] * isinstance(event, events.CollectionStartEvent)
        self.root = next(node for node in stack[0].children if node.is_mapping)

    def _offset(self, index: int) -> int:
        line = bisect_right(self._parsed, index) - 1
        return max(self._starts[line], self._ends[line] - (self._parsed[line + 1] - 1 - index))

    def _line(self, offset: int) -> int:
        return min(bisect_right(self._starts, offset), len(self._ends)) - 1

    def spliced(self, splices: list[Splice]) -> str:
        """The text with as many of them as do not touch. The others are for the next round."""
        parts, done = [], -1
        for start, end, new in sorted(splices, key=lambda splice: splice[:2]):
            if start > done:
                parts += [self.text[max(done, 0) : start], new]
                done = end
        return "".join([*parts, self.text[max(done, 0) :]])

    def changes(self, node: Node, have: Mapping[str, Typed], want: dict[str, Typed]) -> Iterator[Splice]:
        """What brings a mapping nearer to `want`. That gains None for a name which only a merge gives."""
        entries = node.entries
        want |= {name: None for name in have if name not in want and name not in entries}
        for name, (key, value) in entries.items():
            if name == "<<" or (name in want and have.get(name) == want[name]):
                continue
            if name in want:
                yield from self._changed(node, name, key, value, have.get(name), want[name])
            else:
                yield from self._freed(value, have.get(name)) or [self._removed(node, key, value)]
        if added := {n: new for n, new in want.items() if n not in entries and (n not in have or have[n] != new)}:
            yield self._added(node, added)

    def _changed(self, node: Node, name: str, key: Node, value: Node, old: Any, new: Any) -> Iterator[Splice]:
        """Bring one entry of the mapping `node` from `old` to `new`, keeping what can stay of its text."""
        if value.is_mapping and isinstance(new, dict) and new:
            yield from self.changes(value, old or {}, new)
        elif _grows(value, old, new):
            for item, before, after in zip(value.children, old, new, strict=False):
                yield from self.changes(item, before, after) if before != after else ()
            if more := new[len(value.children) :]:
                yield self._added(value, more)
        elif name == "members" and new and value.start == value.end and not node.event.flow_style:
            end = self._ends[self._line(value.end)]
            yield end, end, "".join(self.line_end + line for line in list(self._block({name: new}, False))[1:])
        else:
            anchor = f" &{value.event.anchor}" if value.event.anchor and not value.is_alias else ""
            start = self.text.index(":", key.end) + 1
            gap = re.match(r"[ \t]+(?=[^\s#&])", self.text[start : value.end])
            typed = f"{anchor}{gap[0] if gap else ' '}{self.inline(new)}"
            yield from self._freed(value, old, keeps=True) or [(start, max(start, value.end), typed)]

    def _freed(self, node: Node, value: Any, keeps: bool = False) -> list[Splice]:
        """Each alias of an anchor that is about to go is written out first."""
        anchor = None if keeps or node.is_alias else node.event.anchor
        aliases = (n for n in self.root.walk() if n.is_alias and n.start > node.start) if anchor else ()
        found = [(n.start, n.end, self.inline(value)) for n in aliases if n.event.anchor == anchor]
        if node.is_mapping:
            inner = [(child, value.get(name)) for name, (_, child) in node.entries.items()]
        else:
            inner = list(zip(node.children, value, strict=True)) if node.children else []
        return found + [splice for child, item in inner for splice in self._freed(child, item)]

    def _removed(self, node: Node, key: Node, value: Node) -> Splice:
        """A comment at the end of its line stays."""
        place, end = node.children.index(key), max(value.end, key.end)
        line, last = self._line(key.start), self._line(end)
        if node.event.flow_style:
            if place:
                comma = self.text.index(",", node.children[place - 1].end)
                between = self.text[comma + 1 : key.start]
                return comma, end, between if "#" in between else ""
            comma_after = re.match(r"[ \t]*,?[ \t]*", self.text[end:])
            return key.start, end + (comma_after.end() if comma_after else 0), ""
        rest = self.text[end : self._ends[last]]
        if rest.strip():
            return key.start, self._ends[last], rest.lstrip()
        if self.text[self._starts[line] : key.start].strip() and place + 2 < len(node.children):  # after a dash
            following = node.children[place + 2].start
            return key.start, following if not self.text[end:following].strip() else end, ""
        return self._starts[line], self._starts[last + 1], ""

    def _added(self, node: Node, more: Typed) -> Splice:
        """Entries at the end of a mapping, or items at the end of a list."""
        if node.event.flow_style:
            end = node.children[-1].end if node.children else node.end - 1
            return end, end, ", " * bool(node.children) + self.inline(more)[1:-1]
        last = node.children[-2 if node.is_mapping else -1]
        if node.is_mapping:
            indent = self.text[self._starts[self._line(last.start)] : last.start].lstrip("\ufeff").replace("-", " ")
        else:
            dashes = re.findall(
                r"(?:^|[\r\n])([ \t\xa0]*)-", self.text[self._starts[self._line(node.start)] : node.end]
            )
            indent = dashes[0]
        end = self._ends[self._line(node.end)]
        return end, end, "".join(self.line_end + indent + line for line in self._block(more, self._tabbed))

    def _block(self, value: Any, tabbed: bool) -> Iterator[str]:
        step = "\t" if tabbed else "  "
        if isinstance(value, list):
            for item in value:
                first, *others = self._block(item, tabbed)
                yield from [f"- {first}", *(step + line for line in others)]
            return
        for name, item in value.items():
            if isinstance(item, dict) and item and all(isinstance(inner, dict) for inner in item.values()):
                yield f"{self.inline(name)}:"
                yield from (f"{step}{self.inline(key)}: {self.inline(inner)}" for key, inner in item.items())
            elif name == "members" and item:
                yield from ["members:", *(step + line for line in self._block(item, tabbed))]
            else:
                yield f"{self.inline(name)}: {self.inline(item)}"

    def inline(self, value: Typed) -> str:
        """Always on one line: the reader mends the indentation of lines, which would change a text."""
        if isinstance(value, dict):
            return "{" + ", ".join(f"{self.inline(name)}: {self.inline(item)}" for name, item in value.items()) + "}"
        if isinstance(value, list):
            return f"[{', '.join(map(self.inline, value))}]"
        text = "null" if value is None else str(value)
        if value is None or (_PLAIN.fullmatch(text) and (text.isascii() or not self.ascii_only)):
            return text
        writer: Any = YAML(typ="safe", pure=True)
        stream = io.StringIO()
        writer.default_style, writer.allow_unicode, writer.width = '"', not self.ascii_only, 20 * len(text) + 9
        writer.dump(text, stream)
        return stream.getvalue().rstrip("\n").replace("\xa0", r"\_")


def _grows(node: Node, old: Any, new: Any) -> bool:
    """Whether a list of members keeps those that it has, so that each can be changed where it stands."""
    if not (isinstance(node.event, events.SequenceStartEvent) and isinstance(new, list) and len(new) >= len(old)):
        return False
    pairs = zip(node.children, old, new, strict=False)
    return all(a == b or (item.is_mapping and isinstance(b, dict) and "id" in b) for item, a, b in pairs) and all(
        isinstance(item, dict) and "id" in item for item in new[len(old) :]
    )
