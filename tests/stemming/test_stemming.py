import json
import subprocess

import pytest
from command_line import COMMAND, records, run
from hypothesis import given
from hypothesis import strategies as st
from word_strategies import arabic_words, messy_text, seeded

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.stemming import METHODS, Stemmer, TextSegmenter
from uyghur_fst.stemming.syllable_labels import from_labels, to_labels
from uyghur_fst.text.scripts import SCRIPTS, transliterate

# The two-level paper's examples: weakening, a dropped vowel and an inserted y.
RESTORED = {
    "kitablirimizda": "kitab",
    "qelimim": "qelem",
    "jénim": "jan",
    "burnum": "burun",
    "balisi": "bala",
    "ademler": "adem",
    "déngiz": "déngiz",
    "birleshme": "birleshme",
}
SENTENCE = "Uning ismi Adil. Balilar 2020-yili mektepke bérip, kitablirini oqudi; «Tarim» ning  iPhone!"


@pytest.fixture(scope="module")
def stemmers(uyghur):
    return {method: Stemmer(uyghur.analyzer, method) for method in METHODS}


@pytest.fixture(scope="module")
def segmenter(uyghur):
    return TextSegmenter(uyghur.analyzer)


def stems(stemmer, sentence):
    return " ".join(found.stem for found in stemmer.stem(sentence.split()))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("script", SCRIPTS)
def test_stems_are_restored_in_every_script(stemmers, method, script):
    for word, stem in RESTORED.items():
        if (method, word) != ("crf", "jénim"):  # a known miss: the CRF leaves the vowel weak
            assert stems(stemmers[method], transliterate(word, script)) == transliterate(stem, script)


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("u ornidin turdi", "u orun tur"),
        pytest.param(
            "uning ismi turdi",
            "u isim turdi",
            marks=pytest.mark.xfail(reason="few labelled sentences end in a name that is also a verb"),
        ),
        ("u mektepke bérip keldi", "u mektep bar kel"),
        ("u kitabni manga bérip ketti", "u kitab men ber ket"),
    ],
)
def test_neighbours_decide_the_ambiguous_words_of_the_paper(stemmers, sentence, expected):
    assert stems(stemmers["context"], sentence) == expected


def test_a_line_break_ends_the_context(stemmers):
    alone = stems(stemmers["context"], "bérip")
    for before in ("mektepke", "manga"):
        assert [found.stem for found in stemmers["context"].stem_text(f"{before}\nbérip")][1] == alone


def test_a_frequent_word_is_not_lost_to_a_rare_reading(stemmers):
    assert stems(stemmers["context"], "yaxshi bolidu") == "yaxshi bol"


@pytest.mark.parametrize("method", METHODS)
def test_an_unknown_name_loses_its_suffixes(stemmers, method):
    assert stems(stemmers[method], "zuktrombolarning") == "zuktrombo"


def test_a_users_stem_counts(tmp_path):
    (tmp_path / "own.tsv").write_text("stem\tclass\nzuktrombolar\tname\n", encoding="utf-8")
    assert stems(Stemmer(Uyghur(tmp_path / "own.tsv").analyzer), "zuktrombolarning") == "zuktrombolar"


def test_an_unknown_method_is_refused(uyghur):
    with pytest.raises(UyghurError, match="context, pos, ngram, crf"):
        Stemmer(uyghur.analyzer, "porter")


@pytest.mark.parametrize(
    ("syllables", "written", "stem", "labels"),
    [
        ("ki tab lar", "kitab", "kitab", "S E X"),
        ("qe li mim", "qelim", "qelem", "S S:1:i:e E1"),
        ("bur num", "burn", "burun", "S E1:0::u"),
        ("bop", "bo", "bol", "E2:2::l"),
    ],
)
def test_syllable_labels_undo_sound_changes(syllables, written, stem, labels):
    assert to_labels(syllables.split(), written, stem) == labels.split()
    assert from_labels(syllables.split(), labels.split()) == (written, stem)


