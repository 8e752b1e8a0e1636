"""Reads the clause in a row of a register, which a spreadsheet may have taken for a date, a time or a number."""

import re
from functools import cache

from frpcalc.errors import Unreadable, quote

_DAY, _MONTH = r"(0?[1-9]|[12]\d|3[01])", r"(0?[1-9]|1[0-2])"
# What a spreadsheet makes of a clause such as 7.2, 22.5.1 or (7-2). No code numbers its clauses in these ways.
_MANGLED = {
    "a date": (
        r"\d{4}-\d\d-\d\d.*",
        r"(\d+\.)*0\d(\..*)?",  # 22.05.01
        r"\d\d?\. ?\d\d?\. ?\d{4}\.?( .*:.*)?|\d{4}\. ?\d\d?\. ?\d\d?\.?",
        rf"{_DAY}\.1[0-2]\.[2-9]\d",  # 22.10, with the year added
        rf"\d+/\d+/\d+( .*:.*)?|\d+-\d+-\d+|{_DAY}/{_MONTH}|{_MONTH}/{_DAY}",
        r"\d\d?[-. ]+[^\W\d]{3}\.?|[^\W\d]{3}-\d\d",
        r"(\d+ ?[年년] ?)?\d+ ?[月월] ?(\d+ ?[日일])?",
        r"[3-5]\d{4}",  # the count of days by which a spreadsheet stores a date
    ),
    "a time": (r"(\d+ days?, )?\d+:\d\d(:\d\d([.,]\d+)?)?( ?[AP]M)?",),
    "a number": (r"-\d+([.,]\d+)?|\d{5,}|\d+[.,]\d{6,}|[\d.,]+(E[-+]\d+| ?%)",),
    "a formula or an error": (r"=.*|#(#+|[^\W\d].*)|(Err|Fehler):\d+|TRUE|FALSE",),
}
_WITH_A_WORD = re.compile(r"(\d\d?[-./ ]+)?(?P<word>[^\W\d]+)\.?([-./ ]+\d{1,4}){0,2}")
_LANGUAGES = ("en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "pl", "cs", "lt", "ru", "uk", "tr", "el")


def read_clause(typed: str, ours: str) -> str:
    """Return the clause that an engineer typed in place of `ours`. One that opens with § is taken as it stands.

    Raises `Unreadable` if a spreadsheet has changed it.
    """
    clause = re.sub(r"^(\d+),(\d+)$", r"\1.\2", typed)
    if kind := _mangled_into(typed):
        raise Unreadable(f"the spreadsheet has made {kind} of it, {quote(typed)}", "type it after a §")
    if re.fullmatch(r"\d+\.\d+", clause) and re.fullmatch(rf"§? ?{re.escape(clause)}0+", ours):
        cause = f"{quote(typed)} is what a spreadsheet makes of {ours.removeprefix('§')}"
        raise Unreadable(cause, "type it after a §")
    return re.sub(r"^§ ?", "", clause)


def _mangled_into(typed: str) -> str | None:
    for kind, patterns in _MANGLED.items():
        if any(re.fullmatch(pattern, typed, re.IGNORECASE) for pattern in patterns):
            return kind
    worded = _WITH_A_WORD.fullmatch(typed)
    return "a date" if worded and worded["word"].lower() in _month_names() else None


@cache
def _month_names() -> set[str]:
    from babel.dates import get_month_names

    return {
        name.lower().rstrip(".")
        for language in _LANGUAGES
        for width in ("abbreviated", "wide")
        for context in ("format", "stand-alone")
        for name in get_month_names(width, context, language).values()
    }
