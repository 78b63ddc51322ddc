"""The values that a scenario's Given steps state, as facts."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

import polars as pl

from cregla.evaluation.grid import HOURS, Grid
from cregla.facts.model import Facts, Given, Source, row_schema
from cregla.language.grain import SYSTEM
from cregla.language.tree import Scalar
from cregla.rulebook.vocabulary import Quantity


@dataclass(frozen=True)
class Subject:
    """A quantity and, as far as a step says, whose it is and when."""

    quantity: Quantity
    entity: str | None = None
    day: date | None = None
    hours: range | None = None


def stated_facts(statements: Sequence[tuple[Subject, Scalar]], days: Sequence[date]) -> Facts:
    named: dict[str, set[str]] = defaultdict(set)
    by_quantity: dict[str, list[tuple[Subject, Scalar]]] = defaultdict(list)
    for subject, value in statements:
        by_quantity[subject.quantity.name].append((subject, value))
        if subject.entity:
            named[subject.quantity.grain.entity].add(subject.entity)
        if subject.quantity.type.refers_to not in (None, SYSTEM):
            named[str(subject.quantity.type.refers_to)].add(str(value))
    entities = {kind: sorted(names) for kind, names in named.items()}

    def load(name: str, month: date) -> Given:
        grid, quantity = Grid.of_month(month, days, entities), by_quantity[name][0][0].quantity
        kind, time = quantity.grain.entity, quantity.grain.time
        values: dict[tuple[str | None, date, int | None], Scalar] = {}
        for subject, value in by_quantity[name]:
            dates = [day for day in grid.days if subject.day in (None, day)]
            hours: Sequence[int | None] = subject.hours or (range(1, HOURS + 1) if time == "hour" else [None])
            if time == "month":
                dates = [month] if (subject.day or month).replace(day=1) == month else []
            whose = [subject.entity] if subject.entity else grid.members(kind)
            values |= {(entity, day, hour): value for entity in whose for day in dates for hour in hours}
        rows = [(*key, value, 0, 1, 1) for key, value in values.items()]
        return Given(pl.DataFrame(rows, row_schema(quantity.type.kind), orient="row"))

    return Facts(days, entities, frozenset(by_quantity), load, [Source("scenario", "", "scenario")])
