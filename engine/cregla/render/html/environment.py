"""The Jinja environment. Everything is escaped, and a misspelt name is an error rather than a blank."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from cregla import wording
from cregla.reports.blocks import written
from cregla.wording.messages import catalogue, localised

HOME = Path(__file__).parent  # a home has the folders templates/ and static/


def _gettext(message: str, /, **values: object) -> Markup:
    """A value that is Markup, such as a link, stays so."""
    return escape(catalogue().gettext(message)).format(**localised(values))


def _ngettext(one: str, many: str, count: int, /, **values: object) -> Markup:
    text = escape(catalogue().ngettext(one, many, count))
    return text.format(**localised({"count": wording.number(count), **values}))


def _pgettext(context: str, message: str, /, **values: object) -> Markup:
    return escape(catalogue().pgettext(context, message)).format(**localised(values))


def static_file(name: str, home: Path = HOME) -> Path:
    return next((path for path in [home / "static" / name] if path.is_file()), HOME / "static" / name)


@cache
def environment(home: Path = HOME) -> Environment:
    """With the templates and static files of another `home` before the shared ones."""
    jinja = Environment(
        loader=FileSystemLoader([home / "templates", HOME / "templates"]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    inline = cache(lambda name: Markup(static_file(name, home).read_text(encoding="utf-8")))
    jinja.globals.update(
        {"_": _gettext, "ngettext": _ngettext, "pgettext": _pgettext},
        language=wording.language,
        inline=inline,
    )
    jinja.filters.update(
        number=wording.number, pesos=wording.pesos, day=wording.day, month=wording.month, written=written
    )
    return jinja


def render(template: str, /, **context: object) -> str:
    """One of the shared templates. One that extends base.html is a self-contained page."""
    return environment().get_template(template).render(context)
