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
    yield "site, build", duration(taken := perf_counter() - start), "2 min", taken < 120
    size = sum(len(gzip.compress(p.read_bytes())) for p in site.rglob("*") if p.is_file()) / 1e6
    yield "site, all files compressed", f"{size:.1f} MB", "8.5 MB", size < 8.5
    with driving.file_server(site.parent) as root:
        starts, page = [], None
        for _ in range(5):
            if page:
                page.context.close()
            (page := browser.new_page(viewport=lab.page.viewport_size)).goto(f"{root}/eyt/")
            starts.append(page.evaluate(LIVE) / 1000)
        yield "site, live from loopback", duration(median(starts)), "5 s", median(starts) < 5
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
