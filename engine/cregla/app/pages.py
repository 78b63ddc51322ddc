"""Draw a page of the app, or hand a file to the browser."""

from collections.abc import Callable
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import request, send_file, url_for
from werkzeug.wrappers import Response

from cregla.app.context import context
from cregla.app.terminal_hints import without_terminal_hints
from cregla.app.workspace import safe_name
from cregla.render.html.environment import environment
from cregla.render.html.report import drawn
from cregla.web.templating import LANGUAGE_NAMES, other_language

HOME = Path(__file__).parent


def page(template: str, /, **values: object) -> str:
    """A template under templates/app/. `drawn(blocks)` draws a report's blocks in it."""
    other, shared = other_language(), context()
    return (
        environment(HOME)
        .get_template(f"app/{template}.html")
        .render(
            values,
            url_for=url_for,
            request=request,
            drawn=lambda blocks: drawn(without_terminal_hints(blocks)),
            token=shared.token,
            workspace=shared.workspace,
            other=other,
            other_name=LANGUAGE_NAMES[other],
            translated=f"/{other}{request.full_path.removesuffix('?') if request.method == 'GET' else '/'}",
        )
    )


def this_address() -> str:
    return request.url.removeprefix(request.host_url[:-1])


def download(name: str, write: Callable[[Path], object]) -> Response:
    with TemporaryDirectory() as folder:
        path = Path(folder, safe_name(name))
        write(path)
        return send_file(BytesIO(path.read_bytes()), as_attachment=True, download_name=path.name)
