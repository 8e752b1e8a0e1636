"""What the templates that SP 295 needs print for their examples and listed cases."""

from frpcalc.report.nodes import PrintedSheet, paragraph
from frpcalc.report.notebook import read_sheet
from frpcalc.run.job import Job, evaluate
from frpcalc.sheet.blocks import MIME
from tests.printed.variations import ALL, listed_cases, template_named

SHARED = ("loads/sp20", "members/actions", "members/spans")
NAMES = [name for name in ALL if name.startswith("sp295/") or name in SHARED]


def sheets_of(name, cases=None):
    template = template_named(name)
    own = {"members/actions": {"code": "sp295"}, "members/spans": {"code": "sp20"}}.get(name, {})
    for case in [{}, *listed_cases(name)] if cases is None else cases:
        shown = []
        evaluate(Job(template, {**template.examples, "id": "T", "units": "SI", **case, **own}), show=shown.append)
        sheet = read_sheet({"cells": list(map(_cell, shown))}, "")
        verdict = sheet.verdicts[-1]
        record = verdict["record"]
        repeated = [verdict["title"], verdict["document_title"], *verdict["assumptions"], record["mode"] or ""]
        repeated += [rule["title"] for rule in record["provisions"]]
        repeated += [item["why"] for item in record["open"]] + [rule["name"] for rule in record["criteria"]]
        cells = [cell for row in verdict["materials"] for cell in row]
        yield PrintedSheet("", "", [*sheet.nodes, *map(paragraph, repeated), *(paragraph(*cell) for cell in cells)])


def _cell(shown):
    if not isinstance(shown, dict):
        return {"cell_type": "markdown", "source": shown.source}
    return {"cell_type": "code", "source": "", "outputs": [{"output_type": "display_data", "data": {MIME: shown}}]}
