"""The address of each page and working paper."""

from collections.abc import Callable
from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlencode

from flask import Blueprint, redirect, request, send_file
from werkzeug.utils import secure_filename
from werkzeug.wrappers import Response

from cregla.render.excel.derivation import write_working_paper
from cregla.render.html.memo import write_memo
from cregla.web.serve import pages
from cregla.web.serve.served import Served
from cregla.web.templating import LANGUAGE_NAMES, other_language, render

_PAGES: dict[str, Callable[..., pages.Context]] = {
    "": pages.ledger,
    "value/<name>": pages.value,
    "step/<name>": pages.step,
    "clause/<path:name>": pages.clause,
    "run": pages.run,
}
_PAPERS = {"memo": (".html", write_memo), "workbook": (".xlsx", write_working_paper)}


def draw(template: str, served: Served, **context: object) -> str:
    # An address that was refused may be no view at all.
    view = request.path[1:].partition("/")[2] if request.blueprint == "pages" else ""
    translated = served.law.href(f"/{other_language()}/{view}")
    if request.args:
        translated += f"?{urlencode(request.args)}"
    shared = {"law": served.law, "run": served.run, "view": view, "translated": translated}
    return render(f"serve/{template}.html", **shared, **context)


def page_routes(served: Served) -> Blueprint:
    """They speak the ambient language, which the application takes from the start of the address."""
    routes, languages = Blueprint("pages", __name__), list(LANGUAGE_NAMES)
    within = f"/<any({','.join(languages)}):_lang>"

    def show(page: Callable[..., pages.Context], _lang: str, **named: str) -> str:
        return draw(page.__name__, served, **page(served, request.args, **named))

    for path, page in _PAGES.items():
        routes.add_url_rule(f"{within}/{path}", page.__name__, partial(show, page))

    @routes.get("/")
    def entrance() -> Response:
        return redirect(served.law.href(f"/{request.accept_languages.best_match(languages, languages[0])}/"))

    @routes.get(f"{within}/<any({','.join(_PAPERS)}):kind>/<name>")
    def working_paper(_lang: str, kind: str, name: str) -> Response:
        (suffix, write), root = _PAPERS[kind], served.trace(name, request.args, None)[0]
        file = secure_filename("-".join(map(str, filter(None, (name, *root.derivation.key)))) + suffix)
        with TemporaryDirectory() as folder:
            write(served.explanation(root), Path(folder) / file)
            content = BytesIO((Path(folder) / file).read_bytes())
        return send_file(content, as_attachment=True, download_name=file)

    return routes
