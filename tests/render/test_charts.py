import re
from decimal import Decimal as D

import pytest

from cregla.render.html.charts import bar_chart, line_chart, round_ticks
from cregla.reports.blocks import Bar, BarChart, LineChart
from cregla.wording import speaking


def test_negative_bars_point_left_of_a_common_zero():
    bars = [Bar("a", D(75), "75"), Bar("b", D(-25), "-25"), Bar("c", None, "missing")]
    chart = bar_chart(BarChart("Net", bars))
    found = re.findall(r'class="(\w+)" x="([\d.]+)%" y="20%" width="([\d.]+)%"', chart)
    assert found == [("positive", "25.0", "75.0"), ("negative", "0.0", "25.0"), ("positive", "25.0", "0.0")]
    assert 'class="number missing"' in chart


def test_a_missing_value_breaks_the_line():
    with speaking("es"):
        chart = line_chart(LineChart("PB", list("abcd"), {"PB": [D(0), D(2000), None, D(1000)]}))
    assert re.findall(r'points="([^"]*) "', chart) == ["12.5,100.0 37.5,0.0", "87.5,50.0"]
    assert ">1.500<" in chart


def test_markup_in_a_label_is_text():
    for chart in (
        bar_chart(BarChart("<b>", [Bar("<b>", D(0), "<b>")])),
        line_chart(LineChart("<b>", ["<b>"], {"<b>": [D(1)], "other": [None]})),
    ):
        assert "<b>" not in chart and "&lt;b&gt;" in chart


@pytest.mark.parametrize(
    ("low", "high", "ticks"),
    [("0", "0", "0 0.5"), ("-3", "12", "-5 0 5 10 15"), ("0", "0.04", "0 0.01 0.02 0.03 0.04")],
)
def test_ticks_are_round_and_enclose_the_range(low, high, ticks):
    assert round_ticks(D(low), D(high)) == [D(tick) for tick in ticks.split()]
