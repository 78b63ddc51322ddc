from datetime import date

from cregla.render import derivation_json
from cregla.render.derivation_json import Json as Json
from cregla.rulebook.model import Clause, Rulebook
from cregla.trace.steps import Explanation, Step
from cregla.views.wording import Voice
from cregla.wording import speaking


def explanation_json(explanation: Explanation, lang: str | None = None) -> Json:
    with speaking(lang):
        return derivation_json.explanation_json(explanation)


def step_json(step: Step, rulebook: Rulebook, voice: Voice) -> Json:
    with speaking(voice.lang):
        return derivation_json.step_json(step, rulebook)


def clause_json(clause: Clause, last_day: date, voice: Voice) -> Json:
    with speaking(voice.lang):
        return derivation_json.clause_json(clause, last_day)
