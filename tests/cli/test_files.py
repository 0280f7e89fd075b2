"""Which files a command reads and writes, and the slips that must lose nothing."""

from pathlib import Path

import pytest
from click.testing import CliRunner
from word_documents import docx, members, run

from uyghur_fst.cli import group


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def invoke(line, given=None):
    return CliRunner().invoke(group, line.split(), given)


def refusal(line):
    done = invoke(line)
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    return done.stderr


def test_the_extension_implies_the_format():
    Path("page.HTML").write_text("<pre>bala</pre>bala", encoding="utf-8")
    assert invoke("convert --to arabic -i page.HTML").stdout == "<pre>bala</pre>بالا"
    assert invoke("convert --to arabic -i page.HTML --input-format text").stdout == "<pre>بالا</pre>بالا"
    assert invoke("syllabify --soft-hyphens -i page.HTML").stdout == "<pre>bala</pre>ba\u00adla"
    assert invoke("syllabify -i page.HTML").stdout == "ba-la\n"
    assert "save it as .docx" in refusal("syllabify -i old.doc")
    assert "read as text" in refusal("syllabify --field text bala")


def test_line_ends_stay_even_between_two_reads():
    text = b" " * 65535 + b"\r\n1\r2\n\r\n3"
    Path("lines.txt").write_bytes(text)
    assert invoke("convert --to latin -i lines.txt").stdout_bytes == text
    assert invoke("convert --to latin -i lines.txt -i lines.txt").stdout_bytes == text + b"\n" + text


def test_output_is_written_whole_or_not_at_all():
    Path("good.jsonl").write_bytes(b'"bala"\n')
    Path("bad.jsonl").write_bytes(b'"qiz"\n' * 20_000 + b"{\n")
    assert invoke("convert --to arabic -i good.jsonl -o out.jsonl").stdout == ""
    assert "bad.jsonl:20001" in refusal("convert --to arabic -i bad.jsonl -o out.jsonl")
    assert Path("out.jsonl").read_bytes().decode() == '"بالا"\n'
    assert sorted(path.name for path in Path().iterdir()) == ["bad.jsonl", "good.jsonl", "out.jsonl"]
    assert "cannot be written" in refusal("syllabify bala -o missing/out.txt")


def test_a_word_document_is_edited_in_place_only_on_request():
    Path("a.docx").write_bytes(docx(run("bala")))
    assert "also an input" in refusal("convert --to arabic -i a.docx -o ./a.docx")
    assert "write the document back" in refusal("syllabify -i a.docx --in-place")
    assert members(Path("a.docx").read_bytes()) == members(docx(run("bala")))
    assert invoke("convert --to arabic -i a.docx --in-place").exit_code == 0
    assert members(Path("a.docx").read_bytes()) == members(
        docx("<w:pPr><w:bidi/></w:pPr>" + run("بالا", "<w:rtl/>"))
    )


@pytest.mark.parametrize(
    "line",
    [
        "train crf s.png -o s.png",
        "train tagger s.png -o s.png",
        "train reinflector s.png -o s.png",
        "train stemmer --sentences s.png -o s.png",
        "train speller --misspellings other --frequencies s.png -o s.png",
        "convert --to latin --lexicon s.png bala -o s.png",
        "syllable-stats -i s.png --plot s.png",
    ],
)
def test_no_command_writes_over_an_input(line):
    Path("s.png").write_bytes(b"bala\n")
    assert "also an input" in refusal(line)
    assert Path("s.png").read_bytes() == b"bala\n"


def test_a_file_given_as_text_gets_a_hint():
    Path("chapter1.docx").touch()
    Path("bala").touch()
    assert "-i chapter1.docx" in refusal("spell chapter1.docx")
    assert "not both" in refusal("analyze -i bala qiz")
    done = invoke("syllabify bala")
    assert (done.stdout, "-i bala" in done.stderr) == ("ba-la\n", True)


@pytest.mark.parametrize("text", ["men mektepke bardim\nbiz kitab oquduq\n", "بۇ بىر ئات.\nئۇ كىم؟\n"])
def test_sentences_are_not_taken_for_segmented_words(text):
    Path("s.txt").write_text(text, encoding="utf-8")
    assert "sentences, not segmented words" in refusal("train crf s.txt -o crf.model")
    assert not Path("crf.model").exists()


def test_a_trainer_says_what_it_read_and_wrote():
    Path("s.txt").write_text("kitab. lar\nmektip.(mektep) imiz ge\nqol ung\n", encoding="utf-8")
    assert (
        invoke("train crf s.txt -o crf.model").stdout
        == "crf.model: trained on 3 segmented words, from s.txt\n"
    )
