"""The headers and labels of data."""

import json

import pytest
from converted_documents import converted, texts
from hypothesis import given, settings
from hypothesis import strategies as st

from uyghur_fst.errors import UyghurError


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize(
    "template",
    [
        "question,answer\n@,@\n",
        "Unnamed: 0,text\n0,@\n",
        ",TEXT\n0,@\n",
        "premise,hypothesis\n@,@\n@,@\n",
        '@ @\n\n"Question","Answer"\n@,@\n@,@\n',
        "@ @,,\n,,\nid,text,split\nbala,@,train\n",
        "text,label\n@,positive\n@,@\n@,anger\n",
        "@,@\n@,@\n",
        "@\nquestion\n@\n",
    ],
)
def test_an_english_header_and_its_labels_stay(template, delimiter):
    table = template.replace(",", delimiter)
    latin, arabic = table.replace("@", "kitab"), table.replace("@", "كىتاب")
    assert converted(latin, "csv") == arabic
    assert converted(arabic, "csv", "latin") == latin


def test_the_labels_of_a_record_stay():
    record = (
        '{"id": "bala", "text": "@ @", "lang": "en", "split": "train", "label": "@", "srcLang": "ug-Arab", '
        '"tags": ["anger", "@"], "difficulty": "easy", "word": "@", '
        '"messages": [{"role": "user", "content": "@"}]}'
    )
    assert converted(record.replace("@", "kitab"), "jsonl") == record.replace("@", "كىتاب")
    assert texts('{"split": "train", "text": "zorbat"}', "jsonl") == ["zorbat"]
    assert converted('{"id": "bala"}', "jsonl", fields=["id"]) == '{"id": "بالا"}'


def test_json_in_escapes_stays_in_escapes():
    escaped = json.dumps(["كۆز", "بالا"])
    assert converted(converted(escaped, "json", "latin"), "json") == escaped


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(
        st.sampled_from(["[", "]", "{", "}", ",", ":", '"a"', '"a":', "1", "-", "null", '"', " "]),
        min_size=1,
        max_size=7,
    )
)
def test_json_is_refused_just_when_python_refuses_it(parts):
    content = "".join(parts)
    try:
        json.loads(content.strip() or "1")
    except ValueError:
        with pytest.raises(UyghurError, match="not valid JSON"):
            texts(content, "json")
    else:
        assert json.loads(converted(content, "json", "latin").strip() or "1") == json.loads(
            content.strip() or "1"
        )
