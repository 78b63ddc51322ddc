"""Read Gherkin files into scenarios, with backgrounds and outlines expanded."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

from gherkin.errors import ParserError
from gherkin.parser import Parser
from gherkin.pickles.compiler import Compiler

from cregla.errors import Problem, refusal
from cregla.rulebook.loader import BUNDLED
from cregla.scenarios.gherkin_faults import passed_over, syntax_fault
from cregla.wording import _

BUNDLED_FEATURES = BUNDLED / "features"


@dataclass(frozen=True)
class Step:
    keyword: str
    text: str
    table: tuple[tuple[str, ...], ...] | None
    is_given: bool
    line: int
    comment: str = ""  # the lines just above it, where a scenario shows its arithmetic


@dataclass(frozen=True)
class Scenario:
    file: str  # from the folder that was named; for the bundled ones, instrument/name.feature
    line: int
    feature: str
    name: str
    language: str
    steps: tuple[Step, ...]
    fault: Problem | None = None  # why Gherkin would pass it over; then it has no steps, and fails


def read_scenarios(paths: Sequence[Path] = (BUNDLED_FEATURES,)) -> list[Scenario]:
    """Those of each file, and of every .feature file under each folder."""
    scenarios: list[Scenario] = []
    for path in paths:
        if not path.exists():
            raise refusal(str(path), _("no such file or folder"))
        for file in _feature_files(path) if path.is_dir() else [path]:
            scenarios += _read(file, (file.relative_to(path) if path.is_dir() else file).as_posix())
    return scenarios


def _feature_files(folder: Path) -> list[Path]:
    # Notepad adds .txt, and Windows hides it.
    files = (file for file in folder.rglob("*") if file.name.lower().endswith((".feature", ".feature.txt")))
    return sorted(file for file in files if file.is_file() and not file.name.startswith("."))


def _nodes(tree: Any) -> Iterator[dict[str, Any]]:
    if isinstance(tree, dict):
        yield tree
    for child in tree.values() if isinstance(tree, dict) else tree if isinstance(tree, list) else ():
        yield from _nodes(child)


def _decode(content: bytes) -> str:
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")


def _comment_above(line: int, comments: dict[int, str]) -> str:
    above = takewhile(comments.__contains__, range(line - 1, 0, -1))
    return " ".join(comments[at] for at in sorted(above))


def _read(path: Path, name: str) -> list[Scenario]:
    def faulty(line: int, title: str, cause: str, remedy: str) -> Scenario:
        fault = Problem(f"{name}:{line}", cause, remedy)
        return Scenario(name, line, feature.get("name", ""), title, feature.get("language", "en"), (), fault)

    text = _decode(path.read_bytes())
    try:
        document: Any = Parser().parse(text)
    except ParserError as error:
        line, cause, remedy = syntax_fault(error, text)
        raise refusal(f"{name}:{line}", cause, remedy) from None
    feature = document.get("feature", {})
    scenarios = list(_scenarios(document, name))
    scenarios += (faulty(*fault) for node in _nodes(feature) for fault in passed_over(node, text))
    if not scenarios:
        remedy = _("Add one, on a line that starts with `Scenario:`.")
        scenarios.append(faulty(1, path.name, _("the file holds no scenario"), remedy))
    return scenarios


def _scenarios(document: Any, name: str) -> Iterator[Scenario]:
    by_id = {node["id"]: node for node in _nodes(document) if "id" in node}
    comments = {comment["location"]["line"]: comment["text"].strip("# ") for comment in document["comments"]}
    pickles: Any = Compiler().compile(document | {"uri": name})
    for pickle in pickles:
        steps, is_given = [], True
        for step in pickle["steps"]:
            written, rows = by_id[step["astNodeIds"][0]], step.get("argument", {}).get("dataTable")
            table = rows and tuple(tuple(cell["value"] for cell in row["cells"]) for row in rows["rows"])
            # A step that starts with * goes on as the one before it, so that a check never becomes a Given.
            is_given = is_given if step["type"] == "Unknown" else step["type"] != "Outcome"
            line = written["location"]["line"]
            keyword, comment = written["keyword"].strip(), _comment_above(line, comments)
            steps.append(Step(keyword, step["text"], table, is_given, line, comment))
        line = by_id[pickle["astNodeIds"][-1]]["location"]["line"]
        yield Scenario(
            name, line, document["feature"]["name"], pickle["name"], pickle["language"], tuple(steps)
        )
