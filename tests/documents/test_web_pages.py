"""HTML and Markdown: their declarations, and the same tree before and after, as other parsers see it."""

import random
import re

import cmarkgfm
import html5lib
import pytest
from cmarkgfm.cmark import Options
from converted_documents import converted, texts

from uyghur_fst.documents import Document

PAGE = '<!DOCTYPE html><html lang="ug-{}-CN" dir="{}"><head>{}</head><body>{}</body></html>'
META = '<meta charset="utf-8">'


@pytest.mark.parametrize(
    ("kind", "template"),
    [
        (
            "html",
            PAGE.format("%", "^", META, "<p dir=^>@ <span dir=ltr>+86 12</span> <i dir=ltr>iPhone</i></p>"),
        ),
        ("html", '<div dir="^" lang=ug>@ @ <q lang="ar" dir="rtl">كتاب</q><input dir=^ placeholder=@></div>'),
        ("html", '<p dir=^ style="flex-direction:row; direction: ^">@ <b style="direction:ltr">+86 12</b>'),
        ("html", "<p STYLE='DIRECTION:^'>@"),
        ("xml", '<tu><tuv xml:lang="ug-%">@</tuv><tuv xml:lang="kk-Arab">بالا</tuv></tu>'),
        ("markdown", '<div dir="^" lang="ug-%">\n\n# @\n\n</div>\n\n`<p dir="rtl">`'),
    ],
)
def test_language_and_direction_follow_the_script(kind, template):
    def page(word, subtag, direction):
        return template.replace("@", word).replace("%", subtag).replace("^", direction)

    arabic, latin = page("كىتاب", "Arab", "rtl"), page("kitab", "Latn", "ltr")
    assert converted(arabic, kind, "latin") == latin
    assert converted(latin, kind, "cyrillic") == page("китаб", "Cyrl", "ltr")
    assert converted(latin, kind) == arabic


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        ("<html><head></head>@", f'<html dir="rtl"><head>{META}</head>@'),
        (
            "<!doctype html>\n<!-- <meta charset=cp1256> -->@",
            f"<!doctype html>{META}\n<!-- <meta charset=cp1256> -->@",
        ),
        ("<HTML LANG='ug'><BODY>@", f"<HTML LANG='ug' dir=\"rtl\">{META}<BODY>@"),
        ("\ufeff<!doctype html>@", "\ufeff<!doctype html>@"),
        ("<p>@", "<p>@"),
    ],
)
def test_a_whole_page_gets_the_charset_and_the_direction_that_it_lacks(page, expected):
    assert converted(page.replace("@", "kitab"), "html") == expected.replace("@", "كىتاب")


@pytest.mark.parametrize(
    ("declaration", "content", "text"),
    [
        ("<meta charset=iso-8859-1>", b"sa\x92et k\xf6z\x81", "sa’et köz\x81"),
        ("<meta charset=us-ascii>", b"k\xf6z", "köz"),
        (
            "<meta http-equiv=content-type content='text/html; charset=X-CP1256'>",
            "بالا".encode("cp1256"),
            "بالا",
        ),
        ("<!-- <meta charset=cp1256> --><meta charset=nothing><meta charset=cp1251>", b"\xe0\xf2", "ат"),
        ("<meta name=a content='charset=cp1256'><meta charset=koi8>", b"\xc1\xd4", "ат"),
    ],
)
def test_an_encoding_label_means_what_it_means_to_a_browser(declaration, content, text):
    page = declaration.encode() + content
    assert texts(page, "html") == [text]
    assert b"".join(Document(page, "html").rewritten(lambda piece: ())) == page


def test_what_is_not_to_be_translated_is_read_and_kept():
    page = '<body translate="no"><p translate="no">bala<p>@ <span class="x notranslate">bala</span>'
    assert texts(page, "html") == ["bala", "@ bala"]
    assert converted(page.replace("@", "kitab"), "html").endswith(
        page.replace("@", "كىتاب").partition(">")[2]
    )


@pytest.mark.parametrize(
    "template",
    [
        '<p lang="en">bala</p><p>@</p>',
        '<html lang="en"><p>@</p><p lang="">@</p>',
        '<html lang="en"><p>bala</p><p lang="ug">@</p>',
        "<p><span lang=AR-SA>@</span></p>",
        '<meta name="generator" content="LibreOffice 7"><p lang="ar-SA">@</p>',
    ],
)
def test_another_language_is_believed_unless_a_program_is_likely_to_have_named_it(template):
    assert converted(template.replace("@", "kitab"), "html", "cyrillic") == template.replace("@", "китаб")


def test_text_between_two_prices_is_no_formula():
    for kind in ("markdown", "text"):
        for template in ["5$، @ 10$", "$5 @ **@** 10$", "5 $ @ $ 6", "$5 @ $10 @", "@ $bala + 2$ @"]:
            assert converted(template.replace("@", "kitab"), kind) == template.replace("@", "كىتاب")


@pytest.mark.parametrize(
    ("arabic", "latin"),
    [("كۈن**گە**", "kün'**ge**"), ("**كۈن**گە", "**kün**'ge"), ("سا*ئەت*", "sa'*et*")],
)
def test_new_letters_leave_markdown_as_it_was(arabic, latin):
    assert converted(arabic, "markdown", "latin") == latin
    assert converted(latin, "markdown") == arabic


def test_unclosed_fonts_are_no_deep_nesting():
    assert converted("<font size=2>kitab<br>" * 500, "html") == "<font size=2>كىتاب<br>" * 500


