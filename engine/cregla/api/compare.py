"""Compare the same files under two selections of rules, or two stored runs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Unpack, cast

from cregla.analysis.comparison import runs as stored
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.month_by_month import compare_by_month
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.without_effect import no_effect_notices
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathArg, PathsArg, as_concepts, as_paths
from cregla.api.inputs import Progress, Reading, load_facts_until
from cregla.api.sides import as_sides
from cregla.errors import refusal
from cregla.evaluation.carrying import starting_on
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.model import Notice
from cregla.runs.run import Run, is_run
from cregla.runs.safe_write import check_replaceable, new_folder
from cregla.wording import _, speaking

ComparedArg = PathsArg | Sequence[Run | PathArg]
_OPTIONS = {"start": "from", "end": "to"}


class Choice(Reading, total=False):
    """What is compared. Two stored runs take none of these but `only`."""

    base: DateArg
    other: DateArg
    rules: PathsArg
    base_rules: PathsArg
    assume: AssumeArg
    start: DateArg
    end: DateArg
    only: NamesArg
    keep_given: bool


@dataclass(frozen=True)
class Subject:
    compared: ComparedSides
    concepts: Sequence[str]
    notices: Sequence[Notice]
    recompute: bool
    runs: stored.Runs | None = None


def compare(
    paths: ComparedArg,
    *,
    out: PathArg | None = None,
    force: bool = False,
    lang: str | None = None,
    progress: Progress = None,
    **choice: Unpack[Choice],
) -> Comparison:
    """`paths` are market files, or two runs. With `out`, the reports go to that folder, in `lang`.

    >>> from cregla.api.demo import MARKET
    >>> comparison = compare(MARKET / "ordinary", base="2010-05-13", other="2010-05-13+doc-060-2010")
    >>> round(comparison.demand.cop_per_kwh, 4)
    Decimal('2.1341')
    """
    with speaking(lang):
        if out is not None:
            from cregla.api.comparison_folder import is_comparison, write_comparison

            check_replaceable(Path(out), force=force, is_ours=is_comparison)  # before the slow part
        subject = find_subject(paths, choice, progress)
        comparison = compare_by_month(
            subject.compared, subject.concepts, recompute=subject.recompute, progress=progress
        )
        comparison = replace(comparison, notices=subject.notices)
        if subject.runs:
            stored.check_against_ledgers(comparison, subject.runs)
        if out is not None:
            with new_folder(Path(out), force=force, is_ours=is_comparison) as folder:
                write_comparison(comparison, folder)
    return comparison


def find_subject(given: ComparedArg, choice: Choice, progress: Progress) -> Subject:
    listed = given if isinstance(given, list | tuple) else as_paths(given)  # type: ignore[arg-type]
    paths = [path.path if isinstance(path, Run) else Path(path) for path in listed]
    if unknown := choice.keys() - Choice.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {min(unknown)!r}")
    if any(map(is_run, paths)):
        return _of_runs(paths, choice)
    if not (choice.get("other") or choice.get("rules")):
        remedy = _("Give --other with a date, or in-force+ID for a proposal; or name two runs.")
        raise refusal("--other", _("there is nothing to compare with"), remedy)
    sides = as_sides(
        choice.get("base"),
        choice.get("other"),
        choice.get("rules"),
        choice.get("base_rules"),
        choice.get("assume"),
    )
    vocabulary = sides.other.schedule.rulebook.vocabulary
    concepts = as_concepts(choice.get("only"), vocabulary)
    reading = cast(
        Reading, {name: value for name, value in choice.items() if name in Reading.__optional_keys__}
    )
    facts, first = load_facts_until(
        paths, vocabulary, choice.get("start"), choice.get("end"), progress, reading
    )
    # The days before --from stay if either side carries something from them.
    facts = max(
        (
            starting_on(
                Evaluation(facts, side.schedule, {**side.assumptions, **side.settings}), first, concepts
            ).facts
            for side in (sides.base, sides.other)
        ),
        key=lambda kept: len(kept.days),
    )
    compared = ComparedSides(sides.base, sides.other, (facts, facts), first_day=first)
    notices = [
        *sides.cautions,
        *no_effect_notices(compared, concepts, sides.user_instruments),
        *facts.notices,
    ]
    return Subject(compared, concepts, notices, not choice.get("keep_given"))


def _of_runs(paths: Sequence[Path], choice: Choice) -> Subject:
    if len(paths) != 2 or not all(map(is_run, paths)):
        remedy = _("Name two runs, or name the market files and give --other.")
        raise refusal(
            str(next(filter(is_run, paths))), _("a run can be compared only with one other run"), remedy
        )
    if name := next((name for name, value in choice.items() if value and name != "only"), None):
        option = f"--{_OPTIONS.get(name, name).replace('_', '-')}"
        cause = _("a run already has its days, inputs and rules")
        raise refusal(option, cause, _("Leave {option} out.", option=option))
    runs = Run(paths[0]), Run(paths[1])
    compared = stored.sides_of_runs(runs)
    asked = as_concepts(choice.get("only"), compared.vocabulary)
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
