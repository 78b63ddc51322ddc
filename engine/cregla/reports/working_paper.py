"""What a workbook that recomputes a value says of itself and of each of its terms."""

from decimal import Decimal
from typing import NamedTuple

from cregla.reports.derivation import Narrator
from cregla.reports.formulas import in_symbols
from cregla.trace import terms
from cregla.trace.steps import Step
from cregla.trace.terms import Term
from cregla.wording import _, ngettext, number


class TermWords(NamedTuple):
    label: str
    symbol: str
    where: str
    unit: str
    source: str
    formula: str


def term_words(term: Term, narrator: Narrator) -> TermWords:
    where = narrator.where(term.key, term.grain)
    if derivation := term.derivation:
        entry, unit = narrator.entry(Step(derivation)), str(derivation.quantity.type.unit or "1")
        remarks = [str(remark.text) for remark in entry.remarks]
        return TermWords(
            entry.label,
            entry.symbol or derivation.quantity.local_name,
            where,
            unit if unit != "1" and isinstance(term.value, Decimal) else "",
            entry.origin or str(entry.citation or ""),
            " · ".join([entry.arithmetic.symbols, *remarks] if entry.arithmetic else remarks),
        )
    assert term.aggregate is not None
    vocabulary, node = narrator.rulebook.vocabulary, term.aggregate
    if term.block is None:
        part = node.argument if term.is_order and node.argument else node.operand
        formula = in_symbols(part, vocabulary) if term.is_row else ""
        return TermWords(in_symbols(node, vocabulary), "", where, "", "", formula)
    unlisted = term.block.size - len(term.block.rows)
    left_out = ngettext(
        "{count} row adds nothing, and is left out", "{count} rows add nothing, and are left out", unlisted
    )
    return TermWords(in_symbols(node, vocabulary), "", where, "", left_out if unlisted > 0 else "", "")


def instructions(compared_places: int, fixed: int) -> list[str]:
    """`fixed` is how many computed values have no formula."""
    notes = [
        _(
            "Change an input (blue; yellow if assumed or taken from XM unchecked) in the Value column, and "
            "what rests on it follows."
        ),
        _(
            "Only what the amount rests on is here. #N/A is a missing value, or a change that leads to a "
            "case whose inputs are not here. Rows that added nothing to a total stay out of it."
        ),
        _(
            "Comparisons are made at {places} decimal places. Dates, owners and what a procedure decided "
            "stay as in the run.",
            places=compared_places,
        ),
    ]
    if fixed:
        notes.append(
            _(
                "Values marked FIXED do not recompute: {count}. They come from a procedure, have no row to "
                "add, or lie beyond the first {limit} cells.",
                count=number(fixed),
                limit=number(terms.MAX_TERMS),
            )
        )
    return notes
