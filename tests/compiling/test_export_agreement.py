"""Each exported transducer, in hfst-optimized-lookup, against its command on 2,000 seeded inputs."""

import random
import unicodedata
from collections import defaultdict
from contextlib import suppress
from functools import cache

import pytest
from command_line import records, run
from places import ROOT
from programs import need
from shell_commands import shell

from uyghur_fst import NoFormError, Uyghur
from uyghur_fst.morphology.lexicon import read_numbered
from uyghur_fst.morphology.readings import is_default
from uyghur_fst.morphology.results import join_tags, split_analysis
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text.characters import SOFT_HYPHEN, TATWEEL
from uyghur_fst.text.scripts import SCRIPTS, transliterate

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("script", SCRIPTS)]

INPUTS = 2000
LEXICONS = {"nouns": "Noun", "verbs": "Verb", "adjectives": "Adj"}


def lines(texts):
    return "".join(f"{text}\n" for text in texts)


def weighed(exported, script, name, texts):
    """For each text, the transducer's answers with their weights."""
    need("hfst-optimized-lookup")
    found = defaultdict(dict)
    for row in shell(f"hfst-optimized-lookup -w {script}/{name}.hfstol", exported, lines(texts)).splitlines():
        if row and "+?" not in row:
            given, answer, weight = row.split("\t")
            found[given][answer] = min(float(weight), found[given].get(answer, float("inf")))
    return [found[text] for text in texts]


def lightest(answers):
    return {answer for answer, weight in answers.items() if weight == min(answers.values())}


def assert_agree(texts, of_command, of_transducer, ties=False):
    """With `ties`, the command's best answer may be any of several that weigh the same."""
    assert len(set(texts)) == INPUTS
    differences = [
        (text, answer, best)
        for text, answer, best in zip(texts, of_command, map(lightest, of_transducer), strict=True)
        if not (answer in best if ties else {answer} == best)
    ]
    assert differences == []


def written(*arguments, texts):
    return run(*arguments, given=lines(texts)).stdout.splitlines()


def drawn(make, seed):
    """Distinct inputs. `make` gives None for a draw that is of no use."""
    chance, found = random.Random(seed), {}
    for _ in range(50 * INPUTS):
        if (one := make(chance)) is not None:
            found[one] = None
        if len(found) == INPUTS:
            return list(found)
    raise AssertionError(f"only {len(found)} inputs")


@cache
def uyghur():
    return Uyghur(as_typed=True)


@cache
def chains():
    """The commonest chains of tags, with the classes that take them."""
    common = [row["tags"] for row in table("suffix-chains")[:1500]]
    stems = {"Noun": "kitab", "Verb": "yaz", "Adj": "yaxshi"}
    forms = load("generator").outputs
    return {
        word_class: [tags for tags in common if forms(f"{to_sounds(stem)[0]}+{word_class}{tags}")]
        for word_class, stem in stems.items()
    }


@cache
def analyses(script):
    """Stems from all over the lexicon, each with a chain of tags."""
    entries = [
        entry
        for name, word_class in LEXICONS.items()
        for _, entry in read_numbered(ROOT / f"lexicons/{name}.tsv", word_class)
        if not entry.usage
    ]

    def make(chance):
        entry = chance.choice(entries)
        tags = f"+{entry.word_class}{chance.choice(chains()[entry.word_class])}"
        forms = [write(form, script) for form in load("generator").outputs(entry.stem + tags)]
        return write(entry.stem, script) + tags if forms and uyghur().is_word(forms[0]) else None

    return drawn(make, 1)


@cache
def words(script):
    return [uyghur().generate(analysis).forms[0] for analysis in analyses(script)]


def words_with_capitals(script, changes=(str, str, str.capitalize)):
    def make(chance):
        return chance.choice(changes)(chance.choice(words(script) + lemmas(script)))

    return drawn(make, 2)


@cache
def lemmas(script):
    return [split_analysis(analysis)[0] for analysis in analyses(script)]


def best_analyses(texts):
    found = records("analyze", given=lines(texts))
    assert [row["word"] for row in found] == texts
    best = [row["analyses"][0] for row in found]
    return [one["analysis"] + "+Old" * (one.get("spelling") == "pre-2009") for one in best]


