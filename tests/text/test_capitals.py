"""`convert --capitals`, and its warning. Capitals follow the rules that Latin and Cyrillic script share."""

import pytest
from command_line import run

from uyghur_fst import UyghurError
from uyghur_fst.documents import Document


@pytest.mark.parametrize(
    "latin",
    [
        "Men Ürümchige bardim. U keldi.",
        "Shehirimiz chirayliq! Ghuljidin keldingmu? He'e.",
        "Biz Ürümchi-Qeshqer yolida mangduq",
        "Ata-anam Béyjingda turidu.",
        "2010-yili Türkiyege barduq.",
        "1. Kitab oqush",
        "U: «Men keldim» dédi.",
        "«Keldingmu?» dédi u. «Keldim.» Biz mangduq.",
        "— Keldingmu? — dep soridi.",
        "Bu «yamghur» dégen naxsha, bahasi 3.5 yüen.",
        "(Bügün keldi.) Ete kétidu.",
        "Birinchi qur\nIkkinchi qur\\nÜchinchi qur",
        "%s höjjiti échildi. <b>Yéngi</b> bet. {name} keldi.",
        "iPhone yaxshi. www.bilim.org échildi.",
        "menu.book=Kitab",
    ],
)
def test_sentences_and_names_get_capitals_in_both_scripts(uyghur, latin):
    lower = latin.lower().replace("iphone", "iPhone")
    arabic = uyghur.convert(lower, "arabic").replace("=kitab", "=كىتاب")
    assert uyghur.convert(arabic, "latin", capitals=True) == latin
    if "=" not in latin:
        assert uyghur.convert(lower, "latin", capitals=True) == latin
        assert uyghur.convert(arabic, "cyrillic", capitals=True) == uyghur.convert(latin, "cyrillic")


def test_no_capital_is_taken_away_and_another_language_gets_none(uyghur):
    assert uyghur.convert("bu Kitab AQSHta", "latin", capitals=True) == "Bu Kitab AQSHta"
    assert uyghur.convert("the house of the people", "latin", capitals=True) == "the house of the people"


def test_yengi_yeziq_has_capitals_too(uyghur):
    assert uyghur.convert("ئەتە قەشقەرگە بارىمەن", "yengi-yeziq", capitals=True) == "Ətə Ⱪəxⱪərgə barimən"
    read = uyghur.convert("ətə ⱪəxⱪərgə barimən", "latin", source="yengi-yeziq", capitals=True)
    assert read == "Ete Qeshqerge barimen"


@pytest.mark.parametrize(
    ("kind", "template"),
    [
        ("html", "<h1>^</h1><p>^\n  @ <code>a</code> @ <i>@</i>. <img alt=^> ^<td>^<td><kbd>a</kbd> @"),
        ("markdown", "# ^\n^\n@ `a` @.\n^ [@](a.md)\n\n- ^\n- `a` @\n\n> ^\n> @"),
        ("xml", "<r><a>^\n@</a><a>^ <x/> @</a></r>"),
        ("srt", "1\n00:00:01,000 --> 00:00:02,000\n^\n@\n\n2\n00:00:03,000 --> 00:00:04,000\n- ^\n- ^\n"),
        ("ass", "[Events]\nDialogue: 0,0:00:01.00,0:00:02.00,a,,0,0,0,,^\\N@\n"),
        ("po", 'msgid "a"\nmsgstr "^ "\n"@"\n\nmsgid "b"\nmsgstr "^"\n'),
        ("csv", "^ @,^\n"),
        ("conllu", "# text = ^ @\n1\t^\t@\t_\t_\t_\t_\t_\t_\t_\n2\t@\t@\t_\t_\t_\t_\t_\t_\t_\n\n"),
        ("text", "^" + " @" * 15_000),
    ],
    ids=lambda value: value[:8],
)
def test_a_sentence_runs_on_through_markup_and_ends_with_its_block(uyghur, kind, template):
    document = Document(template.replace("^", "@").replace("@", "كىتاب").encode(), kind)
    written = uyghur.convert_document(document, "latin", capitals=True).decode()
    assert written == template.replace("^", "Kitab").replace("@", "kitab")


def test_the_command(uyghur):
    assert run("convert", "--to", "cyrillic", "--capitals", "ئۇ خوتەندە").stdout == "У Хотәндә\n"
    refused = run("convert", "--to", "arabic", "--capitals", "u")
    assert (refused.returncode, refused.stdout, refused.stderr.count("\n")) == (2, "", 1)
    with pytest.raises(UyghurError, match="no capitals"):
        uyghur.convert("u", "arabic", capitals=True)


TEXT = "بالىلار بۈگۈن مەكتەپتىن كەلدى، ئۇلار يېڭى كىتابلارنى ئوقۇدى.\n" * 6
OLD_LATIN = "Oⱪuƣuqilar bügün məktəptin kəldi, yahxi xəⱨərni kɵrdi.\n" * 6


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (TEXT[::-1], [], "reversed"),
        (OLD_LATIN, [], "Yéngi Yéziq"),
        (OLD_LATIN, ["--from", "yengi-yeziq"], None),
        (TEXT, [], None),
    ],
    ids=range(4),
)
def test_convert_warns_once_about_text_that_it_cannot_read(text, options, cause):
    done = run("convert", "--to", "cyrillic", *options, given=text)
    assert (done.returncode, done.stdout.count("\n"), done.stderr.count("\n")) == (0, 6, bool(cause))
    assert not cause or cause in done.stderr
