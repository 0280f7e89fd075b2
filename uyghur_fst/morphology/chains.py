"""Read suffixes as `attach` is given them, and look them up after a stem in the `variants` transducer."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from uyghur_fst.morphology.sounds import OPEN_STEM
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import Result, lightest_first, load
from uyghur_fst.text.scripts import readings, script_of

# Far above every cost in attach-costs.tsv, so that a path's weight tells whether its stem is listed.
UNLISTED_STEM_COST = 100_000.0

_CACHED_SUFFIXES = 1 << 12
_MARGIN = 12.0  # a form that costs this much more than the best is not worth showing


def spellings_of(role: str) -> list[str]:
    return [
        spelling for row in table("attach") if row["role"] == role for spelling in row["spellings"].split()
    ]


def _readings(suffix: str) -> list[str]:
    read = load(f"read-suffix-{script_of(suffix) or 'latin'}").outputs
    return [sounds for spelling in dict.fromkeys([suffix, *readings(suffix)]) for sounds in read(spelling)]


def is_known(suffix: str) -> bool:
    """Whether this spells one suffix of the grammar, or several in a row."""
    return any(map(load("suffixes").lookup, _readings(suffix)))


@lru_cache(_CACHED_SUFFIXES)
def suffix_sounds(suffix: str) -> str:
    """Capitals are archiphonemes (lAr), unless the suffix is only known in lower case (LAR).

    One that the grammar lacks may be a piece of one, or of a stem. One in other letters has no sounds.
    """
    found = _readings(suffix)
    known = filter(load("suffixes").lookup, found)
    return next(known, None) or next(filter(str.islower, found), None) or "".join(found[:1])


def has_archiphoneme(suffix: str) -> bool:
    sounds = suffix_sounds(suffix)
    return sounds != sounds.lower()


def chain_of(suffixes: Sequence[str]) -> str:
    """As the transducer reads them."""
    return "".join(f"+{suffix_sounds(suffix)}" for suffix in suffixes)


def may_begin(chain: str) -> bool:
    """Whether the suffixes of some word begin like this."""
    variants = load("variants")
    starts = (OPEN_STEM + stem + chain for stem in spellings_of("sample"))
    return any(variants.lookup(start) or variants.paths(f"{start}+") for start in starts)


def forms_of(stems: Iterable[str], chain: str) -> list[Result]:
    """The lightest form of any of these stems, and those that come near it."""
    lookup = load("variants").lookup
    results = lightest_first([result for stem in stems for result in lookup(stem + chain)])
    return [result for result in results if result[1] <= results[0][1] + _MARGIN]


def is_guess(results: list[Result]) -> bool:
    """Whether none of these forms rests on a listed stem."""
    return all(cost >= UNLISTED_STEM_COST for _, cost in results)
