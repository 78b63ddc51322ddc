"""Small SVG charts. They are laid out in percentages, so their text keeps its size on a phone.

Floats here only place marks; every figure that is printed comes from a Decimal.
"""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from itertools import groupby

from markupsafe import Markup

from cregla.render.html.environment import render
from cregla.reports.blocks import BarChart, LineChart
from cregla.wording import number

_MOST_STEPS = 4
_MOST_LABEL_CHARACTERS = 30  # that fit side by side on a phone
_MOST_MARKED_POINTS = 62


def _percent(value: Decimal, low: Decimal, high: Decimal) -> float:
    return round(float((value - low) / ((high - low) or 1)) * 100, 2)


def bar_spans(values: Sequence[Decimal | None]) -> tuple[float, list[tuple[float, float]]]:
    """Where zero is, and each bar's left edge and width, in percent."""
    known = [Decimal(0), *(value or Decimal(0) for value in values)]
    low, high = min(known), max(known)
    zero, *ends = (_percent(value, low, high) for value in known)
    return zero, [(min(zero, end), round(abs(end - zero), 2)) for end in ends]


def bar_chart(chart: BarChart) -> Markup:
    """Horizontal bars from a common zero; negative ones point left."""
    zero, spans = bar_spans([bar.value for bar in chart.bars])
    rows = [(bar, *span) for bar, span in zip(chart.bars, spans, strict=True)]
    return Markup(render("charts/bars.html", title=chart.title, rows=rows, zero=zero))


def round_ticks(low: Decimal, high: Decimal) -> list[Decimal]:
    """Round, evenly spaced values that enclose a range."""
    span = (high - low) or Decimal(1)
    power = Decimal(1).scaleb((span / _MOST_STEPS).adjusted())
    step = next(power * times for times in (1, 2, 5, 10) if power * times * _MOST_STEPS >= span)
    first = int((low / step).to_integral_value(ROUND_FLOOR))
    last = int((high / step).to_integral_value(ROUND_CEILING))
    return [step * at for at in range(first, max(last, first + 1) + 1)]


def line_chart(chart: LineChart) -> Markup:
    """One line for each series over evenly spaced `labels`. A missing value leaves a gap."""
    labels, series = chart.labels, chart.series
    values = [Decimal(0), *(value for line in series.values() for value in line if value is not None)]
    ticks = round_ticks(min(values), max(values))
    xs = [round((at + 0.5) / len(labels) * 100, 2) for at in range(len(labels))]

    def y(value: Decimal) -> float:
        return round(100 - _percent(value, ticks[0], ticks[-1]), 2)

    lines = []
    for name, line in series.items():
        points = [
            None if value is None else (x, y(value), f"{name} · {label}: {number(value, 2)}")
            for x, label, value in zip(xs, labels, line, strict=True)
        ]
        runs = [list(run) for known, run in groupby(points, key=bool) if known]
        marks = [point for run in runs for point in run if len(run) == 1 or len(xs) <= _MOST_MARKED_POINTS]
        lines.append((name, runs, marks))
    room, last = _MOST_LABEL_CHARACTERS // max(map(len, labels), default=1), len(labels) - 1
    all_fit, middle = len(labels) <= room, len(labels) // 2 if room >= 3 else 0
    shown = range(len(labels)) if all_fit else sorted({0, middle, last})
    return Markup(
        render(
            "charts/lines.html",
            title=chart.title,
            lines=lines,
            ticks=[(y(tick), number(tick)) for tick in ticks],
            labels=[(xs[at], labels[at]) for at in shown],
            all_fit=all_fit,
        )
    )
