from decimal import Decimal

import pytest

import cregla
from cregla.analysis.agc_indicators import MONTH, agc_indicators

# With GR = GP and no CERE a plant is paid twice its band at its offer. C's offer is not on file.
BANDS = """date,hour,plant,agc_band,offer_price
2005-05-31,1,A,1000,100
2005-05-31,1,<b>B</b>,3000,200
2005-05-31,2,A,1000,900
2005-06-01,5,A,5000,80
"""
UNPRICED = "2005-06-01,5,C,7000,\n"
ASSUME = {"real_generation": 0, "scheduled_generation": 0, "cere": 0, "spot_price": 50}


def settle(folder, bands, assume=ASSUME, only="agc_payment", **options):
    (folder / "data").mkdir()
    (folder / "data" / "bands.csv").write_text(bands)
    (folder / "data" / "owners.csv").write_text("plant,plant_agent\nA,ONE\n<b>B</b>,ONE\n")
    return cregla.settle(folder / "data", folder / "run", only=only, assume=assume, **options)


@pytest.fixture
def read(page, tmp_path):
    def open_report(run, lang="en"):
        cregla.export(run, tmp_path / "report.html", lang=lang)
        page.goto((tmp_path / "report.html").as_uri())
        return " ".join(page.inner_text("main").split())

    return open_report


def test_indicators_by_month_plant_and_agent(tmp_path):
    indicators = agc_indicators(settle(tmp_path, BANDS))
    columns = "pay_cop", "band_kwh", "mean_price", "peak_price", "peak_plant", "peak_hour", "mean_spot_price"
    assert indicators.by([MONTH])[columns].rows() == [
        (3_200_000, 5000, 320, 900, "A", 2, 50),
        (800_000, 5000, 80, 80, "A", 5, 50),
    ]
    columns = "party", "band_share", "pay_share"
    assert indicators.shares("plant")[columns].rows() == [("A", 70, 70), ("<b>B</b>", 30, 30)]
    may = indicators.shares("plant", indicators.lines["date"][0].replace(day=1))
    assert may[columns].rows() == [("A", 40, Decimal("62.5")), ("<b>B</b>", 60, Decimal("37.5"))]
    assert indicators.shares("agent")[columns].rows() == [("ONE", 100, 100)]


def test_pay_for_regulating_energy_is_part_of_the_cost_and_not_of_the_band(tmp_path):
    assume = ASSUME | {"real_generation": 10, "agc_offer_price": 7}
    only = "agc_payment", "agc_energy_payment"
    run = settle(tmp_path, BANDS, assume, only, proposals="csmem-2007-spain")
    assert agc_indicators(run).total().row(0) == (10_000, 2 * 10_000 * 7 + 4 * 10 * 50, 0)


def test_the_page_says_what_is_missing_and_shows_names_as_text(tmp_path, read, page, overflows_a_phone):
    text = read(settle(tmp_path, BANDS + UNPRICED))
    assert "Payment for AGC 5 1 4,000,000.00 incomplete" in text
    assert "AGC lines with no amount: 1." in text
    assert (
        "2005-05 5 3,200,000.00 50.00 320.00 900.00 A, 2005-05-31 hour 2 2005-06 5 800,000.00 (incomplete)"
        in text
    )
    assert "<b>B</b> 30.0% 30.0% 3 1,200,000.00 C – – missing missing" in text
    assert "Agent not on file" in text
    assert page.locator("figure.chart").count() == 6
    assert not overflows_a_phone(page.url)


def test_a_run_whose_agc_is_all_missing_states_no_cost(tmp_path, read):
    text = read(settle(tmp_path, BANDS, as_of="1998-01-01"), "es")
    assert "Costo, COP faltante" in text
    assert "con las reglas del 01/01/1998. Solo: Pago por el servicio de AGC." in text


def test_a_what_if_says_so(tmp_path, read):
    assert "are not law: CSMEM" in read(settle(tmp_path, BANDS, proposals="csmem-2007-no-cere"))


def test_a_shortfall_of_the_runs_own_allocation_is_reported(tmp_path, read):
    offers = "date,plant,agc_offer,offer_price\n2005-06-01,A,60000,100\n"
    assume = ASSUME | {"agc_eligible": True, "agc_minimum_offer_share": 0, "declared_availability": 60_000}
    text = read(settle(tmp_path, offers, assume | {"agc_requirement": 42_500}))
    assert "Hours in which the reserve was not covered: 24. Largest shortfall: 12.5 MW" in text


def test_a_run_without_agc_has_no_indicators(tmp_path, read):
    plants = "date,hour,plant,ideal_generation,offer_price\n2000-06-01,1,A,10,3\n"
    text = read(settle(tmp_path, plants, only="negative_reconciliation"))
    assert "Negative reconciliation" in text
    assert "frequency regulation" not in text


def test_a_band_that_xms_totals_do_not_give_is_missing_rather_than_zero(tmp_path):
    (tmp_path / "agents.csv").write_text("date,hour,agent,agent_agc_payment\n2024-03-01,1,ONE,500\n")
    run = cregla.settle(tmp_path / "agents.csv", tmp_path / "run", only="agc_payment", published=True)
    indicators = agc_indicators(run)
    assert (indicators.total()["band_kwh", "pay_cop"].row(0), indicators.published_cop) == ((None, 500), 500)
