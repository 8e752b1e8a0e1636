"""An executed notebook as a sheet: its prose and outputs, and none of its code."""

from collections.abc import Iterator
from itertools import zip_longest

from frpcalc.errors import BuildError
from frpcalc.report.nodes import Node, PrintedSheet, anchor, note, table
from frpcalc.report.outputs import address_of, joined_streams, nodes_of, text_of
from frpcalc.run.catalogue import cell_name
from frpcalc.sheet.blocks import MIME
from frpcalc.sheet.verdicts import printed_verdict


def read_sheet(notebook: Node, name: str, as_template: bool = False) -> PrintedSheet:
    """`name` is for messages, and is the title of a notebook that has none.

    `as_template` counts the cells as the template has them, without the one that papermill adds.
    """
    nodes: list[Node] = []
    if not _has_run(notebook):
        raise BuildError(f"{name} has not been run. Run it first, or give nbconvert the option --execute.")
    number = 0
    for cell, after in zip_longest(notebook["cells"], notebook["cells"][1:]):
        number += not (as_template and "injected-parameters" in cell.get("metadata", {}).get("tags", ()))
        where = {"cell": f"{name}, {cell_name(number, cell)}"}
        for node in [_prose(cell, after)] if cell["cell_type"] == "markdown" else _outputs(cell, name, number):
            lines = {"lines": [line | where for line in node["lines"]]} if "lines" in node else {}
            nodes.append(node | where | lines)
    nodes = join_working(nodes)
    verdicts = [node for node in nodes if node["type"] == "verdict"]
    rows = [row for node in nodes for row in (*node.get("lines", ()), *node.get("criteria", ()))]
    return PrintedSheet(
        anchor=anchor(name),
        title=name,
        nodes=[_verdict(node) if node["type"] == "verdict" else node for node in nodes],
        unfactored=any(verdict["record"]["unfactored"] for verdict in verdicts),
        unconfirmed=any(row["unconfirmed"] for row in rows),
        verdicts=verdicts,
    )


def _has_run(notebook: Node) -> bool:
    code = [cell for cell in notebook["cells"] if cell["cell_type"] == "code" and text_of(cell["source"])]
    return not code or any(cell.get("outputs") or cell.get("execution_count") for cell in code)


def _outputs(cell: Node, name: str, number: int) -> Iterator[Node]:
    for output in joined_streams(cell.get("outputs", ())):
        if output["output_type"] == "error":
            raise BuildError(
                f"{name}, cell {number}: it stopped with {output['ename']}: {output['evalue']}. "
                "Correct that, and run the notebook again."
            )
        yield from [_block(output["data"][MIME])] if MIME in output.get("data", ()) else nodes_of(output)


def _prose(cell: Node, after: Node | None) -> Node:
    """`typed` tells it from an output, and it `leads` if code follows."""
    attachments = {f"attachment:{name}": address_of(data) for name, data in cell.get("attachments", {}).items()}
    node = {"type": "markdown", "source": text_of(cell["source"]), "attachments": attachments}
    return node | {"typed": True, "leads": after is not None and after["cell_type"] == "code"}


def _block(block: Node) -> Node:
    match block["type"]:
        case "working":
            return {"type": "working", "lines": [_line(line) for line in block["lines"]]}
        case "table":
            more = {"role": block["role"], "caption": block["caption"], "trace": {"holds": block.get("holds", [])}}
            return table(block["header"], block["rows"], block["align"], **more)
        case "note":
            return note(*block["text"], level=block["level"])
        case "figure" | "verdict":
            return block
    raise BuildError(
        f"A notebook holds a block of the kind {block['type']!r}, which this version cannot print. "
        "Upgrade frpcalc, or run the notebook again."
    )


def _line(line: Node) -> Node:
    """`parts` are what stands between the equals signs, less any that repeats the one before."""
    parts = [line[key] for key in ("formula", "numbers", "result", "converted") if line[key]]
    parts = [part for part, before in zip(parts, ["", *parts], strict=False) if part != before]
    return {key: line[key] for key in ("note", "label", "reference", "unconfirmed", "empirical")} | {
        "symbol": {"math": line["symbol"]} if line["symbol"] else None,
        "parts": [{"math": part} for part in parts],
        "trace": {
            "formula": line["formula"],
            "value": line["converted"] or line["result"],
            "uses": line.get("uses", []),
        },
    }


def _verdict(block: Node) -> Node:
    """With no criteria there is no status, so that a sheet that only reports values never says PASS."""
    return {
        "type": "verdict",
        "status": printed_verdict(block["record"]),
        "summary": block["summary"],
        "trace": {
            "kinds": {rule["name"]: rule.get("kind") for rule in block["record"]["criteria"]},
            "items": bool(block["record"].get("open") or block["record"].get("waived")),
        },
        "criteria": [
            row | {"formula": {"math": row["formula"]}, "numbers": {"math": row["numbers"]}}
            for row in block["criteria"]
        ],
    }


def join_working(nodes: list[Node]) -> list[Node]:
    """Make one list of each run of working."""
    joined: list[Node] = []
    for node in nodes:
        if joined and joined[-1]["type"] == node["type"] == "working":
            joined[-1]["lines"] += node["lines"]
        else:
            joined.append(node)
    return joined
