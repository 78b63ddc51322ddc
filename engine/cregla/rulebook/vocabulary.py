"""The quantities that rules and files speak of."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from cregla.errors import refusal, suggest
from cregla.language.grain import SYSTEM, Grain, Hierarchy
from cregla.language.numbers import parse_number
from cregla.language.tree import Scalar
from cregla.language.types import Scope, Type
from cregla.rulebook.fields import Text
from cregla.rulebook.names import PERIODS, SPANISH_BOOLEANS, Names, folded
from cregla.rulebook.schema import EntitySpec, LedgerSpec
from cregla.wording import _, language

SpanishNames = Mapping[str, tuple[str, ...]]


def parse_value(text: str, type_: Type, spanish_values: SpanishNames | None = None) -> Scalar:
    """Read a constant of this type, or raise ValueError."""
    if type_.kind == "number":
        return parse_number(text)
    if type_.kind == "boolean":
        word = SPANISH_BOOLEANS.get(folded(text), folded(text))
        if word not in ("true", "false"):
            raise ValueError(_("{text!r} is not one of false, true", text=text))
        return word == "true"
    if type_.values is None:
        return text
    names = Names(sorted(type_.values), spanish_values or {})
    if (value := names.id_of(text)) is None:
        allowed = ", ".join(map(names.local, sorted(type_.values)))
        raise ValueError(_("{text!r} is not one of {allowed}", text=text, allowed=allowed))
    return value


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
    name_es: str | None = None

    @property
    def grain(self) -> Grain:
        return self.type.grain

    @property
    def local_name(self) -> str:
        """The name to type, in the reader's language."""
        return (self.name_es or self.name) if language() == "es" else self.name


@dataclass(frozen=True)
class Vocabulary:
    entities: Mapping[str, EntitySpec]
    quantities: Mapping[str, Quantity]
    labels: Mapping[str, Text] = field(default_factory=dict)  # of topics and text values
    spanish_names: SpanishNames = field(default_factory=dict)  # of quantities and entities
    spanish_values: SpanishNames = field(default_factory=dict)
    of_first_release: bool = False  # of a run that it stored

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
        return Scope(
            types, Hierarchy(frozenset({SYSTEM, *self.entities}), parents), parts, self.of_first_release
        )

    @cached_property
    def concepts(self) -> tuple[str, ...]:
        return tuple(name for name, quantity in self.quantities.items() if quantity.ledger)

    @cached_property
    def results(self) -> frozenset[str]:
        """Those whose given values are XM's results rather than inputs: payments, and their totals."""
        return frozenset(name for name, quantity in self.quantities.items() if quantity.published)

    @cached_property
    def quantity_names(self) -> Names:
        return Names(self.quantities, self.spanish_names)

    @cached_property
    def entity_names(self) -> Names:
        return Names([SYSTEM, *self.entities], self.spanish_names)

    def named(self, text: str) -> Quantity | None:
        """The quantity of this id or Spanish name, whatever its case, accents or spaces."""
        return self.quantities.get(self.quantity_names.resolved(text))

    def find(self, name: str, place: str) -> Quantity:
        """As `named`, but refuses a name that is unknown. Go on with the result's `name`, not this one."""
        if (quantity := self.named(name)) is None:
            remedy = suggest(name, self.quantity_names.spellings())
            raise refusal(place, _("unknown quantity {name}", name=name), remedy)
        return quantity

    def entity_named(self, text: str) -> str | None:
        """The kind of entity of this id or Spanish name."""
        return self.entity_names.id_of(text)

    def local_grain(self, grain: Grain) -> str:
        """A grain as it is typed in the reader's language: plant-hour, planta-hora."""
        return f"{self.entity_names.local(grain.entity)}-{PERIODS.local(grain.time)}"

    def value_named(self, text: str, values: Iterable[str]) -> str | None:
        """Which of a text quantity's values this is, by its id or its Spanish name."""
        return Names(sorted(values), self.spanish_values).id_of(text)
