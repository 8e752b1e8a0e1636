"""The negative moments of a column whose bars are spaced evenly all round, and so resist both signs alike."""

from collections.abc import Mapping

from frpcalc.members.inputs import read_each
from frpcalc.members.model import PLAIN_BARS
from frpcalc.members.parameters import MOST_FIGURES, quantity, text_of
from frpcalc.members.sources.base import SIGNED_ACTIONS
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.member_types import MEMBER_TYPES
from frpcalc.vocabulary.topics.actions import MOMENTS
from frpcalc.vocabulary.topics.geometry import member_type

_SIGNED = {name: SIGNED_ACTIONS[name] for name in MOMENTS}


def mirrored(typed: Mapping[str, object]) -> dict[str, object]:
    """Return the moments that replace such a column's negative ones. For any other member there are none.

    The moment at its other end changes sign with the design moment, so that its curvature stays as it is.
    """
    signed = read_each(typed, _SIGNED)[0].values.items()
    moments: dict[str, float] = {name: M for name, M in signed if isinstance(M, float) and M < 0}
    if not moments or typed.keys() & PLAIN_BARS:
        return {}
    inputs = read_each(typed, FIELDS)[0]
    if not MEMBER_TYPES[member_type(inputs.values)].caged:
        return {}
    if "M_u" in moments and inputs.M_u_other:
        moments["M_u_other"] = inputs.M_u_other
    return {name: text_of(quantity(name, -M, MOST_FIGURES)) for name, M in moments.items()}
