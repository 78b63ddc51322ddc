"""What a run says about itself: manifest.json, and the summary of its ledger."""

import json
from datetime import date
from decimal import Decimal
from hashlib import sha256
from typing import Any

from cregla.facts.model import Notice, Source
from cregla.rulebook.fields import Model

FORMAT = 1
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

    @property
    def is_complete(self) -> bool:
        return not self.missing and not self.not_settled


class MarkCount(Model):
    kind: str
    subject: str
    lines: int


class Summary(Model):
    totals: tuple[ConceptTotal, ...]  # of the concepts that have lines or could not be settled
    clauses: tuple[str, ...]  # those that gave some value
    marks: tuple[MarkCount, ...]

    @property
    def is_complete(self) -> bool:
        return all(total.is_complete for total in self.totals)


class Manifest(Model):
    format: int
    cregla: str  # the release that wrote it
    as_of: date | None
    proposals: tuple[str, ...]
    assumptions: dict[str, str]
    concepts: tuple[str, ...]
    days: tuple[date, ...]
    entities: dict[str, tuple[str, ...]]
    names: dict[str, dict[str, str]]
    quantities: tuple[str, ...]  # those that the files give
    sources: tuple[Source, ...]
    notices: tuple[Notice, ...]
    cases: tuple[tuple[str, str | None], ...]  # rule and case, by case number from the first
    summary: Summary
    parts: dict[str, str]  # the SHA-256 of every other file


def content_hash(document: dict[str, Any]) -> str:
    """The run's identity: of its manifest, and through that of every part."""
    content = {key: value for key, value in document.items() if key != "sha256"}
    return sha256(json.dumps(content, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def month_part(part: str, month: date, grain: object = None) -> str:
    return f"{part}/{month:%Y-%m}{f'/{grain}' if grain else ''}.parquet"
