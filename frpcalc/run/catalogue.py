"""The templates that there are: those shipped, and those in a project's own folder."""

from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

from frpcalc.paths import TEMPLATES
from frpcalc.run.check import Check, check_of
from frpcalc.run.template import Cell, Template, cell_name, read_template
from frpcalc.vocabulary import FIELDS
from frpcalc.vocabulary.field import Field
from frpcalc.vocabulary.member_types import MEMBER_TYPES

__all__ = ["Catalogue", "Cell", "Template", "cell_name", "loads_check", "member_check", "read_template"]

_NOT_CODES = ("loads", "members", "report")
_VARIANTS = tuple(dict.fromkeys(["", *(kind.variant for kind in MEMBER_TYPES.values())]))


class Catalogue:
    """`folder` is a project's own: `<check>.ipynb` in it serves every code, and `<code>/<check>.ipynb` one.

    `claimed` names undecided parameters that the project's templates are to take as their own.
    """

    def __init__(self, folder: Path | None = None, claimed: frozenset[str] = frozenset()) -> None:
        self.folder, self._claimed = folder, claimed
        self._checks: dict[tuple[str, str], dict[str, Check]] = {}
        self._claiming: dict[frozenset[str], Catalogue] = {}

    @cached_property
    def codes(self) -> list[str]:
        roots = [TEMPLATES, self.folder] if self.folder else [TEMPLATES]
        found = {path.parent.name for root in roots for path in root.glob("*/*.ipynb")}
        return sorted(code for code in found if code not in _NOT_CODES and not code.startswith("."))

    def code_named(self, typed: object) -> str | None:
        """Return the one of `codes` that a user typed, in whatever case."""
        return next((code for code in self.codes if code.lower() == str(typed).strip().lower()), None)

    def declared(self, code: str, variant: str = "") -> dict[str, Check]:
        """Return the checks of one of `codes` by name, in the order of the package.

        A template called `<check>.<variant>.ipynb` takes the place of `<check>.ipynb`.
        """
        if (code, variant) not in self._checks:
            own = [self.folder, self.folder / code] if self.folder else []
            files = [
                (*_name_of(path), path, folder in own)
                for folder in (TEMPLATES / code, *own)
                for path in folder.glob("[!.]*.ipynb")
            ]
            found = {
                name: self._check(code, suffix, read_template(path, name, is_own))
                for name, suffix, path, is_own in sorted(files, key=lambda file: bool(file[1]))
                if suffix in ("", variant)
            }
            self._checks[code, variant] = dict(sorted(found.items(), key=lambda item: (item[1].order, item[0])))
        return self._checks[code, variant]

    def _check(self, code: str, variant: str, template: Template) -> Check:
        if not template.own:
            return _shipped(template)
        if claimed := self._claimed & template.undecided:
            template = replace(template, claimed=claimed)
        return check_of(template, _SHIPPED.declared(code, variant).get(template.check))

    def checks(self, code: str, member_type: str = "") -> dict[str, Template]:
        """Return the templates of a code's checks for a type of member."""
        variant = MEMBER_TYPES[member_type].variant if member_type else ""
        return {name: check.template for name, check in self.declared(code, variant).items()}

    @cached_property
    def own(self) -> list[Template]:
        """The project's own templates."""
        found = (self.declared(code, variant) for code in self.codes if self.folder for variant in _VARIANTS)
        return list(dict.fromkeys(check.template for checks in found for check in checks.values() if check.own))

    @cached_property
    def fields(self) -> dict[str, Field]:
        """The vocabulary, with the inputs of the project's own templates."""
        return {field.name: field for template in self.own for field in template.fields.values()} | FIELDS

    @cached_property
    def renamed(self) -> dict[str, str]:
        """The names of inputs that the project's templates use as their own, as in `Template.renamed`."""
        return {name: other for template in self.own for name, other in template.renamed.items()}

    def loads(self, family: str) -> Template:
        """Return the template of a family's load combinations."""
        return loads_check(family).template

    def claiming(self, names: frozenset[str]) -> "Catalogue":
        """Return the same catalogue, with some undecided parameters taken as the templates' own."""
        return self._claiming.setdefault(names, Catalogue(self.folder, names))


def _name_of(path: Path) -> tuple[str, str]:
    """Return a template's check, and its variant if it has one."""
    name, _, suffix = path.stem.rpartition(".")
    return (name, suffix) if name and suffix in _VARIANTS[1:] else (path.stem, "")


@cache
def _shipped(template: Template) -> Check:
    return check_of(template)


@cache
def loads_check(family: str) -> Check:
    """Return the template that calculates a lone span's actions by a family's load combinations."""
    return check_of(read_template(TEMPLATES / "loads" / f"{family}.ipynb", "loads"))


@cache
def member_check(file: str, name: str = "") -> Check:
    """Return one of the templates that serve a member under any code. `name` is its sheet's, if not the file's."""
    return check_of(read_template(TEMPLATES / "members" / f"{file}.ipynb", name or file))


_SHIPPED = Catalogue()
