"""Keeps the signs of an engineer's plain text that Markdown would take for markup, such as those of `3*20*2 mm`.

Each such sign is replaced by a mark while pandoc parses the text, and `prose.lua` puts it back. So the sign is the
same wherever it turns out to stand: in a sentence, in code, in HTML or in an address.
"""

import re
from collections.abc import Iterator, Set

_CHINESE = "\u2e80-\u9fff"
# The last and the first character of an operand. \ue002 and \ue003 enclose the mark of a formula.
_AFTER_OPERAND = r"""(?: (?<=[^\W_]) | (?<=[)\]}%°′″\ue003]) | (?<=\w['"’]) | (?<=[\w)\]*\ue003]\|) | (?<=\w\\\|) )"""
_BEFORE_OPERAND = r"(?= [^\W_] | [(\[{√∑∏∫∂∆±∓\ue002] | [-−.][0-9] | \#\w | \\?\|[^\s|*_][^|\n]*\| )"
_ADDRESS = r"\s* (?: [<\#] | [A-Za-z]{2,}: | \S*?\.[A-Za-z]{2} | \S+/ | [^)\n]*\.(?:png|jpe?g|gif|svg|webp|bmp) )"
_BARE_ATTRIBUTES = "open|border|nowrap|hidden|controls|autoplay|async|defer|scoped|checked|reversed|noshade"

# 3*20*2, (a + b)*2, 2*|M|*3, 2**3 and f'_c. Markdown itself keeps the underscore of f_c. Chinese has no spaces, so
# its bold type must stand between letters.
_BETWEEN_OPERANDS = re.compile(
    rf"""{_AFTER_OPERAND} (?! (?<=[^\W_])_+[^\W_] | (?<=[{_CHINESE}])\*\* | \*\*[{_CHINESE}] )
         (?P<kept>[*_]++) {_BEFORE_OPERAND}""",
    re.VERBOSE,
)
# A run of asterisks, or what no emphasis reaches across. Escapes and code are stepped over.
_RUN_OR_BREAK = re.compile(
    r"\\.|(?P<ticks>`++)[^\n]*?(?P=ticks)|(?P<run>\*+)|(?P<break>\f|\n(?=[ >]*(?:\n|(?:[-+*]|#+|[0-9]+[.)]) )))"
)
# These three are searched for in the text that ends at an asterisk. A starred symbol is the letter of an action or a
# resistance, a Greek letter, or a letter with a subscript. The N of "20 N" is a unit.
_STARRED_SYMBOL = re.compile(
    r"(?<!\w)(?:[0-9]*[α-ωΔ]?(?:[FMPQRSTV]|(?<![0-9] )N|[MNV][cnuxyz]|[A-Za-z]['′]?_[\w,]+)|[α-ω](?:_[\w,]+)?)\Z"
)
_NUMBER_BEFORE = re.compile(r"[0-9] *\Z")
_FACTOR_BEFORE = re.compile(r"(?:[0-9)\]|%\ue003]|(?<![\w'’])(?![aAI] )[^\W_]|_\w+) +\Z")
# These three are matched with the text that follows an asterisk.
_NUMBER_AFTER = re.compile(r" *[-−±(]?\.?[0-9]")
_FACTOR_AFTER = re.compile(rf"(?![^\W\d_]{{3}}) {_BEFORE_OPERAND}", re.VERBOSE)
_RELATION_AFTER = re.compile(r" *(?:[=≤≥≈≠]|[<>][= 0-9])")
_ENDS_IN_WORD = re.compile(r"[^=]*\b[^\W\d_]?[a-zß-ÿа-я]{3,}[.,:;!?)]?")
_LONGEST_SYMBOL = 30  # characters

