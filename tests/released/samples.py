"""The public values that each release stores, and what can be asked of them afterwards.

In a checkout of a new release, `python -m tests.released.samples DIR` stores them.
"""

import json
import pickle
import sys
from pathlib import Path

import nbformat
import numpy as np

import eyt_explorer as eyt

COMMANDS = [
    "tally -n 3 --sigma 2 -N 3",
    "tally -n 3 --sigma 2 -N 3 --shape 3,2,1 --method graph --format table",
    "tally -n 3 --sigma 2 -N 3 --format csv",
    "tally -n 3 --sigma 2 -N 3 --format json",
    "tally -n 2 -N 100 --shape singlet --format csv",
    "tally -n 2 -N 100 --shape singlet --format JSON",
    "verify -n 3 --sigma 2 -N 3",
    "verify -n 3 --sigma 2 -N 3 --shape 3,2,1 --method enumerate --method diagonalise",
    "energies -n 2 -N 6 -J 1,0.3",
    "energies -n 2 -N 6 -J 1,0.3 --format csv",
    "energies -n 3 --sigma 2 -N 4 --shape 4,3,1 -m 1 --lowest 2 --format json",
    "tally -n 4 --sigma 1,1 -N 4 --format csv",
    "tally -n 3 --sigma adjoint -N 3 --format json",
    "energies -n 4 --sigma 1,1 -N 4 --shape singlet --format json",
    "energies -n 2 -N 6 -J=-1,0.3 --lowest 3 --format csv",
    "energies -n 2 --sigma 2 -N 4 -J integrable --format json",
    "energies -n 2 -N 6 -J haldane-shastry --parity -1 --format json",
]
ATTRIBUTES = """
    N ambiguous_labels b0 bound chain cocharge column column_means column_numbers columns
    comparisons dimension disagreements dots dynkin edges energy grid label layers m max_rows
    max_spinons methods multiplets multiplicity n number ok reason row rows rule sector sectors
    shape shapes sigma size skipped spin spinon_counts spinon_momenta spinon_numbers spinons
    states summary tableau title J lanczos_steps letters links omega site weight
    parity share
"""
METHODS = "latex permutation_content steps tableaux tally to_csv to_json"


def values():
    chain, spins = eyt.Chain(3, 2, 3), eyt.Chain(2, 1, 6)
    sector = chain.sector((3, 2, 1))
    t = next(iter(sector.tableaux()))
    report, spectrum = chain.verify(), spins.spectrum()
    return {
        "chain": chain,
        "sector": sector,
        "shape": sector.shape,
        "tableau": t,
        "tableaux": sector.tableaux(m=2),
        "extension": t.extend(3),
        "slid": eyt.Tableau("125/346").extend(2, "slide"),
        "wrong order": t.extend(3).lowest_first(3),
        "step": t.extend(3).steps()[4],
        "graph": sector.graph(),
        "tally": eyt.Chain(2, 1, 80).sector("singlet").tally(),
        "tallies": chain.tallies(),
        "content": sector.permutation_content(),
        "report": report,
        "comparison": report.comparisons[2],
        "spectrum": spectrum,
        "few spinons": spins.spectrum(max_spinons=2),
        "level": spectrum[1],
        "eigenvalue": eyt.Chain(2, 1, 2).diagonalise()[0],
        "refusal": _raised(lambda: eyt.Tableau(" " * 3_000_000)),
        "overflow": _raised(lambda: len(eyt.Chain(2, 1, 100).sector("singlet").tableaux())),
        "mistake": _raised(lambda: eyt.Tableau("21")),
        "picture of a shape": eyt.draw((3, 1)),
        "picture of a tableau": eyt.draw(t),
        "picture of an extension": eyt.draw(t.extend(3)),
        "picture of a tally": eyt.draw(sector.tally()),
        "picture of tallies": eyt.draw(chain.tallies()),
        "picture of a spectrum": eyt.draw(eyt.Chain(2, 1, 4).spectrum()),
        "picture of a graph": eyt.draw(sector.graph(), tableau=t),
        "picture of a list": eyt.draw([t, sector.shape]),
        "figure": eyt.figure(4),
        "state": t.state(3),
        "wave": (triplets := spins.sector(spin=1)).state(triplets.momentum_basis(1)),
        "energies": (energies := spins.energies((1, 0.3), lowest=7)),
        "multiplet": energies[3],
        "picture of a state": eyt.draw(t.state(3)),
        "picture of energies": eyt.draw(energies),
        "chain of several rows": (sextets := eyt.Chain(4, (1, 1), 4)),
        "sector of several rows": (singlets := sextets.sector("singlet")),
        "lettered tableau": singlets.tableaux()[1],
        "graph of several rows": singlets.graph(),
        "tallies of adjoints": eyt.Chain(3, "adjoint", 3).tallies(),
        "energies of several rows": singlets.energies(),
        "energies with no momentum": triplets.energies(H=lambda s: s.spin_product(1, 2)),
        "structure factor": (lines := spins.structure_factor((1, 0.3))),
        "closed form": spins.structure_factor("haldane-shastry"),
        "line": lines[2],
        "picture of a structure factor": eyt.draw(lines, smooth=True),
        "picture of parities": eyt.draw(triplets.tally(), parities=True),
        "picture of a line": eyt.draw(t.extend(3), line=True),
        "Bethe states": (named := spins.sector(spin=1).bethe_states()),
        "Bethe state": named[0],
        "Bethe state of a long ring": eyt.Chain(2, 1, 40).bethe_states(max_spinons=0)[0],
        "integrable energies": eyt.Chain(2, 2, 4).energies("integrable"),
        "energies of one parity": spins.energies("haldane-shastry", parity=-1),
        "two spinons": (few := eyt.Chain(2, 1, 8).structure_factor(max_spinons=2)),
        "line of two spinons": few[3],
        "picture of a growth": eyt.draw(eyt.Tableau("124/3"), growth=True),
        "picture of links": eyt.draw(t, links=True),
    }


