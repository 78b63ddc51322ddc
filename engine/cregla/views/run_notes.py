"""What every summary of a run says: its totals, and what is missing, assumed or in doubt."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

import polars as pl

from cregla.evaluation import marks
from cregla.facts.catalogue import suppliers
from cregla.rulebook.model import Clause
from cregla.runs.manifest import ConceptTotal
from cregla.runs.run import Run
from cregla.views import phrases
from cregla.views.wording import Voice
from cregla.wording import _, pesos

NAMED_PLANTS = 6


def totals_with_sum(run: Run, voice: Voice) -> list[ConceptTotal]:
    """Each concept that has lines, and last their sum; nothing for an empty ledger."""
    summary = run.manifest.summary
    totals = [total for total in summary.totals if total.lines]
    whole = ConceptTotal(
        concept=voice.say("Total", "Total"),
        lines=sum(total.lines for total in totals),
        missing=sum(total.missing for total in totals),
        amount_cop=sum((total.amount_cop for total in totals), Decimal(0)),
        published=sum(total.published for total in totals),
        published_cop=sum((total.published_cop for total in totals), Decimal(0)),
        not_settled=tuple(month for total in summary.totals for month in total.not_settled),
    )
    return [*totals, whole] if totals else []


def run_notes(run: Run, voice: Voice) -> dict[str, list[str]]:
    """Lines under their headings. A heading with none is left out."""
    say = voice.say
    notes = {
        _("XM's own amounts"): _published(run),
        say("Not settled", "Sin liquidar"): _not_settled(run, voice),
        say("Missing, and what would supply it", "Faltante, y qué lo aportaría"): _missing(run, voice),
        say("Assumed", "Supuesto"): _assumed(run, voice),
        say("Caution", "Atención"): _marked(run, marks.FLAGS, voice),
        say("Instruments applied", "Normas aplicadas"): _instruments(run, voice),
        say("About the files", "Sobre los archivos"): (say(own.en, own.es) for own in run.manifest.notices),
    }
    return {title: own for title, lines in notes.items() if (own := list(lines))}


def supplied_by(quantity: str, voice: Voice) -> str:
    own = voice.say(
        "a table of your own (cregla inspect --templates)", "una tabla propia (cregla inspect --templates)"
    )
    return voice.say(" or ", " o ").join(suppliers(quantity)) or own


def _published(run: Run) -> Iterator[str]:
    manifest, summary, quantities = run.manifest, run.manifest.summary, run.rulebook.vocabulary.quantities
    if summary.offer.published_cop or summary.offer.computed_from_them_cop:
        yield _(
            "--published would take {taken} COP from XM's files, unchecked, "
            "and compute {more} COP more from them.",
            taken=pesos(summary.offer.published_cop),
            more=pesos(summary.offer.computed_from_them_cop),
        )
    if manifest.published and (manifest.as_of or manifest.proposals):
        yield _(
            "XM's amounts follow the rules in force on each day, not those chosen with --with or --as-of."
        )
    for name, total in summary.apart.items():
        amount = _("missing") if total is None else f"{pesos(total)} COP"
        yield _("{label}, which is in no line: {amount}", label=quantities[name].label, amount=amount)


def _lines(count: int, voice: Voice) -> str:
    return f"{voice.number(count)} {voice.say('line', 'línea')}{'s' if count != 1 else ''}"


def _not_settled(run: Run, voice: Voice) -> Iterator[str]:
    by_cause: dict[str, list[str]] = {}
    for total in (own for own in run.manifest.summary.totals if own.not_settled):
        months = (
            ""
            if len(total.not_settled) == len(run.months)
            else ", ".join(f"{m:%Y-%m}" for m in total.not_settled)
        )
        by_cause.setdefault(", ".join(total.lacks), []).append(
            f"{total.concept} ({months})" if months else total.concept
        )
    for lacks, concepts in by_cause.items():
        yield f"{', '.join(concepts)}: {voice.say('no file gives', 'ningún archivo da')} {lacks}"


def _missing(run: Run, voice: Voice) -> Iterator[str]:
    summary = run.manifest.summary
    counts = {mark.subject: mark.lines for mark in summary.marks if mark.kind == marks.LACKS}
    alike: dict[tuple[str, str], list[str]] = {}
    for name in dict.fromkeys([*counts, *(name for total in summary.totals for name in total.lacks)]):
        lines = f" ({_lines(counts[name], voice)}{_whose(run, name, voice)})" if name in counts else ""
        alike.setdefault((lines, supplied_by(name, voice)), []).append(name)
    for (lines, files), names in alike.items():
        yield f"{', '.join(names)}{lines}: {files}"
    yield from _marked(run, (marks.NOT_COVERED, marks.UNDEFINED), voice)


def _whose(run: Run, name: str, voice: Voice) -> str:
    """The plants whose own lines lack a plant's quantity, when they are few enough to name."""
    if (
        run.rulebook.vocabulary.quantities[name].grain.entity != "plant"
        or name not in run.manifest.quantities
    ):
        return ""
    lacking = run.scan_ledger().filter(pl.col("lacks").str.split(", ").list.contains(name))
    # A plant's own gap shows in the concept that the fewest lack it in; shared charges repeat it for all.
    plants = lacking.drop_nulls("plant").group_by("concept").agg(pl.col("plant").unique().sort()).collect()
    fewest: list[str] = min(plants["plant"].to_list(), key=lambda own: (len(own), own), default=[])
    return f"; {', '.join(fewest)}" if 0 < len(fewest) <= NAMED_PLANTS else ""


def _marked(run: Run, kinds: Sequence[str], voice: Voice) -> Iterator[str]:
    for mark in (own for own in run.manifest.summary.marks if own.kind in kinds):
        words = phrases.mark_in_words(mark.kind, mark.subject, run.rulebook, voice)
        yield f"{words} ({_lines(mark.lines, voice)})"


def _assumed(run: Run, voice: Voice) -> Iterator[str]:
    counts = {mark.subject: mark.lines for mark in run.manifest.summary.marks if mark.kind == marks.ASSUMED}
    for name in dict.fromkeys([*run.assumptions, *counts]):
        said = phrases.assumption(run.rulebook.vocabulary.quantities[name], run.assumptions, voice)
        unseen = voice.say(
            "no listed line rests on it; a line that it makes zero is not listed",
            "ninguna línea listada depende de ello; la que queda en cero no se lista",
        )
        yield f"{said} ({_lines(counts[name], voice) if counts.get(name) else unseen})"


def _instruments(run: Run, voice: Voice) -> Iterator[str]:
    by_instrument: dict[str, list[Clause]] = {}
    clauses = [run.rulebook.clauses[name] for name in run.manifest.summary.clauses]
    for clause in sorted(clauses, key=lambda own: (own.instrument.kind == "proposal", own.start)):
        by_instrument.setdefault(clause.instrument.name, []).append(clause)
    for name, own in by_instrument.items():
        levels = ", ".join(dict.fromkeys(voice.evidence(clause.spec.evidence) for clause in own))
        proposal = voice.say("PROPOSAL; ", "PROPUESTA; ") if own[0].instrument.kind == "proposal" else ""
        yield f"{name} ({proposal}{levels})"
