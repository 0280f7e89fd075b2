import subprocess
import sys
import unicodedata
from itertools import count

import conllu
import pytest
from command_line import records, run
from hypothesis import given
from word_strategies import messy_text, seeded

from uyghur_fst import Analysis
from uyghur_fst.output.tags import TagWriter, numbered
from uyghur_fst.resources.tables import table
from uyghur_fst.tagging import Tagger, tag_text
from uyghur_fst.tagging.sentences import MAX_SENTENCE_TOKENS
from uyghur_fst.tagging.universal import features_of, possible_upos
from uyghur_fst.text.reading import Piece, cut_into_lines
from uyghur_fst.text.scripts import SCRIPTS, transliterate

UPOS = {"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM", "PART", "PRON", "PROPN", "PUNCT"}
UPOS |= {"SCONJ", "SYM", "VERB", "X"}
TREEBANK = """\
# newdoc id = a
# text = kitablarmu keldi
1-2\tkitablarmu\t_\t_\t_\t_\t_\t_\t_\t_
1\tkitablar\told\tX\tN\tOld=Yes\t3\tnsubj\t3:nsubj\tGloss=a=b|Odd
2\tmu\t_\t_\t_\t_\t1\tadvmod\t_\t_
2.1\tu\tu\tPRON\t_\t_\t_\t_\t3:obj\t_
3\tkeldi\t_\t_\tV\t_\t0\troot\t_\tSpaceAfter=No

"""


# Model-written, to cover many tags.
STORY = """Balilar mektepkiche yügürüp bardi. Uni alma! Manga qarang. Men oqughuchimen, sen kéliwatamsen?
Ular kelmigen bolsa, biz kétettuq. Xet yézildi, kitab oqutuldi. U kéliptu, kéliwidi, kelgey.
Héchkim özining kitabidek chongraq kitabni körmekchi emes idi. Ikkinchi qétim 5 $ berdim.
Kélidighanliqini bildim. Kelgenlikimizni kütüwatqanlar bar iken. Kélishimizni kütti.
Mana, hemmimiz ücheylen barghuche xosh!
"""


@pytest.fixture(scope="module")
def writer(uyghur):
    return TagWriter(uyghur, "conllu", None, False, None, "all", False, None)


@pytest.fixture(scope="module")
def tagger(uyghur):
    return Tagger(uyghur.analyzer)


@pytest.mark.parametrize("script", SCRIPTS)
def test_a_sentence_of_the_stemming_paper_in_every_script(uyghur, tagger, script):
    tagged = tagger.tag(uyghur.convert("u ornidin turdi ?", script).split())
    assert [one.lemma for one in tagged[:3]] == [transliterate(stem, script) for stem in ("u", "orun", "tur")]
    assert [one.upos for one in tagged] == ["PRON", "NOUN", "VERB", "PUNCT"]
    assert "Case=Abl" in tagged[1].features


def test_neighbours_choose_between_lemmas(tagger):
    assert tagger.tag(["mektepke", "bérip", "keldi"])[1].lemma == "bar"
    assert tagger.tag(["kitabni", "manga", "bérip", "ketti"])[2].lemma == "ber"


def test_an_unlisted_hyphenated_word_is_tagged_by_its_end(tagger):
    (tagged,) = tagger.tag(["Zuktrombo-kitablarni"])
    assert (tagged.lemma, tagged.features) == ("zuktrombo-kitab", "Case=Acc|Number=Plur")


@pytest.mark.parametrize(
    ("analysis", "features"),
    [
        ("kitab+Noun+A3pl+P1pl+Loc", "Case=Loc|Number=Plur|Number[psor]=Plur|Person[psor]=1"),
        ("kel+Verb+Neg+Past+A1sg", "Mood=Ind|Number=Sing|Person=1|Polarity=Neg|Tense=Past|VerbForm=Fin"),
        ("kel+Verb+Neg^DB+Noun+Agt+A3sg+Pnon+Dat", "Case=Dat"),
        ("kel+Verb+Pos^DB+Adj+PastPart^DB+Noun+Ness+A3sg+Pnon+Acc", "Case=Acc|Tense=Past|VerbForm=Ger"),
        ("kel+Verb+Pos^DB+Noun+Agt^DB+Noun+Ness+A3sg+Pnon+Acc", "Case=Acc"),
        ("kim+Pron+Gen", "Case=Gen|PronType=Int"),
    ],
)
def test_features_follow_the_tables(analysis, features):
    assert features_of(Analysis(analysis, *analysis.split("+")[:2])) == features


def test_the_tables_name_only_real_tags_and_cover_every_class():
    tags = {row["tag"] for row in table("tags")}
    upos = {row["name"]: row["upos"] for row in table("ud-classes")}
    assert {row["tag"] for row in table("ud-features")} <= tags
    assert {row["tag"] for row in table("tags") if row["slot"] == "class"} <= set(upos)
    assert set(upos.values()) <= UPOS


