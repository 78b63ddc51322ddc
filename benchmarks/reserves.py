"""Time a Colombian-sized day under study-sscc-2018, as whole processes, and check that its ledger balances.

Run `python benchmarks/reserves.py`. The market is synthetic and seeded.
"""

import argparse
import os
import subprocess
import sys
from collections.abc import Iterable, Mapping
from decimal import Decimal
from math import pi, sin
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory
from time import perf_counter

import polars as pl

import cregla
from cregla.runs.run import Run

STUDY, DAY, HOURS = "study-sscc-2018", "2024-03-11", range(1, 25)
NODES, CHORDS, OWNERS, RETAILERS, PEAK_KW = 30, 15, 40, 60, 10_500_000
# Count, capacity in MW, offer in COP/kWh, and blocks in each offer.
FLEET = {
    "hydro": (30, (100, 650), (120, 420), 3),
    "thermal": (40, (40, 280), (280, 900), 3),
    "small": (180, (1, 20), (90, 110), 1),
}
REQUIRED_KW = {"regup": 400_000, "regdn": 400_000, "tertiary": 600_000}
DAY_AHEAD = ("day_ahead_payment", "congestion_charge", "congestion_rent", "reserve_payment")
Row = Mapping[str, object]


def write(folder: Path, name: str, rows: Iterable[Row]) -> None:
    pl.DataFrame([{"date": DAY, **row} for row in rows]).write_csv(folder / f"{name}.csv")


def write_plants(folder: Path, random: Random) -> None:
    plants, energy, offers, reserves = [], [], [], []
    for kind, (count, sizes, prices, blocks) in FLEET.items():
        for name in (f"{kind}-{number}".upper() for number in range(count)):
            size, price = random.randint(*sizes) * 1000, random.randint(*prices)
            thermal = kind == "thermal"
            plants.append(
                {
                    "plant": name,
                    "plant_agent": f"OWNER-{random.randrange(OWNERS)}",
                    "plant_node": f"NODE-{random.randrange(NODES)}",
                    "declared_availability": size,
                    "technical_minimum": size * 2 // 5 * thermal,
                    "start_stop_price": size * random.randint(100, 400) * thermal,
                    "initial_output": size * (price < 400),
                    "regulated_energy_cost": price,
                    "positive_reconciliation_price": price,
                }
            )
            energy += [
                {
                    "energy_block": f"{name}-E{step}",
                    "energy_block_plant": name,
                    "energy_block_quantity": size // blocks,
                    "energy_block_price": price + step * 20 + random.randrange(1000) / 100,
                }
                for step in range(blocks)
            ]
            for product in REQUIRED_KW if kind != "small" else ():
                offer = f"{name}-{product}".upper()
                offers.append(
                    {"reserve_offer": offer, "reserve_offer_plant": name, "reserve_offer_product": product}
                )
                reserves += [
                    {
                        "reserve_block": f"{offer}-{step}",
                        "reserve_block_offer": offer,
                        "reserve_block_quantity": size // 12,
                        "reserve_block_price": step * 6 + random.randrange(100, 700) / 100,
                    }
                    for step in range(2)
                ]
    for name, rows in (("plants", plants), ("energy", energy), ("offers", offers), ("reserves", reserves)):
        write(folder, name, rows)


