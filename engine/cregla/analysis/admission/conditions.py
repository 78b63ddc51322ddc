"""Find in a day's rules the conditions that an offer's admission is built from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date

from cregla.language.tree import Node, Operation, Reference, walk
from cregla.rulebook.agc_roles import AGC
from cregla.rulebook.schedule import Schedule

_CONNECTIVES = ("and", "or", "not")


@dataclass(frozen=True)
class Conditions:
    # Those with one plain formula, which can be chained. The evaluator supplies any other.
    formulas: Mapping[str, Node]
    # The conditions to report, each with the value that counts against the offer.
    grounds: Mapping[str, bool]
    # The same for those built from others, which are reported only where they are given or assumed.
    composites: Mapping[str, bool]


def conditions_on(schedule: Schedule, day: date) -> Conditions:
    formulas: dict[str, Node] = {}
    grounds: dict[str, bool] = {}
    composites: dict[str, bool] = {}

    def only_combines_rules(node: Node) -> bool:
        return all(
            bool(schedule.rules_for(part.name, day))
            if isinstance(part, Reference)
            else isinstance(part, Operation) and part.operator in _CONNECTIVES
            for part in walk(node)
        )

    def visit(name: str, adverse: bool) -> None:
        match schedule.rules_for(name, day):
            case [rule] if not rule.applies_to and len(rule.cases) == 1 and (formula := rule.cases[0].then):
                formulas[name] = formula.node
        if name in formulas and only_combines_rules(formulas[name]):
            composites[name] = adverse
            for part in _parts(formulas[name], adverse):
                visit(*part)
        else:
            grounds[name] = adverse

    visit(AGC.verdict, adverse=False)
    return Conditions(formulas, grounds, composites)


def _parts(node: Node, adverse: bool) -> Iterator[tuple[str, bool]]:
    if isinstance(node, Reference):
        yield node.name, adverse
    elif isinstance(node, Operation):
        for operand in node.operands:
            yield from _parts(operand, adverse != (node.operator == "not"))
