"""A reviewer's approval of a rule, tied to a hash of everything that gives the rule its meaning.

The page writes each approval as YAML. Its suffix is `.approval`, so that it may sit among rule files.
"""

import json
import re
from dataclasses import dataclass
from hashlib import sha256
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator

from cregla.errors import CreglaError, Problem, refusal
from cregla.language.writer import write
from cregla.rulebook.fields import Day, Model
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.validation import validate
from cregla.rulebook.vocabulary import Quantity
from cregla.rulebook.yaml_source import read_document
from cregla.views.html.notation import names_in

SUFFIX = ".approval"


def _like(pattern: str, otherwise: str) -> AfterValidator:
    def check(text: str) -> str:
        if not re.fullmatch(pattern, text, re.DOTALL):
            raise ValueError(otherwise)
        return text

    return AfterValidator(check)


class Approval(Model):
    rule: str
    sha256: Annotated[str, _like(r"[0-9a-f]{64}", "expected the 64 characters that Record approval writes")]
    reviewer: Annotated[str, _like(r"\s*\S.*", "expected a name")]
    date: Day
    note: str | None = None


@dataclass(frozen=True)
class Standing:
    sha256: str
    current: list[Approval]
    stale: list[Approval]


def read_approvals(folder: Path) -> list[Approval]:
    if not folder.is_dir():
        raise refusal(f"--approvals {folder}", "no such folder", f"Name the folder of {SUFFIX} files.")
    approvals: list[Approval] = []
    problems: list[Problem] = []
    for path in sorted(filter(Path.is_file, folder.rglob(f"[!.]*{SUFFIX}"))):
        try:
            document = read_document(path.relative_to(folder).as_posix(), path.read_bytes())
            approvals.append(validate(document, Approval))
        except CreglaError as error:
            problems += error.problems
    if problems:
        raise CreglaError(*problems)
    return list(dict.fromkeys(approvals))


def standing(rule: Rule, rulebook: Rulebook, approvals: list[Approval]) -> Standing:
    digest = content_hash(rule, rulebook)
    own = [approval for approval in approvals if approval.rule == rule.id]
    return Standing(digest, [a for a in own if a.sha256 == digest], [a for a in own if a.sha256 != digest])


def content_hash(rule: Rule, rulebook: Rulebook) -> str:
    """Comments, layout and the order of keys do not count."""
    clauses = rule.clauses
    readings = [*rule.readings, *(reading for case in rule.cases for reading in case.readings)]
    readings += [r for r in rule.clause.instrument.readings if any(r.clause == c.spec.id for c in clauses)]
    models = [
        rule.spec,
        *(c.spec for c in clauses),
        *(c.effective for c in clauses),
        *dict.fromkeys(readings),
    ]
    names = {rule.quantity, *names_in(formula.node for formula in rule.formulas())}
    instrument = rule.clause.instrument
    content = [
        [instrument.id, instrument.name, instrument.kind, str(instrument.until)],
        [model.model_dump(mode="json", exclude_defaults=True) for model in models if model],
        [write(formula.node) for formula in rule.formulas()],
        [_meaning(rulebook.vocabulary.quantities[name]) for name in sorted(names)],
        _procedure_code(rule.spec.procedure.name) if rule.spec.procedure else None,
    ]
    return sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _meaning(quantity: Quantity) -> list[str]:
    type_, label = quantity.type, quantity.label
    parts = (quantity.name, label.en, label.es, quantity.symbol, type_.kind, type_.grain, type_.unit)
    party = quantity.ledger.party if quantity.ledger else None
    return [str(part) for part in (*parts, quantity.default, quantity.when_no_rule, quantity.part_of, party)]


def _procedure_code(name: str) -> list[str]:
    spec = find_spec(f"cregla.procedures.{name}")
    if spec is None or spec.origin is None:
        return []
    origin = Path(spec.origin)
    files = sorted(origin.parent.rglob("*.py")) if spec.submodule_search_locations else [origin]
    return [file.read_text(encoding="utf-8") for file in files]
