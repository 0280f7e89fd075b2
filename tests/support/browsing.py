"""What a user does on the page."""

from playwright.sync_api import expect

ARABIC = "كىتابلىرىمىزدا مەكتەپتىن كەلدىم."
NARROW = {"width": 360, "height": 740}


def enter(page, text):
    page.get_by_role("textbox", name="Text in Arabic, Latin or Cyrillic script").fill(text)
    expect(page.locator("#gloss-status")).to_contain_text("word")
    return page.locator(".word")


def click(page, name):
    page.get_by_role("button", name=name).first.click()


def open_paradigm(page, word):
    word.click()
    click(page, "Paradigm of")
    expect(page.locator("#paradigm-note")).not_to_be_empty()


def reinflect(page, marked):
    page.fill("#marked", marked)
    click(page, "Re-inflect")
    return page.locator("#reinflections")
