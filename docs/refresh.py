"""Rewrites what is made from the definitions. A test fails while any of it is out of date."""

import json
import tomllib
from collections.abc import Iterator, Mapping
from pathlib import Path

from input_types import stub
from parameter_cells import templates

from frpcalc.codes import edition
from frpcalc.paths import TEMPLATES
from frpcalc.project.reference import input_reference
from frpcalc.run.catalogue import Catalogue
from frpcalc.run.published import project_schema
from frpcalc.sheet.provenance import Edition, Provision

ROOT = Path(__file__).resolve().parents[1]
MARK = "<!-- generated -->"


def _table(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def _clause(provision: Provision) -> str:
    recalled = " (unconfirmed)" if provision.clause and not provision.clause_confirmed else ""
    return ", ".join(filter(None, [provision.document, provision.clause])) + recalled


def _value(value: object) -> str:
    if isinstance(value, Mapping):
        parts = (f"{key} ({_value(v)})" if isinstance(v, Mapping) else f"{key} {_value(v)}" for key, v in value.items())
        return ", ".join(parts)
    return "by formula, or given" if value is None else f"{value:g}"


def _tables(code: Edition, level: str = "##") -> str:
    weaker = [provision for factor in code.factors.values() for provision in factor.weaker.values()]
    provisions = [
        [p.title, _clause(p), p.evidence, p.source] for p in dict.fromkeys([*code.provisions.values(), *weaker])
    ]
    factors = [[f"`{name}`", f.title, _value(f.value), "1" if f.safety else "kept"] for name, f in code.factors.items()]
    text = f"\n{level} Provisions\n\n" + _table(["Provision", "Clause", "Evidence", "Seen in"], provisions)
    if factors:
        text += f"\n{level} Factors\n\n" + _table(["Override", "Meaning", "Value", "If unfactored"], factors)
    return text


def _with_tables(page: Path, tables: str) -> tuple[Path, str]:
    return page, page.read_text(encoding="utf-8").partition(MARK)[0].rstrip() + f"\n\n{MARK}\n{tables}"


def _environment() -> str:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needs = "".join(f"      - {requirement}\n" for requirement in [*project["dependencies"], "--editable ."])
    return (
        "# conda env create -f environment.yml. Made from pyproject.toml by docs/refresh.py.\n"
        f"name: frpcalc\nchannels:\n  - conda-forge\ndependencies:\n  - python{project['requires-python']}\n"
        f"  - pip\n  - pip:\n{needs}"
    )


def files() -> Iterator[tuple[Path, str]]:
    """Each file, with what it should hold."""
    docs = ROOT / "docs"
    yield from templates()
    yield ROOT / "frpcalc" / "vocabulary" / "named.pyi", stub()
    yield ROOT / "environment.yml", _environment()
    yield docs / "inputs.md", input_reference()
    yield docs / "project.schema.json", json.dumps(project_schema(), indent=1, ensure_ascii=False) + "\n"
    for code in Catalogue().codes:
        yield _with_tables(docs / "codes" / f"{code}.md", _tables(edition(code)))
    families = [edition(path.stem) for path in sorted((TEMPLATES / "loads").glob("*.ipynb"))]
    yield _with_tables(docs / "loads.md", "".join(f"\n## {e.document}\n{_tables(e, '###')}" for e in families))


if __name__ == "__main__":
    for path, text in files():
        path.write_text(text, encoding="utf-8", newline="\n")
