"""Numbers as people write them, with a decimal point or a decimal comma."""

import re
from typing import Literal

from frpcalc.errors import Unreadable, quote

MAX_VALUE_LENGTH = 200
DecimalMark = Literal[".", ","]

# Unicode's own NFKC would read 10² as 102, and 1½ as 11/2.
_PLAIN = str.maketrans(
    dict.fromkeys("−–‐‑", "-")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("·⋅∙•", "*")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"}
    | {"⁄": "/", "º": "°", "˚": "°"}
    | {chr(code + 0xFEE0): chr(code) for code in range(0x21, 0x7F)}  # full-width forms
)
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_SUPERSCRIPT = re.compile("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_NUMERAL = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:[.,]?\d|[ ']\d{3}(?!\d))*(?:\.(?![\d.]))?)"
    r"(?:(?:[eE]| ?[x×*] ?10(?:\^|\*\*))(?P<power>[-+]?\d{1,3})(?!\d))?",
    re.ASCII,
)
_FORMS = {
    point: re.compile(rf"(?:\d*|[1-9]\d{{0,2}}(?P<group>[{group} '])\d{{3}}(?:(?P=group)\d{{3}})*)(?:[{point}]\d*)?")
    for point, group in (".,", ",.")
}


def tidy(text: str) -> str:
    """`text` with plain signs, quotes and single spaces, and superscripts written with `^`."""
    if len(text) > MAX_VALUE_LENGTH:
        raise Unreadable(f"{quote(text)} is longer than {MAX_VALUE_LENGTH} characters", "give one value")
    if not text.isascii():
        text = _SUPERSCRIPT.sub(lambda m: "^" + m[0].translate(_RAISED), text.translate(_PLAIN))
    return " ".join(text.replace("''", '"').split())


def readings(digits: str) -> dict[str, str]:
    """The plain spelling of `digits` under each decimal mark that makes sense of it."""
    return {
        point: re.sub(rf"[^\d{point}]", "", digits).replace(",", ".")
        for point, form in _FORMS.items()
        if form.fullmatch(digits)
    }


def _plain_digits(digits: str) -> str:
    """Spell `digits` with a decimal point and no grouping. 1.250 is a decimal, and 1,250 is refused."""
    found = readings(digits)
    if not found:
        raise Unreadable(f"{quote(digits)} is not a number", "write it like 1250 or 12.5")
    if len(set(found.values())) > 1 and "," in digits:
        raise ambiguous(digits)
    return found["." if "." in found else ","]


def ambiguous(digits: str) -> Unreadable:
    """The refusal of a number such as 1,250, whose mark may be a decimal or a thousands separator."""
    whole, part = digits[:-4], digits[-3:]
    small = f"{whole}.{part[:2] if part.endswith('0') else part + '0'}"
    return Unreadable(
        f"{quote(digits)} is ambiguous: the {'comma' if ',' in digits else 'point'} may mark decimals or thousands",
        f"write {whole}{part} or {small}",
    )


def leading_digits(text: str) -> str:
    """The digits and separators of the number that tidy `text` opens with, if it opens with one."""
    match = _NUMERAL.match(text)
    return match["digits"] if match else ""


def split_number(text: str) -> tuple[float, str] | None:
    """The number that tidy `text` opens with, and the rest. None if it opens with none."""
    match = _NUMERAL.match(text)
    if not match:
        return None
    number = float(f"{match['sign']}{_plain_digits(match['digits'])}e{match['power'] or 0}")
    return number, text[match.end() :].strip()
