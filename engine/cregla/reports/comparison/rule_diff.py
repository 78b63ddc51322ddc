"""Two selections of rules, formula against formula."""

from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.rule_diff import Difference, RuleDiff, Version
from cregla.facts.spelling import some
from cregla.reports.blocks import Block, Code, Heading, Paragraph, Report, Section, SideBySide, Table, listed
from cregla.reports.comparison import names
from cregla.reports.comparison.findings import doubts_about_the_request
from cregla.reports.grounds import amount, evidence
from cregla.reports.rules import rule_lines
from cregla.rulebook.model import Clause
from cregla.rulebook.vocabulary import Vocabulary, parse_value
from cregla.wording import _, number


def rule_diff_report(diff: RuleDiff) -> Report:
    compared, labels = diff.compared, list(map(names.side_title, diff.compared.sides))
    parameters = [difference for difference in diff.differences if difference.is_parameter]
    formulas = [difference for difference in diff.differences if not difference.is_parameter]
    answer = _(
        "Formulas that differ: {formulas}. Parameters: {parameters}. Clauses on one side only: {clauses}.",
        formulas=number(len(formulas)),
        parameters=number(len(parameters)),
        clauses=number(sum(map(len, diff.clauses))),
    )
    values = [
        (
            names.quantity_name(each.quantity.name, compared),
            *(_value(each, side, compared) for side in each.sides),
        )
        for each in parameters
    ]
    blocks: list[Block] = [
        Paragraph(answer, "answer"),
        *doubts_about_the_request(diff.notices),
        Table([Heading(title) for title in (_("Parameter"), *labels)], values),
        *(_against(difference, compared) for difference in formulas),
    ]
    for label, clauses in zip(labels, diff.clauses, strict=True):
        blocks.append(listed(_("Clauses only under {side}", side=label), map(_clause, clauses)))
    return Report(names.title(compared), blocks)


def formula_of(difference: Difference, side: Version, vocabulary: Vocabulary) -> str | None:
    """All that one side has for the quantity, as text."""
    if side.setting is not None:
        return amount(side.setting, difference.quantity.type.unit)
    if difference.is_parameter:
        return "; ".join(case.then.text for rule in side.rules for case in rule.cases if case.then) or None
    return "\n\n".join("\n".join(rule_lines(rule, vocabulary)) for rule in side.rules) or None


def _value(difference: Difference, side: Version, compared: ComparedSides) -> str:
    if side.setting is not None:
        return _(
            "{value}  (set here)", value=names.typed_value(difference.quantity.name, side.setting, compared)
        )
    type_, stated = difference.quantity.type, []
    for rule in side.rules:
        value = parse_value(rule.spec.value or "", type_, compared.vocabulary.spanish_values)
        stated.append(f"{amount(value, rule.spec.unit or type_.unit)}  ({rule.clause.citation})")
    return "; ".join(stated) or "—"


def _against(difference: Difference, compared: ComparedSides) -> Section:
    quantity, panes = difference.quantity, []
    for side, opposite in zip(difference.sides, difference.sides[::-1], strict=True):
        pane: list[Block] = []
        against = formula_of(difference, opposite, compared.vocabulary)
        for rule in side.rules:
            pane += [
                Paragraph(f"{rule.clause.citation} [{evidence(rule.clause.spec.evidence)}]", "answer"),
                Paragraph(rule.id, "muted"),
                Code("\n".join(rule_lines(rule, compared.vocabulary)), against),
            ]
        if side.setting is not None:
            pane.append(Paragraph(_value(difference, side, compared)))
        panes.append(pane or [Paragraph(_("no other rule") if difference.shared else _("no rule"), "muted")])
    blocks: list[Block] = [SideBySide(list(map(names.side_title, compared.sides)), panes)]
    if shared := some(rule.id for rule in difference.shared):
        blocks.append(Paragraph(_("Both also have {rules}.", rules=shared), "muted"))
    if reached := names.quantity_names(
        (name for name in difference.reaches if name != quantity.name), compared, 5
    ):
        blocks.append(Paragraph(_("Reaches {payments}.", payments=reached), "muted"))
    return Section(f"{quantity.local_name}: {quantity.label}", blocks)


def _clause(clause: Clause) -> str:
    gap = _("{clause} (not encoded, or only in part)", clause=clause.citation)
    return f"{gap if clause.spec.not_encoded else clause.citation}: {clause.spec.restatement}"
