"""Reference values, random objects and brute-force methods that many tests use."""

import json
import os
import shutil
import subprocess
from itertools import product
from pathlib import Path

import nbformat
import pytest
from hypothesis import strategies as st

import eyt_explorer as eyt
from eyt_explorer.limits.budget import Cost
from eyt_explorer.solvers.eigensolvers import blocks, choice, iteration

ROOT = Path(__file__).parents[1]
PAPER = ROOT / "notebooks/paper.ipynb"
NOTEBOOKS = [
    *sorted((ROOT / "notebooks").glob("[1-5A-G]_*.ipynb")),
    PAPER,
    ROOT / "notebooks/explorer.ipynb",
    ROOT / "notebooks/summary.ipynb",
]
CHAPTERS, FURTHER = NOTEBOOKS[:5], NOTEBOOKS[5:]
PDFLATEX = ("pdflatex", "ytableau.sty", "tikz.sty", "geometry.sty")
TABLE_1 = [(2, 1, 16), (2, 2, 14), (3, 1, 12), (3, 2, 9), (3, 3, 7), (4, 1, 10), (4, 2, 7)]


def reference(name):
    """The cases of a file in tests/reference. Each file names its source."""
    return json.loads((ROOT / "tests/reference" / f"{name}.json").read_text("utf-8"))["cases"]


def sector_of(case):
    return eyt.Chain(case["n"], case["sigma"], case["N"]).sector(case["shape"])


def iterating(monkeypatch):
    """Make the solver iterate among tableaux wherever it is asked for the lowest levels."""
    monkeypatch.setattr(choice, "METHODS", (blocks.plan, iteration.plan))
    monkeypatch.setattr(blocks, "cost", lambda *_: Cost(10**12))
    monkeypatch.setattr(iteration, "FEW", 0)


def missing(why):
    """Skip for want of something, except in CI, which must have it."""
    (pytest.fail if os.environ.get("EYT_REQUIRE_TOOLS") else pytest.skip)(why)


def need(*tools):
    """Skip unless these programs are there, and these files of LaTeX."""
    for tool in tools:
        if "." in tool:
            need("kpsewhich")
            if subprocess.run(["kpsewhich", tool], capture_output=True).returncode:
                missing(f"LaTeX lacks {tool}")
        elif not shutil.which(tool):
            missing(f"no {tool} on PATH")


def as_shipped(path):
    """A notebook, unless JupyterLab has saved a reader's run over its stored outputs."""
    notebook = nbformat.read(path, 4)
    if "version" in notebook.metadata.language_info:
        missing(f"JupyterLab has saved {path.name}; restore it from git to test it as shipped")
    return notebook


@st.composite
def chains(draw, max_n=5, max_sigma=3, max_boxes=12):
    sigma = draw(st.integers(1, max_sigma))
    return eyt.Chain(draw(st.integers(2, max_n)), sigma, draw(st.integers(1, max_boxes // sigma)))


def sectors(**limits):
    return chains(**limits).flatmap(lambda chain: st.sampled_from(chain.sectors))


@st.composite
def tableaux(draw, **limits):
    sequence = draw(sectors(**limits)).tableaux()
    return sequence[draw(st.integers(0, sequence.size - 1))]


def extension(tableau, spare_rows=0):
    return tableau.extend(max(2, len(tableau.rows)) + spare_rows)


def all_arrangements(tableau):
    """Every way to stack the boxes, each in its row, into columns in sequence: brute force."""
    boxes = sorted((label, row) for row, labels in enumerate(tableau.rows, 1) for label in labels)
    found = {()}
    for label, row in boxes:
        found = {
            tuple(sorted([*columns[:i], (*column, (label, row)), *columns[i + 1 :]]))
            for columns in found
            for i, column in enumerate([*columns, ()])
            if not column or (column[-1][0] == label - 1 and column[-1][1] < row)
        }
    return found


def all_fillings(shape, sigma):
    """Every tableau of a shape, by trying every label in every box."""
    N = sum(shape) // sigma
    for labels in product(range(1, N + 1), repeat=sum(shape)):
        if all(labels.count(k) == sigma for k in range(1, N + 1)):
            rest = iter(labels)
            rows = tuple(tuple(next(rest) for _ in range(length)) for length in shape)
            if all(list(row) == sorted(row) for row in rows) and all(
                rows[i - 1][j] < rows[i][j] for i in range(1, len(rows)) for j in range(shape[i])
            ):
                yield rows
