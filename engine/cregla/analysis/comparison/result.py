"""A finished comparison. Every amount is signed as the ledger has it: positive when the party receives it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any

import polars as pl

from cregla import wording
from cregla.analysis.comparison.amounts import PESOS
from cregla.analysis.comparison.changes import Change
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.month_states import StateEvaluations
from cregla.analysis.comparison.published import Published
from cregla.analysis.comparison.tally import SUMS, Tally
from cregla.errors import refusal, suggest
from cregla.facts.model import Notice
from cregla.rulebook.ordering import reachable
from cregla.wording import _

GROUPINGS = ("concept", "agent", "plant", "group", "month")


@dataclass(frozen=True)
class DemandEffect:
    """What retailers pay more (+) or less (-) on the other side, over the energy that they serve."""

    cost_cop: Decimal | None  # None when it cannot be told
    energy_kwh: Decimal | None
    set_apart: int  # retailers' lines that a change reaches
    left_out: Sequence[str]  # agents' payments that a change reaches, and that were not compared

    def per_kwh(self, cost: Decimal | None) -> Decimal | None:
        if self.cost_cop is None or cost is None or not self.energy_kwh:
            return None
        return round(cost / self.energy_kwh, 6)

    @property
    def cop_per_kwh(self) -> Decimal | None:
        return self.per_kwh(self.cost_cop)


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    concepts: Sequence[str]
    evaluations: StateEvaluations
    published: Published
    tally: Tally
    notices: Sequence[Notice] = ()

    def __repr__(self) -> str:
        return "Comparison({!r}, {!r})".format(*(side.label for side in self.compared.sides))

    @property
    def compared(self) -> ComparedSides:
        return self.evaluations.compared

    def totals(self, *by: str) -> pl.DataFrame:
        """Both sides and their difference, by any of concept, agent, plant, group and month, or overall.

        A line that is missing on either side is in neither total, and counts in `set_apart`.
        """
        sums = pl.col(*SUMS).sum()
        return (
            self._in_order(self._cells.group_by(_checked(by)).agg(sums), by)
            if by
            else self._cells.select(sums)
        )

    def attribution(self, *by: str) -> pl.DataFrame:
        """Each step's `effect_cop`, which add up to the difference, and its `alone_cop` if it has one."""
        steps = pl.DataFrame(
            [
                (at, " + ".join(change.subject for change in step.changes), step.cause)
                for at, step in enumerate(self.tally.steps, 1)
            ],
            {"step": pl.Int64, "changes": pl.String, "cause": pl.String},
            orient="row",
        )
        sums = self._effects.group_by("step", *_checked(by)).agg(pl.col("effect_cop", "alone_cop").sum())
        table = steps.join(sums, "step", how="inner" if by else "left")
        table = table.with_columns(pl.col("effect_cop", "alone_cop").fill_null(pl.lit(0, PESOS)))
        has_alone = ~(pl.col("step") - 1).is_in(sorted(self.tally.not_alone))
        return self._in_order(
            table.with_columns(alone_cop=pl.when(has_alone).then("alone_cop")), ("step", *by)
        )

    def lines(self, month: date | None = None) -> pl.DataFrame:
        """The lines that differ or are set apart: all of them, or those of the month of a date."""
        if month and month.replace(day=1) not in self.compared.months:
            raise refusal("month", _("the comparison holds no day of {month}", month=wording.month(month)))
        return pl.concat(
            map(self.tally.changed_lines.of, [month.replace(day=1)] if month else self.compared.months)
        )

    @cached_property
    def difference(self) -> Decimal:
        """The other side less the base, over every line compared."""
        return Decimal(self.totals()["difference_cop"].item())

    @cached_property
    def whole(self) -> Mapping[str, Any]:
        """The overall totals, by the name of each."""
        return self.totals().row(0, named=True)

    @property
    def is_effect_unknown(self) -> bool:
        """Whether a difference of zero says nothing: no line was compared, or none changed and some might."""
        return not self.whole["lines"] or not (self.whole["changed"] or self.is_complete)

    @cached_property
    def in_doubt(self) -> set[str]:
        """The payments on which a change may have more effect than can be seen."""
        return self.with_gaps | self.unseen_payments

    @cached_property
    def unseen_payments(self) -> set[str]:
        """Those that rest on a given value which a change may move."""
        unseen = self.published.unseen.keys()
        return {name for name in self.concepts if reachable(self.compared.graph, [name]) & unseen}

    @cached_property
    def gains(self) -> Decimal:
        """What the winners gain in all. A plant's lines count for its agent."""
        gain = pl.col("difference_cop")
        parties = self._cells.group_by(pl.coalesce("agent", "plant")).agg(gain.sum())
        return Decimal(parties.filter(gain > 0)["difference_cop"].sum())

    @cached_property
    def acting_steps(self) -> list[int]:
        """The numbers of the steps that change some party's amount, in turn or alone."""
        return self._effects["step"].unique().sort().to_list()

    @cached_property
    def demand(self) -> DemandEffect:
        compared, tally, quantities = self.compared, self.tally, self.compared.vocabulary.quantities
        left_out = [
            name
            for name in compared.vocabulary.concepts
            if quantities[name].grain.entity == "agent"
            and (name in tally.not_settled or (name not in self.concepts and compared.changes_behind([name])))
        ]
        cells = self._cells.filter("on_demand", pl.col("concept").is_in(sorted(tally.reached)))
        energy, set_apart = _whole(tally.demand), int(cells["set_apart"].sum())
        is_known = energy and not left_out and (cells["changed"].sum() or not set_apart)
        cost = -Decimal(cells["difference_cop"].sum()) if is_known and not self.is_effect_unknown else None
        return DemandEffect(cost, energy, set_apart, left_out)

    @cached_property
    def demand_costs(self) -> Mapping[int, Decimal]:
        """By step, its share of `demand.cost_cop`."""
        costs = self._effects.filter("on_demand").group_by("step").agg(-pl.col("effect_cop").sum())
        return dict.fromkeys(range(1, len(self.tally.steps) + 1), Decimal("0.00")) | dict(costs.iter_rows())

    @cached_property
    def transfers(self) -> Mapping[int, Decimal]:
        """By step, the greater of its winners' gains and its losers' losses. A balanced step nets to zero."""
        effect = pl.col("effect_cop")
        parties = self._effects.group_by("step", pl.coalesce("agent", "plant")).agg(effect.sum())
        sides = parties.group_by("step").agg(gains=effect.filter(effect > 0).sum(), net=effect.sum())
        found = {step: max(gains, gains - net) for step, gains, net in sides.iter_rows()}
        return dict.fromkeys(range(1, len(self.tally.steps) + 1), Decimal("0.00")) | found

    @cached_property
    def generation(self) -> Decimal | None:
        return _whole(self.tally.generation)

    @property
    def is_complete(self) -> bool:
        """Whether no effect can be hiding behind a missing line or a given value."""
        return not (self.with_gaps or self.published.unseen)

    @cached_property
    def with_gaps(self) -> set[str]:
        """The payments that a change reaches, and that have lines set apart or months not settled."""
        apart = self._cells.filter(pl.col("set_apart") > 0)["concept"].unique()
        return self.tally.reached.intersection(apart).union(self.tally.not_settled)

    def needs_of(self, number: int) -> list[int]:
        """The steps that one cannot apply without. Its effect alone is measured on top of them."""
        steps = self.tally.steps
        return [at for at, step in enumerate(steps, 1) if step.changes[0] in steps[number - 1].needs]

    def unseen_through(self, changes: Sequence[Change]) -> list[str]:
        return [name for name, effect in self.published.unseen.items() if set(changes) & set(effect.changes)]

    @cached_property
    def _cells(self) -> pl.DataFrame:
        return pl.concat(self.tally.cells, rechunk=True)

    @cached_property
    def _effects(self) -> pl.DataFrame:
        return pl.concat(self.tally.effects, rechunk=True)

    def _in_order(self, table: pl.DataFrame, by: Sequence[str]) -> pl.DataFrame:
        keys = [pl.col(name).cast(pl.Enum(self.concepts)) if name == "concept" else name for name in by]
        return table.sort(keys, nulls_last=True)


def _checked(by: Sequence[str]) -> Sequence[str]:
    for name in by:
        if name not in GROUPINGS:
            raise refusal("by", _("there is no grouping {name}", name=name), suggest(name, GROUPINGS))
    return list(dict.fromkeys(by))


def _whole(months: Mapping[date, Decimal | None]) -> Decimal | None:
    known = [energy for energy in months.values() if energy is not None]
    return sum(known, Decimal(0)) if len(known) == len(months) else None
