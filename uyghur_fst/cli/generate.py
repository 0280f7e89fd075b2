import click

from uyghur_fst import Generation, NoFormError, Uyghur
from uyghur_fst.cli._answers import answer_lines
from uyghur_fst.cli._options import format_option, input_options, lexicon_option, script_option
from uyghur_fst.text.reading import read_lines
from uyghur_fst.text.scripts import Script


def _lemma(line: str) -> str:
    """UniMorph's own files have a form between the lemma and the features. A lemma may be several words."""
    return line.strip().split("\t")[0] if "\t" in line.strip() else line.rsplit(maxsplit=1)[0]


@click.command()
@input_options
@format_option()
@script_option
@lexicon_option
@click.option(
    "--tagset",
    type=click.Choice(["native", "unimorph"]),
    default="native",
    help="With unimorph, a line is an infinitive, a tab and features: barmaq<TAB>V;PST;1;SG.",
)
def command(
    arguments: tuple[str, ...],
    paths: tuple[str, ...],
    encoding: str | None,
    output_format: str,
    script: Script | None,
    lexicons: tuple[str, ...],
    tagset: str,
) -> None:
    """Make words from analyses, one a line.

    For example: uyghur-fst generate kitab+Noun+A3pl+P1pl+Loc
    """
    uyghur = Uyghur(lexicons, encoding)

    def answer(line: str) -> Generation:
        if tagset == "native":
            return uyghur.generate(line, script)
        if len(cells := line.split()) < 2:
            raise NoFormError("expected a lemma, a tab and its features")
        return uyghur.generate_unimorph(_lemma(line), cells[-1], script)

    answer_lines(read_lines(arguments, paths, encoding, argument_lines=True), answer, output_format)
