"""From QUANTITY=FROM:TO:STEP to the values to try."""

from decimal import Decimal

from cregla.analysis.comparison.alternatives import Sweep
from cregla.errors import refusal
from cregla.facts.typed_values import read_value
from cregla.language.numbers import EXACT
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import N_, _, number

MOST_VALUES = 51
OPTION = "--sweep"
_FORM = N_("Write QUANTITY=FROM:TO:STEP, as in deviation_tolerance=1%:5%:1%.")


def as_sweep(text: str, vocabulary: Vocabulary) -> Sweep:
    place = f"{OPTION} {text}"
    name, _equals, limits = text.partition("=")
    parts = [part.strip() for part in limits.split(":")]
    if len(parts) != 3 or not all(parts):
        raise refusal(place, _("it needs a first value, a last value and a step"), _(_FORM))
    quantity = vocabulary.find(name.strip(), OPTION)
    if quantity.ledger:
        raise refusal(place, _("a payment is always computed"), _("Sweep one of its inputs instead."))
    if quantity.type.kind != "number":
        cause = _("{name} is not a number", name=quantity.local_name)
        raise refusal(place, cause, _("Give each of its values in an --other."))
    first, last, step = (read_value(part, quantity, vocabulary, place) for part in parts)
    assert isinstance(first, Decimal) and isinstance(last, Decimal) and isinstance(step, Decimal)
    typed = [part for part, value in zip(parts, (first, last, step), strict=True) if value]
    if len({part[-1] in "0123456789." for part in typed}) > 1:
        raise refusal(
            place, _("only some of its values have a unit"), _("Give the unit of all three, or of none.")
        )
    if step <= 0:
        raise refusal(place, _("the step must be more than zero"))
    if last <= first:
        raise refusal(place, _("the last value must be more than the first"))
    count = int(EXACT.divide_int(EXACT.subtract(last, first), step)) + 1
    if count < 2:
        raise refusal(place, _("the step goes past the last value"), _("Take a smaller step."))
    if count > MOST_VALUES:
        cause = _("that is {count} values, and the limit is {most}", count=number(count), most=MOST_VALUES)
        raise refusal(place, cause, _("Take a larger step, or a shorter range."))
    return Sweep(quantity, [EXACT.fma(step, at, first) for at in range(count)])
