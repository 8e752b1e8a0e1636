"""The engineer's own Markdown, as nodes. Conversion keeps its text and structure, and nothing that runs or fetches."""

import base64
import re

from frpcalc.project.commentary import Prose
from frpcalc.project.model import Project
from frpcalc.report.nodes import Node
from frpcalc.sheet.record import MemberRecord

_HEADING = re.compile(r"^(?P<fence>```|~~~).*?(?:^(?P=fence)|\Z)|^#{1,2}(?= )", re.MULTILINE | re.DOTALL)


def member_commentary(project: Project, member: MemberRecord) -> list[Node]:
    return _nodes(project.commentary.get(member["id"]), f"member '{member['id']}': commentary")


def scope(project: Project) -> list[Node]:
    return _nodes(project.scope, "scope")


def _nodes(prose: Prose | None, name: str) -> list[Node]:
    """The node holds its images, so it needs no folder, and a part's key changes with them.

    Its headings go below the package's own.
    """
    if not prose or not prose.source.strip():
        return []
    images = {address: f"data:;base64,{base64.b64encode(data).decode()}" for address, data in prose.images.items()}
    source = _HEADING.sub(lambda match: match[0] if match["fence"] else "###", prose.source)
    return [{"type": "markdown", "source": source, "attachments": images, "cell": name, "verbatim": True}]
