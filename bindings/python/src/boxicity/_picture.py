"""A result as a picture: a panel of rectangles for each two dimensions."""

from collections.abc import Callable, Hashable, Sequence
from html import escape

MOST_NODES = 40
MOST_DIMENSIONS = 6
SIDE = 280
GAP = 60
TOP = 30

Interval = tuple[float, float]


def _text(text: str) -> str:
    return escape("".join(letter if letter.isprintable() else "\ufffd" for letter in text))


def _spread(intervals: Sequence[Interval], boxes: int) -> list[Interval]:
    """Only the order of the ends matters. At one place come lows, then the points after the `boxes`, then highs."""
    ends = sorted(
        (interval[side], 2 * side if at < boxes else 1, at, side)
        for at, interval in enumerate(intervals)
        for side in (0, 1)
    )
    places = {(at, side): (rank + 0.5) * SIDE / len(ends) for rank, (_, _, at, side) in enumerate(ends)}
    return [(places[at, 0], places[at, 1]) for at in range(len(intervals))]


def _panel(
    caption: str, labels: Sequence[str], boxes: int, across: Sequence[Interval], down: Sequence[Interval]
) -> str:
    shapes = []
    for at, (label, (left, right), (top, bottom)) in enumerate(zip(labels, across, down, strict=True)):
        colour = f"hsl({(210 + 137.5 * at) % 360:.0f},65%,38%)" if at < boxes else "#222"
        title = f"<title>{_text(label)}</title>"
        shapes.append(
            f'<rect x="{left:.1f}" y="{top:.1f}" width="{right - left:.1f}" height="{bottom - top:.1f}" '
            f'fill="{colour}" fill-opacity="0.12" stroke="{colour}">{title}</rect>'
            if at < boxes
            else f'<circle cx="{left:.1f}" cy="{top:.1f}" r="2">{title}</circle>'
        )
        shapes.append(f'<text x="{left + 2:.1f}" y="{top + 10:.1f}" fill="{colour}">{_text(label[:12])}</text>')
    return f'{"".join(shapes)}<text x="4" y="{SIDE + 14}" fill="#555">{caption}</text>'


def svg(
    summary: str, nodes: Sequence[Hashable], first_point: int, dimension: int, interval: Callable[[int, int], Interval]
) -> str:
    count, drawn = min(len(nodes), MOST_NODES), min(dimension, MOST_DIMENSIONS)
    vertices = [at * len(nodes) // count for at in range(count)]
    labels, boxes = [str(nodes[vertex]) for vertex in vertices], sum(vertex < first_point for vertex in vertices)
    axes = [_spread([interval(vertex, axis) for vertex in vertices], boxes) for axis in range(drawn)]
    panels = [
        _panel(f"dimensions {at} and {at + 1}", labels, boxes, *axes[at : at + 2]) for at in range(0, drawn - 1, 2)
    ]
    if drawn % 2 == 1:
        rows = _spread([(at, at) for at in range(count)], boxes)
        panels.append(_panel(f"dimension {drawn - 1}, with a row for each node", labels, boxes, axes[-1], rows))
    if count < len(nodes) or drawn < dimension:
        summary += f". Showing {count} nodes and {drawn} dimensions"
    placed = "".join(
        f'<g transform="translate({4 + at * (SIDE + GAP)} {TOP})">{panel}</g>' for at, panel in enumerate(panels)
    )
    size = f'width="{max(len(panels), 2) * (SIDE + GAP)}" height="{TOP + SIDE + 24}"'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="10" font-family="sans-serif">'
        f'<rect {size} fill="white"/><text x="4" y="16" font-size="12">{summary}.</text>{placed}</svg>\n'
    )
