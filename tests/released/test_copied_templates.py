"""Users copy shipped templates and notebooks, so each one that was released still runs, with all that it calls."""

import ast
import importlib
import inspect
import json
from functools import cache
from pathlib import Path

import pytest

from tests.released.releases import (
    FIRST,
    RELEASES,
    SECOND,
    resistance_of,
    results_with_copies,
    run_case,
    sheet_name,
    template_in,
)
from tests.support import results_of

TEMPLATES = [(release, name) for release in RELEASES for name in release.cases]
FIRST_PROJECTS = [name for name in FIRST.archive.namelist() if name.startswith("params/codes/")]
# With each member's verdict and sheets, as release 2 gave them with the copies.
SECOND_PROJECTS = json.loads(SECOND.archive.read("projects.json"))
# To save time, these run with the shipped templates only. The other projects have members of the same kinds.
ONLY_AS_SHIPPED = {"three-span-slab", "sp295-ru", "compare", "marine-t-beam", "example"}


@pytest.fixture(scope="module")
def copies(tmp_path_factory):
    """A function that gives the folder with the copies of what a release shipped."""

    @cache
    def extracted(release):
        folder = tmp_path_factory.mktemp(release.name)
        release.archive.extractall(folder)
        return folder

    return extracted


def _about(resistance):
    return None if resistance is None else pytest.approx(resistance, rel=1e-6)


@pytest.mark.parametrize(("release", "name"), TEMPLATES, ids=str)
def test_a_copy_gives_what_it_gave(release, name, copies):
    # Release 1 has over twice as many cases, so they run in the quickest way.
    template = template_in(copies(release), name, own=release != FIRST)
    for case in release.cases[name]:
        record = run_case(template, case["changes"], shown=release != FIRST)
        if release.has_corrected("templates", name):
            continue
        advice = f"With {case['changes']}. {release.advice('templates', name)}"
        assert resistance_of(record) == _about(case["resistance"]), advice
        if release != FIRST or "@" not in str(case["changes"].get("bars")):  # release 1 took a thick strip for a beam
            assert set(case["values"]) <= set(record["values"]), advice
        if "criteria" in case:
            assert record["status"] == case["status"], advice
            assert set(case["criteria"]) <= {criterion["name"] for criterion in record["criteria"]}, advice


def _is_corrected(release, sheet):
    name = f"{sheet['code']}/{sheet['check']}"
    return release.has_corrected("templates", name) or release.has_corrected("templates", f"{name}.column")


@pytest.mark.parametrize("name", FIRST_PROJECTS)
def test_the_copies_replace_the_shipped_templates_in_a_project(name, copies):
    def resistances(results):
        sheets = [sheet for sheet in results["checks"] if sheet["resistance"] and not _is_corrected(FIRST, sheet)]
        return {(sheet["member"], sheet_name(sheet)): resistance_of(sheet) for sheet in sheets}

    folder = copies(FIRST)
    assert resistances(results_with_copies(folder, name)) == pytest.approx(resistances(results_of(folder / name)))


@pytest.mark.parametrize(
    ("name", "templates"),
    [(name, "shipped") for name in SECOND_PROJECTS]
    + [(name, "copied") for name in SECOND_PROJECTS if Path(name).stem not in ONLY_AS_SHIPPED],
)
def test_a_project_gives_what_it_gave(name, templates, copies):
    folder = copies(SECOND)
    results = results_with_copies(folder, name) if templates == "copied" else results_of(folder / name)
    members = {member["id"]: member for member in results["members"]}
    for member, then in SECOND_PROJECTS[name].items():
        now, listed_as = members[member], f"{name} {member}"
        if not SECOND.has_corrected("verdicts", listed_as):
            assert now["verdict"] == then["verdict"], SECOND.advice("verdicts", listed_as)
        if not SECOND.has_corrected("sheets", listed_as):
            sheets = [sheet for sheet in [*results["checks"], now["loads"]] if sheet and sheet["member"] == member]
            _assert_the_sheets_remain(then["sheets"], sheets, SECOND.advice("sheets", listed_as))


def _assert_the_sheets_remain(recorded, sheets, advice):
    by_name = {sheet_name(sheet): sheet for sheet in sheets}
    for then in recorded:
        assert then["name"] in by_name, advice
        if not _is_corrected(SECOND, now := by_name[then["name"]]):
            assert now["status"] == then["status"], f"{then['name']}. {advice}"
            assert resistance_of(now) == _about(then["resistance"]), f"{then['name']}. {advice}"


def _nodes(notebook):
    """Yield the syntax of a notebook's code cells, but for those that use IPython's magics."""
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code" and not any(line.startswith("%") for line in cell["source"]):
            yield from ast.walk(ast.parse("".join(cell["source"])))


def _imported(nodes):
    """Import what a notebook imports from frpcalc, and return it under the notebook's names."""
    found = {"frpcalc": importlib.import_module("frpcalc")}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and node.module.startswith("frpcalc"):
            module = importlib.import_module(node.module)
            for alias in node.names:
                if not hasattr(module, alias.name):
                    importlib.import_module(f"{node.module}.{alias.name}")
                found[alias.asname or alias.name] = getattr(module, alias.name)
    return found


def _look_up(node, imported):
    """Return the imported thing, or the member of an imported module, that an expression names. Otherwise None."""
    match node:
        case ast.Name(name):
            return imported.get(name)
        case ast.Attribute(ast.Name(name), member) if inspect.ismodule(imported.get(name)):
            return getattr(imported[name], member)
    return None


@pytest.mark.parametrize("release", RELEASES, ids=str)
def test_what_the_notebooks_import_is_still_there_and_takes_their_arguments(release):
    calls = 0
    for name in (name for name in release.archive.namelist() if name.startswith("notebooks/")):
        nodes = list(_nodes(json.loads(release.archive.read(name))))
        imported = _imported(nodes)
        for node in nodes:
            _look_up(node, imported)  # raises if a module has lost the member
            if isinstance(node, ast.Call) and (function := _look_up(node.func, imported)):
                positional = [argument for argument in node.args if not isinstance(argument, ast.Starred)]
                named = {keyword.arg: keyword.value for keyword in node.keywords if keyword.arg}
                signature = inspect.signature(function)
                is_whole = len(positional) + len(named) == len(node.args) + len(node.keywords)
                (signature.bind if is_whole else signature.bind_partial)(*positional, **named)
                calls += 1
    assert calls > 50
