"""A tiny rulebook and facts, for testing the engine apart from the law."""

from datetime import date
from decimal import Decimal
from pathlib import Path

import yaml

import cregla
from cregla.evaluation.evaluation import Evaluation, Month
from cregla.rulebook.loader import build_rulebook
from cregla.rulebook.schedule import Selection, schedule_of
from cregla.scenarios.facts import Subject, stated_facts
from cregla.trace.deriver import Deriver

ORDINARY = Path(cregla.__file__).parent / "demo_market" / "ordinary"
DAY = date(2020, 1, 30)
WORDS = {"en": "Words", "es": "Palabras"}


def quantity(grain, unit="1", **more):
    typed = {"type": unit} if unit in ("boolean", "text") else {"unit": unit}
    return {"label": WORDS, "grain": grain, **typed, **more}


def instrument(name, start=None, **more):
    dates = {"effective": {"from": start, "evidence": "text", "basis": WORDS}} if start else {}
    clause = {"id": "art-1", "locator": "art. 1", "topic": "fees", "evidence": "text", "restatement": WORDS}
    kind = "resolution" if start else "proposal"
    return {
        "id": name,
        "kind": kind,
        "name": name.upper(),
        "title": WORDS,
        "clauses": [clause],
        **dates,
        **more,
    }


def rule(defines, formula=None, **more):
    body = {} if formula is None else {"formula": formula}
    return {"id": defines.replace("_", "-"), "defines": defines, "clause": "art-1", **body, **more}


def rulebook(quantities, rules, *others):
    """`rules` are of the resolution `old`. Each of `others` is an instrument with its rules."""
    entities = {"agent": {"label": WORDS}, "plant": {"label": WORDS, "belongs_to": "plant_agent"}}
    owner = {"plant_agent": quantity("plant-day", "text", refers_to="agent")}
    documents = {"vocabulary.yaml": {"entities": entities, "quantities": owner | quantities}}
    for spec, own in ((instrument("old", "2000-01-01"), rules), *others):
        documents[f"{spec['id']}.yaml"] = spec
        documents[f"{spec['id']}-rules.yaml"] = {"instrument": spec["id"], "rules": own}
    return build_rulebook({name: yaml.dump(own, sort_keys=False).encode() for name, own in documents.items()})


class Toy:
    """Statements are (quantity, entity, day, hour, value), where None means all."""

    def __init__(self, book, statements, days=(DAY,), **selection):
        quantities = book.vocabulary.quantities
        stated = [
            (
                Subject(quantities[name], entity, day, hour and range(hour, hour + 1)),
                Decimal(value) if quantities[name].type.kind == "number" else value,
            )
            for name, entity, day, hour, value in statements
        ]
        self.book = book
        evaluation = Evaluation(stated_facts(stated, days), schedule_of(book, Selection(**selection)))
        self.months = {first: Month(evaluation, first) for first in evaluation.facts.months}
        self.deriver = Deriver(evaluation.record(self.months))

    def rows(self, name):
        """Each key with its value by the Polars evaluator."""
        grain = self.book.vocabulary.quantities[name].grain
        return {
            month.grid.key(grain, at): value
            for month in self.months.values()
            for at, value in enumerate(month.column(name).values)
        }

    def values(self, name):
        """Every row's value, once the scalar evaluator has agreed."""
        rows = self.rows(name)
        assert [self.deriver.derive(name, key).value for key in rows] == list(rows.values())
        return list(rows.values())

    def marks(self, name, at=0):
        return {
            str(mark)
            for mark, mask in next(iter(self.months.values())).column(name).marks.items()
            if mask[at]
        }
