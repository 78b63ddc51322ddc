"""Units as people write them: `$/kWh`, `en MWh`, `miles de pesos`."""

import re
from decimal import Decimal
from functools import lru_cache

from cregla.facts.dates import CellError
from cregla.facts.spelling import quoted, without_accents
from cregla.language.units import ATOMS, Unit, parse_unit
from cregla.rulebook.vocabulary import Quantity
from cregla.wording import _

_ATOM_NAMES = {name.lower(): name for name in ATOMS}
_SYNONYMS = (
    (r"\bpor ?ciento\b|\bporcentajes?\b|\bper ?cent(?:age)?\b|\bpct\b", "%"),
    (r"\b([kmg])(?:ilo|ega|iga)(?:vatios?|watts?)", r"\1w"),
    (r"\b([kmg]w)[ .·-]?(?:horas?|hours?|hr?)\b", r"\1h"),
    (r"\busd? ?\$|\bdolar(?:es)?\b|\bdollars?\b", "usd"),
    (r"\bcop ?\$|\$ ?cop\b|\$|\bpesos?(?: colombianos?)?\b", "cop"),
    (r" (?:por|per) (?=[kmg]w)", "/"),
    (r"^(?:fraccion|fraction|p\.?u\.?)$", "1"),
)
_MULTIPLES = (
    (r"mil(?:es de)? millones", 10**9),
    (r"millon(?:es)?|millions?", 10**6),
    (r"mil(?:es)?|thousands?", 10**3),
)
_MULTIPLE = "|".join(words for words, _times in _MULTIPLES)
_BASE = r"(?:[kmg]wh?|cop|usd)"
_IN_PROSE = re.compile(
    rf"(?<![a-z0-9])(?:(?:(?:{_MULTIPLE}) (?:de |of )?)?{_BASE}(?: ?/ ?{_BASE})?"
    rf"|(?:(?<=en )|(?<=in )|(?<=\())(?:{_MULTIPLE}|%)(?! (?:de|of) ))(?![a-z0-9])"
)
_AFTER_A_FIGURE = re.compile(
    r"(?<![0-9])(?!(?:19|20)[0-9]{2} ?$)[0-9]+ ?$"
)  # as in `20 MW`, unlike `2024 MWh`
_UNIT_LIKE = re.compile(rf"(?<![a-z])(?:[kmgt]?wh|[kmg]w|[km]*(?:cop|usd)|[a-z]*btu|{_MULTIPLE})(?![a-z])|%")


def _standard(written: str) -> str:
    text = " ".join(without_accents(written).replace("_", " ").split())
    for words, symbol in _SYNONYMS:
        text = re.sub(words, symbol, text)
    return text


@lru_cache(maxsize=1024)
def read_unit(written: str) -> tuple[int, Unit | None] | None:
    """A multiple and a unit, which `miles` alone lacks; or None for anything else.

    >>> times, unit = read_unit("Miles de pesos")
    >>> times, str(unit)
    (1000, 'COP')
    """
    text, times = re.sub(r"^(?:en|in) ", "", _standard(written[:200])), 1
    for words, multiple in _MULTIPLES:
        if match := re.match(rf"(?:{words})(?: de| of)?(?: |$)", text):
            text, times = text[match.end() :], multiple
            if not text:
                return times, None
            break
    parts = re.split(r"([*/])", text.replace(" ", ""))
    try:
        return times, parse_unit("".join(_ATOM_NAMES.get(part, part) for part in parts))
    except ValueError:
        return None


def looks_like_unit(written: str) -> bool:
    """Even one that is not understood, which must then be refused rather than passed over."""
    return bool(_UNIT_LIKE.search(_standard(written[:200])))


def units_in(prose: str) -> list[str]:
    """Those that a title or a note states.

    >>> units_in("Plantas de más de 20 MW, precios en $/MWh")
    ['COP/MWh']
    """
    text = _standard(prose[:500])
    return [
        re.sub(_BASE, lambda atom: _ATOM_NAMES[atom[0]], found[0])
        for found in _IN_PROSE.finditer(text)
        if not _AFTER_A_FIGURE.search(text[: found.start()])
        and not re.match(r" ?[0-9]{1,3}\b", text[found.end() :])
    ]


def factor_if_fitting(written: str, quantity: Quantity) -> Decimal | None:
    """What turns a value in this unit into the vocabulary's, if anything does."""
    target, read = quantity.type.unit, read_unit(written)
    if target is None or read is None:
        return None
    times, unit = read[0], read[1] or target
    readings = [unit]
    if quantity.grain.time == "hour" and unit.powers in (ATOMS["kW"].powers, ATOMS["kWh"].powers):
        # Over one hour, a megawatt and a megawatt-hour are the same figure.
        readings += [unit.times(ATOMS["h"]), unit.times(ATOMS["h"], -1)]
    return next((factor * times for reading in readings if (factor := reading.factor_to(target))), None)


def accrues(quantity: Quantity) -> bool:
    """Whether a day's value is the sum of its hours', as with energy and money."""
    return _measures(quantity, "kWh", "COP", "USD")


def adds_up(quantity: Quantity) -> bool:
    """Whether a plant's value is the sum of its units', which a price is not."""
    return accrues(quantity) or _measures(quantity, "kW")


def _measures(quantity: Quantity, *atoms: str) -> bool:
    unit = quantity.type.unit
    return unit is not None and any(unit.powers == ATOMS[atom].powers for atom in atoms)


def unit_factor(written: str | None, quantity: Quantity) -> Decimal:
    """As `factor_if_fitting`, for a unit that must fit."""
    target = quantity.type.unit
    if written is None or target is None:
        return Decimal(1)
    if factor := factor_if_fitting(written, quantity):
        return factor
    remedy = _("{quantity} is in {unit}, or a multiple of it.", quantity=quantity.local_name, unit=target)
    if read_unit(written) is None:
        raise CellError(_("unknown unit {unit}", unit=quoted(written)), remedy)
    raise CellError(_("{unit} cannot be converted to {target}", unit=quoted(written), target=target), remedy)
