"""A comparison as a report. The terminal has its gist, the page its reasons, the workbook every figure."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from cregla.analysis.comparison.changed_lines import LARGEST
from cregla.analysis.comparison.divergence import largest_divergence
from cregla.analysis.comparison.result import Comparison
from cregla.reports.blocks import Block, Paragraph, Report, Section, listed
from cregla.reports.comparison import charts, names, tables
from cregla.reports.comparison.divergence import divergence_blocks
from cregla.reports.comparison.findings import findings, headlines, legend
from cregla.reports.comparison.reservations import reservations
from cregla.reports.comparison.steps import step_card, steps_without_effect
from cregla.reports.grounds import span
from cregla.wording import N_, _, number

MOST_PARTIES = 5
MOST_MONTHS = 24
MOST_STEPS_WITHOUT_EFFECT = 6
MOST_LINES = 10
_TOTALS = {
    "concept": N_("By concept"),
    "agent": N_("By agent"),
    "plant": N_("By plant"),
    "group": N_("By technology or activity"),
    "month": N_("By month"),
}
_STEPS = {"agent": N_("Steps by agent"), "plant": N_("Steps by plant"), "month": N_("Steps by month")}


def gist(comparison: Comparison, page: Path | None = None) -> Report:
    blocks: list[Block] = [
        *findings(comparison),
        _totals(comparison, "concept"),
        Section(
            _("Due to"),
            [tables.attribution(comparison), *steps_without_effect(comparison, MOST_STEPS_WITHOUT_EFFECT)],
        ),
    ]
    if comparison.acting_steps:
        for party in ("agent", "plant"):
            table = tables.totals(comparison, party, only=tables.ranked(comparison, party, MOST_PARTIES))
            blocks.append(Section(_ranking_title(comparison, party, MOST_PARTIES), [table]))
        if comparison.totals("group")["group"].count():
            blocks.append(_totals(comparison, "group"))
        if 1 < len(comparison.compared.months) <= MOST_MONTHS:
            blocks.append(_totals(comparison, "month"))
        blocks += legend()
    written = Paragraph(_("Open {page}", page=page) if page else "")
    return _report(comparison, [*blocks, *_reservations(comparison), written])


def with_reasons(comparison: Comparison) -> Report:
    by_concept: list[Block] = [
        charts.differences(comparison, "concept"),
        tables.totals(comparison, "concept"),
    ]
    blocks: list[Block] = [
        headlines(comparison),
        *findings(comparison),
        *legend(),
        Section(_("By concept"), by_concept, anchor="concepts"),
        Section(_("Due to"), list(_causes(comparison)), anchor="steps"),
    ]
    if comparison.acting_steps:
        blocks.append(Section(_("Winners and losers"), list(_parties(comparison)), anchor="parties"))
        if len(comparison.compared.months) > 1:
            figures = Section(_("The figures"), [tables.totals(comparison, "month")], look="folded")
            blocks.append(Section(_("By month"), [charts.months(comparison), figures]))
    if divergence := largest_divergence(comparison):
        derived = Section(_("The largest, on each side"), divergence_blocks(divergence))
        blocks.append(
            Section(_("Largest lines"), [tables.largest(comparison, MOST_LINES), derived], anchor="lines")
        )
    return _report(
        comparison, [*blocks, Section(_("Reservations"), _reservations(comparison), anchor="notes")]
    )


def every_figure(comparison: Comparison) -> Report:
    sheets: dict[str, list[Block]] = {
        _("By concept"): [tables.totals(comparison, "concept")],
        _("Due to"): [*steps_without_effect(comparison), tables.attribution(comparison)],
    }
    for by, title in _STEPS.items():
        sheets[_(_TOTALS[by])] = [tables.totals(comparison, by)]
        sheets[_(title)] = [tables.attribution_by(comparison, by)]
    sheets |= {
        _("By technology or activity"): [tables.totals(comparison, "group")],
        _("Detail"): [tables.totals(comparison, "month", "concept", "agent", "plant")],
        _("Largest lines"): [Paragraph(_("All are in lines.csv.")), tables.largest(comparison, LARGEST)],
    }
    summary = [headlines(comparison), *findings(comparison), *legend(), *_reservations(comparison)]
    return _report(
        comparison, [*summary, *(Section(name, parts, sheet=name) for name, parts in sheets.items())]
    )


def _report(comparison: Comparison, blocks: Sequence[Block]) -> Report:
    days = comparison.compared.days
    period = span(days[0], days[-1]) + (f" ({names.days(len(days))})" if days[1:] else "")
    return Report(names.title(comparison.compared), blocks, period)


def _totals(comparison: Comparison, by: str) -> Section:
    return Section(_(_TOTALS[by]), [tables.totals(comparison, by)])


def _reservations(comparison: Comparison) -> list[Block]:
    return [listed(heading, lines) for heading, lines in reservations(comparison).items()]


def _ranking_title(comparison: Comparison, party: str, most: int | None = None) -> str:
    gains = tables.ranked(comparison, party)["difference_cop"]
    winners, losers = int((gains > 0).sum()), int((gains < 0).sum())
    title = _(
        "{by} (winners: {winners}; losers: {losers})",
        by=_(_TOTALS[party]),
        winners=number(winners),
        losers=number(losers),
    )
    return _("{table}, the largest", table=title) if most and max(winners, losers) > most else title


def _causes(comparison: Comparison) -> Iterator[Block]:
    if comparison.acting_steps:
        yield Paragraph(
            _(
                "The changes are applied one after another, so their effects add up exactly to the "
                "difference. Alone is a step's effect on the base side with only the steps that it needs; "
                "where the two figures differ, it interacts with another."
            )
        )
    yield from (charts.transfers(comparison), tables.attribution(comparison))
    yield from steps_without_effect(comparison)
    yield from (step_card(comparison, step) for step in comparison.acting_steps)


def _parties(comparison: Comparison) -> Iterator[Block]:
    for party in ("agent", "plant"):
        if len(ranked := tables.ranked(comparison, party)):
            yield Section(
                _ranking_title(comparison, party),
                [
                    charts.differences(comparison, party),
                    Section(_("All of them"), [tables.totals(comparison, party, only=ranked)], look="folded"),
                    Section(
                        _("Each step's share"), [tables.attribution_by(comparison, party)], look="folded"
                    ),
                ],
            )
    if comparison.totals("group")["group"].count():
        note = _(
            "A plant's lines count under its technology; an agent's own lines, such as its spot trades, "
            "under its activity."
        )
        yield Section(_(_TOTALS["group"]), [Paragraph(note, "muted"), tables.totals(comparison, "group")])
