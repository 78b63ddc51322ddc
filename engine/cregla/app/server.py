"""Serve the app on loopback, and on nothing else."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from waitress.server import TcpWSGIServer

from cregla.app import uploads
from cregla.app.application import build_application
from cregla.app.context import Context
from cregla.errors import refusal
from cregla.web.serve.app import LOOPBACK
from cregla.wording import _
from cregla.wording.os_errors import os_reason

USUAL_PORT = 8743
_IS_WINDOWS = os.name == "nt"


class Server(TcpWSGIServer):
    def set_reuse_addr(self) -> None:
        if not _IS_WINDOWS:  # there it would let two servers share a port
            super().set_reuse_addr()

    @property
    def address(self) -> str:
        return f"http://{LOOPBACK}:{self.getsockname()[1]}/"


def listen(shared: Context, port: int | None) -> Server:
    """With no port asked for, on the usual one, or any that is free."""
    application = build_application(shared)

    def on(number: int) -> Server:
        # Above the app's own limit, so that an upload just over it is refused in the reader's language.
        limit, sockets = 2 * uploads.MOST_BYTES, dict[int, Any]()
        try:
            return Server(
                application, sockets, host=LOOPBACK, port=number, threads=8, max_request_body_size=limit
            )
        except OSError as error:
            for channel in list(sockets.values()):
                channel.close()
            if port is None and number:
                return on(0)
            cause = _("cannot listen there: {reason}", reason=os_reason(error))
            raise refusal(f"--port {number}", cause, _("Choose another, or 0 for any free one.")) from None

    return on(USUAL_PORT if port is None else port)


@contextmanager
def scratch_files_inside(shared: Context) -> Iterator[None]:
    """Uploads on their way in and unpacked zips stay in the workspace too."""
    before = tempfile.tempdir
    with tempfile.TemporaryDirectory(
        dir=shared.workspace.folder(".scratch"), ignore_cleanup_errors=True
    ) as folder:
        tempfile.tempdir = folder
        try:
            yield
        finally:
            tempfile.tempdir = before
