import re
import subprocess
from fractions import Fraction
from math import comb, pi

import pytest

import eyt_explorer as eyt
from eyt_explorer.cli import main
from eyt_explorer.reading.students import read_students
from eyt_explorer.render.kit.picture import scene_of
from eyt_explorer.render.kit.scene import Text, marks, text_width
from eyt_explorer.render.sheets import handout
from eyt_explorer.render.sheets.tasks import worded
from eyt_explorer.render.sheets.worksheet import questions, solutions
from eyt_explorer.teaching import exercises, tasks
from eyt_explorer.teaching.exercises import Exercise, worksheets
from tests.support import PDFLATEX, need

CHAIN = "-n 3 --sigma 2 -N 4 --count 6"
NAMES = ["Müller, Zoë", "Muller, Zoe", "ada", "Ada", "Ada", r"../\input{x} $5% & #_^~", "李" * 100]
LARGEST = [(8, 3, 8), (8, 1, 30), (2, 1, 30), (8, 5, 6), (3, 10, 3), (8, 15, 2), (2, 30, 1)]


def pages_of(path):
    return subprocess.check_output(["pdftotext", path, "-"], encoding="utf-8").split("\f")[:-1]


def sheets(chain, seed="1", kinds=None, count=None, shape=None, students=1):
    chain = eyt.Chain(*chain)
    only = shape and chain.sector(shape)
    there = sum(s.multiplicity for s in ([only] if only else chain.sectors))
    plan = tasks.planned(tasks.chosen_kinds(kinds, chain), count, chain, there)
    return worksheets(chain, plan, str(seed), only, students)


def extensions(sheet):
    return [one.subject for one in sheet.exercises if one.kind in tasks.ON_A_TABLEAU]


def words(document):
    placed = (mark for page in handout.pages(document) for mark, _, _ in marks(page.items))
    return " ".join(mark.text for mark in placed if isinstance(mark, Text))


def class_list(folder, names):
    (folder / "names.txt").write_text("\n".join(names), "utf-8")
    return ["--students", str(folder / "names.txt")]


@pytest.mark.parametrize("search", [0, 200])
@pytest.mark.parametrize(
    "chain", [(3, 2, 4), (3, 2, 3), (4, 3, 5), (2, 2, 4), (3, 2, 2), (2, 1, 3)]
)
def test_exercises_are_distinct_get_harder_and_end_where_the_order_matters(
    chain, search, monkeypatch
):
    monkeypatch.setattr(exercises, "_SEARCH", search)
    (sheet,) = sheets(chain, kinds="extend", count=3)
    found, chain = extensions(sheet), sheet.chain
    assert len(set(found)) == 3 and {(e.N, e.sigma) for e in found} == {(chain.N, chain.sigma)}
    plain = [e.dots for e in found if not e.ambiguous_labels]
    assert plain == sorted(plain)
    every = (t.extend(chain.n) for sector in chain.sectors for t in sector.tableaux())
    assert bool(found[-1].ambiguous_labels) == any(e.ambiguous_labels for e in every)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize(
    "chain, lacks",
    [((2, 1, 6), ""), ((3, 1, 7), "spinons"), ((3, 2, 4), "spinons energy inverse")],
)
def test_a_sheet_has_every_kind_that_applies_and_gives_no_answer_away(chain, lacks, seed):
    (sheet,) = sheets(chain, seed)
    assert {one.kind for one in sheet.exercises} == set(tasks.MARKS) - set(lacks.split())
    assert sheet.worked not in extensions(sheet) and chain[2] == sheet.worked.N
    listed, drawn = (one.subject for one in sheet.exercises[-2:])
    assert listed != drawn and chain[2] not in (listed.chain.N, drawn.chain.N)
    (mistake,) = (one for one in sheet.exercises if one.wrong)
    assert mistake.wrong.m != mistake.subject.tableau.cocharge % chain[2]


def test_seeds_differ_in_their_last_question():
    assert len({sheets((2, 1, 6), seed)[0].exercises[-1] for seed in range(6)}) > 2


@pytest.mark.parametrize("N, shape", [(6, "singlet"), (4, "singlet"), (4, "4"), (30, "S=2")])
def test_a_shape_keeps_the_exercises_in_its_sector_and_the_worked_case_in_its_chain(N, shape):
    (sheet,) = sheets((2, 1, N), shape=shape)
    assert {e.tableau.shape for e in extensions(sheet)} == {sheet.chain.sector(shape).shape}
    assert sheet.worked.b0 == Fraction(-N * N, 2) and sheet.worked not in extensions(sheet)


def test_a_worked_case_of_another_ring_says_so():
    (sheet,) = sheets((3, 1, 3))
    assert "another ring, with N = 4 and so b₀ = −16" in words(questions(sheet, "dots", ""))


