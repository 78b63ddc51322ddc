"""The other way of reading a clause, as an instrument of its own that is chosen like a proposal."""

from collections.abc import Iterator, Mapping
from datetime import date, timedelta

from cregla.errors import refusal, suggest
from cregla.rulebook.model import Clause
from cregla.rulebook.schema import (
    AlternativeInstrument,
    AlternativeReading,
    AlternativeSpec,
    ClauseSpec,
    InstrumentSpec,
    RuleFile,
)
from cregla.rulebook.yaml_source import Document
from cregla.wording import _


def build_alternative(
    document: Document,
    file: RuleFile,
    alternative: AlternativeSpec,
    instrument: InstrumentSpec,
    all_clauses: Mapping[str, Mapping[str, Clause]],
) -> tuple[AlternativeInstrument, dict[str, Clause]]:
    """With its own copy of each clause that it cites, so that no result of it can pass for the law's."""
    readings = {reading.id: reading for reading in instrument.readings}
    if (adopted := readings.get(alternative.reading)) is None:
        cause = _("{instrument} has no reading {name}", instrument=instrument.id, name=alternative.reading)
        raise refusal(document.place("alternative", "reading"), cause, suggest(alternative.reading, readings))
    if not file.rules:
        remedy = _("Add the `rules` that would hold under it.")
        raise refusal(document.place("alternative"), _("an alternative reading has no rules"), remedy)
    clauses = all_clauses[instrument.id]
    last_day = _last_day_in_doubt(document, alternative.settled_by, clauses[adopted.clause], all_clauses)
    cited = {adopted.clause, *_cited_clauses(file)}
    originals = [clause for name, clause in clauses.items() if name in cited]
    spec = AlternativeInstrument(
        id=f"{instrument.id}/{adopted.id}",
        kind="proposal",
        # A ledger stores citations, and they are in Spanish whatever the reader's language.
        name=f"{instrument.name} (lectura alternativa: {adopted.id})",
        title=alternative.decision,
        official_url=instrument.official_url,
        read_in=instrument.read_in,
        effective=instrument.effective,
        until=instrument.until,
        incompatible_with=(),
        clauses=tuple(_copied(clause, last_day) for clause in originals),
        readings=(
            AlternativeReading(
                id=adopted.id, clause=adopted.clause, question=adopted.question, decision=alternative.decision
            ),
        ),
        source=instrument,
        adopted=adopted,
    )
    copies = zip(spec.clauses, originals, strict=True)
    return spec, {copy.id: Clause(spec, copy, original.place) for copy, original in copies}


def _copied(clause: Clause, last_day: date) -> ClauseSpec:
    until = last_day if last_day < clause.until else clause.spec.until
    return clause.spec.model_copy(update={"until": until, "may_affect": (), "not_encoded": None})


def _last_day_in_doubt(
    document: Document, settled_by: str | None, read: Clause, all_clauses: Mapping[str, Mapping[str, Clause]]
) -> date:
    if settled_by is None:
        return date.max
    known = {clause.id: clause for clauses in all_clauses.values() for clause in clauses.values()}
    place = document.place("alternative", "settled_by")
    if settled_by not in known:
        raise refusal(place, _("unknown clause {name}", name=settled_by), suggest(settled_by, known))
    later = known[settled_by]
    if later.instrument.kind != "resolution" or later.start <= read.start:
        raise refusal(place, _("{name} is no later resolution's clause", name=settled_by))
    return later.start - timedelta(days=1)


def _cited_clauses(file: RuleFile) -> Iterator[str | None]:
    for rule in file.rules:
        yield rule.clause
        yield from (case.clause for case in rule.cases or ())
        yield from (reason.clause for reason in (rule.procedure.reasons if rule.procedure else ()))
