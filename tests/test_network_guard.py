import os
import socket
from urllib.request import getproxies

import httpx
import pytest

from network_guard import ForeignConnectionError, guarding, is_loopback
from xm_server import XmServer


@pytest.mark.parametrize("host", ["127.0.0.1", "::1", "localhost", b"localhost"])
def test_loopback_is_this_machine(host):
    assert is_loopback(host)


@pytest.mark.parametrize("host", ["example.invalid", "localhost.invalid", "192.0.2.1", "2001:db8::1", ""])
def test_nothing_else_is(host):
    assert not is_loopback(host)


def test_a_server_held_to_be_foreign_is_never_reached(network_guard, monkeypatch):
    body = {"MetricId": "ListadoAgentes", "Entity": "Sistema"}
    with XmServer({}) as ours, XmServer({}) as foreign:
        address = ("127.0.0.1", foreign.server_port)
        monkeypatch.setattr(network_guard, "foreign_ports", {foreign.server_port})
        assert httpx.post(f"{ours.url}/lists", json=body).is_success
        with pytest.raises(ForeignConnectionError):
            httpx.post(f"{foreign.url}/lists", json=body)
        with pytest.raises(ForeignConnectionError):
            socket.getaddrinfo(*address)
        with socket.socket() as plain, pytest.raises(ForeignConnectionError):
            plain.connect(address)
    assert (len(ours.requests), foreign.requests) == (1, [])
    assert network_guard.refused == [address] * 3
    network_guard.refused.clear()


def test_no_proxy_carries_a_tests_traffic(monkeypatch):
    with XmServer({}) as proxy:
        monkeypatch.setenv("HTTPS_PROXY", proxy.url)
        with guarding():
            assert "HTTPS_PROXY" not in os.environ
            assert getproxies() == {"no": "*"}
