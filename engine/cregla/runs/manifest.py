"""What a run says about itself: manifest.json, and the summary of its ledger."""

import json
from datetime import date
from decimal import Decimal
from hashlib import sha256
from typing import Any

from pydantic import Field

from cregla.evaluation.findings import Caution, FailedCheck
from cregla.facts.coverage import UNCOVERED_PERIOD
from cregla.facts.model import Notice, Source
from cregla.language.numbers import EXACT
from cregla.rulebook.fields import Model

FORMAT = 2
MANIFEST = "manifest.json"
RULES = "rules"
LEDGER = "ledger"
SOLUTIONS = "solutions"


class ConceptTotal(Model):
    concept: str
    lines: int = 0
    missing: int = 0  # lines
    assumed: int = 0  # lines
    amount_cop: Decimal = Decimal("0.00")  # of the lines that have one
    not_settled: tuple[date, ...] = ()  # months
    lacks: tuple[str, ...] = ()  # in those months
    published: int = 0  # lines
    published_cop: Decimal = Decimal("0.00")  # their part of the amount

    @property
    def computed_cop(self) -> Decimal:
        return EXACT.subtract(self.amount_cop, self.published_cop)

    @property
    def is_complete(self) -> bool:
        return not self.missing and not self.not_settled

    def figures(self) -> dict[str, Any]:
        """As tables and JSON give them. With no amount known, a sum is missing rather than zero."""
        has_amount = self.lines > self.missing
        return {
            "concept": self.concept,
            "lines": self.lines,
            "missing": self.missing,
            "amount_cop": self.amount_cop if has_amount else None,
            "complete": self.is_complete,
            "published": self.published,
            "computed_cop": self.computed_cop if has_amount else None,
            "published_cop": self.published_cop if has_amount else None,
        }


class MarkCount(Model):
    kind: str
    subject: str
    lines: int
    # What those lines move, signs aside. A missing line counts at XM's figure; None when none is known.
    touches_cop: Decimal | None = None


class Offer(Model):
    """What taking XM's results would add to a run that does not take them. Pesos are without their signs."""

    lines: int = 0
    published_cop: Decimal = Decimal("0.00")
    computed_from_them_cop: Decimal = Decimal("0.00")


class Summary(Model):
    totals: tuple[ConceptTotal, ...]  # of the concepts that have lines or could not be settled
    clauses: tuple[str, ...]  # those that gave some value
    marks: tuple[MarkCount, ...]
    offer: Offer = Offer()
    # The total of each quantity that stands apart; None if it is missing.
    apart: dict[str, Decimal | None] = Field(default_factory=dict)
    failed_checks: tuple[FailedCheck, ...] = ()
    cautions: tuple[Caution, ...] = ()

    @property
    def is_complete(self) -> bool:
        return all(total.is_complete for total in self.totals)

    @property
    def passes_strict(self) -> bool:
        has_caution = any(caution.fails_strict for caution in self.cautions)
        return self.is_complete and not self.failed_checks and not has_caution


class Manifest(Model):
    format: int
    cregla: str  # the release that wrote it
    as_of: date | None
    proposals: tuple[str, ...]
    assumptions: dict[str, str]
    published: bool = False
    concepts: tuple[str, ...]
    days: tuple[date, ...]
    earlier_days: tuple[date, ...] = ()  # kept for the balances that they carry forward; they have no lines
    entities: dict[str, tuple[str, ...]]
    names: dict[str, dict[str, str]]
    left_out: dict[str, dict[str, tuple[str, ...]]] = Field(default_factory=dict)  # as in `Facts`
    quantities: tuple[str, ...]  # those that the files give
    sources: tuple[Source, ...]
    notices: tuple[Notice, ...]
    cases: tuple[tuple[str, str | None], ...]  # rule and case, by case number from the first
    summary: Summary
    parts: dict[str, str]  # the SHA-256 of every other file

    @property
    def covers_period(self) -> bool:
        return all(notice.kind != UNCOVERED_PERIOD for notice in self.notices)

    @property
    def passes_strict(self) -> bool:
        return self.summary.passes_strict and self.covers_period


def content_hash(document: dict[str, Any]) -> str:
    """The run's identity: of its manifest, and through that of every part."""
    content = {key: value for key, value in document.items() if key != "sha256"}
    return sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def month_part(part: str, month: date, grain: object = None) -> str:
    return f"{part}/{month:%Y-%m}{f'/{grain}' if grain else ''}.parquet"
