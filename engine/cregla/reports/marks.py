"""Why a value is missing, what it assumes and what is in doubt, in words."""

from collections.abc import Mapping

from cregla.evaluation import marks
from cregla.facts.catalogue import suppliers
from cregla.language.tree import Scalar
from cregla.reports.grounds import amount
from cregla.rulebook.model import Rulebook
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import N_, _, listing

_UNDEFINED = {
    marks.DIVISION_BY_ZERO: N_("a division by zero"),
    marks.NO_ROWS: N_("no row to take a value from"),
    marks.PART_MONTH: N_("it needs the whole month"),
    marks.NO_WEIGHTS: N_("nobody to share a total among"),
    marks.NO_DAY_BEFORE: N_("the day before is not in the files"),
    marks.INFEASIBLE: N_("no schedule meets the demand; explain names the hours"),
    marks.TIME_LIMIT: N_("the solver ran out of time before it proved an optimum"),
}


def mark_in_words(kind: str, subject: str, rulebook: Rulebook) -> str:
    """Of any mark but a lack or an assumption."""
    quantities = rulebook.vocabulary.quantities
    if kind == marks.PUBLISHED:
        return _("Computed from XM's own figure, unchecked: {label}", label=quantities[subject].label)
    if kind == marks.RULE_CHANGES:
        return _("Its rule changes within the month: {label}", label=quantities[subject].label)
    if kind == marks.FAILED_CHECK:
        return check_label(subject, rulebook)
    if kind == marks.UNDEFINED:
        return _(_UNDEFINED[subject]) if subject in _UNDEFINED else subject
    clause = rulebook.clauses[subject]
    if kind == marks.NOT_COVERED:
        return _("{clause}: a case that the rules do not cover", clause=clause.citation)
    if kind == marks.NOT_ENCODED and clause.spec.evidence == "data":
        # Not a norm that we lack, but something that XM's figures show and no rule explains.
        return f"{clause.citation}: {clause.spec.not_encoded}".removesuffix(".")
    if kind == marks.NOT_ENCODED:
        return _("{clause} may apply, and is not encoded", clause=clause.citation)
    if kind == marks.NOT_SEARCHED:
        topic = clause.spec.topic
        return _(
            "{topic}: amendments after {day} were not looked for",
            topic=rulebook.vocabulary.labels.get(topic, topic),
            day=rulebook.amendment_searches[topic].until,
        )
    first, last = clause.effective.window if clause.effective and clause.effective.window else ("?", "?")
    return _(
        "{clause} began on an unknown day from {first} to {last}",
        clause=clause.citation,
        first=first,
        last=last,
    )


def check_label(check_id: str, rulebook: Rulebook) -> str:
    return next(str(check.spec.label) for check in rulebook.checks if check.spec.id == check_id)


def written_mark(mark: str, rulebook: Rulebook) -> str:
    """Of a mark as the ledger writes it. A quantity is shown by its label."""
    kind, _colon, subject = mark.partition(":")
    return (
        mark_in_words(kind, subject, rulebook) if subject else str(rulebook.vocabulary.quantities[mark].label)
    )


def assumption(quantity: Quantity, assumptions: Mapping[str, Scalar]) -> str:
    """What was taken for a quantity that no file gives, and on whose word."""
    value = amount(assumptions.get(quantity.name, quantity.default), quantity.type.unit)
    how = "--assume" if quantity.name in assumptions else _("by default")
    return f"{quantity.local_name} = {value}, {how}"


def supplied_by(quantity: str) -> str:
    return listing(suppliers(quantity), choice=True) or _("a table of your own (cregla inspect --templates)")
