"""The audits, as loaded and checked."""

from dataclasses import dataclass

from cregla.errors import refusal
from cregla.language.types import Formula, Type
from cregla.language.units import parse_unit
from cregla.rulebook.audit_schema import AuditSpec
from cregla.rulebook.builder import Builder


@dataclass(frozen=True, eq=False)
class AuditCheck:
    spec: AuditSpec
    rows: Formula | None
    worth: Formula | None


def build_audit(builder: Builder, spec: AuditSpec) -> AuditCheck:
    types = [builder.vocabulary.find(name, builder.place("quantities")).type for name in spec.quantities]
    if len(set(types)) != 1 or types[0].unit is None:
        raise refusal(builder.place("quantities"), "an audit takes numbers of one unit and grain")
    grain = types[0].grain
    worth = Type("number", grain, parse_unit("COP").times(types[0].unit, -1))
    rows = builder.formula(spec.rows, Type("boolean", grain), "rows")
    return AuditCheck(spec, rows, builder.formula(spec.worth, worth, "worth"))
