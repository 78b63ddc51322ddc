"""The wording of each step, in English and Spanish."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from cregla.errors import suggest
from cregla.scenarios.balance import expect_balance
from cregla.scenarios.step_error import StepError, require
from cregla.scenarios.subjects import Table, read_day, read_statement, read_subject, read_table
from cregla.scenarios.world import World
from cregla.wording import _

MAX_DAYS = 400


def _set_days(world: World, first: str, last: str | None = None) -> None:
    count = (read_day(last or first) - read_day(first)).days + 1
    require(
        0 < count <= MAX_DAYS, _("a scenario spans from 1 to {most} days, first day first", most=MAX_DAYS)
    )
    world.days = [read_day(first) + timedelta(days=at) for at in range(count)]


def _set_as_of(world: World, day: str) -> None:
    world.selection = replace(world.selection, as_of=read_day(day))


def _add_proposal(world: World, name: str) -> None:
    world.selection = replace(world.selection, proposals=(*world.selection.proposals, name))


Step = tuple[str, str, Callable[..., None]]  # English, Spanish, and what to do with the parts in brackets
_GIVEN: list[Step] = [
    ("the operating day is (DATE)", "el día de operación es (DATE)", _set_days),
    ("the operating days are (DATE) to (DATE)", "los días de operación van del (DATE) al (DATE)", _set_days),
    ("the rules as of (DATE)", "las reglas vigentes el (DATE)", _set_as_of),
    ("the proposal (ID)", "la propuesta (ID)", _add_proposal),
    ("the reading (ID)", "la lectura (ID)", _add_proposal),
    ("the alternative reading (ID)", "la interpretación (ID)", _add_proposal),
    ("these values:", "estos valores:", lambda w, table: w.statements.extend(read_table(w, table))),
    (
        "(VALUE) is (X)",
        "(VALUE) es (X)",
        lambda w, s, x: w.statements.append(read_statement(w, read_subject(w, s), x)),
    ),
]
_THEN: list[Step] = [
    ("these results:", "estos resultados:", lambda w, table: w.expect_values(list(read_table(w, table)))),
    ("the ledger sums to zero", "el libro suma cero", lambda w: expect_balance(w.rulebook, w.months)),
    (
        "the ledger shows (X) for (VALUE)",
        "el libro muestra (X) por (VALUE)",
        lambda w, amount, s: w.expect_line(*read_statement(w, read_subject(w, s), amount)),
    ),
    (
        "the ledger has no line for (VALUE)",
        "el libro no tiene línea por (VALUE)",
        lambda w, s: w.expect_line(read_subject(w, s), None),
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
        lambda w, s, names: w.expect_lack(read_subject(w, s), re.split(r",\s*", names)),
    ),
    (
        "(VALUE) is not covered",
        "(VALUE) no está cubierto",
        lambda w, s: w.expect_not_covered(read_subject(w, s)),
    ),
    (
        "(VALUE) is (X)",
        "(VALUE) es (X)",
        lambda w, s, x: w.expect_values([read_statement(w, read_subject(w, s), x)]),
    ),
]
_PARTS = {"(DATE)": r"(\S+)", "(ID)": r"([^\s,]+)", "(VALUE)": "(.+?)", "(X)": "(.+?)"}
_SPANISH_PARTS = {"DATE": "FECHA", "VALUE": "VALOR"}
_LENIENT = str.maketrans({"á": "[áa]", "í": "[íi]", "ó": "[óo]", '"': '["“”«»]'})


def _pattern(wording: str) -> re.Pattern[str]:
    with_parts = re.sub(r"\([A-Z]+\)", lambda part: _PARTS[part[0]], wording.translate(_LENIENT))
    return re.compile(f"(?:que )?{with_parts}")


_PATTERNS = {
    is_given: [(wording, _pattern(wording), action) for *wordings, action in steps for wording in wordings]
    for is_given, steps in ((True, _GIVEN), (False, _THEN))
}


def _tidied(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).split())


def has_fixed_wording(text: str) -> bool:
    """Whether it reads as a step that names no quantity. The others can resemble plain prose."""
    return any(
        pattern.fullmatch(_tidied(text))
        for patterns in _PATTERNS.values()
        for wording, pattern, _action in patterns
        if "(VALUE)" not in wording
    )


def perform(world: World, text: str, table: Table | None, *, is_given: bool) -> None:
    """Do one step, or raise StepError."""
    if is_given:
        world.forget_results()
    text = _tidied(text)
    for wording, pattern, action in _PATTERNS[is_given]:
        if match := pattern.fullmatch(text):
            require(table is None or wording.endswith(":"), _("this step takes no table"))
            return action(world, *([table] if wording.endswith(":") else match.groups()))
    nearest = suggest(text, _wordings(_GIVEN if is_given else _THEN, in_spanish=world.in_spanish))
    raise StepError(
        _("no Given step reads like this. {suggestion}", suggestion=nearest)
        if is_given
        else _("no Then step reads like this. {suggestion}", suggestion=nearest)
    )


def _wordings(steps: list[Step], *, in_spanish: bool) -> list[str]:
    parts = _SPANISH_PARTS if in_spanish else {}
    return [
        re.sub(r"\(([A-Z]+)\)", lambda part: parts.get(part[1], part[1]), spanish if in_spanish else english)
        for english, spanish, _action in steps
    ]
