"""Comparisons against the first release: a sweep, one more what-if, and XM's year 2000."""

import json
import time
from argparse import ArgumentParser
from decimal import Decimal
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import polars as pl
from market import write_market
from processes import CREGLA, Command, baseline, require, side_by_side

from cregla.api.loaded_period import LoadedPeriod

PARAMETER, VALUES = "deviation_tolerance", ("0.01", "0.02", "0.03", "0.04", "0.05")


def write_month(folder: Path) -> Path:
    write_market(folder, range(2023, 2024))
    for path in folder.iterdir():
        table = pl.read_parquet(path.read_bytes())
        if "date" in table.columns:
            table.filter(pl.col("date").dt.month() == 1).write_parquet(path)
    return folder


def into(path: Path, command: Command) -> Command:
    return "sh", "-c", 'exec "$@" > "$0"', path, *command, "--json"


def gains(comparison: dict) -> dict[str, Decimal]:
    found = {row["plant"]: Decimal(row["difference_cop"]) for row in comparison["by_plant"]}
    return {plant: gain for plant, gain in found.items() if plant and gain}


def timed(title: str, scratch: Path, rounds: int, old: Command, new: Command) -> list[dict]:
    outputs = scratch / "old.json", scratch / "new.json"
    costs = side_by_side({"old": into(outputs[0], old), "new": into(outputs[1], new)}, rounds)
    speed = costs["old"].seconds / costs["new"].seconds
    print(
        f"{title}\n  first release {costs['old']}\n  now           {costs['new']}  {speed:.2f} times as fast"
    )
    return [json.loads(path.read_bytes()) for path in outputs]


def one_more(month: Path, swept: list[dict]) -> None:
    period, seconds = LoadedPeriod([month], {}), []
    for value, expected in zip(VALUES, swept, strict=True):
        start = time.perf_counter()
        (comparison,) = period.compare([f"in-force+{PARAMETER}={value}"])
        found = dict(comparison.totals("plant").select("plant", "difference_cop").iter_rows())
        seconds.append(time.perf_counter() - start)
        require({plant: gain for plant, gain in found.items() if plant and gain} == gains(expected), value)
    print(f"One more what-if\n  median {median(seconds[1:]):.2f} s, worst {max(seconds[1:]):.2f} s")


def main(year_2000: Path | None, rounds: int) -> None:
    with TemporaryDirectory() as name:
        scratch = Path(name)
        first_release, month = baseline(scratch / "baseline"), write_month(scratch / "month")
        old, new = timed(
            "Five values of a parameter on one month, against the first release's one",
            scratch,
            rounds,
            (*first_release, "compare", month, "--other", f"in-force+{PARAMETER}={VALUES[0]}"),
            (CREGLA, "compare", month, "--sweep", f"{PARAMETER}={VALUES[0]}:{VALUES[-1]}:0.01"),
        )
        require(gains(old) and gains(old) == gains(new["alternatives"][0]), "the plants' gains in the month")
        one_more(month, new["alternatives"])
        if year_2000 is None:
            return
        arguments = "compare", year_2000, "--other", "2010-05-13"
        old, new = timed("The year 2000", scratch, rounds, (*first_release, *arguments), (CREGLA, *arguments))
        require(gains(old) and gains(old) == gains(new), "the plants' gains in 2000")


if __name__ == "__main__":
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("year_2000", nargs="?", type=Path, help="the folder of XM's workbooks for 2000")
    parser.add_argument("--quick", action="store_true", help="one round")
    options = parser.parse_args()
    main(options.year_2000, 1 if options.quick else 3)
