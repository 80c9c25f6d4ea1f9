"""Results."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from ctypes import byref, c_int32, c_int64, c_size_t
from functools import cached_property
from itertools import islice
from typing import NamedTuple, NoReturn

import numpy as np
from numpy.typing import NDArray

from . import _picture
from ._errors import check
from ._library import Handle, library
from ._numbers import index

KINDS = (
    "none",
    "cocktail_party",
    "crossed_pairs",
    "induced_cycle",
    "not_interval",
    "cocktail_ring",
    "crossed_ring",
    "refuted_core",
    "join",
)
NO_DIMENSION = c_size_t(-1).value


class Evidence(NamedTuple):
    """The nodes that prove a lower bound. `boxicity.h` describes each kind.

    `window` is 0 unless it is a ring, and `parts` is empty unless it is a join.
    """

    kind: str
    nodes: tuple[Hashable, ...]
    bound: int
    window: int = 0
    parts: tuple["Evidence", ...] = ()


class Boxes(Mapping[Hashable, list[tuple[int, int]]]):
    """For each node, a (low, high) in each dimension, with both ends included. It never changes.

    Two nodes are adjacent exactly when their intervals meet in every dimension.
    """

    def __init__(self, handle: Handle, nodes: Sequence[Hashable]) -> None:
        self._handle = handle
        self.nodes = nodes

    @property
    def dimension(self) -> int:
        """The number of intervals in each box. It is 0 for a complete graph."""
        return int(library.box_rep_dimension(self._handle))

    @property
    def lower_bound(self) -> int:
        """No boxes for this graph have fewer dimensions."""
        return int(library.box_rep_lower_bound(self._handle))

    @property
    def optimal(self) -> bool:
        """Whether the dimension meets the lower bound, and so is the graph's boxicity."""
        return self.dimension == self.lower_bound

    @cached_property
    def evidence(self) -> Evidence:
        """What proves the lower bound."""
        vertices = np.empty(library.box_rep_evidence_count(self._handle), np.uintp)
        check(library.box_rep_get_evidence(self._handle, vertices.ctypes, len(vertices)))
        nodes = tuple(self.nodes[vertex] for vertex in vertices.tolist())
        parts, untaken = [], iter(nodes)
        kind, count, bound, window = c_int32(), c_size_t(), c_size_t(), c_size_t()
        for part in range(library.box_rep_evidence_part_count(self._handle)):
            check(library.box_rep_get_evidence_part(self._handle, part, *map(byref, (kind, count, bound, window))))
            parts.append(Evidence(KINDS[kind.value], tuple(islice(untaken, count.value)), bound.value, window.value))
        name = KINDS[library.box_rep_evidence_kind(self._handle)]
        return Evidence(name, nodes, self.lower_bound, library.box_rep_evidence_window(self._handle), tuple(parts))

    @cached_property
    def _vertices(self) -> dict[Hashable, int]:
        return {node: vertex for vertex, node in enumerate(self.nodes)}

    def __getitem__(self, node: Hashable) -> list[tuple[int, int]]:
        lows, highs = np.empty((2, self.dimension), np.int64)
        check(library.box_rep_get_box(self._handle, self._vertices[node], lows.ctypes, highs.ctypes, len(lows)))
        return list(zip(lows.tolist(), highs.tolist(), strict=True))

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.nodes)

    def __len__(self) -> int:
        return int(library.box_rep_vertex_count(self._handle))

    def interval(self, node: Hashable, dimension: int) -> tuple[int, int]:
        """One side of one box."""
        return self._interval(self._vertices[node], index(dimension, "dimension"))

    def _interval(self, vertex: int, dimension: int) -> tuple[int, int]:
        low, high = c_int64(), c_int64()
        check(library.box_rep_get_interval(self._handle, vertex, dimension, byref(low), byref(high)))
        return low.value, high.value

    def axis(self, dimension: int) -> NDArray[np.int64]:
        """A row of low and high for each of `nodes`."""
        ends = np.empty((2, len(self)), np.int64)
        which = index(dimension, "dimension")
        check(library.box_rep_get_axis(self._handle, which, ends[0].ctypes, ends[1].ctypes, len(self)))
        return ends.T

    def array(self) -> NDArray[np.int64]:
        """All boxes in the order of `nodes`, with the shape (nodes, dimension, 2)."""
        boxes = np.empty((len(self), self.dimension, 2), np.int64)
        for dimension in range(self.dimension):
            boxes[:, dimension] = self.axis(dimension)
        return boxes

    def separating_dimension(self, first: Hashable, second: Hashable) -> int | None:
        """The first dimension in which two boxes do not meet, or None if their nodes are adjacent."""
        found, vertices = c_size_t(), self._vertices
        check(library.box_rep_separating_dimension(self._handle, vertices[first], vertices[second], byref(found)))
        return None if found.value == NO_DIMENSION else found.value

    def _summary(self) -> str:
        verdict = "proved optimal" if self.optimal else "not proved optimal"
        return f"Boxes of {len(self)} nodes: dimension {self.dimension}, lower bound {self.lower_bound}, {verdict}"

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def _repr_html_(self) -> str:
        return _picture.html(self._summary(), self.nodes, self.dimension, self._interval)

    def __reduce__(self) -> NoReturn:
        raise TypeError("Boxes cannot be pickled or copied; use dict(boxes) or boxes.array(), and boxes.evidence")
