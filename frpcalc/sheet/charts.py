"""Charts in the report's style, as SVG that is the same every time.

    def plot(axes):
        axes.plot(ratios, moments, label="ACI 440.1R-15")
        points(axes, tested_ratios, tested_moments, "Tests")

    sheet.figure(chart(plot, x=r"$\\rho_f$, %", y="Moment, kN·m"), "Resistance against reinforcement ratio")

Series differ by line style, marker or hatching as well as by colour, so a chart reads in black and white.
"""

import io
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from frpcalc.sheet.canvas import ACCENT, INK, SHADE, TEXT_SIZE

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_COLOURS = (ACCENT, "#a8481c", "#2f6b46", INK, "#6b4a8c", "#8a6a00", "#2a7f94", "#777777")
_DASHES = ("-", (0, (5, 2)), (0, (6, 1.5, 1, 1.5)), (0, (1, 1.5)), (0, (10, 2)), (0, (4, 1.2, 1, 1.2, 1, 1.2)),
           (0, (2.5, 1.2)), (0, (9, 1.5, 3, 1.5)))  # fmt: skip
_MARKERS = "os^DvPX*"
_FILLS = ((ACCENT, ""), ("white", "////"), (SHADE, ""), ("white", "...."), ("#888888", ""), ("white", "xxxx"))
# The fonts come with matplotlib and are drawn as outlines, so that no viewer needs them.
_STYLE: dict[str, Any] = {
    "font.family": ["STIXGeneral", "DejaVu Serif"],
    "font.size": TEXT_SIZE + 0.5,
    "mathtext.fontset": "stix",
    "axes.titlesize": "medium",
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.4,
    "lines.linewidth": 1.3,
    "lines.markersize": 4.5,
    "hatch.linewidth": 0.5,
    "legend.edgecolor": "none",
    "legend.columnspacing": 1.4,
    "legend.handlelength": 2.8,
    "svg.fonttype": "path",
    "svg.hashsalt": "frpcalc",
}


def chart(
    plot: Callable[..., object], x: str = "", y: str = "", size: tuple[float, float] = (150, 72), panels: int = 1
) -> Callable[[], str]:
    """What `sheet.figure` takes. `plot` is given one matplotlib `Axes` for each of `panels`, side by side.

    `x` and `y` are the titles of the axes, and `size` is in mm. Labelled series get a legend below the chart,
    unless `plot` has made one.
    """

    def draw() -> str:
        from matplotlib import style
        from matplotlib.figure import Figure
        from matplotlib.rcsetup import cycler

        with style.context(["default", {**_STYLE, "axes.prop_cycle": cycler(color=_COLOURS, linestyle=_DASHES)}]):
            figure = Figure(figsize=(size[0] / 25.4, size[1] / 25.4), layout="constrained")
            row = [figure.add_subplot(1, panels, n + 1, xlabel=x, ylabel="" if n else y) for n in range(panels)]
            plot(*row)
            series = {
                label: handle
                for axes in row
                if axes.get_legend() is None
                for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
            }
            if series:
                _legend_below(figure, series)
            text = io.StringIO()
            figure.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
        return "<svg" + text.getvalue().partition("<svg")[2]

    return draw


def _legend_below(figure: "Figure", series: Mapping[str, "Artist"]) -> None:
    """In the fewest rows that fit the width."""
    for rows in range(1, len(series) + 1):
        legend = figure.legend(series.values(), series, loc="outside lower center", ncols=-(-len(series) // rows))
        if rows == len(series) or legend.get_window_extent().width <= 0.98 * figure.bbox.width:
            return
        legend.remove()


def points(axes: "Axes", x: Sequence[float], y: Sequence[float], label: str = "") -> None:
    """Separate points, with a marker that no earlier set of points on these axes has."""
    n = sum(line.get_linestyle() == "None" for line in axes.lines) % len(_MARKERS)
    face = "white" if n % 2 else _COLOURS[n]
    axes.plot(x, y, linestyle="none", marker=_MARKERS[n], color=_COLOURS[n], markerfacecolor=face, label=label)


def bars(axes: "Axes", groups: Sequence[str], series: Mapping[str, Sequence[float]], numbers: str = "") -> None:
    """A bar for each series in each group. With a format such as "{:.2f}", `numbers` labels the bars."""
    width = 0.8 / len(series)
    for n, (label, heights) in enumerate(series.items()):
        colour, hatch = _FILLS[n % len(_FILLS)]
        places = [group - 0.4 + (n + 0.5) * width for group in range(len(groups))]
        drawn = axes.bar(places, heights, width, label=label, color=colour, hatch=hatch, edgecolor=INK, linewidth=0.5)
        if numbers:
            axes.bar_label(drawn, fmt=numbers, fontsize="small", padding=1.5)
    axes.set_xticks(range(len(groups)), groups)
    axes.grid(axis="x", visible=False)
    axes.margins(y=0.1)
