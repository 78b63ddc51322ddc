"""Answers as XM's services send them."""

import csv
import json
from collections import defaultdict


def hourly(code, *values, entity="Recurso"):
    cells = [*map(str, values), *[""] * (24 - len(values))]
    return {"Id": entity, "Values": {"code": code} | {f"Hour{at:02}": v for at, v in enumerate(cells, 1)}}


def daily(value, code=None):
    return {"Id": "Recurso", "Code": code, "Value": value} if code else {"Id": "Sistema", "Value": value}


def sinergox(metric, kind, days):
    """`days` gives each date's records. With no metric, the answer does not name one."""
    items = [{"Date": day, f"{kind}Entities": records} for day, records in days.items()]
    return json.dumps(({"Metric": {"Id": metric}} if metric else {}) | {"Items": items})


def simem(data_set, *records):
    return {"success": True, "result": {"idDataset": data_set, "records": list(records)}}


def answers_of(table):
    """By day, the answer that gives the same rows as a table saved with pydataxm."""
    days = defaultdict(list)
    with table.open(encoding="utf-8") as stream:
        for row in csv.DictReader(stream):
            day = row.pop("Date")
            values = {name[7:]: row.pop(name) for name in list(row) if name.startswith("Values_")}
            days[day].append(row | ({"Values": values} if values else {}))
            kind = "Hourly" if "Hour01" in values else "List" if values else "Daily"
    return {day: sinergox(table.stem.split("_")[0], kind, {day: records}) for day, records in days.items()}
