"""Starting the real command, and driving its page in Chromium. The benchmark uses this too."""

import math
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Thread
from urllib.parse import urlsplit

import nbformat
import psutil
from playwright.sync_api import expect

from eyt_explorer.widgets.panels import GROUPS
from tests.support import missing

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",  # no page can leave the machine
]
TABS = [
    "tableaux",
    "chain",
    "construction",
    "graph",
    "states",
    "spectrum",
    "own",
    "practice",
    "check",
]
# Whatever scrolls sideways or leaves the screen, and every label under 11 pixels.
CRAMPED = """() => [...document.querySelectorAll("main *")].filter(e => e.checkVisibility())
  .filter(e => e.getBoundingClientRect().right > innerWidth
    || (getComputedStyle(e).overflowX === "auto" && e.scrollWidth > e.clientWidth + 1)
    || (e.matches("text") && parseFloat(getComputedStyle(e).fontSize)
        * Math.hypot(e.getScreenCTM().a, e.getScreenCTM().b) < 10.99))
  .map(e => e.outerHTML.slice(0, 90))"""
LABELS = "tspan, text:not(:has(tspan))"  # of a picture
WAIT = 60_000  # milliseconds; generous, since no test measures time
# EYT_COMMAND names the command of another installation, such as one from the wheel.
COMMAND = os.environ.get("EYT_COMMAND") or shutil.which(
    "eyt-explorer", path=Path(sys.executable).parent
)
NO_BROWSER = "no Chromium or Chrome on PATH; install one, or name it in EYT_BROWSER"

expect.set_options(timeout=WAIT)


def find_browser():
    names = [os.environ.get("EYT_BROWSER"), "chromium", "chromium-browser", "google-chrome"]
    return next(filter(None, (shutil.which(name) for name in names if name)), None)


@contextmanager
def serving(home, *arguments):
    """Run eyt-explorer as a new user whose home is `home`. Gives its address and token."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("JUPYTER", "XDG"))}
    environment |= {"HOME": str(home), "USERPROFILE": str(home)}
    if "app" not in arguments:
        arguments += ("--LabApp.extension_manager=readonly", "--LabApp.expose_app_in_browser=True")
        arguments += ("--JupyterNotebookApp.expose_app_in_browser=True",)
    log = home / "server.log"
    with log.open("wb") as output:
        server = subprocess.Popen(
            [COMMAND, *arguments, "--no-browser"],
            cwd=home,
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
        )
    try:
        deadline = time.monotonic() + WAIT / 1000
        logged = partial(log.read_text, encoding="utf-8", errors="replace")
        while not (found := re.search(r"(http://127.0.0.1:\d+)/\S*token=(\w+)\s", logged())):
            assert server.poll() is None and time.monotonic() < deadline, logged()
            time.sleep(0.1)
        while not listens(urlsplit(found[1]).port):  # it logs its address a moment too soon
            assert server.poll() is None and time.monotonic() < deadline, logged()
            time.sleep(0.05)
        yield found[1], found[2]
    finally:
        kernels = psutil.Process(server.pid).children(True) if server.poll() is None else []
        server.terminate()
        for process in psutil.wait_procs(kernels, timeout=5)[1]:
            process.kill()
        server.kill()
        server.wait()


def listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def built_site(folder):
    """Run eyt-explorer site, away from the checkout."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    run = subprocess.run(
        [COMMAND, "site", folder], cwd=folder.parent, capture_output=True, text=True
    )
    if "npm" in run.stderr or "pip could not" in run.stderr:
        missing(run.stderr)
    assert run.returncode == 0, run.stderr
    return folder


@contextmanager
def file_server(folder, policy=None):
    """Serve plain files on the loopback address, perhaps with a Content-Security-Policy."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *arguments):
            pass

        def end_headers(self):
            if policy:
                self.send_header("Content-Security-Policy", policy)
            super().end_headers()

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=folder)) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def offline_page(browser, address, width=1280, height=900, **options):
    """A page that lists its script errors, and its requests to anything but the server."""
    page = browser.new_context(viewport={"width": width, "height": height}, **options).new_page()
    page.set_default_timeout(WAIT)
    page.outside, page.errors = [], []

    def note(request):
        asked = urlsplit(request.url)
        if asked.scheme.startswith("http") and asked.netloc != urlsplit(address).netloc:
            page.outside.append(request.url)

    def forget(request):
        if request.failure == "csp":  # the page's own policy stopped it before it was sent
            page.outside[:] = [url for url in page.outside if url != request.url]

    page.context.on("request", note)
    page.context.on("requestfailed", forget)
    page.on("pageerror", lambda error: page.errors.append(error.stack))
    return page


def wait_for_kernel(page):
    """A cell that is run before the kernel is idle is silently dropped."""
    page.wait_for_function(
        """() => {
          const kernel = window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel;
          return kernel?.status === "idle" && kernel.connectionStatus === "connected";
        }"""
    )


def command(page, name, **arguments):
    """Run one of JupyterLab's commands."""
    script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args) }"
    page.evaluate(script, [name, arguments])


