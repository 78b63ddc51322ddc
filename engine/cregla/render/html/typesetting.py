"""A derivation's formulas as MathML, and its conditions in words."""

from dataclasses import replace

from markupsafe import Markup

from cregla.language import tree
from cregla.render.html.conditions import in_words
from cregla.render.html.derivation import Typesetter
from cregla.render.html.notation import Notation, WorkedNotation
from cregla.render.html.rule_text import names_of
from cregla.reports.derivation import Arithmetic


class MathTypesetter(Typesetter):
    def symbols(self, arithmetic: Arithmetic) -> Markup:
        return Markup().join(_notation(arithmetic).pieces(arithmetic.node))

    def words(self, arithmetic: Arithmetic) -> Markup:
        return Markup().join(in_words(arithmetic.node, _notation(arithmetic)))

    def numbers(self, arithmetic: Arithmetic) -> Markup:
        """Blank where it would only repeat the formula or its result."""
        node, notes = arithmetic.node, arithmetic.notes
        notation = WorkedNotation(arithmetic.vocabulary, names_of(arithmetic.rule), notes)
        node = _with_shares_worked(node, notation)
        return Markup().join(notation.pieces(node) if notes.terms and node not in notes.terms else ())


def _with_shares_worked(node: tree.Node, notation: WorkedNotation) -> tree.Node:
    if isinstance(node, tree.Operation):
        return replace(node, operands=tuple(_with_shares_worked(part, notation) for part in node.operands))
    return notation.pro_rata(node) or node


def _notation(arithmetic: Arithmetic) -> Notation:
    return Notation(arithmetic.vocabulary, names_of(arithmetic.rule))
