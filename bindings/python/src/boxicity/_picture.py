"""A result as a notebook shows it: a panel of rectangles for each two dimensions."""

from collections.abc import Callable, Hashable, Sequence
from html import escape

MOST_NODES = 40
MOST_DIMENSIONS = 6
SIDE = 280

Interval = tuple[float, float]


def _spread(intervals: Sequence[Interval]) -> list[Interval]:
    """Only the order of the ends matters. Lows come before highs, so that intervals which touch still overlap."""
    ends = sorted((interval[side], side, at) for at, interval in enumerate(intervals) for side in (0, 1))
    places = {(at, side): (rank + 0.5) * SIDE / len(ends) for rank, (_, side, at) in enumerate(ends)}
    return [(places[at, 0], places[at, 1]) for at in range(len(intervals))]


def _panel(caption: str, labels: Sequence[str], across: Sequence[Interval], down: Sequence[Interval]) -> str:
    shapes = []
    for at, (label, (left, right), (top, bottom)) in enumerate(zip(labels, across, down, strict=True)):
        colour = f"hsl({(210 + 137.5 * at) % 360:.0f},65%,38%)"
        shapes.append(
            f'<rect x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}" '
            f'fill="{colour}" fill-opacity="0.12" stroke="{colour}"><title>{escape(label)}</title></rect>'
            f'<text x="{left + 2:.1f}" y="{top + 10:.1f}" fill="{colour}">{escape(label[:12])}</text>'
        )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{SIDE + 20}" height="{SIDE + 20}" font-size="10" '
        f'style="background:white">{"".join(shapes)}<text x="4" y="{SIDE + 14}" fill="#555">{caption}</text></svg>'
    )


def html(summary: str, nodes: Sequence[Hashable], dimension: int, interval: Callable[[int, int], Interval]) -> str:
    count, drawn = min(len(nodes), MOST_NODES), min(dimension, MOST_DIMENSIONS)
    vertices = [at * len(nodes) // count for at in range(count)]
    labels = [str(nodes[vertex]) for vertex in vertices]
    axes = [_spread([interval(vertex, axis) for vertex in vertices]) for axis in range(drawn)]
    panels = [_panel(f"dimensions {at} and {at + 1}", labels, *axes[at : at + 2]) for at in range(0, drawn - 1, 2)]
    if drawn % 2 == 1:
        rows = _spread([(at, at) for at in range(count)])
        panels.append(_panel(f"dimension {drawn - 1}, with a row for each node", labels, axes[-1], rows))
    if count < len(nodes) or drawn < dimension:
        summary += f". Showing {count} nodes and {drawn} dimensions"
    return f"<div><p>{summary}.</p>{''.join(panels)}</div>"
