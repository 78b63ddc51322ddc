import re
from datetime import date
from decimal import Decimal
from hashlib import sha256

import polars as pl
import pytest

import cregla
from cregla.cli import main


@pytest.fixture
def memo(gappy_run, tmp_path):
    def write(line, lang="en"):
        where = {"plant": line["plant"]} if line["plant"] else {"agent": line["agent"]}
        out = tmp_path / "memo.html"
        cregla.explain(
            gappy_run, line["concept"], date=line["date"], hour=line["hour"], **where, out=out, lang=lang
        )
        return out

    return write


def test_each_kind_of_payment_states_the_ledgers_amount_and_clause(gappy_run, memo):
    lines = gappy_run.ledger().filter(pl.col("amount_cop") != 0).unique("concept", keep="first")
    assert len(lines) > 8
    for line in lines.to_dicts():
        text = memo(line).read_text(encoding="utf-8")
        side = "pays" if line["amount_cop"] < 0 else "receives"
        assert re.search(rf'{side}</dt>\s*<dd id="amount">{abs(line["amount_cop"]):,} COP<', text)
        assert re.search(r'class="citation"><a href="#[^"]*">([^<]*)', text)[1] == line["clause"]
        ids = re.findall(r' id="([^"]*)"', text)
        assert len(ids) == len(set(ids)) and set(re.findall(r'href="#([^"]*)"', text)) <= set(ids)


def test_it_stands_alone_and_carries_the_hashes(page, gappy_run, gappy_market, memo, marked_up):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    line = gappy_run.ledger().filter(plant=marked_up).row(0, named=True)
    page.goto(address := memo(line, "es").as_uri())
    page.emulate_media(media="print")
    text = page.locator("main").inner_text()
    assert requests == [address] and marked_up in text and page.locator("details:not([open])").count() == 0
    assert gappy_run.sha256 in text
    for file in (gappy_market / "generation.csv", gappy_run.path / "ledger/2024-03.parquet"):
        assert sha256(file.read_bytes()).hexdigest() in text


def test_a_share_shows_the_figures_that_it_can_be_checked_by(page, gappy_run, memo):
    hour = gappy_run.ledger().filter(concept="restrictions_charge", date=date(2024, 3, 4), hour=19)
    line = hour.row(0, named=True)
    page.goto(memo(line).as_uri())
    figures = page.locator(".formula").first.locator("mn").all_text_contents()
    expected = [
        -hour["amount_cop"].sum(),
        line["quantity"],
        hour["quantity"].sum(),
        0,
    ]  # none is of its own cause
    assert [Decimal(text.replace(",", "")) for text in figures] == expected


def test_a_missing_payment_has_no_amount_and_fits_a_phone(page, overflows_a_phone, gappy_run, memo):
    line = gappy_run.ledger().filter(concept="restrictions_charge", status="missing").row(0, named=True)
    assert not overflows_a_phone(memo(line).as_uri())
    assert page.locator("#amount").inner_text() == "missing"


def test_an_unknown_suffix_is_refused(gappy_run, tmp_path, capsys):
    options = ["--concept", "spot_price", "--date", "2024-03-04", "--hour", "1", "--out"]
    with pytest.raises(SystemExit, match=r"^2$"):
        main(["explain", str(gappy_run.path), *options, str(tmp_path / "memo.pdf")])
    assert ".html" in capsys.readouterr().err and not list(tmp_path.iterdir())
