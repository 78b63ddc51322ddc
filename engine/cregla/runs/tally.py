"""Add up a run's summary as its months are settled."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np
import polars as pl

from cregla.evaluation import case_codes
from cregla.evaluation.cautions import instruments_applied, month_cautions
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.findings import Caution, FailedCheck
from cregla.evaluation.ledger import Lines, concept_lines
from cregla.evaluation.market_checks import failed_checks
from cregla.evaluation.marks import Mark
from cregla.evaluation.rows import Rows
from cregla.language.numbers import EXACT
from cregla.runs.manifest import ConceptTotal, MarkCount, Offer, Summary


class Tally:
    def __init__(self, concepts: Sequence[str]) -> None:
        self.totals = {concept: ConceptTotal(concept=concept) for concept in concepts}
        self.clauses: set[str] = set()
        self.marks: Counter[Mark] = Counter()
        self.touched: dict[Mark, Decimal] = {}
        self.offer = Offer()
        self.apart: dict[str, Decimal | None] = {}
        self.failed_checks: dict[str, FailedCheck] = {}
        self.cautions: dict[tuple[str, str], Caution] = {}
        self._unapplied: set[str] | None = None
        self._with_published: Evaluation | None = None

    def add(self, month: Month, all_lines: Sequence[Lines]) -> None:
        if not month.listed_days:
            # Worked out now, so that they are stored with their month.
            for concept in self.totals:
                month.resolve(concept)
            return
        for lines in all_lines:
            self._add_total(month, lines)
            self.marks.update({mark: int(np.count_nonzero(mask)) for mark, mask in lines.marks.items()})
        self._add_clauses(month)
        if month.evaluation.checked:
            self._add_findings(month, all_lines)
            self._add_pesos(month, all_lines)
        if month.evaluation.published:
            self._add_apart(month)

    def summary(self) -> Summary:
        return Summary(
            totals=tuple(total for total in self.totals.values() if total.lines or total.not_settled),
            clauses=tuple(sorted(self.clauses)),
            marks=tuple(
                MarkCount(
                    kind=mark.kind, subject=mark.subject, lines=lines, touches_cop=self.touched.get(mark)
                )
                for mark, lines in sorted(self.marks.items())
            ),
            offer=self.offer,
            apart=self.apart,
            failed_checks=tuple(self.failed_checks.values()),
            cautions=(
                *self.cautions.values(),
                *(Caution(kind="unapplied-proposal", subject=name) for name in sorted(self._unapplied or ())),
            ),
        )

    def _add_total(self, month: Month, lines: Lines) -> None:
        total, amounts = self.totals[lines.concept], lines.figures["amount_cop"]
        taken = (
            lines.table.filter(status="published")["amount_cop"]
            if month.evaluation.published
            else amounts[:0]
        )
        self.totals[lines.concept] = ConceptTotal(
            concept=lines.concept,
            lines=total.lines + lines.count,
            missing=total.missing + amounts.null_count(),
            assumed=total.assumed + lines.texts["assumed"].count(),
            amount_cop=_added(total.amount_cop, amounts),
            not_settled=(*total.not_settled, *([month.grid.month] if lines.not_settled else [])),
            lacks=tuple(sorted({*total.lacks, *lines.not_settled})),
            published=total.published + len(taken),
            published_cop=_added(total.published_cop, taken),
        )

    def _add_clauses(self, month: Month) -> None:
        for resolved in month.resolved.values():
            column = resolved.column
            codes = resolved.codes[~column.where_missing()] if column.held.has_nulls() else resolved.codes
            entries = map(month.evaluation.codes.entry, case_codes.distinct(codes))
            self.clauses |= {(case or rule).clause.id for rule, case in filter(None, entries)}

    def _add_findings(self, month: Month, all_lines: Sequence[Lines]) -> None:
        concepts = list(self.totals)
        in_scope = [concept for concept in concepts if concept not in month.evaluation.out_of_scope]
        empty = [lines.concept for lines in all_lines if not lines.count and not lines.not_settled]
        for failed in failed_checks(month, in_scope):
            earlier = self.failed_checks.get(failed.check)
            self.failed_checks[failed.check] = earlier.joined(failed) if earlier else failed
        for caution in month_cautions(month, concepts, empty):
            before = self.cautions.get((caution.kind, caution.subject))
            self.cautions[caution.kind, caution.subject] = before.joined(caution) if before else caution
            if caution.kind == "no-rule":
                total = self.totals[caution.subject]
                months = tuple(sorted({*total.not_settled, month.grid.month}))
                self.totals[caution.subject] = total.model_copy(update={"not_settled": months})
        if self._unapplied is None:
            self._unapplied = set(month.evaluation.schedule.selection.proposals if concepts else ())
        if self._unapplied:
            self._unapplied -= instruments_applied(month, in_scope)

    def _add_pesos(self, month: Month, all_lines: Sequence[Lines]) -> None:
        """What each mark touches, and what XM's results would add to the lines that are missing."""
        other = self._month_with_published(month)
        for lines in all_lines:
            amounts = lines.figures["amount_cop"]
            if other and (amounts.has_nulls() or not len(amounts) or month.unsized(lines.concept).any()):
                self._add_offer(lines, concept_lines(other, lines.concept))
                if len(amounts):
                    xms = other.column(lines.concept).take(lines.positions).values
                    amounts = amounts.fill_null(xms.cast(amounts.dtype))
            self._add_touched(lines, amounts.abs())
        if other:
            other.release()

    def _month_with_published(self, month: Month) -> Month | None:
        evaluation = month.evaluation
        if evaluation.published or not evaluation.vocabulary.results & evaluation.facts.quantities:
            return None
        if self._with_published is None:
            self._with_published = replace(evaluation, published=True, checked=False)
        return month.with_published(self._with_published)

    def _add_offer(self, ours: Lines, with_published: Lines) -> None:
        taken = with_published.table.filter(status="published")["amount_cop"].abs()
        known = with_published.table.filter(status="computed")["amount_cop"].abs()
        self.offer = Offer(
            lines=self.offer.lines + len(taken),
            published_cop=_added(self.offer.published_cop, taken),
            computed_from_them_cop=_added(
                _added(self.offer.computed_from_them_cop, known), -ours.figures["amount_cop"].abs()
            ),
        )

    def _add_touched(self, lines: Lines, amounts: pl.Series) -> None:
        whole = _sum_if_known(amounts)
        for mark, mask in lines.marks.items():
            touched = whole if mask.all() else _sum_if_known(amounts.filter(pl.Series(mask)))
            if touched is not None:
                self.touched[mark] = EXACT.add(self.touched.get(mark, Decimal(0)), touched)

    def _add_apart(self, month: Month) -> None:
        for name, quantity in month.vocabulary.quantities.items():
            if quantity.stands_apart:
                values = month.column(name).values.filter(month.listed(Rows.all(month.grid, quantity.grain)))
                total = self.apart.get(name, Decimal(0))
                self.apart[name] = None if total is None or values.has_nulls() else _added(total, values)


def _sum_if_known(values: pl.Series) -> Decimal | None:
    return Decimal(values.sum()) if values.count() else None


def _added(total: Decimal, values: pl.Series) -> Decimal:
    return EXACT.add(total, Decimal(values.sum()))