@pytest.mark.parametrize(
    ("word", "line"),
    [("qilindi", "qil +in +di"), ("yézildi", "yaz +il +di"), ("oltur", "oltur"), ("kitabi", "kitab +i")],
)
def test_the_root_is_the_stem_without_its_voice(uyghur, word, line):
    assert run("stem", "--root", word).stdout == f"{word}\t{line}\n"
    assert next(uyghur.stem(word)).root == line.split()[0]


def test_a_foreign_stem_keeps_its_letters(stemmers):
    (found,) = stemmers["context"].stem(["RNAنىڭ"], "latin")
    assert (found.stem, found.suffixes, found.analysis.tags[-1]) == ("RNA", ("ning",), "Gen")


def test_plain_output_of_a_document_is_that_document():
    done = run(
        "stem",
        "--format",
        "plain",
        "--input-format",
        "html",
        given='<p id="balilar">Balilar <b>keldi</b>.</p>\n',
    )
    assert done.stdout == '<p id="balilar">bala <b>kel</b>.</p>\n'


@seeded
@given(st.one_of(messy_text, arabic_words), st.sampled_from(METHODS))
def test_any_text_gives_words_in_their_places(stemmers, text, method):
    line = " ".join(text.splitlines())
    for found in stemmers[method].stem_text(line):
        assert line[found.start : found.end] == found.word
        assert found.stem


@seeded
@given(arabic_words, st.sampled_from(SCRIPTS))
def test_written_morphemes_join_up_to_the_word(segmenter, word, script):
    for token in segmenter.segment_text(word, script):
        assert "".join(one.written for one in token.morphemes) == transliterate(token.word, script)


def test_morphemes_are_written_underlying_and_tagged():
    (record,) = records("segment", "kitablirimizda")
    assert [tuple(one.values()) for one in record["morphemes"]] == [
        ("kitab", "kitab", ["Noun"]),
        ("lir", "lAr", ["A3pl"]),
        ("imiz", "Imiz", ["P1pl"]),
        ("da", "DA", ["Loc"]),
    ]


@pytest.mark.parametrize("script", SCRIPTS)
def test_joined_text_comes_back_through_attach(uyghur, script):
    text = uyghur.convert(f"{SENTENCE}\n\nKITABLAR kitablar+x bop meydan’gha\n", script)
    joined = run("segment", "--format", "joined", given=text).stdout
    assert joined.count(" +") >= 7
    assert run("attach", "--join", given=joined).stdout == text


@seeded
@given(
    st.lists(
        st.one_of(st.sampled_from([*RESTORED, *" -.'", "Balilar"]), messy_text, arabic_words), max_size=6
    )
)
def test_attach_reads_joined_text_as_it_reads_the_original(uyghur, segmenter, pieces):
    text = "".join(pieces)
    assert uyghur.join(segmenter.joined(text)) == uyghur.join(text)


def test_records_have_places_and_no_punctuation():
    assert records("stem", given="\n«Qelimim», 5\n") == [
        {
            "word": "Qelimim",
            "stem": "qelem",
            "root": "qelem",
            "suffixes": ["im"],
            "line": 2,
            "start": 1,
            "end": 8,
        },
        {"word": "5", "stem": "5", "root": "5", "suffixes": [], "line": 2, "start": 11, "end": 12},
    ]


def test_plain_output_goes_line_for_line_in_the_script_asked_for():
    done = run("stem", "--format", "plain", "--script", "latin", given="كىتابلار، балиси\n\nademler\n")
    assert done.stdout == "kitab bala\n\nadem\n"


@pytest.mark.parametrize("command", ["stem", "segment", "tag"])
@pytest.mark.slow
def test_offsets_hold_through_a_long_line_with_an_overlong_token(command):
    overlong = "kitab" + "lar" * 50
    line = f"{overlong} " + "Balilar keldi. " * 10_000
    found = records(command, given=line)
    assert found[0]["word"] == overlong
    assert sum(record["word"] == "keldi" for record in found) == 10_000
    assert all(line[record["start"] : record["end"]] == record["word"] for record in found)


@pytest.mark.parametrize("command", ["stem", "segment", "tag"])
def test_a_line_is_answered_before_the_input_ends(command):
    arguments = [*COMMAND, command, "--format", "jsonl"]
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(b"kitablar\n")
        process.stdin.flush()
        assert json.loads(process.stdout.readline())["word"] == "kitablar"
