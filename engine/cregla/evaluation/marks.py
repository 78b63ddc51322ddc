"""What travels with a value: why it is missing, what it assumes, and which doubts hang over it."""

from typing import NamedTuple

# Why a value is missing.
LACKS = "lacks"  # subject: a quantity
UNDEFINED = "undefined"  # subject: one of the causes below, or a procedure's reason
NOT_COVERED = "not-covered"  # subject: a clause
GAPS = (LACKS, UNDEFINED, NOT_COVERED)

ASSUMED = "assumed"  # subject: a quantity
UNCERTAIN_DATE = "uncertain-date"  # subject: a clause
NOT_ENCODED = "not-encoded"  # subject: a clause
NOT_SEARCHED = "not-searched"  # subject: the latest clause of a topic whose amendments were not looked for
FLAGS = (UNCERTAIN_DATE, NOT_ENCODED, NOT_SEARCHED)
PUBLISHED = "published"  # subject: the quantity whose value was taken from XM
FAILED_CHECK = "failed-check"  # subject: a check
RULE_CHANGES = "rule-changes"  # subject: a monthly quantity whose rule changes within the month
LINE_FLAGS = (*FLAGS, PUBLISHED, FAILED_CHECK, RULE_CHANGES)  # all that a ledger line's `flags` may hold

DIVISION_BY_ZERO = "division-by-zero"
NO_ROWS = "no-rows"
PART_MONTH = "part-month"
NO_WEIGHTS = "no-weights"
NO_DAY_BEFORE = "no-day-before"
# A solver had all of its inputs, and found no answer.
INFEASIBLE = "infeasible"
TIME_LIMIT = "time-limit"


class Mark(NamedTuple):
    kind: str
    subject: str

    @property
    def is_gap(self) -> bool:
        return self.kind in GAPS

    @property
    def is_final(self) -> bool:
        """Whether it is a gap that no further input would fill."""
        return self.kind == NOT_COVERED or (
            self.kind == UNDEFINED and self.subject in (INFEASIBLE, TIME_LIMIT)
        )

    def __str__(self) -> str:
        """As the ledger writes it."""
        return self.subject if self.kind in (LACKS, ASSUMED) else f"{self.kind}:{self.subject}"
