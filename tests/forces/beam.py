"""Two equal spans under uniform loads, solved in closed form and written in each program's layout and signs."""

import csv
import io
from itertools import pairwise

from openpyxl import Workbook

L = 6.0
LOADS = {"ULS1": (40, 40), "ULS2": (40, 16), "SLS1": (24, 24)}  # kN/m on each span
FRACTIONS = (0, 0.25, 0.5, 0.75, 1)
KIP, FT = 4.4482216152605, 0.3048


def forces(span, case, fraction):
    """kN and m: M sagging positive, V = dM/dx, P positive in compression; a minor load of 1 kN/m, and a torque."""
    loads, x = LOADS[case], fraction * L
    support = -sum(loads) * L**2 / 16  # the three-moment equation
    left, right = (0, support) if span == 1 else (support, 0)
    w = loads[span - 1]
    start = w * L / 2 + (right - left) / L
    return left + start * x - w * x**2 / 2, start - w * x, 12.5 * span, x * (L - x) / 2, L / 2 - x, 0.75


def points(fractions=FRACTIONS, forces=forces):
    return [(s, case, f, forces(s, case, f)) for s in (1, 2) for case in LOADS for f in fractions]


def _csi(m, v, p, m2, v2, t):
    return [-p, -v, -v2, t, m2, m]


def etabs(kind="Beam", forces=forces):
    units = ["m", "kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]
    names = ["Story", kind, "Unique Name", "Output Case", "Case Type", "Step Type"]
    rows = [
        [f"TABLE:  Element Forces - {kind}s"],
        [*names, "Station", "P", "V2", "V3", "T", "M2", "M3", "Element", "Elem Station", "Location"],
        [*[""] * 6, *units, "", "m", ""],
    ]
    for s, case, f, values in points(forces=forces):
        unique = str(s + (10 if kind == "Beam" else 20))
        rows.append(
            ["Story1", f"{kind[0]}{s}", unique, case, "Combination", "", f * L, *_csi(*values), unique, f * L, ""]
        )
    return rows


def etabs_old(forces=forces):
    rows = [row[:4] + row[6:] for row in etabs(forces=forces)]
    rows[0], rows[1][3] = ["TABLE:  Beam Forces"], "Load Case/Combo"
    for row in rows[3:]:
        row[2] = int(row[2])
    return rows


def sap2000(forces=forces):
    return [
        ["TABLE:  Element Forces - Frames"],
        ["Frame", "Station", "OutputCase", "CaseType", "P", "V2", "V3", "T", "M2", "M3", "FrameElem", "ElemStation"],
        ["Text", "m", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m", "Text", "m"],
        *(
            [str(s), f * L, case, "Combination", *_csi(*values), f"{s}-1", f * L]
            for s, case, f, values in points(forces=forces)
        ),
    ]


def robot(heading="Bar/Point/Case", point=None, forces=forces):
    rows = [[heading, "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"]]
    for s, case, f, (m, v, p, m2, v2, t) in sorted(points(forces=forces), key=lambda each: (each[0], each[2])):
        at = point(f) if point else {0: 9 - s, 1: 8 - s}.get(f, f"{round(f * 4) + 1}/5")
        rows.append([f" {s}/ {at}/ {101 + list(LOADS).index(case)} (C)", p, -v2, v, t, m, m2])
    return rows


def rfem(case, forces=forces):
    rows = [
        ["Member No.", "Node", "Location", "", "", "Forces [kN]", "", "", "Moments [kNm]", "", "", ""],
        ["", "No.", "x [m]", "Flags", "", "N", "V_y / V_u", "V_z / V_v", "M_T", "M_y / M_u", "M_z / M_v", "Section"],
    ]
    for s in (1, 2):
        own = []
        for f in FRACTIONS:
            m, v, p, m2, v2, t = forces(s, case, f)
            own.append([s, "", f * L, "E", "", -p, -v2, v, t, m, m2, "Beam | L : 6.000 m"])
        extremes = [
            [*row[:4], rows[1][column], *row[5:]]
            for column in range(5, 11)
            for row in (max(own, key=lambda r: r[column]), min(own, key=lambda r: r[column]))
        ]
        extremes[0][0] = "Extremes"
        totals = [[name, "", "", "", "", *[999.0] * 6, ""] for name in ("Total", s)]
        rows += [*own, *extremes, *totals, [""] * 12]
    model = [1, "", 0.0, "E", "N", *[999.0] * 6, ""]
    return [*rows, ["", "Total max/min values with corresponding values", *[""] * 10], model]


def staad(forces=forces):
    rows = [["Beam", "L/C", "Node", "Fx kip", "Fy kip", "Fz kip", "Mx kip-ft", "My kip-ft", "Mz kip-ft"]]
    for s, case, f, (m, v, p, m2, v2, t) in points((0, 1), forces):
        # What the joint does to the member: an upward force and an anticlockwise moment are positive.
        on_start = [p / KIP, v / KIP, v2 / KIP, -t / KIP / FT, m2 / KIP / FT, -m / KIP / FT]
        names = ["", ""] if f else [s if case == "ULS1" else "", f"{101 + list(LOADS).index(case)} {case}"]
        rows.append([*names, 9 - s - f, *(-value if f else value for value in on_start)])
    return rows


def staad_filled(forces=forces):
    """As a user fills the blank cells from above."""
    rows = staad(forces)
    for above, row in pairwise(rows):
        row[:2] = row[0] or above[0], row[1] or above[1]
    return rows


def staad_report(forces=forces):
    """As a report orders it: by beam, node and case."""
    heading, *rows = staad_filled(forces)
    rows.sort(key=lambda row: (row[0], -row[2]))
    swapped = [[row[0], row[2], row[1], *row[3:]] for row in (heading, *rows)]
    for n, row in enumerate(swapped[1:]):
        row[:2] = row[0] if n % 6 == 0 else "", row[1] if n % 3 == 0 else ""
    return swapped


def midas(fractions=(0, 1), forces=forces):
    names = ["Axial (kN)", "Shear-y (kN)", "Shear-z (kN)", "Torsion (kN*m)", "Moment-y (kN*m)", "Moment-z (kN*m)"]
    rows = [["Elem", "Load", "Part", *names]]
    for s, case, f, (m, v, p, m2, v2, t) in points(fractions, forces):
        rows.append([s, case, {0: f"I[{s}]", 1: f"J[{s + 1}]"}.get(f, f"{round(f * 4)}/4"), -p, -v2, -v, t, m, m2])
    return rows


def plain():
    names = ["M (kNm)", "V (kN)", "P (kN)", "M_minor (kNm)", "V_minor (kN)", "T (kNm)"]
    return [["frame", "case", "x (m)", *names], *([s, case, f * L, *values] for s, case, f, values in points())]


def as_csv(rows, delimiter=",", mark=".", encoding="utf-8"):
    stream = io.StringIO()
    texts = ([f"{cell:.10g}".replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows)
    csv.writer(stream, delimiter=delimiter).writerows(texts)
    return stream.getvalue().encode(encoding)


def as_xlsx(*sheets):
    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Sheet{number}")
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    book.save(stream := io.BytesIO())
    return stream.getvalue()
