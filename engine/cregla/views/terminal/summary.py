"""What a run came to: totals, the clauses applied, what was assumed and what is missing."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.text import Text

from cregla.facts.model import Notice
from cregla.render.terminal.report import drawn
from cregla.reports.summary import summary_report
from cregla.runs.run import Run
from cregla.views.wording import Voice
from cregla.wording import speaking


def section(title: str, lines: Iterable[str]) -> Iterator[RenderableType]:
    """A heading and its lines; nothing when there are none."""
    if body := [Padding(Text(line), (0, 0, 0, 2), expand=False) for line in lines]:
        yield Text(f"\n{title}", "bold")
        yield from body


def notices_section(notices: Sequence[Notice], voice: Voice) -> Iterator[RenderableType]:
    return section(
        voice.say("About the files", "Sobre los archivos"), (voice.say(n.en, n.es) for n in notices)
    )


def run_summary(run: Run, voice: Voice) -> Group:
    with speaking(voice.lang):
        report = summary_report(run)
        return Group(Text(f"{report.title}: {report.subtitle}\n", "bold"), *drawn(report.blocks))
