"""Add up a run's summary as its months are settled."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from cregla.evaluation.column import nulls
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger import Lines
from cregla.evaluation.marks import Mark
from cregla.language.numbers import EXACT
from cregla.runs.manifest import ConceptTotal, MarkCount, Summary


class Tally:
    def __init__(self, concepts: Sequence[str]) -> None:
        self.totals = {concept: ConceptTotal(concept=concept) for concept in concepts}
        self.clauses: set[str] = set()
        self.marks: Counter[Mark] = Counter()

    def add(self, month: Month, all_lines: Sequence[Lines]) -> None:
        for lines in all_lines:
            total, table = self.totals[lines.concept], lines.table
            self.totals[lines.concept] = ConceptTotal(
                concept=lines.concept,
                lines=total.lines + len(table),
                missing=total.missing + table["amount_cop"].null_count(),
                assumed=total.assumed + table["assumed"].count(),
                amount_cop=EXACT.add(total.amount_cop, Decimal(table["amount_cop"].sum())),
                not_settled=(*total.not_settled, *([month.grid.month] if lines.not_settled else [])),
                lacks=tuple(sorted({*total.lacks, *lines.not_settled})),
            )
            self.marks.update({mark: int(mask.sum()) for mark, mask in lines.marks.items()})
        for resolved in month.resolved.values():
            values = resolved.column.values
            codes = resolved.codes[~nulls(values)] if values.has_nulls() else resolved.codes
            entries = map(month.evaluation.codes.entry, np.flatnonzero(np.bincount(codes)).tolist())
            self.clauses |= {(case or rule).clause.id for rule, case in filter(None, entries)}

    def summary(self) -> Summary:
        return Summary(
            totals=tuple(total for total in self.totals.values() if total.lines or total.not_settled),
            clauses=tuple(sorted(self.clauses)),
            marks=tuple(
                MarkCount(kind=kind, subject=subject, lines=lines)
                for (kind, subject), lines in sorted(self.marks.items())
            ),
        )
