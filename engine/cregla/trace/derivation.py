"""How one value came about, one step deep."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cregla.evaluation.grid import Key
from cregla.evaluation.record import Cell
from cregla.language.tree import Aggregate, Node, Scalar
from cregla.language.types import Formula
from cregla.rulebook.model import Case, Clause, Rule
from cregla.rulebook.schema import Reading
from cregla.rulebook.vocabulary import Quantity

# blank: an empty cell that means zero. no-rule: its value by law where no rule applies.
# absent: nothing supplies it. ruled: a rule applies, or might, though its result may be missing.
# published: XM's own result, taken unchecked.
Origin = Literal["given", "blank", "assumed", "default", "no-rule", "absent", "ruled", "published"]
Status = Literal["given", "computed", "published", "assumed", "missing"]
_STATUS: Mapping[Origin, Status] = {
    "given": "given",
    "blank": "given",
    "assumed": "assumed",
    "default": "assumed",
    "no-rule": "computed",
    "absent": "missing",
    "ruled": "computed",
    "published": "published",
}


class Address(NamedTuple):
    quantity: str
    key: Key


@dataclass
class Notes:
    """What evaluating a formula on one row met."""

    terms: dict[Node, Scalar | None] = field(default_factory=dict)  # of each quantity and aggregate
    inputs: dict[Node, Address] = field(default_factory=dict)
    groups: dict[Aggregate, "Group"] = field(default_factory=dict)


@dataclass(frozen=True)
class Member:
    key: Key
    value: Scalar | None  # of the aggregate's operand
    notes: Notes
    is_placed: bool = True  # False when its owner, and so its group, is unknown


@dataclass(frozen=True)
class Group:
    """The rows that an aggregate worked across; for sum_ahead, those that came before this one."""

    members: Sequence[Member]
    value: Scalar | None


@dataclass(frozen=True)
class Working:
    formula: Formula
    value: Scalar | None
    notes: Notes


@dataclass(frozen=True)
class Test:
    """A rule's `applies_to` or, with a case, that case's `when`."""

    rule: Rule
    case: Case | None
    working: Working


@dataclass(frozen=True, eq=False)
class Derivation:
    quantity: Quantity
    key: Key
    value: Scalar | None  # for a payment, rounded; `working.value` is not
    origin: Origin
    cell: Cell | None = None
    rule: Rule | None = None
    case: Case | None = None
    tests: Sequence[Test] = ()
    working: Working | None = None
    # Of a procedure: what it recorded, and those of its inputs that have one value for this row.
    details: Mapping[str, str] = field(default_factory=dict)
    arguments: Mapping[str, Working] = field(default_factory=dict)
    doubts: Sequence[tuple[str, Clause]] = ()
    xm_figure: Cell | None = None  # of a result that the rules work out although the files hold it

    @property
    def address(self) -> Address:
        return Address(self.quantity.name, self.key)

    @property
    def status(self) -> Status:
        return "missing" if self.value is None else _STATUS[self.origin]

    @property
    def clause(self) -> Clause | None:
        return self.case.clause if self.case else self.rule.clause if self.rule else None

    @property
    def readings(self) -> tuple[Reading, ...]:
        return (*(self.rule.readings if self.rule else ()), *(self.case.readings if self.case else ()))

    def workings(self) -> Iterator[Working]:
        """That of the result first, then the tests that led to it."""
        yield from [self.working] if self.working else []
        yield from self.arguments.values()
        yield from (test.working for test in self.tests)
