"""A statement in words: the answer, each concept, and then each claim."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

import polars as pl

from cregla import wording
from cregla.analysis.statement.claims import Claim
from cregla.analysis.statement.result import Statement
from cregla.reports.audit import verdicts
from cregla.reports.audit.verdicts import Line
from cregla.reports.blocks import Block, Column, Link, Paragraph, Report, Section, Table, listed
from cregla.reports.grounds import span
from cregla.reports.statement.claim import claim_section, direction, party
from cregla.reports.statement.lines import (
    Href,
    concept_column,
    day_and_plant_columns,
    figure_columns,
    lines_table,
)
from cregla.wording import _, listing, ngettext

# A terminal lists the days and plants of a short statement only.
_MOST_TERMINAL_ROWS = 40
_MOST_NAMED = 8
# Past this a browser lists the days alone, each of which leads to its plants' lines, or none at all.
MOST_LINKED_ROWS = 500


def statement_report(
    statement: Statement, href: Href | None = None, claim_pages: Sequence[str] = ()
) -> Report:
    """In a browser, `href` leads from a total to its lines, and each claim has a page of its own."""
    rulebook, lines, days = statement.rulebook, statement.lines, statement.facts.days
    plant_days = statement.totals("date", "plant")
    is_too_long = href is not None and len(plant_days) > MOST_LINKED_ROWS
    by_day = _by_day(statement, statement.totals("date") if is_too_long else plant_days, href)
    is_detailed = len(days) > 1 or lines["plant"].count() > 0
    is_short = len(plant_days) <= _MOST_TERMINAL_ROWS
    blocks: list[Block] = [
        Paragraph(_answer(statement), "answer"),
        *(Paragraph(text, "caution") for text in _omissions(statement)),
        *verdicts.contradictions(statement.failed_checks, rulebook),
        _concepts(statement, href),
        Paragraph(
            _(
                "In COP: positive is in the company's favour, negative is charged to it. "
                "The difference is XM's figure less ours, where both exist."
            ),
            "muted",
        ),
        Section(_("Claims"), [_claims(statement, claim_pages)]),
        listed(_("Consistent"), verdicts.reasons(lines, "consistent", rulebook)),
        listed(_("Not checked"), verdicts.reasons(lines, "unchecked", rulebook)),
        listed(_("Outside the net"), _unknown(statement)),
        listed(_("Energy that differs, which is not a claim"), _energy(statement)),
        listed(_("Caution"), verdicts.cautions(lines, rulebook)),
        Paragraph(verdicts.legend(), "muted"),
        replace(listed(_("About the files"), map(str, statement.facts.notices)), sheet=_("Files")),
        *([replace(by_day, media=["terminal"])] if is_detailed and is_short else []),
        *(
            claim_section(statement, claim, at)
            for at, claim in enumerate(statement.claims, 1)
            if not claim_pages
        ),
        replace(by_day, media=["page", "workbook"] if is_detailed else ["workbook"]),
        Section(_("Every line"), [lines_table(statement, lines)], ["workbook"], _("Lines")),
    ]
    return Report(_("Statement of {company}", company=party(statement)), blocks, span(days[0], days[-1]))


def _answer(statement: Statement) -> str:
    coverage, net = statement.coverage, statement.published_net_cop
    if not coverage.published:
        return _(
            "The files hold no amount of XM's for {agent}, so nothing was checked.", agent=statement.agent
        )
    amount = wording.pesos(abs(net))
    parts = {
        "agent": statement.agent,
        "net": _("{amount} COP in its favour", amount=amount)
        if net >= 0
        else _("{amount} COP against it", amount=amount),
        "checked": wording.number(coverage.percent(coverage.published - coverage.unchecked), 1),
        "dispute": wording.pesos(statement.in_dispute_cop),
    }
    if len(left_out := statement.left_out):
        return _(
            "XM's net for {agent} is not known: the files lack its rows of {concepts} for {where}. "
            "What they do hold comes to {net}, with {dispute} COP in dispute.",
            concepts=_named(statement, list(left_out["concept"].unique())),
            where=_some(left_out["entity"]) + ", " + span(*left_out["date"].sort().gather([0, -1])),
            **parts,
        )
    if not statement.claims:
        return _(
            "XM's net for {agent} is {net}; {checked}% of the money behind it was checked, "
            "and nothing is in dispute in what was checked.",
            **parts,
        )
    return ngettext(
        "XM's net for {agent} is {net}; {checked}% of the money behind it was checked, "
        "and {dispute} COP is in dispute, in {count} claim.",
        "XM's net for {agent} is {net}; {checked}% of the money behind it was checked, "
        "and {dispute} COP is in dispute, in {count} claims.",
        len(statement.claims),
        **parts,
    )


def _omissions(statement: Statement) -> Iterator[str]:
    """What XM's net, as these files give it, leaves out."""
    ours, rulebook = statement.unpublished, statement.rulebook
    if len(ownerless := statement.ownerless):
        yield _(
            "The files give no owner for {plants}, with {amount} COP of XM's payments. "
            "If any is the company's, this net is incomplete.",
            plants=_some(ownerless["entity"]),
            amount=wording.pesos(Decimal(ownerless["published"].abs().sum())),
        )
    if len(known := ours.drop_nulls("computed_cop")):
        total = Decimal(known["computed_cop"].sum())
        yield _(
            "These files give no figure of XM's for the company's {concepts}. "
            "By the rules that comes to {amount} COP, and the net with it to {net} COP.",
            concepts=_named(statement, list(known["concept"].unique())),
            amount=wording.pesos(total),
            net=wording.pesos(statement.published_net_cop + total),
        )
    for check in (check for check in rulebook.audits if check.is_money):
        if amount := statement.other_figures.filter(check=check.spec.id)["published"].sum():
            yield _(
                "The net leaves out XM's «{figure}», of {amount} COP.",
                figure=check.spec.label,
                amount=wording.pesos(Decimal(amount)),
            )


