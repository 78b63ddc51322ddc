"""When each rule and clause applied, as the schedule that settles payments has it.

The date picker only looks these periods up, so the browser holds no logic of its own about the law.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from datetime import date, timedelta

from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.schedule import Schedule, Selection

# A clause takes the first of these that any of its rules has, or `in-part` once some of them have ended.
STATES = ("in-part", "amended", "in-force", "uncertain", "no-rule", "ended", "not-yet", "proposal")
_DRAWN = STATES[:5]


@dataclass(frozen=True)
class Period:
    start: date
    state: str


@dataclass(frozen=True)
class Stretch:
    state: str
    x: float  # in percent of the axis
    width: float


def _turning_days(clause: Clause) -> Iterable[date]:
    yield clause.start
    yield from (clause.effective and clause.effective.window) or ()
    if clause.until < date.max:
        yield clause.until + timedelta(days=1)


class Timeline:
    applying = _DRAWN

    def __init__(self, rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.schedule = Schedule(rulebook, Selection())
        enacted = filter(self.schedule.is_selected, rulebook.clauses.values())
        self.days = sorted({day for clause in enacted for day in _turning_days(clause)})
        first, last = (self.days[0].year, self.days[-1].year) if self.days else (2000, 2000)
        step = 5 * (1 + (last - first) // 40)
        self.years = range(first - first % step, last + 2 + step, step)
        self._known: dict[Rule | Clause, list[Period]] = {}

    def of_rule(self, rule: Rule) -> list[Period]:
        if rule not in self._known:
            self._known[rule] = self._periods(lambda day: self._rule_state(rule, day))
        return self._known[rule]

    def of_clause(self, clause: Clause) -> list[Period]:
        if clause not in self._known:
            self._known[clause] = self._periods(lambda day: self._clause_state(clause, day))
        return self._known[clause]

    def grouped(self, clauses: Iterable[Clause]) -> list[tuple[list[Clause], list[Period]]]:
        """The clauses of one instrument that share all their periods go together."""
        groups: dict[object, list[Clause]] = {}
        for clause in clauses:
            groups.setdefault((clause.instrument.id, *self.of_clause(clause)), []).append(clause)
        return [(group, self.of_clause(group[0])) for group in groups.values()]

    def position(self, day: date) -> float:
        years = day.year + (day.timetuple().tm_yday - 1) / 366 - self.years[0]
        return round(min(100 * years / (self.years[-1] - self.years[0]), 100), 2)

    def stretches(self, periods: list[Period]) -> list[Stretch]:
        edges = [*(self.position(period.start) for period in periods), 100]
        return [
            Stretch(period.state, start, round(end - start, 2))
            for period, start, end in zip(periods, edges, edges[1:], strict=False)
            if period.state in _DRAWN
        ]

    def _periods(self, state_on: Callable[[date], str]) -> list[Period]:
        periods = [Period(date.min, state_on(date.min))]
        for day in self.days:
            if (state := state_on(day)) != periods[-1].state:
                periods.append(Period(day, state))
        return periods

    def _rule_state(self, rule: Rule, day: date) -> str:
        if rule.is_proposal:
            return "proposal"
        doubts = self.schedule.doubts(rule.quantity, day)
        bounds = [rule.clause, *(newer.clause for newer in self.rulebook.replaced_by(rule))]
        in_doubt = [clause for why, clause in doubts if why == "uncertain-date" and clause in bounds]
        surely_begun = [
            c for c in bounds if self.schedule.is_selected(c) and c.start <= day and c not in in_doubt
        ]
        is_replaced = any(clause is not rule.clause for clause in surely_begun)
        is_over = day > rule.clause.until or (is_replaced and not self.rulebook.applies_on(rule, day))
        if is_over:
            return "ended"
        if rule.clause not in (*surely_begun, *in_doubt):
            return "not-yet"
        if in_doubt:
            return "uncertain"
        return "amended" if any(why == "not-encoded" for why, _ in doubts) else "in-force"

    def _clause_state(self, clause: Clause, day: date) -> str:
        if not self.schedule.is_selected(clause):
            return "proposal"
        in_doubt = clause.start_is_in_doubt_on(day)
        if day < clause.start and not in_doubt:
            return "not-yet"
        if day > clause.until:
            return "ended"
        states = [self._rule_state(rule, day) for rule in self.rulebook.by_clause[clause]]
        state = min(states, key=STATES.index, default="no-rule")
        if state in ("amended", "in-force") and "ended" in states:
            state = "in-part"
        return "uncertain" if in_doubt and state in _DRAWN else state
