"""The run as a browser shows it."""

import html
import re
import shutil
import zipfile
from collections import Counter
from io import BytesIO
from urllib.parse import quote

import pytest
from markupsafe import escape
from playwright.sync_api import expect

import cregla
from cregla.reports.findings import failed_check_in_words
from cregla.web.serve.app import build_app
from cregla.wording import pesos, speaking

SALE = "value/spot_sale?agent=GEN-QUIMERA&date=2024-03-04&hour=1"


def test_from_a_total_to_a_clause(page, server, ledger):
    page.goto(f"{server.address}es/")
    row = page.locator("#totals tr", has_text="Reconciliación negativa")
    lines = [line for line in ledger if line["concept"] == "negative_reconciliation"]
    with speaking("es"):
        assert pesos(sum(line["amount_cop"] or 0 for line in lines)) in row.inner_text()
    row.get_by_role("link").click()
    page.locator("#totals").get_by_role("link", name="GEN-QUIMERA").click()
    for tab, choice in (("Planta", "RIO-FABULA"), ("Día", "04/03/2024"), ("Hora", "Hora 1")):
        page.locator(".tabs").get_by_role("link", name=tab).click()
        page.locator("#totals").get_by_role("link", name=choice, exact=True).click()
    # 30,000 kWh of the ideal dispatch not generated, at the 243.6 COP/kWh of the dearest offer.
    page.locator("#lines").get_by_role("link", name="-7.308.000,00").click()
    expect(page.locator("#amount")).to_have_text("7.308.000,00 COP")
    assert "30.000×243,6" in page.locator(".formula").first.text_content()
    step = page.locator(".step .step", has_text="Energía del despacho ideal no generada").first
    step.locator("summary").first.press("Enter")
    expect(step).to_contain_text("generation.csv, D4")
    page.locator(".figures .citation a").click()
    expect(page.locator("h1")).to_contain_text("CREG 176/2015")
    expect(page.locator(".restatement")).to_contain_text("En nuestras palabras")


def test_filters_go_into_the_address_and_survive_a_change_of_language(page, server, ledger):
    page.goto(f"{server.address}en/")
    page.get_by_text("Filter", exact=True).click()
    page.locator("select[name=concept]").select_option("spot_sale")
    page.get_by_label("From", exact=True).fill("2024-03-05")
    page.get_by_label("To", exact=True).fill("2024-03-05")
    page.get_by_role("button", name="Apply").click()
    total = sum(
        line["amount_cop"] for line in ledger if (line["concept"], line["date"].day) == ("spot_sale", 5)
    )
    expect(page.locator("#net")).to_have_text(f"{total:,}")
    page.get_by_role("link", name="Español").click()
    page.wait_for_url("**/es/?concept=spot_sale&from=2024-03-05&to=2024-03-05")
    expect(page.locator("#net")).to_have_text(f"{total:,}".translate(str.maketrans(",.", ".,")))
    page.get_by_role("link", name="Quitar el filtro: Venta en bolsa").click()
    page.wait_for_url("**/es/?date=2024-03-05")


def test_a_missing_line_stands_out_and_unfolds_to_its_cause(page, server):
    page.goto(f"{server.address}en/?concept=positive_reconciliation&date=2024-03-05")
    expect(page.locator("#net .missing")).to_have_text("incomplete")
    page.locator("#missing summary").click()
    page.locator("#missing a[href*=fuel_supply_cost]").click()
    page.locator(".tabs").get_by_role("link", name="Lines").click()
    page.locator(".missing-row").get_by_role("link", name="Missing").first.click()
    expect(page.locator(".notice.bad").first).to_contain_text("Missing, for want of")
    expect(page.locator(".leaf.missing-step").first).to_be_visible()


