"""Write the dictionary: which files go where."""

from collections.abc import Callable
from importlib.resources import files
from itertools import chain
from pathlib import Path

from uyghur_fst import Uyghur, UyghurError
from uyghur_fst.plugins.hunspell.affixes import FLAG_TYPE, Affixes
from uyghur_fst.plugins.hunspell.extension import extension
from uyghur_fst.plugins.hunspell.hints import reading_lines, suggestion_lines
from uyghur_fst.plugins.hunspell.inflections import Inflection, inflections
from uyghur_fst.text.reading import file_named
from uyghur_fst.text.scripts import SCRIPTS, Script
from uyghur_fst.text.writing import written_whole


def _dictionary(found: list[Inflection], script: Script) -> dict[str, bytes]:
    notice = files("uyghur_fst").joinpath("NOTICE").read_text("utf-8")
    affixes = Affixes(found, script)
    # The pair is often copied alone, so the notices stand in it too.
    head = [f"Uyghur in {script.title()} script, written by uyghur-fst.", "", *notice.splitlines()]
    settings = chain(
        # Lucene looks for these two only in the first 30,720 bytes.
        ["SET UTF-8", FLAG_TYPE],
        (f"# {line}".rstrip() for line in head),
        reading_lines(script),
        suggestion_lines(script),
        affixes.affix_lines(),
    )
    lines = {"ug.aff": settings, "ug.dic": affixes.word_lines(), "NOTICE": notice.splitlines()}
    made = {name: "".join(f"{line}\n" for line in content).encode() for name, content in lines.items()}
    return made | {"ug.oxt": extension(made, script)}


def export(
    directory: str | Path,
    script: Script | None = None,
    uyghur: Uyghur | None = None,
    report: Callable[[str], None] = lambda _: None,
) -> None:
    """Write one script's dictionary in `directory`, or else every script's in a folder of its own.

    `report` is told of each step as it starts.
    """
    if script not in (None, *SCRIPTS):
        raise UyghurError(f"unknown script {script!r}: use {', '.join(SCRIPTS)}")
    root = Path(directory)
    folders = {script: [root]} if script else {each: [root / each] for each in SCRIPTS}
    if not script:
        folders["arabic"].append(root)
    try:
        for folder in chain(*folders.values()):
            file_named(str(folder)).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise UyghurError(f"{directory}: cannot export there: {error.strerror or error}") from None
    report("inflecting every lemma")
    found = list(inflections((uyghur or Uyghur()).analyzer.user_stems))
    for number, (each, places) in enumerate(folders.items(), 1):
        report(f"writing {places[0] / 'ug'} ({number} of {len(folders)})")
        for name, content in _dictionary(found, each).items():
            for folder in places:
                with written_whole(folder / name) as stream:
                    stream.write(content)
