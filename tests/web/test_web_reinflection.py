"""The page in a browser: re-inflection."""

import pytest
from browsing import click, enter, reinflect
from playwright.sync_api import expect

from uyghur_fst.web.fields import MAX_CHARACTERS

pytestmark = pytest.mark.slow


def test_a_text_comes_back(page):
    enter(page, "biz mektepke barduq")
    click(page, "Turn the text into stem|N")
    expect(page.locator("#marked")).to_have_value("biz mektep|N barduq")
    click(page, "Re-inflect")
    expect(page.locator("#reinflections")).to_contain_text("biz mektepke barduq")


@pytest.mark.parametrize("marked", ["kitab|N+Nothing", "biz mektep|N barduq, kitab|N+Nothing alduq"])
def test_a_wrong_tag_gets_its_reason_and_no_share(page, marked):
    answer = reinflect(page, marked)
    expect(answer.locator(".error")).to_contain_text("Nothing")
    expect(answer).not_to_contain_text("%")


def test_the_only_answer_that_the_tags_allow_has_the_whole_share(page):
    answer = reinflect(page, "kitab|N+A3pl+P1pl+Loc")
    expect(answer.locator("li p")).to_have_text(["kitablirimizda"])
    expect(answer.locator(".share")).to_have_text(["100%"])
    expect(answer.locator("mark")).to_have_count(0)


def test_the_shares_add_up_and_only_the_nouns_that_differ_are_highlighted(page):
    answer = reinflect(page, "mektep|N+A3sg+Pnon+Loc «kitab|N+Pnon+Acc» oquduq")
    expect(answer.locator("li")).to_have_count(2)
    assert sorted(answer.locator("mark").all_text_contents()) == ["kitablarni", "kitabni"]
    shares = [float(share.strip("<> %")) for share in answer.locator(".share").all_text_contents()]
    assert sum(shares) == pytest.approx(100, abs=1)


def test_the_marking_of_the_longest_text_is_taken(page):
    sentence = "bala mektepke bardi. "
    count = MAX_CHARACTERS // len(sentence)
    page.fill("#text", sentence * count)
    click(page, "Turn the text into stem|N")
    expect(page.locator("#marked")).to_have_value("bala|N mektep|N bardi. " * count)
    assert len(page.input_value("#marked")) > MAX_CHARACTERS
    click(page, "Re-inflect")
    expect(page.locator("#reinflections li").first).to_contain_text("bardi")


def test_a_text_too_long_for_three_answers_gets_one(page):
    answer = reinflect(page, "bardi. " * 2000 + "mektep|N")
    expect(answer).to_contain_text("gets only its likeliest answer")
    expect(answer.locator("li")).to_have_count(1)
