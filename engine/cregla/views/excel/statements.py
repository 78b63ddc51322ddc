"""A run as a workbook: each agent's totals, then a statement of its lines."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import polars as pl

from cregla.runs.run import Run
from cregla.views.excel.book import Heading, Value, new_book
from cregla.views.wording import Voice

_COLUMNS = {
    "date": ("Date", "Fecha", "date", 11),
    "hour": ("Hour", "Hora", "count", 6),
    "plant": ("Plant", "Planta", "text", 16),
    "item": ("Item", "Ítem", "text", 10),
    "concept": ("Concept", "Concepto", "text", 26),
    "quantity": ("Quantity", "Cantidad", "number", 16),
    "price": ("Price", "Precio", "number", 14),
    "amount_cop": ("COP received (+) or paid (-)", "COP recibidos (+) o pagados (-)", "pesos", 22),
    "clause": ("Clause", "Cláusula", "text", 40),
    "case": ("Case", "Caso", "text", 18),
    "evidence": ("Evidence", "Evidencia", "text", 11),
    "assumed": ("Assumes", "Supone", "text", 24),
    "lacks": ("Lacks", "Carece de", "text", 24),
    "flags": ("Cautions", "Advertencias", "text", 24),
}
_AMOUNT = list(_COLUMNS).index("amount_cop")


def write_statements(run: Run, path: Path, voice: Voice) -> None:
    say, amount = voice.say, pl.col("amount_cop")
    totals = (
        run.scan_ledger()
        .group_by("agent", "concept")
        .agg(lines=pl.len(), missing=amount.null_count(), amount_cop=amount.sum())
        .sort("agent", "concept", nulls_last=True)
        .collect()
    )
    headings = {name: Heading(say(en, es), look, width) for name, (en, es, look, width) in _COLUMNS.items()}
    summary = [
        Heading(say("Agent", "Agente"), width=44),
        headings["concept"],
        Heading(say("Lines", "Líneas"), "count"),
        Heading(say("Missing", "Faltantes"), "count"),
        headings["amount_cop"],
        Heading(say("Complete", "Completo")),
    ]
    with new_book(path) as book:
        notes = [say("Totals by agent", "Totales por agente"), *_run_notes(run, voice)]
        book.table(say("Summary", "Resumen"), summary, _summary(run, totals, voice), notes)
        for (agent,), own in totals.group_by("agent", maintain_order=True):
            notes = [_name(run, agent, voice), _net(own, voice), *_run_notes(run, voice)]
            name = agent or say("No agent", "Sin agente")
            book.table(name, list(headings.values()), _lines(run, agent, voice), notes)


def _name(run: Run, agent: str | None, voice: Voice) -> str:
    if agent is None:
        return voice.say(
            "System accounts, and plants of no known agent", "Cuentas del sistema y plantas sin agente"
        )
    name = run.manifest.names.get("agent", {}).get(agent, agent)
    return agent if name == agent else f"{agent} ({name})"


def _run_notes(run: Run, voice: Voice) -> Iterator[str]:
    say, days = voice.say, run.manifest.days
    rules = f"{say('rules', 'reglas')} {run.schedule.selection}"
    yield f"{days[0]} {say('to', 'a')} {days[-1]}, {rules}, SHA-256 {run.sha256}"
    if unsettled := [total.concept for total in run.manifest.summary.totals if total.not_settled]:
        yield say("Not settled, for want of inputs: ", "Sin liquidar, por falta de datos: ") + ", ".join(
            unsettled
        )


def _net(totals: pl.DataFrame, voice: Voice) -> str:
    net, missing = totals.select(pl.col("amount_cop", "missing").sum()).row(0)
    gap = voice.say("INCOMPLETE; lines missing", "INCOMPLETO; líneas faltantes")
    total = f"{voice.say('Net', 'Neto')}: {voice.pesos(net)} COP"
    return f"{total}. {gap}: {voice.number(missing)}" if missing else total


def _summary(run: Run, totals: pl.DataFrame, voice: Voice) -> Iterator[Sequence[Value]]:
    unsettled = {total.concept for total in run.manifest.summary.totals if total.not_settled}
    for agent, concept, lines, missing, amount in totals.iter_rows():
        shown = amount if lines > missing else voice.value(None)
        is_complete = not missing and concept not in unsettled
        yield _name(run, agent, voice), concept, lines, missing, shown, voice.value(is_complete)


def _lines(run: Run, agent: str | None, voice: Voice) -> Iterator[Sequence[Value]]:
    for month in run.months:
        own = run.scan_ledger(month).filter(pl.col("agent").eq_missing(agent))
        for line in own.sort("date", "hour", maintain_order=True).select(*_COLUMNS).collect().iter_rows():
            yield (
                line
                if line[_AMOUNT] is not None
                else (*line[:_AMOUNT], voice.value(None), *line[_AMOUNT + 1 :])
            )
