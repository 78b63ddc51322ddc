"""Runs that an earlier release wrote from the synthetic market. Add to them; never write one again."""

import tarfile
from decimal import Decimal
from pathlib import Path

import polars as pl
import pytest

import cregla
from cregla.runs.manifest import FORMAT

STORED = Path(__file__).parent / "stored"
# The lines of each, and the pesos that they move.
LEDGERS = {
    "format-1-in-force": (1948, Decimal("35435668512.96")),
    "format-1-study": (2146, Decimal("12978082963.08")),
    "format-2-published": (6, Decimal("230.01")),
    "format-2-constants": (565, Decimal("7065293585.26")),
}


@pytest.fixture(scope="module", params=LEDGERS)
def run(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("stored") / request.param
    with tarfile.open(STORED / f"{request.param}.tar.gz") as archive:
        for member in filter(tarfile.TarInfo.isfile, archive):
            (folder / member.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / member.name).write_bytes(archive.extractfile(member).read())
    return cregla.open_run(folder / "run")


def test_every_format_has_a_stored_run():
    assert {int(name.split("-")[1]) for name in LEDGERS} == set(range(1, FORMAT + 1))


def test_it_opens_whole(run):
    ledger = run.ledger()
    assert (len(ledger), ledger["amount_cop"].abs().sum()) == LEDGERS[run.path.parent.name]


def test_it_recomputes_from_its_own_inputs_and_rules(run):
    assert cregla.verify(run).rows() == []


def test_it_explains_each_kind_of_payment(run):
    largest = run.ledger().sort(pl.col("amount_cop").abs()).unique("concept", keep="last")
    for line in largest.to_dicts():
        party = next(({kind: line[kind]} for kind in ("item", "plant", "agent") if line[kind]), {})
        trace = cregla.explain(run, line["concept"], date=line["date"], hour=line["hour"], **party)
        assert abs(Decimal(trace["derivation"]["value"])) == abs(line["amount_cop"])
