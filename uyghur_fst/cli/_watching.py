"""Warn about an input that is mostly unknown, as reversed text and another alphabet are."""

import click

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.spelling.diagnosis import Sample, diagnose
from uyghur_fst.text.reading import Piece


class Watch:
    """Sees each piece of text, and says once of each input if most of it is unknown."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer, self._name, self._sample = analyzer, "", Sample()

    def see(self, pieces: list[Piece]) -> list[Piece]:
        if pieces and pieces[0].source != self._name:
            self.finish()
            self._name, self._sample = pieces[0].source, Sample()
        self._sample.add(" ".join([piece.text for piece in pieces]))
        return pieces

    def finish(self) -> None:
        if diagnosis := diagnose(self._sample, self._analyzer):
            click.echo(f"{self._name}: {diagnosis}", err=True)
