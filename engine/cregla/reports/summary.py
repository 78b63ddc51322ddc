"""What a run came to: the answer, the totals by concept, and the notes."""

from collections.abc import Iterator
from decimal import Decimal

from cregla.reports.blocks import Block, Column, Paragraph, Report, Table, listed
from cregla.reports.grounds import span
from cregla.reports.run_notes import run_notes
from cregla.runs.manifest import ConceptTotal
from cregla.runs.run import Run
from cregla.wording import _, language, ngettext, pesos


def summary_report(run: Run) -> Report:
    days, selection = run.manifest.days, run.schedule.selection
    period = span(days[0], days[-1])
    if len(days) > 1:
        period += f" ({ngettext('{count} day', '{count} days', len(days))})"
    rules = "+".join(
        [span(selection.as_of, selection.as_of) if selection.as_of else _("in-force"), *selection.proposals]
    )
    return Report(
        str(run.path), summary_blocks(run), _("{period}, rules {rules}", period=period, rules=rules)
    )


def summary_blocks(run: Run) -> list[Block]:
    notes = (listed(title, lines) for title, lines in run_notes(run).items())
    return [Paragraph(" ".join(_answer(run)), "answer"), _totals_table(run), *notes]


def totals_with_sum(run: Run) -> list[ConceptTotal]:
    """Each concept that has lines, and last their sum; nothing for an empty ledger."""
    summary = run.manifest.summary
    totals = [total for total in summary.totals if total.lines]
    whole = ConceptTotal(
        concept=_("Total"),
        lines=sum(total.lines for total in totals),
        missing=sum(total.missing for total in totals),
        amount_cop=sum((total.amount_cop for total in totals), Decimal(0)),
        not_settled=tuple(month for total in summary.totals for month in total.not_settled),
        published=sum(total.published for total in totals),
        published_cop=sum((total.published_cop for total in totals), Decimal(0)),
    )
    return [*totals, whole] if totals else []


def _answer(run: Run) -> Iterator[str]:
    summary = run.manifest.summary
    known = sum(total.lines - total.missing for total in summary.totals)
    if known:
        amounts = [total.amount_cop for total in summary.totals]
        yield ngettext(
            "{count} line is settled: {received} COP received and {paid} COP paid.",
            "{count} lines are settled: {received} COP received and {paid} COP paid.",
            known,
            received=pesos(sum(amount for amount in amounts if amount > 0)),
            paid=pesos(-sum(amount for amount in amounts if amount < 0)),
        )
    if taken := sum(total.published for total in summary.totals):
        yield ngettext(
            "{count} of them is XM's own, unchecked.", "{count} of them are XM's own, unchecked.", taken
        )
    if missing := sum(total.missing for total in summary.totals):
        yield ngettext("{count} line is missing.", "{count} lines are missing.", missing)
    if not known and not missing:
        yield _("The ledger has no lines.")
    if unsettled := sum(bool(total.not_settled) for total in summary.totals):
        yield ngettext("{count} payment is not settled.", "{count} payments are not settled.", unsettled)
    if not run.manifest.covers_period:
        yield _("Some days of the period have no data.")
    if failed := len(summary.failed_checks):
        yield ngettext("The files fail {count} check.", "The files fail {count} checks.", failed)
    if any(caution.fails_strict and caution.kind != "no-rule" for caution in summary.cautions):
        yield _("Read the notes below before relying on this.")
    if earlier := run.manifest.earlier_days:
        yield _("Balances are carried from {day}.", day=earlier[0])


def _totals_table(run: Run) -> Table:
    quantities, totals = run.rulebook.vocabulary.quantities, totals_with_sum(run)

    def name(total: ConceptTotal) -> str:
        is_labelled = language() == "es" and total.concept in quantities
        return str(quantities[total.concept].label) if is_labelled else total.concept

    def amount(title: str, key: str) -> Column[ConceptTotal]:
        return Column(
            title,
            lambda total: total.figures()[key] if total.lines > total.missing else _("missing"),
            "pesos",
        )

    parts = [amount(_("Computed"), "computed_cop"), amount(_("Published by XM"), "published_cop")]
    columns: list[Column[ConceptTotal]] = [
        Column(_("Concept"), name),
        Column(_("Lines"), lambda total: total.lines, "count"),
        Column(_("Missing"), lambda total: total.missing or "", "count"),
        *(parts if run.manifest.published else ()),
        amount(_("COP received (+) or paid (-)"), "amount_cop"),
        Column("", lambda total: "" if total.is_complete else _("incomplete")),
    ]
    return Table.of(columns, totals[:-1], totals[-1] if totals else None)
