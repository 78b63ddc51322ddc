"""The review queue: whatever a lawyer should look at before trusting the rules."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter

from cregla.rulebook.model import Clause
from cregla.rulebook.schema import Effective, InstrumentSpec, Reading
from cregla.web.site.addresses import SiteLaw
from cregla.web.site.approvals import Review, Since, Standing
from cregla.web.site.contents import Site
from cregla.web.site.reading_order import RankedReading
from cregla.wording import _, day, pesos, pgettext


@dataclass(frozen=True)
class Entry:
    title: str
    href: str | None
    lines: list[str]
    instrument: InstrumentSpec | None = None
    evidence: str | None = None


@dataclass(frozen=True)
class Section:
    id: str
    heading: str
    entries: list[Entry]


def signature(review: Review) -> str:
    """Who and when, with their own words wherever those say more than a badge can."""
    words = [review.verdict if review.decision == "unclear" else None, review.note]
    quoted = " ".join(f"«{text}»" for text in words if text)
    return f"{review.reviewer}, {day(review.date)}" + (f" ({quoted})" if quoted else "")


def review_state(review: Review, since: Since) -> tuple[str, str]:
    """The tone and words of its badge."""
    if (review.decision, since) == ("approved", "edited"):
        return "bad", _("Stale approval: edited since")
    if (review.decision, since) == ("approved", "code-changed"):
        return "warn", _("Wording approved; the procedure's code has changed since")
    tone, verdict = {
        "approved": ("good", pgettext("review", "Approved")),
        "objection": ("bad", pgettext("review", "Objection")),
        "comment": ("", pgettext("review", "Comment")),
        "unclear": ("warn", _("Not a clear approval")),
    }[review.decision]
    if since == "superseded":
        return "", _("{verdict}, replaced by a later verdict", verdict=verdict)
    if since == "edited":
        return "", _("{verdict}, on an earlier version", verdict=verdict)
    return tone, verdict


def review_queue(site: Site, law: SiteLaw, ranking: Sequence[RankedReading] = ()) -> list[Section]:
    """The readings of the ranking come first, in its order."""
    moved = {row.reading: row for row in ranking if row.outcome != "not-applicable"}

    def about(clause: Clause, *lines: object, evidence: str | None = None) -> Entry:
        href = law.clause_href(clause)
        return Entry(clause.citation, href, [str(line) for line in lines], clause.instrument, evidence)

    def known_by(*levels: str) -> list[Entry]:
        clauses = (
            clause
            for clause in site.clauses
            if clause.spec.evidence in levels and not clause.instrument.is_alternative
        )
        return [about(c, c.spec.restatement, evidence=c.spec.evidence) for c in clauses]

    def reviewed(chosen: Callable[[Standing], list[Review]]) -> list[Entry]:
        return [
            Entry(
                f"{law.label(rule.quantity)}, {rule.clause.citation}",
                law.rule_href(rule),
                [f"{review_state(r, standing.reviews[r])[1]}. {signature(r)}" for r in chosen(standing)],
            )
            for rule, standing in site.standings.items()
            if chosen(standing)
        ]

    gone = _("No rule has this id now.")
    orphans = [Entry(review.rule, None, [signature(review), gone]) for review in site.orphan_reviews]
    failing = [
        Entry(scenario.name, scenario.href(law), [scenario.failure])
        for scenario in site.scenarios
        if scenario.failure
    ]
    not_encoded = [about(c, c.spec.not_encoded) for c in site.clauses if c.spec.not_encoded]
    not_covered = [
        about(case.clause, law.quantities[rule.quantity].label, case.not_covered)
        for rule in site.rulebook.rules.values()
        for case in rule.cases
        if case.not_covered
    ]

    def reading_entry(instrument: InstrumentSpec, reading: Reading) -> Entry:
        name = f"{instrument.id}/{reading.id}"
        lines = [str(reading.question), str(reading.decision)]
        if alternative := site.rulebook.alternatives.get(name):
            lines.append(_("The alternative: {decision}", decision=alternative.title))
        if name in moved:
            lines.append(_moved_in_words(moved[name]))
        return about(site.rulebook.clauses[f"{instrument.id}/{reading.clause}"], *lines)

    places = {name: at for at, name in enumerate(moved)}
    recorded = sorted(
        (
            (spec, reading)
            for spec in site.instruments
            if not spec.is_alternative
            for reading in spec.readings
        ),
        key=lambda pair: places.get(f"{pair[0].id}/{pair[1].id}", len(places)),
    )
    readings = [reading_entry(*pair) for pair in recorded]
    not_located = [about(site.rulebook.clauses[key], why) for key, why in site.texts.not_located.items()]
    misnamed = _(
        "It is not a .txt or .md named after an instrument.",
    )
    not_located += [Entry(file, None, [misnamed]) for file in site.texts.unused_files]
    sections = [
        Section("failing", _("Scenarios that fail"), failing),
        Section("objections", _("Objections"), reviewed(attrgetter("objections"))),
        Section("unclear", _("Reviews that do not clearly approve"), reviewed(attrgetter("unclear"))),
        Section("stale", _("Stale approvals"), reviewed(attrgetter("stale"))),
        Section("orphans", _("Reviews of rules that are gone"), orphans),
        Section("unverified", _("Unverified clauses"), known_by("unverified")),
        Section("not-encoded", _("Not encoded"), not_encoded),
        Section("not-covered", _("Cases with no result"), not_covered),
        Section("dates", _("Dates to confirm"), list(_dates(site, law))),
        Section("readings", _("Our readings of ambiguities"), readings),
        Section(
            "indirect",
            _("Not read in their own text"),
            known_by("data", "secondary"),
        ),
        Section("not-located", _("Not located in your texts"), not_located),
    ]
    return [section for section in sections if section.entries]


def _moved_in_words(row: RankedReading) -> str:
    if row.moved_cop is None:
        return _("On the files ranked, the alternative's effect is unknown.")
    amount = pesos(row.moved_cop)
    if row.outcome == "partial":
        return _(
            "On the files ranked it moves {amount} COP, and part of its effect is unknown.", amount=amount
        )
    return _("On the files ranked it moves {amount} COP.", amount=amount)


def _applied(effective: Effective) -> str:
    if not effective.window:
        return _("Applied from {start}.", start=effective.start)
    first, last = effective.window
    return _(
        "Applied from {start}; it began between {first} and {last}.",
        start=effective.start,
        first=first,
        last=last,
    )


def _dates(site: Site, law: SiteLaw) -> Iterator[Entry]:
    for instrument in (spec for spec in site.instruments if not spec.is_alternative):
        starts: list[tuple[str, str, Effective | None]] = [
            (instrument.name, law.instrument_href(instrument.id), instrument.effective),
            *((c.citation, law.clause_href(c), c.spec.effective) for c in site.clauses_of(instrument)),
        ]
        for title, href, effective in starts:
            if effective and (effective.window or effective.evidence != "text"):
                yield Entry(
                    title, href, [_applied(effective), str(effective.basis)], instrument, effective.evidence
                )
