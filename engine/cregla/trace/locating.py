"""Find the value that a user asks about, or refuse with the nearest valid choices."""

from collections.abc import Mapping
from datetime import date
from difflib import get_close_matches
from typing import Any

from cregla import wording
from cregla.errors import refusal, suggest
from cregla.evaluation.grid import HOURS, Key
from cregla.evaluation.ledger_schema import party_column
from cregla.facts.model import Facts
from cregla.facts.spelling import fold
from cregla.language.grain import SYSTEM
from cregla.rulebook.ordering import dependency_graph, reachable
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.runs.run import Run
from cregla.trace.derivation import Address
from cregla.wording import N_, _, listing

# Anything shorter must be a whole word, lest a mistyped code find whoever has those letters in its name.
SHORTEST_PART = 5
_ONE_FOR_EACH = {
    "plant": N_("{name} has a value for each plant"),
    "agent": N_("{name} has a value for each agent"),
    "item": N_("{name} has a value for each {kind}"),
}
_NO_SINGLE = {
    "plant": N_("the run has no single plant {text}"),
    "agent": N_("the run has no single agent {text}"),
    "item": N_("the run has no single {kind} {text}"),
}


def find_address(
    run: Run, text: str, parties: Mapping[str, str | None], day: date, hour: int | None
) -> Address:
    """`parties` holds what was said for plant, agent and item. An agent alone finds its total."""
    quantity = find_quantity(run, text)
    if [option for option, said in parties.items() if said] == ["agent"]:
        total = _agents_total(quantity, run.rulebook.vocabulary)
        quantity = total if total and total.name in run.manifest.quantities else quantity
    return Address(quantity.name, locate_among(run.facts(), quantity, parties, day, hour))


def address_of_line(line: Mapping[str, Any], vocabulary: Vocabulary) -> Address:
    """Of the value that a ledger line holds. A line by agent of a plant's payment holds the agent's total."""
    quantity = vocabulary.quantities[line["concept"]]
    if line[party_column(quantity.grain.entity)] is None:
        quantity = _agents_total(quantity, vocabulary) or quantity
    return Address(quantity.name, Key(line[party_column(quantity.grain.entity)], line["date"], line["hour"]))


def _agents_total(payment: Quantity, vocabulary: Vocabulary) -> Quantity | None:
    totals = (total for total in vocabulary.quantities.values() if total.total_of == payment.name)
    return next((total for total in totals if total.grain.entity == "agent"), None)


def payment_of(quantity: Quantity, vocabulary: Vocabulary) -> Quantity | None:
    """The concept under which the ledger may hold a quantity."""
    if quantity.total_of and quantity.grain.entity == "agent":
        return vocabulary.quantities[quantity.total_of]
    return quantity if quantity.ledger else None


def locate_among(
    facts: Facts, quantity: Quantity, parties: Mapping[str, str | None], day: date, hour: int | None
) -> Key:
    name, kind, time, days = quantity.local_name, quantity.grain.entity, quantity.grain.time, facts.days
    if day not in days and not (time == "month" and day in facts.months):
        nearest = sorted(sorted(days, key=lambda other: abs(other - day))[:2])
        remedy = _(
            "It spans {first} to {last}; nearest: {nearest}.",
            first=days[0],
            last=days[-1],
            nearest=", ".join(map(wording.day, nearest)),
        )
        raise refusal("--date", _("the run has no {day}", day=day), remedy)
    if time == "hour" and hour not in range(1, HOURS + 1):
        raise refusal(
            "--hour", _("{name} has a value for each hour", name=name), _("Give --hour, from 1 to 24.")
        )
    option, said = party_column(kind), [option for option, text in parties.items() if text]
    if kind == SYSTEM and said:
        cause = _("{name} is the whole system's", name=name)
        raise refusal(f"--{said[0]}", cause, _("Leave --{option} out.", option=said[0]))
    if kind != SYSTEM and option not in said:
        cause = _(_ONE_FOR_EACH[option], name=name, kind=kind)
        raise refusal(f"--{option}", cause, _("Give --{option}.", option=option))
    entity = None if kind == SYSTEM else entity_among(facts, kind, parties[option] or "")
    return Key(entity, day, hour).at(time, entity)


def find_quantity(run: Run, text: str) -> Quantity:
    """By its English or its Spanish name, or by the label that a report shows."""
    vocabulary, settled = run.rulebook.vocabulary, run.manifest.concepts
    quantity = vocabulary.named(text)
    labelled = [known for known in vocabulary.quantities.values() if fold(str(known.label)) == fold(text)]
    if quantity is None and len(labelled) == 1:
        quantity = labelled[0]
    if quantity is None:
        names = [known.local_name for known in vocabulary.quantities.values()]
        payments = [vocabulary.quantities[total.concept].local_name for total in run.manifest.summary.totals]
        remedy = suggest(text, payments if get_close_matches(text, payments) else names)
        raise refusal("--concept", _("unknown concept {name}", name=text), remedy)
    if quantity.ledger and quantity.name not in reachable(dependency_graph(run.schedule.rules), settled):
        others = ", ".join(vocabulary.quantities[name].local_name for name in settled)
        cause = _("this run did not settle {name}", name=quantity.local_name)
        raise refusal("--concept", cause, _("It settled {names}.", names=others))
    return quantity


def find_entity(run: Run, kind: str, text: str) -> str:
    return entity_among(run.facts(), kind, text)


def entity_among(facts: Facts, kind: str, text: str) -> str:
    """By code, by name or by a part of one name alone, whatever the case and accents."""
    codes, names, wanted = facts.entities.get(kind, ()), facts.names.get(kind, {}), fold(text)
    if text in codes:
        return text
    found = (
        [code for code in codes if wanted == fold(code)]
        or [code for code in codes if wanted == fold(names.get(code, code))]
        or [code for code in codes if _is_part(text, names.get(code, ""))]
    )
    if len(found) == 1:
        return found[0]
    shown = {
        spelling: f"{code} ({names[code]})" if names.get(code, code) != code else code
        for code in codes
        for spelling in (code, names.get(code, code))
    }
    near = (found or get_close_matches(text.upper(), shown, n=4, cutoff=0.5) or list(codes))[:8]
    choices = listing(dict.fromkeys(shown[spelling] for spelling in near), choice=True)
    raise refusal(
        f"--{party_column(kind)}",
        _(_NO_SINGLE[party_column(kind)], kind=kind, text=text),
        _("Did you mean {choices}?", choices=choices) if near else "",
    )


def _is_part(text: str, name: str) -> bool:
    if len(fold(text)) >= SHORTEST_PART:
        return fold(text) in fold(name)
    return bool(fold(text)) and fold(text) in map(fold, name.split())
