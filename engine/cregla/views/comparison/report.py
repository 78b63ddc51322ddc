"""A comparison as one self-contained page."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

import polars as pl
from markupsafe import Markup

from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.divergence import Divergence, find_divergence
from cregla.analysis.comparison.result import Comparison
from cregla.evaluation.grid import Key
from cregla.evaluation.ledger_schema import party_column
from cregla.language.grain import SYSTEM
from cregla.views.comparison import words
from cregla.views.comparison.derivations import divergence_blocks, divergence_findings
from cregla.views.comparison.notes import comparison_notes
from cregla.views.comparison.tables import Tables
from cregla.views.html import Bar, bar_chart, line_chart, render
from cregla.views.wording import Voice

MOST_PARTIES = 8
MOST_LINES = 10


@dataclass(frozen=True)
class _Card:
    number: int
    name: str
    changes: Sequence[Change]
    displaced: Sequence[str]
    needs: Sequence[int]
    unseen: Sequence[str]
    chart: Markup


def comparison_page(comparison: Comparison, voice: Voice) -> str:
    tables, charts = Tables(comparison, voice), _Charts(comparison, voice)
    divergence = _largest_divergence(comparison)
    return render(
        "comparison/report.html",
        voice,
        comparison=comparison,
        words=words,
        tables=tables,
        charts=charts,
        whole=comparison.totals().row(0, named=True),
        cards=list(_cards(comparison, charts)),
        largest=tables.largest(MOST_LINES),
        notes=comparison_notes(comparison, voice),
        blocks=divergence and divergence_blocks(divergence, voice),
        parted=divergence and list(divergence_findings(divergence, voice)),
    )


def _largest_divergence(comparison: Comparison) -> Divergence | None:
    for line in comparison.tally.largest.head(1).iter_rows(named=True):
        kind = comparison.compared.vocabulary.quantities[line["concept"]].grain.entity
        key = Key(None if kind == SYSTEM else line[party_column(kind)], line["date"], line["hour"])
        return find_divergence(comparison.evaluations, comparison.published, line["concept"], key)
    return None


def _cards(comparison: Comparison, charts: "_Charts") -> Iterator[_Card]:
    steps = comparison.tally.steps
    for at in comparison.acting_steps:
        changes, name = steps[at - 1].changes, charts.tables.step_names[at - 1]
        unseen = comparison.unseen_through(changes)
        yield _Card(
            at, name, changes, words.displaced(changes), comparison.needs_of(at), unseen, charts.of_step(at)
        )


class _Charts:
    def __init__(self, comparison: Comparison, voice: Voice) -> None:
        self.comparison, self.voice = comparison, voice
        self.tables = Tables(comparison, voice)

    def by(self, by: str) -> Markup:
        frame = self.tables.ranked(by, MOST_PARTIES)
        return self._bars(
            self.voice.say("Difference", "Diferencia"), self._labelled(frame, by, "difference_cop")
        )

    def of_step(self, at: int) -> Markup:
        agents, plants = (self.comparison.attribution(by).filter(step=at) for by in ("agent", "plant"))
        by, frame = (
            ("agent", agents) if agents["agent"].count() or not plants["plant"].count() else ("plant", plants)
        )
        effect = pl.col("effect_cop")
        largest = (
            frame.filter(effect != 0).top_k(MOST_PARTIES, by=effect.abs()).sort(effect, by, descending=True)
        )
        title = self.voice.say("Whom it affects most", "A quiénes afecta más")
        return self._bars(title, self._labelled(largest, by, "effect_cop"))

    def of_steps(self) -> Markup:
        moved, names = self.comparison.transfers, self.tables.step_names
        amounts = [(f"{at}. {names[at - 1]}", moved[at]) for at in self.comparison.acting_steps]
        title = self.voice.say(
            "What each step moves between parties", "Lo que cada paso mueve entre las partes"
        )
        return self._bars(title, amounts) if len(amounts) > 1 else Markup()

    def of_months(self) -> Markup:
        months, table = self.comparison.compared.months, self.comparison.totals("concept", "month")
        known = table.filter(pl.col("lines") > 0).select("concept", "month", "difference_cop")
        amounts = {(name, month): own / words.MILLION for name, month, own in known.iter_rows()}
        apart = set(table.filter(lines=0).select("concept", "month").iter_rows())
        apart |= {
            (name, month) for name, own in self.comparison.tally.not_settled.items() for month in own.months
        }
        sizes = known.group_by("concept", maintain_order=True).agg(pl.col("difference_cop").abs().sum())
        names = sizes.filter(pl.col("difference_cop") > 0).sort("difference_cop", descending=True)["concept"][
            :6
        ]
        series = {
            name: [None if (name, own) in apart else amounts.get((name, own), Decimal(0)) for own in months]
            for name in names
        }
        title = self.voice.say("Difference, million COP", "Diferencia, millones de COP")
        return line_chart(self.voice, title, [f"{month:%Y-%m}" for month in months], series)

    def _labelled(self, frame: pl.DataFrame, by: str, column: str) -> list[tuple[str, Decimal]]:
        return [(self.tables.label(row, by), row[column]) for row in frame.iter_rows(named=True)]

    def _bars(self, title: str, amounts: Sequence[tuple[str, Decimal]]) -> Markup:
        if not amounts:
            return Markup()
        voice, is_large = self.voice, max(abs(amount) for _, amount in amounts) >= 10 * words.MILLION
        unit = voice.say("million COP", "millones de COP") if is_large else "COP"
        bars = [
            Bar(label, amount, voice.number(amount / words.MILLION, 1) if is_large else voice.pesos(amount))
            for label, amount in amounts
        ]
        return bar_chart(voice, f"{title}, {unit}", bars)
