"""The companies of a data set, as its lists offer them."""

from collections.abc import Sequence

from cregla.app.comparison_choices import Choice
from cregla.app.workspace import DataSet
from cregla.facts.spelling import fold
from cregla.runs.run import Run


def companies(run: Run, settled: Sequence[DataSet]) -> list[Choice]:
    """ASIC's files give codes alone, so a code takes the name that other data in the workspace give it."""
    others = (Run(data.run) for data in reversed(settled) if data.run != run.path)
    names = {code: name for each in (*others, run) for code, name in company_names(each).items()}
    choices = (
        Choice(code, f"{names[code]} ({code})" if code in names else code)
        for code in run.manifest.entities.get("agent", ())
    )
    return sorted(choices, key=lambda choice: fold(choice.title))


def company_names(run: Run) -> dict[str, str]:
    """By code, for those that the run's own files name."""
    return {code: name for code, name in run.manifest.names.get("agent", {}).items() if name != code}
