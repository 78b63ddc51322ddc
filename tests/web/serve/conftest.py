from threading import Thread

import pytest

from cregla.web.serve.server import Server


@pytest.fixture(scope="session")
def server(gappy_run):
    with Server(gappy_run, 0) as listening:
        Thread(target=listening.serve_forever, daemon=True).start()
        yield listening
        listening.shutdown()


@pytest.fixture(scope="session")
def client(server):
    return server.get_app().test_client()


@pytest.fixture(scope="session")
def ledger(gappy_run):
    return gappy_run.ledger().to_dicts()
