"""Derive a value again with the scalar evaluator, and fail loudly if the stored one differs."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

from cregla.errors import CheckError, CreglaError, Problem
from cregla.evaluation import case_codes
from cregla.evaluation.grid import Key
from cregla.evaluation.record import Cell, Record, Stored
from cregla.language import tree
from cregla.language.numbers import CENTAVO, EXACT
from cregla.language.tree import Scalar
from cregla.rulebook.model import Rule
from cregla.rulebook.vocabulary import Quantity
from cregla.trace.derivation import Address, Derivation, Notes, Origin, Test
from cregla.trace.scalar import ScalarFormulas
from cregla.wording import _

_CODES: dict[Origin, int] = {
    "given": case_codes.GIVEN,
    "blank": case_codes.BLANK,
    "assumed": case_codes.ASSUMED,
    "default": case_codes.DEFAULT,
    "no-rule": case_codes.NO_RULE,
    "published": case_codes.PUBLISHED,
}


class NotStoredError(CreglaError):
    """Only a procedure could give the value, and the run had no need of it."""

    @classmethod
    def of(cls, rule: Rule, key: Key) -> "NotStoredError":
        cause = _("no payment of this run needed it, so the procedure of {rule} was not run", rule=rule.id)
        return cls(Problem(f"{rule.quantity} {key}", cause))


class Deriver:
    """Each step takes its inputs as stored, so that a trace costs only what it shows."""

    def __init__(self, record: Record) -> None:
        self.record = record
        self.schedule = record.schedule
        self.vocabulary = record.schedule.rulebook.vocabulary
        self.formulas = ScalarFormulas(record, self._value)
        self._derived: dict[Address, Derivation] = {}
        self._values: dict[tuple[str, Key], Scalar | None] = {}
        self._walked: set[Address | int] = set()

    def derive(self, name: str, key: Key) -> Derivation:
        if (name, key) not in self._derived:
            stored = self.record.stored(name, key)
            derivation = self._derive(self.vocabulary.quantities[name], key, stored)
            if derivation.value is None and name in self.record.fallbacks:
                derivation = Derivation(derivation.quantity, key, self.record.fallbacks[name], "default")
            if stored is not None:
                self._compare(derivation, stored)
            self._derived[Address(name, key)] = derivation
        return self._derived[Address(name, key)]

    def by_rules(self, name: str, key: Key) -> Derivation:
        """What the rules alone make of a value that the run took from the files."""
        return self._by_rules(self.vocabulary.quantities[name], key, None)

    def derive_input(self, node: tree.Node, address: Address) -> Derivation:
        """What a formula's node read. For given(), that is the files' value and no rule's."""
        if not isinstance(node, tree.Given):
            return self.derive(*address)
        quantity = self.vocabulary.quantities[address.quantity]
        return self._given(quantity, address.key) or Derivation(quantity, address.key, None, "absent")

    def derive_all(self, name: str, key: Key) -> Iterator[Derivation]:
        """Every step beneath a value that no earlier call gave, each checked."""
        waiting = [Address(name, key)]
        while waiting:
            if (address := waiting.pop()) not in self._walked:
                yield (derivation := self.derive(*address))
                self._walked.add(address)
                for working in derivation.workings():
                    waiting += self._addresses(working.notes)

    def _addresses(self, notes: Notes) -> Iterator[Address]:
        yield from (address for node, address in notes.inputs.items() if not isinstance(node, tree.Given))
        for group in notes.groups.values():
            # The rows of a group share one list of members, which `_derived` keeps alive.
            if id(group.members) not in self._walked:
                self._walked.add(id(group.members))
                for member in group.members:
                    yield from self._addresses(member.notes)

    def _value(self, name: str, key: Key) -> Scalar | None:
        if (name, key) not in self._values:
            self._values[name, key] = (self.record.stored(name, key) or self.derive(name, key)).value
        return self._values[name, key]

    def _given(self, quantity: Quantity, key: Key) -> Derivation | None:
        cell = self.record.given(quantity.name, key)
        return cell and Derivation(quantity, key, cell.value, "given" if cell.address else "blank", cell)

    def _derive(self, quantity: Quantity, key: Key, stored: Stored | None) -> Derivation:
        name = quantity.name
        if name not in self.record.recomputed and (given := self._given(quantity, key)):
            return given
        if name in self.record.assumptions:
            return Derivation(quantity, key, self.record.assumptions[name], "assumed")
        figure = self.record.given(name, key) if name in self.record.recomputed else None
        if figure and stored and stored.code == case_codes.PUBLISHED:
            return as_published(quantity, key, figure)
        derivation = self._by_rules(quantity, key, stored)
        if figure and self.record.published and stored is None and derivation.value is None:
            return as_published(quantity, key, figure)
        return replace(derivation, xm_figure=figure) if figure else derivation

    def ruling_day(self, quantity: Quantity, key: Key) -> date:
        """The day whose rules apply: for a month, the first that the run holds."""
        return self.record.grid(key.date).days[0] if quantity.grain.time == "month" else key.date

    def _by_rules(self, quantity: Quantity, key: Key, stored: Stored | None) -> Derivation:
        name, day = quantity.name, self.ruling_day(quantity, key)
        tests: list[Test] = []
        undecided: list[Rule] = []
        start = Derivation(quantity, key, None, "ruled", tests=tests, doubts=self.schedule.doubts(name, day))
        for rule in self.schedule.rules_for(name, day):
            if any(self.schedule.outranks(other, rule) for other in undecided):
                continue
            if rule.applies_to:
                tests.append(Test(rule, None, self.formulas.work(rule.applies_to, quantity.grain, key)))
            applies = tests[-1].working.value if rule.applies_to else True
            if applies:
                return self._by_rule(replace(start, rule=rule), rule, tests, stored)
            if applies is None:
                undecided.append(rule)
        if undecided:
            return start
        if quantity.default is not None:
            return replace(start, value=quantity.default, origin="default")
        return replace(
            start,
            value=quantity.when_no_rule,
            origin="absent" if quantity.when_no_rule is None else "no-rule",
        )

    def _by_rule(self, start: Derivation, rule: Rule, tests: list[Test], stored: Stored | None) -> Derivation:
        grain, key = start.quantity.grain, start.key
        if rule.spec.procedure:
            return self._by_procedure(start, rule, stored)
        for case in rule.cases:
            if case.when:
                tests.append(Test(rule, case, self.formulas.work(case.when, grain, key)))
                if tests[-1].working.value is None:
                    break
                if not tests[-1].working.value:
                    continue
            working = self.formulas.work(case.then, grain, key) if case.then else None
            value = _rounded(start.quantity, working.value) if working else None
            return replace(start, value=value, case=case, working=working)
        return start

    def _by_procedure(self, start: Derivation, rule: Rule, stored: Stored | None) -> Derivation:
        """A procedure is not run again: its stored outcome stands, and `verify` is what checks that."""
        entry = self.record.codes.entry(stored.code) if stored else None
        if stored is None:
            raise NotStoredError.of(rule, start.key)
        if entry is None or entry[0] is not rule:
            raise _disagreement(start, _("{rule} applies, but the run holds no outcome of it", rule=rule.id))
        grain, spreads = start.quantity.grain, self.vocabulary.scope.hierarchy.spreads
        arguments = {
            role: self.formulas.work(formula, grain, start.key)
            for role, formula in rule.inputs.items()
            if spreads(formula.type.grain, grain)
        }
        if stored.value is not None:  # so the procedure had no need of any input that is missing
            arguments = {role: worked for role, worked in arguments.items() if worked.value is not None}
        return replace(start, value=stored.value, case=entry[1], details=stored.details, arguments=arguments)

    def _compare(self, derivation: Derivation, stored: Stored) -> None:
        codes, rule = self.record.codes, derivation.rule
        code = (
            codes.code(rule, derivation.case) if rule else _CODES.get(derivation.origin, case_codes.MISSING)
        )
        check_agreement(derivation, stored.value)
        if code != stored.code:
            raise _disagreement(derivation, _("derived again it takes another case than the run holds"))


def as_published(quantity: Quantity, key: Key, figure: Cell) -> Derivation:
    return Derivation(quantity, key, _rounded(quantity, figure.value), "published", figure)


def to_centavos(value: Scalar | None) -> Scalar | None:
    return value.quantize(CENTAVO, ROUND_HALF_UP, EXACT) if isinstance(value, Decimal) else value


def _rounded(quantity: Quantity, value: Scalar | None) -> Scalar | None:
    return to_centavos(value) if quantity.ledger else value


def check_agreement(derivation: Derivation, value: Scalar | None) -> None:
    """With the value that the Polars evaluator gave."""
    if derivation.value != value:
        cause = _(
            "derived again it is {derived}, but the run holds {stored}",
            derived=_("missing") if derivation.value is None else derivation.value,
            stored=_("missing") if value is None else value,
        )
        raise _disagreement(derivation, cause)


def _disagreement(derivation: Derivation, cause: str) -> CheckError:
    remedy = _("Do not rely on this value. Run `cregla verify`; if that passes, the fault is Cregla's.")
    return CheckError(Problem(f"{derivation.quantity.name} {derivation.key}", cause, remedy))
