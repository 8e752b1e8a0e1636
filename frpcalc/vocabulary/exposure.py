"""Exposure as one of three words, or as the classes of EN 206."""

import re

from frpcalc.errors import Unreadable, quote
from frpcalc.vocabulary.field import Field

EXPOSURES = ("interior", "exterior", "aggressive")
MOISTURES = ("dry", "moist", "saturated")
# Chlorides, de-icing agents and chemical attack are aggressive. The moisture of XC, XD and XS is that of fib
# Bulletin 40, which does not list the others: theirs follows the description of the class.
_GROUPS = {
    ("interior", "dry"): "X0 XC1",
    ("exterior", "moist"): "XC3 XF1",
    ("exterior", "saturated"): "XC2 XC4 XF3",
    ("aggressive", "moist"): "XD1 XD3 XS1 XS3 XF2",
    ("aggressive", "saturated"): "XD2 XS2 XF4 XA1 XA2 XA3",
}
_CLASSES = {name: group for group, names in _GROUPS.items() for name in names.split()}
_WORD = Field("exposure", "", "materials", "choice", choices=EXPOSURES)
SCHEMA = {"type": ["string", "array"], "pattern": "^[Xx][0A-Za-z]"}


class Classed(str):
    """The word for the worst of some `classes`. `moisture` is the wettest that they imply."""

    classes: tuple[str, ...]
    moisture: str


def read_exposure(raw: object) -> str:
    text = " ".join(map(str, raw)) if isinstance(raw, list | tuple) else str(raw)
    # The Cyrillic letters that look like X, C and A are what a Russian keyboard gives.
    text = text[:200].upper().translate(str.maketrans("ХСА", "XCA"))
    names = re.findall(r"[^\s,;+/&\[\]]+", re.sub(r"\b(X[A-Z]) (?=\d)", r"\1", text).replace(" AND ", " "))
    if not any(name.startswith("X") for name in names):
        try:
            return str(_WORD.read(raw))
        except Unreadable as error:
            raise Unreadable(error.cause, f"{error.remedy}, or classes such as XC4, XD3") from None
    for name in names:
        if name not in _CLASSES:
            remedy = "use X0, XC1 to XC4, XD1 to XD3, XS1 to XS3, XF1 to XF4 or XA1 to XA3"
            raise Unreadable(f"{quote(name)} is not an exposure class", remedy)
    worst = Classed(max((_CLASSES[name][0] for name in names), key=EXPOSURES.index))
    worst.classes = tuple(dict.fromkeys(names))
    worst.moisture = max((_CLASSES[name][1] for name in names), key=MOISTURES.index)
    return worst


def describe_exposure(exposure: str, _: str) -> str:
    return f"{', '.join(exposure.classes)}, taken as {exposure}" if isinstance(exposure, Classed) else exposure
