"""Random formulas over every function, with their inputs restated in other units, against exact fractions.

The reference below knows no units: it holds each value as a fraction of COP, kWh and h. A new function
needs only its line in ROW or ACROSS.
"""

import math
import random
import re
import subprocess
import sys
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

import pytest

from cregla.language.function_kinds import Units
from cregla.language.functions import FUNCTIONS, REDUCTIONS, ROW_FUNCTIONS
from cregla.language.numbers import EXACT
from toy_market import DAY, Toy, quantity, rule, rulebook


def half_away(value, places):
    whole = math.floor(abs(value) * 10 ** int(places) + Fraction(1, 2))
    return Fraction(whole if value > 0 else -whole, 10 ** int(places))


ROW = {
    "min": min,
    "max": max,
    "abs": abs,
    "floor": math.floor,
    "ceil": math.ceil,
    "round": half_away,
    "known": lambda value: value is not None,
}
ACROSS = {
    "sum": sum,
    "sum_on_last_day": sum,
    "mean": lambda values: sum(values) / len(values),
    "highest": max,
    "lowest": min,
    "count": sum,
    "any": any,
    "all": all,
}

PLANTS = "ABCD"
UNITS = {
    "ratio": {"1": 1, "%": Fraction(1, 100), "kWh/MWh": Fraction(1, 1000), "GWh/kWh": 10**6},
    "money": {"COP": 1, "COP*MWh/kWh": 1000, "COP*%": Fraction(1, 100)},
    "energy": {"kWh": 1, "MWh": 1000, "GWh": 10**6, "MW*min": Fraction(50, 3), "kW*s": Fraction(1, 3600)},
    "power": {"kW": 1, "MW": 1000, "GWh/h": 10**6, "kWh/min": 60},
    "time": {"h": 1, "min": Fraction(1, 60), "s": Fraction(1, 3600)},
    "price": {"COP/kWh": 1, "COP/MWh": Fraction(1, 1000), "COP/GWh": Fraction(1, 10**6)},
    "ramp": {"kW/h": 1, "MW/min": 60_000, "kW/s": 3600},
}
PRODUCTS = [
    ("money", "energy", "price"),
    ("energy", "power", "time"),
    ("power", "ramp", "time"),
    *((dimension, dimension, "ratio") for dimension in UNITS),
]
INPUTS = {f"{dimension}{number}": dimension for dimension in UNITS for number in (1, 2)}


def rounded(value, dimension="ratio"):
    """Half to even at 12 places; of a second, for a time."""
    per_unit = 3600 if dimension == "time" else 1
    return round(Fraction(value) * per_unit, 12) / per_unit


def pro_rata(total, weights):
    centavos = int(abs(half_away(total, 2)) * 100)
    exact = [divmod(centavos * weight / sum(weights), 1) for weight in weights]
    spare = centavos - sum(whole for whole, _ in exact)
    favoured = sorted(range(len(exact)), key=lambda at: -exact[at][1])[:spare]
    sign = 1 if total > 0 else -1
    return [Fraction(sign * (whole + (at in favoured)), 100) for at, (whole, _) in enumerate(exact)]


@dataclass
class Term:
    text: str
    values: list  # for each plant


def each(text, work, *terms):
    return Term(text, [work(*row) for row in zip(*(term.values for term in terms), strict=True)])


