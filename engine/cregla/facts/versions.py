"""Settlement versions: XM settles each day again as measurements and claims arrive."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from datetime import date

from cregla.errors import refusal
from cregla.facts.model import Notice
from cregla.facts.spelling import heading, some
from cregla.facts.store import Store
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _, ngettext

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

    def __init__(self, store: Store, vocabulary: Vocabulary, asked: str | None, *, must_exist: bool) -> None:
        self._vocabulary = vocabulary
        self.asked = read_label(asked) if asked else None
        self.labels = {source.version for source in store.sources if source.version}
        if must_exist and asked and self.asked not in self.labels:
            remedy = (
                _("The files have {versions}.", versions=some(in_order(self.labels), 20))
                if self.labels
                else _("No file states one.")
            )
            raise refusal("--version", _("no file has version {version}", version=asked), remedy)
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
            cause = _("versions {versions} have no known order", versions=some(sorted(labels)))
            name = self._name(quantity)
            raise refusal(
                _("{quantity} on {day}", quantity=name, day=day) if day else name,
                cause,
                _("Choose one with --version."),
            )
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
            yield Notice.of(
                "versions_used",
                lambda: _(
                    "Each day uses its latest version. Days in the files: {used}. --version chooses another.",
                    used=used,
                ),
            )
        if unknown := some(sorted(label for label in self.labels - {self.asked} if rank(label) is None)):
            yield Notice.of(
                "unknown_version",
                lambda: _(
                    "Version {label} has no known rank: "
                    "it is used only where it is alone, or with --version.",
                    label=unknown,
                ),
            )
        if mixed := sorted(day for day, labels in self._used.items() if day and len(labels) > 1):
            yield Notice.of("mixed_versions", lambda: self._mixed(mixed))
        if self._lacking:
            yield Notice.of("version_lacking", self._lacked)

    def _name(self, quantity: str) -> str:
        return self._vocabulary.quantities[quantity].local_name

    def _mixed(self, days: list[date]) -> str:
        example = some(f"{self._name(name)} {label}" for label, name in sorted(self._used[days[0]].items()))
        return ngettext(
            "Inputs mix settlement versions on {count} day, {day}: {example}.",
            "Inputs mix settlement versions on {count} days, first on {day}: {example}.",
            len(days),
            day=days[0],
            example=example,
        )

    def _lacked(self) -> str:
        lacking = some(f"{self._name(quantity)} ({len(days)})" for quantity, days in self._lacking.items())
        return _(
            "Days with no version {version}, whose other versions are not used: {lacking}.",
            version=self.asked,
            lacking=lacking,
        )
