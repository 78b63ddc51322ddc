"""The run being served, and the questions that pages and JSON both put to it."""

from datetime import date
from functools import lru_cache

from werkzeug.exceptions import NotFound

from cregla.errors import refusal
from cregla.evaluation.grid import HOURS
from cregla.rulebook.model import Clause
from cregla.runs.run import Run
from cregla.trace.deriver import Deriver
from cregla.trace.explain import against_ledger
from cregla.trace.locating import find_address
from cregla.trace.steps import ROWS, Explanation, Step, build_trace
from cregla.web.serve.addresses import ServedLaw
from cregla.web.serve.ledger_index import LedgerIndex, Page
from cregla.web.serve.narrowing import PARAMETERS, read_narrowing
from cregla.web.serve.query import Arguments, Query
from cregla.web.serve.totals import Totals
from cregla.wording import _

_PARTIES = ("plant", "agent", "item")
_MOST = 1_000_000


class Served:
    def __init__(self, run: Run, root: str = "") -> None:
        for name in run.manifest.parts:
            run.part(name)  # an altered run is refused at the start, and no page waits for a hash
        self.run = run
        self.index = LedgerIndex(run)
        self.law = ServedLaw(run, root)
        # A record keeps each column that it reads, so only the latest months' are held.
        self._record = lru_cache(maxsize=2)(lambda _month: run.record())

    def totals(self, arguments: Arguments, *also: str) -> tuple[Totals, Query]:
        query = Query(arguments, (*PARAMETERS, *also))
        return Totals(self.index, read_narrowing(query, self.run)), query

    def page(self, totals: Totals, query: Query) -> Page:
        return self.index.page(totals.narrowing, totals.cells("date"), query.number("page", 1, _MOST) or 1)

    def deriver(self, day: date) -> Deriver:
        return Deriver(self._record(day.replace(day=1)))

    def trace(self, name: str, arguments: Arguments, depth: int | None, *also: str) -> tuple[Step, Query]:
        """`depth` is for when the address states none."""
        query = Query(arguments, (*_PARTIES, "date", "hour", "rows", "depth", *also))
        if (day := query.day("date")) is None:
            raise refusal("date", _("the operating day is needed"))
        parties = {kind: query.text(kind) for kind in _PARTIES}
        name, key = find_address(self.run, name, parties, day, query.number("hour", 1, HOURS))
        depth = None if query.text("depth") == "all" else query.number("depth", 1, _MOST) or depth
        rows = query.number("rows", 1, _MOST) or ROWS
        return build_trace(self.deriver(day), name, key, rows=rows, depth=depth), query

    def explanation(self, root: Step) -> Explanation:
        return against_ledger(self.run, root, self.deriver(root.derivation.key.date))

    def clause(self, name: str) -> Clause:
        if name not in self.run.rulebook.clauses:
            raise NotFound
        return self.run.rulebook.clauses[name]
