"""Rank the alternative readings by the pesos that they move."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Unpack

import polars as pl

from cregla.analysis.reading_effects import ReadingRanking, rank_by_effect
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathArg, PathsArg, as_assumptions, as_schedule
from cregla.api.inputs import Progress, Reading, load_facts_until, with_cautions
from cregla.api.report_files import report_writer
from cregla.errors import refusal
from cregla.evaluation.ledger_schema import LEDGER_SCHEMA
from cregla.render.json import jsonable
from cregla.reports.reading_ranking import ranking_json, ranking_report, ranking_rows
from cregla.rulebook.schedule import Schedule
from cregla.runs.safe_write import new_file
from cregla.wording import _, speaking

_SUFFIXES = (".json", ".html", ".xlsx")
_SCHEMA = pl.Schema(
    {
        **dict.fromkeys(("reading", "outcome"), pl.String()),
        "moved_cop": LEDGER_SCHEMA["amount_cop"],
        "changed_lines": pl.Int64(),
        **dict.fromkeys(("concepts", "lacks", "assumed"), pl.List(pl.String())),
        **dict.fromkeys(("clause", "question", "decision", "alternative"), pl.String()),
    }
)


def rank_readings(
    paths: PathsArg,
    *,
    start: DateArg = None,
    end: DateArg = None,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    rules: PathsArg = None,
    assume: AssumeArg = None,
    out: PathArg | None = None,
    lang: str | None = None,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> pl.DataFrame:
    """One row for each alternative reading, most pesos first. `moved_cop` is null where it is unknown.

    >>> from cregla.api.demo import MARKET
    >>> ranked = rank_readings(MARKET / "ordinary", as_of="1996-01-01")
    >>> ranked.select("reading", "outcome").row(0)
    ('creg-024-1995/absolute-values', 'measured')
    """
    with speaking(lang):
        write, schedule = ranking_writer(out), as_schedule(as_of, proposals, rules)
        ranking = find_ranking(paths, schedule, assume, start, end, progress, reading)
        write(ranking)
        return pl.DataFrame(ranking_rows(ranking), _SCHEMA)


def find_ranking(
    paths: PathsArg,
    schedule: Schedule,
    assume: AssumeArg,
    start: DateArg,
    end: DateArg,
    progress: Progress,
    reading: Reading,
) -> ReadingRanking:
    vocabulary = schedule.rulebook.vocabulary
    assumptions = as_assumptions(assume, vocabulary)
    facts, first_day = load_facts_until(paths, vocabulary, start, end, progress, reading)
    return rank_by_effect(with_cautions(facts, assume, schedule), first_day, schedule, assumptions, progress)


def ranking_writer(out: PathArg | None) -> Callable[[ReadingRanking], None]:
    """A wrong suffix is refused now, before the slow part."""
    suffix = None if out is None else Path(out).suffix.lower()
    if out is not None and suffix not in _SUFFIXES:
        remedy = _("End its name with one of {suffixes}.", suffixes=", ".join(_SUFFIXES))
        raise refusal(str(out), _("unknown kind of file"), remedy)
    write_report = None if suffix == ".json" else report_writer(out)

    def write(ranking: ReadingRanking) -> None:
        if write_report:
            write_report(ranking_report(ranking))
        elif out is not None:
            document = json.dumps(
                ranking_json(ranking),
                indent=2,
                ensure_ascii=False,
                default=lambda value: str(jsonable(value)),
            )
            with new_file(Path(out)) as draft:
                draft.write_text(document, encoding="utf-8")

    return write
