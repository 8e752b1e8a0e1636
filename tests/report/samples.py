"""Executed notebooks and results, made up so that these tests need no design code."""

import json

import pypdf

from frpcalc.cache import Cache
from frpcalc.project.model import Project
from frpcalc.report.package import write_package
from frpcalc.sheet.blocks import MIME

SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="20mm" viewBox="0 0 60 20">'
    '<defs><clipPath id="edge"><rect width="60" height="20"/></clipPath></defs>'
    '<rect clip-path="url(#edge)" x="5" y="2" width="50" height="16" fill="none" stroke="black"/></svg>'
)


def line(symbol="A", formula="", numbers="", result="", **more):
    blank = {"converted": "", "note": [], "label": "", "reference": "", "unconfirmed": False}
    parts = {"symbol": symbol, "formula": formula, "numbers": numbers, "result": result}
    return blank | parts | {"empirical": False} | more


def working(*lines):
    return {"type": "working", "lines": list(lines)}


def record(member, check="flexure", utilisation=0.5, **more):
    """With no utilisation, the check only reports a value."""
    resistance = {"value": 40.0, "unit": "kN*m"}
    demand = {"value": 40.0 * utilisation, "unit": "kN*m"} if utilisation else None
    shared = {"status": "fail" if utilisation > 1 else "pass", "utilisation": utilisation}
    shared |= {"demand": demand, "resistance": resistance}
    rule = {"title": "Bending rule", "document": "Guide 1", "clause": "7.2", "clause_confirmed": False}
    return shared | {
        "member": member,
        "code": "guide1",
        "check": check,
        "verdict": shared["status"],
        "safeguards": [],
        "open": [],
        "waived": [],
        "mode": None,
        "governing": "Strength" if utilisation else None,
        "criteria": [{"name": "Strength", "kind": "strength"} | shared] if utilisation else [],
        "values": {},
        "warnings": [],
        "unfactored": False,
        "overrides": [],
        "provisions": [rule | {"evidence": "secondary", "source": "a textbook"}],
        **more,
    }


def verdict(check):
    row = {"formula": r"M_u \le \phi M_n", "numbers": r"20 \le 40", "reference": "", "unconfirmed": False}
    return {
        "type": "verdict",
        "criteria": [
            row | {"name": c["name"], "status": c["status"], "utilisation": f"{c['utilisation']:.2f}"}
            for c in check["criteria"]
        ],
        "summary": ["That is the outcome."],
        "record": check,
        "title": check["check"].capitalize(),
        "document": "Guide 1",
        "document_title": "A guide to bars",
        "materials": [[["Concrete strength"], [{"math": "f'_c"}], ["30 MPa"]]],
        "assumptions": ["Plane sections stay plane."],
    }


def shown(data):
    return {"output_type": "display_data", "data": data, "metadata": {}}


def notebook(*items):
    """A string is a Markdown cell, and a block or an output is a code cell."""
    cells = []
    for number, item in enumerate(items):
        cell = {"id": f"c{number}", "metadata": {}}
        if isinstance(item, str):
            cells.append(cell | {"cell_type": "markdown", "source": item})
        else:
            output = item if "output_type" in item else shown({MIME: item, "text/plain": "second best"})
            code = {"cell_type": "code", "source": "hidden_python()", "execution_count": 1}
            cells.append(cell | code | {"outputs": [output]})
    return {"cells": cells, "metadata": {}, "nbformat": 4, "nbformat_minor": 5}


def sheet(check, rows=2):
    area = line("A", r"b \cdot h", r"180 \cdot 300", "54000", label="Area", reference="Guide 1")
    return notebook(
        f"# {check['check'].capitalize()}\n\nWhat the sheet does.",
        {"type": "figure", "svg": SVG, "caption": "Section", "is_section": True},
        "## Geometry\n\nThe area $A$ comes first.",
        working(*[area] * rows, area | {"unconfirmed": True}),
        verdict(check),
    )


def results(checks, **more):
    members = []
    for name in dict.fromkeys(check["member"] for check in checks):
        worst = max((c for c in checks if c["member"] == name), key=lambda c: c["utilisation"])
        member = {"id": name, "code": "guide1", "status": worst["status"], "inputs": {"b": "180 mm"}}
        member |= {"utilisation": worst["utilisation"], "governing": worst["governing"] and worst["check"]}
        member |= {"verdict": worst["status"], "open": [], "waived": []}
        members.append(member | {"not_checked": [], "not_available": [], "loads": None, "warnings": []} | more)
    status = "fail" if any(check["status"] == "fail" for check in checks) else "pass"
    about = {"frpcalc": 1, "program": "1.0.0", "input_hash": "ab12" * 16, "project": {}}
    return about | {"verdict": status, "status": status, "members": members, "checks": checks}


def build(folder, checks, project=None, printed=None, cache=None, run=map, rows=2, **member):
    folder.mkdir(exist_ok=True)
    paths = []
    for number, check in enumerate(checks if printed is None else printed):
        paths.append(folder / f"{number}.ipynb")
        paths[-1].write_text(json.dumps(sheet(check, rows)), encoding="utf-8")
    project = project or Project(name="Pump station", date="2026-12-20")
    write_package(project, results(checks, **member), paths, folder, cache or Cache(), run)
    return folder


def pages(path):
    """The text of each page, with single spaces."""
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]
