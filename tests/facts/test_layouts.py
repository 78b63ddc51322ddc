import json
from datetime import UTC, date, datetime
from decimal import Decimal

import pytest

from cregla.facts.catalogue import ZERO_BESIDE, ZERO_UNLESS, entries
from facts.samples import SIMEM_HEADER, SINERGOX_HOURS, cells, decimals, hours, listing, pydataxm

APRIL = date(2024, 4, 1)


def test_the_catalogue_names_only_real_quantities(vocabulary):
    named = {entry.quantity for entry in entries()}
    named |= {entry.absent.removeprefix(ZERO_BESIDE).removeprefix(ZERO_UNLESS) for entry in entries()}
    assert named - {"", "zero"} <= set(vocabulary.quantities)


def test_pydataxm_blanks_are_zeros_on_the_days_covered(folder):
    facts = folder.write("Gene_Recurso.csv", pydataxm(("AAA1", "2024-04-29", 5.25, "", 7))).facts()
    found = cells(facts, "real_generation")
    assert found["AAA1 2024-04-29 1"] == (Decimal("5.25"), "Gene_Recurso.csv C2")
    assert found["AAA1 2024-04-29 2"] == (0, "Gene_Recurso.csv D2")
    assert list(facts.load("real_generation", APRIL).zero_days) == [date(2024, 4, 29)]


def test_a_blank_price_is_not_zero(folder):
    folder.write("PrecBolsNaci_Sistema.csv", pydataxm(("Sistema", "2024-04-29", 90, "", 92)))
    assert folder.values("spot_price") == {"2024-04-29 1": 90, "2024-04-29 3": 92}
    assert not folder.facts().load("spot_price", APRIL).zero_days


@pytest.mark.parametrize(
    "name", ["Gene_Recurso.csv", "Gene_Recurso (1).csv", "2024_gene_recurso_abril.txt", "Gene.csv"]
)
def test_pydataxm_names(folder, name):
    assert folder.write(name, pydataxm(("AAA1", "2024-04-29", 5))).facts().quantities == {"real_generation"}


def test_pydataxm_without_its_id_column(folder):
    folder.write("PrecOferIdeal_Recurso.csv", "Code,Value,Date\nAAA1,95.5,2024-04-29\n")
    assert folder.values("offer_price")["AAA1 2024-04-29 24"] == Decimal("95.5")


def test_unrelated_and_empty_files_are_counted_and_passed_over(folder):
    folder.write("Gene_Recurso.csv", pydataxm(("AAA1", "2024-04-29", 5))).write("GeneIdea_Recurso.csv", "\n")
    folder.write("Emisiones_Sistema.csv", pydataxm(("Sistema", "2024-04-29", 5))).write(
        "informe.pdf", b"%PDF-1.7\xff"
    )
    folder.write("foto.png", b"\x89PNG\r\n\x1a\n\0\0\x81").write("~$abierto.xlsx", b"\x01").write(
        ".DS_Store", b"\0"
    )
    assert folder.facts().quantities == {"real_generation"}
    assert folder.notices() == {
        "unrelated_files": "Passed over 3 files or sheets that no rule reads: "
        "Emisiones_Sistema.csv, foto.png, informe.pdf.",
        "empty_files": "Passed over 1 file or sheet with no values: GeneIdea_Recurso.csv.",
    }


def test_the_listing_describes_only_plants_with_values(folder):
    folder.write("Gene_Recurso.csv", pydataxm(("AAA1", "2024-04-29", 5)))
    folder.write("lista.csv", listing(("AAA1", "ALTA"), ("BBB1", "BAJA")))
    assert folder.facts().entities == {"agent": ["AAAG"], "plant": ["AAA1"]}
    assert folder.values("technology") == {"AAA1 2024-04-29": "hydro"}


def test_simem_in_csv_json_and_parquet(folder):
    folder.write("a.csv", f"{SIMEM_HEADER}PB_Nal,2024-04-28 00:00:00,PT1H,COP/kWh,TXR,90.5\n")
    record = {
        "CodigoVariable": "PB_Nal",
        "CodigoDuracion": "PT1H",
        "UnidadMedida": "COP/MWh",
        "Valor": 91500.5,
    }
    body = {"success": True, "result": {"records": [record | {"FechaHora": "2024-04-29T23:00:00"}]}}
    folder.write("b.json", json.dumps(body))
    columns = {name: [value] for name, value in record.items()}
    folder.parquet("c.bin", **columns, FechaHora=[datetime(2024, 5, 1, 3, tzinfo=UTC)])
    assert folder.values("spot_price") == decimals(
        {"2024-04-28 1": "90.5", "2024-04-29 24": "91.5005", "2024-04-30 23": "91.5005"}
    )


def test_a_daily_total_of_simem_is_not_an_hourly_value(folder):
    header = "CodigoVariable,FechaHora,CodigoDuracion,CodigoPlanta,Valor\n"
    folder.write("a.csv", f"{header}GIdeal,2024-04-29,P1D,AAA1,2400\nGIdeal,2024-04-29 05:00,PT1H,AAA1,100\n")
    assert folder.values("ideal_generation") == {"AAA1 2024-04-29 6": 100}


def test_sinergox_is_known_by_its_title_and_spans_years(folder):
    for year, title in ((2006, "Generación Ideal (kWh) 2006"), (2007, "GENERACION IDEAL (MWh) 2007")):
        rows = [
            [],
            [None, title],
            ["Fecha", "Recurso", *SINERGOX_HOURS],
            [f"{year}-12-31", "LA ALTA", 7, *[None] * 22, 9],
        ]
        folder.workbook(f"{year}.xlsx", Hoja=rows)
    found = cells(folder.facts(), "ideal_generation")
    assert found["LA ALTA 2006-12-31 1"] == (7, "2006.xlsx Hoja!C4")
    assert found["LA ALTA 2006-12-31 2"][0] == 0
    assert found["LA ALTA 2007-12-31 24"] == (9000, "2007.xlsx Hoja!Z4")