def write_demand(folder: Path, random: Random) -> None:
    weights = {f"RETAILER-{number}": random.randint(1, 10) for number in range(RETAILERS)}
    peaks = {name: PEAK_KW * weight // sum(weights.values()) for name, weight in weights.items()}
    peaks |= {f"OWNER-{number}": 0 for number in range(OWNERS)}
    agents = (
        {
            "agent": name,
            "agent_activity": "retail" if peak else "generation",
            "agent_node": f"NODE-{random.randrange(NODES)}",
            "reserve_cost_share": peak,
            "contract_purchases": 0,
            "contract_sales": 0,
        }
        for name, peak in peaks.items()
    )
    write(folder, "agents", agents)
    shape = {hour: 0.85 + 0.15 * sin((hour - 10) * pi / 12) for hour in HOURS}
    demand = (
        {"hour": h, "agent": name, "demand": round(peaks[name] * shape[h] * random.uniform(0.97, 1.03))}
        for h in HOURS
        for name in peaks
    )
    write(folder, "demand", demand)


def write_system(folder: Path, random: Random) -> None:
    ends = [(node, (node + 1) % NODES) for node in range(NODES)]
    ends += [(start, end) for start, end in (random.sample(range(NODES), 2) for _ in range(CHORDS))]
    lines = (
        {
            "line": f"LINE-{number}",
            "line_from": f"NODE-{start}",
            "line_to": f"NODE-{end}",
            "line_reactance": random.randint(5, 20) / 100,
            "line_limit": random.randint(300, 600) * 1000,
        }
        for number, (start, end) in enumerate(ends)
    )
    write(folder, "lines", lines)
    products = (
        {"reserve_product": name, "reserve_requirement": size, "regulated_reserve_cost": 5}
        for name, size in REQUIRED_KW.items()
    )
    write(folder, "products", products)
    write(folder, "system", [{"exchange_rate": 4000, "scarcity_activation_price": 2000}])


def write_market(folder: Path, seed: int) -> None:
    """Every plant generates what the real-time dispatch asks of it."""
    folder.mkdir()
    random = Random(seed)
    for part in (write_plants, write_demand, write_system):
        part(folder, random)
    run = cregla.settle(folder, folder.with_name("dispatch"), proposals=STUDY, only="real_time_sale")
    dispatch = run.values("real_time_energy").rename({"entity": "plant", "value": "real_generation"})
    if dispatch["real_generation"].has_nulls():
        sys.exit(f"Seed {seed} draws a network that cannot serve its demand.")
    dispatch.write_csv(folder / "generation.csv")


def _processor_time() -> float:
    times = os.times()
    return times.children_user + times.children_system


def settle(market: Path, out: Path, pricing: str, only: Iterable[str] = ()) -> str:
    command = [sys.executable, "-c", "from cregla.cli import main; main()", "settle", str(market)]
    command += ["--with", STUDY, "--assume", f"energy_pricing={pricing}", "--out", str(out)]
    start, used = perf_counter(), _processor_time()
    subprocess.run(
        [*command, "--force", "--strict", *(f"--only={name}" for name in only)],
        check=True,
        stdout=subprocess.DEVNULL,
    )
    return f"{perf_counter() - start:.1f} s ({_processor_time() - used:.1f} s of CPU)"


def rent_from_flows(run: Run) -> Decimal:
    """Each line's flow times the rise in price along it, which owes nothing to the ledger."""
    prices = {(hour, node): price for _, hour, node, price in run.values("day_ahead_node_price").rows()}
    start, end = (
        dict(run.values(name).select("entity", "value").rows()) for name in ("line_from", "line_to")
    )
    flows = run.values("feasible_flow").rows()
    return Decimal(sum(flow * (prices[h, end[line]] - prices[h, start[line]]) for _, h, line, flow in flows))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    with TemporaryDirectory() as temporary:
        market, out = Path(temporary, "market"), Path(temporary, "run")
        write_market(market, parser.parse_args().seed)
        plants = sum(count for count, *_ in FLEET.values())
        print(
            f"{plants} plants, {OWNERS + RETAILERS} agents, {NODES} nodes, {NODES + CHORDS} lines, 24 hours"
        )
        for pricing in ("single_node", "nodal"):
            day_ahead, whole = settle(market, out, pricing, DAY_AHEAD), settle(market, out, pricing)
            run = cregla.open_run(out)
            ledger = run.ledger()
            total = ledger["amount_cop"].sum()
            rent, spot = (
                Decimal(ledger.filter(concept=name)["amount_cop"].sum())
                for name in ("congestion_rent", "spot_account")
            )
            expected = rent_from_flows(run)
            print(f"{pricing}: day-ahead market {day_ahead}, whole sequence {whole}")
            print(f"  {len(ledger):,} lines sum to {total} COP, with {spot:,} COP in the spot account")
            print(f"  congestion rent {rent:,} COP; from the flows, {expected:,.2f} COP")
            # Awards are rounded to 0.01 kWh, which leaves a few pesos an hour in the spot account.
            if pricing == "nodal" and not rent:
                sys.exit("No line is congested, so the rent went unchecked.")
            if total or max(abs(spot), abs(rent - expected)) > 1000:
                sys.exit("The ledger does not balance.")


if __name__ == "__main__":
    main()
