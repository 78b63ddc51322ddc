"""The cases that the user has kept as scenarios, in a folder for each rule."""

import secrets
from dataclasses import dataclass
from pathlib import Path

from cregla.app.workspace import Workspace, safe_name
from cregla.errors import CreglaError
from cregla.rulebook.model import Rule, Rulebook
from cregla.runs.safe_write import new_file
from cregla.scenarios.features import read_scenarios
from cregla.scenarios.runner import run_scenario


@dataclass(frozen=True)
class KeptCase:
    title: str
    path: Path
    text: str
    passes: bool


def _folder(workspace: Workspace, rule: Rule) -> Path:
    return workspace.root / "scenarios" / safe_name(rule.id.replace("/", "--"))


def keep_case(workspace: Workspace, rule: Rule, title: str, feature: str) -> Path:
    path = _folder(workspace, rule) / f"{safe_name(title)} {secrets.token_hex(2)}.feature"
    path.parent.mkdir(parents=True, exist_ok=True)
    with new_file(path) as draft:
        draft.write_text(feature, encoding="utf-8")
    return path


def read_case(path: Path, rulebook: Rulebook) -> KeptCase:
    """Run again each time, since the rules may have changed."""
    try:
        scenarios = read_scenarios([path])
    except CreglaError:  # a file spoilt by hand must not take the rule's page with it
        scenarios = []
    passes = bool(scenarios) and not any(run_scenario(each, rulebook).failure for each in scenarios)
    title = scenarios[0].name if scenarios else path.stem
    return KeptCase(title, path, path.read_text("utf-8", errors="replace"), passes)


def kept_cases(workspace: Workspace, rule: Rule, rulebook: Rulebook) -> list[KeptCase]:
    return [read_case(path, rulebook) for path in sorted(_folder(workspace, rule).glob("*.feature"))]
