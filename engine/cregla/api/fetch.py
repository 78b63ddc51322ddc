"""Download from XM what the rules need for a period."""

from datetime import date
from pathlib import Path

import polars as pl

from cregla.api.arguments import NamesArg, PathArg, as_concepts, as_date
from cregla.api.inputs import Progress
from cregla.errors import refusal
from cregla.facts.download.folder import open_folder
from cregla.facts.download.needs import rules_in_force
from cregla.facts.download.outcome import Outcome
from cregla.facts.download.series import needed_series
from cregla.facts.download.services import Services
from cregla.facts.download.session import download
from cregla.reports.fetch import outcome_row
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.model import Rulebook
from cregla.rulebook.spans import Span
from cregla.wording import _, speaking

_SCHEMA = pl.Schema(
    {
        "service": pl.String(),
        "series": pl.String(),
        "quantities": pl.List(pl.String),
        "start": pl.Date(),
        "end": pl.Date(),
        "status": pl.String(),
        "file": pl.String(),
        "sha256": pl.String(),
        "cause": pl.String(),
        "remedy": pl.String(),
    }
)


def fetch(
    start: date | str,
    end: date | str,
    out: PathArg,
    *,
    only: NamesArg = None,
    refresh: bool = False,
    api_url: str | None = None,
    simem_url: str | None = None,
    progress: Progress = None,
    lang: str | None = None,
) -> pl.DataFrame:
    """Download into the folder `out`. One row for each series and span, with its `status`.

    A series that fails raises nothing: its status is `failed`. To cancel, raise from `progress`.

    >>> fetch("2024-04-29", "2024-04-30", "april").filter(status="failed")  # doctest: +SKIP
    """
    with speaking(lang):
        rulebook, services = load_rulebook([]), Services(api_url, simem_url)
        outcomes = fetch_outcomes(
            rulebook, as_period(start, end), Path(out), only, refresh, services, progress
        )
        return pl.DataFrame([outcome_row(outcome) for outcome in outcomes], _SCHEMA)


def as_period(start: date | str, end: date | str) -> Span:
    first, last = as_date(start, "--from"), as_date(end, "--to")
    if first is None or last is None:
        raise refusal("--to" if first else "--from", _("a download needs its first and its last day"))
    if last < first:
        raise refusal("--to", _("{last} is before {first}", last=last, first=first))
    if last > date.today():
        raise refusal("--to", _("{day} has not come yet", day=last), _("End the period today or earlier."))
    return Span(first, last)


def fetch_outcomes(
    rulebook: Rulebook,
    period: Span,
    out: Path,
    only: NamesArg,
    refresh: bool,
    services: Services,
    progress: Progress,
) -> list[Outcome]:
    series = needed_series(rulebook, as_concepts(only, rulebook.vocabulary), period)
    if not rules_in_force(rulebook, Span(period.first, period.first)):
        raise refusal("--from", _("no rule was in force on {day}", day=period.first), _("Check the year."))
    with open_folder(out) as folder:
        return download(series, period, folder, services, refresh, progress or (lambda *told: None))
