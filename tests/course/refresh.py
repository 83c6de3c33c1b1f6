"""Run the course's notebooks and store their outputs: python -m tests.course.refresh"""

import sys
from base64 import b64decode, b64encode
from io import BytesIO
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]


def refreshed(text: str) -> str:
    """A notebook with new outputs, stills for its live panels, and no times or progress bars."""
    notebook = nbformat.reads(text, as_version=4)
    metadata = notebook.metadata.copy()
    NotebookClient(
        notebook,
        record_timing=False,
        extra_arguments=["--log-level=ERROR"],
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(ROOT)}},
    ).execute()
    notebook.metadata = metadata
    for cell in (cell for cell in notebook.cells if cell.cell_type == "code"):
        cell.outputs = [output for output in cell.outputs if _is_kept(output)]
    for output in (output for cell in notebook.cells for output in cell.get("outputs", ())):
        data = output.get("data", {})
        data.pop("application/vnd.jupyter.widget-view+json", None)
        if "image/png" in data:
            data["image/png"] = _smaller(data["image/png"])
    return f"{nbformat.writes(notebook)}\n"


def _is_kept(output: nbformat.NotebookNode) -> bool:
    """Progress bars are not, nor the hidden copy of a still, which only a saved widget needs."""
    html = output.get("data", {}).get("text/html", "")
    return "%|" not in output.get("text", "") and "eyt-spare" not in html


def _smaller(png: str) -> str:
    """A PNG with a palette, which takes a third of the space."""
    with Image.open(BytesIO(b64decode(png))) as image:
        image.convert("RGB").quantize(256, Image.Quantize.MAXCOVERAGE).save(
            data := BytesIO(), "png"
        )
    return b64encode(data.getvalue()).decode()


def main() -> None:
    """Refresh the notebooks that are named, or all, and say whether it changed."""
    paths = [Path(name) for name in sys.argv[1:]] or sorted((ROOT / "notebooks").glob("*.ipynb"))
    for path in paths:
        before = path.read_text(encoding="utf-8")
        if (after := refreshed(before)) != before:
            path.write_text(after, encoding="utf-8", newline="\n")
        print(path.name, "unchanged" if after == before else "refreshed")


if __name__ == "__main__":
    main()
