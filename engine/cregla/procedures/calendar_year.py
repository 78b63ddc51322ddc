"""The length of the operating day's calendar year, which no formula can ask for."""

from calendar import isleap
from decimal import Decimal

from cregla.procedures.contract import Day, Outcome, Port, Procedure, Results


def _run(day: Day) -> Results:
    days, reason = (366, "leap-year") if isleap(day.date.year) else (365, "common-year")
    return {"length": {(None, None): Outcome(Decimal(24 * days), reason)}}


PROCEDURE = Procedure(inputs={}, outputs={"length": Port("system-day", "h")}, run=_run)