def test_analyzer(exported, script):
    texts = words_with_capitals(script)
    assert_agree(texts, best_analyses(texts), weighed(exported, script, "analyzer", texts), ties=True)


def test_guesser(exported, script):
    def make(chance):
        """A word with a syllable put before it, which the lexicon then lacks."""
        start = chance.choice("btmzqsl") + chance.choice("aeouöü") + chance.choice("rmz")
        word = transliterate(start + chance.choice(words("latin")), script)
        return word if "-" not in word and uyghur().analyzer.look_up(word).origin == "guessed" else None

    texts = drawn(make, 3)
    assert_agree(texts, best_analyses(texts), weighed(exported, script, "guesser", texts), ties=True)


def without_defaults(analysis):
    lemma, tags = split_analysis(analysis)
    return lemma + join_tags(tag for tag in tags if not is_default(tag) or (tag == "A3sg" and "Verb" in tags))


def test_generator(exported, script):
    texts = drawn(lambda chance: chance.choice([str, without_defaults])(chance.choice(analyses(script))), 4)
    forms = [row["forms"][0] for row in records("generate", given=lines(texts))]
    assert_agree(texts, forms, weighed(exported, script, "generator", texts), ties=True)


def test_syllabifier(exported, script):
    texts = words_with_capitals(script, (str, str.capitalize, str.upper))
    syllables = ["|".join(row["syllables"]) for row in records("syllabify", given=lines(texts))]
    assert_agree(texts, syllables, weighed(exported, script, "syllabifier", texts))


def test_hyphenator(exported, script):
    texts = words_with_capitals(script, (str, str.capitalize, str.upper))
    marked = [word.replace(SOFT_HYPHEN, "|") for word in written("syllabify", "--soft-hyphens", texts=texts)]
    assert_agree(texts, marked, weighed(exported, script, "hyphenator", texts))


def in_script(text, script):
    return " ".join(uyghur().convert(word, script) for word in text.split(" "))


def numeric_expression(chance, script):
    def number(most_digits):
        return str(chance.randrange(1, 10 ** chance.randint(1, most_digits)))

    def spelled(*choices):
        return transliterate("b" + chance.choice(choices), script)[1:]

    suffix = spelled("", "", "ge", "qa", "din", "te", "ning", "i", "ini", "lik", "giche")
    day, month, year = chance.randint(1, 28), chance.randint(1, 12), chance.randint(1900, 2099)
    return chance.choice(
        [
            number(10) + suffix,
            f"{int(number(9)):,}{suffix}",
            f"{number(4)}{chance.choice(['-', ' - ', ' – '])}{spelled('yili', 'sinip', 'küni')}",
            f"{number(3)}.{number(3)}{suffix}",
            f"{chance.randint(1, 9)}/{chance.randint(10, 20)}{suffix}",
            f"%{number(2)}{suffix}",
            f"{number(2)}%{suffix}",
            f"{chance.randrange(24)}:{chance.randrange(60):02}{suffix}",
            f"{year}-{month:02}-{day:02}",
            f"{day}.{month}.{year}",
            f"{number(2)}-{number(3)}{suffix}",
            f"${number(5)}",
            f"{number(3)} {chance.choice(['km', 'kg', 'm²', 'km/h', '°C'])}",
        ]
    )


def read_in_a_sentence(*arguments, texts, script):
    """A number by itself has no script, so the command gets a word before it, which is then taken off."""
    found = written(*arguments, texts=[f"{in_script('bu bir', script)} {text}" for text in texts])
    return [line.split(" ", 2)[2] for line in found]


def test_numbers(exported, script):
    texts = drawn(lambda chance: numeric_expression(chance, script), 5)
    said = read_in_a_sentence("pronounce", "--format", "words", texts=texts, script=script)
    assert_agree(texts, said, weighed(exported, script, "numbers", texts))


def test_pronouncer(exported, script):
    def make(chance):
        if chance.random() < 0.2:
            return numeric_expression(chance, script)
        return chance.choice([str, str.capitalize, str.upper])(chance.choice(words(script)))

    texts = drawn(make, 6)
    ipa = read_in_a_sentence("pronounce", texts=texts, script=script)
    assert_agree(texts, ipa, weighed(exported, script, "pronouncer", texts))


