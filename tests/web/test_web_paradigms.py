"""The page in a browser: paradigms, and the search from English that leads to them."""

import re

import pytest
from browsing import NARROW, click, enter, open_paradigm
from playwright.sync_api import expect

pytestmark = pytest.mark.slow

MARKED = ".forms [aria-current]"


@pytest.mark.parametrize("word", ["Ürümchige", "kichikni", "birini", "uningdin", "kelgen", "قەشقەردە"])
def test_a_word_is_marked_in_its_own_paradigm(page, word):
    open_paradigm(page, enter(page, word))
    expect(page.locator(MARKED)).to_contain_text(word, ignore_case=True)
    expect(page.locator("#paradigm-note")).to_contain_text(f"{word} is marked", ignore_case=True)


@pytest.mark.parametrize(
    ("word", "nearest", "added"),
    [("kitabmu", "kitab", "-mu"), ("kelgende", "kelgen", "locative"), ("mekteptimu", "mektepte", "-mu")],
)
def test_a_word_that_is_in_no_table_is_said_not_to_be(page, word, nearest, added):
    open_paradigm(page, enter(page, word))
    note = page.locator("#paradigm-note")
    expect(note).to_contain_text(f"{word} is not in these tables. The nearest form, {nearest}, is marked")
    expect(note).to_contain_text(added)
    expect(page.locator(MARKED)).to_have_text(nearest)


@pytest.mark.parametrize("word", ["yene", "lékin"])
def test_a_word_that_does_not_inflect_has_no_table(page, word):
    open_paradigm(page, enter(page, word))
    expect(page.locator("#paradigm-note")).to_have_text("This word has no table of forms.")
    expect(page.locator(".forms")).to_have_count(0)


@pytest.mark.parametrize(
    ("width", "word"),
    [(1280, "كەلدىڭلار"), (1280, "ishlitiwatisiler"), (1000, "kitabliri"), (360, "keldinglar")],
)
def test_the_chosen_word_and_its_cell_stay_in_sight(page, width, word):
    page.set_viewport_size({"width": width, "height": 768})
    chosen = enter(page, "biz bügün mektepke barduq. " * 12 + f"\n{word}\n" + "biz barduq. " * 12).nth(48)
    open_paradigm(page, chosen)
    expect(page.locator(MARKED)).to_be_in_viewport(ratio=0.99)
    place = chosen.bounding_box()
    assert -1 < place["y"] <= page.locator("#paradigm").bounding_box()["y"] - place["height"]
    assert page.locator("#tables").evaluate("box => box.scrollWidth <= box.clientWidth")


@pytest.mark.parametrize("word", ["kitabliri", "مەكتەپتە", "mektepte"])
def test_a_nouns_tables_are_whole_at_1280_pixels_and_cut_by_columns_on_a_phone(page, word):
    open_paradigm(page, enter(page, word))
    expect(page.locator(".forms caption")).to_have_text(["singular", "plural"])
    forms = sorted(page.locator(".forms tbody td").all_text_contents())
    page.set_viewport_size(NARROW)
    expect(page.locator(".forms caption").nth(1)).to_have_text("singular, continued")
    assert sorted(page.locator(".forms tbody td").all_text_contents()) == forms


def test_a_learner_gets_from_book_to_from_our_books(page):
    page.get_by_role("searchbox", name="English to Uyghur").fill("book")
    page.get_by_role("list", name="Stems").get_by_role("button", name="kitab noun book", exact=True).click()
    expect(page.locator("#paradigm-title")).to_have_text("Paradigm of kitab book")
    page.get_by_role("navigation", name="Go to a table").get_by_role("button", name="plural").click()
    plural = page.get_by_role("table", name="plural")
    column = plural.locator("thead th").all_text_contents().index("our")
    row = plural.locator("tr", has=page.get_by_role("rowheader", name="from"))
    expect(row.locator("td").nth(column)).to_have_text("kitablirimizdin")
    expect(row).to_be_in_viewport()


def test_a_phrase_is_marked_in_the_paradigm_in_the_script_chosen(page):
    page.fill("#english", "from our books")
    expect(page.locator("#found li").first).to_contain_text("from our books: kitablirimizdin")
    page.get_by_role("radio", name="Arabic").check()
    click(page, "كىتابلىرىمىزدىن")
    expect(page.locator(MARKED)).to_have_text("كىتابلىرىمىزدىن")


def test_a_phrasal_verb_that_was_found_has_a_paradigm(page):
    page.fill("#english", "to announce")
    click(page, re.compile("^élan qil verb"))
    expect(page.get_by_role("cell", name="élan qildim", exact=True)).to_be_visible()
