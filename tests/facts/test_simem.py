from datetime import date
from decimal import Decimal

import pytest

from cregla.facts.catalogue import entries
from cregla.facts.simem_sets import simem
from cregla.facts.units import factor_if_fitting
from facts.samples import cells, decimals

DAY = "2024-04-29"
DEMAND = "CodigoVariable,FechaHora,CodigoDuracion,CodigoSICAgente,TipoMercado,Valor\n"
OF_PLANTS = "CodigoVariable,FechaHora,CodigoDuracion,CodigoPlanta,ValorTexto\n"


def demand(*rows):
    return DEMAND + "".join(f"DdaCom,{DAY}T00:00:00,PT1H,{row}\n" for row in rows)


def test_the_table_fits_the_vocabulary(vocabulary):
    for entry in (entry for entry in entries() if entry.format == "simem"):
        assert factor_if_fitting(entry.unit, vocabulary.quantities[entry.quantity]) == 1
    assert simem().related.keys() <= vocabulary.quantities.keys()
    assert all(set(each.real_rows) <= each.variables.keys() for each in simem().sets.values())


def test_an_agents_markets_are_added_once_each(folder):
    rows = (
        "AAAC,Regulado,9.25",
        "BBBC,Regulado,1",
        "AAAC,No Regulado,4.5",
        "AAAC,REGULADO,9.25",
        "AAAC,Total,13.75",
    )
    assert cells(folder.write("a.csv", demand(*rows)).facts(), "demand") == {
        f"AAAC {DAY} 1": (Decimal("13.75"), "a.csv F2 + …"),
        f"BBBC {DAY} 1": (1, "a.csv F3"),
    }
    assert "one_market" not in folder.notices()


@pytest.mark.parametrize(("row", "cause"), [("AAAC,Regulado,8", "another value"), ("AAAC,,8", "no market")])
def test_rows_that_are_not_of_different_markets_are_not_added(folder, row, cause):
    (problem,) = folder.write("a.csv", demand("AAAC,Regulado,9", row)).problems()
    assert problem.startswith("a.csv, cell F3") and cause in problem


def test_a_blank_in_one_market_leaves_the_demand_unknown(folder):
    folder.write("a.csv", demand("AAAC,Regulado,", "AAAC,No Regulado,4", "BBBC,Regulado,1"))
    assert folder.values("demand") == {f"BBBC {DAY} 1": 1}
    assert not folder.write("a.csv", demand("AAAC,Regulado,")).survey().facts.quantities


def test_a_number_may_come_as_text(folder):
    folder.write("a.csv", f"{OF_PLANTS}GIdeal,{DAY} 00:00,PT1H,AAA1,450000.00\nBandera,2024-S1,P6M,AAA1,N\n")
    assert folder.values("ideal_generation") == {f"AAA1 {DAY} 1": 450000}


@pytest.mark.parametrize(
    "table",
    [
        f"{OF_PLANTS}Bandera,never,PT1H,AAA1,N\n",
        "CodigoVariable,CodigoDuracion,Otro\nBandera,PT1H,N\n",
        "CodigoVariable,Anio,Valor\nBandera,2024,N\n",
        f"Fecha,CodigoPlanta,TipoGeneracion,GeneracionRealEstimada\n{DAY},AAA1,Solar,4\n",
    ],
)
def test_a_set_that_no_rule_reads_stops_nothing(folder, table):
    assert [sheet.status for sheet in folder.write("a.csv", table).survey().sheets] == ["unrelated"]


def test_a_zero_in_one_reconciliation_set_leaves_the_value_to_the_other(folder):
    folder.write("a.csv", f"{OF_PLANTS}MgRecPosNoAGC,{DAY} 00:00,PT1H,AAA1,0\n")
    folder.write("b.csv", f"{OF_PLANTS}MgRecPosAGC,{DAY} 00:00,PT1H,AAA1,7\n")
    assert folder.values("positive_reconciliation_energy") == {f"AAA1 {DAY} 1": 7}


def test_the_band_is_read_where_its_two_directions_agree(folder):
    table = (
        f"CodigoElementoGeneracion,MargenAGCArriba,FechaHora,MargenAGCAbajo\nAAA1,23000,{DAY} 02:00,{{}}\n"
    )
    assert folder.write("a.csv", table.format(23000)).values("agc_band") == {f"AAA1 {DAY} 3": 23000}
    assert "a.csv, cell D2" in folder.write("a.csv", table.format(20000)).problems()[0]


def test_inspect_says_which_readings_rest_on_the_catalogue(folder, command):
    folder.write("d55202.csv", demand("AAAC,Regulado,9"))
    folder.write("b.csv", f"CodigoVariable,FechaHora,Valor\nPB_Nal,{DAY} 00:00,90\n")
    printed = command("inspect", folder.path)[1]
    assert "never tried on real rows: demand" in printed and "has been tried on real rows" in printed
    assert folder.notices()["by_catalogue"].endswith("d55202.")


def test_real_scarcity_prices_and_obligations(shared, folder):
    folder.path = shared / "cases/readers/scarcity-and-obligations"
    assert folder.values("firm_energy_obligation") == {"CGM1 2022-01-31": 502706}
    assert folder.values("scarcity_activation_price") == {"2021-01-01": 594, "2021-01-02": 594}
    assert folder.values("weighted_scarcity_price")["2021-01-02"] == Decimal("574.4450288944")
    marginal = cells(folder.facts(), "marginal_scarcity_price", [date(2023, 4, 1)])
    assert {key: value for key, (value, _place) in marginal.items()} == decimals({"2023-04-01": "1150.9691"})
