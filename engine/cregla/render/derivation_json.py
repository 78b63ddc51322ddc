"""A derivation as JSON. Its shape is versioned: within a version, keys are only ever added."""

from datetime import date
from typing import Any

from cregla.evaluation.grid import Key
from cregla.evaluation.record import Cell
from cregla.render.json import jsonable
from cregla.reports.explanation import marks_of
from cregla.reports.formulas import in_numbers, in_symbols
from cregla.rulebook.model import Clause, Rulebook
from cregla.trace.derivation import Derivation, Working
from cregla.trace.steps import Across, Explanation, Step

VERSION = 1
Json = dict[str, Any]


def explanation_json(explanation: Explanation) -> Json:
    run, line = explanation.run, explanation.line
    return {
        "version": VERSION,
        "run": {"sha256": run.sha256, "rules": str(run.schedule.selection)},
        "line": line and {name: jsonable(value) for name, value in line.items()},
        "derivation": step_json(explanation.root, run.rulebook),
        "comparison": _comparison(explanation),
    }


def _comparison(explanation: Explanation) -> Json | None:
    root = explanation.root
    return root.figure and {
        "published": jsonable(root.figure.value),
        "source": _source(root.figure),
        "computed": jsonable(root.computed),
        "difference": jsonable(root.difference),
        **{column: marks_of(explanation, column) for column in ("lacks", "assumed", "flags")},
    }


def _source(cell: Cell) -> Json:
    source = cell.source
    return {"file": source.file, "cell": cell.address, "version": source.version, "sha256": source.sha256}


def step_json(step: Step, rulebook: Rulebook) -> Json:
    derivation, figure, unit = step.derivation, step.derivation.xm_figure, step.derivation.quantity.type.unit
    return {
        "quantity": derivation.quantity.name,
        "symbol": derivation.quantity.symbol,
        "label": str(derivation.quantity.label),
        **_key(derivation.key),
        "value": jsonable(derivation.value),
        "unit": unit and str(unit),
        "status": derivation.status,
        "origin": derivation.origin,
        "source": derivation.cell and _source(derivation.cell),
        **_ruling(derivation, rulebook),
        "folded": step.fold,
        "inputs": [step_json(inner, rulebook) for inner in step.inputs],
        "aggregates": [_across(across, rulebook) for across in step.aggregates],
        "published": figure and {"value": jsonable(figure.value), "source": _source(figure)},
        "by_rules": step.by_rules and step_json(step.by_rules, rulebook),
    }


def _key(key: Key) -> Json:
    return {"entity": key.entity, "date": str(key.date), "hour": key.hour}


def _ruling(derivation: Derivation, rulebook: Rulebook) -> Json:
    case = derivation.case
    reason = case and (case.label or case.not_covered)
    return {
        "rule": derivation.rule and derivation.rule.id,
        "case": case and case.id,
        "clause": derivation.rule
        and derivation.clause
        and clause_json(derivation.clause, rulebook.last_day(derivation.rule)),
        "formula": derivation.working and _working(derivation.working, rulebook),
        "tests": [
            {
                "rule": test.rule.id,
                "case": test.case and test.case.id,
                **_working(test.working, rulebook),
            }
            for test in derivation.tests
        ],
        "reason": reason and str(reason),
        "details": dict(derivation.details),
        "readings": [
            {
                "id": reading.id,
                "question": str(reading.question),
                "decision": str(reading.decision),
            }
            for reading in derivation.readings
        ],
        "flags": [f"{kind}:{clause.id}" for kind, clause in derivation.doubts],
    }


def clause_json(clause: Clause, last_day: date) -> Json:
    effective = clause.effective
    return {
        "id": clause.id,
        "citation": clause.citation,
        "kind": clause.instrument.kind,
        "restatement": str(clause.spec.restatement),
        "evidence": clause.spec.evidence,
        "from": effective and str(effective.start),
        "until": None if last_day == date.max else str(last_day),
        "date_evidence": effective and effective.evidence,
        "date_window": effective and effective.window and [str(day) for day in effective.window],
        "official_url": clause.instrument.official_url,
    }


def _working(working: Working, rulebook: Rulebook) -> Json:
    return {
        "text": working.formula.text,
        "symbols": in_symbols(working.formula, rulebook.vocabulary),
        "numbers": in_numbers(working, rulebook.vocabulary),
        "result": jsonable(working.value),
    }


def _across(across: Across, rulebook: Rulebook) -> Json:
    return {
        "symbols": in_symbols(across.node, rulebook.vocabulary),
        "value": jsonable(across.group.value),
        "row_count": len(across.group.members),
        "rows": [
            {
                **_key(row.member.key),
                "value": jsonable(row.member.value),
                "inputs": [step_json(step, rulebook) for step in row.inputs],
            }
            for row in across.rows
        ],
    }
