"""A derivation as a reader meets it: a tree of entries, worded here and drawn in each medium."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal

from cregla.evaluation.grid import Key
from cregla.evaluation.record import Cell
from cregla.facts.model import TYPED
from cregla.language import tree
from cregla.language.grain import Grain
from cregla.language.tree import Scalar
from cregla.reports import grounds
from cregla.reports.blocks import Fact, Paragraph
from cregla.reports.formulas import in_numbers, in_symbols
from cregla.reports.marks import mark_in_words
from cregla.reports.procedure_details import details_in_words
from cregla.rulebook.model import Case, Clause, Rule, Rulebook
from cregla.rulebook.vocabulary import Quantity, Vocabulary
from cregla.trace.derivation import Address, Derivation, Notes, Origin, Status, Test, Working
from cregla.trace.scalar_groups import combine
from cregla.trace.steps import Across, Fold, Step
from cregla.wording import N_, _, language, ngettext, number, pesos, pgettext

_ORIGINS: Mapping[Origin, str] = {
    "assumed": N_("ASSUMED with --assume"),
    "default": N_("ASSUMED: no file gives it"),
    "no-rule": N_("no rule applies"),
    "absent": N_("no file gives it, and no rule applies"),
}


@dataclass(frozen=True)
class Arithmetic:
    """A formula on one row, as text and as the parts from which a page typesets it."""

    symbols: str
    numbers: str  # blank if it reads no input
    node: tree.Node
    rule: Rule
    vocabulary: Vocabulary
    notes: Notes = field(default_factory=Notes)


@dataclass(frozen=True)
class Condition:
    holds: bool | None
    subject: str  # a case, or the scope of a rule
    arithmetic: Arithmetic


@dataclass(frozen=True)
class Citation:
    clause: Clause
    evidence: str
    dates: str = ""
    case: str = ""

    def __str__(self) -> str:
        return f"{', '.join(filter(None, [self.clause.citation, self.case]))} [{self.evidence}]"


@dataclass(frozen=True)
class Entry:
    """A quantity, an aggregate, or one of its rows."""

    label: str
    value: str
    status: Status
    name: str = ""  # what a line of text calls a quantity
    symbol: str = ""
    where: str = ""  # whose and when, if that differs from the entry above
    address: Address | None = None  # of the quantity that it is, or whose aggregate it is
    origin: str = ""  # of a value that no rule computed
    citation: Citation | None = None
    conditions: Sequence[Condition] = ()
    arithmetic: Arithmetic | None = None
    unrounded: str = ""
    remarks: Sequence[Paragraph] = ()
    details: Sequence[Fact] = ()
    readings: Sequence[str] = ()
    children: Sequence["Entry"] = ()
    fold: Fold | None = None
    aggregate: Arithmetic | None = None  # whose rows its children are
    not_listed: str = ""

    @property
    def badge(self) -> str:
        badges = {
            "missing": pgettext("amount", "Missing"),
            "assumed": _("Assumed"),
            "published": _("XM's, unchecked"),
        }
        return badges.get(self.status, "")

    def walk(self) -> Iterator["Entry"]:
        yield self
        for child in self.children:
            yield from child.walk()


def cell_in_words(cell: Cell) -> str:
    if cell.source.format == TYPED:
        return cell.source.file
    version = f" [{cell.source.version}]" if cell.source.version else ""
    return f"{cell.source.file}{version}, {cell.address or _('blank, which there means zero')}"


def origin_in_words(derivation: Derivation) -> str:
    """Where a value that no rule computed came from."""
    if derivation.cell and derivation.origin == "published":
        return _("PUBLISHED by XM, and taken unchecked: {cell}", cell=cell_in_words(derivation.cell))
    if derivation.cell:
        return cell_in_words(derivation.cell)
    return _(_ORIGINS[derivation.origin]) if derivation.origin in _ORIGINS else ""


@dataclass(frozen=True)
class Narrator:
    """Words the steps of one rulebook. `names` are the parties', by kind and then code."""

    rulebook: Rulebook
    names: Mapping[str, Mapping[str, str]] = field(default_factory=dict)

    def entry(self, step: Step, parent: Key | None = None) -> Entry:
        derivation, quantity = step.derivation, step.derivation.quantity
        heading = Entry(
            label=str(quantity.label),
            value=self.amount(quantity, derivation.value),
            status=derivation.status,
            name=quantity.name if language() == "en" else str(quantity.label),
            symbol="" if quantity.symbol == quantity.name else quantity.symbol,
            where=self.where(derivation.key, quantity.grain, parent) if parent else "",
            address=derivation.address,
            origin=origin_in_words(derivation),
            citation=self.citation(derivation),
            fold=step.fold,
        )
        return heading if step.fold else self._unfolded(heading, step)

    def party(self, kind: str, code: str) -> str:
        name = self.names.get(kind, {}).get(code, code)
        return code if name == code else f"{code} ({name})"

    def where(self, key: Key, grain: Grain, parent: Key | None = None) -> str:
        """Whose value it is and when, but only where that differs from the parent."""
        parts = []
        if key.entity and (parent is None or key.entity != parent.entity):
            parts.append(self.party(grain.entity, key.entity))
        if parent is None or key.at(grain.time, None) != parent.at(grain.time, None):
            parts.append(grounds.period(key, grain.time))
        return ", ".join(parts)

    def amount(self, quantity: Quantity, value: Scalar | None) -> str:
        if isinstance(value, Decimal) and (quantity.ledger or quantity.total_of):
            return f"{pesos(value)} COP"
        if isinstance(value, str):
            kind = quantity.type.refers_to
            return self.party(kind, value) if kind else str(self.rulebook.vocabulary.labels.get(value, value))
        return grounds.amount(value, quantity.type.unit)

    def citation(self, derivation: Derivation) -> Citation | None:
        rule, case, clause = derivation.rule, derivation.case, derivation.clause
        if rule is None or clause is None:
            return None
        return Citation(
            clause,
            grounds.evidence(clause.spec.evidence),
            grounds.dates_of(clause, self.rulebook.last_day(rule)),
            _case_name(rule, case) if case and len(rule.cases) > 1 else "",
        )

    def arithmetic(self, working: Working, rule: Rule) -> Arithmetic:
        vocabulary, formula = self.rulebook.vocabulary, working.formula
        is_as_typed = not working.notes.terms and language() == "en"
        symbols = formula.text if is_as_typed else in_symbols(formula, vocabulary)
        numbers = in_numbers(working, vocabulary) if working.notes.terms else ""
        return Arithmetic(symbols, numbers, formula.node, rule, vocabulary, working.notes)

    def _unfolded(self, heading: Entry, step: Step) -> Entry:
        derivation, working, rule = step.derivation, step.derivation.working, step.derivation.rule
        children = [self.entry(inner, derivation.key) for inner in step.inputs]
        children += [self._aggregate(across, derivation) for across in step.aggregates]
        if step.by_rules:
            title = _("By the rules")
            children.append(replace(self.entry(step.by_rules), label=title, name=title))
        return replace(
            heading,
            conditions=[self._condition(test, derivation) for test in derivation.tests],
            arithmetic=self.arithmetic(working, rule) if working and rule else None,
            unrounded=grounds.amount(working.value) if working and working.value != derivation.value else "",
            remarks=list(self._remarks(step)),
            details=[Fact(name, value) for name, value in details_in_words(derivation.details)],
            readings=[str(reading.decision) for reading in derivation.readings],
            children=children,
        )

    def _condition(self, test: Test, derivation: Derivation) -> Condition:
        if test.case:
            subject = _case_name(test.rule, test.case)
        else:
            subject = _("applies") if test.rule is derivation.rule else test.rule.clause.citation
        holds = None if test.working.value is None else bool(test.working.value)
        return Condition(holds, subject, self.arithmetic(test.working, test.rule))

    def _remarks(self, step: Step) -> Iterator[Paragraph]:
        derivation, case, working = step.derivation, step.derivation.case, step.derivation.working
        if derivation.value and working and any(node.function == "allocate" for node in working.notes.groups):
            shares = _("Shares are whole centavos, and the spare ones go to the largest remainders.")
            yield Paragraph(shares, "muted")
        if case and (reason := case.not_covered or case.label):
            yield Paragraph(str(reason), "bad" if case.not_covered else "plain")
        for kind, clause in derivation.doubts:
            yield Paragraph(mark_in_words(kind, clause.id, self.rulebook), "caution")
        if (figure := derivation.xm_figure) and (figure.value or derivation.value):
            shown = self.amount(derivation.quantity, figure.value)
            yield Paragraph(_("XM's figure: {value} ({cell})", value=shown, cell=cell_in_words(figure)))

    def _aggregate(self, across: Across, derivation: Derivation) -> Entry:
        node, members, value = across.node, across.group.members, across.group.value
        if node.function == "allocate":  # whose rows are its weights
            node = replace(node, function="sum", argument=None)
            value = combine("sum", members) if members else None
        vocabulary, rule = self.rulebook.vocabulary, derivation.rule or derivation.tests[0].rule
        rows = []
        for row in across.rows:
            key, first = row.member.key, row.inputs[0].derivation if row.inputs else None
            where = self.where(key, node.over, derivation.key._replace(entity=None))
            where = where or self.where(key, node.over)
            inputs = [self.entry(step, key) for step in row.inputs]
            is_named = isinstance(node.operand, tree.Reference) and len(inputs) == 1
            if is_named and first and first.address == (getattr(node.operand, "name", None), key):
                rows.append(replace(inputs[0], where=where))
            else:
                rows.append(_worked_out(where, row.member.value, children=inputs))
        hidden, symbols = len(members) - len(rows), in_symbols(node, vocabulary)
        return replace(
            _worked_out(symbols, value, children=rows),
            where=ngettext("{count} row", "{count} rows", len(members)),
            address=derivation.address,
            aggregate=Arithmetic(symbols, "", node, rule, vocabulary),
            not_listed=_("and {count} more", count=number(hidden)) if hidden else "",
        )


def _worked_out(label: str, value: Scalar | None, children: Sequence[Entry]) -> Entry:
    return Entry(label, grounds.amount(value), "missing" if value is None else "computed", children=children)


def _case_name(rule: Rule, case: Case) -> str:
    """Ids are English words, so another reader gets the number that the rule's page gives the case."""
    return _("case {case}", case=case.id if language() == "en" else rule.cases.index(case) + 1)
