"""The project that `frpcalc init` writes."""

import json
from collections.abc import Mapping
from pathlib import Path

from frpcalc.errors import Fault, InputError, Place, quote

PROJECT_FILE = "project.yaml"
SCHEMA_FILE = "frpcalc.schema.json"

_EXAMPLES = {
    "SI": {
        "units": "SI", "paper": "A4                # or letter", "constants": "", "concrete": "concrete-30",
        "f_c": "30 MPa", "f_fu_star": "700 MPa", "E_f": "50 GPa", "cover": "40 mm", "link": "10 mm", "links": "links",
        "b": "300 mm", "h": "500 mm", "bars": "4x20 mm", "other_bars": '4Ø20, "4 #6", or 12 mm @ 150 mm',
        "M_u": "120 kN*m", "M_sustained": "45 kN*m", "headings": "b (mm) and M_u (kNm)",
    },
    "US": {
        "units": "US", "paper": "letter            # or A4", "concrete": "concrete-5000",
        "constants": "constants: inch-pound    # the equations of the ACI documents' inch-pound editions\n",
        "f_c": "5000 psi", "f_fu_star": "100 ksi", "E_f": "7250 ksi", "cover": "1.5 in", "link": "0.375 in",
        "links": "stirrups", "b": "12 in", "h": "20 in", "bars": '"4 #6"',
        "other_bars": '"#5 @ 6 in"; the quotes keep # from starting a comment',
        "M_u": "85 kip*ft", "M_sustained": "30 kip*ft", "headings": "b (in) and M_u (kip-ft)",
    },
}  # fmt: skip

_STARTER = """\
# yaml-language-server: $schema={schema}
#
#   frpcalc check {project}               the verdicts, as a table
#   frpcalc build {project}               the PDF and HTML package
#   frpcalc describe aci440.1r-15 flexure    the inputs of one check
#
# Every value here is an example: replace each with your own. Indent with spaces.
frpcalc: 1

project:
  name: New project
  number: "001"
  client:
  location:
  prepared_by:
  checked_by:
  revision: A
  date:                  # such as 2026-12-20
  # logo: logo.png       # PNG, JPEG or SVG, beside this file

draft: true              # marks each sheet; remove it to issue the package
strict: true             # an INCOMPLETE verdict exits with 3
units: {units}                # of the package, SI or US; inputs may be in any unit
{constants}paper: {paper}

# Named groups of inputs, which a member takes with `use`.
materials:
  {concrete}:
    f_c: {f_c:<15} # specified cylinder strength
  glass-bar:
    fibre: glass
    f_fu_star: {f_fu_star:<9} # guaranteed tensile strength, from the maker's data sheet
    E_f: {E_f}

# For every member that does not give its own value.
defaults:
  code: aci440.1r-15     # `frpcalc list` shows the codes and their checks
  use: [{concrete}, glass-bar]
  exposure: exterior     # interior, exterior or aggressive
  cover: {cover:<15} # to the {links}; the check of detailing judges it, and the bars' spacing
  link_diameter: {link}

members:
  - id: B1
    b: {b}
    h: {h}
    bars: {bars:<14} # also {other_bars}
    M_u: {M_u:<15} # design (factored) moment
    M_sustained: {M_sustained} # each action that you give, such as V_u, brings in its check

# Members can also come from a spreadsheet, one a row, with headings such as id, {headings}.
# schedule: beams.xlsx
"""


def write_starter(folder: Path, schema: Mapping[str, object], units: str = "SI") -> Path:
    """Writes the project file and its schema, and gives the project file's path. Nothing is overwritten."""
    if not (examples := _EXAMPLES.get(units.upper())):
        raise InputError(Fault("--units", f"{quote(units)} is not a system of units", "use SI or US"))
    starter = _STARTER.format(schema=SCHEMA_FILE, project=PROJECT_FILE, **examples)
    write_new(folder, {SCHEMA_FILE: (json.dumps(schema, indent=2) + "\n").encode(), PROJECT_FILE: starter.encode()})
    return folder / PROJECT_FILE


def write_new(folder: Path, files: Mapping[str, bytes]) -> None:
    """Writes all the files or none, and overwrites nothing. A schema that is there already, and the same, serves."""
    written = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in files.items():
            path = folder / name
            if name == SCHEMA_FILE and path.is_file() and path.read_bytes() == content:
                continue
            with path.open("xb") as stream:
                written.append(path)
                stream.write(content)
    except OSError as error:
        for path in written:
            path.unlink()
        exists = isinstance(error, FileExistsError)
        cause = "this already exists, and is left as it is" if exists else f"cannot write here ({error.strerror})"
        raise InputError(Fault("", cause, "choose another folder", Place(str(error.filename or folder)))) from None
