"""Partial orders, from whatever form the caller has them in."""

from collections.abc import Hashable, Iterable
from ctypes import byref, c_size_t
from typing import Any

import numpy as np

from ._errors import InvalidArgumentError, check, invalid
from ._library import Handle, library
from ._sources import Listing, is_matrix, listing, nonzero, numbered
from ._tables import Question


def _listing(source: Any) -> Listing:
    if hasattr(source, "cover_relations"):
        return Listing(list(source), source.cover_relations(), True)
    if not is_matrix(source):
        return listing(source, Question.ORDER)
    if source.shape[0] != source.shape[1]:
        raise invalid(f"the matrix of an order is square, but this has the shape {source.shape}")
    return Listing(range(source.shape[0]), zip(*(ends.tolist() for ends in nonzero(source)), strict=True))


class Poset:
    def __init__(self, source: Any, reverse: bool, nodes: Iterable[Hashable] = ()) -> None:
        listed = _listing(source)
        if listed.is_directed is False:
            raise invalid("an undirected graph does not say which element is below; give a directed graph, or pairs")
        self.nodes, ends = numbered(listed, nodes)
        lows, highs = ends[::-1] if reverse else ends
        self._handle = Handle(library.box_poset_free)
        check(library.box_poset_new(len(self.nodes), self._handle.out))
        check(library.box_poset_add_pairs(self._handle, lows.ctypes, highs.ctypes, len(lows)))
        elements, count = np.empty(len(self.nodes), np.uintp), c_size_t()
        check(library.box_poset_find_cycle(self._handle, elements.ctypes, len(elements), byref(count)))
        if cycle := [self.nodes[element] for element in elements[: count.value].tolist()]:
            shown = " < ".join(map(repr, [*cycle, cycle[0]][:20]))
            raise InvalidArgumentError(
                f"this is no partial order, since it has a cycle: {shown}", "invalid_argument", cycle
            )
