"""What a comparison could not see, set apart, recomputed, assumed or doubts."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import polars as pl

from cregla import wording
from cregla.analysis.comparison.amounts import SIDES
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.published import NO_RULE, Unseen
from cregla.analysis.comparison.result import Comparison
from cregla.analysis.comparison.side import Side
from cregla.evaluation import marks
from cregla.evaluation.marks import Mark
from cregla.facts.catalogue import suppliers
from cregla.reports.comparison import names
from cregla.reports.comparison.findings import LEADING_NOTICES
from cregla.reports.comparison.names import on_sides, quantity_name, some
from cregla.reports.findings import cautions_in_words, failed_check_in_words
from cregla.reports.grounds import amount, evidence
from cregla.reports.marks import mark_in_words
from cregla.rulebook.fields import Evidence
from cregla.wording import _, ngettext, number


def reservations(comparison: Comparison) -> dict[str, list[str]]:
    """Lines under their headings. A heading with none is left out."""
    unseen = (unseen_in_words(effect, comparison.compared) for effect in comparison.published.unseen.values())
    headed = {
        _("Failed checks"): [*_failed_checks(comparison)],
        _("Effects that this comparison cannot see"): [*unseen, *_not_settled(comparison)],
        _("Set apart from both totals"): [*_set_apart(comparison), *_lacking(comparison)],
        _("Recomputed, though the files give it"): [*_recomputed(comparison)],
        _("Carried beyond the last day"): [*_balances(comparison)],
        _("Assumed"): [*_assumed(comparison)],
        _("Caution"): [*_cautions(comparison), *_doubts(comparison)],
        _("About the files"): [str(note) for note in comparison.notices if note.kind not in LEADING_NOTICES],
    }
    return {heading: lines for heading, lines in headed.items() if lines}


def unseen_in_words(unseen: Unseen, compared: ComparedSides) -> str:
    causes = [
        change.clause.instrument.name if change.clause else quantity_name(change.subject, compared)
        for change in unseen.changes
    ]
    if len(unseen.changes) == 1 and unseen.changes[0].clause:
        causes = [unseen.changes[0].clause.citation]
    said = _(
        "{name} is as {source} on both sides ({days}), though it rests on {causes}.",
        name=quantity_name(unseen.quantity, compared),
        source=_("--assume gives it") if unseen.is_assumed else _("the files give it"),
        days=names.days(unseen.days),
        causes=some(dict.fromkeys(causes), 4),
    )
    needs = some((_want(mark, compared) for mark in sorted(unseen.needs)), 6)
    return said + " " + _("To recompute it needs: {inputs}.", inputs=needs) if needs else said


def needed_inputs(comparisons: Iterable[Comparison]) -> str:
    """The first few that would let an unseen effect be seen."""
    wanted = (
        _want(mark, comparison.compared)
        for comparison in comparisons
        for unseen in comparison.published.unseen.values()
        for mark in sorted(unseen.needs)
        if mark.kind == marks.LACKS
    )
    return some(dict.fromkeys(wanted), 4)


def _want(mark: Mark, compared: ComparedSides) -> str:
    """What a value lacks, with the file of XM's that would supply it."""
    if mark.kind == marks.LACKS:
        name = quantity_name(mark.subject, compared)
        return f"{name} [{files[0]}]" if (files := suppliers(mark.subject)) else name
    if mark.subject == NO_RULE:
        return _("a rule that applies on both sides")
    return mark_in_words(mark.kind, mark.subject, compared.rules.rulebook)


def _failed_checks(comparison: Comparison) -> Iterator[str]:
    rulebook = comparison.compared.rules.rulebook
    return _with_sides(
        [
            failed_check_in_words(failed, rulebook)
            for failed in comparison.tally.faults[side].failed_checks.values()
        ]
        for side in SIDES
    )


def _cautions(comparison: Comparison) -> Iterator[str]:
    """A payment that a proposal brings to one side needs no reason for its absence from the other."""
    compared = comparison.compared
    brought = {
        rule.quantity
        for change in compared.changes
        for rule in (*change.brought, *change.dropped)
        if rule.is_proposal
    }

    def of_side(label: str, side: Side) -> Iterator[str]:
        found = comparison.tally.faults[label].cautions.values()
        shown = (caution for caution in found if caution.kind != "no-rule" or caution.subject not in brought)
        return cautions_in_words(shown, side.schedule, compared.days)

    return _with_sides(map(of_side, SIDES, compared.sides))


def _with_sides(said_of_each: Iterable[Iterable[str]]) -> Iterator[str]:
    """What holds of both sides is said once."""
    sides = defaultdict(list)
    for side, lines in zip(SIDES, said_of_each, strict=True):
        for line in lines:
            sides[line].append(side)
    return (f"{line} ({on_sides(where)})" for line, where in sides.items())


