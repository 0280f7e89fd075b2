import pytest
from hypothesis import given
from word_strategies import messy_text, seeded

from uyghur_fst.text.sentences import sentence_slices
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH, TOKEN
from uyghur_fst.text.tokenizer import kind_of

TOKENS = {
    "word": ["ata-ana", "2026-yili", "5-ئايدا", "sa’et", "\u200fكىتاب\u200c", "كىـتاب", "ko\u0308z", "яхши"],
    "number": ["3.5", "1,000", "20%", "5ke", "10-15", "٢٠٢٦"],
    "punctuation": ["،", "?", "«", "-", "'", "ـ", "🙂"],
    "foreign": ["civil", "中国", "https://a.org/b?c=1", "a.b@mail.org", "a" * (MAX_TOKEN_LENGTH + 1)],
}


@pytest.mark.parametrize(("token", "kind"), [(token, kind) for kind in TOKENS for token in TOKENS[kind]])
def test_one_token_and_its_kind(token: str, kind: str) -> None:
    assert TOKEN.findall(token) == [token]
    assert kind_of(token) == kind


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("bir\u00a0ikki\u3000üch \u200f", ["bir", "ikki", "üch"]),
        ("'kitab', ata- 5.", ["'", "kitab", "'", ",", "ata", "-", "5", "."]),
        ("(www.a.org/b).", ["(", "www.a.org/b", ")", "."]),
        ("keldi.U", ["keldi", ".", "U"]),
    ],
)
def test_token_edges(text: str, tokens: list[str]) -> None:
    assert TOKEN.findall(text) == tokens


@seeded
@given(messy_text)
def test_no_letter_is_lost_and_no_token_has_a_space(text: str) -> None:
    joined = "".join(TOKEN.findall(text))
    assert list(filter(str.isalnum, joined)) == list(filter(str.isalnum, text))
    assert not any(map(str.isspace, joined))


def test_sentences(uyghur) -> None:
    text = "1. A. Ötkür keldi. «Kim?!» 3.5 som\nكەلدىمۇ؟ ھەئە"
    line = uyghur.analyzer.tokenizer.line(text)
    found = ["".join(line.cut[2 * part.start + 1 : 2 * part.stop]) for part in sentence_slices(line)]
    assert found == ["1. A. Ötkür keldi.", "«Kim?!»", "3.5 som", "كەلدىمۇ؟", "ھەئە"]


@pytest.mark.parametrize("text", ["2010-yili", "2010 - yili", "2010 – yili", "2010ـيىلى", "2010۔يىلى"])
def test_an_ordinal_is_apart_from_its_noun_however_its_dash_is_typed(uyghur, text):
    number, noun = uyghur.stem(text, script="latin")
    assert (str(number.analysis), noun.stem) == ("2010+Num^DB+Adj+Ord", "yil")


@pytest.mark.parametrize(
    ("text", "stems"),
    [
        ("bügün oqu-\nghuchilar keldi", ["bügün", "oqughuchi", "kel"]),
        ("bügün oqu\u00ad\nghuchilar keldi", ["bügün", "oqughuchi", "kel"]),
        ("ata-\nana keldi", ["ata", "ana", "kel"]),
        ("ushshaq - chüshshek", ["ushshaq", "ushshaq-chüshshek"]),
        ("ئاكا۔ئۇكا كەلدى", ["aka-uka", "kel"]),
    ],
)
def test_a_word_that_a_dash_cuts_is_read_whole_and_passes(uyghur, text, stems):
    assert [word.stem for word in uyghur.stem(text, script="latin")] == stems
    assert not list(uyghur.spell(text))
