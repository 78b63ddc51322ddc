"""A rule as a reader sees it: conditions in words, formulas typeset, and a key to its symbols."""

from dataclasses import dataclass
from decimal import Decimal

from markupsafe import Markup

from cregla.language import tree
from cregla.language.types import Formula
from cregla.render.html.conditions import in_words, words
from cregla.render.html.notation import Notation, names_in
from cregla.rulebook.model import Case, Rule, Rulebook
from cregla.wording import _

Pieces = list[Markup]


@dataclass(frozen=True)
class Branch:
    case: Case
    condition: Pieces
    result: Pieces


@dataclass(frozen=True)
class RuleText:
    scope: Pieces
    branches: list[Branch]
    inputs: dict[str, Pieces]  # of a procedure, by role
    symbols: dict[str, Markup]  # by quantity; blank where it goes by its label


def names_of(rule: Rule) -> list[str]:
    return list(dict.fromkeys([rule.quantity, *names_in(formula.node for formula in rule.formulas())]))


def rule_text(rule: Rule, rulebook: Rulebook) -> RuleText:
    names = names_of(rule)
    notation = Notation(rulebook.vocabulary, names)
    branches = [
        Branch(case, _condition(rule, case, notation), _result(rule, case, notation)) for case in rule.cases
    ]
    return RuleText(
        scope=in_words(rule.applies_to.node, notation) if rule.applies_to else [],
        branches=branches,
        inputs={role: _expression(formula, notation) for role, formula in rule.inputs.items()},
        symbols={name: notation.symbol(name) if notation.has_symbol(name) else Markup() for name in names},
    )


def _expression(formula: Formula, notation: Notation) -> Pieces:
    is_condition = formula.type.kind == "boolean" and isinstance(
        formula.node, tree.Operation | tree.Aggregate
    )
    return in_words(formula.node, notation) if is_condition else notation.pieces(formula.node)


def _condition(rule: Rule, case: Case, notation: Notation) -> Pieces:
    lead = Markup("<b>{}</b> ")
    if case.when:
        opening = _("If") if case is rule.cases[0] else _("Otherwise, if")
        return [lead.format(opening), *in_words(case.when.node, notation)]
    if rule.spec.cases and len(rule.cases) > 1:
        return [lead.format(_("In any other case"))]
    return []


def _result(rule: Rule, case: Case, notation: Notation) -> Pieces:
    if case.not_covered:
        return words(_("No result: {reason}", reason=case.not_covered))
    if case.then is None:
        return words(str(case.label)) if case.label else []
    node = case.then.node
    if case.then.type.kind == "boolean" and isinstance(node, tree.Operation | tree.Aggregate):
        return [
            *words(_("It holds exactly when")),
            *in_words(node, notation),
        ]
    start = notation.symbol(rule.quantity) if notation.has_symbol(rule.quantity) else Markup()
    equals = [start, Markup('<math><mo form="infix">=</mo></math>')]
    if rule.spec.value is not None and case.then.type.kind == "number":
        # A parameter stands as its instrument states it, before any change of unit.
        declared = str(notation.vocabulary.quantities[rule.quantity].type.unit)
        unit = rule.spec.unit or ("" if declared == "1" else declared)
        return [*equals, *notation.pieces(tree.Literal(Decimal(rule.spec.value))), Markup(" "), *words(unit)]
    return [*equals, *notation.pieces(node)]
