"""Localisation files, and the syntax inside a message."""

import subprocess

import pytest
from command_line import records, run
from converted_documents import converted, texts, words
from programs import need

from uyghur_fst.errors import UyghurError

# In these @ is text, and every "bala" is syntax.
MESSAGES = [
    "@ %s %1$s %(bala)s %<bala>s %.2f %lld %zu %'d %% %BALA% %bala% %Y-%m-%d %-d %Ey @",
    "@ {0} {bala} {0,number,integer} {0, date, short} { $bala } ${bala} :name $1 $2 @ (&B)",
    "@\\n@\\t@\\r\\n@ \\textbf \\newline",
    "@ dd-MM-y @ yyyy-MM-dd HH:mm:ss @ EEEE, d MMMM y @ h:mm a @ d/M/y",
    "y-@ M-@ d-@",
    "[[bala|@]] [[bala]] [[Bala:bala#bala|@ @]] [[بالا|@]] [[File:bala.png|thumb|200px|left|@]]",
    "[https://example.org/bala @] {{SITENAME}} {{int:bala}} {{bala|bala}} @",
    "{{PLURAL:$1|@|0=@|$1 @}} {{GENDER:$2|@|@}} {{plural:{{bala}}|[[bala|@]]}} {{GRAMMAR:bala|@}}",
    "{bala, plural, offset:1 =0 {@} one {# @} other {{bala} @}} @ {bala}",
    "{bala, select, bala {{n, plural, one{@} other{@}} @ {bala}} other {@}}",
    "  one {@} other {@ {bala}}",
    "{0,choice,0#@|1#@|1<{0} @}",
    "&@ _@ @(_B)",
    "\u202b@ @.\u202c \u2067@\u2069 \u200f@!\u200f",
]


@pytest.mark.parametrize("message", MESSAGES)
def test_a_message_keeps_its_syntax_there_and_back(message):
    latin, arabic = message.replace("@", "kitab"), message.replace("@", "كىتاب")
    assert converted(latin, "text") == arabic
    assert converted(arabic, "text", "latin") == latin


def test_only_the_text_of_a_message_is_checked():
    lines = "".join(message.replace("@", "mektepdin").replace("bala", "bqla") + "\n" for message in MESSAGES)
    assert [row["word"] for row in records("spell", given=lines)] == ["mektepdin"] * "".join(MESSAGES).count(
        "@"
    )


@pytest.mark.parametrize(
    ("latin", "arabic"),
    [("saq&lash", "ساق&لاش"), ("h&öjjet", "ھ&ۆججەت"), ("saq_lash", "ساق_لاش"), ("&ach", "&ئاچ")],
)
def test_a_menu_key_does_not_divide_its_word(latin, arabic):
    for kind, template in [
        ("text", "@"),
        ("po", 'msgid "a"\nmsgstr "@"'),
        ("properties", "a=@"),
        ("xml", "<a>@</a>"),
    ]:
        mark = "&amp;" if kind == "xml" else "&"
        there, back = (template.replace("@", word.replace("&", mark)) for word in (latin, arabic))
        assert converted(there, kind) == back
        assert converted(back, kind, "latin") == there


def test_a_word_with_a_menu_key_is_checked_whole():
    found = records("spell", given="Saq&lash\nMek&tepdin\nMek_tepdin\nfile_name")
    assert [(row["line"], row["start"], row["end"]) for row in found] == [(2, 0, 10), (3, 0, 10)]


def test_arabic_script_after_a_key_is_text():
    assert converted("menu.book=كىتاب\nbala=китаб\n", "text", "latin") == "menu.book=kitab\nbala=kitab\n"


CATALOGUE = r"""msgid ""
msgstr ""
"Project-Id-Version: bala 1\n"
"PO-Revision-Date: 2020-01-01 00:00+0000\n"
"Last-Translator: bala <bala@example.org>\n"
"Language-Team: bala\n"
"Language: ug_Latn\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=ISO-8859-1\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=2; plural=n != 1;\n"

#, c-format
msgid "%d hour of %s\n"
msgid_plural "%d hours of %s\n"
msgstr[0] "%d sa'et %sning köz"
"liri\n"
msgstr[1] "%2$s, \"%1$d\"\n"
"""


def test_a_converted_catalogue_passes_msgfmt():
    need("msgfmt")
    written = converted(CATALOGUE.encode("latin-1"), "po")
    expected = CATALOGUE.replace("ISO-8859-1", "UTF-8").replace("ug_Latn", "ug_Arab")
    expected = expected.replace('sa\'et %sning köz"\n"liri', 'سائەت %sنىڭ كۆز"\n"لىرى')
    assert written.decode().split("msgstr[1]")[0] == expected.split("msgstr[1]")[0]
    subprocess.run(["msgfmt", "-c", "-o", "-", "-"], input=written, check=True, capture_output=True)
    assert ("közliri", 16, 27, 37) in words(CATALOGUE, "po")


