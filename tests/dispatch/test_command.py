import json
from decimal import Decimal

import polars as pl
import pytest

import cregla
from cregla.cli import main


@pytest.fixture
def command(capsys):
    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(["dispatch", *map(str, arguments)])
        return stop.value.code, "".join(capsys.readouterr())

    return run


def test_it_writes_a_run_with_its_tables(command, dry, tmp_path):
    status, said = command(dry, "--out", tmp_path / "out")
    assert status == 0 and "13,253,311,372.00" in said and "mandatory_generation = 0 kWh, by default" in said
    prices = (tmp_path / "out/prices/2024-04.csv").read_text()
    assert "2024-04-15,19,LAGO-LEYENDA,1460.3,0,1460.3," in prices
    schedule = (tmp_path / "out/schedule/2024-04.csv").read_text()
    assert "2024-04-15,7,GAS-DUENDE,748.9,120000,true,false,part-loaded" in schedule
    assert cregla.verify(tmp_path / "out").is_empty()
    assert command(dry, "--out", tmp_path / "out")[0] == 2


def test_published_results_are_compared_and_never_used(dry, tmp_path):
    published = tmp_path / "published.csv"
    published.write_text(
        "date,hour,max_offer_price\n2024-04-15,1,612.4\n2024-04-15,2,600\n2024-04-15,3,612.4001\n2024-04-15,4,700\n"
    )
    result = cregla.dispatch([dry, published])
    assert result.prices["max_offer_price"][:4].to_list() == [Decimal("612.4")] * 4
    assert result.withheld == ("max_offer_price",)
    assert result.agreement == (2, 4, Decimal("6.20005"))


def test_an_infeasible_day_fails_and_names_the_hour(command, altered):
    folder = altered("trades.csv", "20,EXPORTA-ELDORADO,0", "20,EXPORTA-ELDORADO,200000")
    status, said = command(folder, "--lang", "es")
    assert status == 1 and "NINGÚN PROGRAMA" in said and "déficit en la hora 20: 74260 kWh" in said


def test_a_time_limit_gives_no_prices(command, dry):
    status, said = command(dry, "--assume", "dispatch_time_limit=0", "--json")
    document = json.loads(said)
    assert status == 1 and document["days"][0]["outcome"] == "time-limit"
    assert {hour["max_offer_price"] for hour in document["prices"]} == {None}


def test_a_missing_offer_is_named_with_its_plant(command, altered):
    status, said = command(altered("offers.csv", "2024-04-15,GAS-DUENDE,748.9\n", ""))
    assert status == 1 and "offer: GAS-DUENDE" in said and "offer_price: PrecOferIdeal_Recurso.csv" in said


def test_files_with_no_availability_are_refused(command, dry):
    status, said = command(dry.with_name("ordinary"))
    assert status == 2 and "no file gives commercial_availability" in said


def test_before_2009_it_is_a_merit_order(dry):
    result = cregla.dispatch(dry, as_of="2005-01-01")
    assert result.days.select("outcome", "gap", "rule").row(0) == (
        "solved",
        None,
        "creg-024-1995/ideal-generation",
    )
    # Nothing holds the gas plant at its minimum, so it sets the price as soon as it is needed.
    assert result.prices.filter(pl.col("hour") == 7)["marginal_plant"].item() == "GAS-DUENDE"
