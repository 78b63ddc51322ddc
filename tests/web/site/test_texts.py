import pytest

from cregla.errors import CreglaError
from cregla.rulebook.loader import load_rulebook
from cregla.web.site.texts.attach import attach_texts
from cregla.web.site.texts.locator import read_locator
from cregla.web.site.texts.outline import NotLocatedError, Outline

TEXT = """\
Por la cual se dictan unas reglas de prueba
ARTICULO 1o. Uno.
a) Letra a.
Por la cual se dictan unas reglas de prueba
sigue la a.
b) Letra b.
i) Inciso de la b.
PARÁGRAFO. Aparte.
ARTICULO 20 Dos. El artículo 52 quedará así:
Artículo 52. Citado.
Por la cual se dictan unas reglas de prueba
ARTICULO 30. Tres.
a) Una.
a) Otra.
PUBLÍQUESE Y CÚMPLASE
ANEXO A.
1.1. PRIMERO.
1. Lista.
2. Lista.
1.2. SEGUNDO.
ANEXO A-1
Fin.
"""


def passage(locator, text=TEXT):
    outline = Outline(text)
    return "|".join(
        outline.words(outline.find(path)).replace("\n", " ") for path in read_locator(locator).paths
    )


@pytest.mark.parametrize(
    ("locator", "paths", "is_whole"),
    [
        ("art. 3º", ["article 3"], True),
        ("arts. 6–8", ["article 6", "article 7", "article 8"], True),
        ("art. 1, Anexo CO-4, num. 3, lit. e", ["article 1/annex CO4/numeral 3/literal e"], True),
        ("num. 4, lit. c y e", ["numeral 4/literal c", "numeral 4/literal e"], True),
        ("Anexo A, 1.1.5 y Anexo A-5", ["annex A/numeral 1.1.5", "annex A5"], True),
        ("art. 44, parágrafo 1", ["article 44/paragraph 1"], True),
        ("art. 30 (1.1.5 b.1)", ["article 30"], False),
        ("art. 1 (2009–2020)", ["article 1"], False),
        ("Anexo A-5, Cálculo de la desviación", ["annex A5"], False),
        ("(CREG 034/2001 art. 3)", [], False),
    ],
)
def test_locators(locator, paths, is_whole):
    reference = read_locator(locator)
    assert ["/".join(f"{step.kind} {step.name}" for step in path) for path in reference.paths] == paths
    assert reference.is_whole is is_whole


@pytest.mark.parametrize(
    ("locator", "words"),
    [
        ("art. 1, lit. a", "a) Letra a. sigue la a."),
        ("art. 1, lit. b", "b) Letra b. i) Inciso de la b."),
        ("art. 1, par. 1", "PARÁGRAFO. Aparte."),
        ("art. 2", "ARTICULO 20 Dos. El artículo 52 quedará así: Artículo 52. Citado."),
        ("art. 3", "ARTICULO 30. Tres. a) Una. a) Otra."),
        ("Anexo A, 1.1", "1.1. PRIMERO. 1. Lista. 2. Lista."),
        ("Anexo A, 1.2", "1.2. SEGUNDO."),
        ("Anexo A-1", "ANEXO A-1 Fin."),
    ],
)
def test_passages(locator, words):
    assert passage(locator) == words


@pytest.mark.parametrize("locator", ["art. 20", "art. 52", "art. 3, lit. a", "Anexo B", "Anexo A-1, 1.1"])
def test_an_absent_quoted_or_repeated_heading_is_not_guessed(locator):
    with pytest.raises(NotLocatedError):
        passage(locator)


def test_a_real_article_20_stays_20():
    text = "\n".join(f"ARTICULO {number}. Texto." for number in range(1, 32))
    assert passage("arts. 2, 10 y 20", text) == "ARTICULO 2. Texto.|ARTICULO 10. Texto.|ARTICULO 20. Texto."


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_what_is_not_located_or_not_used_is_listed(book, tmp_path, encoding):
    (tmp_path / "test-001-2001.txt").write_text(TEXT, encoding=encoding)
    (tmp_path / "test-001-2001.pdf").write_bytes(b"%PDF")
    texts = attach_texts(tmp_path, book)
    assert "quedará" in texts.passages["test-001-2001/art-2"][0].words
    assert {key: str(why) for key, why in texts.not_located.items()} == {
        "test-001-2001/art-9": "No heading for article 9 was found."
    }
    assert texts.unused_files == ["test-001-2001.pdf"]


def test_a_file_that_is_not_text_is_refused(book, tmp_path):
    (tmp_path / "test-001-2001.txt").write_bytes(b"PK\x03\x04\x00\x00")
    with pytest.raises(CreglaError, match="not plain text"):
        attach_texts(tmp_path, book)


def test_every_clause_of_198_1997_is_found_in_the_scan(shared):
    book = load_rulebook()
    texts = attach_texts(shared / "sources", book)
    found = {
        book.clauses[key].spec.locator: passages[0].words
        for key, passages in texts.passages.items()
        if key.startswith("creg-198-1997/")
    }
    assert set(found) == {clause.locator for clause in book.instruments["creg-198-1997"].clauses}
    assert not any("Por la cual" in words for words in found.values())
    assert found["art. 2"].startswith("ARTICULO 20 ") and "ARTÍCULO 30" not in found["art. 2"]
    # These two run across a page break.
    assert found["Anexo CO-4, num. 3, lit. a"].endswith("preoferta de disponibilidad.")
    assert found["Anexo CO-4, num. 4, lit. g"].endswith("retiro temporal.")
