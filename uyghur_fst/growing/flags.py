"""Infer a stem's flags: generate its forms with and without each, and see which are attested."""

from collections.abc import Container, Iterable, Mapping, Set
from functools import cache
from itertools import combinations, product

from uyghur_fst.morphology.lexicon import Entry, ordered_flags
from uyghur_fst.morphology.sounds import OPEN_STEM
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load

# A short stem's forms often collide with other words, so one attested form proves nothing.
_LONG_STEM = 5


@cache
def _probes(word_class: str, group: str) -> list[str]:
    probed = "Verb" if word_class == "Verb" else "Noun"
    rows = (row for row in table("probes") if row["class"] == probed and group in row["groups"].split())
    return [f"+{probed}{row['tags']}" for row in rows]


@cache
def _groups() -> dict[str, list[str]]:
    """Harmony comes last: its telling forms are spelled right only once the other flags are known."""
    groups: dict[str, list[str]] = {}
    for row in sorted(table("flags"), key=lambda row: row["group"] == "harmony"):
        groups.setdefault(row["group"], []).append(row["flag"])
    return groups


def probe_forms(stem: str, word_class: str, flags: Iterable[str], group: str) -> set[str]:
    start = OPEN_STEM + stem + Entry(stem, word_class, ordered_flags(flags)).marks
    generator = load("generator")
    return {form for probe in _probes(word_class, group) for form in generator.outputs(start + probe)[:1]}


def all_probe_forms(stem: str, word_class: str, flags: Iterable[str] = ()) -> set[str]:
    return set().union(*(probe_forms(stem, word_class, flags, group) for group in ("harmony", "vowel")))


def stated_flags(stem: str, word_class: str, stated: Set[str]) -> tuple[str, ...]:
    """The fewest flags that give the most of the forms that a dictionary states."""
    if not stated or stated <= all_probe_forms(stem, word_class):
        return ()
    choices = [flags for group, flags in _groups().items() if _probes(word_class, group)]
    options = [(), *((flag,) for flags in choices for flag in flags)]
    options += [pair for first, second in combinations(choices, 2) for pair in product(first, second)]
    return ordered_flags(
        max(options, key=lambda flags: len(stated & all_probe_forms(stem, word_class, flags)))
    )


def infer_flags(
    stem: str,
    word_class: str,
    attested: Container[str],
    given: Iterable[str] = (),
    owners: Mapping[str, Set[str]] | None = None,
) -> tuple[str, ...]:
    """The flags given, and those that attested forms ask for. Another stem's form proves nothing."""
    owners = owners or {}
    chosen = list(given)
    least_margin = 1 if len(stem) >= _LONG_STEM else 2
    for group, flags in _groups().items():
        plain = probe_forms(stem, word_class, chosen, group)
        if not plain or set(chosen) & set(flags):
            continue
        best, best_margin = None, 0
        for flag in flags:
            flagged = probe_forms(stem, word_class, [*chosen, flag], group)
            gained = sum(form in attested and owners.get(form, {stem}) == {stem} for form in flagged - plain)
            lost = sum(form in attested for form in plain - flagged)
            convincing = gained - lost >= least_margin or (group == "harmony" and not lost)
            if convincing and gained - lost > best_margin:
                best, best_margin = flag, gained - lost
        if best:
            chosen.append(best)
    return ordered_flags(chosen)
