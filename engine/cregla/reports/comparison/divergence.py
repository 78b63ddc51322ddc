"""One value's two derivations, side by side."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from cregla.analysis.comparison.compared_sides import ComparedSides
from cregla.analysis.comparison.divergence import Divergence, Pair
from cregla.analysis.comparison.side import Side
from cregla.facts.model import Notice
from cregla.reports.blocks import Block, Bullets, Code, Paragraph, Report, Section, SideBySide
from cregla.reports.comparison import names
from cregla.reports.comparison.findings import doubts_about_the_request, values_set
from cregla.reports.comparison.reservations import unseen_in_words
from cregla.reports.derivation import Arithmetic, Entry, Narrator
from cregla.trace.derivation import Derivation
from cregla.trace.steps import Step
from cregla.wording import _, ngettext

_SIGNS = {True: "✓", False: "✗", None: "?"}


def divergence_report(divergence: Divergence, notices: Sequence[Notice]) -> Report:
    asked = [*doubts_about_the_request(notices), *values_set(divergence.compared)]
    return Report(names.title(divergence.compared), [*asked, *divergence_blocks(divergence)])


def divergence_blocks(divergence: Divergence) -> list[Block]:
    return [*_findings(divergence), *(_pair(pair, divergence.compared) for pair in divergence.pairs)]


def _findings(divergence: Divergence) -> Iterator[Paragraph]:
    compared, root = divergence.compared, divergence.pairs[0]
    base, other = (side and side.value for side in root.sides)
    if base is None and other is None:
        yield Paragraph(_("The effect is unknown: the value is missing on both sides."), "answer")
    elif not root.differs and divergence.unseen:
        yield Paragraph(_("Both sides give the same, but a change may be out of sight."), "answer")
    elif not root.differs:
        yield Paragraph(_("Both sides give the same."), "answer")
    elif isinstance(base, Decimal) and isinstance(other, Decimal):
        size = Narrator(compared.rules.rulebook).amount(root.either.quantity, abs(other - base))
        if other > base:
            yield Paragraph(_("It is {amount} more on the other side.", amount=size), "answer")
        else:
            yield Paragraph(_("It is {amount} less on the other side.", amount=size), "answer")
    if diverging := dict.fromkeys(pair.either.quantity.name for pair in divergence.pairs if pair.diverges):
        listed = names.quantity_names(diverging, compared, len(diverging))
        yield Paragraph(_("The derivations part at {names}.", names=listed))
    yield from (Paragraph(unseen_in_words(unseen, compared), "caution") for unseen in divergence.unseen)


def _pair(pair: Pair, compared: ComparedSides) -> Section:
    narrator, quantity = Narrator(compared.rules.rulebook, compared.parties.names), pair.either.quantity
    title = f"{_called(narrator.entry(Step(pair.either)))}, {narrator.where(pair.either.key, quantity.grain)}"
    panes = [
        list(_pane(derivation, [both[at] for both in pair.inputs], side))
        for at, (derivation, side) in enumerate(zip(pair.sides, compared.sides, strict=True))
    ]
    more = ngettext(
        "Also different beneath it: {count} value.", "Also different beneath it: {count} values.", pair.more
    )
    blocks: list[Block] = [
        Paragraph("◆ " + _("they part here") if pair.diverges else "", "caution"),
        SideBySide(list(map(names.side_title, compared.sides)), panes),
        Paragraph(more if pair.more else "", "muted"),
    ]
    return Section("› " * pair.depth + title, blocks, look="card")


def _pane(derivation: Derivation | None, inputs: Sequence[Derivation | None], side: Side) -> Iterator[Block]:
    if derivation is None:
        yield Paragraph(_("not on this side"), "muted")
        return
    narrator = Narrator(side.schedule.rulebook)
    entry = narrator.entry(Step(derivation))
    yield from (Paragraph(entry.value, "answer"), Paragraph(_grounds(entry, side)))
    for condition in entry.conditions:
        yield Code(f"{_SIGNS[condition.holds]} {_worked(condition.arithmetic, ' → ')}")
    if entry.arithmetic:
        yield Code(_worked(entry.arithmetic, " = "))
    if derivation.case and (reason := derivation.case.label or derivation.case.not_covered):
        yield Paragraph(str(reason))
    read = {address for working in derivation.workings() for address in working.notes.inputs.values()}
    entries = (narrator.entry(Step(each), derivation.key) for each in inputs if each and each.address in read)
    yield Bullets([f"{_called(each)} = {each.value}  ← {_grounds(each, side)}" for each in entries])


def _called(entry: Entry) -> str:
    return (
        entry.name
        + (f" ({entry.symbol})" if entry.symbol else "")
        + (f" [{entry.where}]" if entry.where else "")
    )


def _worked(arithmetic: Arithmetic, joint: str) -> str:
    return joint.join(filter(None, [arithmetic.symbols, arithmetic.numbers]))


def _grounds(entry: Entry, side: Side) -> str:
    if entry.address and entry.address.quantity in side.settings:
        return _("set for this side")
    return str(entry.citation or entry.origin or _("no rule can be chosen"))
