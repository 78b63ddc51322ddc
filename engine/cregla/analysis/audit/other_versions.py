"""Find the days on which XM's figures follow another version of a rule better than the one in force."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

import polars as pl

from cregla.analysis.audit.figures import month_figures
from cregla.evaluation.evaluation import Month
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.schedule import Selection, schedule_of

# A day is tried under other versions when more than one in this many of its figures do not match.
_SUSPECT = 10
_MATCHES = (pl.col("outcome") == "matches").sum()


@dataclass(frozen=True)
class BetterFit:
    check: str
    clause: str
    as_of: date  # a day on which that version was in force
    days: tuple[date, ...]
    figures: int
    matches: int
    matches_in_force: int


def better_fits(
    month: Month, check: AuditCheck, figures: pl.DataFrame, agent: str | None
) -> Iterator[BetterFit]:
    """One for each such day. `figures` are the month's own, under the rules in force."""
    days = figures.group_by("date").agg(
        figures=pl.len(), in_force=_MATCHES, differs=(pl.col("outcome") == "differs").sum()
    )
    days = days.filter(pl.col("differs") * _SUSPECT > pl.col("figures"))
    tried = (
        [_matches(month, check, agent, as_of) for as_of in _version_days(month, check)] if len(days) else []
    )
    if not tried:
        return
    better = pl.concat(tried).join(days, on="date").filter(pl.col("matches") > pl.col("in_force"))
    best = better.sort("date", "matches", "as_of", descending=[False, True, False]).unique(
        "date", keep="first", maintain_order=True
    )
    for row in best.iter_rows(named=True):
        yield BetterFit(
            check.spec.id,
            row["clause"],
            row["as_of"],
            (row["date"],),
            row["figures"],
            row["matches"],
            row["in_force"],
        )


def _version_days(month: Month, check: AuditCheck) -> list[date]:
    """The first day of each version of the figure's rule, and of the rule of the price that it cites."""
    versions = month.evaluation.schedule.rulebook.by_quantity
    rules = [rule for quantity in check.quantities for rule in versions[quantity.name]]
    rules += [other for rule in rules if rule.spec.cites for other in versions[rule.spec.cites]]
    return sorted({rule.clause.start for rule in rules if not rule.is_proposal})


def _matches(month: Month, check: AuditCheck, agent: str | None, as_of: date) -> pl.DataFrame:
    schedule = month.evaluation.schedule
    other = schedule_of(schedule.rulebook, Selection(as_of, schedule.selection.proposals))
    figures = month_figures(replace(month.evaluation, schedule=other).month(month.grid.month), check, agent)
    matching = figures.filter(outcome="matches").drop_nulls("clause")
    return matching.group_by("date").agg(pl.col("clause").mode().min(), matches=pl.len(), as_of=pl.lit(as_of))


def joined_by_version(fits: Sequence[BetterFit]) -> list[BetterFit]:
    joined: dict[tuple[str, str], BetterFit] = {}
    for fit in fits:
        if earlier := joined.get((fit.check, fit.clause)):
            fit = replace(
                earlier,
                days=earlier.days + fit.days,
                figures=earlier.figures + fit.figures,
                matches=earlier.matches + fit.matches,
                matches_in_force=earlier.matches_in_force + fit.matches_in_force,
            )
        joined[fit.check, fit.clause] = fit
    return list(joined.values())
