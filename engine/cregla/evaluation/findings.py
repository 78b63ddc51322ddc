"""What is found amiss in a settlement, apart from its missing lines. A run stores these."""

from datetime import date
from decimal import Decimal
from typing import Literal, Self

from cregla.language.numbers import EXACT
from cregla.rulebook.fields import Model


class FailedCheck(Model):
    check: str
    days: tuple[date, ...]
    hours: tuple[int, ...]  # those in which it fails, on any of the days
    files: tuple[str, ...]
    parties: tuple[str, ...]
    # Of a check that compares figures, in its unit, added over the periods in which it fails.
    figure: Decimal | None = None
    against: Decimal | None = None
    gap: Decimal | None = None  # signs aside

    def joined(self, later: Self) -> Self:
        lists = {
            key: tuple(sorted({*getattr(self, key), *getattr(later, key)}))
            for key in ("days", "hours", "files", "parties")
        }
        keys = () if self.gap is None else ("figure", "against", "gap")
        sums = {key: EXACT.add(getattr(self, key), getattr(later, key)) for key in keys}
        return self.model_copy(update=lists | sums)


# The subject of each, and what it names.
CautionKind = Literal[
    "no-rule",  # a payment that no rule defines on these days
    "rows-without-rule",  # a payment; the replaced rules that governed rows which no rule governs now
    "rule-changes",  # a monthly quantity; the rules of its month, the one applied first
    "unapplied-proposal",  # a proposal
    "decimal-comma",  # a rule; the numbers in doubt
    "emptied-by-default",  # a payment with no lines; the defaults that this rests on
    "out-of-scope",  # a payment for which the files hold no input of its own
]


class Caution(Model):
    kind: CautionKind
    subject: str
    names: tuple[str, ...] = ()
    days: tuple[date, ...] = ()
    fails_strict: bool = True

    def joined(self, later: Self) -> Self:
        return self.model_copy(
            update={
                "names": tuple(dict.fromkeys((*self.names, *later.names))),
                "days": (*self.days, *later.days),
                "fails_strict": self.fails_strict or later.fails_strict,
            }
        )
