"""Turn a month's payments into ledger lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import compress

import numpy as np
import polars as pl

from cregla.evaluation import case_codes, marks
from cregla.evaluation.case_codes import Codes
from cregla.evaluation.cautions import rule_change_marks
from cregla.evaluation.choices import Choices, joined_as_enum
from cregla.evaluation.column import ZERO, Column, Marks, Mask, Positions, holds, pruned
from cregla.evaluation.evaluation import Month
from cregla.evaluation.ledger_schema import LEDGER_SCHEMA, ledger_schema
from cregla.evaluation.market_checks import check_marks
from cregla.evaluation.marks import Mark
from cregla.evaluation.operations import round_half_away
from cregla.evaluation.resolution import Resolved
from cregla.evaluation.rows import Rows
from cregla.language.grain import SYSTEM
from cregla.rulebook.model import Rule
from cregla.rulebook.ordering import dependency_graph, reachable
from cregla.rulebook.vocabulary import Quantity

_NO_FIGURES = pl.DataFrame(
    schema={name: dtype for name, dtype in LEDGER_SCHEMA.items() if dtype != pl.String}
)


@dataclass(frozen=True)
class Lines:
    """One concept's lines in one month."""

    concept: str
    figures: pl.DataFrame  # the ledger's dates, hours and numbers
    texts: Mapping[str, Choices]  # its other columns
    marks: Marks  # of the table's rows
    # What the files wholly lack, when that leaves it unknown even which lines there are. The table is
    # then empty, rather than holding a missing line for every party and hour.
    not_settled: tuple[str, ...] = ()
    # Each line's row in the payment's own grain; -1 for a line by agent.
    positions: Positions = field(default_factory=lambda: np.zeros(0, np.int64))

    @classmethod
    def none(cls, month: Month, concept: str, not_settled: tuple[str, ...] = ()) -> "Lines":
        schema = ledger_schema(published=month.evaluation.published)
        texts = {name: Choices.always(None, 0) for name, dtype in schema.items() if dtype == pl.String}
        return cls(concept, _NO_FIGURES, texts, {}, not_settled)

    @property
    def count(self) -> int:
        return len(self.figures)

    @cached_property
    def table(self) -> pl.DataFrame:
        return _in_order(self.figures, {name: text.as_strings() for name, text in self.texts.items()})


def _in_order(figures: pl.DataFrame, texts: Mapping[str, pl.Series]) -> pl.DataFrame:
    names = ledger_schema(published="source" in texts)
    return pl.DataFrame({name: texts[name] if name in texts else figures[name] for name in names})


def compact_ledger(lines: Sequence[Lines]) -> pl.DataFrame:
    """As `month_ledger`, with each text as an Enum."""
    if not (listed := [each for each in lines if each.count]):
        return month_ledger(lines)
    texts = {name: joined_as_enum([each.texts[name] for each in listed]) for name in listed[0].texts}
    return _in_order(pl.concat(each.figures for each in listed), texts)


def month_ledger(lines: Sequence[Lines]) -> pl.DataFrame:
    return pl.concat([each.table for each in lines] or [LEDGER_SCHEMA.to_frame()])


def concept_lines(month: Month, concept: str) -> Lines:
    payment = month.vocabulary.quantities[concept]
    if not month.listed_days or concept in month.evaluation.out_of_scope:
        return Lines.none(month, concept)
    lines = _payment_lines(month, payment)
    return _with_agents_totals(month, payment, lines) if month.evaluation.published else lines


def _payment_lines(month: Month, payment: Quantity) -> Lines:
    assert payment.ledger is not None
    concept, rows = payment.name, Rows.all(month.grid, payment.grain)
    if not len(rows):
        return Lines.none(month, concept, _lacking_without_parties(month, payment))
    resolved = month.resolve(concept)
    amount, ruled = resolved.column, resolved.codes != case_codes.NO_RULE
    if not ruled.any():
        return Lines.none(month, concept)
    name = payment.ledger.quantity
    paid_for = month.column(name).with_marks({}) if name else Column.constant(None, "number", len(rows))
    if month.evaluation.published:
        paid_for = paid_for.missing_where(month.unsized(concept) & (resolved.codes == case_codes.PUBLISHED))
    missing, sized = amount.where_missing(), paid_for.where_not_zero()
    stranded = amount.marks.get(Mark(marks.UNDEFINED, marks.NO_WEIGHTS), np.zeros(len(rows), bool))
    certain = (amount.where_not_zero() | (ruled & sized)) & month.listed(rows)
    unsure = missing & (paid_for.where_missing() | stranded) & month.listed(rows)
    if not certain.any() and (absent := _wholly_absent(month, amount, unsure)):
        return Lines.none(month, concept, absent)
    rows = rows.where(certain | unsure)
    if not len(rows):
        return Lines.none(month, concept)
    return _listed_lines(month, payment, concept, resolved, rows, paid_for.take(rows.subset))