class Formulas:
    def __init__(self, seed):
        self.rng = random.Random(seed)
        self.inputs = {name: [self.amount(dimension) for _ in PLANTS] for name, dimension in INPUTS.items()}

    def amount(self, dimension):
        """One that every unit of its dimension holds exactly."""
        step = {"ramp": 18, "power": 3}.get(dimension, 1) * Fraction(1, 10 ** self.rng.choice([0, 1, 6, 6]))
        return step * self.rng.randint(1, max(3, int(40 / step)))

    def input(self, dimension):
        name = f"{dimension}{self.rng.randint(1, 2)}"
        return Term(self.rng.choice([name, name, f"given({name})"]), self.inputs[name])

    def constant(self, dimension):
        unit = self.rng.choice(
            [unit for unit, size in UNITS[dimension].items() if "%" not in unit and size < 10**4]
        )
        number = self.rng.choice(["0.25", "1.5", "20.5"])
        return Term(f"({number} * {unit})", [Fraction(number) * UNITS[dimension][unit]] * len(PLANTS))

    def by_plant(self, dimension, depth):
        return each(
            f"({(a := self.number(dimension, depth)).text} + {(b := self.input(dimension)).text})",
            lambda x, y: x + y,
            a,
            b,
        )

    def positive(self, dimension, depth):
        a, b = self.number(dimension, depth), self.input(dimension)
        return each(f"(abs({a.text}) + {b.text})", lambda x, y: abs(x) + y, a, b)

    def condition(self, depth):
        dimension = self.rng.choice(list(UNITS))
        a, b = self.by_plant(dimension, depth), self.number(dimension, 0)
        kind = self.rng.choice(["compare", "compare", "function", "aggregate"])
        if kind == "function":
            return self.function(dimension, depth, "boolean")
        test = each(f"({a.text} <= 2 * {b.text})", lambda x, y: x <= 2 * y, a, b)
        if kind == "compare":
            return test
        name = self.rng.choice([name for name, entry in REDUCTIONS.items() if entry.gives == "boolean"])
        return Term(f"{name}({test.text}, by=day)", [ACROSS[name](test.values)] * len(PLANTS))

    def function(self, dimension, depth, gives="number"):
        fitting = [
            name
            for name, entry in ROW_FUNCTIONS.items()
            if entry.gives == gives
            and (gives != "number" or entry.units is not Units.NONE or dimension == "ratio")
        ]
        entry = ROW_FUNCTIONS[name := self.rng.choice(fitting)]
        count = entry.arguments - entry.takes_places + self.rng.randint(0, entry.takes_more)
        terms = [self.number(dimension, depth) for _ in range(count)]
        if entry.units is Units.BASE:
            terms = [each(term.text, rounded, term) for term in terms]
        if entry.takes_places:
            terms.append(Term(str(places := self.rng.randrange(5)), [places] * len(PLANTS)))
        return each(f"{name}({', '.join(term.text for term in terms)})", ROW[name], *terms)

    def aggregate(self, dimension, depth):
        fitting = [
            name
            for name, entry in REDUCTIONS.items()
            if entry.gives == "number" and (entry.units is not Units.NONE or dimension == "ratio")
        ]
        entry = REDUCTIONS[name := self.rng.choice(fitting)]
        term = self.by_plant(dimension, depth)
        if entry.takes == "boolean":
            term = each(f"{term.text} > 9", lambda value: value > 9, term)
        if entry.units is Units.PRECISE:
            value = rounded(ACROSS[name]([rounded(value, dimension) for value in term.values]), dimension)
        else:
            value = ACROSS[name](term.values)
        return Term(f"{name}({term.text}, by=day)", [Fraction(value)] * len(PLANTS))

    def sum_ahead(self, dimension, depth):
        term, order = self.by_plant(dimension, depth), self.input(self.rng.choice(list(UNITS)))
        places = [(value, at) for at, value in enumerate(order.values)]
        values = [sum(term.values[other[1]] for other in places if other < place) for place in places]
        return Term(f"sum_ahead({term.text}, by=day, order={order.text})", values)

    def allocate(self, dimension, depth):
        total, weight = self.by_plant(dimension, depth), self.positive(self.rng.choice(list(UNITS)), 0)
        shares = pro_rata(rounded(sum(total.values)), weight.values)
        return Term(f"allocate(sum({total.text}, by=day), {weight.text})", shares)

    def product(self, dimension, depth):
        left, right = self.rng.choice([factors for result, *factors in PRODUCTS if result == dimension])
        a, b = self.number(left, depth), self.number(right, depth)
        return each(f"({a.text} * {b.text})", lambda x, y: rounded(x * y, dimension), a, b)

    def quotient(self, dimension, depth):
        pairs = [(whole, a if b == dimension else b) for whole, a, b in PRODUCTS if dimension in (a, b)]
        above, below = self.rng.choice(pairs)
        a, b = self.number(above, depth), self.positive(below, 0)
        return each(f"({a.text} / {b.text})", lambda x, y: rounded(x / y, dimension), a, b)

    def difference(self, dimension, depth):
        a, b = self.number(dimension, depth), self.number(dimension, 0)
        return each(f"(-{a.text} - -3 * {b.text})", lambda x, y: 3 * y - x, a, b)

    def choice(self, dimension, depth):
        test, a, b = self.condition(depth), self.number(dimension, depth), self.number(dimension, 0)
        return each(f"({a.text} if {test.text} else {b.text})", lambda t, x, y: x if t else y, test, a, b)

    def number(self, dimension, depth):
        if not depth:
            return self.rng.choice([self.input, self.input, self.constant])(dimension)
        often = [self.function, self.product, self.quotient, self.aggregate]
        forms = [*often, *often, self.sum_ahead, self.allocate, self.difference, self.choice]
        return self.rng.choice(forms)(dimension, depth - 1)


