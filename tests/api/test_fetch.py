"""Every call here names a server on 127.0.0.1 that the test has started."""

import csv
import json
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime, timedelta
from email.utils import format_datetime
from hashlib import sha256
from itertools import count
from pathlib import Path

import polars as pl
import pytest

import cregla
from cregla.api.fetch import fetch
from cregla.facts import limits
from cregla.facts.download import client, folder, session
from xm_server import XmServer, cut_short, cut_unnoticed, hang_up, read_tables, reply, stall

PRICE = "PrecBolsNaci_Sistema"
APRIL = "2024-04-29", "2024-04-30"
PRICE_FILE = f"{PRICE}_2024-04-29_2024-04-30.json"
IMPORT_PATHS = [str(Path(file).parents[1]) for file in (cregla.__file__, __file__)]
WEB_PAGE = reply(b"\r\n<!DOCTYPE html><title>Mantenimiento</title>")
BY_GET, BY_POST = "/backend-files/api/PublicData", "/backend-files/api/datos-publicos"
NO_SUCCESS = reply({"success": False, "message": "Tiempo de espera\x1b agotado"})


def prices(value="100.5", first=date(2024, 1, 1), days=150):
    hours = {f"Values_Hour{hour:02}": value for hour in range(1, 25)}
    dates = (str(first + timedelta(days)) for days in range(days))
    return [{"Id": "Sistema", "Values_code": "Sistema", **hours, "Date": day} for day in dates]


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    asked = []
    monkeypatch.setattr(client.Client, "pause", lambda self, seconds: asked.append(seconds))
    return asked


@pytest.fixture
def server():
    with XmServer({PRICE: prices()}) as started:
        yield started


@pytest.fixture
def get(server, tmp_path):
    def call(start=APRIL[0], end=APRIL[1], **options):
        return fetch(start, end, tmp_path, **{"only": "spot_sale", **server.urls, **options})

    return call


def price_row(frame):
    return frame.row(by_predicate=pl.col("series") == PRICE, named=True)


def price_requests(server):
    return sorted(request[1:] for request in server.requests if request[0] == PRICE)


def on_price(*faults):
    """The first attempts at the spot price go wrong in these ways."""
    return lambda series, attempt: faults[attempt - 1] if series == PRICE and attempt <= len(faults) else None


def assert_whole_and_recorded(path):
    records = [json.loads(file.read_bytes()) for file in path.glob(".fetch/records/*")]
    recorded = {(record["file"], record["sha256"]) for record in records}
    for file in path.iterdir():
        assert file.name == ".fetch" or (file.name, sha256(file.read_bytes()).hexdigest()) in recorded


def test_april_from_a_faltering_server_audits_as_the_april_folder_does(shared, tmp_path, pauses):
    april = shared / "data" / "xm-2024-04"
    faults = [
        reply(status=503),
        WEB_PAGE,
        cut_short,
        reply(status=429, Retry_After=7),
        hang_up,
        cut_unnoticed,
    ]
    turn = count()
    with XmServer(read_tables(april)) as server:
        for metric in csv.DictReader((april / "ListadoMetricas_Sistema.csv").read_text("utf-8").splitlines()):
            series = f"{metric['Values_MetricId']}_{metric['Values_Entity']}"
            server.endpoints[series] = metric["Values_Type"].removesuffix("Entities").lower()
        server.fault = lambda series, attempt: (
            None if attempt > 2 else faults[next(turn) % len(faults)] if "_" in series else NO_SUCCESS
        )
        fetched = fetch(*APRIL, tmp_path, **server.urls)
    assert set(fetched["status"]) == {"downloaded", "empty"}
    assert len(pauses) == 2 * len(fetched)
    ours, theirs = (cregla.audit(path).drop("file", "cell", "version") for path in (tmp_path, april))
    assert len(theirs) > 10_000
    assert ours.equals(theirs)


