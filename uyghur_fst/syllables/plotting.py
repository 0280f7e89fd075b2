"""A syllable study as one picture. Needs the `plot` extra."""

from pathlib import Path

from matplotlib.axes import Axes
from matplotlib.backend_bases import FigureCanvasBase
from matplotlib.figure import Figure

from uyghur_fst.errors import UyghurError
from uyghur_fst.syllables.statistics import NOTHING, Row, SyllableStudy

_BLUE, _ORANGE = "#2a6f9e", "#e08a2c"
_BAR_WIDTH = 0.4


def check_picture_name(path: Path) -> None:
    if path.suffix[1:].lower() not in FigureCanvasBase.get_supported_filetypes():
        raise UyghurError(f"{path}: --plot needs a name that ends in .png, .svg or .pdf")


def plot(study: SyllableStudy, path: Path) -> None:
    # Latin labels, since the default font lacks some Uyghur letters.
    tables = study.tables("latin")
    figure = Figure(figsize=(14, 12), layout="constrained")
    panels = figure.subplot_mosaic("AA;BC;DE;FG")
    figures = {row["figure"]: row["value"] for row in tables["summary"]}
    figure.suptitle(f"{figures['syllable tokens']:,} syllables in {figures['word tokens']:,} words", size=15)
    _bars(panels["A"], "Most frequent syllables", tables["most_frequent"], 20)
    _coverage(panels["B"], study.coverage_by_rank())
    _word_length(panels["C"], tables["word_length"])
    _bars(panels["D"], "Structures", tables["structures"], 8)
    _bars(panels["E"], "Nuclei", tables["nuclei"], 8)
    _bars(panels["F"], "Onsets", tables["onsets"], 24)
    _bars(panels["G"], "Codas", tables["codas"], 24)
    for axes in panels.values():
        axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(path, dpi=90)


def _bars(axes: Axes, title: str, rows: list[Row], most: int) -> None:
    shares = [(str(next(iter(row.values()))), float(row["percent"])) for row in rows]
    shown = [share for share in shares if share[0] != NOTHING][:most]
    bars = axes.bar([label for label, _ in shown], [percent for _, percent in shown], color=_BLUE)
    axes.bar_label(bars, fmt="%.1f", fontsize=8)
    axes.set(title=title, ylabel="% of syllables", ymargin=0.1)


def _coverage(axes: Axes, percents: list[float]) -> None:
    axes.plot(range(1, len(percents) + 1), percents, color=_BLUE)
    axes.set(title="Coverage by rank", xlabel="commonest syllables", ylabel="% of syllables", xscale="log")
    axes.grid(alpha=0.3)


def _word_length(axes: Axes, rows: list[Row]) -> None:
    lengths = [int(row["syllables"]) for row in rows]
    for counted, shift, color in ("tokens", -_BAR_WIDTH / 2, _BLUE), ("types", _BAR_WIDTH / 2, _ORANGE):
        percents = [float(row[f"percent_of_{counted}"]) for row in rows]
        axes.bar([length + shift for length in lengths], percents, _BAR_WIDTH, color=color, label=counted)
    axes.set(title="Word length", xlabel="syllables", ylabel="% of words", xticks=lengths)
    axes.legend(frameon=False)
