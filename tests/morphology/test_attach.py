import pytest
from command_line import records, run

from uyghur_fst import NoFormError


@pytest.mark.parametrize(
    ("chain", "word"),
    [
        ("mektep+din", "mekteptin"),
        ("sirt+gha", "sirtqa"),
        ("séntebir+ghiche", "séntebirgiche"),
        ("qelem+im", "qelimim"),
        ("arzu+um", "arzuyum"),
        ("burun+i", "burni"),
        ("arzu+yum", "arzuyum"),
        ("kitablar+ni", "kitablarni"),
        ("kelme+gen", "kelmigen"),
        ("kel+me+s+lik", "kelmeslik"),
        ("su+si", "süyi"),
        ("men+gha", "manga"),
        ("kel+ip+idim", "kéliwidim"),
        ("chal+ip+tu+ken", "chéliptiken"),
        ("kel+ma+ydighan", "kelmeydighan"),
        ("kitab+lAr+HmHz+DA", "kitablirimizda"),
        ("kitab+lAr+HmHz+DAki+nHng", "kitablirimizdikining"),
        ("خىزمەت+ى+نى", "خىزمىتىنى"),
        ("كىتاب+lAr", "كىتابلار"),
        ("мәктәп+дин", "мәктәптин"),
        # The lexicon knows which causative a verb takes.
        ("kel+tür+di", "keltürdi"),
        ("kel+DUr+HL+di", "keltürüldi"),
        ("qayt+ur+di", "qayturdi"),
        ("chüsh+ur+di", "chüshürdi"),
        ("chiq+ar+idu", "chiqiridu"),
        ("kör+set+ti", "körsetti"),
        ("كەل+تۈر+دى", "كەلتۈردى"),
        ("bar+dur", "bardur"),
        # The stem holds suffixes, and need not be a word.
        ("kéliwat+idu", "kéliwatidu"),
        ("bolalmaywat+idu", "bolalmaywatidu"),
        ("échiwet+ish", "échiwétish"),
        ("kitap+im", "kitabim"),
        # The suffixes are cut elsewhere than in the grammar.
        ("bar+ala+ma+y+men", "baralmaymen"),
        ("axbarat+ti+ki", "axbarattiki"),
        ("qil+ding+lar", "qildinglar"),
        ("kün+i+miz+ni", "künimizni"),
        ("u+ning+ge", "uninggha"),
        ("depter-kitab+i", "depter-kitabi"),
        ("dang+qi+ni", "dangqini"),
        ("bar+ken", "barken"),
        ("kitap+ni", "kitapni"),
        ("6+inchi", "6nchi"),
        ("6+gha", "6ge"),
    ],
)
def test_the_papers_examples_and_attested_words(uyghur, chain, word):
    made = uyghur.attach(chain)
    assert (made.forms[0], made.guessed) == (word, False)


# The 49 noun suffixes of the re-inflection paper's tables, each group with the word it makes of mektep.
NOUN_SUFFIXES = {
    "lar ler": "mektepler",
    "m im um üm": "mektipim",
    "miz imiz": "mektipimiz",
    "ng ing ung üng": "mektiping",
    "nglar inglar unglar ünglar": "mektipinglar",
    "ngiz ingiz": "mektipingiz",
    "liri": "mektepliri",
    "si i": "mektipi",
    "ning": "mektepning",
    "gha qa ge ke": "mektepke",
    "ni": "mektepni",
    "da ta de te": "mektepte",
    "din tin": "mekteptin",
    "diki tiki": "mekteptiki",
    "ghiche qiche giche kiche": "mektepkiche",
    "dek tek": "mekteptek",
    "che": "mektepche",
    "chilik": "mektepchilik",
}


@pytest.mark.parametrize(("variants", "word"), NOUN_SUFFIXES.items())
def test_every_variant_of_every_noun_suffix(uyghur, variants, word):
    assert {uyghur.attach(f"mektep+{suffix}").forms[0] for suffix in variants.split()} == {word}


@pytest.mark.parametrize(
    ("stem", "suffix", "word"),
    [
        ("iPhone", "ni", "iPhoneni"),
        ("YouTube", "gha", "YouTubege"),
        ("NASA", "ning", "NASAning"),
        ("Facebook", "DA", "Facebookta"),
        ("Zorbata", "ge", "Zorbatagha"),
        ("MP3", "gha", "MP3ke"),
        ("DNA", "نىڭ", "DNAنىڭ"),
        ("Ürümchi", "gha", "Ürümchige"),
        ("Amérika", "ge", "Amérikigha"),
        ("Kéliwat", "idu", "Kéliwatidu"),
        ("KITAB", "LAR", "KITABLAR"),
    ],
)
def test_names_keep_their_letters_and_capitals(uyghur, stem, suffix, word):
    assert uyghur.attach(f"{stem}+{suffix}").forms[0] == word
    assert uyghur.join(f"({stem} +{suffix})") == f"({word})"


def test_an_unknown_stem_is_inflected_by_rule(uyghur):
    made = uyghur.attach("zorbat+ler+din")
    assert (made.forms[0], made.guessed) == ("zorbatlardin", True)


@pytest.mark.parametrize(
    ("chain", "message"),
    [
        ("kitab+xyz", "unknown suffix 'xyz'"),
        ("kitab+ni+da", "'da' cannot follow 'kitab+ni'"),
        ("mektep+ghan", "'ghan' does not make a word of 'mektep' (Noun)"),
        ("kel+ning", "'ning' does not make a word of 'kel'"),
        ("汉字+ni", "not a word in Uyghur letters"),
        ("kitab+", "no suffix"),
        ("kitab" + "+diki" * 500, "more than"),
    ],
)
def test_a_fault_is_named(uyghur, chain, message):
    with pytest.raises(NoFormError) as raised:
        uyghur.attach(chain)
    assert message in str(raised.value)


def test_joining_leaves_the_rest_alone(uyghur):
    assert (
        uyghur.join("Mektep +din  keldi, 2 +2 = 4; C++ (öy +gha)") == "Mekteptin  keldi, 2 +2 = 4; C++ (öyge)"
    )


def test_a_bad_line_does_not_stop_the_others():
    done = run("attach", "--join", given="kitab +xyz\nöy +gha\n")
    assert (done.returncode, done.stdout) == (1, "kitab +xyz\nöyge\n")
    assert ":1: unknown suffix 'xyz'" in done.stderr
    assert [record["forms"] for record in records("attach", given="kitab+xyz\nöy+gha\n")] == [[], ["öyge"]]