@pytest.mark.parametrize("to", [*SCRIPTS, "yengi-yeziq"])
def test_converters(exported, script, to):
    if to == script:
        assert not (exported / script / f"to-{to}.hfstol").exists()
        return
    texts = words_with_capitals(script, (str, str.capitalize, str.upper))
    converted = written("convert", "--to", to, texts=texts)
    assert_agree(texts, converted, weighed(exported, script, f"to-{to}", texts))


# Other ways to type a letter: Persian and Arabic keyboards, shaped forms, look-alikes and invisible marks.
TYPED = {
    "arabic": {"ك": "کﻛ", "ە": "هة", "ھ": "ه", "ى": "ی", "ي": "ی", "ل": ["ﻟ", f"ل{TATWEEL}"], "ر": "ﺭ"},
    "latin": {"é": "ë", "'": "’ʼ", "ü": [unicodedata.normalize("NFD", "ü")], "l": [f"{SOFT_HYPHEN}l"]},
    "cyrillic": {"ә": "ə", "ө": "ɵ", "ң": "ӊ", "қ": "ӄ", "а": ["а\N{COMBINING ACUTE ACCENT}"]},
}


def test_normalizer(exported, script):
    """As the docs say, the best spelling is the lightest that the analyzer knows."""

    def make(chance):
        first, *rest = chance.choice(words(script))
        return first + "".join(chance.choice([letter, *TYPED[script].get(letter, "")]) for letter in rest)

    texts = drawn(make, 7)
    found = weighed(exported, script, "normalizer", texts)
    spellings = sorted({spelling for answers in found for spelling in answers})
    known = dict(zip(spellings, weighed(exported, script, "analyzer", spellings), strict=True))
    found = [{one: weight for one, weight in answers.items() if known[one]} for answers in found]
    clean = written("convert", "--to", script, texts=texts)
    assert sum(map(str.__ne__, texts, clean)) > INPUTS / 4
    assert_agree(texts, clean, found, ties=True)


def test_variants(exported, script):
    """Words cut into their morphemes, and then given in each of the ways that `attach` reads."""
    other_variant = str.maketrans("aedtqkuü", "eatdkqüu")
    causatives = [
        write(entry.base, "latin")
        for _, entry in read_numbered(ROOT / "lexicons/verbs.tsv", "Verb")
        if entry.base
    ]

    def in_script(stem, *suffixes):
        """A suffix is converted after a consonant, where its first vowel gets no hamza."""
        return "+".join(
            [transliterate(stem, script), *(transliterate(f"b{one}", script)[1:] for one in suffixes)]
        )

    def make(chance):
        stem, *suffixes = uyghur().morphemes(word := chance.choice(words("latin")))
        written = [one.written.lstrip("'") for one in suffixes if one.written]
        if not written or "".join([stem.written, *written]) != word:
            return None
        cut = chance.randrange(len(written))
        ways = [
            [stem.underlying, *written],
            [stem.underlying, *(one.translate(other_variant) for one in written)],
            [stem.underlying, "".join(written)],
            [stem.underlying, written[0][:1], written[0][1:], *written[1:]],
            ["".join([stem.written, *written[:cut]]), *written[cut:]],
            ["zor" + stem.underlying, *written],
            [f"put-{stem.underlying}", *written],
            [chance.choice(causatives), chance.choice(["dur", "tür", "ghuz", "ur", "t"]), "di"],
            [str(chance.randrange(3000)), chance.choice(["gha", "din", "si", "inchi", "lik"])],
            [chance.choice(["u", "bu", "shu", "men", "biz"]), "ning", chance.choice(["din", "de", "dek"])],
        ]
        if script == "latin":
            ways.append([one.underlying for one in (stem, *suffixes)])
        if not all(way := chance.choice(ways)):
            return None
        chain = "+".join(way) if script == "latin" else in_script(*way)
        # The transducer guesses where the command refuses, as docs/export.md says.
        with suppress(NoFormError):
            return uyghur().attach(chain).input
        return None

    texts = drawn(make, 20)
    forms = [row["forms"][0] for row in records("attach", given=lines(texts))]
    assert_agree(texts, forms, weighed(exported, script, "variants", texts), ties=True)
