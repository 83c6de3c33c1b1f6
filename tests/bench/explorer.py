"""From a control's event to the repainted page, timed inside Chromium in JupyterLab."""

from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

import eyt_explorer as eyt
from tests.bench import website
from tests.bench.measuring import duration
from tests.browser import driving
from tests.support import TABLE_1

# From a control's event until the page has changed and that frame has been painted.
STOPWATCH = """control => {
  let start;
  const root = control.closest(".eyt, .widget-hbox");
  const begin = event => start = event.timeStamp;
  for (const name of ["click", "change"]) root.addEventListener(name, begin, { once: true });
  window.lap = new Promise(done => {
    const watch = new MutationObserver(() => {
      watch.disconnect();
      requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
    });
    const ours = root.matches(".eyt");
    const changes = ours ? { attributeFilter: ["data-revision"] } : { childList: true };
    watch.observe(root, { subtree: true, ...changes });
  });
}"""
BARE = """import ipywidgets as w
button, label = w.Button(description="bare"), w.Label("0")
button.on_click(lambda _: setattr(label, "value", str(int(label.value) + 1)))
w.HBox([button, label])"""


def rows():
    if not (path := driving.find_browser()):
        yield "the explorer", driving.NO_BROWSER, "", None
        return
    with TemporaryDirectory() as home, driving.serving(Path(home)) as lab, sync_playwright() as p:
        browser = p.chromium.launch(executable_path=path, args=driving.FLAGS)
        page, cells = (
            driving.offline_page(browser, lab[0]),
            [BARE, "import eyt_explorer as eyt\neyt.Explorer()"],
        )
        driving.run_cells(page, lab, Path(home) / "eyt-notebooks", cells)
        ui = driving.Driver(page)
        yield from _beside_a_bare_widget(ui)
        yield from website.rows(browser, home, ui, step)
        cases = [("slowest chain of Table 1", TABLE_1, 0.2), ("spin ½ N = 100", [(2, 1, 100)], 0.5)]
        for name, chains, target in cases:
            for tab in ("tableaux", "graph"):
                laps = [_laps(ui, eyt.Chain(*chain), tab) for chain in chains]
                typical, worst = max(map(median, laps)), max(map(max, laps))
                measured = f"median {duration(typical)}, at most {duration(worst)}"
                work = f"explorer, control to repaint, {tab.capitalize()} tab, {name}"
                yield work, measured, f"median {duration(target)}", typical <= target


def _beside_a_bare_widget(ui):
    for N, target in ((12, 1.5), (100, 3)):
        ui.choose(2, 1, N, "singlet")
        ui.click("fold")  # back to the first view
        bare, ours = [], []
        for turn in range(30):
            bare.append(lap(ui.page.get_by_role("button", name="bare")))
            ours.append(step(ui, (-1) ** turn))
        bare, ours = median(bare), median(ours)
        work = f"explorer, a change of N at N = {N}, beside a bare button → label"
        measured = f"{ours / bare:.2f}× ({duration(ours)} and {duration(bare)})"
        yield work, measured, f"{target}×", ours <= target * bare


def lap(control, value=None):
    """The seconds from a click, or a choice in a list, to the frame that answers it."""
    page = control.page
    control.evaluate(STOPWATCH)
    control.hover()
    page.wait_for_timeout(100)
    if value:
        control.select_option(value)
    else:  # as a finger does it
        page.mouse.down()
        page.wait_for_timeout(80)
        page.mouse.up()
    return page.evaluate("lap")


def step(ui, change):
    return lap(ui.find(f"[data-action='step:N={change}']"))


def _laps(ui, chain, tab):
    """The seconds of a step down and up in N, and of choosing shapes that are new to the tab."""
    ui.click(f"tab:{tab}")
    ui.choose(chain.n, chain.sigma, chain.N, str(chain.shapes[0][0]))
    shapes = chain.shapes[:0:-1][tab == "graph" :: 2][:9]
    laps = [lap(ui.root.get_by_label("Shape λ"), ",".join(map(str, shape))) for shape in shapes]
    return [*laps, step(ui, -1), step(ui, 1)]
