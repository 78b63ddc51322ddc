"""How fast the app's pages answer with a year in its workspace: `app_pages.py [WORKSPACE]`.

A WORKSPACE keeps the synthetic year for the next time; `serve.py WORKSPACE/runs/year` times its ledger.
"""

import statistics
import sys
import time
from http.client import HTTPConnection
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread

from serve import SAMPLES, timed, write_year

import cregla
from cregla.app.context import Context
from cregla.app.server import listen
from cregla.app.workspace import Workspace

STATEMENT = "/es/data/year/{page}?agent=GEN-QUIMERA-0"
PAGES = (
    *(f"/es/{page}" for page in ("", "data/", "data/year/", "statement", "trace", "compare", "parameter")),
    *(f"/es/{page}" for page in ("applied", "try", "review", "texts/", "rule/creg-064-2000/agc-payment")),
    "/es/topic/negative-reconciliation?date=2012-06-01",
    "/runs/year/es/",
    "/runs/year/es/?by=plant",
    STATEMENT.format(page="statement"),
    STATEMENT.format(page="lines") + "&concept=negative_reconciliation",
)


def seconds_until_shown(port: int, address: str) -> float:
    """A page whose work runs in the background sends its reader to the progress until that is done."""
    began = time.perf_counter()
    while True:
        connection = HTTPConnection("127.0.0.1", port)
        connection.request("GET", address)
        response = connection.getresponse()
        response.read()
        connection.close()
        if "/job/" not in response.getheader("Location", ""):
            return time.perf_counter() - began
        time.sleep(0.1)


def measure(root: Path) -> None:
    if not (root / "runs" / "year").exists():
        (root / "data" / "year").mkdir(parents=True, exist_ok=True)
        write_year(root / "data" / "year")
        cregla.settle(root / "data" / "year", root / "runs" / "year")
    server = listen(Context(Workspace(root)), 0)
    Thread(target=server.run, daemon=True).start()
    port = server.getsockname()[1]
    print(f"{'First ms':>9}{'Median ms':>10}{'Worst ms':>9}  Page")
    for address in PAGES:
        first = seconds_until_shown(port, address) * 1000
        waits = [timed(port, address)[0] for _ in range(SAMPLES)]
        print(f"{first:9.0f}{statistics.median(waits):10.0f}{max(waits):9.0f}  {address}", flush=True)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        measure(Path(sys.argv[1] if sys.argv[1:] else scratch))
