"""Reviewers' verdicts on rules, and where each rule stands by them.

The page writes each review as YAML. Its suffix is `.approval`, so that it may sit among rule files.
"""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import field_validator

from cregla.errors import CreglaError, Problem, refusal
from cregla.rulebook.fields import Day, Model
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.validation import validate
from cregla.rulebook.yaml_source import read_document
from cregla.web.site.fingerprint import content_hash, in_present_form, same_wording
from cregla.web.site.verdicts import Verdict, read_verdict
from cregla.wording import _

SUFFIX = ".approval"

# What has happened since a review: nothing, a change to the rule, or a later verdict by the same reviewer.
Since = Literal["nothing", "code-changed", "edited", "superseded"]


class Review(Model):
    rule: str
    sha256: str
    reviewer: str
    date: Day
    verdict: str | None = None
    note: str | None = None

    @field_validator("sha256")
    @classmethod
    def _is_a_hash(cls, text: str) -> str:
        if not re.fullmatch("[0-9a-f]{64}", text):
            raise ValueError(_("expected the 64 characters that Record approval writes"))
        return text

    @field_validator("reviewer")
    @classmethod
    def _is_a_name(cls, text: str) -> str:
        if not text.strip():
            raise ValueError(_("expected a name"))
        return text

    @property
    def decision(self) -> Verdict:
        return read_verdict(self.verdict, self.note)


@dataclass(frozen=True)
class Standing:
    sha256: str
    reviews: dict[Review, Since]  # oldest first

    def _with(self, decision: Verdict, *since: Since) -> list[Review]:
        return [r for r, change in self.reviews.items() if r.decision == decision and change in since]

    @property
    def objections(self) -> list[Review]:
        """A change of code alone does not answer one."""
        return self._with("objection", "nothing", "code-changed")

    @property
    def unclear(self) -> list[Review]:
        return self._with("unclear", "nothing", "code-changed")

    @property
    def is_approved(self) -> bool:
        return bool(self._with("approved", "nothing")) and not self.objections

    @property
    def stale(self) -> list[Review]:
        return [] if self._with("approved", "nothing") else self._with("approved", "code-changed", "edited")


def read_approvals(folder: Path) -> list[Review]:
    if not folder.is_dir():
        remedy = _("Name the folder of {suffix} files.", suffix=SUFFIX)
        raise refusal(f"--approvals {folder}", _("no such folder"), remedy)
    reviews: list[Review] = []
    problems: list[Problem] = []
    for path in sorted(filter(Path.is_file, folder.rglob(f"[!.]*{SUFFIX}"))):
        try:
            document = read_document(path.relative_to(folder).as_posix(), path.read_bytes())
            reviews.append(validate(document, Review))
        except CreglaError as error:
            problems += error.problems
    if problems:
        raise CreglaError(*problems)
    return list(dict.fromkeys(reviews))


def standing(rule: Rule, rulebook: Rulebook, all_reviews: list[Review]) -> Standing:
    present = content_hash(rule, rulebook)
    # Files have no time of day, so on one day an approval is taken to come first and overrides nothing.
    reviews = sorted(
        (review for review in all_reviews if review.rule == rule.id),
        key=lambda review: (review.date, review.decision != "approved"),
    )

    def change_since(review: Review) -> Since:
        reviewed = in_present_form(review.sha256)
        if reviewed == present:
            return "nothing"
        return "code-changed" if rule.spec.procedure and same_wording(reviewed, present) else "edited"

    def is_superseded(review: Review) -> bool:
        return review.decision != "comment" and any(
            later.reviewer.strip().casefold() == review.reviewer.strip().casefold()
            and later.decision not in ("comment", review.decision)
            and change_since(later) != "edited"
            for later in reviews[reviews.index(review) + 1 :]
        )

    return Standing(present, {r: "superseded" if is_superseded(r) else change_since(r) for r in reviews})
