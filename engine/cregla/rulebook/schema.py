"""The shape of the YAML files. `cregla rules schema` prints it for editors."""

from typing import Annotated, Literal

from pydantic import Field

from cregla.rulebook.audit_schema import AuditSpec
from cregla.rulebook.check_schema import CheckSpec
from cregla.rulebook.fields import Day, Evidence, Id, Ids, Model, Name, Reference, Source, Text


class Effective(Model):
    start: Day = Field(alias="from", description="The first day on which Cregla applies it.")
    evidence: Evidence
    window: tuple[Day, Day] | None = Field(None, description="Earliest and latest possible first day.")
    basis: Text = Field(description="How the date is known.")


class ClauseSpec(Model):
    id: Id
    locator: str = Field(description="Where it stands in the instrument: art. 3.")
    topic: Id
    evidence: Evidence
    restatement: Text
    effective: Effective | None = Field(None, description="When it differs from the instrument's.")
    not_computable: Text | None = Field(None, description="Why there is nothing to compute.")
    not_encoded: Text | None = Field(None, description="Why it, or part of it, has no rule.")
    may_affect: Ids = Field((), description="Quantities to flag while what is not encoded applies.")
    until: Day | None = Field(None, description="Its last day, when the instrument sets one.")


class Reading(Model):
    id: Id
    clause: Id
    question: Text
    decision: Text

    @property
    def is_alternative(self) -> bool:
        return False


class AlternativeReading(Reading):
    """The same question, with the answer that was not adopted."""

    @property
    def is_alternative(self) -> bool:
        return True


class Incompatibility(Model):
    proposals: Ids
    reason: Text


class InstrumentSpec(Model):
    id: Id
    kind: Literal["resolution", "proposal"]
    name: str = Field(description="As it is cited: CREG 024/1995.")
    title: Text
    official_url: Annotated[str, Field(pattern=r"^https?://")] | None = None
    read_in: Ids = Field((), description="The copies and secondary sources that were opened.")
    effective: Effective | None = Field(None, description="Required of a resolution.")
    until: Day | None = None
    incompatible_with: tuple[Incompatibility, ...] = Field((), description="Proposals that it cannot join.")
    clauses: tuple[ClauseSpec, ...]
    readings: tuple[Reading, ...] = ()

    @property
    def is_alternative(self) -> bool:
        return False

    @property
    def source_instrument(self) -> "InstrumentSpec":
        """Itself or, of an alternative reading, the instrument that it reads."""
        return self


class AlternativeInstrument(InstrumentSpec):
    """Built from a rule file's `alternative`. Its kind is `proposal`: it applies only when chosen."""

    id: str  # instrument/reading
    source: InstrumentSpec = Field(exclude=True, repr=False)
    adopted: Reading  # how the rules in force answer its question

    @property
    def is_alternative(self) -> bool:
        return True

    @property
    def source_instrument(self) -> InstrumentSpec:
        return self.source


class AlternativeSpec(Model):
    reading: Id = Field(description="The instrument's reading whose question it answers the other way.")
    decision: Text = Field(description="That other answer.")
    settled_by: str | None = Field(None, description="A later clause that ends the doubt: instrument/clause.")


class TopicSpec(Model):
    amendments_sought_until: Day = Field(description="A result of a later day is flagged.")
    basis: Text = Field(description="Where they were looked for.")


class EntitySpec(Model):
    label: Text
    name_es: str | None = Field(None, description="Its Spanish name, accepted wherever its id is.")
    belongs_to: Reference | None = Field(None, description="The quantity that names its owner.")
    may_be_empty: bool = Field(False, description="Whether files that name none mean that there is none.")


class LedgerSpec(Model):
    party: Literal["receives", "pays"]
    quantity: Reference | None = Field(
        None, description="What is paid for; where it is zero there is no line."
    )
    in_scope_with: Ids = Field((), description="Its own inputs. With none of them it is out of scope.")


class QuantitySpec(Model):
    label: Text
    name_es: str | None = Field(None, description="Its Spanish name, accepted wherever its id is.")
    symbol: str | None = Field(None, description="The norm's own symbol.")
    grain: str
    type: Literal["number", "boolean", "text"] = "number"
    unit: Source | None = None
    values: tuple[str, ...] | None = None
    refers_to: Reference | None = None
    non_negative: bool = Field(False, description="Readers refuse a negative value.")
    default: Source | None = Field(None, description="Assumed, and shown, when nothing supplies it.")
    when_no_rule: Source | None = Field(None, description="Its value by law where no rule applies.")
    usually_given: bool = Field(False, description="When missing, name it rather than its inputs.")
    part_of: Reference | None = Field(None, description="The total whose parts(...) includes this quantity.")
    published: bool = Field(False, description="A given value is XM's result, taken only with --published.")
    total_of: Reference | None = Field(None, description="The payment whose lines it adds up, by agent.")
    stands_apart: bool = Field(False, description="With --published, the summary gives its total.")
    ledger: LedgerSpec | None = Field(None, description="Makes it a payment: a concept of the ledger.")


class CaseSpec(Model):
    id: Id
    when: Source | None = None
    then: Source | None = None
    otherwise: Source | None = None
    not_covered: Text | None = Field(None, description="In place of a formula: why there is no result.")
    clause: Id | None = None
    reading: Ids = ()


class ReasonSpec(Model):
    id: Id
    label: Text
    clause: Id | None = None
    reading: Ids = ()


class ProcedureSpec(Model):
    name: Name
    output: Name
    inputs: dict[Name, Source]
    reasons: tuple[ReasonSpec, ...]


class RuleSpec(Model):
    id: Id
    defines: Reference
    clause: Id
    applies_to: Source | None = None
    value: Source | None = Field(None, description="A parameter: one constant.")
    unit: Source | None = Field(None, description="The unit of `value`, if not the quantity's own.")
    formula: Source | None = None
    cases: tuple[CaseSpec, ...] | None = Field(None, min_length=1)
    procedure: ProcedureSpec | None = None
    not_covered: Text | None = None
    replaces: Ids = ()
    exception_to: Ids = ()
    cites: Reference | None = Field(None, description="The ledger cites the rule that set this quantity.")
    reading: Ids = ()


class Precedence(Model):
    """Declared among the rules, so that a stored run is always read as it was settled."""

    displaced_rules_resume: bool = False
    rival_proposals_are_refused: bool = False


class RuleFile(Model):
    instrument: Id | None = None
    alternative: AlternativeSpec | None = Field(None, description="Its rules then apply only when chosen.")
    topics: dict[Id, TopicSpec] = Field({})
    labels: dict[str, Text] = Field({}, description="Words for topics and for the `values` of a text.")
    entities: dict[Name, EntitySpec] = Field({})
    quantities: dict[Name, QuantitySpec] = Field({})
    spanish_names: dict[Name, Ids] = Field({}, description="By the id of a quantity or an entity.")
    spanish_values: dict[str, Ids] = Field({}, description="By one of the `values` of a text.")
    rules: tuple[RuleSpec, ...] = ()
    precedence: Precedence | None = Field(None, description="Set once, by the bundled rules.")
    audits: tuple[AuditSpec, ...] = ()
    checks: tuple[CheckSpec, ...] = ()
