"""Records a release: run `python -m tests.released.record FOLDER` on its commit, and add it to `releases.py`.

It writes `shipped.zip` and `fingerprints.csv` in that folder of `tests/released`. The zip file has the templates,
notebooks and projects, with their results in `cases.json` and `projects.json`.
"""

import csv
import json
import sys
import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path

from frpcalc.errors import InputError
from frpcalc.paths import TEMPLATES
from tests.printed.variations import ALL, listed_cases, random_cases
from tests.released.fingerprints import citable_rules, listed_provisions
from tests.released.releases import Release, resistance_of, results_with_copies, run_case, sheet_name, template_in

CHECKOUT = TEMPLATES.parent
SHIPPED = ("templates/*/*.ipynb", "notebooks/**/*.ipynb", "params/**/*.yaml", "params/**/*.csv")


def _lines_reached(template, changes):
    reached, before = set(), sys.gettrace()

    def trace(frame, *_):
        if not frame.f_code.co_filename.startswith("<cell"):
            return None
        reached.add((frame.f_code.co_filename, frame.f_lineno))
        return trace

    sys.settrace(trace)
    try:
        run_case(template, changes)
    except InputError:
        return set()
    finally:
        sys.settrace(before)
    return reached


def _cases(name):
    """Choose a template's cases: its example, those that are listed, and random ones that reach further lines."""
    template = template_in(CHECKOUT, name, own=False)
    cases = [{}, *(case for case in listed_cases(name) if "_member" not in case)]  # no user types `_member`
    cases += [{"constants": "inch-pound"}] if "aci" in name else []
    reached = set().union(*(_lines_reached(template, case) for case in cases))
    for case in random_cases(name) if name in ALL else ():
        if further := _lines_reached(template, case) - reached:
            reached |= further
            cases.append(case)
    return cases


class Recorder:
    """Runs the copies in a folder, and notes the titles of the rules that each code cites."""

    def __init__(self, folder):
        self.folder = folder
        self.cited = defaultdict(set)

    def _outcome(self, record):
        self.cited[record["code"]] |= {provision["title"] for provision in record["provisions"]}
        return {"status": record["status"], "resistance": resistance_of(record)}

    def case(self, name, changes):
        record = run_case(template_in(self.folder, name), changes)
        names = {"criteria": [criterion["name"] for criterion in record["criteria"]], "values": [*record["values"]]}
        return {"changes": changes, **self._outcome(record), **names}

    def project(self, name):
        results = results_with_copies(self.folder, name)
        members = {member["id"]: {"verdict": member["verdict"], "sheets": []} for member in results["members"]}
        for record in [*results["checks"], *(member["loads"] for member in results["members"] if member["loads"])]:
            members[record["member"]]["sheets"].append({"name": sheet_name(record), **self._outcome(record)})
        return members

    def fingerprints(self):
        """Yield a row for each rule that a code lists, cites or works."""
        for code in sorted(self.cited):
            titles = self.cited[code] | {provision.title for provision in listed_provisions(code)}
            for si, inch_pound in citable_rules(code):
                if si.provision["title"] in titles or si.formulas or si.constants:
                    yield si.name, si.fingerprint, inch_pound.fingerprint


def record(release):
    files = sorted(path.relative_to(CHECKOUT).as_posix() for pattern in SHIPPED for path in CHECKOUT.glob(pattern))
    templates = [name.removeprefix("templates/").removesuffix(".ipynb") for name in files if "templates/" in name]
    # The papers' files are not projects, and the members of design.yaml have no reinforcement yet.
    projects = [name for name in files if name.endswith(".yaml") and "papers/" not in name and "design" not in name]
    release.folder.mkdir(exist_ok=True)
    with (
        zipfile.ZipFile(release.folder / "shipped.zip", "x", zipfile.ZIP_DEFLATED) as archive,
        tempfile.TemporaryDirectory() as folder,
    ):
        for name in files:
            archive.write(CHECKOUT / name, name)
        archive.extractall(folder)
        recorder = Recorder(Path(folder))
        cases = {name: [recorder.case(name, changes) for changes in _cases(name)] for name in templates}
        archive.writestr("cases.json", json.dumps(cases))
        archive.writestr("projects.json", json.dumps({name: recorder.project(name) for name in projects}))
    with (release.folder / "fingerprints.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [("rule", "si", "inch_pound"), *sorted(set(recorder.fingerprints()))]
        csv.writer(file, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    record(Release(sys.argv[1]))
