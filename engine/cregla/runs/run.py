"""Open a stored run. Every part is checked against its hash before it is read."""

import json
from collections.abc import Callable, Sequence
from datetime import date
from functools import cached_property
from hashlib import file_digest
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING

import polars as pl
from pydantic import ValidationError

from cregla import wording
from cregla.errors import CheckError, Problem, refusal
from cregla.evaluation.case_codes import CaseCodes
from cregla.evaluation.ledger_schema import LEDGER_SCHEMA
from cregla.evaluation.record import INPUTS, VALUES, Record
from cregla.facts.model import Facts, Given, row_schema
from cregla.language.tree import Scalar
from cregla.rulebook.loader import build_rulebook
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.schedule import Schedule, Selection, schedule_of
from cregla.rulebook.vocabulary import parse_value
from cregla.runs.manifest import (
    FORMAT,
    LEDGER,
    MANIFEST,
    RULES,
    SOLUTIONS,
    Manifest,
    content_hash,
    month_part,
)
from cregla.runs.safe_write import set_aside
from cregla.runs.tables import constants_part
from cregla.wording import N_, _

if TYPE_CHECKING:
    from cregla.evaluation.evaluation import Evaluation

SETTLE_AGAIN = N_("Restore the run from a copy, or settle it again.")
_BESIDE_A_VALUE = "source", "row", "column", "case", "details"


def is_run(path: Path) -> bool:
    return (path / MANIFEST).is_file() and (path / RULES).is_dir() and (path / LEDGER).is_dir()


class Run:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.manifest, self.sha256 = _read_manifest(path)
        self._checked: dict[str, tuple[int, ...] | None] = {}

    def __repr__(self) -> str:
        return f"Run({str(self.path)!r})"

    def ledger(self, month: date | None = None) -> pl.DataFrame:
        """Every line, or those of the month of a date, by date, hour and concept."""
        return self.scan_ledger(month).sort("date", "hour", maintain_order=True).collect()

    def totals(self) -> pl.DataFrame:
        """For each concept: its lines, how many are missing, the sum of the rest, and whether that is all.

        A run that takes XM's results also gives how many lines are XM's, and the sum in its two parts.
        """
        pesos, count = LEDGER_SCHEMA["amount_cop"], pl.Int64()
        schema = {"concept": pl.String(), "lines": count, "missing": count, "amount_cop": pesos}
        schema["complete"] = pl.Boolean()
        if self.manifest.published:
            schema |= {"published": count, "computed_cop": pesos, "published_cop": pesos}
        return pl.DataFrame([total.figures() for total in self.manifest.summary.totals], schema)

    def values(self, quantity: str, month: date | None = None) -> pl.DataFrame:
        """Columns date, hour, entity and value, for every row of a quantity."""
        from cregla.evaluation.evaluation import Month
        from cregla.evaluation.rows import Rows

        found = self.rulebook.vocabulary.find(quantity, "")
        quantity, grain, tables = found.name, found.grain, []
        evaluation = self.evaluation()
        for first in self._months_of(month):
            again, stored = Month(evaluation, first), self.read(VALUES, first, quantity)
            values = again.column(quantity).values if stored is None else stored["value"]
            rows = Rows.all(again.grid, grain)
            tables.append(rows.keys().with_columns(value=values).filter(again.listed(rows)))
            again.release()
        return pl.concat(tables)

    def scan_ledger(self, month: date | None = None) -> pl.LazyFrame:
        """As stored: by month, then concept."""
        files = [self.part(month_part(LEDGER, first)) for first in self._months_of(month)]
        return pl.scan_parquet(files, glob=False, hive_partitioning=False)

    @cached_property
    def months(self) -> list[date]:
        return sorted({day.replace(day=1) for day in self.manifest.days})

    @cached_property
    def rulebook(self) -> Rulebook:
        """The run's own copy of the rules."""
        names = [name for name in self.manifest.parts if name.startswith(f"{RULES}/")]
        return build_rulebook(
            {name.removeprefix(f"{RULES}/"): self.part(name).read_bytes() for name in names},
            of_first_release=self.manifest.format == 1,
        )

    @cached_property
    def schedule(self) -> Schedule:
        return schedule_of(self.rulebook, Selection(self.manifest.as_of, self.manifest.proposals))

    @cached_property
    def assumptions(self) -> dict[str, Scalar]:
        quantities = self.rulebook.vocabulary.quantities
        return {
            name: parse_value(text, quantities[name].type) for name, text in self.manifest.assumptions.items()
        }

    @cached_property
    def codes(self) -> CaseCodes:
        rules = [(self.rulebook.rules[rule], case) for rule, case in self.manifest.cases]
        return CaseCodes(
            [(rule, next((c for c in rule.cases if c.id == case), None)) for rule, case in rules]
        )

    def record(self) -> Record:
        """For looking up single values. It keeps each column that it reads."""
        manifest, payments = self.manifest, self.rulebook.vocabulary.results
        return Record(
            self.schedule,
            self.codes,
            self._all_days,
            manifest.entities,
            manifest.sources,
            self.assumptions,
            payments,
            self.read,
            published=manifest.published,
        )

    def facts(self) -> Facts:
        manifest, quantities = self.manifest, frozenset(self.manifest.quantities)
        about_files = manifest.sources, manifest.names, manifest.notices, manifest.left_out
        return Facts(self._all_days, manifest.entities, quantities, self._given, *about_files)

    def evaluation(self, on_fault: Callable[[Rule, date, Sequence[str]], None] | None = None) -> "Evaluation":
        """The run's inputs under its rules, with its solvers' answers; `on_fault` has those checked."""
        from cregla.evaluation.evaluation import Evaluation
        from cregla.runs.solutions import StoredSolutions

        def read(month: date) -> pl.DataFrame | None:
            table = self.scan(month_part(SOLUTIONS, month))
            return None if table is None else table.collect()

        solve = StoredSolutions(read, on_fault).solve
        published, checked = self.manifest.published, self.manifest.format > 1
        return Evaluation(
            self.facts(),
            self.schedule,
            self.assumptions,
            solve=solve,
            published=published,
            checked=checked,
            first_listed=self.manifest.days[0],
        )

    def fault_of(self, name: str) -> Problem | None:
        """What is wrong with a part, if it is not as the manifest says."""
        if not (self.path / name).is_file():
            return Problem(str(self.path / name), _("this part of the run is gone"), _(SETTLE_AGAIN))
        with (self.path / name).open("rb") as stream:
            if file_digest(stream, "sha256").hexdigest() != self.manifest.parts.get(name):
                return Problem(
                    str(self.path / name), _("this was altered after the run was written"), _(SETTLE_AGAIN)
                )
        return None

    def part(self, name: str) -> Path:
        """Checked again if the file has changed, since a run may be replaced while it is open."""
        stat = (self.path / name).stat() if (self.path / name).is_file() else None
        stamp = stat and (stat.st_ino, stat.st_size, stat.st_mtime_ns)
        if (not stamp or self._checked.get(name) != stamp) and (fault := self.fault_of(name)):
            raise CheckError(fault)
        self._checked[name] = stamp
        return self.path / name

    def scan(self, name: str) -> pl.LazyFrame | None:
        if name not in self.manifest.parts:
            return None
        table = pl.scan_parquet(self.part(name), glob=False, hive_partitioning=False)
        constants = self.scan(constants_part(name))
        return table if constants is None else table.join(constants, how="cross", maintain_order="left")

    def read(self, part: str, month: date, quantity: str, keys: Sequence[str] = ()) -> pl.DataFrame | None:
        """A quantity's own columns of `inputs` or `values`, starting with `value`."""
        table = self.scan(month_part(part, month, self.rulebook.vocabulary.quantities[quantity].grain))
        names = [] if table is None else table.collect_schema().names()
        if table is None or quantity not in names:
            return None
        stored = {"value": quantity} | {part: f"{quantity}.{part}" for part in _BESIDE_A_VALUE}
        columns = {part: name for part, name in stored.items() if name in names}
        return table.select(*(key for key in keys if key in names), **columns).collect()

    @cached_property
    def _all_days(self) -> tuple[date, ...]:
        return (*self.manifest.earlier_days, *self.manifest.days)

    def _months_of(self, month: date | None) -> list[date]:
        if month and month.replace(day=1) not in {day.replace(day=1) for day in self._all_days}:
            raise refusal(str(self.path), _("the run holds no day of {month}", month=wording.month(month)))
        return [month.replace(day=1)] if month else self.months

    def _given(self, name: str, month: date) -> Given | None:
        type_ = self.rulebook.vocabulary.quantities[name].type
        table = self.read(INPUTS, month, name, ("date", "hour", type_.grain.entity))
        if table is None:
            return None
        table = table.rename({type_.grain.entity: "entity"}, strict=False)
        blanks = table.filter(pl.col("row").is_null(), pl.col("value").is_not_null()).unique("date")
        left_out = pl.col("source").is_not_null() & pl.col("value").is_null()
        cells, schema = table.filter(pl.col("row").is_not_null() | left_out), row_schema(type_.kind)
        rows = pl.concat([schema.to_frame(), cells], how="diagonal")
        return Given(rows, dict(blanks.select("date", "source").iter_rows()))


