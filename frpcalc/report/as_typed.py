"""Keeps the signs of an engineer's plain text that Markdown would take for markup, such as those of `3*20*2 mm`.

Each such sign is replaced by a mark while pandoc parses the text, and `prose.lua` puts it back. So the sign is the
same wherever it turns out to stand: in a sentence, in code, in HTML or in an address.
"""

import re
from collections.abc import Iterator

_CHINESE = "\u2e80-\u9fff"
# The last and the first character of an operand. \ue002 and \ue003 enclose the mark of a formula.
_AFTER_OPERAND = r"""(?: (?<=[^\W_]) | (?<=[)\]}%°′″\ue003]) | (?<=\w['"’]) )"""
_BEFORE_OPERAND = r"(?= [^\W_] | [(\[{√\ue002] | [-−.][0-9] )"
_ADDRESS = r"\s* (?: [<\#] | [A-Za-z]{2,}: | \S*?\.[A-Za-z]{2} | \S+/ | [^)\n]*\.(?:png|jpe?g|gif|svg|webp|bmp) )"
_BARE_ATTRIBUTES = "open|border|nowrap|hidden|controls|autoplay|async|defer|scoped|checked|reversed|noshade"

# In each pattern, the signs to keep are those of the group `kept`.
_PATTERNS = [
    re.compile(pattern, re.VERBOSE | re.MULTILINE | re.IGNORECASE)
    for pattern in (
        # 3*20*2, (a + b)*2, 2**3 and f'_c. Markdown itself keeps the underscore of f_c. Chinese has no spaces, so
        # its bold type must stand between letters.
        rf"""{_AFTER_OPERAND} (?! (?<=[^\W_])_+[^\W_] | (?<=[{_CHINESE}])\*\* | \*\*[{_CHINESE}] )
             (?P<kept>[*_]++) {_BEFORE_OPERAND}""",
        # 5--3 is not a dash.
        r"(?<=[0-9]) (?P<kept>--) (?=[0-9])",
        # The inches of 6" and the feet of 12'-6", which are not quotation marks.
        r"""(?<![\w"]) "[^"\n]*(?:\n[^"\n]+)*" | (?<=[0-9¼½¾⅛⅜⅝⅞]) (?P<kept>" | '(?=[-\ ]?[0-9]))""",
        # "a<b and c>d" is not a tag, and neither is a symbol such as <b> that nothing closes.
        rf"(?<!\]\() (?<!\]:\ ) (?P<kept><) (?= [a-z]\w* \s+ (?! [\w:-]+\s*= | (?:{_BARE_ATTRIBUTES})\b ) \w )",
        r"(?P<kept><) (?= (?P<tag>[abiqsu])> (?! (?:(?!<(?P=tag)>)[\s\S])*? </(?P=tag)> ) )",
        # A line that starts "> 25 MPa" or ">= 25 MPa" is not a quotation, nor "# of bars" a heading.
        r"^\ * (?: (?:[-+*]|[0-9]+[.)])\ + )? (?P<kept> >(?= = | \ ?[0-9]++(?![.)]\ ) ) | \#(?=\ of\ ) )",
        # [1.2D + 1.6L](0.9) and "[1]: ACI440" are not links, since they have no address.
        rf"!\[[^\[\]\n]*\]\( | \] (?P<kept>[(:]) (?! {_ADDRESS} )",
    )
]
# The folders of a Windows path, in which a backslash escapes nothing.
_FOLDERS = re.compile(r"(?<![\w\\])(?:[A-Za-z]:|\\\\[\w.-]+)\\(?!\\)(?:[\w .$&()-]+\\(?!\\))*[*_]?")
# An equation that goes on in lines that start with a sign, which are not a list.
_CONTINUED = re.compile(
    r"^(?! *(?:[-+*#]|[0-9]+[.)]) )(?=.*=).*+(?<![\s:.])(?P<rest>(?:\n *[-+*] +[0-9(].*)+)", re.MULTILINE
)
_SIGN = re.compile(r"\n *(.)")
_TABLE = re.compile(r"^(?=.*\|)(?P<rule>[ |:]*-[-|: ]*)\n(?P<rows>(?:.*\|.*\n?)+)", re.MULTILINE)
_INNER_BAR = re.compile(r"^ *\||\\.|\| *$|(?P<bar>\|)")
_FENCE_OR_ITEM = re.compile(
    r"^ *(?P<fence>```|~~~).*?(?:^ *(?P=fence)|\Z)|^(?P<indent> {0,3})(?P<number>[0-9]{1,9})[.)] ",
    re.MULTILINE | re.DOTALL,
)


def protect(markdown: str) -> str:
    """Replace each sign that is text, and not markup, by a mark that holds its code."""
    kept = {index for pattern in _PATTERNS for match in pattern.finditer(markdown) for index in _kept(match)}
    kept.update(_backslashes(markdown), _leading_signs(markdown), _surplus_bars(markdown))
    pieces, start = [], 0
    for index in sorted(kept):
        pieces += [markdown[start:index], f"\ue001{ord(markdown[index])}\ue003"]
        start = index + 1
    return _with_own_numbers("".join(pieces) + markdown[start:])


def _kept(match: re.Match[str]) -> range:
    return range(*match.span("kept"))  # empty if the match only steps over what is markup


def _backslashes(markdown: str) -> Iterator[int]:
    for path in _FOLDERS.finditer(markdown):
        yield from (index for index in range(*path.span()) if markdown[index] in "\\_*")


def _leading_signs(markdown: str) -> Iterator[int]:
    for equation in _CONTINUED.finditer(markdown):
        yield from (sign.start(1) for sign in _SIGN.finditer(markdown, *equation.span("rest")))


def _surplus_bars(markdown: str) -> Iterator[int]:
    """Markdown drops the cells that a row has beyond those of the header. They stay in its last cell instead."""

    def inner_bars(row: str) -> list[int]:
        return [match.start() for match in _INNER_BAR.finditer(row) if match["bar"]]

    for table in _TABLE.finditer(markdown):
        allowed, start = len(inner_bars(table["rule"])), table.start("rows")
        for row in table["rows"].split("\n"):
            yield from (start + index for index in inner_bars(row)[allowed:])
            start += len(row) + 1


def _with_own_numbers(markdown: str) -> str:
    """Start a new list wherever a list skips a number, as Markdown would renumber notes 1, 3 and 7 as 1, 2 and 3.

    A list whose items are all numbered 1 is still counted.
    """
    last: dict[str, int] = {}  # by indentation

    def item(match: re.Match[str]) -> str:
        if match["fence"]:
            return match[0]
        indent, number = match["indent"], int(match["number"])
        skips = number not in (1, last.get(indent, number - 1) + 1)
        last[indent] = number
        return f"{indent}<!-- -->\n{match[0]}" if skips else match[0]

    return _FENCE_OR_ITEM.sub(item, markdown)
