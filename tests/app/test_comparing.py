from datetime import date

import pytest
from playwright.sync_api import expect

import cregla
from analysis.comparison.markets import DAY, write_market, write_table
from cregla.app.comparison_choices import parameters, typed_number
from cregla.errors import CreglaError
from cregla.rulebook.loader import load_rulebook
from cregla.wording import speaking

SCHEDULED = {"RIO": 420, "GAS": 600}


@pytest.fixture
def with_market(app, address, shared_context):
    data = shared_context.workspace.new_data_set("junio")
    write_market(data.folder)
    schedule = [
        (DAY, hour, plant, kwh * (hour == 1)) for hour in range(1, 25) for plant, kwh in SCHEDULED.items()
    ]
    write_table(data.folder / "schedule.csv", "date,hour,plant,scheduled_generation", schedule)
    cregla.settle(data.folder, data.run)
    app.goto(address)
    return app


def see_who_gains(app):
    with app.expect_navigation():
        app.get_by_role("button", name="Ver quién gana").click()
    app.locator("#result, .notice.bad").first.wait_for()
    return app.locator("main")


def test_a_version_and_a_proposal_side_by_side(with_market, assert_usable):
    app = with_market
    app.get_by_role("link", name="Comparar reglas").click()
    app.get_by_label("Alternativa 1").select_option("2001-03-15")
    app.get_by_label("Alternativa 2").select_option("in-force+doc-060-2010")
    # RIO refunds 12,000 more (600 kWh at 80 rather than 60), and no longer pays 13,500 of restrictions.
    expect(see_who_gains(app).get_by_role("row", name="RIO").first).to_contain_text("1.500,00")
    assert_usable()
    app.get_by_label("Para quién").select_option("HYDRO")
    expect(see_who_gains(app)).to_contain_text("HYDRO gana")
    expect(app.get_by_role("row", name="Reconciliación negativa -12").first).to_contain_text("-12.000,00")


def test_a_parameter_changed_and_then_swept(with_market, assert_usable):
    app = with_market
    app.get_by_role("link", name="Cambiar un parámetro").click()
    app.get_by_label("Parámetro").select_option("deviation_tolerance")
    expect(app.get_by_text("Valor vigente")).to_contain_text("5 %")
    app.get_by_label("Valor nuevo (%)").fill("2,5")
    # RIO is 20 kWh off its schedule, which is within 5 % only, and pays 100 - 60 for each.
    expect(see_who_gains(app)).to_contain_text("La mayor pérdida es la de HYDRO: 800,00 COP")
    app.get_by_label("Valor final (%)").fill("7,5")
    expect(see_who_gains(app)).to_contain_text("tanto el valor final como el paso")
    app.get_by_label("En pasos de (%)").fill("2,5")
    expect(see_who_gains(app).locator("#result")).to_contain_text("de 2,5 % a 7,5 %")
    expect(app.locator("svg.lines text[y='100%']")).to_have_text(["2,5 %", "5 %", "7,5 %"])
    assert app.url.endswith("#result")
    assert_usable()


def test_a_gain_is_doubted_where_a_payment_is_known_on_one_side_only(with_demo):
    app = with_demo
    app.get_by_role("link", name="Comparar reglas").click()
    app.get_by_label("Alternativa 1").select_option("1995-07-24")
    app.get_by_label("Alternativa 2").select_option("in-force+csmem-2007-spain")
    expect(see_who_gains(app).locator(".answer")).to_contain_text("las líneas que no son de ningún agente")
    expect(app.locator("#result")).to_have_text("Alternativas frente a las reglas vigentes")
    doubt = app.locator(".notice", has_text="una ganancia podría ser una pérdida")
    expect(doubt).to_contain_text(["[B] Hay montos de «Pago por el servicio de AGC»"])


def test_an_unknown_effect_says_first_what_the_files_lack(with_demo):
    app = with_demo
    app.get_by_role("link", name="Cambiar un parámetro").click()
    app.get_by_label("Parámetro").select_option("agc_reserve_share")
    app.get_by_label("Valor nuevo (%)").fill("3")
    app.get_by_label("Para quién").select_option("GEN-QUIMERA")
    expect(see_who_gains(app).locator(".answer + .notice")).to_contain_text("Demanda programada")


def test_the_parameters_of_every_era_are_listed():
    days = [date(year, 10, 1) for year in range(1996, 2027)]
    assert "deviation_tolerance" in [parameter.name for parameter in parameters(load_rulebook(), days)]


def test_a_number_that_could_be_thousands_is_refused():
    with speaking("es"):
        assert [typed_number(text) for text in ("1,500", "0.125", "2.5")] == ["1.500", "0.125", "2.5"]
        with pytest.raises(CreglaError):
            typed_number("1.500")
