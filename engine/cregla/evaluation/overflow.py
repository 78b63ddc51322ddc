"""Name the formula whose result is too large to hold."""

from collections.abc import Iterator
from contextlib import contextmanager

import polars as pl

from cregla.errors import refusal
from cregla.language.numbers import DIGITS, PLACES
from cregla.language.types import Formula
from cregla.rulebook.model import Rule
from cregla.wording import _


@contextmanager
def overflow_refused(formula: Formula, rule: Rule) -> Iterator[None]:
    try:
        yield
    except pl.exceptions.ComputeError as error:
        if "overflow" not in str(error).lower():
            raise
        cause = _(
            "{formula} gives a number of more than {digits} whole digits",
            formula=formula.text,
            digits=DIGITS - PLACES,
        )
        raise refusal(rule.place, cause, _("Check the units of its inputs.")) from None
