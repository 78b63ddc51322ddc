"""A failed check of the market, or a caution about a settlement, in words."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import assert_never

from cregla import wording
from cregla.evaluation.cautions import had_rule_before, next_rule_starts
from cregla.evaluation.findings import Caution, FailedCheck
from cregla.evaluation.grid import HOURS
from cregla.reports.grounds import span
from cregla.reports.marks import assumption, check_label
from cregla.rulebook.model import Rulebook
from cregla.rulebook.schedule import Schedule
from cregla.wording import _, listing, ngettext, number

_MOST_NAMED = 8


def failed_check_in_words(failed: FailedCheck, rulebook: Rulebook) -> str:
    """What is wrong, when, by how much, and in which files."""
    label, days = check_label(failed.check, rulebook), _days(failed.days)
    sentences = [f"{label}: {days}."]
    if 0 < len(failed.hours) < HOURS:
        runs = _runs(failed.hours)
        hours = ", ".join(f"{first}–{last}" if first != last else str(first) for first, last in runs)
        sentences = [
            f"{label}: {days}, {ngettext('hour {hours}', 'hours {hours}', len(failed.hours), hours=hours)}."
        ]
    if failed.figure is not None and failed.against is not None and failed.gap is not None:
        unit = next(check.spec.unit for check in rulebook.checks if check.spec.id == failed.check)
        figure, against, gap = (
            f"{number(value, 2)} {unit}" for value in (failed.figure, failed.against, failed.gap)
        )
        sentences.append(
            _("It is {figure} against {against}: a gap of {gap}.", figure=figure, against=against, gap=gap)
        )
    if failed.parties:
        sentences.append(_("Parties: {names}.", names=_some(failed.parties)))
    if failed.files:
        sentences.append(_("Files: {names}.", names=_some(failed.files)))
    return " ".join(sentences)


def cautions_in_words(cautions: Iterable[Caution], schedule: Schedule, days: Sequence[date]) -> Iterator[str]:
    """Payments that share a reason share a line. `days` are those that were settled."""
    subjects: dict[str, list[str]] = {}
    for caution in cautions:
        subject, words = _caution(caution, schedule, days)
        subjects.setdefault(words, []).append(subject)
    return (f"{', '.join(names)}: {words}" for words, names in subjects.items())


def _caution(caution: Caution, schedule: Schedule, days: Sequence[date]) -> tuple[str, str]:
    book, subject = schedule.rulebook, caution.subject
    quantities = book.vocabulary.quantities
    match caution.kind:
        case "no-rule":
            return quantities[subject].local_name, _no_rule(caution, schedule)
        case "rows-without-rule":
            return quantities[subject].local_name, _(
                "rows that {clauses} governed have no rule and no line, since its replacement applies to "
                "fewer ({days}). Give the replacement a case for them, or make it an `exception_to`.",
                clauses=listing(book.rules[rule].clause.citation for rule in caution.names),
                days=_days(sorted(set(caution.days))),
            )
        case "rule-changes":
            return quantities[subject].local_name, _(
                "its rule changes within {months} ({clauses}), and the rule of the first day was applied "
                "to the whole month. Which applies? Date it from the 1st, or state the payment by day.",
                months=listing(map(wording.month, caution.days)),
                clauses=listing(book.rules[rule].clause.citation for rule in caution.names),
            )
        case "unapplied-proposal":
            return f"{book.instruments[subject].name} ({subject})", _unapplied(subject, schedule, days)
        case "decimal-comma":
            return f"{subject} ({book.rules[subject].place})", _(
                "{numbers} was read as two arguments. Write a decimal with a point, "
                "or put a space after the comma.",
                numbers=listing(caution.names),
            )
        case "emptied-by-default":
            return quantities[subject].local_name, _(
                "no lines ({days}), having assumed {defaults}",
                days=_days(caution.days),
                defaults="; ".join(assumption(quantities[name], {}) for name in caution.names),
            )
        case "out-of-scope":
            ledger = quantities[subject].ledger
            inputs = (
                book.vocabulary.find(name, "").local_name for name in (ledger.in_scope_with if ledger else ())
            )
            return quantities[subject].local_name, _(
                "no file gives {inputs}", inputs=listing(inputs, choice=True)
            )
        case _:
            assert_never(caution.kind)


def _no_rule(caution: Caution, schedule: Schedule) -> str:
    last, days = caution.days[-1], _days(caution.days)
    start = next_rule_starts(schedule, caution.subject, last)
    if had_rule_before(schedule, caution.subject, last):
        return _("no rule applies ({days}), since the earlier one had ended", days=days)
    if start:
        return _("no rule before {start} ({days})", start=start, days=days)
    proposals = {rule.clause.instrument.id for rule in schedule.rulebook.by_quantity[caution.subject]}
    if proposals:
        return _("only a proposal defines it; use --with {ids}", ids=listing(sorted(proposals), choice=True))
    return _("no rule defines it")


def _unapplied(proposal: str, schedule: Schedule, days: Sequence[date]) -> str:
    if proposal in schedule.rulebook.alternatives:
        return _(
            "this alternative reading applied on no day: it reaches no row of these payments, or the files "
            "give what it would compute"
        )
    clauses = [rule.clause for rule in schedule.rules if rule.clause.instrument.id == proposal]
    first, last = schedule.selection.as_of or days[0], schedule.selection.as_of or days[-1]
    if clauses and (start := min(clause.start for clause in clauses)) > last:
        return _("this proposal applied on no day, since it starts on {day}", day=start)
    if clauses and (end := max(clause.until for clause in clauses)) < first:
        return _("this proposal applied on no day, since it ends on {day}", day=end)
    return _(
        "this proposal applied on no day: no row of these payments rests on its rules, or the files "
        "give what they would compute"
    )


def _runs(numbers: Sequence[int]) -> list[tuple[int, int]]:
    """The first and last of each run of consecutive numbers."""
    present = set(numbers)
    firsts, lasts = ([n for n in numbers if n + step not in present] for step in (-1, 1))
    return list(zip(firsts, lasts, strict=True))


def _days(days: Sequence[date]) -> str:
    runs = _runs([day.toordinal() for day in days])
    return _some([span(date.fromordinal(first), date.fromordinal(last)) for first, last in runs])


def _some(names: Sequence[str]) -> str:
    more = len(names) - _MOST_NAMED
    return ", ".join(names[:_MOST_NAMED]) + (f" (+{number(more)})" if more > 0 else "")
