"""Options of the commands that use or make trained models."""

import click

model_option = click.option(
    "--model", metavar="FILE", help="A model from `train`, in place of the shipped one."
)
crf_model_option = click.option(
    "--crf-model", metavar="FILE", help="A model from `train crf`, for the unknown words."
)
output_option = click.option("-o", "--output", metavar="FILE", required=True, help="Write the model here.")
dictionary_option = click.option(
    "--dictionary", metavar="FILE", help="Count only the stems that are headwords of this dictionary."
)
errors_option = click.option("--errors", is_flag=True, help="List each error: word, expected, found.")
