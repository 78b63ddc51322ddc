"""A run's notes, for callers that hold a Voice."""

from cregla.reports import marks, summary
from cregla.reports import run_notes as notes
from cregla.runs.manifest import ConceptTotal
from cregla.runs.run import Run
from cregla.views.wording import Voice
from cregla.wording import speaking


def totals_with_sum(run: Run, voice: Voice) -> list[ConceptTotal]:
    with speaking(voice.lang):
        return summary.totals_with_sum(run)


def run_notes(run: Run, voice: Voice) -> dict[str, list[str]]:
    with speaking(voice.lang):
        return notes.run_notes(run)


def supplied_by(quantity: str, voice: Voice) -> str:
    with speaking(voice.lang):
        return marks.supplied_by(quantity)
