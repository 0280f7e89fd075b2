"""The JSON API through Flask's test client, and the `serve` command."""

import http.client
import json
import os
import re
import shlex
import signal
import socket
import subprocess
import sys
from contextlib import closing, contextmanager

import pytest
from command_line import COMMAND, run
from places import FIXTURES, ROOT

from uyghur_fst import Uyghur
from uyghur_fst.web.app import create_app
from uyghur_fst.web.fields import MAX_BODY_BYTES, MAX_CHARACTERS, MAX_MARKED_CHARACTERS

MANUAL = (ROOT / "docs/web.md").read_text("utf-8")
JSON = "application/json"
FIRST_FIELDS = {
    **dict.fromkeys(["gloss", "analyze", "stem", "tag", "convert", "uninflect", "reinflect"], "text"),
    **dict.fromkeys(["explain", "suggest", "syllabify"], "word"),
    "paradigm": "lemma",
    "lookup": "english",
}


@pytest.fixture(scope="module")
def client(uyghur):
    return create_app(uyghur).test_client()


def ask(client, route, **fields):
    response = client.post(f"/api/{route}", json=fields)
    assert response.status_code == 200, response.text
    return response.json


def refusal(response, status):
    assert response.status_code == status
    assert list(response.json) == ["error"] and len(response.json["error"].splitlines()) == 1
    return response.json["error"]


def tokens(client, text, **fields):
    return [token for line in ask(client, "gloss", text=text, **fields)["lines"] for token in line["tokens"]]


def test_gloss_gives_morphemes_and_glosses(client):
    (token,) = tokens(client, "Kitablirimizda")
    assert token["analysis"]["analysis"] == "kitab+Noun+A3pl+P1pl+Loc"
    assert [(one["written"], one["gloss"]) for one in token["morphemes"]] == [
        ("kitab", "N"),
        ("lir", "PL"),
        ("imiz", "1PL.POSS"),
        ("da", "LOC"),
    ]


def test_gloss_keeps_every_character_in_its_place(client):
    given = ["😀 «kitablar», ata-anisi 12 汉字!", " ", "كىتابلار؟"]
    lines = ask(client, "gloss", text="\r\n".join(given))["lines"]
    assert [line["line"] for line in lines] == [1, 3]
    for line in lines:
        text = given[line["line"] - 1]
        assert all(text[token["start"] : token["end"]] == token["word"] for token in line["tokens"])
        assert "".join(token["word"] for token in line["tokens"]) == text.replace(" ", "")


def test_gloss_as_typed_marks_words_without_searching_for_suggestions(client, monkeypatch):
    monkeypatch.setattr("uyghur_fst.correcting.corrector.Corrector.ranked", None)
    right, wrong, invented, mark = tokens(client, "mekteptin mektepdin zorblaxlarning.", as_typed=True)
    assert [token["flagged"] for token in (right, wrong, invented, mark)] == [False, True, True, False]
    assert invented["analysis"]["guessed"] and not right["analysis"]["guessed"]


def test_a_line_runs_as_most_of_its_words_do(client):
    def directions(**fields):
        text = "BBC كىتابلار كەلدى\nkitablar keldi كىتاب"
        return [line["direction"] for line in ask(client, "gloss", text=text, **fields)["lines"]]

    assert directions() == ["rtl", "ltr"]
    assert directions(script="cyrillic") == ["ltr", "ltr"]


def test_gloss_in_another_script(client):
    word, mark = tokens(client, "kitablar?", script="arabic")
    assert (word["word"], word["written"], mark["written"]) == ("kitablar", "كىتابلار", "؟")
    assert [one["written"] for one in word["morphemes"]] == ["كىتاب", "لار"]


def test_a_verbs_third_person_is_glossed_without_number(client):
    assert [one["gloss"] for one in tokens(client, "ular kélidu")[1]["morphemes"]] == ["V", "PRS", "3"]


def test_gloss_shows_the_readings_that_segment_chooses(client, uyghur):
    text = "u yéngi kitabni aldi. men at mindim, sen topni at!\nbazargha bérip alma aldim"
    shown = [token["analysis"]["analysis"] for token in tokens(client, text) if token["morphemes"]]
    assert shown == [str(word.analysis) for word in uyghur.segment(text)]


