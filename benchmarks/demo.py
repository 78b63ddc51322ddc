"""`cregla demo` against the first release's."""

import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import CREGLA, baseline, require, side_by_side

import cregla


def main(rounds: int) -> None:
    with TemporaryDirectory() as name:
        scratch = Path(name)
        programs = {"old": baseline(scratch / "baseline"), "new": (CREGLA,)}
        commands = {
            key: (*program, "demo", "--force", "--out", scratch / key) for key, program in programs.items()
        }
        costs = side_by_side(commands, rounds)
        speed = costs["old"].seconds / costs["new"].seconds
        print(f"first release {costs['old']}\nnow           {costs['new']}  {speed:.2f} times the speed")
        old, new = (
            dict(cregla.open_run(scratch / key / "run").totals().select("concept", "amount_cop").iter_rows())
            for key in programs
        )
        differing = [concept for concept, amount in old.items() if new.get(concept) != amount]
        require(old and not differing, f"the totals of {differing}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 1)
