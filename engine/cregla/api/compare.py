"""Compare the same files under several selections of rules, or two stored runs."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Unpack, overload

from cregla.analysis.comparison import runs as stored
from cregla.analysis.comparison.alternatives import Alternatives
from cregla.analysis.comparison.month_by_month import compare_by_month
from cregla.analysis.comparison.result import Comparison
from cregla.api.arguments import DateArg, PathArg, PathsArg, as_concepts, as_paths
from cregla.api.inputs import Progress
from cregla.api.loaded_period import Basis, LoadedPeriod, Subject
from cregla.errors import CreglaError, refusal
from cregla.runs.run import Run, is_run
from cregla.runs.safe_write import check_replaceable, new_folder
from cregla.wording import _, speaking

ComparedArg = PathsArg | Sequence[Run | PathArg]
OthersArg = list[DateArg] | list[str] | tuple[DateArg, ...]
_OPTIONS = {"start": "from", "end": "to"}


class _Options(Basis, total=False):
    out: PathArg | None
    force: bool
    lang: str | None
    progress: Progress


@overload
def compare(
    paths: ComparedArg, *, other: DateArg = None, sweep: None = None, **options: Unpack[_Options]
) -> Comparison: ...
@overload
def compare(
    paths: ComparedArg, *, other: OthersArg, sweep: str | None = None, **options: Unpack[_Options]
) -> Alternatives: ...
@overload
def compare(
    paths: ComparedArg, *, other: DateArg = None, sweep: str, **options: Unpack[_Options]
) -> Alternatives: ...
def compare(
    paths: ComparedArg,
    *,
    other: DateArg | OthersArg = None,
    sweep: str | None = None,
    out: PathArg | None = None,
    force: bool = False,
    lang: str | None = None,
    progress: Progress = None,
    **basis: Unpack[Basis],
) -> Comparison | Alternatives:
    """`paths` are market files, or two runs. With `out`, the reports go to that folder, in `lang`.

    With a list as `other`, or with `sweep`, the result is a sequence: one comparison for each.

    >>> from cregla.api.demo import MARKET
    >>> comparison = compare(MARKET / "ordinary", base="2010-05-13", other="2010-05-13+doc-060-2010")
    >>> round(comparison.demand.cop_per_kwh, 4)
    Decimal('1.1431')
    """
    with speaking(lang):
        if out is not None:
            from cregla.api.comparison_folder import is_comparison, write_comparison

            check_replaceable(Path(out), force=force, is_ours=is_comparison)  # before the slow part
        result: Comparison | Alternatives
        if isinstance(other, list | tuple):
            result = _compare_several(paths, other, sweep, basis, progress)
        elif sweep is not None:
            result = _compare_several(paths, [other] if other else [], sweep, basis, progress)
        else:
            result = _compare_one(find_subject(paths, other, basis, progress), progress)
        if out is not None:
            with new_folder(Path(out), force=force, is_ours=is_comparison) as folder:
                write_comparison(result, folder)
    return result


def find_subject(given: ComparedArg, other: DateArg, basis: Basis, progress: Progress) -> Subject:
    paths = _paths(given, basis)
    if any(map(is_run, paths)):
        return _of_runs(paths, other, basis)
    if not (other or basis.get("rules")):
        raise _nothing_to_compare()
    return LoadedPeriod(paths, basis).subject(other, progress)


def _compare_one(subject: Subject, progress: Progress) -> Comparison:
    comparison = compare_by_month(
        subject.compared, subject.concepts, recompute=subject.recompute, progress=progress
    )
    comparison = replace(comparison, notices=subject.notices)
    if subject.runs:
        stored.check_against_ledgers(comparison, subject.runs)
    return comparison


def _compare_several(
    given: ComparedArg, others: Sequence[DateArg], sweep: str | None, basis: Basis, progress: Progress
) -> Alternatives:
    paths = _paths(given, basis)
    if any(map(is_run, paths)):
        raise _not_for_runs("other" if sweep is None else "sweep")
    if sweep is None:
        if not others:
            raise _nothing_to_compare()
        return LoadedPeriod(paths, basis).compare(others, progress)
    if len(others) > 1:
        raise refusal("--sweep", _("it varies one side only"), _("Give one --other, or none."))
    return LoadedPeriod(paths, basis).sweep(sweep, others[0] if others else None, progress)


def _paths(given: ComparedArg, basis: Basis) -> list[Path]:
    if unknown := basis.keys() - Basis.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    listed = given if isinstance(given, list | tuple) else as_paths(given)  # type: ignore[arg-type]
    return [path.path if isinstance(path, Run) else Path(path) for path in listed]


def _nothing_to_compare() -> CreglaError:
    remedy = _("Give --other with a date, or in-force+ID for a proposal; or name two runs.")
    return refusal("--other", _("there is nothing to compare with"), remedy)


def _not_for_runs(argument: str) -> CreglaError:
    option = f"--{_OPTIONS.get(argument, argument).replace('_', '-')}"
    cause = _("a run already has its days, inputs and rules")
    return refusal(option, cause, _("Leave {option} out.", option=option))


def _of_runs(paths: Sequence[Path], other: DateArg, basis: Basis) -> Subject:
    if len(paths) != 2 or not all(map(is_run, paths)):
        remedy = _("Name two runs, or name the market files and give --other.")
        raise refusal(
            str(next(filter(is_run, paths))), _("a run can be compared only with one other run"), remedy
        )
    given = {"other": other, **basis}
    if name := next((name for name, value in given.items() if value and name != "only"), None):
        raise _not_for_runs(name)
    runs = Run(paths[0]), Run(paths[1])
    compared = stored.sides_of_runs(runs)
    asked = as_concepts(basis.get("only"), compared.vocabulary)
    if not (concepts := stored.shared_concepts(runs, asked)):
        raise refusal(
            str(paths[1]),
            _("no payment asked for was settled in both runs"),
            _("Settle both with the same --only."),
        )
    skipped = [
        compared.vocabulary.quantities[name]
        for name in asked
        if name not in concepts and any(name in run.manifest.concepts for run in runs)
    ]
    return Subject(compared, concepts, list(stored.notices_of_runs(runs, skipped)), False, runs)
