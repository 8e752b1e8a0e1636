"""Sentences, numbers and formulas in another language, and the user's words in none."""

import pytest

from frpcalc.language.catalogue import read_catalogue, shipped
from frpcalc.language.drawings import drawing
from frpcalc.language.mathematics import localised
from frpcalc.language.translator import Translator
from frpcalc.report.nodes import PrintedSheet, Setup, paragraph
from frpcalc.report.pandoc_cache import converted
from frpcalc.report.translation import Locale, translated, translated_setup
from frpcalc.sheet.canvas import Canvas
from tests.language.printed import NAMES, sheets_of

RU, US = shipped("ru"), shipped("en-US")


@pytest.mark.parametrize("name", NAMES)
def test_russian_is_complete_for_sp_295(name):
    cases = ("u", "ULS 1")  # as the examples name them
    sheets, missing = translated(list(sheets_of(name)), Locale(RU, cases))
    assert sheets
    assert not missing, "\n".join(["add these to frpcalc/language/catalogues/ru.po:", *missing])


def test_russian_has_the_layouts_fixed_words():
    setup, missing = translated_setup(Setup(date="2026-03-04"), RU)
    assert not missing
    assert [setup.say(word) for word in ("2026-03-04", "fail", "Sheet")] == ["04.03.2026", "не выполнено", "Лист"]


@pytest.mark.parametrize(
    ("english", "russian"),
    [
        ("Effective depth", "Рабочая высота сечения"),
        ("−18.38 kN·m", "−18,38 кН·м"),
        ("1.5 × 10⁶ mm⁴", "1,5 × 10⁶ мм⁴"),
        ("Area, mm²", "Площадь, мм²"),
        ("SP 63.13330.2018, §8.2.11–12", "СП 63.13330.2018, п. 8.2.11–12"),
        ("SP 20.13330.2016, Table 7.1", "СП 20.13330.2016, табл. 7.1"),
        ("Eqs. (8.140), (8.141)†", "формулы (8.140), (8.141)†"),
        ("§6.1, 6.2", "п. 6.1, 6.2"),
        ("frpcalc 1.0", "frpcalc 1.0"),
        ("Flexure, support 2, top", "Изгиб, опора 2, верх"),
        ("Under 1 m", "Менее 1 м"),
        ("The actions are those under D + 0.35 L.", "Усилия приняты от сочетания «пост. + 0,35 врем.»."),
        ("Utilisation 1.25 (Total deflection). Open: uplift.",
         "Коэффициент использования 1,25 (Полный прогиб). Не закрыто: отрыв."),
    ],
)  # fmt: skip
def test_russian(english, russian):
    assert Translator(RU).text(english).replace("\xa0", " ") == russian


def test_a_sentence_is_translated_whole_or_not_at_all():
    translator = Translator(RU)
    assert translator.text("Leave a margin. Flexure, at 2.5 m of moonlight.") == (
        "Следует предусмотреть запас. Flexure, at 2.5 m of moonlight."
    )
    assert list(translator.missing) == ["Flexure, at {0} of moonlight."]


def test_mathematics_has_tight_commas_and_semicolons_between_arguments():
    latex = (
        r"\operatorname{min} \left( 0.5 \cdot R_{\mathrm{b},\mathrm{m}} ,\ 1.25\,\mathrm{kN}{\cdot}\mathrm{m} \right)"
    )
    russian = localised(latex, RU)
    assert russian == r"\operatorname{min} \left( 0{,}5 \cdot R_{\mathrm{b},\mathrm{m}} ;\ 1{,}25\,\text{кН·м} \right)"
    math = converted([russian], [])[0][russian]
    assert "<mn>0,5</mn>" in math.html and "<mn>1,25</mn>" in math.html
    assert r'"1" class("normal", \,) "25"' in math.typst
    assert localised(latex, US) == latex


def test_us_spelling():
    translator = Translator(US)
    assert translator.text("Utilisation of the FIBRE at 1.5 in from the links' centre") == (
        "Utilization of the FIBER at 1.5 in from the stirrups' center"
    )
    assert translator.markdown("## Links\n\nA link, $d_{link}$ and `link`.") == (
        "## Stirrups\n\nA stirrup, $d_{link}$ and `link`."
    )
    assert not translator.missing


@pytest.mark.parametrize("language", [RU, US])
@pytest.mark.parametrize(
    "name",
    ["PASS", "1.5", "1.5 m", "fibre", "Flexure", "span 1", "span 1, top", "centre links", "There are no stirrups.",
     "2026-01-15", "SP 20", "1.2D+1.6L", "(centre)", "1.5/2.5", "Glass fibre.\nCover 2.5 mm", "{0}", "\U000f0001"],
)  # fmt: skip
def test_the_user_s_words_stay_as_typed(language, name):
    frames = [
        "{}",
        "B1, {}",
        "The governing case is {}.",
        "Leave a margin. The engineer’s reason: {}",
        "Unknown {} here",
    ]
    for frame in frames:
        assert name in Translator(language, [name]).text(frame.format(name))


def test_a_name_does_not_keep_our_own_sentences_in_english():
    translator = Translator(RU, ["A", "1", "dead"])
    assert translator.text("A flange in tension, where a higher cracking moment is the stricter").startswith("Полка")
    assert translator.text("Whole dead line load, 1.5 kN/m") == "Полная постоянная погонная нагрузка, 1,5\xa0кН/м"


def test_an_own_template_changes_only_by_the_user_s_catalogue():
    own = read_catalogue('msgid ""\nmsgstr "Language: ru\\n"\n\nmsgid "Gap of {0}"\nmsgstr "Зазор {0}"\n'.encode(), "a")
    texts = [["Effective depth"], ["1.5 mm"], [{"math": "1.5"}], ["Gap of 1.5 mm."]]
    nodes = [paragraph(*text) | {"cell": "sp295/mine.ipynb, cell 3"} for text in texts]
    (sheet,), _ = translated([PrintedSheet("", "", nodes)], Locale(own, templates=("sp295/mine.ipynb",)))
    assert [node["text"] for node in sheet.nodes] == [*texts[:3], ["Зазор 1,5\xa0мм."]]


def test_a_drawing_grows_to_hold_its_labels():
    canvas = Canvas()
    canvas.text((0, 0), "Shear", "end")
    canvas.text((0, 20), "*h*_{0} = 45.5 mm")
    svg = drawing(canvas.svg(), Translator(RU))
    assert ">Поперечная сила<" in svg and ">0</tspan> = 45,5\xa0мм<" in svg
    assert float(svg.split('viewBox="')[1].split()[0]) < -65  # 15 letters of 9 points
