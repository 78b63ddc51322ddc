"""The tree that explains one value: its derivation, then those of its inputs, down to the files' cells."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any, Literal

from cregla.evaluation.grid import Key
from cregla.evaluation.marks import Mark
from cregla.evaluation.record import Cell
from cregla.language import tree
from cregla.language.function_kinds import Reduction
from cregla.language.functions import AGGREGATES
from cregla.language.numbers import EXACT
from cregla.rulebook.audit_schema import Tolerance
from cregla.rulebook.model import Rulebook
from cregla.runs.run import Run
from cregla.trace.derivation import Address, Derivation, Group, Member, Notes, Origin
from cregla.trace.deriver import Deriver, NotStoredError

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
    by_rules: "Step | None" = None  # what they make of a value that was taken from the files

    @property
    def figure(self) -> Cell | None:
        """What the files hold, where the rules have a result to set beside it, or ought to."""
        is_taken = self.by_rules or self.derivation.origin == "published"
        return self.derivation.cell if is_taken else self.derivation.xm_figure

    @property
    def computed(self) -> tree.Scalar | None:
        return None if self.ruled.derivation.cell else self.ruled.derivation.value

    @property
    def ruled(self) -> "Step":
        return self.by_rules or self

    @property
    def difference(self) -> Decimal | None:
        """The files' figure less the rules', as an audit gives it."""
        theirs, ours = self.figure and self.figure.value, self.computed
        return (
            EXACT.subtract(theirs, ours)
            if isinstance(theirs, Decimal) and isinstance(ours, Decimal)
            else None
        )

    def walk(self) -> Iterator["Step"]:
        yield self
        of_rows = (step for across in self.aggregates for row in across.rows for step in row.inputs)
        for step in (*self.inputs, *of_rows, *filter(None, [self.by_rules])):
            yield from step.walk()


@dataclass(frozen=True)
class Explanation:
    run: Run
    line: Mapping[str, Any] | None  # of the ledger, if the value is a payment that has one
    root: Step
    deriver: Deriver  # of the rules' result
    # What the rules' result lacks, assumes or leaves in doubt, where no computed line says so.
    marks: Sequence[Mark] = ()
    needs_solver: bool = False  # so what the rules would give is not shown

    @property
    def is_within_rounding(self) -> bool:
        """Whether the tolerance of the quantity's audit covers its difference from the files' figure."""
        name, line = self.root.derivation.quantity.name, self.line or {}
        allowed = _tolerances(self.run.rulebook).get(name)
        if allowed is None or self.root.difference is None:
            return False
        size, price = (abs(line.get(column) or 0) for column in ("quantity", "price"))
        margin: Decimal = allowed.absolute + size * allowed.price + price * allowed.quantity
        return abs(self.root.difference) <= margin


def _tolerances(rulebook: Rulebook) -> dict[str, Tolerance]:
    return {name: audit.spec.tolerance for audit in rulebook.audits for name in audit.spec.quantities}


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
        self.opened: set[tuple[Address, Origin]] = set()
        self.tolerances = _tolerances(deriver.schedule.rulebook)

    def step(self, derivation: Derivation, days_back: int, fold: Fold | None = None) -> Step:
        if derivation.cell:
            return self._from_files(derivation, days_back, fold)
        all_notes = [working.notes for working in derivation.workings()]
        if not any(notes.inputs or notes.groups for notes in all_notes):
            return Step(derivation)
        if (derivation.address, derivation.origin) in self.opened:
            return Step(derivation, fold="repeated")
        if fold or self.level == self.depth:
            return Step(derivation, fold=fold or "deeper")
        self.level += 1
        self.opened.add((derivation.address, derivation.origin))
        notes = Notes()
        for met in all_notes:
            notes.inputs |= met.inputs
            notes.groups |= met.groups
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

    def _from_files(self, derivation: Derivation, days_back: int, fold: Fold | None) -> Step:
        """The rules' result goes beside the value asked about, one taken unchecked, and one in dispute."""
        name, key = derivation.address
        is_wanted = self.level == 0 or derivation.origin == "published"
        if not is_wanted and (fold or name not in self.tolerances or name in self.deriver.record.recomputed):
            return Step(derivation)
        try:
            ruled = self.deriver.by_rules(name, key)
        except NotStoredError:
            return Step(derivation)
        gap = Step(derivation, by_rules=Step(ruled)).difference
        if ruled.origin != "ruled" or not (is_wanted or (gap and abs(gap) > self.tolerances[name].absolute)):
            return Step(derivation)
        return Step(derivation, by_rules=self.step(ruled, days_back, fold))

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
        neutral = of_no_rows(node)
        weighty = [member for member in ranked if neutral is None or member.value != neutral]
        chosen = weighty[: self.rows] or ranked[: min(self.rows, 1)]
        rows = []
        for at, member in enumerate(chosen):
            # One missing row is opened to show the cause; so is a lone row, which is the whole story.
            is_cause = at == 0 and group.value is None and member.value is None
            is_same_party = member.key.entity == key.entity and at == 0 and days_back > 0
            fold: Fold | None = None if is_cause or is_same_party or len(group.members) == 1 else "other-row"
            rows.append(Row(member, self._inputs(member.notes, days_back, fold)))
        return Across(node, group, rows)


def of_no_rows(node: tree.Aggregate) -> tree.Scalar | None:
    """The value of a row that changes nothing in an aggregate, if there is such a value."""
    function = AGGREGATES[node.function]
    return function.of_no_rows if isinstance(function, Reduction) else Decimal(0)


def _rank(node: tree.Aggregate, member: Member) -> tuple[int, Decimal]:
    """What keeps the result missing comes first, then what weighs most in it."""
    value = member.value
    if value is None or (not member.is_placed and value):
        return 0, Decimal(0)
    if isinstance(value, Decimal):
        return 1, {"lowest": value, "highest": -value}.get(node.function, -abs(value))
    return (1 if value == (node.function != "all") else 2), Decimal(0)
