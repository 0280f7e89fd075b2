import pytest
from command_line import records, run

from uyghur_fst import NoFormError, Uyghur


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
        ("kel+dur+di", "keltürdi"),
        ("öl+dür+gen", "öltürgen"),
        ("kel+durdi", "keltürdi"),
        ("chiq+dur+di", "chiqardi"),
        ("oqu+dur+di", "oqutti"),
        # A variant that is right as typed stays.
        ("et+tür+üp", "ettürüp"),
        ("et+DUr+Hp", "ettürüp"),
        ("püt+tür+gen", "püttürgen"),
        ("bulgha+n+di", "bulghandi"),
        ("bol+p+tu", "boptu"),
        # A likely reading of the stem as given comes before a rare one that keeps the suffix.
        ("qatnash+ken", "qatnashqan"),
        ("tüz+ken", "tüzgen"),
        ("chüsh+di", "chüshti"),
        # The stem holds suffixes, and need not be a word.
        ("kéliwat+idu", "kéliwatidu"),
        ("bolalmaywat+idu", "bolalmaywatidu"),
        ("échiwet+ish", "échiwétish"),
        ("kitap+im", "kitabim"),
        ("kitablar+im", "kitablirim"),
        ("mektipi+ta", "mektipide"),
        ("uchrash+i+ni", "uchrishini"),
        ("kélip+idim", "kéliwidim"),
        # The suffixes are cut elsewhere than in the grammar.
        ("bar+ala+ma+y+men", "baralmaymen"),
        ("axbarat+ti+ki", "axbarattiki"),
        ("qil+ding+lar", "qildinglar"),
        ("kün+i+miz+ni", "künimizni"),
        ("u+ning+ge", "uninggha"),
        ("u+ning+din", "uningdin"),
        ("shu+ning+ta", "shuningda"),
        ("men+ning+din", "méningdin"),
        ("sen+i", "séni"),
        ("sen'et+kar+lar", "sen'etkarlar"),
        ("depter-kitab+i", "depter-kitabi"),
        ("dang+qi+ni", "dangqini"),
        ("bar+ken", "barken"),
        ("kitap+ni", "kitapni"),
        ("6+inchi", "6nchi"),
        ("6+gha", "6ge"),
        ("3+nchi", "3inchi"),
        ("90%+i", "90%i"),
        ("10:00+de", "10:00da"),
        ("٥+غا", "٥كە"),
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
        ("KITAB", "lAr", "KITABLAR"),
        ("NASA", "DA", "NASAda"),
    ],
)
def test_names_keep_their_letters_and_capitals(uyghur, stem, suffix, word):
    assert uyghur.attach(f"{stem}+{suffix}").forms[0] == word
    assert uyghur.join(f"({stem} +{suffix})") == f"({word})"


def test_an_unknown_stem_is_inflected_by_rule(uyghur):
    made = uyghur.attach("zorbat+ler+din")
    assert (made.forms[0], made.guessed) == ("zorbatlardin", True)


def test_an_unknown_verb_may_hold_suffixes(uyghur):
    assert uyghur.attach("zorbutuwat+idu").forms[0] == "zorbutuwatidu"


def test_a_users_stem_may_hold_suffixes():
    own = Uyghur(stems=[("zimbil", "noun", "front")])
    assert [str(own.attach(chain)) for chain in ("zimbil+gha", "zimbilimiz+gha")] == [
        "zimbilge",
        "zimbilimizge",
    ]


def test_a_listed_causative_leaves_no_form_by_rule(uyghur):
    assert uyghur.attach("kel+dür+di").forms == ("keltürdi",)


@pytest.mark.parametrize("stem", ["6", "40", "1000", "9:45", "90%", "NASA", "iPhone", "MP3", "Microsoft"])
@pytest.mark.parametrize(("suffixes", "tags"), [("YA", "+Dat"), ("Din", "+Abl"), ("SI+ni", "+P3+Acc")])
def test_numbers_and_foreign_stems_get_the_form_of_generate(uyghur, stem, suffixes, tags):
    word_class = "+Num" if stem[0].isdigit() else "+Noun"
    assert str(uyghur.attach(f"{stem}+{suffixes}")) == str(uyghur.generate(stem + word_class + tags))


@pytest.mark.parametrize(
    ("chain", "message"),
    [
        ("kitab+xyz", "unknown suffix 'xyz'"),
        ("kitab+ni+da", "'da' cannot follow 'kitab+ni'"),
        ("mektep+ghan", "'ghan' does not make a word of 'mektep' (Noun)"),
        ("kel+ning", "'ning' does not make a word of 'kel'"),
        ("汉字+ni", "not a word in Uyghur letters"),
        ("kitab+", "no suffix"),
        ("2+2", "unknown suffix '2'"),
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
