"""A statement as JSON. Amounts are positive when the company receives them."""

from typing import Any

from cregla.analysis.statement.claims import Claim, ClaimedHour
from cregla.analysis.statement.result import Statement
from cregla.reports.audit.verdicts import coverage_json
from cregla.reports.statement.claim import arithmetic


def statement_json(statement: Statement) -> dict[str, Any]:
    quantities, detail = statement.rulebook.vocabulary.quantities, statement.totals("date", "plant")
    return {
        "agent": statement.agent,
        "name": statement.name,
        "from": statement.facts.days[0],
        "to": statement.facts.days[-1],
        "published_net_cop": statement.published_net_cop,
        "in_dispute_cop": statement.in_dispute_cop,
        "coverage": coverage_json(statement.coverage),
        "concepts": [
            total
            | {
                "label": str(quantities[total["concept"]].label),
                "days": detail.filter(concept=total["concept"]).drop("concept").to_dicts(),
            }
            for total in statement.totals().to_dicts()
        ],
        "not_settled": list(statement.unsettled),
        "left_out": statement.left_out.select("concept", "date", "plant")
        .unique(maintain_order=True)
        .to_dicts(),
        "ownerless_plants": list(statement.ownerless["entity"].unique().sort()),
        "claims": [_claim(claim) for claim in statement.claims],
        "failed_checks": [failed.model_dump() for failed in statement.failed_checks],
        "notices": [str(notice) for notice in statement.facts.notices],
    }


def _claim(claim: Claim) -> dict[str, Any]:
    return {
        "concept": claim.payment.name,
        "date": claim.day,
        "plant": claim.plant,
        "published_cop": claim.total("published_cop"),
        "computed_cop": claim.total("computed_cop"),
        "difference_cop": claim.difference_cop,
        "in_favour_of": "company" if claim.favours_company else "market",
        "explainable_cop": claim.explainable_cop,
        "clauses": [
            {"clause": clause.citation, "evidence": clause.spec.evidence} for clause in claim.grounds
        ],
        "hours": [_hour(hour) for hour in claim.hours],
    }


def _hour(hour: ClaimedHour) -> dict[str, Any]:
    keys = "hour", "published_cop", "computed_cop", "file", "cell", "version"
    return {key: hour.line[key] for key in keys} | {"arithmetic": arithmetic(hour)}
