"""List the rules."""

from datetime import date

import polars as pl

from cregla.api.arguments import DateArg, NamesArg, PathsArg, as_schedule
from cregla.rulebook.lookup import look_up
from cregla.wording import speaking

_COLUMNS = ("rule", "defines", "instrument", "kind", "clause", "evidence", "from", "until", "date_evidence")


def list_rules(
    about: str | None = None,
    *,
    as_of: DateArg = None,
    proposals: NamesArg = None,
    lang: str | None = None,
    rules: PathsArg = None,
) -> pl.DataFrame:
    """One row for each version of each rule or, with `as_of`, for each rule in force that day.

    >>> import cregla
    >>> cregla.list_rules("negative_reconciliation", as_of="2010-05-13")["instrument"].to_list()
    ['CREG 034/2001']
    """
    with speaking(lang):
        schedule, rows = as_schedule(as_of, proposals, rules), []
        for rule in look_up(schedule, about).rules:
            clause, last_day = rule.clause, schedule.rulebook.last_day(rule)
            rows.append(
                (
                    *(
                        rule.id,
                        rule.quantity,
                        clause.instrument.name,
                        "alternative" if rule.is_alternative else clause.instrument.kind,
                    ),
                    *(clause.citation, clause.spec.evidence),
                    clause.effective and clause.effective.start,
                    None if last_day == date.max else last_day,
                    clause.effective and clause.effective.evidence,
                )
            )
        schema = {name: pl.Date if name in ("from", "until") else pl.String for name in _COLUMNS}
        return pl.DataFrame(rows, schema, orient="row")
