"""The whole site, as `cregla site` writes it and as a browser shows it from a folder."""

import html
import os
import re
from importlib import import_module

import pytest

from cregla.cli import main
from cregla.rulebook.loader import load_rulebook
from cregla.web.site.approvals import read_approvals
from cregla.web.site.fingerprint import content_hash

MARKUP = "<img src=x onerror=alert(1)> & </blockquote></script>"


def approval(rule, sha256):
    return f"rule: {rule}\nsha256: {sha256}\nreviewer: <i>Legal</i>\ndate: 2026-01-02\n"


@pytest.fixture(scope="module")
def out(tmp_path_factory, law_folder, book):
    folder = tmp_path_factory.mktemp("site")
    (folder / "test-001-2001.txt").write_text(
        f"ARTICULO 1o. Uno.\nARTICULO 20 Señal {MARKUP}", encoding="utf-8"
    )
    rate = book.rules["test-001-2001/rate"]
    (folder / "a.approval").write_text(approval(rate.id, content_hash(rate, book)))
    (folder / "b.approval").write_text(approval("test-001-2001/fee", "0" * 64))
    objection = approval("test-draft/fee", content_hash(book.rules["test-draft/fee"], book))
    (folder / "c.approval").write_text(f"{objection}note: 'OBJECTION: the fee is never zero.'")
    options = {"--out": folder / "out", "--texts": folder, "--approvals": folder, "--rules": law_folder}
    site = import_module("cregla.api.site")
    with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit, match=r"^0$"):
        # The rest of the bundled scenarios have their own tests.
        patch.setattr(site, "BUNDLED_FEATURES", site.BUNDLED_FEATURES / "creg-034-2001")
        main(["site", *(str(part) for option in options.items() for part in option)])
    return folder / "out"


def test_no_link_is_broken_and_no_id_repeats(out):
    pages = {path: path.read_text(encoding="utf-8") for path in out.rglob("*.html")}
    ids = {path: re.findall(r' id="([^"]*)"', text) for path, text in pages.items()}
    anchors = {str(path): set(found) for path, found in ids.items()}
    files = {str(path) for path in out.rglob("*.*")}
    for path, text in pages.items():
        assert len(ids[path]) == len(set(ids[path])), path
        links = set(re.findall(r' (?:href|src|action)="(?!https?:|data:)([^"]*)"', text))
        if path.name == "search.html":
            index = path.with_name("search-index.js").read_text(encoding="utf-8")
            links |= set(re.findall(r'"([\w.-]+\.html[^"]*)"', index))
        for link in links:
            file, _, anchor = html.unescape(link).partition("#")
            target = os.path.normpath(f"{path.parent}/{file or path.name}")
            assert target in files and (not anchor or anchor in anchors[target]), (path.name, link)


def test_every_bundled_topic_has_a_heading_in_both_languages():
    book = load_rulebook()
    assert {clause.spec.topic for clause in book.clauses.values()} <= set(book.vocabulary.labels)


def test_another_folder_is_never_replaced(tmp_path, capsys):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(SystemExit, match=r"^2$"):
        main(["site", "--out", str(tmp_path), "--force"])
    assert (tmp_path / "thesis.txt").exists() and str(tmp_path) in capsys.readouterr().err


@pytest.mark.parametrize("kept", ["signed/a.approval", "texts/creg-198-1997.txt"])
def test_a_users_files_inside_an_earlier_site_are_never_lost(tmp_path, kept):
    for name in ("assets/site.js", kept):
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text("ARTICULO 1o. Uno.")
    texts = ["--texts", str(tmp_path / "texts")] if "texts" in kept else []
    with pytest.raises(SystemExit, match=r"^2$"):
        main(["site", "--out", str(tmp_path), "--force", *texts])
    assert (tmp_path / kept).exists()


def test_the_date_picker_shows_what_was_in_force(page, out):
    page.goto((out / "es/topic-fees.html").as_uri())
    rows = page.locator(".timeline [data-periods]")

    def states(day):
        page.get_by_label("¿Qué regía este día?").fill(day)
        return {row.locator("a").inner_text(): row.locator(".state").inner_text() for row in rows.all()}

    assert states("2004-12-31") == {
        "TEST 001/2001 art. 1": "Vigente",
        "TEST 001/2001 art. 2": "Vigente",
        "TEST 002/2005 art. 1": "Aún no rige",
        "TEST 001/2001 art. 9": "Aún no rige",
        "TEST draft sección 1": "Propuesta: nunca ha regido",
    }
    assert list(states("2005-01-01").values())[1:3] == ["Fecha incierta", "Fecha incierta"]
    assert list(states("2006-01-01").values())[1:3] == ["Ya no rige", "Vigente"]
    assert page.locator("#picked-day").inner_text() == "01/01/2006"
    page.get_by_label("Ocultar").check()
    page.get_by_role("link", name="English").click()
    page.wait_for_url("**/en/topic-fees.html?date=2006-01-01&only=1")
    shown = page.locator(".timeline [data-periods]:visible a").all_inner_texts()
    assert shown == ["TEST 001/2001 art. 1", "TEST 002/2005 art. 1"]


