"""Whatever stops a build, the earlier package is whole and no worker is left."""

import errno
import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from frpcalc.build.folder import replacing
from tests.support import B1, B2, COMMAND, contents, frpcalc, write_notebook, write_project

CHANGED = [B1 | {"M_u": "30 kNm"}, B2 | {"id": "B3"}]
START = 'from frpcalc import Sheet, edition\nsheet = Sheet(edition("aci440.1r-15"), "slow", globals())'
# It hangs only once the build holds the output folder and is printing its working.
HANG = 'import pathlib\nif sheet.shown:\n    pathlib.Path("started").touch()\n    while True: pass'


@pytest.fixture
def out(tmp_path):
    assert frpcalc("build", write_project(tmp_path), "--out", tmp_path / "out").status == 0
    return tmp_path / "out"


def slow_project(folder, cell):
    write_notebook(folder / "mine" / "slow.ipynb", 'b = "1 m"', START, cell, "sheet.finish()")
    return write_project(folder, CHANGED, templates="mine")


def wait_for(condition):
    for _ in range(2400):
        if condition():
            return
        time.sleep(0.05)
    pytest.fail("it never happened")


def running(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def start(*args, **options):
    # A test runner in the background may have been told to ignore Ctrl-C, and a child would inherit that.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        return subprocess.Popen([*COMMAND, *map(str, args)], stdout=subprocess.DEVNULL, encoding="utf-8", **options)
    finally:
        signal.signal(signal.SIGINT, before)


def workers():
    return [child for child in psutil.Process().children(recursive=True) if "spawn_main" in " ".join(child.cmdline())]


@pytest.mark.parametrize("how", ["interrupt", "kill"])
def test_ctrl_c_and_a_kill(tmp_path, out, how):
    if how == "interrupt" and os.name == "nt":
        pytest.skip("a test cannot send Ctrl-C to one process on Windows")
    before = contents(out)
    build = start("build", slow_project(tmp_path, HANG), "--out", out, stderr=subprocess.PIPE)
    try:
        wait_for((tmp_path / "mine" / "started").exists)
        children = psutil.Process(build.pid).children(recursive=True)
        build.send_signal(signal.SIGINT) if how == "interrupt" else build.kill()
        err = build.communicate(timeout=60)[1]
    finally:
        build.kill()
    assert children
    wait_for(lambda: not any(map(running, children)))
    assert contents(out) == before
    if how == "interrupt":
        assert (build.returncode, "Traceback" in err) == (130, False)
        assert "member 'B1', check slow, cell 4" in err
    assert frpcalc("build", write_project(tmp_path, CHANGED), "--out", out).status == 0


@pytest.mark.parametrize(
    ("cell", "words"),
    [(HANG, "still running after 4 s"), ("if sheet.shown: raise KeyError('x')", "stopped with KeyError")],
)
def test_a_template_that_hangs_or_raises(tmp_path, out, cell, words):
    before = contents(out)
    outcome = frpcalc("build", slow_project(tmp_path, cell), "--out", out, "--timeout", 4)
    assert (outcome.status, contents(out), workers()) == (2, before, [])
    assert "member 'B1', check slow, cell 4 (c4)" in outcome.err
    assert words in outcome.err


def test_a_template_that_hangs_in_the_stock_kernel(tmp_path):
    path = slow_project(tmp_path, HANG)
    path.write_text(path.read_text(encoding="utf-8").replace('"M_u"', '"checks": ["slow"], "M_u"'), encoding="utf-8")
    outcome = frpcalc("build", path, "--out", tmp_path / "out", "--engine", "kernel", "--timeout", 8)
    assert (outcome.status, contents(tmp_path / "out")) == (2, {})
    assert "member 'B1', check slow, cell 4 (c4): A cell timed out" in outcome.err


def test_a_template_whose_result_depends_on_being_printed(tmp_path, out):
    before = contents(out)
    outcome = frpcalc("build", slow_project(tmp_path, 'sheet.require("Luck", 1 + sheet.shown, 1.5)'), "--out", out)
    assert (outcome.status, contents(out)) == (2, before)
    assert "another result" in outcome.err


def test_bad_input_leaves_the_earlier_package(tmp_path, out):
    before = contents(out)
    assert frpcalc("build", write_project(tmp_path, [B1 | {"b": "x"}]), "--out", out).status == 2
    assert contents(out) == before


@pytest.mark.parametrize("name", ["results.json", "B3-flexure.ipynb"])
def test_a_full_disk(tmp_path, out, monkeypatch, name):
    before, write = contents(out), Path.write_bytes

    def full(path, data):
        if path.name == name:
            write(path, data[:10])
            raise OSError(errno.ENOSPC, "No space left on device", str(path))
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", full)
    outcome = frpcalc("build", write_project(tmp_path, CHANGED), "--out", out)
    assert (outcome.status, contents(out)) == (2, before)
    assert f"{name} cannot be written: No space left on device. Free some space" in outcome.err


@pytest.mark.parametrize("name", ["package.pdf", "summary.xlsx", "results.json"])
def test_a_file_held_open_by_a_viewer(tmp_path, out, monkeypatch, name):
    before, replace = contents(out), Path.replace

    def held(source, target):
        if target == out / name:  # as Windows refuses it
            raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    outcome = frpcalc("build", write_project(tmp_path, CHANGED), "--out", out)
    assert (outcome.status, contents(out)) == (2, before)
    assert f"{out / name} cannot be written: Access is denied. Close it" in outcome.err


@pytest.mark.parametrize("signed", [None, b"signed since the kill"])
def test_a_kill_between_two_renames_is_undone_by_the_next_build(tmp_path, signed):
    with replacing(tmp_path, "test") as staging:
        for name in "ab":
            (staging / name).write_bytes(b"old")
    script = """
import os, pathlib, sys
from frpcalc.build.folder import replacing
replace = pathlib.Path.replace
pathlib.Path.replace = lambda source, target: os._exit(9) if target.name == "b" else replace(source, target)
with replacing(pathlib.Path(sys.argv[1]), "test") as staging:
    for name in "ab":
        (staging / name).write_bytes(b"new")
"""
    assert subprocess.run([sys.executable, "-c", script, tmp_path]).returncode == 9
    if signed:
        (tmp_path / "a").write_bytes(signed)
    with pytest.raises(KeyError), replacing(tmp_path, "test"):
        raise KeyError
    assert contents(tmp_path) == {"a": signed or b"old", "b": b"old"}


def test_two_builds_into_one_folder_never_mix(tmp_path):
    paths = []
    for name, members in (("first", [B1, B2]), ("second", CHANGED)):
        (tmp_path / name).mkdir()
        paths.append(write_project(tmp_path / name, members))
        frpcalc("build", paths[-1], "--out", tmp_path / name / "alone")
    out, log = tmp_path / "out", tmp_path / "log"
    with replacing(out, "test"), log.open("a", encoding="utf-8") as stream:  # so that both come to the lock
        builds = [start("build", path, "--out", out, stderr=stream) for path in paths]
        wait_for(lambda: log.read_text(encoding="utf-8").count("Waiting for another build") == 2)
    assert [build.wait() for build in builds] == [0, 0]
    last = {name: data for name, data in contents(out).items() if not name.startswith("kept-1/")}
    alone = [contents(path.parent / "alone") for path in paths]
    assert [contents(out / "kept-1"), last] in (alone, alone[::-1])


def test_only_our_own_unedited_files_are_deleted(tmp_path, out):
    theirs = [out / "notes.txt", out / "notebooks" / "mine.ipynb", out / "notebooks" / "B1-flexure.ipynb"]
    outside = tmp_path / "outside.txt"
    for path in [*theirs, outside]:
        path.write_bytes(b"theirs")
    manifest = out / ".frpcalc" / "package.json"
    listed = json.loads(manifest.read_bytes())
    manifest.write_text(json.dumps(listed | {"../outside.txt": None}), encoding="utf-8")
    frpcalc("build", write_project(tmp_path, [B2 | {"id": "B3"}]), "--out", out)
    assert [path.read_bytes() for path in [*theirs, outside]] == [b"theirs"] * 4
    assert not (out / "notebooks" / "B2-flexure.ipynb").exists()


def test_watch_rebuilds_on_save_and_outlives_bad_input(tmp_path):
    path, out, log = write_project(tmp_path, [B1]), tmp_path / "out", tmp_path / "log"
    with log.open("w", encoding="utf-8") as stream:
        watch = start("build", path, "--out", out, "--watch", stderr=stream)
    try:
        for turn, members in enumerate([[B1 | {"b": "x"}], [B2], None], 1):
            wait_for(lambda turn=turn: log.read_text(encoding="utf-8").count("Watching") == turn)
            if members:
                write_project(tmp_path, members)
    finally:
        watch.kill()
        watch.wait()
    assert "error: " in log.read_text(encoding="utf-8")
    assert json.loads((out / "results.json").read_bytes())["checks"][0]["member"] == "B2"


def test_watch_follows_a_file_that_the_project_names(tmp_path):
    scope, out, log = tmp_path / "scope.md", tmp_path / "out", tmp_path / "log"
    scope.write_text("The first scope.", encoding="utf-8")
    path = write_project(tmp_path, [B1], scope="scope.md")
    with log.open("w", encoding="utf-8") as stream:
        watch = start("build", path, "--out", out, "--watch", stderr=stream)
    try:
        wait_for(lambda: log.read_text(encoding="utf-8").count("Watching") == 1)
        scope.write_text("A revised scope.", encoding="utf-8")
        wait_for(lambda: log.read_text(encoding="utf-8").count("Watching") >= 2)
    finally:
        watch.kill()
        watch.wait()
    assert "A revised scope." in (out / "package.html").read_text(encoding="utf-8")
