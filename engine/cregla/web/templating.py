"""The templates and static files of these pages, on the environment that every page shares."""

from pathlib import Path

from cregla.render.html.environment import environment, static_file
from cregla.wording import language

_HOME = Path(__file__).parent
# Each in its own words, for a reader who cannot read the page that offers it.
LANGUAGE_NAMES = {"es": "Español", "en": "English"}


def compile_templates(folder: str) -> None:
    """Ahead of need, so that no reader waits for it: a folder's templates, and those that all pages share."""
    jinja = environment(_HOME)
    for name in jinja.list_templates():
        if name.startswith((folder, "charts/")) or "/" not in name:
            jinja.get_template(name)


def other_language() -> str:
    return next(lang for lang in LANGUAGE_NAMES if lang != language())


def render(template: str, /, **context: object) -> str:
    other = other_language()
    return (
        environment(_HOME)
        .get_template(template)
        .render(context, other=other, other_name=LANGUAGE_NAMES[other])
    )


def asset(name: str) -> Path:
    return static_file(name, _HOME)
