"""The Latin script of 1965 to 1982. The spellings follow its table of letters, and are model-labelled."""

import pytest
from command_line import run

from uyghur_fst.errors import UyghurError

PAIRS = [
    ("Bu yaxshi kishi, chong shehirimiz yéngi.", "Bu yahxi kixi, qong xəⱨirimiz yengi."),
    ("Ghulja Qeshqer Ötkür Ehmet Zhurnal Hazir", "Ƣulja Ⱪəxⱪər Ɵtkür Əⱨmət Ⱬurnal Ⱨazir"),
    ("SHINJANG UYGHUR AYALLIRI", "XINJANG UYƢUR AYALLIRI"),
    ("sa'et is'haq meydan'gha kün'ge nusxa", "sa'ət isⱨaⱪ məydanƣa kün'gə nusha"),
    ("Ata-Ana 1964-yili 5ke chong-kichik", "Ata-Ana 1964-yili 5kə qong-kiqik"),
    ("bu xashqichek yaxshi", "bu haxⱪiqək yahxi"),
    ("u DNAgha we Google'gha qaridi", "u DNAƣa wə Google'ƣa ⱪaridi"),
    ("XX esirde iPhone, Microsoft Word yoq", "XX əsirdə iPhone, Microsoft Word yoⱪ"),
    ("<b>yaxshi</b> http://the.example.com/x {next} xet", "<b>yahxi</b> http://the.example.com/x {next} hət"),
    ("the next question is here", "the next question is here"),
]


@pytest.mark.parametrize(("today", "old"), PAIRS)
def test_both_ways(uyghur, today, old):
    assert uyghur.convert(today, "yengi-yeziq") == old
    assert uyghur.convert(old, "latin", source="yengi-yeziq") == today


@pytest.mark.parametrize("script", ["arabic", "cyrillic"])
@pytest.mark.parametrize(("today", "old"), PAIRS)
def test_it_is_read_into_every_script(uyghur, today, old, script):
    assert uyghur.convert(old, script, source="yengi-yeziq") == uyghur.convert(today, script)


def test_it_is_written_from_every_script(uyghur):
    assert uyghur.convert("ياخشى، Қәшқәр DNAغا؟", "yengi-yeziq") == "yahxi, Ⱪəxⱪər DNAƣa?"


def test_look_alikes_are_read_and_not_written(uyghur):
    assert uyghur.convert("vaķit kөp mǝktәp", "yengi-yeziq", source="yengi-yeziq") == "waⱪit kɵp məktəp"


def test_only_this_source_is_named(uyghur):
    with pytest.raises(UyghurError, match="unknown source"):
        uyghur.convert("bala", "latin", source="arabic")


def test_the_command_converts_a_document():
    page = '<p class="hex">Yahxi hət</p>'
    done = run("convert", "--from", "yengi-yeziq", "--to", "latin", "--input-format", "html", page)
    assert done.stdout == '<p class="hex">Yaxshi xet</p>\n'