def _listed_lines(
    month: Month, payment: Quantity, name: str, resolved: Resolved, rows: Rows, paid_for: Column
) -> Lines:
    """These rows of the quantity `name`, which is the payment or its total by agent."""
    assert payment.ledger is not None and resolved.exact is not None
    amount, codes = resolved.column.take(rows.subset), rows.part_of(resolved.codes)
    is_published = codes == case_codes.PUBLISHED
    # The status says that a line is XM's own; a flag, that it was computed from one of XM's.
    found = pruned(
        (mark, mask & ~is_published if mark.kind == marks.PUBLISHED else mask)
        for mark, mask in amount.marks.items()
    )
    if month.evaluation.checked:
        found |= {**check_marks(month, payment.name, rows), **rule_change_marks(month, payment.name, rows)}
    divisor = paid_for.missing_where(paid_for.where_zero()).values
    has_price = payment.ledger.quantity is not None
    received = amount.values if payment.ledger.party == "receives" else ZERO - amount.values
    figures = {
        "date": rows.dates(),
        "hour": rows.hours().cast(LEDGER_SCHEMA["hour"]),
        "quantity": paid_for.values,
        "price": resolved.exact.take(rows.subset).values / divisor if has_price else divisor,
        "amount_cop": received.cast(LEDGER_SCHEMA["amount_cop"]),
    }
    status = np.maximum(is_published, amount.where_missing() * np.uint8(2))
    texts = {
        **_parties(month, rows),
        "concept": Choices.always(payment.name, len(rows)),
        "status": Choices(("computed", "published", "missing"), status),
        **_citations(month, codes, rows),
        "assumed": _listed(found, (marks.ASSUMED,), len(rows)),
        "lacks": _listed(found, marks.GAPS, len(rows)),
        "flags": _listed(found, marks.LINE_FLAGS, len(rows)),
    }
    if month.evaluation.published:
        texts["source"] = _cells(month, name, rows, is_published)
    positions = rows.positions if name == payment.name else np.full(len(rows), -1)
    return Lines(payment.name, pl.DataFrame(figures), texts, found, positions=positions)


