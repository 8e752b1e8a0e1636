"""The shipped jobs that `frpcalc init --example` copies."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path

import yaml

from frpcalc import paths
from frpcalc.project.starter import PROJECT_FILE, SCHEMA_FILE


@dataclass(frozen=True)
class Example:
    """A project file of `params/`. Its opening comment says what it is, or with `Run:` which command it is for."""

    path: Path

    @property
    def text(self) -> str:
        return self.path.read_text(encoding="utf-8")

    @property
    def _body(self) -> str:
        return re.sub(r"\A# yaml-language-server:.*\n", "", self.text)

    def command(self, project: str) -> str:
        """What to run first on the copy at `project`."""
        found = re.search(r"^# Run: (.*)", self.text, re.MULTILINE)
        return found[1].replace(f"params/{self.path.name}", project) if found else f"frpcalc check {project}"

    @property
    def summary(self) -> str:
        if self._body.startswith("# Run:"):
            return f"{yaml.safe_load(self.text)['project']['name']}, for frpcalc {self.command('').split()[1]}."
        comment = takewhile(lambda line: line.startswith("#"), self._body.splitlines())
        return re.split(r"(?<=\.) ", " ".join(line.lstrip("# ") for line in comment))[0]

    def files(self, schema: Mapping[str, object]) -> dict[str, bytes]:
        """The project, its schema, and each file beside it that it names."""
        body = self._body.replace(f"params/{self.path.name}", PROJECT_FILE)
        words = {token.value for token in yaml.scan(body) if isinstance(token, yaml.ScalarToken)}
        named = [path for path in sorted(self.path.parent.iterdir()) if path.name in words and path.is_file()]
        return {
            PROJECT_FILE: f"# yaml-language-server: $schema={SCHEMA_FILE}\n{body}".encode(),
            **{path.name: path.read_bytes() for path in named},
            SCHEMA_FILE: (json.dumps(schema, indent=2) + "\n").encode(),
        }


def examples() -> dict[str, Example]:
    return {path.stem: Example(path) for path in sorted(paths.PARAMS.glob("*.yaml"))}
