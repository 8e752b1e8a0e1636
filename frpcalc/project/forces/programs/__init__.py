"""A reader for each program's layout."""

from collections.abc import Callable
from typing import NamedTuple

from frpcalc.project.forces.block import Block
from frpcalc.project.forces.head import Head
from frpcalc.project.forces.programs import csi, midas, plain, rfem, robot, staad
from frpcalc.project.tables.workbook import Rows


class Program(NamedTuple):
    """`recognises` asks for few headings, so that `read` can say which of the others is missing."""

    name: str
    convention: str
    recognises: Callable[[Head], bool]
    read: Callable[[Head, Rows], Block]
    gives_ends: bool = False


PLAIN = Program("plain table", plain.CONVENTION, plain.recognises, plain.read)
PROGRAMS = (
    Program("SAP2000", csi.CONVENTION, csi.is_sap2000, csi.read),
    Program("ETABS", csi.CONVENTION, csi.is_etabs, csi.read),
    Program("RFEM 6", rfem.CONVENTION, rfem.recognises, rfem.read),
    Program("Robot", robot.CONVENTION, robot.recognises, robot.read),
    Program("STAAD.Pro", staad.CONVENTION, staad.recognises, staad.read, gives_ends=True),
    Program("midas", midas.CONVENTION, midas.recognises, midas.read, gives_ends=True),
    PLAIN,
)


def recognise(head: Head) -> Program | None:
    return next((program for program in PROGRAMS if program.recognises(head)), None)
