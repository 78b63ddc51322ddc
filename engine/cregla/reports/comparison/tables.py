"""A comparison's tables. Each column is declared here once, for every medium."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from functools import partial
from operator import itemgetter
from typing import Any

import polars as pl

from cregla import wording
from cregla.analysis.comparison.result import Comparison
from cregla.reports.blocks import Column, Table
from cregla.reports.comparison.names import quantity_name, step_name
from cregla.wording import N_, _

Record = Mapping[str, Any]
_HEADINGS = {
    "concept": N_("Concept"),
    "agent": N_("Agent"),
    "plant": N_("Plant"),
    "group": N_("Technology or activity"),
    "month": N_("Month"),
}
_NOBODY = {"agent": N_("(no agent)"), "plant": N_("(no plant)"), "group": N_("(unclassified)")}


def label(comparison: Comparison, by: str, record: Record) -> str:
    """Of a record's concept, agent, plant, group or month. The record of totals has none."""
    if by not in record:
        return ""
    compared, key = comparison.compared, record[by]
    if key is None:
        return _(_NOBODY[by])
    if by == "month":
        return wording.month(key)
    if by == "concept":
        return quantity_name(key, compared)
    if by == "group":
        return str(compared.vocabulary.labels.get(key, key))
    name = compared.parties.names.get(by, {}).get(key, key)
    return str(key) if name == key else f"{key} ({name})"


def heading(by: str) -> str:
    return _(_HEADINGS[by])


def totals(comparison: Comparison, *by: str, only: pl.DataFrame | None = None) -> Table:
    """Of every line, with their sum; or of the rows of `only`."""

    def known(record: Record) -> Record:
        """With every line set apart, or with a change out of sight, a sum is unknown rather than zero."""
        if not record["lines"]:
            return {**record, "base_cop": None, "other_cop": None, "difference_cop": None}
        concept = record.get("concept")
        is_unknown = concept in comparison.in_doubt if concept else comparison.is_effect_unknown
        return {**record, "difference_cop": None} if is_unknown and not record["changed"] else record

    records = (comparison.totals(*by) if only is None else only).to_dicts()
    if by == ("concept",):
        records.sort(key=lambda record: (not record["changed"], not record["set_apart"]))
    columns: list[Column[Record]] = [
        *_labels(comparison, by),
        *_amounts(),
        Column(_("Lines changed"), itemgetter("changed"), "count"),
        Column(_("Set apart"), itemgetter("set_apart"), "count"),
    ]
    return Table.of(columns, map(known, records), known(comparison.whole) if only is None else None)


def ranked(comparison: Comparison, by: str, most: int | None = None) -> pl.DataFrame:
    """Winners first and losers last. With `most`, only that many of each."""
    gain = pl.col("difference_cop")
    table = comparison.totals(by).drop_nulls(by).sort(gain, descending=True, maintain_order=True)
    if most is None:
        return table
    return pl.concat([table.filter(gain > 0).head(most), table.filter(gain < 0).tail(most)])


def attribution(comparison: Comparison) -> Table:
    """The steps that have an effect, each followed by its payments when there are several."""
    steps, payments = comparison.attribution().to_dicts(), comparison.attribution("concept")
    records: list[Record] = []
    for at in comparison.acting_steps:
        rate = comparison.demand.per_kwh(comparison.demand_costs[at])
        name = step_name(comparison.tally.steps[at - 1].changes, comparison.compared)
        records.append(steps[at - 1] | {"name": name, "moves": comparison.transfers[at], "rate": rate})
        if payments["concept"].n_unique() > 1:
            details = payments.filter(step=at).drop("step").to_dicts()
            records += [detail | {"name": label(comparison, "concept", detail)} for detail in details]
    columns: list[Column[Record]] = [
        Column(_("Step"), lambda record: str(record.get("step", ""))),
        Column(_("Change"), itemgetter("name")),
        Column(_("Net effect, COP"), itemgetter("effect_cop"), "pesos"),
        Column(_("Alone, COP"), lambda record: record.get("alone_cop", ""), "pesos"),
        Column(_("Moves, COP"), lambda record: record.get("moves", ""), "pesos"),
        Column(_("Demand, COP/kWh"), lambda record: record.get("rate", ""), "rate"),
    ]
    whole = {"name": _("Total"), "effect_cop": comparison.difference, "rate": comparison.demand.cop_per_kwh}
    return Table.of(columns, records, whole, is_detail=lambda record: "step" not in record)


def attribution_by(comparison: Comparison, by: str) -> Table:
    """One column for each step that has an effect. Each row adds up to its difference."""
    differences = dict(comparison.totals(by).select(by, "difference_cop").iter_rows())
    effects: dict[object, dict[int, Decimal]] = {}
    for key, at, effect in comparison.attribution(by).select(by, "step", "effect_cop").iter_rows():
        effects.setdefault(key, {})[at] = effect

    def effect_of(at: int, record: Record) -> Decimal:
        return Decimal(record["effects"].get(at, 0))

    columns: list[Column[Record]] = [
        *_labels(comparison, [by]),
        *(
            Column(numbered(comparison, at), partial(effect_of, at), "pesos")
            for at in comparison.acting_steps
        ),
        Column(_("Difference, COP"), lambda record: sum(record["effects"].values()), "pesos"),
    ]
    keys = sorted(effects, key=lambda key: (-differences.get(key, 0), str(key)))
    whole = dict(comparison.attribution().select("step", "effect_cop").iter_rows())
    return Table.of(columns, ({by: key, "effects": effects[key]} for key in keys), {"effects": whole})


def largest(comparison: Comparison, most: int) -> Table:
    columns: list[Column[Record]] = [
        Column(_("Date"), itemgetter("date"), "date"),
        Column(_("Hour"), itemgetter("hour"), "count"),
        Column(_("Party"), lambda line: line["item"] or line["plant"] or line["agent"]),
        Column(_("Concept"), partial(label, comparison, "concept")),
        *_amounts(),
        Column(_("Base clause"), itemgetter("base_clause")),
        Column(_("Other clause"), itemgetter("other_clause")),
    ]
    return Table.of(columns, comparison.tally.changed_lines.largest.head(most).iter_rows(named=True))


def numbered(comparison: Comparison, step: int) -> str:
    return f"{step}. {step_name(comparison.tally.steps[step - 1].changes, comparison.compared)}"


def _labels(comparison: Comparison, by: Sequence[str]) -> list[Column[Record]]:
    first, *rest = by
    return [
        Column(_(_HEADINGS[first]), lambda record: label(comparison, first, record) or _("Total")),
        *(Column(_(_HEADINGS[name]), partial(label, comparison, name)) for name in rest),
    ]


def _amounts() -> list[Column[Record]]:
    return [
        Column(_("Base, COP"), itemgetter("base_cop"), "pesos"),
        Column(_("Other, COP"), itemgetter("other_cop"), "pesos"),
        Column(_("Difference, COP"), itemgetter("difference_cop"), "pesos"),
    ]
