"""What the demo did, and what to open."""

from rich.console import Group
from rich.text import Text

from cregla.trace.steps import Explanation
from cregla.views.terminal.console import table
from cregla.views.terminal.summary import run_summary
from cregla.views.terminal.trace import explanation_report
from cregla.views.wording import Voice


def demo_report(explanation: Explanation, compared: str, voice: Voice) -> Group:
    say, run = voice.say, explanation.run
    folder = run.path.parent
    things = {
        folder / "site" / "index.html": say(
            "The rules, clause by clause", "Las reglas, cláusula por cláusula"
        ),
        folder / "comparison" / "index.html": say("Who gains under ", "Quién gana con ") + compared,
        folder / "memo.html": say("The payment above, to print", "El pago de arriba, para imprimir"),
        folder / "memo.xlsx": say("The same, to recompute in Excel", "El mismo, para recalcular en Excel"),
        f"cregla serve {run.path}": say("Every payment, in a browser", "Todos los pagos, en el navegador"),
    }
    notice = say(
        "SYNTHETIC DATA: every name and figure is invented.",
        "DATOS SINTÉTICOS: todos los nombres y cifras son inventados.",
    )
    return Group(
        Text(f"{notice}\n", "bold yellow"),
        run_summary(run, voice),
        Text(),
        explanation_report(explanation, voice),
        Text(),
        table((say("Open", "Abra"), ""), [(str(thing), words) for thing, words in things.items()]),
    )
