import pytest
from hypothesis import given
from word_strategies import messy_text, seeded

from uyghur_fst.text.tokenizer import MAX_TOKEN_LENGTH, TOKEN, kind_of, split_sentences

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


def test_sentences() -> None:
    text = "1. A. Ötkür keldi. «Kim?!» 3.5 som\nكەلدىمۇ؟ ھەئە"
    found = [text[tokens[0].start() : tokens[-1].end()] for tokens in split_sentences(text)]
    assert found == ["1. A. Ötkür keldi.", "«Kim?!»", "3.5 som", "كەلدىمۇ؟", "ھەئە"]
