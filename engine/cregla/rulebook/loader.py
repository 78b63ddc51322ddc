"""Find the YAML files and build a checked rulebook from them."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from cregla.errors import CreglaError, Problem, refusal, suggest
from cregla.rulebook.alternatives import build_alternative
from cregla.rulebook.audits import AuditCheck, build_audit
from cregla.rulebook.builder import Builder
from cregla.rulebook.checks import MarketCheck, build_check
from cregla.rulebook.consistency import check_consistency
from cregla.rulebook.model import BUNDLED_INSTRUMENTS, Clause, Rule, Rulebook
from cregla.rulebook.rule_builder import RuleBuilder
from cregla.rulebook.schema import InstrumentSpec, Precedence, RuleFile
from cregla.rulebook.topics import amendment_searches
from cregla.rulebook.validation import validate
from cregla.rulebook.vocabulary import Vocabulary
from cregla.rulebook.vocabulary_builder import build_vocabulary
from cregla.rulebook.yaml_source import MAX_BYTES, Document, read_document
from cregla.wording import _

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the law inside the package; a checkout keeps it at the top.
BUNDLED = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]


def read_yaml_files(folder: Path, prefix: str = "") -> dict[str, bytes]:
    files = {}
    for path in sorted(folder.rglob("*")):
        relative = path.relative_to(folder)
        hidden = any(part.startswith(".") for part in relative.parts)
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file() and not hidden:
            with path.open("rb") as stream:
                files[prefix + relative.as_posix()] = stream.read(MAX_BYTES + 1)
    return files


def load_rulebook(folders: Sequence[Path] = ()) -> Rulebook:
    """The bundled rules, with those of the user's own folders."""
    return build_rulebook(rule_files(folders))


def rule_files(folders: Sequence[Path]) -> dict[str, bytes]:
    files = read_yaml_files(BUNDLED / "resolutions", BUNDLED_INSTRUMENTS)
    files |= read_yaml_files(BUNDLED / "rules", "rules/")
    taken = {"resolutions", "rules"}
    for folder in dict.fromkeys(folder.resolve() for folder in folders):
        prefix = folder.name
        while prefix in taken:
            prefix += "+"
        taken.add(prefix)
        found = read_yaml_files(folder, f"{prefix}/")
        if not found:
            raise refusal(f"--rules {folder.name}", _("no such folder, or it holds no .yaml file"))
        files |= found
    return files


def build_rulebook(files: Mapping[str, bytes], *, of_first_release: bool = False) -> Rulebook:
    return _build(tuple(sorted(files.items())), of_first_release)


@lru_cache(maxsize=4)
def _build(files: tuple[tuple[str, bytes], ...], of_first_release: bool) -> Rulebook:
    problems = _Problems()
    instruments: list[tuple[Document, InstrumentSpec]] = []
    rule_sets: list[tuple[Document, RuleFile]] = []
    for name, content in files:
        with problems.noting():
            document = read_document(name, content)
            if isinstance(document.data, dict) and {"id", "clauses"} & set(document.data):
                instruments.append((document, validate(document, InstrumentSpec)))
            else:
                rule_sets.append((document, validate(document, RuleFile)))
    problems.stop_if_any()
    vocabulary = replace(build_vocabulary(rule_sets), of_first_release=of_first_release)

    specs: dict[str, InstrumentSpec] = {}
    clauses: dict[str, dict[str, Clause]] = {}
    for document, spec in instruments:
        with problems.noting():
            if spec.id in specs:
                raise refusal(
                    document.place("id"), _("{name} is declared twice", name=spec.id), _("Give it a new id.")
                )
            specs[spec.id], clauses[spec.id] = spec, _clauses(document, spec, vocabulary)
    proposals = [spec.id for _document, spec in instruments if spec.kind == "proposal"]
    for document, spec in instruments:
        problems += _unknown_rivals(document, spec, proposals)
    problems.stop_if_any()

    rules: dict[str, Rule] = {}
    audits: list[AuditCheck] = []
    checks: list[MarketCheck] = []
    for document, file in rule_sets:
        for at, audit in enumerate(file.audits):
            with problems.noting():
                audited = tuple(map(vocabulary.quantity_names.resolved, audit.quantities))
                builder = Builder(vocabulary, document, ("audits", at))
                audits.append(build_audit(builder, audit.model_copy(update={"quantities": audited})))
        for at, check in enumerate(file.checks):
            with problems.noting():
                checks.append(build_check(Builder(vocabulary, document, ("checks", at)), check))
        owner = file.instrument or ""
        if (file.rules or file.alternative) and owner not in specs:
            cause = _("unknown instrument {name}", name=owner) if owner else _("rules need an `instrument`")
            problems.append(Problem(document.place("instrument"), cause, suggest(owner, specs)))
            continue
        citable = clauses.get(owner, {})
        if file.alternative:
            try:
                spec, copies = build_alternative(document, file, file.alternative, specs[owner], clauses)
            except CreglaError as error:
                problems += error.problems
                continue
            if spec.id in specs:
                cause = _("{name} is declared twice", name=spec.id)
                problems.append(Problem(document.place("alternative"), cause, _("Keep one of the two.")))
                continue
            owner, citable = spec.id, citable | copies
            specs[owner], clauses[owner] = spec, copies
        neighbours = {rule_spec.id for rule_spec in file.rules}
        for at, rule_spec in enumerate(file.rules):
            with problems.noting():
                rule = RuleBuilder(vocabulary, document, ("rules", at), specs[owner], citable).rule(
                    rule_spec, neighbours
                )
                if rules.setdefault(rule.id, rule) is not rule:
                    cause = _("{name} is also at {place}", name=rule.id, place=rules[rule.id].place)
                    raise refusal(rule.place, cause, _("Rename one."))
    problems.stop_if_any()

    by_id = {clause.id: clause for of_instrument in clauses.values() for clause in of_instrument.values()}
    rulebook = Rulebook(
        vocabulary,
        specs,
        by_id,
        rules,
        tuple(audits),
        dict(files),
        tuple(checks),
        _precedence(rule_sets),
        amendment_searches(rule_sets, by_id.values()),
    )
    check_consistency(rulebook)
    return rulebook


