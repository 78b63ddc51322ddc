"""A value typed after `QUANTITY=`: how it is read, and when it may not be what was meant."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from cregla.errors import refusal
from cregla.facts.model import Notice
from cregla.language.numbers import EXACT, parse_number, plain
from cregla.language.tree import Scalar
from cregla.language.units import PURE, Unit, parse_unit
from cregla.rulebook.model import Rule
from cregla.rulebook.schedule import Schedule
from cregla.rulebook.vocabulary import Quantity, Vocabulary, parse_value
from cregla.wording import _, number

DOUBTFUL_VALUE = "doubtful-value"
FAR = 10  # times more, or less
_WITH_UNIT = re.compile(r"\s*(?P<number>[-+]?[\d.,]+)\s*(?P<unit>(?![eE][-+]?\d)(?:%|[^\W\d_]).*?)\s*")
_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def read_value(text: str, quantity: Quantity, vocabulary: Vocabulary, place: str) -> Scalar:
    """In the quantity's unit, which a number is taken to be in unless it names another."""
    digits, typed_unit = _split(text) if quantity.type.unit else (text, None)
    try:
        value = parse_value(digits, quantity.type, vocabulary.spanish_values)
        if typed_unit and quantity.type.unit and isinstance(value, Decimal):
            value = _converted(value, parse_unit(typed_unit), quantity.type.unit)
    except ValueError as error:
        raise refusal(place, str(error), _how_to_write(quantity.type.unit)) from None
    if quantity.non_negative and isinstance(value, Decimal) and value < 0:
        raise refusal(place, _("{name} cannot be negative", name=quantity.local_name))
    return value


def value_cautions(text: str, quantity: Quantity, schedule: Schedule, place: str) -> Iterator[Notice]:
    value, unit = read_value(text, quantity, schedule.rulebook.vocabulary, place), quantity.type.unit
    if unit is None or not isinstance(value, Decimal) or not value:
        return
    digits = _split(text)[0]
    ruled = _values_in_rules(quantity, unit, schedule)
    is_near = any(_is_near(value, amount) for amount in ruled.values())
    if _LIKE_THOUSANDS.fullmatch(digits) and not is_near:
        yield Notice.of(DOUBTFUL_VALUE, lambda: _not_thousands(quantity, text, _with_unit(value, unit)))
    if ruled and not is_near:
        rule = min(ruled, key=lambda rule: abs(ruled[rule] - value))
        yield Notice.of(DOUBTFUL_VALUE, lambda: _far_from(rule, ruled[rule], quantity, text, value))


def _not_thousands(quantity: Quantity, text: str, read: str) -> str:
    return _(
        "{name}={typed} is read as {value}: the point marks decimals. For thousands, write {whole}.",
        name=quantity.local_name,
        typed=text,
        value=read,
        whole=text.replace(".", ""),
    )


def _far_from(rule: Rule, ruled: Decimal, quantity: Quantity, text: str, value: Decimal) -> str:
    """Both values are given in the unit in which the rule states its own."""
    unit = quantity.type.unit or PURE
    stated_in = parse_unit(rule.spec.unit) if rule.spec.unit else unit
    typed, stated = (_decimal(Fraction(amount) * unit.scale / stated_in.scale) for amount in (value, ruled))
    return _(
        "{name}={typed} is read as {value}, far from the {ruled} of {citation}. "
        "If that is not what you meant, give its unit, as in {name}={example}.",
        name=quantity.local_name,
        typed=text,
        value=_with_unit(typed, stated_in),
        ruled=_with_unit(stated, stated_in),
        citation=rule.clause.citation,
        example=plain(stated) + ("" if stated_in == PURE else stated_in.name),
    )


def _split(text: str) -> tuple[str, str | None]:
    found = _WITH_UNIT.fullmatch(text)
    return (found["number"], found["unit"]) if found else (text.strip(), None)


def _converted(value: Decimal, unit: Unit, target: Unit) -> Decimal:
    if unit.powers != target.powers:
        raise ValueError(_("{unit} does not convert to {target}", unit=unit, target=target))
    return parse_number(plain(_decimal(Fraction(value) * unit.scale / target.scale)))


def _decimal(value: Fraction) -> Decimal:
    return EXACT.divide(value.numerator, value.denominator)


def _how_to_write(unit: Unit | None) -> str:
    if unit is None:
        return ""
    if unit == PURE:
        return _("Numbers take a decimal point and no grouping. For ten per cent, write 0.1 or 10%.")
    return _(
        "Numbers take a decimal point and no grouping, as in 1500.5. This one is in {unit}, "
        "unless you add another unit of the same kind.",
        unit=unit,
    )


def _values_in_rules(quantity: Quantity, unit: Unit, schedule: Schedule) -> dict[Rule, Decimal]:
    """Those of the rules selected; failing that, of any rule. Zero gives no scale to judge by."""
    rules = schedule.rulebook.by_quantity[quantity.name]
    values = {
        rule: _converted(parse_number(rule.spec.value), parse_unit(rule.spec.unit or str(unit)), unit)
        for rule in [rule for rule in rules if rule in schedule.rules] or rules
        if rule.spec.value is not None
    }
    return {rule: value for rule, value in values.items() if value}


def _is_near(value: Decimal, ruled: Decimal) -> bool:
    return abs(ruled) < abs(value) * FAR and abs(value) < abs(ruled) * FAR


def _with_unit(value: Decimal, unit: Unit) -> str:
    return number(value) if unit == PURE else f"{number(value)} {unit}"
