"""Serve a run to the browser of this computer."""

from collections.abc import Callable
from contextlib import suppress

from cregla.api.open_run import RunArg, open_run
from cregla.web.serve.server import Server


def serve(run: RunArg, *, port: int = 8742, on_ready: Callable[[str], object] = print) -> None:
    """Until interrupted. `on_ready` is given the address once it answers; port 0 takes any free one.

    >>> serve("april", port=0)  # doctest: +SKIP
    """
    with suppress(KeyboardInterrupt), Server(open_run(run), port) as server:
        on_ready(server.address)
        server.serve_forever()
