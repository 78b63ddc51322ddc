"""What opens a derivation: the amount, the files' figure beside it, and what it lacks or leaves in doubt."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from cregla.evaluation import marks
from cregla.reports import grounds
from cregla.reports.blocks import Fact, Paragraph
from cregla.reports.derivation import Citation, Entry, Narrator, cell_in_words
from cregla.reports.marks import written_mark
from cregla.rulebook.model import Clause, Rulebook
from cregla.runs.run import Run
from cregla.trace.steps import Explanation
from cregla.wording import _, listing, pesos

_USERS_TABLES = "plain"  # the format of a file that is not XM's


@dataclass(frozen=True)
class Explained:
    title: str
    subtitle: str
    answer: str  # the ledger's line in a sentence, if there is one
    figures: list[Fact]  # the same for a page; the first is the value
    citation: Citation | None
    notes: list[Paragraph]
    tree: Entry


def explained(explanation: Explanation) -> Explained:
    run, line, root = explanation.run, explanation.line, explanation.root.derivation
    narrator = narrator_of(run)
    parties = [narrator.where(root.key, root.quantity.grain)]
    if line and line["agent"] not in (None, root.key.entity):
        parties.append(narrator.party("agent", line["agent"]))
    clause = cited_clause(explanation)
    return Explained(
        str(root.quantity.label),
        " · ".join(parties),
        _answer(explanation),
        list(_figures(explanation, narrator)),
        Citation(clause, grounds.evidence(clause.spec.evidence)) if clause else None,
        [*_comparison(explanation, narrator), *_marks(explanation, narrator), *what_if(run)],
        narrator.entry(explanation.root),
    )


def narrator_of(run: Run) -> Narrator:
    return Narrator(run.rulebook, run.manifest.names)


def cited_clause(explanation: Explanation) -> Clause | None:
    line = explanation.line
    return (line and clause_of_line(line, explanation.run.rulebook)) or explanation.root.derivation.clause


def clause_of_line(line: Mapping[str, Any], rulebook: Rulebook) -> Clause | None:
    """A line cites the rule that set its price, which need not be the rule that multiplies by it."""
    if line["rule"] is None:
        return None
    rule = rulebook.rules[line["rule"]]
    return next((case.clause for case in rule.cases if case.id == line["case"]), rule.clause)


def _answer(explanation: Explanation) -> str:
    line = explanation.line
    if line is None or line["amount_cop"] is None:
        return ""
    amount = pesos(abs(line["amount_cop"]))
    basis = _("XM's figure, taken unchecked") if line["status"] == "published" else line["clause"]
    if line["amount_cop"] < 0:
        return _("Ledger: {amount} COP paid, {basis}", amount=amount, basis=basis)
    return _("Ledger: {amount} COP received, {basis}", amount=amount, basis=basis)


def _figures(explanation: Explanation, narrator: Narrator) -> Iterator[Fact]:
    line, quantity = explanation.line, explanation.root.derivation.quantity
    if line and (amount := line["amount_cop"]):
        yield Fact(
            _("The party pays") if amount < 0 else _("The party receives"), f"{pesos(abs(amount))} COP"
        )
    else:
        yield Fact(_("Value"), narrator.amount(quantity, explanation.root.derivation.value))
    if line and line["quantity"] is not None and quantity.ledger and quantity.ledger.quantity:
        paid_for = narrator.rulebook.vocabulary.quantities[quantity.ledger.quantity]
        yield Fact(str(paid_for.label), narrator.amount(paid_for, line["quantity"]))


def _comparison(explanation: Explanation, narrator: Narrator) -> Iterator[Paragraph]:
    root, quantity = explanation.root, explanation.root.derivation.quantity
    if quantity.ledger and explanation.line is None:
        yield Paragraph(_("The ledger has no line for this."), "muted")
    if explanation.needs_solver:
        text = _("Only a solver could say what the rules would give, and this run did not use one.")
        yield Paragraph(text, "muted")
    if (figure := root.figure) is None:
        return
    ours, difference = root.computed, root.difference
    theirs = {"value": narrator.amount(quantity, figure.value), "cell": cell_in_words(figure)}
    if figure.source.format == _USERS_TABLES and not quantity.published:
        sentences = [_("The files give {value} ({cell}).", **theirs)]
    else:
        sentences = [_("XM's figure is {value} ({cell}).", **theirs)]
    if root.ruled.derivation.cell:
        sentences.append(_("No rule computes it, so it is unchecked."))
    elif ours is None:
        sentences.append(_("The rules cannot compute it, so it is unchecked."))
    elif ours == figure.value:
        sentences.append(_("The rules give the same."))
    else:
        sentences.append(_("The rules give {value}.", value=narrator.amount(quantity, ours)))
    if difference:
        gap = narrator.amount(quantity, abs(difference))
        higher = _("That figure is {gap} above the rules'.", gap=gap)
        sentences.append(higher if difference > 0 else _("That figure is {gap} below the rules'.", gap=gap))
    if difference and explanation.is_within_rounding:
        sentences.append(_("The rounding of the published inputs can explain that."))
    elif root.by_rules and root.derivation.origin != "published" and ours != figure.value:
        sentences.append(_("The run uses the files' figure."))
    yield Paragraph(" ".join(sentences), "caution" if root.derivation.origin == "published" else "plain")


def marks_of(explanation: Explanation, column: str) -> list[str]:
    """The `lacks`, `assumed` or `flags` of the rules' result, as the ledger writes them."""
    if explanation.root.by_rules:
        kinds = {"lacks": marks.GAPS, "assumed": (marks.ASSUMED,), "flags": marks.LINE_FLAGS}[column]
        return [str(mark) for mark in explanation.marks if mark.kind in kinds]
    line = explanation.line
    return line[column].split(", ") if line and line[column] else []


