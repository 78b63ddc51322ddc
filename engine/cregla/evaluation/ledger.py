"""Turn a month's payments into ledger lines."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from cregla.evaluation import case_codes, marks
from cregla.evaluation.column import Column, Marks, Mask, gather, holds, nulls
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger_schema import LEDGER_SCHEMA
from cregla.evaluation.marks import Mark
from cregla.evaluation.resolution import Codes
from cregla.evaluation.rows import Rows
from cregla.facts.model import NUMBER
from cregla.language import tree
from cregla.language.grain import SYSTEM
from cregla.rulebook.ordering import dependency_graph, reachable
from cregla.rulebook.vocabulary import Quantity


@dataclass(frozen=True)
class Lines:
    """One concept's lines in one month."""

    concept: str
    table: pl.DataFrame
    marks: Marks  # of the table's rows
    # What the files wholly lack, when that leaves it unknown even which lines there are. The table is
    # then empty, rather than holding a missing line for every party and hour.
    not_settled: tuple[str, ...] = ()


def month_ledger(lines: Sequence[Lines]) -> pl.DataFrame:
    return pl.concat([LEDGER_SCHEMA.to_frame(), *(own.table for own in lines)])


def concept_lines(month: Month, concept: str) -> Lines:
    quantity = month.vocabulary.quantities[concept]
    assert quantity.ledger is not None
    rows, nothing = Rows.all(month.grid, quantity.grain), LEDGER_SCHEMA.to_frame()
    if not len(rows):
        return Lines(concept, nothing, {}, _lacking_without_parties(month, quantity))
    resolved = month.resolve(concept)
    amount, ruled = resolved.column, resolved.codes != case_codes.NO_RULE
    if not ruled.any():
        return Lines(concept, nothing, {})
    name = quantity.ledger.quantity
    paid_for = month.column(name).values if name else amount.values.clear(len(rows))
    missing, sized = nulls(amount.values), holds(paid_for != 0)
    stranded = amount.marks.get(Mark(marks.UNDEFINED, marks.NO_WEIGHTS), np.zeros(len(rows), bool))
    certain = holds(amount.values != 0) | (ruled & sized)
    unsure = missing & (nulls(paid_for) | stranded)
    if not certain.any() and (absent := _wholly_absent(month, amount, unsure)):
        return Lines(concept, nothing, {}, absent)
    rows = rows.where(certain | unsure)
    if not len(rows):
        return Lines(concept, nothing, {})
    assert resolved.unrounded is not None
    amount, paid_for = amount.take(rows.subset), Column(paid_for).take(rows.subset).values
    divisor = Column(paid_for).missing_where(holds(paid_for == 0)).values
    table = rows.keys().with_columns(
        **_parties(month, rows),
        concept=pl.lit(concept),
        quantity=paid_for,
        price=gather(resolved.unrounded, rows.positions) / divisor if name else pl.lit(None, NUMBER),
        amount_cop=amount.values if quantity.ledger.party == "receives" else -amount.values,
        status=pl.when(amount.values.is_null()).then(pl.lit("missing")).otherwise(pl.lit("computed")),
        **citations(month, resolved.codes[rows.positions], rows),
        assumed=listed(amount.marks, (marks.ASSUMED,)),
        lacks=listed(amount.marks, marks.GAPS),
        flags=listed(amount.marks, marks.FLAGS),
    )
    return Lines(concept, table.select(LEDGER_SCHEMA.names()).cast(LEDGER_SCHEMA), amount.marks)


def _wholly_absent(month: Month, amount: Column, unsure: Mask) -> tuple[str, ...]:
    """The quantities that no file gives this month, if their lack explains every unsure row."""
    absent = {
        mark.subject: mask & unsure
        for mark, mask in amount.marks.items()
        if mark.kind == marks.LACKS and month.given(mark.subject) is None and (mask & unsure).any()
    }
    explained = absent and (np.logical_or.reduce(list(absent.values())) == unsure).all()
    if not explained:
        return ()
    # No file can give a payment, so name what that payment lacks.
    quantities = [month.vocabulary.quantities[name] for name in absent]
    names = (_lacking_without_parties(month, own) if own.ledger else [own.name] for own in quantities)
    return tuple(sorted({name for each in names for name in each}))


