import csv
import json
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import given
from word_strategies import ARABIC_VOWELS, arabic_words, messy_text, seeded

from uyghur_fst.cli import group
from uyghur_fst.resources.transducers import load
from uyghur_fst.syllables.splitting import hyphenate, syllabify
from uyghur_fst.syllables.statistics import SyllableStudy
from uyghur_fst.text.scripts import SCRIPTS, transliterate

FROM_THE_PAPER = [
    "ba li lar ning",
    "ish chi lar",
    "yar dem chi",
    "dost lu qing",
    "qo lung",
    "kom pyu tér",
    "jin shyang",
    "tekst ning",
]
MODEL_LABELLED = [
    "sa' et",
    "qur' an",
    "mey dan' gha",
    "yé ngi",
    "yuen",
    "guang dung",
    "fran si ye",
    "kon trol",
    "sans krit",
    "kom pléks",
    "in' gliz",
    "jé jyang",
    "rast raq",
    "éks port",
    "mas shta bi",
    "a ta- a na",
    "2026-yi li",
    "ئۇي غۇر لار",
    "مۇ ئەل لىم",
    "му әл лим",
    "қуръ ан",
    "ре цепт",
]
AS_TYPED = [
    "KO\u0308 ZU\u0308M",
    "\u200fكىـ تاب\u200c",
    "\ufbea\ufe97 \ufefc\ufead",
    "م\u0647ك ت\u0647پ",
    "Sa’ et",
]


def run(*arguments: str) -> str:
    result = CliRunner().invoke(group, arguments)
    assert result.exit_code == 0, result.output
    return result.stdout


@pytest.mark.parametrize("spaced", FROM_THE_PAPER + MODEL_LABELLED + AS_TYPED)
def test_known_splits(spaced: str) -> None:
    assert syllabify(spaced.replace(" ", "")) == tuple(spaced.split(" "))


@pytest.mark.parametrize("word", ["Microsoft", "2026", "中国", "ba" * 51])
def test_other_tokens_stay_whole(word: str) -> None:
    assert syllabify(word) == (word,)


@seeded
@given(messy_text)
def test_syllables_join_back(word: str) -> None:
    assert "".join(syllabify(word)) == word


@seeded
@given(arabic_words)
def test_each_syllable_has_one_nucleus(word: str) -> None:
    for syllable in syllabify(word):
        places = [place for place, letter in enumerate(syllable) if letter in ARABIC_VOWELS]
        assert places and places[-1] - places[0] <= 1


@seeded
@given(arabic_words)
def test_the_three_scripts_split_alike_and_in_one_way(word: str) -> None:
    splits = set()
    for script in SCRIPTS:
        (marked,) = load(f"syllabifier-{script}").outputs(transliterate(word, script))
        splits.add(tuple(transliterate(part, "latin").replace("'", "") for part in marked.split("|")))
    assert len(splits) == 1


def test_soft_hyphens_leave_no_letter_alone() -> None:
    hyphenated = hyphenate("Balilar, ata-anilar üchün du'a ئانىلار www.balilar.org")
    assert hyphenated.replace("\u00ad", "=") == "Ba=li=lar, ata-ani=lar üchün du'a ئانى=لار www.balilar.org"
    assert hyphenate(hyphenated) == hyphenated


@seeded
@given(messy_text)
def test_hyphenation_adds_only_soft_hyphens(text: str) -> None:
    assert hyphenate(text).replace("\u00ad", "") == text.replace("\u00ad", "")


def test_the_syllabify_command() -> None:
    assert run("syllabify", "Qolung, ata-ana!") == "Qo-lung, a-ta-a-na!\n"
    assert run("syllabify", "--soft-hyphens", "qolung") == "qo\u00adlung\n"
    record = json.loads(run("syllabify", "--format", "jsonl", "--script", "latin", "«قولۇڭ»"))
    assert record == {"word": "قولۇڭ", "line": 1, "start": 1, "end": 6, "syllables": ["qo", "lung"]}


def test_a_study_counts_all_scripts_together() -> None:
    tables = SyllableStudy(["balilar بالىلار, dost", "sa'et 2026"]).tables("latin")
    assert {row["figure"]: row["value"] for row in tables["summary"]} == {
        "word tokens": 4,
        "word types": 3,
        "syllable tokens": 9,
        "syllable types": 6,
        "syllables a word": 2.25,
        "tokens skipped": 1,
    }
    assert [row["tokens"] for row in tables["positions"]] == [1, 3, 2, 3, 9]
    assert {row["structure"]: row["total"] for row in tables["structures"]} == {
        "CV": 5,
        "CVC": 2,
        "CVCC": 1,
        "VC": 1,
    }
    assert {row["coda"]: row["total"] for row in tables["codas"]} == {"(none)": 5, "r": 2, "st": 1, "t": 1}


def test_the_formats_of_a_study(tmp_path: Path) -> None:
    assert (
        json.loads(run("syllable-stats", "--format", "json", "نان"))["most_frequent"][0]["syllable"] == "نان"
    )
    rows = list(csv.reader(run("syllable-stats", "--format", "csv", "nan").splitlines()))
    assert ["structures", "CVC", "percent", "100.0"] in rows
    picture = tmp_path / "study.png"
    assert "\nnan " in run("syllable-stats", "--plot", str(picture), "nan")
    assert picture.read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("arguments", "cause"), [(["2026"], "no Uyghur words"), (["--plot", "a.doc", "nan"], ".png")]
)
def test_a_study_that_cannot_be_made(arguments: list[str], cause: str) -> None:
    result = CliRunner().invoke(group, ["syllable-stats", *arguments])
    assert result.exit_code == 2
    assert cause in result.stderr
