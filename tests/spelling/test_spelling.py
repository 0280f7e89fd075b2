"""Flagging, suggestions and the speller's model. The right forms are those of the 2009 dictionary."""

import json
import math
import os

import pytest
from command_line import records, run
from hypothesis import given, settings
from hypothesis import strategies as st

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.corpora.misspellings import read_pairs
from uyghur_fst.correcting.edits import ALPHABET
from uyghur_fst.correcting.model import SpellerModel
from uyghur_fst.correcting.search import BEAM, listed_words_near
from uyghur_fst.correcting.training import learn_errors, learn_sounds
from uyghur_fst.learning.model_files import save_model
from uyghur_fst.reader.near import near
from uyghur_fst.spelling.evaluation import measure_corrections, measure_harm, measure_words
from uyghur_fst.spelling.speller import Speller
from uyghur_fst.text.scripts import script_of

ANALYZER = Uyghur().analyzer
SPELLER = Speller(ANALYZER)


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


def test_a_spelling_that_is_still_in_use_is_suggested_unless_it_would_be_flagged():
    strict = Speller(ANALYZER, strict=True)
    assert SPELLER.suggest("programmma")[0] == "programma"
    assert all(map(strict.accepts, " ".join(strict.suggest("programmma")).split()))


def test_a_far_fetched_legal_word_is_flagged_but_not_fixed(tmp_path):
    [found] = SPELLER.check("soghatlarni")
    assert SPELLER.accepts(found.word)
    assert found.suggestions[0] == "sowghatlarni"
    assert not SPELLER.fix(found.word).fixes
    lexicon = tmp_path / "own.tsv"
    lexicon.write_text("stem\tclass\tcount\nsoghat\tNoun\t1\n", encoding="utf-8")
    assert not list(Speller(Uyghur(lexicon).analyzer).check("soghatlarni"))


@pytest.mark.parametrize(
    "word", ["kitablirimizdikiningmu", "oqutquchilirimizdikilerdin", "zamaniwilashturalmaywatqanliqimizdin"]
)
def test_a_rare_form_of_a_common_stem_passes(word):
    assert not list(SPELLER.check(word))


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
    assert all(script_of(one) == script_of(word) for one in offered)
    assert all(ANALYZER.is_word(part) for one in offered for part in one.replace("-", " ").split())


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


@pytest.mark.slow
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
    assert [share.percent for share in shares] == [50, 50, 50, 50]
    assert measure_words(SPELLER, ["kitab", "kitabler"], well_spelled=True).misses == ("kitabler",)
    assert measure_words(SPELLER, ["kitab", "kitabler"], well_spelled=False).misses == ("kitab",)
    assert measure_harm(SPELLER, ["kitab", "kitabler"]).misses == ("kitabler kitablar",)


def test_the_command_gives_the_place_and_its_exit_status(tmp_path):
    path = tmp_path / "text.txt"
    path.write_text("kitab\nmen mektepdin keldim\n", encoding="utf-8")
    done = run("spell", "--suggestions", 1, "-i", path)
    assert (done.returncode, done.stdout) == (1, f"{path}:2:5: mektepdin -> mekteptin\n")
    done = run("spell", given="men mekteptin keldim.\n")
    assert (done.returncode, done.stdout) == (0, "")


def test_both_readers_suggest_the_same():
    done = run("spell", "--format", "jsonl", "kitabler", env=os.environ | {"UYGHUR_FST_READER": "portable"})
    assert json.loads(done.stdout)["suggestions"] == list(SPELLER.suggest("kitabler"))


@pytest.mark.parametrize(
    ("wrong", "right"),
    [
        ("قىزالر", "قىزلار"),
        ("باشالپ", "باشلاپ"),
        ("باشالنغانالر", "باشلانغانلار"),
        ("كۇچلۇك", "كۈچلۈك"),
        ("كصتاب", "كىتاب"),
        ("عالىب", "غالىب"),
        ("كِتاب", "كىتاب"),
        ("kozumni", "közümni"),
        ("chushendurush", "chüshendürüsh"),
        ("yeengi", "yéngi"),
        ("yahshi", "yaxshi"),
        ("aile", "a'ile"),
        ("мектептин", "мәктәптин"),
        ("mekteptinkeldim", "mekteptin keldim"),
        ("بۇئارقىلىق", "بۇ ئارقىلىق"),
        ("bizbügünmekteptinkelduq", "biz bügün mekteptin kelduq"),
        ("birbirini", "bir-birini"),
        ("uyghur lar", "uyghurlar"),
        ("kitab lar ning", "kitablarning"),
        ("Mek- tep", "Mektep"),
        ("we zipe", "wezipe"),
    ],
)
def test_faults_of_machines_and_of_spaces_are_corrected_first(wrong, right):
    [found] = SPELLER.check(wrong)
    assert (found.word, found.suggestions[0]) == (wrong, right)


@pytest.mark.parametrize(
    "text", ["bir az", "islam din", "«kitab» ning", "kitab, lar", "readme.txt %s {nme}", "DNAنىڭ"]
)
def test_words_that_are_rightly_apart_and_code_pass(text):
    assert not list(SPELLER.check(text))


def test_coverage_counts_a_word_with_a_stray_letter():
    tokens, *_ = records("evaluate", "coverage", "بۇ كصتاب ياخشى ئىكەن")
    assert tokens["percent"] == 75


def test_probabilities_fall_and_leave_room_for_the_word_as_typed():
    probabilities = [probability for _, probability in SPELLER.corrections("kitba")]
    assert probabilities == sorted(probabilities, reverse=True)
    assert 0 < sum(probabilities) < 1


def test_an_absurdly_long_word_is_flagged_without_a_search(monkeypatch):
    monkeypatch.setattr("uyghur_fst.correcting.corrector.listed_words_near", pytest.fail)
    [found] = Speller(ANALYZER).check("kitab" + "lar" * 31)
    assert found.suggestions == ()


def test_workers_write_what_one_process_does():
    text = "men mektepdin keldim, uyghur lar keldi\n" * 2000
    alone, together = (run("spell", "--jobs", jobs, given=text) for jobs in (1, 2))
    assert (together.returncode, together.stdout) == (1, alone.stdout)
    assert alone.stdout.count("\n") == 4000
