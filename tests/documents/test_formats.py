"""Each format gives its text, with places in the file as given, and takes it back changed."""

import csv
import io
import json
import re
from xml.etree import ElementTree

import pytest
from converted_documents import converted, words
from hypothesis import given, settings
from hypothesis import strategies as st
from word_documents import docx, members, run

from uyghur_fst.converting.converter import Converter
from uyghur_fst.documents import Document
from uyghur_fst.documents.formats import MAX_DEPTH, MAX_SIZE
from uyghur_fst.errors import UyghurError
from uyghur_fst.syllables.splitting import hyphenate_word
from uyghur_fst.text.edits import token_edits

# In these templates @ is text, and every "bala" is markup.
TEMPLATES = [
    ("text", "@\r\n@\r@\n\n@"),
    (
        "html",
        "<!DOCTYPE html><meta charset=utf-8><title>@</title>"
        '<P class=bala id="bala">@<br>@&nbsp;@ &amp; @<!-- bala -->',
    ),
    ("html", "<script>if (a<b) bala</script><style>bala{}</style><p>@ <code>bala <b>bala</b></code> @"),
    ("html", "<p>@ <?php bala ?> @ <bala"),
    ("html", '<html lang="ug" dir=auto><p lang="en">bala <i lang="ug-CN">@</i></p>@'),
    (
        "html",
        '<html lang="en" dir=auto><a href="bala">@</a><a href="bala">@</a>\r\n'
        "<td>@<td>@<sup>1</sup> <i>@</i><i>2</i>",
    ),
    (
        "xml",
        '<?xml version="1.0"?>\r\n<bala bala="bala>"><a>@</a><b>@</b>\r\n@ &lt; <![CDATA[@ & @]]></bala>',
    ),
    ("xml", '<!DOCTYPE r [<!ENTITY bala "bala"><!ENTITY far SYSTEM "far.txt">]><r>@&bala;@&far; 中 @</r>'),
    (
        "markdown",
        "---\ntitle: bala\n---\n# @ #\n\n> - **@** _@_\n>   @  \n\n    bala\n\n```bala\nbala\n```\n",
    ),
    (
        "markdown",
        '[@](bala "bala") ![@](bala.png) [@][bala] [bala] <http://bala> `bala` @\r\n\r\n[bala]: bala',
    ),
    (
        "markdown",
        "| @ | @ |\n|---|---|\n| @ \\| @ | `bala` |\n\n@[^bala] $bala$ \\* @\n\n- [x] @\n\n@\n===\n",
    ),
    (
        "markdown",
        '<div class="bala">\n@\n</div>\n\n@ <kbd>bala</kbd> <b title="@">@</b> [![@](bala)](bala)',
    ),
    ("srt", '1\r\n00:00:01,000 --> 00:00:02,500\r\n{\\an8}<font face="bala">@</font>\r\n@\r\n\r\n2\r\n'),
    ("json", '{"bala" : ["@", 1.50, true, {"bala": "@\\n\\"@\\" \\ud83d\\ude00 \\ud83d"}],\r\n"b":null}'),
    ("jsonl", '{"bala": "@\u2028@"}\r\n\n["@"]'),
    ("csv", 'id,text\r\n1,@\r\n2,"@ ""@""\n@"\r\n3, "@",\r\n'),
    ("csv", "sep=;\n1,5;@\n2,5;@"),
    ("tsv", '1\t"@\t@\n2\t"@\n@"\t@\n3\t"@\n4\t@'),
    ("html", '<img alt="@" src=bala><input placeholder=\'@\' value="bala"><input type=submit value="@">'),
    (
        "html",
        '<meta name=description content="@"><meta name=bala content=bala><p aria-label="@">&laquo @&raquo',
    ),
    (
        "html",
        "<script><!--<script></script>bala--></script>@ <!-->@<![bala]>@</ bala>@<textarea>@</textarea>",
    ),
    (
        "html",
        "<table><tr><th lang=en>bala<td>@<tr lang=ru><td>bala<tr><td>@</table><dl><dt lang=en>bala<dd>@",
    ),
    (
        "xml",
        '<ldml2><script>@</script><style>@</style><t xml:lang="kk">bala</t><t title="bala">@</t></ldml2>',
    ),
    ("xml", '<svg xmlns="http://www.w3.org/2000/svg"><style>bala</style><text aria-label="@">@</text></svg>'),
    ("markdown", "@[^bala] @\n\n[^bala]: @\n\n    @\n\n[^2]: @"),
    (
        "markdown",
        '> @ <a\n> href="bala"\n> class=bala>@</a>\n\n> <div\n> class=bala>@\n> @\n\n<div>\n<![x]>\n@',
    ),
    (
        "vtt",
        "WEBVTT bala\nKind: bala\n\nSTYLE\n::cue { bala }\n\nNOTE bala\nbala\n\n"
        "bala\n00:01.000 --> 00:02.000 align:start\n<v bala>@ <00:01.500><c.bala>@</c> &amp;\n"
        "@ <lang en>bala</lang>\n\nbala\n00:03.000 --> 00:04.000\n@",
    ),
    (
        "ass",
        "[Script Info]\nTitle: bala\n[V4+ Styles]\nFormat: Name, Fontname\nStyle: bala,bala\n[Events]\n"
        "Format: Layer, Start, End, Style, Text\nComment: 0,0:00:01.00,0:00:02.00,bala,bala\n"
        "Dialogue: 0,0:00:01.00,0:00:02.00,bala,{\\fnbala\\i1}@\\N@\\h@ {\\p1}bala 0 0{\\p0} @\n",
    ),
    (
        "po",
        'msgid ""\nmsgstr "Language-Team: bala\\n"\n\n# bala\n#, fuzzy\n'
        'msgctxt "bala"\nmsgid ""\nmsgstr "@"\n\nmsgid ""\n"bala"\nmsgid_plural "bala"\n'
        'msgstr[0] "@\\n@"\nmsgstr[1] ""\n"\\"@\\" "\n"@"\n#~ msgstr "bala"\n',
    ),
    (
        "properties",
        "# bala\n! bala\\\nbala=@\n  bala.bala : @\\n@\n"
        "bala\\ bala\\=bala @ \\\n   @\nbala\n\nbala=@\\\\\nbala\t@",
    ),
]


