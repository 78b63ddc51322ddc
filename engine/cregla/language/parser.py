"""Turn the text of a formula into a tree. Python's parser reads it; nothing is ever executed."""

import ast
import warnings
from datetime import date
from functools import reduce

from cregla.errors import suggest
from cregla.language import tree
from cregla.language.grain import SYSTEM, TIMES, Grain
from cregla.language.numbers import parse_number
from cregla.language.tree import FormulaError, Node, Operation
from cregla.language.typing_slips import look_alike_error, number_remedy
from cregla.language.units import ATOMS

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
_AGGREGATES = ("sum", "mean", "highest", "lowest", "count", "any", "all", "sum_ahead")
_USAGE = {
    "min": "min(a, b, ...)",
    "max": "max(a, b, ...)",
    **{name: f"{name}(a)" for name in ("abs", "floor", "ceil", "known")},
    "round": "round(a, 2)",
    "given": "given(quantity)",
    "parts": "parts(quantity)",
    "previous": "previous(quantity) or previous(quantity, opening)",
    "at": "at(quantity, link)",
    "since": "since('2006-12-01')",
    "allocate": "allocate(total, weight)",
    **{name: f"{name}(a, by=(agent, hour)), with an optional where=condition" for name in _AGGREGATES},
    "sum_ahead": "sum_ahead(a, by=hour, order=b), with an optional where=condition",
}
RESERVED = frozenset({*_USAGE, *_BOOLEANS, *ATOMS, *TIMES, SYSTEM})


def parse(text: str) -> Node:
    source = " ".join(text.split())
    try:
        return _parse(source)
    except FormulaError as error:
        remedy = " ".join(filter(None, (error.remedy, number_remedy(source))))
        raise look_alike_error(source) or FormulaError(error.cause, remedy) from None


def _parse(source: str) -> Node:
    if len(source) > MAX_LENGTH:
        raise FormulaError(f"the formula is longer than {MAX_LENGTH} characters", _SPLIT)
    if "#" in source:
        raise FormulaError("a formula cannot hold a comment", "Put the comment on a line of its own.")
    try:
        with warnings.catch_warnings(action="ignore"):
            body = ast.parse(source, mode="eval").body
    except SyntaxError as error:
        near = source[max((error.offset or 1) - 6, 0) :][:25]
        remedy = "Check its brackets and operators; equality is written ==."
        raise FormulaError(f"cannot read the formula near {near!r}", remedy) from None
    except (RecursionError, MemoryError):
        raise FormulaError(_TOO_DEEP, _SPLIT) from None
    except ValueError:
        raise FormulaError("the formula holds a character that is not text") from None
    return _Translator(source).node(body, 0)


_TOO_DEEP = f"the formula nests more than {MAX_DEPTH} levels deep"
_SPLIT = "Give part of it a name of its own."


class _Translator:
    def __init__(self, source: str) -> None:
        self.source = source.encode()

    def text(self, node: ast.expr) -> str:
        return self.source[node.col_offset : node.end_col_offset].decode()

    def node(self, node: ast.expr, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise FormulaError(_TOO_DEEP, _SPLIT)

        def apply(operator: str, *operands: ast.expr) -> Node:
            return Operation(operator, tuple(self.node(operand, depth + 1) for operand in operands))

        match node:
            case ast.Constant(value=bool()):
                raise FormulaError(f"{self.text(node)} is not a value", "Write true or false.")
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
            f"{self.text(node)[:60]!r} is not part of the rule language",
            "A formula has + - * /, one comparison at a time, and, or, not, in (...), if-else and functions.",
        )

    def call(self, function: str, call: ast.Call, depth: int) -> Node:
        if function not in _USAGE:
            raise FormulaError(f"unknown function {function}", suggest(function, _USAGE))
        arguments = tuple(self.node(argument, depth) for argument in call.args)
        options = {keyword.arg: keyword.value for keyword in call.keywords}
        node: Node | None = None
        if function in _AGGREGATES and len(arguments) == 1 and len(options) == len(call.keywords):
            node = self.aggregate(function, arguments[0], options, depth)
        elif not options:
            node = _plain_call(function, arguments)
        if node is None:
            raise FormulaError(f"wrong arguments in {self.text(call)[:60]}", f"Write {_USAGE[function]}.")
        return node

    def aggregate(
        self, function: str, operand: Node, options: dict[str | None, ast.expr], depth: int
    ) -> Node | None:
        required = {"by", "order"} if function == "sum_ahead" else {"by"}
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
        return tree.Aggregate(function, operand, by, where, order, links=(via.name,) if via else ())


def _plain_call(function: str, arguments: tuple[Node, ...]) -> Node | None:
    match function, arguments:
        case ("min" | "max", [_, _, *_]) | ("abs" | "floor" | "ceil" | "known", [_]):
            return Operation(function, arguments)
        case "round", [_, tree.Literal(places)] if str(places) in map(str, range(13)):
            return Operation(function, arguments)
        case "parts", [tree.Reference()]:
            return Operation(function, arguments)
        case "given", [tree.Reference(name)]:
            return tree.Given(name)
        case "previous", [tree.Reference(name), *opening] if len(opening) <= 1:
            return tree.Previous(name, opening[0] if opening else None)
        case "at", [tree.Reference(name), tree.Reference(link)]:
            return tree.At(name, link)
        case "allocate", [total, weight]:
            return tree.Aggregate("allocate", weight, argument=total)
        case "since", [tree.Literal(str(day))]:
            try:
                return tree.Since(date.fromisoformat(day))
            except ValueError:
                return None
    return None
