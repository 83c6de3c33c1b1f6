"""The cost of a tally against N for each method: the comparison of the paper's Section 5."""

from matplotlib.figure import Figure

import eyt_explorer as eyt
from eyt_explorer.render.kit.palette import light
from tests.bench.measuring import cold

STYLES = {
    "diagonalise": ("pink", "s"),
    "enumerate": ("spinon", "^"),
    "graph": ("accent", "o"),
    "characters": ("green", "D"),
}
FAMILIES = {
    "Singlets of spin ½": (2, 1, [*range(4, 34, 2), 40, 60, 100, 150, 250, 400, 600, 1000]),
    "Singlets of SU(3), σ = 2": (3, 2, [3, 6, 9, 12, 15, 18, 24, 30, 45, 60, 90, 150, 240]),
}
PATIENCE = 1.5  # seconds; a method stops once it has taken longer


def timings(n, sigma, sizes, method):
    found = {}
    for N in sizes:
        runs = 5 if max(found.values(), default=0) < 0.02 else 1
        try:
            found[N], _ = cold(
                lambda N=N: eyt.Chain(n, sigma, N).sector("singlet").tally(method), runs
            )
        except eyt.TooLargeError:
            break
        if found[N] > PATIENCE:
            break
    return found


def report(plot):
    figure = Figure(figsize=(9, 3.8), layout="constrained")
    print(f"\n| largest N tried that takes under 1 s | {' | '.join(STYLES)} |\n{'|---' * 5}|")
    for ax, (name, family) in zip(
        figure.subplots(1, 2, sharey=True), FAMILIES.items(), strict=True
    ):
        reach = []
        for method, (colour, marker) in STYLES.items():
            found = timings(*family, method)
            ax.loglog(
                list(found),
                list(found.values()),
                marker=marker,
                ms=4,
                c=light(colour),
                label=method,
            )
            reach.append(str(max(N for N, seconds in found.items() if seconds < 1)))
        print(f"| {name} | {' | '.join(reach)} |")
        ax.set(title=name, xlabel="sites N")
        ax.set_xticks(
            ticks := [N for N in (4, 10, 30, 100, 300, 1000) if family[2][-1] >= N], ticks
        )
        ax.grid(color=light("line"), linewidth=0.5)
        ax.spines[["top", "right"]].set_visible(False)
    figure.axes[0].set_ylabel("seconds for one tally")
    figure.legend(*ax.get_legend_handles_labels(), frameon=False, loc="outside right center")
    if plot:
        figure.savefig(plot, dpi=150)
