"""XM's own files. The expected cells were looked up in them with other tools."""

import re
from datetime import date
from decimal import Decimal

import polars as pl
import pytest

import cregla
from facts.samples import Folder, cells


@pytest.fixture(scope="module")
def formats(shared, vocabulary):
    return Folder(shared / "data" / "formats", vocabulary).survey()


def test_only_the_two_undated_files_are_refused(formats):
    assert [(problem.place, problem.cause[:14]) for problem in formats.problems] == [
        ("OFEI1204.txt", "it has no date"),
        ("dDEC1204.TXT", "it has no date"),
    ]
    passed_over = {sheet.file: sheet.unused for sheet in formats.sheets if sheet.status == "unrelated"}
    assert passed_over == {"precios_xm.csv": ["PPBO", "PPBOGReal"]}
    assert "TXA" in {source.version for source in formats.facts.sources}


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [
        (
            "spot_price",
            {
                "1995-07-20 1": None,
                "1995-07-20 2": "1.073",
                "2016-01-01 2": "498.753675",
                "2022-01-01 4": "198.2558059199",
            },
        ),
        ("offer_price", {"ALBAN 2021-01-01 1": "77.0592272102"}),
        ("agc_band", {"GUAVIO 2016-01-01 19": "258000"}),
        ("fazni", {"2016-12-01": "1.9"}),
    ],
)
def test_values_in_other_formats(formats, quantity, expected):
    months = {date.fromisoformat(re.search(r"\d{4}-\d\d", key)[0] + "-01") for key in expected}
    found = cells(formats.facts, quantity, months)
    assert {key: found.get(key, [None])[0] for key in expected} == {
        key: value and Decimal(value) for key, value in expected.items()
    }


def test_every_price_of_2023_is_that_of_its_days_latest_version(shared, formats):
    order = ["TX1", "TX2", "TXR", "TXF", "TX3", "TX4", "TX5", "TX6"]
    table = pl.read_parquet(shared / "data" / "formats" / "ec6945_2023.parquet")
    expected = {}
    for version in order:
        for moment, value in (
            table.filter(CodigoVariable="PB_Nal", Version=version).select("FechaHora", "Valor").rows()
        ):
            expected[f"{str(moment)[:10]} {int(str(moment)[11:13]) + 1}"] = Decimal(str(value))
    found = cells(formats.facts, "spot_price")
    assert len(expected) == 8760
    assert {key: found[key][0] for key in expected} == expected


def test_the_undated_files_are_read_once_given_a_day(shared):
    files = [shared / "data" / "formats" / name for name in ("OFEI1204.txt", "dDEC1204.TXT")]
    survey = cregla.inspect(files, day=date(2017, 12, 4), only="agc_payment").survey
    assert [sheet.status for sheet in survey.sheets] == ["read", "read"]
    first_hour = [
        v for key, (v, _) in cells(survey.facts, "first_dispatch_generation").items() if key.endswith(" 1")
    ]
    assert sum(first_hour) == 6_318_000  # its rows are whole MW, so they miss its total of 6,314


def test_daily_files(shared, vocabulary):
    survey = Folder(shared / "data" / "xm-daily", vocabulary).survey()
    assert [sheet.status for sheet in survey.sheets] == ["read"] * 15
    assert [own.file for own in survey.sheets if "dispatch_offer_price" in own.blank] == [
        "2021-07-16/OFEI0716.txt"
    ]
    assert cells(survey.facts, "agc_band")["CHIVOR 2021-05-11 19"] == (315_000, "2021-05-11/dAGC0511.txt T1")
    assert cells(survey.facts, "dispatch_marginal_cost")["2021-05-11 8"][0] == Decimal("85.99")
