"""Finds where the nodes and the comments of a YAML text are."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any

from ruamel.yaml import YAML, events

from frpcalc.project.yaml_text import HASH, prepare

_LINE = re.compile(r"([^\r\n]*)(\r\r\n|\r\n|\r|\n|\Z)")
_COMMENT = re.compile(r"[&!][^\s,\[\]{}]*|(#[^\r\n]*)")  # The # in the name of an anchor starts no comment.
# What can come before a scalar's own text: its anchor and tag, the | or > of a block, and comments after these.
_HEADER = re.compile(r"(?:[&!]\S*\s+(?:#[^\r\n]*\s+)*)*(?:[|>][^\r\n]*)?")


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
    def is_list(self) -> bool:
        return isinstance(self.event, events.SequenceStartEvent)

    @property
    def is_scalar(self) -> bool:
        return isinstance(self.event, events.ScalarEvent)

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


class Layout:
    """Where each node of a text is."""

    def __init__(self, text: str) -> None:
        self.text = text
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

    def indent(self, offset: int) -> str:
        """Return the white space that opens the line of `offset`."""
        line = self._line(offset)
        text = self.text[self._starts[line] : self._ends[line]]
        return text[: len(text) - len(text.lstrip())]

    def comments(self, node: Node, start: int, end: int) -> list[str]:
        """List the comments between `start` and `end`, where the text holds no other node than `node`."""
        gaps = []
        for leaf in node.walk():
            if (leaf.is_scalar or leaf.is_alias) and leaf.start < leaf.end:
                header = _HEADER.match(self.text, leaf.start, leaf.end)
                gaps.append(self.text[start : header.end() if header else leaf.start])
                start = leaf.end
        gaps.append(self.text[start:end])
        return [comment.rstrip() for gap in gaps for comment in _COMMENT.findall(gap) if comment]

    def above(self, offset: int) -> int:
        """Find the start of the nearest line, at or before `offset`, above which a comment line can go."""
        start = self._starts[self._line(offset)]
        for node in self.root.walk():
            if node.is_scalar and node.start < start < node.end:
                return self.above(node.start)
        return start or int(self.text.startswith("\ufeff"))

    def rows(self, node: Node) -> list[tuple[int, int]]:
        """Find the lines of each item of a list, with the comment lines above it, as the offsets of line ends.

        A row runs from the end of the line before it to the end of its own last line. The result is empty unless
        every item has its lines to itself.
        """
        before, after = (r"\s*", r"\s*,?\s*(#.*)?") if node.event.flow_style else (r"\s*-\s+", r"\s*(#.*)?")
        ends: list[int] = []
        for item in node.children:
            first, end = self._line(item.start), self._ends[self._line(item.end)]
            opening, rest = self.text[self._starts[first] : item.start], self.text[item.end : end]
            if not (re.fullmatch(before, opening) and re.fullmatch(after, rest)):
                return []
            if not ends:
                while self.text[self._starts[first - 1] : self._ends[first - 1]].lstrip().startswith("#"):
                    first -= 1
                ends.append(self._ends[first - 1])
            ends.append(end)
        return list(pairwise(ends))
