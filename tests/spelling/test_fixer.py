"""Sure corrections, in text and in documents. The right forms are those of the 2009 dictionary."""

import pytest
import word_documents as word
from command_line import records, run
from hypothesis import given, settings
from hypothesis import strategies as st

from uyghur_fst import Uyghur
from uyghur_fst.spelling.speller import Speller

SPELLER = Speller(Uyghur().analyzer)


@pytest.mark.parametrize(
    ("typed", "fixed"),
    [
        ("قىزالر باشالپ كەلدى", "قىزلار باشلاپ كەلدى"),
        ("ئۇيغۇر لار كەلدى", "ئۇيغۇرلار كەلدى"),
        ("Mektepdin keldim.", "Mekteptin keldim."),
        ("U keldi. «Bugun kordum.»", "U keldi. «Bügün kördüm.»"),
        ("MEKTEPDIN KELDIM", "MEKTEPTIN KELDIM"),
        ("kitabler\r\n\r\n  kordum\n", "kitablar\r\n\r\n  kördüm\n"),
        ("sa’et yëtip kelidu, aile", "sa’et yëtip këlidu, a’ile"),
        ("men mek- tepke bardim", "men mektepke bardim"),
        ("u Tomson bilen kordi", "u Tomson bilen kördi"),
        ("<a href=kordum>kordum</a> kordum.txt", "<a href=kordum>kördüm</a> kordum.txt"),
    ],
)
def test_sure_corrections_are_made(typed, fixed):
    assert SPELLER.fix(typed).text == fixed


@pytest.mark.parametrize(
    "text",
    [
        "u Kordum bilen keldi",
        "Walton keldi.",
        "biz NATO bilen sözleshtuq",
        "kitap",
        "zrk",
        "This is the text that we wrote in English",
        "Bugün hava çok güzel ve biz okula gidiyoruz",
        "Это русский текст и он не должен меняться",
        "این یک متن فارسی است که نباید تغییر کند",
        "بۇ kordum دېگەن سۆز",
    ],
)
def test_names_doubts_and_other_languages_are_left_alone(text):
    assert SPELLER.fix(text).text == text


def test_strict_fixes_an_old_spelling():
    assert Speller(SPELLER.analyzer, strict=True).fix("kitap").text == "kitab"


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.lists(
        st.sampled_from([*" -.\n'<é1ص", "kitab", "lar", "Kordum", "kordum", "mek", "tep", "قىزالر"]),
        max_size=8,
    )
)
def test_the_listed_changes_are_all_the_changes(parts):
    text = "".join(parts)
    fixed, lines = SPELLER.fix(text), text.split("\n")
    for fix in reversed(fixed.fixes):
        line = lines[fix.line - 1]
        assert line[fix.start : fix.end] == fix.word
        lines[fix.line - 1] = line[: fix.start] + fix.correction + line[fix.end :]
    assert "\n".join(lines) == fixed.text


def test_a_document_is_flagged_and_fixed_at_its_own_places(tmp_path):
    page, output = tmp_path / "page.html", tmp_path / "fixed.html"
    page.write_bytes(b'<p class="kordum">\r\n&#109;en <b>mektep</b>din keldim</p>')
    [found] = records("spell", "-i", page)
    assert (found["word"], found["line"], found["start"], found["end"]) == ("mektepdin", 2, 12, 25)
    done = run("spell", "--fix", "-i", page, "-o", output)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", f"{page}:2:13: mektepdin -> mekteptin\n")
    assert output.read_bytes() == page.read_bytes().replace(b"din", b"tin")


def test_a_word_file_is_fixed_in_place_and_keeps_its_runs(tmp_path):
    def paragraph(suffix):
        return word.run("mektep", "<w:b/>") + word.run(f"{suffix} keldim")

    path = tmp_path / "chapter.docx"
    path.write_bytes(word.docx(paragraph("din")))
    assert run("spell", "--fix", "--in-place", "-i", path).returncode == 0
    assert word.members(path.read_bytes()) == word.members(word.docx(paragraph("tin")))


@pytest.mark.parametrize(
    "options", [("--fix", "--format", "jsonl"), ("--fix", "--script", "arabic"), ("--in-place",)]
)
def test_options_that_would_be_ignored_are_refused(tmp_path, options):
    path = tmp_path / "text.txt"
    path.write_text("kordum\n")
    done = run("spell", *options, "-i", path)
    assert (done.returncode, done.stdout, path.read_text()) == (2, "", "kordum\n")
