"""Pictures of results and fits."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

from ._text import c_names, text_of

WHOLE_NAMES = 1

Groups = Mapping[Hashable, Any]


def drawn(
    draw: Callable[..., int],
    nodes: Sequence[Hashable],
    title: str | None = None,
    groups: Groups | None = None,
    whole_names: bool = False,
) -> str:
    """`draw` is a C function that takes groups, a title and a style, and then gives a text."""
    texts = None if groups is None else c_names(groups.get(node, "") for node in nodes)
    heading = None if title is None else c_names([title])[0]
    return text_of(draw, texts, heading, WHOLE_NAMES if whole_names else 0).decode()
