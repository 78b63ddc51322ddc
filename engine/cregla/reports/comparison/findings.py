"""A comparison's answer: its headline figures, and a few sentences."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

import polars as pl

from cregla.analysis.comparison.amounts import SIDES
from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.result import GROUPINGS, Comparison
from cregla.analysis.comparison.runs import PUBLISHED_LINES
from cregla.analysis.comparison.without_effect import NO_EFFECT
from cregla.facts.model import Notice
from cregla.facts.typed_values import DOUBTFUL_VALUE
from cregla.reports.blocks import Fact, Facts, Paragraph
from cregla.reports.comparison import names
from cregla.reports.comparison.names import in_millions
from cregla.wording import N_, _, number, pgettext

LEADING_NOTICES = (DOUBTFUL_VALUE, NO_EFFECT, PUBLISHED_LINES)
NAMED_PAYMENTS = 3
_WHO = {"plant": N_("generators"), "agent": N_("agents")}
_CAUSES = {
    frozenset({"inputs"}): N_("The inputs caused it, not the rules."),
    frozenset({"rules"}): N_("The rules caused it, not the inputs."),
}
# By whether the party pays it, and whether the party gains.
_PAYMENT_CHANGES = {
    (True, False): N_("{payment}: {who} pay {amount} more."),
    (True, True): N_("{payment}: {who} pay {amount} less."),
    (False, True): N_("{payment}: {who} receive {amount} more."),
    (False, False): N_("{payment}: {who} receive {amount} less."),
}


def headlines(comparison: Comparison) -> Facts:
    """A zero heads the report only when it is the whole truth."""
    whole, rate, facts = comparison.whole, comparison.demand.cop_per_kwh, []
    unknown = pgettext("of an amount", "unknown")
    if comparison.is_effect_unknown:
        facts.append(Fact(_("Net difference"), unknown))
    elif comparison.is_complete:
        facts.append(Fact(_("Net difference"), in_millions(comparison.difference)))
    elif comparison.difference:
        facts.append(Fact(_("Net difference, as far as it is known"), in_millions(comparison.difference)))
    if comparison.gains:
        facts.append(Fact(_("Gained by the winners"), in_millions(comparison.gains)))
    demand = unknown if rate is None else f"{'+' if rate > 0 else ''}{number(rate, 4)} COP/kWh"
    facts += [
        Fact(_("Change in what demand pays"), demand),
        Fact(_("Lines that differ"), whole["changed"], "count"),
        Fact(_("Lines set apart"), whole["set_apart"], "count"),
    ]
    return Facts(facts, are_headlines=True)


def findings(comparison: Comparison) -> list[Paragraph]:
    said = [*doubts_about_the_request(comparison.notices), Paragraph(_extent(comparison), "answer")]
    if comparison.whole["changed"]:
        said += map(Paragraph, [*_payments(comparison), *_causes(comparison), *_demand(comparison)])
    if not comparison.is_complete and not comparison.is_effect_unknown:
        caution = _("This may not be the whole effect: see below what is set apart or cannot be seen.")
        said.append(Paragraph(caution, "caution"))
    if any(faults.failed_checks for faults in comparison.tally.faults.values()):
        said.append(
            Paragraph(_("A check of the market fails, so these amounts may be wrong: see below."), "bad")
        )
    return [*said, *values_set(comparison.compared)]


def doubts_about_the_request(notices: Iterable[Notice]) -> list[Paragraph]:
    return [Paragraph(str(notice), "caution") for notice in notices if notice.kind in LEADING_NOTICES]


def values_set(compared: ComparedSides) -> Iterator[Paragraph]:
    for label, side in zip(SIDES, compared.sides, strict=True):
        for name, value in side.settings.items():
            yield Paragraph(
                _(
                    "Set {where}: {name} = {value}.",
                    where=names.on_sides([label]),
                    name=names.quantity_name(name, compared),
                    value=names.typed_value(name, value, compared),
                )
            )


def legend() -> list[Paragraph]:
    lines = (
        _("Amounts are received (+) or paid (-). A difference is the other side less the base: + gains."),
        _("A step moves what its winners gain or its losers lose. Under Demand, + is what it pays more."),
    )
    return [Paragraph(line, "muted") for line in lines]


def _extent(comparison: Comparison) -> str:
    lines, changed = (number(comparison.whole[name]) for name in ("lines", "changed"))
    if not comparison.whole["lines"]:
        return _("The effect is unknown. No line could be compared.")
    if comparison.is_effect_unknown:
        return _(
            "The effect is unknown. No line compared differs ({lines} in all), but a change reaches "
            "what is set apart or cannot be seen: see below.",
            lines=lines,
        )
    if not comparison.tally.steps:
        return _("The two sides differ in nothing that these payments rest on ({lines} lines).", lines=lines)
    return _("Lines that differ: {changed} of {lines}.", changed=changed, lines=lines)


def _payments(comparison: Comparison) -> Iterator[str]:
    gain = pl.col("difference_cop")
    moved = (
        comparison.totals("concept").filter(gain != 0).sort(gain.abs(), descending=True, maintain_order=True)
    )
    for name, amount in moved.select("concept", gain).head(NAMED_PAYMENTS).iter_rows():
        payment = comparison.compared.vocabulary.quantities[name]
        pays = payment.ledger is not None and payment.ledger.party == "pays"
        who = _(_WHO[payment.grain.entity]) if payment.grain.entity in _WHO else _("its parties")
        yield _(
            _PAYMENT_CHANGES[pays, amount > 0],
            payment=payment.label,
            who=who,
            amount=in_millions(abs(amount)),
        )


def _causes(comparison: Comparison) -> Iterator[str]:
    effects = comparison.attribution(*GROUPINGS).filter(pl.col("effect_cop") != 0)
    acting = [comparison.tally.steps[at - 1] for at in effects["step"].unique()]
    if comparison.compared.are_runs and acting:
        causes = frozenset(step.cause for step in acting)
        yield _(_CAUSES[causes]) if causes in _CAUSES else _("Both the inputs and the rules had a part.")
    if len(acting) == 1:
        yield _("All of it is due to {step}.", step=names.step_name(acting[0].changes, comparison.compared))


def _demand(comparison: Comparison) -> Iterator[str]:
    demand = comparison.demand
    if demand.cost_cop is not None and demand.cop_per_kwh is not None:
        yield _known_demand(demand.cost_cop, demand.cop_per_kwh)
        if demand.set_apart:
            yield _(
                "That leaves out the retailers' lines set apart: {lines}.", lines=number(demand.set_apart)
            )
        return
    if not demand.energy_kwh:
        yield _("The effect on demand is unknown: the files do not give the retailers' demand.")
    elif demand.left_out:
        lacking = names.quantity_names(demand.left_out, comparison.compared, 4)
        yield _("The effect on demand is unknown: the comparison lacks {payments}.", payments=lacking)
    else:
        yield _("The effect on demand is unknown: its lines are set apart.")
    if comparison.difference and comparison.generation:
        rate = number(abs(comparison.difference) / comparison.generation, 4)
        yield _("For scale, the net difference is {rate} COP for each kWh generated.", rate=rate)


def _known_demand(cost: Decimal, cop_per_kwh: Decimal) -> str:
    rate, amount = number(abs(cop_per_kwh), 4), in_millions(abs(cost))
    if cost > 0:
        return _("Demand pays {rate} COP/kWh more ({amount}).", rate=rate, amount=amount)
    if cost < 0:
        return _("Demand pays {rate} COP/kWh less ({amount}).", rate=rate, amount=amount)
    return _("Demand pays the same.")
