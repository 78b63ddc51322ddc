"""What a download brought, and what it did not."""

from collections import Counter
from collections.abc import Iterable, Sequence
from datetime import timedelta
from pathlib import Path

from cregla.facts.download.outcome import Outcome, Status
from cregla.facts.download.series import Series
from cregla.reports.blocks import Block, Fact, Facts, Heading, Paragraph, Report, Section, Table
from cregla.rulebook.spans import Span
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import N_, _, day, ngettext

_COUNTED: dict[Status, str] = {
    "downloaded": N_("Answers downloaded"),
    "replaced": N_("Answers replaced"),
    "unchanged": N_("Answers that have not changed"),
    "skipped": N_("Answers already in the folder"),
    "empty": N_("Empty answers"),
    "failed": N_("Failed requests"),
}


def outcome_row(outcome: Outcome) -> dict[str, object]:
    series, span = outcome.part.series, outcome.part.span
    return {
        "service": series.service,
        "series": series.name,
        "quantities": list(series.quantities),
        "start": span.first,
        "end": span.last,
        "status": outcome.status,
        "file": outcome.part.file_name if outcome.sha256 else None,
        "sha256": outcome.sha256,
        "cause": outcome.cause or None,
        "remedy": outcome.remedy or None,
    }


def fetch_json(outcomes: Sequence[Outcome], folder: Path) -> dict[str, object]:
    return {"folder": folder, "answers": [outcome_row(outcome) for outcome in outcomes]}


def fetch_report(outcomes: Sequence[Outcome], folder: Path, vocabulary: Vocabulary) -> Report:
    counts = Counter(outcome.status for outcome in outcomes)

    def having(status: Status) -> list[Outcome]:
        return [outcome for outcome in outcomes if outcome.status == status]

    blocks: list[Block] = [
        Paragraph(_answer(outcomes, folder), "bad" if counts["failed"] else "answer"),
        Facts(
            [Fact(_(label), counts[status], "count") for status, label in _COUNTED.items() if counts[status]]
        ),
    ]
    for cause, remedy in dict.fromkeys((outcome.cause, outcome.remedy) for outcome in having("failed")):
        alike = (outcome for outcome in outcomes if (outcome.cause, outcome.remedy) == (cause, remedy))
        blocks.append(
            Section(_("Failed: {cause}", cause=cause), [Paragraph(remedy), _table(alike, vocabulary)])
        )
    blocks.append(
        Section(_("XM has no data: these stay unknown, not zero"), [_table(having("empty"), vocabulary)])
    )
    if counts["replaced"]:
        kept = Paragraph(_("The earlier answers are in {folder}.", folder=folder / ".fetch" / "earlier"))
        blocks.append(
            Section(_("Not the same answer as before"), [kept, _table(having("replaced"), vocabulary)])
        )
    if counts["failed"]:
        blocks.append(Paragraph(_("Repeat the command later: what has arrived is kept."), "muted"))
    elif counts["empty"] < len(outcomes):
        blocks.append(Paragraph(_('To check the figures: cregla audit "{folder}"', folder=folder), "muted"))
    return Report("", blocks)


def _answer(outcomes: Sequence[Outcome], folder: Path) -> str:
    total = len({outcome.part.series for outcome in outcomes})
    if failed := {outcome.part.series for outcome in outcomes if outcome.status == "failed"}:
        return ngettext(
            "The download is incomplete: {count} series of {total} failed.",
            "The download is incomplete: {count} series of {total} failed.",
            len(failed),
            total=total,
        )
    filled = {outcome.part.series for outcome in outcomes if outcome.status != "empty"}
    return _(
        "{folder} has data for {count} of the {total} series.", folder=folder, count=len(filled), total=total
    )


def _table(outcomes: Iterable[Outcome], vocabulary: Vocabulary) -> Table:
    """A row for each series, with the spans that follow one another joined."""
    spans: dict[Series, list[Span]] = {}
    for outcome in outcomes:
        joined, span = spans.setdefault(outcome.part.series, []), outcome.part.span
        follows = joined and joined[-1].last + timedelta(days=1) == span.first
        joined.append(Span(joined.pop().first, span.last) if follows else span)
    rows = [
        (
            series.name if series.service == "api" else f"SIMEM {series.name}",
            "; ".join(str(vocabulary.quantities[name].label) for name in series.quantities),
            ""
            if series.frequency == "lists"
            else ", ".join(f"{day(s.first)} – {day(s.last)}" for s in joined),
        )
        for series, joined in spans.items()
    ]
    return Table([Heading(_("Series")), Heading(_("Quantity")), Heading(_("Days"))], rows)