def _not_settled(comparison: Comparison) -> Iterator[str]:
    compared, alike = comparison.compared, defaultdict(list)
    for name, gap in comparison.tally.not_settled.items():
        months = some(map(wording.month, sorted(gap.months)), 4)
        where = on_sides(gap.sides) + ("" if len(gap.months) == len(compared.months) else f" ({months})")
        alike[where, names.quantity_names(sorted(gap.lacks), compared, 6)].append(
            quantity_name(name, compared)
        )
    for (where, lacks), payments in alike.items():
        yield _(
            "{payments}: not settled {where}; no file gives {inputs}.",
            payments=", ".join(payments),
            where=where,
            inputs=lacks,
        )


def _set_apart(comparison: Comparison) -> Iterator[str]:
    for row in comparison.totals("concept").filter(pl.col("set_apart") > 0).iter_rows(named=True):
        parts = []
        for side in SIDES:
            where = on_sides([side])
            if count := row[f"{side}_missing"]:
                parts.append(_("{lines} missing {where}", lines=number(count), where=where))
            if known := row[f"{side}_apart_cop"]:
                size = names.in_millions(known)
                parts.append(_("the amounts known {where} come to {amount}", where=where, amount=size))
        lines = ngettext("{count} line", "{count} lines", row["set_apart"])
        yield f"{quantity_name(row['concept'], comparison.compared)}: {lines} ({'; '.join(parts)})"


def _lacking(comparison: Comparison) -> Iterator[str]:
    """The most widely lacked first."""
    sides, wants = defaultdict(set), defaultdict(list)
    for (side, text), _lines in sorted(comparison.tally.lacks.items(), key=lambda item: (-item[1], item[0])):
        sides[text].add(side)
    for text, lacking_on in sides.items():
        kind, _colon, subject = text.partition(":")
        mark = Mark(kind, subject) if subject else Mark(marks.LACKS, text)
        wants[on_sides(lacking_on)].append(_want(mark, comparison.compared))
    for where, inputs in wants.items():
        yield _("Lacking {where}: {inputs}", where=where, inputs=some(inputs, 6))


def _recomputed(comparison: Comparison) -> Iterator[str]:
    for name, recomputed in comparison.published.recomputed.items():
        said = f"{quantity_name(name, comparison.compared)} ({names.days(recomputed.days)})"
        if recomputed.values:
            given, base, other = (number(total / recomputed.values, 2) for total in recomputed.sums)
            said = _(
                "{name}: its mean in {unit} is {given} as given, {base} on the base side "
                "and {other} on the other",
                name=said,
                unit=comparison.compared.vocabulary.quantities[name].type.unit,
                given=given,
                base=base,
                other=other,
            )
        yield said


def _balances(comparison: Comparison) -> Iterator[str]:
    for (side, name), total in comparison.tally.balances.items():
        quantity = comparison.compared.vocabulary.quantities[name]
        if total != 0:
            yield _(
                "{label} ({name}): {amount} {where}. No total above values it.",
                label=quantity.label,
                name=quantity.local_name,
                amount=amount(total, quantity.type.unit),
                where=on_sides([side]),
            )


def _assumed(comparison: Comparison) -> Iterator[str]:
    """Every value typed, so that its unit can be checked; and the defaults that a change meets."""
    compared, (base, other) = comparison.compared, comparison.compared.sides
    assumptions = {**base.assumptions, **other.assumptions}
    for name, value in sorted(assumptions.items()):
        yield f"{quantity_name(name, compared)} = {names.typed_value(name, value, compared)}, --assume"
    defaults = [
        f"{quantity_name(name, compared)} = "
        + names.typed_value(name, compared.vocabulary.quantities[name].default, compared)
        for name in sorted(comparison.tally.assumed.difference(base.settings, other.settings, assumptions))
    ]
    if defaults:
        yield _("By default: {values}", values="; ".join(defaults))


def _doubts(comparison: Comparison) -> Iterator[str]:
    steps = (comparison.tally.steps[at - 1] for at in comparison.acting_steps)
    weak: dict[tuple[str, Evidence], list[str]] = defaultdict(list)
    for clause in (change.clause for step in steps for change in step.changes):
        if clause and clause.spec.evidence != "text":
            weak[clause.instrument.name, clause.spec.evidence].append(clause.spec.locator)
    for (instrument, level), locators in weak.items():
        several = ngettext("{count} clause", "{count} clauses", len(locators))
        yield f"{instrument} {f'({several})' if locators[1:] else locators[0]}: {evidence(level)}"
    for mark, sides in sorted(comparison.tally.doubts.items()):
        doubt = mark_in_words(mark.kind, mark.subject, comparison.compared.rules.rulebook)
        yield f"{doubt} ({on_sides(sides)})"
