"""Turn the text of a formula into a tree. Python's parser reads it; nothing is ever executed."""

import ast
import warnings
from functools import reduce
from typing import assert_never

from cregla.errors import suggest
from cregla.language import tree
from cregla.language.function_kinds import Distribution, Lookup, Reduction, RowFunction
from cregla.language.functions import FUNCTIONS
from cregla.language.grain import SYSTEM, TIMES, Grain
from cregla.language.numbers import PLACES, parse_number
from cregla.language.tree import FormulaError, Node, Operation
from cregla.language.typing_slips import look_alike_error, number_remedy
from cregla.language.units import ATOMS
from cregla.wording import _

MAX_LENGTH = 4000
MAX_DEPTH = 50

_OPERATORS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
    ast.USub: "negate",
}
_BOOLEANS = {"true": True, "false": False}
RESERVED = frozenset({*FUNCTIONS, *_BOOLEANS, *ATOMS, *TIMES, SYSTEM})
_PLACES = [str(places) for places in range(PLACES + 1)]


def parse(text: str) -> Node:
    source = " ".join(text.split())
    try:
        return _parse(source)
    except FormulaError as error:
        remedy = " ".join(filter(None, (error.remedy, number_remedy(source))))
        raise look_alike_error(source) or FormulaError(error.cause, remedy) from None


def _parse(source: str) -> Node:
    if len(source) > MAX_LENGTH:
        cause = _("the formula is longer than {limit} characters", limit=MAX_LENGTH)
        raise FormulaError(cause, _("Give part of it a name of its own."))
    if "#" in source:
        raise FormulaError(_("a formula cannot hold a comment"), _("Put the comment on a line of its own."))
    try:
        with warnings.catch_warnings(action="ignore"):
            body = ast.parse(source, mode="eval").body
    except SyntaxError as error:
        near = source[max((error.offset or 1) - 6, 0) :][:25]
        remedy = _("Check its brackets and operators; equality is written ==.")
        raise FormulaError(_("cannot read the formula near {near!r}", near=near), remedy) from None
    except (RecursionError, MemoryError):
        raise _too_deep() from None
    except ValueError:
        raise FormulaError(_("the formula holds a character that is not text")) from None
    return _Translator(source).node(body, 0)


def _too_deep() -> FormulaError:
    cause = _("the formula nests more than {limit} levels deep", limit=MAX_DEPTH)
    return FormulaError(cause, _("Give part of it a name of its own."))


class _Translator:
    def __init__(self, source: str) -> None:
        self.source = source.encode()

    def text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode()

    def node(self, node: ast.expr, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise _too_deep()

        def apply(operator: str, *operands: ast.expr) -> Node:
            return Operation(operator, tuple(self.node(operand, depth + 1) for operand in operands))

        match node:
            case ast.Constant(value=bool()):
                raise FormulaError(
                    _("{word} is not a value", word=self.text(node)), _("Write true or false.")
                )
            case ast.Constant(value=str(value)):
                return tree.Literal(value)
            case ast.Constant(value=int() | float()):
                try:
                    return tree.Literal(parse_number(self.text(node)))
                except ValueError as error:
                    raise FormulaError(str(error)) from None
            case ast.Name(id=name) if name in _BOOLEANS:
                return tree.Literal(_BOOLEANS[name])
            case ast.Name(id=name):
                return tree.UnitName(name) if name in ATOMS else tree.Reference(name)
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                return apply(_OPERATORS[type(operator)], left, right)
            case ast.UnaryOp(operator, operand) if type(operator) in _OPERATORS:
                return apply(_OPERATORS[type(operator)], operand)
            case ast.BoolOp(operator, values):
                parts = [self.node(value, depth + len(values)) for value in values]
                return reduce(lambda a, b: Operation(_OPERATORS[type(operator)], (a, b)), parts)
            case ast.Compare(left, [ast.In() | ast.NotIn() as operator], [ast.Tuple(options)]) if options:
                member = apply("in", left, *options)
                return member if isinstance(operator, ast.In) else Operation("not", (member,))
            case ast.Compare(left, [operator], [right]) if type(operator) in _OPERATORS:
                return apply(_OPERATORS[type(operator)], left, right)
            case ast.IfExp(test, body, otherwise):
                return apply("if", test, body, otherwise)
            case ast.Call(ast.Name(id=function)):
                return self.call(function, node, depth + 1)
        raise FormulaError(
            _("{text!r} is not part of the rule language", text=self.text(node)[:60]),
            _(
                "A formula has + - * /, one comparison at a time, and, or, not, in (...), "
                "if-else and functions."
            ),
        )

    def call(self, name: str, call: ast.Call, depth: int) -> Node:
        if name not in FUNCTIONS:
            raise FormulaError(_("unknown function {name}", name=name), suggest(name, FUNCTIONS))
        function = FUNCTIONS[name]
        arguments = tuple(self.node(argument, depth) for argument in call.args)
        node: Node | None
        match function:
            case RowFunction():
                node = (
                    Operation(name, arguments) if _fits(function, arguments) and not call.keywords else None
                )
            case Lookup():
                node = None if call.keywords else function.node(arguments)
            case Reduction():
                node = self.aggregate(name, arguments, call, {"by"}, depth)
            case Distribution() if function.method == "running total":
                node = self.aggregate(name, arguments, call, {"by", "order"}, depth)
            case Distribution():
                fits = len(arguments) == 2 and not call.keywords
                node = tree.Aggregate(name, arguments[1], argument=arguments[0]) if fits else None
            case _:
                assert_never(function)
        if node is None:
            cause = _("wrong arguments in {call}", call=self.text(call)[:60])
            raise FormulaError(cause, _("Write {usage}.", usage=str(function.usage)))
        return node

    def aggregate(
        self, name: str, arguments: tuple[Node, ...], call: ast.Call, required: set[str], depth: int
    ) -> Node | None:
        options = {keyword.arg: keyword.value for keyword in call.keywords}
        if len(arguments) != 1 or len(options) != len(call.keywords):
            return None
        if not required <= set(options) <= required | {"where", "via"}:
            return None
        match options["by"]:
            case ast.Name(id=time) if time in TIMES:
                by = Grain(SYSTEM, time)
            case ast.Tuple([ast.Name(id=entity), ast.Name(id=time)]) if time in TIMES:
                by = Grain(entity, time)
            case _:
                return None
        where, order, via = (
            self.node(options[key], depth) if key in options else None for key in ("where", "order", "via")
        )
        if via is not None and not isinstance(via, tree.Reference):
            return None
        return tree.Aggregate(name, arguments[0], by, where, order, links=(via.name,) if via else ())


def _fits(function: RowFunction, arguments: tuple[Node, ...]) -> bool:
    if len(arguments) < function.arguments or (
        len(arguments) > function.arguments and not function.takes_more
    ):
        return False
    last = arguments[-1]
    return not function.takes_places or (isinstance(last, tree.Literal) and str(last.value) in _PLACES)
