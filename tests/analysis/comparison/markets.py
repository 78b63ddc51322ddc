"""A market small enough to work out by hand, and drafts to try on it.

In hour 1 of each day the spot price is 100. RIO (agent HYDRO, offer 60) falls 600 kWh short of its ideal
generation, and GAS (agent HEAT, offer 150) makes that up. NORTH and SOUTH demand 750 and 250 kWh.
"""

from decimal import Decimal
from pathlib import Path

import cregla

DRAFTS = Path(__file__).parent / "drafts"
ENACTED = Path(__file__).parent / "enacted"
DAY = "2000-06-01"
REFUND = "negative_reconciliation"
PLANTS = {"RIO": (1000, 400, 60), "GAS": (0, 600, 150)}


def write_table(path, header, rows):
    lines = [header, *(",".join("" if cell is None else str(cell) for cell in row) for row in rows)]
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def write_market(folder, days=(DAY,), plants=PLANTS, **prices):
    """`plants` gives ideal generation, real generation and offer, for all days or by day."""
    folder.mkdir(parents=True)
    by_day = {day: plants.get(day, plants) for day in days}
    hours = [(day, hour) for day in days for hour in range(1, 25)]
    write_table(
        folder / "generation.csv",
        "date,hour,plant,ideal_generation,real_generation,offer_price",
        [
            (day, hour, plant, *((ideal, real) if hour == 1 else (0, 0)), offer)
            for day, hour in hours
            for plant, (ideal, real, offer) in by_day[day].items()
        ],
    )
    write_table(
        folder / "plants.csv",
        "plant,plant_agent,technology,centrally_dispatched,effective_capacity",
        [
            (name, *(("HEAT", "thermal") if name == "GAS" else ("HYDRO", "hydro")), "true", 1000)
            for name in by_day[days[0]]
        ],
    )
    demand = {"NORTH": 750, "SOUTH": 250, "HYDRO": 0, "HEAT": 0}
    activities = [(agent, "retail" if size else "generation") for agent, size in demand.items()]
    write_table(folder / "agents.csv", "agent,agent_activity", activities)
    write_table(
        folder / "trades.csv",
        "date,hour,agent,demand,contract_purchases,contract_sales",
        [
            (day, hour, agent, size * (hour == 1), 0, 0)
            for day, hour in hours
            for agent, size in demand.items()
        ],
    )
    for name, price in ({"spot_price": 100} | prices).items():
        on = price if isinstance(price, dict) else dict.fromkeys(days, price)
        rows = [(day, hour, on[day]) for day, hour in hours if day in on]
        write_table(folder / f"{name}.csv", f"date,hour,{name}", rows)
    write_table(folder / "scarcity.csv", "date,scarcity_activation_price", [(day, 900) for day in days])
    return folder


def with_drafts(market, other, only=REFUND, **options):
    return cregla.compare(market, other=f"in-force+{other}", rules=DRAFTS, only=only, **options)


def differences(comparison, by):
    table = comparison.totals(by).select(by, "difference_cop")
    return {key: amount for key, amount in table.iter_rows() if amount}


def steps(comparison):
    """Each step that has an effect, with that effect in turn and alone."""
    table = comparison.attribution().select("changes", "effect_cop", "alone_cop")
    return [row for row in table.iter_rows() if row[1:] != (Decimal(0), Decimal(0))]
