import re

import openpyxl
import pytest
from playwright.sync_api import expect

import cregla

# An invented resolution, laid out as CREG's Gestor Normativo lays out a real one.
SAVED_PAGE = """<html><head><meta charset="utf-8"><script>document.title = "ran"</script></head><body>
<nav>Resolución 1 de 1990</nav><div class="panel-documento">
<p class="centrado"><span>RESOLUCI&Oacute;N 34 DE 2001</span></p>
<p>Que la Resolución 7 de 1999 fue modificada por la Resolución 8 de 1999.</p>
<p><a name="1">ART&Iacute;CULO 1o. UNO.</A> <span>&lt;Art&iacute;culo modificado por el art&iacute;culo
<A href="x.htm">1</A> de la Resoluci&oacute;n 44 de 2020&gt;</span> Texto inventado.</p>
<p>ARTÍCULO 2o. DOS. &lt;Parágrafo adicionado por el artículo 9 de la Resolución 101-999 de 2026&gt;</p>
<p>ARTÍCULO 3o. TRES. Palabras &lt;img src=x onerror=alert(1)&gt;<img src="x" onerror="alert(1)"></p>
</div></body></html>"""


def open_rule(app, entrance):
    app.get_by_role("link", name=entrance).click()
    app.locator("summary", has_text="Reconciliación negativa").click()
    app.get_by_role("link", name="Reconciliación negativa · CREG 034/2001 art. 3", exact=True).first.click()


def attach(app, path):
    app.get_by_role("link", name="Adjuntar una resolución").click()
    app.get_by_label("Elegir el archivo").set_input_files(path)


def test_a_topics_page_opens_with_what_applied(app, assert_usable):
    app.get_by_role("link", name="Consultar qué regía en una fecha").click()
    app.get_by_label("Tema").select_option(label="Reconciliación negativa")
    app.get_by_label("Fecha").fill("1998-03-01")
    app.get_by_role("button", name="Ver qué regía").click()
    expect(app.locator(".answer")).to_contain_text("01/03/1998")
    expect(app.locator(".answer")).to_contain_text("CREG 024/1995 (leído en su texto")
    assert_usable()
    app.get_by_role("searchbox").fill("34/01")
    app.get_by_role("button", name="Buscar").click()
    for words in ("Resolución 034 de 2001", "34/01", "CREG 034-2001"):
        app.locator("#search input").fill(words)
        expect(app.locator("#results a").first).to_have_text("CREG 034/2001")
    assert_usable()
    app.locator("#results a").first.click()
    expect(app.get_by_role("heading", level=1)).to_have_text("CREG 034/2001")
    assert_usable()


def test_a_case_is_tried_and_kept_as_a_scenario(app, assert_usable, shared_context):
    open_rule(app, "Probar un caso")
    typed = {"spot_price": "100,5", "offer_price": "60", "negative_reconciliation_energy": "0,6 MWh"}
    for name, text in typed.items():
        app.locator(f"[name='q.{name}']").fill(text)
    app.locator("[name='q.scarcity_hour']").select_option("false")
    app.get_by_role("button", name="Calcular").click()
    # (100.5 + 60) / 2 x 600
    expect(app.locator(".answer")).to_contain_text("48.150")
    expect(app.locator(".tree")).not_to_contain_text("semi-sum")
    taken = int(re.search(r"Se aplica el caso (\d)", app.locator("main").inner_text())[1])
    expect(app.locator("ol.cases > li").nth(taken - 1)).to_contain_text("semi-sum")
    assert_usable()
    app.get_by_label("Qué muestra el caso").fill("La semisuma")
    app.get_by_label("Resultado según el texto de la norma").fill("48150")
    app.get_by_role("button", name="Guardar el escenario").click()
    expect(app.locator(".answer")).to_have_text("Las reglas dan el resultado que usted espera.")
    assert cregla.test(shared_context.workspace.root / "scenarios")["passed"].to_list() == [True]
    assert " es falso" in next(shared_context.workspace.root.rglob("La semisuma*")).read_text(
        encoding="utf-8"
    )

    app.get_by_role("link", name="Volver a la regla").click()
    expect(app.locator("summary", has_text="La semisuma")).to_contain_text("Las reglas coinciden")
    app.get_by_label("Qué muestra el caso").fill("Otra cuenta")
    app.get_by_label("Resultado según el texto de la norma").fill("5")
    app.get_by_role("button", name="Guardar el escenario").click()
    expect(app.locator("dd")).to_have_text(["5 COP", "48.150 COP"])
    assert_usable()
    next(shared_context.workspace.root.rglob("La semisuma*")).write_text("spoilt", encoding="utf-8")
    app.get_by_role("link", name="Objetar la regla").click()
    expect(app.locator("summary", has_text="Las reglas no coinciden")).to_have_count(2)
    assert_usable()


