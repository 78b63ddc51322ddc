"""A run on one page that needs no other file: its totals, its caveats and the AGC indicators."""

from collections.abc import Iterator, Mapping, Sequence

from cregla.analysis.agc_indicators import agc_indicators
from cregla.reports.agc import agc_section
from cregla.reports.blocks import (
    BarChart,
    Block,
    Column,
    Fact,
    Facts,
    Heading,
    Paragraph,
    Report,
    Section,
    Table,
    listed,
)
from cregla.reports.figures import bar_in_millions, figure
from cregla.reports.grounds import amount, span
from cregla.runs.manifest import ConceptTotal
from cregla.runs.run import Run
from cregla.wording import _, ngettext


def run_page(run: Run, totals: Sequence[ConceptTotal], notes: Mapping[str, Sequence[str]]) -> Report:
    """The last of `totals` is their sum."""
    manifest, indicators = run.manifest, agc_indicators(run)
    blocks: list[Block] = [
        *_warnings(run),
        Section(_("Totals by concept"), _totals(run, totals), anchor="totals"),
        Section(_("Notes"), [listed(title, lines) for title, lines in notes.items()], anchor="notes"),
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
    if names := "; ".join(run.rulebook.instruments[name].name for name in manifest.proposals):
        text = _("A what-if. These proposals were applied, and are not law: {names}.", names=names)
        yield Paragraph(text, "caution")
    if not all(total.is_complete for total in manifest.summary.totals):
        yield Paragraph(
            _("This settlement is incomplete: some amounts lack an input. The notes say which."), "bad"
        )
    if values := "; ".join(
        f"{quantities[name].label} = {amount(value, quantities[name].type.unit)}"
        for name, value in run.assumptions.items()
    ):
        yield Paragraph(_("Assumed wherever the files give no value: {values}.", values=values), "caution")


def _totals(run: Run, totals: Sequence[ConceptTotal]) -> list[Block]:
    if not totals:
        return [Paragraph(_("The ledger has no lines."))]
    *concepts, whole = totals

    def label(total: ConceptTotal) -> str:
        return (
            total.concept if total is whole else str(run.rulebook.vocabulary.quantities[total.concept].label)
        )

    parts: list[Column[ConceptTotal]] = [
        Column(_("Computed"), lambda total: total.figures()["computed_cop"], "pesos"),
        Column(_("Published by XM"), lambda total: total.figures()["published_cop"], "pesos"),
    ]
    columns: list[Column[ConceptTotal]] = [
        Column(_("Concept"), label),
        Column(_("Lines"), lambda total: total.lines, "count"),
        Column(_("Missing"), lambda total: total.missing or "", "count"),
        *(parts if run.manifest.published else []),
        Column(
            _("COP received (+) or paid (-)"),
            lambda total: figure(total.figures()["amount_cop"], is_complete=total.is_complete),
            "pesos",
        ),
    ]
    bars = [
        bar_in_millions(label(total), total.figures()["amount_cop"], is_complete=total.is_complete)
        for total in concepts
    ]
    chart = BarChart(_("Millions of COP received (+) or paid (−)"), bars if len(bars) > 1 else [])
    return [Table.of(columns, concepts, whole), chart]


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
