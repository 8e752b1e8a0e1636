"""The program's own remarks on inputs, for a reader who never sees the project file."""

import re

from frpcalc.errors import Fault
from frpcalc.notation import converted_text
from frpcalc.vocabulary import FIELDS

_NAME = re.compile(r"(?<![\w'])[A-Za-z]+(?:_\w+)+(?![\w'])")


class Notice(str):
    """A warning. It is its own text in the results and the terminal, where it names inputs as they are typed.

    `printed` has its words in the package. `field` names the input that it doubts, and `factor` the override that it
    is about, if any.
    """

    printed: str
    field: str
    factor: str

    def __new__(cls, text: str, printed: str = "", field: str = "", factor: str = "") -> "Notice":
        notice = super().__new__(cls, text)
        notice.printed, notice.field, notice.factor = printed or text, field, factor
        return notice


def doubt_notice(doubt: Fault, system: str) -> Notice:
    """Return the warning about an unlikely value, in a system of units."""
    return Notice(converted_text(str(doubt), system), converted_text(doubt_in_words(doubt), system), doubt.field)


def in_words(text: str) -> str:
    """With what each input is in the place of its name. A name that is a word too is left."""

    def words(match: re.Match[str]) -> str:
        if not (field := FIELDS.get(match[0])):
            return match[0]
        return f"{'the' if match.start() else 'The'} {field.description[0].lower()}{field.description[1:]}"

    return _NAME.sub(words, text)


def doubt_in_words(doubt: Fault) -> str:
    """Without its remedy."""
    subject = FIELDS[doubt.field].description if doubt.field in FIELDS else doubt.field
    cause = re.sub(r"^'([^']*)'", r"\1", doubt.cause)
    return in_words(": ".join(filter(None, [subject, cause]))) + "."
