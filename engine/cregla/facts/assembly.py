"""Turn what the files say into facts: one value for each key, under one name, in one version."""

from collections import defaultdict
from datetime import date
from itertools import groupby
from pathlib import PurePosixPath

import polars as pl

from cregla.errors import CreglaError, Problem
from cregla.facts import limits
from cregla.facts.agreement import disputed_elsewhere, has_repeats, reconcile
from cregla.facts.catalogue import ZERO_BESIDE, ZERO_UNLESS
from cregla.facts.identity import Identities
from cregla.facts.keys import enum_names
from cregla.facts.layouts.layout import HOURS
from cregla.facts.model import Given, Notice, row_schema
from cregla.facts.store import Block, Piece, Store
from cregla.facts.versions import Versions
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Quantity, Vocabulary

_COLUMNS = row_schema("number").names()


class Assembly:
    def __init__(
        self, store: Store, vocabulary: Vocabulary, identities: Identities, versions: Versions
    ) -> None:
        self.store, self.vocabulary = store, vocabulary
        self.identities, self.versions = identities, versions
        self.days = sorted(
            {
                day
                for name, supplies in store.supplies.items()
                for supply in supplies.values()
                if supply.per != "month" and vocabulary.quantities[name].grain.time != "month"
                for day in supply.days
            }
        )
        self._days_by_month = {
            month: list(days) for month, days in groupby(self.days, lambda day: day.replace(day=1))
        }
        self._keys: dict[Piece, pl.DataFrame] = {}  # those of the month in hand
        self._month: date | None = None
        self._distinct: set[object] = set()  # keys known not to repeat
        self.entities = self._entities()
        self._dtypes = {kind: pl.Enum(names) for kind, names in self.entities.items()}
        self._reconciled: dict[tuple[str, date], Piece] = {}

    def check(self, name: str, period: tuple[date, date]) -> list[Notice]:
        """Find a quantity's conflicts now, rather than part-way through a settlement."""
        if self._cannot_conflict(name):
            return []
        quantity = self.vocabulary.quantities[name]
        months = set(self._days_by_month)
        months.update(month for other, month in self.store.blocks if other == name and month)
        problems: list[Problem] = []
        disputed: set[date] = set()
        for month in sorted(months):
            blocks = (block for when in (month, None) for block in self.store.blocks.get((name, when), ()))
            keys = month, quantity.grain, *(block.keys for block in blocks)
            if keys in self._distinct:
                continue
            rows = self._rows(quantity, month)
            if rows is None or not has_repeats(rows):
                if name not in self.versions.displaced:
                    self._distinct.add(keys)
            else:
                rows, found, days = reconcile(
                    quantity, rows, self.store.supplies[name], self.store.sources, period
                )
                disputed |= days
                self._reconciled[name, month] = self.store.spill.put(rows)
                problems += found
            if len(problems) > limits.PROBLEMS_PER_FILE:
                break
        if problems:
            raise CreglaError(*problems)
        return [disputed_elsewhere(quantity, disputed)] if disputed else []

    def _cannot_conflict(self, name: str) -> bool:
        """Each day comes from one source, which gives no key twice."""
        supplies, displaced = self.store.supplies[name], self.versions.displaced.get(name, {})
        if not all(supply.is_distinct for supply in supplies.values()):
            return False
        days = [
            day for source, supply in supplies.items() for day in supply.days - displaced.get(source, set())
        ]
        return len(days) == len(set(days))

    def load(self, name: str, month: date) -> Given | None:
        if name not in self.store.supplies:
            return None
        quantity = self.vocabulary.quantities[name]
        piece = self._reconciled.get((name, month))
        rows = self.store.spill.get(piece) if piece else self._rows(quantity, month)
        zero_days = self._zero_days(name, month)
        if rows is None or rows.is_empty():
            if not zero_days:
                return None
            rows = pl.DataFrame(schema=row_schema(quantity.type.kind))
        absences = (supply.absent for supply in self.store.supplies[name].values())
        unless = next((rule.removeprefix(ZERO_UNLESS) for rule in absences if ZERO_UNLESS in rule), None)
        return Given(self._spread_over_hours(quantity, rows), zero_days, unless)

    def _rows(self, quantity: Quantity, month: date) -> pl.DataFrame | None:
        """A month's rows. Those that hold for a whole day keep a null hour, unless others have hours."""
        parts = []
        days = self._days_by_month.get(month, [])
        calendar = pl.DataFrame(
            {"date": [month] if quantity.grain.time == "month" else days}, {"date": pl.Date}
        )
        dtype = self._dtypes.get(quantity.grain.entity, pl.Enum([]))
        if (rows := self._stored(quantity, month, dtype)) is not None:
            supplies = self.store.supplies[quantity.name].items()
            if monthly := [source for source, supply in supplies if supply.per == "month"]:
                for_month = pl.col("source").is_in(monthly)
                parts.append(rows.filter(for_month).drop("date").join(calendar, how="cross"))
                rows = rows.filter(~for_month)
            parts.append(rows)
        if (rows := self._stored(quantity, None, dtype)) is not None:
            if quantity.grain.entity != SYSTEM:
                rows = rows.drop_nulls("entity")
            parts.append(rows.drop("date").join(calendar, how="cross"))
        if not parts:
            return None
        rows = pl.concat([part if part.columns == _COLUMNS else part.select(_COLUMNS) for part in parts])
        return rows if rows["hour"].null_count() == rows.height else self._spread_over_hours(quantity, rows)

    @staticmethod
    def _spread_over_hours(quantity: Quantity, rows: pl.DataFrame) -> pl.DataFrame:
        if quantity.grain.time != "hour" or not rows["hour"].has_nulls():
            return rows
        hours = pl.DataFrame({"hour": HOURS}, {"hour": pl.UInt8})
        daily = rows.filter(pl.col("hour").is_null()).drop("hour").join(hours, how="cross")
        return pl.concat([rows.drop_nulls("hour"), daily.select(rows.columns)])

    def _stored(self, quantity: Quantity, month: date | None, dtype: pl.DataType) -> pl.DataFrame | None:
        """An entity that `dtype` lacks is null."""
        blocks = self.store.blocks.get((quantity.name, month))
        if not blocks:
            return None
        if month != self._month:
            self._keys, self._month = {}, month
        rows = pl.concat(self._block(block, quantity.grain.entity, dtype) for block in blocks)
        if displaced := self.versions.displaced.get(quantity.name):
            pairs = [(source, day) for source, days in displaced.items() for day in days]
            table = pl.DataFrame(pairs, {"source": pl.UInt32, "date": pl.Date}, orient="row")
            rows = rows.join(table, on=table.columns, how="anti", nulls_equal=True, maintain_order="left")
        spellings = self.identities.canonical.get(quantity.type.refers_to or "", {})
        if renamed := {spelling: name for spelling, name in spellings.items() if spelling != name}:
            rows = rows.with_columns(pl.col("value").replace(renamed))
        return rows

    def _block(self, block: Block, kind: str, dtype: pl.DataType) -> pl.DataFrame:
        keys = self._keys.get(block.keys)
        if keys is None or keys["entity"].dtype != dtype:
            keys, canonical = self.store.spill.get(block.keys), self.identities.canonical.get(kind, {})
            names = pl.Series(list(map(canonical.get, enum_names(keys["entity"]))), dtype=pl.String)
            entity = names.cast(dtype, strict=False)[keys["entity"].to_physical().cast(pl.UInt32)]
            keys = self._keys[block.keys] = pl.DataFrame(keys.to_dict() | {"entity": entity})
        columns = keys.to_dict() | {"value": self.store.spill.get(block.values)["value"]}
        if block.source is not None:
            columns["source"] = pl.Series([block.source], dtype=pl.UInt32).new_from_index(0, len(keys))
        if block.column:
            columns["column"] = pl.Series([block.column], dtype=pl.UInt16).new_from_index(0, len(keys))
        return pl.DataFrame({name: columns[name] for name in _COLUMNS})

    def _zero_days(self, name: str, month: date) -> dict[date, int]:
        covered: dict[date, int] = {}
        for source, supply in self.store.supplies[name].items():
            days = supply.days - supply.partial_days if supply.absent else set()
            if supply.absent.startswith(ZERO_BESIDE):
                beside = self.store.supplies.get(supply.absent.removeprefix(ZERO_BESIDE), {})
                # An answer says nothing of the days that it was not asked for.
                first, last = supply.span or (date.min, date.max)
                days = days | {
                    day
                    for other, companion in beside.items()
                    if self._download(other) == self._download(source)
                    for day in companion.days
                    if first <= day <= last
                }
            displaced = self.versions.displaced.get(name, {}).get(source, ())
            for day in days:
                if day.replace(day=1) == month and day not in displaced:
                    covered.setdefault(day, source)
        return dict(sorted(covered.items()))

    def _download(self, source: int) -> tuple[str, PurePosixPath]:
        about = self.store.sources[source]
        return about.format, PurePosixPath(about.file).parent

    def left_out(self) -> dict[str, dict[str, list[str]]]:
        found: dict[str, dict[str, list[str]]] = {}
        for quantity in map(self.vocabulary.quantities.__getitem__, sorted(self.store.supplies)):
            if quantity.type.values and (rows := self._stored(quantity, None, pl.String())) is not None:
                absent = ~pl.col("entity").is_in(self.entities.get(quantity.grain.entity, []))
                rows = rows.filter(absent).select("value", "entity").drop_nulls().unique()
                for value, party in sorted(rows.rows()):
                    found.setdefault(quantity.name, {}).setdefault(value, []).append(party)
        return found

    def _entities(self) -> dict[str, list[str]]:
        found: dict[str, set[str]] = defaultdict(set)
        for kind, spellings in self.store.spellings.items():
            # A kind that only undated tables describe still exists; XM's listing alone brings in nobody.
            named = self.store.dated.get(kind) or [
                spelling
                for spelling, sources in spellings.items()
                if any(self.store.sources[source].format != "listing" for source in sources)
            ]
            found[kind].update(self.identities.canonical[kind][spelling] for spelling in named)
        links = [
            (quantity.grain.entity, quantity.type.refers_to, rows.select("entity", "value").rows())
            for quantity in map(self.vocabulary.quantities.__getitem__, self.store.supplies)
            if quantity.type.refers_to and (rows := self._stored(quantity, None, pl.String())) is not None
        ]
        for _ in links:  # often enough for the longest chain of owners
            for kind, owner_kind, pairs in links:
                found[owner_kind].update([owner for name, owner in pairs if not name or name in found[kind]])
        return {kind: sorted(names) for kind, names in sorted(found.items()) if names}