def decimal(value):
    return EXACT.divide(value.numerator, value.denominator)


def drawn(seed):
    formulas = Formulas(seed)
    dimensions = formulas.rng.choices(list(UNITS), k=20)
    return formulas, [
        (dimension, formulas.number(dimension, formulas.rng.randint(1, 3))) for dimension in dimensions
    ]


SEEDS = range(12)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_result_depends_on_the_units_of_its_inputs(seed):
    formulas, results = drawn(seed)
    for _restatement in range(3):
        units = {name: formulas.rng.choice(list(UNITS[dimension])) for name, dimension in INPUTS.items()}
        units |= {f"r{at}": formulas.rng.choice(list(UNITS[result[0]])) for at, result in enumerate(results)}
        book = rulebook(
            {name: quantity("plant-day", unit) for name, unit in units.items()},
            [rule(f"r{at}", term.text) for at, (_, term) in enumerate(results)],
        )
        stated = [
            (name, plant, DAY, None, decimal(value / UNITS[INPUTS[name]][units[name]]))
            for name, values in formulas.inputs.items()
            for plant, value in zip(PLANTS, values, strict=True)
        ]
        toy = Toy(book, stated)
        for at, (dimension, term) in enumerate(results):
            size = UNITS[dimension][units[f"r{at}"]]
            expected = [decimal(rounded(Fraction(value) / size)) for value in term.values]
            assert toy.values(f"r{at}") == expected, (term.text, units)


def test_the_random_formulas_reach_every_function_that_computes():
    texts = " ".join(term.text for seed in SEEDS for _, term in drawn(seed)[1])
    assert FUNCTIONS.keys() - set(re.findall(r"(\w+)\(", texts)) == {"at", "parts", "previous", "since"}


def result(formula, unit, **inputs):
    """Each input is its value and unit, such as '250 MW'."""
    given = {name: text.split() for name, text in inputs.items()}
    quantities = {name: quantity("system-day", unit) for name, (_, unit) in given.items()}
    book = rulebook(quantities | {"result": quantity("system-day", unit)}, [rule("result", formula)])
    return Toy(book, [(name, None, None, None, value) for name, (value, _) in given.items()]).values(
        "result"
    )[0]


@pytest.mark.parametrize(
    ("formula", "unit", "a", "b", "expected"),
    [
        ("floor(a / (100 * MW)) * b", "COP", "250000 kW", "1000000 COP", "2000000"),
        ("a / b * 1000000000 * COP", "COP", "1 GWh", "210000000 kWh", "4761904.762"),
        ("round(a, 2) + ceil(b)", "kWh", "1.2345678 MWh", "0.0000001 GWh", "1235.57"),
        ("round(a / MWh, 2) * MWh + b", "kWh", "1234.5678 kWh", "0 kWh", "1230"),
        ("round(a, 2) * b", "COP", "5.678 %", "100 COP", "6"),
        ("a * b", "kWh", "3 MW", "20 min", "1000"),
        ("ceil(a / b)", "1", "1 h", "1200 s", "3"),
        ("a * b", "min", "20 min", "200 %", "40"),
        ("a + b", "h", "20 min", "2400 s", "1"),
        # Just above a tie in the 13th place, which rounding twice would turn into one.
        ("a * b", "1", "50.000000001 %", "0.000000000001 1", "0.000000000001"),
        ("a * b", "1", "-50.000000001 %", "0.000000000001 1", "-0.000000000001"),
        ("a * b", "1", "50 %", "0.000000000001 1", "0"),
        ("a * b", "1", "50 %", "0.000000000003 1", "0.000000000002"),
    ],
)
def test_worked_examples(formula, unit, a, b, expected):
    assert result(formula, unit, a=a, b=b) == Decimal(expected)


def test_the_table_imports_no_polars():
    code = "import sys, cregla.language.checker; sys.exit('polars' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
