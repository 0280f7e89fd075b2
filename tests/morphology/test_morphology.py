"""Analysis and generation, through the public object."""

import dataclasses
import random
import re

import pytest
from hypothesis import given
from places import FIXTURES, ROOT
from word_strategies import messy_text, seeded

from uyghur_fst import NoFormError
from uyghur_fst.morphology.lexicon import read_lexicon
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.resources.tables import table

FORMS = [
    line.split("\t") for line in (FIXTURES / "forms.tsv").read_text("utf-8").splitlines() if line[0] != "#"
]
# The grammar makes these, but the analyzer gives the word as the lexicon lists it.
LISTED_TOO = {"altinchi"}


def known(uyghur, word):
    return [analysis.analysis for analysis in uyghur.analyze(word) if not analysis.guessed]


@pytest.mark.parametrize(("word", "analysis"), FORMS)
def test_attested_forms(uyghur, word, analysis):
    forms = uyghur.generate(analysis).forms
    assert word.lstrip("*") in forms
    assert (forms[0] == word) != word.startswith("*") or "hemme" in analysis
    assert (analysis in known(uyghur, word.lstrip("*"))) != (word in LISTED_TOO)


@pytest.mark.parametrize(
    "word",
    [
        "kitabnida",
        "kitabler",
        "mektepdin",
        "qolnung",
        "kitibi",
        "qelemim",
        "kelghan",
        "kélmidi",
        "atalqan",
        "mengha",
        "öydikilargha",
    ],
)
def test_ill_formed_words_get_only_guesses(uyghur, word):
    assert not known(uyghur, word)


@pytest.mark.parametrize(
    ("typed", "clean"),
    [
        ("\u200fكىتابلىرىمىزدا\u200c", "كىتابلىرىمىزدا"),
        ("\ufedb\ufbe9\ufe98\ufe8e\ufe8f", "كىتاب"),
        ("\u06a9ىتاب\u0640\u0640لار", "كىتابلار"),
        ("م\u0647كت\u0647پ", "مەكتەپ"),
        ("\u0627\ufdf2", "ئاللاھ"),
        ("\ufdf2قا", "ئاللاھقا"),
        ("\ufdf4نىڭ", "مۇھەممەدنىڭ"),
        ("ئاكا\u06d4ئۇكا", "ئاكا-ئۇكا"),
        ("KÖZÜM", "közüm"),
        ("ko\u0308zu\u0308m", "közüm"),
        ("jënim", "jénim"),
        ("meydan’gha", "meydan'gha"),
        ("meydangha", "meydan'gha"),
        ("Китаблар", "китаблар"),
    ],
)
def test_text_as_typed_is_analyzed_like_clean_text(uyghur, typed, clean):
    assert known(uyghur, clean)
    assert uyghur.analyze(typed) == uyghur.analyze(clean)


@pytest.mark.parametrize("word", ["kitablirimizdiki", "mekteptiki", "qelemlerning", "kelgenlikini"])
def test_a_plain_word_has_one_analysis(uyghur, word):
    assert len(uyghur.analyze(word)) == 1


def test_n_and_g_stay_apart_in_every_script(uyghur):
    assert uyghur.analyze("ئەنگلىيە")[0].analysis == "ئەنگلىيە+Prop+A3sg+Pnon+Nom"
    assert uyghur.analyze("ئەنگلىيە", "latin")[0].lemma == "en'gliye"


@pytest.mark.parametrize("word", ["ishchi", "oqughuchi", "birleshme", "déngiz"])
def test_a_listed_word_is_its_own_first_lemma(uyghur, word):
    assert uyghur.analyze(word)[0].lemma == word


@pytest.mark.parametrize(
    ("old", "lemma", "today"),
    [("partiyisi", "partiye", "partiyesi"), ("kitap", "kitab", "kitab"), ("tékst", "tékist", "tékist")],
)
def test_old_spellings_are_analyzed_and_never_generated(uyghur, old, lemma, today):
    analysis = uyghur.analyze(old)[0]
    assert (analysis.lemma, analysis.spelling) == (lemma, "pre-2009")
    assert uyghur.generate(analysis).forms == (today,)


