"""The templates and static files of these pages, on the environment that every page shares."""

from functools import cache
from pathlib import Path

from jinja2 import ChoiceLoader, Environment, FileSystemLoader

from cregla.render.html.environment import environment, static_file
from cregla.reports.grounds import evidence
from cregla.views.html.environment import STATIC
from cregla.views.wording import Voice
from cregla.wording import language

_HOME = Path(__file__).parent
# Each in its own words, for a reader who cannot read the page that offers it.
LANGUAGE_NAMES = {"es": "Español", "en": "English"}


@cache
def _jinja() -> Environment:
    jinja = environment(_HOME)
    assert jinja.loader
    jinja.loader = ChoiceLoader([jinja.loader, FileSystemLoader(STATIC.parent / "templates")])
    jinja.filters.update(text=str, evidence=evidence)
    return jinja


def compile_templates(folder: str) -> None:
    """Ahead of need, so that no reader waits for it: a folder's templates, and those that all pages share."""
    for name in _jinja().list_templates():
        if name.startswith((folder, "charts/")) or "/" not in name:
            _jinja().get_template(name)


def other_language() -> str:
    return next(lang for lang in LANGUAGE_NAMES if lang != language())


def render(template: str, /, **context: object) -> str:
    other, voice = other_language(), Voice(language())
    shared = {"other": other, "other_name": LANGUAGE_NAMES[other], "voice": voice, "say": voice.say}
    return _jinja().get_template(template).render(shared | context)


def asset(name: str) -> Path:
    return next(filter(Path.is_file, [static_file(name, _HOME)]), STATIC / name)
