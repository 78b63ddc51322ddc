"""The AGC payment of CREG 064/2000 on 2 million rows, from Parquet to a stored result, against peers."""

import sys
from argparse import ArgumentParser
from datetime import date, timedelta
from fractions import Fraction
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import polars as pl
from agc_peers.flat_rows import joined_rows
from market import HOURS, PLANTS, keys_of, table
from processes import BASELINE, CREGLA, HERE, Cost, baseline, require, side_by_side

import cregla

DAYS, FIRST_DAY, EDGE_SHARE, ZEN_ROWS, EXACT_SAMPLE = 334, date(2007, 1, 1), 0.01, 200_000, 20_000
AMOUNTS = "date", "hour", "plant", "quantity", "price", "amount_cop"


def write_inputs(folder: Path) -> None:
    """Every row has a band. One in a hundred sits exactly on its lower edge, where the payment jumps."""
    folder.mkdir()
    rng = np.random.default_rng(64)
    days = pl.date_range(FIRST_DAY, FIRST_DAY + timedelta(DAYS - 1), eager=True)
    shape = DAYS, len(HOURS), len(PLANTS)
    scheduled = np.round(rng.uniform(100_000, 900_000, shape), 2)
    band = np.round(rng.uniform(5_000, 60_000, shape), 2)
    real = scheduled + band * np.where(rng.random(shape) < EDGE_SHARE, -1, rng.uniform(-1.3, 1.3, shape))
    hourly = {"real_generation": real, "scheduled_generation": scheduled, "agc_band": band}
    tables = {
        "generation": table(keys_of(days, hour=HOURS, plant=PLANTS), **hourly),
        "offers": table(keys_of(days, plant=PLANTS), 5, offer_price=rng.uniform(40, 400, shape[::2])),
        "prices": table(keys_of(days, hour=HOURS), 5, spot_price=rng.uniform(60, 160, shape[:2])),
        "cere": table(keys_of(days.filter(days.dt.day() == 1)), 5, cere=rng.uniform(25, 35, 11)),
    }
    for name, own in tables.items():
        own.write_parquet(folder / f"{name}.parquet")


def centavos_by_fractions(row: dict[str, object]) -> int:
    """The reference: whole-number arithmetic that shares nothing with any contender."""
    names = "real_generation", "scheduled_generation", "agc_band", "offer_price", "floor", "cere"
    real, scheduled, band, offer, floor, cere = (Fraction(str(row[name])) for name in names)
    unused = max(scheduled + band - real, 0)
    amount = 0 if real < scheduled - band else 2 * band * max(offer, floor) - unused * cere
    return int(amount * 100 + Fraction(1, 2))


def errors(rows: pl.DataFrame, amounts: pl.Series) -> str:
    """Against Cregla's amounts, which are checked against the reference."""
    rows = rows.head(len(amounts)).with_columns(own=amounts.cast(pl.Float64).round(2))
    rows = rows.with_columns(error=(pl.col("own") - pl.col("amount_cop").cast(pl.Float64)).abs().round(2))
    edge, rest = rows.filter("on_edge"), rows.filter(~pl.col("on_edge"))
    wrong = (edge["own"] == 0).mean()
    return f"{rest['error'].max():10,.2f} {edge['error'].max():15,.2f} {wrong:8.1%}"


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="no peer but Polars")
    is_quick = parser.parse_args().quick
    with TemporaryDirectory() as scratch:
        work = Path(scratch)
        write_inputs(work / "in")
        settle = "settle", work / "in", "--only", "agc_payment", "--force", "--out"
        peers = {"Polars": []} if is_quick else {"Polars": [], "OpenFisca": [], "ZEN": [ZEN_ROWS]}
        commands = {
            "Cregla": [CREGLA, *settle, work / "run"],
            BASELINE: [*baseline(work / "source"), *settle, work / BASELINE],
        }
        for name, more in peers.items():
            script = HERE / "agc_peers" / f"with_{name.lower()}.py"
            commands[name] = [sys.executable, script, work / "in", work / name, *more]
        costs = side_by_side(commands, rounds=3)
        run = cregla.open_run(work / "run")
        ledger = run.scan_ledger().collect()
        edge = pl.col("real_generation") == pl.col("scheduled_generation") - pl.col("agc_band")
        rows = joined_rows(work / "in").with_columns(ledger["amount_cop"], on_edge=edge)
        sample = pl.concat([rows.sample(EXACT_SAMPLE, seed=1), rows.filter("on_edge")]).to_dicts()
        require(
            all(centavos_by_fractions(own) == own["amount_cop"] * 100 for own in sample),
            "Cregla and fractions",
        )
        require(
            pl.read_parquet(work / "Polars" / "ledger.parquet").equals(ledger), "Cregla's ledger and Polars'"
        )
        for part in ("inputs", "values"):
            stored = run.scan(f"{part}/2007-01/plant-hour.parquet").collect_schema()
            by_hand = pl.read_parquet_schema(work / "Polars" / f"{part}.parquet")
            require(set(stored) == set(by_hand), f"{part} columns")
        earlier = cregla.open_run(work / BASELINE).scan_ledger().select(AMOUNTS).collect()
        require(earlier.equals(ledger.select(AMOUNTS)), f"Cregla's amounts and {BASELINE}'s")
        amounts = {name: pl.read_parquet(work / name / "ledger.parquet") for name in peers}
        report(rows, costs, {"Cregla": ledger, BASELINE: earlier, **amounts})
        print(f"Cregla takes {costs['Cregla'].seconds / costs['Polars'].seconds:.2f}x the time of Polars")


def report(rows: pl.DataFrame, costs: dict[str, Cost], ledgers: dict[str, pl.DataFrame]) -> None:
    print(f"{len(rows):,} rows ({ZEN_ROWS:,} for ZEN), {rows['on_edge'].sum():,} of them on the lower edge")
    headings = {
        "time": 19,
        "memory": 10,
        "rows/s": 11,
        "per row": 9,
        "error, COP": 11,
        "on the edge": 16,
        "unpaid": 9,
    }
    print("".join(title.rjust(width) for title, width in headings.items()))
    own_speed = len(rows) / costs["Cregla"].seconds
    for name, cost in costs.items():
        speed = len(ledgers[name]) / cost.seconds
        wrong = errors(rows, ledgers[name]["amount_cop"])
        print(f"{name:10}{cost}{speed:11,.0f}{own_speed / speed:8.2f}x {wrong}")


if __name__ == "__main__":
    main()