def test_a_prefix_makes_an_adjective(uyghur):
    assert uyghur.generate("bi'insab+Adj+Prefixed").forms == ("bi'insab",)
    assert not uyghur.analyzer.is_listed("biinsab")


def test_guesses_are_few_ranked_and_marked(uyghur):
    guesses = uyghur.analyze("zorbatlarning")
    assert 1 <= len(guesses) <= 3
    assert all(guess.guessed for guess in guesses)
    assert guesses[0].analysis == "zorbat+Noun+A3pl+Pnon+Gen"
    assert [guess.cost for guess in guesses] == sorted(guess.cost for guess in guesses)


def test_any_nominal_is_generated_as_a_noun(uyghur):
    assert dataclasses.astuple(uyghur.generate("yaxshi+Noun+A3pl+Pnon+Nom"))[1:] == (("yaxshilar",), False)
    assert dataclasses.astuple(uyghur.generate("zorbat+Noun+A3sg+Pnon+Dat"))[1:] == (("zorbatqa",), True)


@pytest.mark.parametrize(
    ("analysis", "named"),
    [
        ("kitab+Noun+Plural+Pnon+Nom", ["unknown tag '+Plural'", "+A3sg +A3pl"]),
        ("kitab+Noun+A3sg+Loc+P3", ["misplaced tag '+P3' after +Noun+A3sg+Loc", "+Add"]),
        ("kel+Verb+Pos+Past", ["missing", "+A1sg +A1pl"]),
        ("kitab", ["missing", "+Noun"]),
        ("+Noun", ["lemma"]),
        ("men+Pron+Gen", ["misplaced tag '+Gen' after +Pron; valid there: +Pers"]),
    ],
)
def test_a_malformed_analysis_is_explained(uyghur, analysis, named):
    with pytest.raises(NoFormError) as raised:
        uyghur.generate(analysis)
    assert all(part in str(raised.value) for part in named)


@pytest.mark.parametrize(
    ("lemma", "features", "form"),
    [
        ("kelmek", "V;PST;1;SG", "keldim"),
        ("kelmek", "V;PROG;PL;1;PRS", "kéliwatimiz"),
        ("qilmaq", "V;PRF;SG;1;NEG;PST", "qilmighanidim"),
        ("qilmaq", "V;INTEN;PL;3;PRS", "qilmaqchi"),
        ("bashlimaq", "V.CVB", "bashlap"),
        ("kitab", "N;LOC;PL;PSS1P", "kitablirimizda"),
    ],
)
def test_unimorph(uyghur, lemma, features, form):
    assert uyghur.generate_unimorph(lemma, features).forms[0] == form


def test_unimorph_names_a_bad_feature(uyghur):
    with pytest.raises(NoFormError, match=r"'PAST'.*PST"):
        uyghur.generate_unimorph("kelmek", "V;PAST;1;SG")


@pytest.mark.parametrize(
    ("lemma", "form"), [("kitab", "kitablirimizda"), ("kel", "kelmeymiz"), ("men", "manga")]
)
def test_paradigms(uyghur, lemma, form):
    assert form in {
        one for made in uyghur.paradigm(lemma) for row in made.cells for cell in row for one in cell.forms
    }


def test_a_noun_has_every_cell(uyghur):
    singular, plural = uyghur.paradigm("mektep")
    assert (
        sum(bool(cell.forms) for made in (singular, plural) for row in made.cells for cell in row)
        == 2 * 8 * 10
    )


def test_results_are_immutable(uyghur):
    with pytest.raises(dataclasses.FrozenInstanceError):
        uyghur.analyze("kitab")[0].lemma = "x"


