"""Listen on loopback, and on nothing else."""

import os
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIRequestHandler, WSGIServer

from cregla.errors import refusal
from cregla.runs.run import Run
from cregla.web.serve.app import LOOPBACK, build_app
from cregla.wording import _
from cregla.wording.os_errors import os_reason


class _Quiet(WSGIRequestHandler):
    def log_message(self, *_parts: object) -> None:
        pass


class Server(ThreadingMixIn, WSGIServer):
    daemon_threads = True
    allow_reuse_address = os.name != "nt"  # on Windows it would let two servers share a port

    def __init__(self, run: Run, port: int) -> None:
        try:
            super().__init__((LOOPBACK, port), _Quiet)
        except (OSError, OverflowError) as error:
            reason = os_reason(error) if isinstance(error, OSError) else str(error)
            cause = _("cannot listen there: {reason}", reason=reason)
            raise refusal(f"--port {port}", cause, _("Choose another, or 0 for any free one.")) from None
        try:
            self.set_app(build_app(run))
        except BaseException:
            self.server_close()
            raise
        self.address = f"http://{LOOPBACK}:{self.server_port}/"