# In each pattern, the signs to keep are those of the group `kept`.
_PATTERNS = [
    re.compile(pattern, re.VERBOSE | re.MULTILINE | re.IGNORECASE)
    for pattern in (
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
    cells = _with_cells_apart(markdown, kept)
    kept.update(index for match in _BETWEEN_OPERANDS.finditer(cells) for index in _kept(match))
    kept.update(_lone_asterisks(cells, frozenset(kept)))
    pieces, start = [], 0
    for index in sorted(kept):
        pieces += [markdown[start:index], f"\ue001{ord(markdown[index])}\ue003"]
        start = index + 1
    return _with_own_numbers("".join(pieces) + markdown[start:])


def _kept(match: re.Match[str]) -> range:
    return range(*match.span("kept"))  # empty if the match only steps over what is markup


def _with_cells_apart(markdown: str, kept: Set[int]) -> str:
    """Put a form feed in the place of each bar between the cells of a table, which is not the bar of |M|."""
    characters = list(markdown)
    for table in _TABLE.finditer(markdown.replace(">", " ")):  # A table may stand in a quotation.
        header = markdown.rfind("\n", 0, max(table.start() - 1, 0)) + 1
        for index in range(header, table.end()):
            if markdown[index] == "|" and markdown[index - 1 : index] != "\\" and index not in kept:
                characters[index] = "\f"
    return "".join(characters)


def _lone_asterisks(text: str, kept: Set[int]) -> Iterator[int]:
    """Find the asterisks of `25 *0.2` and `M*`, which Markdown would pair with each other or with real emphasis."""
    opener: int | None = None
    closers: list[int] = []
    for match in _RUN_OR_BREAK.finditer(text):
        start, end = match.span()
        if not match["break"] and (len(match["run"] or "") % 2 == 0 or start in kept):
            continue  # Bold type is never in doubt.
        before, after = text[start - 1 : start] or " ", text[end : end + 1] or " "
        opens = not after.isspace() and (before.isspace() or before in "([{" or after.isalnum() > before.isalnum())
        if opens and opener is not None and not closers and _between_numbers(text, start):
            yield start  # This is a product within emphasis.
        elif match["break"] or opens:
            yield from _not_emphasis(text, opener, closers)
            opener, closers = None if match["break"] else end - 1, []
        elif not before.isspace():
            closers.append(start)
    yield from _not_emphasis(text, opener, closers)


def _not_emphasis(text: str, opener: int | None, closers: list[int]) -> list[int]:
    """Of an asterisk that could open emphasis and those that could close it, return the ones that are text."""
    single = [index for index in closers if text[index + 1 : index + 2] != "*"]
    signs = [index for index in single if _follows(_STARRED_SYMBOL, text, index) or _between_numbers(text, index)]
    return signs if opener is None or not closers else _not_a_pair(text, opener, closers, signs)


def _not_a_pair(text: str, opener: int, closers: list[int], signs: list[int]) -> list[int]:
    """Decide whether `opener` starts emphasis, and return the asterisks that are text. `signs` look like text."""
    first = closers[0]
    enclosed = text[opener + 1 : first]
    # "In 2020 *3 bars* failed" is emphasis.
    if _between_numbers(text, opener) and not _ENDS_IN_WORD.fullmatch(enclosed):
        return [opener, *signs]
    multiplies = _follows(_FACTOR_BEFORE, text, opener) and _FACTOR_AFTER.match(text, opener + 1)
    defined = _RELATION_AFTER.match(text, first + 1)
    several_words = len(enclosed.split()) > 1  # *M* is a symbol in italics.
    if several_words and multiplies and defined:
        return [opener, first, *signs]
    if several_words and first in signs:
        if len(signs) < len(closers):  # A later asterisk closes the emphasis.
            return signs
        if multiplies or defined or _NUMBER_AFTER.match(text, opener + 1):
            return [opener, *signs]
    return [index for index in signs if index != first]


def _follows(pattern: re.Pattern[str], text: str, index: int) -> bool:
    return bool(pattern.search(text, max(index - _LONGEST_SYMBOL, 0), index))


def _between_numbers(text: str, index: int) -> bool:
    return _follows(_NUMBER_BEFORE, text, index) and bool(_NUMBER_AFTER.match(text, index + 1))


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
