"""Read one ASIC file, and refuse it if it is cut short or is not what its name says."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

import polars as pl

from cregla.errors import CreglaError, refusal
from cregla.facts import limits
from cregla.facts.amounts import Numbers, negative_fault
from cregla.facts.asic.codes import HourlyKind, kinds
from cregla.facts.cells import Faults
from cregla.facts.dates import CellError
from cregla.facts.layouts.layout import HOURS, Header, headers
from cregla.facts.model import NUMBER
from cregla.facts.rows import TOTAL, check_widths
from cregla.facts.sheets.sheet import Sheet
from cregla.facts.spelling import fold
from cregla.facts.units import unit_factor
from cregla.language.grain import SYSTEM
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _

HOUR_COLUMNS = [str(hour) for hour in HOURS]
_ROWS_LOOKED_AT = 60
_CODE = r"^[A-Z0-9_]+"


@dataclass(frozen=True)
class HourlyTable:
    rows: pl.DataFrame  # code, entity, row and HOUR_COLUMNS, for the codes that are read
    header_row: int
    columns: Sequence[int]  # where each hour is in the file
    other_codes: Sequence[str]
    doubtful_row: int | None  # the last, if it is read and nothing shows that it is whole


def kind_by_content(sheet: Sheet) -> tuple[str, Header] | None:
    summary = kinds().summary
    for header in headers(sheet):
        if header.has("AGENTE") and _summary_columns(header).keys() == summary.columns.keys():
            return summary.kind, header
        if header.has("CODIGO") and header.has("CONTENIDO"):
            column = header.need("CODIGO")
            cells = (cell for row in sheet.head[header.row :] for cell in row[column - 1 : column])
            codes = {cell.upper().partition(" ")[0] for cell in cells}
            known = {
                name: len(codes & {*kind.codes, *kind.other_codes})
                for name, kind in kinds().hourly.items()
                if header.has("AGENTE") == (kind.entity != SYSTEM)
            }
            best = max(known, key=known.__getitem__)
            return (best if known[best] else ""), header
    return None


def read_hourly(header: Header, kind: HourlyKind, vocabulary: Vocabulary) -> HourlyTable:
    sheet, faults = header.sheet, Faults(header.sheet)
    columns = [header.need(f"HORA {hour:02}", f"HORA {hour}") for hour in HOURS]
    code_column = header.need("CODIGO")
    entity_column = None if kind.entity == SYSTEM else header.need("AGENTE")
    written = pl.col(str(code_column)).str.to_uppercase()
    rows = _data_rows(header, faults).select(
        "row",
        *(pl.col(str(column)).alias(hour) for column, hour in zip(columns, HOUR_COLUMNS, strict=True)),
        code=written.str.extract(_CODE, 0),
        unit=written.str.replace(_CODE, "").str.strip_chars(" ()[]"),
        entity=pl.col(str(entity_column)).str.to_uppercase() if entity_column else pl.lit(None, pl.String),
    )
    has_values = pl.any_horizontal(pl.col(HOUR_COLUMNS).is_not_null())
    for column, key in ((code_column, "code"), (entity_column, "entity")):
        if column and rows[key].has_nulls():
            blank = rows.filter(pl.col(key).is_null(), has_values).select("row", column=column, cell=None)
            faults.add_all(blank, CellError(_("the row has values, but this cell is blank"), _from_xm()))
    faults.raise_any()
    rows = rows.drop_nulls(["code", "entity"] if entity_column else "code")
    _check_ending(sheet, rows, kind)

    codes = set(rows["code"].unique())
    read = {code for code in codes & kind.codes.keys() if kind.codes[code][0] in vocabulary.quantities}
    watched = {code for code in codes for flag in kind.flags.values() if flag.watches(code)}
    last = rows.row(-1, named=True)
    is_doubtful = last["code"] in read | watched and _may_be_cut(sheet, last)
    rows = rows.filter(pl.col("code").is_in(sorted(read | watched)))
    values = _numbers(sheet, rows.select("row", *HOUR_COLUMNS), columns, faults)
    rows = pl.DataFrame([*rows.select("code", "entity", "unit", "row"), *values])
    rows = _in_vocabulary_units(rows, kind, vocabulary, code_column, faults)
    positive = [code for code in read if vocabulary.quantities[kind.codes[code][0]].non_negative]
    negative = rows.filter(pl.col("code").is_in(positive), pl.min_horizontal(HOUR_COLUMNS) < 0)
    for row in negative.head(_ROWS_LOOKED_AT).iter_rows(named=True):
        column, value = next(
            (c, row[h]) for c, h in zip(columns, HOUR_COLUMNS, strict=True) if (row[h] or 0) < 0
        )
        quantity = vocabulary.quantities[kind.codes[row["code"]][0]]
        faults.add(row["row"], column, negative_fault(quantity, f"{value.normalize():f}"))
    faults.raise_any()
    return HourlyTable(rows, header.row, columns, sorted(codes - read), last["row"] if is_doubtful else None)


def read_summary(header: Header) -> pl.DataFrame:
    """A row for each cell that is checked: entity, heading, row, column and value."""
    faults, columns = Faults(header.sheet), _summary_columns(header)
    rows = _data_rows(header, faults)
    faults.raise_any()
    keys = rows.select("row", entity=pl.col(str(header.need("AGENTE"))).str.to_uppercase())
    cells = rows.select("row", *map(str, columns.values()))
    values = _numbers(header.sheet, cells, list(columns.values()), faults)
    faults.raise_any()
    places = pl.DataFrame({"heading": list(columns), "column": list(columns.values())})
    cells = places.join(keys, how="cross", maintain_order="left_right")
    return cells.with_columns(value=pl.concat(values).fill_null(0)).drop_nulls("entity")


def _summary_columns(header: Header) -> Mapping[str, int]:
    # Only the `$` tells pesos from kWh here, and a heading's usual key drops it.
    found = {fold(cell): column for column, cell in enumerate(header.cells, 1)}
    return {name: found[fold(name)] for name in kinds().summary.columns if fold(name) in found}


def _from_xm() -> str:
    return _("Download it again from XM.")


def cut_short(place: str, cause: str) -> CreglaError:
    return refusal(place, cause, _from_xm())


def _data_rows(header: Header, faults: Faults) -> pl.DataFrame:
    sheet = header.sheet
    filled = pl.any_horizontal(pl.col(str(column)).is_not_null() for column in range(1, header.width + 1))
    is_header = pl.all_horizontal(pl.col(str(at)).eq_missing(header.cells[at - 1]) for at in (1, 2))
    is_total = pl.col("1").cast(pl.String).str.contains(TOTAL).fill_null(False)
    rows = pl.concat(sheet.batches(header.width)).filter(
        pl.col("row") > header.last_row, filled, ~is_header, ~is_total
    )
    if rows.is_empty():
        raise cut_short(sheet.at_row(header.row), _("the file ends after its header"))
    if rows["overflows"].any() or (rows["fields"] < header.width).any():
        check_widths(rows, header.width, faults, may_be_short=False)
    return rows


def _check_ending(sheet: Sheet, rows: pl.DataFrame, kind: HourlyKind) -> None:
    """Rows lost at the end would pass for zeros. A file that someone sorted anew cannot be judged."""
    codes = rows["code"]
    if not codes.is_sorted():
        return
    entities = rows["entity"].fill_null("")
    last = codes[-1], entities.filter(codes == codes[-1]).max()
    for code, companion in kind.companions.items():
        entity = entities.filter(codes == code).max()
        if entity is not None and (companion, entity) > last:
            present, absent = (f"{each} {entity!s}".strip() for each in (code, companion))
            cause = _(
                "the file is cut short: it ends here, with a row {present} but no row {absent}",
                present=present,
                absent=absent,
            )
            raise cut_short(sheet.at_row(rows["row"][-1]), cause)


def _may_be_cut(sheet: Sheet, last: Mapping[str, str | None]) -> bool:
    """XM ends every line, but an editor may not. So only a last value that lost its decimals is refused."""
    if not sheet.separator:
        return False
    with sheet.file.path.open("rb") as stream:
        stream.seek(-4, os.SEEK_END)
        if {*b"\r\n\x1a"} & {*stream.read()}:
            return False
    *others, final = (last[hour] or "" for hour in HOUR_COLUMNS)
    usually_decimal = sum("." in cell for cell in others) > len(others) // 2
    if usually_decimal and "." not in final.rstrip(".") and final != "0":
        raise cut_short(sheet.at_row(int(last["row"] or 0)), _("the file is cut short within its last value"))
    return True


def _numbers(sheet: Sheet, rows: pl.DataFrame, columns: Sequence[int], faults: Faults) -> list[pl.Series]:
    """The columns after `row`, as numbers. They are parsed as one, which costs far less."""
    texts = rows.drop("row")
    cells = pl.concat(texts.get_columns(), rechunk=True).cast(pl.String)
    numbers = Numbers(sheet.separator, None, typed_by_hand=False)
    # XM's own numbers need only a cast; the rest is for a file that was saved again.
    values = cells.cast(NUMBER, strict=False)
    if values.null_count() > cells.null_count() or (values.abs() >= 10**limits.WHOLE_DIGITS).any():
        if cells.str.contains(",", literal=True).any():
            numbers.learn([cells])
        else:
            numbers.mark = "."
        values, _places = numbers.parse(cells)
    if values.null_count() > cells.null_count():
        places = pl.DataFrame({"column": columns}).join(
            rows.select("row"), how="cross", maintain_order="left_right"
        )
        faults.add_all(
            places.with_columns(cell=cells).filter(values.is_null() & cells.is_not_null()), numbers.fault
        )
    return [values.slice(at * rows.height, rows.height).alias(name) for at, name in enumerate(texts.columns)]


def _in_vocabulary_units(
    rows: pl.DataFrame, kind: HourlyKind, vocabulary: Vocabulary, code_column: int, faults: Faults
) -> pl.DataFrame:
    for code, unit, row in (
        rows.select("code", "unit", "row").unique(["code", "unit"], keep="first").iter_rows()
    ):
        factor = Decimal(1)
        if code in kind.codes:
            quantity, usual_unit = kind.codes[code]
            try:
                factor = unit_factor(unit or usual_unit, vocabulary.quantities[quantity])
            except CellError as fault:
                faults.add(row, code_column, fault)
        if factor != 1:
            values, these = pl.col(HOUR_COLUMNS), (pl.col("code") == code) & (pl.col("unit") == unit)
            converted = (values * pl.lit(factor, NUMBER)).cast(NUMBER)
            rows = rows.with_columns(pl.when(these).then(converted).otherwise(values).name.keep())
    return rows.drop("unit")
