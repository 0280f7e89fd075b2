import pickle
import re

import pytest
from command_line import records, run
from places import FIXTURES

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.morphology.lexicon import Entry, format_lexicon, read_lexicon
from uyghur_fst.morphology.sounds import write

ROWS = [
    ["stem", "class", "flags"],
    ["zorbat", "Noun", "keep"],
    ["چىمبىل", "verb", "front"],
    ["бурзун", "", "drop"],
]


def saved(folder, text, encoding="utf-8"):
    path = folder / "mine.tsv"
    path.write_bytes(text.encode(encoding))
    return path


def assert_knows_the_rows(uyghur):
    assert uyghur.analyze("zorbati")[0].analysis == "zorbat+Noun+A3sg+P3+Nom"
    assert all(map(uyghur.is_word, ["zorbati", "زورباتلىق", "chimbilmek", "burznum"]))
    assert not any(map(uyghur.is_word, ["zorbiti", "chimbilmaq", "burzunum", "zorbatler"]))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("separator", ["\t", ",", ";"])
def test_as_a_spreadsheet_saves_it(tmp_path, separator, encoding):
    rows = [["My words"], [], [name.title() for name in ROWS[0]], *ROWS[1:], ["", "", ""]]
    text = "".join(separator.join(f'"{cell}"' for cell in row) + "\r\n" for row in rows)
    assert_knows_the_rows(Uyghur(saved(tmp_path, text, encoding)))


def test_a_format_1_lexicon_opens():
    assert_knows_the_rows(Uyghur(FIXTURES / "lexicon-format-1.tsv"))


def test_only_the_stem_is_required(tmp_path):
    assert Uyghur(saved(tmp_path, "zorbat\n\u00a0pirzel \n")).is_word("pirzelge")


def test_own_stems_reach_every_task(tmp_path):
    path = saved(tmp_path, "\n".join(map("\t".join, ROWS)))
    uyghur = pickle.loads(pickle.dumps(Uyghur(path)))
    assert (
        uyghur.generate("zorbat+Noun+A3sg+P3+Nom").forms == uyghur.attach("zorbat+si").forms == ("zorbati",)
    )
    assert not uyghur.generate("zorbat+Noun+A3sg+P3+Nom").guessed
    assert [morpheme.written for morpheme in uyghur.morphemes("burznum")] == ["burzn", "um"]
    assert not records("analyze", "--lexicon", path, "zorbati")[0]["analyses"][0]["guessed"]


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("two words", "not one word"),
        ("zorbat\tThing", "unknown class 'Thing'"),
        ("zorbat\tNoun\tsoft", "unknown flag 'soft'"),
        ("zorbat\tNoun\tback front", "exclude each other"),
        ("\tNoun", "stem is missing"),
        ("zorbat\tNoun\tkeep\tmore", "more cells"),
    ],
)
def test_an_error_names_its_line(tmp_path, row, reason):
    path = saved(tmp_path, f"# mine\nstem\tclass\tflags\n\n{row}\n")
    done = run("analyze", "--lexicon", path, "kitab")
    assert (done.returncode, done.stdout) == (2, "")
    assert f"{path}:4: " in done.stderr
    assert reason in done.stderr


def test_a_later_format_is_refused(tmp_path):
    with pytest.raises(UyghurError, match="newer"):
        Uyghur(saved(tmp_path, "# uyghur-fst lexicon, format 99\nstem\nzorbat\n"))


def test_infer_reads_flags_from_a_dictionary_and_attested_forms(tmp_path):
    dictionary, counts = tmp_path / "dictionary.txt", tmp_path / "counts.txt"
    dictionary.write_text(
        "بۇرۇن (بۇرنى) (تۇرغۇن)\nبىل-(پېئىل)\nبىلمەك\nبىلىش\nبىلىم (تۇرغۇن)\nئىنسان (تۇرغۇن)\nقەلەم\n",
        "utf-8",
    )
    counts.write_text("bilimge 9\nbilimler 4\ninsani 5\ninsanini 2\nqelimi 3\n", "utf-8")
    rows = [
        line.split("\t")
        for line in run("infer", "--dictionary", dictionary, "--frequencies", counts).stdout.splitlines()
    ]
    assert {row[0]: row[2] for row in rows[2:]} == {
        "burun": "drop",
        "bil": "front",
        "bilim": "front",
        "insan": "keep",
        "qelem": "",
    }


