"""Every figure that the server gives is checked against the ledger's lines, added up in plain Python."""

import csv
import io
from collections import defaultdict
from datetime import date
from decimal import Decimal

import pytest

import cregla
from cregla.web.serve import ledger_index

NARROWINGS = {
    "": lambda line: True,
    "concept=positive_reconciliation": lambda line: line["concept"] == "positive_reconciliation",
    "agent=gen-quimera&from=2024-03-05": lambda line: (
        line["agent"] == "GEN-QUIMERA" and line["date"] >= date(2024, 3, 5)
    ),
    "plant=RIO-FABULA&to=2024-03-05": lambda line: line["plant"] == "RIO-FABULA" and line["date"].month == 3,
    "date=2024-03-05&hour=19": lambda line: (line["date"], line["hour"]) == (date(2024, 3, 5), 19),
    "state=missing": lambda line: line["amount_cop"] is None,
    "state=missing&reason=fuel_supply_cost": lambda line: "fuel_supply_cost" in (line["lacks"] or ""),
    "state=assumed&reason=agc_band": lambda line: "agc_band" in (line["assumed"] or "").split(", "),
    "state=flagged": lambda line: line["flags"],
    "clause=creg-060-2019/art-38": lambda line: line["clause"] == "CREG 060/2019 art. 38",
}


def added_up(lines):
    known = [line["amount_cop"] for line in lines if line["amount_cop"] is not None]
    return len(lines), len(lines) - len(known), sum(known) if known else None


def stated(total):
    return total["lines"], total["missing"], total["amount_cop"] and Decimal(total["amount_cop"])


def identity(line):
    return [
        "" if line[name] is None else str(line[name])
        for name in ("date", "hour", "concept", "agent", "plant", "amount_cop")
    ]


@pytest.mark.parametrize("query", NARROWINGS)
def test_totals_add_up_the_lines(client, ledger, query):
    lines = list(filter(NARROWINGS[query], ledger))
    assert lines
    for by in ("concept", "agent", "plant", "date", *(["hour"] if "date=" in query else [])):
        answer, groups = client.get(f"/api/totals?{query}&by={by}").json, defaultdict(list)
        for line in lines:
            groups[str(line[by])].append(line)
        assert stated(answer["total"]) == added_up(lines)
        rows = {str(row[by]): stated(row) for row in answer["rows"] if row["lines"]}
        assert rows == {key: added_up(own) for key, own in groups.items()}


@pytest.mark.parametrize("most_searched", [1, 10**6])
@pytest.mark.parametrize("query", NARROWINGS)
def test_pages_hold_every_line_once_and_in_order(client, ledger, monkeypatch, query, most_searched):
    monkeypatch.setattr(ledger_index, "_MOST_SEARCHED", most_searched)
    address, found = f"/api/lines?{query}", []
    while address:
        page = client.get(address).json
        months = {line["date"][:7] for line in page["lines"]}
        assert len(months) == 1 if most_searched == 1 else len(page["lines"]) == 100 or not page["next"]
        address, found = page["next"], found + page["lines"]
    assert list(map(identity, found)) == [identity(line) for line in ledger if NARROWINGS[query](line)]


def test_the_csv_holds_the_same_lines(client, ledger):
    rows = csv.DictReader(io.StringIO(client.get("/api/lines.csv?state=missing").text))
    assert list(map(identity, rows)) == [identity(line) for line in ledger if line["amount_cop"] is None]


def test_what_could_not_be_settled_is_not_zero(client):
    march, april = client.get("/api/totals?concept=spot_sale&by=month").json["rows"]
    assert march["complete"] and Decimal(march["amount_cop"]) > 0
    assert (april["lines"], april["amount_cop"], april["complete"]) == (0, None, False)
    # An agent might have had such lines. A plant could not.
    assert "spot_sale" in client.get("/api/totals?agent=GEN-QUIMERA").json["not_settled"]
    assert "spot_sale" not in client.get("/api/totals?plant=RIO-FABULA").json["not_settled"]
    assert client.get("/api/totals?date=2024-03-04").json["total"]["complete"]


def test_a_derivation_is_that_of_explain(client, gappy_run, marked_up):
    line = client.get("/api/lines", query_string={"plant": marked_up}).json["lines"][0]
    where = {name: line[name] for name in ("date", "hour", "plant")}
    assert client.get(line["derivation"]).json == cregla.explain(gappy_run, line["concept"], **where)
    shallow = client.get(f"{line['derivation']}&depth=1").json["derivation"]["inputs"]
    assert "deeper" in {step["folded"] for step in shallow} and not any(step["inputs"] for step in shallow)


def test_the_run_and_a_clause(client, gappy_run):
    assert client.get("/api/run").json["sha256"] == gappy_run.sha256
    (clause,) = client.get("/api/clause/creg-060-2019/art-38?lang=es").json["clauses"]
    assert clause["restatement"] == gappy_run.rulebook.clauses[clause["id"]].spec.restatement.es


@pytest.mark.parametrize(
    ("address", "words"),
    [
        ("totals?plnt=X", "Did you mean plant"),
        ("totals?plant=RIO-FABOLA", "RIO-FABULA"),
        ("totals?plant=RIO-FABULA&plant=GAS-DUENDE", "more than once"),
        ("totals?concept=spot_sales", "spot_sale"),
        ("totals?date=2024-02-30", "not a date"),
        ("totals?date=2024-03-01", "It spans 2024-03-04"),
        ("totals?from=2024-03-05&to=2024-03-04", "no day in that span"),
        ("totals?date=2024-03-04&to=2024-03-05", "one day, or a span"),
        ("totals?hour=3", "single day"),
        ("totals?by=hour", "single day"),
        ("totals?reason=demand", "needs a state"),
        ("totals?state=missing&reason=fuel_cost", "fuel_supply_cost"),
        ("lines?page=0", "whole number"),
        ("lines?page=9999", "there are only"),
        ("value/spot_sale?agent=GEN-QUIMERA", "operating day"),
        ("value/spot_sale?date=2024-03-04&hour=1", "Give agent"),
        ("value/spot_price?date=2024-03-04&hour=25", "from 1 to 24"),
    ],
)
def test_a_bad_address_says_what_is_wrong(client, address, words):
    response = client.get(f"/api/{address}")
    assert response.status_code == 400 and words in response.text
