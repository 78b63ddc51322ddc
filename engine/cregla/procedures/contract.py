"""What a procedure takes and gives. It sees one operating day as plain Python values, or days as columns.

A rule names a procedure in place of a formula, and keeps the law: its `inputs` are formulas (so
parameters, and state through previous(), come from YAML) and its `reasons` carry the clauses. Rules
that name the same procedure with the same inputs share one call.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.language.tree import Scalar

# Entity (None for the system) and hour (None unless hourly).
Row = tuple[str | None, int | None]


@dataclass(frozen=True)
class Port:
    """The type of an input or output. Inputs are converted to this unit and spread over this grain."""

    grain: str
    unit: str | None = None
    kind: str = "number"


@dataclass(frozen=True)
class Day:
    date: date
    entities: Mapping[str, Sequence[str]]  # by kind, sorted
    inputs: Mapping[str, Mapping[Row, Scalar | None]]  # by role, with every row; None is missing


@dataclass(frozen=True)
class Outcome:
    value: Scalar | None  # a Decimal has at most 12 places; None is missing
    reason: str  # the id of one of the rule's `reasons`
    details: Mapping[str, str] = field(default_factory=dict)  # stored, and shown in the trace
    lacks: tuple[str, ...] = ()  # for a missing value, the roles whose gaps caused it


Results = Mapping[str, Mapping[Row, Outcome]]  # by output, with every row


@dataclass(frozen=True)
class Procedure:
    inputs: Mapping[str, Port]
    outputs: Mapping[str, Port]
    run: Callable[[Day], Results]
    # For a solver, whose answer need not be the only right one: what is wrong with stored results (those
    # outputs that the run holds). `verify` then accepts them in place of solving again.
    check: Callable[[Day, Results], Sequence[str]] | None = None


@dataclass(frozen=True)
class Columns:
    """Some days, each of which is worked out on its own."""

    days: int
    inputs: Mapping[str, pl.Series]  # by role, with every row in order of day, hour and entity


@dataclass(frozen=True)
class Outcomes:
    """One output, with its rows in the order of the inputs'."""

    values: pl.Series  # null is missing
    reasons: Mapping[str, NDArray[np.bool_]]  # the rows that each of the rule's `reasons` explains
    lacks: Mapping[str, NDArray[np.bool_]]  # by role, the missing rows that its gaps caused


@dataclass(frozen=True)
class ColumnProcedure:
    """For what runs on every plant and day, where single values would take most of a settlement's time."""

    inputs: Mapping[str, Port]
    outputs: Mapping[str, Port]
    run: Callable[[Columns], Mapping[str, Outcomes]]
