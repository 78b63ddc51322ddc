"""A comparison, or one value's two derivations, in the terminal."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from rich import box
from rich.console import Group, RenderableType
from rich.table import Table as Grid
from rich.text import Text

from cregla.analysis.comparison.divergence import Divergence
from cregla.analysis.comparison.result import Comparison
from cregla.views.comparison import words
from cregla.views.comparison.derivations import Column, divergence_blocks, divergence_findings
from cregla.views.comparison.notes import comparison_notes
from cregla.views.comparison.tables import Table, Tables
from cregla.views.terminal.console import table
from cregla.views.terminal.summary import section
from cregla.views.wording import Voice

MOST_PARTIES = 5
MOST_MONTHS = 24
MOST_IDLE_STEPS = 6


def comparison_report(comparison: Comparison, voice: Voice, out: Path | None = None) -> Group:
    compared, tables, say = comparison.compared, Tables(comparison, voice), voice.say
    parts: list[RenderableType] = [
        Text(f"{words.title(compared, voice)}: {words.span(compared, voice)}\n", "bold"),
        *map(Text, words.findings(comparison, voice)),
        *_drawn(tables.totals("concept"), voice),
        *_drawn(tables.attribution(), voice),
        *(Text(f"\n{line}") for line in tables.idle_steps(MOST_IDLE_STEPS)),
    ]
    if comparison.acting_steps:
        parts += _drawn(tables.winners_and_losers("agent", MOST_PARTIES), voice)
        parts += _drawn(tables.winners_and_losers("plant", MOST_PARTIES), voice)
        if comparison.totals("group")["group"].count():
            parts += _drawn(tables.totals("group"), voice)
        if 1 < len(compared.months) <= MOST_MONTHS:
            parts += _drawn(tables.totals("month"), voice)
        parts.append(Text("\n".join(["", *words.legend(voice)]), "dim"))
    for title, lines in comparison_notes(comparison, voice).items():
        parts += section(title, lines)
    if out:
        parts.append(Text(f"\n{say('Open', 'Abra')} {out / 'index.html'}"))
    return Group(*parts)


def _drawn(own: Table, voice: Voice) -> Iterator[RenderableType]:
    if own.rows:
        rows = [own.shown(row, voice) for row in (*own.rows, *filter(None, [own.total]))]
        numbers = [at for at, (_, style) in enumerate(own.columns) if style != "text"]
        yield Text(f"\n{own.title}", "bold")
        yield table([title for title, _ in own.columns], rows, numbers=numbers)


def divergence_report(divergence: Divergence, voice: Voice) -> Group:
    blocks, labels = divergence_blocks(divergence, voice), [side.label for side in divergence.compared.sides]
    parts: list[RenderableType] = [Text(line) for line in divergence_findings(divergence, voice)]
    for block in blocks:
        mark = voice.say("  ◆ they part here", "  ◆ aquí se separan") if block.parts else ""
        parts.append(Text.assemble(f"\n{'› ' * block.depth}", (block.title, "bold"), (mark, "bold yellow")))
        parts.append(side_by_side(labels, list(map(_cell, block.columns))))
        parts += [Text(block.more, "dim")] if block.more else []
    return Group(*parts)


def side_by_side(labels: Sequence[str], cells: Sequence[Text]) -> Grid:
    grid = Grid(box=box.SQUARE, expand=True)
    for label in labels:
        grid.add_column(Text(label), ratio=1, overflow="fold")
    grid.add_row(*cells)
    return grid


def _cell(column: Column) -> Text:
    lines = [Text(column.value, "bold"), Text(column.grounds, "cyan"), *map(Text, column.workings)]
    return Text("\n").join([*lines, *(Text(f"· {line}", "dim") for line in column.inputs)])