@pytest.mark.parametrize(
    "text",
    [
        "مەن Nokia, Samsung ئالدىم.",
        "ئاتا-ئانام e-mail يازدى؟",
        "men iPhone-ni aldim, ax + b",
        "Hello, world!",
    ],
)
@pytest.mark.parametrize("script", ["arabic", "latin", "cyrillic"])
def test_gloss_writes_each_token_as_convert_writes_the_line(client, text, script):
    written = "".join(token["written"] for token in tokens(client, text, script=script))
    assert written == ask(client, "convert", text=text, to=script)["text"].replace(" ", "")


def test_gloss_tells_english_from_uyghur_and_from_other_languages(client):
    english = ["good morning", "I love you", "cats", "My name is Ahmet", "We didn't see the men."]
    others = ["men at mindim", "men at", "mektepdin keldim", "Bonjour tout le monde", "مەن book", "12"]
    lines = ask(client, "gloss", text="\n".join(english + others))["lines"]
    assert [line["english"] for line in lines] == [True] * len(english) + [False] * len(others)


def test_a_correction_is_in_the_typed_script_whichever_is_shown(client):
    (token,) = tokens(client, "Ғәлбә", script="latin")
    assert token["correction"] == {
        "start": 0,
        "end": 5,
        "form": "Ғәлибә",
        "written": "Ghelibe",
        "joins": False,
    }


@pytest.mark.parametrize("route", ["gloss", "analyze", "stem", "tag"])
def test_as_typed_turns_corrections_off(client, route):
    assert "ghelibe+Noun" in str(ask(client, route, text="ghelbe"))
    assert "ghelibe+Noun" not in str(ask(client, route, text="ghelbe", as_typed=True))


@pytest.mark.parametrize(
    ("english", "lemma", "form"),
    [
        ("book", "kitab", None),
        ("to come", "kel", None),
        ("Books", "kitab", "kitablar"),
        ("to the school", "mektep", "mektepke"),
        ("in my cities", "sheher", "sheherlirimde"),
        ("from Kashgar", "qeshqer", "qeshqerdin"),
        ("to the bus", "aptobus", "aptobusqa"),
    ],
)
def test_lookup_declines_a_noun_as_the_english_asks(client, english, lemma, form):
    first = ask(client, "lookup", english=english)["stems"][0]
    assert (first["lemma"], first["form"]) == (lemma, form)


def test_lookup_gives_no_form_for_a_noun_whose_meaning_only_contains_the_word(client):
    stems = ask(client, "lookup", english="books")["stems"]
    assert len(stems) > 1 and [stem["lemma"] for stem in stems if stem["form"]] == ["kitab"]


def test_analyze_gives_every_token_with_its_place(client):
    _, word, mark = ask(client, "analyze", text="u\n kitablar!", script="arabic")["tokens"]
    assert (word["word"], word["line"], word["start"], word["end"]) == ("kitablar", 2, 1, 9)
    assert word["analyses"][0]["analysis"] == "كىتاب+Noun+A3pl+Pnon+Nom"
    assert (mark["word"], mark["analyses"]) == ("!", [])


def test_analyze_in_context_gives_one_reading_with_its_probability(client):
    _, word = ask(client, "analyze", text="men yazdim", context=True)["tokens"]
    (chosen,) = word["analyses"]
    assert chosen["analysis"] == "yaz+Verb+Pos+Past+A1sg" and 0.5 < chosen["probability"] <= 1


@pytest.mark.parametrize("method", [None, "crf"])
def test_stem(client, method):
    (word,) = ask(client, "stem", text="balilarning.", method=method)["words"]
    assert (word["word"], word["stem"], word["suffixes"]) == ("balilarning", "bala", ["lar", "ning"])


def test_tag(client):
    first, second = ask(client, "tag", text="Balilar keldi. Kitabni oqudum.")["sentences"]
    assert [(one["lemma"], one["upos"]) for one in first] == [
        ("bala", "NOUN"),
        ("kel", "VERB"),
        (".", "PUNCT"),
    ]
    assert "Case=Acc" in second[0]["features"].split("|")
    assert ask(client, "tag", text="Qeshqerge bardim", names=True)["sentences"][0][0]["upos"] == "PROPN"


def test_explain_names_the_broken_rule(client):
    nearest = ask(client, "explain", word="mektepdin")["nearest"]
    assert nearest["form"] == "mekteptin"
    assert nearest["faults"][0]["rules"] == ["D is t after a voiceless consonant"]