@seeded
@given(messy_text)
def test_any_text_gives_valid_conllu(tagger, writer, text):
    line = " ".join(text.encode(errors="ignore").decode().splitlines())
    written = numbered(writer([Piece("", 1, 0, line, True)]), count(1)).decode()
    for sentence, block in zip(tag_text(line, tagger), written.split("\n\n")[:-1], strict=True):
        assert len(block.splitlines()) == len(sentence) + 2
        (parsed,) = conllu.parse(block)
        assert [row["form"] for row in parsed] == [unicodedata.normalize("NFC", one.word) for one in sentence]
        assert all(row["upos"] in UPOS and row["lemma"] for row in parsed)
        spelled = "".join(row["form"] + ("" if row["misc"] else " ") for row in parsed)
        assert f"# text = {spelled.rstrip()}\n" in block


def test_upos_and_features_never_contradict_each_other(tagger):
    for token in (token for sentence in tag_text(STORY, tagger) for token in sentence):
        assert "Mood=Imp" not in token.features or token.upos in ("VERB", "AUX")


@pytest.mark.parametrize("word", ["ögen'gili", "ölgüche", "oylighanséri", "ögen'gechke", "jaranglap"])
def test_a_converb_is_never_a_noun(uyghur, word):
    allowed = possible_upos(uyghur.analyze(word)[0], tuple(sorted(UPOS)), False)
    assert allowed[0] == "VERB" and "NOUN" not in allowed


@pytest.mark.slow
@pytest.mark.parametrize("script", ["arabic", "latin"])
def test_the_official_validator_and_scorer_take_the_output(uyghur, tmp_path, script):
    text = unicodedata.normalize("NFD", uyghur.convert(STORY, script))
    done = run(
        "tag", "--features", "treebank", "--placeholder-heads", "-o", tmp_path / "tagged.conllu", given=text
    )
    assert done.returncode == 0

    def official(function, *arguments):
        program = f"import sys, udtools.cli; sys.exit(udtools.cli.{function}())"
        return subprocess.run(
            [sys.executable, "-c", program, *arguments], cwd=tmp_path, capture_output=True, text=True
        )

    validated = official("main", "--lang", "ug", "--level", "4", "tagged.conllu")
    assert "*** PASSED ***" in validated.stderr, validated.stderr
    assert "UPOS       |    100.00" in official("main_eval", "-v", "tagged.conllu", "tagged.conllu").stdout


def test_treebank_features_are_only_those_that_ud_registers(uyghur):
    def features(word, choice):
        return next(uyghur.tag(word, features=choice))[0].features

    assert (features("mektepkiche", "all"), features("mektepkiche", "treebank")) == ("Case=Ter", "")
    assert features("qilindi", "treebank").endswith("|Voice=Pass")
    assert features("oqutti", "all").endswith("|Voice=Cau")


def test_symbols_names_and_forms_with_a_space(uyghur, tagger):
    assert [one.upos for one in tagger.tag(["$", "+", "%", "😀", ","])] == ["SYM"] * 4 + ["PUNCT"]
    assert next(uyghur.tag("Ürümchige barduq", names=True))[0].upos == "PROPN"
    assert [one.lemma for one in tagger.tag(["Tömür yollar", "«kitablar»"])] == ["tömür yol", "kitab"]


def test_text_is_split_into_numbered_sentences():
    parsed = conllu.parse(run("tag", given="U keldi. Sen keldingmu?\nyaq\n").stdout)
    assert [tuple(sentence.metadata.values()) for sentence in parsed] == [
        ("1", "U keldi."),
        ("2", "Sen keldingmu?"),
        ("3", "yaq"),
    ]


def test_a_very_long_line_is_cut_between_sentences():
    pieces = [
        piece
        for batch in cut_into_lines(["u öyge keldi. " * 5000 + "sen ", "ketting.\n"], "")
        for piece in batch
    ]
    assert [piece.text[-7:] for piece in pieces] == ["keldi. ", "etting."]


def test_text_with_no_full_stop_is_cut(tagger):
    lengths = [len(sentence) for sentence in tag_text("kitab " * (MAX_SENTENCE_TOKENS + 1), tagger)]
    assert lengths == [MAX_SENTENCE_TOKENS, 1]


def test_conllu_keeps_all_but_lemma_upos_and_features():
    lines = run("tag", "--input-format", "conllu", given=TREEBANK.replace("\n", "\r\n")).stdout.split("\n")
    given_lines = TREEBANK.split("\n")
    assert lines[3] == "1\tkitablar\tkitab\tNOUN\tN\tCase=Nom|Number=Plur\t3\tnsubj\t3:nsubj\tGloss=a=b|Odd"
    assert [lines[index] for index in (0, 1, 2, 5, 7, 8)] == [
        given_lines[index] for index in (0, 1, 2, 5, 7, 8)
    ]


def test_conllu_words_are_placed_in_the_file():
    found = records("tag", "--input-format", "conllu", given=TREEBANK)
    assert [(one["word"], one["line"], one["start"]) for one in found] == [
        ("kitablar", 4, 2),
        ("mu", 5, 2),
        ("keldi", 7, 2),
    ]


@pytest.mark.parametrize("line", ["u keldi", "x" + "\t_" * 9])
def test_broken_conllu_names_its_line(line):
    done = run("tag", "--input-format", "conllu", given=f"# a\n{line}\n")
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "<stdin>:2:" in done.stderr
