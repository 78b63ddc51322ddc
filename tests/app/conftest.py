import threading

import pytest
from axe_playwright_python.sync_playwright import Axe

from cregla.app.context import Context
from cregla.app.server import listen
from cregla.app.workspace import Workspace


@pytest.fixture
def shared_context(tmp_path):
    return Context(Workspace(tmp_path / "workspace"), services={})


@pytest.fixture
def address(shared_context):
    """The app, on an empty workspace."""
    server = listen(shared_context, 0)
    thread = threading.Thread(target=server.run, daemon=True)
    thread.start()
    yield server.address
    for job in shared_context.jobs.running:
        job.is_cancelled = True
        job.ended.wait()
    server.task_dispatcher.shutdown()
    # From the server's own thread, which ends when it has no socket left.
    server.trigger.pull_trigger(lambda: [channel.close() for channel in list(server._map.values())])
    thread.join()


@pytest.fixture
def app(page, address):
    """A tab on its first page."""
    page.set_default_timeout(60_000)
    page.goto(address)
    return page


@pytest.fixture
def with_demo(app, address):
    """The same, once the demo market is in the workspace."""
    app.get_by_role("button", name="Probar el mercado de ejemplo").click()
    app.get_by_role("heading", name="Mercado de ejemplo", exact=True).wait_for()
    app.goto(address)
    return app


@pytest.fixture
def assert_usable(app):
    """The page has no violation of accessibility, and fits a phone."""

    def check():
        violations = Axe().run(app).response["violations"]
        assert [(found["id"], found["nodes"][0]["html"][:200]) for found in violations] == []
        wide = app.viewport_size
        app.set_viewport_size({"width": 375, "height": 700})
        assert not app.evaluate("document.documentElement.scrollWidth > innerWidth")
        app.set_viewport_size(wide)

    return check
