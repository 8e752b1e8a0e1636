"""Writes a comparison as a PDF, an HTML file, its data and the executed notebook."""

import json
from collections.abc import Callable
from pathlib import Path

from frpcalc.build.folder import replacing
from frpcalc.build.source import Source
from frpcalc.compare.resistances import REMINDER, Row
from frpcalc.project.model import Member, Project
from frpcalc.version import FORMAT, __version__
from frpcalc.vocabulary import FIELDS

STEM = "comparison"
_NOTEBOOK = Path(__file__).with_name(f"{STEM}.ipynb")


def write_comparison(
    project: Project, codes: list[str], rows: list[Row], folder: Path, tell: Callable[[str], None]
) -> dict[str, object]:
    """Write the four files, and return the contents of `comparison.json`. Scripts read that, so keys are only added."""
    from frpcalc.report.document import write_document
    from frpcalc.run.execute import execute

    record: dict[str, object] = {"frpcalc": FORMAT, "program": __version__, "input_hash": project.input_hash}
    record |= {"codes": codes, "reminder": REMINDER, "rows": rows}
    details = {
        "Project": project.name, "Number": project.number, "Prepared by": project.prepared_by,
        "Revision": project.revision, "Date": project.date, "Status": "Draft" if project.draft else "",
        "Program": f"frpcalc {__version__}", "Input hash": project.input_hash[:16],
    }  # fmt: skip
    data = {
        "rows": rows,
        "inputs": {member.id: _inputs(member, codes) for member in project.members},
        "details": {name: text for name, text in details.items() if text},
    }
    parameters = {"units": project.units, "comparison": json.dumps(data)}
    executed = execute(
        _NOTEBOOK.read_text(encoding="utf-8"), parameters, "the comparison", _NOTEBOOK.parent, plain=True
    )
    with replacing(folder, "compare", tell, Source(project, f"{STEM}.json")) as staging:
        (staging / _NOTEBOOK.name).write_bytes(executed)
        (staging / f"{STEM}.json").write_bytes(json.dumps(record, indent=1).encode("ascii"))
        for warning in write_document(staging / _NOTEBOOK.name, staging, STEM, paper=project.paper):
            tell(f"warning: {warning}")
    return record


def _inputs(member: Member, codes: list[str]) -> str:
    """The section and its materials, as typed."""
    groups = ("geometry", "reinforcement", "materials", "options")
    names = [name for name, field in FIELDS.items() if field.group in groups or name in ("f_cm", "M_bonding", "at")]
    parts = [_plain({name: member.inputs[name] for name in names if name in member.inputs})]
    own = FIELDS["compare"].read(member.inputs.get("compare", {}))
    return ". For ".join(parts + [f"{code}: {_plain(own[code.lower()])}" for code in codes if own.get(code.lower())])


def _plain(typed: object, nested: bool = False) -> str:
    if isinstance(typed, dict):
        text = "; ".join(f"{name} = {_plain(item, True)}" for name, item in typed.items())
        return f"({text})" if nested else text
    return ", ".join(_plain(item, True) for item in typed) if isinstance(typed, list) else str(typed)
