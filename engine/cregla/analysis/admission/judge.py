"""Decide each plant-hour's conditions by forward chaining, and check them against the evaluator."""

from collections.abc import Callable, Mapping
from datetime import date
from functools import cache

from cregla.analysis.admission.conditions import Conditions, conditions_on
from cregla.errors import CheckError, Problem
from cregla.evaluation.case_codes import FIRST_CASE
from cregla.evaluation.column import Column
from cregla.evaluation.evaluation import Month
from cregla.evaluation.grid import Key
from cregla.evaluation.marks import Mark
from cregla.evaluation.rows import Rows
from cregla.language.grain import Grain
from cregla.language.tree import Node, Reference, Scalar
from cregla.procedures.chaining import Chain
from cregla.rulebook.model import Case
from cregla.rulebook.schedule import Schedule
from cregla.wording import _

PLANT_HOUR = Grain("plant", "hour")
Decided = Mapping[str, bool | None]


class PlantHours:
    """One month's values, looked up by plant and hour whatever their own grain."""

    def __init__(self, month: Month) -> None:
        self.month = month
        self._columns: dict[Node, Column] = {}

    def value(self, node: Node | str, key: Key) -> Scalar | None:
        value: Scalar | None = self._column(node).values.item(self._position(PLANT_HOUR, key))
        return value

    def marks(self, name: str, key: Key) -> set[Mark]:
        position = self._position(PLANT_HOUR, key)
        return {mark for mark, mask in self._column(name).marks.items() if mask[position]}

    def code(self, name: str, key: Key) -> int:
        return int(self.month.resolve(name).codes[self._position_in_grain(name, key)])

    def case(self, name: str, key: Key) -> Case | None:
        entry = self.month.evaluation.codes.entry(self.code(name, key))
        return entry[1] if entry else None

    def given(self, name: str, key: Key) -> tuple[Scalar | None, str | None]:
        """The files' own value, and the file and row that hold it."""
        table = self.month.given(name)
        if table is None:
            return None, None
        value, source, row, _column = table.row(self._position_in_grain(name, key))
        return value, f"{self.month.evaluation.facts.sources[source].file}:{row}" if row else None

    def _column(self, node: Node | str) -> Column:
        node = Reference(node) if isinstance(node, str) else node
        if node not in self._columns:
            self._columns[node] = self.month.formulas.evaluate(node, Rows.all(self.month.grid, PLANT_HOUR))
        return self._columns[node]

    def _position_in_grain(self, name: str, key: Key) -> int:
        grain = self.month.vocabulary.quantities[name].grain
        entity = key.entity if grain.entity == PLANT_HOUR.entity else None
        return self._position(grain, key.at(grain.time, entity))

    def _position(self, grain: Grain, key: Key) -> int:
        position = self.month.grid.position(grain, key)
        assert position is not None
        return position


class Judge:
    def __init__(self, schedule: Schedule) -> None:
        self.conditions: Callable[[date], Conditions] = cache(lambda day: conditions_on(schedule, day))
        self._chains: dict[tuple[Node, ...], Chain] = {}
        # Most hours of a day repeat the one before.
        self._decided: dict[tuple[Chain, tuple[Scalar | None, ...]], Decided] = {}

    def decide(self, values: PlantHours, key: Key) -> Decided:
        conditions = self.conditions(key.date)
        # A condition that the files give or the user assumes is an input, whatever its formula says.
        formulas = {
            name: node for name, node in conditions.formulas.items() if values.code(name, key) >= FIRST_CASE
        }
        identity = (*map(Reference, formulas), *formulas.values())
        if identity not in self._chains:
            self._chains[identity] = Chain(formulas)
        chain = self._chains[identity]
        inputs = tuple(values.value(node, key) for node in chain.inputs)
        if (chain, inputs) not in self._decided:
            self._decided[chain, inputs] = chain.decide(dict(zip(chain.inputs, inputs, strict=True)))
        decided = dict(self._decided[chain, inputs])
        for name in {*conditions.formulas, *conditions.grounds}:
            evaluated = values.value(name, key)
            assert evaluated is None or isinstance(evaluated, bool)
            if decided.setdefault(name, evaluated) != evaluated:
                cause = _(
                    "forward chaining gives {chained} and the evaluator gives {evaluated}",
                    chained=decided[name],
                    evaluated=evaluated,
                )
                remedy = _("This is a fault in Cregla; please report it.")
                raise CheckError(Problem(f"{name} {key}", cause, remedy))
        return decided
