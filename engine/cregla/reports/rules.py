"""The rulebook: a list of rules, or some of them in full."""

from collections.abc import Iterator

import polars as pl

from cregla.language.tree import Node, Reference
from cregla.language.types import Formula
from cregla.language.writer import write
from cregla.reports.blocks import (
    Block,
    Bullets,
    Fact,
    Facts,
    Heading,
    Paragraph,
    Report,
    Section,
    Table,
    written,
)
from cregla.reports.grounds import amount, dates_of, evidence
from cregla.rulebook.amendments import searches_of, unencoded_amendments
from cregla.rulebook.fields import Evidence
from cregla.rulebook.lookup import Entry
from cregla.rulebook.model import Clause, Rule, Rulebook
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.wording import _, language, pgettext


def rules_report(rules: pl.DataFrame, vocabulary: Vocabulary) -> Report:
    """Of what `list_rules` gives."""
    if rules.is_empty():
        return Report("", [Paragraph(_("No rule."))])
    levels: dict[Evidence, str] = {
        "text": pgettext("evidence", "text"),
        "secondary": pgettext("evidence", "secondary"),
        "data": pgettext("evidence", "data"),
        "unverified": _("unverified"),
    }
    titles = _("Rule"), _("Defines"), _("Clause"), _("From"), _("Until"), _("Evidence: clause / date")
    rows = [
        (
            rule["rule"],
            vocabulary.quantities[rule["defines"]].local_name,
            rule["clause"].removeprefix(rule["instrument"]).strip(),
            {"proposal": _("proposal"), "alternative": _("alternative reading")}.get(
                rule["kind"], rule["from"]
            ),
            rule["until"],
            f"{levels[rule['evidence']]} / {levels[rule['date_evidence']] if rule['date_evidence'] else '-'}",
        )
        for rule in rules.to_dicts()
    ]
    key = "; ".join(f"{word}: {evidence(level)}" for level, word in levels.items() if level != "unverified")
    return Report("", [Table(list(map(Heading, titles)), rows), Paragraph(f"{key}.", "muted")])


def entry_report(entry: Entry, rulebook: Rulebook) -> Report:
    blocks: list[Block] = [_quantity(entry.quantity, rulebook.vocabulary)] if entry.quantity else []
    for clause in entry.clauses:
        blocks += [_clause(clause), *(_rule(rule, rulebook) for rule in entry.rules if rule.clause is clause)]
    if not entry.clauses:
        return Report("", [*blocks, Paragraph(_("No rule applies."))])
    return Report("", [*blocks, _amendments(entry, rulebook), _searches(entry, rulebook)])


def _amendments(entry: Entry, rulebook: Rulebook) -> Section:
    lines = [
        f"{clause.citation}, {dates_of(clause, clause.until)}: {clause.spec.not_encoded}  [{clause.id}]"
        for clause in unencoded_amendments(entry, rulebook)
    ]
    return Section(_("Not encoded, and may affect these rules"), [Bullets(lines)])


def _searches(entry: Entry, rulebook: Rulebook) -> Section:
    lines = [
        _(
            "{topic}: until {day}. {basis}",
            topic=rulebook.vocabulary.labels.get(topic, topic),
            day=search.until,
            basis=search.basis,
        )
        for topic, search in searches_of(entry, rulebook).items()
    ]
    return Section(_("How far amendments were looked for"), [Bullets(lines)])


def _quantity(quantity: Quantity, vocabulary: Vocabulary) -> Section:
    symbol = f" ({quantity.symbol})" if quantity.symbol != quantity.name else ""
    kinds = {"number": _("number"), "boolean": _("yes or no"), "text": _("text")}
    grain = vocabulary.local_grain(quantity.grain)
    lines = [f"{quantity.type.unit or kinds[quantity.type.kind]}, {grain}  [{quantity.place}]"]
    if quantity.default is not None:
        lines.append(_("Assumed when absent: {value}", value=amount(quantity.default, quantity.type.unit)))
    return Section(f"{quantity.local_name}{symbol}: {quantity.label}", [Bullets(lines)])


def _clause(clause: Clause) -> Section:
    spec = clause.spec
    gaps = {_("Not encoded"): spec.not_encoded, _("Not computable"): spec.not_computable}
    return Section(
        f"{clause.citation}  {clause.id}",
        [
            Bullets([f"{evidence(spec.evidence)}; {dates_of(clause, clause.until)}", str(spec.restatement)]),
            Facts([Fact(title, str(why)) for title, why in gaps.items() if why]),
        ],
    )


def _rule(rule: Rule, rulebook: Rulebook) -> Section:
    def since(other: Rule) -> str:
        if other.is_alternative:
            return _("alternative reading")
        return _("proposal") if other.is_proposal else written(other.clause.start)

    successors = [f"{other.id} ({since(other)})" for other in rulebook.replaced_by(rule)]
    related = {
        _("Replaces"): rule.replaces,
        _("Exception to"): rule.exception_to,
        _("Replaced by"): successors,
    }
    facts = [Fact(title, ", ".join(others)) for title, others in related.items() if others]
    facts += [
        Fact(_("Reading {id}", id=reading.id), f"{reading.question} {reading.decision}")
        for reading in rule.all_readings
    ]
    name = rulebook.vocabulary.quantities[rule.quantity].local_name
    title = _("{rule} defines {quantity}  [{place}]", rule=rule.id, quantity=name, place=rule.place)
    return Section(title, [Bullets(list(rule_lines(rule, rulebook.vocabulary))), Facts(facts)])


def rule_lines(rule: Rule, vocabulary: Vocabulary) -> Iterator[str]:
    """Quantities go by their names in the reader's language."""

    def typed(formula: Formula) -> str:
        if language() == "en" or rule.spec.value is not None:
            return formula.text
        return write(formula.node, lambda node: _local_name(node, vocabulary))

    if rule.applies_to:
        yield _("where {condition}", condition=typed(rule.applies_to))
    if rule.spec.procedure:
        yield _("by the procedure {name}", name=rule.spec.procedure.name)
        yield from (f"  {role} = {typed(formula)}" for role, formula in rule.inputs.items())
    for case in rule.cases:
        cited = "" if case.clause is rule.clause else f"  [{case.clause.citation}]"
        if case.label:
            yield f"{case.id}: {case.label}{cited}"
            continue
        if len(rule.cases) > 1:
            test = _("when {condition}", condition=typed(case.when)) if case.when else _("otherwise")
            yield f"{case.id}: {test}{cited}"
        if case.then:
            yield f"  = {typed(case.then)}"
        elif case.not_covered:
            yield "  " + _("not covered: {reason}", reason=case.not_covered)


def _local_name(node: Node, vocabulary: Vocabulary) -> str | None:
    return vocabulary.quantities[node.name].local_name if isinstance(node, Reference) else None
