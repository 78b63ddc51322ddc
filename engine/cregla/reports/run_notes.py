"""What is wrong, missing, assumed or in doubt in a run. Ranked by the pesos that each touches."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

import polars as pl

from cregla import wording
from cregla.evaluation import marks
from cregla.facts.coverage import UNCOVERED_PERIOD
from cregla.facts.typed_values import DOUBTFUL_VALUE
from cregla.reports.findings import cautions_in_words, failed_check_in_words
from cregla.reports.grounds import evidence
from cregla.reports.marks import assumption, mark_in_words, supplied_by
from cregla.rulebook.model import Clause
from cregla.runs.manifest import MarkCount
from cregla.runs.run import Run
from cregla.wording import _, ngettext, pesos

NAMED_PLANTS = 6


def run_notes(run: Run) -> dict[str, list[str]]:
    """Lines under their headings. A heading with none is left out."""
    notes = {
        _("Failed checks"): _failed_checks(run),
        _("Not settled"): _not_settled(run),
        _("Out of scope"): _cautions(run, ["out-of-scope"]),
        _("XM's own amounts"): _published(run),
        _("Missing, and what would supply it"): _missing(run),
        _("Caution"): [*_rule_cautions(run), *_marked(run, marks.FLAGS)],
        _("Assumed"): _assumed(run),
        _("Instruments applied"): _instruments(run),
        _("About the files"): (
            str(notice)
            for notice in run.manifest.notices
            if notice.kind not in (DOUBTFUL_VALUE, UNCOVERED_PERIOD)
        ),
    }
    return {title: lines for title, found in notes.items() if (lines := list(found))}


def _rule_cautions(run: Run) -> Iterator[str]:
    """Those about the rules and the options, rather than about a clause."""
    manifest = run.manifest
    yield from _cautions(run, ("rows-without-rule", "rule-changes", "unapplied-proposal", "decimal-comma"))
    yield from (str(notice) for notice in manifest.notices if notice.kind == DOUBTFUL_VALUE)
    yield from published_cautions(run)


def published_cautions(run: Run) -> Iterator[str]:
    manifest = run.manifest
    if manifest.published and (manifest.as_of or manifest.proposals):
        yield _(
            "XM's amounts follow the rules in force on each day, not those chosen with --with or --as-of."
        )


def _cautions(run: Run, kinds: Sequence[str]) -> Iterator[str]:
    found = (caution for caution in run.manifest.summary.cautions if caution.kind in kinds)
    return cautions_in_words(found, run.schedule, run.manifest.days)


def _ranked(run: Run, kinds: Sequence[str]) -> list[MarkCount]:
    found = (mark for mark in run.manifest.summary.marks if mark.kind in kinds)
    return sorted(found, key=lambda mark: (-(mark.touches_cop or Decimal(0)), -mark.lines))


def _reach(mark: MarkCount) -> str:
    if not mark.touches_cop:
        return ngettext("{count} line", "{count} lines", mark.lines)
    amount = pesos(mark.touches_cop)
    if mark.kind in marks.GAPS:
        return ngettext(
            "{count} line, {amount} COP by XM's figures",
            "{count} lines, {amount} COP by XM's figures",
            mark.lines,
            amount=amount,
        )
    return ngettext("{count} line, {amount} COP", "{count} lines, {amount} COP", mark.lines, amount=amount)


def _names(run: Run, quantities: Iterable[str]) -> str:
    return ", ".join(run.rulebook.vocabulary.quantities[name].local_name for name in quantities)


def _marked(run: Run, kinds: Sequence[str]) -> Iterator[str]:
    for mark in _ranked(run, kinds):
        yield f"{mark_in_words(mark.kind, mark.subject, run.rulebook)} ({_reach(mark)})"


def _failed_checks(run: Run) -> Iterator[str]:
    reach = {mark.subject: f" ({_reach(mark)})" for mark in _ranked(run, [marks.FAILED_CHECK])}
    failed = {each.check: each for each in run.manifest.summary.failed_checks}
    for check in dict.fromkeys([*reach, *failed]):
        yield failed_check_in_words(failed[check], run.rulebook) + reach.get(check, "")


def _not_settled(run: Run) -> Iterator[str]:
    yield from (str(notice) for notice in run.manifest.notices if notice.kind == UNCOVERED_PERIOD)
    yield from _cautions(run, ["no-rule"])
    by_cause: dict[tuple[str, ...], list[str]] = {}
    for total in (total for total in run.manifest.summary.totals if total.lacks):
        name = _names(run, [total.concept])
        if len(total.not_settled) < len(run.months):
            name += f" ({', '.join(map(wording.month, total.not_settled))})"
        by_cause.setdefault(total.lacks, []).append(name)
    for lacks, concepts in by_cause.items():
        yield _("{payments}: no file gives {inputs}", payments=", ".join(concepts), inputs=_names(run, lacks))


def _published(run: Run) -> Iterator[str]:
    summary, quantities = run.manifest.summary, run.rulebook.vocabulary.quantities
    taken, more = pesos(summary.offer.published_cop), pesos(summary.offer.computed_from_them_cop)
    if summary.offer.published_cop:
        yield _("--published would supply {amount} COP from XM's files, unchecked.", amount=taken)
    if summary.offer.computed_from_them_cop:
        yield _("With --published, {amount} COP more could be computed from XM's figures.", amount=more)
    yield from _marked(run, [marks.PUBLISHED])
    for name, total in summary.apart.items():
        if total is not None:
            label = quantities[name].label
            yield _("{label}, which is in no line: {amount} COP", label=label, amount=pesos(total))


def _missing(run: Run) -> Iterator[str]:
    """Quantities that the same lines lack, and the same files would supply, share a line."""
    alike: dict[str, list[str]] = {}
    gaps = _ranked(run, marks.GAPS)
    for mark in gaps:
        if mark.kind == marks.LACKS:
            ending = f" ({_reach(mark)}{_whose(run, mark.subject)}): {supplied_by(mark.subject)}"
            alike.setdefault(ending, []).append(mark.subject)
        else:
            alike[f"{mark_in_words(mark.kind, mark.subject, run.rulebook)} ({_reach(mark)})"] = []
    for name in dict.fromkeys(name for total in run.manifest.summary.totals for name in total.lacks):
        if not any(mark.subject == name for mark in gaps):
            alike.setdefault(f": {supplied_by(name)}", []).append(name)
    return (_names(run, names) + ending for ending, names in alike.items())


def _whose(run: Run, name: str) -> str:
    """The plants whose own lines lack a plant's quantity, when they are few enough to name."""
    is_of_plants = run.rulebook.vocabulary.quantities[name].grain.entity == "plant"
    if not is_of_plants or name not in run.manifest.quantities:
        return ""
    lacking = run.scan_ledger().filter(pl.col("lacks").str.split(", ").list.contains(name))
    # A plant's own gap shows in the concept that the fewest lack it in; shared charges repeat it for all.
    plants = lacking.drop_nulls("plant").group_by("concept").agg(pl.col("plant").unique().sort()).collect()
    fewest: list[str] = min(plants["plant"].to_list(), key=lambda names: (len(names), names), default=[])
    return f"; {', '.join(fewest)}" if 0 < len(fewest) <= NAMED_PLANTS else ""


