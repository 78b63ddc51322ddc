"""Load the next month's inputs while this one is worked out."""

from concurrent.futures import Executor, Future
from datetime import date
from itertools import pairwise

from cregla.facts.model import Facts, Given


class ReadAhead:
    """`reader` has one thread, and every load goes through it, since facts are not safe to share."""

    def __init__(self, facts: Facts, reader: Executor) -> None:
        self._facts = facts
        self._reader = reader
        self._next_month = dict(pairwise(facts.months))
        self._begun: dict[tuple[str, date], Future[Given | None]] = {}

    def load(self, name: str, month: date) -> Given | None:
        begun = self._begun.pop((name, month), None)
        return (begun or self._reader.submit(self._facts.load, name, month)).result()

    def begin_month_after(self, month: date) -> None:
        if following := self._next_month.get(month):
            for name in sorted(self._facts.quantities):
                self._begun[name, following] = self._reader.submit(self._facts.load, name, following)
