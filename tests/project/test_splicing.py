"""Lists are edited row by row, and no edit loses a comment."""

import random
import re
from pathlib import Path
from typing import Any

import pytest

from frpcalc.project.editing import ProjectFile

HEAD = "members:\n  - id: A\n"
U1, U2, U3, U4 = ({"case": f"U{n}", "M": f"{n} kNm"} for n in range(1, 5))
BLOCK = """\
    actions:  # agreed
      - {case: U1, M: 1 kNm}  # run 7
      # the crane
      - case: U2  # see the query
        M: 2 kNm
      - {case: U3, M: 3 kNm}   # wind
    b: 1 m  # as built
"""
FLOW = """\
    actions: [  # agreed
      {case: U1, M: 1 kNm},  # run 7
      {case: U2,  # one, two
       M: 2 kNm},
      {case: U3, M: 3 kNm}  # wind
    ]
"""
SHARED = """\
    actions: &all  # agreed
    - &one {case: U1, M: &m 1 kNm}  # run 7
    - <<: *one  # merged
      case: "U2 # no comment"
    - *one  # again
    - case: |  # a block
        text # no comment
      M: *m
  - {id: B, actions: *all}  # the same
"""
CROWDED = """\
  - {id: B, notes: "two
      lines", actions: [{case: U1},  # run 7
      case: U2, 4 #6,  # a size
      [a, b]], b: 1 m}  # the last
"""
CRANE = "      # the crane\n      - case: U2  # see the query\n        M: 2 kNm\n"
ALL_ABOVE = "    # agreed\n    # run 7\n    # the crane\n    # see the query\n    # wind\n"
AFTER = "    b: 1 m  # as built\n"


def typed(text: str, style: str) -> str:
    """Give a text the line ends or the indentation that `style` names."""
    if style == "tabs":
        return re.sub(r"(?m)^(  )+", lambda found: "\t" * (len(found[0]) // 2), text)
    return text.replace("\n", "\r\n") if style == "crlf" else text


def opened(folder: Path, text: str) -> ProjectFile:
    """Write a project file and open it."""
    (folder / "job.yaml").write_bytes(text.encode())
    return ProjectFile(folder / "job.yaml")


def comments(text: str) -> list[str]:
    """List the comments of a text in alphabetical order."""
    return sorted(re.findall(r"# (?!no comment)[^\r\n]*", text))


@pytest.mark.parametrize("style", ["plain", "crlf", "tabs"])
@pytest.mark.parametrize(
    ("text", "actions", "expected"),
    [
        (BLOCK, [U1 | {"M": "9 kNm"}, U2, U3], BLOCK.replace("1 kNm", "9 kNm")),
        (BLOCK, [U1, U2 | {"V": "5 kN"}, U3], BLOCK.replace("2 kNm\n", "2 kNm\n        V: 5 kN\n")),
        (BLOCK, [U1, U2, {"case": "U3"}], BLOCK.replace(", M: 3 kNm", "")),
        (BLOCK, [U1, U2, U3, U4], BLOCK.replace("wind\n", "wind\n      - {case: U4, M: 4 kNm}\n")),
        (BLOCK, [U1, U4, U2, U3], BLOCK.replace("run 7\n", "run 7\n      - {case: U4, M: 4 kNm}\n")),
        (BLOCK, [U1, U3], "    # the crane\n    # see the query\n" + BLOCK.replace(CRANE, "")),
        (BLOCK, [U2, U3], "    # run 7\n" + BLOCK.replace("      - {case: U1, M: 1 kNm}  # run 7\n", "")),
        (BLOCK, [U3, U1], ALL_ABOVE + "    actions: [{case: U3, M: 3 kNm}, {case: U1, M: 1 kNm}]\n" + AFTER),
        (BLOCK, "none", ALL_ABOVE + "    actions: none\n" + AFTER),
        (BLOCK, None, ALL_ABOVE + AFTER),
        (FLOW, [U1, U2 | {"M": "9 kNm"}, U3], FLOW.replace("2 kNm", "9 kNm")),
        (FLOW, [U1, U2, U3, U4], FLOW.replace("}  # wind\n", "},  # wind\n      {case: U4, M: 4 kNm},\n")),
        (FLOW, [U1, U2], "    # wind\n" + FLOW.replace("      {case: U3, M: 3 kNm}  # wind\n", "")),
        ("    actions: |  # why\n      text # no comment\n", "none", "    # why\n    actions: none\n"),
    ],
)
def test_a_list_changes_only_where_it_must(tmp_path: Path, style: str, text: str, actions: Any, expected: str) -> None:
    file = opened(tmp_path, typed(HEAD + text, style))
    file.set_inputs({"A": {"actions": actions}})
    assert file.text == typed(HEAD + expected, style)


def test_rows_that_change_places_leave_no_comment_beside_another_row(tmp_path: Path) -> None:
    file = opened(tmp_path, HEAD + BLOCK)
    file.set_inputs({"A": {"actions": [U3, U2, U1]}})
    assert file.text.startswith(HEAD + ALL_ABOVE)


def edited(rows: Any, chance: random.Random) -> Any:
    """Change, add, delete or shuffle rows at random, or put something else in their place."""
    rows = list(rows) if isinstance(rows, list) else [U1]
    for _ in range(chance.choice([1, 1, 2])):
        place = chance.randrange(len(rows))
        row = rows[place] if isinstance(rows[place], dict) else U4
        dropped = chance.choice(list(row))
        shorter = {name: value for name, value in row.items() if name != dropped} or U4
        changes = [[row | {chance.choice("MV"): "7 #5"}], [shorter], [{"N": "1 kN"}], ["a"], [U4, row], [row, U4], []]
        rows[place : place + 1] = chance.choice(changes)
        rows = rows or [U2]
    return chance.choice([rows] * 9 + [rows[::-1], "none", {"a": "b"}, None])


@pytest.mark.parametrize("style", ["plain", "crlf", "tabs"])
@pytest.mark.parametrize("text", [BLOCK, FLOW, SHARED, CROWDED], ids=["block", "flow", "shared", "crowded"])
def test_any_edit_of_a_list_is_read_back_and_every_comment_survives(tmp_path: Path, text: str, style: str) -> None:
    for seed in range(15):
        file, chance = opened(tmp_path, typed(HEAD + text, style)), random.Random(f"{style} {seed}")
        for _ in range(3):
            tree = file.tree
            member = next((row for row in tree["members"] if "actions" in row), tree["members"][0])
            if actions := edited(member.pop("actions", None), chance):
                member["actions"] = actions
            file.become(tree)
            assert (file.tree, comments(file.text)) == (tree, comments(text))
            assert file.text.count("\r\n") == file.text.count("\n") * (style == "crlf")


def test_a_row_that_another_merges_can_become_a_text(tmp_path: Path) -> None:
    file = opened(tmp_path, HEAD + SHARED)
    tree = file.tree
    tree["members"][0]["actions"][0] = "none"
    file.become(tree)
    assert (file.tree, comments(file.text)) == (tree, comments(SHARED))
