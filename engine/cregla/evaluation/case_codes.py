"""The one small number stored with each value, which says where it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from cregla.rulebook.model import Case, Rule, Rulebook

MISSING = 0  # no rule could be chosen, and nothing supplies it
GIVEN = 1
BLANK = 2  # an empty cell in a table where that means zero
ASSUMED = 3
DEFAULT = 4
NO_RULE = 5
PUBLISHED = 6  # XM's own result, taken unchecked
FIRST_CASE = 16

Codes = NDArray[np.uint16]


def distinct(codes: Codes) -> list[int]:
    """In ascending order. A column seldom has more than a few, in a narrow range."""
    if not len(codes):
        return []
    lowest, highest = int(codes.min()), int(codes.max())
    if highest - lowest < FIRST_CASE:
        return [code for code in range(lowest, highest + 1) if (codes == code).any()]
    return np.flatnonzero(np.bincount(codes)).tolist()


@dataclass(frozen=True, eq=False)
class CaseCodes:
    """Numbers every case of a rulebook, and each rule's own number for when its case is undecided."""

    entries: Sequence[tuple[Rule, Case | None]]

    @classmethod
    @lru_cache(maxsize=2)  # every scenario asks again
    def of(cls, rulebook: Rulebook) -> "CaseCodes":
        rules = sorted(rulebook.rules.values(), key=lambda rule: rule.id)
        return cls([(rule, case) for rule in rules for case in (None, *rule.cases)])

    @cached_property
    def _codes(self) -> dict[tuple[Rule, Case | None], int]:
        return {entry: code for code, entry in enumerate(self.entries, FIRST_CASE)}

    def code(self, rule: Rule, case: Case | None) -> int:
        return self._codes[rule, case]

    def entry(self, code: int) -> tuple[Rule, Case | None] | None:
        return self.entries[code - FIRST_CASE] if code >= FIRST_CASE else None