def test_an_answer_is_stored_as_received_with_its_request_time_and_hash(get, server, tmp_path):
    row = price_row(get(api_url=server.url.replace("//", "//ana:secreto@")))
    sent = server.sent[PRICE, *APRIL]
    assert (row["status"], row["file"], (tmp_path / PRICE_FILE).read_bytes()) == (
        "downloaded",
        PRICE_FILE,
        sent,
    )
    (record,) = (json.loads(file.read_bytes()) for file in tmp_path.glob(f".fetch/records/{PRICE}*"))
    assert record["sha256"] == row["sha256"] == sha256(sent).hexdigest()
    assert datetime.fromisoformat(record["received"][0]).tzinfo == UTC
    body = {"MetricId": "PrecBolsNaci", "Entity": "Sistema", "StartDate": APRIL[0], "EndDate": APRIL[1]}
    assert record["request"] == {
        "method": "POST",
        "url": f"{server.url}/hourly",
        "body": {**body, "Filter": []},
    }


def test_later_calls_fill_only_the_gaps_and_leave_no_overlap(get, server, tmp_path):
    get("2024-02-10", "2024-02-20")
    server.tables[PRICE] = prices("200")
    later = get("2024-01-30", "2024-03-02").filter(series=PRICE)
    assert later["status"].to_list() == ["downloaded", "downloaded", "skipped", "downloaded", "downloaded"]
    assert price_requests(server) == [
        ("2024-01-30", "2024-01-31"),
        ("2024-02-01", "2024-02-09"),
        ("2024-02-10", "2024-02-20"),
        ("2024-02-21", "2024-02-29"),
        ("2024-03-01", "2024-03-02"),
    ]
    get("2024-02-15", "2024-02-15", refresh=True)
    assert len(list(tmp_path.glob(f"{PRICE}*"))) == 5
    assert len(list(tmp_path.glob("ListadoAgentes*"))) == 1
    assert (
        cregla.inspect(tmp_path)
        .files.filter(pl.col("file").str.starts_with(PRICE))["status"]
        .eq("read")
        .all()
    )


def test_a_refresh_keeps_the_earlier_answer(get, server, tmp_path):
    get()
    earlier = (tmp_path / PRICE_FILE).read_bytes()
    assert price_row(get(refresh=True))["status"] == "unchanged"
    server.tables[PRICE] = prices("200")
    assert price_row(get())["status"] == "skipped"
    assert price_row(get(refresh=True))["status"] == "replaced"
    assert b'"200"' in (tmp_path / PRICE_FILE).read_bytes()
    assert [file.read_bytes() for file in tmp_path.glob(".fetch/earlier/*")] == [earlier]
    assert_whole_and_recorded(tmp_path)


@pytest.mark.parametrize("fault", [reply({"Items": []}), reply(status=400)])
def test_a_refresh_that_brings_nothing_leaves_the_answer_in_place(get, server, tmp_path, fault):
    get()
    earlier = (tmp_path / PRICE_FILE).read_bytes()
    server.fault = lambda series, attempt: fault if series == PRICE else None
    assert price_row(get(refresh=True))["status"] == "failed"
    assert (tmp_path / PRICE_FILE).read_bytes() == earlier


def test_an_empty_answer_is_unknown_and_is_asked_for_again(get, server, tmp_path):
    assert (
        get(only="negative_reconciliation").filter(series="RecoNegEner_Recurso")["status"].item() == "empty"
    )
    assert (
        cregla.inspect(tmp_path).concepts.filter(concept="negative_reconciliation")["status"].item()
        != "complete"
    )
    server.tables["RecoNegEner_Recurso"] = [
        {**row, "Id": "Recurso", "Values_code": "GVIO"} for row in prices()
    ]
    again = get(only="negative_reconciliation")
    assert again.filter(series="RecoNegEner_Recurso")["status"].item() == "downloaded"


def test_days_that_were_not_yet_published_are_asked_for_again(get, server):
    first = date.today().replace(day=1) - timedelta(days=5)
    last = first + timedelta(days=2)
    server.tables[PRICE] = prices(first=first, days=1)
    get(first, last)
    server.tables[PRICE] = prices(first=first, days=3)
    assert [price_row(get(first, last))["status"] for call in range(2)] == ["replaced", "skipped"]


def test_an_altered_file_is_set_aside_and_fetched_again(get, server, tmp_path):
    get()
    (tmp_path / PRICE_FILE).write_bytes(b"altered")
    assert price_row(get())["status"] == "downloaded"
    assert [file.read_bytes() for file in tmp_path.glob(".fetch/earlier/*")] == [b"altered"]


