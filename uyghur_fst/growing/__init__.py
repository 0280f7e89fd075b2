"""Growing a lexicon from a dictionary and a frequency list. Lookup never imports this."""

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.growing.counts import recount
from uyghur_fst.growing.discovery import discover
from uyghur_fst.growing.flags import all_probe_forms, infer_flags, stated_flags
from uyghur_fst.growing.sources import read_dictionary, read_frequencies
from uyghur_fst.morphology.lexicon import Entry, format_lexicon, read_lexicon
from uyghur_fst.tables import table

_INFLECTING = ("Noun", "Verb", "Part")


def infer_entries(
    dictionary: str | Path, frequency_list: str | Path, encoding: str | None = None
) -> list[Entry]:
    """A dictionary's headwords, each with the flags and the count that the two files show."""
    frequencies = read_frequencies(frequency_list, encoding)
    origin = Path(dictionary).stem
    entries = [
        Entry(
            word.stem,
            word.word_class,
            stated_flags(word.stem, word.word_class, word.stated_forms),
            0,
            word.usage,
        )
        for word in read_dictionary(dictionary, encoding)
    ]
    # Today's text says nothing about archaic and dialect words, only about their homographs.
    current = [
        entry for entry in dict.fromkeys(entries) if not entry.usage and entry.word_class in _INFLECTING
    ]
    owners: dict[str, set[str]] = defaultdict(set)
    for entry in current:
        for form in all_probe_forms(entry.stem, entry.word_class, entry.flags):
            owners[form].add(entry.stem)
    attested = frequencies.keys() | {entry.stem for entry in current}
    inferred = {}
    for entry in tqdm(current, unit=" stems", disable=None, delay=1):
        flags = infer_flags(entry.stem, entry.word_class, attested, entry.flags, owners)
        forms = all_probe_forms(entry.stem, entry.word_class, flags) | {entry.stem}
        inferred[entry] = replace(entry, flags=flags, count=sum(frequencies[form] for form in forms))
    unique: dict[tuple[str, str, tuple[str, ...]], Entry] = {}
    for entry in sorted((inferred.get(entry, entry) for entry in entries), key=lambda entry: entry.usage):
        unique.setdefault((entry.stem, entry.word_class, entry.flags), replace(entry, origin=origin))
    return list(unique.values())


def discover_stems(frequency_list: str | Path, encoding: str | None = None) -> list[Entry]:
    """The stems that a frequency list attests and the built-in lexicon lacks."""
    found = discover(read_frequencies(frequency_list, encoding))
    return [replace(entry, origin=Path(frequency_list).stem) for entry, _ in found]


def recount_folder(folder: str | Path, frequency_list: str | Path, encoding: str | None = None) -> None:
    """Re-estimate the counts in the project's lexicon files, which must be compiled as they stand."""
    paths = {row["class"]: Path(folder, row["file"]) for row in table("classes")}
    entries = [entry for word_class, path in paths.items() for entry in read_lexicon(path, word_class)]
    entries = recount(entries, read_frequencies(frequency_list, encoding))
    for word_class, path in paths.items():
        own = (entry for entry in entries if entry.word_class == word_class)
        partial = path.with_suffix(".partial")
        partial.write_text(format_lexicon(own, with_class=False), encoding="utf-8")
        partial.replace(path)
