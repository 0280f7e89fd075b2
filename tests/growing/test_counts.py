"""Reading word counts, and estimating stem counts and tag costs from them."""

import math
from collections import Counter

import pytest
from command_line import run

from uyghur_fst import UyghurError
from uyghur_fst.corpora.labels import read_labels
from uyghur_fst.corpora.word_lists import read_frequencies
from uyghur_fst.growing.counts import Estimate, recount
from uyghur_fst.growing.evidence import right_readings
from uyghur_fst.morphology.lexicon import Entry, read_lexicon
from uyghur_fst.resources.tables import read_table, table


def saved(folder, text, name="words.txt"):
    (folder / name).write_text(text, "utf-8")
    return folder / name


@pytest.mark.parametrize(
    "text",
    [
        "kitab 2\nbala 1\n",
        "كىتاب\t2\nbala\n",
        "kitab,2\nbala,1\n",
        "      2 kitab\n      1 bala\n      4 \n",
        "Kitab, bala!\n«كىتاب».\n",
        "kitab\nbala\nkitab\n",
    ],
)
def test_a_list_or_running_text_gives_the_same_counts(tmp_path, text):
    counts = read_frequencies(saved(tmp_path, text))
    assert {word: count for word, count in counts.items() if word.isalpha()} == {"kitab": 2, "bala": 1}


def test_a_faulty_line_of_a_list_is_not_taken_for_text(tmp_path):
    with pytest.raises(UyghurError, match=":3: expected a word and its count"):
        read_frequencies(saved(tmp_path, "kitab 2\nbala 1\nöy many\n"))


def test_infer_finds_a_stem_in_running_text(tmp_path):
    text = saved(tmp_path, "Bu zorbat yaxshi. Uning zorbati bar, zorbatini aldim.\n")
    assert run("infer", "--frequencies", text).stdout.splitlines()[2:] == ["zorbat\tNoun\tkeep\t3\twords"]


def test_infer_refuses_a_file_without_words(tmp_path):
    done = run("infer", "--frequencies", saved(tmp_path, "... ?\n"))
    assert (done.returncode, "no Uyghur words" in done.stderr) == (2, True)


def test_labels_decide_whose_an_ambiguous_word_is(tmp_path):
    entries, words = [Entry("bar", "Verb"), Entry("ber", "Verb")], {"bérip": 900, "bardi": 10, "berdi": 90}
    assert [entry.count for entry in recount(entries, words)] == pytest.approx([100, 900], abs=15)
    labels = right_readings(
        read_labels(saved(tmp_path, "a.txt\t1\t0\tبېرىپ\tبار+Verb+Cvb\n" * 50), in_context=False)
    )
    assert [e.count for e in recount(entries, words, Estimate(labels))] == pytest.approx([910, 90], abs=15)


def test_a_treebank_shares_a_word_among_its_classes():
    estimate = Estimate(classes={"altun": Counter(Adj=9)})
    noun, adjective = recount([Entry("altun", "Noun"), Entry("altun", "Adj")], {"altun": 1000}, estimate)
    assert (noun.count, adjective.count) == (50, 950)


def test_a_tag_costs_its_surprise():
    estimate = Estimate()
    recount([], {"mektep": 99_000, "mekteptin": 1000}, estimate)
    assert estimate.costs["Abl"] == pytest.approx(math.log(100), abs=0.25)


def test_recount_rewrites_the_counts_and_the_costs(tmp_path):
    for row in table("classes"):
        saved(tmp_path, "stem\tcount\n" + "mektep\t7\n" * (row["class"] == "Noun"), row["file"])
    tags = saved(tmp_path, "# Tags.\ntag\tslot\tcost\nAbl\tcase\t0\nLim\tcase\t6\n", "tags.tsv")
    words = saved(tmp_path, "mektep 19\nmekteptin 1\n")
    assert run("infer", "--recount", tmp_path, "--frequencies", words, "--tag-costs", tags).returncode == 0
    assert read_lexicon(tmp_path / "nouns.tsv")[0].count == 200_000_000
    assert read_table(tags)[0]["cost"] == "3"
    assert tags.read_text("utf-8").startswith("# Tags.\n")
