"""No command loses a byte of the user's files, whatever they are called."""

import json
import shutil
from pathlib import Path
from unittest import mock

import pytest

from frpcalc.cli import app
from frpcalc.form.draft import Draft
from frpcalc.form.trial import Trial
from tests.support import B1, ONLY_FLEXURE, contents, frpcalc, write_project

COMPARE = ["compare", "--codes", "aci440.1r-15,csa-s806-12"]
UNSIZED = {"id": "B1", "M_u": "20 kN*m"}
# Each command with the ways in which it writes, run in an empty folder beside `job.yaml` and `unsized/job.yaml`.
WRITES = {
    "build": [["../job.yaml", "--out", ".", "--docx", "--jobs", 1]],
    "compare": [["../job.yaml", "--codes", "aci440.1r-15,csa-s806-12", "--out", "."]],
    "design": [["../unsized/job.yaml", "--write", "sized.yaml"]],
    "init": [["."], [".", "--example", "example"]],
    "lab": [["."], ["new.yaml"]],
    "provisions": [["../job.yaml"], ["../job.yaml", "--out", "register.xlsx"]],
    "reproduce": [["bywalski", "--out", "."]],
}
WRITES_NOTHING = {
    "check": ["../job.yaml"],
    "describe": ["aci440.1r-15", "flexure"],
    "diff": ["../results.json", "../results.json"],
    "list": [],
}


@pytest.fixture
def here(tmp_path, monkeypatch):
    write_project(tmp_path, [B1], ONLY_FLEXURE)
    for name in ("unsized", "here"):
        (tmp_path / name).mkdir()
    write_project(tmp_path / "unsized", [UNSIZED], ONLY_FLEXURE)
    monkeypatch.chdir(tmp_path / "here")
    server = mock.Mock(**{"Popen.return_value.returncode": 0})
    monkeypatch.setattr("frpcalc.commands.lab.subprocess", server)
    return tmp_path / "here"


def fill(folder, names, words):
    """Write a different text in each file, and return the texts by name."""
    files = {name: f"{words}: {name}".encode() for name in names}
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return files


def test_every_command_is_listed_here():
    commands = {command.name or command.callback.__name__ for command in app.registered_commands}
    assert commands == {*WRITES, *WRITES_NOTHING}


@pytest.mark.parametrize(("command", "arguments"), [(name, one) for name, ways in WRITES.items() for one in ways])
def test_a_folder_full_of_the_user_s_files(here, command, arguments):
    assert frpcalc(command, *arguments).status == 0
    names = list(contents(here))
    assert names
    theirs = {}
    for words in ("Edited", "Foreign"):
        files = fill(here, [*names, "notes.txt", "notebooks/mine.ipynb"], words)
        outcome = frpcalc(command, *arguments)
        after = contents(here)
        if moved := {name: data for name, data in files.items() if after[name] != data}:
            assert outcome.status == 0
            (kept,) = {Path(name).parts[0] for name, data in after.items() if data in moved.values()}
            assert f" in {kept}, because" in outcome.err
            theirs |= {f"{kept}/{name}": data for name, data in moved.items()}
        assert {*files.values(), *theirs.values()} <= set(after.values())
        for record in here.glob(".frpcalc/*.*"):  # the cache stays, to save time
            record.unlink()


@pytest.mark.parametrize("command", WRITES_NOTHING)
def test_the_other_commands_write_nothing(here, command):
    (here.parent / "results.json").write_text(frpcalc("check", "../job.yaml", "--json").out, encoding="utf-8")
    before = contents(here.parent)
    assert frpcalc(command, *WRITES_NOTHING[command]).status == 0
    assert contents(here.parent) == before


def test_the_form_says_what_its_build_kept(tmp_path):
    path = write_project(tmp_path, [B1], ONLY_FLEXURE)
    theirs = fill(tmp_path / "reports/job", ["package.pdf"], "Signed")
    (message,) = Trial(Draft(path)).build().kept
    assert message.startswith(f"Kept package.pdf in {Path('reports/job/kept-1')}, because")
    assert contents(tmp_path / "reports/job/kept-1") == theirs


@pytest.fixture(scope="module")
def first_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("first")
    (folder / "a").mkdir()
    assert build(write_project(folder / "a", [B1], ONLY_FLEXURE), folder / "out").status == 0
    return folder


@pytest.fixture
def out(first_build, tmp_path):
    """The package of `a/job.yaml`, which has been moved together with it."""
    shutil.copytree(first_build, tmp_path, dirs_exist_ok=True)
    return tmp_path / "out"


