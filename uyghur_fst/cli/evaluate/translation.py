import json
from collections import Counter
from collections.abc import Iterable

import click

from uyghur_fst import Uyghur
from uyghur_fst.cli._options import format_option, input_options, lexicon_option
from uyghur_fst.cli.evaluate._shares import errors_option, print_shares
from uyghur_fst.learning.scores import Share
from uyghur_fst.morphology.joiner import Joiner, script_of_line
from uyghur_fst.stemming import TextSegmenter
from uyghur_fst.stemming.splitting import underlying_cuts
from uyghur_fst.text.edits import edited
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.spacing import set_apart


def _round_trip(uyghur: Uyghur, lines: list[str], underlying: list[str]) -> list[Share]:
    changed: list[str] = []
    known, lost = 0, Counter[str]()
    for line, split in zip(lines, underlying, strict=True):
        joined = uyghur.join(split)
        words = Counter(token.word for token in uyghur.analyze_text(line) if token.known)
        known += words.total()
        if joined != line:
            changed.append(f"{line}: got {joined}")
            lost += words - Counter(uyghur.analyzer.tokenizer.line(joined).tokens)
    return [
        Share("sentences back", len(lines), tuple(changed)),
        Share("known words back", known, tuple(lost.elements())),
    ]


def _by_underlying_forms_alone(segmenter: TextSegmenter, lines: list[str]) -> Share:
    """The known words with suffixes that come back with no hint of how they were spelled."""
    joiner, total, misses = Joiner(segmenter.stemmer.analyzer), 0, []
    for line in lines:
        for _, reading in segmenter.stemmer.choose_line(line):
            is_known = reading.lookup.is_word and not reading.standard
            if is_known and (cut := next(underlying_cuts(reading), None)):
                total += 1
                if (joined := joiner.words_joined(cut, script_of_line(line))) != reading.word:
                    misses.append(f"{cut}: expected {reading.word}, got {joined}")
    return Share("with no spelling hint", total, tuple(misses))


def _surface_morphemes(segmenter: TextSegmenter, line: str) -> str:
    """The line with each word cut where it stands, and no stem restored: kitab +lir +imiz."""
    edits = [
        (word.start, word.end, " +".join(one.written for one in word.morphemes if one.written))
        for word in segmenter.segment_line(line)
        if len(word.morphemes) > 1
    ]
    return set_apart(edited(line, edits), will_close_up=True)


def _print_vocabulary(name: str, lines: Iterable[str], output_format: str) -> None:
    symbols = Counter(symbol for line in lines for symbol in line.split())
    if output_format == "jsonl":
        print(json.dumps({"figure": name, "vocabulary": len(symbols), "total": symbols.total()}))
    else:
        print(f"{name:22}{len(symbols):7} distinct, of {symbols.total()}")


@click.command()
@input_options
@errors_option
@format_option()
@lexicon_option
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    errors: bool,
    output_format: str,
    lexicons: tuple[str, ...],
) -> None:
    """Measure the trip through `segment --format underlying` and `attach --join`, and the vocabularies."""
    uyghur = Uyghur(lexicons, encoding)
    segmenter = TextSegmenter(uyghur.analyzer)
    lines = [line.text for line in read_lines(arguments, paths, encoding) if line.text.strip()]
    underlying = list(map(segmenter.underlying, lines))
    shares = [*_round_trip(uyghur, lines, underlying), _by_underlying_forms_alone(segmenter, lines)]
    print_shares(shares, errors, output_format)
    _print_vocabulary("words", (set_apart(line, will_close_up=True) for line in lines), output_format)
    _print_vocabulary(
        "surface morphemes", (_surface_morphemes(segmenter, line) for line in lines), output_format
    )
    _print_vocabulary("underlying morphemes", underlying, output_format)