def outline(page):
    """The page as html5lib sees it. Each text comes with whether it is Uyghur prose."""

    def parts(element, is_foreign, is_code):
        if not isinstance(element.tag, str):
            yield f"<!--{element.text}-->", False
            return
        is_foreign = {"en": True, "ug": False}.get(element.get("lang"), is_foreign)
        is_code = is_code or element.tag in ("code", "pre", "script", "style")
        yield f"<{element.tag}", False
        for name, value in element.attrib.items():
            yield from [(name, False), (value, name == "alt" and not is_foreign)]
        yield element.text or "", not (is_foreign or is_code)
        for child in element:
            yield from parts(child, is_foreign, is_code)
            yield child.tail or "", not (is_foreign or is_code)
        yield ">", False

    return list(parts(html5lib.parse(page, namespaceHTMLElements=False), False, False))


ELEMENTS = "p div li ul dl dt dd h1 h2 blockquote span b i a code pre button"
ODDITIES = [
    "<br>", "<hr>", "<img alt=بالا>", "<!-- بالا -->", "<!-->", "<![x]>", "<?بالا>", "</>", "&laquo",
    "&amp", "&#1548", "<بالا", "&نوتا", "<p/>",
    "<script>بالا<p></script>", "<style>بالا</style>", "<textarea><p> بالا </textarea>",
    "<ruby><rt lang=en> بالا <rt> بالا </ruby>",
    "<a href='>بالا'>", "<table><tr><th lang=en> بالا <td>", "<table><tbody lang=en><tr><td>",
]  # fmt: skip


def tag_soup(chance):
    parts = [chance.choice(["", "<!DOCTYPE html><meta charset=utf-8>"])]
    for _ in range(chance.randint(1, 12)):
        name, language = chance.choice(ELEMENTS.split()), chance.choice(["", "", " lang=en", ' lang="ug"'])
        in_table = (
            [f"<td{language}>", f"<tr{language}><th>", "</table>"] if "<table>" in "".join(parts) else []
        )
        if "</table>" in parts:
            in_table = []
        markup = [f"<{name}{language}>"] * 4 + [f"</{name}>"] * 2 + [chance.choice(ODDITIES), *in_table]
        parts += chance.choice(markup), " بالا "
    return "".join(parts)


def in_latin(text):
    return text.replace("بالا", "bala").replace("نوتا", "nota").replace("،", ",")


# An inline element that ends inside a block is moved into it afterwards, and its language with it.
MAY_BE_MOVED = re.compile(r"<([abi]) lang.*<(?:p|div|li|ul|d[ltd]|h\d|blockquote|pre|button)\b.*</?\1\b")


@pytest.mark.parametrize("seed", range(4))
def test_html_keeps_its_tree_and_just_its_prose_is_converted(seed):
    chance = random.Random(seed)
    for _ in range(150):
        page = tag_soup(chance)
        before, after = outline(page), [text for text, _ in outline(converted(page, "html", "latin"))]
        assert [in_latin(text) for text in after] == [in_latin(text) for text, _ in before], page
        if not MAY_BE_MOVED.search(page):
            assert after == [in_latin(text) if is_prose else text for text, is_prose in before], page


WORDS = ["بالا", "مەنگە", "سائەت", "ئات", "كىتاب،", "نوتا؛", "ياخشى؟", "١٢."]
INLINES = [
    "@", "@", "@", "**@**", "*@*", "_@_", "~~@~~", "`@`", "[@](بالا)", "![@](a.png)", "<b>@</b>",
    "<@>", "&@", "\\@",
    "[@][key]", "@[^1]", '<a\nhref="بالا">@</a>', "5$ @ 6$", "@&amp;@", "@\n@", "@\\\n@",
    "<http://a.org/بالا>",
]  # fmt: skip
BLOCKS = [
    "@",
    "# @",
    "@\n===",
    "```\n@\n```",
    "<div\nid=بالا>\nبالا\n</div>",
    "<div>\n<![x]>\nبالا",
    "|a|b|\n|-|-|\n|@|@|",
]
CONTAINERS = [
    ("", ""),
    ("", ""),
    ("> ", "> "),
    ("- ", "  "),
    ("1. ", "   "),
    ("> - ", ">   "),
    ("[^1]: ", "    "),
]


def markdown(chance):
    def word(_):
        whole = chance.choice(WORDS)
        cut, mark = chance.randrange(1, len(whole)), chance.choice(["**", "*"])
        parts = [whole, f"{whole[:cut]}{mark}{whole[cut:]}{mark}", f"{mark}{whole[:cut]}{mark}{whole[cut:]}"]
        return chance.choices(parts, [6, 1, 1])[0]

    def inline(_):
        return " ".join(re.sub("@", word, one) for one in chance.choices(INLINES, k=chance.randint(1, 3)))

    blocks = []
    for first, other in chance.sample(CONTAINERS, chance.randint(1, 3)):
        blocks.append(first + re.sub("@", inline, chance.choice(BLOCKS)).replace("\n", f"\n{other}"))
    return "\n\n".join([*blocks, "[key]: بالا\n"])


def rendered(text):
    options = Options.CMARK_OPT_UNSAFE | Options.CMARK_OPT_FOOTNOTES
    return outline(cmarkgfm.markdown_to_html_with_extensions(text, options, ["table", "strikethrough"]))


@pytest.mark.parametrize("seed", range(4))
def test_markdown_keeps_its_tree_and_all_its_prose_is_converted(seed):
    chance = random.Random(seed)
    for _ in range(100):
        text = markdown(chance)
        before, after = rendered(text), rendered(converted(text, "markdown", "latin"))
        assert [part for part in after if not part[1]] == [part for part in before if not part[1]], text
        prose = re.sub(r"(?:http|href)\S*", "", " ".join(part for part, is_prose in after if is_prose))
        assert not re.search("[ئ-ي]", prose), text
