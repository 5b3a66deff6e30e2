"""Numbers as they are typed and written."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pumpcalc.units import ReadError, exact_number, format_number, read_number

READINGS = {
    1234.5: "1234.5|1234,5|1,234.5|1.234,5|1 234,5|"
    "1\u202f234,5|1\u00a0234.5|1\u2009234.5|1'234.5|1’234,5|١٢٣٤٫٥",
    1234567: "1,234,567|1.234.567|1 234 567|12,34,567|１２３４５６７",
    1500: "1500|1500.|+1500|1 500|1.5e3|1,5E+3|1.5×10³|1.5 x 10^3|1.5*10**3|15\u200b00",
    1.5: "1.5|1,5|1,50|3/2|1 1/2|1-1/2|1 - 1/2|1½|1 ½|1-½|1 1⁄2|1¹⁄₂",
    0.75: "0.75|.75|,75|0,750|0.750|3/4|¾|75e-2",
    0.8125: "13/16",
    -1.5: "-1.5|−1,5|– 1.5|-1 1/2",
}


@pytest.mark.parametrize("decimal", [None, ".", ","])
@pytest.mark.parametrize("value", READINGS)
def test_what_has_one_reading_has_it_in_every_country(value, decimal):
    texts = READINGS[value].split("|")
    assert {text: read_number(text, decimal) for text in texts} == dict.fromkeys(texts, value)


@pytest.mark.parametrize(
    ("text", "decimal", "value"),
    [("1,500", ".", 1500), ("1,500", ",", 1.5), ("1.500", ".", 1.5), ("1.500", None, 1.5)],
)
def test_the_writers_mark_decides(text, decimal, value):
    assert read_number(text, decimal) == value


@pytest.mark.parametrize(
    ("text", "decimal", "both"),
    [("1,500", None, "1500 or 1.5"), ("1.250", ",", "1250 or 1,25"), ("11/2", ".", "1 1/2 or 5.5")],
)
def test_what_is_still_ambiguous_gets_both_readings(text, decimal, both):
    with pytest.raises(ReadError, match=both):
        read_number(text, decimal)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "1 2",
        "1,2,3",
        "1.2.3",
        "1,000,5",
        "1/0",
        "1 3/2",
        "2*3",
        "10-20",
        "0x10",
        "1_000",
        "nan",
        "inf",
        "1e999",
        "--1",
    ],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(ReadError):
        read_number(text)


@given(st.floats(-1e15, 1e15, allow_subnormal=False), st.sampled_from(".,"))
def test_what_is_written_reads_back(number, decimal):
    assert read_number(exact_number(number, decimal), decimal) == pytest.approx(number, rel=1e-13, abs=0)
    assert read_number(format_number(number, None, decimal), decimal) == pytest.approx(
        number, rel=5e-3, abs=0
    )
