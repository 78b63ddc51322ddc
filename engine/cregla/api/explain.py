"""Trace one value of a run to its clauses and source cells."""

from datetime import date as Date
from pathlib import Path
from typing import Any

from cregla.api.arguments import PathArg, as_date
from cregla.api.open_run import RunArg, open_run
from cregla.api.writing import output_file
from cregla.errors import refusal
from cregla.render.derivation_json import explanation_json
from cregla.trace.explain import explain_value
from cregla.trace.locating import find_address
from cregla.trace.steps import ROWS, Explanation
from cregla.wording import _, speaking


def find_explanation(
    run: RunArg,
    concept: str,
    parties: dict[str, str | None],
    date: Date | str,
    hour: int | None,
    days_back: int,
    rows: int,
) -> Explanation:
    day, opened = as_date(date, "--date"), open_run(run)
    if day is None:
        raise refusal("--date", _("the operating day is needed"))
    name, key = find_address(opened, concept, parties, day, hour)
    return explain_value(opened, name, key, days_back=days_back, rows=rows)


def write_explanation(explanation: Explanation, out: PathArg) -> None:
    from cregla.render.excel.derivation import write_working_paper
    from cregla.render.html.memo import write_memo

    target, writers = Path(out), {".html": write_memo, ".xlsx": write_working_paper}
    with output_file(target, writers, explanation.run) as draft:
        writers[target.suffix.lower()](explanation, draft)


def explain(
    run: RunArg,
    concept: str,
    *,
    date: Date | str,
    hour: int | None = None,
    plant: str | None = None,
    agent: str | None = None,
    item: str | None = None,
    days_back: int = 0,
    rows: int = ROWS,
    out: PathArg | None = None,
    lang: str | None = None,
) -> dict[str, Any]:
    """The derivation of a payment or any other quantity, as `cregla explain --json` prints it.

    With `out`, it is also written as a working paper, in the format that the suffix names.

    >>> from tempfile import TemporaryDirectory
    >>> import cregla
    >>> from cregla.api.demo import MARKET
    >>> with TemporaryDirectory() as folder:
    ...     run = cregla.settle(MARKET / "ordinary", f"{folder}/run", only="negative_reconciliation")
    ...     line = run.ledger().row(0, named=True)
    ...     found = explain(run, line["concept"], date=line["date"], hour=line["hour"], plant=line["plant"])
    >>> found["derivation"]["value"] == str(-line["amount_cop"])
    True
    """
    parties = {"plant": plant, "agent": agent, "item": item}
    with speaking(lang):
        explanation = find_explanation(run, concept, parties, date, hour, days_back, rows)
        if out is not None:
            write_explanation(explanation, out)
        return explanation_json(explanation)