def _read_manifest(path: Path) -> tuple[Manifest, str]:
    place = str(path / MANIFEST)
    if not (path / MANIFEST).is_file():
        if (aside := set_aside(path.resolve())).is_dir():
            raise refusal(
                str(path),
                _("it was being replaced when a process died"),
                _("The earlier run is {path}.", path=aside),
            )
        cause = _("this is not a run: it has no {file}", file=MANIFEST) if path.exists() else _("no such run")
        raise refusal(str(path), cause, _("Write one with `cregla settle PATH --out RUN`."))
    try:
        document = json.loads((path / MANIFEST).read_bytes())
        is_newer, stated = document["format"] > FORMAT, document.pop("sha256", None)
    except (ValueError, TypeError, KeyError, RecursionError):
        raise CheckError(
            Problem(place, _("this is damaged, or not the manifest of a run"), _(SETTLE_AGAIN))
        ) from None
    if is_newer:
        cause = _(
            "this run has format {found}, and this Cregla reads up to format {known}",
            found=document["format"],
            known=FORMAT,
        )
        raise refusal(str(path), cause, _("Upgrade Cregla to open it."))
    if content_hash(document) != stated:
        raise CheckError(Problem(place, _("this was altered after the run was written"), _(SETTLE_AGAIN)))
    try:
        manifest = Manifest.model_validate(document)
    except ValidationError as error:
        where = ".".join(map(str, error.errors()[0]["loc"]))
        raise CheckError(
            Problem(place, _("{key} is not as a run's manifest has it", key=where), _(SETTLE_AGAIN))
        ) from None
    if any(PurePosixPath(name).is_absolute() or ".." in PurePosixPath(name).parts for name in manifest.parts):
        raise CheckError(Problem(place, _("it lists a part outside the run"), _(SETTLE_AGAIN)))
    return manifest, stated
