"""Judge AGC offers, and allocate the reserve among those that stand."""

from typing import Unpack

from cregla.analysis.admission import Admission, admit_offers
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathsArg, as_date, as_schedule
from cregla.api.inputs import Progress, Reading, load_evaluation
from cregla.procedures.chaining import require_engine
from cregla.wording import speaking


def admit(
    paths: PathsArg,
    *,
    start: DateArg = None,
    end: DateArg = None,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    rules: PathsArg = None,
    assume: AssumeArg = None,
    lang: str | None = None,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> Admission:
    """Three frames: `offers`, `findings` and `hours`. Days before `start` still supply last offers.

    >>> import cregla
    >>> from cregla.api.demo import MARKET
    >>> offers = cregla.admit(MARKET / "ordinary", end="2024-03-04").offers
    >>> offers.filter(verdict="admitted", hour=1)["plant"].sort().to_list()
    ['LAGO-LEYENDA', 'RIO-FABULA']
    """
    with speaking(lang):
        require_engine()
        first, schedule = as_date(start, "--from"), as_schedule(as_of, proposals, rules)
        return admit_offers(load_evaluation(paths, schedule, assume, None, end, progress, reading), first)
