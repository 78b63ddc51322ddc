from pathlib import Path
from typing import Annotated

from typer import Option


def command(
    workspace: Annotated[
        Path | None,
        Option(
            "--workspace",
            metavar="DIR",
            help="Where it keeps your files; Cregla in your home folder if not given.",
        ),
    ] = None,
    port: Annotated[
        int | None, Option("--port", min=0, max=65535, metavar="N", help="0 takes any free port.")
    ] = None,
    no_browser: Annotated[bool, Option("--no-browser", help="Print the address, and open nothing.")] = False,
) -> None:
    """Open Cregla in your browser: statements, traces, the rules and comparisons, with no terminal."""
    import webbrowser
    from contextlib import closing

    from cregla.app.context import Context
    from cregla.app.server import listen, scratch_files_inside
    from cregla.app.workspace import Workspace
    from cregla.wording import _

    shared = Context(Workspace((workspace or Path.home() / "Cregla").resolve()))
    with scratch_files_inside(shared), closing(listen(shared, port)) as server:
        print(_("Open {address}", address=server.address))
        print(_("Your files are kept in {folder}", folder=shared.workspace.root))
        print(_("Press Ctrl+C to stop."), flush=True)
        if not no_browser:
            webbrowser.open(server.address)
        server.run()
