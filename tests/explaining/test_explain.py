"""Explanations. The rule names are those of grammars/phonology."""

import json
import subprocess
import sys
from dataclasses import asdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from uyghur_fst import Uyghur
from uyghur_fst.explaining.explainer import Explainer
from uyghur_fst.explaining.layout import format_explanation
from uyghur_fst.morphology.rules import is_change, realizations, rules_for

EXPLAINER = Explainer(Uyghur().analyzer)
WEAKENING = "a and e weaken to i in an open syllable"


def test_every_change_has_a_rule():
    pairs = [(underlying, sound) for underlying, sounds in realizations().items() for sound in sounds]
    changes = list(filter(is_change, pairs))
    assert ("D", "t") in changes
    assert [pair for pair in changes if not rules_for(pair)] == []


def test_the_rows_and_rules_of_a_word():
    explanation = EXPLAINER.explain("kitablirimizda")
    reading = explanation.readings[0]
    assert (explanation.accepted, explanation.nearest) == (True, None)
    assert [(m.written, m.underlying, m.gloss) for m in reading.morphemes] == [
        ("kitab", "kitab", "book"),
        ("lir", "lAr", "PL"),
        ("imiz", "Imiz", "1PL.POSS"),
        ("da", "DA", "LOC"),
    ]
    assert [(c.morpheme, c.underlying, c.sound, *c.rules) for c in reading.changes] == [
        (1, "A", "i", "A weakens to i in an open syllable"),
        (2, "I", "i", "I is i after a consonant"),
        (3, "D", "d", "D is d after a voiced sound"),
        (3, "A", "a", "A is a in a back word"),
    ]


@pytest.mark.parametrize(
    ("word", "flags"),
    [
        ("kitabi", ["keep"]),
        ("kitablirimizda", []),
        ("burni", ["drop"]),
        ("burunda", []),
        ("heqqi", ["double"]),
        ("bilimge", ["front"]),
        ("bilim", []),
        ("oquwatidu", []),
        ("öydikiler", []),
    ],
)
def test_a_flag_is_shown_only_where_it_changes_the_word(word, flags):
    assert [flag.flag for flag in EXPLAINER.explain(word).readings[0].flags] == flags


@pytest.mark.parametrize(
    ("word", "glosses"),
    [("keldi", ["come", "PST"]), ("kélidu", ["come", "PRS", "3"]), ("öydidur", ["house", "LOC", "COP.PRS"])],
)
def test_a_verbs_third_person_is_glossed_without_number(word, glosses):
    assert [morpheme.gloss for morpheme in EXPLAINER.explain(word).readings[0].morphemes] == glosses


@pytest.mark.parametrize(
    ("wrong", "right", "rules"),
    [
        ("mektepdin", "mekteptin", ["D is t after a voiceless consonant"]),
        ("Kitabler", "Kitablar", ["A is a in a back word"]),
        ("كىتابلەر", "كىتابلار", ["A is a in a back word"]),
        ("qelemim", "qelimim", [WEAKENING]),
        ("kitibi", "kitabi", [WEAKENING]),
        ("buruni", "burni", ["the last vowel of the stem drops before a possessive"]),
        ("oghuli", "oghli", ["the last vowel of the stem drops before a possessive"]),
        ("qolim", "qolum", ["H is u after o or u"]),
        ("heqi", "heqqi", ["the last consonant is doubled before a possessive"]),
        ("öyqa", "öyge", ["Y is g after a voiced sound in a front word", "A is e in a front word"]),
    ],
)
def test_a_rejected_word_names_the_rule(wrong, right, rules):
    nearest = EXPLAINER.explain(wrong).nearest
    assert nearest.form == right
    assert [rule for fault in nearest.faults for rule in fault.rules] == rules


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ("ktab", "after k, i is missing"),
        ("kitba", "after kit, ba should be ab"),
        ("halarda", "after hal, l is missing"),
        ("kitibi", f'i should be a: "{WEAKENING}" does not apply here'),
        ("الما", "the sounds are right, but this script writes them otherwise"),
    ],
)
def test_what_was_wrong(wrong, message):
    assert [fault.message for fault in EXPLAINER.explain(wrong).nearest.faults] == [message]


def test_a_word_far_from_any_other_has_only_guesses():
    explanation = EXPLAINER.explain("xjxjxjxjxjxjlar")
    assert (explanation.accepted, explanation.nearest) == (False, None)
    assert {reading.analysis.guessed for reading in explanation.readings} == {True}


def test_a_users_stem(tmp_path):
    (tmp_path / "own.tsv").write_text("stem\nfumpala\n", encoding="utf-8")
    nearest = Explainer(Uyghur(tmp_path / "own.tsv").analyzer).explain("fumpalasi").nearest
    assert (nearest.form, nearest.faults[0].rules) == ("fumpalisi", (WEAKENING,))


def test_arabic_script_gets_a_latin_row_that_lines_up():
    lines = format_explanation(EXPLAINER.explain("mekteptin", "arabic")).splitlines()
    written, latin, underlying, gloss = lines[2:6]
    assert written.endswith("مەكتەپ + تىن")
    assert latin.rindex("tin") == underlying.rindex("Din") == gloss.rindex("ABL")


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.text(max_size=8) | st.text("ئاەىلرنڭگ-", max_size=8) | st.text("aeilnghs'-5", max_size=8))
def test_any_string_is_explained(word):
    explanation = EXPLAINER.explain(word)
    assert json.loads(json.dumps(asdict(explanation)))["word"] == word
    assert format_explanation(explanation).startswith(word)


def test_the_command_writes_a_record_for_each_word():
    command = [sys.executable, "-m", "uyghur_fst", "explain", "--format", "jsonl", "kitab, mektepdin"]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True, timeout=300)
    first, second = map(json.loads, done.stdout.splitlines())
    assert (first["word"], first["accepted"]) == ("kitab", True)
    assert (second["start"], second["nearest"]["form"]) == (7, "mekteptin")


def test_a_word_whose_standard_spelling_is_over_the_length_limit():
    word = "nge" * 33
    assert format_explanation(EXPLAINER.explain(word)).startswith(f"{word}: rejected; no legal form is near")


@pytest.mark.parametrize(
    ("word", "cut", "line"),
    [
        ("yézildi", [("yéz", "", "yaz"), ("il", "Pass", "yézil")], "yaz: yéz + il (Pass)"),
        ("ئوقۇتتى", [("ئوقۇ", "", "ئوقۇ"), ("ت", "Caus", "ئوقۇت")], "ئوقۇ: ئوقۇ + ت (Caus)"),
        (
            "östürüldi",
            [("ös", "", "ös"), ("tür", "Caus", "östür"), ("ül", "Pass", "östürül")],
            "ös: ös + tür + ül (Caus, Pass)",
        ),
    ],
)
def test_a_lemma_is_cut_at_its_voices(word, cut, line):
    explanation = EXPLAINER.explain(word)
    assert [(part.written, part.voice, part.verb) for part in explanation.readings[0].lemma_parts] == cut
    assert line in format_explanation(explanation)


def test_the_suffix_of_a_foreign_stem_is_explained():
    reading = EXPLAINER.explain("RNAنىڭ").readings[0]
    assert [(m.written, m.underlying) for m in reading.morphemes] == [("RNA", "RNA"), ("نىڭ", "ning")]
    assert reading.analysis.analysis == "RNA+Noun+A3sg+Pnon+Gen"
