"""Word documents: their direction and formatting, and which of their parts and runs hold text."""

import io
import re
import subprocess
import zipfile

import pytest
from converted_documents import converted, texts, words
from programs import need
from word_documents import NAMESPACE, docx, members, part, run

from uyghur_fst.documents import Document

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
PACKAGE = "http://schemas.openxmlformats.org/package/2006"
WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"


def relationships(**targets):
    listed = (
        f'<Relationship Id="{kind}" Type="{OFFICE}/{kind}" Target="{to}"/>' for kind, to in targets.items()
    )
    return f'<Relationships xmlns="{PACKAGE}/relationships">{"".join(listed)}</Relationships>'


def zipped(files):
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return written.getvalue()


def whole_document(body, styles=""):
    types = (
        f'<Types xmlns="{PACKAGE}/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{WORD_TYPE}.document.main+xml"/>'
        f'<Override PartName="/word/styles.xml" ContentType="{WORD_TYPE}.styles+xml"/></Types>'
    )
    return zipped(
        {
            "[Content_Types].xml": types,
            "_rels/.rels": relationships(officeDocument="word/document.xml"),
            "word/_rels/document.xml.rels": relationships(styles="styles.xml"),
            "word/document.xml": f"<w:document {NAMESPACE}><w:body>{body}</w:body></w:document>",
            "word/styles.xml": f"<w:styles {NAMESPACE}>{styles}</w:styles>",
        }
    )


def body_of(data):
    return members(data)["word/document.xml"].decode()


def test_paragraphs_runs_tables_and_sections_turn_there_and_back():
    def document(word, is_arabic):
        body = (
            '<w:p><w:pPr><w:pStyle w:val="a"/>{<w:bidi/>}<w:jc w:val="both"/>'
            "<w:rPr><w:u/>{<w:rtl/>}</w:rPr></w:pPr>"
            '<w:r><w:rPr><w:b/><w:bCs/>{<w:rtl/>}<w:lang w:bidi="ug-CN"/></w:rPr><w:t>@ @</w:t></w:r>'
            "<w:r>{<w:rPr><w:rtl/></w:rPr>}<w:t>.</w:t></w:r><w:r><w:t>iPhone</w:t></w:r></w:p>"
            "<w:p><w:r><w:t>iPhone</w:t></w:r></w:p>"
            '<w:tbl><w:tblPr>{<w:bidiVisual/>}<w:tblW w:w="0"/></w:tblPr><w:tr><w:tc>'
            "<w:p>{<w:pPr><w:bidi/></w:pPr>}<w:r>{<w:rPr><w:rtl/></w:rPr>}<w:t>@</w:t></w:r></w:p>"
            "</w:tc></w:tr></w:tbl><w:sectPr><w:cols/>{<w:bidi/>}<w:docGrid/></w:sectPr>"
        )
        return whole_document(re.sub("{(.*?)}", r"\1" if is_arabic else "", body).replace("@", word))

    arabic, latin = document("كىتاب", True), document("kitab", False)
    assert body_of(converted(arabic, "docx", "latin")) == body_of(latin)
    assert body_of(converted(latin, "docx")) == body_of(arabic)
    assert members(converted(arabic, "docx")) == members(arabic)


@pytest.mark.slow
def test_a_heading_keeps_its_bold_and_its_size_in_libreoffice(tmp_path):
    need("soffice")
    styles = (
        '<w:style w:type="paragraph" w:styleId="Big"><w:name w:val="Big"/><w:pPr><w:bidi/></w:pPr>'
        '<w:rPr><w:bCs/><w:sz w:val="20"/><w:szCs w:val="48"/></w:rPr></w:style>'
    )
    body = (
        f'<w:p><w:pPr><w:pStyle w:val="Big"/></w:pPr>{run("كىتاب", "<w:rtl/>")}</w:p>'
        "<w:p><w:pPr><w:bidi/></w:pPr>" + run("بالا", '<w:iCs/><w:szCs w:val="36"/><w:rtl/>') + "</w:p>"
    )
    (tmp_path / "a.docx").write_bytes(converted(whole_document(body, styles), "docx", "latin"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "html:XHTML Writer File", "a.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=120)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")

    def style_of(word):
        tags = re.search(rf"(?:<(?:p|span) [^>]*>)+{word}", page)[0]
        return " ".join(
            re.search(rf"\.{name} ?{{(.*?)}}", page)[1] for name in re.findall('class="(.*?)"', tags)
        )

    assert {"font-size:24pt", "font-weight:bold"} <= set(re.split("[; ]", style_of("kitab")))
    assert {"font-size:18pt", "font-style:italic"} <= set(re.split("[; ]", style_of("bala")))
    assert "rl-tb" not in style_of("kitab") + style_of("bala")


def test_a_soft_hyphen_is_an_element_and_is_written_once():
    def hyphenated(data):
        return b"".join(Document(data, "docx").rewritten(lambda piece: [(0, 4, "ba\u00adla")]))

    once = hyphenated(docx(run("bala")))
    assert "<w:t>ba</w:t><w:softHyphen/><w:t>la</w:t>" in body_of(once)
    assert texts(once, "docx") == ["bala"]
    assert body_of(hyphenated(once)) == body_of(once)


def test_parts_are_found_by_relationship():
    files = {
        "_rels/.rels": relationships(officeDocument="/text/main.xml"),
        "text/_rels/main.xml.rels": relationships(header="../Top%20Line.xml"),
        "text/main.xml": part([run("bala")]),
        "top line.xml": part([run("kitab")], "hdr"),
        "word/footer1.xml": part([run("qiz")], "ftr"),
    }
    assert texts(zipped(files), "docx") == ["bala", "kitab"]


def test_a_text_box_is_read_once_and_its_fallback_changes_too():
    box = f"<w:txbxContent><w:p>{run('kitab')}</w:p></w:txbxContent>"
    both = f"<mc:Choice><w:drawing>{box}</w:drawing></mc:Choice>"
    both += f"<mc:Fallback><w:pict>{box}</w:pict></mc:Fallback>"
    data = docx(f'<w:r><mc:AlternateContent xmlns:mc="mc">{both}</mc:AlternateContent></w:r>', run("bala"))
    assert words(data, "docx") == [("kitab", 2, 0, 5), ("bala", 3, 0, 4)]
    seen = []
    written = b"".join(
        Document(data, "docx").rewritten(lambda piece: seen.append(piece.text) or [(0, 1, "X")])
    )
    assert (seen, body_of(written).count("Xitab")) == (["kitab", "bala"], 2)


def test_text_that_was_moved_away_is_skipped():
    data = docx(f"<w:moveFrom>{run('bala')}</w:moveFrom><w:moveTo>{run('kitab')}</w:moveTo>")
    assert words(data, "docx") == [("kitab", 1, 0, 5)]
    assert f"<w:moveFrom>{run('bala')}</w:moveFrom>" in body_of(converted(data, "docx"))
