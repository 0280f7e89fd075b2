"""The page in real Chromium, against a server of the test's own."""

import shutil
import threading

import pytest
from playwright.sync_api import expect, sync_playwright
from programs import need

from uyghur_fst.web.fields import MAX_CHARACTERS
from uyghur_fst.web.server import listen

# Without these, Chromium calls its maker's servers.
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
]
ARABIC = "كىتابلىرىمىزدا مەكتەپتىن كەلدىم."
NARROW = {"width": 360, "height": 740}

pytestmark = pytest.mark.slow

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium-browser") or shutil.which("chromium")
    need(chromium or "chromium")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium, args=["--disable-gpu", *OFFLINE])
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def origin(uyghur):
    with listen(uyghur, 0) as server:
        thread = threading.Thread(target=server.serve_forever)
        thread.start()
        yield "http://{}:{}/".format(*server.socket.getsockname())
        server.shutdown()
        thread.join()


@pytest.fixture
def page(browser, origin):
    """Every test also checks that no script fails, no policy is broken and no request leaves the origin."""
    opened = browser.new_page(viewport={"width": 1280, "height": 800})
    urls, failures, messages = [], [], []
    opened.on("request", lambda request: urls.append(request.url))
    opened.on("pageerror", lambda error: failures.append(error))
    opened.on("console", lambda message: messages.append(message.text))
    opened.goto(origin)
    yield opened
    opened.close()
    assert urls and all(url.startswith(origin) for url in urls)
    assert not failures
    assert all(message.startswith("Failed to load resource") for message in messages), messages


def enter(page, text):
    page.get_by_role("textbox", name="Text in Arabic, Latin or Cyrillic script").fill(text)
    expect(page.locator("#gloss-status")).to_contain_text("word")
    return page.locator(".word")


def lefts(locator):
    return [one.bounding_box()["x"] for one in locator.all()]


def test_the_server_is_bound_to_this_machine(origin):
    assert origin.startswith("http://127.0.0.1:")


def test_words_are_glossed_and_marked_in_words(page):
    known, misspelled, invented = enter(page, "kitablirimizda mektepdin zorblaxlarning").all()
    expect(known.locator(".gloss")).to_have_text(["N", "PL", "1PL.POSS", "LOC"])
    expect(known).to_have_accessible_name("kitablirimizda, N PL 1PL.POSS LOC")
    expect(known.locator(".badge")).to_have_count(0)
    expect(misspelled).to_contain_text("✗ spelling")
    expect(invented).to_contain_text("? guessed")
    expect(page.get_by_role("button", name="misspelled or unknown")).to_have_count(2)


def test_a_word_shows_its_rules_syllables_and_paradigm(page):
    enter(page, "mekteptin").click()
    panel = page.get_by_role("complementary", name="Word details")
    expect(panel.locator(".syllables")).to_have_text("mek · tep · tin")
    expect(panel.locator(".reading").first).to_contain_text("in this context")
    expect(panel.get_by_text("D is t after a voiceless consonant").first).to_be_visible()
    panel.get_by_text("Paradigm of").first.click()
    expect(panel.get_by_role("cell", name="mektepke", exact=True)).to_be_visible()


def test_the_other_analyses_are_listed(page, uyghur):
    enter(page, "baliliri").click()
    listed = page.locator(".reading .analysis")
    expect(listed).to_have_count(len(uyghur.analyze("baliliri")))
    assert {"bala+Noun+A3pl+P3+Nom", "bala+Noun+A3sg+P2hon+Nom"} <= set(listed.all_text_contents())


def test_suggestions_are_fetched_for_the_chosen_word_only(page):
    asked = []
    page.on("request", lambda request: asked.append(request))
    enter(page, "qolim mektepdin").last.click()
    expect(page.get_by_role("list", name="Suggestions").locator("li").first).to_have_text("mekteptin")
    expect(page.locator(".faults")).to_contain_text("D is t after a voiceless consonant")
    assert [one.post_data_json["word"] for one in asked if one.url.endswith("/suggest")] == ["mektepdin"]