@pytest.mark.parametrize(("kind", "template"), TEMPLATES)
def test_only_the_text_changes(kind, template):
    assert converted(template.replace("@", "kitab"), kind) == template.replace("@", "كىتاب")


@pytest.mark.parametrize(("kind", "template"), TEMPLATES)
def test_places_are_those_in_the_file(kind, template):
    markup = template.replace("@", "كىتاب")
    lines = re.split("\r\n?|\n", markup)
    found = [lines[line - 1][start:end] for word, line, start, end in words(markup, kind) if word.isalpha()]
    assert [word for word in found if word != "中"] == ["كىتاب"] * template.count("@")


@pytest.mark.parametrize(("kind", "template"), TEMPLATES)
def test_the_result_is_the_same_however_the_file_is_saved(kind, template):
    for encoding, line_end in [("utf-8-sig", "\r\n"), ("utf-16", "\r"), ("utf-32", "\n")]:
        saved = re.sub("\r\n?|\n", line_end, template)
        latin, arabic = (saved.replace("@", word).encode(encoding) for word in ("kitab", "كىتاب"))
        assert converted(latin, kind) == arabic
        assert converted(arabic, kind, "latin") == latin


SPELLINGS = {"ئائىلە": "a'ile", "ياخشى": "yaxshi", "مەكتەپكە": "mektepke", "يېڭى؟": "yéngi?", "12": "12"}