def test_search_ignores_accents_and_leads_to_the_clause_by_keyboard(page, out):
    page.goto((out / "index.html").as_uri())
    page.get_by_role("link", name="en español").click()
    page.get_by_role("searchbox").fill("TARIFA unica")
    page.keyboard.press("Enter")
    page.wait_for_selector("#results li")
    page.locator("#search input").fill("tárifa unica test")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.wait_for_url("**/instrument-test-001-2001.html#clause-art-1")
    assert "T=1.234,5COP/MWh" in "".join(page.locator("#clause-art-1 .formula").text_content().split())


def test_markup_in_a_text_a_title_or_a_name_shows_as_text(page, out):
    page.goto((out / "en/instrument-test-001-2001.html").as_uri())
    assert page.locator("#clause-art-2 blockquote").inner_text() == f"ARTICULO 20 Señal {MARKUP}"
    assert page.locator(".lead").inner_text() == "Site fees <b>bold</b>"
    assert "Approved <i>Legal</i>" in page.locator("#rule-rate").inner_text()
    page.goto(f"{(out / 'en/search.html').as_uri()}?q=senal+onerror")
    assert MARKUP in page.locator("#results").inner_text()


def test_scenarios_show_their_real_results(page, out):
    page.goto((out / "en/instrument-test-001-2001.html").as_uri())
    verdicts = page.locator(".scenario summary").all_inner_texts()
    assert verdicts == ["Passes A large site pays the rate", "Fails This one is wrong on purpose"]
    assert "100 x 1.2345" in page.locator(".steps").first.text_content()


def test_the_review_queue_lists_each_kind_of_doubt(page, out):
    page.goto((out / "en/review.html").as_uri())
    for section, words in {
        "failing": "wrong on purpose",
        "objections": "the fee is never zero",
        "stale": "Site fee, TEST 001/2001 art. 2",
        "unverified": "TEST 001/2001 art. 9",
        "not-encoded": "TEST 001/2001 art. 9",
        "dates": "between 2005-01-01 and 2006-01-01",
        "readings": "Is ten small?",
        "indirect": "TEST 002/2005 art. 1",
        "not-located": "No heading for article 9",
    }.items():
        assert words in page.locator(f"#{section}").inner_text()


def test_an_objection_is_shown_as_one_and_is_not_counted(page, out):
    page.goto((out / "es/instrument-test-draft.html").as_uri())
    assert page.locator("#rule-fee > .relation .badge").all_inner_texts() == ["Objeción"]
    assert "02/01/2026" in page.locator("#rule-fee").inner_text()
    assert "approval of yours: 1 of" in (out / "en/index.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(("choice", "decision"), [("La apruebo", "approved"), ("La objeto", "objection")])
def test_a_reviewer_saves_a_verdict_that_the_site_reads_back(page, out, book, tmp_path, choice, decision):
    page.goto((out / "es/instrument-test-002-2005.html").as_uri())
    page.get_by_role("button", name="Registrar aprobación").click()
    page.get_by_label("Su concepto").last.select_option(label=choice)
    page.get_by_label("Su nombre").fill('Área "jurídica": #1')
    with page.expect_download() as started:
        page.keyboard.press("Enter")
    started.value.save_as(tmp_path / started.value.suggested_filename)
    (saved,) = read_approvals(tmp_path)
    assert saved.decision == decision
    rule = book.rules["test-002-2005/fee"]
    assert (saved.rule, saved.sha256, saved.reviewer) == (
        rule.id,
        content_hash(rule, book),
        'Área "jurídica": #1',
    )


@pytest.mark.parametrize(
    "name", ["index", "instruments", "quantities", "review", "topic-agc", "instrument-creg-024-1995"]
)
def test_pages_fit_a_phone(overflows_a_phone, out, name):
    assert not overflows_a_phone((out / f"es/{name}.html").as_uri())
