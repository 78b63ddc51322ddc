"""Write each term of a derivation as an Excel formula over the cells of the others.

Every case of a rule is written, so that a changed input can change the case. A term that has no cell is #N/A.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from typing import Any, assert_never

from cregla.evaluation.grid import Key
from cregla.language import tree
from cregla.language.function_kinds import Reduction, RowFunction
from cregla.language.functions import AGGREGATES, meaning
from cregla.language.grain import Grain
from cregla.language.numbers import CENTAVO, EXACT
from cregla.language.tree import Node
from cregla.language.types import Formula, kind_of
from cregla.render.excel.formulas import MISSING, Translator, constant, left_out, steadied
from cregla.trace.derivation import Derivation
from cregla.trace.terms import Block, Term, Terms, terms_in

MAX_FORMULA = 8192  # characters, in Excel


class TermFormulas:
    """`cells` gives the address of some terms that stand one beneath the other, or of one."""

    def __init__(self, terms: Terms, cells: Callable[[Sequence[Term]], str]) -> None:
        self.terms = terms
        self.cells = cells

    def of(self, term: Term) -> str | None:
        """None for a term that must stay as in the run."""
        if not term.is_followed:
            return None
        if term.derivation:
            formula: str | None = self._by_rules(term.derivation)
        else:
            assert term.aggregate is not None
            formula = (
                self._aggregate(term, term.aggregate, term.block)
                if term.block
                else self._row(term, term.aggregate)
            )
        return formula if formula and len(formula) < MAX_FORMULA else None

    def _write(self, node: Node, grain: Grain, key: Key) -> str:
        return Translator(
            lambda part: self._term(part, grain, key),
            lambda part: kind_of(part, self.terms.deriver.vocabulary.scope),
            lambda part: self.terms.value(part, grain, key) is None,
        ).write(self._settled(node, grain, key))

    def _settled(self, node: Node, grain: Grain, key: Key) -> Node:
        """With the run's answer to whether a term is known, where only the workbook lacks it."""
        if not isinstance(node, tree.Operation):
            return node
        function = meaning(node)
        if isinstance(function, RowFunction) and function.sees_missing:
            is_held = all(self.terms.find(part, grain, key) for part in terms_in(node))
            return node if is_held else tree.Literal(self.terms.value(node, grain, key))
        return replace(node, operands=tuple(self._settled(part, grain, key) for part in node.operands))

    def _term(self, node: Node, grain: Grain, key: Key) -> str:
        if isinstance(node, tree.Since):
            return constant(self.terms.value(node, grain, key))
        if opening := self.terms.opening(node, grain, key):
            return f"({self._write(*opening)})"
        term = self.terms.find(node, grain, key)
        return self.cells([term]) if term else MISSING

    def _by_rules(self, derivation: Derivation) -> str:
        quantity, key, deriver = derivation.quantity, derivation.key, self.terms.deriver

        def written(formula: Formula | None) -> str | None:
            return self._write(formula.node, quantity.grain, key) if formula else None

        branches = []
        for rule in deriver.schedule.rules_for(quantity.name, deriver.ruling_day(quantity, key)):
            cases = [(written(case.when), written(case.then) or MISSING) for case in rule.cases]
            branches.append((written(rule.applies_to), _first_that_holds(cases, MISSING)))
        fallback = quantity.when_no_rule if quantity.default is None else quantity.default
        formula = _first_that_holds(branches, constant(fallback))
        return f"ROUND({formula},2)" if quantity.ledger else formula

    def _row(self, row: Term, node: tree.Aggregate) -> str:
        if row.is_order and node.argument:
            return steadied(self._write(node.argument, row.grain, row.key))
        formula = self._write(node.operand, row.grain, row.key)
        if AGGREGATES[node.function].takes == "boolean":
            formula = f"IF({formula},1,0)"
        where = node.where and self._write(node.where, row.grain, row.key)
        return f"IF({where},{formula},{constant(left_out(node))})" if where else formula

    def _aggregate(self, term: Term, node: tree.Aggregate, block: Block) -> str | None:
        rows, orders = self.terms.in_order(block.rows), self.terms.in_order(block.orders)
        # Missing for a cause that no cell holds, such as an unknown owner or part of a month.
        if not rows or (term.value is None and all(row.value is not None for row in (*rows, *orders))):
            return None
        function, every = AGGREGATES[node.function], self.cells(rows)
        if isinstance(function, Reduction):
            return function.excel.format(rows=every)
        assert node.argument is not None
        match function.method:
            case "pro rata":
                total = f"ROUND({self._write(node.argument, node.by, block.group)},2)"
                weight = self.cells([block.rows[term.key]])
                spare = self._spare(term, node.argument, node.by, block)
                share = f"ROUND({total}*{weight}/SUM({every}),2){spare}"
                return f"IF(IFERROR({weight}=0,FALSE),0,IF({total}=0,0,{share}))"
            case "running total":
                place, at = self.cells([block.orders[term.key]]), rows.index(block.rows[term.key])
                tied = (
                    f"+SUMPRODUCT(({self.cells(orders[:at])}={place})*{self.cells(rows[:at])})" if at else ""
                )
                return f"SUMPRODUCT(({self.cells(orders)}<{place})*{every}){tied}"
            case _:
                assert_never(function.method)

    def _spare(self, share: Term, shared: Node, grain: Grain, block: Block) -> str:
        """The centavo, if any, by which the largest-remainder split departs from plain rounding."""
        weights: dict[Key, Any] = {key: row.value for key, row in block.rows.items()}
        total = self.terms.value(shared, grain, block.group)
        if (
            not isinstance(share.value, Decimal)
            or None in (total, *weights.values())
            or not weights[share.key]
        ):
            return ""
        product = EXACT.multiply(total.quantize(CENTAVO, ROUND_HALF_UP, EXACT), weights[share.key])
        plain_share = EXACT.divide(product, sum(weights.values())).quantize(CENTAVO, ROUND_HALF_UP, EXACT)
        return f"{share.value - plain_share:+.2f}" if share.value != plain_share else ""


def _first_that_holds(branches: Sequence[tuple[str | None, str]], otherwise: str) -> str:
    for test, result in reversed(branches):
        otherwise = result if test is None else f"IF({test},{result},{otherwise})"
    return otherwise
