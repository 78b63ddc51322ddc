from collections.abc import Mapping, Sequence
from decimal import Decimal

from markupsafe import Markup

from cregla.render.html import charts
from cregla.render.html.charts import bar_spans, round_ticks
from cregla.reports.blocks import Bar, BarChart, LineChart
from cregla.views.wording import Voice
from cregla.wording import speaking

__all__ = ["Bar", "bar_chart", "bar_spans", "line_chart", "round_ticks"]


def bar_chart(voice: Voice, title: str, bars: Sequence[Bar]) -> Markup:
    with speaking(voice.lang):
        return charts.bar_chart(BarChart(title, bars))


def line_chart(
    voice: Voice, title: str, labels: Sequence[str], series: Mapping[str, Sequence[Decimal | None]]
) -> Markup:
    with speaking(voice.lang):
        return charts.line_chart(LineChart(title, labels, series))
