"""Check a formula's kinds, units and grain, inserting each unit conversion that it needs."""

from dataclasses import replace
from decimal import Decimal
from functools import reduce
from math import ceil
from typing import assert_never

from cregla.errors import suggest
from cregla.language import tree
from cregla.language.conversion import converted, product, unit_for, unit_for_ordering
from cregla.language.function_kinds import Calculation, Distribution, RowFunction, Units
from cregla.language.functions import AGGREGATES, meaning
from cregla.language.grain import COARSEST, SYSTEM, TIMES, Grain
from cregla.language.parser import parse
from cregla.language.tree import FormulaError, Node, Operation
from cregla.language.types import Formula, Scope, Type
from cregla.language.units import ATOMS, PURE, Unit
from cregla.language.writer import excerpt
from cregla.wording import N_, _

Typed = tuple[Node, Type]
_KIND_WORDS = {"number": N_("a number"), "boolean": N_("a condition"), "text": N_("text")}


def check(text: str, scope: Scope, expected: Type | None = None) -> Formula:
    """Parse and check a formula. With `expected`, the result is converted to it or refused."""
    key = text, expected, str(expected and expected.unit)  # equal units may be spelt apart
    if key not in scope.checked:
        checker = _Checker(scope)
        typed = checker.infer(parse(text))
        node, type_ = typed if expected is None else (checker.conform(typed, expected), expected)
        links = checker.links_in(node, type_.grain)
        scope.checked[key] = Formula(" ".join(text.split()), node, type_, links)
    return scope.checked[key]


def convert(formula: Formula, scope: Scope, expected: Type) -> Formula:
    """A checked formula at another unit or a finer grain."""
    checker = _Checker(scope)
    node = checker.conform((formula.node, formula.type), expected)
    return Formula(formula.text, node, expected, checker.links_in(node, expected.grain))


def _require(kind: str, *parts: Typed) -> None:
    if wrong := next((part for part in parts if part[1].kind != kind), None):
        found, needed = _(_KIND_WORDS[wrong[1].kind]), _(_KIND_WORDS[kind])
        raise FormulaError(
            _(
                "{formula} is {found}, where {needed} is needed",
                formula=excerpt(wrong[0]),
                found=found,
                needed=needed,
            )
        )


def _check_words(type_: Type, other: Type) -> None:
    if type_.values and other.values and (strangers := other.values - type_.values):
        word = min(strangers)
        raise FormulaError(
            _("{word!r} is not a value of that quantity", word=word), suggest(word, type_.values)
        )


def _units(parts: list[Typed]) -> list[Unit | None]:
    return [type_.unit for _node, type_ in parts]


def _unify(parts: list[Typed], unit: Unit | None) -> tuple[tuple[Node, ...], Type]:
    """Bring values of one kind to this unit."""
    kind = parts[0][1].kind
    _require(kind, *parts)
    listed = [type_.values for _node, type_ in parts if type_.values is not None]
    values = frozenset[str]().union(*listed) if len(listed) == len(parts) else None
    nodes = tuple(converted(node, type_.unit, unit) for node, type_ in parts)
    return nodes, Type(kind, unit=unit, values=values)


def _arguments(function: Calculation, parts: list[Typed]) -> tuple[tuple[Node, ...], Type]:
    """A function's arguments in the unit that it works in, and the type of its result."""
    if function.takes:
        _require(function.takes, *parts)
    nodes, unified = _unify(parts, unit_for(function.units, _units(parts)))
    unit = PURE if function.units is Units.NONE else unified.unit
    return nodes, Type(function.gives, unit=unit if function.gives == "number" else None)


def _comparison(operator: str, parts: list[Typed]) -> Typed:
    unit = unit_for(Units.COMMON, _units(parts))
    node = Operation(operator, _unify(parts, unit)[0], base_units=ceil(unit.scale) if unit else 1)
    return node, Type("boolean")


