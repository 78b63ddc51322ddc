"""Errors meant for users: each problem names a place, a cause and a remedy."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from cregla.wording import _, listing


@dataclass(frozen=True)
class Problem:
    place: str
    cause: str
    remedy: str = ""

    def __str__(self) -> str:
        text = f"{self.place}: {self.cause}" if self.place else self.cause
        return f"{text}\n  {self.remedy}" if self.remedy else text


class CreglaError(Exception):
    """Bad input or usage. Holds every problem found, not only the first."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class CheckError(CreglaError):
    """The input was usable, but a check on it failed."""


def refusal(place: str, cause: str, remedy: str = "") -> CreglaError:
    return CreglaError(Problem(place, cause, remedy))


def suggest(word: str, candidates: Iterable[str]) -> str:
    """A remedy that names the valid words nearest to a wrong one."""
    by_folded = {candidate.casefold(): candidate for candidate in sorted(candidates)}
    if not by_folded:
        return _("There is none to choose from.")
    folded = word.casefold()
    close = get_close_matches(folded, by_folded, n=3, cutoff=0.6)
    close += [name for name in by_folded if len(folded) > 2 and folded in name and name not in close]
    if close:
        return _("Did you mean {names}?", names=listing((by_folded[name] for name in close[:3]), choice=True))
    if len(by_folded) <= 12:
        return _("Choose from: {names}.", names=", ".join(by_folded.values()))
    loose = get_close_matches(folded, by_folded, n=3, cutoff=0)
    return _("The nearest are {names}.", names=", ".join(by_folded[name] for name in loose))
