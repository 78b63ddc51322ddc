import json
import shutil
from datetime import date
from decimal import Decimal

import pytest

from cregla.facts import limits
from cregla.facts.catalogue import entries
from cregla.facts.options import ReadOptions
from cregla.facts.reading import read_facts
from facts.answer_samples import answers_of, daily, hourly, simem, sinergox
from facts.samples import cells, decimals

DAY, NEXT = "2024-04-29", "2024-04-30"
APRIL = date(2024, 4, 1)
PRICE = {"CodigoVariable": "PB_Nal", "FechaHora": f"{DAY} 01:00:00", "CodigoDuracion": "PT1H", "Valor": 90.5}


def test_a_value_is_traced_to_its_place_in_the_answer(folder):
    days = {DAY: [hourly("AAA1", 1), hourly("BBB1", 2)], NEXT: [hourly("AAA1", 3), hourly("BBB1", 4, "5.25")]}
    facts = folder.write("a.json", sinergox("Gene", "Hourly", days)).facts()
    found = cells(facts, "real_generation")
    assert found[f"BBB1 {NEXT} 2"] == (Decimal("5.25"), "a.json Items[1].HourlyEntities[1].Values.Hour02")
    assert found[f"AAA1 {DAY} 2"][0] == 0
    assert len(facts.load("real_generation", APRIL).zero_days) == 2


def test_daily_and_monthly_answers(folder):
    folder.write(
        "a.json", sinergox("ComContRespEner", "Daily", {DAY: [daily("130000.0", "AAA1"), daily("0.0", "0")]})
    )
    folder.write("b.json", sinergox("CERE", "Monthly", {"2024-04-01": [daily("74.87748")]}))
    assert folder.values("backup_purchases") == {f"AAA1 {DAY}": 130000}
    assert folder.values("cere") == decimals({"2024-04-01": "74.87748"})


@pytest.mark.parametrize(
    ("metric", "quantity"), [(None, "real_generation"), ("GeneIdea", "ideal_generation")]
)
def test_the_answer_names_its_metric_or_else_the_file_does(folder, metric, quantity):
    folder.write(f"Gene_Recurso_{DAY}_{DAY}.json", sinergox(metric, "Hourly", {DAY: [hourly("AAA1", 1)]}))
    assert folder.facts().quantities == {quantity}


@pytest.mark.parametrize(
    ("document", "place"),
    [
        (simem("EC6945", PRICE), "result.records[0].Valor"),
        ([simem("EC6945"), simem("EC6945", PRICE)], "[1].result.records[0].Valor"),
        ([PRICE], "[0].Valor"),
    ],
)
def test_simem_answers(folder, document, place):
    facts = folder.write("a.json", json.dumps(document)).facts()
    assert cells(facts, "spot_price") == {f"{DAY} 2": (Decimal("90.5"), f"a.json {place}")}


def test_an_empty_answer_is_unknown_and_hidden_records_are_skipped(folder):
    folder.write(f"Gene_Recurso_{DAY}_{DAY}.json", sinergox("Gene", "Hourly", {DAY: [hourly("AAA1", 1)]}))
    folder.write(f"Gene_Recurso_{NEXT}_{NEXT}.json", sinergox("Gene", "Hourly", {}))
    folder.write(".fetch/earlier.json", sinergox("Gene", "Hourly", {DAY: [hourly("AAA1", 2)]}))
    assert [sheet.status for sheet in folder.survey().sheets] == ["read", "empty"]
    assert list(folder.facts().load("real_generation", APRIL).zero_days) == [date(2024, 4, 29)]


