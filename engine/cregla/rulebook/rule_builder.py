"""Turn one rule's YAML into a checked rule."""

from collections.abc import Collection, Mapping
from typing import TypeVar

from cregla.errors import refusal, suggest
from cregla.language import tree
from cregla.language.types import Formula, Type
from cregla.language.typing_slips import number_remedy
from cregla.language.units import parse_unit
from cregla.rulebook.builder import Builder
from cregla.rulebook.model import Case, Clause, Rule
from cregla.rulebook.schema import CaseSpec, InstrumentSpec, Reading, ReasonSpec, RuleSpec
from cregla.rulebook.vocabulary import Vocabulary, parse_value
from cregla.rulebook.yaml_source import Document, Location
from cregla.wording import N_, _

T = TypeVar("T")
ONLY_CASE = "general"
_BODIES = ("value", "formula", "cases", "procedure", "not_covered")
_NO_CLAUSE = N_("{instrument} has no clause {name}")
_NO_READING = N_("{instrument} has no reading {name}")


class RuleBuilder(Builder):
    def __init__(
        self,
        vocabulary: Vocabulary,
        document: Document,
        location: Location,
        instrument: InstrumentSpec,
        clauses: Mapping[str, Clause],
    ) -> None:
        super().__init__(vocabulary, document, location)
        self.instrument = instrument
        self.clauses = clauses

    def rule(self, spec: RuleSpec, neighbours: Collection[str]) -> Rule:
        """`neighbours` are the ids of the rules in its file."""
        defined = self.vocabulary.find(spec.defines, self.place("defines"))
        cited = self.vocabulary.find(spec.cites, self.place("cites")) if spec.cites else None
        spec = spec.model_copy(update={"defines": defined.name, "cites": cited and cited.name})
        type_ = defined.type
        if sum(getattr(spec, body) is not None for body in _BODIES) != 1:
            raise refusal(
                self.place(),
                _("rule {rule} needs exactly one of: {keys}", rule=spec.id, keys=", ".join(_BODIES)),
            )
        if spec.unit is not None and spec.value is None:
            raise refusal(
                self.place("unit"), _("`unit` goes with `value`"), _("A formula's unit is worked out.")
            )
        if cited and cited.grain != type_.grain:
            cause = _(
                "{cited} is not per {grain}, as {name} is",
                cited=cited.local_name,
                grain=self.vocabulary.local_grain(type_.grain),
                name=defined.local_name,
            )
            raise refusal(self.place("cites"), cause)
        clause = self.find(_NO_CLAUSE, spec.clause, self.clauses, "clause")
        cases = self.cases(spec, type_, clause)
        if len({case.id for case in cases}) < len(cases):
            raise refusal(
                self.place("cases"), _("two cases of {rule} share an id", rule=spec.id), _("Rename one.")
            )
        inputs = {
            role: self.formula(text, None, "procedure", "inputs", role)
            for role, text in (spec.procedure.inputs if spec.procedure else {}).items()
        }
        others = {*neighbours} - {spec.id}
        readings = self.readings(spec.reading, "reading")
        if self.instrument.is_alternative:
            readings = tuple(dict.fromkeys([*self.instrument.readings, *readings]))
        return Rule(
            id=f"{self.instrument.id}/{spec.id}",
            spec=spec,
            defined=defined,
            clause=clause,
            readings=readings,
            applies_to=self.formula(spec.applies_to, Type("boolean", type_.grain), "applies_to"),
            cases=cases,
            inputs={role: formula for role, formula in inputs.items() if formula},
            replaces=tuple(self.full_id(name, others) for name in spec.replaces),
            exception_to=tuple(self.full_id(name, others) for name in spec.exception_to),
            place=self.place(),
        )

    def full_id(self, rule: str, neighbours: Collection[str]) -> str:
        """In an alternative reading, a bare id is a rule of its file or else of the instrument read."""
        owner = self.instrument if rule in neighbours else self.instrument.source_instrument
        return rule if "/" in rule else f"{owner.id}/{rule}"

    def find(self, complaint: str, key: str, known: Mapping[str, T], *within: str | int) -> T:
        if key not in known:
            remedy = _(
                "{suggestion} If it is new, add it to the instrument's file.", suggestion=suggest(key, known)
            )
            cause = _(complaint, instrument=self.instrument.source_instrument.id, name=key)
            raise refusal(self.place(*within), cause, remedy)
        return known[key]

    def readings(self, ids: tuple[str, ...], *within: str | int) -> tuple[Reading, ...]:
        recorded = (*self.instrument.source_instrument.readings, *self.instrument.readings)
        known = {reading.id: reading for reading in recorded}
        return tuple(self.find(_NO_READING, key, known, *within) for key in ids)

    def cases(self, spec: RuleSpec, type_: Type, clause: Clause) -> tuple[Case, ...]:
        if spec.cases:
            last = len(spec.cases) - 1
            return tuple(self.case(case, type_, clause, at, at == last) for at, case in enumerate(spec.cases))
        if spec.procedure:
            reasons = enumerate(spec.procedure.reasons)
            return tuple(
                Case(why.id, *self.grounds(why, clause, "procedure", "reasons", at), label=why.label)
                for at, why in reasons
            )
        if spec.value is not None:
            return (Case(ONLY_CASE, clause, then=self.constant(spec.value, spec.unit, type_)),)
        then = self.formula(spec.formula, type_, "formula")
        return (Case(ONLY_CASE, clause, then=then, not_covered=spec.not_covered),)

    def grounds(
        self, spec: CaseSpec | ReasonSpec, clause: Clause, *within: str | int
    ) -> tuple[Clause, tuple[Reading, ...]]:
        cited = self.find(_NO_CLAUSE, spec.clause, self.clauses, *within, "clause") if spec.clause else clause
        return cited, self.readings(spec.reading, *within, "reading")

    def case(self, spec: CaseSpec, type_: Type, clause: Clause, at: int, is_last: bool) -> Case:
        result, stray = ("otherwise", spec.then) if is_last else ("then", spec.otherwise)
        text = getattr(spec, result)
        if (spec.when is None) != is_last or stray is not None or (text is None) == (not spec.not_covered):
            raise refusal(
                self.place("cases", at),
                _("case {name} is not well formed", name=spec.id),
                _(
                    "Each case has `when` and `then`, and the last has only `otherwise`. "
                    "`not_covered` may stand for `then` or `otherwise`."
                ),
            )
        when = self.formula(spec.when, Type("boolean", type_.grain), "cases", at, "when")
        then = self.formula(text, type_, "cases", at, result)
        return Case(spec.id, *self.grounds(spec, clause, "cases", at), when, then, spec.not_covered)

    def constant(self, text: str, unit: str | None, type_: Type) -> Formula:
        try:
            node: tree.Node = tree.Literal(parse_value(text, type_, self.vocabulary.spanish_values))
            if unit is not None:
                factor = parse_unit(unit).factor_to(type_.unit) if type_.unit else None
                if factor is None:
                    raise ValueError(
                        _("{unit} does not convert to {target}", unit=unit, target=type_.unit)
                        if type_.unit
                        else _("only a number takes a unit")
                    )
                node = node if factor == 1 else tree.Operation("convert", (node, tree.Literal(factor)))
        except ValueError as error:
            raise refusal(self.place("value"), str(error), number_remedy(text) or "") from None
        shown = unit or str(type_.unit or "1")
        return Formula(text if shown == "1" else f"{text} {shown}", node, type_)
