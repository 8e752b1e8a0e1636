"""Writes the files that each program would export, for the two frames of `beam` under any forces."""

from tests.forces import beam
from tests.forces.beam import as_csv, as_xlsx

_WORKBOOKS = {
    "etabs": beam.etabs,
    "etabs_old": beam.etabs_old,
    "sap2000": beam.sap2000,
    "staad": beam.staad,
    "midas": beam.midas,
}
PROGRAMS = (*_WORKBOOKS, "robot", "rfem")


def bending_alone(span, case, fraction):
    """Half of the beam's moment and shear, with no other force."""
    moment, shear, *_ = beam.forces(span, case, fraction)
    return moment / 2, shear / 2, 0.0, 0.0, 0.0, 0.0


def column(span, case, fraction):
    """A column whose moment falls from 100 to -80 kN*m over its 6 m, so with a shear of 30 kN. ULS1 governs."""
    share = 1.0 if case == "ULS1" else 0.5
    return share * (100 - 180 * fraction), share * -30, share * 800, 0.0, 0.0, 0.0


def export(folder, program, forces=beam.forces):
    """Write a program's files in its own format and encoding. Returns their path, with `*` if there are several."""
    if program == "rfem":
        name = "CO{}_static_analysis_members_internal_forces.csv"
        for number, case in enumerate(beam.LOADS, 1):
            (folder / name.format(number)).write_bytes(as_csv(beam.rfem(case, forces), ";", encoding="utf-8-sig"))
        return folder / name.format("*")
    if program == "robot":
        path, data = folder / "robot.csv", as_csv(beam.robot(forces=forces), encoding="utf-16")
    else:
        path, data = folder / f"{program}.xlsx", as_xlsx(_WORKBOOKS[program](forces=forces))
    path.write_bytes(data)
    return path