@pytest.mark.parametrize(
    ("typed", "shown_in", "suggestion", "corrected"),
    [
        ("mektepdin 😀\n😀 «Mektepdin»!", "As typed", "Mekteptin", "mektepdin 😀\n😀 «Mekteptin»!"),
        ("مەكتەپدىن\u2028مەكتەپدىن", "Latin", "mekteptin", "مەكتەپدىن\u2028مەكتەپتىن"),
    ],
    ids=["latin", "arabic"],
)
def test_a_suggestion_corrects_the_chosen_word_and_can_be_undone(
    page, typed, shown_in, suggestion, corrected
):
    page.get_by_role("radio", name=shown_in).check()
    enter(page, typed)
    page.locator(".word.flagged").last.click()
    page.get_by_role("list", name="Suggestions").get_by_role("button", name=suggestion, exact=True).click()
    expect(page.locator("#text")).to_have_value(corrected)
    expect(page.locator(".word.flagged")).to_have_count(1)
    expect(page.locator(".word").last).to_be_focused()
    page.press("#text", "Control+z")
    expect(page.locator("#text")).to_have_value(typed)


def test_a_reload_keeps_the_text_and_the_script(page):
    enter(page, ARABIC)
    page.get_by_role("radio", name="Latin").check()
    page.fill("#marked", "kitab|N")
    page.reload()
    expect(page.locator("#text")).to_have_value(ARABIC)
    expect(page.locator("#marked")).to_have_value("kitab|N")
    expect(page.locator(".written")).to_have_text(["kitablirimizda", "mekteptin", "keldim"])


@pytest.mark.parametrize(
    ("width", "word"),
    [(1360, "كەلدىڭلار"), (1360, "ishlitiwatisiler"), (1000, "kitabliri"), (360, "keldinglar")],
)
def test_a_paradigm_shows_every_column_and_the_marked_cell(page, width, word):
    page.set_viewport_size({"width": width, "height": 768})
    enter(page, word).click()
    page.get_by_text("Paradigm of").first.click()
    expect(page.locator(".forms [aria-current]").first).to_be_in_viewport(ratio=0.99)
    box = page.locator(".reading").first.bounding_box()
    edges = page.locator(".forms tbody td").evaluate_all(
        "cells => cells.map((cell) => cell.getBoundingClientRect()).flatMap((box) => [box.left, box.right])"
    )
    assert box["x"] <= min(edges) < max(edges) <= box["x"] + box["width"] <= width


def test_arabic_runs_right_to_left_and_its_glosses_do_not(page):
    words = enter(page, ARABIC)
    for row in (lefts(page.locator(".word, .mark")), lefts(words.first.locator(".morpheme"))):
        assert len(row) == 4 and row == sorted(row, reverse=True)
    words.first.click()
    for label in (words.first.locator(".gloss").nth(2), page.locator(".analysis").first):
        expect(label).to_have_css("direction", "ltr")
        expect(label).to_have_css("unicode-bidi", "isolate")


def test_a_latin_phrase_keeps_its_order_in_an_arabic_line(page):
    new, york, first, second, third = lefts(enter(page, f"«New York» {ARABIC}"))
    opening, closing, stop = lefts(page.locator(".mark"))
    assert stop < third < second < first < closing < new < york < opening


def test_switching_script_keeps_the_text_and_the_chosen_word(page):
    words = enter(page, ARABIC)
    words.nth(1).click()
    page.get_by_role("radio", name="Latin").check()
    expect(page.locator(".written")).to_have_text(["kitablirimizda", "mekteptin", "keldim"])
    assert lefts(words) == sorted(lefts(words))
    expect(page.get_by_label("Converted text")).to_have_value("kitablirimizda mekteptin keldim.")
    expect(page.locator("#text")).to_have_value(ARABIC)
    expect(page.locator(".analysis").first).to_have_text("mektep+Noun+A3sg+Pnon+Abl")


def test_the_example_is_glossed(page):
    page.get_by_role("button", name="Try an example").click()
    expect(page.locator(".written")).to_have_text(page.input_value("#text").replace(".", "").split())


