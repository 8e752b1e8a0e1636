"""Sections become one Word file, which has no date in it and the same bytes each time."""

import base64
import io
import itertools
import re
import zipfile
from collections.abc import Sequence

from frpcalc.cache import digest
from frpcalc.report.nodes import Node, Setup
from frpcalc.report.word import matter
from frpcalc.report.word.ooxml import GAP, escaped
from frpcalc.report.word.origin import KEYWORD
from frpcalc.report.word.styles import styles

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATED = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"
_NAMES = (
    f'xmlns:w="{_SCHEMAS}/wordprocessingml/2006/main" xmlns:m="{_SCHEMAS}/officeDocument/2006/math" '
    f'xmlns:r="{_RELATED}" xmlns:wp="{_SCHEMAS}/drawingml/2006/wordprocessingDrawing" '
    f'xmlns:mc="{_SCHEMAS}/markup-compatibility/2006" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" mc:Ignorable="w15"'
)
_SETTINGS = (
    '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
    '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
)
_ROOTS = {"header": "hdr", "footer": "ftr"}
_UNNUMBERED = re.compile('<w:bookmarkStart w:id="0"[^>]*><w:bookmarkEnd w:id="0"/>|<wp:docPr id="0"')


def _xml(root: str, names: str, inside: str) -> bytes:
    return f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<{root} {names}>{inside}</{root}>'.encode()


def _relations(*relations: tuple[str, str, str]) -> bytes:
    """Each has a name, a type and a target."""
    listed = (
        f'<Relationship Id="{name}" Type="{kind}" Target="{escaped(target)}"'
        + (' TargetMode="External"/>' if kind.endswith("hyperlink") else "/>")
        for name, kind, target in relations
    )
    return _xml("Relationships", f'xmlns="{_SCHEMAS}/package/2006/relationships"', "".join(listed))


def bind(sections: Sequence[Node], setup: Setup) -> bytes:
    parts = {"styles": ("styles", styles(matter.text_width(setup), setup.lang)), "settings": ("settings", _SETTINGS)}
    body = []
    for section in sections:
        layout = ""
        for kind in _ROOTS:
            parts[name := kind + digest(section[kind])[:16]] = (kind, section[kind])
            layout += f'<w:{kind}Reference w:type="default" r:id="{name}"/>'
        layout = f"<w:sectPr>{layout}{matter.page(setup)}</w:sectPr>"
        # A section is described at its end: in its last paragraph, or after the last of the document.
        end = layout if section is sections[-1] else GAP.replace("</w:pPr>", layout + "</w:pPr>")
        body += [section["body"] if section is sections[-1] else section["body"].removesuffix(GAP), end]
    numbers = itertools.count(1)
    text = _UNNUMBERED.sub(lambda found: found[0].replace('id="0"', f'id="{next(numbers)}"'), "".join(body))
    pictures = {name: data for section in sections for name, data in section["files"].items()}
    links = {name: address for section in sections for name, address in section["links"].items()}
    related = _relations(
        *((name, f"{_RELATED}/{kind}", f"{name}.xml") for name, (kind, _) in parts.items()),
        *((name, f"{_RELATED}/image", f"media/{name}") for name in pictures),
        *((name, f"{_RELATED}/hyperlink", address) for name, address in links.items()),
    )
    files = {
        "[Content_Types].xml": _types({name: kind for name, (kind, _) in parts.items()}),
        "_rels/.rels": _relations(
            ("document", f"{_RELATED}/officeDocument", "word/document.xml"),
            ("core", f"{_SCHEMAS}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"),
        ),
        "docProps/core.xml": _properties(setup),
        "word/document.xml": _xml("w:document", _NAMES, f"<w:body>{text}</w:body>"),
        "word/_rels/document.xml.rels": related,
        **{f"word/{name}.xml": _xml(f"w:{_ROOTS.get(kind, kind)}", _NAMES, xml) for name, (kind, xml) in parts.items()},
        **{f"word/media/{name}": base64.b64decode(data) for name, data in pictures.items()},
    }
    with zipfile.ZipFile(output := io.BytesIO(), "w") as archive:
        for name, data in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return output.getvalue()


def _types(parts: dict[str, str]) -> bytes:
    usual = {"rels": f"{_TYPE}package.relationships+xml", "xml": "application/xml"}
    usual |= {kind: f"image/{kind}" for kind in ("png", "jpeg")}
    own = {"docProps/core": "package.core-properties"}
    for name, kind in (parts | {"document": "document.main"}).items():
        own[f"word/{name}"] = f"officedocument.wordprocessingml.{kind}"
    listed = [f'<Default Extension="{ending}" ContentType="{kind}"/>' for ending, kind in usual.items()]
    listed += [f'<Override PartName="/{name}.xml" ContentType="{_TYPE}{kind}+xml"/>' for name, kind in own.items()]
    return _xml("Types", f'xmlns="{_SCHEMAS}/package/2006/content-types"', "".join(listed))


def _properties(setup: Setup) -> bytes:
    names = f'xmlns:cp="{_SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"'
    facts = {"dc:title": setup.name, "dc:creator": setup.prepared_by, "cp:keywords": KEYWORD}
    return _xml("cp:coreProperties", names, "".join(f"<{tag}>{escaped(it)}</{tag}>" for tag, it in facts.items()))
