"""The market's checks that an audit's files fail."""

from collections.abc import Iterable
from functools import reduce
from itertools import groupby

from cregla.evaluation.findings import FailedCheck


def joined_by_check(failed: Iterable[FailedCheck]) -> list[FailedCheck]:
    """One for each check, over all of its months."""
    ordered = sorted(failed, key=lambda each: each.check)
    return [
        reduce(FailedCheck.joined, months) for _check, months in groupby(ordered, lambda each: each.check)
    ]
