"""Real Chromium, against a server of the tests' own."""

import shutil
import threading

import pytest
from playwright.sync_api import expect, sync_playwright
from programs import need

from uyghur_fst.web.server import listen

# Without these, Chromium calls its maker's servers.
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium-browser") or shutil.which("chromium")
    need(chromium or "chromium")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", *OFFLINE])
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def origin(uyghur):
    with listen(uyghur, 0) as server:
        thread = threading.Thread(target=server.serve_forever)
        thread.start()
        yield "http://{}:{}/".format(*server.socket.getsockname())
        server.shutdown()
        thread.join()


@pytest.fixture
def page(browser, origin):
    """Every test also checks that no script fails, no policy is broken and no request leaves the origin."""
    opened = browser.new_page(viewport={"width": 1280, "height": 800})
    urls, failures, messages = [], [], []
    opened.on("request", lambda request: urls.append(request.url))
    opened.on("pageerror", lambda error: failures.append(error))
    opened.on("console", lambda message: messages.append(message.text))
    opened.goto(origin)
    yield opened
    opened.close()
    assert urls and all(url.startswith(origin) for url in urls)
    assert not failures
    assert all(message.startswith("Failed to load resource") for message in messages), messages
