import codecs
import csv
import re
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


def test_a_csv_is_the_same_in_either_language(demo_run, tmp_path, cli):
    for lang in ("en", "es"):
        assert cli("export", demo_run.path, "--out", tmp_path / f"{lang}.csv", "--lang", lang).status == 0
    assert (tmp_path / "es.csv").read_bytes() == (tmp_path / "en.csv").read_bytes()


def test_the_spanish_csv_is_as_a_colombian_excel_reads_it(demo_run, tmp_path, cli):
    assert cli("export", demo_run.path, "--out", tmp_path / "a.csv", "--spanish-csv").status == 0
    content, ledger = (tmp_path / "a.csv").read_bytes(), demo_run.ledger()
    assert content.startswith(codecs.BOM_UTF8 + "Fecha;Hora;Agente;Planta;Ítem;Concepto;".encode())
    _, *lines = csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=";")
    for at, name in ((6, "quantity"), (7, "price"), (8, "amount_cop")):
        assert all(re.fullmatch(r"(-?\d+(,\d+)?)?", line[at]) for line in lines)
        read = [Decimal(line[at].replace(",", ".")) if line[at] else None for line in lines]
        assert read == ledger[name].to_list()
    assert (lines[0][0], lines[0][9]) == ("04/03/2024", "calculado")
    assert "Pago por el servicio de AGC" in {line[5] for line in lines}
    assert not [cell for line in lines for cell in (line[5], *line[13:]) if "_" in cell]
    assert cli("export", demo_run.path, "--out", tmp_path / "a.xlsx", "--spanish-csv").status == 2


def test_no_export_passes_off_xms_amount_as_computed(tmp_path):
    # A's pay is computed, as twice its band at its offer. B's offer is not on file, so its pay is XM's.
    (tmp_path / "plants.csv").write_text(
        "date,hour,plant,agc_band,offer_price,agc_payment\n2005-06-01,1,A,10,100,\n2005-06-01,1,B,10,,777\n"
    )
    assume = {"real_generation": 0, "scheduled_generation": 0, "cere": 0, "spot_price": 50}
    choice = {"only": "agc_payment", "assume": assume, "published": True}
    run = cregla.settle(tmp_path / "plants.csv", tmp_path / "run", **choice)
    for name in ("a.csv", "a.html", "a.xlsx"):
        cregla.export(run, tmp_path / name, lang="es", spanish_csv=name == "a.csv")
    assert ";777,00;publicado por XM;" in (tmp_path / "a.csv").read_text("utf-8")
    page = " ".join(re.sub("<[^>]+>", " ", (tmp_path / "a.html").read_text("utf-8")).split())
    assert "2.000,00 777,00 2.777,00" in page
    assert "Del costo, 777,00 COP son cifra de XM" in page
    summary, statement = (list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx"))
    assert summary[-1][4:6] == (2777, 777)
    assert "De ello, 777,00 COP son cifra de XM, tomada sin verificar." in [row[0] for row in statement]
    assert [row[7:9] for row in statement[-2:]] == [(2000, "calculado"), (777, "publicado por XM")]
    assert statement[-1][9] == "plants.csv, F3"