def test_an_absent_uplift_is_zero_only_within_the_span_answered(folder):
    national = {day: [daily("5")] for day in ("2024-04-28", DAY, NEXT)}
    folder.write("DeltaNal_Sistema.json", sinergox("DeltaNal", "Daily", national))
    folder.write(f"DeltaInt_Sistema_{DAY}_{NEXT}.json", sinergox("DeltaInt", "Daily", {NEXT: [daily("1")]}))
    assert [day.day for day in folder.facts().load("export_price_uplift", APRIL).zero_days] == [29, 30]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('{"success": false, "message": "Rango no válido"}', "(success: false): 'Rango no válido'"),
        (json.dumps([simem("EC6945", PRICE), {"success": False}]), "success: false"),
        (json.dumps([simem("EC6945", PRICE), {"result": None}]), "[1].result is not laid out"),
        ("\n<!DOCTYPE html><html>503</html>", "it is a web page"),
        ('{"Items": [{"Date": "2024', "not valid JSON"),
        (sinergox(None, "Hourly", {DAY: [hourly("AAA1", 1)]}), "does not say its metric"),
        (sinergox("Gene", "Hourly", {DAY: [hourly("AAA1", 1)], NEXT: None}), "Items[1] is not laid out"),
        (sinergox("Gene", "Hourly", {DAY: [hourly("AAA1", "x")]}), "Values.Hour01: 'x' is not a number"),
    ],
)
def test_a_faulty_answer_is_refused_by_name(folder, content, cause):
    (problem,) = folder.write("a.json", content).problems()
    assert problem.startswith("a.json") and cause in problem


def test_an_answer_past_the_limit_is_refused(folder, monkeypatch):
    monkeypatch.setattr(limits, "ANSWER_BYTES", limits.MEGABYTE)
    (problem,) = folder.write("a.json", '{"Items": []}' + " " * limits.MEGABYTE).problems()
    assert "more than 1 MB" in problem


def test_every_series_of_a_service_says_its_period():
    series = [entry for entry in entries() if entry.service and entry.format != "listing"]
    assert {entry.per for entry in series} == {"hour", "day", "month"}


def test_real_answers(shared, vocabulary):
    facts = read_facts([shared / "cases/readers/raw-answers"], vocabulary, ReadOptions())
    assert cells(facts, "spot_price")["2026-05-31 20"][0] == Decimal("675.4554")
    assert cells(facts, "international_spot_price")["2024-04-16 16"][0] == Decimal("1103.035")


def test_answers_give_what_the_same_tables_give(shared, folder, tmp_path):
    (tables := tmp_path / "tables").mkdir()
    for name in {entry.table for entry in entries() if entry.service == "sinergox"}:
        table = shared / "data/xm-2024-04" / f"{name}.csv"
        shutil.copy(table, tables)
        for day, answer in answers_of(table).items():
            folder.write(f"{name}_{DAY if name == 'DeltaInt_Sistema' else day}_{day}.json", answer)

    def contents(facts):
        given = {name: facts.load(name, APRIL) for name in facts.quantities}
        values = {
            name: (set(each.rows[:, :4].rows()), list(each.zero_days), each.zero_unless)
            for name, each in given.items()
        }
        return facts.days, facts.entities, facts.names, facts.left_out, values

    assert contents(folder.facts()) == contents(read_facts([tables], folder.vocabulary, ReadOptions()))


def test_a_stored_run_explains_down_to_the_answer(folder, command, tmp_path):
    for metric, value in (("Gene", 5), ("GeneIdea", 8)):
        folder.write(f"{metric}.json", sinergox(metric, "Hourly", {DAY: [hourly("AAA1", *[value] * 24)]}))
    folder.write("a.csv", "plant,agent,centrally_dispatched\nAAA1,AAAG,true\n")
    command("settle", folder.path, "--only", "negative_reconciliation", "--out", tmp_path / "run")
    line = "--concept", "negative_reconciliation", "--plant", "AAA1", "--date", DAY, "--hour", "2"
    assert "Items[0].HourlyEntities[0].Values.Hour02" in command("explain", tmp_path / "run", *line)[1]
    assert command("verify", tmp_path / "run")[0] == 0
