"""Start a draft resolution in the user's own folder."""

import re
from pathlib import Path

from cregla.api.arguments import PathArg
from cregla.errors import refusal
from cregla.reports.draft import draft_files
from cregla.rulebook.loader import load_rulebook
from cregla.runs.safe_write import new_file
from cregla.wording import _, speaking


def new_rules(folder: PathArg, *, draft: str | None = None, lang: str | None = None) -> list[Path]:
    """Write an instrument, its rules and its scenario. `draft` is its id; by default, the folder's name.

    >>> import cregla, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     [path.name for path in cregla.new_rules(folder, draft="mine")]
    ['mine.yaml', 'mine-rules.yaml', 'mine.feature']
    """
    folder = Path(folder)
    name = folder.resolve().name if draft is None else draft
    with speaking(lang):
        if not re.fullmatch(r"[a-z][a-z0-9]*(-[a-z0-9]+)*", name):
            cause = _("{name!r} cannot be a draft's id", name=name)
            remedy = _("An id is lower-case words and numbers joined by hyphens: --id my-draft.")
            raise refusal(str(folder) if draft is None else "--id", cause, remedy)
        rulebook = load_rulebook()
        if name in rulebook.instruments:
            cause = _("{name} already comes with Cregla", name=name)
            raise refusal("--id", cause, _("Choose another with --id."))
        if folder.exists() and not folder.is_dir():
            raise refusal(str(folder), _("this is a file"), _("Name a folder."))
        files = {folder / file: text for file, text in draft_files(name, rulebook.vocabulary).items()}
        if taken := [path for path in files if path.exists()]:
            cause = _("this already exists, and is left as it is")
            raise refusal(str(taken[0]), cause, _("Choose another with --id."))
        for path, text in files.items():
            with new_file(path) as aside:
                aside.write_text(text, encoding="utf-8")
    return list(files)