def _operation(node: Operation, parts: list[Typed], scope: Scope) -> Typed:
    """Everything but the grain."""
    nodes, result = tuple(part[0] for part in parts), Type("boolean")
    match operation := meaning(node):
        case RowFunction():
            values = parts[:-1] if operation.takes_places else parts
            arguments, result = _arguments(operation, values)
            _require("number", *parts[len(values) :])
            nodes = (*arguments, *nodes[len(values) :])
        case "and" | "or" | "not":
            _require("boolean", *parts)
        case "if":
            _require("boolean", parts[0])
            branches, result = _unify(parts[1:], unit_for(Units.COMMON, _units(parts[1:])))
            nodes = (nodes[0], *branches)
        case "==" | "!=" | "in":
            comparison = _comparison(operation, parts)
            subject, *others = sorted(parts, key=lambda part: isinstance(part[0], tree.Literal))
            for other, type_ in others:
                if isinstance(other, tree.Literal):
                    _check_words(subject[1], type_)
            return comparison
        case "<" | "<=" | ">" | ">=":
            _require("number", *parts)
            return _comparison(operation, parts)
        case "+" | "-" | "negate":
            _require("number", *parts)
            nodes, result = _unify(parts, unit_for(Units.COMMON, _units(parts)))
        case "*" | "/":
            _require("number", *parts)
            left, right = zip(nodes, _units(parts), strict=True)
            checked, unit = product(operation, left, right, as_first_release=scope.rounds_as_first_release)
            return checked, Type("number", unit=unit)
        case "convert":
            raise ValueError("a formula is checked only once")
        case _:
            assert_never(operation)
    return Operation(node.operator, nodes), result