def test_the_rule_chooses_the_blanks_and_the_marks_add_up():
    (sheet,) = sheets((2, 1, 6), kinds="extend,mistake")
    dots, links = (words(questions(sheet, rule, "")) for rule in ("dots", "links"))
    assert dots.count("aᵢ =") == 2 and "links at k =" not in dots
    assert links.count("links at k =") == 2 and "b₀" not in links
    assert re.findall(r"(\d+) marks", dots) == ["7", "4", "3"]


@pytest.mark.parametrize("n, N", [(2, 6), (3, 5)])
def test_the_energy_in_the_key_is_that_of_the_links(n, N):
    for t in (t for sector in eyt.Chain(n, 1, N).sectors for t in sector.tableaux()):
        task = worded(Exercise("energy", t.extend(n)), "dots")
        found = Fraction(task.answer[-1].split()[-1].rstrip(".").replace("−", "-"))
        waves = sum(d * k * (N - k) for k, d in enumerate(t.links, 1))
        assert found == Fraction((n - 1) * N * (N * N - 1), 12 * n) - waves
        assert float(found) * (pi / N) ** 2 == pytest.approx(t.extend(n).energy)


@pytest.mark.parametrize("N", [4, 6, 8, 10])
def test_the_states_with_two_spinons_in_the_key_are_those_of_the_tableaux(N):
    chain = eyt.Chain(2, 1, N)
    singlets, triplets = (
        sum(t.extend(2).dots == 2 for t in chain.sector(f"S={S}").tableaux()) for S in (0, 1)
    )
    answer = worded(Exercise("spinons", chain), "dots").answer[-1]
    assert f"3·{triplets} + {singlets} = {comb(N + 1, 2)} states" in answer


@pytest.mark.parametrize("chain", [*LARGEST, (2, 1, 1), (2, 1, 2)])
@pytest.mark.long
def test_nothing_leaves_the_page(chain):
    (sheet,) = sheets(chain)
    for make in (questions, solutions):
        for page in handout.pages(make(sheet, "dots", "W" * 20, " ".join(["W" * 40] * 3))):
            body, foot = page.items
            for mark, _, y in marks([body]):
                assert y + getattr(mark, "y", 0) <= page.height - 60
            for mark, x, _ in marks([body, foot]):
                if isinstance(mark, Text) and mark.anchor == "start":
                    x += text_width(mark.text, mark.size, mark.bold)
                assert x + getattr(mark, "x", 0) + getattr(mark, "width", 0) <= page.width - 59


@pytest.mark.parametrize("n, sigma", [(2, 1), (8, 1), (8, 2), (8, 3), (8, 4), (8, 5), (8, 10)])
def test_every_small_sector_fits_on_a_page(n, sigma):
    chain = eyt.Chain(n, sigma, 2)
    every = [Exercise(k, s) for k in ("tally", "graph") for s in tasks.subjects(k, chain)]
    scenes = [scene_of(picture) for one in every for picture in worded(one, "dots").answer[0]]
    assert scenes and all(s.width <= handout.WIDTH and s.height < 850 for s in scenes)


@pytest.mark.slow
def test_a_seed_fixes_the_sheet_and_the_solutions_are_apart(tmp_path):
    for folder, seed in (("a", "1"), ("b", "1"), ("c", "Ada")):
        assert main(f"worksheet {tmp_path / folder} {CHAIN} --seed {seed}".split()) == 0
    a, b, c = ((tmp_path / folder / "sheet.pdf").read_bytes() for folder in "abc")
    assert a == b != c
    need("pdftotext")
    texts = (" ".join(pages_of(tmp_path / f"a/{name}.pdf")) for name in ("sheet", "solutions"))
    answers = [re.findall(r"that is m = (\d)", " ".join(text.split())) for text in texts]
    expected = [str(e.tableau.cocharge % 4) for e in extensions(sheets((3, 2, 4), count=6)[0])]
    assert len(answers[0]) == 1 and answers[1] == expected


def compiled(path):
    """The text of each page of a LaTeX file, in which nothing may stick out."""
    need(*PDFLATEX, "pdftotext")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", path.name]
    log = subprocess.check_output(command, cwd=path.parent, text=True, errors="replace")
    assert "Output written" in log and "Overfull" not in log
    return pages_of(path.with_suffix(".pdf"))


@pytest.mark.slow
@pytest.mark.parametrize(
    "chain, seed",
    [
        ((2, 1, 8), r"\x & 5%"),
        ((8, 3, 8), "1"),
        ((8, 1, 30), "Łukasz Şahin O’Brien Wałęsa 李"),
        ((3, 10, 3), "W" * 60),
    ],
)
@pytest.mark.long
def test_the_latex_compiles(chain, seed, tmp_path):
    options = "-n {} --sigma {} -N {} --format tex".format(*chain).split()
    assert main(["worksheet", str(tmp_path), *options, "--seed", seed]) == 0
    for name in ("sheet.tex", "solutions.tex"):
        assert all(re.search(r"Sheet.* Page \d", page) for page in compiled(tmp_path / name))


