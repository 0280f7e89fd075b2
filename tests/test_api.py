"""What a Python user expects of the package. The forms are those of the two-level paper's paradigms."""

import pickle
from importlib.metadata import version

import pytest

import uyghur_fst
from uyghur_fst import NoFormError, Uyghur, UyghurError


def test_the_version_is_the_installed_one():
    assert uyghur_fst.__version__ == version("uyghur-fst")


@pytest.mark.parametrize(
    ("word", "tags", "form"),
    [
        ("kitablarni", ["Abl"], "kitablardin"),
        ("Kitabim", ["A3pl", "dat"], "Kitablirimgha"),
        ("كىتابلىرىمىزدا", ["Pnon+Nom"], "كىتابلار"),
        ("keldim", ["A1pl"], "kelduq"),
        ("keldim", ["Neg"], "kelmidim"),
        ("kichik", ["Acc"], "kichikni"),
        ("men", ["Dat"], "manga"),
    ],
)
def test_inflect_changes_only_the_slots_named(uyghur, word, tags, form):
    assert str(uyghur.inflect(word, *tags)) == form


@pytest.mark.parametrize(
    ("tags", "message"), [(["Ablative"], "unknown tag"), (["Dat", "Abl"], "same slot"), (["Prog"], "no form")]
)
def test_inflect_names_what_is_wrong(uyghur, tags, message):
    with pytest.raises(NoFormError, match=message):
        uyghur.inflect("kitablarni", *tags)


def test_stems_need_no_file():
    uyghur = pickle.loads(pickle.dumps(Uyghur(stems=[("zorbat", "noun"), ("chimbilmek", "verb")])))
    assert uyghur.is_word("zorbatlar")
    assert uyghur.is_word("chimbildi")


@pytest.mark.parametrize("pos", ["verb", "VERB", "Verb"])
def test_a_class_is_named_in_any_case(uyghur, pos):
    assert {table.pos for table in uyghur.paradigm("at", pos)} == {"Verb"}


@pytest.mark.parametrize(
    "call",
    [
        lambda uyghur: uyghur.analyze("kitab", "latn"),
        lambda uyghur: uyghur.generate("kitab+Noun+A3sg+Pnon+Dat", "latn"),
        lambda uyghur: uyghur.attach("kitab+gha", "latn"),
        lambda uyghur: uyghur.convert("kitab", "latn"),
        lambda uyghur: uyghur.paradigm("kitab", script="latn"),
        lambda uyghur: list(uyghur.stem("kitab", script="latn")),
        lambda uyghur: list(uyghur.tag("kitab", script="latn")),
        lambda uyghur: list(uyghur.spell("kitabler", script="latn")),
        lambda uyghur: list(uyghur.spell("kitab", script="latn")),
        lambda uyghur: uyghur.analyze("中", "latn"),
        lambda uyghur: uyghur.convert("kitab", None),
        lambda uyghur: uyghur.inflect("kitab", "Dat", script="latn"),
        lambda uyghur: uyghur.reinflect("kitab|N", script="latn"),
        lambda uyghur: list(uyghur.gloss("kitab", "latn")),
    ],
)
def test_a_misspelled_script_gets_the_names(uyghur, call):
    with pytest.raises(UyghurError, match="arabic, latin, cyrillic"):
        call(uyghur)
