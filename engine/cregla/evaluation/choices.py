"""A column of texts of which few differ, such as a ledger's agents or clauses."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl
from numpy.typing import NDArray

from cregla.evaluation.column import gather


@dataclass(frozen=True)
class Choices:
    texts: Sequence[str | None]
    chosen: NDArray[np.integer]  # for each row, a position in `texts`

    @classmethod
    def always(cls, text: str | None, size: int) -> "Choices":
        return cls([text], np.zeros(size, np.uint8))

    @classmethod
    def of(cls, values: pl.Series) -> "Choices":
        rows = values.to_list()
        positions = {text: at for at, text in enumerate(dict.fromkeys(rows))}
        return cls(list(positions), np.array([positions[text] for text in rows], np.uint32))

    def __len__(self) -> int:
        return len(self.chosen)

    def count(self) -> int:
        """Of the rows that are not null."""
        has_text = np.array([text is not None for text in self.texts], bool)
        return len(self) if has_text.all() else int(np.count_nonzero(has_text[self.chosen]))

    def as_strings(self) -> pl.Series:
        return gather(pl.Series(self.texts, dtype=pl.String), self.chosen)


def joined_as_enum(parts: Sequence[Choices]) -> pl.Series:
    texts = sorted({text for part in parts for text in part.texts if text is not None})
    positions: dict[str | None, int] = {text: at for at, text in enumerate([*texts, None])}
    chosen = [
        np.full(len(part), positions[part.texts[0]], np.uint32)
        if len(part.texts) == 1
        else np.array([positions[text] for text in part.texts], np.uint32).take(part.chosen)
        for part in parts
    ]
    return gather(pl.Series([*texts, None], dtype=pl.Enum(texts)), np.concatenate(chosen))
