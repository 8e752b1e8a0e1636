"""A formula that is converted with stand-ins for its numbers comes out as pandoc gives it whole."""

from frpcalc.report import pandoc
from frpcalc.report import pandoc_cache as module
from frpcalc.report.markup import formula

FORMULAS = [
    r"\frac{ 1.4 \cdot 23.15\,\text{kN/m} }{ 60\,000\,\text{MPa} } - 2.046 \times 10^{9}",
    r"x^ 23 + \frac 12 + \sqrt 25",
    r"\text{at 28 days} + 70707000 + 1",
    r"1{,}5 + 2 ,\ 3",
    r"\nonsense 12",
]


def test_stand_ins_change_nothing():
    whole = [formula(item["html"]) for item in pandoc.run(FORMULAS, [])["math"]]
    math, _ = module.converted(FORMULAS, [])
    assert [math[latex] for latex in FORMULAS] == whole
    assert [found is None for found in whole] == [False, False, False, False, True]


def test_other_numbers_need_no_pandoc(monkeypatch):
    module.converted([r"12.5\,\text{mm} + 3\,\text{mm}"], [])
    monkeypatch.setattr(pandoc, "executable", None)
    (math,) = module.converted([r"7\,\text{mm} + 0.25\,\text{mm}"], [])[0].values()
    assert math.plain == "7mm+0.25mm"