@pytest.mark.parametrize("tolerance", ["5", "5 %"])
def test_a_percentage_is_typed_as_the_norm_states_it(app, address, tolerance):
    app.goto(f"{address}es/rule/creg-024-1995/deviation-energy")
    app.get_by_label("Franja de tolerancia del programa (%)").fill(tolerance)
    app.get_by_label("Generación real").fill("100")
    app.get_by_label("Generación programada").fill("250")
    for name in ("out_of_operation", "regulating", "variable_plant"):
        app.locator(f"[name='q.{name}']").select_option("false")
    app.get_by_role("button", name="Calcular").click()
    expect(app.locator(".answer")).to_contain_text("150 kWh")


def test_a_resolution_is_attached_and_its_rule_reviewed_beside_it(app, address, assert_usable, tmp_path):
    (tmp_path / "saved.htm").write_text(SAVED_PAGE, encoding="utf-8")
    attach(app, tmp_path / "saved.htm")
    expect(app.locator(".answer")).to_contain_text("2 resoluciones")
    expect(app.locator("summary", has_text="Falta en las reglas")).to_contain_text("CREG 101 999/2026")
    assert_usable()
    app.get_by_role("link", name="Pendientes de revisión").click()
    expect(app.locator("#amendments li")).to_have_count(1)

    app.goto(address)
    open_rule(app, "Revisar una regla")
    expect(app.locator("blockquote")).to_contain_text("Palabras <img src=x onerror=alert(1)>")
    app.get_by_label("Su nombre").fill("Revisor de ensayo")
    app.locator("[name=verdict]").select_option("objection")
    app.get_by_label("Nota").fill("Falta el parágrafo")
    app.get_by_role("button", name="Registrar").click()
    expect(app.locator(".rule .badge.bad")).to_have_text("Objeción")
    expect(app.get_by_text("Su concepto quedó registrado")).to_be_in_viewport()
    app.get_by_role("link", name="Elegir otra regla").click()
    assert_usable()
    with app.expect_download() as download:
        app.get_by_role("link", name="Descargar la revisión como tabla").click()
    download.value.save_as(tmp_path / "review.xlsx")
    first = list(openpyxl.load_workbook(tmp_path / "review.xlsx")["Reglas"].values)[3]
    assert (first[0], first[3], first[6]) == ("CREG 034/2001 art. 3", "Objeción", "Falta el parágrafo")


@pytest.mark.parametrize(
    ("html", "shown"),
    [
        (SAVED_PAGE.replace('<img src="x" onerror="alert(1)">', ""), "CREG 101 999/2026"),
        ("<hr>", "no tiene texto"),
    ],
    ids=["text", "scan"],
)
def test_a_pdf_is_read_if_it_has_text(app, browser, tmp_path, html, shown):
    printer = browser.new_page()
    printer.set_content(html.replace("<nav>Resolución 1 de 1990</nav>", ""))
    printer.pdf(path=tmp_path / "saved.pdf")
    printer.close()
    attach(app, tmp_path / "saved.pdf")
    expect(app.locator("main")).to_contain_text(shown)


def test_a_partly_replaced_clause_is_not_given_as_the_answer(app, address):
    app.goto(f"{address}es/topic/negative-reconciliation?date=2012-01-01")
    expect(app.locator(".answer")).to_contain_text("CREG 034/2001")
    expect(app.locator(".answer")).not_to_contain_text("024/1995")
    expect(app.locator("main")).not_to_contain_text("a su propia oferta")
    app.goto(f"{address}es/topic/negative-reconciliation?date=2024-01-01")
    expect(app.locator("main")).to_contain_text("pudo empezar a regir entre el 14/05/2010 y el 01/10/2023")
    app.goto(f"{address}es/rule/creg-024-1995/negative-reconciliation-energy")
    expect(app.locator("main")).to_contain_text("otras partes suyas fueron reemplazadas")


def test_an_attached_text_says_what_it_amends(app, assert_usable, tmp_path):
    (tmp_path / "invented.htm").write_text(
        """<meta charset="utf-8"><p>RESOLUCIÓN 999 DE 2025</p>
        <p>CONSIDERANDO:</p><p>Que se propuso modificar la Resolución CREG 024 de 1995.</p><p>RESUELVE:</p>
        <p>ARTÍCULO 1o. Modifíquese el artículo 3o. de la Resolución CREG 034 de 2001, que quedará así:
        rige el precio de la Resolución CREG 071 de 2006.</p>
        <p>ARTÍCULO 2o. Rige desde su publicación y deroga la Resolución 998 de 2024.</p>""",
        encoding="utf-8",
    )
    attach(app, tmp_path / "invented.htm")
    expect(app.locator(".answer")).to_contain_text("modificar o derogar CREG 034/2001, CREG 998/2024. En")
    expect(app.locator("li", has_text="puede faltarles este cambio")).to_contain_text("el artículo 3o.")
    assert_usable()
