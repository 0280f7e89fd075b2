"""Corrected words, words in parts and glosses in CoNLL-U."""

import subprocess
import sys
from dataclasses import replace

import pytest
from command_line import records, run

from uyghur_fst.output.conllu import misc_cell
from uyghur_fst.tagging import TaggedWord

IN_PARTS = """\
# sent_id = 1
# text = Mihri mektep ke bardi kitapmu.
1\tMihri\t_\tNOUN\t_\t_\t4\tnsubj\t_\tGloss=love
2\tmektep\tmektep\tNOUN\t_\tCase=Dat|Typo=Yes\t4\tobl\t_\t_
3\tke\t_\tX\t_\t_\t2\tgoeswith\t_\t_
4\tbardi\tbar\tVERB\t_\tTypo=Yes\t0\troot\t_\tCorrectForm=barghan
5-6\tkitapmu\t_\t_\t_\tTypo=Yes\t_\t_\t_\tSpaceAfter=No
5\tkitap\t_\tNOUN\t_\t_\t4\tobj\t_\t_
6\tmu\t_\tPART\t_\t_\t5\tdiscourse\t_\t_
7\t.\t.\tPUNCT\t_\t_\t4\tpunct\t_\t_

"""


def rows(conllu):
    return {line.split("\t")[1]: line.split("\t") for line in conllu.splitlines() if "\t" in line}


def test_a_corrected_word_has_its_correct_form_in_its_own_script_and_capitals():
    found = rows(run("tag", "--script", "arabic", "Mihri, kitab.").stdout)
    assert found["Mihri"][5].endswith("|Typo=Yes")
    assert found["Mihri"][9] == "CorrectForm=Méhri|SpaceAfter=No"
    assert (found["kitab"][5], found["kitab"][9]) == ("Case=Nom", "SpaceAfter=No")
    assert "Typo" not in run("tag", "--as-typed", "mihri").stdout


@pytest.mark.parametrize(("input_format", "text"), [("text", "mihri"), ("conllu", IN_PARTS)])
def test_a_record_says_that_its_word_was_corrected(input_format, text):
    first = records("tag", "--input-format", input_format, given=text)[0]
    assert (first["spelling"], first["standard"]) == ("corrected", "méhri")


def test_words_that_were_run_together_have_a_space_in_their_correct_form(uyghur):
    analysis = replace(uyghur.analyze("qildi")[0], spelling="corrected", standard="élan qildi")
    word = TaggedWord("élanqildi", "qil", "VERB", "", analysis)
    assert misc_cell(word, False) == "CorrectForm=élan qildi"


def test_glosses_are_given_on_request():
    found = rows(run("tag", "--gloss", "Kitablar zorbatlarning Ürümchige chiqti.").stdout)
    assert [cells[9] for cells in found.values()] == [
        *("Gloss=book", "_", "Gloss=Ürümchi", "Gloss=go-out|SpaceAfter=No", "_")
    ]


def test_retagging_keeps_what_the_file_says_of_typos():
    once = run("tag", "--gloss", "--input-format", "conllu", given=IN_PARTS).stdout
    found = rows(once)
    assert found["mektep"][2:6] == ["mektep", "NOUN", "_", "Case=Dat|Typo=Yes"]
    assert found["ke"] == rows(IN_PARTS)["ke"]
    assert "|Typo=Yes|VerbForm=Fin" in found["bardi"][5] and "CorrectForm=barghan" in found["bardi"][9]
    assert "Typo" not in found["kitap"][5]
    assert found["Mihri"][9] == "CorrectForm=Méhri|Gloss=love"
    assert run("tag", "--gloss", "--input-format", "conllu", given=once).stdout == once


@pytest.mark.slow
@pytest.mark.parametrize(
    ("input_format", "text"), [("text", "Uning mihri addi, élanqildi.\nمىھرى بار."), ("conllu", IN_PARTS)]
)
def test_the_official_validator_takes_it(tmp_path, input_format, text):
    options = "--gloss", "--features", "treebank", "--placeholder-heads", "--input-format", input_format
    run("tag", *options, "-o", tmp_path / "tagged.conllu", given=text)
    assert "CorrectForm=" in (tmp_path / "tagged.conllu").read_text("utf-8")
    program = "import sys, udtools.cli; sys.exit(udtools.cli.main())"
    command = [sys.executable, "-c", program, "--lang", "ug", "--level", "4", tmp_path / "tagged.conllu"]
    validated = subprocess.run(command, capture_output=True, text=True)
    assert "*** PASSED ***" in validated.stderr, validated.stderr
