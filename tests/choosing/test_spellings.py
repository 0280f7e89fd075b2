"""An unknown word is a misspelling, a name or a new word. The words meant are in the 2009 dictionary."""

import pytest
from command_line import records, run

from uyghur_fst import Uyghur
from uyghur_fst.choosing.chooser import Chooser
from uyghur_fst.corpora.labels import sentence_hash
from uyghur_fst.plugins.search import IndexTerms
from uyghur_fst.text.scripts import SCRIPTS


def chosen(uyghur, sentence, place):
    return list(uyghur.analyze_text(sentence, "latin", context=True))[place].analyses[0]


@pytest.mark.parametrize("script", SCRIPTS)
@pytest.mark.parametrize(
    ("sentence", "place", "lemma", "standard"),
    [
        ("u qabilyetke ige", 1, "qabiliyet", "qabiliyetke"),
        ("uning bundaq qiliwitishi toghra emes", 2, "qil", "qiliwétishi"),
        ("men mektepdin keldim", 1, "mektep", "mekteptin"),
        ("biz oqughuchilarnng sanini bilimiz", 1, "oqughuchi", "oqughuchilarning"),
        ("u mekteptinkeldi .", 1, "kel", "mekteptin keldi"),
        ("qaytqandin kiyin keldi", 1, "kéyin", "kéyin"),
        ("bu yingi kitab", 1, "yéngi", "yéngi"),
        ("u gherbi rayonda turidu", 1, "gherbiy", "gherbiy"),
    ],
)
def test_a_misspelled_word_is_read_as_the_word_meant(uyghur, script, sentence, place, lemma, standard):
    found = chosen(uyghur, uyghur.convert(sentence, script), place)
    assert (found.lemma, found.spelling, found.standard) == (lemma, "corrected", standard)


@pytest.mark.parametrize(
    ("sentence", "place", "name"),
    [
        ("jyang taw keldi", 0, "jyang"),
        ("bayanatchi kalman mundaq dédi", 1, "kalman"),
        ("u Kilton bilen keldi", 1, "kilton"),
        ("men tünügün morton ependini kördüm", 2, "morton"),
    ],
)
def test_a_name_is_no_misspelling(uyghur, sentence, place, name):
    found = chosen(uyghur, sentence, place)
    assert (found.lemma, found.pos, found.standard) == (name, "Prop", None)


@pytest.mark.parametrize(
    "text", ["This is the text that we wrote in English", "مەن بۈگۈن kitap store غا باردىم", "iPhone 5ke 3m"]
)
def test_other_languages_brands_and_numbers_are_not_corrected(uyghur, text):
    tokens = uyghur.analyze_text(text, context=True)
    assert [token.word for token in tokens if token.analyses and token.analyses[0].standard] == []


def test_a_legal_word_that_fits_its_place_stays(uyghur):
    assert chosen(uyghur, "u chay ichip olturdi", 2).analysis == "ich+Verb+Pos^DB+Adv+Cvb"
    assert uyghur.fix_spelling("u chay ichip olturdi").fixes == ()


def test_only_the_commands_that_choose_correct_a_word(uyghur):
    assert not uyghur.is_word("qabilyetke")
    assert all(one.guessed and not one.standard for one in uyghur.analyze("qabilyetke"))
    assert [one.stem for one in uyghur.as_typed().stem("qabilyetke ige")] == ["qabilyet", "ige"]


@pytest.mark.parametrize("command", ["stem", "segment", "tag"])
def test_a_record_keeps_the_form_and_its_place_and_names_the_word_meant(command):
    found = records(command, "U qabilyetke ige")[1]
    assert (found["word"], found["start"], found["end"]) == ("qabilyetke", 2, 12)
    assert (found["spelling"], found["standard"]) == ("corrected", "qabiliyetke")
    assert "standard" not in records(command, "--as-typed", "U qabilyetke ige")[1]


@pytest.mark.parametrize(
    ("typed", "pieces"),
    [
        ("qabilyetke", ["qabilyet", "ke"]),
        ("mektepdin", ["mektep", "din"]),
        ("قابىليەتكە", ["قابىليەت", "كە"]),
        ("mekteptinkeldi", ["mekteptinkel", "di"]),
    ],
)
def test_the_morphemes_of_a_corrected_word_are_cut_from_it_as_typed(uyghur, typed, pieces):
    (word,) = uyghur.segment(typed)
    assert word.analysis.standard
    assert [one.written for one in word.morphemes] == pieces


def test_segmented_text_joins_back_with_its_misspellings():
    text = "Balilar mektepdin qaytqandin kiyin qabilyetke érishti.\n"
    assert (
        run("attach", "--join", run("segment", "--format", "joined", text.strip()).stdout.strip()).stdout
        == text
    )


def test_words_that_were_run_together_each_give_a_term(uyghur):
    assert run("stem", "--format", "plain", "u mekteptinkeldi").stdout == "u mektep kel\n"
    for context in (False, True):
        assert IndexTerms(uyghur, script="latin", context=context)("u mekteptinkeldi") == [
            "u",
            "mektep",
            "kel",
        ]


def test_spell_flags_and_fixes_a_legal_word_only_in_its_context(uyghur):
    (found,) = uyghur.spell("qaytqandin kiyin keldi")
    assert (found.word, found.suggestions[0]) == ("kiyin", "kéyin")
    assert uyghur.fix_spelling("qaytqandin kiyin keldi").text == "qaytqandin kéyin keldi"
    assert list(uyghur.spell("kiyin")) == []


@pytest.mark.parametrize("text", ["men 800 yenge bu kitabni aldim", "u manga torxet ewetti", "u programmist"])
def test_a_rare_word_is_not_turned_into_a_common_one(uyghur, text):
    assert uyghur.fix_spelling(text).text == text


def test_fix_leaves_both_halves_of_a_word_that_is_broken_over_two_lines(tmp_path):
    (path := tmp_path / "text.txt").write_text("bügün oqughu-\nchilar keldi\n", encoding="utf-8")
    assert run("spell", "--fix", "-i", path).stdout == "bügün oqughu-\nchilar keldi\n"


@pytest.mark.parametrize(
    ("name", "sentence"), [("kéchyang", "li kéchyang keldi"), ("qaling", "qaling keldi")]
)
def test_a_name_that_the_user_lists_wins_over_a_stem_and_a_suffix(name, sentence):
    found = [one.analysis for one in Uyghur(stems=[(name, "name")]).stem(sentence) if one.word == name]
    assert [(one.lemma, one.pos) for one in found] == [(name, "Prop")]


@pytest.mark.slow
def test_labels_teach_where_a_word_is_a_typo_and_where_a_name(uyghur, tmp_path):
    typo, name = "bu mektepp yaxshi", "doktor mektepp keldi"
    (tmp_path / "text.txt").write_text(f"{typo}\n{name}\n", encoding="utf-8")
    rows = f"{sentence_hash(typo)}\t3\ttypo\tmektep\n{sentence_hash(name)}\t7\tname\tmektepp\n"
    (tmp_path / "labels.tsv").write_text(rows * 50, encoding="utf-8")
    run("train", "stemmer", "--readings", "labels.tsv", "--sentences", "text.txt", "-o", "own", cwd=tmp_path)
    chooser = Chooser(uyghur.analyzer, tmp_path / "own")
    assert [chooser.analyses(text.split())[1][0].lemma for text in (typo, name)] == ["mektep", "mektepp"]
