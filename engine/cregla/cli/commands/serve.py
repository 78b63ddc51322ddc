from typing import Annotated

from typer import Option

from cregla.cli import options as opt

Port = Annotated[int, Option("--port", min=0, max=65535, metavar="N", help="0 takes any free port.")]


def command(run: opt.RunFolder, port: Port = 8742) -> None:
    """Browse a run on this computer: from totals to each line, its derivation and its clause."""
    from cregla.api.serve import serve
    from cregla.wording import _, language

    def announce(address: str) -> None:
        first_page = f"{address}{language()}/"
        print(_("Open {address}", address=first_page))
        print(_("Press Ctrl+C to stop."), flush=True)

    serve(run, port=port, on_ready=announce)
