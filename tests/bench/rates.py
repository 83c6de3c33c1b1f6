"""The rates and sizes of `limits/rates.py`, each measured on work of the kind that it counts."""

import tracemalloc
from time import process_time

import numpy as np
from threadpoolctl import threadpool_limits

import eyt_explorer as eyt
from eyt_explorer.limits import rates
from eyt_explorer.maths import graph
from eyt_explorer.maths.sites import BOX
from eyt_explorer.render.kit.picture import file_content

TOLERANCE = 5  # the factor by which a stated value may be off


# Each function does some work, and returns the number of operations in it.


def flop():
    matrix = np.ones((600, 600))
    np.linalg.eigh(matrix + np.diag(np.arange(600)))
    return 600**3


def entry():
    array = np.zeros(10**7)  # too large for the processor's cache, as in work near a limit
    for _ in range(10):
        array = array + 1
    return 10 * array.size


def digit():
    bits = 100_000
    divmod((1 << 2 * bits) // 3, (1 << bits) // 7)
    return rates.digits(bits) ** 2


def item():
    numbers = list(range(500_000))
    return len([(k - 7) * numbers[k - 1] for k in numbers])


def step():
    filed, shape = {}, (5, 3, 1)
    for k in range(50_000):
        filed[tuple(length + k for length in shape)] = k
    return len(filed)


def call():
    matrix, vector = np.ones((8, 8)), np.ones(200)
    for _ in range(10_000):
        np.matmul(matrix, vector[64:128].reshape(8, 8), out=vector[:64].reshape(8, 8))
    return 10_000


def tableau_picture(boxes):
    """A picture with two marks for each box: its frame and its label."""
    return eyt.draw(eyt.Tableau([range(1, boxes, 2), range(2, boxes + 1, 2)]))


def mark():
    file_content(tableau_picture(2000), "svg")
    return 2 * 2000


def label():
    file_content(tableau_picture(100), "png")
    return 100


# Each function makes some things, and returns them with their number.


def word():
    return np.ones(10_000), 10_000


def number():
    return [k / 7 for k in range(10_000)], 10_000


def small_object():
    return [(k, k + 1) for k in range(10_000)], 10_000


def record():
    layers = graph.build((60, 60), BOX)
    return layers, sum(map(len, layers))


TIMES = {
    "FLOP": flop,
    "ENTRY": entry,
    "DIGIT": digit,
    "ITEM": item,
    "STEP": step,
    "CALL": call,
    "MARK": mark,
    "LABEL": label,
}
SIZES = {"WORD": word, "NUMBER": number, "OBJECT": small_object, "RECORD": record}


def nanoseconds_each(work):
    """The processor time of one operation, in the quickest of three runs."""
    times = []
    for _ in range(3):
        start = process_time()
        count = work()
        times.append((process_time() - start) / count)
    return min(times) * 1e9


def bytes_each(make):
    """The peak memory for each thing, after a first run that does the imports."""
    make()
    tracemalloc.start()
    _, count = make()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak / count


def row(name, measured, stated, unit):
    is_close = stated / TOLERANCE <= measured <= stated * TOLERANCE
    target = f"{figure(stated)} {unit}, within {TOLERANCE}×"
    return name, f"{figure(measured)} {unit}", target, is_close


def figure(value):
    return f"{value:,.0f}" if value >= 10 else f"{value:.2g}"


def rows():
    with threadpool_limits(1, "blas"):
        for name, work in TIMES.items():
            stated = 1e9 / getattr(rates, name).per_second
            yield row(f"the rate `{name}`", nanoseconds_each(work), stated, "ns")
    for name, make in SIZES.items():
        yield row(f"the size `{name}`", bytes_each(make), getattr(rates, name), "bytes")
