import json
import shutil
from datetime import date

import pytest

from cregla.errors import CreglaError
from cregla.rulebook.loader import load_rulebook, read_yaml_files
from cregla.web.site import fingerprint
from cregla.web.site.approvals import Review, read_approvals, standing
from cregla.web.site.fingerprint import PACKAGE, code_hash, content_hash

RULE = "test-001-2001/fee"


def digest(book):
    return content_hash(book.rules[RULE], book)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("site_energy <= 10", "site_energy <= 11"),
        ("Pagan los sitios.", "Cobran los sitios."),
        ("decision: {en: It is.", "decision: {en: It is not."),
        ("from: 2001-01-01", "from: 2001-01-02"),
        ("locator: art. 2", "locator: art. 3"),
        ("grain: site-hour, unit: kWh", "grain: site-hour, unit: MWh"),
        ("grain: site-hour, unit: kWh", "grain: site-hour, unit: kWh, default: 0"),
    ],
)
def test_an_edit_of_the_rule_or_of_what_it_means_changes_the_hash(book, edited, old, new):
    assert digest(edited(old, new)) != digest(book)


@pytest.mark.parametrize(
    ("old", "new"),
    [("rules:\n", "# A comment.\nrules:\n"), ("site_rate * 2", "site_rate * 3"), ("1234.5", "9")],
)
def test_a_comment_or_another_rule_does_not(book, edited, old, new):
    assert digest(edited(old, new)) == digest(book)


def test_approvals_are_not_taken_for_rule_files(tmp_path):
    text = f"rule: {RULE}\nsha256: {'0' * 64}\nreviewer: Legal\ndate: 2026-01-02\n"
    for name in ("a.approval", "a (1).approval"):
        (tmp_path / name).write_text(text)
    assert [approval.reviewer for approval in read_approvals(tmp_path)] == ["Legal"]
    assert read_yaml_files(tmp_path) == {}


@pytest.mark.parametrize(
    ("damage", "message"),
    [
        ({"date": "today"}, "4: date"),
        ({"sha256": "abc"}, "2: sha256: .*Record approval"),
        ({"reviewer": "' '"}, "3: reviewer: expected a name"),
    ],
)
def test_a_damaged_approval_is_refused_at_its_line(tmp_path, damage, message):
    fields = {"rule": RULE, "sha256": "0" * 64, "reviewer": "Legal", "date": "2026-01-05"} | damage
    (tmp_path / "a.approval").write_text("".join(f"{key}: {value}\n" for key, value in fields.items()))
    with pytest.raises(CreglaError, match=rf"a\.approval:{message}"):
        read_approvals(tmp_path)


def stands(book, *reviews, rule=RULE):
    rule = book.rules[rule]
    usual = {
        "rule": rule.id,
        "sha256": content_hash(rule, book),
        "reviewer": "Legal",
        "date": date(2026, 1, 5),
    }
    return standing(rule, book, [Review(**usual | review) for review in reviews])


@pytest.mark.parametrize(
    ("verdict", "note", "decision"),
    [
        (None, None, "approved"),
        (None, "Checked against the Diario Oficial.", "approved"),
        (None, "Cotejada con el Diario Oficial No. 43.160, sin objeciones.", "approved"),
        (None, "No objections.", "approved"),
        (None, "Conforme con el objeto de la resolución.", "approved"),
        (None, "OBJECTION: the factor is 1.5.", "objection"),
        (None, "Objeción: el factor es 1,5.", "objection"),
        (None, "NO APRUEBO esta regla", "objection"),
        (None, "No estoy de acuerdo.", "objection"),
        (None, "I don’t approve this.", "objection"),
        (None, "Rechazada", "objection"),
        (None, "La fórmula no coincide con el artículo 3.", "unclear"),
        (None, "The factor should be 1.5.", "unclear"),
        (None, "Pendiente de revisión", "unclear"),
        (None, "¿Aplica a plantas menores?", "unclear"),
        ("Aprobada", "No aplica a plantas menores, como dice el artículo.", "approved"),
        ("approved", "I object to the second case.", "unclear"),
        ("objeción", None, "objection"),
        ("not approved", None, "objection"),
        ("comentario", "Bien redactada.", "comment"),
        ("en estudio", None, "unclear"),
    ],
)
def test_only_an_approval_counts_as_one(book, verdict, note, decision):
    found = stands(book, {"verdict": verdict, "note": note})
    assert [review.decision for review in found.reviews] == [decision]
    assert found.is_approved == (decision == "approved")


def test_an_objection_stands_until_its_author_approves_on_a_later_day(book):
    objection, later = {"verdict": "objection"}, {"date": date(2026, 1, 6)}
    assert not stands(book, objection, later | {"reviewer": "Another office"}).is_approved
    assert not stands(book, objection, {}).is_approved
    assert not stands(book, {}, objection | later).is_approved
    assert stands(book, objection, later).is_approved
    assert stands(book, objection | {"sha256": "0" * 64}, {}).is_approved


def test_an_approval_written_by_the_first_release_stands(book):
    written = "d72b4c23cca4cbe7767f631b2125fdbe18484e544e53139c2b0603ed498e6a89"
    assert stands(book, {"sha256": written}).is_approved


def test_the_first_releases_approval_of_a_procedure_does_not_vouch_for_later_code(monkeypatch):
    book = load_rulebook()
    monkeypatch.setattr(fingerprint, "code_hash", lambda *_: "0" * 64)
    written = json.loads((PACKAGE / "web/site/first_release_hashes.json").read_bytes())
    rules = [rule.id for rule in book.rules.values() if rule.spec.procedure]
    found = [stands(book, *({"sha256": sha256} for sha256 in written), rule=rule) for rule in rules]
    assert any("code-changed" in standing.reviews.values() for standing in found)
    assert not any(standing.is_approved for standing in found)


@pytest.mark.parametrize(
    ("file", "counts"),
    [
        ("procedures/merit_order.py", True),
        ("procedures/dispatch/plant.py", True),
        ("language/numbers.py", True),
        ("procedures/plant_lot.py", False),
        ("wording/messages.py", False),
    ],
)
def test_a_procedures_hash_covers_the_code_that_it_imports(tmp_path, file, counts):
    copy = shutil.copytree(PACKAGE, tmp_path / "cregla", ignore=shutil.ignore_patterns("__pycache__"))
    with (copy / file).open("a") as source:
        source.write("PLACES = 1\n")
    assert (code_hash("merit_order", copy) != code_hash("merit_order", PACKAGE)) == counts
