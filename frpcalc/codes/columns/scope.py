"""Items that are open where a member's own inputs contradict what its check of axial force relies on."""

from frpcalc.codes.columns.section import Cage
from frpcalc.codes.common.section import spacing_of
from frpcalc.sheet.sheet import Sheet
from frpcalc.units import FORCE, LENGTH
from frpcalc.vocabulary.topics.geometry import member_type

_AS_A_BEAM = 0.1  # of f'c A_g
_WIDEST_GAP = 76.2  # mm between the turns of a spiral: 3 in, which is 75 mm in metric editions


def approximate_cylinder_strength(sheet: Sheet) -> float:
    if sheet.given.f_c:
        return float(sheet.given.f_c)
    concrete = sheet.given.concrete
    return float(concrete.strength * (0.8 if concrete.letter == "B" else 1))


def doubt_member_type(sheet: Sheet, cage: Cage, P: float) -> None:
    """Only a column has the detailing of one. `P` is the greatest compression."""
    if cage.strip or member_type({name: v for name, v in vars(sheet.given).items() if v is not None}) == "column":
        return
    limit = _AS_A_BEAM * approximate_cylinder_strength(sheet) * cage.A_g
    if not cage.layers:
        lead = "The bars are a column's cage, and the member is not stated to be a column."
    elif P > limit * (1 + 1e-9):
        lead = (
            f"The compression is above {sheet.text(limit, FORCE)}, a tenth of f′c Ag, so the member acts as a column."
        )
    else:
        return
    why = f"{lead} A column's least area of bars and its ties are not checked."
    sheet.leave_open("column-detailing", why, "Give member_type: column, with column_bars and ties.")


def doubt_spiral(sheet: Sheet, bent: bool) -> None:
    """An existing column's spiral raises its factors, and no check of detailing judges it."""
    given = sheet.given
    if not given.spiral:
        return
    if given.ties and (gap := spacing_of(given.ties, "s_t") - given.ties.diameter) > _WIDEST_GAP:
        why = f"The factors are those of a spiral column, and its turns have a gap of {sheet.text(gap, LENGTH)}."
        sheet.leave_open("spiral", why, "Leave spiral out.")
    elif bent and not given.diameter:
        why = "A spiral holds its bars in a ring, and the bending strength is for bars along a rectangle's faces."
        sheet.leave_open(
            "spiral", why, "Leave spiral out if the column is tied. If not, check the ring by other means."
        )
