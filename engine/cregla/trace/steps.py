"""The tree that explains one value: its derivation, then those of its inputs, down to the files' cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Literal

from cregla.evaluation.grid import Key
from cregla.language import tree
from cregla.runs.run import Run
from cregla.trace.derivation import Address, Derivation, Group, Member, Notes
from cregla.trace.deriver import Deriver

# Why a step's inputs are not listed: it stands earlier in the tree, it is of an earlier day, it belongs
# to another row of an aggregate, or it lies deeper than was asked for.
Fold = Literal["repeated", "earlier-day", "other-row", "deeper"]
ROWS = 3


@dataclass(frozen=True)
class Row:
    member: Member
    inputs: Sequence["Step"]


@dataclass(frozen=True)
class Across:
    """An aggregate that a step used, with the rows that matter most to it."""

    node: tree.Aggregate
    group: Group
    rows: Sequence[Row]


@dataclass(frozen=True)
class Step:
    derivation: Derivation
    inputs: Sequence["Step"] = ()
    aggregates: Sequence[Across] = ()
    fold: Fold | None = None

    def walk(self) -> Iterator["Step"]:
        yield self
        for step in (*self.inputs, *(own for a in self.aggregates for row in a.rows for own in row.inputs)):
            yield from step.walk()


@dataclass(frozen=True)
class Explanation:
    run: Run
    line: Mapping[str, Any] | None  # of the ledger, if the value is a payment that has one
    root: Step


def build_trace(
    deriver: Deriver, name: str, key: Key, *, days_back: int = 0, rows: int = ROWS, depth: int | None = None
) -> Step:
    """It opens `days_back` earlier days and `depth` levels, and lists `rows` rows of each aggregate."""
    return _Builder(deriver, rows, depth).step(deriver.derive(name, key), days_back)


class _Builder:
    def __init__(self, deriver: Deriver, rows: int, depth: int | None) -> None:
        self.deriver = deriver
        self.rows = rows
        self.depth = depth
        self.level = 0
        self.opened: set[Address] = set()

    def step(self, derivation: Derivation, days_back: int, fold: Fold | None = None) -> Step:
        all_notes = [working.notes for working in derivation.workings()]
        if not any(notes.inputs or notes.groups for notes in all_notes):
            return Step(derivation)
        if derivation.address in self.opened:
            return Step(derivation, fold="repeated")
        if fold or self.level == self.depth:
            return Step(derivation, fold=fold or "deeper")
        self.level += 1
        self.opened.add(derivation.address)
        notes = Notes()
        for own in all_notes:
            notes.inputs |= own.inputs
            notes.groups |= own.groups
        if derivation.value is not None:  # so a value that the files might have given was not needed
            notes.inputs = {
                node: address
                for node, address in notes.inputs.items()
                if not isinstance(node, tree.Given) or self.deriver.derive_input(node, address).cell
            }
        step = Step(derivation, self._inputs(notes, days_back, None))
        across = [
            self._across(node, group, derivation.key, days_back) for node, group in notes.groups.items()
        ]
        self.level -= 1
        return replace(step, aggregates=across)

    def _inputs(self, notes: Notes, days_back: int, fold: Fold | None) -> list[Step]:
        steps = []
        for node, address in notes.inputs.items():
            derivation = self.deriver.derive_input(node, address)
            if isinstance(node, tree.Previous):
                steps.append(self.step(derivation, days_back - 1, fold if days_back > 0 else "earlier-day"))
            else:
                steps.append(self.step(derivation, days_back, fold))
        return steps

    def _across(self, node: tree.Aggregate, group: Group, key: Key, days_back: int) -> Across:
        ranked = sorted(group.members, key=lambda member: _rank(node, member))
        # Rows that add nothing are listed only when there is no other.
        neutral = tree.OF_NO_ROWS.get(node.function)
        weighty = [member for member in ranked if neutral is None or member.value != neutral]
        chosen = weighty[: self.rows] or ranked[: min(self.rows, 1)]
        rows = []
        for at, member in enumerate(chosen):
            # One missing row is opened to show the cause; so is a lone row, which is the whole story.
            is_cause = at == 0 and group.value is None and member.value is None
            is_own = member.key.entity == key.entity and at == 0 and days_back > 0
            fold: Fold | None = None if is_cause or is_own or len(group.members) == 1 else "other-row"
            rows.append(Row(member, self._inputs(member.notes, days_back, fold)))
        return Across(node, group, rows)


def _rank(node: tree.Aggregate, member: Member) -> tuple[int, Decimal]:
    """What keeps the result missing comes first, then what weighs most in it."""
    value = member.value
    if value is None or (not member.is_placed and value):
        return 0, Decimal(0)
    if isinstance(value, Decimal):
        return 1, {"lowest": value, "highest": -value}.get(node.function, -abs(value))
    return (1 if value == (node.function != "all") else 2), Decimal(0)
