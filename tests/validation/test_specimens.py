from dataclasses import astuple

import pytest
from pytest import approx

from frpcalc import InputError
from frpcalc.validation.specimens import read_flexure, read_shear
from tests.validation.tables import FLEXURE, SHEAR, saved


def test_every_row_of_a_flexure_table_is_a_test_or_has_its_reason(tmp_path):
    series = read_flexure(saved(tmp_path, FLEXURE, "utf-8-sig"))
    first = (4, 200, 300, 100, 50_000, 28, "glass", 25.5e6, 800, None, "rupture", 22.4e6)
    assert astuple(series.specimens[0])[:12] == approx(first)
    assert [(s.fibre, s.mode) for s in series.specimens[1:3]] == [("carbon", "crushing"), ("glass", None)]
    assert series.left_out == {"An unknown fibre": [8], "No value of b": [9], "No test: a note or a summary": [10]}


def test_only_distinct_slender_rectangles_are_kept_for_shear(tmp_path):
    series = read_shear(saved(tmp_path, SHEAR))
    assert astuple(series.specimens[0])[:12] == approx(
        (2, 200, 250, 625, 80_000, 36, "glass", 60_500, 900, 3, None, None)
    )
    assert [specimen.row for specimen in series.specimens] == [2, 4]
    assert series.left_out == {
        "The same values as an earlier row": [3],
        "A shear span under 2.5 d": [5],
        "Not rectangular": [6],
        "No value of b_mm": [7],
    }


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SHEAR.replace("\n", "\r\n"), "utf-16"),
        (SHEAR.replace(",", ";").replace(".", ",").replace("D", "Thériault"), "cp1252"),
        ("Shear tests\n\n" + SHEAR.replace(",", "\t").upper() + "\t\t\n", "utf-8"),
        (SHEAR.replace("80.0", "80000 MPa").replace("d_mm", " D mm "), "utf-8"),
        (SHEAR.replace("80.0", "80\xa0000 MPa").replace(",G,", ",ＧＦＲＰ.,"), "utf-8"),
    ],
)
def test_a_table_as_people_save_it_gives_the_same_tests(tmp_path, text, encoding):
    assert read_shear(saved(tmp_path, text, encoding)).specimens == read_shear(saved(tmp_path, SHEAR)).specimens


def test_a_row_of_units_is_obeyed(tmp_path):
    (first, *_) = read_flexure(saved(tmp_path, FLEXURE.replace("-;[mm];[mm]", "-;[cm];[in]"))).specimens
    assert (first.b, first.d) == approx((2000, 7620))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Vexp_kN", "V", "tests.csv: there is no column Vexp_kN"),
        ("reference", "b_mm", "row 1: b_mm: two columns"),
        (",45\n", ",lost\n", "row 4: Vexp_kN"),
        (",45\n", ",0\n", "row 4: Vexp_kN: it is not above zero"),
        (",45\n", ',"1,250"\n', "row 4: Vexp_kN: '1,250' is ambiguous"),
        (",45\n", ",45,5\n", "row 4: the row has more cells"),
        ("D,R", '"D,R', "row 4: a cell opens with a quotation mark"),
        (",R,", ",T,", "no row is a usable test (not rectangular"),
    ],
)
def test_a_bad_table_is_refused_with_its_place(tmp_path, old, new, words):
    with pytest.raises(InputError) as raised:
        read_shear(saved(tmp_path, SHEAR.replace(old, new)))
    assert words in str(raised.value)
