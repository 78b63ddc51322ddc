"""The wording of each step, in English and Spanish."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import date, timedelta

from cregla.errors import suggest
from cregla.evaluation.grid import HOURS
from cregla.language.grain import SYSTEM
from cregla.language.numbers import parse_number
from cregla.language.tree import Scalar
from cregla.rulebook.vocabulary import parse_value
from cregla.scenarios.facts import Subject
from cregla.scenarios.world import StepError, World, require

Table = Sequence[Sequence[str]]
MAX_DAYS = 400
_SPANISH = {"fecha": "date", "hora": "hour", "planta": "plant", "agente": "agent", "unidad": "unit"}
_BOOLEANS = {"verdadero": "true", "falso": "false"}
_SUBJECT = re.compile(
    r"(\w+)(?: (?:of|de) (.+?))??(?: (?:in hours?|en las? horas?) (\S+))?(?: (?:on|el) (\d{4}-\d\d-\d\d))?"
)


def _day(text: str) -> date:
    require(re.fullmatch(r"\d{4}-\d\d-\d\d", text), f"{text!r} is not a date such as 2010-05-13")
    return date.fromisoformat(text)


def _subject(world: World, name: str, entity: str | None, hours: str | None, day: str | None) -> Subject:
    quantity = world.rulebook.vocabulary.find(name, "")
    require(
        not entity or quantity.grain.entity != SYSTEM, f"{name} is the whole system's, and not {entity}'s"
    )
    require(not hours or quantity.grain.time == "hour", f"{name} has one value a {quantity.grain.time}")
    span = None
    if hours:
        ends = re.fullmatch(r"(\d+)(?:-(\d+))?", hours)
        span = range(int(ends[1]), int(ends[2] or ends[1]) + 1) if ends else range(0)
        require(
            span and span[0] >= 1 and span[-1] <= HOURS, f"{hours} is not an hour, or hours, from 1 to 24"
        )
    return Subject(quantity, entity and entity.strip('"'), _day(day) if day else None, span)


def _parse_subject(world: World, text: str) -> Subject:
    parts = _SUBJECT.fullmatch(text)
    if parts is None:
        raise StepError(f"cannot read {text!r}: write QUANTITY [of ENTITY] [in hour H] [on DATE]")
    return _subject(world, *parts.groups())


def _valued(subject: Subject, text: str) -> tuple[Subject, Scalar]:
    type_ = subject.quantity.type
    return subject, parse_value(
        _BOOLEANS.get(text, text) if type_.kind == "boolean" else text.strip('"'), type_
    )


def _table(world: World, table: Table | None) -> Iterator[tuple[Subject, Scalar]]:
    if not table:
        raise StepError("this step needs a table")
    vocabulary, header = world.rulebook.vocabulary, [_SPANISH.get(name, name) for name in table[0]]
    require(len(set(header)) == len(header), "the table has the same column twice")
    for cells in table[1:]:
        row = dict(zip(header, cells, strict=True))
        for name, text in row.items():
            if text and name not in ("date", "hour", *vocabulary.entities):
                grain = vocabulary.find(name, "").grain
                hours = row.get("hour") if grain.time == "hour" else None
                yield _valued(_subject(world, name, row.get(grain.entity), hours, row.get("date")), text)


def _set_days(world: World, first: str, last: str | None = None) -> None:
    count = (_day(last or first) - _day(first)).days + 1
    require(0 < count <= MAX_DAYS, f"a scenario spans from 1 to {MAX_DAYS} days, first day first")
    world.days = [_day(first) + timedelta(days=at) for at in range(count)]


def _set_as_of(world: World, day: str) -> None:
    world.selection = replace(world.selection, as_of=_day(day))


def _add_proposal(world: World, name: str) -> None:
    world.selection = replace(world.selection, proposals=(*world.selection.proposals, name))


Step = tuple[str, str, Callable[..., None]]  # English, Spanish, and what to do with the parts in brackets
_GIVEN: list[Step] = [
    ("the operating day is (DATE)", "el día de operación es (DATE)", _set_days),
    ("the operating days are (DATE) to (DATE)", "los días de operación van del (DATE) al (DATE)", _set_days),
    ("the rules as of (DATE)", "las reglas vigentes el (DATE)", _set_as_of),
    ("the proposal (ID)", "la propuesta (ID)", _add_proposal),
    ("these values:", "estos valores:", lambda w, table: w.statements.extend(_table(w, table))),
    (
        "(VALUE) is (X)",
        "(VALUE) es (X)",
        lambda w, s, x: w.statements.append(_valued(_parse_subject(w, s), x)),
    ),
]
_THEN: list[Step] = [
    ("these results:", "estos resultados:", lambda w, table: w.expect_values(list(_table(w, table)))),
    ("the ledger sums to zero", "el libro suma cero", World.expect_balance),
    (
        "the ledger shows (X) for (VALUE)",
        "el libro muestra (X) por (VALUE)",
        lambda w, amount, s: w.expect_line(_parse_subject(w, s), parse_number(amount)),
    ),
    (
        "the ledger has no line for (VALUE)",
        "el libro no tiene línea por (VALUE)",
        lambda w, s: w.expect_line(_parse_subject(w, s), None),
    ),
    ("this follows (ID), case (ID)", "esto se rige por (ID), caso (ID)", World.expect_clause),
    ("this follows (ID)", "esto se rige por (ID)", lambda w, clause: w.expect_clause(clause, None)),
    ("this is flagged for (ID)", "esto queda marcado por (ID)", lambda w, c: w.expect_flag(c, flagged=True)),
    (
        "this is not flagged for (ID)",
        "esto no queda marcado por (ID)",
        lambda w, clause: w.expect_flag(clause, flagged=False),
    ),
    ("this assumes (ID)", "esto supone (ID)", World.expect_assumption),
    ('the reason mentions "(X)"', 'el motivo menciona "(X)"', World.expect_reason),
    (
        "(VALUE) is missing for want of (X)",
        "(VALUE) falta por carecer de (X)",
        lambda w, s, names: w.expect_lack(_parse_subject(w, s), re.split(r",\s*", names)),
    ),
    (
        "(VALUE) is not covered",
        "(VALUE) no está cubierto",
        lambda w, s: w.expect_not_covered(_parse_subject(w, s)),
    ),
    ("(VALUE) is (X)", "(VALUE) es (X)", lambda w, s, x: w.expect_values([_valued(_parse_subject(w, s), x)])),
]
_PARTS = {"(DATE)": r"(\S+)", "(ID)": r"([^\s,]+)", "(VALUE)": "(.+?)", "(X)": "(.+?)"}


def _pattern(wording: str) -> re.Pattern[str]:
    return re.compile("(?:que )?" + re.sub(r"\([A-Z]+\)", lambda part: _PARTS[part[0]], wording))


_PATTERNS = {
    is_given: [(wording, _pattern(wording), action) for *wordings, action in steps for wording in wordings]
    for is_given, steps in ((True, _GIVEN), (False, _THEN))
}


def perform(world: World, text: str, table: Table | None, *, is_given: bool) -> None:
    """Do one step, or raise StepError."""
    if is_given:
        world.forget_results()
    text = " ".join(text.split())
    for wording, pattern, action in _PATTERNS[is_given]:
        if match := pattern.fullmatch(text):
            require(table is None or wording.endswith(":"), "this step takes no table")
            try:
                return action(world, *([table] if wording.endswith(":") else match.groups()))
            except ValueError as error:
                raise StepError(str(error)) from None
    wordings = [wording.replace("(", "").replace(")", "") for wording, _, _ in _PATTERNS[is_given]]
    raise StepError(f"no {'Given' if is_given else 'Then'} step reads like this. {suggest(text, wordings)}")
