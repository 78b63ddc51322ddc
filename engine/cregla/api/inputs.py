"""From a verb's arguments to facts under rules."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TypedDict, Unpack

from cregla.api.arguments import (
    AssumeArg,
    DateArg,
    PathArg,
    PathsArg,
    as_assumptions,
    as_date,
    as_paths,
    assumption_cautions,
)
from cregla.errors import refusal
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.model import Facts
from cregla.facts.options import ReadOptions
from cregla.facts.reading import read_facts
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

Progress = Callable[[str, int, int], None] | None


class Reading(TypedDict, total=False):
    """Keyword arguments of every verb that reads files, for what the files cannot say themselves."""

    version: str | None
    decimal: str | None
    date_order: str | None
    encoding: str | None
    aliases: PathArg | None
    day: DateArg


def read_options(**reading: Unpack[Reading]) -> ReadOptions:
    if unknown := reading.keys() - Reading.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    aliases = reading.get("aliases")
    return ReadOptions(
        version=reading.get("version"),
        decimal=reading.get("decimal"),
        date_order=reading.get("date_order"),
        encoding=reading.get("encoding"),
        aliases=Path(aliases) if aliases else None,
        day=as_date(reading.get("day"), "--day"),
    )


def load_facts(
    paths: PathsArg,
    vocabulary: Vocabulary,
    start: DateArg,
    end: DateArg,
    progress: Progress,
    reading: Reading,
) -> Facts:
    facts, first = load_facts_until(paths, vocabulary, start, end, progress, reading)
    return replace(facts, days=[day for day in facts.days if day >= first])


def load_facts_until(
    paths: PathsArg,
    vocabulary: Vocabulary,
    start: DateArg,
    end: DateArg,
    progress: Progress,
    reading: Reading,
) -> tuple[Facts, date]:
    """The facts of the period and of the days before it, and the period's first day in the files."""
    first, last = as_date(start, "--from"), as_date(end, "--to")
    if first and last and last < first:
        raise refusal("--to", _("{last} is before {first}", last=last, first=first))
    options = replace(read_options(**reading), start=first, end=last)
    facts = read_facts(as_paths(paths), vocabulary, options, progress)
    if not facts.days:
        place = ", ".join(map(str, as_paths(paths)))
        raise refusal(
            place, _("no file gives values for any day"), _("`cregla inspect` says what each was taken for.")
        )
    days = [day for day in facts.days if (first or day) <= day <= (last or day)]
    if not days:
        remedy = _("They cover {first} to {last}.", first=facts.days[0], last=facts.days[-1])
        raise refusal("--from" if first else "--to", _("the files cover no day of that period"), remedy)
    return replace(facts, days=[day for day in facts.days if day <= days[-1]]), days[0]


def load_evaluation(
    paths: PathsArg,
    schedule: Schedule,
    assume: AssumeArg,
    start: DateArg,
    end: DateArg,
    progress: Progress,
    reading: Reading,
) -> Evaluation:
    vocabulary = schedule.rulebook.vocabulary
    assumptions = as_assumptions(assume, vocabulary)
    facts = load_facts(paths, vocabulary, start, end, progress, reading)
    return Evaluation(with_cautions(facts, assume, schedule), schedule, assumptions)


def with_cautions(facts: Facts, assume: AssumeArg, schedule: Schedule) -> Facts:
    """With a notice for each assumed value that may not be what was meant."""
    return replace(facts, notices=[*assumption_cautions(assume, schedule), *facts.notices])
