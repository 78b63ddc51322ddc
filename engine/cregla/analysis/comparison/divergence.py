"""One value derived on both sides, down to the steps where the derivations diverge."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache
from itertools import islice

import polars as pl

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.month_states import SharedMonth, StateEvaluations
from cregla.analysis.comparison.published import Published, Unseen
from cregla.analysis.comparison.result import Comparison
from cregla.evaluation import case_codes
from cregla.evaluation.grid import Key
from cregla.evaluation.ledger_schema import party_column
from cregla.evaluation.record import INPUTS, Record, Stored
from cregla.language import tree
from cregla.language.grain import SYSTEM
from cregla.rulebook.ordering import reachable
from cregla.rulebook.vocabulary import Quantity
from cregla.trace.derivation import Address, Derivation, Member, Notes
from cregla.trace.deriver import Deriver

MOST_PAIRS = 24
# None on a side that has no such party or quantity.
Both = tuple[Derivation | None, Derivation | None]


@dataclass(frozen=True)
class Pair:
    sides: Both
    depth: int
    # The sides apply different rules here, or start from different values. Elsewhere they only inherit.
    diverges: bool
    inputs: Sequence[Both]  # what its formulas read directly
    more: int  # differing values beneath it that are not listed

    @property
    def either(self) -> Derivation:
        return next(side for side in self.sides if side)

    @property
    def differs(self) -> bool:
        return _differ(self.sides)


@dataclass(frozen=True)
class Divergence:
    compared: ComparedSides
    pairs: Sequence[Pair]  # each followed by those that explain it
    unseen: Sequence[Unseen]


def find_divergence(evaluations: StateEvaluations, published: Published, name: str, key: Key) -> Divergence:
    compared = evaluations.compared
    for first in (month for month in compared.months if month <= key.date):
        states = evaluations.open(first)
        published.settle(states)
        states.close()
    walk = _Walk([_AmendedDeriver(_record(evaluations, state)) for state in compared.ends])
    upstream = reachable(compared.graph, [name])
    unseen = [effect for effect in published.unseen.values() if effect.quantity in upstream]
    return Divergence(compared, list(walk.pairs(Address(name, key), 0)), unseen)


def largest_divergence(comparison: Comparison) -> Divergence | None:
    """That of the line which differs most, if any does."""
    if comparison.tally.changed_lines.largest.is_empty():
        return None
    line = comparison.tally.changed_lines.largest.row(0, named=True)
    kind = comparison.compared.vocabulary.quantities[line["concept"]].grain.entity
    key = Key(None if kind == SYSTEM else line[party_column(kind)], line["date"], line["hour"])
    return find_divergence(comparison.evaluations, comparison.published, line["concept"], key)


def _record(evaluations: StateEvaluations, state: State) -> Record:
    """On months evaluated apart, so that each side cites its own files."""

    @cache
    def month(first: date) -> SharedMonth:
        return evaluations.open(first).month(state)

    def read(part: str, first: date, name: str) -> pl.DataFrame | None:
        return month(first).published(name) if part == INPUTS else month(first).resolve(name).table()

    return replace(evaluations.evaluation(state).record(), read=read)


class _AmendedDeriver(Deriver):
    """A rule may have taken the place of a given value."""

    def _derive(self, quantity: Quantity, key: Key, stored: Stored | None) -> Derivation:
        is_given = stored is None or stored.code in (case_codes.GIVEN, case_codes.BLANK)
        if is_given or not self.record.given(quantity.name, key):
            return super()._derive(quantity, key, stored)
        record = replace(self.record, recomputed=self.record.recomputed | {quantity.name})
        return Deriver(record).derive(quantity.name, key)


class _Walk:
    def __init__(self, derivers: Sequence[Deriver]) -> None:
        self.derivers = derivers
        self.seen: set[Address] = set()

    def pairs(self, address: Address, depth: int) -> Iterator[Pair]:
        self.seen.add(address)
        sides = self._derive(address)
        base, other = (_notes(side) for side in sides)
        direct = [
            read for node, read in (base.inputs | other.inputs).items() if not isinstance(node, tree.Given)
        ]
        diverges = _diverge(sides)
        # Where the rules differ, only what both of them read can have a say of its own.
        shared = [
            read
            for read in direct
            if not diverges or (read in base.inputs.values() and read in other.inputs.values())
        ]
        beneath, more = [read for read in shared if _differ(self._derive(read))], 0
        for node in (node for node in base.groups if node in other.groups):
            members = _differing_members(base.groups[node].members, other.groups[node].members)
            beneath += [read for member in members[:1] for read in self._causes(member)]
            more += len(members[1:])
        if _differ(sides) and not diverges and not beneath:
            beneath = self._arguments_of_others(sides)
        beneath = [read for read in dict.fromkeys(beneath) if read not in self.seen]
        if len(self.seen) >= MOST_PAIRS:
            beneath, more = [], more + len(beneath)
        yield Pair(sides, depth, diverges, [self._derive(read) for read in dict.fromkeys(direct)], more)
        # Earlier days last: they may go back a long way.
        for read in sorted(beneath, key=lambda read: read.key.date, reverse=True):
            yield from self.pairs(read, depth + 1) if read not in self.seen else ()

    def _derive(self, address: Address) -> Both:
        base, other = (
            deriver.derive(*address) if deriver.record.stored(*address) else None for deriver in self.derivers
        )
        return base, other

    def _causes(self, member: Member) -> Iterator[Address]:
        yield from (read for read in member.notes.inputs.values() if _differ(self._derive(read)))
        for group in member.notes.groups.values():
            yield from islice((cause for inner in group.members for cause in self._causes(inner)), 1)

    def _arguments_of_others(self, sides: Both) -> list[Address]:
        """A procedure weighs the whole day, so another party's input may be what moved this row."""
        base = sides[0]
        if base is None or base.rule is None:
            return []
        grid, found = self.derivers[0].record.grid(base.key.date), []
        for name in sorted(base.rule.same_day_inputs):
            grain = self.derivers[0].vocabulary.quantities[name].grain
            day = base.key.at("month" if grain.time == "month" else "day", None)
            periods = grid.periods_within(day, "day", grain.time)
            keys = (Key(entity, *period) for period in periods for entity in grid.members(grain.entity))
            moved = (key for key in keys if self._stored_values_differ(name, key))
            found += [Address(name, key)] if (key := next(moved, None)) else []
        return found

    def _stored_values_differ(self, name: str, key: Key) -> bool:
        base, other = (deriver.record.stored(name, key) for deriver in self.derivers)
        return (base and base.value) != (other and other.value)


