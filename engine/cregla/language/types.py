"""What a formula yields: a kind of value, with its unit and grain."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import assert_never

from cregla.language import tree, typing_slips
from cregla.language.function_kinds import RowFunction
from cregla.language.functions import AGGREGATES, meaning
from cregla.language.grain import COARSEST, Grain, Hierarchy
from cregla.language.units import Unit


@dataclass(frozen=True)
class Type:
    kind: str  # number, boolean or text
    grain: Grain = COARSEST
    unit: Unit | None = None  # None on a number means a bare zero, which fits any unit
    values: frozenset[str] | None = None  # the words that a text may hold, when they are listed
    refers_to: str | None = None  # the kind of entity that a text names


@dataclass(frozen=True)
class Scope:
    types: Mapping[str, Type]
    hierarchy: Hierarchy
    parts: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by the total that they add to
    # For the rules of a run that the first release stored: its last digits must come out the same again.
    rounds_as_first_release: bool = False
    # Half of a rulebook's formulas repeat another, as when several rules call one procedure.
    checked: dict[Hashable, "Formula"] = field(default_factory=dict, init=False, compare=False, repr=False)


@dataclass(frozen=True)
class Formula:
    text: str
    node: tree.Node
    type: Type
    links: frozenset[str] = frozenset()  # followed to bring a value from one entity to another

    @cached_property
    def suspect_numbers(self) -> tuple[str, ...]:
        """Each place, such as `1,5`, where what may be a decimal comma was read as two arguments."""
        return typing_slips.suspect_numbers(self.text)

    @cached_property
    def same_day_inputs(self) -> frozenset[str]:
        nodes = tree.walk(self.node)
        return self.links | {node.name for node in nodes if isinstance(node, tree.Reference | tree.At)}

    @cached_property
    def previous_day_inputs(self) -> frozenset[str]:
        return frozenset(node.name for node in tree.walk(self.node) if isinstance(node, tree.Previous))

    @cached_property
    def given_inputs(self) -> frozenset[str]:
        """Those read in the files alone, with given()."""
        return frozenset(node.name for node in tree.walk(self.node) if isinstance(node, tree.Given))

    @property
    def inputs(self) -> frozenset[str]:
        return self.same_day_inputs | self.previous_day_inputs | self.given_inputs


def kind_of(node: tree.Node, scope: Scope) -> str:
    """Whether a checked node is a number, a boolean or a text."""
    match node:
        case tree.Literal(value):
            return {bool: "boolean", str: "text", Decimal: "number"}[type(value)]
        case tree.UnitName():
            return "number"
        case tree.Since():
            return "boolean"
        case tree.Reference(name) | tree.Given(name) | tree.Previous(name) | tree.At(name):
            return scope.types[name].kind
        case tree.Aggregate(function):
            return AGGREGATES[function].gives
        case tree.Operation():
            return _kind_of_operation(node, scope)
        case _:
            assert_never(node)


def _kind_of_operation(node: tree.Operation, scope: Scope) -> str:
    match operation := meaning(node):
        case RowFunction():
            return operation.gives
        case "if":
            return kind_of(node.operands[1], scope)
        case "+" | "-" | "*" | "/" | "negate" | "convert":
            return "number"
        case "<" | "<=" | ">" | ">=" | "==" | "!=" | "and" | "or" | "not" | "in":
            return "boolean"
        case _:
            assert_never(operation)
