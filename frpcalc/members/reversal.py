"""A column's negative moments. It has bars all round, so it needs no top bars to be bent the other way."""

from collections.abc import Mapping
from dataclasses import replace

from frpcalc.members.inputs import read_each
from frpcalc.members.parameters import MOST_FIGURES, quantity, text_of
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.member_types import MEMBER_TYPES
from frpcalc.vocabulary.topics.actions import MOMENTS
from frpcalc.vocabulary.topics.geometry import member_type

_SIGNED = {name: replace(FIELDS[name], signed=True) for name in MOMENTS}


def reversed_moments(typed: Mapping[str, object]) -> dict[str, float]:
    """Return the negative moments of a member that has bars all round. Any other member has none here."""
    moments = read_each(typed, _SIGNED)[0].values.items()
    negative: dict[str, float] = {name: M for name, M in moments if isinstance(M, float) and M < 0}
    return negative if negative and MEMBER_TYPES[member_type(read_each(typed, FIELDS)[0].values)].caged else {}


def mirrored(typed: Mapping[str, object]) -> dict[str, object]:
    """Return the moments that replace a symmetric column's negative ones, since it resists both signs alike.

    The moment at its other end changes sign with the design moment, so that its curvature stays as it is.
    """
    moments = reversed_moments(typed)
    if "M_u" in moments and (other := read_each(typed, FIELDS)[0].M_u_other):
        moments["M_u_other"] = other
    return {name: text_of(quantity(name, -M, MOST_FIGURES)) for name, M in moments.items()}
