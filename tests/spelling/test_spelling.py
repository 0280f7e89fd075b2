"""Flagging, suggestions and the speller's model. The right forms are those of the 2009 dictionary."""

import json
import math
import os
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.model_files import save_model
from uyghur_fst.reader.near import near
from uyghur_fst.spelling.edits import ALPHABET
from uyghur_fst.spelling.evaluation import measure_corrections, measure_words
from uyghur_fst.spelling.model import SpellerModel
from uyghur_fst.spelling.pairs import read_pairs
from uyghur_fst.spelling.search import BEAM, listed_words_near
from uyghur_fst.spelling.speller import Speller
from uyghur_fst.spelling.training import learn_errors, learn_sounds
from uyghur_fst.text.scripts import script_of

ANALYZER = Uyghur().analyzer
SPELLER = Speller(ANALYZER)


def run(*arguments, text="", **environment):
    command = [sys.executable, "-m", "uyghur_fst", *map(str, arguments)]
    return subprocess.run(
        command, input=text, capture_output=True, encoding="utf-8", env=os.environ | environment, timeout=300
    )


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("mektepdin", "mekteptin"),
        ("kitabler", "kitablar"),
        ("kitablerge", "kitablargha"),
        ("qelemim", "qelimim"),
        ("kilidu", "kélidu"),
        ("oqutquchilirimz", "oqutquchilirimiz"),
        ("uyghor", "uyghur"),
        ("dület", "dölet"),
        ("saet", "sa'et"),
        ("kitba", "kitab"),
        ("الما", "ئالما"),
        ("كىتابلەر", "كىتابلار"),
        ("мәктәпдин", "мәктәптин"),
        ("Mektepdin", "Mekteptin"),
        ("MEKTEPDIN", "MEKTEPTIN"),
    ],
)
def test_the_correction_is_among_the_first_three(wrong, right):
    assert not SPELLER.accepts(wrong)
    assert right in SPELLER.suggest(wrong, 3)


def test_only_misspelled_words_are_flagged_with_their_places():
    text = "2026-yili, mp3 Coca www.example.com 5% kitab-depterlar mekteptin!"
    [found] = SPELLER.check(text, suggestions=0, line=7, offset=100)
    start = 100 + text.index("depterlar")
    assert (found.word, found.line, found.start, found.end) == ("depterlar", 7, start, start + 9)
    assert found.suggestions == ()


def test_an_old_spelling_passes_unless_strict_and_is_never_suggested():
    strict = Speller(ANALYZER, strict=True)
    assert SPELLER.accepts("kitap")
    assert not strict.accepts("kitap")
    assert strict.suggest("kitap")[0] == "kitab"
    assert "kitap" not in SPELLER.suggest("kitapp", 100)


def test_suggestions_in_another_script():
    assert SPELLER.suggest("mektepdin", 1, "arabic") == ("مەكتەپتىن",)


def test_a_users_stems_pass_and_are_suggested_with_their_flags(tmp_path):
    lexicon = tmp_path / "own.tsv"
    lexicon.write_text("stem\tclass\tflags\nzorbalaq\tNoun\tkeep\nfumpala\tNoun\t\n", encoding="utf-8")
    speller = Speller(Uyghur(lexicon).analyzer)
    assert speller.accepts("zorbalaqlar")
    assert not SPELLER.accepts("zorbalaqlar")
    assert speller.suggest("zorbalaqler")[0] == "zorbalaqlar"
    assert speller.suggest("zrbalaqta")[0] == "zorbalaqta"
    assert speller.suggest("zorbaliqi")[0] == "zorbalaqi"
    assert speller.suggest("fumpalasi")[0] == "fumpalisi"


def test_the_cost_of_a_whole_word_is_the_analyzers():
    costs = {sounds: cost for cost, sounds in listed_words_near("kitablar", SpellerModel.load().errors)}
    assert costs["kitablar"] == pytest.approx(BEAM.scale * ANALYZER.analyze("kitablar")[0].cost)
    assert "kitabler" not in costs


