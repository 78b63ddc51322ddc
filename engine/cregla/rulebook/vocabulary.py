"""The quantities that rules and files speak of."""

import keyword
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from cregla.errors import CreglaError, Problem, refusal, suggest
from cregla.language.grain import SYSTEM, Grain, Hierarchy
from cregla.language.numbers import parse_number
from cregla.language.parser import RESERVED
from cregla.language.tree import Scalar
from cregla.language.types import Scope, Type
from cregla.language.units import parse_unit
from cregla.rulebook.fields import Text
from cregla.rulebook.schema import EntitySpec, LedgerSpec, QuantitySpec, RuleFile
from cregla.rulebook.yaml_source import Document


def parse_value(text: str, type_: Type) -> Scalar:
    """Read a constant of this type, or raise ValueError."""
    if type_.kind == "number":
        return parse_number(text)
    allowed = {"true", "false"} if type_.kind == "boolean" else type_.values
    if allowed is not None and text not in allowed:
        raise ValueError(f"{text!r} is not one of {', '.join(sorted(allowed))}")
    return text == "true" if type_.kind == "boolean" else text


@dataclass(frozen=True)
class Quantity:
    name: str
    label: Text
    symbol: str
    type: Type
    non_negative: bool
    default: Scalar | None
    when_no_rule: Scalar | None
    usually_given: bool
    part_of: str | None
    published: bool
    total_of: str | None
    stands_apart: bool
    ledger: LedgerSpec | None
    place: str

    @property
    def grain(self) -> Grain:
        return self.type.grain


@dataclass(frozen=True)
class Vocabulary:
    entities: Mapping[str, EntitySpec]
    quantities: Mapping[str, Quantity]
    labels: Mapping[str, Text] = field(default_factory=dict)  # of topics and text values

    @cached_property
    def scope(self) -> Scope:
        parents = {
            kind: (self.quantities[entity.belongs_to].type.refers_to or SYSTEM, entity.belongs_to)
            for kind, entity in self.entities.items()
            if entity.belongs_to
        }
        types = {name: quantity.type for name, quantity in self.quantities.items()}
        parts: dict[str, tuple[str, ...]] = {}
        for name, quantity in self.quantities.items():
            if quantity.part_of:
                parts[quantity.part_of] = (*parts.get(quantity.part_of, ()), name)
        return Scope(types, Hierarchy(frozenset({SYSTEM, *self.entities}), parents), parts)

    @cached_property
    def concepts(self) -> tuple[str, ...]:
        return tuple(name for name, quantity in self.quantities.items() if quantity.ledger)

    @cached_property
    def results(self) -> frozenset[str]:
        """Those whose given values are XM's results rather than inputs: payments, and their totals."""
        return frozenset(name for name, quantity in self.quantities.items() if quantity.published)

    def find(self, name: str, place: str) -> Quantity:
        if name not in self.quantities:
            raise refusal(place, f"unknown quantity {name}", suggest(name, self.quantities))
        return self.quantities[name]


def build_vocabulary(files: Sequence[tuple[Document, RuleFile]]) -> Vocabulary:
    problems: list[Problem] = []
    entities: dict[str, EntitySpec] = {}
    quantities: dict[str, Quantity] = {}
    places: dict[str, str] = {}
    for document, file in files:
        for section, names in (("entities", file.entities), ("quantities", file.quantities)):
            for name in names:
                place = document.place(section, name)
                if name in places:
                    problems.append(Problem(place, f"{name} is also at {places[name]}", "Rename one."))
                elif name in RESERVED or keyword.iskeyword(name) or name == "date":
                    problems.append(Problem(place, f"{name} is a word of the rule language", "Rename it."))
                places[name] = place
        entities |= file.entities
        for name, spec in file.quantities.items():
            try:
                quantities[name] = _quantity(name, spec, places[name])
            except ValueError as error:
                problems.append(Problem(places[name], f"{name}: {error}"))
    labels = {name: label for _, file in files for name, label in file.labels.items()}
    vocabulary = Vocabulary(entities, quantities, labels)
    if problems := problems or [*_check_quantities(vocabulary), *_check_owners(vocabulary, places)]:
        raise CreglaError(*problems)
    return vocabulary


def _quantity(name: str, spec: QuantitySpec, place: str) -> Quantity:
    if (spec.type == "number") != (spec.unit is not None):
        raise ValueError("a number needs a unit (1 for a pure number), and nothing else takes one")
    if spec.type != "text" and (spec.values or spec.refers_to):
        raise ValueError("`values` and `refers_to` need `type: text`")
    if spec.default is not None and spec.when_no_rule is not None:
        raise ValueError("give `default` or `when_no_rule`, not both")
    if spec.ledger and (spec.unit != "COP" or spec.default is not None):
        raise ValueError("a payment is in COP and has no default")
    unit = None if spec.unit is None else parse_unit(spec.unit)
    values = frozenset(spec.values) if spec.values else None
    type_ = Type(spec.type, Grain.parse(spec.grain), unit, values, spec.refers_to)
    if spec.refers_to and type_.grain.time != "day":
        raise ValueError("a quantity that names an entity has one value a day")
    default, when_no_rule = (
        None if text is None else parse_value(text, type_)
        for text in (spec.default, "0" if spec.ledger else spec.when_no_rule)
    )
    return Quantity(
        name=name,
        label=spec.label,
        symbol=spec.symbol or name,
        type=type_,
        non_negative=spec.non_negative,
        default=default,
        when_no_rule=when_no_rule,
        usually_given=spec.usually_given,
        part_of=spec.part_of,
        published=spec.published or spec.ledger is not None,
        total_of=spec.total_of,
        stands_apart=spec.stands_apart,
        ledger=spec.ledger,
        place=place,
    )


def _check_quantities(vocabulary: Vocabulary) -> Iterator[Problem]:
    kinds = {SYSTEM, *vocabulary.entities}
    for quantity in vocabulary.quantities.values():
        for kind in (quantity.grain.entity, quantity.type.refers_to):
            if kind and kind not in kinds:
                yield Problem(quantity.place, f"unknown entity {kind}", suggest(kind, kinds))
        if total := quantity.part_of:
            whole = vocabulary.quantities.get(total)
            if whole is None:
                yield Problem(
                    quantity.place, f"unknown quantity {total}", suggest(total, vocabulary.quantities)
                )
            elif whole.type != quantity.type or quantity.when_no_rule != 0:
                cause = f"a part of {total} has its unit and grain, and `when_no_rule: 0`"
                yield Problem(quantity.place, cause)
        if quantity.ledger and (name := quantity.ledger.quantity):
            paid_for = vocabulary.quantities.get(name)
            if paid_for is None:
                remedy = suggest(name, vocabulary.quantities)
                yield Problem(quantity.place, f"unknown quantity {name}", remedy)
            elif (paid_for.grain, paid_for.type.kind) != (quantity.grain, "number"):
                yield Problem(quantity.place, f"{name} must be a number per {quantity.grain}, as its payment")


def _check_owners(vocabulary: Vocabulary, places: Mapping[str, str]) -> Iterator[Problem]:
    for start in vocabulary.entities:
        kind, seen = start, set()
        while kind in vocabulary.entities and (name := vocabulary.entities[kind].belongs_to):
            link = vocabulary.quantities.get(name)
            if kind in seen or link is None or link.grain.entity != kind or not link.type.refers_to:
                remedy = f"`belongs_to` names a quantity per {kind}-day that `refers_to` a larger entity."
                yield Problem(places[kind], f"{name} cannot name the owner of a {kind}", remedy)
                break
            seen.add(kind)
            kind = link.type.refers_to
