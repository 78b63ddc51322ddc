"""The notation of `render`, for callers that pass a Voice."""

from collections.abc import Iterable

from markupsafe import Markup

from cregla.language.tree import Aggregate, Node
from cregla.render.html import notation
from cregla.render.html.notation import names_in
from cregla.rulebook.vocabulary import Vocabulary
from cregla.trace.derivation import Notes
from cregla.views.html.phrases import Phrases
from cregla.views.wording import Voice
from cregla.wording import speaking

__all__ = ["Notation", "WorkedNotation", "names_in"]


class Notation(notation.Notation):
    def __init__(self, voice: Voice, vocabulary: Vocabulary, names: Iterable[str]) -> None:
        notation.Notation.__init__(self, vocabulary, names)
        self.voice, self.say, self.phrases = voice, voice.say, Phrases(voice, vocabulary)

    def pieces(self, node: Node) -> list[Markup]:
        with speaking(self.voice.lang):
            return super().pieces(node)

    def scope(self, node: Aggregate, each: str) -> str:
        with speaking(self.voice.lang):
            return super().scope(node, each)


class WorkedNotation(Notation, notation.WorkedNotation):
    def __init__(self, voice: Voice, vocabulary: Vocabulary, names: Iterable[str], notes: Notes) -> None:
        super().__init__(voice, vocabulary, names)
        self._notes = notes
