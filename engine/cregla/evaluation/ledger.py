"""Turn a month's payments into ledger lines."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from cregla.evaluation import case_codes, marks
from cregla.evaluation.cautions import rule_change_marks
from cregla.evaluation.column import Column, Marks, Mask, Positions, gather, holds, nulls, pruned
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger_schema import LEDGER_SCHEMA, ledger_schema
from cregla.evaluation.market_checks import check_marks
from cregla.evaluation.marks import Mark
from cregla.evaluation.operations import round_half_away
from cregla.evaluation.resolution import Codes, Resolved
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
    # Each line's row in the payment's own grain; -1 for a line by agent.
    positions: Positions = field(default_factory=lambda: np.zeros(0, np.int64))


def month_ledger(lines: Sequence[Lines]) -> pl.DataFrame:
    return pl.concat([each.table for each in lines] or [LEDGER_SCHEMA.to_frame()])


def concept_lines(month: Month, concept: str) -> Lines:
    payment = month.vocabulary.quantities[concept]
    if not month.listed_days or concept in month.evaluation.out_of_scope:
        return Lines(concept, ledger_schema(published=month.evaluation.published).to_frame(), {})
    lines = _payment_lines(month, payment)
    return _with_agents_totals(month, payment, lines) if month.evaluation.published else lines


def _payment_lines(month: Month, payment: Quantity) -> Lines:
    assert payment.ledger is not None
    concept, rows = payment.name, Rows.all(month.grid, payment.grain)
    nothing = ledger_schema(published=month.evaluation.published).to_frame()
    if not len(rows):
        return Lines(concept, nothing, {}, _lacking_without_parties(month, payment))
    resolved = month.resolve(concept)
    amount, ruled = resolved.column, resolved.codes != case_codes.NO_RULE
    if not ruled.any():
        return Lines(concept, nothing, {})
    name = payment.ledger.quantity
    paid_for = month.column(name).values if name else amount.values.clear(len(rows))
    if month.evaluation.published:
        paid_for = (
            Column(paid_for)
            .missing_where(month.unsized(concept) & (resolved.codes == case_codes.PUBLISHED))
            .values
        )
    missing, sized = nulls(amount.values), holds(paid_for != 0)
    stranded = amount.marks.get(Mark(marks.UNDEFINED, marks.NO_WEIGHTS), np.zeros(len(rows), bool))
    certain = (holds(amount.values != 0) | (ruled & sized)) & month.listed(rows)
    unsure = missing & (nulls(paid_for) | stranded) & month.listed(rows)
    if not certain.any() and (absent := _wholly_absent(month, amount, unsure)):
        return Lines(concept, nothing, {}, absent)
    rows = rows.where(certain | unsure)
    if not len(rows):
        return Lines(concept, nothing, {})
    return _listed_lines(month, payment, concept, resolved, rows, Column(paid_for).take(rows.subset).values)


def _listed_lines(
    month: Month, payment: Quantity, name: str, resolved: Resolved, rows: Rows, paid_for: pl.Series
) -> Lines:
    """These rows of the quantity `name`, which is the payment or its total by agent."""
    assert payment.ledger is not None and resolved.unrounded is not None
    amount, codes = resolved.column.take(rows.subset), resolved.codes[rows.positions]
    is_published = codes == case_codes.PUBLISHED
    # The status says that a line is XM's own; a flag, that it was computed from one of XM's.
    found = pruned(
        (mark, mask & ~is_published if mark.kind == marks.PUBLISHED else mask)
        for mark, mask in amount.marks.items()
    )
    if month.evaluation.checked:
        found |= {**check_marks(month, payment.name, rows), **rule_change_marks(month, payment.name, rows)}
    divisor = Column(paid_for).missing_where(holds(paid_for == 0)).values
    has_price = payment.ledger.quantity is not None
    table = rows.keys().with_columns(
        **_parties(month, rows),
        concept=pl.lit(payment.name),
        quantity=paid_for,
        price=gather(resolved.unrounded, rows.positions) / divisor if has_price else pl.lit(None, NUMBER),
        amount_cop=amount.values if payment.ledger.party == "receives" else -amount.values,
        status=pl.when(amount.values.is_null())
        .then(pl.lit("missing"))
        .when(pl.Series(is_published))
        .then(pl.lit("published"))
        .otherwise(pl.lit("computed")),
        **citations(month, codes, rows),
        assumed=listed(found, (marks.ASSUMED,)),
        lacks=listed(found, marks.GAPS),
        flags=listed(found, marks.LINE_FLAGS),
        source=_cells(month, name, rows, is_published),
    )
    schema = ledger_schema(published=month.evaluation.published)
    positions = rows.positions if name == payment.name else np.full(len(rows), -1)
    return Lines(payment.name, table.select(schema.names()).cast(schema), found, positions=positions)


def _cells(month: Month, name: str, rows: Rows, is_published: Mask) -> pl.Series | pl.Expr:
    """The file, cell and version of each line taken from XM. A blank that means zero has no cell."""
    given = month.given(name) if is_published.any() else None
    if given is None:
        return pl.lit(None, pl.String)
    cells: list[str | None] = [None] * len(rows)
    taken = given[rows.positions[is_published]].select("source", "row", "column")
    for at, (number, row, column) in zip(np.flatnonzero(is_published).tolist(), taken.rows(), strict=True):
        source = month.evaluation.facts.sources[number]
        cell = "" if row is None else f", {source.cell(row, column)}"
        cells[at] = f"{source.file}{cell}{f' [{source.version}]' if source.version else ''}"
    return pl.Series(cells, dtype=pl.String)


def _with_agents_totals(month: Month, payment: Quantity, lines: Lines) -> Lines:
    """XM's totals by agent, in place of the lines of each day on which no plant's amount is known."""
    total = next((q for q in month.vocabulary.quantities.values() if q.total_of == payment.name), None)
    given = month.given(total.name) if total else None
    if total is None or given is None:
        return lines
    rows, table = Rows.all(month.grid, total.grain), lines.table
    dates, values = rows.keys()["date"], given["value"]
    unknown = set(table.filter(status="missing")["date"]) - set(table.drop_nulls("amount_cop")["date"])
    if lines.not_settled or (table.is_empty() and month.unsized(payment.name).all()):
        unknown = set(month.listed_days)
    days = unknown.intersection(dates.filter(values.is_not_null()))
    if not days:
        return lines
    rounded = round_half_away(values, 2)
    resolved = Resolved(Column(rounded), np.full(len(rows), case_codes.PUBLISHED, np.uint16), values)
    rows = rows.where(holds(dates.is_in(days)) & holds(rounded != 0))
    kept = ~holds(table["date"].is_in(days))
    added = Lines(payment.name, table.clear(), {})
    if len(rows):
        added = _listed_lines(month, payment, total.name, resolved, rows, values.clear(len(rows)))
    found = Column.concat([Column(part.table["date"], part.marks) for part in (lines, added)])
    return Lines(
        payment.name,
        pl.concat([table.filter(kept), added.table]),
        found.take(np.flatnonzero(np.append(kept, np.ones(len(rows), bool)))).marks,
        () if days == unknown else lines.not_settled,
        np.append(lines.positions[kept], added.positions),
    )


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
    names = (_lacking_without_parties(month, each) if each.ledger else [each.name] for each in quantities)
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
    needed = [each for each in inputs if each.default is None and each.when_no_rule is None]
    return tuple(each.name for each in needed if kind in (each.grain.entity, each.type.refers_to))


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
