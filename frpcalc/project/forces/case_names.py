"""Tells a load case from a combination by its name, for the tables that do not say which it is."""

import re

from frpcalc.project.forces.block import Kind

_COMBINATION = re.compile(
    r"\+|\d[.,]\d+ ?[*x×]? ?[^\W\d]|lcb|comb|envelope|strength|service|(?<!un)factored|ultimate|сочет|рс[ун]"
    r"|(?<![a-z])(?:cb[a-z]?|co|cmb|[usa]ls|[es]l[use]|gz[tg]|sg[nu]|lrfd|asd|env|str|ult|ser)(?![a-z])",
    re.I,
)
_LOAD_CASE = re.compile(
    r"\((?:st|mv|sm|cs|th|es)\)|dead|live|self|wind|snow|seismic|quake|imposed|temperature|load case|summation"
    r"|^(?:\d+:? )?(?:s?i?dl?|ll?|lr|rll?|sw|w[lxy]?|e[lqxy]?|eq[xy]|sl?|[gq]k?)[-_ ]?\d*$",
    re.I,
)


def kind_of(name: str, otherwise: Kind = "unmarked") -> Kind:
    """Return the kind that a name such as `1.2D+1.6L`, `ULS3` or `DL` shows, or `otherwise` if it shows none."""
    if name.upper().endswith("(ST)"):  # midas's own mark outranks the words
        return "load case"
    if _COMBINATION.search(name):
        return "combination"
    return "load case" if _LOAD_CASE.search(name) else otherwise
