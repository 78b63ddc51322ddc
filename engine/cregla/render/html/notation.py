"""Typeset a formula as MathML, in the norm's own symbols.

Browsers do not break MathML across lines, so a formula is cut before its operators into pieces that
wrap like words. The redline compares the same pieces.
"""

from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import assert_never

from markupsafe import Markup

from cregla.language import tree
from cregla.language.function_kinds import Distribution, RowFunction
from cregla.language.functions import AGGREGATES, meaning
from cregla.language.grain import SYSTEM
from cregla.language.tree import Node, Scalar
from cregla.language.writer import PRECEDENCE, factors_of, precedence
from cregla.reports.grounds import amount
from cregla.rulebook.vocabulary import Vocabulary
from cregla.trace.derivation import Notes
from cregla.trace.scalar_groups import combine
from cregla.wording import N_, _, pgettext

Atoms = list[Markup]
_BREAK = Markup("")
_SIGNS = {"-": "−", "*": "×", "/": "÷", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_PERIODS = {
    ("hour", "day"): N_("{each} hour of the day"),
    ("hour", "month"): N_("{each} hour of the month"),
    ("day", "month"): N_("{each} day of the month"),
}


def names_in(nodes: Iterable[Node]) -> list[str]:
    """The quantities that formulas show, in order of appearance."""
    named = (tree.Reference, tree.Given, tree.Previous, tree.At)
    return list(dict.fromkeys(n.name for node in nodes for n in tree.walk(node) if isinstance(n, named)))


def _sign(text: str) -> Atoms:
    return [_BREAK, Markup('<mo form="infix">{}</mo>').format(text)]


def _fenced(atoms: Atoms, fences: str = "()") -> Atoms:
    fence = Markup('<mo stretchy="false" lspace="0" rspace="0">{}</mo>')
    return [fence.format(fences[0]), *atoms, fence.format(fences[1])]


def _word(text: str) -> Atoms:
    return [_BREAK, Markup('<mtext class="keyword">{}</mtext>').format(text), _BREAK]


def _phrase(text: str) -> Markup:
    # HTML inside MathML is the one way to let a long name wrap.
    return Markup('<mi><span class="phrase">{}</span></mi>').format(text)


def _row(atoms: Atoms) -> Markup:
    return Markup("<mrow>{}</mrow>").format(Markup("").join(atoms))


def _listed(items: Iterable[Atoms]) -> Atoms:
    # A semicolon, since Spanish writes decimals with a comma.
    return [atom for item in items for atom in (Markup('<mo form="infix">;</mo>'), _BREAK, *item)][2:]


def _is_pro_rata(node: tree.Aggregate) -> bool:
    function = AGGREGATES[node.function]
    return isinstance(function, Distribution) and function.method == "pro rata"


class Notation:
    """Writes the formulas of one rule. Quantities there that share a symbol go by their labels."""

    # A symbol carries its unit, so the factors that the checker inserts are no part of the norm's formula.
    shows_conversions = False

    def __init__(self, vocabulary: Vocabulary, names: Iterable[str]) -> None:
        self.vocabulary = vocabulary
        self._uses = Counter(vocabulary.quantities[name].symbol for name in set(names))

    def has_symbol(self, name: str) -> bool:
        symbol = self.vocabulary.quantities[name].symbol
        return symbol != name and self._uses[symbol] <= 1

    def pieces(self, node: Node) -> list[Markup]:
        def cut() -> Iterator[Atoms]:
            piece: Atoms = []
            for atom in (*self._atoms(node), _BREAK):
                if atom:
                    piece.append(atom)
                elif piece:
                    yield piece
                    piece = []

        return [Markup('<math displaystyle="true">{}</math>').format(_row(piece)) for piece in cut()]

    def symbol(self, name: str) -> Markup:
        return self.pieces(tree.Reference(name))[0]

    def _label(self, name: str) -> str:
        return str(self.vocabulary.quantities[name].label)

    def _entity(self, kind: str) -> str:
        label = str(self.vocabulary.entities[kind].label)
        return label[:1].lower() + label[1:]

    def _constant(self, value: Scalar) -> str:
        if isinstance(value, str):
            return _("“{text}”", text=str(self.vocabulary.labels.get(value, value)))
        return amount(value)

    def _name(self, name: str) -> Markup:
        if not self.has_symbol(name):
            return _phrase(self._label(name))
        symbol = self.vocabulary.quantities[name].symbol
        letters = Markup('<mi mathvariant="normal">{}</mi>')
        if len(symbol) > 1 and symbol[-1] in "+−":  # raised, or it would read as an operator
            return Markup("<msup>{}<mo>{}</mo></msup>").format(letters.format(symbol[:-1]), symbol[-1])
        return letters.format(symbol)

    def _noted(self, name: str, note: str) -> Markup:
        return Markup("<msub>{}{}</msub>").format(self._name(name), _phrase(note))

    def shown(self, node: Node) -> Node:
        while isinstance(node, tree.Operation) and node.operator == "convert" and not self.shows_conversions:
            node = node.operands[0]
        return node

    def _part(self, node: Node, at_least: int) -> Atoms:
        node = self.shown(node)
        is_fraction = isinstance(node, tree.Operation) and node.operator == "/"
        bare = is_fraction or precedence(node) >= at_least
        return self._atoms(node) if bare else _fenced(self._atoms(node))

    def _atoms(self, node: Node) -> Atoms:
        match node := self.shown(node):
            case tree.Operation("*", (tree.Literal() as number, tree.UnitName() as unit)):
                return [*self._atoms(number), Markup('<mspace width=".25em"></mspace>'), *self._atoms(unit)]
            case tree.Literal(Decimal() as value):
                return [Markup("<mn>{}</mn>").format(amount(value))]
            case tree.Literal(value):
                return [_phrase(self._constant(value))]
            case tree.UnitName(name):
                return [Markup('<mi class="unit" mathvariant="normal">{}</mi>').format(name)]
            case tree.Reference(name):
                return [self._name(name)]
            case tree.Given(name):
                return [self._noted(name, pgettext("formula", "as given"))]
            case tree.Previous(name, opening):
                earlier = [self._noted(name, pgettext("formula", "day before"))]
                first_day = _word(pgettext("formula", "or, on the first day,"))
                return _fenced([*earlier, *first_day, *self._atoms(opening)]) if opening else earlier
            case tree.At(name, link):
                return [self._noted(name, self._label(link))]
            case tree.Since(day):
                return [_phrase(_("the day is {day} or later", day=day))]
            case tree.Aggregate():
                return self._aggregate(node)
            case tree.Operation():
                return self._operation(node)
            case _:
                assert_never(node)

    def _operation(self, node: tree.Operation) -> Atoms:
        first, *rest = operands = node.operands
        level = precedence(node)
        match operation := meaning(node):
            case RowFunction():
                arguments = _listed(map(self._atoms, operands))
                if operation.fences:
                    return _fenced(arguments, operation.fences)
                return [Markup("<mi>{}</mi>").format(str(operation.on_page)), *_fenced(arguments)]
            case "/":
                above, below = (_row(self._atoms(operand)) for operand in operands)
                return [Markup("<mfrac>{}{}</mfrac>").format(above, below)]
            case "convert":
                atoms, note = self._part(first, level), _phrase(pgettext("formula", "change of unit"))
                for sign, factor in factors_of(rest):
                    noted = Markup("<msub>{}{}</msub>").format(_row(self._atoms(factor)), note)
                    atoms += [*_sign(_SIGNS[sign]), noted]
                return atoms
            case "negate":
                return [Markup('<mo form="prefix">−</mo>'), *self._part(first, level + 1)]
            case "not":
                return [*_word(pgettext("formula", "not"))[:-1], *_fenced(self._atoms(first))]
            case "in":
                options = _fenced(_listed(map(self._atoms, rest)), "{}")
                return [*self._part(first, level + 1), *_sign("∈"), *options]
            case "if":
                chosen = [*self._part(rest[0], 2), *_word(pgettext("formula", "if")), *self._part(first, 2)]
                return [*chosen, *_word(pgettext("formula", "otherwise")), *self._atoms(rest[1])]
            case "and" | "or":
                # Mixed connectives are always bracketed: no reader should need to know which binds first.
                left, right = (
                    self._part(side, 0 if precedence(side) == level else PRECEDENCE["not"])
                    for side in operands
                )
                word = pgettext("formula", "and") if operation == "and" else pgettext("formula", "or")
                return [*left, *_word(word), *right]
            case "+" | "-" | "*" | "<" | "<=" | ">" | ">=" | "==" | "!=":
                left = self._part(first, level + (operation in tree.COMPARISONS))
                return [*left, *_sign(_SIGNS.get(operation, operation)), *self._part(rest[0], level + 1)]
            case _:
                assert_never(operation)

    def _aggregate(self, node: tree.Aggregate) -> Atoms:
        inner, name = self._atoms(node.operand), str(AGGREGATES[node.function].on_page)
        if _is_pro_rata(node) and node.argument:
            return _fenced([*self._part(node.argument, PRECEDENCE["*"]), *_word(name), *inner])
        if node.where:
            inner += [*_word(pgettext("formula", "where")), *self._atoms(node.where)]
        if node.argument:
            inner += [
                *_word(pgettext("formula", "of those that come earlier by")),
                *self._atoms(node.argument),
            ]
        scope = _phrase(self.scope(node, pgettext("formula", "each")))
        return [Markup("<munder><mi>{}</mi>{}</munder>").format(name, scope), *_fenced(inner)]

    def scope(self, node: tree.Aggregate, each: str) -> str:
        """What an aggregate runs across: each plant of the agent, each hour of the day."""
        over, by, links, spans = node.over, node.by, node.links, []
        if over.entity != by.entity or links:
            entity = self._entity(over.entity)
            if links != self.vocabulary.scope.hierarchy.links(over.entity, by.entity):
                spans.append(
                    _("{each} {entity} by “{link}”", each=each, entity=entity, link=self._label(links[-1]))
                )
            elif by.entity != SYSTEM:
                spans.append(
                    _(
                        "{each} {entity} of its {owner}",
                        each=each,
                        entity=entity,
                        owner=self._entity(by.entity),
                    )
                )
            else:
                spans.append(f"{each} {entity}")
        if over.time != by.time:
            spans.append(_(_PERIODS[over.time, by.time], each=each))
        return ", ".join(spans)


class WorkedNotation(Notation):
    """Puts each input's value in its place. A branch that was not taken stays in symbols."""

    shows_conversions = True

    def __init__(self, vocabulary: Vocabulary, names: Iterable[str], notes: Notes) -> None:
        super().__init__(vocabulary, names)
        self._notes = notes

    def _atoms(self, node: Node) -> Atoms:
        if node not in self._notes.terms:
            return super()._atoms(node)
        if (value := self._notes.terms[node]) is None:
            return [Markup('<mn class="missing">{}</mn>').format(amount(None))]
        atoms = super()._atoms(tree.Literal(value))
        return _fenced(atoms) if isinstance(value, Decimal) and value < 0 else atoms

    def pro_rata(self, node: Node) -> Node | None:
        """A share as a reader would check it: the total, times its weight over all the weights."""
        if not (isinstance(node, tree.Aggregate) and _is_pro_rata(node) and node.argument):
            return None
        group = self._notes.groups.get(node)
        weights = combine("sum", group.members) if group else None
        if not weights:
            return None
        return tree.Operation(
            "*", (node.argument, tree.Operation("/", (node.operand, tree.Literal(weights))))
        )