@pytest.mark.parametrize(
    ("kind", "content", "message"),
    [
        ("po", 'msgid "a"\nmsgstr "bala\n', ":2: not a valid .po file"),
        ("po", 'msgid "a"\nmsgstr "bala"\n\nbala\n', ":4: not a valid .po file"),
        ("ass", "[Events]\nDialogue: 0,bala\n", ":2: not valid ASS"),
        ("conllu", "# text = bala\n1 bala bala\n", ":2: not valid CoNLL-U"),
    ],
)
def test_a_broken_file_is_refused(kind, content, message):
    with pytest.raises(UyghurError, match=message):
        converted(content, kind)


def test_properties_keep_their_escapes():
    escaped = "a=\\u0643\\u06C6\\u0632 \\u0628\\u0627\\\n  \\u0644\\u0627\n"
    assert texts(escaped, "properties") == ["كۆز بالا"]
    assert converted(escaped, "properties", "latin") == "a=k\\u00F6z ba\\\n  la\n"
    assert converted("a=k\\u00F6z ba\\\n  la\n", "properties") == escaped
    assert converted("# é\na=köz".encode("latin-1"), "properties") == b"# \xe9\na=\\u0643\\u06C6\\u0632"


ANDROID = """<resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
<string name="bala">@\\n@ <b>@</b> <xliff:g id="bala">bala</xliff:g> \\"@\\"</string>
<string name="a" translatable="false">bala</string><string name="b">%string/bala</string>
<plurals name="bala"><item quantity="one">@</item></plurals><string name="c"><![CDATA[<b>@</b>]]></string>
<style name="bala"><item name="bala">bala</item></style></resources>"""


@pytest.mark.parametrize(
    ("kind", "template", "hour"),
    [
        ("xml", ANDROID, "sa\\'et"),
        ("xml", '<resources><string name="a">"@ "</string></resources>', "sa'et"),
        ("xml", "<r><string>@</string></r>", "sa'et"),
        ("xml", "<ldml><dateFormatItem>MMM a h @</dateFormatItem><month>bahar</month></ldml>", "'sa''et'"),
        ("properties", "a=@", "sa'et"),
        ("properties", "a={0} @", "sa''et"),
        ("html", "<img alt=@ title='@'>", "sa&#39;et"),
        ("html", '<img alt="@">', "sa'et"),
    ],
    ids=lambda value: value[:20],
)
def test_an_apostrophe_is_escaped_where_it_must_be(kind, template, hour):
    arabic, latin = (template.replace("@", word).replace("%", "@") for word in ("سائەت", hour))
    arabic = arabic.replace("bahar", "باھار")
    assert converted(arabic, kind, "latin") == latin
    assert converted(latin, kind) == arabic


TREEBANK = """# sent_id = bala
# text = {0}{2} {1}
# text_en = bala
1\t{0}\t{0}\tNOUN\tbala\tCase=Nom\t0\troot\t_\tSpaceAfter=No|Translit=bala
2\t{2}\t{2}\tPUNCT\t_\t_\t1\tpunct\t_\t_
3-4\t{1}\t_\t_\t_\t_\t_\t_\t_\t_
3\t{0}\t{0}\tNOUN\t_\t_\t1\tconj\t_\tCorrectForm={0}
4\t{3}\t_\tPART\t_\t_\t3\tadvmod\t_\t_

"""


def test_a_treebank_is_converted_in_any_case_of_its_extension(tmp_path):
    latin, arabic = TREEBANK.format("at", "atmu", ",", "mu"), TREEBANK.format("ئات", "ئاتمۇ", "،", "مۇ")
    (tmp_path / "K.CONLLU").write_text(latin * 2, encoding="utf-8")
    assert run("convert", "--to", "arabic", "-i", tmp_path / "K.CONLLU").stdout == arabic * 2
    assert converted(arabic, "conllu", "latin") == latin
    assert words(latin, "conllu") == [("at", 4, 2, 4), (",", 5, 2, 3), ("atmu", 6, 4, 8)]


def test_a_structure_that_is_not_read_gives_a_warning(tmp_path):
    path = tmp_path / "ug.YAML"
    path.write_text("bala: kitab\n", encoding="utf-8")
    done = run("convert", "--to", "arabic", "-i", path)
    assert (done.returncode, done.stderr.count("\n"), "--input-format text" in done.stderr) == (0, 1, True)
    quiet = run("convert", "--to", "arabic", "-i", path, "--input-format", "text")
    assert (quiet.stdout, quiet.stderr) == (done.stdout, "")
