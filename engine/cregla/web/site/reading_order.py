"""The ranking that `cregla rules readings --out FILE.json` wrote."""

from decimal import Decimal
from pathlib import Path

from pydantic import BaseModel, ValidationError

from cregla.errors import refusal
from cregla.wording import _


class RankedReading(BaseModel):
    reading: str
    outcome: str
    moved_cop: Decimal | None


class _Ranking(BaseModel):
    readings: list[RankedReading]


def read_ranking(path: Path) -> list[RankedReading]:
    try:
        return _Ranking.model_validate_json(path.read_text(encoding="utf-8-sig")).readings
    except (ValidationError, UnicodeDecodeError, FileNotFoundError, IsADirectoryError):
        remedy = _("Write one with cregla rules readings PATH --out FILE.json.")
        raise refusal(str(path), _("there is no ranking of readings here"), remedy) from None
