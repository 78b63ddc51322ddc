"""A whole settlement of one year beside the first release's, then of ten, a trace in them, and start-up."""

from argparse import ArgumentParser
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl
from market import write_market
from processes import BASELINE, CREGLA, Command, Cost, baseline, measure, require, side_by_side

import cregla
from cregla.runs.run import Run
from cregla.runs.verification import verify_run

LAST_YEAR, RULES = 2023, "2024-04-30"
AMOUNTS = "date", "hour", "agent", "plant", "quantity", "price", "amount_cop"


def settling(program: Command, inputs: Path, out: Path) -> Command:
    return *program, "settle", inputs, "--as-of", RULES, "--out", out, "--force"


def balanced_run(path: Path) -> Run:
    run = cregla.open_run(path)
    require(run.manifest.summary.is_complete, "some line is missing")
    daily = run.scan_ledger().group_by("date").agg(pl.sum("amount_cop")).collect(engine="streaming")
    require((daily["amount_cop"] == 0).all(), "some day does not sum to zero")
    return run


def check_against_baseline(run: Run, earlier: Run) -> None:
    """Where an amount differs, the rules must be the cause: on the earlier rules, every line is the same."""
    changed = []
    for concept in sorted({*run.totals()["concept"], *earlier.totals()["concept"]}):
        now, before = (each.scan_ledger().filter(concept=concept).select(AMOUNTS) for each in (run, earlier))
        if not now.collect().equals(before.collect()):
            changed.append(concept)
    if changed:
        require(not verify_run(earlier), f"{BASELINE}'s run, recomputed from its own rules")
    print(f"Payments whose lines the rules have changed since {BASELINE}: {', '.join(changed) or 'none'}")


def one_year(work: Path, rounds: int) -> tuple[Run, Cost]:
    write_market(work / "in-1", range(LAST_YEAR, LAST_YEAR + 1))
    programs = {"now": [CREGLA], BASELINE: baseline(work / "source")}
    commands = {name: settling(program, work / "in-1", work / name) for name, program in programs.items()}
    costs = side_by_side(commands, rounds)
    runs = {name: balanced_run(work / name) for name in costs}
    for name, cost in costs.items():
        print(f"A year, {name:8}{runs[name].totals()['lines'].sum():11,} ledger lines {cost}")
    print(f"{costs[BASELINE].seconds / costs['now'].seconds:.2f}x the speed of {BASELINE}", flush=True)
    check_against_baseline(runs["now"], runs[BASELINE])
    return runs["now"], costs["now"]


def ten_years(work: Path, year: Run, year_cost: Cost) -> Run:
    write_market(work / "in-10", range(LAST_YEAR - 9, LAST_YEAR + 1))
    cost = measure(settling([CREGLA], work / "in-10", work / "ten"))
    run = balanced_run(work / "ten")
    print(f"Ten years       {run.totals()['lines'].sum():11,} ledger lines {cost}")
    require(all(run.ledger(month).equals(year.ledger(month)) for month in year.months), "the two runs")
    time, memory = (ten / one for one, ten in zip(year_cost, cost, strict=True))
    print(f"Ten years over one: {time:.1f}x the time, {memory:.2f}x the memory")
    return run


def short_commands(run: Run) -> None:
    commands: dict[str, Command] = {"--help": [CREGLA, "--help"]}
    for concept in ("negative_reconciliation", "restrictions_charge"):
        line = run.ledger(run.months[len(run.months) // 2]).filter(concept=concept).row(1000, named=True)
        party = ("--plant", line["plant"]) if line["plant"] else ("--agent", line["agent"])
        when = "--date", line["date"], "--hour", line["hour"]
        commands[f"explain {concept}"] = [CREGLA, "explain", run.path, "--concept", concept, *party, *when]
    for name, cost in side_by_side(commands, rounds=5).items():
        print(f"{name:35}{cost}")


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one round of one year, and nothing else")
    parser.add_argument("--ten-years", action="store_true", help="with --quick, also the ten years")
    options = parser.parse_args()
    with TemporaryDirectory() as scratch:
        run, cost = one_year(Path(scratch), rounds=1 if options.quick else 3)
        if options.ten_years or not options.quick:
            short_commands(ten_years(Path(scratch), run, cost))


if __name__ == "__main__":
    main()
