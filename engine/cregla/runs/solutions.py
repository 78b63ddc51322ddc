"""Keep a solver's answers with the run, since another solver may find another that is just as good."""

import json
from collections.abc import Callable, Sequence
from datetime import date
from decimal import Decimal
from hashlib import sha256

import polars as pl

from cregla.evaluation.binding import Binding
from cregla.language.writer import write_scalar
from cregla.procedures.contract import Day, Outcome, Results, Row
from cregla.rulebook.model import Rule

_SCHEMA = pl.Schema(
    (name, pl.Int8 if name == "hour" else pl.String)
    for name in ("call", "output", "entity", "hour", "value", "reason", "details", "lacks")
)


def _call(binding: Binding, day: Day) -> str:
    inputs = {
        role: [(*row, None if value is None else write_scalar(value)) for row, value in values.items()]
        for role, values in day.inputs.items()
    }
    return f"{binding.name} {day.date} {sha256(json.dumps(inputs, sort_keys=True).encode()).hexdigest()}"


class SolutionLog:
    """Runs procedures, and keeps the results of those that have a check."""

    def __init__(self) -> None:
        self._results: dict[date, dict[str, Results]] = {}

    def solve(self, _rule: Rule, binding: Binding, day: Day) -> Results:
        results = binding.procedure.run(day)
        if binding.procedure.check:
            self._results.setdefault(day.date.replace(day=1), {})[_call(binding, day)] = results
        return results

    def take(self, month: date) -> pl.DataFrame | None:
        rows = [
            (call, output, *row, *_written(outcome))
            for call, results in sorted(self._results.pop(month, {}).items())
            for output, outcomes in results.items()
            for row, outcome in outcomes.items()
        ]
        return pl.DataFrame(rows, _SCHEMA, orient="row") if rows else None


def _written(outcome: Outcome) -> tuple[str | None, ...]:
    value = None if outcome.value is None else write_scalar(outcome.value)
    return (
        value,
        outcome.reason,
        json.dumps(dict(outcome.details), ensure_ascii=False),
        " ".join(outcome.lacks),
    )


class StoredSolutions:
    """Answers from the run where it holds one for the same inputs. `on_fault` has them checked."""

    def __init__(
        self,
        read: Callable[[date], pl.DataFrame | None],
        on_fault: Callable[[Rule, date, Sequence[str]], None] | None = None,
    ) -> None:
        self.read = read
        self.on_fault = on_fault

    def solve(self, rule: Rule, binding: Binding, day: Day) -> Results:
        procedure = binding.procedure
        table = self.read(day.date.replace(day=1)) if procedure.check else None
        rows = [] if table is None else table.filter(call=_call(binding, day)).drop("call").rows()
        if not rows or procedure.check is None:
            return procedure.run(day)
        results: dict[str, dict[Row, Outcome]] = {output: {} for output in procedure.outputs}
        for output, entity, hour, text, reason, details, lacks in rows:
            kind = procedure.outputs[output].kind
            value = (
                text
                if text is None or kind == "text"
                else Decimal(text)
                if kind == "number"
                else text == "true"
            )
            results[output][entity, hour] = Outcome(value, reason, json.loads(details), tuple(lacks.split()))
        if self.on_fault and (faults := procedure.check(day, results)):
            self.on_fault(rule, day.date, faults)
        return results