@pytest.mark.parametrize("word", ["a" * 100, "kitab" + "lar" * 31, "ى" * 100, "lashtur" * 14])
def test_the_search_is_bounded_by_the_length_of_the_word(word):
    expanded = []

    def any_letter(state):
        expanded.append(state)
        return [(sound, 0, 0.0) for sound in ALPHABET if sound != word[1]]

    near(0, any_letter, word, SpellerModel.load().errors.places(word), BEAM)
    assert 0 < len(expanded) <= 2 * BEAM.size * (len(word) + 1)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(
    st.sampled_from(["kitablirimizda", "Balilirimiz", "مەكتەپلەرگە", "ئانىسى", "кәлмиди"]),
    st.integers(0, 20),
)
def test_every_suggestion_is_another_word_in_the_same_script(word, place):
    place %= len(word)
    damaged = word[:place] + word[place + 1 :]
    offered = SPELLER.suggest(damaged)
    assert offered
    assert len({damaged, *offered}) == len(offered) + 1
    assert all(ANALYZER.is_word(one) and script_of(one) == script_of(word) for one in offered)


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.text(max_size=12) | st.text("ئاەىلرن'-aeglnьюя ", max_size=12))
def test_any_text_is_checked(text):
    assert all(text[found.start : found.end] == found.word for found in SPELLER.check(text))


def test_an_edit_that_was_seen_costs_less_and_least_beside_the_same_neighbour():
    errors = learn_errors([("bamaq", "barmaq"), ("tatip", "tartip"), ("qasi", "qarsi")] * 20)
    after_a, after_o = errors.places("at")[1].omitted, errors.places("ot")[1].omitted
    assert after_a["r"] < after_o["r"] < after_o["z"]


def test_frequent_sounds_cost_less():
    sounds = learn_sounds({"bala": 900, "balam": 900, "bele": 1, "belem": 1})
    assert sounds.cost("bala") < sounds.cost("bele") < sounds.cost("xyz") < math.inf


def test_a_trained_model_is_used_by_the_commands(tmp_path):
    pairs, counts, model = (tmp_path / name for name in ("pairs.txt", "counts.txt", "own.model"))
    pairs.write_text("xitab=kitab\nxeldi=keldi\nxün=kün\n" * 50, encoding="utf-8")
    counts.write_text("kitab 9\nkeldi 5\nkün 3\n", encoding="utf-8")
    assert (
        run("train", "speller", "--misspellings", pairs, "--frequencies", counts, "-o", model).returncode == 0
    )
    done = run("spell", "--model", model, "--suggestions", 1, "xöz")
    assert done.stdout == "<arguments>:1:1: xöz -> köz\n"


def test_a_damaged_model_and_a_bad_list_are_named(tmp_path):
    save_model(tmp_path / "bad.model", "speller", 1, {"edits": b"[]"})
    with pytest.raises(UyghurError, match="damaged"):
        SpellerModel.load(tmp_path / "bad.model")
    (tmp_path / "pairs.txt").write_text("a=b\nalone\n", encoding="utf-8")
    with pytest.raises(UyghurError, match=r"pairs\.txt:2: expected wrong=right"):
        read_pairs(tmp_path / "pairs.txt")


def test_a_misspelling_that_passes_counts_against_every_figure():
    shares = measure_corrections(SPELLER, [("mektepdin", "mekteptin"), ("kitab", "kitabi")])
    assert [share.percent for share in shares] == [50, 50, 50]
    assert measure_words(SPELLER, ["kitab", "kitabler"], well_spelled=True).misses == ("kitabler",)
    assert measure_words(SPELLER, ["kitab", "kitabler"], well_spelled=False).misses == ("kitab",)


def test_the_command_gives_the_place_and_its_exit_status(tmp_path):
    path = tmp_path / "text.txt"
    path.write_text("kitab\nmen mektepdin keldim\n", encoding="utf-8")
    done = run("spell", "--suggestions", 1, "-i", path)
    assert (done.returncode, done.stdout) == (1, f"{path}:2:5: mektepdin -> mekteptin\n")
    done = run("spell", text="men mekteptin keldim.\n")
    assert (done.returncode, done.stdout) == (0, "")


def test_both_readers_suggest_the_same():
    done = run("spell", "--format", "jsonl", "kitabler", UYGHUR_FST_READER="portable")
    assert json.loads(done.stdout)["suggestions"] == list(SPELLER.suggest("kitabler"))
