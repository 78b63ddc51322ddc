"""Draw a report as one self-contained page, or its blocks as part of another."""

from collections.abc import Iterable
from pathlib import Path
from typing import assert_never

from markupsafe import Markup

from cregla.render.html.charts import bar_chart, line_chart
from cregla.render.html.environment import environment, render
from cregla.reports import blocks
from cregla.reports.blocks import Block, Report, shown_in


def page(report: Report) -> str:
    sections = [part for part in shown_in("page", report.blocks) if isinstance(part, blocks.Section)]
    anchored = [section for section in sections if section.anchor]
    return render("report.html", report=report, anchored=anchored, content=drawn(report.blocks))


def write_page(report: Report, path: Path) -> None:
    path.write_text(page(report), encoding="utf-8")


def drawn(parts: Iterable[Block], level: int = 2) -> Markup:
    """`level` is that of a section's heading."""
    return Markup("\n").join(_drawn(block, level) for block in shown_in("page", parts))


def _drawn(block: Block, level: int) -> Markup:
    match block:
        case blocks.Paragraph():
            return _macro("paragraph", block)
        case blocks.Bullets():
            return _macro("bullets", block)
        case blocks.Facts():
            return _macro("facts", block)
        case blocks.Table():
            return _macro("table", block)
        case blocks.Code():
            return _macro("code", block)
        case blocks.SideBySide(labels, panes):
            return _macro("side_by_side", zip(labels, (drawn(pane, level) for pane in panes), strict=True))
        case blocks.Section():
            return _macro("section", block, level, drawn(block.blocks, level + 1))
        case blocks.BarChart():
            return bar_chart(block)
        case blocks.LineChart():
            return line_chart(block)
        case _:
            assert_never(block)


def _macro(name: str, *arguments: object) -> Markup:
    return Markup(getattr(environment().get_template("blocks.html").module, name)(*arguments))
