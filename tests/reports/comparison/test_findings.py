import json
import re

import openpyxl
import pytest

import cregla
from analysis.comparison.markets import DAY, DRAFTS, REFUND, with_drafts
from cregla.api.demo import MARKET


def test_an_unknown_effect_is_never_headed_by_a_zero(market, tmp_path, run_cregla):
    options = ("--rules", DRAFTS, "--other", "in-force+markup", "--only", "spot_sale", "--lang", "es")
    said = run_cregla("compare", market, *options, "--out", tmp_path / "out")[1]
    assert "01/06/2000 No se conoce el efecto." in said
    assert "Total 100.000,00 100.000,00 — 0 0" in said
    page = (tmp_path / "out" / "index.html").read_text(encoding="utf-8")
    assert re.findall(r"</dt><dd>(.*?)</dd>", page.split("<main")[1])[:2] == [
        "sin determinar",
        "sin determinar",
    ]
    summary = openpyxl.load_workbook(tmp_path / "out" / "comparison.xlsx").worksheets[0]
    assert ("Diferencia neta", "sin determinar") in [row[:2] for row in summary.iter_rows(values_only=True)]
    document = json.loads((tmp_path / "out" / "comparison.json").read_text(encoding="utf-8"))
    assert (document["effect_unknown"], document["demand"]["cop_per_kwh"]) == (True, None)


def test_a_known_effect_is_headed_by_its_net_and_by_what_the_winners_gain(market, tmp_path):
    with_drafts(market, "helper", [REFUND, "restrictions_charge"], out=tmp_path / "out")
    page = (tmp_path / "out" / "index.html").read_text(encoding="utf-8")
    assert re.findall(r"</dt><dd>(.*?)</dd>", page.split("<main")[1])[:2] == [
        "-18,000.00 COP",
        "18,000.00 COP",
    ]


@pytest.mark.parametrize(
    "command",
    [
        ["compare", "MARKET", "--other"],
        ["compare", "MARKET", "--concept", REFUND, "--plant", "RIO", "--date", DAY, "--hour", 1, "--other"],
        ["rules", "diff", "in-force"],
    ],
)
def test_a_value_set_is_repeated_with_its_unit_and_doubted_when_far(market, run_cregla, command):
    words = [market if word == "MARKET" else word for word in command]
    status, said = run_cregla(*words, "in-force+deviation_tolerance=3")
    assert status == 0
    assert "deviation_tolerance=3 is read as 300 %, far from the 5 %" in said
    assert "3 (300 %)" in said
    said = run_cregla(*words, "in-force+deviation_tolerance=3 %")[1]
    assert ("0.03 (3 %)" in said, "far from" in said) == (True, False)


def test_an_assumption_is_repeated_with_its_unit_even_if_no_change_meets_it(market, run_cregla):
    said = run_cregla("compare", market, "--other", "in-force", "--assume", "effective_capacity=2MW")[1]
    assert "effective_capacity = 2,000 kW, --assume" in said


def test_a_spanish_reader_types_and_reads_no_english_id(tmp_path, run_cregla):
    options = ("--other", "vigente+precio_de_bolsa=400", "--only", "reconciliacion negativa", "--lang", "es")
    status, said = run_cregla("compare", MARKET / "ordinary", *options, "--out", tmp_path / "out")
    assert status == 0
    assert "vigente+precio_de_bolsa=400 frente a vigente: 04/03/2024" in said
    shown = said + (tmp_path / "out" / "index.html").read_text(encoding="utf-8")
    ids = cregla.list_rules()["defines"].unique()
    assert [name for name in ids if "_" in name and name in shown] == []
