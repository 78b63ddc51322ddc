"""Settle, compare and publish the synthetic market that ships with the package."""

import shutil
from importlib.resources import files
from pathlib import Path
from typing import Any

import yaml

from cregla.api.arguments import PathArg
from cregla.api.compare import compare
from cregla.api.explain import explain
from cregla.api.inputs import Progress
from cregla.api.settle import settle
from cregla.api.site import site
from cregla.runs.litter import contents
from cregla.runs.run import Run
from cregla.runs.safe_write import new_folder
from cregla.wording import language, speaking

MARKET = Path(str(files("cregla"))) / "demo_market"
PLAN = "demo.yaml"
_PARTS = {"data", "run", "memo.html", "memo.xlsx", "comparison", "site"}


def read_plan() -> dict[str, Any]:
    return dict(yaml.safe_load((MARKET / PLAN).read_bytes()))


def demo(
    out: PathArg = "cregla-demo", *, force: bool = False, lang: str | None = None, progress: Progress = None
) -> Run:
    """Fill a folder with the data, a run, one payment's papers, a comparison and the site.

    >>> import cregla, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     cregla.demo(folder).totals()["complete"].all()
    True
    """
    plan = read_plan()
    with speaking(lang), new_folder(Path(out), force=force, is_ours=_is_demo) as draft:
        data = shutil.copytree(MARKET, draft / "data", ignore=shutil.ignore_patterns(PLAN))
        run = settle(data / plan["settle"], draft / "run", progress=progress)
        for name in ("memo.html", "memo.xlsx"):
            explain(run, **plan["explain"], out=draft / name, lang=language())
        market, other = data / plan["compare"]["folder"], plan["compare"]["other"]
        compare(market, other=other, out=draft / "comparison", lang=language(), progress=progress)
        site(draft / "site", progress=progress)
    return Run(Path(out) / "run")


def _is_demo(folder: Path) -> bool:
    """Once it holds anything else, it is the user's."""
    return contents(folder) == _PARTS
