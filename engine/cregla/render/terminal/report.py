"""Draw a report in the terminal."""

from collections.abc import Iterable, Iterator
from typing import assert_never

from rich import box
from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from cregla.render.terminal.console import console, table
from cregla.reports import blocks
from cregla.reports.blocks import Block, Report, Tone, shown_in, written

_STYLES: dict[Tone, str] = {"plain": "", "answer": "bold", "muted": "dim", "caution": "yellow", "bad": "red"}


def print_report(report: Report) -> None:
    title = ": ".join(filter(None, [report.title, report.subtitle]))
    heading = [Text(f"{title}\n", "bold")] if title else []
    console().print(Group(*heading, *drawn(report.blocks)))


def drawn(parts: Iterable[Block]) -> Iterator[RenderableType]:
    before: Block | None = None
    for block in shown_in("terminal", parts):
        if before and any(isinstance(part, blocks.Section | blocks.Table) for part in (before, block)):
            yield Text()
        yield from _drawn(block)
        before = block


def _drawn(block: Block) -> Iterator[RenderableType]:
    match block:
        case blocks.Paragraph(text, tone):
            yield Text(str(text), _STYLES[tone])
        case blocks.Bullets(items):
            yield from (_indented(str(item)) for item in items)
        case blocks.Facts(facts):
            yield from (_indented(f"{fact.label}: {written(fact.value, fact.style)}") for fact in facts)
        case blocks.Table(headings, rows, total, details):
            cells = [
                [written(value, heading.style) for value, heading in zip(row, headings, strict=True)]
                for row in (*rows, *([total] if total else []))
            ]
            for at in details:
                cells[at] = [f"  {cell}" for cell in cells[at]]
            numbers = [at for at, heading in enumerate(headings) if heading.is_numeric]
            yield table([heading.title for heading in headings], cells, numbers=numbers)
        case blocks.Code():
            yield Text.assemble(
                *((text, "bold magenta" if is_new else "") for text, is_new in block.pieces())
            )
        case blocks.SideBySide(labels, panes):
            grid = Table(box=box.SQUARE, expand=True)
            for label in labels:
                grid.add_column(Text(label), ratio=1, overflow="fold")
            grid.add_row(*(Group(*drawn(pane)) for pane in panes))
            yield grid
        case blocks.Section():
            yield Text(block.title, "bold")
            yield from drawn(block.blocks)
        case blocks.BarChart() | blocks.LineChart():
            pass
        case _:
            assert_never(block)


def _indented(line: str) -> RenderableType:
    return Padding(Text(line), (0, 0, 0, 2), expand=False)
