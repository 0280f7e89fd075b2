"""Small .docx files for tests."""

import io
import zipfile

NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
PICTURE = bytes(range(256))


def run(text, style=""):
    return f"<w:r><w:rPr>{style}</w:rPr><w:t>{text}</w:t></w:r>"


def part(paragraphs, root="document"):
    body = "".join(f"<w:p>{paragraph}</w:p>" for paragraph in paragraphs)
    return f'<?xml version="1.0" encoding="UTF-8"?>\r\n<w:{root} {NAMESPACE}>{body}</w:{root}>'


def docx(*paragraphs, footnotes=()):
    written = io.BytesIO()
    with zipfile.ZipFile(written, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/footnotes.xml", part(footnotes, "footnotes"))
        archive.writestr("word/document.xml", part(paragraphs))
        archive.writestr("word/media/image1.png", PICTURE)
    return written.getvalue()


def members(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
