"""Every benchmark in turn: `python benchmarks/run.py [FOLDER...]`, where each folder holds XM's files."""

import os
import platform
import subprocess
import sys

from processes import HERE

BENCHMARKS = (
    "agc_payment",
    "scale",
    "comparison",
    "demo",
    "answers",
    "commitment",
    "reserves",
    "serve",
    "app_pages",
)

if __name__ == "__main__":
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    for name, *arguments in (
        *([name] for name in BENCHMARKS),
        *([["real_files", *sys.argv[1:]]] if sys.argv[1:] else []),
    ):
        print(f"\n== {name}", flush=True)
        subprocess.run([sys.executable, HERE / f"{name}.py", *arguments], check=True)
