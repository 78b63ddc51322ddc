"""What is said of each step of the attribution, besides its figures."""

from collections import defaultdict
from collections.abc import Iterator

from cregla.analysis.comparison.result import Comparison
from cregla.reports.blocks import Block, Paragraph, Section
from cregla.reports.comparison import charts, tables
from cregla.reports.comparison.names import quantity_names, step_name
from cregla.reports.grounds import evidence
from cregla.wording import _


def step_card(comparison: Comparison, step: int) -> Section:
    changes = comparison.tally.steps[step - 1].changes
    clauses = [change.clause for change in changes if change.clause]
    blocks: list[Block] = []
    for clause in clauses:
        standing = [_("alternative reading") if clause.instrument.is_alternative else _("proposal")] * (
            clause.instrument.kind == "proposal"
        ) + [evidence(clause.spec.evidence)]
        locator = f"{clause.spec.locator}. " if len(clauses) > 1 else ""
        blocks.append(Paragraph(f"{locator}{clause.spec.restatement} [{'; '.join(standing)}]"))
    subjects = {change.subject for change in changes}
    dropped = (rule.clause for change in changes for rule in change.dropped)
    if displaced := dict.fromkeys(clause.citation for clause in dropped if clause.id not in subjects):
        blocks.append(Paragraph(_("In place of {clauses}.", clauses="; ".join(displaced)), "muted"))
    if needs := ", ".join(map(str, comparison.needs_of(step))):
        blocks.append(Paragraph(_("Cannot apply without step {steps}.", steps=needs), "muted"))
    if unseen := quantity_names(comparison.unseen_through(changes), comparison.compared):
        blocks.append(Paragraph(_("Its effect through these is not seen: {names}.", names=unseen), "caution"))
    return Section(
        tables.numbered(comparison, step), [*blocks, charts.step_effects(comparison, step)], look="card"
    )


def steps_without_effect(comparison: Comparison, most: int | None = None) -> Iterator[Paragraph]:
    """Those with no row in the attribution, and whether their zero can be trusted."""
    groups = defaultdict(list)
    behind_gaps = set(comparison.compared.changes_behind(comparison.with_gaps))
    for at, step in enumerate(comparison.tally.steps, 1):
        if at in comparison.acting_steps:
            continue
        if served := [str(later) for later in comparison.acting_steps if at in comparison.needs_of(later)]:
            heading = _("Acts through step {steps}", steps=", ".join(served))
        elif comparison.unseen_through(step.changes):
            heading = _("Effect unseen")
        elif behind_gaps.intersection(step.changes):
            heading = _("No effect, unless on missing lines")
        else:
            heading = _("No effect")
        groups[heading].append(step_name(step.changes, comparison.compared))
    for heading, names in groups.items():
        rest = f" (+{len(names) - most})" if most and len(names) > most else ""
        yield Paragraph(f"{heading}: {'; '.join(names[:most])}{rest}.", "muted")
