"""The command line: `eyt-explorer`, built on argparse.

Without a command it starts JupyterLab. Each command is one function here, which adds its options to
a parser, parses the arguments, does the work and returns the exit status. A new command also needs
an entry in `_COMMANDS`, for the help, and one in `_run`.

Bad input raises ValueError anywhere, and `main` prints it as one line on standard error.
"""

import argparse
import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from random import randrange
from typing import Any, NoReturn
from unicodedata import normalize

from . import __version__
from .core.allow import allow
from .core.chain import Chain
from .core.tally import Tallies
from .core.verify import verify
from .hosts import course, files, launch
from .limits import lists
from .limits.budget import TooLargeError
from .reading.chains import typed_parameter
from .reading.models import typed_model
from .reading.scalars import typed_integer
from .solvers.tally_methods import METHODS
from .wording.names import shape_text
from .wording.numerals import digits
from .wording.tables import text_table

_COMMANDS = {
    "tally": "print the number of multiplets at each momentum",
    "verify": "compare the independent methods; exit 1 if they disagree",
    "energies": "print the energies of the Heisenberg ring, with their λ and m",
    "figures": "write the paper's eleven figures into a folder",
    "worksheet": "write a sheet of exercises, and its solutions, into a folder",
    "site": "write the explorer and the course as plain files for any web host",
    "app": "serve the explorer as a page with no code; options go to Voilà",
}


