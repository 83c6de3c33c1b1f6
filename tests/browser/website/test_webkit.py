"""A drag in WebKit, the engine of Safari. It needs Debian's webkit2gtk-driver and xvfb.

The test asks for a finger, but the driver of WebKitGTK 2.50 hands it to the page as a mouse.
So this checks Python, pointer events and drawing in that engine, and not scrolling by touch.
"""

import json
import os
import shutil
import signal
import socket
import subprocess
import time
from urllib.request import ProxyHandler, Request, build_opener

import pytest

from tests.browser.driving import WAIT, listens

pytestmark = pytest.mark.skipif(
    not (shutil.which("WebKitWebDriver") and shutil.which("xvfb-run")),
    reason="needs WebKitWebDriver and xvfb-run",
)
BOX = """document.querySelector('[data-live] [data-drag="slide:2,0="]')"""


def until(condition):
    deadline = time.monotonic() + 2 * WAIT / 1000
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.2)
    return result


@pytest.fixture
def webkit():
    """A function that sends a command of the W3C WebDriver protocol to a new browser."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    def post(path, **body):
        request = Request(f"http://127.0.0.1:{port}/{path}", json.dumps(body).encode())
        with build_opener(ProxyHandler({})).open(request, timeout=WAIT / 1000) as answer:
            return json.load(answer)["value"]

    command = ["xvfb-run", "-a", "WebKitWebDriver", f"--port={port}"]
    with subprocess.Popen(command, start_new_session=True) as driver:
        try:
            until(lambda: listens(port))
            session = post("session", capabilities={})["sessionId"]
            yield lambda path, **body: post(f"session/{session}/{path}", **body)
        finally:
            os.killpg(driver.pid, signal.SIGTERM)


def test_a_dragged_box_takes_its_row_along(webkit, address):
    def run(script):
        return webkit("execute/sync", script=script, args=[])

    webkit("url", url=f"{address}index.html#tableau=1256/34&panels=practice")
    until(lambda: run(f"return {BOX} !== null"))
    run(f"{BOX}.scrollIntoView({{ block: 'center' }})")
    box = run(f"return {BOX}.querySelector('.hit').getBoundingClientRect().toJSON()")
    x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
    steps = [
        {"type": "pointerMove", "x": x, "y": y},
        {"type": "pointerDown", "button": 0},
        {"type": "pointerMove", "x": x + round(box["width"]), "y": y},
        {"type": "pointerUp", "button": 0},
    ]
    finger = {"type": "pointer", "id": "finger", "parameters": {"pointerType": "touch"}}
    webkit("actions", actions=[finger | {"actions": steps}])
    until(lambda: run(f"return {BOX}.getAttribute('aria-valuenow')") != "1")
    assert "4 stands beneath 5" in run("return document.querySelector('.feedback').textContent")
