"""The page in a browser: reading a text word by word."""

import pytest
from browsing import ARABIC, NARROW, click, enter, open_paradigm, reinflect
from playwright.sync_api import expect

from uyghur_fst.web.fields import MAX_CHARACTERS

pytestmark = pytest.mark.slow


def lefts(locator):
    return [one.bounding_box()["x"] for one in locator.all()]


def test_the_server_is_bound_to_this_machine(origin):
    assert origin.startswith("http://127.0.0.1:")


def test_words_are_glossed_and_marked_in_words(page):
    known, invented = enter(page, "kitablirimizda zorblaxlarning").all()
    expect(known.locator(".gloss")).to_have_text(["N", "PL", "1PL.POSS", "LOC"])
    expect(known).to_have_accessible_name("kitablirimizda, book, N PL 1PL.POSS LOC")
    expect(known.locator(".badge")).to_have_count(0)
    expect(invented).to_contain_text("✗ spelling")
    expect(invented).to_contain_text("? guessed")
    expect(page.get_by_role("button", name="misspelled or unknown")).to_have_count(1)


@pytest.mark.parametrize("text", ["balilar mektepke keldi", "بالىلار مەكتەپكە كەلدى"])
def test_each_word_has_its_meaning_under_it(page, text):
    words = enter(page, text)
    expect(words.locator(".meaning")).to_contain_text(["child", "school", "come"])
    for word in words.all():
        assert word.locator(".meaning").bounding_box()["y"] > word.locator(".written").bounding_box()["y"]


def test_a_phrasal_verb_has_its_own_meaning(page):
    expect(enter(page, "ular élan qildi").last.locator(".phrase")).to_contain_text("élan qil: announce")


def test_a_misspelled_word_is_read_as_the_word_meant_unless_that_is_turned_off(page):
    word = enter(page, "Ghelbe qilduq").first
    expect(word).to_contain_text("read as Ghelibe")
    expect(word.locator(".meaning")).to_contain_text("victory")
    word.click()
    expect(page.locator("#word")).to_contain_text("Read as a misspelling of Ghelibe")
    expect(page.locator(".reading").first).to_contain_text("ghelibe+Noun")
    expect(page.get_by_role("list", name="Suggestions").locator("li").first).to_have_text("Ghelibe")
    page.get_by_role("checkbox", name="Read a misspelled word as the word meant").uncheck()
    expect(word).to_contain_text("? guessed")
    expect(word).not_to_contain_text("read as")
    expect(page.locator(".reading", has_text="in this context")).to_contain_text("? guessed")


@pytest.mark.parametrize(
    ("typed", "part", "whole", "mended"),
    [
        ("men mektep ke bardim", 1, "mektepke", "men mektepke bardim"),
        ("men mektep ke bardim", 2, "mektepke", "men mektepke bardim"),
        ("😀 Uyghur lar ning tili", 2, "Uyghurlarning", "😀 Uyghurlarning tili"),
        ("بۇ كىتاب لار ياخشى", 2, "كىتابلار", "بۇ كىتابلار ياخشى"),
    ],
)
def test_a_word_typed_in_parts_has_a_reason_and_a_suggestion(page, typed, part, whole, mended):
    word = enter(page, typed).nth(part)
    expect(word).to_contain_text(f"one word: {whole}")
    word.click()
    expect(page.locator("#word")).to_contain_text("A space or a hyphen splits this word")
    page.get_by_role("list", name="Suggestions").get_by_role("button", name=whole).click()
    expect(page.locator("#text")).to_have_value(mended)
    expect(page.locator(".word.flagged")).to_have_count(0)


def test_foreign_words_stay_as_the_converted_text_keeps_them(page):
    page.get_by_role("radio", name="Cyrillic").check()
    words = enter(page, "مەن Nokia ۋە Google ئالدىم")
    expect(page.get_by_label("Converted text")).to_have_value("мән Nokia вә Google алдим")
    expect(page.locator(".written")).to_have_text(["мән", "Nokia", "вә", "Google", "алдим"])
    expect(words.nth(1)).to_have_text("Nokianot Uyghur")
    words.nth(1).click()
    expect(page.locator("#word")).to_contain_text("not read as Uyghur")


