"""The language's functions and aggregates: for each, its usage, units, both evaluations and notations.

`on_columns` uses Polars and `on_values` Python's Decimal. Neither may call the other or a shared helper,
since their agreement is what checks them. Polars is reached through the arguments, and is never imported.
"""

from collections.abc import Mapping, Sequence
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Decimal
from functools import reduce

from cregla.language import tree
from cregla.language.function_kinds import (
    Distribution,
    Function,
    Lookup,
    Reduction,
    RowFunction,
    Units,
    Words,
)
from cregla.language.numbers import EXACT, SMALLEST
from cregla.language.tree import Node


def _aggregate_usage(name: str, options: str = "by=(agent, hour)") -> Words:
    call = f"{name}(a, {options})"
    return Words(f"{call}, with an optional where=condition", f"{call}, con un where=condición opcional")


def _given(arguments: Sequence[Node]) -> Node | None:
    match arguments:
        case [tree.Reference(name)]:
            return tree.Given(name)
    return None


def _parts(arguments: Sequence[Node]) -> Node | None:
    match arguments:
        case [tree.Reference() as total]:
            return tree.Operation("parts", (total,))
    return None


def _previous(arguments: Sequence[Node]) -> Node | None:
    match arguments:
        case [tree.Reference(name)]:
            return tree.Previous(name, None)
        case [tree.Reference(name), opening]:
            return tree.Previous(name, opening)
    return None


def _at(arguments: Sequence[Node]) -> Node | None:
    match arguments:
        case [tree.Reference(name), tree.Reference(link)]:
            return tree.At(name, link)
    return None


def _since(arguments: Sequence[Node]) -> Node | None:
    match arguments:
        case [tree.Literal(str(day))]:
            try:
                return tree.Since(date.fromisoformat(day))
            except ValueError:
                return None
    return None


