"""Which ledger lines a view is about."""

from calendar import monthrange
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from cregla.errors import refusal
from cregla.evaluation.grid import HOURS
from cregla.runs.run import Run
from cregla.trace.locating import find_entity
from cregla.web.serve.query import Query
from cregla.wording import _

# Each way for a line to deserve attention and, for those that have reasons, the ledger's column of them.
REASONS = {"missing": "lacks", "assumed": "assumed", "flagged": "flags"}
STATES = (*REASONS, "published")
PARAMETERS = ("concept", "agent", "plant", "clause", "state", "reason", "date", "from", "to", "hour")


@dataclass(frozen=True)
class Narrowing:
    concept: str | None = None
    agent: str | None = None
    plant: str | None = None
    clause: str | None = None
    state: str | None = None
    reason: str | None = None  # one entry of the state's column
    start: date | None = None
    end: date | None = None
    hour: int | None = None

    @property
    def day(self) -> date | None:
        return self.start if self.start == self.end else None

    def covers(self, day: date) -> bool:
        return (self.start or day) <= day <= (self.end or day)

    def but(self, **changes: Any) -> "Narrowing":
        return replace(self, **changes)

    def within(self, by: str, value: Any) -> "Narrowing":
        """One row of a table of totals."""
        if by == "month":
            last = value.replace(day=monthrange(value.year, value.month)[1])
            return self.but(start=max(value, self.start or value), end=min(last, self.end or last))
        return self.but(start=value, end=value) if by == "date" else self.but(**{by: value})

    def parameters(self) -> dict[str, object]:
        days = {"date": self.day} if self.day else {"from": self.start, "to": self.end}
        given = vars(self) | days
        return {name: given[name] for name in PARAMETERS if given.get(name)}


def read_narrowing(query: Query, run: Run) -> Narrowing:
    def party(kind: str) -> str | None:
        return (text := query.text(kind)) and find_entity(run, kind, text)

    day, start, end = query.day("date"), query.day("from"), query.day("to")
    if day and (start or end):
        raise refusal("date", _("it is given with from or to"), _("Give one day, or a span."))
    concept = run.rulebook.vocabulary.named(query.text("concept") or "")
    concept = concept if concept and concept.name in run.manifest.concepts else None
    narrowing = Narrowing(
        concept=concept.name if concept else query.choice("concept", run.manifest.concepts),
        agent=party("agent"),
        plant=party("plant"),
        clause=query.choice("clause", run.rulebook.clauses),
        state=query.choice("state", STATES),
        reason=query.text("reason"),
        start=day or start,
        end=day or end,
        hour=query.number("hour", 1, HOURS),
    )
    if narrowing.reason and narrowing.state not in REASONS:
        raise refusal("reason", _("it needs a state"), _("Add state: {states}.", states=", ".join(REASONS)))
    if narrowing.hour and not narrowing.day:
        raise refusal("hour", _("it needs a single day"), _("Add date."))
    days, quantities = run.manifest.days, run.rulebook.vocabulary.quantities
    is_monthly = any(quantities[total.concept].grain.time == "month" for total in run.manifest.summary.totals)
    # A monthly line is dated the 1st, which need not be a day of the run.
    if not any(map(narrowing.covers, (*days, *(run.months if is_monthly else ())))):
        remedy = _("It spans {first} to {last}.", first=days[0], last=days[-1])
        raise refusal("date", _("the run has no day in that span"), remedy)
    return narrowing
