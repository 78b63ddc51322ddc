"""Place the changes of unit, so that a result does not depend on the units of its inputs.

A value keeps its unit for as long as the work on it is exact. Whatever rounds does so in a unit that depends
only on what is measured: see `Unit.base` and `Unit.precise`.
"""

from decimal import Decimal
from fractions import Fraction
from typing import assert_never

from cregla.language import tree
from cregla.language.function_kinds import Units
from cregla.language.numbers import LIMIT
from cregla.language.tree import FormulaError, Node, Operation
from cregla.language.units import Unit, common_unit
from cregla.language.writer import excerpt
from cregla.wording import _

Measured = tuple[Node, Unit | None]  # a bare zero has no unit, nor has what is not a number

# A product stays in a smaller unit, such as % of a kWh, only while that costs few of its 26 whole digits.
_MOST_SUBDIVISIONS = 1000


def converted(node: Node, unit: Unit | None, target: Unit | None) -> Node:
    if unit is None or target is None or unit == target:
        return node
    if unit.powers != target.powers:
        raise FormulaError(
            _(
                "{formula} is in {unit}, which does not convert to {target}",
                formula=excerpt(node),
                unit=unit,
                target=target,
            ),
            _("Look for a missing factor. A constant with a unit is a rule with `value`, or as in 2 * kWh."),
        )
    ratio, factor = unit.scale / target.scale, unit.factor_to(target)
    factors = [factor] if factor else [_whole(ratio.numerator, node), _whole(ratio.denominator, node)]
    return Operation("convert", (node, *map(tree.Literal, factors)))


def _whole(factor: int, node: Node) -> Decimal:
    if factor >= LIMIT:
        cause = _("the unit of {formula} is too large or too small to convert", formula=excerpt(node))
        raise FormulaError(cause, _("Give part of it a name of its own."))
    return Decimal(factor)


def unit_for(rule: Units, units: list[Unit | None]) -> Unit | None:
    """The unit that a function's arguments are brought to. One of another dimension is then refused."""
    stated = [unit for unit in units if unit is not None]
    if not stated:
        return None
    match rule:
        case Units.COMMON | Units.NONE:
            return common_unit([unit for unit in stated if unit.powers == stated[0].powers])
        case Units.BASE:
            return stated[0].base
        case Units.PRECISE:
            return stated[0].precise
        case _:
            assert_never(rule)


def unit_for_ordering(unit: Unit | None) -> Unit | None:
    """Never above the base unit, since a workbook ranks rows by a fixed number of places."""
    return unit and common_unit([unit, unit.base])


def product(operator: str, left: Measured, right: Measured, *, as_first_release: bool) -> Measured:
    """A product or a quotient, which rounds at the 12th place of its precise unit, whatever its own."""
    (first, first_unit), (second, second_unit) = left, right
    if first_unit is None or second_unit is None:
        return Operation(operator, (first, second)), None
    unit = first_unit.times(second_unit, {"*": 1, "/": -1}[operator])
    ratio = unit.scale / unit.precise.scale
    # The first release rounded in the operands' units. That moves only last digits, except in a quotient in a
    # large unit, which was wrong and is not repeated.
    repeats_rounding = as_first_release and (operator == "*" or ratio.numerator == 1)
    if repeats_rounding or _never_rounds(operator, first, second):
        return Operation(operator, (first, second)), unit
    shrink = Fraction(1, ratio.numerator)
    # The larger unit is the one that a reader expects to see converted.
    if operator == "*" and second_unit.scale > first_unit.scale:
        second = converted(second, second_unit, second_unit.scaled(shrink))
    else:
        first = converted(first, first_unit, first_unit.scaled(shrink))
    node, unit = (
        Operation(operator, (first, second), int(_whole(ratio.denominator, first))),
        unit.scaled(shrink),
    )
    if node.subdivisions > _MOST_SUBDIVISIONS:
        return converted(node, unit, unit.precise), unit.precise
    return node, unit


def _never_rounds(operator: str, first: Node, second: Node) -> bool:
    return isinstance(second, tree.UnitName) or (operator == "*" and (_is_whole(first) or _is_whole(second)))


def _is_whole(node: Node) -> bool:
    if isinstance(node, tree.Literal) and isinstance(node.value, Decimal):
        return node.value == node.value.to_integral_value()
    if (
        isinstance(node, Operation)
        and node.operator in ("*", "/")
        and _never_rounds(node.operator, *node.operands)
    ):
        return all(map(_is_whole, node.operands))
    return isinstance(node, tree.UnitName)