def test_infer_finds_stems_that_the_lexicon_lacks(tmp_path):
    counts = saved(tmp_path, "zorbat 3\nzorbati 2\nzorbatini 2\nzorbatlar 1\nkitablar 7\n")
    found = tmp_path / "found.tsv"
    found.write_text(run("infer", "--frequencies", counts).stdout, "utf-8")
    assert [line.split("\t")[:3] for line in found.read_text("utf-8").splitlines()[2:]] == [
        ["zorbat", "Noun", "keep"]
    ]
    assert Uyghur(found).is_word("zorbatining")


@pytest.mark.parametrize("count", ["1200", "1,200", "1.200", "1\u00a0200", "1200.0", "1.2E+03"])
def test_counts_as_spreadsheets_write_them(tmp_path, count):
    assert read_lexicon(saved(tmp_path, f"stem;count\nzorbat;{count}\n"))[0].count == 1200


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251"])
def test_the_named_encoding_is_only_for_a_file_that_needs_it(tmp_path, encoding):
    assert Uyghur(saved(tmp_path, "зорбат\n", encoding), "cp1251").is_word("zorbatqa")


@pytest.mark.parametrize(
    ("infinitive", "stem", "form"),
    [
        ("zorbatlimaq", "zorbatla", "zorbatlap"),
        ("چىمبىلمەك", "chimbil", "chimbilse"),
        ("pirzelimek", "pirzele", "pirzeleydu"),
        ("fumpumaq", "fumpu", "fumpughan"),
        ("béyimaq", "béyi", "béyiydu"),
    ],
)
def test_a_verb_may_be_given_as_its_infinitive(tmp_path, infinitive, stem, form):
    path = saved(tmp_path, f"{infinitive}\tverb\n")
    assert write(read_lexicon(path)[0].stem, "latin") == stem
    found = Uyghur(path).analyze(form)[0]
    assert (found.lemma, found.guessed) == (stem, False)


@pytest.mark.parametrize(
    ("header", "meant"),
    [("stem,flag", "flags"), ("stem,Flgas", "flags"), ("stem,classes", "class"), ("stems,class", "stem")],
)
def test_a_slip_in_a_column_name_is_an_error(tmp_path, header, meant):
    with pytest.raises(UyghurError, match=f":1: unknown column .* did you mean '{meant}'"):
        read_lexicon(saved(tmp_path, f"{header}\nzorbat,\n"))


def test_format_1_passes_over_other_columns_even_those_of_format_2(tmp_path):
    path = saved(tmp_path, "stem,governs,country,base,voice\nzorbat,a town,here,2,zorbat.mp3\n")
    assert read_lexicon(path) == [Entry("zorbat", "Noun")]


def test_format_2_is_written_only_when_it_is_needed(tmp_path):
    entries = [Entry("zorbal", "Verb"), Entry("zorbaldur", "Verb", base="zorbal", voice="Caus")]
    assert format_lexicon(entries[:1]).startswith("# uyghur-fst lexicon, format 1\n")
    assert format_lexicon(entries).startswith("# uyghur-fst lexicon, format 2\n")
    assert read_lexicon(saved(tmp_path, format_lexicon(entries))) == entries


def test_every_error_is_reported_in_one_run(tmp_path):
    path = saved(tmp_path, "stem,class,flag\nzorbat,thing,soft\npirzel,noun,keep\ntwo words,noun\n")
    done = run("analyze", "--lexicon", path, "kitab")
    assert done.returncode == 2
    assert re.findall(r"mine.tsv:(\d): (\w+ \w+|')", done.stderr) == [
        ("1", "unknown column"),
        ("2", "unknown class"),
        ("2", "unknown flag"),
        ("4", "'"),
    ]
