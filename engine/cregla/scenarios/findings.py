"""A value that a step looked up, and how a failure describes it."""

from dataclasses import dataclass
from decimal import Decimal

from cregla.evaluation import marks
from cregla.evaluation.marks import Mark
from cregla.language.numbers import plain
from cregla.language.tree import Scalar
from cregla.rulebook.vocabulary import Vocabulary
from cregla.trace.derivation import Derivation
from cregla.wording import _, language, pgettext


def shown(value: Scalar | None) -> str:
    """As it would be typed in a step: ungrouped, so that it cannot be misread."""
    if value is None:
        return pgettext("scenario value", "missing")
    if isinstance(value, bool):
        return pgettext("scenario value", "true") if value else pgettext("scenario value", "false")
    if isinstance(value, Decimal):
        return plain(value).replace(".", "," if language() == "es" else ".")
    return value


def gap_in_words(mark: Mark, vocabulary: Vocabulary) -> str:
    if mark.kind == marks.LACKS:
        return _("want of {name}", name=vocabulary.quantity_names.local(mark.subject))
    if mark.kind == marks.NOT_COVERED:
        return _("a case of {clause} that is not covered", clause=mark.subject)
    return _("an undefined result ({cause})", cause=mark.subject)


@dataclass(frozen=True)
class Finding:
    derivation: Derivation
    marks: frozenset[Mark]
    cited: Derivation  # the one whose clause it follows
    vocabulary: Vocabulary

    def __str__(self) -> str:
        found = self.derivation
        text = _(
            "{name} {key} is {value}", name=found.quantity.local_name, key=found.key, value=shown(found.value)
        )
        if found.rule and found.case:
            text = _("{finding} by {rule}, case {case}", finding=text, rule=found.rule.id, case=found.case.id)
        elif found.origin == "no-rule":
            text = _("{finding} (no rule applies)", finding=text)
        elif found.status == "given":
            text = _("{finding} (given)", finding=text)
        elif found.status == "assumed":
            text = _("{finding} (assumed)", finding=text)
        gaps = [gap_in_words(mark, self.vocabulary) for mark in sorted(self.marks) if mark.is_gap]
        return _("{finding}, for {gaps}", finding=text, gaps=", ".join(gaps)) if gaps else text
