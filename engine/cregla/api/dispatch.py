"""Form the ideal dispatch and the spot price from offers."""

from pathlib import Path
from typing import Unpack

from cregla.analysis.dispatch import Dispatch, Dispatcher
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathArg, PathsArg, as_paths, as_schedule
from cregla.api.inputs import Progress, Reading, load_evaluation
from cregla.errors import refusal
from cregla.facts.catalogue import suppliers
from cregla.runs.run import is_run
from cregla.runs.safe_write import check_replaceable
from cregla.runs.writer import write_run
from cregla.wording import _, listing, speaking

_NEEDED = ("commercial_availability", "demand")


def dispatch(
    paths: PathsArg,
    out: PathArg | None = None,
    *,
    start: DateArg = None,
    end: DateArg = None,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    rules: PathsArg = None,
    assume: AssumeArg = None,
    force: bool = False,
    lang: str | None = None,
    progress: Progress = None,
    **reading: Unpack[Reading],
) -> Dispatch:
    """Three frames: `days`, `prices` and `schedule`. With `out`, also a run that explains them.

    >>> import cregla
    >>> from cregla.api.demo import MARKET
    >>> cregla.dispatch(MARKET / "dry").prices.filter(hour=19)["marginal_plant"].item()
    'LAGO-LEYENDA'
    """
    with speaking(lang):
        schedule = as_schedule(as_of, proposals, rules)
        if out is not None:
            check_replaceable(Path(out), force=force, is_ours=is_run)  # before the slow part
        dispatcher = Dispatcher(load_evaluation(paths, schedule, assume, start, end, progress, reading))
        evaluation = dispatcher.evaluation
        for name in _NEEDED:
            kind = evaluation.vocabulary.quantities[name].grain.entity
            is_stated = name in evaluation.facts.quantities or name in evaluation.assumptions
            if not (is_stated and evaluation.facts.entities.get(kind)):
                files, column = (
                    listing(suppliers(name), choice=True),
                    evaluation.vocabulary.quantities[name].local_name,
                )
                remedy = _("Add {files}, or a table with a column {name}.", files=files, name=column)
                raise refusal(
                    ", ".join(map(str, as_paths(paths))), _("no file gives {name}", name=column), remedy
                )
        if out is not None:
            write_run(evaluation, (), Path(out), force=force, progress=progress, reports=dispatcher.read)
            return dispatcher.result()
        for done, month in enumerate(evaluation.months()):
            if progress:
                progress(f"{month.grid.month:%Y-%m}", done, len(evaluation.facts.months))
            dispatcher.read(month)
        return dispatcher.result()