def test_an_assumed_value_stands_out(page, server):
    page.goto(f"{server.address}en/?concept=negative_reconciliation&state=assumed&by=line")
    assert page.locator("#lines .badge.assumed").count() == page.locator("#lines tbody tr").count()
    page.locator("#lines .amount a").first.click()
    expect(page.locator(".notice", has_text="It assumes")).to_contain_text("= 0 kWh")
    page.get_by_role("link", name="Unfold everything").click()
    expect(page.locator(".leaf.assumed-step").first).to_be_visible()


def test_markup_in_a_name_shows_as_text(page, server, client, marked_up):
    page.goto(f"{server.address}en/?by=plant")
    page.locator("#totals").get_by_role("link", name=marked_up).click()
    expect(page.locator(".chips")).to_contain_text(marked_up)
    page.locator(".tabs").get_by_role("link", name="Lines").click()
    page.locator("#lines .amount a").first.click()
    expect(page.locator(".lead")).to_contain_text(marked_up)
    refused = client.get(f"/en/?agent={quote(marked_up)}")
    assert refused.status_code == 400 and "&lt;IMG" in refused.text and "<IMG" not in refused.text


def test_no_link_is_broken(client):
    """Follows a few links of every shape, a shape being an address without its values."""
    waiting, seen, shapes = ["/es/"], set(), Counter()
    while waiting:
        response = client.get(address := waiting.pop(0))
        assert response.status_code == 200, address
        is_page = response.mimetype == "text/html" and "Content-Disposition" not in response.headers
        for link in re.findall(
            r' (?:href|src|action|data-more)="(/[^"]*)"', response.text if is_page else ""
        ):
            path, _, query = (link := html.unescape(link)).partition("?")
            filters = re.findall(r"(\w+)=", query)
            kind = re.sub(r"/(clause|memo|workbook|api/value|en)/.*", r"/\1", path)
            shape = kind, *re.findall(r"by=\w+", query), *filters[-1:] * (path == "/es/")
            if link not in seen and shapes[shape] < 1 + (path == "/es/"):
                seen.add(link)
                shapes[shape] += 1
                waiting.append(link)
    assert {"value", "step", "clause", "memo", "workbook", "run"} <= {a.split("/")[2] for a in seen}


def test_working_papers_download(client, gappy_run):
    memo, workbook = (client.get(f"/en/{SALE.replace('value', kind)}") for kind in ("memo", "workbook"))
    assert gappy_run.sha256 in memo.text
    assert "spot_sale-GEN-QUIMERA-2024-03-04-1.xlsx" in workbook.headers["Content-Disposition"]
    assert "xl/workbook.xml" in zipfile.ZipFile(BytesIO(workbook.data)).namelist()


@pytest.mark.parametrize(
    "view", ["", "?by=plant", "?by=line", f"{SALE}&depth=all", "run", "clause/creg-060-2019/art-38"]
)
def test_pages_fit_a_phone(overflows_a_phone, server, view):
    assert not overflows_a_phone(f"{server.address}es/{view}")


def test_a_spanish_page_takes_spanish_names_and_refuses_in_spanish(client, gappy_run):
    name = gappy_run.rulebook.vocabulary.quantities["spot_sale"].name_es
    assert "<h1>Venta en bolsa" in client.get(f"/es/?concept={name}").text
    assert "<h1>Venta en bolsa" in client.get(f"/es/{SALE.replace('spot_sale', name)}").text
    assert "Va del 04/03/2024 al 06/04/2024" in client.get("/es/?date=2024-03-01").text


def test_a_failed_check_heads_the_ledger(gappy_market, tmp_path):
    market = shutil.copytree(gappy_market, tmp_path / "market")
    rows = (market / "generation.csv").read_text(encoding="utf-8").splitlines(keepends=True)
    (market / "generation.csv").write_text(
        "".join(r for r in rows if "RIO-FABULA" not in r), encoding="utf-8"
    )
    run = cregla.settle(market, tmp_path / "run", end="2024-03-04")
    failed = escape(failed_check_in_words(run.manifest.summary.failed_checks[0], run.rulebook))
    client = build_app(run).test_client()
    assert failed in client.get("/en/?concept=spot_sale").text and failed in client.get("/en/run").text
