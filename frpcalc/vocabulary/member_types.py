"""The types of member. The member layer knows a type only by what is declared here."""

from dataclasses import dataclass


@dataclass(frozen=True)
class MemberType:
    """A value of the input `member_type`.

    strip: It is checked as a strip of the width `b`, so that its actions may be given per unit width.
    upright: Its bars stand upright, so that none of them is a top bar.
    axial: The axial force in its rows is a design action, and not a secondary force.
    caged: It has one section with bars all round, and no spans or faces. Each check takes all of its forces.
    like: It also takes the checks that are declared for this other type, and the codes' rules treat it as one.
    variant: A template called `<check>.<variant>.ipynb` replaces `<check>.ipynb` for it.
    """

    name: str
    strip: bool = False
    upright: bool = False
    axial: bool = False
    caged: bool = False
    like: str = ""
    variant: str = ""


BEAM = MemberType("beam")
SLAB = MemberType("slab", strip=True)
WALL = MemberType("wall", strip=True, upright=True, axial=True)
COLUMN = MemberType("column", axial=True, caged=True, variant="column")

MEMBER_TYPES = {kind.name: kind for kind in (BEAM, SLAB, WALL, COLUMN)}
