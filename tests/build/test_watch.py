"""`--watch` follows files that do not exist yet. Each step of a test runs while the watch is waiting."""

import os

import pytest
from PIL import Image

from frpcalc.commands import watch
from frpcalc.commands.check import check_file
from frpcalc.run.workers import Workers
from tests.support import B1, ONLY_FLEXURE, write_notebook, write_project

TABLE = "frame,case,x (m),M (kNm)\nB1,{case},0,0\nB1,{case},3,{moment}\nB1,{case},6,0\n"


def verdicts_while(path, monkeypatch, *steps):
    """Watch a project, with a check in place of the build. Return each verdict, or None where it was refused."""
    verdicts, steps, looks = [], list(steps), []

    def check(opened):
        verdicts.append(None)
        looks.clear()
        verdicts[-1] = check_file(path, workers, opened)[2]["verdict"]

    def pause(_):
        looks.append(None)
        if len(looks) == 3 and steps:
            steps.pop(0)()
        elif len(looks) > 6:
            raise KeyboardInterrupt

    monkeypatch.setattr(watch, "time", type("Clock", (), {"sleep": pause, "time_ns": watch.time.time_ns}))
    with Workers(1) as workers:
        watch.watch_project(path, check, workers)
    return verdicts


def test_a_file_that_comes_to_match_a_pattern(tmp_path, monkeypatch):
    (folder := tmp_path / "job [2]" / "tables").mkdir(parents=True)
    member = {"id": "B1", "bars_bottom": "3x20 mm"}
    path = write_project(folder.parent, [member], ONLY_FLEXURE, forces={"file": "tables\\CO*.csv", "strength": "CO*"})

    def table(case, moment):
        (folder / f"{case}.csv").write_text(TABLE.format(case=case, moment=moment), encoding="utf-8")
        os.utime(folder / f"{case}.csv", (1e9, 1e9))  # a copied file keeps its date

    steps = lambda: table("CO1", 20), lambda: table("CO2", 200), (folder / "CO2.csv").unlink
    assert verdicts_while(path, monkeypatch, *steps) == [None, "pass", "fail", "pass"]


@pytest.mark.parametrize(
    "top", [{"attachments": [{"file": "later.png"}]}, {"project": {"name": "Job", "logo": "later.png"}}]
)
def test_a_missing_picture_that_appears(tmp_path, monkeypatch, top):
    path = write_project(tmp_path, [B1], ONLY_FLEXURE, **top)
    picture = Image.new("RGB", (9, 9))
    assert verdicts_while(path, monkeypatch, lambda: picture.save(tmp_path / "later.png")) == [None, "pass"]


@pytest.mark.parametrize("schedule", ["later.csv", {"file": "later.csv"}])
def test_a_missing_schedule_that_appears(tmp_path, monkeypatch, schedule):
    path = write_project(tmp_path, [B1], ONLY_FLEXURE, schedule=schedule)
    text = b"id,bars,M_u\nB2,3x20 mm,200 kNm\n"
    assert verdicts_while(path, monkeypatch, lambda: (tmp_path / "later.csv").write_bytes(text)) == [None, "fail"]


def test_a_module_that_a_template_imports(tmp_path, monkeypatch):
    start = 'from frpcalc import Sheet, edition\nsheet = Sheet(edition("aci440.1r-15"), "own", globals())'
    check = 'import office\nsheet.require("Demand", office.DEMAND, 1.0)\nsheet.finish()'
    write_notebook(tmp_path / "mine" / "own.ipynb", 'b = "1 m"', start, check)
    (module := tmp_path / "mine" / "office.py").write_bytes(b"DEMAND = 0.5")
    path = write_project(tmp_path, [B1], {"checks": ["flexure", "own"]}, templates="mine")
    assert verdicts_while(path, monkeypatch, lambda: module.write_bytes(b"DEMAND = 1.25")) == ["pass", "fail"]


def test_another_file_in_the_folder_starts_no_build(tmp_path, monkeypatch):
    path = write_project(tmp_path, [B1], ONLY_FLEXURE)
    assert verdicts_while(path, monkeypatch, (tmp_path / "notes.txt").touch) == ["pass"]
