"""The formats of `gloss`."""

import csv
import io
import re

import html5lib
import pytest
from command_line import records, run
from typesetting import typeset

from uyghur_fst.output.examples import Examples
from uyghur_fst.output.interlinear import LAYOUTS
from uyghur_fst.text.reading import cut_into_lines

ARABIC = "مەن «تارىم»نى 2010-يىلى ئوقۇدۇم، ئۇ ياخشى."
MARKUP = r'[U] "keldi" 25% & #1 {bar} \ ~ ^ $ _ <b>bar</b> -- *.'


@pytest.fixture(scope="module")
def written(uyghur):
    def write(text, layout="text", latin=None, script=None, width=80, abbreviations=False):
        of_batch = Examples(uyghur, script, latin).of_batch
        examples = (one for batch in cut_into_lines([text + "\n"], "") for one in of_batch(batch))
        return "".join(LAYOUTS[layout](width, abbreviations).written(examples))

    return write


def test_aligned_text_ends_with_its_abbreviations():
    assert run("gloss", "mektepke keldim").stdout == (
        "mektep-ke   kel-di-m\nschool-DAT  come-PST-1SG\n\n"
        "1    first person\nDAT  dative\nPST  past\nSG   singular\n"
    )


def test_a_long_sentence_wraps_with_each_gloss_under_its_word(written):
    pairs = [
        pair.splitlines() for pair in written("kitablirimizda mektepke keldim " * 5, width=40).split("\n\n")
    ]
    assert sum(len(words.split()) for words, _ in pairs) == 15
    for words, glosses in pairs:
        assert max(len(words), len(glosses)) <= 40
        assert [m.start() for m in re.finditer(r"\S+", words)] == [
            m.start() for m in re.finditer(r"\S+", glosses)
        ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("U «kitab», dédi.", ["u", "«kitab»,", "dé-di."]),
        ("2010-yili", ["2010–", "yil-i"]),
        ("ushshaq - chüshshek ishlar", ["ushshaq–chüshshek", "ish-lar"]),
        ("u mek-\ntepke", ["u", "mektep-ke"]),
    ],
)
def test_punctuation_joins_a_word_and_no_part_of_a_word_is_shown_twice(written, text, words):
    first, second = written(text).splitlines()
    assert first.split() == words and len(second.split()) == len(words)


def test_arabic_script_has_a_latin_line_unless_it_is_refused(written):
    text = "مەكتەپكە كەلدىڭمۇ؟"
    assert written(text).splitlines()[:2] == [text, "mektep-ke   kel-di-ng=mu?"]
    assert written(text, latin=False).split()[:2] == ["مەكتەپ-كە", "كەل-دى-ڭ=مۇ؟"]
    assert written("mektepke keldingmu?", script="arabic") == written(text)


def test_cyrillic_has_a_latin_line_on_request_and_latin_never(written):
    assert written("китаблар").splitlines() == ["китаб-лар", "book-PL"]
    assert written("китаблар", latin=True).splitlines() == ["китаблар", "kitab-lar", "book-PL"]
    assert written("kitablar", latin=True).splitlines() == ["kitab-lar", "book-PL"]


def test_a_corrected_word_says_so_unless_it_is_taken_as_typed(written):
    assert written("mihri").splitlines()[-1] == "(méhri is corrected from mihri)"
    (record,) = records("gloss", "mihri")
    assert (record["morphemes"], record["spelling"], record["standard"]) == (
        ["méhr", "i"],
        "corrected",
        "méhri",
    )
    (record,) = records("gloss", "--as-typed", "mihri")
    assert "".join(record["morphemes"]) == "mihri" and "standard" not in record


def test_records_are_placed_in_their_document():
    (record,) = records("gloss", "--latin", "--input-format", "html", given="\n<p>كىتابلار.</p>")
    assert (record["morphemes"], record["latin"]) == (["كىتاب", "لار"], ["kitab", "lar"])
    assert (record["glosses"], record["line"], record["start"], record["end"]) == (["book", "PL"], 2, 3, 11)


def test_tsv_is_a_table_with_one_header_from_any_number_of_processes():
    text = 'U "mektepke" keldi.\n' * 1500
    one, two = (run("gloss", "--format", "tsv", "-j", jobs, given=text).stdout for jobs in (1, 2))
    rows = list(csv.DictReader(io.StringIO(one), delimiter="\t"))
    assert one == two and len(rows) == 4500
    assert [rows[1][name] for name in ("word", "morphemes", "glosses", "lemma", "start")] == [
        *("mektepke", "mektep-ke", "school-DAT", "mektep", "3")
    ]


def test_html_is_valid_and_keeps_text_as_text(written):
    parser = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False)
    page = parser.parse(written(f"{ARABIC} <script>بار</script>\n{MARKUP}", "html", abbreviations=True))
    assert page.find(".//script") is None and page.find(".//b") is None
    original = page.find(".//p")
    assert (original.text, original.get("dir"), original.get("lang")) == (ARABIC, "rtl", "ug")
    used = {abbr.text: abbr.get("title") for abbr in page.findall(".//span/abbr")}
    listed = {dt[0].text: dd.text for dt, dd in zip(page.iter("dt"), page.iter("dd"), strict=True)}
    assert used == listed and listed["PST"] == "past"


@pytest.mark.slow
@pytest.mark.parametrize("engine", ["pdflatex", "lualatex"])
def test_latex_compiles_with_gb4e(written, tmp_path, engine):
    source = written(
        f"Öyümdin mektepke keldim.\n{ARABIC}\n{MARKUP}\nئۇنىڭ مىھرى", "latex", abbreviations=True
    )
    assert r"school-\textsc{dat} come-\textsc{pst}-1\textsc{sg}" in source
    printed = typeset(source, engine, tmp_path)
    assert re.search(r"\(1\) +öy-üm-din +mektep-ke +kel-di-m\.", printed)
    assert all(part in printed for part in ("oqu-du-m,", "25%", "{bar}", "\\", "#", "dative"))
    assert bool(re.search("[\u0620-\u06ff\ufb50-\ufefc]", printed)) == (engine == "lualatex")


@pytest.mark.slow
def test_latex_in_arabic_and_cyrillic_columns(written, tmp_path):
    printed = typeset(
        written(f"{ARABIC}\nӨйүмдин җаңгалға кәлдим.", "latex", latin=False), "lualatex", tmp_path
    )
    assert "җаңгал-ға" in printed


@pytest.mark.slow
def test_pdflatex_names_a_character_that_it_lacks(written, tmp_path):
    assert "[U+6C49]" in typeset(written("汉 bar", "latex"), "pdflatex", tmp_path)


def test_punctuation_alone_is_no_example(written):
    assert r"\begin{exe}" not in written("...", "latex", abbreviations=True)
