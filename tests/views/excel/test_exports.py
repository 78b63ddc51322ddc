import shutil
from decimal import Decimal

import openpyxl
import polars as pl
import pytest

import cregla
from cregla.render.excel import book
from toy_market import ORDINARY


def lines_of(sheet):
    rows = list(sheet.iter_rows(values_only=True))
    return rows[[row[0] for row in rows].index("Date") + 1 :]


def test_each_agent_has_a_statement_that_goes_on_past_the_row_limit(demo_run, tmp_path, monkeypatch):
    monkeypatch.setattr(book, "MAX_ROWS", 100)
    cregla.export(demo_run, tmp_path / "statements.xlsx")
    sheets = openpyxl.load_workbook(tmp_path / "statements.xlsx").worksheets
    own = [sheet for sheet in sheets if sheet.title.startswith("GEN-QUIMERA")]
    amounts = [Decimal(str(line[7])) for sheet in own for line in lines_of(sheet)]
    assert len(own) > 1
    assert max(sheet.max_row for sheet in sheets) == 100
    assert amounts == demo_run.ledger().filter(agent="GEN-QUIMERA")["amount_cop"].to_list()
    assert sum(len(lines_of(sheet)) for sheet in sheets[1:]) == len(demo_run.ledger())


def test_parquet_and_csv_hold_the_ledger(demo_run, tmp_path):
    ledger = demo_run.ledger()
    for name in ("ledger.parquet", "ledger.csv"):
        cregla.export(demo_run, tmp_path / name)
    assert pl.read_parquet(tmp_path / "ledger.parquet").equals(ledger)
    assert pl.read_csv(tmp_path / "ledger.csv", schema=ledger.schema).equals(ledger)


def test_a_name_that_looks_like_a_formula_stays_text(tmp_path):
    folder = shutil.copytree(ORDINARY, tmp_path / "market")
    for file in folder.iterdir():
        file.write_text(file.read_text().replace("LAGO-LEYENDA", "=1+1").replace("GEN-QUIMERA", "@A/B:[C]"))
    run = cregla.settle(folder, tmp_path / "run", start="2024-03-05")
    cregla.export(run, tmp_path / "ledger.csv")
    cregla.export(run, tmp_path / "ledger.xlsx")
    cregla.explain(run, "agc_payment", plant="=1+1", date="2024-03-05", hour=1, out=tmp_path / "paper.xlsx")
    assert "'=1+1" in pl.read_csv(tmp_path / "ledger.csv", infer_schema=False)["plant"]
    for name in ("ledger.xlsx", "paper.xlsx"):
        every = (cell for sheet in openpyxl.load_workbook(tmp_path / name) for row in sheet for cell in row)
        assert {cell.data_type for cell in every if str(cell.value).startswith("=1+1")} == {"s"}


def test_an_unknown_format_is_refused(demo_run, tmp_path):
    with pytest.raises(cregla.CreglaError, match=r"\.csv, \.parquet"):
        cregla.export(demo_run, tmp_path / "ledger.pdf")
