"""What the member layer tells a sheet besides its inputs. It is the parameter `_member`, and `sheet.context`.

It travels through papermill, so it holds only what JSON can. Lengths are in mm, forces in N and moments in N·mm.
Positions `x` are from the member's left end, unless they are said to be within a span.
"""

from collections.abc import Mapping
from typing import Literal, NotRequired, TypedDict

from frpcalc.sheet.blocks import Line
from frpcalc.sheet.record import Amount, Confirmation, InstalledItem

Face = Literal["top", "bottom"]
Boundary = Literal["face", "tip", "span", "root"]


class DrawnBars(TypedDict):
    """A layer of bars that a section shows and does not count. `depth` is from the compression face."""

    depth: float
    label: str
    diameter: float
    count: int | None
    spacing: float | None


class LoadLevel(TypedDict):
    """A span under one level of unfactored load. The section over a support has only `M` and `sag`."""

    M: float  # the maximum moment
    sag: float  # EI times the deflection
    w: NotRequired[float]  # the uniform load
    left: NotRequired[float]  # the end moments
    right: NotRequired[float]
    turn: NotRequired[float | None]  # EI times the rotation at an overhang's support


class SupportStiffness(TypedDict):
    """The values that the deflection template calculated for the section over a support."""

    location: str
    values: dict[str, Amount]


class Continuity(TypedDict):
    """The deflected shape of one span of a continuous member. `levels` are `service`, `sustained` and `dead`."""

    levels: dict[str, LoadLevel]
    ends: list[SupportStiffness]
    x: NotRequired[float]  # where the deflection is maximum, within the span
    uniform: NotRequired[bool]  # whether the span has no part-span or point load


class GoverningCase(TypedDict):
    """A load case and a station that gave a check its moment, or its shear too. `x` is within the span."""

    location: str
    shear: bool
    combination: int
    pattern: list[int]
    span: int
    x: float
    after: bool  # False just before a point load


class TopBars(TypedDict):
    """The effective depth, the diameter and the development length of the top bars over a support, where known."""

    d: float | None
    d_b: float | None
    l_d: float | None


class Stretch(TypedDict):
    """The design envelope along one length of bonded FRP. Each pair is for its left and its right end."""

    x: list[float]
    M: list[float]  # positive where the face with the FRP is in tension
    V: list[float] | None
    limits: list[float]  # how far the FRP can reach
    edges: list[float]  # how far it is responsible for the moment
    beyond: list[Boundary]  # what lies there
    coarse: bool  # whether the stations are the user's
    sags: bool  # whether it is on the bottom face
    faces_known: bool  # whether the widths of the supports are given
    mixed: NotRequired[bool]  # whether the FRP differs on the two sides of a support


class ResistanceLevel(TypedDict):
    """The resistance of one face over a part of the member."""

    sign: int  # 1 for the bottom face, and -1 for the top
    existing: float
    over: list[float]  # the start and the end of the part
    frp: NotRequired[list[float]]  # its start, its end, its development length and the strengthened resistance
    roots: NotRequired[list[bool]]  # whether each end of the FRP is at a fixed end of the member


class MomentDiagram(TypedDict):
    """The envelope of a strengthened member's design moments, with its resistances."""

    x: list[float]
    most: list[float]
    least: list[float]
    length: float
    supports: list[float]
    levels: list[ResistanceLevel]


class Elevation(TypedDict):
    """The outline of a member, for the drawing of its schedule."""

    length: float
    joints: list[float]
    supports: list[list[float]]  # the position and the width of each
    flange: float  # its share of the depth


class Context(TypedDict, total=False):
    """Every key is absent from a template that runs alone."""

    # For any sheet
    location: str | None
    face: Face | None  # the face in tension
    case: str | None
    station: str | None
    opposite: list[DrawnBars]  # the bars at the compression face
    pinned_end: bool  # whether the span has one of the member's pinned ends
    cantilever: bool  # whether a lone section is a cantilever's
    free_end: bool  # whether a member with axial force is a cantilever
    warnings: list[str]  # which the sheet prints as its own
    confirmed: dict[str, Confirmation]  # the rows of the office's register, by rule

    # For deflection
    continuity: Continuity
    support_runs: dict[str, Mapping[str, object]]  # the parameters with which the template ran for each support
    support_lines: dict[str, list[Line]]  # the working of those runs, which replaces them for print

    # For the analysis of a continuous member
    depths: dict[str, float]  # the minimum effective depth in each span
    cases: list[GoverningCase]
    top_bars: dict[str, TopBars]

    # For rows of forces
    count: int  # of all rows, printed or not
    source: list[str]  # sentences that say where they came from
    ends_only: bool  # whether the table has forces only at the ends of a frame
    checked: list[str]  # the keys of the secondary forces that some check takes
    envelope: list[list[list[float]]]  # by span and station: x, and the minimum and maximum moment and shear

    # For bonded FRP
    factored: bool  # whether frpcalc has combined the loads
    curtailed: bool  # whether the ends of the FRP are checked on a sheet of their own
    stretch: Stretch
    origin: float  # the start of the span, or the centre of the support, that has the FRP
    wanted: list[float]  # the start and the end that the most demanding section asks for
    diagram: MomentDiagram

    # For the schedule of bonded FRP
    items: list[InstalledItem]
    unfit: bool  # whether any check fails or is incomplete
    elevation: Elevation
    angle: float | None  # of inclined wraps, in degrees
    corner_radius: float
