"""The wheel, the example projects and what is generated from the definitions."""

import json
import os
import re
import runpy
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
import yaml

from frpcalc.members.checker import Checker, open_project
from frpcalc.paths import PARAMS
from tests.printed.variations import ALL
from tests.support import write_project

ROOT = Path(__file__).resolve().parents[1]
PROJECTS = [
    path for path in sorted([*PARAMS.glob("*.yaml"), *PARAMS.glob("codes/*.yaml")])
    if path.stem not in ("design", "compare")
]  # fmt: skip


def test_environment_yml_is_in_step_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    python, _, pip = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))["dependencies"]
    assert (python, pip["pip"]) == (f"python{project['requires-python']}", [*project["dependencies"], "--editable ."])


def test_what_is_generated_is_up_to_date(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "docs")
    files = runpy.run_path(str(ROOT / "docs" / "refresh.py"))["files"]()
    stale = [path.name for path, text in files if path.read_text(encoding="utf-8") != text]
    assert not stale, "run python docs/refresh.py"


def test_links_in_the_docs_lead_somewhere():
    links = [
        page.parent / target
        for page in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
        for prose in page.read_text(encoding="utf-8").split("```")[::2]
        for target in re.findall(r"\]\((?!https?:|#)([^)#]+)", re.sub(r"`[^`\n]*`", "", prose))
    ]
    assert links
    assert [link for link in links if not link.exists()] == []


def test_the_example_projects_pass_and_run_every_template():
    used = set()
    for path in PROJECTS:
        checked = Checker(open_project(path)).everything()
        assert [member.record["id"] for member in checked if member.record["status"] != "pass"] == [], path.name
        # A specimen need not be a complete design, and a laminate's anchorage is designed by other means.
        if "papers" not in path.parts and path.stem not in ("bonded", "cfrp-strengthening"):
            assert [member.record["id"] for member in checked if member.record["open"]] == [], path.name
        used |= {job.template.path for member in checked for job, _ in member.sheets}
    assert set(ALL.values()) - used == set()


@pytest.mark.parametrize("path", [*PROJECTS, PARAMS / "design.yaml", PARAMS / "compare.yaml"], ids=lambda p: p.stem)
def test_the_example_projects_meet_the_schema(path):
    import jsonschema

    schema = json.loads((ROOT / "docs" / "project.schema.json").read_text(encoding="utf-8"))
    document = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))
    assert [error.message for error in jsonschema.Draft7Validator(schema).iter_errors(document)] == []


def test_a_wheel_builds_a_package_from_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
    script = "import frpcalc.cli, frpcalc.paths; print(frpcalc.paths.TEMPLATES); frpcalc.cli.main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "build", write_project(tmp_path)],
        cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(tmp_path / "site")}, capture_output=True, encoding="utf-8",
    )  # fmt: skip
    assert done.returncode == 0, done.stderr
    assert Path(done.stdout.splitlines()[0]).is_relative_to(tmp_path.resolve())
    assert (tmp_path / "reports" / "job" / "package.pdf").read_bytes().startswith(b"%PDF")


def test_run_py_needs_only_the_standard_library():
    imported = re.findall(r"^(?:from|import) (\w+)", (ROOT / "run.py").read_text(encoding="utf-8"), re.MULTILINE)
    assert imported
    assert set(imported) <= sys.stdlib_module_names
