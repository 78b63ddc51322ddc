"""One value derived on both sides, down to the steps where the derivations part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache

import polars as pl

from cregla.analysis.comparison.changes import State
from cregla.analysis.comparison.contrast import Contrast
from cregla.analysis.comparison.published import Published, Unseen
from cregla.analysis.comparison.stage import SharedMonth, Stages
from cregla.evaluation import case_codes
from cregla.evaluation.grid import Key
from cregla.evaluation.record import INPUTS, Record, Stored
from cregla.language import tree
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
    parts: bool
    inputs: Sequence[Both]  # what its formulas read directly
    more: int  # differing values beneath it that are not listed

    @property
    def either(self) -> Derivation:
        return next(own for own in self.sides if own)

    @property
    def differs(self) -> bool:
        return _differ(self.sides)


@dataclass(frozen=True)
class Parting:
    contrast: Contrast
    pairs: Sequence[Pair]  # each followed by those that explain it
    unseen: Sequence[Unseen]


def find_parting(stages: Stages, published: Published, name: str, key: Key) -> Parting:
    contrast = stages.contrast
    for first in (own for own in contrast.months if own <= key.date):
        stage = stages.open(first)
        published.settle(stage)
        stage.close()
    walk = _Walk([_AmendedDeriver(_record(stages, state)) for state in contrast.ends])
    upstream = reachable(contrast.graph, [name])
    unseen = [own for own in published.unseen.values() if own.quantity in upstream]
    return Parting(contrast, list(walk.pairs(Address(name, key), 0)), unseen)


def _record(stages: Stages, state: State) -> Record:
    """On a stage of its own, so that each side cites its own files."""

    @cache
    def month(first: date) -> SharedMonth:
        return stages.open(first).month(state)

    def read(part: str, first: date, name: str) -> pl.DataFrame | None:
        return month(first).published(name) if part == INPUTS else month(first).resolve(name).table()

    return replace(stages.evaluation(state).record(), read=read)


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
        base, other = (_notes(own) for own in sides)
        direct = [
            own for node, own in (base.inputs | other.inputs).items() if not isinstance(node, tree.Given)
        ]
        parts = _part(sides)
        # Where the rules differ, only what both of them read can have a say of its own.
        shared = [
            own
            for own in direct
            if not parts or (own in base.inputs.values() and own in other.inputs.values())
        ]
        beneath, more = [own for own in shared if _differ(self._derive(own))], 0
        for node in (own for own in base.groups if own in other.groups):
            members = _differing_members(base.groups[node].members, other.groups[node].members)
            beneath += [own for member in members[:1] for own in self._causes(member)]
            more += len(members[1:])
        if _differ(sides) and not parts and not beneath:
            beneath = self._arguments_of_others(sides)
        beneath = [own for own in dict.fromkeys(beneath) if own not in self.seen]
        if len(self.seen) >= MOST_PAIRS:
            beneath, more = [], more + len(beneath)
        yield Pair(sides, depth, parts, [self._derive(own) for own in dict.fromkeys(direct)], more)
        # Earlier days last: they may go back a long way.
        for own in sorted(beneath, key=lambda own: own.key.date, reverse=True):
            yield from self.pairs(own, depth + 1) if own not in self.seen else ()

    def _derive(self, address: Address) -> Both:
        base, other = (
            deriver.derive(*address) if deriver.record.stored(*address) else None for deriver in self.derivers
        )
        return base, other

    def _causes(self, member: Member) -> Iterator[Address]:
        yield from (own for own in member.notes.inputs.values() if _differ(self._derive(own)))
        for group in member.notes.groups.values():
            causes = (own for inner in group.members for own in self._causes(inner))
            yield from [cause] if (cause := next(causes, None)) else []

    def _arguments_of_others(self, sides: Both) -> list[Address]:
        """A procedure weighs the whole day, so another party's input may be what moved this row."""
        own = sides[0]
        if own is None or own.rule is None:
            return []
        grid, found = self.derivers[0].record.grid(own.key.date), []
        for name in sorted(own.rule.same_day_inputs):
            grain = self.derivers[0].vocabulary.quantities[name].grain
            day = own.key.at("month" if grain.time == "month" else "day", None)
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


def _part(sides: Both) -> bool:
    """One rule may apply on one side only because its inputs differ. That is not yet the parting."""
    base, other = sides
    if base is None or other is None:
        return True
    if base.rule is not None and base.rule is other.rule:
        return False
    tried = [{own.rule, *(test.rule for test in own.tests)} for own in (base, other)]
    if base.rule is None and other.rule is None:
        return _differ(sides) and (tried[0] != tried[1] or tried[0] == {None})
    # A side that never tried the other's rule may only have stopped at an exception to it.
    return not (
        (base.rule is not None and base.rule in tried[1])
        or (other.rule is not None and other.rule in tried[0])
    )


def _notes(own: Derivation | None) -> Notes:
    notes = Notes()
    for working in own.workings() if own else ():
        notes.inputs |= working.notes.inputs
        notes.groups |= working.notes.groups
    return notes


def _differing_members(base: Sequence[Member], other: Sequence[Member]) -> list[Member]:
    """The rows of an aggregate that differ, the largest difference first."""
    old, new = ({member.key: member for member in own} for own in (base, other))

    def values(key: Key) -> list[object]:
        return [own[key].value if key in own else Decimal(0) for own in (old, new)]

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
