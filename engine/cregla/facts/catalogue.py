"""Which of XM's metrics, titles and words mean which quantity. The facts are in `tables/`."""

import csv
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache
from importlib.resources import files

from cregla.facts.asic.codes import suppliers as asic_suppliers
from cregla.facts.simem_sets import simem
from cregla.facts.spelling import fold

_SUPPLIERS = {
    "pydataxm": "{table}.csv (pydataxm)",
    "listing": "{table}.csv (pydataxm)",
    "simem": "{column} (SIMEM {table})",
    "sinergox": "{table} (Sinergox)",
    "daily": "{table}MMDD.txt (XM)",
}
_SERVICES = {"pydataxm": "sinergox", "listing": "sinergox", "simem": "simem"}


@dataclass(frozen=True)
class Entry:
    format: str
    table: str  # the metric, data set, title or file prefix; empty for a column of an untitled table
    column: str  # the column, variable or record type; empty for a table of one quantity
    quantity: str
    unit: str  # used where the file states none
    per: str  # hour, day or month, where the header does not show it; for a service, how it publishes
    # What a blank cell or an absent row means. Empty: unknown; `zero`; `zero beside Q`, on the days that the
    # same download has Q; or `zero unless Q`, for a table that leaves out the entities for which Q is true.
    absent: str
    takes: str  # empty for the values of every row of data; else one of the words below
    met_real_rows: bool = True  # else it rests on XM's catalogue alone
    until: date | None = None  # the last day of a data set that has been replaced

    @property
    def service(self) -> str | None:
        """Which of XM's services answers for `table`, if either does."""
        return _SERVICES.get(self.format)


ZERO_BESIDE, ZERO_UNLESS = "zero beside ", "zero unless "
TOTAL_ROW = "total row"
# For a record whose faults are findings rather than errors: its values, whether it is faulty, and its length.
SOUND_ROWS, FAULTY_ROWS, FAULTY_LENGTH = "sound rows", "faulty rows", "length of faulty rows"


def blank_is_zero(absent: str) -> bool:
    return bool(absent) and not absent.startswith(ZERO_BESIDE)


def shipped_table(name: str) -> list[dict[str, str]]:
    text = (files("cregla.facts") / "tables" / name).read_text(encoding="utf-8")
    return list(csv.DictReader(text.splitlines()))


@cache
def entries() -> Sequence[Entry]:
    """In order of preference."""
    listed = [Entry(**row, met_real_rows=True, until=None) for row in shipped_table("quantities.csv")]
    of_simem = [
        Entry("simem", name, code, quantity, unit, each.per, "", "", code in each.real_rows, each.until)
        for name, each in simem().sets.items()
        for code, (quantity, unit) in {**each.variables, **each.columns}.items()
    ]
    return sorted([*listed, *of_simem], key=lambda entry: entry.service is None)


@cache
def words(quantity: str) -> Mapping[str, str]:
    """Folded words and the values they stand for; with no quantity, the words for yes and no."""
    rows = shipped_table("words.csv")
    return {fold(row["word"]): row["value"] for row in rows if row["quantity"] == quantity}


def suppliers(quantity: str) -> Sequence[str]:
    """The files of XM's that would supply a quantity. Empty when only a plain table can."""
    named: dict[tuple[str, str], str] = {}
    for entry in entries():
        if entry.quantity == quantity and entry.table:
            text = _SUPPLIERS.get(entry.format, "{table}").format_map(vars(entry))
            named.setdefault((entry.format, entry.table), text)
    return (*named.values(), *asic_suppliers(quantity))


def related_sets(quantity: str) -> Sequence[str]:
    """SIMEM's data sets from which someone could work a quantity out."""
    return simem().related.get(quantity, ())
