"""Every ACI sheet under both systems of constants: the results agree, and an inch-pound one holds no SI."""

import re
import sys
from functools import cache

import pytest

from frpcalc.errors import InputError
from frpcalc.run.catalogue import Cell, read_template
from frpcalc.run.job import Job, evaluate
from frpcalc.sheet.constants import either
from tests.printed.readback import fault_in, fault_in_criterion
from tests.printed.variations import ALL, listed_cases, template_named
from tests.released.releases import FIRST

NAMES = [name for name in ALL if name.startswith(("aci", "loads/aci", "members/"))]
SI = re.compile(r"(?<![A-Za-z])(mm|[kMG]Pa|kN|°C|metres?)(?![A-Za-z])|\d[ \u00a0]m\b|\\,\\mathrm\{[mN]\}")
# A metric bar keeps its name.
CALL_OUT = re.compile(r"\d × \d+ mm\b|\b\d+ mm @|^\d+ mm$")
USUAL_GAP = 0.025
# Wider gaps in a utilisation, by a word of the criterion's name. docs/inch-pound.md gives their causes.
GAPS = {"U-wraps": 0.11, " end": 0.09, "Cover to": 0.05, "Clear spacing": 0.05, "Punching": 0.035, "Shear": 0.035}
GAPS |= {"spacing for cracks": 0.035}


def _job(template, case, **settings):
    return Job(template, {**template.examples, "id": "T", **case, **settings})


def _without_si_halves(job):
    """Its record. An inch-pound form has no pair left, so a call of `either` is a formula's SI half at work."""
    callers = []

    def watch(frame, *_):
        if frame.f_code is either.__code__:
            callers.append(frame.f_back.f_code.co_name)

    before = sys.gettrace()
    sys.settrace(watch)
    try:
        record = evaluate(job)
    finally:
        sys.settrace(before)
    assert not callers
    return record


@cache
def runs(name):
    """The SI record, the inch-pound record and the inch-pound sheet, of each case."""
    template, found = template_named(name), []
    for case in [{}, *listed_cases(name)]:
        if not {**template.examples, **case}.get("code", "aci").startswith("aci"):
            continue
        job, blocks = _job(template, case, constants="inch-pound"), []
        try:
            record = _without_si_halves(job)
        except InputError as error:
            raise AssertionError(f"{case} is refused") from error
        assert evaluate(job, show=blocks.append) == record
        found.append((evaluate(_job(template, case)), record, blocks))
    return found


def _texts(item):
    """All that a package prints of a block. Of its record, that is the provisions' titles and the open items."""
    if isinstance(item, Cell):
        yield item.source
    elif isinstance(item, str):
        yield item
    elif isinstance(item, list):
        for part in item:
            yield from _texts(part)
    elif isinstance(item, dict):
        yield from _texts([part for key, part in item.items() if key != "record"])
        if record := item.get("record"):
            yield from (one["title"] for one in record["provisions"])
            yield from (one["name"] for one in record["criteria"])
            yield from (record.get("printed", {}).get(warning, warning) for warning in record["warnings"])


def _is_stricter(own, si):
    more, fewer = (len(one["open"]) + sum(c["status"] == "fail" for c in one["criteria"]) for one in (own, si))
    return more > fewer


def _allowed(what):
    return next((gap for word, gap in GAPS.items() if word in what), USUAL_GAP)


def gaps(name):
    """How far each criterion's utilisation is from that with SI constants, as a share."""
    for si, own, _ in runs(name):
        if "detailing" in name and _is_stricter(own, si):
            continue  # a cover of 50 mm is under 2 in, and a gap of 25 mm under 1 in
        others = {criterion["name"]: criterion["utilisation"] for criterion in si["criteria"]}
        for criterion in own["criteria"]:
            if other := others.get(criterion["name"]):
                yield criterion["name"], criterion["utilisation"] / other - 1


@pytest.mark.parametrize("name", NAMES)
def test_the_editions_agree_within_their_rounding(name):
    assert not [(what, gap) for what, gap in gaps(name) if abs(gap) > _allowed(what)]
    for si, own, _ in runs(name):
        assert [one["name"] for one in si["criteria"]] == [one["name"] for one in own["criteria"]]
        assert si["verdict"] == own["verdict"] or ("detailing" in name and _is_stricter(own, si))


@pytest.mark.parametrize("name", NAMES)
def test_no_si_is_printed(name):
    texts = {CALL_OUT.sub("", text) for *_, blocks in runs(name) for text in _texts(blocks)}
    assert not {text for text in texts if SI.search(text)}


@pytest.mark.parametrize("name", NAMES)
def test_every_line_is_borne_out_by_its_own_numbers(name):
    blocks = [block for *_, blocks in runs(name) for block in blocks if isinstance(block, dict)]
    lines = {repr(line): line for block in blocks for line in block.get("lines", ())}
    criteria = {repr(one): one for block in blocks for one in block.get("criteria", ())}
    assert not [(fault, line) for line in lines.values() if (fault := fault_in(line))]
    assert not [(fault, one) for one in criteria.values() if (fault := fault_in_criterion(one))]


def test_copies_of_the_first_templates_take_the_setting(tmp_path):
    for name in (name for name in FIRST.cases if name in NAMES):
        path = tmp_path / "copy.ipynb"
        path.write_bytes(FIRST.archive.read(f"templates/{name}.ipynb"))
        copy = read_template(path, "loads" if "loads/" in name else name.split("/")[1])
        for case in FIRST.cases[name]:
            _without_si_halves(_job(copy, case["changes"], constants="inch-pound"))
