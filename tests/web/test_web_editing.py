"""The page in a browser: nothing that was typed is lost."""

import pytest
from browsing import ARABIC, click, enter, reinflect
from playwright.sync_api import expect

pytestmark = pytest.mark.slow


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


def test_the_example_goes_under_the_text_and_can_be_undone_after_a_reload(page):
    enter(page, "men keldim")
    both = "men keldim\n" + page.get_attribute("#example", "value")
    for _ in range(2):
        click(page, "Try an example")
        expect(page.locator("#text")).to_have_value(both)
    page.reload()
    click(page, "Undo in the text")
    expect(page.locator("#text")).to_have_value("men keldim")
    expect(page.locator(".written")).to_have_text(["men", "keldim"])
    click(page, "Redo in the text")
    expect(page.locator("#text")).to_have_value(both)
    expect(page.get_by_role("button", name="Redo in the text")).to_be_disabled()


def test_marking_written_by_hand_is_neither_emptied_nor_overwritten(page):
    marked, own = page.locator("#marked"), "kitab|N+A3pl aldim"
    marked.fill(own)
    click(page, "Turn the text into stem|N")
    expect(page.locator("#reinflections")).to_contain_text("There is no text above")
    expect(marked).to_have_value(own)
    enter(page, "biz mektepke barduq")
    click(page, "Turn the text into stem|N")
    expect(marked).to_have_value(f"{own}\nbiz mektep|N barduq")
    click(page, "Undo in the marked text")
    expect(marked).to_have_value(own)


def test_marking_that_the_button_wrote_is_replaced(page):
    for text, marked in [("biz mektepke barduq", "biz mektep|N barduq"), ("kitabni aldim", "kitab|N aldim")]:
        enter(page, text)
        click(page, "Turn the text into stem|N")
        expect(page.locator("#marked")).to_have_value(marked)


@pytest.mark.parametrize("key", ["Backspace", "x"])
def test_typing_over_everything_can_be_undone(page, key):
    text = page.locator("#text")
    text.press_sequentially("men keldim")
    text.press("Control+a")
    text.press(key)
    expect(text).not_to_have_value("men keldim")
    text.press("Control+z")
    expect(text).to_have_value("men keldim")
    text.press("Control+Shift+z")
    expect(text).to_have_value("x" if key == "x" else "")


def test_each_copy_button_copies_its_own_text(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("radio", name="Cyrillic").check()
    enter(page, "kitablar")
    reinflect(page, "kitab|N+A3pl+P1pl+Abl")
    for name, copied in [
        ("Copy the text", "kitablar"),
        ("Copy the conversion", "китаблар"),
        ("Copy the marked text", "kitab|N+A3pl+P1pl+Abl"),
        ("Copy answer 1", "китаблиримиздин"),
    ]:
        click(page, name)
        page.wait_for_function("async (text) => (await navigator.clipboard.readText()) === text", arg=copied)
        assert page.evaluate("navigator.clipboard.readText()") == copied
