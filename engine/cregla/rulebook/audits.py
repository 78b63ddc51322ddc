"""The audits, as loaded and checked."""

from collections.abc import Mapping
from dataclasses import dataclass

from cregla.errors import refusal
from cregla.language.tree import Scalar
from cregla.language.types import Formula, Type
from cregla.language.units import parse_unit
from cregla.rulebook.audit_schema import AuditSpec, UnknownSpec
from cregla.rulebook.builder import Builder
from cregla.rulebook.vocabulary import Quantity, parse_value
from cregla.wording import _


@dataclass(frozen=True, eq=False)
class Unknown:
    """An input that the files lack, and that could explain a difference."""

    spec: UnknownSpec
    inputs: frozenset[str]
    applies_to: Formula | None
    at_least: Formula | None
    at_most: Formula | None


@dataclass(frozen=True, eq=False)
class AuditCheck:
    spec: AuditSpec
    quantities: tuple[Quantity, ...]
    rows: Formula | None
    worth: Formula | None
    paid_for: str | None  # the quantity whose rounding the tolerance allows for
    payment: Quantity | None  # that the figures are, or add up by agent
    needs: frozenset[str]
    supposing: Mapping[str, Scalar]
    unknowns: tuple[Unknown, ...]

    @property
    def is_money(self) -> bool:
        return str(self.quantities[0].type.unit) == "COP"


def build_audit(builder: Builder, spec: AuditSpec) -> AuditCheck:
    vocabulary = builder.vocabulary
    quantities = _found(builder, spec.quantities, "quantities")
    if len({quantity.type for quantity in quantities}) != 1 or (unit := quantities[0].type.unit) is None:
        raise refusal(builder.place("quantities"), _("an audit takes numbers of one unit and grain"))
    first = quantities[0]
    if spec.transfer and (len(quantities) > 1 or str(unit) != "COP"):
        raise refusal(builder.place("transfer"), _("a transfer is one quantity, in COP"))
    paid_for = first.ledger.quantity if first.ledger else None
    if spec.tolerance.of:
        size = vocabulary.find(spec.tolerance.of, builder.place("tolerance", "of"))
        if (size.grain, size.type.kind) != (first.grain, "number"):
            cause = _(
                "{name} must be a number per {grain}, as its payment", name=size.name, grain=first.grain
            )
            raise refusal(builder.place("tolerance", "of"), cause)
        paid_for = size.name
    payment = vocabulary.find(first.total_of, first.place) if first.total_of else first
    return AuditCheck(
        spec=spec,
        quantities=quantities,
        rows=builder.formula(spec.rows, Type("boolean", first.grain), "rows"),
        worth=builder.formula(
            spec.worth, Type("number", first.grain, parse_unit("COP").times(unit, -1)), "worth"
        ),
        paid_for=paid_for,
        payment=payment if payment.ledger and len(quantities) == 1 else None,
        needs=frozenset(quantity.name for quantity in _found(builder, spec.needs, "needs")),
        supposing=dict(_supposed(builder, name, text) for name, text in spec.supposing.items()),
        unknowns=tuple(
            _unknown(builder, unknown, first.type, at) for at, unknown in enumerate(spec.unknowns)
        ),
    )


def _found(builder: Builder, names: tuple[str, ...], *within: str | int) -> tuple[Quantity, ...]:
    return tuple(builder.vocabulary.find(name, builder.place(*within)) for name in names)


def _supposed(builder: Builder, name: str, text: str) -> tuple[str, Scalar]:
    place = builder.place("supposing", name)
    quantity = builder.vocabulary.find(name, place)
    try:
        return quantity.name, parse_value(text, quantity.type)
    except ValueError as error:
        raise refusal(place, str(error)) from None


def _unknown(builder: Builder, spec: UnknownSpec, figure: Type, at: int) -> Unknown:
    place, test = ("unknowns", at), spec.test
    return Unknown(
        spec=spec,
        inputs=frozenset(quantity.name for quantity in _found(builder, spec.inputs, *place, "inputs")),
        applies_to=builder.formula(spec.applies_to, Type("boolean", figure.grain), *place, "applies_to"),
        at_least=builder.formula(test.at_least if test else None, figure, *place, "test", "at_least"),
        at_most=builder.formula(test.at_most if test else None, figure, *place, "test", "at_most"),
    )
