from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

from cregla.wording import speaking
from facts.samples import SINERGOX_HOURS, pydataxm

SHARE = "marginal_price_share"  # in %
DAY = "2024-04-29"


def only(folder, quantity):
    return set(folder.values(quantity).values())


def formatted(folder, heading, *cells):
    book = openpyxl.Workbook()
    book.active.append(["date", "plant", heading])
    for row, (value, code) in enumerate(cells, 2):
        book.active.append([DAY, f"P{row}", value])
        book.active.cell(row, 3).number_format = code
    book.save(folder.path / "a.xlsx")
    return folder


@pytest.mark.parametrize("heading", [SHARE, f"{SHARE} (%)", f"{SHARE} %"])
@pytest.mark.parametrize(
    "cell",
    [
        (0.125, "0%"),
        (0.125, "0.000 %;[Red]-0%"),
        (12.5, '0"%"'),
        (12.5, "0\\%"),
        ("12,5 %", "0%"),
        (12.5, "0"),
    ],
)
def test_a_percentage_is_read_as_the_cell_shows_it(folder, heading, cell):
    assert only(formatted(folder, heading, cell), SHARE) == {Decimal("12.5")}


def test_a_percentage_in_an_old_workbook(folder):
    pytest.importorskip("xlrd")
    folder.write("a.xls", (Path(__file__).parent / "percent.xls").read_bytes())
    assert only(folder, SHARE) == {50}


def test_a_format_that_names_a_unit_is_obeyed_and_a_currency_is_not(folder):
    assert only(formatted(folder, "real_generation", (2, '#,##0 "MWh"')), "real_generation") == {2000}
    assert only(formatted(folder, "offer_price", (2, '"$" #,##0')), "offer_price") == {2}


def test_a_bare_fraction_among_percentages_is_refused(folder):
    formatted(folder, SHARE, (0.5, "0%"), (0.5, "General"), (50, "General"))
    assert [problem.split("\n")[0] for problem in folder.problems()] == [
        "a.xlsx, cell Sheet!C3: '0.5' has no unit, though others in its column have one"
    ]


@pytest.mark.parametrize(
    "table",
    [
        "plant;date;real_generation\nP;{};1,5 MWh",
        "plant;date;real_generation;unidad\nP;{};1,5;MWh",
        "plant;date;real_generation;Unidad de medida\nP;{};1,5;megavatios-hora",
        "plant;date;real_generation;units\nP;{};1,5;miles de kWh",
        "plant;date;real_generation;obs\nP;{};1,5;mwh",
        "plant;date;real_generation;real_generation_unit\nP;{};1,5;MWh",
        "plant;date;real_generation;unidad\nP;{0};1,5;MWh\nQ;{0};1500;kWh",
        "plant;date;real_generation_MWh\nP;{};1,5",
        "planta;fecha;GENERACION REAL en MWh\nP;{};1,5",
        "planta;fecha;generación_real (miles)\nP;{};1,5",
        "Generación de 2024 en MWh;;\nplant;date;real_generation\nP;{};1,5",
        "Unidad:;MWh;\nplant;date;real_generation\nP;{};1,5",
        "Cifras en miles;;\nplant;date;real_generation\nP;{};1,5",
        "Plantas de más de 20 MW, con 5% de margen;;\nplant;date;real_generation\nP;{};1500",
        "plant;date;real_generation;unidad\nP;{};1500;GUATAPE 1",
    ],
)
def test_a_unit_is_obeyed_wherever_it_is_stated(folder, table):
    assert only(folder.write("a.csv", table.format(DAY) + "\n"), "real_generation") == {1500}


def test_thousands_of_pesos(folder):
    folder.write("a.csv", f"Cifras en miles de pesos,,\nplant,date,start_stop_cost\nP,{DAY},7\n")
    assert only(folder, "start_stop_cost") == {7000}


def test_a_unit_column_in_parquet(folder):
    folder.parquet("a.parquet", plant=["P"], date=[DAY], real_generation=[2], unit=["MWh"])
    assert only(folder, "real_generation") == {2000}


def test_a_unit_column_that_fits_some_quantities_says_how_the_rest_were_read(folder):
    folder.write("a.csv", f"fecha,planta,real_generation,offer_price,unidad\n{DAY},P,400,60,MWh\n")
    assert (only(folder, "real_generation"), only(folder, "offer_price")) == ({400_000}, {60})
    assert "offer_price (COP/kWh)" in folder.notices()["unit_fits_some"]


def test_xms_tables_obey_a_unit_that_someone_added(folder):
    header, row = pydataxm(("AAA1", DAY, 2)).splitlines()
    folder.write("Gene_Recurso.csv", f"{header},Unidad\n{row},MWh\n")
    rows = [["Generación Ideal en MWh"], ["Fecha", "Recurso", *SINERGOX_HOURS], [DAY, "AAA1", 3]]
    folder.workbook("b.xlsx", **{"Generación Ideal": rows})
    assert (only(folder, "real_generation"), only(folder, "ideal_generation")) == ({0, 2000}, {0, 3000})


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("real_generation (kWh);unidad\n{}1;MWh", "cell D2: real_generation is in 'MWh' here, but in 'kWh'"),
        ("real_generation (kWh)\n{}1 MWh", "but in 'kWh' by a.csv, cell C1"),
        ("real_generation\n{}50%", "'%' cannot be converted to kWh"),
        ("real_generation;unidad\n{}1;MBTU", "cell D2: unknown unit 'MBTU'"),
        ("real_generation;unidad\n{0}1;MWh\n{0}2;", "cell C3: '2' has no unit"),
        ("offer_price;unidad\n{}1;MWh", "the unit 'MWh' does not fit offer_price"),
        ("offer_price;moneda\n{}1;USD", "the unit 'USD' does not fit offer_price"),
        ("offer_price;real_generation;escala\n{}1;2;miles", "'miles' does not say of what"),
        ("real_generation\n{}1\nNota: valores en MWh", "cell A3: this mentions MWh"),
    ],
)
def test_a_doubtful_unit_is_refused(folder, table, said):
    assert said in folder.write("a.csv", "plant;date;" + table.format(f"P;{DAY};") + "\n").problems()[0]


def test_a_title_that_contradicts_a_heading_is_refused(folder):
    folder.write("a.csv", f"En MWh,,\nplant,date,real_generation (kWh)\nP,{DAY},1\n")
    assert "in 'kWh' here, but in 'MWh' by a.csv, cell A1" in folder.problems()[0]


def test_a_unit_in_the_files_name_alone_is_refused_in_the_readers_language(folder):
    folder.write("generacion_2024_MWh.csv", f"plant,date,real_generation\nP,{DAY},1\n")
    with speaking("es"):
        assert "aquí se menciona MWh, pero generación_real no indica unidad" in folder.problems()[0]
