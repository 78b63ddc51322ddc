"""A table too long to build unless a medium asks for it."""

from collections.abc import Iterable, Sequence

from cregla.reports.blocks import Column, Heading, Record, Table


def streamed(columns: Sequence[Column[Record]], records: Iterable[Record]) -> Table:
    """Its rows are made as they are drawn, and only once."""
    rows = ([column.read(record) for column in columns] for record in records)
    return Table([Heading(column.title, column.style) for column in columns], rows)
