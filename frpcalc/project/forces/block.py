"""What every program's reader gives: one table's rows, in frpcalc's units and signs."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from frpcalc.project.forces.grid import Categorical, Grid
from frpcalc.project.forces.table import Frame
from frpcalc.typed import Floats


class Case(NamedTuple):
    """One step of a combination. Patterns match `name` and `aliases`, and so take all its steps."""

    name: str
    step: str = ""
    kind: Literal["combination", "load case", "modal", "spectrum"] = "combination"
    together: bool = True
    aliases: tuple[str, ...] = ()

    @property
    def label(self) -> str:
        return f"{self.name} ({self.step})" if self.step else self.name


@dataclass
class Block:
    """`columns` says where in `grid` each force is."""

    grid: Grid
    columns: Mapping[str, int]
    frames: Categorical[Frame]
    cases: Categorical[Case]
    x: "Floats | None" = None
    fraction: "Floats | None" = None

    def force(self, name: str) -> Floats:
        return self.grid.numbers[self.columns[name]] if name in self.columns else np.zeros(len(self.grid.rows))


def stations(grid: Grid, column: int) -> Floats:
    """A column of lengths from the frame's start, without the noise of rounding."""
    x = grid.numbers[column].round(3)
    if (x < 0).any():
        cause = "the position is negative"
        raise grid.head.error(grid.rows[(x < 0).argmax()], column, cause, "measure it from the frame's start")
    return x
