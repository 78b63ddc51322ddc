"""Clauses and their rules as JSON."""

from datetime import date

from cregla.render.derivation_json import Json, clause_json
from cregla.rulebook.amendments import unencoded_amendments
from cregla.rulebook.lookup import Entry
from cregla.rulebook.model import Rule, Rulebook


def entry_json(entry: Entry, rulebook: Rulebook) -> Json:
    quantity = entry.quantity
    return {
        "quantity": quantity
        and {
            "name": quantity.name,
            "symbol": quantity.symbol,
            "label": str(quantity.label),
            "type": quantity.type.kind,
            "unit": quantity.type.unit and str(quantity.type.unit),
            "grain": str(quantity.grain),
            "default": quantity.default,
        },
        "clauses": [
            clause_json(clause, clause.until)
            | {
                "not_encoded": clause.spec.not_encoded and str(clause.spec.not_encoded),
                "not_computable": clause.spec.not_computable and str(clause.spec.not_computable),
            }
            for clause in entry.clauses
        ],
        "rules": [_rule(rule, rulebook) for rule in entry.rules],
        "unencoded_amendments": [
            clause_json(clause, clause.until) for clause in unencoded_amendments(entry, rulebook)
        ],
    }


def _rule(rule: Rule, rulebook: Rulebook) -> Json:
    last_day = rulebook.last_day(rule)
    return {
        "id": rule.id,
        "defines": rule.quantity,
        "clause": rule.clause.id,
        "until": None if last_day == date.max else last_day,
        "applies_to": rule.applies_to and rule.applies_to.text,
        "procedure": rule.spec.procedure and rule.spec.procedure.name,
        "inputs": {role: formula.text for role, formula in rule.inputs.items()},
        "cases": [
            {
                "id": case.id,
                "clause": case.clause.id,
                "when": case.when and case.when.text,
                "then": case.then and case.then.text,
                "reason": (reason := case.label or case.not_covered) and str(reason),
            }
            for case in rule.cases
        ],
        "readings": [
            {"id": reading.id, "question": str(reading.question), "decision": str(reading.decision)}
            for reading in rule.all_readings
        ],
        "replaces": rule.replaces,
        "replaced_by": [other.id for other in rulebook.replaced_by(rule)],
        "exception_to": rule.exception_to,
        "place": rule.place,
    }
