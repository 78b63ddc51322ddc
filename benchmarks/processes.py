"""Measure whole processes: wall time and peak memory."""

import subprocess
import sys
import tarfile
from collections.abc import Mapping, Sequence
from io import BytesIO
from pathlib import Path
from statistics import median
from typing import NamedTuple

HERE = Path(__file__).parent
CREGLA = Path(sys.executable).with_name("cregla")
BASELINE = "dc9b643"  # the first release
Command = Sequence[object]
# A child's peak counts its parent's memory at the fork, so a small process stands between them.
_LAUNCHER = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:7.2f} s {self.megabytes:6.0f} MB"


def baseline(folder: Path) -> Command:
    """The first release's `cregla`, unpacked from this repository into a folder."""
    archive = subprocess.run(
        ["git", "archive", BASELINE], cwd=HERE.parent, check=True, stdout=subprocess.PIPE
    )
    with tarfile.open(fileobj=BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    # Both are compiled now, as an installed release would be.
    engines = folder / "engine", HERE.parent / "engine"
    subprocess.run([sys.executable, "-m", "compileall", "-q", *engines], check=True)
    return "env", f"PYTHONPATH={folder / 'engine'}", CREGLA


def measure(command: Command) -> Cost:
    launch = [sys.executable, "-c", _LAUNCHER, *map(str, command)]
    seconds, peak = subprocess.run(launch, check=True, stdout=subprocess.PIPE, text=True).stdout.split()
    return Cost(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10))


def side_by_side(commands: Mapping[str, Command], rounds: int) -> dict[str, Cost]:
    """Each command's median. They take turns, so that a busy spell falls on all alike."""
    turns = [{name: measure(command) for name, command in commands.items()} for _ in range(rounds)]
    return {name: Cost(*map(median, zip(*(turn[name] for turn in turns), strict=True))) for name in commands}


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise SystemExit(f"The results do not agree: {complaint}")