def _marks(explanation: Explanation, narrator: Narrator) -> Iterator[Paragraph]:
    rulebook = narrator.rulebook
    if lacks := "; ".join(written_mark(mark, rulebook) for mark in marks_of(explanation, "lacks")):
        if explanation.root.by_rules:
            yield Paragraph(_("To compute it the rules lack: {things}.", things=lacks), "bad")
        else:
            yield Paragraph(_("Missing, for want of: {things}.", things=lacks), "bad")
    if assumed := [assumption(name, explanation.run) for name in marks_of(explanation, "assumed")]:
        yield Paragraph(_("It assumes: {things}.", things="; ".join(assumed)), "caution")
    for flag in marks_of(explanation, "flags"):
        kind, _colon, subject = flag.partition(":")
        words = _("Caution: {doubt}.", doubt=written_mark(flag, rulebook))
        left_out = rulebook.clauses[subject].spec.restatement if kind == marks.NOT_ENCODED else None
        yield Paragraph(f"{words} {left_out}" if left_out else words, "caution")


def assumption(name: str, run: Run) -> str:
    quantity = run.rulebook.vocabulary.quantities[name]
    value = run.assumptions.get(name, quantity.default)
    return f"{quantity.label} = {narrator_of(run).amount(quantity, value)}"


def what_if(run: Run) -> Iterator[Paragraph]:
    manifest, sentences = run.manifest, [_("This run is a what-if.")]
    if manifest.as_of:
        sentences.append(_("It applies to every day the rules of {day}.", day=manifest.as_of))
    chosen = [run.rulebook.instruments[name] for name in manifest.proposals]
    if names := listing(spec.name for spec in chosen if spec.is_alternative):
        sentences.append(
            _("It applies alternative readings, which are not the law in force: {names}.", names=names)
        )
    if names := listing(spec.name for spec in chosen if not spec.is_alternative):
        sentences.append(_("It applies proposals that were never in force: {names}.", names=names))
    if len(sentences) > 1:
        yield Paragraph(" ".join(sentences), "caution")
