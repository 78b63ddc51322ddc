"""Files that have been read under a base side, ready to be compared with any number of others."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import cast

from cregla.analysis.comparison import runs as stored
from cregla.analysis.comparison.alternatives import Alternatives, Sweep
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.month_by_month import BaseResults, compare_each
from cregla.analysis.comparison.side import IN_FORCE, Side
from cregla.analysis.comparison.solver_memory import SolverMemory
from cregla.analysis.comparison.without_effect import no_effect_notices
from cregla.api.arguments import AssumeArg, DateArg, NamesArg, PathsArg, as_concepts
from cregla.api.inputs import Progress, Reading, load_facts_until
from cregla.api.sides import SideReader, Sides
from cregla.api.sweep import OPTION, as_sweep
from cregla.errors import refusal
from cregla.evaluation.calls import run_procedure
from cregla.evaluation.carrying import starting_on
from cregla.evaluation.evaluation import Evaluation
from cregla.facts.model import Facts, Notice
from cregla.language.numbers import plain
from cregla.wording import _


class Basis(Reading, total=False):
    """All that the alternatives have in common."""

    base: DateArg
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


class LoadedPeriod:
    """The files are read once, when first needed. The base's results stay for up to `months_kept` months."""

    def __init__(self, paths: Sequence[Path], basis: Basis, months_kept: int = 1) -> None:
        self._paths, self._basis = paths, basis
        self.sides = SideReader(
            basis.get("base"), basis.get("rules"), basis.get("base_rules"), basis.get("assume")
        )
        self.vocabulary = self.sides.rulebook.vocabulary
        self.concepts = as_concepts(basis.get("only"), self.vocabulary)
        self._recompute = not basis.get("keep_given")
        self._base_results = BaseResults(months_kept)
        self._solver = SolverMemory(run_procedure)
        self._loaded: tuple[Facts, date] | None = None
        self._lock = threading.Lock()

    def load(self, progress: Progress = None) -> tuple[Facts, date]:
        """The facts up to the period's end, and its first day."""
        if self._loaded is None:
            basis = self._basis
            reading = {name: value for name, value in basis.items() if name in Reading.__optional_keys__}
            self._loaded = load_facts_until(
                self._paths,
                self.vocabulary,
                basis.get("start"),
                basis.get("end"),
                progress,
                cast(Reading, reading),
            )
        return self._loaded

    def subject(self, other: DateArg, progress: Progress = None) -> Subject:
        return self._subject(self.sides.against(other), progress)

    def compare(self, others: Sequence[DateArg], progress: Progress = None) -> Alternatives:
        all_sides = [self.sides.against(other) for other in others]
        labels = [sides.other.label for sides in all_sides]
        if repeated := next((label for label in labels if labels.count(label) > 1), None):
            raise refusal(f"--other {repeated}", _("it is given twice"))
        return self._compare(all_sides, None, progress)

    def sweep(self, text: str, other: DateArg = None, progress: Progress = None) -> Alternatives:
        """Each value is set on top of `other`; by default, on top of the base."""
        sweep = as_sweep(text, self.vocabulary)
        quantity = sweep.quantity
        if other and quantity.name in self.sides.against(other).other.settings:
            raise refusal(f"{OPTION} {text}", _("{name} is set twice", name=quantity.local_name))
        kept = [
            part
            for part in str(other or self._basis.get("base") or IN_FORCE).split("+")
            if "=" not in part or self.vocabulary.named(part.partition("=")[0].strip()) is not quantity
        ]
        specs = ("+".join([*kept, f"{quantity.name}={plain(value)}"]) for value in sweep.values)
        # The curve shows each value with its unit, so none is in doubt.
        cautions = self.sides.against("+".join(kept)).cautions
        all_sides = [self.sides.against(spec)._replace(cautions=cautions) for spec in specs]
        return self._compare(all_sides, sweep, progress)

    def _compare(self, all_sides: Sequence[Sides], sweep: Sweep | None, progress: Progress) -> Alternatives:
        with self._lock:
            subjects = [self._subject(sides, progress) for sides in all_sides]
            pairs = [subject.compared for subject in subjects]
            found = compare_each(
                pairs, self.concepts, self._base_results, recompute=self._recompute, progress=progress
            )
        noted = [
            replace(each, notices=subject.notices) for each, subject in zip(found, subjects, strict=True)
        ]
        return Alternatives(noted, sweep)

    def _subject(self, sides: Sides, progress: Progress) -> Subject:
        facts, first = self.load(progress)

        def needed_by(side: Side) -> Facts:
            evaluation = Evaluation(facts, side.schedule, {**side.assumptions, **side.settings})
            return starting_on(evaluation, first, self.concepts).facts

        # The days before --from stay if either side carries something from them.
        kept = max(map(needed_by, (sides.base, sides.other)), key=lambda needed: len(needed.days))
        compared = ComparedSides(
            sides.base, sides.other, (kept, kept), solve=self._solver.solve, first_day=first
        )
        unheeded = no_effect_notices(compared, self.concepts, sides.user_instruments)
        return Subject(compared, self.concepts, [*sides.cautions, *unheeded, *kept.notices], self._recompute)
