"""Possessive agreement, which holds whatever a model has learned. The sentences are model-labelled."""

import math
from pathlib import Path

import pytest
from click.testing import CliRunner
from places import FIXTURES

from uyghur_fst import Uyghur
from uyghur_fst.cli import group
from uyghur_fst.reinflection.agreement import OPEN, demand_of, role_of
from uyghur_fst.reinflection.inflections import slots
from uyghur_fst.reinflection.reinflector import Reinflector
from uyghur_fst.reinflection.results import METHODS, Method
from uyghur_fst.resources.tables import table
from uyghur_fst.text import reading

UYGHUR = Uyghur()
SHIPPED = Reinflector(UYGHUR.analyzer)
# This model has seen no genitive and no possessor.
IGNORANT = Reinflector(UYGHUR.analyzer, FIXTURES / "reinflector-format-1.model")


@pytest.mark.parametrize("reinflector", [SHIPPED, IGNORANT], ids=["shipped", "format-1"])
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("text", "possessor"),
    [
        ("bizning mektep|N", "P1pl"),
        ("بىزنىڭ مەكتەپ|N چوڭ.", "P1pl"),
        ("Бизниң мәктәп|N", "P1pl"),
        ("méning bu ikki qizil alma|N qéni?", "P1sg"),
        ("méning tarix kitab|N yoq", "P1sg"),
        ("séning dost|N keldi", "P2sg"),
        ("sizning isim|N néme?", "P2pol"),
        ("silerning eng chong sheher|N", "P2pl"),
        ("silining öy|N qeyerde?", "P2hon"),
        ("ularning bala|N keldi", "P3"),
        ("dostumning kitab|N", "P3"),
        ("DNAning qurulma|N", "P3"),
        ("mektep|N+Gen kitab|N", "P3"),
        ("bizning mektep|N+Dat keldi", "P1pl"),
        ("bizning mektep|N oqughuchiliri keldi", "P1pl"),
        ("bizning «Tarim» zhurnal|N", "P1pl"),
    ],
)
def test_the_head_takes_its_possessor(
    reinflector: Reinflector, method: Method, text: str, possessor: str
) -> None:
    assert f"+{possessor}+" in str(reinflector.reinflect(text, method).nouns[-1].analysis)


def test_agreement_is_nearly_certain() -> None:
    found = SHIPPED.best("bizning mektep|N chong.", 160)
    shares = [math.exp(one.score) for one in found if "+P1pl+" in str(one.nouns[0].analysis)]
    assert 0.99 < sum(shares) < 1


def test_one_noun_of_a_compound_agrees_and_so_does_the_head_of_a_chosen_genitive() -> None:
    for found in SHIPPED.best("bizning mektep|N oqughuchi|N köp", 5):
        first, second = (str(noun.analysis) for noun in found.nouns)
        assert "+P1pl+" in first + second
        assert not first.endswith("+Gen") or "+P3+" in second


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("uning mektep|N barghanliqini bilimen", "uning mektepke barghanliqini bilimen"),
        ("shuning bilen mektep|N barduq", "shuning bilen mektepke barduq"),
        ("bizning mektep|N+A3sg+Pnon+Nom", "bizning mektep"),
    ],
)
def test_a_noun_that_is_not_the_head_or_is_fixed_need_not_agree(text: str, expected: str) -> None:
    assert SHIPPED.reinflect(text).text == expected


@pytest.mark.parametrize(
    ("after", "heads"),
    [
        ("Adj N Adj N", (2, 2)),
        ("N N Verb+Past N", (1, 2)),
        ("N Conj N", (1, 3)),
        ("N Verb^DB+Adj+PastPart N", (1, 3)),
        ("N Verb+Past N Verb^DB+Adj+PastPart N", (1, 1)),
        ("Noun+Pnon+Loc N", None),
        ("N Noun+P3+Loc^DB+Adj+Rel N", None),
        ("Verb+Past N", None),
        (", N", None),
        ("", None),
    ],
)
def test_where_a_head_may_be(after: str, heads: tuple[int, int] | None) -> None:
    roles = [role_of("Gen"), *(OPEN if tags == "N" else role_of(tags) for tags in after.split())]
    demand = demand_of(roles[0].wants, 0, roles)
    assert (demand and (demand.first, demand.last)) == heads


def test_the_table_names_real_tags_and_roles() -> None:
    tags = {row["tag"] for row in table("tags")}
    for row in table("agreement"):
        assert all(tag in tags or not tag.isalnum() for tag in row["tags"].split()), row
        assert row["role"] in ("owner", "modifier", "noun", "link", "clause", "postposition", "stop", "other")
        assert set(row["possessors"].split()) <= set(slots()[1])
        assert bool(row["possessors"]) == (row["role"] == "owner")


def test_agreement_crosses_the_cuts_in_a_long_line(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(reading, "_CHUNK_SIZE", 500)
    path = tmp_path / "line.txt"
    path.write_text("bizning yéngi mektep|N+A3sg+Nom " * 150, encoding="utf-8")
    done = CliRunner().invoke(group, ["reinflect", "-i", str(path)])
    assert done.stdout == "bizning yéngi mektipimiz " * 150 + "\n"
