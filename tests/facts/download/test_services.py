"""The requests as XM's client, pydataxm, makes them. None is sent."""

from datetime import date

import pytest

from cregla.facts.download.parts import Part
from cregla.facts.download.series import Series
from cregla.facts.download.services import Services
from cregla.rulebook.spans import Span

HOST = "http://127.0.0.1"
APRIL = Span(date(2024, 4, 29), date(2024, 4, 30))
QUERY = {"datasetId": "EC6945", "startDate": "2024-04-29", "endDate": "2024-04-30"}


def simem_request(path, variables):
    series = Series("simem", "EC6945", "hourly", (), variables)
    request = Services(HOST, HOST + path).request_for(Part(series, APRIL))
    return request.method, dict(request.url.params), request.body


def test_a_listing_is_asked_for_without_dates():
    series = Series("api", "ListadoRecursos_Sistema", "lists", ())
    assert Services(HOST, HOST).request_for(Part(series, APRIL)).for_the_record() == {
        "method": "POST",
        "url": f"{HOST}/lists",
        "body": {"MetricId": "ListadoRecursos", "Entity": "Sistema"},
    }


def test_the_older_endpoint_takes_its_filter_in_the_address():
    query = QUERY | {"columnDestinyName": "CodigoVariable", "values": "PB_Int,PB_Tie"}
    assert simem_request("/PublicData", ("PB_Int", "PB_Tie")) == ("GET", query, None)


@pytest.mark.parametrize(
    ("variables", "body"),
    [
        ((), None),
        (("PB_Tie",), [{"Fd": "CodigoVariable", "Op": "eq", "Vl": "PB_Tie", "Lg": "and"}]),
        (("PB_Int", "PB_Tie"), [{"Fd": "CodigoVariable", "Op": "in", "Vl": "PB_Int,PB_Tie", "Lg": "and"}]),
    ],
)
def test_the_newer_endpoint_takes_its_filter_in_the_body(variables, body):
    assert simem_request("/datos-publicos", variables) == ("POST", QUERY, body)