FUNCTIONS: Mapping[str, Function] = {
    "min": RowFunction(
        usage=Words("min(a, b, ...)", "min(a, b, ...)"),
        on_page=Words("min", "mín"),
        arguments=2,
        takes_more=True,
        units=Units.COMMON,
        on_columns=lambda *columns: reduce(lambda a, b: a.zip_with(a <= b, b), columns),
        on_values=min,
        excel="MIN({arguments})",
        mistaken_for="max",
    ),
    "max": RowFunction(
        usage=Words("max(a, b, ...)", "max(a, b, ...)"),
        on_page=Words("max", "máx"),
        arguments=2,
        takes_more=True,
        units=Units.COMMON,
        on_columns=lambda *columns: reduce(lambda a, b: a.zip_with(a >= b, b), columns),
        on_values=max,
        excel="MAX({arguments})",
        mistaken_for="min",
    ),
    "abs": RowFunction(
        usage=Words("abs(a)", "abs(a)"),
        on_page=Words("absolute value", "valor absoluto"),
        fences="||",
        units=Units.COMMON,
        on_columns=lambda a: a.abs(),
        on_values=EXACT.abs,
        excel="ABS({0})",
        may_be_forgotten=True,
    ),
    "floor": RowFunction(
        usage=Words("floor(a)", "floor(a)"),
        on_page=Words("floor", "piso"),
        fences="⌊⌋",
        units=Units.BASE,
        on_columns=lambda a: a.floor(),
        on_values=lambda a: a.quantize(Decimal(1), ROUND_FLOOR, EXACT),
        excel="INT({steadied})",
        mistaken_for="ceil",
    ),
    "ceil": RowFunction(
        usage=Words("ceil(a)", "ceil(a)"),
        on_page=Words("ceiling", "techo"),
        fences="⌈⌉",
        units=Units.BASE,
        on_columns=lambda a: a.ceil(),
        on_values=lambda a: a.quantize(Decimal(1), ROUND_CEILING, EXACT),
        excel="(-INT(-{steadied}))",
        mistaken_for="floor",
    ),
    "round": RowFunction(
        usage=Words("round(a, 2)", "round(a, 2)"),
        on_page=Words("round", "redondeo"),
        arguments=2,
        takes_places=True,
        units=Units.BASE,
        on_columns=lambda a, places: a.round(int(places[0]), mode="half_away_from_zero"),
        on_values=lambda a, places: a.quantize(Decimal(1).scaleb(-int(places)), ROUND_HALF_UP, EXACT),
        excel="ROUND({0},{1})",
    ),
    "known": RowFunction(
        usage=Words("known(a)", "known(a)"),
        on_page=Words("known", "conocido"),
        takes=None,
        gives="boolean",
        sees_missing=True,
        units=Units.NONE,
        on_columns=lambda a: a.is_not_null(),
        on_values=lambda a: a is not None,
        excel="NOT(ISERROR({0}))",
    ),
    "sum": Reduction(
        usage=_aggregate_usage("sum"),
        on_page=Words("∑", "∑"),
        units=Units.COMMON,
        of_no_rows=Decimal(0),
        on_columns=lambda rows: rows.total(),
        on_values=lambda values: reduce(EXACT.add, values),
        excel="SUM({rows})",
        mistaken_for="highest",
    ),
    "sum_on_last_day": Reduction(
        usage=_aggregate_usage("sum_on_last_day", "by=(plant, month)"),
        on_page=Words("∑ on the last day", "∑ del último día"),
        units=Units.COMMON,
        of_no_rows=Decimal(0),
        of_last_day=True,
        on_columns=lambda rows: rows.total(),
        on_values=lambda values: reduce(EXACT.add, values),
        excel="SUM({rows})",
        mistaken_for="sum",
    ),
    "mean": Reduction(
        usage=_aggregate_usage("mean"),
        on_page=Words("mean", "promedio"),
        units=Units.PRECISE,
        on_columns=lambda rows: rows.total() / rows.size(),  # Polars' mean is a float
        on_values=lambda values: EXACT.quantize(
            EXACT.divide(reduce(EXACT.add, values), len(values)), SMALLEST
        ),
        excel="IF(COUNT({rows})=0,NA(),AVERAGE({rows}))",
        mistaken_for="sum",
    ),
    "highest": Reduction(
        usage=_aggregate_usage("highest"),
        on_page=Words("max", "máx"),
        units=Units.COMMON,
        on_columns=lambda rows: rows.reduce(lambda value: value.max()),
        on_values=max,
        excel="IF(COUNT({rows})=0,NA(),MAX({rows}))",
        mistaken_for="lowest",
    ),
    "lowest": Reduction(
        usage=_aggregate_usage("lowest"),
        on_page=Words("min", "mín"),
        units=Units.COMMON,
        on_columns=lambda rows: rows.reduce(lambda value: value.min()),
        on_values=min,
        excel="IF(COUNT({rows})=0,NA(),MIN({rows}))",
        mistaken_for="highest",
    ),
    "count": Reduction(
        usage=_aggregate_usage("count"),
        on_page=Words("count", "conteo"),
        takes="boolean",
        units=Units.NONE,
        of_no_rows=Decimal(0),
        on_columns=lambda rows: rows.size(),
        on_values=lambda values: Decimal(len(values)),
        excel="SUM({rows})",
    ),
    "any": Reduction(
        usage=_aggregate_usage("any"),
        on_page=Words("any", "alguno"),
        takes="boolean",
        gives="boolean",
        units=Units.NONE,
        of_no_rows=False,
        on_columns=lambda rows: rows.reduce(lambda value: value.any()),
        on_values=any,
        excel="IF(COUNTIF({rows},1)>0,TRUE,SUM({rows})>0)",
        mistaken_for="all",
    ),
    "all": Reduction(
        usage=_aggregate_usage("all"),
        on_page=Words("all", "todos"),
        takes="boolean",
        gives="boolean",
        units=Units.NONE,
        of_no_rows=True,
        on_columns=lambda rows: rows.reduce(lambda value: value.all()),
        on_values=all,
        excel="IF(COUNTIF({rows},0)>0,FALSE,MIN({rows})>0)",
        mistaken_for="any",
    ),
    "sum_ahead": Distribution(
        usage=_aggregate_usage("sum_ahead", "by=hour, order=b"),
        on_page=Words("∑", "∑"),
        units=Units.COMMON,
        method="running total",
    ),
    "allocate": Distribution(
        usage=Words("allocate(total, weight)", "allocate(total, ponderador)"),
        on_page=Words("shared in proportion to", "repartido en proporción a"),
        units=Units.BASE,
        method="pro rata",
    ),
    "given": Lookup(usage=Words("given(quantity)", "given(magnitud)"), node=_given),
    "parts": Lookup(usage=Words("parts(quantity)", "parts(magnitud)"), node=_parts),
    "previous": Lookup(
        usage=Words(
            "previous(quantity) or previous(quantity, opening)",
            "previous(magnitud) o previous(magnitud, valor_inicial)",
        ),
        node=_previous,
    ),
    "at": Lookup(usage=Words("at(quantity, link)", "at(magnitud, vínculo)"), node=_at),
    "since": Lookup(usage=Words("since('2006-12-01')", "since('2006-12-01')"), node=_since),
}

ROW_FUNCTIONS = {name: entry for name, entry in FUNCTIONS.items() if isinstance(entry, RowFunction)}
REDUCTIONS = {name: entry for name, entry in FUNCTIONS.items() if isinstance(entry, Reduction)}
AGGREGATES = {name: entry for name, entry in FUNCTIONS.items() if isinstance(entry, Reduction | Distribution)}


def reads_last_day(node: tree.Aggregate) -> bool:
    """Whether it takes a month's last day alone."""
    function = AGGREGATES[node.function]
    spans_days = node.by.time == "month" and node.over.time != "month"
    return spans_days and isinstance(function, Reduction) and function.of_last_day


def meaning(node: tree.Operation) -> tree.Operator | RowFunction:
    """What a checked operation does, in a form that a `match` can be proved to cover."""
    return tree.OPERATORS.get(node.operator) or ROW_FUNCTIONS[node.operator]
