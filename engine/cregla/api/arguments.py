"""Accept arguments as callers naturally write them: one or several, text or typed."""

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import date, datetime
from decimal import Decimal
from os import PathLike
from pathlib import Path

from cregla.errors import refusal, suggest
from cregla.facts.model import Notice
from cregla.facts.typed_values import read_value, value_cautions
from cregla.language.tree import Scalar
from cregla.language.writer import write_scalar
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.schedule import Schedule, Selection, schedule_of
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import _

PathArg = str | PathLike[str]
PathsArg = PathArg | Iterable[PathArg] | None
NamesArg = str | Iterable[str] | None
DateArg = date | str | None
AssumeArg = Mapping[str, Scalar | int] | None


def as_paths(paths: PathsArg) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | PathLike) else [Path(path) for path in paths or ()]


def as_names(names: NamesArg) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(dict.fromkeys(names or ()))


def as_date(day: DateArg, option: str) -> date | None:
    if not isinstance(day, str):
        return day.date() if isinstance(day, datetime) else day
    try:
        if re.fullmatch(r"\d{4}-\d\d-\d\d", day):
            return date.fromisoformat(day)
    except ValueError:
        pass
    raise refusal(option, _("{text} is not a date", text=day), _("Write year, month and day: 2024-04-30."))


def as_schedule(as_of: DateArg, proposals: NamesArg, rules: PathsArg) -> Schedule:
    selection = Selection(as_date(as_of, "--as-of"), as_names(proposals))
    return schedule_of(load_rulebook(as_paths(rules)), selection)


def as_concepts(only: NamesArg, vocabulary: Vocabulary) -> tuple[str, ...]:
    """The payments named, in the vocabulary's order; all of them when none is."""
    names = {_payment(name, vocabulary) for name in as_names(only)}
    return tuple(concept for concept in vocabulary.concepts if concept in names or not names)


def as_assumptions(assume: AssumeArg, vocabulary: Vocabulary) -> dict[str, Scalar]:
    found: dict[str, Scalar] = {}
    for text, quantity, place in _typed(assume, vocabulary):
        value = read_value(text, quantity, vocabulary, place)
        if found.setdefault(quantity.name, value) != value:
            raise refusal(place, _("{name} is set twice", name=quantity.local_name))
    return dict(sorted(found.items()))


def assumption_cautions(assume: AssumeArg, schedule: Schedule) -> list[Notice]:
    """For each value that is far from its rule's, or that may have been meant as thousands."""
    return [
        caution
        for text, quantity, place in _typed(assume, schedule.rulebook.vocabulary)
        for caution in value_cautions(text, quantity, schedule, place)
    ]


def _payment(name: str, vocabulary: Vocabulary) -> str:
    quantity = vocabulary.named(name)
    if quantity is None or not quantity.ledger:
        payments = (vocabulary.quantities[concept].local_name for concept in vocabulary.concepts)
        raise refusal("--only", _("{name} is not a payment", name=name), suggest(name, payments))
    return quantity.name


def _typed(assume: AssumeArg, vocabulary: Vocabulary) -> Iterator[tuple[str, Quantity, str]]:
    """Each value as text, with its quantity and its place."""
    for name, value in sorted((assume or {}).items()):
        quantity, place = vocabulary.find(name, "--assume"), f"--assume {name}"
        if quantity.ledger:
            raise refusal(place, _("a payment is always computed"), _("Assume its inputs instead."))
        if not isinstance(value, str | int | Decimal):
            cause = _("a {type} is not exact", type=type(value).__name__)
            raise refusal(place, cause, _("Pass text or a Decimal."))
        yield write_scalar(value) if isinstance(value, bool | Decimal) else str(value), quantity, place
