"""A derivation's formulas as MathML, and its conditions in words."""

from markupsafe import Markup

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
        if share := notation.pro_rata(node):
            return Markup().join(notation.pieces(share))
        return Markup().join(notation.pieces(node) if notes.terms and node not in notes.terms else ())


def _notation(arithmetic: Arithmetic) -> Notation:
    return Notation(arithmetic.vocabulary, names_of(arithmetic.rule))
