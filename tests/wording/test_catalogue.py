from datetime import date
from decimal import Decimal
from string import Formatter

import pytest

from cregla import wording
from cregla.wording.extraction import messages_in_source, read_spanish, updated_spanish


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def placeholders(texts):
    return {name for text in forms(texts) for _, name, _, _ in Formatter().parse(text) if name}


@pytest.fixture(scope="module")
def messages():
    return [message for message in updated_spanish() if message.id]


def test_every_message_has_its_spanish(messages):
    assert [message.id for message in messages if message.fuzzy or not all(forms(message.string))] == []


def test_the_spanish_keeps_each_placeholder(messages):
    assert [
        message.id for message in messages if placeholders(message.id) != placeholders(message.string)
    ] == []


def test_the_catalogue_holds_no_message_that_is_gone():
    used = messages_in_source()
    assert [
        message.id for message in read_spanish() if message.id and not used.get(message.id, message.context)
    ] == []


@pytest.mark.parametrize(
    ("lang", "written"),
    [
        ("en", "-1,234,567.50 1,200 0.00 2024-04-30 a, b and c"),
        ("es", "-1.234.567,50 1.200 0,00 30/04/2024 a, b y c"),
    ],
)
def test_numbers_dates_and_lists_are_each_languages_own(lang, written):
    with wording.speaking(lang):
        numbers = (
            wording.pesos(Decimal("-1234567.495")),
            wording.number(1200),
            wording.pesos(Decimal("-0.001")),
        )
        assert " ".join([*numbers, wording.day(date(2024, 4, 30)), wording.listing("abc")]) == written


def test_the_environment_chooses_the_language_unless_a_caller_does(monkeypatch):
    monkeypatch.setenv("CREGLA_LANG", "es_CO")
    assert wording.language() == "es"
    with wording.speaking("en"):
        assert wording.language() == "en"
