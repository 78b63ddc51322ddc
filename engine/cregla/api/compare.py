"""Compare the same files under two selections of rules, or two stored runs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Unpack, cast

from cregla.analysis.comparison import runs as stored
from cregla.analysis.comparison.contrast import Contrast
from cregla.analysis.comparison.idle import idle_notices
from cregla.analysis.comparison.measure import measure
from cregla.analysis.comparison.result import Comparison
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathArg, PathsArg, as_concepts, as_paths
from cregla.api.inputs import Progress, Reading, load_facts
from cregla.api.sides import as_sides
from cregla.errors import refusal
from cregla.facts.model import Notice
from cregla.runs.run import Run, is_run
from cregla.runs.safe_write import check_replaceable, new_folder
from cregla.views.wording import Voice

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
    contrast: Contrast
    concepts: Sequence[str]
    notices: Sequence[Notice]
    recompute: bool
    runs: stored.Runs | None = None


def compare(
    paths: ComparedArg,
    *,
    out: PathArg | None = None,
    force: bool = False,
    lang: str = "en",
    progress: Progress = None,
    **choice: Unpack[Choice],
) -> Comparison:
    """`paths` are market files, or two runs. With `out`, the reports go to that folder, in `lang`."""
    if out is not None:
        from cregla.views.comparison.folder import is_comparison, write_comparison

        check_replaceable(Path(out), force=force, is_ours=is_comparison)  # before the slow part
    subject = find_subject(paths, choice, progress)
    comparison = measure(subject.contrast, subject.concepts, recompute=subject.recompute, progress=progress)
    comparison = replace(comparison, notices=subject.notices)
    if subject.runs:
        stored.check_against_ledgers(comparison, subject.runs)
    if out is not None:
        with new_folder(Path(out), force=force, is_ours=is_comparison) as folder:
            write_comparison(comparison, folder, Voice(lang))
    return comparison


def find_subject(compared: ComparedArg, choice: Choice, progress: Progress) -> Subject:
    listed = compared if isinstance(compared, list | tuple) else as_paths(compared)  # type: ignore[arg-type]
    paths = [own.path if isinstance(own, Run) else Path(own) for own in listed]
    for name in choice.keys() - Choice.__optional_keys__:
        raise TypeError(f"unexpected keyword argument {name!r}")
    if any(map(is_run, paths)):
        return _of_runs(paths, choice)
    if not (choice.get("other") or choice.get("rules")):
        remedy = "Give --other with a date, or in-force+ID for a proposal; or name two runs."
        raise refusal("--other", "there is nothing to compare with", remedy)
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
    facts = load_facts(paths, vocabulary, choice.get("start"), choice.get("end"), progress, reading)
    contrast = Contrast(sides.base, sides.other, (facts, facts))
    notices = [*idle_notices(contrast, concepts, sides.own), *facts.notices]
    return Subject(contrast, concepts, notices, not choice.get("keep_given"))


def _of_runs(paths: Sequence[Path], choice: Choice) -> Subject:
    if len(paths) != 2 or not all(map(is_run, paths)):
        remedy = "Name two runs, or name the market files and give --other."
        raise refusal(
            str(next(filter(is_run, paths))), "a run can be compared only with one other run", remedy
        )
    for name in (name for name, value in choice.items() if value and name != "only"):
        option = f"--{_OPTIONS.get(name, name).replace('_', '-')}"
        raise refusal(option, "a run already has its days, inputs and rules", f"Leave {option} out.")
    runs = Run(paths[0]), Run(paths[1])
    contrast = stored.contrast_of_runs(runs)
    asked = as_concepts(choice.get("only"), contrast.vocabulary)
    if not (concepts := stored.shared_concepts(runs, asked)):
        raise refusal(
            str(paths[1]),
            "no payment asked for was settled in both runs",
            "Settle both with the same --only.",
        )
    skipped = [
        name for name in asked if name not in concepts and any(name in r.manifest.concepts for r in runs)
    ]
    return Subject(contrast, concepts, list(stored.notices_of_runs(runs, skipped)), False, runs)
