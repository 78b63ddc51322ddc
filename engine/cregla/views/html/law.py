from cregla.rulebook.model import Clause, Rulebook
from cregla.views.html.phrases import Phrases
from cregla.views.wording import Voice


class Law:
    def __init__(self, rulebook: Rulebook, voice: Voice) -> None:
        self.rulebook, self.voice, self.phrases = rulebook, voice, Phrases(voice, rulebook.vocabulary)

    def clause_href(self, clause: Clause) -> str | None:
        return None
