import io
import mimetypes
import socket
import threading
from contextlib import closing

import pytest
from werkzeug.test import Client

from cregla.app import server, uploads
from cregla.app.application import build_application
from cregla.errors import CreglaError
from facts.asic_samples import zipped

HERE = "http://127.0.0.1:8743"


@pytest.fixture
def client(shared_context):
    yield Client(build_application(shared_context))
    for job in shared_context.jobs.running:
        job.ended.wait()


def upload(client, token, name, content=b"a,b\n", **headers):
    form = {"token": token, "files": (io.BytesIO(content), name)}
    return client.post("/es/data/upload", base_url=HERE, data=form, headers=headers)


def written(root):
    return [path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_file()]


@pytest.mark.parametrize("host", ["elsewhere.test", "127.0.0.1.elsewhere.test", "localhost:1@elsewhere.test"])
def test_another_name_for_this_address_is_refused(client, host):
    assert client.get("/es/", headers={"Host": host}).status_code == 400


@pytest.mark.parametrize("origin", ["http://elsewhere.test", "null", "http://127.0.0.1:9"])
def test_a_page_from_elsewhere_cannot_write_even_with_the_token(client, shared_context, tmp_path, origin):
    assert upload(client, shared_context.token, "a.csv", Origin=origin).status_code == 403
    assert written(tmp_path) == []


def test_nothing_is_written_without_the_token(client, tmp_path):
    assert [upload(client, token, "a.csv", Origin=HERE).status_code for token in ("", "ñ")] == [403, 403]
    assert client.post("/es/data/demo", base_url=HERE).status_code == 403
    assert written(tmp_path) == []


@pytest.mark.parametrize(
    ("name", "kept"),
    [
        ("../../x.csv", "x/x.csv"),
        ("/etc/x.csv", "etc/etc/x.csv"),
        ("C:/x.csv:stream", "C_/C_/x.csv_stream"),
        ("nul.csv", "_nul/_nul.csv"),
        (".answers.json", "answers/answers.json"),
    ],
)
def test_an_upload_stays_in_the_workspace_whatever_its_name(client, shared_context, tmp_path, name, kept):
    upload(client, shared_context.token, name)
    assert [path for path in written(tmp_path) if "/templates/" not in path] == [f"workspace/data/{kept}"]


def test_a_zips_names_lead_nowhere(client, shared_context, tmp_path):
    with server.scratch_files_inside(shared_context):
        upload(client, shared_context.token, "a.zip", zipped({"../../../../../../x.csv": "a,b\n"}))
        for job in shared_context.jobs.running:
            job.ended.wait()
    assert written(tmp_path) == ["workspace/data/a/a.zip"]


def test_an_upload_over_the_limit_is_refused_in_words(shared_context, monkeypatch, tmp_path):
    monkeypatch.setattr(uploads, "MOST_BYTES", 100)
    refused = upload(Client(build_application(shared_context)), shared_context.token, "a.csv", b"x" * 200)
    assert (refused.status_code, "Cárguelos por partes" in refused.text, written(tmp_path)) == (413, True, [])


def test_a_scripts_type_does_not_come_from_the_registry(client, monkeypatch):
    monkeypatch.setattr(mimetypes, "guess_type", lambda *_args, **_options: ("text/plain", None))
    assert client.get("/assets/app.js", base_url=HERE).mimetype == "text/javascript"


def test_two_apps_never_share_a_port(shared_context, monkeypatch):
    monkeypatch.setattr(server, "_IS_WINDOWS", True)
    with closing(server.listen(shared_context, 0)) as first:
        host, port = first.socket.getsockname()
        assert (host, first.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)) == ("127.0.0.1", 0)
        with pytest.raises(CreglaError, match="cannot listen there"):
            server.listen(shared_context, port)
        monkeypatch.setattr(server, "USUAL_PORT", port)
        with closing(server.listen(shared_context, None)) as second:
            assert second.address != first.address


def test_a_job_survives_a_reload_and_can_be_cancelled(app, address, shared_context, assert_usable):
    def endless(progress):
        while not threading.Event().wait(0.02):
            progress("paso", 1, 2)

    job = shared_context.jobs.start("key", "Trabajo largo", "/es/", endless)
    app.reload()
    app.get_by_role("link", name="Trabajo largo").click()
    app.reload()
    assert_usable()
    app.get_by_role("button", name="Cancelar").click()
    app.get_by_text("Se canceló").wait_for()
    assert job.state == "cancelled"
