"""Fail any test whose Python code tries to reach beyond this machine, before a name is even looked up."""

import os
import socket
from contextlib import contextmanager
from ipaddress import ip_address

import pytest

# Each function, and where its arguments have the address.
_LOOK_UPS = {
    "getaddrinfo": lambda host, port, *rest, **named: (host, port),
    "gethostbyname": lambda host: (host, None),
    "gethostbyname_ex": lambda host: (host, None),
    "gethostbyaddr": lambda host: (host, None),
    "getnameinfo": lambda address, flags: address,
}
_SENDERS = dict.fromkeys(("connect", "connect_ex", "sendto"), lambda *arguments: arguments[-1])


class ForeignConnectionError(RuntimeError):
    """Not an OSError, which a client would take for a fault of the network and retry."""


def is_loopback(host):
    host = host.decode() if isinstance(host, bytes) else host
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host in (None, "localhost")


class Guard:
    def __init__(self):
        self.foreign_ports = set()  # of loopback, so that the guard itself can be tested
        self.refused = []

    def check(self, address):
        # Any other address is the path of a Unix socket.
        if isinstance(address, tuple) and (not is_loopback(address[0]) or address[1] in self.foreign_ports):
            self.refused.append(address)
            raise ForeignConnectionError(f"a test tried to reach {address}")

    def wrap(self, function, address_in):
        def checked(*arguments, **named):
            self.check(address_in(*arguments, **named))
            return function(*arguments, **named)

        return checked


@contextmanager
def guarding():
    guard = Guard()
    with pytest.MonkeyPatch.context() as patch:
        for owner, functions in ((socket, _LOOK_UPS), (socket.socket, _SENDERS)):
            for name, address_in in functions.items():
                patch.setattr(owner, name, guard.wrap(getattr(owner, name), address_in))
        # A proxy on loopback would carry a request out. NO_PROXY also overrides the system's own setting.
        for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
            patch.delenv(name)
        patch.setenv("NO_PROXY", "*")
        yield guard