@pytest.mark.parametrize(
    "options, why",
    [
        ("-n2 -N2 --tasks extend --count 3", "Give --count 2 or less"),
        ("-n2 -N99", "has room"),
        ("-n2 --sigma 2 -N4 --tasks extend,energy", "'energy' needs σ = 1"),
        ("-n3 -N4 --tasks spinons", "needs spins ½"),
        ("-n2 -N6 --tasks essay", "Choose from extend, "),
        ("-n2 -N6 --tasks ,", "Choose from extend, "),
        ("-n2 -N6 --tasks extend,energy --count 1", "a larger --count"),
        ("-n2 -N6 --students nobody.txt", "There is no file nobody.txt"),
    ],
)
def test_what_cannot_be_a_sheet_is_refused(options, why, tmp_path, capsys):
    assert main(f"worksheet {tmp_path} {options}".split()) == 2
    assert why in capsys.readouterr().err and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "options",
    [
        "-n3 -N3",
        "-n2 -N2",
        "-n2 -N3 --count 4",
        "-n2 -N4 --count 7",
        "-n2 --sigma 10 -N3 --shape 28,2 --count 4",
    ],
)
def test_a_short_chain_gets_a_sheet(options, tmp_path):
    assert main(f"worksheet {tmp_path} {options} --format tex".split()) == 0


def test_a_name_is_printed_on_every_page_as_it_is_spelt(tmp_path):
    need("pdftotext")
    assert main(["worksheet", str(tmp_path), "-n2", "-N4", "--seed", "Łukasz Şahin O’Brien"]) == 0
    pages = pages_of(tmp_path / "sheet.pdf")
    assert len(pages) > 1 and all("Łukasz Şahin O’Brien" in page for page in pages)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_class_list_is_read_as_people_save_it(encoding, end, tmp_path):
    lines = ["Name", "Müller, Zoë", "", " Ada\xa0 King\t", ";;", '"Lee, ""Jo""",', "Ada King", ""]
    (tmp_path / "names").write_bytes(end.join(lines).encode(encoding))
    names, remarks = read_students(tmp_path / "names")
    assert names == ["Müller, Zoë", "Ada King", 'Lee, "Jo"', "Ada King"]
    assert len(remarks) == (2 if encoding == "cp1252" else 1)


@pytest.mark.parametrize(
    "data, why", [(b"\n \n", "0 names"), (b"PK\3\4\0", "not plain text"), (b"a" * 101, "Line 1")]
)
def test_what_is_no_class_list_is_refused(data, why, tmp_path):
    (tmp_path / "names").write_bytes(data)
    with pytest.raises(ValueError, match=why):
        read_students(tmp_path / "names")


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["pdf", "tex"])
@pytest.mark.long
def test_each_student_gets_a_sheet_and_names_stay_text(suffix, tmp_path):
    need("pdftotext")
    folder, options = tmp_path / "out", f"-n2 -N8 --tasks extend --format {suffix}".split()
    assert main(["worksheet", str(folder), *options, *class_list(tmp_path, NAMES)]) == 0
    assert len({path.name.casefold() for path in folder.glob("sheet-*")}) == len(NAMES)
    read = compiled if suffix == "tex" else pages_of
    key = read(folder / f"solutions.{suffix}")
    assert len(key) == len(NAMES) and "input{x} $5% & #" in key[5]
    assert "input{x} $5% & #" in read(folder / f"sheet-06-input-x-5.{suffix}")[0]


def test_the_sheets_of_a_class_differ_and_a_late_name_changes_none():
    found = sheets((2, 1, 6), kinds="extend,energy", students=60)
    assert len({sheet.exercises for sheet in found}) == 60
    assert all(found[0].worked not in extensions(sheet) for sheet in found)
    assert sheets((2, 1, 6), kinds="extend,energy", students=5) == found[:5]


def test_equal_sheets_replaced_files_and_leftovers_are_reported(tmp_path, capsys):
    command = f"worksheet {tmp_path} -n2 -N4 --tasks extend --format tex".split()
    assert main([*command, *class_list(tmp_path, "ABCDEF")]) == 0
    assert capsys.readouterr().err.startswith("Some sheets are equal: 6 students get 4 diff")
    assert main([*command, *class_list(tmp_path, "A")]) == 0
    replaced, left = capsys.readouterr().err.splitlines()
    assert replaced == "Replaced from an earlier run: sheet-01-a.tex, solutions.tex."
    assert "not in the new key: sheet-02-b.tex" in left


@pytest.mark.parametrize("recorded", [True, False])
def test_a_rerun_keeps_an_edited_sheet(recorded, tmp_path, capsys):
    command = f"worksheet {tmp_path} -n2 -N5 --format tex --seed".split()
    assert main([*command, "1"]) == main([*command, "2"]) == 0
    (tmp_path / "solutions.tex").write_text("mine", "utf-8")
    if not recorded:  # as release 0.2 left its folders
        (tmp_path / ".eyt-files.json").unlink()
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    assert main([*command, "2" if not recorded else "3"]) == 2
    assert "solutions.tex is not as this command left it" in capsys.readouterr().err
    assert before == {path: path.read_bytes() for path in tmp_path.iterdir()}
