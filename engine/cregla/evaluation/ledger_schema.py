"""The columns of the ledger."""

import polars as pl

from cregla.facts.model import NUMBER
from cregla.language.numbers import DIGITS

LEDGER_SCHEMA = pl.Schema(
    {
        "date": pl.Date(),  # the 1st for a monthly payment
        "hour": pl.Int8(),
        "agent": pl.String(),
        "plant": pl.String(),
        "item": pl.String(),  # a unit, a contract or any other entity that the line is for
        "concept": pl.String(),
        "quantity": NUMBER,
        "price": NUMBER,  # the amount before rounding, over the quantity
        "amount_cop": pl.Decimal(DIGITS, 2),
        "status": pl.String(),
        "rule": pl.String(),
        "case": pl.String(),
        "clause": pl.String(),
        "evidence": pl.String(),
        "assumed": pl.String(),
        "lacks": pl.String(),
        "flags": pl.String(),
    }
)
# Of a run that takes XM's results: each such line names its file, cell and version.
SOURCED_SCHEMA = pl.Schema({**LEDGER_SCHEMA, "source": pl.String()})


def ledger_schema(*, published: bool) -> pl.Schema:
    return SOURCED_SCHEMA if published else LEDGER_SCHEMA


def party_column(kind: str) -> str:
    """Where the ledger names an entity of this kind."""
    return kind if kind in ("agent", "plant") else "item"
