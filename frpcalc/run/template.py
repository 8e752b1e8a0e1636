"""One notebook template: its cells, its parameters and what it declares."""

import ast
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from frpcalc.errors import Absurd, Fault, InputError, Place, Unreadable
from frpcalc.run import legacy
from frpcalc.run.declaration import Declaration, read_declaration
from frpcalc.sheet.inputs import field_for
from frpcalc.sheet.parameters import SETTINGS, assignments
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.releases import since


@dataclass(frozen=True)
class Cell:
    name: str  # for messages: its number and id
    kind: str
    source: str
    parameters: bool


@dataclass(frozen=True, eq=False)
class Template:
    """A notebook. Its `parameters` cell is the one statement of its inputs.

    A parameter with an example value is required, and one that is None is optional.
    """

    path: Path
    check: str
    text: str
    own: bool = False
    claimed: frozenset[str] = frozenset()  # undecided parameters that are read as the user's own

    def _refuse(self, cause: str, remedy: str) -> InputError:
        return InputError(Fault("", cause, remedy, Place(str(self.path))))

    @cached_property
    def _notebook(self) -> Any:
        return json.loads(self.text)

    @cached_property
    def cells(self) -> tuple[Cell, ...]:
        try:
            return tuple(
                Cell(
                    cell_name(number, cell),
                    cell["cell_type"],
                    "".join(cell["source"]),
                    cell["cell_type"] == "code" and "parameters" in cell["metadata"].get("tags", ()),
                )
                for number, cell in enumerate(self._notebook["cells"], 1)
            )
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            raise self._refuse("this is not a Jupyter notebook", "save it again from JupyterLab") from None

    @cached_property
    def examples(self) -> dict[str, object]:
        """Each parameter, with its example value."""
        tagged = [cell for cell in self.cells if cell.parameters]
        if len(tagged) != 1:
            raise self._refuse(f"{len(tagged)} cells have the tag parameters", "tag one cell, the inputs")
        try:
            examples = {name: ast.literal_eval(value) for name, value in assignments(tagged[0].source).items()}
            if len(examples) != len(ast.parse(tagged[0].source).body):
                raise ValueError
        except (ValueError, SyntaxError):
            remedy = 'give each input once, on its own line, as in b = "300 mm"'
            raise self._refuse("the parameters cell has more than plain values", remedy) from None
        return {name: value for name, value in examples.items() if name not in (*SETTINGS, "id")}

    @cached_property
    def declaration(self) -> Declaration:
        """What its metadata says. Only a user's own template may say nothing."""
        parameters, metadata = self.examples, self._notebook.get("metadata")
        try:
            declared = metadata.get("frpcalc") if isinstance(metadata, dict) else None
            return Declaration() if declared is None else read_declaration(declared, parameters)
        except Unreadable as error:
            raise self._refuse(f"frpcalc, in the notebook's metadata: {error.cause}", error.remedy) from None

    @cached_property
    def required(self) -> tuple[str, ...]:
        return tuple(name for name, value in self.examples.items() if value is not None)

    @cached_property
    def renamed(self) -> dict[str, str]:
        """The user's own parameters that have the name of an input, each with the name that the program knows it by.

        That name ends in an underscore, so that no rule takes the parameter for the input.
        """
        return {name: f"{name}_" for name in self.examples if self.own and name in FIELDS and self._owns(name)}

    def _owns(self, name: str) -> bool:
        if name in self.declaration.own or name in self.claimed:
            return True
        if since(name) > (self.declaration.written_for or legacy.LAST_RELEASE):
            return True
        return name in self.required and not _suits(FIELDS[name], self.examples[name])

    @cached_property
    def undecided(self) -> frozenset[str]:
        """The parameters that may be the user's own or frpcalc's inputs, for all that the notebook shows."""
        return legacy.undecided_names(self) if self.own else frozenset()

    @cached_property
    def fields(self) -> dict[str, Field]:
        """The definition of each parameter. Its `name` is the one that the program knows the parameter by."""
        fields = {name: field_for(self.renamed.get(name, name), value) for name, value in self.examples.items()}
        return {name: legacy.with_scope(field) for name, field in fields.items()} if legacy.is_older(self) else fields

    @property
    def title(self) -> str:
        """The notebook's first heading."""
        headings = (cell.source for cell in self.cells if cell.kind == "markdown" and cell.source.startswith("# "))
        return next(headings, f"# {self.check}").splitlines()[0][2:].strip()


def _suits(field: Field, example: object) -> bool:
    """Return whether an example is of an input's kind. Its size says nothing, since it may be a placeholder."""
    try:
        field.read(example)
    except Unreadable as error:
        return isinstance(error, Absurd)
    return True


def cell_name(number: int, cell: Mapping[str, object]) -> str:
    return f"cell {number}" + (f" ({cell['id']})" if "id" in cell else "")


@lru_cache(maxsize=256)
def template_of(path: Path, check: str, text: str, own: bool) -> Template:
    """One object for one text, so that a notebook is parsed once in a process."""
    return Template(path, check, text, own)


def read_template(path: Path, check: str, own: bool = False) -> Template:
    try:
        return template_of(path, check, path.read_text(encoding="utf-8-sig"), own)
    except (OSError, UnicodeError) as error:
        cause = f"the template cannot be read ({getattr(error, 'strerror', 'it is not UTF-8')})"
        raise InputError(Fault("", cause, "save it again from JupyterLab", Place(str(path)))) from None
