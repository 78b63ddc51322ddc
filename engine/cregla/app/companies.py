"""The companies of a data set, as its lists offer them."""

from collections.abc import Sequence

from cregla.app.comparison_choices import Choice
from cregla.app.workspace import DataSet
from cregla.facts.spelling import fold
from cregla.runs.run import Run


def companies(data: DataSet, settled: Sequence[DataSet]) -> list[Choice]:
    """ASIC's files give codes alone, so a code takes the name that other data in the workspace give it."""
    names = {
        code: name
        for each in (*reversed(settled), data)
        for code, name in Run(each.run).manifest.names.get("agent", {}).items()
        if name != code
    }
    choices = (
        Choice(code, f"{names[code]} ({code})" if code in names else code)
        for code in Run(data.run).manifest.entities.get("agent", ())
    )
    return sorted(choices, key=lambda choice: fold(choice.title))


def has_own_names(data: DataSet) -> bool:
    return any(name != code for code, name in Run(data.run).manifest.names.get("agent", {}).items())