def _differ(sides: Both) -> bool:
    base, other = sides
    return (base and base.value) != (other and other.value)


def _diverge(sides: Both) -> bool:
    """One rule may apply on one side only because its inputs differ. That is not yet the divergence."""
    base, other = sides
    if base is None or other is None:
        return True
    if base.rule is not None and base.rule is other.rule:
        return False
    tried = [{side.rule, *(test.rule for test in side.tests)} for side in (base, other)]
    if base.rule is None and other.rule is None:
        return _differ(sides) and (tried[0] != tried[1] or tried[0] == {None})
    # A side that never tried the other's rule may only have stopped at an exception to it.
    return not (
        (base.rule is not None and base.rule in tried[1])
        or (other.rule is not None and other.rule in tried[0])
    )


def _notes(derivation: Derivation | None) -> Notes:
    notes = Notes()
    for working in derivation.workings() if derivation else ():
        notes.inputs |= working.notes.inputs
        notes.groups |= working.notes.groups
    return notes


def _differing_members(base: Sequence[Member], other: Sequence[Member]) -> list[Member]:
    """The rows of an aggregate that differ, the largest difference first."""
    old, new = ({member.key: member for member in members} for members in (base, other))

    def values(key: Key) -> list[object]:
        return [members[key].value if key in members else Decimal(0) for members in (old, new)]

    def size(key: Key) -> Decimal:
        before, after = values(key)
        return (
            abs(after - before)
            if isinstance(before, Decimal) and isinstance(after, Decimal)
            else Decimal("Inf")
        )

    both = old | new
    keys = [key for key in both if values(key)[0] != values(key)[1]]
    return [both[key] for key in sorted(keys, key=size, reverse=True)]
