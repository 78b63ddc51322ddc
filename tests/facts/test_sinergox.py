import zipfile
from datetime import date
from decimal import Decimal

import pytest

from cregla.facts.options import ReadOptions
from cregla.facts.reading import read_facts
from facts.samples import SINERGOX_HOURS, cells

DAY, NEXT = "2021-07-01", "2021-07-02"


def hourly(title, keys, *rows):
    return [[title], [*keys, *SINERGOX_HOURS], *([*row[:-1], *[row[-1]] * 24] for row in rows)]


def test_a_zip_whose_times_disagree_is_read(folder):
    folder.workbook("a.xlsx", Hoja=hourly("Precio Bolsa Nacional ($/kWh)", ["Fecha"], (DAY, 90)))
    file = folder.path / "a.xlsx"
    content = bytearray(file.read_bytes())
    with zipfile.ZipFile(file) as package:
        for member in package.infolist():
            content[member.header_offset + 10] ^= 1
    assert folder.write("a.xlsx", bytes(content)).values("spot_price")[f"{DAY} 24"] == 90


@pytest.mark.parametrize(
    ("heading", "word", "expected"),
    [
        ("Tipo Generacion", "DESPACHADO CENTRALMENTE", [True]),
        ("Tipo de Despacho", "ND", [False]),
        ("Tipo Despacho", "OTRO", []),
    ],
)
def test_the_dispatch_type_however_it_is_written(folder, heading, word, expected):
    keys = ["Fecha", "Recurso", "Tipo Generación", heading, "Recurso"]
    folder.workbook("a.xlsx", Hoja=hourly("Generación (kWh)", keys, (DAY, "A", "TERMICA", word, "A", 5)))
    assert folder.values("technology") == {f"A {DAY}": "thermal"}
    assert list(folder.values("centrally_dispatched").values()) == expected
    assert folder.survey().sheets[0].unused == ([] if expected else [word])


def test_two_columns_of_one_key_that_differ_are_refused(folder):
    folder.workbook(
        "a.xlsx", Hoja=hourly("Generación (kWh)", ["Fecha", "Recurso", "Recurso"], (DAY, "A", "B", 5))
    )
    assert "a second column" in folder.problems()[0]


def test_stray_rows_are_dropped_unless_they_hold_a_figure(folder):
    rows = [
        ["Año", "Mes", "CERE $/kWh"],
        ["2000", "ENERO", 22],
        [None, "Año", "Mes"],
        [None, "2000", "ENERO"],
    ]
    assert (
        cells(folder.workbook("a.xlsx", Hoja=rows).facts(), "cere", [date(2000, 1, 1)])["2000-01-01"][0] == 22
    )
    assert "no Año" in folder.workbook("a.xlsx", Hoja=[*rows, [None, "FEBRERO", 23]]).problems()[0]


def test_a_day_with_one_market_alone_has_no_implied_zeros(folder):
    rows = (DAY, "AAAC", "REGULADO", 5), (DAY, "AAAC", "NO REGULADO", 2), (NEXT, "AAAC", "REGULADO", 6)
    keys = ["Fecha", "Codigo Comercializador", "Mercado"]
    folder.workbook("a.xlsx", Hoja=hourly("Demanda comercial por comercializador SEME2 2021", keys, *rows))
    assert folder.values("demand")[f"AAAC {DAY} 24"] == 7
    assert list(folder.facts().load("demand", date(2021, 7, 1)).zero_days) == [date(2021, 7, 1)]
    assert NEXT in folder.notices()["one_market"]


def test_a_plain_table_that_shares_a_heading_keeps_its_other_columns(folder):
    folder.write("a.csv", f"fecha,CERE,spot_price\n{DAY},70,90\n")
    assert folder.facts().quantities == {"cere", "spot_price"}


@pytest.mark.parametrize(
    ("start", "quantity", "key", "value"),
    [
        ("Capacidad", "effective_capacity", "ALBAN 2010-01-01", "429000"),
        ("Costo", "dispatch_marginal_cost", "2010-01-01 3", "32.525"),
        ("Demanda", "demand", "ASCC 2021-07-01 1", "2071.8"),
        ("Disponibilidad_D", "declared_availability", "BETANIA 2010-01-01 24", "534000"),
        ("Disponibilidad_O", "agc_unit_offer", "SAN CARLOS 2 2010-12-31 24", "78000"),
        ("Generacion", "real_generation", "EL RIO 6 1995-07-20 24", "8780"),
        ("Precio_", "spot_price", "2023-10-01 1", "1060.55"),
        ("Precios", "cere", "2000-12-01", "23.488933"),
        ("Ventas", "contract_sales", "ADCG 2010-01-01 1", "4116"),
    ],
)
def test_real_workbooks(shared, vocabulary, start, quantity, key, value):
    facts = read_facts(list((shared / "data/sinergox").glob(f"{start}*")), vocabulary, ReadOptions())
    day = next(word for word in key.split() if "-" in word)
    assert cells(facts, quantity, [date.fromisoformat(day).replace(day=1)])[key][0] == Decimal(value)