def _cells(month: Month, name: str, rows: Rows, is_published: Mask) -> Choices:
    """The file, cell and version of each line taken from XM. A blank that means zero has no cell."""
    given = month.given(name) if is_published.any() else None
    if given is None:
        return Choices.always(None, len(rows))
    cells: list[str | None] = [None]
    for number, row, column in given[rows.positions[is_published]].select("source", "row", "column").rows():
        source = month.evaluation.facts.sources[number]
        cell = "" if row is None else f", {source.cell(row, column)}"
        cells.append(f"{source.file}{cell}{f' [{source.version}]' if source.version else ''}")
    return Choices(cells, np.where(is_published, np.cumsum(is_published), 0))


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
    resolved = Resolved(Column(rounded), np.full(len(rows), case_codes.PUBLISHED, np.uint16), Column(values))
    rows = rows.where(holds(dates.is_in(days)) & holds(rounded != 0))
    kept = ~holds(table["date"].is_in(days))
    added = Lines.none(month, payment.name)
    if len(rows):
        added = _listed_lines(
            month, payment, total.name, resolved, rows, Column.constant(None, "number", len(rows))
        )
    found = Column.concat([Column(part.table["date"], part.marks) for part in (lines, added)])
    table = pl.concat([table.filter(kept), added.table])
    return Lines(
        payment.name,
        table.drop(lines.texts),
        {name: Choices.of(table[name]) for name in lines.texts},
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
    quantities, kind = month.vocabulary.quantities, payment.grain.entity
    if month.vocabulary.entities[kind].may_be_empty or not month.rules_for(payment.name):
        return ()
    rules = {rule for name in quantities for rule in month.rules_for(name)}
    unused = {rule for rule in rules if _reads_an_absent_table(month, rule, kind)}
    # With no table of contracts, say, a party's total is itself what is lacking; a test of it lacks nothing.
    tests = {rule.quantity: set[str]() for rule in unused if quantities[rule.quantity].type.kind == "boolean"}
    graph = {**tests, **dependency_graph(rules - unused)}
    if not graph.get(payment.name):
        return ()
    inputs = [quantities[name] for name in sorted(reachable(graph, [payment.name]).difference(graph))]
    needed = [each for each in inputs if each.default is None and each.when_no_rule is None]
    return tuple(each.name for each in needed if kind in (each.grain.entity, each.type.refers_to))


def _reads_an_absent_table(month: Month, rule: Rule, kind: str) -> bool:
    quantities, entities = month.vocabulary.quantities, month.vocabulary.entities
    defined = quantities[rule.quantity]
    if defined.ledger or defined.grain.entity != kind:
        return False
    read = {quantities[name].grain.entity for name in rule.same_day_inputs} - {SYSTEM}
    return any(entities[each].may_be_empty and not month.grid.width(each) for each in read)


def _parties(month: Month, rows: Rows) -> dict[str, Choices]:
    kind, nobody = rows.grain.entity, Choices.always(None, len(rows))
    parties = {}
    for party in ("agent", "plant"):
        route = None if kind == SYSTEM else month.vocabulary.scope.hierarchy.links(kind, party)
        parties[party] = (
            _owners(month, route[-1], rows) if route else nobody if route is None else rows.names()
        )
    return {**parties, "item": nobody if kind in parties else rows.names()}


def _owners(month: Month, link: str, rows: Rows) -> Choices:
    """A monthly line goes to the owner on the month's first day."""
    owners = Choices.of(month.column(link).values)
    grain = month.vocabulary.quantities[link].grain
    chosen = month.formulas.spread(Column(pl.Series(owners.chosen)), grain, rows).values
    return Choices([*owners.texts, None], chosen.fill_null(len(owners.texts)).to_numpy())


def _cited_codes(month: Month, codes: Codes, rows: Rows) -> Codes:
    """A rule that only multiplies a price by a quantity `cites` the rule that set that price."""
    cited = codes.copy()
    for code in case_codes.distinct(codes):
        entry = month.evaluation.codes.entry(code)
        if entry and entry[0].spec.cites:
            other = rows.part_of(month.resolve(entry[0].spec.cites).codes)
            cited = np.where((codes == code) & (other >= case_codes.FIRST_CASE), other, cited)
    return cited


def citations(month: Month, codes: Codes, rows: Rows) -> dict[str, pl.Series]:
    return {name: texts.as_strings().alias(name) for name, texts in _citations(month, codes, rows).items()}


def _citations(month: Month, codes: Codes, rows: Rows) -> dict[str, Choices]:
    codes = _cited_codes(month, codes, rows)
    used = case_codes.distinct(codes)
    found: list[tuple[str | None, ...]] = []
    for code in used:
        if entry := month.evaluation.codes.entry(code):
            rule, case = entry
            clause = (case or rule).clause
            found.append((rule.id, case.id if case else None, clause.citation, clause.spec.evidence))
        else:
            found.append((None,) * 4)
    positions = np.zeros(max(used, default=0) + 1, np.uint32)
    positions[used] = np.arange(len(used))
    chosen = positions[codes]
    names = "rule", "case", "clause", "evidence"
    return {name: Choices([each[at] for each in found], chosen) for at, name in enumerate(names)}


def listed(found: Marks, kinds: Sequence[str]) -> pl.Expr:
    """Each row's marks of these kinds, in order and separated by commas; null when it has none."""
    if not found:
        return pl.lit(None, pl.String)
    return pl.lit(_listed(found, kinds, len(next(iter(found.values())))).as_strings())


def _listed(found: Marks, kinds: Sequence[str], size: int) -> Choices:
    combinations: list[tuple[str, ...]] = [()]
    chosen = np.zeros(size, np.uint32)
    for mark in sorted((mark for mark in found if mark.kind in kinds), key=str):
        if found[mark].all():
            combinations = [(*words, str(mark)) for words in combinations]
        else:
            # Each combination so far parts in two, without the mark and with it.
            chosen = chosen * 2 + found[mark]
            is_used = np.bincount(chosen) > 0
            parted = [each for words in combinations for each in (words, (*words, str(mark)))]
            combinations = list(compress(parted, is_used))
            chosen = (np.cumsum(is_used, dtype=np.uint32) - is_used)[chosen]
    return Choices([", ".join(words) or None for words in combinations], chosen)
