import re

import openpyxl
import pytest
from playwright.sync_api import expect

import cregla
from asic_market import in_hour, write_day
from facts.asic_samples import zipped
from xm_server import XmServer


def bring(app, path, heading):
    app.get_by_role("link", name="Cargar datos").click()
    app.get_by_label("Elegir una carpeta" if path.is_dir() else "Elegir archivos o un zip").set_input_files(
        path
    )
    app.get_by_role("heading", name=heading, exact=True).wait_for()


def open_statement(app, agent):
    app.get_by_role("link", name="Ver el estado de cuenta de mi empresa").click()
    app.get_by_label("Empresa").select_option(agent)
    app.get_by_role("button", name="Ver el estado de cuenta").click()
    app.get_by_role("link", name="Descargar el libro de Excel").wait_for()


def test_from_a_folder_to_a_printed_claim_and_its_cell(app, assert_usable, tmp_path, shared_context):
    assert_usable()
    bring(app, write_day(tmp_path, {"VENC;SURC": in_hour(20000, 7, 21234.5)}), "2023-10")
    assert_usable()
    open_statement(app, "SURC")
    expect(app.locator(".answer")).to_contain_text("1.234,50 COP en disputa")
    assert_usable()
    with app.expect_download() as download:
        app.get_by_role("link", name="Descargar el libro de Excel").click()
    download.value.save_as(tmp_path / "statement.xlsx")
    assert openpyxl.load_workbook(tmp_path / "statement.xlsx").sheetnames[0] == "Resumen"

    app.get_by_role("link", name="1. Compra en bolsa").click()
    expect(app.locator("main")).to_contain_text("200 * 100")
    assert_usable()
    assert app.pdf().count(b"/Type /Page\n") == 1

    app.get_by_role("link", name="Volver al estado de cuenta").click()
    app.get_by_role("link", name="Compra en bolsa", exact=True).click()
    assert_usable()
    app.set_viewport_size({"width": 390, "height": 800})
    expect(app.get_by_role("link", name="Ver el cálculo").first).to_be_in_viewport()
    app.get_by_role("row").filter(has_text="Difiere").get_by_role("link").click()
    for shown in ("-21.234,50", "-20.000,00", "tgrl1002.tx2 [TX2], J9", "CREG 024/1995 Anexo A-3"):
        expect(app.locator("main")).to_contain_text(shown)
    assert_usable()
    assert cregla.verify(shared_context.workspace.data_set("2023-10").run).is_empty()


def test_a_claim_of_24_hours_prints_on_one_page(app, tmp_path):
    bring(
        app,
        write_day(tmp_path, {"VCRCPICAS;HIDG": 9000, "VCRCPICAS;TERG": 100, "MCRCPICAS;TERG": 1}),
        "2023-10",
    )
    open_statement(app, "HIDG")
    app.get_by_role("link", name="1. Reconciliación negativa").click()
    expect(app.locator("tbody tr")).to_have_count(24)
    assert (
        app.pdf(margin=dict.fromkeys(("top", "bottom", "left", "right"), "1cm")).count(b"/Type /Page\n") == 1
    )


def test_a_zip_with_no_year_asks_for_its_day(app, assert_usable, tmp_path):
    (tmp_path / "envío.zip").write_bytes(
        zipped({path.name: path.read_bytes() for path in write_day(tmp_path).iterdir()})
    )
    bring(app, tmp_path / "envío.zip", "envío")
    assert_usable()
    app.get_by_label("¿De qué día es?").fill("2023-10-02")
    app.get_by_role("button", name="Responder").click()
    expect(app.locator(".answer").first).to_contain_text("02/10/2023")


