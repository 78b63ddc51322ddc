"""Two derivations of one value, in words to set side by side."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.divergence import Divergence, Pair
from cregla.analysis.comparison.side import Side
from cregla.trace.derivation import Derivation, Working
from cregla.views import phrases
from cregla.views.comparison import words
from cregla.views.wording import Voice

_SIGNS: dict[object, str] = {True: "✓", False: "✗"}


@dataclass(frozen=True)
class Column:
    value: str
    grounds: str  # the clause and case, or the file and cell
    workings: list[str]
    inputs: list[str]


@dataclass(frozen=True)
class Block:
    title: str
    depth: int
    parts: bool
    columns: list[Column]
    more: str


def divergence_blocks(divergence: Divergence, voice: Voice) -> list[Block]:
    return [_block(pair, divergence.compared, voice) for pair in divergence.pairs]


def divergence_findings(divergence: Divergence, voice: Voice) -> Iterator[str]:
    say, root = voice.say, divergence.pairs[0]
    values = [own and own.value for own in root.sides]
    if not root.differs:
        yield say("Both sides give the same.", "Ambos lados dan lo mismo.")
    elif isinstance(values[0], Decimal) and isinstance(values[1], Decimal):
        size = _amount(root.either, abs(values[1] - values[0]), voice)
        more = say("more", "más") if values[1] > values[0] else say("less", "menos")
        yield say(f"It is {size} {more} on the other side.", f"Es {size} {more} en el otro lado.")
    if names := ", ".join(
        dict.fromkeys(pair.either.quantity.name for pair in divergence.pairs if pair.diverges)
    ):
        yield say(f"The derivations part at {names}.", f"Las derivaciones se separan en {names}.")
    yield from (words.unseen_in_words(own, divergence.compared, voice) for own in divergence.unseen)


def _block(pair: Pair, compared: ComparedSides, voice: Voice) -> Block:
    columns = [
        _column(own, [both[at] for both in pair.inputs], side, voice)
        for at, (own, side) in enumerate(zip(pair.sides, compared.sides, strict=True))
    ]
    count = words.counted(pair.more, "value", "valor", voice)
    more = voice.say(f"Also different beneath it: {count}.", f"También difieren debajo: {count}.")
    return Block(
        _name(pair.either, None, voice), pair.depth, pair.diverges, columns, more if pair.more else ""
    )


def _name(own: Derivation, parent: Derivation | None, voice: Voice) -> str:
    quantity, key = own.quantity, own.key
    symbol = f" ({quantity.symbol})" if quantity.symbol != quantity.name else ""
    if parent:
        is_earlier = key.date < parent.key.date and quantity.grain.time != "month"
        return f"{quantity.name}{symbol}{f' [{key.date}]' if is_earlier else ''}"
    return ", ".join(
        filter(
            None, (f"{quantity.name}{symbol}", key.entity, phrases.period(key, quantity.grain.time, voice))
        )
    )


def _amount(own: Derivation, value: Decimal | bool | str | None, voice: Voice) -> str:
    if own.quantity.ledger and isinstance(value, Decimal):
        return f"{voice.pesos(value)} COP"
    return phrases.amount(value, own.quantity.type.unit, voice)


def _column(own: Derivation | None, inputs: list[Derivation | None], side: Side, voice: Voice) -> Column:
    if own is None:
        return Column("—", voice.say("not on this side", "no está en este lado"), [], [])
    vocabulary, say = side.schedule.rulebook.vocabulary, voice.say

    def worked(working: Working, joint: str) -> str:
        if not working.notes.terms:
            return working.formula.text
        symbols = phrases.in_symbols(working.formula, vocabulary)
        return f"{symbols}{joint}{phrases.in_numbers(working, vocabulary, voice)}"

    workings = [
        f"{_SIGNS.get(test.working.value, '?')} {worked(test.working, say(', here ', ', aquí '))}"
        for test in own.tests
    ]
    workings += [worked(own.working, " = ")] if own.working else []
    workings += [voice.text(why)] if own.case and (why := own.case.label or own.case.not_covered) else []
    read = {address for working in own.workings() for address in working.notes.inputs.values()}
    listed = [
        f"{_name(each, own, voice)} = {_amount(each, each.value, voice)}  ← {_grounds(each, side, voice)}"
        for each in inputs
        if each and each.address in read
    ]
    return Column(_amount(own, own.value, voice), _grounds(own, side, voice), workings, listed)


def _grounds(own: Derivation, side: Side, voice: Voice) -> str:
    if own.quantity.name in side.settings:
        return voice.say("set for this side", "fijado para este lado")
    if not (own.rule and own.clause):
        return phrases.origin_in_words(own, voice) or voice.say(
            "no rule can be chosen", "no se puede elegir regla"
        )
    case = f", {voice.say('case', 'caso')} {own.case.id}" if own.case and len(own.rule.cases) > 1 else ""
    return f"{own.clause.citation}{case} [{voice.evidence(own.clause.spec.evidence)}]"
