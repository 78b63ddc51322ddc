"""Bring the Spanish catalogue into step with the messages in the source: `make messages`."""

import ast
import re
from collections.abc import Iterator
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from cregla.wording.messages import SPANISH

_PACKAGE = Path(__file__).parents[1]
_CLI = _PACKAGE / "cli"
_SOURCES = [("**.html", "jinja2"), ("**.jinja", "jinja2")]
_OPTIONS = {pattern: {"silent": "false"} for pattern, _method in _SOURCES}


def messages_in_source() -> Catalog:
    found = Catalog()
    for *_place, message, _comments, context in extract_from_dir(_PACKAGE, _SOURCES, _OPTIONS):
        found.add(message, context=context)
    for path in sorted(_PACKAGE.rglob("*.py")):
        module = ast.parse(path.read_bytes())
        for texts, kind in (*_calls_in(module), *(_help_in(module) if _CLI in path.parents else ())):
            found.add(texts, context=kind)
    return found


def _calls_in(module: ast.Module) -> Iterator[tuple[str | tuple[str, str], str | None]]:
    """Each message with its context. Babel's own reader of Python misses a call inside an f-string."""
    for call in (node for node in ast.walk(module) if isinstance(node, ast.Call)):
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        match name, call.args:
            case "_" | "N_", [ast.Constant(value=str(text)), *_]:
                yield text, None
            case "ngettext", [ast.Constant(value=str(one)), ast.Constant(value=str(many)), *_]:
                yield (one, many), None
            case "pgettext", [ast.Constant(value=str(context)), ast.Constant(value=str(text)), *_]:
                yield text, context


def _help_in(module: ast.Module) -> Iterator[tuple[str, str | None]]:
    """What --help shows, with its context: each command's docstring, and each `help=` and `metavar=`."""
    constants = {
        ast.unparse(node.targets[0]): node.value.value
        for node in module.body
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Constant)
    }
    for node in ast.walk(module):
        match node:
            case ast.FunctionDef(name="command") if summary := ast.get_docstring(node):
                yield summary, None
            case ast.keyword(arg="help", value=ast.Constant(value=str(text))):
                yield text, None
            case ast.keyword(arg="help", value=ast.Name(id=name)) if name in constants:
                yield str(constants[name]), None
            case ast.keyword(arg="metavar", value=ast.Constant(value=str(text))):
                yield from ((word, "placeholder") for word in re.findall(r"[A-Z]{2,}", text))


def read_spanish() -> Catalog:
    with SPANISH.open("rb") as source:
        return read_po(source)


def updated_spanish() -> Catalog:
    spanish = read_spanish()
    spanish.update(messages_in_source(), no_fuzzy_matching=True, update_creation_date=False)
    return spanish


def write_spanish(spanish: Catalog) -> None:
    with SPANISH.open("wb") as target:
        write_po(target, spanish, width=110, no_location=True, sort_output=True, ignore_obsolete=True)


if __name__ == "__main__":
    write_spanish(updated_spanish())
