"""The editions of documents that a code refers to by their name alone."""

import re

from frpcalc.sheet.provenance import Edition

_EVERYWHERE = {"EN 1992-1-1": "EN 1992-1-1:2004", "SP 20.13330": "SP 20.13330.2016"}
_STANDARD = re.compile(r"(ACI|ASTM|CSA|EN|NBC|SP)\b")
_YEAR = re.compile(r".*(-\d\d|[-:. /](19|20)\d\d)$")


def dated(document: str, edition: Edition) -> str:
    """Return a document's name, or several, with the edition that a code refers to."""
    known = {**_EVERYWHERE, **edition.cites}
    return ", ".join(known.get(name, name) for name in document.split(", "))


def is_standard(document: str) -> bool:
    return bool(_STANDARD.match(document))


def lacks_edition(document: str) -> bool:
    return is_standard(document) and not _YEAR.match(document.removeprefix("EN "))
