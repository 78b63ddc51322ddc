"""Send requests through the system's proxy and certificates, and try again after a passing fault."""

import ssl
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from threading import Event
from time import monotonic

import httpx
import truststore
from tenacity import (
    RetryCallState,
    Retrying,
    retry_if_exception_type,
    stop_after_attempt,
    wait_exponential,
    wait_random,
)

from cregla.errors import refusal
from cregla.facts import limits
from cregla.facts.download.answers import Answer, checked_answer
from cregla.facts.download.faults import BusyError, PassingError, RequestError, quoted
from cregla.facts.download.parts import Part
from cregla.facts.download.services import Request
from cregla.wording import _, number

ATTEMPTS = 5
CONNECT_SECONDS = 15
SILENCE_SECONDS = 180
ANSWER_SECONDS = 1800
LONGEST_PAUSE_SECONDS = 300

_BACKOFF = wait_exponential() + wait_random(0, 1)
_PASSING_STATUSES = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.TOO_MANY_REQUESTS)


class Client:
    """Threads may share one. Closing it ends their pauses and their attempts."""

    def __init__(self) -> None:
        self._closed = Event()
        try:
            self._http = httpx.Client(
                verify=truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT),
                timeout=httpx.Timeout(SILENCE_SECONDS, connect=CONNECT_SECONDS),
                headers={"Accept": "application/json", "User-Agent": "cregla", "Connection": "close"},
            )
        except (ImportError, ValueError, httpx.InvalidURL):
            remedy = _("Set HTTPS_PROXY to an http:// address, and clear ALL_PROXY.")
            raise refusal("", _("the system's proxy setting cannot be used"), remedy) from None

    def close(self) -> None:
        self._closed.set()
        self._http.close()

    def pause(self, seconds: float) -> None:
        self._closed.wait(seconds)

    def answer(self, part: Part, request: Request) -> Answer:
        retrying = Retrying(
            retry=retry_if_exception_type(PassingError),
            stop=stop_after_attempt(ATTEMPTS),
            wait=_seconds_to_wait,
            sleep=self.pause,
            reraise=True,
        )
        return retrying(lambda: checked_answer(part, self._content(request)))

    def _content(self, request: Request) -> bytes:
        if self._closed.is_set():
            raise RequestError(_("the download was cancelled"))
        try:
            with self._http.stream(request.method, request.url, json=request.body) as response:
                content = _read_within_limits(response)
        except httpx.RequestError as error:
            raise _network_fault(error, request.url.host) from None
        if response.status_code != HTTPStatus.OK:
            raise _status_fault(response, content)
        return content


def _seconds_to_wait(state: RetryCallState) -> float:
    fault = state.outcome.exception() if state.outcome else None
    return max(_BACKOFF(state), fault.retry_after if isinstance(fault, PassingError) else 0)


def _read_within_limits(response: httpx.Response) -> bytes:
    content, deadline = bytearray(), monotonic() + ANSWER_SECONDS
    for chunk in response.iter_bytes():
        content += chunk
        if len(content) > limits.ANSWER_BYTES:
            cause = _(
                "the answer has more than {limit} MB", limit=number(limits.ANSWER_BYTES // limits.MEGABYTE)
            )
            raise RequestError(cause, _("Fetch fewer days at a time."))
        if monotonic() > deadline:
            raise RequestError(_("the answer took too long to arrive"), _("Fetch fewer days at a time."))
    return bytes(content)


def _network_fault(error: httpx.RequestError, host: str) -> RequestError:
    if _is_about_a_certificate(error):
        remedy = _("If your network inspects traffic, ask its administrator to install its certificate.")
        return RequestError(_("this computer does not trust the certificate of {host}", host=host), remedy)
    if isinstance(error, httpx.ConnectError | httpx.ConnectTimeout | httpx.ProxyError):
        remedy = _("Check your connection, and your proxy if you use one.")
        return PassingError(_("{host} could not be reached", host=host), remedy)
    if isinstance(error, httpx.TimeoutException):
        return PassingError(_("{host} did not answer in time", host=host))
    return PassingError(_("the answer is cut short, or is not JSON"))


def _is_about_a_certificate(error: BaseException | None) -> bool:
    return error is not None and (
        isinstance(error, ssl.SSLCertVerificationError)
        or _is_about_a_certificate(error.__cause__ or error.__context__)
    )


def _status_fault(response: httpx.Response, content: bytes) -> RequestError:
    status, message = response.status_code, quoted(content.decode(errors="replace"))
    if response.has_redirect_location:
        cause = _("the service points to another address, {url}", url=quoted(response.headers["Location"]))
        return RequestError(
            cause, _("If the service has moved, give its address with --api-url or --simem-url.")
        )
    cause = (
        _("the service answered with status {status}: {message}", status=status, message=message)
        if message and not message.startswith("<")
        else _("the service answered with status {status}", status=status)
    )
    if not (response.is_server_error or status in _PASSING_STATUSES):
        return RequestError(cause)
    seconds = _retry_after(response.headers.get("Retry-After", ""))
    if seconds > LONGEST_PAUSE_SECONDS:
        return BusyError(cause, _("It asks for a wait of {minutes} minutes.", minutes=round(seconds / 60)))
    return PassingError(cause, retry_after=seconds)


def _retry_after(header: str) -> float:
    """The header holds seconds or a date. One that cannot be read asks for no wait."""
    try:
        if header.isdecimal():
            return float(int(header))
        moment = parsedate_to_datetime(header)
        return (moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)).total_seconds()
    except (ValueError, OverflowError):
        return 0