def test_paradigm(client):
    tables = ask(client, "paradigm", lemma="kel", pos="Verb")["paradigms"]
    forms = {cell["analysis"]: cell["forms"] for table in tables for row in table["cells"] for cell in row}
    assert forms["kel+Verb+Pos+Past+A1sg"][0] == "keldim"
    assert "Uyghur letters" in refusal(client.post("/api/paradigm", json={"lemma": "汉字"}), 422)


def test_uninflect_and_reinflect(client):
    marked = ask(client, "uninflect", text="kitablirimizda", keep_tags=True)["text"]
    assert marked.startswith("kitab|N+")
    assert ask(client, "reinflect", text=marked)["reinflections"][0]["text"] == "kitablirimizda"
    both = ask(client, "reinflect", text="kitab|N+Pnon+Nom", best=2, script="arabic")["reinflections"]
    assert {one["text"] for one in both} == {"كىتاب", "كىتابلار"}


def test_tags(client):
    by_tag = {row["tag"]: row for row in client.get("/api/tags").json["tags"]}
    assert by_tag["P1pl"] == {"tag": "P1pl", "slot": "possessor", "gloss": "1PL.POSS", "meaning": "our"}


@pytest.mark.parametrize(
    ("route", "body", "complaint"),
    [
        ("gloss", b"", "not valid JSON"),
        ("gloss", b'{"text": ', "not valid JSON"),
        ("gloss", b'{"text": "\xff"}', "not valid JSON"),
        pytest.param("gloss", b"[" * 100_000, "not valid JSON", id="deep"),
        ("gloss", b'["kitab"]', "JSON object"),
        ("gloss", b"{}", '"text" is missing'),
        ("gloss", b'{"text": ["kitab"]}', "must be a string"),
        ("gloss", b'{"text": "a", "script": ["latin"]}', "arabic, latin, cyrillic"),
        ("gloss", rb'{"\ud800\n": 1}', "unknown field"),
        ("gloss", b'{"text": "a", "model": "mine.model"}', 'unknown field "model"'),
        ("reinflect", b'{"text": "a", "model": "mine.model"}', 'unknown field "model"'),
        ("tag", b'{"text": "a", "features": "some"}', "all, treebank"),
        ("stem", b'{"text": "a", "method": "best"}', '"method" must be one of context'),
        ("reinflect", b'{"text": "a", "best": 21}', "from 1 to 20"),
        ("suggest", b'{"word": "a", "limit": 0}', "from 1 to 20"),
        ("suggest", b'{"word": "a", "limit": true}', "whole number"),
        ("explain", b'{"word": "ikki kitab"}', "one word"),
        ("paradigm", b'{"lemma": "a b d e f g h"}', "a phrasal verb of up to 6"),
        ("convert", b'{"text": "a"}', '"to" must be one of'),
        ("uninflect", b'{"text": "a", "keep_tags": "yes"}', "true or false"),
    ],
)
def test_bad_requests(client, route, body, complaint):
    assert complaint in refusal(client.post(f"/api/{route}", data=body, content_type=JSON), 400)


@pytest.mark.parametrize(("route", "field"), FIRST_FIELDS.items())
def test_every_route_takes_odd_text_and_refuses_what_is_not_text(client, route, field):
    def post(text):
        fields = {field: text} | ({"to": "latin"} if route == "convert" else {})
        return client.post(f"/api/{route}", data=json.dumps(fields), content_type=JSON)

    for text in ["\0", "a\0b", "+", "|N", "\u200f", "<b>", "-", "😀" * MAX_CHARACTERS, "a" * MAX_CHARACTERS]:
        assert post(text).status_code in ((200, 422) if route == "paradigm" else (200,)), ascii(text[:9])
    assert "surrogate" in refusal(post("kitab\ud800"), 400)
    limit = MAX_MARKED_CHARACTERS if route == "reinflect" else MAX_CHARACTERS
    assert f"{limit:,}" in refusal(post("a" * (limit + 1)), 413)


def test_the_limit_on_reinflected_nouns(client):
    assert "10,000" in refusal(client.post("/api/reinflect", json={"text": "a|N " * 600, "best": 20}), 413)


def test_the_limit_on_bytes(client):
    def post(size):
        return client.post("/api/gloss", data=b'{"text": ""}'.ljust(size), content_type=JSON)

    assert post(MAX_BODY_BYTES).json == {"lines": []}
    assert f"{MAX_BODY_BYTES:,} bytes" in refusal(post(MAX_BODY_BYTES + 1), 413)


