"""Tables that a person reads one way, and that would be settled another."""

from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from openpyxl.comments import Comment

from facts.samples import listing

GENERATION = "fecha;planta;real_generation\n29/04/2000;A;1000\n"
OFFER = "planta;offer_price\nA;50,5\n"


def refusal(folder, **options):
    (problem,) = folder.problems(**options)
    return problem


def offer_workbook(folder, code="General", comment=None):
    book = openpyxl.Workbook()
    book.active.append(["fecha", "planta", "offer_price"])
    book.active.append(["2000-04-29", "A", 50])
    book.active["C2"].number_format = code
    book.active["C1"].comment = comment and Comment(comment, "")
    book.save(folder.path / "o.xlsx")
    return folder


@pytest.mark.parametrize(
    "name", ["Total A", "Total EPM", "EPM Total", "Subtotal térmicas", "Promedio", "Sistema", "SIN", "Máximo"]
)
def test_a_subtotal_is_not_settled_as_a_plant(folder, name):
    problem = refusal(folder.write("a.csv", f"{GENERATION}29/04/2000;{name};1000\n"))
    assert "a.csv, cell B3" in problem and "looks like a total" in problem


@pytest.mark.parametrize("name", ["TotalEnergies", "Sinú", "Sumapaz", "Media Luna", "Sistema Solar 1"])
def test_a_name_that_only_begins_like_a_total_is_a_plant(folder, name):
    assert name in folder.write("a.csv", f"{GENERATION}29/04/2000;{name};1\n").facts().entities["plant"]


def test_a_listing_or_an_alias_vouches_for_a_name(folder, tmp_path):
    folder.write("a.csv", f"{GENERATION}29/04/2000;Total Solar;1\n")
    (aliases := tmp_path / "aliases.csv").write_text("alias,name\nTotal Solar,Total Solar\n")
    assert folder.facts(aliases=aliases).entities["plant"] == ["A", "Total Solar"]
    folder.write("ListadoRecursos_Sistema.csv", listing(("TSL1", "TOTAL SOLAR")))
    assert folder.facts().entities["plant"] == ["A", "TSL1"]


@pytest.mark.parametrize(
    "code",
    [
        "[$USD] 0.00",
        r"_-[$USD]\ * #,##0.00_-;\-[$USD]\ * #,##0.00_-",
        "[$$-409]0.00",
        "[$$-en-US]0.00",
        "[$$-80A]0.00",
        "[$€-2] 0.00",
        "0.00 €",
        '0.00 "€"',
    ],
)
def test_another_currency_is_not_pesos(folder, code):
    problem = refusal(offer_workbook(folder, code))
    assert "C2" in problem and "cell's format" in problem


@pytest.mark.parametrize(
    "code", ["$0.00", '"$" 0', "[$$-240A] 0.00", "[$$-es-CO]0", "[$COP] 0", "[$-409]0", r"0.00\ _€", "[Red]0"]
)
def test_a_format_in_pesos_changes_nothing(folder, code):
    assert set(offer_workbook(folder, code).values("offer_price").values()) == {50}


@pytest.mark.parametrize("column", ["unidad generadora", "unidad", "combustible"])
def test_rows_that_an_unread_column_tells_apart_are_not_one(folder, column):
    folder.write("a.csv", f"fecha;planta;{column};real_generation\n29/04/2000;A;U1;9\n29/04/2000;A;U2;9\n")
    problem = refusal(folder)
    assert "cell C3" in problem and column in problem and "row 2" in problem


@pytest.mark.parametrize(("quantity", "second"), [("offer_price", "U2"), ("real_generation", "U1")])
def test_a_price_or_a_whole_row_may_repeat(folder, quantity, second):
    folder.write("a.csv", f"fecha;planta;grupo;{quantity}\n29/04/2000;A;U1;9\n29/04/2000;A;{second};9\n")
    assert set(folder.values(quantity).values()) == {9}


@pytest.mark.parametrize("remark", ["precio en $/MWh", "precio en USD/kWh"])
def test_a_unit_in_an_unread_column_is_refused(folder, remark):
    folder.write("o.csv", f"fecha;planta;offer_price;observaciones\n29/04/2000;A;50500;{remark}\n")
    assert "cell D2: this mentions" in refusal(folder)


def test_a_remark_that_states_no_other_unit_is_passed_over(folder):
    folder.write("a.csv", "fecha;planta;real_generation;nota\n29/04/2000;A;7;en kWh, limitada a 20 MW\n")
    assert set(folder.values("real_generation").values()) == {7}


def test_a_unit_in_a_comment_is_refused(folder):
    assert "C1: this mentions COP/MWh" in refusal(offer_workbook(folder, comment="En $/MWh"))


def test_a_unit_in_a_folder_name_is_refused_until_a_heading_gives_it(folder):
    name = "precios en $ por MWh/abril/o.csv"
    folder.write("g.csv", GENERATION).write(name, "planta;offer_price\nA;50500\n")
    assert "folder 'precios en $ por MWh'" in refusal(folder)
    folder.write(name, "planta;offer_price ($/MWh)\nA;50500\n")
    assert set(folder.values("offer_price").values()) == {Decimal("50.5")}


@pytest.mark.parametrize(
    "title", ["Generación total diaria", "Totales del día", "Daily generation", "Energía mensual"]
)
def test_a_total_is_not_repeated_in_each_hour(folder, title):
    assert "repeated whole in each hour" in refusal(folder.write("a.csv", f"{title}\n{GENERATION}"))
    assert not folder.write(
        "a.csv", f"{title}\nfecha;hora;planta;real_generation\n29/04/2000;1;A;9\n"
    ).problems()
    assert not folder.write("a.csv", f"{title}\nfecha;planta;offer_price\n29/04/2000;A;9\n").problems()


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("o.csv", f"Ofertas del 28 de abril de 2000\n{OFFER}"),
        ("o.csv", f"Ofertas de marzo de 2000\n{OFFER}"),
        ("o.csv", f"Offers for April 28, 2000\n{OFFER}"),
        ("o.csv", "Vigencia;planta;offer_price\n28/04/2000;A;50,5\n"),
        ("o.csv", "Vigencia;planta;offer_price\n29/04/2000;B;50,5\n2000-04-28;A;50,5\n"),
        ("ofertas_2000-04-28.csv", OFFER),
    ],
)
def test_offers_of_one_day_do_not_price_another(folder, name, table):
    assert "also hold on 2000-04-29" in refusal(folder.write("g.csv", GENERATION).write(name, table))


@pytest.mark.parametrize(
    "title",
    [
        "Ofertas del 29 de abril de 2000",
        "Ofertas de abril de 2000",
        "Del 1 al 30 de abril de 2000",
        "Del 01/04/2000 al 30/04/2000",
        "Según la Resolución 24 del 13 de julio de 1995",
    ],
)
def test_a_title_that_covers_the_day_or_dates_a_law_is_no_obstacle(folder, title):
    folder.write("g.csv", GENERATION).write("o.csv", f"{title}\n{OFFER}")
    assert set(folder.values("offer_price").values()) == {Decimal("50.5")}


def test_only_the_days_asked_for_need_match_the_title(folder):
    folder.write("g.csv", f"{GENERATION}30/04/2000;A;1\n").write("o.csv", f"Ofertas 29/04/2000\n{OFFER}")
    assert folder.problems() and not folder.problems(end=date(2000, 4, 29))


def test_a_later_date_in_a_files_name_is_the_day_on_which_it_was_saved(folder):
    assert (
        "offer_price" in folder.write("g.csv", GENERATION).write("o_2025-01-10.csv", OFFER).facts().quantities
    )
