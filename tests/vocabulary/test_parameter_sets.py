"""The sets of parameters, and how `docs/refresh.py` writes them into the templates."""

import json

import pytest

from docs.parameter_cells import completed, current_text
from frpcalc.paths import TEMPLATES
from frpcalc.run.catalogue import read_template
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.parameter_sets import PARAMETER_SETS, ParameterSet

SHIPPED = {f"{path.parent.name}/{path.stem}": path for path in sorted(TEMPLATES.glob("*/*.ipynb"))}
CELL = """\
id = "Example"

# The template's own comment
b = "300 mm"  # of the web
own = 2
bars = [
    {"bars": "3x20 mm", "d": "450 mm"},
]"""


def sets_of(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    return [name for cell in cells for name in cell["metadata"].get("parameter_sets", ())]


def test_each_set_is_of_the_vocabulary_and_is_taken_by_several_templates():
    taken = [name for path in SHIPPED.values() for name in sets_of(path)]
    for name, parameters in PARAMETER_SETS.items():
        assert set(parameters.names) <= FIELDS.keys(), name
        assert len(set(parameters.names)) == len(parameters.names), name
        assert taken.count(name) > 1, name


def test_the_parameters_cells_are_current():
    stale = [name for name, path in SHIPPED.items() if current_text(path) != path.read_text(encoding="utf-8")]
    assert not stale, "run python docs/refresh.py"


def test_a_template_that_has_a_whole_set_names_it():
    """Otherwise it would miss the next input that joins the set."""
    for template, path in SHIPPED.items():
        listed = set(read_template(path, path.stem).examples)
        from_sets = {name for taken in sets_of(path) for name in PARAMETER_SETS[taken].names}
        whole = {key: set(one.names) for key, one in PARAMETER_SETS.items() if set(one.names) <= listed}
        unnamed = [key for key, names in whole.items() if not names <= from_sets]
        assert not unnamed, f"add these to parameter_sets, in the metadata of the parameters cell of {template}"


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (("bars", "b"), CELL),
        (("b", "h", "d", "bars"), CELL.replace("own =", "h = None\nd = None\nown =")),
        (("h", "d", "b"), CELL.replace('b = "300', 'h = None\nd = None\nb = "300')),
        (("bars", "cover"), CELL + "\ncover = None"),
        (("f_c", "concrete"), CELL + "\n\n# Heading\nf_c = None\nconcrete = None"),
    ],
)
def test_a_new_input_goes_beside_the_rest_of_its_set(names, expected):
    sets = [ParameterSet("Heading", names)]
    assert completed(CELL, sets) == expected
    assert completed(expected, sets) == expected


def test_an_input_that_two_sets_have_is_written_once():
    sets = [ParameterSet("First", ("b", "h")), ParameterSet("Second", ("h", "d"))]
    assert completed("", sets) == "# First\nb = None\nh = None\nd = None"


def test_an_input_that_joins_a_set_reaches_the_templates_that_take_it_and_no_others(monkeypatch, tmp_path):
    heading, names = PARAMETER_SETS["slenderness"]
    monkeypatch.setitem(PARAMETER_SETS, "slenderness", ParameterSet(heading, (*names, "new_input")))
    reached = set()
    for name, path in SHIPPED.items():
        (copy := tmp_path / path.name).write_text(current_text(path), encoding="utf-8")
        before, after = read_template(path, path.stem), read_template(copy, path.stem)
        assert [item for item in after.examples.items() if item != ("new_input", None)] == [*before.examples.items()]
        assert [cell for cell in after.cells if not cell.parameters] == [c for c in before.cells if not c.parameters]
        reached |= {name} if "new_input" in after.examples else set()
    assert reached == {name for name in SHIPPED if name.endswith(("/axial-flexure", "/confinement"))}


def test_an_unknown_set_is_refused(tmp_path):
    text = SHIPPED["sp295/flexure"].read_text(encoding="utf-8")
    (path := tmp_path / "flexure.ipynb").write_text(text.replace('"options"', '"optoins"'), encoding="utf-8")
    with pytest.raises(ValueError, match="names the set optoins"):
        current_text(path)
