"""The review queue: whatever a lawyer should look at before trusting the rules."""

from collections.abc import Iterator
from dataclasses import dataclass

from cregla.rulebook.fields import Text
from cregla.rulebook.model import Clause
from cregla.rulebook.schema import Effective, InstrumentSpec
from cregla.views.site.addresses import SiteLaw
from cregla.views.site.contents import Site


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


def review_queue(site: Site, law: SiteLaw) -> list[Section]:
    say, text = law.voice.say, law.voice.text

    def about(clause: Clause, *lines: Text, evidence: str | None = None) -> Entry:
        href = law.clause_href(clause)
        return Entry(clause.citation, href, [text(line) for line in lines], clause.instrument, evidence)

    def known_by(*levels: str) -> list[Entry]:
        clauses = (clause for clause in site.clauses if clause.spec.evidence in levels)
        return [about(c, c.spec.restatement, evidence=c.spec.evidence) for c in clauses]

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
    readings = [
        about(site.rulebook.clauses[f"{instrument.id}/{reading.clause}"], reading.question, reading.decision)
        for instrument in site.instruments
        for reading in instrument.readings
    ]
    not_located = [about(site.rulebook.clauses[key], why) for key, why in site.texts.not_located.items()]
    misnamed = say(
        "It is not a .txt or .md named after an instrument.",
        "No es un .txt o .md con el nombre de una norma.",
    )
    not_located += [Entry(file, None, [misnamed]) for file in site.texts.unused_files]
    sections = [
        Section("failing", say("Scenarios that fail", "Escenarios que fallan"), failing),
        Section("stale", say("Stale approvals", "Aprobaciones caducas"), list(_stale(site, law))),
        Section("unverified", say("Unverified clauses", "Cláusulas sin verificar"), known_by("unverified")),
        Section("not-encoded", say("Not encoded", "Sin codificar"), not_encoded),
        Section("not-covered", say("Cases with no result", "Casos sin resultado"), not_covered),
        Section("dates", say("Dates to confirm", "Fechas por confirmar"), list(_dates(site, law))),
        Section(
            "readings", say("Our readings of ambiguities", "Nuestras lecturas de ambigüedades"), readings
        ),
        Section(
            "indirect",
            say("Not read in their own text", "No leídas en su propio texto"),
            known_by("data", "secondary"),
        ),
        Section("not-located", say("Not located in your texts", "Sin ubicar en sus textos"), not_located),
    ]
    return [section for section in sections if section.entries]


def _stale(site: Site, law: SiteLaw) -> Iterator[Entry]:
    for rule in site.stale_rules:
        title = f"{law.phrases.label(rule.quantity)}, {rule.clause.citation}"
        yield Entry(
            title, law.rule_href(rule), [f"{a.reviewer}, {a.date}" for a in site.standings[rule].stale]
        )
    gone = law.voice.say("No rule has this id now.", "Ya no hay una regla con este identificador.")
    for approval in site.orphan_approvals:
        yield Entry(approval.rule, None, [f"{approval.reviewer}, {approval.date}", gone])


def _dates(site: Site, law: SiteLaw) -> Iterator[Entry]:
    for instrument in site.instruments:
        starts: list[tuple[str, str, Effective | None]] = [
            (instrument.name, law.instrument_href(instrument.id), instrument.effective),
            *((c.citation, law.clause_href(c), c.spec.effective) for c in site.clauses_of(instrument)),
        ]
        for title, href, effective in starts:
            if effective and (effective.window or effective.evidence != "text"):
                applied = law.voice.say(
                    f"Applied from {effective.start}", f"Se aplica desde {effective.start}"
                )
                if window := effective.window:
                    applied += law.voice.say(
                        f"; it began between {window[0]} and {window[1]}",
                        f"; empezó entre {window[0]} y {window[1]}",
                    )
                lines = [f"{applied}.", law.voice.text(effective.basis)]
                yield Entry(title, href, lines, instrument, effective.evidence)