def build(path, out):
    return frpcalc("build", path, "--out", out, "--jobs", 1)


def job(out, folder, **changes):
    (out.parent / folder).mkdir(exist_ok=True)
    return write_project(out.parent / folder, [B1 | changes], ONLY_FLEXURE)


def kept(out):
    return sorted(path.name for path in out.glob("kept-*"))


def test_an_edited_project_replaces_its_own_package_in_silence(out):
    outcome = build(job(out, "a", id="B2"), out)
    assert (outcome.status, "Kept" in outcome.err, kept(out)) == (0, False, [])
    assert [path.name for path in (out / "notebooks").iterdir()] == ["B2-flexure.ipynb"]


def test_a_signed_pdf_is_kept_once(out):
    signed = (out / "package.pdf").read_bytes() + b"% signature"
    (out / "package.pdf").write_bytes(signed)
    assert "because it was edited or signed" in build(job(out, "a"), out).err
    assert contents(out / "kept-1") == {"package.pdf": signed}
    assert "Kept" not in build(job(out, "a"), out).err


def test_an_edited_notebook_that_is_no_longer_written_stays_and_is_named(out):
    theirs = fill(out, ["notebooks/B1-flexure.ipynb"], "Edited")
    assert "Kept notebooks/B1-flexure.ipynb" in build(job(out, "a", id="B2"), out).err
    assert theirs.items() <= contents(out).items()


def test_two_jobs_of_one_name_each_keep_the_other_s_package(out):
    first = contents(out)
    outcome = build(job(out, "b", id="B2"), out)
    assert f"built from another project file, {out.parent.resolve() / 'a' / 'job.yaml'}" in outcome.err
    assert contents(out / "kept-1") == first
    assert json.loads((out / "results.json").read_bytes())["members"][0]["id"] == "B2"
    assert not (out / "notebooks/B1-flexure.ipynb").exists()
    assert "kept-2" in build(job(out, "a"), out).err
    assert "kept-1" in build(job(out, "b", id="B2"), out).err  # the same files are not kept twice
    assert kept(out) == ["kept-1", "kept-2"]


@pytest.mark.parametrize(("changes", "folders"), [({}, []), ({"M_u": "30 kNm"}, ["kept-1"])])
def test_the_package_of_an_earlier_release_is_kept_unless_it_has_the_same_inputs(out, changes, folders):
    manifest = out / ".frpcalc/package.json"
    listed = json.loads(manifest.read_bytes())
    for name in [name for name in listed if name.startswith(".frpcalc/")]:
        (out / name).unlink()
        del listed[name]
    manifest.write_text(json.dumps(listed), encoding="utf-8")
    before = contents(out)
    assert build(job(out, "a", **changes), out).status == 0
    assert [contents(out / name) for name in kept(out)] == [before for _ in folders]


def test_a_build_that_fails_keeps_no_copy(out, monkeypatch):
    fill(out, ["package.pdf"], "Signed")
    before, replace = contents(out), Path.replace

    def held(source, target):
        if target == out / "summary.xlsx":
            raise PermissionError(13, "Access is denied", str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    assert (build(job(out, "a", M_u="30 kNm"), out).status, contents(out)) == (2, before)


@pytest.mark.parametrize(
    ("top", "name", "command"),
    [
        ({"schedule": "../out/summary.xlsx"}, "summary.xlsx", ["build"]),
        ({"attachments": [{"file": "../out/package.pdf"}]}, "package.pdf", ["build"]),
        ({"attachments": [{"file": "../out/comparison.pdf"}]}, "comparison.pdf", COMPARE),
        ({"templates": "../out"}, "comparison.ipynb", COMPARE),
    ],
)
def test_an_input_is_never_replaced(out, top, name, command):
    import openpyxl

    book = openpyxl.Workbook()
    for row in (["id", "bars", "M_u"], ["B7", "3x20 mm", "20 kNm"]):
        book.active.append(row)
    book.save(out / "summary.xlsx")
    shutil.copyfile(out / "package.pdf", out / "comparison.pdf")
    shutil.rmtree(out / "notebooks")
    path, before = write_project(out.parent / "a", [B1], ONLY_FLEXURE, **top), contents(out)
    outcome = frpcalc(command[0], path, *command[1:], "--out", out)
    assert (outcome.status, contents(out)) == (2, before)
    assert f"error: {out / name}: " in outcome.err and "another folder with --out" in outcome.err
