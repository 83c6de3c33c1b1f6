"""From a control's event to the repainted page, timed inside Chromium in JupyterLab."""

from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from playwright.sync_api import sync_playwright

import eyt_explorer as eyt
from tests.bench.measuring import duration
from tests.browser import driving
from tests.support import TABLE_1

# A task posted from an animation frame runs once that frame has been painted.
STOPWATCH = """root => {
  let start;
  window.laps = [];
  const begin = event => start = event.timeStamp;
  for (const name of ["click", "change"]) root.addEventListener(name, begin, true);
  const end = () => laps.push(performance.now() - start);
  const lap = () => requestAnimationFrame(() => setTimeout(end));
  new MutationObserver(lap).observe(root, { subtree: true, attributeFilter: ["data-revision"] });
}"""


def rows():
    if not (path := driving.find_browser()):
        yield "the explorer", driving.NO_BROWSER, "", None
        return
    with TemporaryDirectory() as home, driving.serving(Path(home)) as lab, sync_playwright() as p:
        browser = p.chromium.launch(executable_path=path, args=driving.FLAGS)
        ui = driving.run_explorer(driving.offline_page(browser, lab[0]), *lab)
        ui.root.evaluate(STOPWATCH)
        cases = [("slowest chain of Table 1", TABLE_1, 0.2), ("spin ½ N = 100", [(2, 1, 100)], 0.5)]
        for name, chains, target in cases:
            for tab in ("tableaux", "graph"):
                laps = [_laps(ui, eyt.Chain(*chain), tab) for chain in chains]
                typical, worst = max(map(median, laps)), max(map(max, laps))
                measured = f"median {duration(typical)}, at most {duration(worst)}"
                work = f"explorer, control to repaint, {tab.capitalize()} tab, {name}"
                yield work, measured, f"median {duration(target)}", typical <= target


def _laps(ui, chain, tab):
    """The seconds of a step down and up in N, and of choosing shapes that are new to the tab."""
    ui.click(f"tab:{tab}")
    ui.choose(chain.n, chain.sigma, chain.N, str(chain.shapes[0][0]))
    shapes = chain.shapes[:0:-1][tab == "graph" :: 2][:9]
    moves = [(ui.pick, "Shape λ", ",".join(map(str, shape))) for shape in shapes]
    moves[1:1] = [(ui.click, "step:N=-1"), (ui.click, "step:N=1")]
    ui.page.wait_for_timeout(300)
    ui.page.evaluate("laps = []")
    for count, (move, *arguments) in enumerate(moves, 1):
        move(*arguments)
        ui.page.wait_for_function(f"laps.length >= {count}")
    return [lap / 1000 for lap in ui.page.evaluate("laps")]
