"""The folder that the app writes in. It holds ordinary files and runs, which the commands open too."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from cregla.api.inputs import Reading
from cregla.errors import refusal
from cregla.runs.run import is_run
from cregla.runs.safe_write import new_file
from cregla.wording import _

_ANSWERS = ".answers.json"  # readers pass over hidden files
_FORBIDDEN = re.compile(r'[<>:"/\\|?*\x00-\x1f]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)
_LONGEST_NAME = 120


def safe_name(text: str) -> str:
    """One part of a path that means the same on every system, and cannot lead out of its folder."""
    name = _FORBIDDEN.sub("_", text).strip(". ")[-_LONGEST_NAME:].strip(". ")
    return f"_{name}" if _DEVICE.match(name) else name


@dataclass(frozen=True)
class DataSet:
    name: str
    folder: Path
    run: Path
    templates: Path

    @property
    def is_settled(self) -> bool:
        return is_run(self.run)

    @property
    def files(self) -> list[Path]:
        found = (path for path in self.folder.rglob("*") if path.is_file())
        return sorted(
            path
            for path in found
            if not any(part.startswith(".") for part in path.relative_to(self.folder).parts)
        )

    @property
    def reading(self) -> Reading:
        """What the user has answered about files that were ambiguous."""
        answers = self.folder / _ANSWERS
        return cast(Reading, json.loads(answers.read_bytes()) if answers.is_file() else {})

    @property
    def stamp(self) -> int:
        """Changes whenever its files or its answers do."""
        files = [(path, path.stat()) for path in self.files]
        return hash((str(self.reading), *((path, stat.st_size, stat.st_mtime_ns) for path, stat in files)))

    def answer(self, answers: dict[str, str]) -> None:
        with new_file(self.folder / _ANSWERS) as draft:
            draft.write_text(json.dumps({**self.reading, **answers}), encoding="utf-8")


@dataclass(frozen=True)
class Workspace:
    root: Path

    def folder(self, name: str) -> Path:
        """One of its own folders, made if need be."""
        path = self.root / name
        path.mkdir(parents=True, exist_ok=True)
        return path

    @property
    def rules(self) -> list[Path]:
        """The user's own rules, as `--rules` takes them."""
        folder = self.root / "rules"
        return [folder] if any(folder.rglob("*.y*ml")) else []

    @property
    def data_sets(self) -> list[DataSet]:
        """Newest first."""
        folders = (path for path in (self.root / "data").glob("[!.]*") if path.is_dir())
        return [self._data_set(path.name) for path in sorted(folders, key=lambda path: -path.stat().st_mtime)]

    def data_set(self, name: str) -> DataSet:
        if name not in {found.name for found in self.data_sets}:
            raise refusal(name, _("the workspace has no data of this name"), _("Choose from the first page."))
        return self._data_set(name)

    def new_data_set(self, wanted: str) -> DataSet:
        """Under that name, or with a number after it if it is taken. Its folder is not made yet."""
        taken, stem = {found.name.casefold() for found in self.data_sets}, safe_name(wanted) or _("data")
        names = (stem, *(f"{stem} {number}" for number in range(2, len(taken) + 2)))
        return self._data_set(next(name for name in names if name.casefold() not in taken))

    def _data_set(self, name: str) -> DataSet:
        return DataSet(name, *(self.root / part / name for part in ("data", "runs", "templates")))
