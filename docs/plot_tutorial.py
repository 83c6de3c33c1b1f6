"""Run the tutorial's examples and store their figure: python docs/plot_tutorial.py"""

import doctest
from pathlib import Path


def main() -> None:
    page = Path(__file__).with_name("tutorial.md")
    text = page.read_text(encoding="utf-8")
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    if doctest.DocTestRunner().run(examples, clear_globs=False).failed:
        raise SystemExit("An example failed, so the figure was not stored.")
    examples.globs["fig"].savefig(page.with_suffix(".png"), dpi=150)


if __name__ == "__main__":
    main()
