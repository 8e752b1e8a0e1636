"""What every program's reader gives: one table's rows, in frpcalc's units and signs."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from frpcalc.errors import Unreadable
from frpcalc.project.forces.grid import Categorical, Grid
from frpcalc.project.forces.table import Frame
from frpcalc.typed import Floats, Integers

# An unmarked case is one whose table and name do not say whether it is a load case or a combination.
Kind = Literal["combination", "load case", "unmarked", "modal", "spectrum"]
UNSORTED = "export the table again, and do not sort its rows"


class Case(NamedTuple):
    """One step of a combination. Patterns match `name` and `aliases`, and so take all its steps.

    `staged` is the load of a case that is one construction stage. A `quadratic` combination includes a response
    spectrum with one sign.
    """

    name: str
    step: str = ""
    kind: Kind = "combination"
    together: bool = True
    aliases: tuple[str, ...] = ()
    staged: str = ""
    quadratic: bool = False

    @property
    def label(self) -> str:
        return f"{self.name} ({self.step})" if self.step else self.name


@dataclass
class Block:
    """`columns` says where in `grid` each force is. `refused` has the frames that cannot be read for certain."""

    grid: Grid
    columns: Mapping[str, int]
    frames: Categorical[Frame]
    cases: Categorical[Case]
    x: "Floats | None" = None
    fraction: "Floats | None" = None
    refused: dict[Frame, Unreadable] = field(default_factory=dict)

    def series(self) -> Integers:
        """Return a number for each row, which is the same for the rows of one frame in one case."""
        return self.frames.codes * len(self.cases.values) + self.cases.codes

    def force(self, name: str) -> Floats:
        return self.grid.numbers[self.columns[name]] if name in self.columns else np.zeros(len(self.grid.rows))


def stations(grid: Grid, column: int) -> Floats:
    """A column of lengths from the frame's start, without the noise of rounding."""
    x = grid.numbers[column].round(3)
    if (x < 0).any():
        cause = "the position is negative"
        raise grid.head.error(grid.rows[(x < 0).argmax()], column, cause, "measure it from the frame's start")
    return x