def test_reinflection(page):
    enter(page, "biz mektepke barduq")
    page.get_by_role("button", name="Turn the text into stem|N").click()
    expect(page.locator("#marked")).to_have_value("biz mektep|N barduq")
    page.get_by_role("button", name="Re-inflect").click()
    expect(page.locator("#reinflections")).to_contain_text("biz mektepke barduq")
    page.fill("#marked", "kitab|N+Nothing")
    page.get_by_role("button", name="Re-inflect").click()
    expect(page.locator("#reinflections .error")).to_contain_text("Nothing")


def test_markup_stays_text(page):
    markup = "<img src=x> <b>kitab</b> &amp; <script>document.title='run'</script>"
    enter(page, markup).first.click()
    expect(page.locator(".syllables")).to_be_visible()
    page.fill("#marked", f"{markup} kitab|N")
    page.get_by_role("button", name="Re-inflect").click()
    expect(page.locator("#reinflections li").first).to_contain_text(markup)
    assert "".join(page.locator(".written, .mark").all_text_contents()) == markup.replace(" ", "")
    expect(page.locator("main img, main b, main script")).to_have_count(0)
    assert page.title() == "uyghur-fst"


def test_the_keyboard_alone(page):
    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    expect(page.locator("#text")).to_be_focused()
    page.keyboard.insert_text(f"{ARABIC}\nkitablar keldi")
    words = page.locator(".word")
    expect(words).to_have_count(5)
    press("Tab", "Tab", "Tab")
    expect(words.first).to_be_focused()
    moves = [("ArrowLeft", 1), ("ArrowDown", 4), ("ArrowLeft", 3), ("ArrowUp", 2), ("End", 4), ("Home", 0)]
    for key, index in moves:
        press(key)
        expect(words.nth(index)).to_be_focused()
    press("ArrowLeft", "Enter")
    expect(page.locator("#panel")).to_be_focused()
    expect(page.locator(".reading").first).to_be_visible()
    press("Tab", "Tab", "Tab", "Tab", "Enter")
    expect(page.locator(".forms").first).to_be_visible()
    press("Escape")
    expect(words.nth(1)).to_be_focused()
    press("Tab")
    page.keyboard.insert_text("kitab|N+A3pl+P1pl+Loc")
    press("Tab", "Tab", "Enter")
    expect(page.locator("#reinflections li")).to_contain_text("kitablirimizda")


@pytest.mark.parametrize(
    "text", [ARABIC, "kitablirimizdikining " + "a" * 300 + " " + "!" * 300], ids=["arabic", "long"]
)
def test_a_narrow_screen_does_not_scroll_sideways(page, text):
    page.set_viewport_size(NARROW)
    word = enter(page, text).first
    word.click()
    page.get_by_text("Paradigm of").first.click()
    expect(page.locator(".forms").first).to_be_visible()
    for box in ("html", "#panel"):
        assert page.locator(box).evaluate("box => box.scrollWidth <= box.clientWidth"), box
    place = word.bounding_box()
    assert 0 <= place["y"] <= page.locator("#panel").bounding_box()["y"] - place["height"]
    page.get_by_role("button", name="Close word details").click()
    expect(page.locator("#panel")).to_be_hidden()


def test_errors_are_shown_until_they_are_mended(page):
    words, error = enter(page, "kitab"), page.locator("#gloss-error")
    page.fill("#text", "a" * (MAX_CHARACTERS + 1))
    expect(error).to_contain_text(f"over the limit of {MAX_CHARACTERS:,}")
    expect(words).to_have_count(0)
    enter(page, "kitab")
    expect(error).to_be_empty()
    page.route("**/api/explain", lambda route: route.abort())
    words.click()
    expect(page.locator("#word-error")).to_contain_text("the server does not answer")


def test_a_late_answer_is_ignored(page):
    held = []
    page.route("**/api/gloss", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/gloss"):
        page.fill("#text", "kitablar")
    enter(page, "keldim")
    with page.expect_event("requestfinished"):
        held[0].continue_()
    # A later round trip shows that the page has had its turn with the late answer.
    page.get_by_role("button", name="Turn the text into stem|N").click()
    expect(page.locator("#marked")).to_have_value("keldim")
    assert page.locator(".written").all_text_contents() == ["keldim"]
