"""Find the value that a user asks about in a run, and trace it."""

from collections.abc import Mapping
from datetime import date
from difflib import get_close_matches
from functools import partial
from typing import Any

import polars as pl

from cregla.errors import CheckError, Problem, refusal, suggest
from cregla.evaluation.grid import HOURS, Key
from cregla.evaluation.ledger_schema import party_column
from cregla.facts.model import Facts
from cregla.facts.spelling import fold
from cregla.language.grain import SYSTEM
from cregla.rulebook.ordering import dependency_graph, reachable
from cregla.rulebook.vocabulary import Quantity
from cregla.runs.manifest import SOLUTIONS, month_part
from cregla.runs.run import SETTLE_AGAIN, Run
from cregla.trace.deriver import Deriver, NotStoredError
from cregla.trace.steps import ROWS, Explanation, Step, build_trace
from cregla.wording import N_, _, listing

# Anything shorter must be a whole word, lest a mistyped code find whoever has those letters in its name.
SHORTEST_PART = 5
_NO_SINGLE = {
    "plant": N_("the run has no single plant {text}"),
    "agent": N_("the run has no single agent {text}"),
    "item": N_("the run has no single {kind} {text}"),
}


def explain_value(run: Run, name: str, key: Key, *, days_back: int = 0, rows: int = ROWS) -> Explanation:
    trace = partial(build_trace, name=name, key=key, days_back=days_back, rows=rows)
    try:
        root = trace(Deriver(run.record()))
    except NotStoredError:
        # A solver's stored answer holds all of its outputs, even those that no payment needed.
        if month_part(SOLUTIONS, key.date.replace(day=1)) not in run.manifest.parts:
            raise
        root = trace(Deriver(run.evaluation().record()))
    return against_ledger(run, root)


def against_ledger(run: Run, root: Step) -> Explanation:
    """Join a trace to its ledger line, and fail loudly if their amounts differ."""
    quantity, value = root.derivation.quantity, root.derivation.value
    name, key = root.derivation.address
    line = _line(run, quantity, key) if quantity.ledger else None
    if quantity.ledger and name in run.manifest.concepts and (line or value):
        amount = line["amount_cop"] if line else 0
        if (-amount if amount and quantity.ledger.party == "pays" else amount) != value:
            cause = f"derived again it is {value}, but the ledger holds {amount if line else 'no line'}"
            raise CheckError(Problem(f"{name} {key}", cause, SETTLE_AGAIN))
    return Explanation(run, line, root)


def _line(run: Run, quantity: Quantity, key: Key) -> Mapping[str, Any] | None:
    whose = pl.lit(True) if key.entity is None else pl.col(party_column(quantity.grain.entity)) == key.entity
    when = pl.col("date") == key.date, pl.col("hour").eq_missing(key.hour)
    lines = run.scan_ledger(key.date).filter(whose, *when, concept=quantity.name).collect()
    return lines.row(0, named=True) if len(lines) else None


def locate(run: Run, name: str, parties: Mapping[str, str | None], day: date, hour: int | None) -> Key:
    """The row that the options name, or a refusal with the nearest valid ones.

    `parties` holds what was said for plant, agent and item.
    """
    return locate_among(run.facts(), _quantity(run, name), parties, day, hour)


def locate_among(
    facts: Facts, quantity: Quantity, parties: Mapping[str, str | None], day: date, hour: int | None
) -> Key:
    name, kind, time, days = quantity.name, quantity.grain.entity, quantity.grain.time, facts.days
    if day not in days and not (time == "month" and day in facts.months):
        nearest = ", ".join(map(str, sorted(sorted(days, key=lambda own: abs(own - day))[:2])))
        raise refusal(
            "--date", f"the run has no {day}", f"It spans {days[0]} to {days[-1]}; nearest: {nearest}."
        )
    if time == "hour" and hour not in range(1, HOURS + 1):
        raise refusal("--hour", f"{name} has a value for each hour", "Give --hour, from 1 to 24.")
    option, said = party_column(kind), [option for option, text in parties.items() if text]
    if kind == SYSTEM and said:
        raise refusal(f"--{said[0]}", f"{name} is the whole system's", f"Leave --{said[0]} out.")
    if kind != SYSTEM and option not in said:
        raise refusal(f"--{option}", f"{name} has a value for each {kind}", f"Give --{option}.")
    entity = None if kind == SYSTEM else entity_among(facts, kind, parties[option] or "")
    return Key(entity, day, hour).at(time, entity)


def _quantity(run: Run, name: str) -> Quantity:
    vocabulary, settled = run.rulebook.vocabulary, run.manifest.concepts
    if name not in vocabulary.quantities:
        near = suggest(name, [total.concept for total in run.manifest.summary.totals])
        wider = suggest(name, vocabulary.quantities)
        remedy = wider if wider.startswith("Did") and not near.startswith("Did") else near
        raise refusal("--concept", f"unknown concept {name}", remedy)
    quantity = vocabulary.quantities[name]
    if quantity.ledger and name not in reachable(dependency_graph(run.schedule.rules), settled):
        raise refusal("--concept", f"this run did not settle {name}", f"It settled {', '.join(settled)}.")
    return quantity


def find_entity(run: Run, kind: str, text: str) -> str:
    return entity_among(run.facts(), kind, text)


def entity_among(facts: Facts, kind: str, text: str) -> str:
    """By code, by name or by a part of one name alone, whatever the case and accents."""
    codes, names, wanted = facts.entities.get(kind, ()), facts.names.get(kind, {}), fold(text)
    if text in codes:
        return text
    found = (
        [code for code in codes if wanted == fold(code)]
        or [code for code in codes if wanted == fold(names.get(code, code))]
        or [code for code in codes if _is_part(text, names.get(code, ""))]
    )
    if len(found) == 1:
        return found[0]
    shown = {
        spelling: f"{code} ({names[code]})" if names.get(code, code) != code else code
        for code in codes
        for spelling in (code, names.get(code, code))
    }
    near = (found or get_close_matches(text.upper(), shown, n=4, cutoff=0.5) or list(codes))[:8]
    choices = listing(dict.fromkeys(shown[spelling] for spelling in near), choice=True)
    raise refusal(
        f"--{party_column(kind)}",
        _(_NO_SINGLE[party_column(kind)], kind=kind, text=text),
        _("Did you mean {choices}?", choices=choices) if near else "",
    )


def _is_part(text: str, name: str) -> bool:
    if len(fold(text)) >= SHORTEST_PART:
        return fold(text) in fold(name)
    return bool(fold(text)) and fold(text) in map(fold, name.split())
