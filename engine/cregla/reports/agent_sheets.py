"""A run for a workbook: each agent's totals, then a sheet of its lines."""

from collections.abc import Iterator, Sequence
from operator import itemgetter
from typing import Any

import polars as pl

from cregla.reports.blocks import Column, Paragraph, Report, Section, Table, Value
from cregla.reports.caveats import rules_chosen
from cregla.reports.grounds import span
from cregla.reports.ledger_columns import in_readers_words, ledger_headings
from cregla.runs.run import Run
from cregla.wording import _, number, pesos

_LINE = ("date", "hour", "plant", "item", "concept", "quantity", "price", "amount_cop")
_GROUNDS = ("clause", "case", "evidence", "assumed", "lacks", "flags")


def agent_sheets(run: Run) -> Report:
    amount, is_published = pl.col("amount_cop"), pl.col("status") == "published"
    unsettled = [total.concept for total in run.manifest.summary.totals if total.not_settled]
    totals = (
        run.scan_ledger()
        .group_by("agent", "concept")
        .agg(
            amount.sum(),
            lines=pl.len(),
            missing=amount.null_count(),
            published=amount.filter(is_published).sum(),
        )
        .with_columns(is_complete=(pl.col("missing") == 0) & ~pl.col("concept").is_in(unsettled))
        .sort("agent", "concept", nulls_last=True)
        .collect()
    )
    notes = list(_notes(run, unsettled))
    sheets = [
        Section(
            _name(run, agent),
            [*_net(of_agent), *notes, _lines(run, agent)],
            sheet=agent or _("No agent"),
        )
        for (agent,), of_agent in totals.group_by("agent", maintain_order=True)
    ]
    return Report(_("Totals by agent"), [*notes, _totals(run, totals), *sheets])


def _name(run: Run, agent: str | None) -> str:
    if agent is None:
        return _("System accounts, and plants of no known agent")
    name = run.manifest.names.get("agent", {}).get(agent, agent)
    return agent if name == agent else f"{agent} ({name})"


def _notes(run: Run, unsettled: Sequence[str]) -> Iterator[Paragraph]:
    days, rules = span(run.manifest.days[0], run.manifest.days[-1]), rules_chosen(run.schedule.selection)
    yield Paragraph(
        _("{days}, rules {rules}, SHA-256 {hash}", days=days, rules=rules, hash=run.sha256), "muted"
    )
    if names := ", ".join(str(run.rulebook.vocabulary.quantities[name].label) for name in unsettled):
        yield Paragraph(_("Not settled, for want of inputs: {concepts}", concepts=names), "caution")
    if run.manifest.summary.failed_checks:
        yield Paragraph(_("The files contradict one another. See the cautions beside each line."), "caution")


def _net(totals: pl.DataFrame) -> Iterator[Paragraph]:
    sums = totals.select(pl.sum("amount_cop", "lines", "missing", "published"))
    net, lines, missing, published = sums.row(0)
    yield Paragraph(_("Net: {amount} COP", amount=pesos(net)) if lines > missing else _("Net: missing"))
    if missing:
        yield Paragraph(_("INCOMPLETE; lines missing: {count}", count=number(missing)))
    if (totals["published"] != 0).any():
        yield Paragraph(
            _("Of that, {amount} COP is XM's own figure, taken unchecked.", amount=pesos(published))
        )


def _totals(run: Run, totals: pl.DataFrame) -> Table:
    def amount(total: dict[str, Any]) -> Value:
        return total["amount_cop"] if total["lines"] > total["missing"] else _("missing")

    published = Column[dict[str, Any]](_("Of which published by XM, COP"), itemgetter("published"), "pesos")
    columns: list[Column[dict[str, Any]]] = [
        Column(_("Agent"), lambda total: _name(run, total["agent"])),
        Column(_("Concept"), itemgetter("concept")),
        Column(_("Lines"), itemgetter("lines"), "count"),
        Column(_("Missing"), itemgetter("missing"), "count"),
        Column(_("COP received (+) or paid (-)"), amount, "pesos"),
        *([published] if run.manifest.published else []),
        Column(_("Complete"), itemgetter("is_complete")),
    ]
    return Table.of(columns, in_readers_words(totals, run.rulebook).to_dicts())


def _lines(run: Run, agent: str | None) -> Table:
    names = [*_LINE, *(("status", "source") if run.manifest.published else ()), *_GROUNDS]
    at = names.index("amount_cop")

    def rows() -> Iterator[Sequence[Value]]:
        """A month at a time, as the sheet is written."""
        for month in run.months:
            lines = run.scan_ledger(month).filter(pl.col("agent").eq_missing(agent)).select(names)
            ordered = lines.sort("date", "hour", maintain_order=True).collect()
            for line in in_readers_words(ordered, run.rulebook).iter_rows():
                yield line if line[at] is not None else (*line[:at], _("missing"), *line[at + 1 :])

    return Table(itemgetter(*names)(ledger_headings()), rows())
