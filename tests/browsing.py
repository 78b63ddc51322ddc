"""Fixtures for the tests of pages: a browser, and a run with gaps to show in it."""

import os
import shutil
from pathlib import Path

import pytest

import cregla

_QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if chromium is None:
        if os.environ.get("CI") == "true":
            pytest.fail("chromium is not on PATH, and CI must test the pages in a browser")
        pytest.skip("chromium is not on PATH; install it to test the pages in a browser")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)  # as patient as a click is, for a busy machine
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=_QUIET)
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """A tab that fails its test on any console error, or any request that fails or leaves this machine."""
    tab, faults = browser.new_page(), []
    local = ("file:", "data:", "blob:", "http://127.0.0.1:")
    tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("request", lambda request: request.url.startswith(local) or faults.append(request.url))
    yield tab
    tab.close()
    assert faults == []


@pytest.fixture
def overflows_a_phone(page):
    def check(address):
        page.set_viewport_size({"width": 375, "height": 700})
        page.goto(address)
        page.evaluate("document.querySelectorAll('details:not([data-more])').forEach((d) => (d.open = true))")
        return page.evaluate("document.documentElement.scrollWidth > innerWidth")

    return check


@pytest.fixture(scope="session")
def marked_up():
    return "<IMG SRC=X ONERROR=ALERT(1)>Ñ&'/#?"


@pytest.fixture(scope="session")
def gappy_market(tmp_path_factory, marked_up):
    """The demo market over two months, with markup for a plant's name, no thermal costs on 5 March, and no
    trades in April."""
    folder = tmp_path_factory.mktemp("market")
    absent = {"thermal-costs.csv": "2024-03-05", "trades.csv": "2024-04-06"}
    for file in (Path(cregla.__file__).parent / "demo_market" / "ordinary").iterdir():
        text = file.read_text(encoding="utf-8").replace("2024-03-06", "2024-04-06")
        lines = [line for line in text.splitlines() if not line.startswith(absent.get(file.name, "\0"))]
        (folder / file.name).write_text("\n".join(lines).replace("SOL-UTOPIA", marked_up), encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def gappy_run(tmp_path_factory, gappy_market):
    return cregla.settle(gappy_market, tmp_path_factory.mktemp("gappy") / "run")
