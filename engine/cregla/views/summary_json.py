"""A run's summary as JSON, for callers that hold a Voice."""

from typing import Any

from cregla.reports import summary_json as reported
from cregla.runs.run import Run
from cregla.views.wording import Voice
from cregla.wording import speaking


def summary_json(run: Run, voice: Voice) -> dict[str, Any]:
    with speaking(voice.lang):
        return reported.summary_json(run)