def set_theme(page, theme):
    if page.locator("body").get_attribute("data-jp-theme-name") != f"JupyterLab {theme}":
        command(page, "apputils:change-theme", theme=f"JupyterLab {theme}")
        expect(page.locator("body")).to_have_attribute("data-jp-theme-name", f"JupyterLab {theme}")
        expect(page.locator("#jupyterlab-splash")).to_have_count(0)


def run_explorer(page, address, token):
    """Open the notebook that the command starts at, and run it."""
    page.goto(f"{address}/?token={token}")
    wait_for_kernel(page)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu-item[data-command="runmenu:run-all"]').click()
    return Driver(page)


class Fingers:
    """Chromium's touch screen. Each finger has a number."""

    def __init__(self, page):
        self._screen = page.context.new_cdp_session(page)
        self._down = {}

    def _send(self, kind, fingers):
        points = [{"id": finger, "x": x, "y": y} for finger, (x, y) in fingers.items()]
        self._screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})

    def press(self, x, y, finger=0):
        self._down[finger] = x, y
        self._send("touchStart", self._down)

    def move(self, x, y, finger=0):
        old_x, old_y = self._down[finger]
        for k in range(1, 5):
            self._down[finger] = old_x + (x - old_x) * k / 4, old_y + (y - old_y) * k / 4
            self._send("touchMove", self._down)

    def lift(self, finger=0):
        self._send("touchEnd", {finger: self._down.pop(finger)})

    def swipe(self, start, *places):
        self.press(*start)
        for place in places:
            self.move(*place)
        self.lift()


class Driver:
    """One explorer on a page. Each action waits for the repaint that answers it."""

    def __init__(self, page, index=0):
        self.page = page
        self.root = page.locator(".eyt").nth(index)
        self._frame = self.root.locator(".frame")
        self._handle = self._frame.element_handle()

    def find(self, selector):
        return self.root.locator(selector)

    def text(self, selector):
        return self.find(selector).inner_text()

    @contextmanager
    def repainting(self):
        before = self._frame.get_attribute("data-revision")
        yield
        moved = "([frame, before]) => frame.dataset.revision !== before"
        self.page.wait_for_function(moved, arg=[self._handle, before])

    def click(self, action):
        control = self.find(f'[data-action="{action}"]').last
        if action.startswith("tab:") and not control.count():
            group = next(name for name, tabs in GROUPS.items() if action[4:] in tabs)
            control = self.find(f'[data-action="group:{group}"]')
            if len(GROUPS[group]) > 1:
                self.click(f"group:{group}")
                return self.click(action)
        self.reveal(control)
        with self.repainting():
            control.click()

    def reveal(self, control):
        """Unfold the controls, if this one is among those that are folded away."""
        if control.is_hidden() and self.find(".fields:not(.unfolded)").count():
            self.click("fold")
        return control

    def grip(self, action):
        """Bring a slider into sight. Gives its middle, and the pixels between its values."""
        slider = self.find(f'[data-drag="{action}"]')
        slider.evaluate("slider => slider.scrollIntoView({ block: 'center' })")
        box = slider.locator(".hit").bounding_box()
        pitch = float(slider.get_attribute("data-pitch"))
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2, pitch

    def drag(self, action, steps):
        """Move a slider with a finger on a touch screen, and otherwise with the mouse."""
        slider = self.find(f'[data-drag="{action}"]')
        goal = int(slider.get_attribute("aria-valuenow")) + steps
        x, y, pitch = self.grip(action)
        if self.page.evaluate("navigator.maxTouchPoints"):
            # A browser reports no move until the finger has gone some 15 pixels.
            far = math.copysign(max(20, abs(steps * pitch)), steps)
            Fingers(self.page).swipe((x, y), (x + far, y), (x + steps * pitch, y))
        else:
            self.page.mouse.move(x, y)
            self.page.mouse.down()
            self.page.mouse.move(x + steps * pitch, y, steps=6)
            self.page.mouse.up()
        expect(slider).to_have_attribute("aria-valuenow", str(goal))

    def press(self, key):
        with self.repainting():
            self.page.keyboard.press(key)

    def type(self, label, text):
        self.reveal(self.root.get_by_label(label, exact=True)).fill(str(text))
        self.press("Enter")

    def pick(self, label, value):
        menu = self.reveal(self.root.get_by_label(label, exact=True))
        with self.repainting():
            menu.select_option(value)

    def choose(self, n, sigma, N, shape):
        for label, text in (("N", 1), ("n", n), ("σ", sigma), ("N", N), ("Type a shape", shape)):
            self.type(label, text)


def live(page, address, index=0):
    """A panel of the site, once Python answers for it."""
    page.goto(address)
    page.locator(".eyt[data-live]").nth(index).wait_for()
    return Driver(page, index)


def run_cells(page, server, folder, sources, name="cells.ipynb", route="lab/tree"):
    """Write a notebook of these code cells into the server's folder, open it and run it."""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(s) for s in sources])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "", "language": "python"}
    nbformat.write(notebook, folder / name)
    page.goto(f"{server[0]}/{route}/{name}?token={server[1]}&reset")
    expect(page).to_have_title(re.compile(name[:4]))
    wait_for_kernel(page)
    command(page, "notebook:run-all-cells")
