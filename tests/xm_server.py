"""A stand-in for XM's two services on 127.0.0.1, which answers from tables as pydataxm saves them."""

import csv
import json
from collections import Counter
from datetime import date, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Event, Thread
from urllib.parse import parse_qsl, urlsplit

_ENTITIES = {
    "hourly": "HourlyEntities",
    "daily": "DailyEntities",
    "monthly": "MonthlyEntities",
    "lists": "ListEntities",
}
_SIMEM_DATES = ("FechaHora", "Fecha", "FechaInicio")
_MONTHLY_SETS = {"ae3f23"}


def read_tables(folder):
    """By metric and entity, or by SIMEM's data set."""
    return {
        file.stem.removesuffix("_precios_bolsa"): list(csv.DictReader(file.read_text("utf-8").splitlines()))
        for file in folder.glob("*.csv")
    }


def reply(body=b"", status=200, length=None, **headers):
    """A fault: this in place of the answer."""
    content = body if isinstance(body, bytes) else json.dumps(body).encode()
    return lambda handler, answer: handler.send(status, content, length, headers)


def cut_short(handler, answer):
    handler.send(200, answer[: len(answer) // 2], len(answer))


def cut_unnoticed(handler, answer):
    handler.send(200, answer[: len(answer) // 2])


def hang_up(handler, answer):
    handler.close_connection = True


def stall(handler, answer):
    cut_short(handler, answer)
    handler.server.stalled.set()
    handler.server.closing.wait()


class XmServer(ThreadingHTTPServer):
    request_queue_size = 32

    def __init__(self, tables):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.tables, self.url = tables, f"http://127.0.0.1:{self.server_port}"
        self.urls = {"api_url": self.url, "simem_url": self.url}
        self.endpoints = {}  # by series; where one is listed, any other endpoint refuses it
        self.fault = lambda series, attempt: None
        self.requests, self.attempts, self.sent = [], Counter(), {}
        self.stalled, self.closing = Event(), Event()

    def __enter__(self):
        Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()
        return self

    def __exit__(self, *error):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, request, address):
        """A client that gives up on an answer is what several tests are about."""


class _Handler(BaseHTTPRequestHandler):
    def log_message(self, *arguments):
        pass

    def send(self, status, content, length=None, headers=None):
        self.send_response(status)
        for name, value in {"Content_Length": length or len(content), **(headers or {})}.items():
            self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(content)

    def do_GET(self):
        if urlsplit(self.path).path != "/backend-files/api/PublicData":
            return self.send(404, b"")
        query = self._query()
        column = query.get("columnDestinyName")
        records = self._simem_records({column: query["values"].split(",")} if column else {})
        result = {"idDataset": query["datasetId"], "records": records}
        result["filterDate"] = _date_column(records[0]) if records else "FechaHora"
        return self._simem_answer({"parameters": query, "success": True, "result": result})

    def do_POST(self):
        body = json.loads(self.rfile.read(int(self.headers["Content-Length"])) or "null")
        path = urlsplit(self.path).path
        if path.rstrip("/") == "/backend-files/api/datos-publicos":
            records = self._simem_records(dict(map(_allowed_values, body or ())))
            return self._simem_answer([_with_iso_date(record) for record in records])
        if (endpoint := path.removeprefix("/")) not in _ENTITIES:
            return self.send(404, b"")
        series, first, last = (
            f"{body['MetricId']}_{body['Entity']}",
            body.get("StartDate"),
            body.get("EndDate"),
        )
        if self.server.endpoints.get(series, endpoint) != endpoint:
            return self.send(400, b"Id de Metrica no encontrada")
        days = {}
        for row in self.server.tables.get(series, ()):
            if endpoint == "lists" or first <= row["Date"] <= last:
                days.setdefault(row["Date"], []).append(_entity(row))
        items = [{"Date": day, _ENTITIES[endpoint]: entities} for day, entities in days.items()]
        metric = {"Id": body["MetricId"], "StartDate": f"{first}T00:00:00", "EndDate": f"{last}T00:00:00"}
        longest = 731 if endpoint == "monthly" else 31
        return self._answer(series, first, last, {"Metric": metric, "Items": items}, longest)

    def _query(self):
        return dict(parse_qsl(urlsplit(self.path).query))

    def _simem_records(self, allowed):
        query = self._query()
        return [
            {**row, "Valor": float(row["Valor"])} if "Valor" in row else row
            for row in self.server.tables.get(query["datasetId"], ())
            if query["startDate"] <= row[_date_column(row)][:10] <= query["endDate"]
            and all(row[column] in values for column, values in allowed.items())
        ]

    def _simem_answer(self, document):
        series, first, last = map(self._query().get, ("datasetId", "startDate", "endDate"))
        return self._answer(series, first, last, document, 731 if series in _MONTHLY_SETS else 31)

    def _answer(self, series, first, last, document, longest):
        server, request = self.server, (series, first, last)
        server.requests.append(request)
        if first and (date.fromisoformat(last) - date.fromisoformat(first)).days >= longest:
            return self.send(400, b"El rango de fechas supera el permitido")
        server.attempts[request] += 1
        content = server.sent[request] = json.dumps(document, ensure_ascii=False).encode()
        fault = server.fault(series, server.attempts[request])
        return fault(self, content) if fault else self.send(200, content)


def _date_column(record):
    return next(column for column in _SIMEM_DATES if column in record)


def _allowed_values(condition):
    values = {"eq": [condition["Vl"]], "in": condition["Vl"].split(",")}
    return condition["Fd"], values[condition["Op"]]


def _with_iso_date(record):
    """The newer endpoint writes a T where the older one has a space."""
    column = _date_column(record)
    return {**record, column: datetime.fromisoformat(record[column]).isoformat()}


def _entity(row):
    entity = {key: value for key, value in row.items() if key != "Date" and not key.startswith("Values_")}
    values = {key.removeprefix("Values_"): value for key, value in row.items() if key.startswith("Values_")}
    return {**entity, "Values": values} if values else entity
