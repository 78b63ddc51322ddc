"""Check the formulas at one place of a YAML document, and name that place in any error."""

from dataclasses import replace

from cregla.errors import refusal
from cregla.language import tree
from cregla.language.checker import check
from cregla.language.types import Formula, Type
from cregla.rulebook.formula_names import in_the_authors_names, with_ids
from cregla.rulebook.vocabulary import Vocabulary
from cregla.rulebook.yaml_source import Document, Location


class Builder:
    """Builds the thing that stands at one location of a document."""

    def __init__(self, vocabulary: Vocabulary, document: Document, location: Location) -> None:
        self.vocabulary = vocabulary
        self.document = document
        self.location = location

    def place(self, *within: str | int) -> str:
        return self.document.place(*self.location, *within)

    def formula(self, text: str | None, expected: Type | None, *within: str | int) -> Formula | None:
        if text is None:
            return None
        try:
            return self._checked(text, expected)
        except tree.FormulaError as error:
            worded = in_the_authors_names(error, text, self.vocabulary)
            raise refusal(self.place(*within), worded.cause, worded.remedy) from None

    def _checked(self, text: str, expected: Type | None) -> Formula:
        # A formula that is sound as it stands means what it says, whatever Spanish names are added later.
        try:
            return check(text, self.vocabulary.scope, expected)
        except tree.FormulaError:
            formula = check(with_ids(text, self.vocabulary, expected), self.vocabulary.scope, expected)
        return replace(formula, text=" ".join(text.split()))
