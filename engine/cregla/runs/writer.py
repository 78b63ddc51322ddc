"""Settle a month at a time into a run folder."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from dataclasses import replace
from hashlib import sha256
from importlib.metadata import version
from pathlib import Path

import polars as pl

from cregla.evaluation.choices import joined_as_enum
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.evaluation.ledger import Lines, compact_ledger, concept_lines
from cregla.evaluation.record import INPUTS, VALUES
from cregla.evaluation.rows import Rows
from cregla.language.grain import SYSTEM, Grain
from cregla.language.writer import write_scalar
from cregla.runs.manifest import (
    FORMAT,
    LEDGER,
    MANIFEST,
    RULES,
    SOLUTIONS,
    Manifest,
    Summary,
    content_hash,
    month_part,
)
from cregla.runs.read_ahead import ReadAhead
from cregla.runs.run import is_run
from cregla.runs.safe_write import flush, new_folder
from cregla.runs.solutions import SolutionLog
from cregla.runs.tables import parquet, parts_of
from cregla.runs.tally import Tally

Progress = Callable[[str, int, int], None]


def write_run(
    evaluation: Evaluation,
    concepts: Sequence[str],
    out: Path,
    *,
    force: bool,
    progress: Progress | None = None,
    reports: Callable[[Month], Mapping[str, pl.DataFrame]] | None = None,
) -> None:
    """`reports` gives tables to keep as CSV. What it works out is stored with the rest."""
    log, tally = SolutionLog(), Tally(concepts)
    with (
        new_folder(out, force=force, is_ours=is_run) as folder,
        ThreadPoolExecutor(1) as reader,
        ThreadPoolExecutor(1) as flusher,
        ThreadPoolExecutor(1) as writer,
    ):
        inputs, parts = ReadAhead(evaluation.facts, reader), _Parts(folder, writer, flusher)
        facts = replace(evaluation.facts, load=inputs.load)
        evaluation = replace(evaluation, facts=facts, solve=log.solve, checked=True)
        for name, content in evaluation.schedule.rulebook.files.items():
            parts.write(f"{RULES}/{name}", content)
        for done, month in enumerate(evaluation.months()):
            first = month.grid.month
            if progress:
                progress(f"{first:%Y-%m}", done, len(evaluation.facts.months))
            given = input_tables(month)
            inputs.begin_month_after(first)
            lines = [concept_lines(month, concept) for concept in concepts]
            tally.add(month, lines)
            parts.wait()  # for the month before, so that no more than two are in memory
            parts.write_ledger(month_part(LEDGER, first), lines)
            for name, report in (reports(month) if reports else {}).items():
                parts.write(f"{name}/{first:%Y-%m}.csv", exact_csv(report))
            for part, tables in ((VALUES, value_tables(month)), (INPUTS, given)):
                for grain, table in tables_by_grain(month, tables):
                    parts.write_quantities(month_part(part, first, grain), table)
            if (solutions := log.take(first)) is not None:
                parts.write_table(month_part(SOLUTIONS, first), solutions)
        parts.finish()
        document = _manifest(evaluation, concepts, tally.summary(), parts.hashes).model_dump(mode="json")
        document["sha256"] = content_hash(document)
        (folder / MANIFEST).write_text(json.dumps(document, indent=1, ensure_ascii=False), encoding="utf-8")


class _Parts:
    """Tables are written, and reach the disk, while the next month is worked out."""

    def __init__(self, folder: Path, writer: Executor, flusher: Executor) -> None:
        self.folder = folder
        self.writer = writer
        self.flusher = flusher
        self.pending: list[Future[None]] = []
        self.flushing: list[Future[None]] = []
        self.hashes: dict[str, str] = {}

    def write(self, name: str, content: bytes) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(content)
        self.hashes[name] = sha256(content).hexdigest()
        self.flushing.append(self.flusher.submit(flush, self.folder / name))

    def write_table(self, name: str, table: pl.DataFrame) -> None:
        self._write_later(lambda: {name: table})

    def write_ledger(self, name: str, lines: Sequence[Lines]) -> None:
        self._write_later(lambda: {name: compact_ledger(lines)})

    def write_quantities(self, name: str, table: pl.DataFrame) -> None:
        self._write_later(lambda: parts_of(name, table))

    def wait(self) -> None:
        while self.pending:
            self.pending.pop(0).result()

    def finish(self) -> None:
        self.wait()
        for flushed in self.flushing:
            flushed.result()

    def _write_later(self, tables: Callable[[], Mapping[str, pl.DataFrame]]) -> None:
        def write() -> None:
            for name, table in tables().items():
                self.write(name, parquet(table))

        self.pending.append(self.writer.submit(write))


def exact_csv(table: pl.DataFrame) -> bytes:
    """Numbers are exact, without the zeros that pad them."""
    numbers = pl.selectors.decimal().cast(pl.String).str.replace(r"\.0*$|(\.\d*?)0*$", "$1")
    return table.with_columns(numbers).write_csv().encode()


def input_tables(month: Month) -> dict[str, pl.DataFrame]:
    tables = {name: month.given(name) for name in sorted(month.evaluation.facts.quantities)}
    return {name: table for name, table in tables.items() if table is not None}


def value_tables(month: Month) -> dict[str, pl.DataFrame]:
    """The quantities that some rule had a say in. The others follow from the inputs and the vocabulary."""
    resolved = month.all_resolved()
    return {name: resolved[name].table() for name in sorted(resolved) if month.is_worked_out(name)}


def tables_by_grain(month: Month, tables: Mapping[str, pl.DataFrame]) -> Iterator[tuple[Grain, pl.DataFrame]]:
    columns: dict[Grain, list[pl.Series]] = {}
    for name, table in tables.items():
        alike = columns.setdefault(month.vocabulary.quantities[name].grain, [])
        alike += [
            column.alias(name if column.name == "value" else f"{name}.{column.name}") for column in table
        ]
    for grain, alike in columns.items():
        rows = Rows.all(month.grid, grain)
        keys = [rows.dates().alias("date")]
        if grain.time == "hour":
            keys.append(rows.hours().alias("hour"))
        if grain.entity != SYSTEM:
            keys.append(joined_as_enum([rows.names()]).alias(grain.entity))
        yield grain, pl.DataFrame([*keys, *alike])


def _manifest(
    evaluation: Evaluation, concepts: Sequence[str], summary: Summary, hashes: Mapping[str, str]
) -> Manifest:
    facts, selection = evaluation.facts, evaluation.schedule.selection
    return Manifest(
        format=FORMAT,
        cregla=version("cregla"),
        as_of=selection.as_of,
        proposals=selection.proposals,
        assumptions={name: write_scalar(value) for name, value in evaluation.assumptions.items()},
        published=evaluation.published,
        concepts=tuple(concepts),
        days=tuple(day for day in facts.days if day >= evaluation.first_listed),
        earlier_days=tuple(day for day in facts.days if day < evaluation.first_listed),
        entities={kind: tuple(names) for kind, names in sorted(facts.entities.items())},
        names={kind: dict(sorted(names.items())) for kind, names in sorted(facts.names.items())},
        left_out={
            name: {value: tuple(of) for value, of in by.items()} for name, by in facts.left_out.items()
        },
        quantities=tuple(sorted(facts.quantities)),
        sources=tuple(facts.sources),
        notices=tuple(facts.notices),
        cases=tuple((rule.id, case.id if case else None) for rule, case in evaluation.codes.entries),
        summary=summary,
        parts=dict(sorted(hashes.items())),
    )
