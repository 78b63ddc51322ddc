"""Read a year of hourly answers for 250 plants, as each of XM's services sends them."""

import json
import random
import sys
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import groupby
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import measure

PLANTS = [f"P{number:03}" for number in range(250)]
DAYS = [date(2023, 1, 1) + timedelta(days) for days in range(365)]
HOURS = range(1, 25)
_READ = f"""
import pathlib, sys
from cregla.facts.options import ReadOptions
from cregla.facts.reading import read_facts
from cregla.rulebook.loader import load_rulebook
facts = read_facts([pathlib.Path(sys.argv[1])], load_rulebook([]).vocabulary, ReadOptions())
values = sum(facts.load("real_generation", month).rows.height for month in facts.months)
assert values == {len(PLANTS) * len(DAYS) * len(HOURS)}, values
"""


def energy() -> float:
    return random.randrange(50_000_000) / 100


def sinergox(days: Sequence[date]) -> object:
    def record(plant: str) -> object:
        return {"Id": "Recurso", "Values": {"code": plant} | {f"Hour{h:02}": str(energy()) for h in HOURS}}

    items = [{"Date": str(day), "HourlyEntities": list(map(record, PLANTS))} for day in days]
    return {"Metric": {"Id": "Gene"}, "Items": items}


def simem(days: Sequence[date]) -> object:
    common = {"CodigoVariable": "GReal", "UnidadMedida": "kWh", "Version": "TXF", "CodigoDuracion": "PT1H"}
    moments = [f"{day} {hour - 1:02}:00:00" for day in days for hour in HOURS]
    records = [
        common | {"CodigoPlanta": plant, "FechaHora": moment, "Valor": energy()}
        for moment in moments
        for plant in PLANTS
    ]
    return {"success": True, "result": {"idDataset": "055A4D", "records": records}}


def main(services: Sequence[str]) -> None:
    random.seed(0)
    for service in services:
        series, answer = {"sinergox": ("Gene_Recurso", sinergox), "simem": ("055A4D", simem)}[service]
        with TemporaryDirectory() as folder:
            for _month, group in groupby(DAYS, lambda day: day.month):
                days = list(group)
                Path(folder, f"{series}_{days[0]}_{days[-1]}.json").write_text(json.dumps(answer(days)))
            print(f"{service:10}{measure([sys.executable, '-c', _READ, folder])}")


if __name__ == "__main__":
    main(sys.argv[1:] or ["sinergox", "simem"])
