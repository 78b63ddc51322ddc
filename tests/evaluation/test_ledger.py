import csv
import random
import shutil
from decimal import Decimal

import polars as pl
import pytest

import cregla
from toy_market import ORDINARY

VARIED = (
    "real_generation",
    "ideal_generation",
    "scheduled_generation",
    "demand",
    "contract_purchases",
    "offer_price",
)


def rewritten(tmp_path, change):
    """A copy of the synthetic market, each table's rows passed through `change`."""
    folder = shutil.copytree(ORDINARY, tmp_path / "market")
    for file in sorted(folder.glob("*.csv")):
        rows = list(csv.DictReader(file.read_text().splitlines()))
        with file.open("w", newline="") as stream:
            writer = csv.DictWriter(stream, list(rows[0]))
            writer.writeheader()
            writer.writerows(change(rows))
    return folder


@pytest.mark.parametrize("seed", range(3))
def test_row_order_changes_nothing(seed, tmp_path, demo_run):
    folder = rewritten(tmp_path, lambda rows: random.Random(seed).sample(rows, len(rows)))
    assert cregla.settle(folder, tmp_path / "run").ledger().equals(demo_run.ledger())


@pytest.mark.parametrize(("seed", "as_of"), list(enumerate([None, None, "2021-06-01"])))
def test_a_complete_day_sums_to_zero_on_random_data(seed, as_of, tmp_path):
    rng = random.Random(seed)

    def vary(rows):
        for row in rows:
            exports = row.get("tie_purchase_energy"), row.get("tie_sale_energy")
            scaled = {n: Decimal(row[n]) * rng.randint(7000, 13000) / 10000 for n in VARIED if row.get(n)}
            yield row | scaled | ({"tie_purchase_energy": 0, "tie_sale_energy": 0} if any(exports) else {})

    run = cregla.settle(rewritten(tmp_path, vary), tmp_path / "run", as_of=as_of, start="2024-03-05")
    days = run.ledger().group_by("date").agg(net=pl.sum("amount_cop"), gross=pl.col("amount_cop").abs().sum())
    assert run.totals()["complete"].all()
    assert days["net"].to_list() == [0, 0]
    assert days["gross"].min() > 10**9


def test_a_missing_offer_spreads_to_exactly_the_lines_that_need_it(tmp_path, demo_run):
    def without_one_offer(rows):
        return [
            r
            for r in rows
            if not ("offer_price" in r and (r["date"], r["plant"]) == ("2024-03-06", "DIESEL-DRAGON"))
        ]

    run = cregla.settle(rewritten(tmp_path, without_one_offer), tmp_path / "run")
    missing, known = (run.ledger().filter(status=status) for status in ("missing", "computed"))
    assert set(missing["lacks"]) == {"offer_price"}
    assert set(missing["date"].cast(str)) == {"2024-03-06"}
    assert missing["amount_cop"].is_null().all()
    assert known.join(demo_run.ledger(), on=known.columns, how="anti", nulls_equal=True).is_empty()
    assert not run.totals().filter(concept="positive_reconciliation")["complete"].item()


def test_an_assumption_is_shown_on_the_lines_that_rest_on_it(tmp_path, cli):
    folder = shutil.copytree(ORDINARY, tmp_path / "market")
    (folder / "offers.csv").unlink()
    printed = cli("settle", folder, "--out", tmp_path / "run", "--assume", "offer_price=200")
    assert "offer_price = 200 COP/kWh, --assume" in printed.out
    assumed = cregla.open_run(tmp_path / "run").ledger().filter(pl.col("assumed").str.contains("offer_price"))
    assert "positive_reconciliation" in assumed["concept"]
    assert "spot_sale" not in assumed["concept"]


def test_no_line_has_a_zero_quantity(demo_run):
    assert demo_run.ledger().filter(quantity=0).is_empty()