def test_wrong_routes_methods_and_types(client):
    assert "no such route" in refusal(client.post("/api/nothing", json={}), 404)
    assert "no such route" in refusal(client.get("/static/nothing.js"), 404)
    assert "POST" in refusal(client.get("/api/gloss"), 405)
    assert JSON in refusal(client.post("/api/gloss", data='{"text": ""}', content_type="text/plain"), 415)


@pytest.mark.parametrize("path", ["/", "/static/page.js", "/api/tags"])
def test_a_foreign_host_is_refused(client, path):
    assert "127.0.0.1" in refusal(client.get(path, headers={"Host": "foreign.example"}), 400)
    assert client.get(path, headers={"Host": "127.0.0.1:8642"}).status_code == 200


@pytest.mark.parametrize("path", ["/", "/static/page.js", "/api/tags", "/nothing"])
def test_every_response_has_the_strict_headers(client, path):
    headers = client.get(path).headers
    policy = headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert headers["X-Content-Type-Options"] == "nosniff"
    assert "Access-Control-Allow-Origin" not in headers


def test_a_failure_is_one_line_and_only_the_terminal_learns_its_cause(capsys):
    class Broken(Uyghur):
        def syllabify(self, word):
            raise OSError("private.model is damaged")

    response = create_app(Broken()).test_client().post("/api/syllabify", json={"word": "kitab"})
    assert "private" not in refusal(response, 500)
    (line,) = capsys.readouterr().err.splitlines()
    assert "private.model is damaged" in line


def test_the_examples_in_the_manual(client):
    examples = re.findall(r"^(curl .*)\n# (.*)", MANUAL, re.MULTILINE)
    assert len(examples) == MANUAL.count("curl ") > 0
    for command, answer in examples:
        _, url, _, body = shlex.split(command)
        assert client.post(url, data=body, content_type=JSON).text.strip() == answer


def test_the_manual_has_every_route_and_limit(client):
    routes = {rule.rule for rule in client.application.url_map.iter_rules() if rule.rule.startswith("/api/")}
    assert set(re.findall(r"`(?:GET|POST) (/api/\w+)`", MANUAL)) == routes
    assert f"{MAX_CHARACTERS:,} characters" in MANUAL and f"{MAX_BODY_BYTES:,} bytes" in MANUAL


@contextmanager
def serving(*arguments):
    """The command on a free port. Its browser only prints the URL that it was given."""
    with subprocess.Popen(
        [*COMMAND, "serve", "--port", "0", *map(str, arguments)],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        env=os.environ | {"BROWSER": "echo opened %s"},
        # A test run in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            yield process, int(re.search(r"http://127\.0\.0\.1:(\d+)/", process.stdout.readline())[1])
        finally:
            process.kill()


def post_in_chunks(port, body):
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request("POST", "/api/gloss", iter([body]), {"Content-Type": JSON})
        response = connection.getresponse()
        return response.status, json.load(response)


def test_serve_answers_with_a_users_lexicon_and_ends_quietly_on_ctrl_c():
    with serving("--no-browser", "--lexicon", FIXTURES / "lexicon-format-1.tsv") as (process, port):
        status, answer = post_in_chunks(port, b'{"text": "zorbat"}')
        assert status == 200 and not answer["lines"][0]["tokens"][0]["flagged"]
        assert post_in_chunks(port, b'{"text": ""}'.ljust(MAX_BODY_BYTES + 1))[0] == 413
        process.send_signal(signal.SIGINT)
        assert process.communicate(timeout=60) == ("", "")
        assert process.returncode == 0


def test_serve_opens_the_browser():
    with serving() as (process, port):
        assert process.stdout.readline() == f"opened http://127.0.0.1:{port}/\n"


def test_a_taken_port_is_one_line():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        done = run("serve", "--no-browser", "--port", port)
    assert done.returncode == 2
    assert done.stderr == f"uyghur-fst: port {port} is taken; choose another with --port\n"


def test_a_missing_extra_is_one_line():
    program = "import sys; sys.modules['flask'] = None; from uyghur_fst.cli import main; main()"
    command = [sys.executable, "-c", program, "serve", "--no-browser", "--port", "0"]
    done = subprocess.run(command, capture_output=True, text=True, timeout=120)
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2 and "PATH[serve]" in line
