import random
from decimal import Decimal
from itertools import product

import polars as pl

from cregla.facts.model import NUMBER
from cregla.procedures.contract import Columns
from cregla.procedures.dispatch.plant import runs, starts
from cregla.procedures.running_state import PROCEDURE


def run(days, **inputs):
    return PROCEDURE.run(Columns(days, {role: pl.Series(of, dtype=NUMBER) for role, of in inputs.items()}))


def test_it_agrees_with_a_walk_through_each_plants_hours():
    rng, days, plants = random.Random(1), range(3), range(40)
    chance_on = {row: rng.choice([0, 0.05, 0.5, 0.95, 1]) for row in product(days, plants)}
    hours = {
        row: [Decimal(rng.randint(1, 99) * (rng.random() < chance)) / 10 for _ in range(24)]
        for row, chance in chance_on.items()
    }
    outputs = [Decimal(rng.choice([0, 7])) for _ in hours]
    spells = [Decimal(rng.choice(["0", "0.5", "1", "30.25"])) for _ in hours]
    generation = [hours[day, plant][at] for day in days for at in range(24) for plant in plants]

    found = run(len(days), generation=generation, initial_output=outputs, initial_hours=spells)

    assert found["starts"].values.to_list() == list(map(starts, hours.values(), outputs))
    assert found["closing_output"].values.to_list() == [day[-1] for day in hours.values()]
    assert found["closing_hours"].values.to_list() == [
        day[-1][1] for day in map(runs, hours.values(), outputs, spells)
    ]


def test_a_gap_leaves_only_its_own_plant_unknown_and_names_its_input():
    generation = [None, 5, 5] + [5] * 69
    for found in run(1, generation=generation, initial_output=[0, 0, 0], initial_hours=[3, None, 3]).values():
        assert found.values.is_null().to_list() == found.reasons["lacks-data"].tolist() == [True, True, False]
        lacks = {role: rows.tolist() for role, rows in found.lacks.items()}
        assert lacks == {"generation": [True, False, False], "initial_hours": [False, True, False]}
