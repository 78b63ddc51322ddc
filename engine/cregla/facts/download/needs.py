"""Which quantities some payments need, to be settled and audited over a period."""

from collections.abc import Collection, Iterable, Iterator

from cregla.language.types import Formula
from cregla.rulebook.audits import AuditCheck
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.ordering import reachable
from cregla.rulebook.spans import Span, first_shared_day


def rules_in_force(rulebook: Rulebook, period: Span) -> list[Rule]:
    enacted = (rule for rule in rulebook.rules.values() if not rule.is_proposal)
    return [rule for rule in enacted if first_shared_day(rulebook.spans(rule), [period])]


def needed_quantities(
    rulebook: Rulebook, concepts: Collection[str], period: Span, supplied: Collection[str]
) -> set[str]:
    """For every payment, all that the rules read. For some, nothing beneath an input that XM supplies."""
    vocabulary = rulebook.vocabulary
    is_whole_market = set(concepts) == set(vocabulary.concepts)
    audits = rulebook.audits if is_whole_market else _audits_of(rulebook, concepts)
    recomputed = {*concepts, *(quantity.name for audit in audits for quantity in audit.quantities)}
    graph: dict[str, set[str]] = {}
    for rule in rules_in_force(rulebook, period):
        if is_whole_market or rule.quantity in recomputed or rule.quantity not in supplied:
            graph.setdefault(rule.quantity, set()).update(_names_in(rule.formulas()))
    ledgers = (vocabulary.quantities[concept].ledger for concept in concepts)
    paid_for = (ledger.quantity for ledger in ledgers if ledger and ledger.quantity)
    needed = reachable(
        graph, [*recomputed, *paid_for, *(n for audit in audits for n in _audit_inputs(audit))]
    )
    checks = (check for check in rulebook.checks if check.concerns & needed)
    return needed.union(*(check.inputs for check in checks))


def _audits_of(rulebook: Rulebook, concepts: Collection[str]) -> list[AuditCheck]:
    """Those of the payments, of what they pay for, and of any other figure of the same transfer."""
    ledgers = (rulebook.vocabulary.quantities[concept].ledger for concept in concepts)
    subjects = {*concepts, *(ledger.quantity for ledger in ledgers if ledger and ledger.quantity)}
    direct = [
        audit
        for audit in rulebook.audits
        if any(quantity.name in subjects or quantity.total_of in subjects for quantity in audit.quantities)
    ]
    transfers = {audit.spec.transfer for audit in direct if audit.spec.transfer}
    return [audit for audit in rulebook.audits if audit in direct or audit.spec.transfer in transfers]


def _audit_inputs(audit: AuditCheck) -> Iterator[str]:
    yield from audit.needs
    yield from [audit.paid_for] if audit.paid_for else []
    yield from _names_in([audit.rows, audit.worth])
    for unknown in audit.unknowns:
        yield from unknown.inputs
        yield from _names_in([unknown.applies_to, unknown.at_least, unknown.at_most])


def _names_in(formulas: Iterable[Formula | None]) -> set[str]:
    return {name for formula in filter(None, formulas) for name in formula.inputs}
