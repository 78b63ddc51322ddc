"""A statement's lines, and what is said of one."""

from collections.abc import Callable, Iterator

import polars as pl

from cregla.analysis.statement.result import Statement
from cregla.reports.audit import verdicts
from cregla.reports.audit.verdicts import Line
from cregla.reports.blocks import Block, Column, Fact, Facts, Link, Paragraph, Table, streamed
from cregla.wording import _

Href = Callable[[Line], str]


def concept_column(statement: Statement, href: Href | None = None) -> Column[Line]:
    def label(line: Line) -> str | Link:
        text = str(statement.rulebook.vocabulary.quantities[line["concept"]].label)
        return Link(text, href(line)) if href else text

    return Column(_("Concept"), label)


def day_and_plant_columns(lines: pl.DataFrame) -> Iterator[Column[Line]]:
    yield Column(_("Date"), lambda line: line["date"], "date")
    if "plant" in lines and lines["plant"].count():
        yield Column(_("Plant"), lambda line: line["plant"])


def figure_columns() -> list[Column[Line]]:
    return [
        Column(_("XM's figure"), lambda line: line["published_cop"], "pesos"),
        Column(_("By the rules"), lambda line: line["computed_cop"], "pesos"),
        Column(_("Difference"), lambda line: line["difference_cop"], "pesos"),
    ]


def lines_table(statement: Statement, lines: pl.DataFrame, href: Href | None = None) -> Table:
    """With `href` each line leads to its own page, which has the rest."""
    grounds: list[Column[Line]] = [
        Column(_("Reason"), lambda line: line["verdict"] and verdicts.reason(line, statement.rulebook)),
        Column(_("Clause"), lambda line: line["clause"]),
        Column(_("Source"), verdicts.place),
    ]
    columns: list[Column[Line]] = [
        *(() if href else [concept_column(statement)]),
        *day_and_plant_columns(lines),
        Column(_("Hour"), lambda line: line["hour"] or "", "count"),
        *figure_columns(),
        Column(_("Verdict"), _verdict),
        *(
            [Column[Line](_("Derivation"), lambda line: Link(_way_down(line), href(line)))]
            if href
            else grounds
        ),
    ]
    return streamed(columns, lines.iter_rows(named=True))


def _way_down(line: Line) -> str:
    has_only_xms_figure = line["verdict"] and line["computed_cop"] is None
    return _("See the source") if has_only_xms_figure else _("See why")


def _verdict(line: Line) -> str:
    return verdicts.verdict_name(line["verdict"]) if line["verdict"] else _("no figure of XM's")


def line_blocks(statement: Statement, line: Line) -> list[Block]:
    """XM's figure beside ours, with the verdict and its reason."""
    why = verdicts.reason(line, statement.rulebook)
    return [
        Paragraph(f"{_verdict(line)}: {why}." if why else f"{_verdict(line)}.", "answer"),
        Facts([Fact(column.title, column.read(line), column.style) for column in figure_columns()], True),
        Facts([Fact(_("XM's file and cell"), verdicts.place(line))]),
    ]
