"""An audit as JSON."""

from dataclasses import asdict
from typing import Any

import polars as pl

from cregla.analysis.audit.result import Audit
from cregla.reports.audit.verdicts import coverage_json
from cregla.rulebook.audits import AuditCheck


def audit_json(audit: Audit) -> dict[str, Any]:
    return {
        "coverage": coverage_json(audit.coverage),
        "checks": [check_json(audit, check) for check in audit.rulebook.audits],
        "better_fits": [asdict(fit) for fit in audit.better_fits],
        "failed_checks": [failed.model_dump() for failed in audit.failed_checks],
        "notices": [str(notice) for notice in audit.facts.notices],
    }


def check_json(audit: Audit, check: AuditCheck) -> dict[str, Any]:
    figures = audit.figures.filter(check=check.spec.id)
    differing, unchecked = figures.filter(outcome="differs"), figures.filter(outcome="unchecked")
    at_stake, coverage = differing["at_stake_cop"], audit.coverage_by_check.get(check)
    return {
        "check": check.spec.id,
        "label": str(check.spec.label),
        "quantities": [quantity.name for quantity in check.quantities],
        "checked": len(figures) - len(unchecked),
        "matches": len(figures) - len(unchecked) - len(differing),
        "differs": len(differing),
        "unchecked": len(unchecked),
        "consistent": len(figures.filter(verdict="consistent")),
        "at_stake_cop": None if at_stake.has_nulls() else at_stake.sum(),
        "coverage": coverage and coverage_json(coverage),
        "lacks": _distinct(unchecked["lacks"]),
        "assumed": _distinct(figures["assumed"]),
        "flags": _distinct(figures["flags"]),
        "rows": differing.drop("check", "outcome", "lacks").to_dicts(),
    }


def _distinct(lists: pl.Series) -> list[str]:
    return sorted({name for text in lists.drop_nulls().unique() for name in text.split(", ")})