def operators():
    sector = eyt.Chain(3, 1, 5).sector((3, 1, 1))
    swap, C, H = sector.swap(1, 3), sector.translation(), sector.hamiltonian((1, 0.3))
    return {
        "swap": swap,
        "translation": C,
        "hamiltonian": H,
        "sum": sum(sector.swap(i, i % 5 + 1) for i in range(1, 6)),
        "shifted": swap / 2 - 1 / 6,
        "product": 0.5j * (H @ swap) - C**2,
        "transpose": C.T,
        "with a matrix": H + np.diag(np.arange(6.0)),
    }


def _raised(work):
    try:
        work()
    except ValueError as error:
        return error


def facts(value):
    """Everything public about a value, as text. Asking also fills what the value remembers."""
    if isinstance(value, Exception):
        return {"message": str(value), "box": repr(getattr(value, "box", None))}
    found = {"repr": repr(value), "str": str(value)}
    for name in [*ATTRIBUTES.split(), *METHODS.split()]:
        try:
            answer = getattr(value, name)
            answer = answer() if name in METHODS.split() and callable(answer) else answer
        except (AttributeError, ValueError):
            continue
        if "tikz" not in str(answer):  # the style of a drawing is free to improve
            found[name] = repr(answer)
    if hasattr(value, "__len__"):
        found["items"] = repr(list(value))
    return found


def store(folder):
    from contextlib import redirect_stdout
    from io import StringIO

    from eyt_explorer.cli import main

    (folder / "course").mkdir(parents=True, exist_ok=True)
    (folder / "fresh.pickle").write_bytes(pickle.dumps(values(), 2))
    used = values()
    known = {name: facts(value) for name, value in used.items()}
    (folder / "used.pickle").write_bytes(pickle.dumps(used))
    printed = {}
    for command in COMMANDS:
        with redirect_stdout(StringIO()) as output:
            main(command.split())
        printed[command] = output.getvalue()
    matrices = {name: operator.toarray() for name, operator in operators().items()}
    (folder / "operators.pickle").write_bytes(pickle.dumps((operators(), matrices)))
    for name, content in (("facts", known), ("commands", printed)):
        text = json.dumps(content, indent=1, ensure_ascii=False)
        (folder / f"{name}.json").write_text(text + "\n", encoding="utf-8")
    pages = [Path("README.md"), *sorted(Path("docs").glob("*.md"))]
    blocks = [b for page in pages for b in page.read_text("utf-8").split("```python\n")[1:]]
    examples = "".join(block.partition("```")[0] for block in blocks)
    (folder / "manual.txt").write_text(examples, encoding="utf-8")
    for path in Path("notebooks").glob("*.ipynb"):
        notebook = nbformat.read(path, 4)
        for output in (o for cell in notebook.cells for o in cell.get("outputs", ())):
            if "data" in output:  # pictures are most of a notebook's size
                output.data, output.metadata = {"text/plain": output.data["text/plain"]}, {}
        nbformat.write(notebook, folder / "course" / path.name)
    main(["worksheet", str(folder / "files"), "-n", "2", "-N", "5", "--seed", "1", "--format=tex"])
    main(["site", str(site := folder / "site")])
    for path in [path for path in site.rglob("*") if path.is_file()]:
        if path.stat().st_size > 10_000:  # the list of files and a few small ones will do
            path.unlink()


if __name__ == "__main__":
    store(Path(sys.argv[1]))
