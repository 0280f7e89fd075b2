"""Read suffixes as `attach` is given them, and look them up after a stem in the `variants` transducer."""

from contextlib import suppress

from uyghur_fst.errors import NoFormError
from uyghur_fst.morphology.generator import shortened
from uyghur_fst.morphology.sounds import OPEN_STEM, notation
from uyghur_fst.resources.tables import Row, table
from uyghur_fst.resources.transducers import Result, load
from uyghur_fst.text.scripts import readings, script_of

# These penalties are orders of magnitude apart, so `divmod` recovers each from a path's weight.
MISSING_BOUNDARY_COST = 1_000.0
UNLISTED_STEM_COST = 100_000.0

_SPLIT_PENALTY = 1.0
_SAME_ENDING_BONUS = 6.0
_SAME_LENGTH_BONUS = 2.0


def rows(role: str) -> list[Row]:
    return [row for row in table("attach") if row["role"].startswith(role)]


def spellings(role: str) -> list[str]:
    return [spelling for row in rows(role) for spelling in row["spellings"].split()]


def _suffix_sounds(suffix: str) -> str:
    """Capitals are archiphonemes (lAr), unless the suffix is only known in lower case (LAR)."""
    script = script_of(suffix) or "latin"
    for spelling in (suffix, *readings(suffix)):
        for sounds in load(f"read-suffix-{script}").outputs(spelling):
            if load("suffixes").lookup(sounds):
                return sounds
    raise NoFormError(f"unknown suffix {shortened(suffix)}" if suffix else "a + has no suffix after it")


def chain_of(suffixes: list[str]) -> str:
    """As the transducer reads them. Raises NoFormError on an unknown one."""
    return "".join(f"+{_suffix_sounds(suffix)}" for suffix in suffixes)


def in_latin(suffix: str) -> str:
    """For a suffix that the grammar may not know. Archiphonemes are kept."""
    sounds = load(f"read-suffix-{script_of(suffix) or 'latin'}").outputs
    return notation(next(iter(sounds(suffix) or sounds(suffix.lower())), ""))


def chains_of(suffixes: list[str]) -> list[str]:
    """The chain as given, then with its aliases read. There is none if a suffix is unknown."""
    aliases = {given: row["read as"] for row in rows("alias") for given in row["spellings"].split()}
    chains = []
    for spelled in (suffixes, [aliases.get(in_latin(suffix), suffix) for suffix in suffixes]):
        with suppress(NoFormError):
            chains.append(chain_of(spelled))
    return list(dict.fromkeys(chains))


def may_begin(chain: str) -> bool:
    """Whether the suffixes of some word begin like this."""
    variants = load("variants")
    starts = (OPEN_STEM + stem + chain for stem in spellings("sample"))
    return any(variants.lookup(start) or variants.paths(f"{start}+") for start in starts)


def listed(results: list[Result]) -> list[Result]:
    return [found for found in results if found[1] < UNLISTED_STEM_COST]


def forms_of(stem: str, chain: str) -> list[Result]:
    """A suffix may be given in pieces (di+ki), so the chain is also read without its boundaries."""
    lookup, letters = load("variants").lookup, chain.replace("+", "")
    results = lookup(stem + chain)
    if chain.count("+") < 2 or any(form.endswith(letters) for form, _ in listed(results)):
        return results
    joined = lookup(f"{stem}+{letters}")
    return results + [found for found in joined if not listed(results) or found[0].endswith(letters)]


def ranked(results: list[Result], stem: str, chain: str) -> list[Result]:
    """Likeliest first. That a form has the suffixes just as they were given speaks for it."""
    letters = chain.replace("+", "")

    def rank(found: Result) -> float:
        form, cost = found
        missing_boundaries, rest = divmod(cost % UNLISTED_STEM_COST, MISSING_BOUNDARY_COST)
        bonus = _SAME_ENDING_BONUS + _SAME_LENGTH_BONUS * (len(form) == len(stem + letters))
        return rest + _SPLIT_PENALTY * missing_boundaries - bonus * form.endswith(letters)

    if not (results := listed(results) or results):
        return []
    plainest = min(results, key=lambda found: found[1])
    # A reading that splits a suffix (bar+i+miz for bar+imiz) counts only if it is likelier.
    kept = [
        found
        for found in results
        if found[1] // MISSING_BOUNDARY_COST == plainest[1] // MISSING_BOUNDARY_COST
        or rank(found) < rank(plainest)
    ]
    return sorted(kept, key=rank)
