"""A project as read from its files: values as typed, each with the place it came from."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from frpcalc.cache import digest
from frpcalc.errors import Fault, Place
from frpcalc.project.attachments import Attachment
from frpcalc.project.commentary import Prose
from frpcalc.project.forces import ForceSource, ForceTable
from frpcalc.project.register import Register


@dataclass
class Member:
    """A member's inputs with its materials and the defaults merged in.

    A value is the text as typed, or a list or dict of such. `id`, `code` and `checks` are among them;
    `use` is not. `inherited` names those that came from `defaults` or `materials`. `ambiguous` has a
    fault for each input that was read in one of two possible ways, and leaves the member incomplete.
    """

    inputs: dict[str, Any]
    place: Place | None = None
    places: dict[str, Place] = field(default_factory=dict)
    inherited: frozenset[str] = frozenset()
    ambiguous: tuple[Fault, ...] = ()

    @property
    def id(self) -> str:
        return str(self.inputs.get("id", ""))


@dataclass(frozen=True)
class Revision:
    """A row of the revision history on the cover."""

    revision: str
    date: str = ""
    description: str = ""
    by: str = ""


@dataclass
class Project:
    """Text fields are as typed, and empty when not given; `date` is ISO 8601.

    `working` says whose working is printed: `all`, `governing`, or a tuple of member ids.
    `input_hash` is a SHA-256 that changes whenever an input does, and holds no path.
    `table` holds `forces` once it has been read.
    `commentary` is by member id, and `previous` holds the results of the last issue.
    `own_names` are the names of inputs that the project's templates use as their own parameters.
    `faults` has what was wrong in the files but did not stop them being read.
    """

    name: str = ""
    number: str = ""
    client: str = ""
    location: str = ""
    prepared_by: str = ""
    checked_by: str = ""
    revision: str = ""
    date: str = ""
    logo: Path | None = None
    revisions: tuple[Revision, ...] = ()
    draft: bool = False
    strict: bool = False
    units: str = "SI"
    paper: str = "A4"
    layout: str = "member"
    constants: str = "SI"
    language: str = ""
    working: str | tuple[str, ...] = "all"
    templates: Path | None = None
    forces: ForceSource | None = None
    table: ForceTable | None = None
    members: list[Member] = field(default_factory=list)
    files: tuple[Path, ...] = ()
    input_hash: str = ""
    faults: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    firm: str = ""
    address: str = ""
    scope: Prose | None = None
    commentary: dict[str, Prose] = field(default_factory=dict)
    attachments: tuple[Attachment, ...] = ()
    register: Register | None = None
    register_file: Path | None = None
    previous: dict[str, Any] | None = None
    previous_file: Path | None = None
    own_names: frozenset[str] = frozenset()

    @property
    def documents(self) -> dict[str, Any]:
        """The digests of the engineer's own texts and files."""
        attached: dict[str, str] = {}
        for one in self.attachments:
            attached[one.title] = digest(attached.get(one.title, ""), one.data)
        found = {
            "scope": self.scope and self.scope.digest,
            "commentary": {name: prose.digest for name, prose in self.commentary.items()},
            "attachments": attached,
        }
        return {key: value for key, value in found.items() if value}
