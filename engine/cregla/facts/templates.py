"""Write blank plain tables for the values that are lacking."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from pathlib import Path

import polars as pl

from cregla.errors import CreglaError, Problem
from cregla.facts.sheets.sheet import TEXT_MARK
from cregla.language.grain import SYSTEM, Grain
from cregla.rulebook.names import PERIODS
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import _, language, pgettext


def write_templates(wanted: Mapping[str, pl.DataFrame], vocabulary: Vocabulary, folder: Path) -> list[Path]:
    """CSV files with a row for each date, hour and entity wanted."""
    files = {
        folder / f"{name}.csv": quantities for name, quantities in sorted(_tables(wanted, vocabulary).items())
    }
    if taken := [path for path in files if path.exists()]:
        cause, remedy = (
            _("it exists, and may have been filled in"),
            _("Name another folder, or move the file."),
        )
        raise CreglaError(*(Problem(str(path), cause, remedy) for path in taken))
    for path, quantities in files.items():
        grain, keys = quantities[0].grain, wanted[quantities[0].name].unique()
        columns = [pl.col("date").alias(pgettext("column", "date"))]
        if grain.time == "month":
            columns = [pl.col("date").dt.to_string("%Y-%m").alias(PERIODS.local("month"))]
        if grain.time == "hour":
            columns.append(pl.col("hour").alias(PERIODS.local("hour")))
        if grain.entity != SYSTEM:
            # So that a spreadsheet does not run a name as a formula.
            columns.append(
                pl.col("entity")
                .str.replace(r"^([=+@-])", TEXT_MARK + "${1}")
                .alias(vocabulary.entity_names.local(grain.entity))
            )
        blanks = (pl.lit(None, pl.String).alias(_heading(quantity)) for quantity in quantities)
        folder.mkdir(parents=True, exist_ok=True)
        table = keys.sort("entity", "date", "hour").select(columns).with_columns(blanks)
        # A Colombian Excel parts cells at semicolons.
        path.write_text(table.write_csv(separator=";" if language() == "es" else ","), encoding="utf-8-sig")
    return list(files)


def _tables(wanted: Mapping[str, pl.DataFrame], vocabulary: Vocabulary) -> dict[str, list[Quantity]]:
    """Quantities share a table only when they lack the same rows, so that a short one stays short."""
    alike: dict[tuple[Grain, frozenset[object]], list[Quantity]] = defaultdict(list)
    for name, keys in wanted.items():
        quantity = vocabulary.quantities[name]
        alike[quantity.grain, frozenset(keys.iter_rows())].append(quantity)
    tables = Counter(grain for grain, _keys in alike)
    return {
        f"{vocabulary.local_grain(grain)}-{quantities[0].local_name}"
        if tables[grain] > 1
        else vocabulary.local_grain(grain): quantities
        for (grain, _keys), quantities in alike.items()
    }


def _heading(quantity: Quantity) -> str:
    unit = quantity.type.unit
    return f"{quantity.local_name} ({unit})" if unit and str(unit) != "1" else quantity.local_name