class _Checker:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.types = scope.types
        self.hierarchy = scope.hierarchy
        self.parts = scope.parts

    def type_of(self, name: str) -> Type:
        if name not in self.types:
            raise FormulaError(_("unknown quantity {name}", name=name), suggest(name, self.types))
        return self.types[name]

    def conform(self, typed: Typed, expected: Type) -> Node:
        _require(expected.kind, typed)
        node, type_ = typed
        if not self.hierarchy.spreads(type_.grain, expected.grain):
            target = expected.grain
            by = target.time if target.entity == SYSTEM else f"({target.entity}, {target.time})"
            raise FormulaError(
                _(
                    "{formula} has a value per {grain}, but one per {target} is needed",
                    formula=excerpt(node),
                    grain=type_.grain,
                    target=target,
                ),
                _("State an aggregate, such as sum(..., by={by}).", by=by),
            )
        _check_words(expected, type_)
        return converted(node, type_.unit, expected.unit)

    def join(self, *parts: Typed) -> Grain:
        grain = COARSEST
        for node, type_ in parts:
            joined = self.hierarchy.join(grain, type_.grain)
            if joined is None:
                raise FormulaError(
                    _(
                        "{formula} is per {entity}, and the rest per {other}",
                        formula=excerpt(node),
                        entity=type_.grain.entity,
                        other=grain.entity,
                    ),
                    _("Bring one to the other with an aggregate or with at(quantity, link)."),
                )
            grain = joined
        return grain

    def infer(self, node: Node) -> Typed:
        match node:
            case tree.Literal(bool()):
                return node, Type("boolean")
            case tree.Literal(Decimal() as value):
                return node, Type("number", unit=PURE if value else None)
            case tree.Literal(value):
                return node, Type("text", values=frozenset({str(value)}))
            case tree.UnitName(name):
                return node, Type("number", unit=ATOMS[name])
            case tree.Since():
                return node, Type("boolean", Grain(SYSTEM, "day"))
            case tree.Reference(name) | tree.Given(name):
                return node, self.type_of(name)
            case tree.Previous(name, opening):
                type_ = self.type_of(name)
                if type_.grain.time == "month":
                    raise FormulaError(_("{name} is monthly, and previous() looks one day back", name=name))
                return tree.Previous(name, opening and self.conform(self.infer(opening), type_)), type_
            case tree.At(name, link):
                type_, start = self.type_of(name), self.link_to(link, self.type_of(name).grain.entity)
                time = max(type_.grain.time, start.time, key=TIMES.index)
                return node, replace(type_, grain=Grain(start.entity, time))
            case tree.Aggregate():
                return self.aggregate(node)
            case Operation("parts", (tree.Reference(total),)):
                return self.sum_of_parts(total)
            case Operation():
                parts = [self.infer(operand) for operand in node.operands]
                checked, type_ = _operation(node, parts, self.scope)
                return checked, replace(type_, grain=self.join(*parts))
            case _:
                assert_never(node)

    def sum_of_parts(self, total: str) -> Typed:
        type_ = self.type_of(total)
        terms = [self.conform(self.infer(tree.Reference(name)), type_) for name in self.parts.get(total, ())]
        return reduce(lambda a, b: Operation("+", (a, b)), terms or [tree.Literal(Decimal(0))]), type_

    def link_to(self, link: str, entity: str) -> Grain:
        if self.type_of(link).refers_to != entity:
            raise FormulaError(
                _("{link} does not name a {entity}", link=link, entity=entity),
                _("Use one with `refers_to: {entity}`.", entity=entity),
            )
        return self.type_of(link).grain

    def aggregate(self, node: tree.Aggregate) -> Typed:
        function = AGGREGATES[node.function]
        operand = self.infer(node.operand)
        where, argument = (part and self.infer(part) for part in (node.where, node.argument))
        if where:
            _require("boolean", where)
        if argument:
            _require("number", operand, argument)
        if argument and isinstance(function, Distribution) and function.method == "pro rata":
            (total,), result = _arguments(function, [argument])
            node = replace(node, operand=operand[0], argument=total, by=argument[1].grain)
        else:
            (values,), result = _arguments(function, [operand])
            order = argument and _unify([argument], unit_for_ordering(argument[1].unit))[0][0]
            node = replace(node, operand=values, where=where and where[0], argument=order)
        node = self.grouped(node, [part for part in (operand, where, argument) if part])
        return node, replace(result, grain=node.grain)

    def grouped(self, node: tree.Aggregate, parts: list[Typed]) -> tree.Aggregate:
        """With the grain of its rows, and the links that lead from each to its group."""
        by = node.by
        if by.entity not in self.hierarchy.kinds:
            raise FormulaError(
                _("unknown entity {name}", name=by.entity), suggest(by.entity, self.hierarchy.kinds)
            )
        if node.links:
            start = self.link_to(node.links[0], by.entity)
            over = self.join(*parts, (node, Type("text", start)))
            links = (*(self.hierarchy.links(over.entity, start.entity) or ()), *node.links)
        else:
            over = self.join(*parts)
            found = self.hierarchy.links(over.entity, by.entity)
            if found is None:
                raise FormulaError(
                    _(
                        "{formula} is per {entity}, which does not belong to a {group}",
                        formula=excerpt(node.operand),
                        entity=over.entity,
                        group=by.entity,
                    ),
                    _("Name the link with via=, or aggregate to another grain."),
                )
            links = found
        over = Grain(over.entity, max(over.time, by.time, "day" if links else "month", key=TIMES.index))
        if over == by and not links:
            raise FormulaError(
                _(
                    "{function} has nothing to work across: {formula} is already per {grain}",
                    function=node.function,
                    formula=excerpt(node.operand),
                    grain=by,
                ),
                _("Aggregate to a coarser grain, or drop the aggregate."),
            )
        return replace(node, over=over, links=links)

    def links_in(self, node: Node, grain: Grain) -> frozenset[str]:
        """The links that evaluating `node` on rows of `grain` follows."""
        followed: tuple[str, ...] = ()
        inner = grain
        match node:
            case tree.Reference(name) | tree.Given(name) | tree.Previous(name):
                source = self.types[name].grain
            case tree.At(link=link):
                source, followed = self.types[link].grain, (link,)
            case tree.Aggregate():
                source, followed, inner = node.grain, node.links, node.over
            case tree.Literal() | tree.UnitName() | tree.Since() | Operation():
                source = grain
            case _:
                assert_never(node)
        spread = self.hierarchy.links(grain.entity, source.entity) or ()
        if spread and grain.time == "month":
            raise FormulaError(
                _(
                    "a {entity} can change its {owner} within a month",
                    entity=grain.entity,
                    owner=source.entity,
                ),
                _("Bring {formula} in day by day, and aggregate that to the month.", formula=excerpt(node)),
            )
        nested = (self.links_in(child, inner) for child in tree.children(node))
        return frozenset((*followed, *spread)).union(*nested)
