import click

from uyghur_fst.cli._options import encoding_option


@click.command()
@click.option("--frequencies", metavar="FILE", required=True, help="Lines of `word count`, well spelled.")
@click.option("--dictionary", metavar="FILE", help="Headwords, one a line, or the 2009 dictionary's layout.")
@click.option("--recount", metavar="FOLDER", help="Rewrite the counts in a source checkout's lexicons/.")
@encoding_option
def command(frequencies: str, dictionary: str | None, recount: str | None, encoding: str | None) -> None:
    """Write a lexicon, with flags inferred from attested forms.

    With --dictionary it holds that dictionary's headwords. Without, it holds the stems that the frequency
    list attests and the built-in lexicon lacks.
    """
    from uyghur_fst import growing
    from uyghur_fst.morphology.lexicon import format_lexicon

    if recount and dictionary:
        raise click.UsageError("give --dictionary or --recount, not both")
    if recount:
        growing.recount_folder(recount, frequencies, encoding)
    elif dictionary:
        click.echo(format_lexicon(growing.infer_entries(dictionary, frequencies, encoding)), nl=False)
    else:
        click.echo(format_lexicon(growing.discover_stems(frequencies, encoding)), nl=False)