@settings(max_examples=100, derandomize=True, deadline=None)
@given(
    st.data(),
    st.sampled_from([case for case in TEMPLATES if "'@'" not in case[1]]),
    st.sampled_from(["utf-8", "utf-16-le", "utf-16-be"]),
)
def test_converting_changes_nothing_but_words_and_their_punctuation(data, case, encoding):
    kind, template = case
    arabic = latin = "\ufeff" + template
    for _ in range(template.count("@")):
        chosen = data.draw(st.lists(st.sampled_from(sorted(SPELLINGS)), min_size=1, max_size=4))
        arabic = arabic.replace("@", " ".join(chosen), 1)
        latin = latin.replace("@", " ".join(map(SPELLINGS.get, chosen)), 1)
    assert converted(arabic.encode(encoding), kind, "latin") == latin.encode(encoding)
    assert converted(latin.encode(encoding), kind) == arabic.encode(encoding)


@pytest.mark.parametrize(
    ("kind", "latin", "arabic"),
    [
        (
            "html",
            "<b>oqughuchi</b>lar <i>a</i>ta sa<u>'et</u>",
            "<b>ئوقۇغۇچى</b>لار <i>ئا</i>تا سا<u>ئەت</u>",
        ),
        ("xml", "<p>yaxshi<hi>raq</hi></p>", "<p>ياخشى<hi>راق</hi></p>"),
        ("markdown", "**ish**im [at](x)im", "**ئىش**ىم [ئات](x)ىم"),
        ("srt", "<i>at</i>im", "<i>ئات</i>ىم"),
    ],
)
def test_a_word_that_markup_divides_is_one_word(kind, latin, arabic):
    assert converted(latin, kind) == arabic
    assert converted(arabic, kind, "latin") == latin


def test_inline_markup_leaves_a_sentence_whole():
    for kind, markup in [
        ("html", "<p>men <b>kitab</b>ni oqudum"),
        ("markdown", "men **kitab**ni [oqudum](x)"),
    ]:
        assert [piece.text for piece in Document(markup.encode(), kind).pieces()] == ["men kitabni oqudum"]
    assert words("<b>kitab</b\n>ni oqu", "html") == [("kitabni", 1, 3, 15), ("oqu", 2, 4, 7)]


def test_escaped_text_is_text():
    assert converted(json.dumps({"a": "يېڭى بالا"}), "json", "latin") == json.dumps({"a": "yéngi bala"})
    assert converted("<p>&#1576;&#x627;لا k&ouml;z</p>", "html", "cyrillic") == "<p>бала көз</p>"
    assert words("<r>1 &#1576;الا</r>", "xml")[1] == ("بالا", 1, 5, 15)
    page = Document(b"k&ouml;zler", "html").rewritten(lambda piece: token_edits(piece.text, hyphenate_word))
    assert b"".join(page).decode() == "k&ouml;z\u00adler"


def test_a_cell_that_gains_the_delimiter_is_quoted():
    assert converted('1,بالا، "قىز",2\n', "csv", "latin") == '1,"bala, ""qiz""",2\n'
    assert converted("1;بالا؛ قىز\n2;بالا، قىز\n", "csv", "latin") == '1;"bala; qiz"\n2;bala, qiz\n'


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.lists(st.lists(st.text('،,"\n ت', max_size=5), min_size=2, max_size=2), max_size=4))
def test_a_table_keeps_its_cells(rows):
    table = io.StringIO()
    csv.writer(table).writerows(rows)
    expected = [[cell.replace("،", ",").replace("ت", "t") for cell in row] for row in rows]
    assert list(csv.reader(io.StringIO(converted(table.getvalue(), "csv", "latin")))) == expected


@pytest.mark.parametrize(
    ("kind", "fields", "template"),
    [
        (
            "json",
            ["text"],
            '[{"id": "bala", "text": ["@", {"a": "@"}], "b": {"t\\u0065xt": "@", "c": "bala"}}]',
        ),
        ("jsonl", ["a.b"], '{"a": {"b": "@"}, "b": "bala"}\n{"c": ["bala"]}\n'),
        ("csv", ["söz"], "bala\n\nbala; Söz \nbala;@\nbala;@\n"),
        ("tsv", ["2"], "bala\t@\n"),
        ("xml", ["t", "@n"], "<r><t>@ <i>@</i></t><u n='@' m='bala'>bala</u></r>"),
        ("html", ["h1", "@alt"], '<h1>@</h1><img alt="@" src="bala">bala'),
    ],
)
def test_fields_pick_the_text(kind, fields, template):
    assert converted(template.replace("@", "kitab"), kind, fields=fields) == template.replace("@", "كىتاب")
    with pytest.raises(UyghurError, match="--field missing: no such"):
        converted(template, kind, fields=["missing"])


