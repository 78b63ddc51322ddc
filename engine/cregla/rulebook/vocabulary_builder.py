"""Gather the entities and quantities of every rule file into one checked vocabulary."""

import keyword
from collections.abc import Iterator, Mapping, Sequence

from cregla.errors import CreglaError, Problem, suggest
from cregla.language.grain import SYSTEM, Grain
from cregla.language.parser import RESERVED
from cregla.language.types import Type
from cregla.language.units import parse_unit
from cregla.rulebook.names import PERIODS, Names, folded
from cregla.rulebook.schema import QuantitySpec, RuleFile
from cregla.rulebook.vocabulary import Quantity, SpanishNames, Vocabulary, parse_value
from cregla.rulebook.yaml_source import Document
from cregla.wording import _

Files = Sequence[tuple[Document, RuleFile]]


def build_vocabulary(files: Files) -> Vocabulary:
    problems: list[Problem] = []
    places = _places(files, problems)
    specs = {name: spec for _document, file in files for name, spec in file.quantities.items()}
    entities = {kind: spec for _document, file in files for kind, spec in file.entities.items()}
    labels = {name: label for _document, file in files for name, label in file.labels.items()}
    spanish = _spanish_names(files, places, problems)
    spanish_values = _spanish_values(files)
    names, kinds = Names(specs, spanish), Names([SYSTEM, *entities], spanish)
    quantities = {}
    for name, spec in specs.items():
        try:
            with_ids = _with_ids(spec, names, kinds)
            quantities[name] = _quantity(name, with_ids, places[name], names.spanish(name), spanish_values)
        except ValueError as error:
            problems.append(Problem(places[name], f"{name}: {error}"))
    for kind, entity in entities.items():
        if entity.belongs_to:
            entities[kind] = entity.model_copy(update={"belongs_to": names.resolved(entity.belongs_to)})
    vocabulary = Vocabulary(entities, quantities, labels, spanish, spanish_values)
    if problems := problems or [*_check_quantities(vocabulary), *_check_owners(vocabulary, places)]:
        raise CreglaError(*problems)
    return vocabulary


def _places(files: Files, problems: list[Problem]) -> dict[str, str]:
    places: dict[str, str] = {}
    for document, file in files:
        for section, names in (("entities", file.entities), ("quantities", file.quantities)):
            for name in names:
                place = document.place(section, name)
                if name in places:
                    cause = _("{name} is also at {place}", name=name, place=places[name])
                    problems.append(Problem(place, cause, _("Rename one.")))
                elif name in RESERVED or keyword.iskeyword(name) or name == "date":
                    cause = _("{name} is a word of the rule language", name=name)
                    problems.append(Problem(place, cause, _("Rename it.")))
                places[name] = place
    return places


def _declared_spanish(files: Files) -> Iterator[tuple[str, str, str]]:
    """Each id, a Spanish name for it, and where that is written."""
    for document, file in files:
        for section, specs in (("entities", file.entities), ("quantities", file.quantities)):
            for id_, spec in specs.items():
                if spec.name_es:
                    yield id_, spec.name_es, document.place(section, id_, "name_es")
        for id_, names in file.spanish_names.items():
            yield from ((id_, name, document.place("spanish_names", id_)) for name in names)


def _spanish_names(files: Files, places: Mapping[str, str], problems: list[Problem]) -> SpanishNames:
    found: dict[str, tuple[str, ...]] = {}
    taken: dict[str, tuple[str, str]] = {}
    for id_, name, place in _declared_spanish(files):
        holder, first_place = taken.setdefault(folded(name), (id_, place))
        if id_ not in places and id_ != SYSTEM:
            problems.append(Problem(place, _("unknown quantity {name}", name=id_), suggest(id_, places)))
        elif holder != id_:
            cause = _("{name} is also at {place}", name=name, place=first_place)
            problems.append(Problem(place, cause, _("Rename one.")))
        elif not folded(name).isidentifier() or folded(name) in RESERVED:
            remedy = _("A name has letters, digits and underscores, and is no word of the rule language.")
            problems.append(Problem(place, _("{text!r} is not well formed", text=name), remedy))
        found[id_] = (*found.get(id_, ()), name)
    return found


def _spanish_values(files: Files) -> SpanishNames:
    found: dict[str, tuple[str, ...]] = {}
    for _document, file in files:
        for value, names in file.spanish_values.items():
            found[value] = (*found.get(value, ()), *names)
    return found


