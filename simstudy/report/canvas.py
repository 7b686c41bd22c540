"""The look that all figures share."""

import io
import math
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from typing import Any

import matplotlib
import numpy as np
import pandas as pd
from fontTools import subset
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path
from matplotlib.transforms import offset_copy
from numpy.typing import ArrayLike
from PIL import Image

from estimators.panel import Array
from simstudy.report.sections import Picture
from simstudy.report.tables import wilson
from simstudy.summarise.measures import PROPORTIONS

# Okabe & Ito's colours, safe for the common kinds of colour blindness. Markers differ too.
_COLOURS = ("#0072B2", "#E69F00", "#009E73", "#D55E00", "#CC79A7", "#56B4E9", "#000000", "#888888")
_MARKERS = "os^DvPX<>h*pd"
BLUE, VERMILION, GREY = _COLOURS[0], _COLOURS[3], "#555555"
ERROR_BARS = " Bars are 95% Monte Carlo intervals, Wilson's for rates."
# In inches. The width is that of a journal's two columns.
WIDTH, _LINE, _NUMBERS, _EDGE = 7.0, 0.14, 0.5, 0.08
_STYLE: Any = {
    "font.size": 8,
    "axes.titlesize": 8,
    "axes.titley": 1.0,
    "axes.titlepad": 4,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.formatter.useoffset": False,
    "axes.formatter.limits": (-3, 4),
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "legend.frameon": False,
    "lines.linewidth": 1.0,
    "lines.markersize": 3.5,
    "pdf.fonttype": 42,  # TrueType: journals refuse Type 3.
    "savefig.bbox": "standard",
    "text.parse_math": False,
    "text.usetex": False,
}


@contextmanager
def style() -> Iterator[None]:
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


@contextmanager
def _without_typesetting_tables() -> Iterator[None]:
    """A PDF has its glyphs already placed, and cutting these tables down would take most of the
    time that embedding a font does. Matplotlib passes no options, so this changes their default.
    """
    dropped = getattr(subset.Options, "_drop_tables_default", [])
    usual = list(dropped)
    dropped += ["GDEF", "GPOS", "GSUB", "MATH", "kern"]
    try:
        yield
    finally:
        dropped[:] = usual


def _to_png(pixels: np.ndarray) -> bytes:
    # With 256 colours the file is a third of the size, and is written sooner.
    image = Image.fromarray(pixels).convert("RGB").quantize(method=Image.Quantize.FASTOCTREE)
    image.putpalette([255 if level > 252 else level for level in image.getpalette() or ()])
    image.save(png := io.BytesIO(), "png", dpi=(300, 300))
    return png.getvalue()


def series_style(index: int) -> dict[str, Any]:
    return {"color": _COLOURS[index % len(_COLOURS)], "marker": _MARKERS[index % len(_MARKERS)]}


@cache
def text_width(text: str) -> float:
    """In inches, at the figures' font size."""
    font = FontProperties(size=8)
    lines = text.split("\n")
    return max(text_to_path.get_text_width_height_descent(s, font, False)[0] for s in lines) / 72


def wrapped(text: str, inches: float) -> str:
    """Broken into lines of that width: at spaces, or else after underscores."""
    if text_width(text) <= inches:
        return text
    size = max(int(0.95 * len(text) * inches / text_width(text)), 4)
    if max(map(len, text.split())) <= size:
        return textwrap.fill(text, size)
    # textwrap breaks only at spaces and hyphens, so each underscore borrows a space.
    lines = textwrap.wrap(text.replace("_", "_\0 "), size + 2)
    return "\n".join(line.replace("\0 ", "").replace("\0", "") for line in lines)


def _height(text: str) -> float:
    return _LINE * len(text.splitlines())


def _titles(panels: list[Any]) -> float:
    return max((_height(axes.get_title()) for axes in panels), default=0) + _EDGE


def _y_labels(panels: list[Any]) -> float:
    labels = (axes.yaxis.label for axes in panels)
    sizes = ((_height if each.get_rotation() else text_width)(each.get_text()) for each in labels)
    return max(sizes, default=0)


def _has_x_numbers(axes: Any) -> bool:
    return axes.xaxis.get_visible() and axes.xaxis.majorTicks[0].label1.get_visible()


def limits_of(rows: pd.DataFrame) -> tuple[Array, Array]:
    """The 95% Monte Carlo interval of each row of the summary."""
    value, half = rows["value"].to_numpy(float), 1.96 * np.nan_to_num(rows["mcse"].to_numpy(float))
    is_count = (rows["measure"] == "successes").to_numpy()
    is_rate = is_count | rows["measure"].isin(PROPORTIONS).to_numpy()
    count = rows["n_used"].to_numpy(float)[is_rate]
    scale = np.where(is_count[is_rate], count, 1)
    low, high = value - half, value + half
    low[is_rate], high[is_rate] = np.array(wilson(value[is_rate] / scale, count)) * scale
    return low, high


def segments(at: ArrayLike, low: ArrayLike, high: ArrayLike) -> tuple[Array, Array]:
    """Many strokes as one line with gaps, which draws much faster than a line for each."""
    gaps = np.full(np.shape(at), np.nan)
    return np.column_stack([at, at, gaps]).ravel(), np.column_stack([low, high, gaps]).ravel()


def points(axes: Any, x: ArrayLike, y: ArrayLike, limits: Any, index: int, **look: Any) -> None:
    """Series number ``index``, with a bar from the lower to the upper of ``limits``."""
    look = {"linestyle": "none", **series_style(index), **look}
    axes.plot(*segments(x, *limits), color=look["color"], linewidth=0.5)
    axes.plot(x, y, **look)


