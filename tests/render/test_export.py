"""Files, LaTeX and matplotlib axes."""

import subprocess
import sys
from xml.etree import ElementTree

import nbformat
import numpy as np
import pytest
from hypothesis import given
from matplotlib import rc_context, style
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from nbclient import NotebookClient
from PIL import Image

import eyt_explorer as eyt
from eyt_explorer.render.kit import layout
from eyt_explorer.render.kit.picture import Picture, live_svg
from tests.render.samples import PICTURES, SPINS, T
from tests.support import PDFLATEX, ROOT, extension, need, tableaux

MARKUP = r"</text><script>1 & $x$ \input{a} 50% #_^~"


@pytest.mark.slow
@pytest.mark.parametrize("name", PICTURES)
def test_every_picture_saves_in_every_format(name, tmp_path):
    picture = PICTURES[name]()
    for suffix in ("svg", "png", "PDF"):
        picture.save(tmp_path / f"a.{suffix}")
    svg = ElementTree.parse(tmp_path / "a.svg").getroot()
    with Image.open(tmp_path / "a.png") as image:
        assert image.width == pytest.approx(3 * float(svg.get("width")), abs=2)
        assert 0.002 < (np.asarray(image.convert("L")) < 128).mean() < 0.5
    assert (tmp_path / "a.PDF").read_bytes().startswith(b"%PDF")


def test_a_wrong_suffix_is_named_and_the_file_is_left_alone(tmp_path):
    (path := tmp_path / "thesis.docx").write_text("mine", "utf-8")
    with pytest.raises(ValueError, match=r"\.svg, \.png, \.pdf, \.tex; not '\.docx'"):
        eyt.draw(T).save(path)
    assert path.read_text("utf-8") == "mine"


def test_ytableau_syntax():
    assert eyt.draw((3, 1)).latex().splitlines()[1] == r"\ydiagram{3,1}"
    assert eyt.draw(T.extend(3)).latex().splitlines()[1:] == [
        r"\begin{ytableau}",
        r"  1 & 1 & 2 \\",
        r"  2 & \none[\bullet_{\frac{1}{2}}] & 3 \\",
        r"  3 & \none[\bullet_{\frac{3}{2}}] & \none[\bullet_{\frac{5}{2}}]",
        r"\end{ytableau}",
    ]


@given(tableaux())
def test_latex_reads_back_as_the_tableau(t):
    assert eyt.Tableau(eyt.draw(t).latex()) == eyt.Tableau(eyt.draw(extension(t)).latex()) == t


@pytest.mark.slow
@pytest.mark.long
def test_all_the_latex_compiles(tmp_path):
    need(*PDFLATEX)
    pictures = [make() for make in PICTURES.values()] + [Picture(layout.label(MARKUP), "text")]
    body = "\n\\newpage\n".join(picture.latex() for picture in pictures)
    head = r"\documentclass{article}\usepackage{ytableau,tikz}\begin{document}"
    (tmp_path / "all.tex").write_text(f"{head}\n{body}\\end{{document}}", encoding="ascii")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "all.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    assert "Overfull \\hbox" not in run.stdout
    assert f"({len(pictures)} pages" in run.stdout.replace("\n", "")


def test_markup_stays_text():
    picture = Picture(layout.label(MARKUP), MARKUP)
    for svg in (picture.svg(), live_svg(picture)):
        assert ElementTree.fromstring(svg).find(".//{*}text").text == MARKUP
    assert r"\input" not in picture.latex()


def test_plot_draws_on_the_axes_given():
    left, middle, right = Figure().subplots(1, 3)
    assert eyt.draw(T).plot(left) is left
    assert sorted(text.get_text() for text in left.texts) == list("112233")
    tally = SPINS.sector(spin=1).tally()
    eyt.draw(tally).plot(middle)
    assert [bar.get_height() for bar in middle.patches] == list(tally)
    eyt.draw(SPINS.spectrum()).plot(right)
    points = {tuple(point) for marks in right.collections for point in marks.get_offsets()}
    assert points == {(level.m, level.energy) for level in SPINS.spectrum()}
    with pytest.raises(TypeError, match="needs matplotlib axes"):
        eyt.draw(T).plot(left.figure)


STYLES = {
    "usetex": {"text.usetex": True},
    "cmr10": {"font.family": "cmr10", "axes.formatter.use_mathtext": True},
    "core fonts": {"pdf.use14corefonts": True},
}


@pytest.mark.slow
@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize("settings", STYLES)
@pytest.mark.long
def test_plots_keep_their_greek_under_physicists_settings(settings, tmp_path):
    need("pdftotext")
    if settings == "usetex":  # what matplotlib's preamble and its fonts ask for
        need(
            "latex", "type1cm.sty", "type1ec.sty", "geometry.sty", "underscore.sty", "sfss1000.pfb"
        )
    many_rows = eyt.Chain(14, 1, 14).tallies()
    with rc_context(STYLES[settings]):
        figure = Figure(figsize=(16, 4))
        values = [
            SPINS.sector(spin=1).tally(),
            many_rows,
            SPINS.spectrum(),
            SPINS.sector(spin=1).tableaux(),
        ]
        for value, ax in zip(values, figure.subplots(1, 4), strict=True):
            eyt.draw(value).plot(ax)
        figure.savefig(tmp_path / "plots.pdf")
        eyt.draw(eyt.Chain(2, 1, 4).sector(spin=1).tableaux()).save(tmp_path / "saved.pdf")
    for name in ("plots.pdf", "saved.pdf"):
        text = subprocess.check_output(["pdftotext", tmp_path / name, "-"], encoding="utf-8")
        assert "π" in text and "?" not in text


def test_a_dark_style_gets_light_text_and_files_stay_on_white(tmp_path):
    with style.context("dark_background"):
        ax = eyt.figure(6).plot(Figure().subplots())
        eyt.figure(6).save(tmp_path / "dark.png")
    eyt.figure(6).save(tmp_path / "usual.png")
    assert min(sum(to_rgb(text.get_color())) for text in ax.texts) > 1.5
    assert (tmp_path / "dark.png").read_bytes() == (tmp_path / "usual.png").read_bytes()


@pytest.mark.slow
@pytest.mark.long
def test_the_manuals_way_to_latex_needs_no_inkscape(tmp_path):
    cell = nbformat.v4.new_code_cell("import eyt_explorer as eyt; eyt.Tableau('13/2')")
    notebook = NotebookClient(nbformat.v4.new_notebook(cells=[cell])).execute()
    nbformat.write(notebook, tmp_path / "mine.ipynb")
    manual = (ROOT / "docs/export.md").read_text(encoding="utf-8")
    (line,) = (line for line in manual.splitlines() if line.startswith("jupyter nbconvert"))
    subprocess.run([sys.executable, "-m", *line.split()[1:]], cwd=tmp_path, check=True)
    assert "mine_files/mine_0_0.png" in (tmp_path / "mine.tex").read_text(encoding="utf-8")
