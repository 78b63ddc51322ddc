"""The shape of `audits`: which of XM's figures are checked, and how."""

from decimal import Decimal

from pydantic import Field

from cregla.rulebook.fields import Id, Ids, Model, Source, Text


class Tolerance(Model):
    absolute: Decimal
    price: Decimal = Field(Decimal(0), description="For a payment: how far its price may be off.")
    quantity: Decimal = Field(Decimal(0), description="For a payment: how far its quantity may be off.")


class AuditSpec(Model):
    id: Id
    label: Text
    quantities: Ids = Field(description="A row matches when all of these do.")
    rows: Source | None = Field(None, description="Rows to count even when both figures are zero.")
    tolerance: Tolerance
    worth: Source | None = Field(None, description="Pesos at stake for each unit of difference.")
