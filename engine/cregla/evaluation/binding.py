"""Fit a rule to the procedure that it names: its inputs, its output and their units."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from cregla.errors import refusal, suggest
from cregla.evaluation.case_codes import CaseCodes
from cregla.language.checker import convert
from cregla.language.grain import Grain
from cregla.language.tree import FormulaError, Node
from cregla.language.types import Formula, Type
from cregla.language.units import PURE, parse_unit
from cregla.procedures.contract import ColumnProcedure, Port, Procedure
from cregla.procedures.registry import find_procedure
from cregla.rulebook.model import Rule
from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _


@dataclass(frozen=True)
class _Fitted:
    name: str
    inputs: Mapping[str, Formula]  # by role, each at its port's unit and grain
    output: str
    factor: Fraction  # from the output's unit to the quantity's

    @property
    def call(self) -> tuple[str, tuple[Node, ...]]:
        """Rules with the same one share a single run of the procedure."""
        return self.name, tuple(formula.node for formula in self.inputs.values())


@dataclass(frozen=True)
class Binding(_Fitted):
    procedure: Procedure


@dataclass(frozen=True)
class ColumnBinding(_Fitted):
    procedure: ColumnProcedure


def reason_code(rule: Rule, codes: CaseCodes, procedure: str, reason: str) -> int:
    case = next((case for case in rule.cases if case.id == reason), None)
    if case is None:
        cause = _(
            "{procedure} gave the reason {reason}, which {rule} does not list",
            procedure=procedure,
            reason=reason,
            rule=rule.id,
        )
        raise refusal(rule.place, cause, _("Add it under `reasons`, with its clause."))
    return codes.code(rule, case)


def _type(port: Port) -> Type:
    return Type(port.kind, Grain.parse(port.grain), parse_unit(port.unit) if port.unit else None)


def bind(rule: Rule, vocabulary: Vocabulary) -> Binding | ColumnBinding:
    spec = rule.spec.procedure
    assert spec is not None
    procedure = find_procedure(spec.name)
    if procedure is None:
        cause = _("there is no procedure {name}", name=spec.name)
        raise refusal(rule.place, cause, _("Use a formula, or correct the name."))
    if strangers := spec.inputs.keys() - procedure.inputs.keys():
        cause = _("{procedure} takes no input {role}", procedure=spec.name, role=min(strangers))
        raise refusal(rule.place, cause, suggest(min(strangers), procedure.inputs))
    if absent := [role for role in procedure.inputs if role not in spec.inputs]:
        cause = _("{procedure} also needs the inputs {roles}", procedure=spec.name, roles=", ".join(absent))
        raise refusal(rule.place, cause)
    if spec.output not in procedure.outputs:
        cause = _("{procedure} has no output {output}", procedure=spec.name, output=spec.output)
        raise refusal(rule.place, cause, suggest(spec.output, procedure.outputs))
    inputs = {}
    for role, port in procedure.inputs.items():
        try:
            inputs[role] = convert(rule.inputs[role], vocabulary.scope, _type(port))
        except FormulaError as error:
            cause = _("input {role}: {cause}", role=role, cause=error.cause)
            raise refusal(rule.place, cause, error.remedy) from None
    have, need = _type(procedure.outputs[spec.output]), vocabulary.quantities[rule.quantity].type
    ratio = have.unit.times(need.unit, -1) if have.unit and need.unit else PURE
    if ratio.powers or (have.kind, have.grain) != (need.kind, need.grain):
        cause = _(
            "{output} is {unit} per {grain}, which {quantity} is not",
            output=spec.output,
            unit=have.unit or have.kind,
            grain=have.grain,
            quantity=rule.quantity,
        )
        raise refusal(rule.place, cause, _("Give the quantity that unit and grain."))
    if isinstance(procedure, ColumnProcedure):
        return ColumnBinding(spec.name, inputs, spec.output, ratio.scale, procedure)
    return Binding(spec.name, inputs, spec.output, ratio.scale, procedure)
