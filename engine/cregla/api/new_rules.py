"""Start a draft resolution in the user's own folder."""

import re
from pathlib import Path

from cregla.api.arguments import PathArg
from cregla.errors import refusal
from cregla.rulebook.loader import load_rulebook
from cregla.runs.safe_write import new_file
from cregla.views.draft import draft_files
from cregla.views.wording import Voice


def new_rules(folder: PathArg, *, draft: str | None = None, lang: str = "en") -> list[Path]:
    """Write an instrument, its rules and its scenario. `draft` is its id; by default, the folder's name."""
    folder = Path(folder)
    name = folder.resolve().name if draft is None else draft
    if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", name):
        remedy = "An id is lower-case words and numbers joined by hyphens: --id my-draft."
        raise refusal(str(folder) if draft is None else "--id", f"{name!r} cannot be a draft's id", remedy)
    if name in load_rulebook().instruments:
        raise refusal("--id", f"{name} already comes with Cregla", "Choose another with --id.")
    if folder.exists() and not folder.is_dir():
        raise refusal(str(folder), "this is a file", "Name a folder.")
    files = {folder / file: text for file, text in draft_files(name, Voice(lang)).items()}
    for path in (path for path in files if path.exists()):
        raise refusal(str(path), "this already exists, and is left as it is", "Choose another --id.")
    for path, text in files.items():
        with new_file(path) as aside:
            aside.write_text(text, encoding="utf-8")
    return list(files)
