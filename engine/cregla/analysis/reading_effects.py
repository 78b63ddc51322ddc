"""The pesos that each alternative reading would move between parties."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from typing import Literal, get_args

import polars as pl

from cregla.analysis.comparison.compared_sides import ComparedSides, ledger_inputs
from cregla.analysis.comparison.month_by_month import compare_by_month
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.side import Side
from cregla.errors import CreglaError
from cregla.evaluation import marks
from cregla.evaluation.carrying import starting_on
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.model import Facts
from cregla.language.tree import Scalar
from cregla.rulebook.ordering import reachable
from cregla.rulebook.schedule import Schedule, schedule_of
from cregla.rulebook.schema import AlternativeInstrument

# In the order in which they are ranked. `partial`: some lines moved, and others could not be computed.
Outcome = Literal["measured", "partial", "unknown", "no-effect", "not-applicable"]


@dataclass(frozen=True)
class ReadingEffect:
    reading: AlternativeInstrument
    outcome: Outcome
    moved_cop: Decimal | None = None  # None if unknown, or if it applies on no day
    changed_lines: int = 0
    concepts: Sequence[str] = ()  # whose lines changed
    lacks: Sequence[str] = ()  # quantities without which some of its effect cannot be seen
    assumed: Sequence[str] = ()
    obstacle: str | None = None  # why it could not be tried at all


@dataclass(frozen=True)
class ReadingRanking:
    effects: Sequence[ReadingEffect]  # most pesos first
    schedule: Schedule
    assumptions: Mapping[str, Scalar]
    facts: Facts
    first_day: date


def rank_by_effect(
    facts: Facts,
    first_day: date,
    schedule: Schedule,
    assumptions: Mapping[str, Scalar],
    progress: Callable[[str, int, int], None] | None = None,
) -> ReadingRanking:
    """Each reading is tried alone against the schedule. Those of a proposal, only if the schedule has it."""
    chosen = schedule.selection.proposals
    readings = [
        reading
        for reading in schedule.rulebook.alternatives.values()
        if reading.id not in chosen and (reading.source.kind == "resolution" or reading.source.id in chosen)
    ]
    base, effects = Side(str(schedule.selection), schedule, assumptions=assumptions), []
    for done, reading in enumerate(readings):
        if progress:
            progress(reading.id, done, len(readings))
        effects.append(_effect(reading, base, facts, first_day))
    return ReadingRanking(sorted(effects, key=_rank), schedule, assumptions, facts, first_day)


def _rank(effect: ReadingEffect) -> tuple[Decimal, int, str]:
    return -(effect.moved_cop or Decimal(0)), get_args(Outcome).index(effect.outcome), effect.reading.id


def _effect(reading: AlternativeInstrument, base: Side, facts: Facts, first_day: date) -> ReadingEffect:
    rulebook, selection = base.schedule.rulebook, base.schedule.selection
    try:
        schedule = schedule_of(rulebook, replace(selection, proposals=(*selection.proposals, reading.id)))
    except CreglaError as error:  # it rules what a chosen proposal rules
        return ReadingEffect(reading, "unknown", obstacle=error.problems[0].cause)
    rules = [rule for rule in schedule.rules if rule.clause.instrument is reading]
    days = [day for day in facts.days if day >= first_day]
    if not any(rule in schedule.rules_for(rule.quantity, day) for rule in rules for day in days):
        return ReadingEffect(reading, "not-applicable")
    other = replace(base, label=str(schedule.selection), schedule=schedule)
    comparison = _compare_what_it_reaches(base, other, facts, first_day)
    return (
        _measured(reading, comparison) if comparison else ReadingEffect(reading, "no-effect", Decimal("0.00"))
    )


def _compare_what_it_reaches(base: Side, other: Side, facts: Facts, first_day: date) -> Comparison | None:
    """None if no payment rests on the rules that differ."""
    vocabulary = base.schedule.rulebook.vocabulary
    compared = ComparedSides(base, other, (facts, facts), first_day=first_day)
    concepts = [
        name
        for name in vocabulary.concepts
        if name in compared.graph and compared.changes_behind(ledger_inputs(vocabulary, [name]))
    ]
    if not concepts:
        return None
    if facts.days[0] < first_day:  # the earlier days stay only if a side carries something from them
        evaluations = (Evaluation(facts, side.schedule, side.assumptions) for side in (base, other))
        needed = (starting_on(evaluation, first_day, concepts).facts for evaluation in evaluations)
        facts = max(needed, key=lambda kept: len(kept.days))
        compared = ComparedSides(base, other, (facts, facts), first_day=first_day)
    return compare_by_month(compared, concepts)


def _measured(reading: AlternativeInstrument, comparison: Comparison) -> ReadingEffect:
    changed = comparison.totals("concept").filter(pl.col("changed") > 0)
    outcome: Outcome
    if comparison.is_complete:
        outcome = "measured" if len(changed) else "no-effect"
    else:
        outcome = "partial" if len(changed) else "unknown"
    # Where the counterpart's lines cannot be computed, gains and losses differ; the greater is what moved.
    moved = max(comparison.gains, comparison.gains - comparison.difference).quantize(Decimal("0.01"))
    return ReadingEffect(
        reading,
        outcome,
        None if outcome == "unknown" else moved,
        int(changed["changed"].sum()),
        changed["concept"].to_list(),
        () if comparison.is_complete else _lacks(comparison),
        _assumed(comparison),
    )


def _assumed(comparison: Comparison) -> list[str]:
    """With no line to carry a mark, a default may be what removed them all; so any that it reads is named."""
    if comparison.whole["lines"]:
        return sorted(comparison.tally.assumed)
    compared = comparison.compared
    read = reachable(compared.graph, ledger_inputs(compared.vocabulary, comparison.concepts))
    absent = read - compared.facts[0].quantities
    return sorted(name for name in absent if compared.vocabulary.quantities[name].default is not None)


def _lacks(comparison: Comparison) -> list[str]:
    """First those behind the values that the reading itself would change."""
    tally, quantities = comparison.tally, comparison.compared.vocabulary.quantities
    needs = (mark for unseen in comparison.published.unseen.values() for mark in sorted(unseen.needs))
    names = [
        *(mark.subject for mark in needs if mark.kind == marks.LACKS),
        *(name for (_side, name), _lines in tally.lacks.most_common()),
        *(name for unsettled in tally.not_settled.values() for name in sorted(unsettled.lacks)),
    ]
    return [name for name in dict.fromkeys(names) if name in quantities]
