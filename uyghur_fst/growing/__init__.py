"""Growing a lexicon from a dictionary and word counts. Lookup never imports this."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from tqdm import tqdm

from uyghur_fst.corpora.labels import read_labels
from uyghur_fst.corpora.treebanks import read_treebank
from uyghur_fst.corpora.word_lists import read_dictionary, read_frequencies
from uyghur_fst.errors import UyghurError
from uyghur_fst.growing.counts import Estimate, recount
from uyghur_fst.growing.discovery import discover
from uyghur_fst.growing.evidence import right_readings, treebank_classes
from uyghur_fst.growing.flags import all_probe_forms, infer_flags, stated_flags
from uyghur_fst.morphology.lexicon import Entry, format_lexicon, read_numbered
from uyghur_fst.morphology.weights import CORPUS_SIZE
from uyghur_fst.resources.tables import LINE, read_table, table
from uyghur_fst.text.reading import read_text
from uyghur_fst.text.writing import written_whole

Files = str | Path | Sequence[str | Path]

_INFLECTING = ("Noun", "Verb", "Part")


def _paths(files: Files) -> Sequence[str | Path]:
    return [files] if isinstance(files, str | Path) else files


def _word_counts(files: Files, encoding: str | None) -> list[Counter[str]]:
    counts = [read_frequencies(path, encoding) for path in _paths(files)]
    for path, words in zip(_paths(files), counts, strict=True):
        if not words.total():
            raise UyghurError(f"{path}: no Uyghur words")
    return counts


def infer_entries(dictionary: str | Path, frequency_list: Files, encoding: str | None = None) -> list[Entry]:
    """A dictionary's headwords, each with the flags and the count that the files show."""
    frequencies = sum(_word_counts(frequency_list, encoding), Counter[str]())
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


def discover_stems(frequency_list: Files, encoding: str | None = None) -> list[Entry]:
    """The stems that the files attest and the built-in lexicon lacks."""
    found = discover(sum(_word_counts(frequency_list, encoding), Counter[str]()))
    return [replace(entry, origin=Path(_paths(frequency_list)[0]).stem) for entry, _ in found]


def _write_costs(path: Path, costs: Mapping[str, float]) -> None:
    lines = path.read_text(encoding="utf-8").splitlines()
    for row in read_table(path):
        cells = row | {"cost": f"{costs.get(row['tag'], float(row['cost'])):g}"}
        lines[int(cells.pop(LINE)) - 1] = "\t".join(cells.values()).rstrip("\t")
    with written_whole(path) as stream:
        stream.write("".join(f"{line}\n" for line in lines).encode())


def recount_folder(
    folder: str | Path,
    frequency_list: Files,
    encoding: str | None = None,
    readings: str | Path | None = None,
    treebank: str | Path | None = None,
    tag_table: str | Path | None = None,
) -> None:
    """Re-estimate the counts in the project's lexicon files, which must be compiled as they stand.

    Each file of words weighs the same. With a `tag_table`, the costs in it are rewritten too.
    """
    paths = {row["class"]: Path(folder, row["file"]) for row in table("classes")}
    entries = [entry for word_class, path in paths.items() for _, entry in read_numbered(path, word_class)]
    sentences = (line for path in _paths(frequency_list) for line in read_text(path, encoding).split("\n"))
    estimate = Estimate(
        right_readings(read_labels(readings, sentences, encoding, in_context=False)) if readings else {},
        treebank_classes(read_treebank(treebank, encoding)) if treebank else {},
    )
    frequencies: dict[str, float] = defaultdict(float)
    for counts in (files := _word_counts(frequency_list, encoding)):
        scale = CORPUS_SIZE / len(files) / counts.total()
        for word, count in counts.items():
            frequencies[word] += count * scale
    entries = recount(entries, frequencies, estimate)
    if tag_table:
        _write_costs(Path(tag_table), estimate.costs)
    for word_class, path in paths.items():
        own = (entry for entry in entries if entry.word_class == word_class)
        with written_whole(path) as stream:
            stream.write(format_lexicon(own, with_class=False).encode())
