"""How each of XM's services is asked, as XM's own client asks it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import assert_never

import httpx

from cregla.errors import refusal
from cregla.facts.download.parts import Part
from cregla.wording import _

API_URL = "https://servapibi.xm.com.co"
SIMEM_URL = "https://www.simem.co/backend-files/api/PublicData"
_SIMEM_BY_POST = "/datos-publicos"  # its newer endpoint, which takes a list of filters
_VARIABLE_COLUMN = "CodigoVariable"


@dataclass(frozen=True)
class Request:
    method: str
    url: httpx.URL
    body: Mapping[str, object] | list[object] | None = None

    def for_the_record(self) -> dict[str, object]:
        return {"method": self.method, "url": str(self.url.copy_with(userinfo=b"")), "body": self.body}


class Services:
    def __init__(self, api_url: str | None, simem_url: str | None) -> None:
        self._api = _address(API_URL if api_url is None else api_url, "--api-url")
        self._simem = _address(SIMEM_URL if simem_url is None else simem_url, "--simem-url")
        if self._simem.path == "/":
            self._simem = self._simem.copy_with(path=httpx.URL(SIMEM_URL).path)

    def request_for(self, part: Part) -> Request:
        match part.series.service:
            case "api":
                return self._api_request(part)
            case "simem":
                return self._simem_request(part)
            case _:
                assert_never(part.series.service)

    def _api_request(self, part: Part) -> Request:
        metric, entity = part.series.name.split("_")
        body: dict[str, object] = {"MetricId": metric, "Entity": entity}
        if part.series.frequency != "lists":
            body |= {"StartDate": str(part.span.first), "EndDate": str(part.span.last), "Filter": []}
        url = self._api.copy_with(path=f"{self._api.path.rstrip('/')}/{part.series.frequency}")
        return Request("POST", url, body)

    def _simem_request(self, part: Part) -> Request:
        url = self._simem.copy_merge_params(
            {"datasetId": part.series.name, "startDate": str(part.span.first), "endDate": str(part.span.last)}
        )
        variables = part.series.variables
        if url.path.rstrip("/").endswith(_SIMEM_BY_POST):
            return Request("POST", url, [_variable_filter(variables)] if variables else None)
        if variables:
            url = url.copy_merge_params(
                {"columnDestinyName": _VARIABLE_COLUMN, "values": ",".join(variables)}
            )
        return Request("GET", url)


def _variable_filter(variables: Sequence[str]) -> dict[str, str]:
    """The keys stand for field, operator, value and logical link."""
    operator = "eq" if len(variables) == 1 else "in"
    return {"Fd": _VARIABLE_COLUMN, "Op": operator, "Vl": ",".join(variables), "Lg": "and"}


def _address(text: str, option: str) -> httpx.URL:
    try:
        url = httpx.URL(text.strip())
        if url.scheme in ("http", "https") and url.host and 0 < (url.port or 1) < 2**16:
            return url
    except httpx.InvalidURL:
        pass
    remedy = _("Write all of it, from https:// or http:// on.")
    raise refusal(option, _("{text!r} is not a web address", text=text), remedy)
