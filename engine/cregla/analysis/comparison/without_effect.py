"""Whatever the user asked to try and that changes nothing is named, so that no zero goes unexplained."""

from collections.abc import Collection, Iterator, Sequence
from functools import partial

from cregla.analysis.comparison.compared_sides import ComparedSides, ledger_inputs
from cregla.analysis.comparison.side import Side
from cregla.facts.model import Notice
from cregla.rulebook.ordering import reachable
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import N_, _

NO_EFFECT = "no-effect"
_UNNAMED = N_("{id} is a proposal, and neither side names it. Add +{id} to --other to apply it.")
_OUT_OF_PERIOD = N_("No rule of {id} applies on the days compared. Try --other {spec}.")
_UNREAD = N_("None of the payments compared rests on a rule of {id}.")


def no_effect_notices(
    compared: ComparedSides, concepts: Sequence[str], user_instruments: Collection[str]
) -> Iterator[Notice]:
    """`user_instruments` are those that only the other side has."""
    wanted = ledger_inputs(compared.vocabulary, concepts)
    variants = [compared.variant(end) for end in compared.ends]
    read = [reachable(variant.graph, wanted) for variant in variants]
    for side, names in zip(compared.sides, read, strict=True):
        for name in sorted(side.settings.keys() - names):
            yield Notice.of(NO_EFFECT, partial(_unread_setting, side, compared.vocabulary.quantities[name]))
    instruments = compared.rules.rulebook.instruments
    named = [name for side in compared.sides for name in side.schedule.selection.proposals]
    # With one of the user's drafts named, the others are left out on purpose.
    is_chosen = any(name in user_instruments for name in named)
    unnamed = [
        name for name in sorted(user_instruments) if not is_chosen or instruments[name].kind == "resolution"
    ]
    for name in dict.fromkeys([*named, *unnamed]):
        defined = [
            {rule.quantity for rule in variant.schedule.rules if rule.clause.instrument.id == name}
            for variant in variants
        ]
        if name not in named and instruments[name].kind == "proposal":
            yield Notice.of(NO_EFFECT, partial(_, _UNNAMED, id=name))
        elif not any(defined):
            effective = instruments[name].effective
            day = str(effective.start) if effective else "DATE"
            spec = f"{day}+{name}" if name in named else day
            yield Notice.of(NO_EFFECT, partial(_, _OUT_OF_PERIOD, id=name, spec=spec))
        elif not any(quantities & names for quantities, names in zip(defined, read, strict=True)):
            yield Notice.of(NO_EFFECT, partial(_, _UNREAD, id=name))


def _unread_setting(side: Side, quantity: Quantity) -> str:
    return _(
        "Under {side}, none of the payments compared rests on {name}.",
        side=side.label,
        name=quantity.local_name,
    )
