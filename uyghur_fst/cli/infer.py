import click

from uyghur_fst.cli._options import encoding_option
from uyghur_fst.growing import discover_stems, infer_entries
from uyghur_fst.morphology.lexicon import format_lexicon


@click.command()
@click.option("--frequencies", metavar="FILE", required=True, help="Lines of `word count`, well spelled.")
@click.option("--dictionary", metavar="FILE", help="Headwords, one a line, or the 2009 dictionary's layout.")
@encoding_option
def command(frequencies: str, dictionary: str | None, encoding: str | None) -> None:
    """Write a lexicon, with flags inferred from attested forms.

    With --dictionary it holds that dictionary's headwords. Without, it holds the stems that the frequency
    list attests and the built-in lexicon lacks.
    """
    entries = (
        infer_entries(dictionary, frequencies, encoding)
        if dictionary
        else discover_stems(frequencies, encoding)
    )
    click.echo(format_lexicon(entries), nl=False)
