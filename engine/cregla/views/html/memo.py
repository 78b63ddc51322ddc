from pathlib import Path

from cregla.render.html import memo
from cregla.trace.steps import Explanation
from cregla.views.wording import Voice
from cregla.wording import speaking


def write_memo(explanation: Explanation, path: Path, voice: Voice) -> None:
    with speaking(voice.lang):
        memo.write_memo(explanation, path)
