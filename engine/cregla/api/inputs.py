"""From a verb's arguments to facts under rules."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypedDict, Unpack

from cregla.api.arguments import AssumeArg, DateArg, PathArg, PathsArg, as_assumptions, as_date, as_paths
from cregla.errors import refusal
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.model import Facts
from cregla.facts.options import ReadOptions
from cregla.facts.reading import read_facts
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Vocabulary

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
    for name in reading.keys() - Reading.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")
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
    first, last = as_date(start, "--from"), as_date(end, "--to")
    if first and last and last < first:
        raise refusal("--to", f"{last} is before {first}")
    facts = read_facts(as_paths(paths), vocabulary, read_options(**reading), progress)
    if not facts.days:
        place = ", ".join(map(str, as_paths(paths)))
        raise refusal(
            place, "no file gives values for any day", "`cregla inspect` says what each was taken for."
        )
    days = [day for day in facts.days if (first or day) <= day <= (last or day)]
    if not days:
        remedy = f"They cover {facts.days[0]} to {facts.days[-1]}."
        raise refusal("--from" if first else "--to", "the files cover no day of that period", remedy)
    return replace(facts, days=days)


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
    return Evaluation(load_facts(paths, vocabulary, start, end, progress, reading), schedule, assumptions)