@pytest.mark.parametrize(
    ("fault", "attempts", "cause"),
    [
        (WEB_PAGE, 5, "a web page came"),
        (cut_short, 5, "cut short"),
        (cut_unnoticed, 5, "cut short"),
        (hang_up, 5, "cut short"),
        (reply(b"not gzip", Content_Encoding="gzip"), 5, "cut short"),
        (reply({"Message": "Error"}), 5, "not in the service's usual form"),
        (reply({"Items": None}), 5, "not in the service's usual form"),
        (reply({"Items": [{"Date": APRIL[0]}]}), 5, "not in the service's usual form"),
        (reply([]), 5, "not in the service's usual form"),
        (reply(b"<html>", 502), 5, "status 502"),
        (reply(b"Rango no permitido", 400), 1, "status 400: Rango no permitido"),
        (reply(status=301, Location="/moved"), 1, "another address, /moved"),
        (reply({"Metric": {"Id": "Gene"}, "Items": []}), 1, "another series, Gene"),
        (reply({"Items": [{"Date": "2026-05-31", "HourlyEntities": [{}]}]}), 1, "other days"),
    ],
)
def test_a_series_that_fails_is_reported_and_loses_no_other(get, server, tmp_path, fault, attempts, cause):
    server.fault = on_price(*[fault] * 5)
    fetched = get()
    assert fetched.filter(status="failed")["series", "start", "end"].rows() == [
        (PRICE, *map(date.fromisoformat, APRIL))
    ]
    assert cause in price_row(fetched)["cause"]
    assert len(price_requests(server)) == attempts
    assert {file.name for file in tmp_path.glob("*.json")} == set(fetched["file"].drop_nulls())


def test_simems_refusal_is_quoted_in_the_language_asked_for(get, server):
    server.fault = lambda series, attempt: NO_SUCCESS if series == "EC6945" else None
    failed = get(only="tie_sale", lang="es").filter(status="failed")
    assert failed["series", "cause"].rows() == [
        ("EC6945", "SIMEM rechazó la solicitud: Tiempo de espera agotado")
    ]


@pytest.mark.parametrize("path", ["", BY_GET, BY_POST, f"{BY_POST}/"])
def test_either_of_simems_endpoints_is_asked_in_its_way(get, server, path):
    record = {"CodigoVariable": "PB_Tie", "FechaHora": "2024-04-30 00:00:00", "Valor": "1"}
    server.tables["EC6945"] = [record]
    assert (
        get(only="tie_sale", simem_url=server.url + path).filter(series="EC6945")["status"].item()
        == "downloaded"
    )


@pytest.mark.parametrize("path", [BY_GET, BY_POST])
def test_simems_copy_of_the_spot_price_is_not_fetched_to_conflict_with_the_apis(get, server, tmp_path, path):
    record = {"FechaHora": "2024-04-30 00:00:00", "CodigoDuracion": "PT1H", "Version": "TX1", "Valor": "99"}
    server.tables["EC6945"] = [{"CodigoVariable": code, **record} for code in ("PB_Nal", "PB_Tie")]
    get(only=None, simem_url=server.url + path)
    (answer,) = (file.read_text("utf-8") for file in tmp_path.glob("EC6945*"))
    assert "PB_Tie" in answer and "PB_Nal" not in answer
    assert cregla.audit(tmp_path)["published"].unique().to_list() == [100.5]


