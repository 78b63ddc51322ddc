"""The files of a new draft resolution: a small working example for the user to rewrite."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cregla.rulebook.vocabulary import Vocabulary
from cregla.wording import _, language

_ENDINGS = {"instrument": ".yaml", "rules": "-rules.yaml", "scenario": ".feature"}


def draft_files(draft: str, vocabulary: Vocabulary) -> dict[str, str]:
    """By file name. The draft's own quantity carries its id, so that several drafts can be loaded at once."""
    jinja = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        undefined=StrictUndefined,
        keep_trailing_newline=True,
        trim_blocks=True,
    )
    context = {
        "id": draft,
        "weight": _("{draft}_weight", draft=draft.replace("-", "_")),
        "name": {name: quantity.local_name for name, quantity in vocabulary.quantities.items()},
        "lang": language(),
        "_": _,
    }
    return {
        draft + ending: jinja.get_template(f"{name}.jinja").render(context)
        for name, ending in _ENDINGS.items()
    }
