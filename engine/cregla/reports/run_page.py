"""A run on one page that needs no other file: its totals, its caveats and the AGC indicators."""

from collections.abc import Iterator
from dataclasses import replace

from cregla.analysis.agc_indicators import agc_indicators
from cregla.reports.agc import agc_section
from cregla.reports.blocks import (
    BarChart,
    Block,
    Fact,
    Facts,
    Heading,
    Paragraph,
    Report,
    Section,
    Table,
)
from cregla.reports.figures import bar_in_millions
from cregla.reports.grounds import amount, span
from cregla.reports.summary import summary_blocks, totals_with_sum
from cregla.runs.run import Run
from cregla.wording import _, ngettext


def run_page(run: Run) -> Report:
    manifest, indicators = run.manifest, agc_indicators(run)
    answer, totals, *notes = summary_blocks(run)
    assert isinstance(totals, Table)
    blocks: list[Block] = [
        *_warnings(run),
        answer,
        Section(_("Totals by concept"), _totals(run, totals), anchor="totals"),
        Section(_("Notes"), notes, anchor="notes"),
        *([agc_section(run, indicators)] if indicators else []),
        Section(_("Sources"), _sources(run), anchor="sources"),
    ]
    return Report(
        _("Settlement of {days}", days=span(manifest.days[0], manifest.days[-1])), blocks, _scope(run)
    )


def _scope(run: Run) -> str:
    manifest, vocabulary = run.manifest, run.rulebook.vocabulary
    days = ngettext("{count} day", "{count} days", len(manifest.days))
    if manifest.as_of:
        scope = _("{days}, under the rules of {day}.", days=days, day=manifest.as_of)
    else:
        scope = _("{days}, under the rules in force on each day.", days=days)
    if 0 < len(manifest.concepts) < len(vocabulary.concepts):
        labels = "; ".join(str(vocabulary.quantities[name].label) for name in manifest.concepts)
        return scope + " " + _("Only: {concepts}.", concepts=labels)
    return scope


def _warnings(run: Run) -> Iterator[Paragraph]:
    manifest, quantities = run.manifest, run.rulebook.vocabulary.quantities
    chosen = [run.rulebook.instruments[name] for name in manifest.proposals]
    if names := "; ".join(spec.name for spec in chosen if spec.is_alternative):
        text = _("It applies alternative readings, which are not the law in force: {names}.", names=names)
        yield Paragraph(text, "caution")
    if names := "; ".join(spec.name for spec in chosen if not spec.is_alternative):
        text = _("A what-if. These proposals were applied, and are not law: {names}.", names=names)
        yield Paragraph(text, "caution")
    if manifest.summary.failed_checks:
        yield Paragraph(_("The files contradict one another. The notes say where."), "bad")
    if not all(total.is_complete for total in manifest.summary.totals):
        yield Paragraph(
            _("This settlement is incomplete: some amounts lack an input. The notes say which."), "bad"
        )
    if values := "; ".join(
        f"{quantities[name].label} = {amount(value, quantities[name].type.unit)}"
        for name, value in run.assumptions.items()
    ):
        yield Paragraph(_("Assumed wherever the files give no value: {values}.", values=values), "caution")


def _totals(run: Run, table: Table) -> list[Block]:
    """A page has room for each concept's label in English too, and for a chart."""
    totals = totals_with_sum(run)[:-1]
    labels = [str(run.rulebook.vocabulary.quantities[total.concept].label) for total in totals]
    rows = [(label, *row[1:]) for label, row in zip(labels, table.rows, strict=True)]
    bars = [
        bar_in_millions(label, total.figures()["amount_cop"], is_complete=total.is_complete)
        for label, total in zip(labels, totals, strict=True)
    ]
    chart = BarChart(_("Millions of COP received (+) or paid (−)"), bars if len(bars) > 1 else [])
    return [replace(table, rows=rows), chart]


def _sources(run: Run) -> list[Block]:
    files = {source.file: source.sha256 for source in run.manifest.sources}
    return [
        Facts(
            [
                Fact(_("Run"), f"{run.path.resolve().name}, Cregla {run.manifest.cregla}"),
                Fact("SHA-256", run.sha256),
            ]
        ),
        Table([Heading(_("Input files")), Heading("SHA-256")], list(files.items())),
    ]
