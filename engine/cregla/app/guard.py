"""Who may ask, and who may write. Any page on the web can make a browser send a request to this computer."""

from collections.abc import Iterable
from hmac import compare_digest
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from flask import request
from werkzeug.exceptions import Forbidden
from werkzeug.wrappers import Request, Response

from cregla.app.context import context
from cregla.web.serve.app import LOOPBACK

_READING = ("GET", "HEAD")


def only_from_here(application: WSGIApplication) -> WSGIApplication:
    """Checked before a request's body is parsed."""

    def guarded(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        asked = Request(environ, shallow=True)
        host, origin = asked.headers.get("Host", ""), asked.headers.get("Origin")
        name, _colon, port = host.partition(":")
        is_here = name in (LOOPBACK, "localhost") and (not port or port.isdigit())
        if is_here and origin in (None, f"http://{host}"):
            return application(environ, start_response)
        refused = Response(f"Cregla: http://{LOOPBACK}\n", 403 if is_here else 400, mimetype="text/plain")
        return refused(environ, start_response)

    return guarded


def require_token() -> None:
    if request.method not in _READING:
        sent = request.headers.get("X-Cregla-Token") or request.form.get("token", "")
        if not compare_digest(sent.encode(), context().token.encode()):
            raise Forbidden
