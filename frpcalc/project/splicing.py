"""Brings YAML text to other values by changing only the characters that hold those values.

A round trip would indent, fold and comment the rest afresh, so ruamel.yaml says where each node is, and new text
is spliced in there.
"""

import io
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ruamel.yaml import YAML

from frpcalc.project.yaml_layout import Layout, Node
from frpcalc.typed import Typed

Splice = tuple[int, int, str]

_TO_COMMA = re.compile(r"(?:[^#,]|#[^\r\n]*)*")
_LAST_COMMENT = re.compile(r"[ \t]+#[^\r\n]*")
_PLAIN = re.compile(r"(?!(?:null|Null|NULL)\Z)-?[\w(.][\w .*/@()+-]*(?<! )")


class SourceMap(Layout):
    """A text, and the splices that change its values. With `ascii_only`, other characters are written as escapes."""

    def __init__(self, text: str, ascii_only: bool = False) -> None:
        super().__init__(text)
        self.ascii_only = ascii_only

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
        elif name == "members" and _grows(value, old, new):
            for item, before, after in zip(value.children, old, new, strict=False):
                yield from self.changes(item, before, after) if before != after else ()
            if more := new[len(value.children) :]:
                yield self._added(value, more)
        elif name == "members" and new and value.start == value.end and not node.event.flow_style:
            end = self._ends[self._line(value.end)]
            yield end, end, "".join(self.line_end + line for line in list(self._block({name: new}, False))[1:])
        elif splices := self._list_changes(key, value, old, new):
            yield from splices
        else:
            start = self.text.index(":", key.end) + 1
            gap = re.match(r"[ \t]+(?=[^\s#&])", self.text[start : value.end])
            typed = f"{_anchor(value, ' &{}')}{gap[0] if gap else ' '}{self.inline(new)}"
            yield from self._freed(value, old, _serves(value, new)) or [self._replaced(value, start, typed)]

    def _replaced(self, value: Node, start: int, typed: str) -> Splice:
        """Put `typed` in place of the text from `start` to the end of `value`.

        The comments of a value that has several lines move to lines of their own above it.
        """
        end = max(start, value.end)
        if self._line(start) == self._line(end):
            if not (value.is_scalar and self.comments(value, start, end)):  # An empty block can have a comment.
                return start, end, typed
        elif last := _LAST_COMMENT.match(self.text, end):
            end = last.end()
        return self._under(self.comments(value, start, end), start, (start, end, typed))

    def _under(self, comments: list[str], entry: int, splice: Splice) -> Splice:
        """Widen a splice so that it also writes `comments` above the line of the offset `entry`."""
        if not comments:
            return splice
        (start, end, new), top = splice, self.above(entry)
        lines = "".join(self.indent(top) + comment + self.line_end for comment in comments)
        return top, end, lines + self.text[top:start] + new

    def _list_changes(self, key: Node, node: Node, old: Any, new: Any) -> list[Splice]:
        """Bring a list nearer to `new` row by row, or return nothing if it has to be written afresh."""
        if not (node.is_list and node.children and isinstance(new, list) and new):
            return []
        if any(item.start == item.end for item in node.children):
            return []
        rows = self.rows(node) if len(new) != len(old) else []
        if len(new) < len(old):
            kept = _places(new, old)
            return self._rows_removed(key, node, old, rows, set(kept)) if kept and rows else []
        if rows and (kept := _places(old, new)):
            return self._rows_added(node, new, rows, kept)
        return self._rows_changed(node, old, new)

    def _rows_changed(self, node: Node, old: list[Typed], new: list[Typed]) -> list[Splice]:
        """Change the rows that differ where they stand, or return nothing if one has moved."""
        changed = [(item, a, b) for item, a, b in zip(node.children, old, new, strict=False) if a != b]
        arrivals = [after for _, _, after in changed] + new[len(old) :]
        if any(isinstance(before, dict) and before in arrivals for _, before, _ in changed):
            return []  # A row has moved, and its comment would be left beside another.
        # Any further rows are added in a later round.
        return [splice for change in changed for splice in self._item_changes(*change)]

    def _item_changes(self, item: Node, old: Any, new: Any) -> list[Splice]:
        """Bring one item of a list nearer to `new` where it stands."""
        bare_pair = item.entries and item.event.flow_style and item.end == item.children[-1].end  # as in [a: b]
        stays = isinstance(new, dict) and any(name in new for name in item.entries)
        if stays and not bare_pair and not _drops_merged(item, old, new):
            return list(self.changes(item, old, new))
        typed = _anchor(item, "&{} ") + self.inline(new)
        return self._freed(item, old, _serves(item, new)) or [self._replaced(item, item.start, typed)]

    def _rows_removed(
        self, key: Node, node: Node, old: list[Typed], rows: list[tuple[int, int]], kept: set[int]
    ) -> list[Splice]:
        """Delete the rows whose places are not in `kept`. Their comments move above the list's name."""
        gone = [place for place in range(len(rows)) if place not in kept]
        if freed := [splice for place in gone for splice in self._freed(node.children[place], old[place])]:
            return freed
        comments = [comment for place in gone for comment in self.comments(node.children[place], *rows[place])]
        text = "".join(self.text[start:end] for place, (start, end) in enumerate(rows) if place in kept)
        return [self._under(comments, key.start, (rows[0][0], rows[-1][1], text))]

    def _rows_added(self, node: Node, new: list[Typed], rows: list[tuple[int, int]], kept: list[int]) -> list[Splice]:
        """Write new rows among those that the list has, whose places in `new` are `kept`."""
        first = node.children[0].start
        opening = self.line_end + self.text[self._starts[self._line(first)] : first]
        comma = "," if node.event.flow_style else ""
        present = dict(zip(kept, zip(node.children, rows, strict=True), strict=True))
        parts = []
        for place, value in enumerate(new):
            if place in present:
                item, (start, end) = present[place]
                rest = self.text[item.end : end]
                parts += [self.text[start : item.end], "" if rest.lstrip().startswith(",") else comma, rest]
            else:
                parts += [opening, self.inline(value), comma]
        return [(rows[0][0], rows[-1][1], "".join(parts))]

    def _freed(self, node: Node, value: Any, keeps: bool = False) -> list[Splice]:
        """Each alias of an anchor that is about to go is written out first."""
        anchor = None if keeps or node.is_alias else node.event.anchor
        aliases = (n for n in self.root.walk() if n.is_alias and n.start > node.start) if anchor else ()
        found = [(n.start, n.end, self.inline(value)) for n in aliases if n.event.anchor == anchor]
        if node.is_mapping:
            inner = [(child, value.get(name)) for name, (_, child) in node.entries.items() if name != "<<"]
        else:
            inner = list(zip(node.children, value, strict=True)) if node.children else []
        return found + [splice for child, item in inner for splice in self._freed(child, item)]

    def _removed(self, node: Node, key: Node, value: Node) -> Splice:
        """Delete an entry, and keep its comments."""
        place, end = node.children.index(key), max(value.end, key.end)
        if self.comments(value, key.end, end):  # These move out first, and the entry goes in a later round.
            return self._replaced(value, self.text.index(":", key.end) + 1, " null")
        line, last = self._line(key.start), self._line(end)
        if node.event.flow_style:
            if place:
                comma = next(_TO_COMMA.finditer(self.text, node.children[place - 1].end)).end()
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
    if not (node.is_list and isinstance(new, list) and len(new) >= len(old)):
        return False
    pairs = zip(node.children, old, new, strict=False)
    return all(a == b or (item.is_mapping and isinstance(b, dict) and "id" in b) for item, a, b in pairs) and all(
        isinstance(item, dict) and "id" in item for item in new[len(old) :]
    )


def _anchor(node: Node, form: str) -> str:
    """Write the anchor that a node defines in the format `form`, or nothing if it defines none."""
    return form.format(node.event.anchor) if node.event.anchor and not node.is_alias else ""


def _serves(node: Node, new: Any) -> bool:
    """Tell whether the aliases of a node can stay once it holds `new`, given that only a mapping can be merged."""
    return isinstance(new, dict) or not node.is_mapping


def _places(part: list[Typed], whole: list[Typed]) -> list[int]:
    """Find where the items of `part` are in `whole`, or return nothing unless all are there in the same order."""
    rest = enumerate(whole)
    places = [next((place for place, other in rest if other == item), -1) for item in part]
    return [] if -1 in places else places


def _drops_merged(node: Node, old: Any, new: Any) -> bool:
    """Tell whether `new` lacks a name that only a merge gives, which no edit of the other entries takes away."""
    if not (node.is_mapping and isinstance(old, dict) and isinstance(new, dict)):
        return False
    entries = node.entries
    return any(
        _drops_merged(entries[name][1], value, new.get(name)) if name in entries else name not in new
        for name, value in old.items()
    )
