"""Arcs on a circle."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from ctypes import byref, c_bool, c_uint64
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import check, invalid
from ._library import Handle, library
from ._numbers import positions


class ArcModel:
    """Arcs on a circle, from (start, end) pairs or an array with two columns. It never changes.

    An arc runs upward from its start, and wraps through the origin if end < start. It is the whole circle if
    end - start >= circumference. Arcs that only touch meet, unless they are `half_open`. `nodes` names the arcs,
    which are otherwise numbered from 0.
    """

    nodes: Sequence[Hashable]

    def __init__(
        self,
        circumference: float,
        arcs: ArrayLike | Iterable[tuple[float, float]] = (),
        *,
        half_open: bool = False,
        nodes: Iterable[Hashable] | None = None,
    ) -> None:
        if isinstance(arcs, Mapping):
            raise TypeError("for a mapping from names to arcs, give arcs=mapping.values() and nodes=mapping")
        table = positions(list(arcs) if isinstance(arcs, Iterable) and not hasattr(arcs, "shape") else arcs)
        if table.shape[1:] != (2,) and table.shape != (0,):
            raise invalid(f"each arc needs a start and an end, but the arcs have the shape {table.shape}")
        self.nodes = range(len(table)) if nodes is None else tuple(nodes)
        if nodes is not None and not len(set(self.nodes)) == len(self.nodes) == len(table):
            raise invalid("there must be one node for each arc, with none twice")
        self._handle = Handle(library.ca_model_free)
        make = library.ca_model_new_half_open if half_open else library.ca_model_new
        check(make(float(positions(circumference)), self._handle.out))
        starts, ends = np.ascontiguousarray(table.reshape(-1, 2).T)
        check(library.ca_add_arcs(self._handle, starts.ctypes, ends.ctypes, len(table)), self.nodes)

    @classmethod
    def _owning(cls, handle: Handle, nodes: Sequence[Hashable]) -> "ArcModel":
        model = cls.__new__(cls)
        model._handle, model.nodes = handle, nodes
        return model

    @property
    def circumference(self) -> float:
        return float(library.ca_model_circumference(self._handle))

    @property
    def half_open(self) -> bool:
        return bool(library.ca_model_is_half_open(self._handle))

    @property
    def arcs(self) -> NDArray[np.float64]:
        """A row of start and end for each node."""
        table = np.empty((2, len(self)))
        check(library.ca_model_get_arcs(self._handle, table[0].ctypes, table[1].ctypes, len(self)))
        return table.T

    def count_edges(self) -> int:
        """The number of pairs of arcs that meet, in O(n log n)."""
        count = c_uint64()
        check(library.ca_model_count_edges(self._handle, byref(count)))
        return count.value

    @cached_property
    def _vertices(self) -> dict[Hashable, int]:
        return {node: vertex for vertex, node in enumerate(self.nodes)}

    def arcs_meet(self, first: Hashable, second: Hashable) -> bool:
        """Whether the arcs of two nodes share a point."""
        meet = c_bool()
        check(library.ca_model_arcs_meet(self._handle, self._vertices[first], self._vertices[second], byref(meet)))
        return meet.value

    def is_normal(self) -> bool:
        """Whether no one arc or two cover the circle, in O(n log n). Algorithm 2 then works at every cut."""
        normal = c_bool()
        check(library.ca_model_is_normal(self._handle, byref(normal)))
        return normal.value

    def __len__(self) -> int:
        return int(library.ca_model_arc_count(self._handle))

    def __repr__(self) -> str:
        ends = "half-open" if self.half_open else "closed"
        return f"<ArcModel of {len(self)} {ends} arcs on a circle of {self.circumference:g}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (self.circumference, self.arcs, self.half_open, self.nodes)


def _rebuild(circumference: float, arcs: ArrayLike, half_open: bool, nodes: Sequence[Hashable]) -> ArcModel:
    return ArcModel(circumference, arcs, half_open=half_open, nodes=nodes)