def test_a_dropped_table_asks_for_its_date_order(app):
    app.get_by_role("link", name="Cargar datos").click()
    dropped = app.evaluate_handle(
        """() => { const data = new DataTransfer();
        data.items.add(new File(["fecha,precio_de_bolsa\\n03/04/2024,100\\n"], "precios.csv"));
        return data }"""
    )
    app.dispatch_event("form.drop", "drop", {"dataTransfer": dropped})
    app.get_by_label("¿Qué día es 03/04/2024?").select_option("mdy")
    app.get_by_role("button", name="Responder").click()
    expect(app.locator(".answer").first).to_contain_text("04/03/2024")


def test_the_demo_market_is_traced_line_by_line(with_demo, assert_usable):
    with_demo.get_by_role("link", name="Rastrear un monto").click()
    assert_usable()
    with_demo.get_by_role("link", name="Recorrer todas las líneas").click()
    assert_usable()
    with_demo.goto(with_demo.url + "?by=line")
    with_demo.locator("a[href*='/value/']").first.click()
    expect(with_demo.locator(".tree")).to_contain_text("CREG")
    assert_usable()
    with_demo.get_by_role("link", name="Inicio").click()
    expect(with_demo.get_by_role("heading", level=1)).to_have_text("¿Qué necesita hacer?")


@pytest.mark.parametrize(
    ("folder", "agent", "net", "concept", "cell"),
    [
        ("asic", "ENDG", "17.485.766.736,13", "Venta en bolsa", "tgrl1001.tx2 [TX2]"),
        ("xm-2024-04", "EPMG", "1.305.492.063,81", "Reconciliación negativa", "RecoNegMoneda_Recurso.csv"),
    ],
)
def test_xms_real_files(app, shared, folder, agent, net, concept, cell):
    bring(app, shared / "data" / folder, folder)
    open_statement(app, agent)
    expect(app.locator(".answer")).to_contain_text(net)
    expect(app.locator("main")).to_contain_text("en parte recalculado, en parte coherente")
    expect(app.locator("main")).not_to_contain_text(re.compile("cregla inspect|--aliases"))
    app.get_by_role("link", name=concept, exact=True).first.click()
    app.get_by_role("row").filter(has_text="Recalculado").first.get_by_role("link").click()
    expect(app.locator("main")).to_contain_text(cell)
    expect(app.locator(".tree")).to_contain_text("CREG")


def test_two_dates_are_downloaded_and_settled(app, shared_context):
    hours = {f"Values_Hour{hour:02}": "100.5" for hour in range(1, 25)}
    prices = [{"Id": "Sistema", "Values_code": "Sistema", **hours, "Date": "2024-04-29"}]
    with XmServer({"PrecBolsNaci_Sistema": prices}) as server:
        shared_context.services.update(server.urls)
        app.get_by_role("link", name="Cargar datos").click()
        app.get_by_label("Primer día").fill("2024-04-29")
        app.get_by_label("Último día").fill("2024-04-29")
        app.get_by_role("button", name="Descargar").click()
        app.get_by_role("heading", name="XM 2024-04-29 2024-04-29", exact=True).wait_for()
    expect(app.locator(".answer").first).to_contain_text("29/04/2024")


def test_a_statement_claims_no_more_than_was_checked(app, tmp_path):
    bring(app, write_day(tmp_path), "2023-10")
    expect(app.locator(".answer").first).to_contain_text(re.compile(r"· \d+ agentes"))
    open_statement(app, "SURC")
    expect(app.locator(".answer")).to_contain_text("y en lo verificado no hay nada que reclamar")


def test_a_bare_code_takes_its_name_from_other_data(app, address, shared):
    bring(app, shared / "data" / "asic", "asic")
    app.get_by_role("link", name="Ver el estado de cuenta de mi empresa").click()
    expect(app.locator("option[value=ENDG]")).to_have_text("ENDG")
    expect(app.locator("main")).to_contain_text("solo traen el código")
    app.goto(address)
    bring(app, shared / "data" / "xm-2024-04", "xm-2024-04")
    app.goto(f"{address}es/statement?data=asic")
    expect(app.locator("option[value=ENDG]")).to_have_text("ENEL COLOMBIA SA ESP (ENDG)")
