"""The shape of `audits`: which of XM's figures are checked, and how."""

from decimal import Decimal
from typing import Literal

from pydantic import Field

from cregla.rulebook.fields import Id, Ids, Model, Reference, Source, Text


class Tolerance(Model):
    absolute: Decimal
    price: Decimal = Field(Decimal(0), description="For a payment: how far its price may be off.")
    quantity: Decimal = Field(Decimal(0), description="For a payment: how far its quantity may be off.")
    of: Reference | None = Field(None, description="That quantity, if not the one that the payment declares.")


class RangeSpec(Model):
    label: Text = Field(description="What a figure that passes shows.")
    at_least: Source
    at_most: Source


class UnknownSpec(Model):
    id: Id
    label: Text = Field(description="The input that the files lack.")
    inputs: Ids = Field((), description="The assumed quantities that it accounts for.")
    applies_to: Source | None = Field(None, description="The rows that it may have moved.")
    moves_whole: Literal["hour", "day"] | None = Field(
        None,
        description="It would move all figures of an hour, or of a party's day: if most match, it did not.",
    )
    test: RangeSpec | None = Field(None, description="How far it can move a figure. Without one, any way.")


class AuditSpec(Model):
    id: Id
    label: Text
    quantities: Ids = Field(description="A row matches when all of these do.")
    rows: Source | None = Field(None, description="Rows to count even when both figures are zero.")
    tolerance: Tolerance
    worth: Source | None = Field(None, description="Pesos at stake for each unit of difference.")
    transfer: Id | None = Field(None, description="Audits of one transfer show the same money, counted once.")
    needs: Ids = Field((), description="A row that rests on one of these being assumed is not checked.")
    supposing: dict[Reference, Source] = Field(
        {}, description="Values to assume where they would be missing."
    )
    unknowns: tuple[UnknownSpec, ...] = ()
