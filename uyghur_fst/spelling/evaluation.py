"""Measure the speller on misspellings with their corrections, and on lists of words."""

from collections.abc import Iterable, Sequence

from uyghur_fst.learning.scores import Share
from uyghur_fst.spelling.speller import SUGGESTIONS, Speller


def _is_flagged(speller: Speller, word: str) -> bool:
    return any(speller.check(word, suggestions=0))


def measure_corrections(speller: Speller, pairs: Sequence[tuple[str, str]]) -> list[Share]:
    """A misspelling that passes gets no suggestions, so it counts against every figure."""
    offered = {wrong: speller.suggest(wrong) for wrong, _ in pairs if _is_flagged(speller, wrong)}

    def missed(limit: int) -> tuple[str, ...]:
        return tuple(
            " ".join([f"{wrong}={right}", *offered.get(wrong, ())])
            for wrong, right in pairs
            if right not in offered.get(wrong, ())[:limit]
        )

    passed = tuple(wrong for wrong, _ in pairs if wrong not in offered)
    unfixed = tuple(
        f"{wrong}={right} {made}" for wrong, right in pairs if (made := speller.fix(wrong).text) != right
    )
    return [
        Share("misspellings flagged", len(pairs), passed),
        Share("correction first", len(pairs), missed(1)),
        Share(f"correction among {SUGGESTIONS}", len(pairs), missed(SUGGESTIONS)),
        Share("misspellings fixed", len(pairs), unfixed),
    ]


def measure_words(speller: Speller, words: Iterable[str], well_spelled: bool) -> Share:
    """How many well-spelled words pass, or how many ill-formed ones are flagged."""
    listed = list(words)
    misses = tuple(word for word in listed if _is_flagged(speller, word) == well_spelled)
    return Share("right words passed" if well_spelled else "wrong words flagged", len(listed), misses)


def measure_harm(speller: Speller, words: Sequence[str]) -> Share:
    """How many well-spelled words are left alone when a text is fixed."""
    changed = (f"{word} {made}" for word in words if (made := speller.fix(word).text) != word)
    return Share("right words unchanged", len(words), tuple(changed))
