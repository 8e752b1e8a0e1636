"""Composition of a chapter, from made-up notebooks."""

import copy

from frpcalc.report.chapter.compose import INPUTS, chapter
from frpcalc.report.notebook import read_sheet
from tests.report.samples import SVG, line, notebook, record, verdict, working

AREA = line("A", r"b \cdot h", r"2 \cdot 3", "6", uses=[["b", "2"], ["h", "3"]])
SECTION = {"type": "figure", "svg": SVG, "caption": "Section", "is_section": True}


def inputs(**values):
    rows = [[[f"Input {name}"], [{"math": name}], [{"math": value}]] for name, value in values.items()]
    return {"type": "table", "role": "inputs", "caption": "", "header": [[], [], []], "rows": rows, "align": "lll"}


def note(text, level="note"):
    return {"type": "note", "level": level, "text": [text]}


def check(name, *items, utilisation=0.5, **more):
    return notebook(f"# {name}", *items, "## Verdict", verdict(record("B1", name, utilisation, **more)))


def composed(*notebooks, own=False, brief=False):
    sheets = [read_sheet(each, "made up") for each in notebooks]
    before = copy.deepcopy(sheets)
    nodes = chapter("B1", [INPUTS], sheets, [own] * len(sheets), brief).nodes
    assert sheets == before
    return nodes


def words(value):
    if isinstance(value, dict):
        keys = ("source", "text", "math", "strong", "status", "caption", "header", "rows", "criteria", "summary")
        return " ".join(filter(None, (words(value.get(key)) for key in keys)))
    return "".join(map(words, value)) if isinstance(value, list) else value or ""


def results(nodes):
    lines = [row for node in nodes for row in node.get("lines", ())]
    return [f"{words(row['symbol']) or 'Since'} {words(row['parts'][-1])}" for row in lines]


def test_inputs_section_and_a_repeated_line_are_printed_once_and_cited():
    stress = line("f", "P / A", "12 / 6", "2", uses=[["P", "12"], ["A", "6"]])
    first = check("one", inputs(b="2", h="3"), "## Area\n\nWhy.", SECTION, working(AREA))
    second = check(
        "two", inputs(b="2", h="3", P="12"), "## Area\n\nWhy.", SECTION, working(AREA), "## F", working(stress)
    )
    nodes = composed(first, second)
    assert [node["type"] for node in nodes[:2]] == ["table", "figure"]
    assert [words(row[1]) for row in nodes[0]["rows"]] == ["b", "h", "P"]
    assert results(nodes) == ["A 6", "f 2"]
    assert [words(nodes).count(text) for text in ("## Area", "Why.", "Section", "From One: A", "Verdict")] == [
        1
    ] * 4 + [0]


def test_a_line_stays_if_anything_in_it_differs_or_its_symbol_has_had_another_value():
    other = line("A", r"b \cdot d", r"2 \cdot 4", "8")
    variants = [AREA | {"formula": r"h \cdot b"}, AREA | {"numbers": r"3 \cdot 2"}, AREA | {"unconfirmed": True}]
    nodes = composed(*(check(f"c{n}", working(row)) for n, row in enumerate([AREA, *variants, AREA, other, AREA])))
    assert results(nodes) == ["A 6"] * 4 + ["A 8", "A 6"]


def test_an_input_is_given_again_after_its_symbol_has_stood_for_something_else():
    nodes = composed(check("one", working(line("b", result="9"))), check("two", inputs(b="2", h="3"), working(AREA)))
    assert "Input b: b = 2" in words(nodes)


def test_a_reason_goes_and_stays_with_its_line():
    reason, factor = line("", "a > b", "2 > 1"), line("k", result="1")
    rows = [
        (reason, factor),
        (reason, factor),
        (reason | {"numbers": "3 > 1"}, factor),
        (reason, factor | {"result": "2"}),
    ]
    nodes = composed(*(check(f"c{n}", working(*each)) for n, each in enumerate(rows)))
    assert results(nodes) == ["Since 2 > 1", "k 1", "Since 3 > 1", "k 1", "Since 2 > 1", "k 2"]


def test_a_step_that_worked_nothing_loses_its_prose_unless_it_is_the_users_own():
    sheet = check("one", "## Stirrups\n\nBends are weak.", note("There are none."), "## Scope\n\nOnly beams.")
    shipped, own = words(composed(sheet)), words(composed(sheet, own=True))
    assert "Bends" not in shipped
    assert all(text in shipped and text in own for text in ("There are none.", "Only beams."))
    assert "Bends are weak." in own


def test_prose_is_printed_once_where_its_step_first_works_something():
    rows = [note("There are none."), working(AREA), working(line("k", result="2"))]
    text = words(composed(*(check(f"c{n}", "## Stirrups\n\nBends are weak.", row) for n, row in enumerate(rows))))
    assert text.count("Bends") == 1
    assert text.index("# c1") < text.index("Bends") < text.index("# c2")


def test_a_table_stands_for_the_lines_that_it_holds():
    table = {"type": "table", "role": "results", "caption": "", "header": [["A"]], "rows": [[["6"]]], "align": "r"}
    assert results(composed(check("one", working(AREA), table))) == ["A 6"]
    assert results(composed(check("one", working(AREA), table | {"holds": ["A"]}))) == []


def at(place, b, utilisation, *more, **others):
    area = line("A", r"b \cdot h", rf"{b} \cdot 3", str(3 * b), label="Area", uses=[["b", str(b)], ["h", "3"]])
    items = inputs(b=str(b), h="3"), working(area, *more)
    return check("flexure", *items, utilisation=utilisation, location=place, face="top", **others)


def test_locations_with_the_same_steps_are_tabulated_beside_the_worst():
    extra = line("k", result="7")
    nodes = composed(at("span 1", 2, 0.5), at("span 2", 4, 1.5), at("span 3", 5, 1.2), at("span 4", 6, 0.1, extra))
    assert results(nodes) == ["A 12", "A 18", "k 7"]
    assert [words(row[1]) for row in nodes[0]["rows"]] == ["h"]
    (table,) = (node for node in nodes if node.get("role") == "locations")
    assert list(map(words, table["header"][1:])) == ["Span 2, top", "Span 1, top", "Span 3, top"]
    assert [list(map(words, row[1:])) for row in table["rows"]] == [
        ["4", "2", "5"],
        ["12", "6", "15"],
        ["1.50 fail", "0.50 pass", "1.20 fail"],
        ["fail", "pass", "fail"],
    ]
    assert next(node["heading"]["status"] for node in nodes if "heading" in node) == "fail"


def test_nothing_says_pass_of_an_incomplete_check():
    item = {"what": "torsion", "why": "Torsion is not checked.", "remedy": ""}
    sheets = [at(f"span {n}", n, n / 10, verdict="incomplete", open=[item]) for n in (1, 2)]
    for brief in (False, True):
        text = words(composed(*sheets, brief=brief))
        assert "incomplete" in text
        assert "pass" not in text


def test_in_brief_the_last_lines_have_their_values_and_no_failing_location_is_left_out():
    moment = line(r"\phi M_n", r"A \cdot z", r"6 \cdot 5", "30", uses=[["A", "6"], ["z", "5"]])
    lever = line("z", result="5")
    sheets = [at(f"span {n}", 2, used, lever, moment) for n, used in enumerate((0.5, 1.1, 1.2), 1)]
    nodes = composed(*sheets, brief=True)
    assert results(nodes) == ["A 6", r"\phi M_n 30"] * 2
    assert "With z = 5" in words(nodes)
    assert [f"Span {n}" in words(nodes) for n in (1, 2, 3)] == [False, True, True]
