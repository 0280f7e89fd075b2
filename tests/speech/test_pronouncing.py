"""Broad IPA and pronunciation lexicons. The expected transcriptions are model-labelled."""

import pytest
from command_line import records, run

from uyghur_fst.speech.pronouncing import pronounce
from uyghur_fst.text.scripts import SCRIPTS, transliterate

WORDS = {
    "mektepler": "mɛk.tɛp.lɛr",
    "sa'et": "sɑ.ʔɛt",
    "uyghurche": "uj.ʁur.t͡ʃɛ",
    "xojayin": "χo.d͡ʒɑ.jin",
    "köngül": "kø.ŋyl",
    "kün'ge": "kyn.ɡɛ",
    "zhurnal": "ʒur.nɑl",
    "is'haq": "is.hɑq",
    "qur'an": "qur.ʔɑn",
    "kompyutér": "kom.pju.ter",
    "shwétsiye": "ʃwet.si.jɛ",
    "ata-ana": "ɑ.tɑ.ɑ.nɑ",
}


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(("word", "ipa"), WORDS.items())
def test_a_word_sounds_the_same_in_every_script(word, ipa, script):
    assert [token.ipa for token in pronounce(transliterate(word, script))] == [ipa]


def test_tokens_that_are_read_together_share_a_record():
    found = records("pronounce", given="\nSa’et 2 de, %10 café 6-ay")
    assert [(row["word"], row["line"], row["start"], row["end"], row["ipa"]) for row in found] == [
        ("Sa’et", 2, 0, 5, "sɑ.ʔɛt"),
        ("2 de", 2, 6, 10, "ik.ki.dɛ"),
        (",", 2, 10, 11, ""),
        ("%10", 2, 12, 15, "on pir.sɛnt"),
        ("café", 2, 16, 20, ""),
        ("6-ay", 2, 21, 25, "ɑl.tin.t͡ʃi ɑj"),
    ]


def test_offsets_count_through_the_lines():
    text = "bir\r\n2 at"
    assert [text[token.start : token.end] for token in pronounce(text)] == ["bir", "2", "at"]


def test_text_keeps_what_has_no_pronunciation():
    assert run("pronounce", "«Bala», 3 café!").stdout == "«bɑ.lɑ», yt͡ʃ café!\n"


@pytest.mark.parametrize(
    ("output_format", "lexicon"),
    [
        ("kaldi", "3 y t͡ʃ\nChay t͡ʃ ɑ j\nat ɑ t\nchay t͡ʃ ɑ j\n"),
        ("mfa", "3\ty t͡ʃ\nat\tɑ t\nchay\tt͡ʃ ɑ j\n"),
    ],
)
def test_a_lexicon_has_each_word_once_in_order(output_format, lexicon):
    done = run("pronounce", "--format", output_format, given="Chay, chay at\n3 at café\n")
    assert (done.stdout, done.stderr) == (lexicon, "uyghur-fst: 1 word was left out: café\n")


@pytest.mark.parametrize("options", [["--script", "latin"], ["--format", "kaldi", "--in-place"]])
def test_options_that_need_words(options, tmp_path):
    path = tmp_path / "text.txt"
    path.write_text("3 at", encoding="utf-8")
    assert run("pronounce", *options, "-i", path).returncode == 2
    assert path.read_text(encoding="utf-8") == "3 at"