def _lacking_without_parties(month: Month, payment: Quantity) -> tuple[str, ...]:
    """With no party of the payment's kind in the files: the inputs that would name some."""
    schedule, quantities, kind = month.evaluation.schedule, month.vocabulary.quantities, payment.grain.entity
    days = month.grid.days
    is_ruled = any(schedule.rules_for(payment.name, day) for day in days)
    if month.vocabulary.entities[kind].may_be_empty or not is_ruled:
        return ()
    graph = dependency_graph(
        {rule for name in quantities for day in days for rule in schedule.rules_for(name, day)}
    )
    if not graph.get(payment.name):
        return ()
    inputs = [quantities[name] for name in sorted(reachable(graph, [payment.name]).difference(graph))]
    needed = [own for own in inputs if own.default is None and own.when_no_rule is None]
    return tuple(own.name for own in needed if kind in (own.grain.entity, own.type.refers_to))


def _parties(month: Month, rows: Rows) -> dict[str, pl.Expr | pl.Series]:
    kind, nobody = rows.grain.entity, pl.lit(None, pl.String)
    parties: dict[str, pl.Expr | pl.Series] = {}
    for party in ("agent", "plant"):
        route = None if kind == SYSTEM else month.vocabulary.scope.hierarchy.links(kind, party)
        if route:
            # A monthly line goes to the owner on the month's first day.
            parties[party] = month.formulas.evaluate(tree.Reference(route[-1]), rows).values
        else:
            parties[party] = nobody if route is None else pl.col("entity")
    return {**parties, "item": nobody if kind in parties else pl.col("entity")}


def _cited_codes(month: Month, codes: Codes, rows: Rows) -> Codes:
    """A rule that only multiplies a price by a quantity `cites` the rule that set that price."""
    cited = codes.copy()
    for code in np.flatnonzero(np.bincount(codes)).tolist():
        entry = month.evaluation.codes.entry(code)
        if entry and entry[0].spec.cites:
            other = month.resolve(entry[0].spec.cites).codes[rows.positions]
            cited = np.where((codes == code) & (other >= case_codes.FIRST_CASE), other, cited)
    return cited


def citations(month: Month, codes: Codes, rows: Rows) -> dict[str, pl.Series]:
    codes = _cited_codes(month, codes, rows)
    is_used = np.bincount(codes) > 0
    found: list[tuple[str | None, ...]] = []
    for code in np.flatnonzero(is_used).tolist():
        if entry := month.evaluation.codes.entry(code):
            rule, case = entry
            clause = (case or rule).clause
            found.append((rule.id, case.id if case else None, clause.citation, clause.spec.evidence))
        else:
            found.append((None,) * 4)
    table = pl.DataFrame(
        found, dict.fromkeys(("rule", "case", "clause", "evidence"), pl.String), orient="row"
    )
    at = (np.cumsum(is_used) - 1)[codes]
    return {column.name: gather(column, at) for column in table}


def listed(found: Marks, kinds: Sequence[str]) -> pl.Expr:
    """Each row's marks of these kinds, in order and separated by commas; null when it has none."""
    chosen = sorted((str(mark), mask) for mark, mask in found.items() if mark.kind in kinds)
    if all(mask.all() for _, mask in chosen):
        return pl.lit(", ".join(text for text, _ in chosen) or None, pl.String)
    words = [pl.when(pl.Series(mask)).then(pl.lit(text)) for text, mask in chosen]
    return pl.concat_str(words, separator=", ", ignore_nulls=True).replace("", None)
