"""What a report says of an evaluation that is not stored as a run: its rules, assumptions and doubts."""

from collections.abc import Iterable, Mapping

from cregla.facts.model import Notice
from cregla.language.tree import Scalar
from cregla.reports.blocks import Section, listed
from cregla.reports.marks import assumption, written_mark
from cregla.rulebook.model import Rulebook
from cregla.rulebook.schedule import Selection
from cregla.wording import _, day


def rules_chosen(selection: Selection) -> str:
    dated = day(selection.as_of) if selection.as_of else _("in-force")
    return "+".join([dated, *selection.proposals])


def caveats(
    rulebook: Rulebook,
    assumptions: Mapping[str, Scalar],
    assumed: Iterable[str],
    flags: Iterable[str],
    notices: Iterable[Notice],
) -> list[Section]:
    """`assumed` and `flags` are as the ledger writes them."""
    quantities = [rulebook.vocabulary.quantities[name] for name in dict.fromkeys([*assumptions, *assumed])]
    return [
        listed(_("Assumed"), (assumption(quantity, assumptions) for quantity in quantities)),
        listed(_("Caution"), (written_mark(flag, rulebook) for flag in flags)),
        listed(_("About the files"), map(str, notices)),
    ]
