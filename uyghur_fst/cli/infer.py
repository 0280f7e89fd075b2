import click

from uyghur_fst.cli._options import encoding_option


@click.command()
@click.option(
    "--frequencies",
    metavar="FILE",
    required=True,
    multiple=True,
    help="Well-spelled running text, lines of `word count`, or the output of `uniq -c`. Repeatable.",
)
@click.option("--dictionary", metavar="FILE", help="Headwords, one a line, or the 2009 dictionary's layout.")
@click.option("--recount", metavar="FOLDER", help="Rewrite the counts in a source checkout's lexicons/.")
@click.option("--readings", metavar="FILE", help="For --recount: words with their right readings in context.")
@click.option("--treebank", metavar="FILE", help="For --recount: CoNLL-U, to share a stem among its classes.")
@click.option("--tag-costs", metavar="FILE", help="For --recount: a tags.tsv whose costs to rewrite too.")
@encoding_option
def command(
    frequencies: tuple[str, ...],
    dictionary: str | None,
    recount: str | None,
    readings: str | None,
    treebank: str | None,
    tag_costs: str | None,
    encoding: str | None,
) -> None:
    """Write a lexicon, with flags inferred from attested forms.

    With --dictionary it holds that dictionary's headwords. Without, it holds the stems that the text or
    list attests and the built-in lexicon lacks.
    """
    from uyghur_fst import growing
    from uyghur_fst.morphology.lexicon import format_lexicon

    if recount and dictionary:
        raise click.UsageError("give --dictionary or --recount, not both")
    if not recount and (readings or treebank or tag_costs):
        raise click.UsageError("--readings, --treebank and --tag-costs go with --recount")
    if recount:
        growing.recount_folder(recount, frequencies, encoding, readings, treebank, tag_costs)
    elif dictionary:
        click.echo(format_lexicon(growing.infer_entries(dictionary, frequencies, encoding)), nl=False)
    else:
        click.echo(format_lexicon(growing.discover_stems(frequencies, encoding)), nl=False)