def _with_ids(spec: QuantitySpec, names: Names, kinds: Names) -> QuantitySpec:
    """With an id for each quantity, entity or period that it names in Spanish."""
    entity, dash, time = spec.grain.rpartition("-")
    period, ledger = PERIODS.id_of(time), spec.ledger
    if ledger and ledger.quantity:
        ledger = ledger.model_copy(update={"quantity": names.resolved(ledger.quantity)})
    changes = {
        "grain": kinds.resolved(entity) + dash + period if period else spec.grain,
        "refers_to": spec.refers_to and kinds.resolved(spec.refers_to),
        "part_of": spec.part_of and names.resolved(spec.part_of),
        "total_of": spec.total_of and names.resolved(spec.total_of),
        "ledger": ledger,
    }
    return spec.model_copy(update=changes)


def _quantity(
    name: str, spec: QuantitySpec, place: str, name_es: str | None, spanish_values: SpanishNames
) -> Quantity:
    if (spec.type == "number") != (spec.unit is not None):
        raise ValueError(_("a number needs a unit (1 for a pure number), and nothing else takes one"))
    if spec.type != "text" and (spec.values or spec.refers_to):
        raise ValueError(_("`values` and `refers_to` need `type: text`"))
    if spec.default is not None and spec.when_no_rule is not None:
        raise ValueError(_("give `default` or `when_no_rule`, not both"))
    if spec.ledger and (spec.unit != "COP" or spec.default is not None):
        raise ValueError(_("a payment is in COP and has no default"))
    unit = None if spec.unit is None else parse_unit(spec.unit)
    values = frozenset(spec.values) if spec.values else None
    type_ = Type(spec.type, Grain.parse(spec.grain), unit, values, spec.refers_to)
    if spec.refers_to and type_.grain.time != "day":
        raise ValueError(_("a quantity that names an entity has one value a day"))
    default, when_no_rule = (
        None if text is None else parse_value(text, type_, spanish_values)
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
        name_es=name_es,
    )


def unknown_quantity(vocabulary: Vocabulary, name: str, place: str) -> Problem:
    remedy = suggest(name, vocabulary.quantity_names.spellings())
    return Problem(place, _("unknown quantity {name}", name=name), remedy)


def _check_quantities(vocabulary: Vocabulary) -> Iterator[Problem]:
    for quantity in vocabulary.quantities.values():
        for kind in (quantity.grain.entity, quantity.type.refers_to):
            if kind and not vocabulary.entity_named(kind):
                remedy = suggest(kind, vocabulary.entity_names.spellings())
                yield Problem(quantity.place, _("unknown entity {name}", name=kind), remedy)
        if total := quantity.part_of:
            whole = vocabulary.quantities.get(total)
            if whole is None:
                yield unknown_quantity(vocabulary, total, quantity.place)
            elif whole.type != quantity.type or quantity.when_no_rule != 0:
                cause = _(
                    "a part of {name} has its unit and grain, and `when_no_rule: 0`", name=whole.local_name
                )
                yield Problem(quantity.place, cause)
        if quantity.ledger and (name := quantity.ledger.quantity):
            paid_for = vocabulary.quantities.get(name)
            if paid_for is None:
                yield unknown_quantity(vocabulary, name, quantity.place)
            elif (paid_for.grain, paid_for.type.kind) != (quantity.grain, "number"):
                cause = _(
                    "{name} must be a number per {grain}, as its payment",
                    name=paid_for.local_name,
                    grain=vocabulary.local_grain(quantity.grain),
                )
                yield Problem(quantity.place, cause)


def _check_owners(vocabulary: Vocabulary, places: Mapping[str, str]) -> Iterator[Problem]:
    for start in vocabulary.entities:
        kind, seen = start, set()
        while kind in vocabulary.entities and (name := vocabulary.entities[kind].belongs_to):
            link = vocabulary.quantities.get(name)
            if kind in seen or link is None or link.grain.entity != kind or not link.type.refers_to:
                cause = _("{name} cannot name the owner of a {kind}", name=name, kind=kind)
                remedy = _(
                    "`belongs_to` names a quantity per {kind}-day that `refers_to` a larger entity.",
                    kind=kind,
                )
                yield Problem(places[kind], cause, remedy)
                break
            seen.add(kind)
            kind = link.type.refers_to