def endings(word_class):
    """Tags to try on a stem of this class."""
    if word_class == "Verb":
        persons = ["+A1sg", "+A2sg", "+A2pol", "+A3sg", "+A1pl", "+A2pl"]
        tenses = ["+Past", "+Pres", "+Hab", "+Narr", "+Cond", "+Imp", "+Prog+Pres"]
        forms = [tense + person for tense in tenses for person in persons]
        # blocking.xfst keeps some orders from the analyzer.
        forms = [form for form in forms if not form.startswith("+Imp") or form.endswith("+A3sg")]
        forms += ["^DB+Adv+Cvb", "^DB+Adj+PastPart+P3+Acc", "^DB+Noun+Ger+A3sg+P3+Dat"]
        return [polarity + form for polarity in ("+Pos", "+Neg", "+Able+Neg") for form in forms]
    if word_class in ("Noun", "Prop", "Meas"):
        possessors = ["+Pnon", "+P1sg", "+P1pl", "+P2sg", "+P2pl", "+P2pol", "+P3"]
        cases = ["+Nom", "+Gen", "+Dat", "+Acc", "+Loc", "+Abl", "+Lim", "+Sim", "+Equ", "+Loc^DB+Adj+Rel"]
        return [n + p + c for n in ("+A3sg", "+A3pl") for p in possessors for c in cases]
    return ["", "+A3pl+Dat", "+P3+Acc", "+Add"] if word_class in ("Adj", "Adv", "Num", "Pron") else [""]


def lexicon_sample(step):
    """An analysis for every `step`th stem, and for every stem with flags."""
    chance = random.Random(2009)
    for row in table("classes"):
        tags = endings(row["class"])
        for index, entry in enumerate(read_lexicon(ROOT / "lexicons" / row["file"], row["class"])):
            if not entry.usage and "-" not in entry.stem and (entry.flags or index % step == 0):
                script = chance.choice(["arabic", "latin", "cyrillic"])
                yield f"{write(entry.stem, script)}+{entry.word_class}{chance.choice(tags)}"


@pytest.mark.slow
def test_what_is_generated_analyzes_back_across_the_lexicon(uyghur):
    analyses = list(lexicon_sample(1))
    assert len(analyses) > 30_000
    lost = [(a, form) for a in analyses for form in uyghur.generate(a).forms if a not in known(uyghur, form)]
    assert lost == []


@pytest.mark.slow
def test_attach_agrees_with_generate(uyghur):
    for analysis in list(lexicon_sample(12))[::2]:
        word = uyghur.generate(analysis).forms[0]
        reading = next(found for found in uyghur.analyze(word) if found.analysis == analysis)
        morphemes = uyghur.morphemes(word, reading)
        assert "".join(morpheme.written for morpheme in morphemes) == word
        assert word in uyghur.attach("+".join(morpheme.underlying for morpheme in morphemes)).forms, analysis


@seeded
@given(messy_text)
def test_any_text_keeps_its_offsets(uyghur, text):
    lines = re.split("\r\n|[\r\n\x85\u2028\u2029]", text)
    for token in uyghur.analyze_text(text):
        assert lines[token.line - 1][token.start : token.end] == token.word != ""


@seeded
@given(messy_text, messy_text)
def test_any_request_gives_forms_or_a_one_line_reason(uyghur, first, second):
    for make in (uyghur.generate, uyghur.attach):
        try:
            assert all(make(f"{first}+{second}").forms)
        except NoFormError as error:
            assert len(str(error).splitlines()) == 1


@pytest.mark.parametrize("suffix", ["dikiliri", "lar", "liq", "i", "laqi", "ningki", "dur", "ng"])
def test_repeated_suffixes_give_few_analyses(uyghur, suffix):
    for count in (3, 90 // len(suffix), 10_000):
        assert len(uyghur.analyze("bala" + suffix * count)) < 40


@pytest.mark.parametrize("word", ["nga" * 33, "а" * 99, "ه" * 99])
def test_spellings_that_read_many_ways_stay_bounded(word):
    assert 0 < len(to_sounds(word)) < 1000
