"""The static site: its size, its start, and its answer to a control beside JupyterLab's."""

import gzip
from pathlib import Path
from statistics import median
from time import perf_counter

from tests.bench.measuring import duration
from tests.browser import driving

LIVE = """() => new Promise(done => {
  const check = () => document.querySelector("[data-live]")
    ? done(performance.now()) : setTimeout(check, 10);
  check();
})"""


def rows(browser, home, lab, step):
    """`lab` is an explorer in JupyterLab, and `step` times a change of N."""
    start = perf_counter()
    site = driving.built_site(Path(home) / "www/eyt")
    yield "site, build", duration(taken := perf_counter() - start), "35 s", taken < 35
    size = sum(len(gzip.compress(p.read_bytes())) for p in site.rglob("*") if p.is_file()) / 1e6
    yield "site, all files compressed", f"{size:.1f} MB", "", None
    with driving.file_server(site.parent) as root:
        starts, page = [], None
        for _ in range(5):
            if page:
                page.context.close()
            (page := browser.new_page(viewport=lab.page.viewport_size)).goto(f"{root}/eyt/")
            starts.append(page.evaluate(LIVE) / 1000)
        yield "site, live from loopback", duration(median(starts)), "5 s", median(starts) < 5
        yield from _spectrum_rows(browser, root)
        yield _triplet_row(browser, root)
        hosts = driving.Driver(page), lab
        for N in (12, 100):
            for ui in hosts:
                ui.click("tab:tableaux")
                ui.choose(2, 1, N, "singlet")
            laps = [[step(ui, (-1) ** turn) for ui in hosts] for turn in range(20)]
            ours, theirs = map(median, zip(*laps, strict=True))
            measured = f"{ours / theirs:.2f}× ({duration(ours)} and {duration(theirs)})"
            yield (
                f"site, a change of N at N = {N}, beside JupyterLab",
                measured,
                "1×",
                ours < theirs,
            )


TRIPLETS = """import statistics, time, eyt_explorer as eyt
times = []
for dot in range(1, 99, 2):
    bottom = [*range(2, dot, 2), *range(dot + 2, 100, 2)]
    start = time.perf_counter()
    eyt.Tableau([sorted(set(range(1, 101)) - set(bottom)), bottom]).bethe_state(2)
    times.append(time.perf_counter() - start)
print("median", statistics.median(times))"""


def _triplet_row(browser, root):
    """It is timed in a cell, with one of the two dots in each column in turn."""
    with browser.new_page() as page:
        ui = driving.live(page, f"{root}/eyt/#N=4")
        ui.click("fold")
        ui.find(".code").evaluate("details => details.open = true")
        ui.find("[data-edit]").click()
        cell = page.locator(".cell:has(textarea)").last
        cell.get_by_text("Done.").wait_for()
        cell.locator("textarea").fill(TRIPLETS)
        cell.locator("textarea").press("Shift+Enter")
        taken = float(cell.locator(".output", has_text="median").inner_text().split()[-1])
    return "site, one triplet of 100 spins ½", duration(taken), "30 ms", taken < 0.03


def _spectrum_rows(browser, root):
    """The first Heisenberg spectrum downloads and imports numpy. The second has another J₂."""
    first, later = [], []
    for _ in range(3):
        with browser.new_page() as page:
            ui = driving.live(page, f"{root}/eyt/#N=10&tab=spectrum")
            start = perf_counter()
            ui.click("model:heisenberg")
            first.append(perf_counter() - start)
            start = perf_counter()
            ui.type("J₂", 0.3)
            later.append(perf_counter() - start)
    for name, times, target in (("the first time", first, 4), ("after that", later, 1.5)):
        taken = median(times)
        work = f"site, the Spectrum tab for 10 spins ½, {name}"
        yield work, duration(taken), f"{target} s", taken < target
