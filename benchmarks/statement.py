"""A company's statement from a month of ASIC's files for all agents: `statement.py FOLDER AGENT`.

The folder holds one real day, under its year and month. That day is repeated for the whole month.
"""

import re
import sys
from calendar import monthrange
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import CREGLA, require, side_by_side

import cregla

DAILY_FILE = re.compile(r"([a-z]+\d\d)\d\d(\.tx\w)", re.IGNORECASE)


def main(folder: str, agent: str) -> None:
    one_day = cregla.statement(folder, agent)
    first = one_day["from"]
    days = monthrange(first.year, first.month)[1]
    with TemporaryDirectory() as scratch:
        month = Path(scratch, f"{first:%Y-%m}")
        month.mkdir()
        for path in Path(folder).rglob("*"):
            if name := DAILY_FILE.fullmatch(path.name):
                for day in range(1, days + 1):
                    (month / f"{name[1]}{day:02}{name[2]}").write_bytes(path.read_bytes())
        net = cregla.statement(month, agent)["published_net_cop"]
        require(net == days * one_day["published_net_cop"], "the month's net is not that of its days")
        command = [CREGLA, "statement", month, "--agent", agent]
        jobs = {"terminal": command, "workbook": [*command, "--out", Path(scratch, "statement.xlsx")]}
        for job, cost in side_by_side(jobs, rounds=3).items():
            print(f"{days} days, {job:10}{cost}")


if __name__ == "__main__":
    main(*sys.argv[1:])
