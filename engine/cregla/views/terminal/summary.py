"""What a run came to: totals, the clauses applied, what was assumed and what is missing."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import Group, RenderableType
from rich.padding import Padding
from rich.text import Text

from cregla.facts.model import Notice
from cregla.runs.run import Run
from cregla.views.run_notes import run_notes, totals_with_sum
from cregla.views.terminal.console import table
from cregla.views.wording import Voice
from cregla.wording import _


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
    say, days = voice.say, run.manifest.days
    span = f"{days[0]} {say('to', 'a')} {days[-1]} ({voice.number(len(days))} {say('days', 'días')})"
    heading = (
        f"{run.path}: {span if len(days) > 1 else days[0]}, {say('rules', 'reglas')} {run.schedule.selection}"
    )
    return Group(
        Text(f"{heading}\n", "bold"),
        *_totals(run, voice),
        *(part for title, lines in run_notes(run, voice).items() for part in section(title, lines)),
    )


def _totals(run: Run, voice: Voice) -> Iterator[RenderableType]:
    say = voice.say
    if not (totals := totals_with_sum(run, voice)):
        yield Text(say("The ledger has no lines.", "El libro no tiene líneas."))
        return
    parts = (_("Computed"), _("Published by XM")) if run.manifest.published else ()
    rows = [
        (
            total.concept,
            voice.number(total.lines),
            voice.number(total.missing) if total.missing else "",
            *map(voice.pesos, (total.computed_cop, total.published_cop) if parts else ()),
            voice.pesos(total.amount_cop) if total.lines > total.missing else voice.value(None),
            "" if total.is_complete else say("incomplete", "incompleto"),
        )
        for total in totals
    ]
    headers = say("Concept", "Concepto"), say("Lines", "Líneas"), say("Missing", "Faltantes")
    yield table(
        (*headers, *parts, say("COP received (+) or paid (-)", "COP recibidos (+) o pagados (-)"), ""),
        rows,
        numbers=range(1, 4 + len(parts)),
    )
