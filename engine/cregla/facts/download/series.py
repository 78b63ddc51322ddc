"""The series that XM's two services offer, and the one from which each quantity is taken."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal

from cregla.facts.catalogue import ZERO_BESIDE, ZERO_UNLESS, Entry, entries
from cregla.facts.download.needs import needed_quantities
from cregla.facts.simem_sets import simem
from cregla.language.grain import SYSTEM
from cregla.rulebook.model import Rulebook
from cregla.rulebook.spans import Span
from cregla.rulebook.vocabulary import Vocabulary

Service = Literal["api", "simem"]
Frequency = Literal["hourly", "daily", "monthly", "lists"]  # also the API's endpoints

# In order of preference. The API keeps more decimals, and its answers are far smaller.
_SERVICES: dict[str, Service] = {"listing": "api", "pydataxm": "api", "simem": "simem"}
_FREQUENCIES: dict[str, Frequency] = {"hour": "hourly", "day": "daily", "month": "monthly"}


@dataclass(frozen=True)
class Series:
    service: Service
    name: str  # MetricId_Entity, or SIMEM's datasetId
    frequency: Frequency
    quantities: tuple[str, ...]  # that are needed of it
    variables: tuple[str, ...] = ()  # to ask for alone, since a set's others may repeat another series
    is_bulky: bool = False  # a record for each party, hour and settlement version
    until: date = date.max  # the last day of a data set that has been replaced


def needed_series(rulebook: Rulebook, concepts: Collection[str], period: Span) -> list[Series]:
    """The listings, and one source for each quantity that these payments and their audit need."""
    vocabulary = rulebook.vocabulary
    sources = _preferred_sources(vocabulary)
    needed = needed_quantities(rulebook, concepts, period, {entry.quantity for entry in sources})
    needed.update(*[_beside(entry) for entry in sources if entry.quantity in needed])
    tables: dict[str, list[Entry]] = {}
    for entry in sources:
        if entry.quantity in needed or entry.format == "listing":
            tables.setdefault(entry.table, []).append(entry)
    found = (_series(taken, sources, vocabulary) for taken in tables.values())
    return [series for series in found if series.until >= period.first]


def _preferred_sources(vocabulary: Vocabulary) -> list[Entry]:
    """The choice does not depend on the payments, so that later calls add no second source to a folder."""
    offered = [
        entry
        for format_ in _SERVICES
        for entry in entries()
        if entry.format == format_ and entry.quantity in vocabulary.quantities
    ]
    tables = {entry.quantity: entry.table for entry in reversed(offered)}
    return [entry for entry in offered if entry.table == tables[entry.quantity]]


def _beside(entry: Entry) -> Iterator[str]:
    """The quantity that says what an absent row means."""
    prefixes = (prefix for prefix in (ZERO_BESIDE, ZERO_UNLESS) if entry.absent.startswith(prefix))
    return (entry.absent.removeprefix(prefix) for prefix in prefixes)


def _series(taken: Sequence[Entry], sources: Sequence[Entry], vocabulary: Vocabulary) -> Series:
    first, names = taken[0], tuple(dict.fromkeys(entry.quantity for entry in taken))
    frequency = "lists" if first.format == "listing" else _FREQUENCIES[first.per]
    if _SERVICES[first.format] == "api":
        return Series("api", first.table, frequency, names)
    preferred = {entry.column for entry in sources if entry.table == first.table}
    variables = tuple(sorted(preferred & simem().sets[first.table].variables.keys()))
    by_party = any(vocabulary.quantities[name].grain.entity != SYSTEM for name in names)
    is_bulky = frequency == "hourly" and by_party
    return Series("simem", first.table, frequency, names, variables, is_bulky, first.until or date.max)
