"""Decide yes/no formulas by forward chaining on durable-rules. No other module imports that library.

Each comparison, and, or and not becomes a gate with two rules: one proves it true and one false. A gate
that neither proves stays unknown, which is how the rule language treats a missing value.

The library holds numbers as C doubles, so it sees only small integers: a boolean as 0 or 1, and any
other value as its rank within the case, which keeps order and equality exact. No rule joins two
messages, since joins are where it is known to crash (jruizgit/rules issue 381).
"""

import os
from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import partial, reduce
from types import ModuleType
from typing import Any

from cregla.errors import refusal
from cregla.language.tree import Literal, Node, Operation, Reference, Scalar
from cregla.wording import _

Pattern = dict[str, Any]
_SIDES = ("left", "right")
_UNKNOWN = -1
# The library calls a function by a name that Python 3.13 dropped.
_BUILD_FLAG = "-DPyEval_CallObject=PyObject_CallObject"


def _compare(operator: str) -> Pattern:
    known = [{"$neq": {side: _UNKNOWN}} for side in _SIDES]
    return {"$and": [*known, {operator: {"left": {"$m": "right"}}}]}


def _sides(joiner: str, value: int) -> Pattern:
    return {joiner: [{side: value} for side in _SIDES]}


# By operator: what proves a gate true, and what proves it false.
_PROOFS: Mapping[str, tuple[Pattern, Pattern]] = {
    "<": (_compare("$lt"), _compare("$gte")),
    "<=": (_compare("$lte"), _compare("$gt")),
    ">": (_compare("$gt"), _compare("$lte")),
    ">=": (_compare("$gte"), _compare("$lt")),
    "==": (_compare("$eq"), _compare("$neq")),
    "!=": (_compare("$neq"), _compare("$eq")),
    "and": (_sides("$and", 1), _sides("$or", 0)),
    "or": (_sides("$or", 1), _sides("$and", 0)),
    "not": ({"left": 0}, {"left": 1}),
}


def require_engine() -> ModuleType:
    try:
        from durable import engine
    except ModuleNotFoundError:
        cause = _("it needs the optional package durable-rules, which is not installed")
        raise refusal("admit", cause, _how_to_build('"cregla[admission]"')) from None
    except ImportError as error:
        cause = _("the package durable-rules is installed, but does not load: {error}", error=error)
        raise refusal(
            "admit", cause, _how_to_build("--force-reinstall --no-cache-dir durable-rules")
        ) from None
    module: ModuleType = engine
    return module


def _how_to_build(arguments: str) -> str:
    """In words, since each shell sets a variable in its own way."""
    return _(
        "It needs a C compiler. On Python 3.13 or later, first set the environment variable {variable}"
        " to {flag}. Then run: python -m pip install {arguments}",
        variable="CL" if os.name == "nt" else "CPPFLAGS",
        flag=_BUILD_FLAG,
        arguments=arguments,
    )


class Chain:
    """Named conditions, which may refer to each other. `inputs` are the values that they start from."""

    def __init__(self, conditions: Mapping[str, Node]) -> None:
        self._engine = require_engine()
        self._conditions = conditions
        self._slots: dict[Node, int] = {}
        self._gates: dict[int, tuple[str, tuple[int, ...]]] = {}
        self._readers: dict[int, list[int]] = {}
        self.inputs: list[Node] = []
        self._outputs = {name: self._slot(Reference(name)) for name in conditions}
        self._values: dict[int, int] = {}
        self._agenda: deque[int] = deque()
        self._host = self._start_host()

    def decide(self, case: Mapping[Node, Scalar | None]) -> dict[str, bool | None]:
        """Every condition, from a value for each of `inputs`. None is unknown."""
        self._values = {self._slots[node]: code for node, code in _as_integers(case).items()}
        self._agenda.extend(gate for slot in self._values for gate in self._readers.get(slot, ()))
        while self._agenda:
            if (gate := self._agenda.popleft()) not in self._values:
                operands = (self._values.get(slot, _UNKNOWN) for slot in self._gates[gate][1])
                with suppress(self._engine.MessageNotHandledException):
                    self._host.post("gates", {"gate": gate, **dict(zip(_SIDES, operands, strict=False))})
        found = {name: self._values.get(slot) for name, slot in self._outputs.items()}
        return {name: None if value is None else bool(value) for name, value in found.items()}

    def _slot(self, node: Node) -> int:
        match node:
            case Reference(name) if name in self._conditions:
                return self._slot(self._conditions[name])
            case Operation("in", (member, *options)) if all(isinstance(o, Literal) for o in options):
                tests = (Operation("==", (member, option)) for option in options)
                return self._slot(reduce(lambda a, b: Operation("or", (a, b)), tests))
        if node not in self._slots:
            slot = self._slots[node] = len(self._slots)
            if isinstance(node, Operation) and node.operator in _PROOFS:
                operands = tuple(map(self._slot, node.operands))
                self._gates[slot] = node.operator, operands
                for operand in operands:
                    self._readers.setdefault(operand, []).append(slot)
            else:
                self.inputs.append(node)
        return self._slots[node]

    def _start_host(self) -> Any:
        def rule(gate: int, pattern: Pattern, action: Callable[[Any], None]) -> Pattern:
            # The library counts a function's arguments, which a bare partial hides from it.
            return {"all": [{"m": {"$and": [{"gate": gate}, pattern]}}], "run": lambda c: action(c)}

        rules = {
            f"gate{gate}is{value}": rule(gate, pattern, partial(self._conclude, gate, value))
            for gate, (operator, _) in self._gates.items()
            for value, pattern in zip((1, 0), _PROOFS[operator], strict=True)
        }
        # A stock host polls from two threads for ever, and they would race with `post` for the actions.
        quiet_host = type("QuietHost", (self._engine.Host,), {"_run": lambda _: None})
        return quiet_host({"gates": rules} if rules else None)

    def _conclude(self, gate: int, value: int, _context: object) -> None:
        self._values[gate] = value
        self._agenda.extend(self._readers.get(gate, ()))


def _as_integers(case: Mapping[Node, Scalar | None]) -> dict[Node, int]:
    others = {value for value in case.values() if value is not None and not isinstance(value, bool)}
    ordered = sorted(others, key=lambda value: (isinstance(value, str), value))
    ranks = {value: rank for rank, value in enumerate(ordered)}
    return {
        node: int(value) if isinstance(value, bool) else ranks[value]
        for node, value in case.items()
        if value is not None
    }
