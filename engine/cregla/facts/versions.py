"""Settlement versions: XM settles each day again as measurements and claims arrive."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from datetime import date

from cregla.errors import refusal
from cregla.facts.model import Notice
from cregla.facts.spelling import heading, some
from cregla.facts.store import Store

_FIRST = ("TXA", "TX1", "TX2", "TXR", "TXF")  # then the adjustments, TX3 onward


def read_label(text: str) -> str | None:
    label = heading(text).upper()
    return None if label in ("", "NA") else label


def rank(label: str) -> int | None:
    if label in _FIRST:
        return _FIRST.index(label)
    match = re.fullmatch(r"TX([1-9][0-9]{0,3})", label)
    return len(_FIRST) + int(match[1]) if match else None


def in_order(labels: set[str]) -> list[str]:
    return sorted(labels, key=lambda label: (rank(label) is None, rank(label), label))


class Versions:
    """Which version of each quantity holds on each day. A source with no version always holds."""

    def __init__(self, store: Store, asked: str | None, *, must_exist: bool) -> None:
        self.asked = read_label(asked) if asked else None
        self.labels = {source.version for source in store.sources if source.version}
        if must_exist and asked and self.asked not in self.labels:
            remedy = (
                f"The files have {some(in_order(self.labels), 20)}." if self.labels else "No file states one."
            )
            raise refusal("--version", f"no file has version {asked}", remedy)
        # By quantity and source: the days on which another version holds; None for an undated source.
        self.displaced: dict[str, dict[int, set[date | None]]] = defaultdict(lambda: defaultdict(set))
        self._used: dict[date | None, dict[str, str]] = defaultdict(dict)  # by day, then version: a quantity
        self._lacking: dict[str, set[date | None]] = defaultdict(set)
        self._has_choice = False
        for quantity, supplies in sorted(store.supplies.items()):
            offered: dict[date | None, dict[int, str]] = defaultdict(dict)
            for source, supply in supplies.items():
                if label := store.sources[source].version:
                    for day in supply.days or [None]:
                        offered[day][source] = label
            for day, labels in offered.items():
                self._choose(quantity, day, labels)

    def _choose(self, quantity: str, day: date | None, by_source: Mapping[int, str]) -> None:
        labels = set(by_source.values())
        ranked = in_order({label for label in labels if rank(label) is not None})
        if not self.asked and not ranked and len(labels) > 1:
            cause = f"versions {some(sorted(labels))} have no known order"
            raise refusal(f"{quantity} on {day or 'every day'}", cause, "Choose one with --version.")
        chosen = self.asked or (ranked[-1] if ranked else min(labels))
        if chosen in labels:
            self._used[day].setdefault(chosen, quantity)
        else:
            self._lacking[quantity].add(day)
        for source, label in by_source.items():
            if label != chosen:
                self.displaced[quantity][source].add(day)
                self._has_choice = True

    def notices(self) -> Iterator[Notice]:
        days = Counter(label for day, labels in self._used.items() if day for label in labels)
        if not self.asked and days and (self._has_choice or len(days) > 1):
            used = ", ".join(f"{label} ({days[label]})" for label in in_order(set(days)))
            yield Notice(
                "versions_used",
                f"Each day uses its latest version. Days in the files: {used}. --version chooses another.",
                f"Cada día usa su última versión. Días en los archivos: {used}. --version elige otra.",
            )
        if unknown := some(sorted(label for label in self.labels - {self.asked} if rank(label) is None)):
            yield Notice(
                "unknown_version",
                f"Version {unknown} has no known rank: it is used only where it is alone, or with --version.",
                f"La versión {unknown} no tiene orden conocido: se usa donde es la única, o con --version.",
            )
        if mixed := sorted(day for day, labels in self._used.items() if day and len(labels) > 1):
            example = some(f"{quantity} {label}" for label, quantity in sorted(self._used[mixed[0]].items()))
            yield Notice(
                "mixed_versions",
                f"Inputs mix settlement versions on {len(mixed)} day(s), first on {mixed[0]}: {example}.",
                f"Los datos mezclan versiones en {len(mixed)} día(s), el primero el {mixed[0]}: {example}.",
            )
        if lacking := some(f"{quantity} ({len(days)})" for quantity, days in self._lacking.items()):
            yield Notice(
                "version_lacking",
                f"Days with no version {self.asked}, whose other versions are not used: {lacking}.",
                f"Días sin versión {self.asked}, cuyas otras versiones no se usan: {lacking}.",
            )
