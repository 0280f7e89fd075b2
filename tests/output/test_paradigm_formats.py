"""Picking a paradigm's tables, and writing them."""

import csv
import io
import os

import html5lib
import pytest
from command_line import records, run
from typesetting import typeset

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.morphology.paradigms import picked
from uyghur_fst.output.paradigms import as_csv, as_html, as_latex, as_text


@pytest.fixture(scope="module")
def with_markup(tmp_path_factory):
    """A noun whose meaning would be markup in every format."""
    path = tmp_path_factory.mktemp("lexicon") / "own.tsv"
    path.write_text('stem\tclass\tmeaning\nzorbat\tnoun\t<b>50% "R&D", #1_{x}\n', "utf-8")
    return Uyghur(path).paradigm("zorbat")


def test_tables_rows_and_columns_are_picked_by_name():
    options = "--table negative --table Able --row past --column men --column ular"
    found = records("paradigm", "kelmek", *options.split())
    assert [(one["title"], one["rows"], one["columns"]) for one in found] == [
        (title, ["past"], ["men", "u, ular"]) for title in ("negative", "able")
    ]
    assert [cell["forms"][0] for cell in found[0]["cells"][0]] == ["kelmidim", "kelmidi"]


def test_a_table_without_the_row_is_left_out(uyghur):
    assert [one.title for one in picked(uyghur.paradigm("kelmek"), rows=["converb"])] == ["non-finite"]


@pytest.mark.parametrize(
    ("choice", "message"),
    [
        ({"titles": ["negative"]}, "no table is named 'negative'; there are: singular; plural"),
        ({"rows": ["past"]}, "no row is named 'past'; there are: nominative; genitive"),
        ({"columns": ["biz"]}, "no column is named 'biz'; there are: no possessor; my"),
    ],
)
def test_a_wrong_name_is_answered_with_the_right_ones(uyghur, choice, message):
    with pytest.raises(NoFormError, match=message):
        picked(uyghur.paradigm("kitab"), **choice)


@pytest.mark.parametrize("width", [50, 80, 120])
def test_text_fits_and_loses_no_form(uyghur, width):
    tables = uyghur.paradigm("kelmek")
    lines = "".join(as_text(tables, width)).splitlines()
    assert max(map(len, lines)) <= width
    shown = {cell.strip() for line in lines for cell in line.split("  ")}
    assert {cell.forms[0] for one in tables for row in one.cells for cell in row if cell.forms} <= shown


def test_the_terminal_s_width_is_the_default():
    def lines(*options):
        return run("paradigm", "kitab", *options, env=os.environ | {"COLUMNS": "60"}).stdout.splitlines()

    assert lines()[0] == "kitab  ‘book’  Noun, singular"
    assert max(map(len, lines())) <= 60 < max(map(len, lines("--width", "0")))


def test_a_lemma_with_no_tables_leaves_the_others_a_whole_page():
    done = run("paradigm", "--format", "html", "yene", "kitab")
    assert (done.returncode, done.stderr.count("\n")) == (1, 1)
    assert "kitabqa" in done.stdout and done.stdout.endswith("</html>\n")


def test_csv(with_markup):
    header, *rows = csv.reader(io.StringIO("".join(as_csv(picked(with_markup, ["plural"])))))
    assert header[0] == 'zorbat ‘<b>50% "R&D", #1_{x}’ Noun, plural'
    assert {row[0]: row[header.index("our")] for row in rows}["ablative"] == "zorbatlirimizdin"


def test_html(uyghur, with_markup):
    parser = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False)
    page = parser.parse("".join(as_html([*with_markup, *uyghur.paradigm("كىتاب")])))
    assert len(page.findall(".//table")) == 4 and page.find(".//b") is None
    assert {cell.text: cell.get("dir") for cell in page.iter("td")}["كىتابقا"] == "rtl"


@pytest.mark.slow
@pytest.mark.parametrize(("engine", "verb"), [("pdflatex", "kelmek"), ("lualatex", "كەلمەك")])
def test_latex_compiles_and_fits_the_page(uyghur, with_markup, tmp_path, engine, verb):
    tables = [*with_markup, *uyghur.paradigm(verb), *uyghur.paradigm("chaqirishturmaq")]
    printed = typeset("".join(as_latex(tables)), engine, tmp_path)
    assert all(part in printed for part in ("zorbatlirimizdin", "R&D", "come; arrive", "narrative past"))
