"""Shipped templates say what they are, and users' older copies are guessed to be the same."""

import json
import zipfile
from pathlib import Path

import pytest

from frpcalc.errors import Unreadable
from frpcalc.paths import TEMPLATES
from frpcalc.run.catalogue import Catalogue, read_template
from frpcalc.run.declaration import read_declaration
from frpcalc.vocabulary.releases import CURRENT


def test_every_shipped_template_is_written_for_this_release():
    """So nothing is guessed about it, and a user's copy says which names were inputs when it was made."""
    paths = sorted(TEMPLATES.glob("*/*.ipynb"))
    assert len(paths) > 100
    assert [path for path in paths if read_template(path, "").declaration.written_for != CURRENT] == []


def test_the_guesses_about_release_2_copies_are_what_the_shipped_templates_declare(tmp_path):
    zipfile.ZipFile(Path(__file__).parents[1] / "released" / "release-2" / "shipped.zip").extractall(tmp_path)
    catalogue, compared = Catalogue(tmp_path / "templates"), 0
    for code in catalogue.codes:
        for copy in (check for variant in ("", "column") for check in catalogue.declared(code, variant).values()):
            if copy.own:
                told = [(c.purpose, c.runs, c.enveloped, c.laminate) for c in (copy, copy.replaces)]
                assert told[0] == told[1], copy.template.path
                compared += 1
    assert compared > 100


def test_a_declared_template_is_what_it_says_whatever_its_name_and_parameters(tmp_path):
    notebook = json.loads((TEMPLATES / "aci440.1r-15" / "deflection.ipynb").read_text(encoding="utf-8"))
    notebook["metadata"]["frpcalc"] = {"when": [["span"]], "written_for": "1.2"}
    (tmp_path / "shear.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    check = Catalogue(tmp_path).declared("aci440.1r-15")["shear"]
    assert (check.purpose, check.runs) == ("other", "face")


@pytest.mark.parametrize(
    ("declared", "parameters", "words"),
    [
        ({"written_for": "1.2"}, ["M_u"], "does not say when"),
        ({"written_for": "new"}, ["M_u"], "its written_for is 'new'"),
        ({"own": ["fire"]}, ["M_u"], "its own has 'fire'"),
        ({"when": [["M_u"]], "runs": "bay"}, ["M_u"], "its runs is 'bay'"),
        ({"when": [["M_u"]], "enveloped": "yes"}, ["M_u"], "its enveloped is 'yes'"),
        ({"when": [["M_u"]], "runs": "member"}, ["M_u"], "has no parameter actions"),
        ({"when": [["M_u"]], "written_for": "1.2"}, ["M_u", "actions"], "which no section is given"),
    ],
)
def test_a_declaration_that_cannot_hold_is_refused(declared, parameters, words):
    with pytest.raises(Unreadable, match=words):
        read_declaration(declared, parameters)
