"""What to tell someone who typed a name that is no input.

Symbols that differ by one letter are different quantities, so nearness of spelling counts only inside words.
"""

import re
import unicodedata
from collections.abc import Collection

from frpcalc.errors import Fault
from frpcalc.vocabulary import FIELDS

# The symbols of ACI, CSA, the Eurocodes, AS and SP for an input.
_SYMBOLS = {
    "M_u": "M_Ed M_Sd M_f M* M_ult M_uls M_u+",
    "V_u": "V_Ed V_Sd V_f V* V_ult V_uls Q_Ed",
    "P_u": "N_Ed N_Sd N_u N_f P_f N* P_ult",
    "M_service": "M_Ek M_s M_a M_ser M_serv M_sls M_char",
    "M_sustained": "M_Eqp M_qp M_sus M_sust",
    "M_dead": "M_DL M_Gk",
    "M_live": "M_LL M_Qk",
    "span": "L L_eff",
    "b": "b_w width",
    "h": "height",
    "b_flange": "b_f b_eff",
    "h_flange": "h_f",
    "cover": "c_nom c_c",
    "f_c": "f_ck f'c f_c' f_ck,cyl",
    "E_c": "E_cm",
    "E_f": "E_frp",
    "f_fu_star": "f_fu* f*_fu",
    "eps_fu_star": "eps_fu* e_fu* ε_fu* ε*_fu",
    "f_fv_star": "f_fv*",
    "f_fb_star": "f_fb*",
    "f_y": "f_yk",
    "f_yt": "f_ywk",
}
# Symbols that look like an input and mean something else. No remedy ends in an input's name.
_FALSE_FRIENDS = {
    "f_cu f_ck,cube f_cube R_ck": "a cube strength is no input: give the cylinder strength, or the concrete's class",
    "f_cd f_fd f_yd f_fu R_b R_f": "a design strength is worked out: give the strength before any reduction",
    "M_Rd M_r M_n V_Rd V_r V_n V_c": "a resistance is worked out, and is no input: remove it",
    "D depth": "say which size it is, by a name that frpcalc describe lists",
}
_PRIME = "a prime makes it another quantity: look for that in the list that frpcalc describe gives"
_HOGGING = re.compile(r"^ ?-|-[ )\]]*$|[(\[] ?-|(?:(?<![a-z])|(?<=mu)|(?<=m))(?:hog|neg|minus)", re.I)
_MOMENT = re.compile(r"[- ]*m(?:[ _]?(?:u|ed|f|service|sustained|dead|live))?(?:hog|neg|(?![a-z]))", re.I)
_SIGNS = str.maketrans(dict.fromkeys("−–—‐‑", "-") | dict.fromkeys("′’‘´", "'") | {"∗": "*"})


def plain(name: str) -> str:
    """With one kind of minus and of prime, and with raised and lowered signs on the line."""
    return unicodedata.normalize("NFKC", name[:100].translate(_SIGNS)).translate(_SIGNS).strip()


def _fold(name: str) -> str:
    """Without case and separators, and with every mark that may carry a meaning."""
    return re.sub(r"[\s_.,]|(?<=\w)-(?=\w)", "", plain(name)).casefold()


_MEANT = {_fold(symbol): name for name, symbols in _SYMBOLS.items() for symbol in symbols.split()}
_UNLIKE = {_fold(symbol): remedy for symbols, remedy in _FALSE_FRIENDS.items() for symbol in symbols.split()}


def says_hogging(text: str) -> bool:
    return bool(_HOGGING.search(plain(text)))


def is_hogging_moment(name: str) -> bool:
    return bool(_MOMENT.match(plain(name))) and says_hogging(name)


def meant(name: str, names: Collection[str]) -> str | None:
    """The one of `names` that `name` is a code's symbol for, or a slip for."""
    folded = _fold(name)
    if same := [other for other in names if _fold(other) == folded]:
        return None if name == "D" else min(same, key=lambda other: other.replace("_", "") != name.replace("_", ""))
    if folded in _MEANT or folded in _UNLIKE:
        return _MEANT[folded] if _MEANT.get(folded) in names else None
    slips = [other for other in names if _is_slip(name, folded, other)]
    return slips[0] if len(slips) == 1 else None


def unknown_input(name: str, names: Collection[str]) -> Fault:
    """Return the fault of a name that is not among `names`."""
    found = meant(name, names)
    return Fault(name[:60], "there is no input of this name", _remedy(name, found), meant=found)


def advise(name: str, names: Collection[str] = FIELDS) -> str:
    """Return a remedy for a name that is not among `names`."""
    return _remedy(name, meant(name, names))


def _remedy(name: str, found: str | None) -> str:
    if found:
        if _MEANT.get(_fold(name)) != found:
            return f"the nearest name is {found}"
        return f"{'if it is a cylinder strength, ' if found == 'f_c' else ''}the name for it is {found}"
    if is_hogging_moment(name):
        return f"if it is a hogging moment, {FIELDS['M_u'].if_negative} (the name takes no sign)"
    if "'" in plain(name):
        return _PRIME
    return _UNLIKE.get(_fold(name), "look for its name in the list that frpcalc describe gives, or remove it")


def _is_slip(name: str, folded: str, other: str) -> bool:
    """Whether the two differ only by a slip in one word of `other`: a letter, or two in a long word."""
    parts = other.casefold().split("_")
    if abs(len(folded) - len("".join(parts))) > 2 or len(re.findall(r"[^\W_]+", name)) > len(parts):
        return False
    for number, word in enumerate(parts):
        before, after = "".join(parts[:number]), "".join(parts[number + 1 :])
        typed = folded[len(before) : len(folded) - len(after)]
        alike = len(word) > 3 and folded == before + typed + after and typed.isalpha() and typed[0] == word[0]
        if alike and _within(typed, word, 1 + (len(word) > 7)):
            return True
    return False


def _within(one: str, other: str, edits: int) -> bool:
    """An edit adds, drops or changes a letter, or swaps two."""
    while one and one[:1] == other[:1]:
        one, other = one[1:], other[1:]
    if one == other or not edits:
        return one == other
    rests = [(one[1:], other), (one, other[1:]), (one[1:], other[1:])]
    rests += [(one[2:], other[2:])] if one[:2] == other[1::-1] else []
    return any(_within(*rest, edits - 1) for rest in rests)
