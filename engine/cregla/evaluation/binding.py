"""Fit a rule to the procedure that it names: its inputs, its output and their units."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from cregla.errors import refusal, suggest
from cregla.language.checker import convert
from cregla.language.grain import Grain
from cregla.language.tree import FormulaError, Node
from cregla.language.types import Formula, Type
from cregla.language.units import parse_unit
from cregla.procedures.contract import Port, Procedure
from cregla.procedures.registry import find_procedure
from cregla.rulebook.model import Rule
from cregla.rulebook.vocabulary import Vocabulary


@dataclass(frozen=True)
class Binding:
    name: str
    procedure: Procedure
    inputs: Mapping[str, Formula]  # by role, each at its port's unit and grain
    output: str
    factor: Decimal  # from the output's unit to the quantity's

    @property
    def call(self) -> tuple[str, tuple[Node, ...]]:
        """Rules with the same one share a single run of the procedure."""
        return self.name, tuple(formula.node for formula in self.inputs.values())


def _type(port: Port) -> Type:
    return Type(port.kind, Grain.parse(port.grain), parse_unit(port.unit) if port.unit else None)


def bind(rule: Rule, vocabulary: Vocabulary) -> Binding:
    spec = rule.spec.procedure
    assert spec is not None
    procedure = find_procedure(spec.name)
    if procedure is None:
        raise refusal(rule.place, f"there is no procedure {spec.name}", "Use a formula, or correct the name.")
    for role in sorted(spec.inputs.keys() - procedure.inputs.keys()):
        raise refusal(rule.place, f"{spec.name} takes no input {role}", suggest(role, procedure.inputs))
    if absent := [role for role in procedure.inputs if role not in spec.inputs]:
        raise refusal(rule.place, f"{spec.name} also needs the inputs {', '.join(absent)}")
    if spec.output not in procedure.outputs:
        remedy = suggest(spec.output, procedure.outputs)
        raise refusal(rule.place, f"{spec.name} has no output {spec.output}", remedy)
    inputs = {}
    for role, port in procedure.inputs.items():
        try:
            inputs[role] = convert(rule.inputs[role], vocabulary.scope, _type(port))
        except FormulaError as error:
            raise refusal(rule.place, f"input {role}: {error.cause}", error.remedy) from None
    have, need = _type(procedure.outputs[spec.output]), vocabulary.quantities[rule.quantity].type
    factor = have.unit.factor_to(need.unit) if have.unit and need.unit else Decimal(1)
    if factor is None or (have.kind, have.grain) != (need.kind, need.grain):
        cause = f"{spec.output} is {have.unit or have.kind} per {have.grain}, which {rule.quantity} is not"
        raise refusal(rule.place, cause, "Give the quantity that unit and grain.")
    return Binding(spec.name, procedure, inputs, spec.output, factor)