def _unknown(statement: Statement) -> Iterator[str]:
    ours = statement.unpublished
    if concepts := [*ours.filter(pl.col("computed_cop").is_null())["concept"].unique(), *statement.unsettled]:
        yield _(
            "Neither these files nor the rules give all of {concepts}.", concepts=_named(statement, concepts)
        )
    if totals := [f"«{check.spec.label}»" for check in statement.market_totals]:
        yield _(
            "XM's figures for {figures} are the whole market's, not the company's.", figures=listing(totals)
        )


def _some(codes: pl.Series) -> str:
    names = list(codes.unique().sort())
    return ", ".join(names[:_MOST_NAMED]) + ("…" if len(names) > _MOST_NAMED else "")


def _named(statement: Statement, concepts: list[str]) -> str:
    vocabulary = statement.rulebook.vocabulary
    return listing(
        f"«{vocabulary.quantities[name].label}»" for name in vocabulary.concepts if name in concepts
    )


def _amounts() -> list[Column[Line]]:
    def ours(total: Line) -> str:
        """A sum of some of the lines must not pass for the whole."""
        if not total["uncomputed"] or total["computed_cop"] is None:
            return ""
        return _(
            "ours covers {some} of {all} lines",
            some=wording.number(total["lines"] - total["uncomputed"]),
            all=wording.number(total["lines"]),
        )

    def checked(total: Line) -> str:
        found = [
            verdict
            for verdict in ("differs", "recomputed", "consistent", "unchecked")
            if total[f"{verdict}_cop"]
        ]
        names = [verdicts.verdict_name(verdict).lower() for verdict in found]
        if len(names) > 1:
            names = [_("partly {verdict}", verdict=name) for name in names]
        return "; ".join(filter(None, [", ".join(names) or _("no figure of XM's"), ours(total)]))

    return [*figure_columns(), Column(_("Verdict"), checked)]


def _concepts(statement: Statement, href: Href | None) -> Table:
    totals = statement.totals()
    table = Table.of([concept_column(statement, href), *_amounts()], totals.iter_rows(named=True))
    if not statement.coverage.published:
        return table
    return replace(table, total=[_("XM's net"), statement.published_net_cop, "", "", ""])


def _by_day(statement: Statement, totals: pl.DataFrame, href: Href | None) -> Section:
    columns = [concept_column(statement, href), *day_and_plant_columns(totals), *_amounts()]
    title = _("By day and plant") if "plant" in totals else _("By day")
    if href and len(totals) > MOST_LINKED_ROWS:
        remedy = _("The days are too many to list. Choose a shorter period, or download the workbook.")
        return Section(title, [Paragraph(remedy, "muted")])
    return Section(title, [Table.of(columns, totals.iter_rows(named=True))], sheet=title, starts_page=True)


def _claims(statement: Statement, pages: Sequence[str]) -> Block:
    columns: list[Column[tuple[int, Claim]]] = [
        Column(
            _("Claim"),
            lambda each: Link(
                f"{each[0]}. {each[1].payment.label}", pages[each[0] - 1] if pages else f"#claim-{each[0]}"
            ),
        ),
        Column(_("Date"), lambda each: each[1].day, "date"),
        Column(_("Difference"), lambda each: each[1].difference_cop, "pesos"),
        Column(_("Direction"), lambda each: direction(each[1])),
        Column(_("Plant and hours"), lambda each: _where(each[1])),
    ]
    return Table.of(columns, enumerate(statement.claims, 1))


def _where(claim: Claim) -> str:
    hours = enumerate(hour.line["hour"] for hour in claim.hours if hour.line["hour"])
    runs = [[hour for _at, hour in run] for _gap, run in groupby(hours, key=lambda each: each[1] - each[0])]
    ranges = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return ": ".join(filter(None, [claim.plant, ranges]))


def _energy(statement: Statement) -> Iterator[str]:
    for check in (check for check in statement.rulebook.audits if not check.is_money):
        differing = statement.other_figures.filter(check=check.spec.id, outcome="differs")
        if len(differing):
            said = ngettext(
                "{figure}: {count} hour of {parties}, worth about {amount} COP",
                "{figure}: {count} hours of {parties}, worth about {amount} COP",
                len(differing),
                figure=check.spec.label,
                parties=listing(differing["entity"].unique().sort()),
                amount=wording.number(Decimal(differing["at_stake_cop"].sum()), 0),
            )
            why = verdicts.reason(differing.row(0, named=True), statement.rulebook)
            yield f"{said}; {why}." if why else f"{said}."
