"""What the demo says before its run and its traced payment, and after."""

from pathlib import Path

from cregla.reports.blocks import Heading, Paragraph, Report, Table
from cregla.wording import _, pgettext


def synthetic_notice() -> Report:
    return Report("", [Paragraph(_("SYNTHETIC DATA: every name and figure is invented."), "caution")])


def what_to_open(run: Path, compared: str) -> Report:
    folder = run.parent
    things = {
        folder / "site" / "index.html": _("The rules, clause by clause"),
        folder / "comparison" / "index.html": _("Who gains under {rules}", rules=compared),
        folder / "memo.html": _("The payment above, to print"),
        folder / "memo.xlsx": _("The same, to recompute in Excel"),
        f"cregla serve {run}": _("Every payment, in a browser"),
    }
    rows = [(str(thing), words) for thing, words in things.items()]
    return Report("", [Table([Heading(pgettext("verb", "Open")), Heading("")], rows)])
