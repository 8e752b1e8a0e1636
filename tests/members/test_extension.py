"""A code or a type of member is added by declaring it, with no edit in the member layer."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from frpcalc.paths import TEMPLATES
from frpcalc.run.catalogue import Catalogue
from tests.members.beams import MATERIALS
from tests.support import results_of, write_project

ROOT = Path(__file__).parents[2]
# Each code that is copied, with the name of its copy and a project that uses it.
COPIES = {
    "aci440.11-22": ("bars-99", ["three-span-slab.yaml", "codes/columns.yaml"]),
    "aci440.2r-17": ("bonded-99", ["cfrp-strengthening.yaml"]),
}
NEW_TYPES = """
PILE = MemberType("pile", axial=True, caged=True, like="column", variant="column")
PANEL = MemberType("panel", strip=True, upright=True, axial=True, like="wall")
MEMBER_TYPES |= {kind.name: kind for kind in (PILE, PANEL)}
"""


def _package(code):
    return re.sub(r"[^a-z0-9]", "_", code)


def _copy_renamed(source, target, code, name):
    target.mkdir()
    for path in (path for path in source.iterdir() if path.is_file()):
        text = path.read_text(encoding="utf-8").replace(code, name).replace(_package(code), _package(name))
        (target / path.name).write_text(text, encoding="utf-8")


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    """Runs `check` in a copy of frpcalc that has two more codes and two more types of member."""
    root = tmp_path_factory.mktemp("extended")
    for name in ("frpcalc", "templates"):
        shutil.copytree(ROOT / name, root / name, copy_function=shutil.copyfile, ignore=shutil.ignore_patterns("*.pyc"))
    codes = root / "frpcalc" / "codes"
    for code, (name, _) in COPIES.items():
        _copy_renamed(codes / _package(code), codes / _package(name), code, name)
        _copy_renamed(TEMPLATES / code, root / "templates" / name, code, name)
    with (root / "frpcalc" / "vocabulary" / "member_types.py").open("a", encoding="utf-8") as file:
        file.write(NEW_TYPES)

    def check(project):
        command = [sys.executable, "-m", "frpcalc", "check", str(project), "--json"]
        done = subprocess.run(command, cwd=root, env=os.environ | {"PYTHONPATH": str(root)}, capture_output=True)
        assert done.returncode in (0, 1), done.stderr.decode("utf-8", "replace")
        return json.loads(done.stdout)

    return check


def _renamed(results, old, new):
    return json.loads(json.dumps([results["members"], results["checks"]]).replace(old, new))


@pytest.mark.parametrize(("code", "file"), [(code, file) for code, (_, files) in COPIES.items() for file in files])
def test_a_copy_of_a_code_under_a_new_name_gives_the_same_results(extended, tmp_path, code, file):
    name, original = COPIES[code][0], ROOT / "params" / file
    (tmp_path / "job.yaml").write_text(original.read_text(encoding="utf-8").replace(code, name), encoding="utf-8")
    copied = extended(tmp_path / "job.yaml")
    assert name in {check["code"] for check in copied["checks"]}
    assert _renamed(copied, name, code) == _renamed(results_of(original), code, code)


ROWS = [{"case": "U", "P": "900 kN", "M": "40 kN*m", "V": "20 kN"}, {"case": "S", "state": "service", "P": "600 kN"}]
HELD = {"cover": "40 mm", "l_unsupported": "0 m"}
COLUMN = HELD | {"b": "400 mm", "h": "400 mm", "column_bars": "8x22 mm", "ties": "10 mm @ 150 mm", "actions": ROWS}
STRIP = {"b": "1 m", "h": "400 mm", "bars_top": "16 mm @ 150 mm", "bars_bottom": "16 mm @ 150 mm"}
WALL = HELD | STRIP | {"actions": [{"M": "-40 kN*m/m", "P": "200 kN/m"}], "l_available": "1.5 m"}


@pytest.mark.parametrize(("new", "old", "inputs"), [("pile", "column", COLUMN), ("panel", "wall", WALL)])
def test_a_new_type_of_member_is_checked_as_it_is_declared(extended, tmp_path, new, old, inputs):
    def summary(check, kind):
        results = check(write_project(tmp_path, [{"id": "M", "member_type": kind, **inputs}], MATERIALS))
        return [(c["check"], c["face"], c["utilisation"], c["verdict"]) for c in results["checks"]]

    expected = summary(results_of, old)
    assert len(expected) > 2
    assert summary(extended, new) == expected


def test_the_layers_above_the_codes_name_none():
    catalogue = Catalogue()
    names = [*catalogue.codes, *(path.stem for path in (TEMPLATES / "loads").glob("*.ipynb"))]
    pattern = re.compile("|".join(rf"\b{re.escape(form)}\b" for name in names for form in (name, _package(name))))
    paths = [path for layer in ("members", "design", "report") for path in (ROOT / "frpcalc" / layer).rglob("*.py")]
    assert [path.name for path in paths if pattern.search(path.read_text(encoding="utf-8"))] == []