@pytest.mark.parametrize("path", [BY_GET, BY_POST])
def test_each_form_of_simems_sets_is_fetched_and_read(get, server, tmp_path, path):
    server.tables |= {
        "ae3f23": [
            {"CodigoVariable": "PrecioEscasezInferior", "Fecha": day, "CodigoDuracion": "P1M", "Valor": "359"}
            for day in ("2025-06-01", "2025-07-01")
        ],
        "BE51B1": [
            {
                "CodigoVariable": "DdaDesconecVoluntariaVerif",
                "FechaInicio": "2025-07-01",
                "CodigoPlanta": "GVIO",
                "CodigoDuracion": "P1D",
                "Valor": "5",
            }
        ],
        "2d5afe": [
            {
                "CodigoVariable": "GIdealInt",
                "FechaHora": "2025-07-01 23:00:00",
                "CodigoPlanta": "GVIO",
                "CodigoDuracion": "PT1H",
                "ValorTexto": "7.5",
            }
        ],
        "ea1c85": [
            {
                "CodigoElementoGeneracion": "GVIO",
                "FechaHora": "2025-07-01 23:00:00",
                "CodigoDuracion": "PT1H",
                "MargenAGCArriba": 9,
                "MargenAGCAbajo": 9,
            }
        ],
    }
    fetched = get("2025-06-30", "2025-07-01", only=None, simem_url=server.url + path)
    assert set(fetched["status"]) == {"downloaded", "empty"}
    assert ("ae3f23", "2025-06-01", "2025-07-31") in server.requests
    downloaded = fetched.filter(status="downloaded")
    assert set(downloaded["series"]) == {"ae3f23", "BE51B1", "2d5afe", "ea1c85"}
    assert set(downloaded["file"]) == set(cregla.inspect(tmp_path).files.filter(status="read")["file"])


def test_pauses_grow_and_obey_retry_after(get, server, pauses):
    later = format_datetime(datetime.now(UTC) + timedelta(seconds=200), usegmt=True)
    server.fault = on_price(
        reply(status=500),
        reply(status=429, Retry_After=42),
        reply(status=503, Retry_After=later),
        reply(status=503, Retry_After="soon"),
    )
    assert price_row(get())["status"] == "downloaded"
    assert 1 <= pauses[0] <= 2 and pauses[1] == 42 and 20 < pauses[2] <= 200 and 8 <= pauses[3] <= 9


def test_a_service_that_asks_for_a_long_wait_is_left_alone(get, server, pauses):
    server.fault = lambda series, attempt: reply(status=429, Retry_After=3600) if "_" in series else None
    fetched = get()
    assert fetched.filter(service="api")["remedy"].unique().to_list() == ["It asks for a wait of 60 minutes."]
    assert sum("_" in request[0] for request in server.requests) <= session.AT_ONCE
    assert pauses == []


def test_a_service_that_is_down_is_given_up_and_the_other_is_not(get, server):
    server.fault = lambda series, attempt: reply(status=503) if "_" in series else None
    fetched = get(only=None)
    assert set(fetched["service", "status"].rows()) == {("api", "failed"), ("simem", "empty")}
    asked = {request[0] for request in server.requests if "_" in request[0]}
    assert len(asked) < session.SERIES_IN_AN_OUTAGE + session.AT_ONCE < len(fetched.filter(service="api"))


def test_a_silent_server_times_out(get, server, monkeypatch):
    monkeypatch.setattr(client, "SILENCE_SECONDS", 0.2)
    monkeypatch.setattr(client, "ATTEMPTS", 1)
    monkeypatch.setattr(session, "SERIES_IN_AN_OUTAGE", 1000)
    server.fault = on_price(stall)
    assert price_row(get())["cause"] == "127.0.0.1 did not answer in time"


def test_an_answer_past_the_size_limit_is_refused(get, server, monkeypatch):
    monkeypatch.setattr(limits, "ANSWER_BYTES", 2**20)
    server.fault = on_price(reply(b" " * 2**20 + b'{"Items": []}'))
    assert price_row(get())["cause"] == "the answer has more than 1 MB"


def test_the_systems_proxy_is_used(get, server, monkeypatch):
    with XmServer({PRICE: prices()}) as proxy:
        monkeypatch.delenv("NO_PROXY")
        monkeypatch.setenv("HTTP_PROXY", proxy.url)
        assert price_row(get())["status"] == "downloaded"
    assert (server.requests, price_requests(proxy)) == ([], [APRIL])


def test_raising_from_progress_cancels_in_a_thread_while_the_server_is_silent(get, server, tmp_path):
    def cancel(label, done, total):
        if done == total - 1:
            raise InterruptedError

    server.fault = on_price(stall)
    with ThreadPoolExecutor(1) as thread, pytest.raises(InterruptedError):
        thread.submit(get, progress=cancel).result()
    assert not (tmp_path / PRICE_FILE).exists()
    assert_whole_and_recorded(tmp_path)
    assert price_row(get())["status"] == "downloaded"


