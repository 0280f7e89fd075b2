"""Converting changes Uyghur, however it was typed, and nothing else."""

import json

import pytest
from click.testing import CliRunner

from uyghur_fst.cli import group


@pytest.mark.parametrize(
    "template",
    [
        '<b>@</b>&nbsp;@ <a href="bala" class=bala>@</a> <br/> <!-- bala --> <script>bala</script>',
        "@ {name} {0} {{ user.name }} ${HOME} $bala %s %(bala)s %1$d @\\n @",
        "@ readme.txt köz.zip docs/bala.md /usr/bin/bala C:\\Users\\bala os.path @",
        "@ `bala qiz` --help bala() bala=qiz snake_case [@](bala) \\textbf @",
        "XX @ II @ DI @ H2O mp3 A4 3D 10km COVID-19 1990–2000 @",
        "PDF @ DNA @ IT @ NASA @ HTML",
        "x @ y @ x y z @ a + b = c @ f(x, y) @ u = 5 @ $bala^2$",
        "Microsoft Word @ Google Chrome @ Windows @ iPhone",
        '@ "made in the USA" @ npm install @',
        '{"bala": "@", "at": ["@\\n@", 1, true], "qiz": null},',
        '  "@",',
        "1,@,@,2",
        "The quick brown fox jumps over the men, is it not?",
        "Hello, world",
        "Это русский текст, и он не меняется.",
        "};",
    ],
)
def test_what_is_not_uyghur_stays(uyghur, template):
    assert uyghur.convert(template.replace("@", "kitab"), "arabic") == template.replace("@", "كىتاب")


@pytest.mark.parametrize(
    "text", ["ذهب الولد إلى المدرسة في الصباح، ثم عاد", "Мы были в городе, где он жил.", "very good video"]
)
def test_a_line_in_another_language_stays(uyghur, text):
    assert uyghur.convert(text, "latin") == text


@pytest.mark.parametrize(
    ("typed", "arabic"),
    [
        ("UYGHUR TILI", "ئۇيغۇر تىلى"),
        ("BU BEK yaxshi", "بۇ بەك ياخشى"),
        ("ZORBAT KELDI", "زوربات كەلدى"),
        ("U keldi, A. Ötkür", "ئۇ كەلدى، ئا. ئۆتكۈر"),
        ("keldim, --dédi", "كەلدىم، --دېدى"),
        ("oqudum1 win10", "ئوقۇدۇم1 win10"),
        ("b d t wekili", "ب د ت ۋەكىلى"),
        ("<Qutadghu bilik>", "<قۇتادغۇ بىلىك>"),
        ("5ke 20%ke keldi.men we/yaki", "5كە 20%كە كەلدى.مەن ۋە/ياكى"),
        ("DNA, RNA we PDF?", "DNA، RNA ۋە PDF؟"),
        ("DNAning DNA-ning Microsoft'ning PDFim PDFs", "DNAنىڭ DNA-نىڭ Microsoftنىڭ PDFىم PDFs"),
        ("aile daim muellim jemiyet mesul quran", "ئائىلە دائىم مۇئەللىم جەمئىيەت مەسئۇل قۇرئان"),
        ("ingliz tebiiy aile-jemiyet vaqit Aqsu'da", "ئىنگلىز تەبىئىي ئائىلە-جەمئىيەت ۋاقىت ئاقسۇدا"),
        ("жил жүрәк жуқум өзара дунияда хәлиқ", "يىل يۈرەك يۇقۇم ئۆزئارا دۇنيادا خەلق"),
        ("жутум бәхит министр", "يۇرتۇم بەخت مىنىستىر"),
        ("музыка альбом партия журнал", "مۇزىكا ئالبوم پارتىيە ژۇرنال"),
        ("Уйғуp kitаb", "ئۇيغۇر كىتاب"),
        ("مھن مھكتھپكھ شھھھر ھھممھ", "مەن مەكتەپكە شەھەر ھەممە"),
        ("2010ـيىلى 1990ـ2000 ئاتاـئانا كىتابـدەپتەر", "2010-يىلى 1990-2000 ئاتا-ئانا كىتاب-دەپتەر"),
        ("كىتابـلار", "كىتابلار"),
    ],
)
def test_uyghur_is_converted_however_it_was_typed(uyghur, typed, arabic):
    assert uyghur.convert(typed, "arabic") == arabic


def test_a_loose_reading_needs_the_lexicon(uyghur):
    assert uyghur.convert("жирбат زورھبات zorvat", "latin") == "zhirbat zorhbat zorvat"


def test_latin_among_other_scripts(uyghur):
    assert uyghur.convert("بۇ x بىلەن MEN، DNAنىڭ Nokia", "cyrillic") == "бу x билән MEN, DNAниң Nokia"


def test_data_read_as_plain_text_keeps_its_shape(uyghur):
    assert uyghur.convert("1,بالا، قىز,2", "latin").count(",") == 2
    written = uyghur.convert(json.dumps({"a": "bala, qiz", "b": [1, 2]}), "arabic")
    assert json.loads(written) == {"a": "بالا، قىز", "b": [1, 2]}


def test_diaeresis_and_a_lexicon_of_your_own(tmp_path):
    def convert(*arguments):
        return CliRunner().invoke(group, ["convert", "--to", "latin", *arguments]).stdout

    assert convert("--diaeresis", "يېڭى Йеңи yéngi café") == "yëngi Yëngi yëngi café\n"
    (tmp_path / "own.tsv").write_text("stem\tclass\nzor'ubat\tNoun\n", encoding="utf-8")
    assert convert("zorubatlar") == "zorubatlar\n"
    assert convert("--lexicon", str(tmp_path / "own.tsv"), "zorubatlar") == "zor'ubatlar\n"
