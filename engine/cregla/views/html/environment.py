"""The Jinja environment. Everything is escaped, and a misspelt name is an error rather than a blank."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from cregla.render.html import environment as shared
from cregla.views.wording import Voice
from cregla.wording import speaking

STATIC = Path(__file__).parent / "static"
_TEMPLATES = Path(__file__).parent / "templates"


@cache
def _inline(name: str) -> Markup:
    return Markup((STATIC / name).read_text(encoding="utf-8"))


@cache
def environment(lang: str) -> Environment:
    """One for each language, so that imported macros speak it too."""
    voice = Voice(lang)
    jinja = Environment(
        loader=FileSystemLoader([_TEMPLATES, shared.HOME / "templates"]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    jinja.globals.update(shared.environment().globals)
    jinja.filters.update(shared.environment().filters)
    jinja.globals.update(lang=lang, voice=voice, say=voice.say, inline=_inline)
    jinja.filters.update(number=voice.number, pesos=voice.pesos, text=voice.text, evidence=voice.evidence)
    return jinja


def compile_templates(lang: str, folder: str) -> None:
    """Ahead of need, so that no reader waits for it: a folder's templates, and those that all pages share."""
    jinja = environment(lang)
    for name in jinja.list_templates():
        if name.startswith((folder, "charts/")) or "/" not in name:
            jinja.get_template(name)


def render(template: str, voice: Voice, /, **context: object) -> str:
    """A template under templates/. One that extends base.html is a self-contained page."""
    with speaking(voice.lang):
        return environment(voice.lang).get_template(template).render(context)