def _assumed(run: Run) -> Iterator[str]:
    yield from _cautions(run, ["emptied-by-default"])
    reach = {mark.subject: _reach(mark) for mark in _ranked(run, [marks.ASSUMED])}
    unseen = _("no listed line rests on it; a line that it makes zero is not listed")
    for name in dict.fromkeys([*run.assumptions, *reach]):
        said = assumption(run.rulebook.vocabulary.quantities[name], run.assumptions)
        yield f"{said} ({reach.get(name, unseen)})"


def _instruments(run: Run) -> Iterator[str]:
    by_instrument: dict[str, list[Clause]] = {}
    applied = [run.rulebook.clauses[name] for name in run.manifest.summary.clauses]
    for clause in sorted(applied, key=lambda each: (each.instrument.kind == "proposal", each.start)):
        by_instrument.setdefault(clause.instrument.name, []).append(clause)
    for name, clauses in by_instrument.items():
        levels = ", ".join(dict.fromkeys(evidence(clause.spec.evidence) for clause in clauses))
        if clauses[0].instrument.is_alternative:
            yield _("{name} (ALTERNATIVE READING; {levels})", name=name, levels=levels)
        elif clauses[0].instrument.kind == "proposal":
            yield _("{name} (PROPOSAL; {levels})", name=name, levels=levels)
        else:
            yield f"{name} ({levels})"
