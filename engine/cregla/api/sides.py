"""From two SPECs and the user's folders to the two sides of a comparison."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from cregla.analysis.comparison.side import IN_FORCE, Side
from cregla.api.arguments import (
    AssumeArg,
    DateArg,
    PathsArg,
    as_assumptions,
    as_date,
    as_paths,
    assumption_cautions,
)
from cregla.errors import CreglaError, refusal
from cregla.facts.model import Notice
from cregla.rulebook.loader import load_rulebook
from cregla.rulebook.model import Rulebook
from cregla.rulebook.schedule import Selection, schedule_of
from cregla.wording import N_, _

_IN_FORCE_NAMES = (IN_FORCE, "vigente")
_FORM = N_("Write in-force or a date, then any +PROPOSAL or +QUANTITY=VALUE: 2010-05-13+doc-060-2010.")


class Sides(NamedTuple):
    base: Side
    other: Side
    user_instruments: Collection[str]  # those of `rules`
    cautions: Sequence[Notice]  # about the values typed


class SideReader:
    """Resolutions in `rules` hold on the other side alone, and those in `base_rules` on both."""

    def __init__(
        self,
        base: DateArg,
        rules: PathsArg,
        base_rules: PathsArg,
        assume: AssumeArg = None,
        places: tuple[str, str] = ("--base", "--other"),
    ) -> None:
        shared = load_rulebook(as_paths(base_rules))
        whole = self.rulebook = load_rulebook([*as_paths(base_rules), *as_paths(rules)])
        instruments = self._user_instruments = whole.instruments.keys() - shared.instruments.keys()
        added = [rule for rule in whole.rules.values() if rule.id not in shared.rules]
        # Only a proposal of the user's own can be asked for by name, and so kept off a side.
        left_out = {
            rule.id for rule in added if not (rule.is_proposal and rule.clause.instrument.id in instruments)
        }
        assumptions = as_assumptions(assume, whole.vocabulary)
        side, self._cautions = _side(str(base or IN_FORCE), _without(whole, shared, left_out), places[0])
        for rule in (
            rule for rule in added if rule.clause.instrument.id in side.schedule.selection.proposals
        ):
            if rule.id not in left_out and rule.id not in side.schedule.rulebook.rules:
                cause = _(
                    "{rule} amends a resolution of --rules, which only the other side has", rule=rule.id
                )
                raise refusal(places[0], cause, _("Give that folder with --base-rules."))
        self.base = replace(side, assumptions=assumptions)
        self._only_on_other = sorted({whole.rules[name].clause.instrument.id for name in left_out})
        self._assume, self._place = assume, places[1]

    def against(self, other: DateArg) -> Sides:
        side, cautions = _side(str(other or IN_FORCE), self.rulebook, self._place)
        if self._only_on_other:
            side = replace(side, label=f"{side.label} ({', '.join(self._only_on_other)})")
        cautions = [*self._cautions, *cautions, *assumption_cautions(self._assume, side.schedule)]
        side = replace(side, assumptions=self.base.assumptions)
        return Sides(self.base, side, self._user_instruments, list(dict.fromkeys(cautions)))


def as_sides(
    base: DateArg,
    other: DateArg,
    rules: PathsArg,
    base_rules: PathsArg,
    assume: AssumeArg = None,
    places: tuple[str, str] = ("--base", "--other"),
) -> Sides:
    return SideReader(base, rules, base_rules, assume, places).against(other)


def _without(whole: Rulebook, shared: Rulebook, left_out: set[str]) -> Rulebook:
    """The same rule objects, so that what both sides have is known to be the same."""
    if not left_out:
        return whole
    rules = {name: rule for name, rule in whole.rules.items() if name not in left_out}
    while orphans := [
        name for name, rule in rules.items() if {*rule.replaces, *rule.exception_to} - rules.keys()
    ]:
        rules = {name: rule for name, rule in rules.items() if name not in orphans}
    clauses = {
        name: clause
        for name, clause in whole.clauses.items()
        if name in shared.clauses or clause.instrument.kind == "proposal"
    }
    return replace(whole, rules=rules, clauses=clauses)


def _side(spec: str, rulebook: Rulebook, option: str) -> tuple[Side, list[Notice]]:
    place = f"{option} {spec}"
    head, *parts = (part.strip() for part in spec.split("+"))
    if head not in _IN_FORCE_NAMES and not head[:1].isdigit():
        is_part = head in rulebook.instruments or "=" in head
        remedy = _("Write in-force+{spec}.", spec=spec) if is_part else _(_FORM)
        raise refusal(place, _("it starts with neither in-force nor a date"), remedy)
    if "" in parts:
        raise refusal(place, _("nothing follows a +"), _(_FORM))
    values: dict[str, str] = {}
    for name, value in (map(str.strip, part.split("=", 1)) for part in parts if "=" in part):
        if values.setdefault(name, value) != value:
            raise refusal(place, _("{name} is set twice", name=name))
    proposals = tuple(dict.fromkeys(part for part in parts if "=" not in part))
    try:
        selection = Selection(None if head in _IN_FORCE_NAMES else as_date(head, "--with"), proposals)
        schedule, settings = schedule_of(rulebook, selection), as_assumptions(values, rulebook.vocabulary)
    except CreglaError as error:
        # These checks name the options of `settle`; a mistake in a rule file keeps its own place.
        problems = (
            replace(problem, place=place) if problem.place.startswith("--") else problem
            for problem in error.problems
        )
        raise CreglaError(*problems) from None
    return Side("+".join([head, *parts]), schedule, settings), assumption_cautions(values, schedule)
