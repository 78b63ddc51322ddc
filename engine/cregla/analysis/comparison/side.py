"""One of the two things compared."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cregla.language.tree import Scalar
from cregla.rulebook.schedule import Schedule

IN_FORCE = "in-force"


@dataclass(frozen=True, eq=False)
class Side:
    label: str
    schedule: Schedule
    # Values that hold on this side whatever the files and the rules say.
    settings: Mapping[str, Scalar] = field(default_factory=dict)
    assumptions: Mapping[str, Scalar] = field(default_factory=dict)
