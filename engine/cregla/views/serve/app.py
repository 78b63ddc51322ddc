"""The web application: who may ask, what is allowed to run in its pages, and how it refuses."""

from flask import Flask, Response, request
from werkzeug.exceptions import HTTPException, SecurityError

from cregla.errors import CheckError, CreglaError, Problem
from cregla.runs.run import Run
from cregla.views.html.environment import STATIC, compile_templates
from cregla.views.serve.json_api import json_api, to_json
from cregla.views.serve.pages import page, pages
from cregla.views.serve.served import LANGUAGES, Served

LOOPBACK = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    # Another run may be served at the same address later.
    "Cache-Control": "no-cache",
}


def build_app(run: Run) -> Flask:
    served = Served(run)
    for lang in LANGUAGES:
        compile_templates(lang, "serve/")
    app = Flask(__name__, static_folder=STATIC, static_url_path="/assets")
    # Any other name for this address is a page elsewhere trying to read the run.
    app.config["TRUSTED_HOSTS"] = [LOOPBACK, "localhost"]
    app.register_blueprint(pages(served))
    app.register_blueprint(json_api(served), url_prefix="/api")

    def refuse(status: int, *problems: Problem) -> tuple[Response | str, int]:
        section = request.path.split("/")[1]
        if section == "api":
            return to_json({"problems": [vars(problem) for problem in problems]}), status
        law = served.laws[section if section in LANGUAGES else LANGUAGES[0]]
        return page("refusal", law, status=status, problems=problems), status

    @app.errorhandler(SecurityError)
    def on_foreign_host(_: SecurityError) -> Response:
        return Response(f"Open this at {LOOPBACK} or localhost.\n", 400, mimetype="text/plain")

    @app.errorhandler(HTTPException)
    def on_http_error(error: HTTPException) -> tuple[Response | str, int]:
        return refuse(error.code or 500, Problem(request.path, error.name))

    @app.errorhandler(CreglaError)
    def on_refusal(error: CreglaError) -> tuple[Response | str, int]:
        # The checks are the command line's, and name its options.
        problems = (
            Problem(own.place.removeprefix("--"), own.cause, own.remedy.replace(" --", " "))
            for own in error.problems
        )
        return refuse(409 if isinstance(error, CheckError) else 400, *problems)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    return app