def test_a_declared_encoding_is_read_and_kept():
    page = '<meta charset="windows-1251"><p>китаб</p>'.encode("cp1251")
    assert words(page, "html")[0][0] == "китаб"
    assert converted(page, "html").endswith("كىتاب</p>".encode("ascii", "xmlcharrefreplace"))
    feed = '<?xml version="1.0" encoding="windows-1251"?><r><![CDATA[китаб]]></r>'.encode("cp1251")
    assert ElementTree.fromstring(converted(feed, "xml")).text == "كىتاب"


@pytest.mark.parametrize(
    ("kind", "content", "message"),
    [
        ("json", '{"a":\n"b",}', ":2: not valid JSON"),
        ("json", "{}\n{}", "--input-format jsonl"),
        ("jsonl", '{}\n{"a": bala}\n', ":2: not valid JSON"),
        ("jsonl", "[\n1]", "--input-format json$"),
        ("xml", "<a>\n<b></a>", ":2: not valid XML"),
        ("xml", '<!DOCTYPE r [<!ENTITY a "a"><!ENTITY b "&a;&a;">]><r c="&b;"/>', "holds other entities"),
        ("csv", 'a,b\n1,"bala\n2,bala\n', ":2: not valid CSV"),
        ("docx", "bala", "not a .docx"),
        ("json", "[" * 100_000, "nested deeper"),
        ("json", "[" * (MAX_DEPTH + 1) + "]" * (MAX_DEPTH + 1), "nested deeper"),
        ("xml", "<a>" * 100_000, "nested deeper"),
        ("html", "<div>" * 100_000, "nested deeper"),
        ("markdown", "> " * 1000 + "bala", "nested deeper"),
    ],
    ids=lambda value: value[:12],
)
def test_what_cannot_be_read_is_refused(kind, content, message):
    with pytest.raises(UyghurError, match=message):
        converted(content, kind)


@pytest.mark.parametrize("kind", ["html", "jsonl"])
def test_the_size_limit(kind):
    with pytest.raises(UyghurError, match="limit of 32 MB"):
        converted(b" " * (MAX_SIZE + 1), kind)


def test_a_word_document_keeps_its_formatting():
    def document(stem, suffix, other):
        field = "<w:r><w:instrText>bala</w:instrText></w:r>"
        first = run(stem, "<w:b/>") + '<w:proofErr w:type="spellEnd"/>' + run(f"{suffix} &amp; {other}")
        return docx(first, "", f"{run(other)}<w:r><w:tab/></w:r>{run(other)}{field}", footnotes=[run(other)])

    def to_arabic(piece):
        return Converter("arabic").edits(piece.text)

    latin, arabic = document("ish", "im", "at"), document("ئىش", "ىم", "ئات")
    assert members(b"".join(Document(latin, "docx").rewritten(to_arabic))) == members(arabic)
    assert words(latin, "docx") == [
        ("ishim", 1, 0, 5),
        ("&", 1, 6, 7),
        ("at", 1, 8, 10),
        ("at", 3, 0, 2),
        ("at", 3, 3, 5),
        ("at", 4, 0, 2),
    ]


def test_a_space_at_the_edge_of_a_run_is_marked_to_stay():
    split = Document(docx(run("bu") + run("kitab")), "docx").rewritten(lambda piece: [(0, 7, "bu kitab")])
    assert b'<w:t xml:space="preserve"> kitab</w:t>' in members(b"".join(split))["word/document.xml"]


def test_a_word_document_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("uyghur_fst.documents.word.MAX_XML_SIZE", 1 << 20)
    with pytest.raises(UyghurError, match="its XML: larger than the limit of 1 MB"):
        converted(docx(run(" " * (1 << 20))), "docx")
