"""The project file's key `forces`."""

import subprocess
import sys

import jsonschema
import pytest
import yaml

from frpcalc.errors import InputError, Place
from frpcalc.project.forces import ForceSource, force_source, read_forces
from frpcalc.project.schema import json_schema
from frpcalc.project.section import Section
from frpcalc.project.yaml_tree import YamlReader


@pytest.fixture
def source(tmp_path):
    (tmp_path / "run [2]").mkdir()
    for name in ("f.xlsx", "~$f.xlsx", "run [2]/CO10.csv", "run [2]/CO2.csv"):
        (tmp_path / name).touch()

    def source(text):
        tree, faults = YamlReader(f"units: SI\nforces: {text}", "job.yaml").read(), []
        return force_source(Section(tree, "", tree.place, faults), tmp_path), "\n".join(map(str, faults))

    return source


def test_paths_patterns_and_lists(source, tmp_path):
    text = r"{file: ['*.xlsx', f.xlsx, 'run [2]\CO*.csv'], strength: [101, 'ULS*'], sustained: D, decimal: comma}"
    files = tuple(tmp_path / name for name in ("f.xlsx", "run [2]/CO2.csv", "run [2]/CO10.csv"))
    assert source(text) == (ForceSource(files, ("101", "ULS*"), (), ("D",), Place("job.yaml", 2), ","), "")
    jsonschema.validate(yaml.safe_load(text), json_schema([], [])["properties"]["forces"])
    assert source("") == (None, "")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("f.xlsx", "both the file and its combinations"),
        ("{file: f.xlsx}", "no combination is chosen"),
        ("{strength: U}", "forces.file: it is missing"),
        ("{file: g.xlsx, strength: U}", "there is no file 'g.xlsx'"),
        ("{file: 'g*', strength: U}", "no file matches 'g*'"),
        ("{file: f.xlsx, strength: [[U]]}", "not a name or a list of names"),
        ("{file: f.xlsx, strength: U, units: SI}", "forces.units: it must give both a force and a length"),
        ("{file: f.xlsx, strength: U, units: {force: kN}}", "forces.units: it must give both"),
        ("{file: f.xlsx, strength: U, units: {force: m, length: m}}", "units.force: 'm' is not a unit of force"),
        ("{file: f.xlsx, strength: U, units: {force: kN, length: m, moment: kNm}}", "units.moment: there is no key"),
        ("{file: f.xlsx, strength: U, servise: S}", "nearest name is service"),
    ],
)
def test_each_mistake_has_one_fault(source, text, words):
    found, message = source(text)
    assert found is None
    assert message.startswith("job.yaml, line 2: forces")
    assert words in message
    assert "\n" not in message


def test_units(source):
    text = "{file: f.xlsx, strength: U, units: {force: tonf, length: cm}}"
    assert source(text)[0].units == ("tonf", "cm")
    schema = jsonschema.Draft7Validator(json_schema([], [])["properties"]["forces"])
    assert schema.is_valid(yaml.safe_load(text))
    assert not schema.is_valid(yaml.safe_load(text.replace(", length: cm", "")))


def test_a_file_that_has_gone(tmp_path):
    with pytest.raises(InputError, match="cannot be opened"):
        read_forces(ForceSource((tmp_path / "gone.csv",), ("*",), (), (), Place("job.yaml")))


def test_importing_the_package_loads_no_heavy_library():
    code = "import sys, frpcalc.project.forces; print({'numpy', 'python_calamine', 'pint'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"
