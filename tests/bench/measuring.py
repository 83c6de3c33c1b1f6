"""Cold timings."""

import gc
import subprocess
import sys
from statistics import median
from time import perf_counter

import eyt_explorer as eyt


def forget():
    """Empty every cache of the package."""
    for name, module in list(sys.modules.items()):
        if name.startswith("eyt_explorer"):
            for value in vars(module).values():
                if hasattr(value, "cache_clear") and not isinstance(value, type):
                    value.cache_clear()


def cold(work, runs=7):
    """The median seconds of some runs with empty caches, and the last result."""
    times, result = [], None
    for _ in range(runs):
        result = None
        forget()
        start = perf_counter()
        result = work()
        times.append(perf_counter() - start)
    return median(times), result


def sector(shape, sigma=1):
    """A new sector, which remembers nothing."""
    return eyt.Chain(max(2, len(shape)), sigma, sum(shape) // sigma).sector(shape)


def in_new_process(statement, setup="pass"):
    """The seconds that a statement takes in a new interpreter, and that process's peak MB."""
    gc.collect()
    code = (
        f"import time; {setup}; start = time.perf_counter(); {statement}; "
        "seconds = time.perf_counter() - start; "
        "print(seconds, open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    )
    seconds, kilobytes = subprocess.check_output([sys.executable, "-c", code]).split()
    return float(seconds), int(kilobytes) / 1000


def duration(seconds):
    if seconds >= 1:
        return f"{seconds:.1f} s"
    return f"{seconds * 1000:.{0 if seconds >= 0.01 else 1 if seconds >= 0.001 else 2}f} ms"


def compared(work, ours, theirs, factor=None):
    """The row of two results of `cold`, of which ours should be `factor` times as fast."""
    (fast, _), (slow, _) = ours, theirs
    ratio = f"{slow / fast:,.1f}× faster" if slow >= fast else f"{fast / slow:.2f}× the time"
    measured = f"{ratio} ({duration(fast)} and {duration(slow)})"
    return work, measured, *((f"{factor:.3g}×", slow >= factor * fast) if factor else ("", None))
