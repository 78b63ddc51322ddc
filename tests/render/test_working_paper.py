"""LibreOffice, not Cregla, recalculates each workbook."""

import os
import shutil
import subprocess
from decimal import Decimal

import openpyxl
import polars as pl
import pytest

import cregla
from cregla.trace import terms
from toy_market import ORDINARY

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning:openpyxl")
AGC = {"concept": "agc_payment", "plant": "RIO-FABULA", "date": "2024-03-05", "hour": 1}


@pytest.fixture
def recalculate(tmp_path):
    office = shutil.which("soffice")
    if office is None:
        if os.environ.get("CI") == "true":
            pytest.fail("soffice is not on PATH, and CI must recalculate the workbooks")
        pytest.skip("soffice is not on PATH; install LibreOffice Calc to recalculate the workbooks")

    def run(files, inputs=None):
        for file in files:
            # Saving with openpyxl drops the results that Cregla wrote beside its formulas.
            book = openpyxl.load_workbook(file)
            for row in book.worksheets[0].iter_rows(min_col=2, max_col=4):
                if row[0].value in (inputs or {}):
                    row[2].value = inputs[row[0].value]
            book.save(file)
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = [
            office,
            profile,
            "--headless",
            "--convert-to",
            "xlsx",
            "--outdir",
            tmp_path / "done",
            *files,
        ]
        subprocess.run(command, check=True, capture_output=True)
        return [openpyxl.load_workbook(tmp_path / "done" / file.name, data_only=True) for file in files]

    return run


def papers(run, folder):
    """A working paper for the largest line of each case of each payment."""
    ledger = run.ledger().drop_nulls("amount_cop").sort(pl.col("amount_cop").abs(), descending=True)
    for line in ledger.unique(["concept", "rule", "case"], keep="first", maintain_order=True).to_dicts():
        party = next(({kind: line[kind]} for kind in ("item", "plant", "agent") if line[kind]), {})
        file = folder / f"{line['concept']}-{line['rule'].replace('/', '-')}-{line['case']}.xlsx"
        cregla.explain(run, line["concept"], date=line["date"], hour=line["hour"], out=file, **party)
        yield file, abs(line["amount_cop"])


def check_all(run, folder, recalculate):
    amounts = dict(papers(run, folder))
    books = recalculate(list(amounts))
    for (file, amount), book in zip(amounts.items(), books, strict=True):
        assert abs(abs(Decimal(str(book.worksheets[0]["B3"].value))) - amount) <= Decimal("0.01"), file.name
    return {file.name.split("-")[0] for file in amounts}


@pytest.mark.parametrize(
    ("market", "choice"),
    [
        ("ordinary", {}),
        ("ordinary", {"as_of": "2010-05-13", "proposals": "doc-060-2010"}),
        ("ordinary", {"as_of": "1998-06-01", "start": "2024-03-05"}),
        ("dry", {}),
        ("dry", {"proposals": "draft-701-028-2023"}),
        ("congested", {"proposals": "study-sscc-2018"}),
    ],
    ids=str,
)
def test_each_kind_of_payment_recalculates_to_the_ledger(market, choice, tmp_path, recalculate, monkeypatch):
    # Whole workbooks take minutes. The terms nearest each payment are the ones kept live.
    monkeypatch.setattr(terms, "MAX_TERMS", 300)
    run = cregla.settle(ORDINARY.with_name(market), tmp_path / "run", **choice)
    assert check_all(run, tmp_path, recalculate) == set(run.ledger().drop_nulls("amount_cop")["concept"])


def test_chivors_real_refund_recalculates(april_run, tmp_path, recalculate):
    file = tmp_path / "chivor.xlsx"
    cregla.explain(april_run, "negative_reconciliation", plant="CHVR", date="2024-04-30", hour=11, out=file)
    book = recalculate([file])[0]
    assert book.worksheets[0]["B3"].value == 86124762.27
    assert sum(sheet.max_row for sheet in book) < 100
    assert not any("#N/A" in row for sheet in book for row in sheet.values)


def test_a_given_quantity_is_recomputed_beside_the_files_figure(april_run, tmp_path, recalculate):
    file = tmp_path / "kwh.xlsx"
    row = {"plant": "SNCR", "date": "2024-04-30", "hour": 19}
    cregla.explain(april_run, "negative_reconciliation_energy", **row, out=file)
    sheet = recalculate([file])[0].worksheets[0]
    assert (sheet["B2"].value, sheet["B3"].value) == (794000.03, pytest.approx(434187.57))


@pytest.mark.parametrize(
    ("real", "expected"),
    # With GP = 0.8 and HO = 0.1, binary arithmetic would put GR = 0.7 below the band.
    [(0.7, 30), (0.69, 0), (5, 40), ("=NA()", "#N/A")],
)
def test_a_changed_input_changes_the_case(demo_run, tmp_path, recalculate, real, expected):
    cregla.explain(demo_run, **AGC, out=tmp_path / "agc.xlsx")
    symbol = {name: own.symbol for name, own in demo_run.rulebook.vocabulary.quantities.items()}
    inputs = {
        "real_generation": real,
        "scheduled_generation": 0.8,
        "agc_band": 0.1,
        "agc_paid_price": 200,
        "cere": 50,
    }
    book = recalculate([tmp_path / "agc.xlsx"], {symbol[name]: value for name, value in inputs.items()})[0]
    assert book.worksheets[0]["B3"].value == expected


def test_every_cell_recalculates_to_the_runs_value(demo_run, tmp_path, recalculate):
    line = demo_run.ledger().filter(concept="restrictions_charge").row(0, named=True)
    file = tmp_path / "share.xlsx"
    cregla.explain(
        demo_run, line["concept"], agent=line["agent"], date=line["date"], hour=line["hour"], out=file
    )
    rows = [row for sheet in recalculate([file])[0].worksheets[:-1] for row in sheet.values]
    pairs = [row[3:5] for row in rows if isinstance(row[4], int | float)]
    assert len(pairs) > 50
    assert [here for here, _ in pairs] == pytest.approx([stored for _, stored in pairs], abs=0.011)


def test_what_lies_past_the_limit_is_fixed_and_said_to_be(demo_run, tmp_path, recalculate, monkeypatch):
    monkeypatch.setattr(terms, "MAX_TERMS", 8)
    found = cregla.explain(demo_run, **AGC, out=tmp_path / "agc.xlsx")
    sheet = recalculate([tmp_path / "agc.xlsx"])[0].worksheets[0]
    assert Decimal(str(sheet["B3"].value)) == Decimal(found["line"]["amount_cop"])
    assert any("FIXED do not recompute" in str(cell.value) for cell in sheet["A"])
