"""Words for the rule language's own terms."""

from dataclasses import dataclass

from cregla.language.grain import SYSTEM, Grain
from cregla.language.tree import Scalar
from cregla.reports.blocks import written
from cregla.rulebook.vocabulary import Vocabulary
from cregla.views.wording import Voice
from cregla.wording import _, pgettext


@dataclass(frozen=True)
class Phrases:
    voice: Voice | None
    vocabulary: Vocabulary

    def label(self, quantity: str) -> str:
        return str(self.vocabulary.quantities[quantity].label)

    def unit(self, quantity: str) -> str:
        """Blank for a pure number, a condition or a text."""
        unit = str(self.vocabulary.quantities[quantity].type.unit or "1")
        return "" if unit == "1" else unit

    def function(self, name: str) -> str:
        least, most = pgettext("formula", "min"), pgettext("formula", "max")
        return {
            "and": pgettext("formula", "and"),
            "or": pgettext("formula", "or"),
            "min": least,
            "max": most,
            "round": pgettext("formula", "round"),
            "known": pgettext("formula", "known"),
            "sum": "∑",
            "sum_ahead": "∑",
            "mean": pgettext("formula", "mean"),
            "highest": most,
            "lowest": least,
            "count": pgettext("formula", "count"),
            "any": pgettext("formula", "any"),
            "all": pgettext("formula", "all"),
        }[name]

    def time(self, time: str) -> str:
        return {"hour": _("hour"), "day": _("day"), "month": _("month")}[time]

    def entity(self, kind: str) -> str:
        label = str(self.vocabulary.entities[kind].label)
        return label[:1].lower() + label[1:]

    def grain(self, grain: Grain) -> str:
        period = self.time(grain.time)
        if grain.entity == SYSTEM:
            return _("for the system, per {period}", period=period)
        return _("per {entity} and {period}", entity=self.entity(grain.entity), period=period)

    def constant(self, value: Scalar) -> str:
        if not isinstance(value, str):
            return written(value)
        return self.quoted(str(self.vocabulary.labels.get(value, value)))

    def quoted(self, text: str) -> str:
        return _("“{text}”", text=text)
