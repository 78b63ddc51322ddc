"""What became of each part of a download."""

from dataclasses import dataclass
from typing import Literal

from cregla.facts.download.parts import Part

Status = Literal["downloaded", "replaced", "unchanged", "skipped", "empty", "failed"]


@dataclass(frozen=True)
class Outcome:
    part: Part
    status: Status
    sha256: str | None = None  # of its file; None where it failed
    cause: str = ""
    remedy: str = ""
