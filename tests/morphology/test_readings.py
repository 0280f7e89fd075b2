"""What the analyzer leaves out (grammars/blocking.xfst), and what it makes of unlisted and doubled stems."""

import pytest

COPULA = "^DB+Verb+Cop"
NOUN = "+Noun+A3sg+Pnon+Nom"


def known(uyghur, word):
    return [analysis.analysis for analysis in uyghur.analyze(word) if not analysis.guessed]


@pytest.mark.parametrize(
    ("word", "right", "false"),
    [
        ("bolidu", "bol+Verb+Pos+Pres+A3sg", f"bola{NOUN}{COPULA}+Presum+A3sg"),
        ("yaki", "yaki+Conj", f"ya{NOUN}+Comp"),
        ("qilish", "qil+Verb+Pos^DB+Noun+Ger+A3sg+Pnon+Nom", "qilish+Verb+Pos+Imp+A2sg"),
        ("bilen", "bilen+Postp", "bilen+Verb+Pos+Imp+A2sg"),
        ("balilar", "bala+Noun+A3pl+Pnon+Nom", "balila+Verb+Pos^DB+Adj+Aor"),
        ("rayonimiz", "rayon+Noun+A3sg+P1pl+Nom", f"rayon+Noun+A3sg+P3+Nom{COPULA}+Pres+A1pl"),
        ("bilelmey", "bil+Verb+Able+Neg^DB+Adv+Cvb", "bil+Verb+Able+Neg+Imp+A1sg"),
        ("bolmastin", "bol+Verb+Neg^DB+Adv+Cvb", "bol+Verb+Neg^DB+Adj+Aor+Abl"),
        ("künliri", "kün+Noun+A3pl+P3+Nom", "kün+Meas+A3sg+P2hon+Nom"),
    ],
)
def test_a_false_reading_is_not_offered_but_still_generates(uyghur, word, right, false):
    assert right in known(uyghur, word)
    assert false not in known(uyghur, word)
    assert word in uyghur.generate(false).forms


@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("chüsh", "chüsh+Verb+Pos+Imp+A2sg"),
        ("bardu", f"bar+Adj{COPULA}+Presum+A3sg"),
        ("qesemki", f"qesem{NOUN}+Comp"),
        ("pikirliri", "pikir+Noun+A3sg+P2hon+Nom"),
        ("qoymay", "qoy+Verb+Neg+Imp+A1sg"),
        ("ümidtimen", f"ümid+Noun+A3sg+Pnon+Loc{COPULA}+Pres+A1sg"),
    ],
)
def test_a_rare_but_real_reading_stays(uyghur, word, analysis):
    assert analysis in known(uyghur, word)


@pytest.mark.parametrize(
    ("word", "analysis", "meant"),
    [
        ("qoyken", "qoy+Noun+A3sg+Pnon+Nom^DB+Verb+Cop+Evid+A3sg", "qoyghan"),
        ("özüni", "özün+Noun+A3sg+P3+Nom", "özini"),
    ],
)
def test_a_reading_that_is_mostly_a_slip_is_offered_and_its_word_is_flagged(uyghur, word, analysis, meant):
    assert analysis in known(uyghur, word)
    assert meant in next(uyghur.spell(word)).suggestions


@pytest.mark.parametrize(("word", "analysis"), [("burunla", "burun+Postp+Ltd"), ("yüzde", "yüz+Num+Loc")])
def test_a_minor_function_word_keeps_its_clitics_and_cases(uyghur, word, analysis):
    assert analysis in known(uyghur, word)


@pytest.mark.parametrize("word", ["likin", "doktur", "birinchinchi", "üchünsiz", "bilimlar", "yüzlep-müzlep"])
def test_a_slip_does_not_pass_by_a_path_that_no_word_takes(uyghur, word):
    assert not uyghur.is_word(word)


@pytest.mark.parametrize(
    "word", ["qip-qizil", "yap-yéshil", "op-ochuq", "chop-chong", "opmu-oxshash", "pul-mul", "chay-pay"]
)
def test_a_doubled_stem_is_one_lemma(uyghur, word):
    assert (uyghur.analyze(word)[0].lemma, uyghur.is_word(word)) == (word, True)


@pytest.mark.parametrize("word", ["qup-qizil", "kip-qizil", "kitab-mektab"])
def test_the_two_halves_must_agree(uyghur, word):
    assert not uyghur.is_word(word)


@pytest.mark.parametrize(
    ("word", "analysis"),
    [
        ("messini", "messi+Prop+A3sg+Pnon+Acc"),
        ("zorbatlirini", "zorbat+Noun+A3pl+P3+Acc"),
        ("zorbatimizda", "zorbat+Noun+A3sg+P1pl+Loc"),
    ],
)
def test_the_first_guess(uyghur, word, analysis):
    assert uyghur.analyze(word)[0].analysis == analysis
