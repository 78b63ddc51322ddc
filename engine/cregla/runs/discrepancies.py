"""Say where something that a run stores differs from the same thing rebuilt."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import zip_longest

import polars as pl

from cregla.wording import N_, _, number

_LINE_KEY = ["date", "hour", "agent", "plant", "item", "concept"]


def in_ledger(stored: pl.DataFrame, rebuilt: pl.DataFrame) -> Iterator[str]:
    if stored.schema != rebuilt.schema:
        yield from _in_columns(stored, rebuilt)
    elif not stored.equals(rebuilt):
        copies = pl.concat([stored.with_columns(extra=1), rebuilt.with_columns(extra=-1)])
        odd = (
            copies.group_by(stored.columns, maintain_order=True)
            .agg(pl.col("extra").sum())
            .filter(pl.col("extra") != 0)
        )
        lines = odd.group_by(_LINE_KEY, maintain_order=True).agg(pl.col("extra").sum())
        for alike, message in (
            (lines.filter(extra=0), N_("the line {line} is not as recomputed; lines that differ: {count}")),
            (
                lines.filter(pl.col("extra") > 0),
                N_("the line {line} is repeated or added; such lines: {count}"),
            ),
            (lines.filter(pl.col("extra") < 0), N_("the line {line} is gone; such lines: {count}")),
        ):
            if len(alike):
                yield _(message, line=_key(alike.select(_LINE_KEY).row(0)), count=number(len(alike)))
        if lines.is_empty():
            yield _("its lines are not in the order in which they were written")


def in_table(stored: pl.DataFrame, rebuilt: pl.DataFrame) -> Iterator[str]:
    """Of inputs or values, whose first columns say which row each is."""
    if dict(stored.schema) != dict(rebuilt.schema):
        yield from _in_columns(stored, rebuilt)
        return
    if len(stored) != len(rebuilt):
        yield _("it has {stored} rows, and should have {rebuilt}", stored=len(stored), rebuilt=len(rebuilt))
        return
    first_quantity = next(name for name in rebuilt.columns if "." in name).partition(".")[0]
    keys = rebuilt.select(rebuilt.columns[: rebuilt.columns.index(first_quantity)])
    for name in rebuilt.columns:
        if len(rows := stored[name].ne_missing(rebuilt[name]).arg_true()):
            yield _(
                "{name} {key} is {stored}, but recomputes to {rebuilt}; rows that differ: {count}",
                name=name,
                key=_key(keys.row(rows[0])),
                stored=_shown(stored[name][rows[0]]),
                rebuilt=_shown(rebuilt[name][rows[0]]),
                count=number(len(rows)),
            )


def in_text(stored: bytes, rebuilt: bytes) -> Iterator[str]:
    pairs = enumerate(zip_longest(stored.split(b"\n"), rebuilt.split(b"\n")), 1)
    if line := next((line for line, (one, other) in pairs if one != other), None):
        yield _("line {line} is not as recomputed", line=line)


def in_document(stored: object, rebuilt: object, key: str = "") -> Iterator[str]:
    """Of JSON. A list is followed only to its first difference, since the rest may merely be shifted."""
    if isinstance(stored, Mapping) and isinstance(rebuilt, Mapping):
        for name in {**stored, **rebuilt}:
            yield from in_document(stored.get(name), rebuilt.get(name), f"{key}.{name}" if key else name)
        if stored.keys() != rebuilt.keys():
            yield _("{key} does not list what the run recomputes to", key=key)
    elif stored == rebuilt:
        return
    elif isinstance(stored, list) and isinstance(rebuilt, list):
        if len(stored) == len(rebuilt):
            at = next(at for at, item in enumerate(stored) if item != rebuilt[at])
            yield from in_document(stored[at], rebuilt[at], f"{key}[{at}]")
        else:
            yield _("{key} does not list what the run recomputes to", key=key)
    else:
        yield _(
            "{key} is {stored}, but recomputes to {rebuilt}",
            key=key,
            stored=_shown(stored),
            rebuilt=_shown(rebuilt),
        )


def _in_columns(stored: pl.DataFrame, rebuilt: pl.DataFrame) -> Iterator[str]:
    names = [
        name
        for name in {**stored.schema, **rebuilt.schema}
        if stored.schema.get(name) != rebuilt.schema.get(name)
    ]
    yield _("these columns are not as they were written: {names}", names=", ".join(names or stored.columns))


def _key(parts: Sequence[object]) -> str:
    return " ".join(str(part) for part in parts if part is not None)


def _shown(value: object) -> str:
    return _("missing") if value is None else number(value) if isinstance(value, Decimal) else str(value)
