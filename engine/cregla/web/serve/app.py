"""The web application: who may ask, in which language, what may run in its pages, and how it refuses."""

from collections.abc import Iterable
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Request, Response, request, send_from_directory
from werkzeug.exceptions import HTTPException, SecurityError
from werkzeug.utils import secure_filename

from cregla.errors import CheckError, CreglaError, Problem
from cregla.runs.run import Run
from cregla.web.serve.json_api import json_api, to_json
from cregla.web.serve.routes import draw, page_routes
from cregla.web.serve.served import Served
from cregla.web.templating import asset, compile_templates
from cregla.wording import LANGUAGES, N_, _, speaking

LOOPBACK = "127.0.0.1"
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    # Another run may be served at the same address later.
    "Cache-Control": "no-cache",
}
# Stated here because Windows takes them from its registry, where they are often wrong.
MEDIA_TYPES = {"css": "text/css", "js": "text/javascript"}
_HTTP_ERRORS = {
    404: N_("Not Found"),
    405: N_("Method Not Allowed"),
    500: N_("Internal Server Error"),
}


class _Browser(Flask):
    def wsgi_app(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        asked = Request(environ)
        section = asked.path.split("/")[1]
        lang, otherwise = (asked.args.get("lang"), "en") if section == "api" else (section, "es")
        with speaking(lang if lang in LANGUAGES else otherwise):
            return super().wsgi_app(environ, start_response)


def build_app(run: Run, root: str = "") -> Flask:
    """`root` is its address within the app."""
    served = Served(run, root)
    compile_templates("serve/")
    app = _Browser(__name__, static_folder=None)
    # Any other name for this address is a page elsewhere trying to read the run.
    app.config["TRUSTED_HOSTS"] = [LOOPBACK, "localhost"]
    app.register_blueprint(page_routes(served))
    app.register_blueprint(json_api(served), url_prefix="/api")

    @app.get("/assets/<stem>.<any(css,js):kind>")
    def static(stem: str, kind: str) -> Response:
        name = secure_filename(f"{stem}.{kind}")
        return send_from_directory(asset(name).parent, name, mimetype=MEDIA_TYPES[kind])

    def refuse(status: int, *problems: Problem) -> tuple[Response | str, int]:
        if request.path.split("/")[1] == "api":
            return to_json({"problems": [vars(problem) for problem in problems]}), status
        return draw("refusal", served, status=status, problems=problems), status

    @app.errorhandler(SecurityError)
    def on_foreign_host(_error: SecurityError) -> Response:
        return Response(f"Open this at {LOOPBACK} or localhost.\n", 400, mimetype="text/plain")

    @app.errorhandler(HTTPException)
    def on_http_error(error: HTTPException) -> tuple[Response | str, int]:
        status = error.code or 500
        return refuse(status, Problem(request.path, _(_HTTP_ERRORS.get(status, error.name))))

    @app.errorhandler(CreglaError)
    def on_refusal(error: CreglaError) -> tuple[Response | str, int]:
        # The checks are the command line's, and name its options.
        problems = (
            Problem(problem.place.removeprefix("--"), problem.cause, problem.remedy.replace(" --", " "))
            for problem in error.problems
        )
        return refuse(409 if isinstance(error, CheckError) else 400, *problems)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(HEADERS)
        return response

    return app
