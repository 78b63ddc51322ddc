"""A trace as JSON. Its shape is versioned: within a version, keys are only ever added."""

from datetime import date
from typing import Any

from cregla.evaluation.grid import Key
from cregla.rulebook.model import Clause, Rulebook
from cregla.trace.derivation import Derivation, Working
from cregla.trace.steps import Across, Explanation, Step
from cregla.views.phrases import in_numbers, in_symbols
from cregla.views.wording import Voice, jsonable

VERSION = 1
Json = dict[str, Any]


def explanation_json(explanation: Explanation, lang: str = "en") -> Json:
    run, line = explanation.run, explanation.line
    return {
        "version": VERSION,
        "run": {"sha256": run.sha256, "rules": str(run.schedule.selection)},
        "line": line and {name: jsonable(value) for name, value in line.items()},
        "derivation": step_json(explanation.root, run.rulebook, Voice(lang)),
    }


def step_json(step: Step, rulebook: Rulebook, voice: Voice) -> Json:
    own, cell, unit = step.derivation, step.derivation.cell, step.derivation.quantity.type.unit
    return {
        "quantity": own.quantity.name,
        "symbol": own.quantity.symbol,
        "label": voice.text(own.quantity.label),
        **_key(own.key),
        "value": jsonable(own.value),
        "unit": unit and str(unit),
        "status": own.status,
        "origin": own.origin,
        "source": cell
        and {
            "file": cell.source.file,
            "cell": cell.address,
            "version": cell.source.version,
            "sha256": cell.source.sha256,
        },
        **_ruling(own, rulebook, voice),
        "folded": step.fold,
        "inputs": [step_json(inner, rulebook, voice) for inner in step.inputs],
        "aggregates": [_across(across, rulebook, voice) for across in step.aggregates],
    }


def _key(key: Key) -> Json:
    return {"entity": key.entity, "date": str(key.date), "hour": key.hour}


def _ruling(own: Derivation, rulebook: Rulebook, voice: Voice) -> Json:
    case = own.case
    reason = case and (case.label or case.not_covered)
    return {
        "rule": own.rule and own.rule.id,
        "case": case and case.id,
        "clause": own.rule and own.clause and clause_json(own.clause, rulebook.last_day(own.rule), voice),
        "formula": own.working and _working(own.working, rulebook, voice),
        "tests": [
            {
                "rule": test.rule.id,
                "case": test.case and test.case.id,
                **_working(test.working, rulebook, voice),
            }
            for test in own.tests
        ],
        "reason": reason and voice.text(reason),
        "details": dict(own.details),
        "readings": [
            {
                "id": reading.id,
                "question": voice.text(reading.question),
                "decision": voice.text(reading.decision),
            }
            for reading in own.readings
        ],
        "flags": [f"{kind}:{clause.id}" for kind, clause in own.doubts],
    }


def clause_json(clause: Clause, last_day: date, voice: Voice) -> Json:
    effective = clause.effective
    return {
        "id": clause.id,
        "citation": clause.citation,
        "kind": clause.instrument.kind,
        "restatement": voice.text(clause.spec.restatement),
        "evidence": clause.spec.evidence,
        "from": effective and str(effective.start),
        "until": None if last_day == date.max else str(last_day),
        "date_evidence": effective and effective.evidence,
        "date_window": effective and effective.window and [str(day) for day in effective.window],
        "official_url": clause.instrument.official_url,
    }


def _working(working: Working, rulebook: Rulebook, voice: Voice) -> Json:
    return {
        "text": working.formula.text,
        "symbols": in_symbols(working.formula, rulebook.vocabulary),
        "numbers": in_numbers(working, rulebook.vocabulary, voice),
        "result": jsonable(working.value),
    }


def _across(across: Across, rulebook: Rulebook, voice: Voice) -> Json:
    return {
        "symbols": in_symbols(across.node, rulebook.vocabulary),
        "value": jsonable(across.group.value),
        "row_count": len(across.group.members),
        "rows": [
            {
                **_key(row.member.key),
                "value": jsonable(row.member.value),
                "inputs": [step_json(step, rulebook, voice) for step in row.inputs],
            }
            for row in across.rows
        ],
    }
