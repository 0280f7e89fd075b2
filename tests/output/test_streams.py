"""The Apertium and Constraint Grammar streams, by themselves and in the real programs."""

import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from command_line import COMMAND, run
from doc_examples import shell_examples, shell_output, trimmed
from hypothesis import given, seed
from hypothesis import strategies as st
from places import ROOT
from programs import need

from uyghur_fst.output.streams import Apertium, ConstraintGrammar
from uyghur_fst.text import apertium
from uyghur_fst.text.reading import Piece

KELDIM = "^keldim/kel<Verb><Pos><Past><A1sg>$"
UTF8 = {"LC_ALL": "C.UTF-8"}


@pytest.fixture(scope="module")
def analyzed(uyghur):
    """The output for a stream that arrives in these chunks."""
    write = Apertium(uyghur)

    def through(*chunks, null_flush=False):
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(apertium, "read_chunks", lambda _: iter(chunks))
            return b"".join(map(write, apertium.read_stream([], None, null_flush))).decode()

    return through


def test_plain_text_is_escaped(uyghur):
    assert Apertium(uyghur)([Piece("", 1, 0, 'keldim ^/[ ]\\"', True)]).decode() == (
        KELDIM
        + r" ^\^/\^<Punct>$^\//\/<Punct>$^\[/\[<Punct>$ ^\]/\]<Punct>$^\\/\\<Punct>$"
        + '^"/"<Punct>$\n'
    )


@pytest.mark.parametrize(
    "blank",
    [
        "[]",
        r"[<a href='\/kitab\]'>]",
        "[\r\n\n  <p\nkitab>]",
        "[ ~ ]",
        "[&amp;]",
        "[[t:b:x1]]",
        r"[<b>\\]",
        "[@file]",
    ],
)
def test_a_superblank_passes_through(analyzed, blank):
    assert analyzed(f"{blank}keldim{blank} keldim".encode()) == f"{blank}{KELDIM}{blank} {KELDIM}"


def test_a_nul_in_the_text_does_not_flush_the_stream():
    given = '"keldim\\u0000keldim http://a.com/\\u0000b"\n'
    written = run("analyze", "--format", "apertium", "--input-format", "jsonl", given=given).stdout
    assert written.startswith(f"{KELDIM} {KELDIM} ")
    assert "\0" not in written


def test_an_escape_is_one_character_of_text(analyzed):
    assert analyzed(rb"\[ keldim\]\\") == rf"^\[/\[<Punct>$ {KELDIM}^\]/\]<Punct>$^\\/\\<Punct>$"
    assert analyzed(rb"http:\/\/a.com") == r"^http:\/\/a.com/*http:\/\/a.com$"


def test_brackets_of_plain_text_stay_text_unless_the_input_is_surely_a_stream(analyzed):
    assert analyzed(b"[keldim]") == rf"^\[/\[<Punct>${KELDIM}^\]/\]<Punct>$"
    assert analyzed(b"[keldim]", null_flush=True) == "[keldim]"
    assert analyzed(b"[< keldim") == rf"^\[/\[<Punct>$^\</\<<Punct>$ {KELDIM}"


def test_a_nul_ends_a_word_and_an_open_bracket(analyzed):
    assert analyzed(b"keldim\0\0[\0keldim]", null_flush=True) == (
        f"{KELDIM}\0\0^\\[/\\[<Punct>$\0{KELDIM}^\\]/\\]<Punct>$"
    )


def test_utf16_is_not_taken_for_nuls(analyzed):
    assert analyzed("keldim[]".encode("utf-16")) == f"{KELDIM}[]"


@seed(1)
@given(
    st.lists(st.sampled_from(["keldim", "كىتاب", *"[]\\< \n\0/"]), max_size=12).map("".join), st.booleans()
)
def test_the_cuts_between_reads_change_nothing(analyzed, text, null_flush):
    start, data = b"keldim keldim ", text.encode()
    single = [data[index : index + 1] for index in range(len(data))]
    assert analyzed(start, *single, null_flush=null_flush) == analyzed(start, data, null_flush=null_flush)


def test_the_streams_name_each_kind_of_spelling(uyghur):
    written = ConstraintGrammar(uyghur)([Piece("", 1, 0, "kitaplar aililer zorblaxlar", True)]).decode()
    assert [cohort.splitlines()[1].split()[-1] for cohort in written.split('"<')[1:]] == [
        "Old",
        "Loose",
        "Guess",
    ]


def test_null_flush_needs_the_apertium_format():
    done = run("analyze", "-z", given="keldim")
    assert done.returncode == 2 and "--format apertium" in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("options", [["-z"], ["-z", "--jobs", "2"], []], ids=" ".join)
def test_each_request_is_answered_while_the_input_stays_open(options):
    command = [*COMMAND, "analyze", "--format", "apertium", *options]
    with (
        ThreadPoolExecutor(1) as reader,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process,
    ):
        try:
            for count in (1, 0, 5000, 1):
                expected = (" ".join([KELDIM] * count) + "\0").encode()
                answer = reader.submit(process.stdout.read, len(expected))
                process.stdin.write(b" ".join([b"keldim"] * count) + b"\0")
                process.stdin.flush()
                assert answer.result(timeout=120) == expected
        finally:
            process.kill()


@pytest.mark.slow
def test_cohorts_are_those_of_cg_conv(tmp_path):
    need("cg-conv")
    (tmp_path / "text").write_text('"Balilar" \\ keldi <3> [a/b]\n')
    ours = shell_output("uyghur-fst analyze --format cg -i text", tmp_path, **UTF8)
    converted = "uyghur-fst analyze --format apertium -i text | cg-conv --in-apertium"
    assert trimmed(ours) == trimmed(shell_output(converted, tmp_path, **UTF8))
    assert ours.startswith('"<">"\n\t""" Punct\n')


@pytest.mark.slow
def test_the_recipes_of_the_manual(tmp_path):
    need("vislcg3", "cg-comp", "cg-proc", "cg-conv", "apertium-deshtml")
    for command, shown in shell_examples(ROOT / "docs" / "pipelines.md"):
        assert trimmed(shell_output(command, tmp_path, **UTF8)) == trimmed(shown), command
