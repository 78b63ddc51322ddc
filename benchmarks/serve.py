"""How fast `cregla serve` answers on a year's run.

    python benchmarks/serve.py [RUN]

With no RUN, it settles a synthetic year of 2 million plant-hours, made by repeating the demo market.
Given a RUN that does not exist, it keeps that year there for the next time.
"""

import json
import random
import statistics
import sys
import time
from collections.abc import Iterator
from datetime import date
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from urllib.parse import urlencode

import polars as pl

import cregla
from cregla.web.serve.server import Server

BUDGET_MS = 300
SAMPLES = 12
COPIES = 33  # of the demo's seven plants
DEMO = Path(cregla.__file__).parent / "demo_market" / "ordinary"
TABLES = "agents plants generation offers thermal-costs trades hourly-prices daily-prices agc-bands agc-cere"


def write_year(folder: Path) -> None:
    days = pl.date_range(date(2023, 1, 1), date(2023, 12, 31), eager=True).alias("date").to_frame()
    copies = pl.DataFrame({"copy": [f"-{at}" for at in range(COPIES)]})
    for name in TABLES.split():
        table = pl.read_csv(DEMO / f"{name}.csv", infer_schema=False)
        if "date" in table.columns:
            last = table.filter(pl.col("date") == pl.col("date").max()).drop("date")
            table = days.filter((name != "agc-cere") | (pl.col("date").dt.day() == 1)).join(last, how="cross")
        if parties := [column for column in ("plant", "agent", "plant_agent") if column in table.columns]:
            table = (
                table.join(copies, how="cross").with_columns(pl.col(parties) + pl.col("copy")).drop("copy")
            )
        if "real_generation" in table.columns:
            # Up to 2% less, so that nearly every hour of a running plant has a line, and no two are alike.
            share = 10_000 - pl.int_range(pl.len()) * 7919 % 200
            table = table.with_columns(pl.col("real_generation").cast(pl.Int64) * share // 10_000)
        table.write_csv(folder / f"{name}.csv")


def get(port: int, address: str) -> bytes:
    connection = HTTPConnection("127.0.0.1", port)
    connection.request("GET", address)
    response = connection.getresponse()
    body = response.read()
    connection.close()
    if response.status != 200:
        raise SystemExit(f"{address} answered {response.status}")
    return body


def timed(port: int, address: str) -> tuple[float, float]:
    """Milliseconds waited, and of processor time on all cores, which a busy machine does not inflate."""
    began, worked = time.perf_counter(), time.process_time()
    get(port, address)
    return (time.perf_counter() - began) * 1000, (time.process_time() - worked) * 1000


def visit(port: int, chance: random.Random, concept: str) -> Iterator[tuple[str, str]]:
    """The views on the way to one line, chosen at random."""

    def any_page(**filters: str) -> int:
        return chance.randint(1, json.loads(get(port, f"/api/lines?{urlencode(filters)}"))["pages"])

    def ledger(**filters: object) -> str:
        return f"/es/?{urlencode({name: value for name, value in filters.items() if value})}"

    page = json.loads(get(port, f"/api/lines?concept={concept}&page={any_page(concept=concept)}"))
    line = chance.choice(page["lines"])
    party = {"plant": line["plant"]} if line["plant"] else {"agent": line["agent"] or ""}
    yield "the year's totals", ledger()
    yield "the year by agent, plant or day", ledger(by=chance.choice(["agent", "plant", "date"]))
    yield "a span of months by plant", ledger(by="plant", to=line["date"])
    yield "one concept", ledger(concept=concept)
    yield "one party's year", ledger(**party, by="month")
    yield "one day by hour", ledger(date=line["date"], by="hour")
    yield "any page of all lines", ledger(by="line", page=any_page())
    yield "any page of one party's lines", ledger(**party, by="line", page=any_page(**party))
    yield "missing lines", ledger(state="missing", by="line")
    yield "a derivation", line["derivation"].replace("/api/", "/es/")
    inputs = json.loads(get(port, f"{line['derivation']}&depth=1"))["derivation"]
    for step in (own for own in inputs["inputs"] if own["folded"] and own["entity"] in (None, line["plant"])):
        key = {"plant": step["entity"] or "", "date": step["date"], "hour": step["hour"] or ""}
        yield "unfolding a step", f"/es/step/{step['quantity']}?{urlencode(key)}"
    if inputs["clause"]:
        yield "a clause", f"/es/clause/{inputs['clause']['id']}"
    yield "JSON totals by plant", "/api/totals?by=plant"


def measure(path: Path) -> None:
    run, began = cregla.open_run(path), time.perf_counter()
    times: dict[str, list[tuple[float, float]]] = {}
    with Server(run, 0) as server:
        totals = [total for total in run.manifest.summary.totals if total.lines]
        plant_hours = len(run.manifest.days) * 24 * len(run.manifest.entities.get("plant", ()))
        print(f"{plant_hours:,} plant-hours and {sum(total.lines for total in totals):,} lines")
        print(f"Ready in {time.perf_counter() - began:.1f} s\n")
        Thread(target=server.serve_forever, daemon=True).start()
        chance = random.Random(0)
        for sample in range(SAMPLES):
            for view, address in visit(server.server_port, chance, totals[sample % len(totals)].concept):
                times.setdefault(view, []).append(timed(server.server_port, address))
        server.shutdown()
    headers = "Requests", "Median ms", "Worst ms", f"Worst/{BUDGET_MS}", "Worst CPU ms"
    print(f"{'View':<32}", *(f"{header:>12}" for header in headers))
    for view, own in times.items():
        waits, work = zip(*own, strict=True)
        figures = len(own), round(statistics.median(waits)), round(max(waits))
        ratio = f"{max(waits) / BUDGET_MS:.2f}"
        print(f"{view:<32}", *(f"{figure:>12}" for figure in (*figures, ratio, round(max(work)))))


def main() -> None:
    with TemporaryDirectory() as scratch:
        run = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(scratch) / "run"
        if not run.exists():
            write_year(Path(scratch))
            cregla.settle(scratch, run)
        measure(run)


if __name__ == "__main__":
    main()
