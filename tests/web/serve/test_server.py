import shutil
import signal
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

import cregla
from cregla.cli import main
from cregla.rulebook.loader import build_rulebook
from cregla.web.serve.app import build_app


def test_it_listens_on_loopback_alone(server):
    assert server.socket.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("address", ["/es/", "/api/run", "/assets/serve.js", "/nowhere"])
@pytest.mark.parametrize("host", ["other.example", "localhost.other.example:8742"])
def test_another_host_learns_nothing(client, address, host):
    response = client.get(address, headers={"Host": host})
    assert (response.status_code, response.text) == (400, "Open this at 127.0.0.1 or localhost.\n")


@pytest.mark.parametrize("method", ["POST", "PUT", "PATCH", "DELETE"])
def test_it_only_reads(client, method):
    assert {client.open(address, method=method).status_code for address in ("/es/", "/api/lines")} == {405}


def test_the_entrance_follows_the_browser(client):
    assert client.get("/").location == "/es/"
    assert client.get("/", headers={"Accept-Language": "en-GB,en;q=0.9"}).location == "/en/"


def test_a_port_in_use_is_refused(server, gappy_run, capsys):
    with pytest.raises(SystemExit, match=r"^2$"):
        main(["serve", str(gappy_run.path), "--port", str(server.server_port)])
    assert f"--port {server.server_port}: cannot listen there" in capsys.readouterr().err


def test_an_altered_run_is_refused_before_and_while_it_is_served(gappy_run, tmp_path, capsys):
    copy = shutil.copytree(gappy_run.path, tmp_path / "run")
    client = build_app(cregla.open_run(copy)).test_client()
    assert client.get("/api/lines").status_code == 200
    shutil.copy(copy / "ledger/2024-04.parquet", copy / "ledger/2024-03.parquet")
    for address in ("/api/lines", "/api/lines.csv", "/en/?by=line"):
        response = client.get(address)
        assert response.status_code == 409 and "altered after the run was written" in response.text
    with pytest.raises(SystemExit, match=r"^1$"):
        main(["serve", str(copy), "--port", "0"])
    assert "2024-03.parquet" in capsys.readouterr().err


def test_a_clause_comes_from_the_runs_own_rules(gappy_market, gappy_run, tmp_path, monkeypatch):
    then = {
        name: text.replace(b"locator: art. 38", b"locator: art. 38 de ayer")
        for name, text in gappy_run.rulebook.files.items()
    }
    with monkeypatch.context() as patch:
        patch.setattr("cregla.api.arguments.load_rulebook", lambda _: build_rulebook(then))
        cregla.settle(gappy_market, tmp_path / "run", only="tie_sale", end="2024-03-04", as_of="2023-01-01")
    client = build_app(cregla.open_run(tmp_path / "run")).test_client()
    assert "<h1>CREG 060/2019 art. 38 de ayer" in client.get("/es/clause/creg-060-2019/art-38").text
    assert "This run is a what-if" in client.get("/en/").text


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a POSIX signal")
def test_the_command_prints_its_address_and_stops_cleanly(gappy_run, pytestconfig):
    # A test runner in the background ignores the signal, and so would its children.
    listen = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    start = f"{listen}; from cregla.cli import main; main()"
    command = [sys.executable, "-c", start, "serve", gappy_run.path, "--port", "0", "--lang", "es"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, cwd=pytestconfig.rootpath / "engine", **pipes) as process:
        try:
            address = urlsplit(process.stdout.readline().split()[-1])
            connection = HTTPConnection(address.netloc)
            connection.request("GET", address.path)
            assert "Todos los conceptos" in connection.getresponse().read().decode()
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (0, "")
