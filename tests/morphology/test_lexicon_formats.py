"""Every released lexicon format opens, and the columns of format 3 survive reading and writing."""

import pytest
from places import FIXTURES

from uyghur_fst import Uyghur
from uyghur_fst.errors import UyghurError
from uyghur_fst.growing import recount_folder
from uyghur_fst.morphology.lexicon import FORMAT, Entry, entries_of, format_lexicon, read_lexicon
from uyghur_fst.resources.tables import table

FORMAT_3 = "# uyghur-fst lexicon, format 3\n"


def saved(folder, text, name="mine.tsv"):
    path = folder / name
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("version", range(1, FORMAT + 1))
def test_each_format_opens_and_is_written_back_as_it_was(version):
    path = FIXTURES / f"lexicon-format-{version}.tsv"
    assert Uyghur(path).is_word("zorbati")
    assert format_lexicon(read_lexicon(path)) == path.read_text(encoding="utf-8")


def test_format_3_has_meanings_and_governed_cases():
    verb, postposition, _ = read_lexicon(FIXTURES / "lexicon-format-3.tsv")
    assert (verb.meaning, verb.governs) == ("blink; twinkle", ())
    assert (postposition.meaning, postposition.governs) == ("beside", ("Nom", "Gen"))


@pytest.mark.parametrize(
    "text",
    [
        "stem,meaning\nzorbat,mallet; club\n",
        "Stem,Gloss\nzorbat,mallet; club\n",
        "stem,gloss,meaning\nzorbat,MLT,mallet; club\n",
        'stem;meaning\nzorbat;"mallet;\n\tclub"\n',
    ],
)
def test_a_meaning_needs_no_format_line(tmp_path, text):
    assert read_lexicon(saved(tmp_path, text)) == [Entry("zorbat", "Noun", meaning="mallet; club")]


def test_a_meaning_in_quotation_marks_is_written_whole(tmp_path):
    entries = [Entry("zorbat", "Noun", meaning='"big" mallet')]
    assert read_lexicon(saved(tmp_path, format_lexicon(entries))) == entries


def test_an_unknown_case_is_an_error(tmp_path):
    with pytest.raises(UyghurError, match=r":3: unknown case 'Past'; the cases are Nom, Gen"):
        read_lexicon(saved(tmp_path, f"{FORMAT_3}stem,class,governs\npirzel,Postp,abl Past\n"))


def test_recounting_keeps_meanings_and_governed_cases(tmp_path):
    for row in table("classes"):
        stems = "kebi\tNom Gen\tlike\n" if row["class"] == "Postp" else ""
        saved(tmp_path, f"{FORMAT_3}stem\tgoverns\tmeaning\n{stems}", row["file"])
    recount_folder(tmp_path, saved(tmp_path, "kebi 3\n"))
    (entry,) = read_lexicon(tmp_path / "postpositions.tsv")
    assert (entry.count, entry.governs, entry.meaning) == (200_000_000, ("Nom", "Gen"), "like")


def test_rows_in_python_are_read_like_those_of_a_file():
    assert entries_of(["zumzum", ("zorbat", "noun", "keep", "40"), ("zorbalmaq", "verb")]) == [
        Entry("zumzum", "Noun"),
        Entry("zorbat", "Noun", ("keep",), 40),
        Entry("zorbal", "Verb"),
    ]
    with pytest.raises(UyghurError, match=r"^\('zorbat', 'thing'\): unknown class 'thing'"):
        entries_of([("zorbat", "thing")])
