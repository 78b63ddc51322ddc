"""What a formula yields: a kind of value, with its unit and grain."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cregla.language import tree, typing_slips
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


def kind_of(node: tree.Node, scope: Scope) -> str:
    """Whether a checked node is a number, a boolean or a text."""
    match node:
        case tree.Literal(value):
            return {bool: "boolean", str: "text"}.get(type(value), "number")
        case tree.Reference(name) | tree.Given(name) | tree.Previous(name) | tree.At(name):
            return scope.types[name].kind
        case tree.Operation("if", operands):
            return kind_of(operands[1], scope)
        case tree.Operation(name) if name in (*tree.COMPARISONS, "and", "or", "not", "in", "known"):
            return "boolean"
        case tree.Since() | tree.Aggregate("any" | "all"):
            return "boolean"
    return "number"
