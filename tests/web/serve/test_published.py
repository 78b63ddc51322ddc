"""XM's own amounts are never passed off as computed."""

import re
from decimal import Decimal

import pytest

import cregla
from cregla.web.serve.app import build_app


@pytest.fixture(scope="module")
def run(shared, tmp_path_factory):
    files = shared / "data/xm-2024-04"
    out = tmp_path_factory.mktemp("published") / "run"
    return cregla.settle(files, out, published=True)


@pytest.fixture(scope="module")
def client(run):
    return build_app(run).test_client()


def test_a_total_is_split_into_what_was_computed_and_what_was_taken(run, client):
    ledger = run.ledger()
    taken, computed = (ledger.filter(status=status)["amount_cop"] for status in ("published", "computed"))
    total = client.get("/api/totals").json["total"]
    assert total["published"] == len(taken) > 0
    assert [Decimal(total[key]) for key in ("published_cop", "computed_cop")] == [taken.sum(), computed.sum()]
    assert f'id="published-amount">{taken.sum():,}<' in client.get("/en/").text


def test_each_line_is_marked_and_names_its_cell(run, client):
    line = client.get("/api/lines?state=published").json["lines"][0]
    page = client.get("/es/?state=published&by=line").text
    assert page.count("badge warn published") == page.count('<th scope="row"') and line["source"] in page
    assert client.get("/api/lines.csv?state=published").text.partition("\n")[0].endswith(",source")
    assert "PUBLICADO por XM" in client.get(line["derivation"].replace("/api/", "/es/")).text


def test_every_reason_for_caution_can_be_followed(client):
    links = re.findall(r'href="([^"]*reason=published[^"]*)"', client.get("/es/").text)
    assert links and all(client.get(link.replace("&amp;", "&")).status_code == 200 for link in links)
