"""Member forces from an analysis program's table. The readers, and numpy, load when a table is read."""

from frpcalc.project.forces.source import ForceSource, force_source
from frpcalc.project.forces.table import ForceTable, FrameForces
from frpcalc.project.keys import STATES

__all__ = ["STATES", "ForceSource", "ForceTable", "FrameForces", "force_source", "read_forces"]


def read_forces(source: ForceSource) -> ForceTable:
    """The rows of the combinations that `source` chooses. Raises `InputError`."""
    from frpcalc.project.forces.read import read

    return read(source)
