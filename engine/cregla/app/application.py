"""Put the app together: its parts, its two languages, the runs' own pages, and how it refuses."""

import pkgutil
from collections.abc import Iterable
from functools import lru_cache
from importlib import import_module
from pathlib import Path
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment
from wsgiref.util import shift_path_info

from flask import Flask, Response, redirect, send_file, url_for
from werkzeug import wrappers
from werkzeug.exceptions import HTTPException, NotFound
from werkzeug.utils import secure_filename

from cregla.app import uploads
from cregla.app.context import Context, Entrance
from cregla.app.guard import only_from_here, require_token
from cregla.app.jobs import PendingError
from cregla.app.pages import HOME, page
from cregla.errors import CreglaError, Problem
from cregla.runs.manifest import MANIFEST
from cregla.runs.run import Run
from cregla.web.serve.app import HEADERS, MEDIA_TYPES, build_app
from cregla.web.templating import LANGUAGE_NAMES, asset
from cregla.wording import N_, _, speaking
from cregla.wording.os_errors import os_reason

_FIRST_LANGUAGE = next(iter(LANGUAGE_NAMES))
# With no referrer, a browser would send its own forms with a null Origin.
_HEADERS = HEADERS | {"Referrer-Policy": "same-origin", "Cache-Control": "no-store"}
_HTTP_ERRORS = {
    403: N_("This page is from an earlier start of the app. Go back, reload it and try again."),
    404: N_("There is no such page."),
    413: N_("That is more than {gigabytes} GB or {files} files. Bring it in parts."),
}


def build_application(shared: Context) -> WSGIApplication:
    flask = _flask(shared)

    @lru_cache(maxsize=2)
    def browser_of(run: Path, root: str, _written: int) -> Flask:
        return build_app(Run(run), root)

    def run_browser(environ: WSGIEnvironment) -> WSGIApplication | None:
        name = wrappers.Request(environ, shallow=True).path.split("/")[2:3]
        found = next((each for each in shared.workspace.data_sets if [each.name] == name), None)
        if found is None or not found.is_settled:
            return None
        browser = browser_of(found.run, f"/runs/{found.name}", (found.run / MANIFEST).stat().st_mtime_ns)
        shift_path_info(environ)
        shift_path_info(environ)
        return browser

    def dispatch(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        section = environ.get("PATH_INFO", "").lstrip("/").partition("/")[0]
        if not section:
            return redirect(f"/{_FIRST_LANGUAGE}/")(environ, start_response)
        if section in LANGUAGE_NAMES:
            shift_path_info(environ)
        with speaking(section if section in LANGUAGE_NAMES else _FIRST_LANGUAGE):
            try:
                browser = run_browser(environ) if section == "runs" else None
            except CreglaError as error:
                return Response(str(error), 409, mimetype="text/plain")(environ, start_response)
            return (browser or flask)(environ, start_response)

    return only_from_here(dispatch)


def _flask(shared: Context) -> Flask:
    flask = Flask(__name__, static_folder=None)
    flask.config.update(
        CREGLA=shared, MAX_CONTENT_LENGTH=uploads.MOST_BYTES, MAX_FORM_PARTS=uploads.MOST_FILES
    )
    flask.before_request(require_token)
    entrances: list[Entrance] = []
    for found in pkgutil.iter_modules([str(HOME)]):
        module = import_module(f"{__package__}.{found.name}")
        if hasattr(module, "blueprint"):
            flask.register_blueprint(module.blueprint)
            entrances += getattr(module, "ENTRANCES", ())
    shared.entrances[:] = sorted(entrances, key=lambda entrance: entrance.number)

    @flask.get("/assets/<stem>.<any(css,js):kind>")
    def static(stem: str, kind: str) -> Response:
        name = secure_filename(f"{stem}.{kind}")
        path = next((path for path in (HOME / "static" / name, asset(name)) if path.is_file()), None)
        if path is None:
            raise NotFound
        return send_file(path, MEDIA_TYPES[kind])

    @flask.errorhandler(PendingError)
    def on_pending(pending: PendingError) -> wrappers.Response:
        return redirect(url_for("home.job", job_id=pending.job.id), 303)

    @flask.errorhandler(CreglaError)
    def on_refusal(error: CreglaError) -> tuple[str, int]:
        return page("refusal", problems=error.problems), 400

    @flask.errorhandler(OSError)
    def on_os_error(error: OSError) -> tuple[str, int]:
        return page("refusal", problems=[Problem(str(error.filename or ""), os_reason(error))]), 400

    @flask.errorhandler(HTTPException)
    def on_http_error(error: HTTPException) -> tuple[str, int]:
        status, limits = (
            error.code or 500,
            {"gigabytes": uploads.MOST_BYTES >> 30, "files": uploads.MOST_FILES},
        )
        cause = (
            _(_HTTP_ERRORS[status], **limits)
            if status in _HTTP_ERRORS
            else _("The request failed ({status}).", status=status)
        )
        return page("refusal", problems=[Problem("", cause)]), status

    @flask.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return flask