def rate_bars(
    axes: Any, x: ArrayLike, rates: ArrayLike, counts: ArrayLike, index: int = 0, **look: Any
) -> None:
    """Rates out of ``counts`` replicates, with their Wilson intervals."""
    points(axes, x, rates, wilson(np.asarray(rates), np.asarray(counts)), index, **look)


class Sheet:
    """A figure with a title, ``axes`` (rows, columns) of ``height`` inches each, and a legend.

    Margins are worked out from the texts' sizes. Matplotlib's layout engines would draw
    everything three more times to find them.
    """

    def __init__(
        self,
        rows: int,
        columns: int,
        height: float | Sequence[float],
        title: str = "",
        sharex: bool | str = False,
        sharey: bool | str = False,
    ) -> None:
        self._heights = np.broadcast_to(height, rows)
        self._title = wrapped(title, WIDTH - 0.9)
        self._shares_y = bool(sharey)
        self._tick_width, self._tick_height, self._overhang = _NUMBERS, _LINE, 0.0
        self.figure = Figure(figsize=(WIDTH, 1), dpi=300)
        sharing: Any = {"sharex": sharex, "sharey": sharey}
        self.axes: Any = self.figure.subplots(
            rows, columns, squeeze=False, height_ratios=list(self._heights), **sharing
        )
        self.panel_width = (WIDTH - 0.8) / columns - (0.15 if sharey or columns == 1 else 0.4)

    def name_x_ticks(self, axes: Any, positions: ArrayLike, names: list[str]) -> None:
        """Slanted, if they would touch."""
        names = [wrapped(name, 1.8) for name in names]
        widest, slant = max(map(text_width, names)), {}
        self._tick_height = max(map(_height, names))
        if widest + 0.06 > self.panel_width / len(names):
            slant = {"rotation": 45, "ha": "right", "rotation_mode": "anchor"}
            self._tick_height, self._overhang = 0.71 * (widest + self._tick_height), 0.71 * widest
        axes.set_xticks(positions, names, **slant)

    def name_y_ticks(self, axes: Any, names: list[str]) -> None:
        """A row for each name, from the top."""
        names = [wrapped(name, 2.4) for name in names]
        self._tick_width = max(map(text_width, names)) + 0.12
        axes.set_yticks(range(len(names)), names)
        axes.set_ylim(len(names) - 0.5, -0.5)

    def _legend(self) -> float:
        """Add it, and return its height."""
        entries: dict[str, Any] = {}
        for axes in self.figure.axes:
            for line in axes.lines:
                if not (label := str(line.get_label())).startswith(("_child", "_nolegend_")):
                    entries[wrapped(label, 3.0)] = line
        if not entries:
            return 0.0
        across = max(int(WIDTH / (max(map(text_width, entries)) + 0.6)), 1)
        down = math.ceil(len(entries) / across)
        across = math.ceil(len(entries) / down)
        self.figure.legend(list(entries.values()), list(entries), loc="lower center", ncols=across)
        return 0.1 + down * (max(map(_height, entries)) + 0.035)

    def _arrange(self) -> None:
        figure, (down, across) = self.figure, self.axes.shape
        panels: list[Any] = figure.axes
        lower = [axes for axes in panels if not axes.get_subplotspec().is_first_row()]
        upper = [axes for axes in panels if not axes.get_subplotspec().is_last_row()]
        inner = [axes for axes in panels if not axes.get_subplotspec().is_first_col()]
        under = self._tick_height + 0.1 + max(_height(axes.get_xlabel()) for axes in panels)
        between = _titles(lower) + (under if any(map(_has_x_numbers, upper)) else 0.06)
        top = _titles(panels) + (_height(self._title) + 0.1 if self._title else 0)
        bottom = under + self._legend() + _EDGE
        left = max(self._tick_width + _y_labels(panels), self._overhang) + _EDGE
        gap = 0.2 if self._shares_y else self._tick_width + _y_labels(inner) + 0.08
        height = top + self._heights.sum() + between * (down - 1) + bottom
        width = (WIDTH - left - 0.2 - gap * (across - 1)) / across
        figure.set_size_inches(WIDTH, height)
        figure.subplots_adjust(
            left=left / WIDTH,
            right=1 - 0.2 / WIDTH,
            bottom=bottom / height,
            top=1 - top / height,
            wspace=gap / width,
            hspace=between / self._heights.mean(),
        )
        figure.text(0.5, 1 - _EDGE / height, self._title, ha="center", va="top", size=9)
        for axes in panels:
            below = offset_copy(axes.transAxes, figure, y=-self._tick_height - 0.1)
            axes.xaxis.set_label_coords(0.5, 0, below)
            axes.yaxis.set_label_coords(
                0, 0.5, offset_copy(axes.transAxes, figure, -self._tick_width)
            )

    def finish(self, name: str, caption: str) -> Picture:
        """Draw it once as PNG and once as PDF."""
        self._arrange()
        agg, pdf = FigureCanvasAgg(self.figure), io.BytesIO()
        agg.draw()
        # Pillow releases the interpreter, so another core can pack the pixels.
        with ThreadPoolExecutor(1) as thread, _without_typesetting_tables():
            png = thread.submit(_to_png, np.asarray(agg.buffer_rgba()))
            self.figure.savefig(pdf, format="pdf", metadata={"CreationDate": None})
        del agg.renderer  # Its pixels would stay until the figure's cycles are collected.
        return Picture(name, caption, png.result(), pdf.getvalue())


def grid(count: int, across: int, height: float, title: str, **sharing: Any) -> tuple[Sheet, Any]:
    """A sheet, and its ``count`` panels in reading order."""
    across = min(across, count)
    sheet = Sheet(math.ceil(count / across), across, height, title, **sharing)
    for spare in sheet.axes.flat[count:]:
        spare.remove()
    return sheet, list(sheet.axes.flat[:count])
