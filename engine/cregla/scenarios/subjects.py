"""Read what a step speaks of, and the value that it gives: in a sentence, or in a table."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date

from cregla.errors import CreglaError
from cregla.evaluation.grid import HOURS
from cregla.facts.typed_values import read_value
from cregla.language.grain import SYSTEM
from cregla.language.tree import Scalar
from cregla.rulebook.names import PERIODS, folded
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.scenarios.facts import Subject
from cregla.scenarios.numbers import with_decimal_point
from cregla.scenarios.step_error import StepError, require
from cregla.scenarios.world import World
from cregla.wording import _

Table = Sequence[Sequence[str]]
_QUOTES = '"“”«»'
_TIME_COLUMNS = {"date": "date", "fecha": "date", "hour": "hour", "hora": "hour"}
_SUBJECT = re.compile(
    r"(?:(?:the|el|la|los|las) )?(?P<what>.+?)"
    r"(?: (?:in hours?|en las? horas?) (?P<hours>\S+))?(?: (?:on|el) (?P<day>\d[\d/-]{7,9}))?"
)


def read_day(text: str) -> date:
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        with suppress(ValueError):
            return date.fromisoformat(text)
    raise StepError(_("{text!r} is not a date such as 2010-05-13", text=text))


def read_subject(world: World, text: str) -> Subject:
    parts = _SUBJECT.fullmatch(text)
    assert parts is not None
    quantity, entity = _quantity_and_entity(world.rulebook.vocabulary, parts["what"])
    return _subject(quantity, entity, parts["hours"], parts["day"])


def _quantity_and_entity(vocabulary: Vocabulary, text: str) -> tuple[Quantity, str | None]:
    """A name may itself hold `de`, as in `precio de oferta de A`, so the longest one is taken."""
    splits: list[tuple[str, str | None]] = [
        (text[: link.start()], text[link.end() :]) for link in re.finditer(" (?:of|de) ", text)
    ]
    splits.append((text, None))
    shortest, entity = splits[0]
    if shortest in vocabulary.quantities:
        return vocabulary.quantities[shortest], entity
    for name, entity in reversed(splits):
        if quantity := vocabulary.named(name):
            return quantity, entity
    return vocabulary.find(shortest if "_" in shortest else text, ""), None


def _subject(quantity: Quantity, entity: str | None, hours: str | None, day: str | None) -> Subject:
    name, grain = quantity.local_name, quantity.grain
    if entity and grain.entity == SYSTEM:
        raise StepError(_("{name} is the whole system's, and not {entity}'s", name=name, entity=entity))
    if hours and grain.time != "hour":
        raise StepError(_("{name} has one value a {period}", name=name, period=PERIODS.local(grain.time)))
    span = _hours(hours) if hours else None
    return Subject(quantity, entity and entity.strip(_QUOTES), read_day(day) if day else None, span)


def _hours(text: str) -> range:
    ends = re.fullmatch(r"(\d+)(?:-(\d+))?", text)
    span = range(int(ends[1]), int(ends[2] or ends[1]) + 1) if ends else range(0)
    if not span or span[0] < 1 or span[-1] > HOURS:
        raise StepError(_("{text} is not an hour, or hours, from 1 to 24", text=text))
    return span


def read_statement(world: World, subject: Subject, text: str) -> tuple[Subject, Scalar]:
    """The subject with its value, in the quantity's unit."""
    text = text.strip(_QUOTES)
    if subject.quantity.type.kind == "number":
        text, caution = with_decimal_point(text, in_spanish=world.in_spanish)
        world.cautions += [caution] if caution else []
    # A ledger's amount has either sign, and a scenario may try a value that no file could give.
    of_either_sign = replace(subject.quantity, non_negative=False)
    try:
        return subject, read_value(text, of_either_sign, world.rulebook.vocabulary, "")
    except CreglaError as error:
        raise StepError(error.problems[0].cause) from None


def read_table(world: World, table: Table | None) -> Iterator[tuple[Subject, Scalar]]:
    if not table:
        raise StepError(_("this step needs a table"))
    vocabulary = world.rulebook.vocabulary
    header = [_column(vocabulary, heading) for heading in table[0]]
    require(len(set(header)) == len(header), _("the table has the same column twice"))
    for cells in table[1:]:
        row = dict(zip(header, cells, strict=True))
        for name, text in row.items():
            if text and name not in ("date", "hour", *vocabulary.entities):
                quantity = vocabulary.find(name, "")
                hours = row.get("hour") if quantity.grain.time == "hour" else None
                subject = _subject(quantity, row.get(quantity.grain.entity), hours, row.get("date"))
                yield read_statement(world, subject, text)


def _column(vocabulary: Vocabulary, heading: str) -> str:
    if heading in vocabulary.quantities:
        return heading
    kind = _TIME_COLUMNS.get(folded(heading)) or vocabulary.entity_named(heading)
    return kind or vocabulary.quantity_names.resolved(heading)
