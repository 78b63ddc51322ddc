"""Settle market data into a run."""

from dataclasses import replace
from pathlib import Path
from typing import Unpack

from cregla.api.arguments import (
    AssumeArg,
    DateArg,
    NamesArg,
    PathArg,
    PathsArg,
    as_assumptions,
    as_concepts,
    as_date,
    as_schedule,
)
from cregla.api.inputs import Progress, Reading, load_facts_until, with_cautions
from cregla.evaluation.carrying import starting_on
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.coverage import coverage_notices
from cregla.runs.run import Run, is_run
from cregla.runs.safe_write import check_replaceable
from cregla.runs.writer import write_run
from cregla.wording import speaking


def settle(
    paths: PathsArg,
    out: PathArg,
    *,
    start: DateArg = None,
    end: DateArg = None,
    only: NamesArg = None,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    rules: PathsArg = None,
    assume: AssumeArg = None,
    published: bool = False,
    force: bool = False,
    progress: Progress = None,
    lang: str | None = None,
    **reading: Unpack[Reading],
) -> Run:
    """Write the run to the folder `out`, and open it.

    With `published`, XM's own amount is taken wherever a line cannot be computed, and marked as such.

    >>> from tempfile import TemporaryDirectory
    >>> import cregla
    >>> market = Path(cregla.__file__).parent / "demo_market" / "ordinary"
    >>> with TemporaryDirectory() as folder:
    ...     settle(market, Path(folder, "run"), only="spot_sale").totals()["concept", "complete"].rows()
    [('spot_sale', True)]
    """
    with speaking(lang):
        schedule = as_schedule(as_of, proposals, rules)
        vocabulary = schedule.rulebook.vocabulary
        concepts = as_concepts(only, vocabulary)
        check_replaceable(Path(out), force=force, is_ours=is_run)  # before the slow part
        assumptions = as_assumptions(assume, vocabulary)
        facts, first = load_facts_until(paths, vocabulary, start, end, progress, reading)
        days = [day for day in facts.days if day >= first]
        gaps = coverage_notices(days, as_date(start, "--from"), as_date(end, "--to"))
        facts = with_cautions(replace(facts, notices=[*gaps, *facts.notices]), assume, schedule)
        evaluation = starting_on(
            Evaluation(facts, schedule, assumptions, published=published), first, concepts
        )
        write_run(evaluation, concepts, Path(out), force=force, progress=progress)
        return Run(Path(out))
