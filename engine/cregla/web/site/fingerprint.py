"""The hash that ties a review to everything that gives a rule its meaning."""

import ast
import json
from collections.abc import Iterator
from functools import cache
from hashlib import sha256
from pathlib import Path

from cregla.language.writer import write
from cregla.render.html.notation import names_in
from cregla.rulebook.model import Rule, Rulebook
from cregla.rulebook.vocabulary import Quantity

PACKAGE = Path(__file__).parents[2]
_HALF = 32
# These word messages and decide nothing.
_WORDING = ("wording", "errors")


def content_hash(rule: Rule, rulebook: Rulebook) -> str:
    """A procedure's is half for its wording and half for its code, so that a page can say which changed."""
    wording = _wording_hash(rule, rulebook)
    if rule.spec.procedure is None:
        return wording
    return wording[:_HALF] + code_hash(rule.spec.procedure.name, PACKAGE)[:_HALF]


def same_wording(one: str, other: str) -> bool:
    return one[:_HALF] == other[:_HALF]


def in_present_form(recorded: str) -> str:
    """What a hash by the first release stands for: a rule, and the code of that release.

    That release left out a procedure's imports, and put a change of unit elsewhere in one formula.
    """
    return _first_release().get(recorded, recorded)


@cache
def _first_release() -> dict[str, str]:
    return dict(json.loads(Path(__file__).with_name("first_release_hashes.json").read_bytes()))


def _digest(content: object) -> str:
    return sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _wording_hash(rule: Rule, rulebook: Rulebook) -> str:
    """Comments, layout and the order of keys do not count. A change of its form would void every approval."""
    clauses, instrument = rule.clauses, rule.clause.instrument
    readings = [*rule.readings, *(reading for case in rule.cases for reading in case.readings)]
    readings += [r for r in instrument.readings if any(r.clause == c.spec.id for c in clauses)]
    models = [
        rule.spec,
        *(c.spec for c in clauses),
        *(c.effective for c in clauses),
        *dict.fromkeys(readings),
    ]
    names = {rule.quantity, *names_in(formula.node for formula in rule.formulas())}
    return _digest(
        [
            [instrument.id, instrument.name, instrument.kind, str(instrument.until)],
            [model.model_dump(mode="json", exclude_defaults=True) for model in models if model],
            [write(formula.node) for formula in rule.formulas()],
            [_meaning(rulebook.vocabulary.quantities[name]) for name in sorted(names)],
            None,
        ]
    )


def _meaning(quantity: Quantity) -> list[str]:
    type_, label = quantity.type, quantity.label
    parts = (quantity.name, label.en, label.es, quantity.symbol, type_.kind, type_.grain, type_.unit)
    party = quantity.ledger.party if quantity.ledger else None
    return [str(part) for part in (*parts, quantity.default, quantity.when_no_rule, quantity.part_of, party)]


@cache
def code_hash(procedure: str, package: Path) -> str:
    """Of its module, and of every module of Cregla's that this imports, however indirectly."""
    sources: dict[str, str] = {}
    pending = list(_files(("procedures", procedure), package))
    while pending:
        file = pending.pop()
        if (path := file.relative_to(package)).as_posix() not in sources:
            sources[path.as_posix()] = source = file.read_text(encoding="utf-8")
            pending += (f for module in _imports(source, path.parts[:-1]) for f in _files(module, package))
    return _digest(sources)


def _files(module: tuple[str, ...], package: Path) -> Iterator[Path]:
    """Those that importing it runs: its own, and its packages'."""
    if not module or module[0] in _WORDING:
        return
    for depth in range(1, len(module) + 1):
        path = package.joinpath(*module[:depth])
        yield from filter(Path.is_file, (path / "__init__.py", path.with_suffix(".py")))


@cache
def _imports(source: str, folder: tuple[str, ...]) -> list[tuple[str, ...]]:
    """Each name that it imports from Cregla, as a path within the package."""
    names: list[str] = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            start = ("cregla", *folder)[: len(folder) + 2 - node.level] if node.level else ()
            names += (".".join(filter(None, (*start, node.module, alias.name))) for alias in node.names)
    return [tuple(name.split(".")[1:]) for name in names if name.startswith("cregla.")]