def test_english_is_called_english_and_leads_to_the_search(page):
    words = enter(page, "This is my book.")
    expect(page.locator("#gloss-status")).to_have_text("4 words of English")
    expect(page.locator("#gloss")).to_contain_text("This looks like English")
    expect(page.locator("#gloss :is(.flagged, .gloss)")).to_have_count(0)
    words.last.click()
    click(page, "Find it in Uyghur")
    expect(page.locator("#found .lemma").first).to_have_text("kitab")


@pytest.mark.parametrize("size", [NARROW, {"width": 1280, "height": 800}], ids=["phone", "desktop"])
def test_every_touch_target_is_44_pixels(page, size):
    page.set_viewport_size(size)
    page.get_by_role("radio", name="Arabic").check()
    page.fill("#english", "book")
    expect(reinflect(page, "kitab|N").locator("li").first).to_be_visible()
    expect(page.locator("#found li").first).to_be_visible()
    open_paradigm(page, enter(page, "u mektepdin keldi").nth(1))
    sizes = page.locator("button, summary, textarea, [type=search], label:has(input)").evaluate_all(
        "all => all.filter((one) => one.checkVisibility())"
        ".map((one) => [one.outerHTML.slice(0, 60), Math.min(one.offsetWidth, one.offsetHeight)])"
    )
    assert len(sizes) > 25
    assert not [(name, size) for name, size in sizes if size < 44]


def test_a_word_shows_its_rules_syllables_and_paradigm(page):
    enter(page, "mekteptin").click()
    panel = page.get_by_role("complementary", name="Word details")
    expect(panel.locator(".syllables")).to_have_text("mek · tep · tin")
    expect(panel.locator(".reading").first).to_contain_text("in this context")
    expect(panel.get_by_text("D is t after a voiceless consonant").first).to_be_visible()
    click(page, "Paradigm of")
    expect(page.get_by_role("cell", name="mektepke", exact=True)).to_be_visible()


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


def test_markup_stays_text(page):
    markup = "<img src=x> <b>kitab</b> &amp; <script>document.title='run'</script>"
    enter(page, markup).filter(has_text="kitab").first.click()
    expect(page.locator(".syllables")).to_be_visible()
    expect(reinflect(page, f"{markup} kitab|N").locator("li").first).to_contain_text(markup)
    page.fill("#english", markup)
    expect(page.locator("#found")).to_contain_text(markup)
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
    press(*["Tab"] * 6)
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
    expect(page.get_by_role("button", name="Paradigm of").first).to_be_focused()
    press("Escape")
    expect(words.nth(1)).to_be_focused()
    press("Tab", "Tab")
    page.keyboard.insert_text("kitab|N+A3pl+P1pl+Loc")
    press("Tab", "Tab", "Enter")
    expect(page.locator("#reinflections li")).to_contain_text("kitablirimizda")


@pytest.mark.parametrize(
    "text", [ARABIC, "kitablirimizdikining " + "a" * 300 + " " + "!" * 300], ids=["arabic", "long"]
)
def test_a_narrow_screen_does_not_scroll_sideways(page, text):
    page.set_viewport_size(NARROW)
    word = enter(page, text).first
    open_paradigm(page, word)
    expect(page.locator(".forms").first).to_be_visible()
    for box in ("html", "#panel", "#tables"):
        assert page.locator(box).evaluate("box => box.scrollWidth <= box.clientWidth"), box
    place = word.bounding_box()
    assert 0 <= place["y"] <= page.locator("#panel").bounding_box()["y"] - place["height"]
    click(page, "Close the paradigm")
    click(page, "Close word details")
    expect(page.locator("#panel")).to_be_hidden()


def test_errors_are_shown_until_they_are_mended(page):
    words, error = enter(page, "kitab"), page.locator("#gloss-error")
    for length in (MAX_CHARACTERS + 1, 70_000):  # The second is over the limit on a request's bytes too.
        page.fill("#text", "ا" * length)
        expect(error).to_contain_text(
            f"this text has {length:,} characters, and the page reads up to {MAX_CHARACTERS:,}."
        )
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