class _Problems(list[Problem]):
    """Gathers mistakes, so that one load reports all that it can."""

    @contextmanager
    def noting(self) -> Iterator[None]:
        try:
            yield
        except CreglaError as error:
            self.extend(error.problems)

    def stop_if_any(self) -> None:
        if self:
            raise CreglaError(*self)


def _precedence(rule_sets: Sequence[tuple[Document, RuleFile]]) -> Precedence:
    declared = {
        document.place("precedence"): file.precedence for document, file in rule_sets if file.precedence
    }
    if len(declared) > 1:
        first, second, *_others = declared
        cause = _("{name} is also at {place}", name="precedence", place=second)
        raise refusal(first, cause, _("Keep one of the two."))
    return next(iter(declared.values()), Precedence())


def _unknown_rivals(
    document: Document, instrument: InstrumentSpec, proposals: Sequence[str]
) -> Iterator[Problem]:
    for at, declared in enumerate(instrument.incompatible_with):
        for name in (instrument.id, *declared.proposals):
            if name not in proposals:
                place = document.place("incompatible_with", at)
                yield Problem(place, _("{name} is no known proposal", name=name), suggest(name, proposals))


def _clauses(document: Document, instrument: InstrumentSpec, vocabulary: Vocabulary) -> dict[str, Clause]:
    if instrument.kind == "resolution" and instrument.effective is None:
        remedy = _("Add `effective`, or make it `kind: proposal`.")
        raise refusal(document.place("kind"), _("a resolution needs the date from which it applies"), remedy)
    clauses: dict[str, Clause] = {}
    for at, spec in enumerate(instrument.clauses):
        affected = tuple(map(vocabulary.quantity_names.resolved, spec.may_affect))
        clause = Clause(
            instrument, spec.model_copy(update={"may_affect": affected}), document.place("clauses", at)
        )
        if clauses.setdefault(spec.id, clause) is not clause:
            raise refusal(clause.place, _("clause {name} is declared twice", name=spec.id), _("Rename one."))
        window = clause.effective.window if clause.effective else None
        if window and not window[0] <= clause.start <= window[1]:
            raise refusal(clause.place, _("its first day, {day}, lies outside its window", day=clause.start))
        if clause.until < clause.start:
            raise refusal(
                clause.place,
                _("it ends on {last}, before it starts on {first}", last=clause.until, first=clause.start),
            )
    for at, reading in enumerate(instrument.readings):
        if reading.clause not in clauses:
            place = document.place("readings", at, "clause")
            raise refusal(
                place, _("unknown clause {name}", name=reading.clause), suggest(reading.clause, clauses)
            )
    return clauses