@pytest.mark.parametrize("heading", ["CERE $/kWh", "Cere \n($ / kWh)", "CERE"])
def test_sinergox_months_in_spanish(folder, heading):
    rows = [
        ["Año", "Mes", heading, "CEE $/kWh"],
        ["2006", "SEPTIEMBRE", 28.5, 1],
        [2006, "Diciembre", 29.25, 1],
    ]
    folder.workbook("m.xlsx", Hoja=rows).write("p.csv", "date,price_uplift\n2006-09-05,1\n2006-12-05,1\n")
    assert folder.values("cere") == decimals({"2006-09-01": "28.5", "2006-12-01": "29.25"})


def test_daily_files_take_their_day_from_the_offers(folder):
    folder.write("OFEI0511.txt", "Ofertas Iniciales para: 2021-05-11\n\nAGENTE: UNO\nLAALTA , P, 84500\n")
    folder.write("dAGC0511.txt", f'"LAALTA",{hours(25, rest=0)}\n"Total",{hours(25, rest=0)}\n')
    folder.write("dDEC0511.TXT", f'"LAALTA",{hours(rest=80)}\n"Total",{hours(rest=80)}\n')
    folder.write("iMAR0511.txt", f'"Costo Marginal",{hours(rest=82000)}\n"MPO",{hours(rest=1)}\n')
    assert folder.facts().entities == {"plant": ["LAALTA"]}
    assert folder.values("dispatch_offer_price")["LAALTA 2021-05-11 9"] == Decimal("84.5")
    assert folder.values("agc_band")["LAALTA 2021-05-11 1"] == 25_000
    assert folder.values("first_dispatch_generation")["LAALTA 2021-05-11 24"] == 80_000
    assert folder.values("dispatch_marginal_cost")["2021-05-11 3"] == 82


@pytest.mark.parametrize(
    "above", [f"Asignación,{hours()}\n,{hours()}\n", f"Recurso,{hours(*range(1, 25))}\n"]
)
def test_a_title_or_header_added_to_a_daily_file(folder, above):
    folder.write("2021-05-11/dAGC0511.txt", f"{above}LAALTA,{hours(rest=25)}\n")
    assert folder.values("agc_band") == {f"LAALTA 2021-05-11 {hour}": 25_000 for hour in range(1, 25)}


def test_a_daily_file_is_never_given_a_day_that_its_name_denies(folder):
    folder.write("dAGC1204.txt", f"LAALTA,{hours(rest=25)}\n")
    assert "Pass --day YYYY-12-04" in folder.problems()[0]
    assert "but --day says 2017-12-05" in folder.problems(day=date(2017, 12, 5))[0]
    assert folder.facts(day=date(2017, 12, 4)).days == [date(2017, 12, 4)]


def test_plain_tables_at_each_grain(folder):
    folder.write(
        "a.csv", "Fecha;Hora;Planta;Real Generation (MWh)\n2024-04-29;3;Alta;1,5\n2024-05-01;3;Alta;\n"
    )
    folder.write("b.csv", "month,plant,fuel_supply_cost ($/MWh)\n2024-04,Alta,150500\n")
    folder.write("c.csv", "plant,agent,technology,centrally_dispatched\nAlta,Uno,Térmica,sí\n")
    assert folder.values("real_generation") == {"Alta 2024-04-29 3": 1500}
    assert set(folder.values("fuel_supply_cost").values()) == {Decimal("150.5")}
    for quantity, value in (
        ("plant_agent", "Uno"),
        ("technology", "thermal"),
        ("centrally_dispatched", True),
    ):
        assert folder.values(quantity) == {"Alta 2024-04-29": value}


def test_columns_that_share_rows_keep_their_own_cells_and_blanks(folder):
    days = [date(2024, 5, 1), date(2024, 4, 30), date(2024, 5, 1)]
    generation = {"real_generation": [1, 2, 3], "ideal_generation": [4, None, 6], "agc_band": [7, 8, 9]}
    facts = folder.parquet(
        "g.parquet", date=days, hour=[1, 2, 1], plant=["B", " A ", "A"], **generation
    ).facts()
    assert cells(facts, "ideal_generation") == {
        "B 2024-05-01 1": (4, "g.parquet E1"),
        "A 2024-05-01 1": (6, "g.parquet E3"),
    }
    assert cells(facts, "agc_band")["A 2024-04-30 2"] == (8, "g.parquet F2")
    assert cells(facts, "real_generation")["A 2024-05-01 1"] == (3, "g.parquet D3")


def test_a_months_folder_of_daily_files(folder):
    for name in ("dAGC0511.txt", "dAGCUNIDAD0511.txt", "dAGC0512.txt"):
        folder.write(
            f"DESPACHO/2021-05/{name}", f"{'ALTA1' if 'UNIDAD' in name else 'ALTA'},{hours(rest=25)}\n"
        )
    assert folder.facts().days == [date(2021, 5, 11), date(2021, 5, 12)]
    assert folder.facts().entities == {"plant": ["ALTA"]}


@pytest.mark.parametrize("label", ["Total", "TOTAL SIN", "Total del día:", "Subtotal"])
def test_a_total_is_not_a_plant(folder, label):
    folder.write("a.csv", f"date,plant,agc_band\n2024-04-29,Total Solar,5\n2024-04-29,{label},5\n")
    assert folder.facts().entities == {"plant": ["Total Solar"]}
