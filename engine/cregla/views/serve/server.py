"""Listen on loopback, and on nothing else."""

from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from cregla.errors import refusal
from cregla.runs.run import Run
from cregla.views.serve.app import LOOPBACK, build_app


class _Quiet(WSGIRequestHandler):
    def log_message(self, *_: object) -> None:
        pass


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True

    def __init__(self, run: Run, port: int) -> None:
        try:
            super().__init__((LOOPBACK, port), _Quiet)
        except (OSError, OverflowError) as error:
            cause = f"cannot listen there: {getattr(error, 'strerror', error)}"
            raise refusal(f"--port {port}", cause, "Choose another, or 0 for any free one.") from None
        try:
            self.set_app(build_app(run))
        except BaseException:
            self.server_close()
            raise
        self.address = f"http://{LOOPBACK}:{self.server_port}/"