class _Parser(argparse.ArgumentParser):
    """A parser that raises ValueError for bad input, and reads any negative number as a value."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        # argparse knows -1 and -0.5 for values, but takes -1/2, -1e-3 and -1,0.3 for options.
        # Ours all go on with a letter or a second dash, so anything else is a value.
        self._negative_number_matcher = re.compile(r"-[^-a-zA-Z]")

    def error(self, message: str) -> NoReturn:
        raise ValueError(f"{message}. See {self.prog} --help.")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return the exit status.

    The status is 0 for success, 1 if `verify` finds a disagreement, 2 for bad input, 130 after an
    interrupt, and 141 if the reader of the output has closed its pipe.
    """
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # σ and λ must not crash a narrow code page
            stream.reconfigure(errors="backslashreplace")
    try:
        status = _run(list(sys.argv[1:] if arguments is None else arguments))
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # the reader, such as head, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except (ValueError, OSError) as error:
        print(f"eyt-explorer: {_one_line(error)}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("\neyt-explorer: interrupted", file=sys.stderr)
        return 130


def _one_line(error: Exception) -> str:
    """An error's message. Its advice on a limit names the command's flags, and not `eyt.allow`."""
    message = str(error)
    if isinstance(error, TooLargeError) and error.exceeded:
        flags = " with ".join(f"--allow-{name}" for name in error.exceeded)
        message = f"{error.reason} {flags} raises the limit."
    return " ".join(message.split())


def _run(arguments: list[str]) -> int:
    if not arguments or arguments[0].startswith("-"):
        known, options = _launcher().parse_known_args(arguments)
        launch.lab(known.folder, options, known.root)
        return 0
    name, *rest = arguments
    if name not in _COMMANDS:
        raise ValueError(f"There is no command {name!r}. Choose from {', '.join(_COMMANDS)}.")
    parser = _Parser(f"eyt-explorer {name}", description=_COMMANDS[name], allow_abbrev=False)
    commands = {
        "tally": _tally,
        "verify": _verify,
        "energies": _energies,
        "figures": _figures,
        "site": _site,
        "worksheet": _worksheet,
        "app": _app,
    }
    if name in ("figures", "site", "app"):
        return commands[name](parser, rest)
    # The limits must hold while the command runs, so a parser of their own reads them first.
    limits = _Parser(parser.prog, add_help=False, allow_abbrev=False)
    _add_limit_options(limits)
    _add_limit_options(parser)
    given, _ = limits.parse_known_args(rest)
    with allow(given.allow_seconds, given.allow_gigabytes):
        return commands[name](parser, rest)


def _add_limit_options(parser: _Parser) -> None:
    time = "the limit on the estimated time (default 120)"
    parser.add_argument("--allow-seconds", type=float, metavar="X", help=time)
    memory = "the limit on the estimated memory (default 2)"
    parser.add_argument("--allow-gigabytes", type=float, metavar="X", help=memory)


def _launcher() -> _Parser:
    """The parser for a call without a command. Options that it does not know go to JupyterLab."""
    parser = _Parser(
        "eyt-explorer",
        usage="%(prog)s [--folder DIR] [JupyterLab options]\n       %(prog)s COMMAND [options]",
        description="Without a command, open the explorer and its course in JupyterLab.",
        epilog="commands:\n" + "\n".join(f"  {k:11}{text}" for k, text in _COMMANDS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    where = f"copy missing notebooks here (outside a checkout, by default {course.USUAL_FOLDER})"
    parser.add_argument("--folder", type=Path, metavar="DIR", help=where)
    roots = (
        f"--{name}.root_dir" for name in ("ServerApp", "ContentsManager", "FileContentsManager")
    )
    parser.add_argument("--notebook-dir", *roots, dest="root", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--version", action="version", version=f"%(prog)s {__version__}")
    return parser


def _parse_chain(parser: _Parser, arguments: list[str]) -> tuple[Chain, argparse.Namespace]:
    """Add the options that describe a chain, and parse all the arguments."""
    parser.add_argument("-n", required=True, metavar="n", help="the n of SU(n)")
    parser.add_argument(
        "--sigma", default="1", help="a site: its boxes (default 1), S=1/2, 1,1 or adjoint"
    )
    parser.add_argument("-N", required=True, help="the number of sites")
    parser.add_argument("--shape", help="one sector: 3,2,1, singlet, S=1 or 'dynkin 1,1'")
    given = parser.parse_args(arguments)
    numbers: list[Any] = [typed_parameter(k, getattr(given, k)) for k in ("n", "sigma", "N")]
    return Chain(*numbers), given


def _tally(parser: _Parser, arguments: list[str]) -> int:
    parser.add_argument("--method", choices=METHODS, help="by default the fastest")
    parser.add_argument(
        "--format", type=str.lower, choices=("table", "csv", "json"), default="table"
    )
    chain, given = _parse_chain(parser, arguments)
    if given.shape is None:
        tallies = chain.tallies(given.method)
    else:
        tallies = Tallies(chain, (chain.sector(given.shape).tally(given.method),))
    writers = {"table": _table, "csv": Tallies.to_csv, "json": Tallies.to_json}
    sys.stdout.write(writers[given.format](tallies))
    return 0


def _table(tallies: Tallies) -> str:
    """A line for each sector, or for a single sector a line for each m."""
    lists.text(tallies).require()
    head = ["shape", "dimension", "multiplets", *(f"m={m}" for m in range(tallies.chain.N))]
    rows = [
        [shape_text(t.sector.shape), *map(digits, (t.sector.dimension, sum(t), *t))]
        for t in tallies
    ]
    if len(rows) > 1:
        return text_table([head, *rows]) + "\n"
    transposed = list(zip(head, *rows, strict=True))
    return text_table(transposed) + "\n"


def _verify(parser: _Parser, arguments: list[str]) -> int:
    slow = "run this method up to the limits, not only while it is quick; may be repeated"
    parser.add_argument("--method", choices=METHODS, action="append", help=slow)
    chain, given = _parse_chain(parser, arguments)
    shape = None if given.shape is None else chain.sector(given.shape).shape
    report = verify(chain, shape, given.method)
    print(report)
    return 0 if report.ok else 1


def _energies(parser: _Parser, arguments: list[str]) -> int:
    couplings = (
        "couplings by distance, as -J 1,0.5 or -J -1,2; or haldane-shastry, or integrable "
        "(default 1)"
    )
    parser.add_argument("-J", "--J", nargs="+", default=[], help=couplings)
    parser.add_argument("-m", "--m", help="only this momentum number")
    parser.add_argument("--lowest", metavar="K", help="only the K lowest multiplets")
    parser.add_argument("--parity", help="only the even (1) or the odd (-1) multiplets")
    parser.add_argument(
        "--format", type=str.lower, choices=("table", "csv", "json"), default="table"
    )
    chain, given = _parse_chain(parser, arguments)
    J = typed_model(" ".join(given.J))
    m = _optional_integer(given.m, "m")
    lowest = _optional_integer(given.lowest, "lowest")
    parity = _optional_integer(given.parity, "parity")
    whole = chain if given.shape is None else chain.sector(given.shape)
    found = whole.energies(J, m=m, lowest=lowest, parity=parity)
    if given.format == "csv":
        sys.stdout.write(found.to_csv())
    elif given.format == "json":
        sys.stdout.write(found.to_json())
    else:
        print(found)
    return 0


def _optional_integer(text: str | None, name: str) -> int | None:
    return None if text is None else typed_integer(text, name)


def _figures(parser: _Parser, arguments: list[str]) -> int:
    from .figures import FIGURES, figure
    from .render.kit.picture import file_content

    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument(
        "--format", type=str.lower, choices=("pdf", "svg", "png", "tex"), default="pdf"
    )
    parser.add_argument("--links", action="store_true", help="add the links to Figures 4 to 9")
    parser.add_argument("--wide", action="store_true", help="lay each out to fill a 16:9 slide")
    given = parser.parse_args(arguments)
    made = {}
    for number in range(1, len(FIGURES) + 1):
        picture = figure(number, links=given.links, wide=given.wide)
        made[f"figure_{number:02}.{given.format}"] = file_content(picture, given.format)
    _export(given.folder.expanduser(), made)
    return 0


def _export(folder: Path, made: dict[str, bytes], remarks: Sequence[str] = ()) -> None:
    """Write files and list them. Remarks go to standard error, apart from the list."""
    done = files.export(folder, made)
    print(*done.lines, sep="\n", flush=True)
    if done.replaced:
        print(f"Replaced from an earlier run: {', '.join(done.replaced)}.", file=sys.stderr)
    for remark in remarks:
        print(remark, file=sys.stderr)


def _worksheet(parser: _Parser, arguments: list[str]) -> int:
    from .hosts import homework
    from .teaching.tasks import MARKS

    parser.add_argument("folder", type=Path, metavar="DIR")
    kinds = f"a list from {', '.join(MARKS)}; by default all that suit the chain"
    parser.add_argument("--tasks", metavar="KIND,KIND", help=kinds)
    parser.add_argument("--count", help="the number of exercises; by default one for each task")
    rule = "how m is worked out (default dots)"
    parser.add_argument(
        "--rule", type=str.lower, choices=("dots", "links"), default="dots", help=rule
    )
    names = "a name on each line; each gets a sheet, and there is one key"
    parser.add_argument("--students", type=Path, metavar="FILE", help=names)
    parser.add_argument("--seed", help="a number or a word that fixes the sheet; by default random")
    parser.add_argument("--format", type=str.lower, choices=("pdf", "tex"), default="pdf")
    chain, given = _parse_chain(parser, arguments)
    order = homework.Order(
        chain=chain,
        only=None if given.shape is None else chain.sector(given.shape),
        tasks=given.tasks,
        exercises=_optional_integer(given.count, "The count"),
        rule=given.rule,
        students=given.students,
        seed=str(randrange(10_000)) if given.seed is None else normalize("NFC", given.seed),
        file_format=given.format,
    )
    folder = given.folder.expanduser()
    made, remarks = homework.documents(order)
    _export(folder, made, remarks + homework.outdated(folder, made))
    return 0


def _site(parser: _Parser, arguments: list[str]) -> int:
    from .hosts.website.build import build

    parser.add_argument("folder", type=Path, metavar="DIR")
    local = "npm's package of Pyodide, packed or unpacked; by default npm fetches it once"
    parser.add_argument("--runtime", type=Path, metavar="PATH", help=local)
    wheel = "numpy's wheel for Pyodide; by default pip fetches it once"
    parser.add_argument("--numpy", type=Path, metavar="FILE", help=wheel)
    where = "where readers get this package: a git address, an archive or a web page"
    parser.add_argument("--source", metavar="URL", help=where)
    given = parser.parse_args(arguments)
    folder = given.folder.expanduser()
    build(folder, given.runtime, given.source, given.numpy)
    # The command names no folder, since each shell has its own way of quoting one.
    print(f"The site is in {folder}. To try it, run there: python -m http.server -b 127.0.0.1")
    return 0


def _app(parser: _Parser, arguments: list[str]) -> int:
    launch.app(parser.parse_known_args(arguments)[1])
    return 0