def test_a_kill_leaves_no_partial_file_and_the_next_call_resumes(get, server, tmp_path):
    program = (
        f"import sys; sys.path[:0] = {IMPORT_PATHS}\n"
        "from cregla.api.fetch import fetch\n"
        "from network_guard import guarding\n"
        "with guarding():\n"
        f"    fetch(*{APRIL}, {str(tmp_path)!r}, only='spot_sale', **{server.urls},\n"
        "          progress=lambda label, done, total: print(total - done, flush=True))"
    )
    server.tables["DemaCome_Sistema"] = prices()
    server.fault = on_price(stall)
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, text=True) as process:
        try:
            assert "1\n" in process.stdout
            with pytest.raises(cregla.CreglaError, match="another download is writing here"):
                get()
        finally:
            process.kill()
    assert not (tmp_path / PRICE_FILE).exists()
    assert_whole_and_recorded(tmp_path)
    resumed = get().filter(pl.col("status") != "empty")
    assert dict(resumed["series", "status"].rows()) == {PRICE: "downloaded", "DemaCome_Sistema": "skipped"}


@pytest.mark.parametrize("failing", ["records", "earlier", PRICE_FILE])
def test_a_refresh_that_stops_at_any_write_leaves_the_earlier_answer(
    get, server, tmp_path, monkeypatch, failing
):
    def rename(source, target):
        if failing in (target.name, target.parent.name):
            raise OSError(28, "No space left on device")
        source.replace(target)

    get()
    server.tables[PRICE] = prices("200")
    monkeypatch.setattr(folder, "_rename", rename)
    assert price_row(get(refresh=True))["cause"] == "could not be written: No space left on device"
    assert b'"100.5"' in (tmp_path / PRICE_FILE).read_bytes()
    assert not (tmp_path / ".fetch" / "draft").exists()
    assert_whole_and_recorded(tmp_path)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"start": "29/04/2024"}, "--from: 29/04/2024 is not a date"),
        ({"start": None}, "--from: a download needs"),
        ({"end": "2024-04-01"}, "--to: 2024-04-01 is before"),
        ({"end": "2204-04-30"}, "--to: 2204-04-30 has not come yet"),
        ({"start": "1024-04-29"}, "--from: no rule was in force"),
        ({"only": "spot_sail"}, "Did you mean spot_sale"),
        ({"api_url": "127.0.0.1"}, "--api-url: '127.0.0.1' is not a web address"),
        ({"simem_url": "http://127.0.0.1:port"}, "--simem-url"),
    ],
)
def test_bad_arguments_are_refused_before_anything_is_asked_or_written(
    get, server, tmp_path, arguments, message
):
    with pytest.raises(cregla.CreglaError, match=message):
        get(**arguments)
    assert (server.requests, list(tmp_path.iterdir())) == ([], [])


def test_the_command_reports_a_failure_by_series_and_span(cli, server, tmp_path):
    command = "fetch", "--from", "2024-03-30", "--to", APRIL[1], "--out", tmp_path, "--only", "spot_sale"
    command += "--api-url", server.url, "--simem-url", server.url
    server.fault = on_price(reply(b"Rango no permitido", 400))
    status, out, _err = cli(*command, "--lang", "es")
    assert status == 1
    assert out.startswith("La descarga está incompleta: falló 1 serie de")
    assert f"{PRICE} Precio de bolsa 30/03/2024 – 30/04/2024" in " ".join(out.split()).replace(
        " nacional", ""
    )
    status, out, _err = cli(*command, "--json")
    statuses = Counter(row["status"] for row in json.loads(out)["answers"])
    assert (status, statuses["downloaded"], statuses["failed"]) == (0, 2, 0)


def test_no_other_verb_imports_what_uses_the_network():
    program = (
        f"import sys; sys.path[:0] = {IMPORT_PATHS}\n"
        "import cregla, cregla.cli\n"
        "cregla.cli.build_app()\n"
        "[getattr(cregla, name) for name in cregla.__all__ if name != 'fetch']\n"
        "print({'httpx', 'tenacity', 'truststore'} & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"
