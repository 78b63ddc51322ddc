from rich.console import Group

from cregla.render.terminal import derivation
from cregla.trace.steps import Explanation
from cregla.views.wording import Voice
from cregla.wording import speaking


def explanation_report(explanation: Explanation, voice: Voice) -> Group:
    with speaking(voice.lang):
        return derivation.explanation_report(explanation)
