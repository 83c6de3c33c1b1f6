"""The benchmark: python -m tests.bench [PART]... [--plot FILE]"""

import argparse
import os
import platform

from tests.bench import (
    bethe,
    energies,
    entanglement,
    explorer,
    library,
    neutrons,
    peers,
    rates,
    scaling,
    sites,
)

TABLES = {
    "library": library,
    "energies": energies,
    "neutrons": neutrons,
    "entanglement": entanglement,
    "bethe": bethe,
    "sites": sites,
    "explorer": explorer,
    "peers": peers,
    "rates": rates,
}
PARTS = (*TABLES, "scaling")


def main():
    parser = argparse.ArgumentParser("python -m tests.bench", description="Prints Markdown.")
    parser.add_argument("parts", nargs="*", help=f"some of {', '.join(PARTS)}; by default all")
    parser.add_argument("--plot", metavar="FILE", help="save the plot of cost against N")
    given = parser.parse_args()
    if unknown := set(given.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
    print("| work | measured | target | met |\n|---|---|---|---|")
    for name, part in TABLES.items():
        if name in (given.parts or PARTS):
            for work, measured, target, met in part.rows():
                verdict = {True: "yes", False: "**missed**", None: ""}[met]
                print(f"| {work} | {measured} | {target} | {verdict} |", flush=True)
    if "scaling" in (given.parts or PARTS):
        scaling.report(given.plot)


if __name__ == "__main__":
    main()
