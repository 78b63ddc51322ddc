from pathlib import Path

from cregla.render.excel import derivation
from cregla.trace.steps import Explanation
from cregla.views.wording import Voice
from cregla.wording import speaking


def write_working_paper(explanation: Explanation, path: Path, voice: Voice) -> None:
    with speaking(voice.lang):
        derivation.write_working_paper(explanation, path)
