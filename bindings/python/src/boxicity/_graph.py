"""Graphs, from whatever form the caller has them in."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, NoReturn

import numpy as np

from ._errors import check, invalid
from ._library import Handle, library


class Graph:
    """A simple undirected graph that never changes. Direction, weights, loops and repeated edges are ignored.

    `source` is a networkx graph, an iterable of edges, a mapping from each node to its neighbours, an array of
    edges with two columns, or a square array or SciPy sparse matrix whose non-zero entries are the edges. `nodes`
    adds nodes that may have no edge, and fixes their order. The nodes of a matrix are its rows' numbers.

    Every function that takes a graph takes any such source too.
    """

    nodes: Sequence[Hashable]

    def __init__(self, source: Any, nodes: Iterable[Hashable] = ()) -> None:
        self._handle = Handle(library.box_graph_free)
        if is_matrix(source):
            if any(True for _ in nodes):
                raise invalid("the nodes of a matrix are its rows' numbers")
            self._read_matrix(source)
        else:
            self._read_edges(source, nodes)

    def _read_edges(self, source: Any, nodes: Iterable[Hashable]) -> None:
        numbers = {node: number for number, node in enumerate(dict.fromkeys([*nodes, *_own_nodes(source)]))}
        ends = (numbers.setdefault(node, len(numbers)) for edge in _edges(source) for node in edge)
        firsts, seconds = np.ascontiguousarray(np.fromiter(ends, np.uintp).reshape(-1, 2).T)
        self.nodes = tuple(numbers)
        if any(isinstance(node, float) and node != node for node in self.nodes):
            raise invalid("a node is NaN")
        check(library.box_graph_new(len(self.nodes), self._handle.out))
        check(library.box_graph_add_edges(self._handle, firsts.ctypes, seconds.ctypes, len(firsts)))

    def _read_matrix(self, matrix: Any) -> None:
        count = matrix.shape[0]
        if matrix.shape != (count, count):
            raise invalid(f"an adjacency matrix is square, but this has the shape {matrix.shape}")
        self.nodes = range(count)
        check(library.box_graph_new(count, self._handle.out))
        if hasattr(matrix, "tocsr"):
            rows = matrix.tocsr(copy=True)
            rows.sum_duplicates()
            rows.eliminate_zeros()
            offsets, columns, values = rows.indptr, rows.indices, rows.data
        else:
            dense = np.asarray(matrix)
            row_numbers, columns = dense.nonzero()
            offsets, values = np.searchsorted(row_numbers, np.arange(count + 1)), dense[row_numbers, columns]
        if values.dtype.kind not in "biufc" or np.isnan(values).any():
            raise invalid("the matrix has entries that are not numbers")
        offsets, columns = (np.ascontiguousarray(part, np.uintp) for part in (offsets, columns))
        check(library.box_graph_add_csr(self._handle, offsets.ctypes, columns.ctypes, len(columns)))

    def __len__(self) -> int:
        return int(library.box_graph_vertex_count(self._handle))

    def __repr__(self) -> str:
        return f"<Graph of {len(self)} nodes>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a boxicity.Graph cannot be pickled or copied; use what it was made from")


def is_matrix(source: Any) -> bool:
    if isinstance(source, np.ndarray) and source.shape == (2, 2):
        raise invalid("a 2 by 2 array could be edges or a matrix; give a list of edges")
    return hasattr(source, "tocsr") or (isinstance(source, np.ndarray) and source.ndim == 2 and source.shape[1] != 2)


def _is_networkx(source: Any) -> bool:
    return all(hasattr(source, name) for name in ("adj", "nodes", "edges"))


def _own_nodes(source: Any) -> Iterable[Hashable]:
    return source if _is_networkx(source) or _is_adjacency(source) else ()


def _is_adjacency(source: Any) -> bool:
    # The edges of a networkx graph are a mapping too, from each edge to its data.
    return isinstance(source, Mapping) and not type(source).__name__.endswith("EdgeView")


def _edges(source: Any) -> Iterator[Sequence[Hashable]]:
    if _is_networkx(source):
        yield from source.edges()
    elif _is_adjacency(source):
        for node, neighbours in source.items():
            if isinstance(neighbours, str | bytes):
                raise TypeError(f"the neighbours of {node!r} must be a collection, not {neighbours!r}")
            yield from ((node, other) for other in neighbours)
    elif hasattr(source, "edges") or hasattr(source, "columns") or isinstance(source, str | bytes):
        raise TypeError(f"a {type(source).__name__} is not read as a graph; give its edges, or a networkx graph")
    else:
        for edge in source.tolist() if isinstance(source, np.ndarray) else source:
            ends = () if isinstance(edge, str | bytes | Mapping) or not isinstance(edge, Iterable) else tuple(edge)
            if not (len(ends) == 2 or (len(ends) == 3 and isinstance(ends[2], Mapping))):
                raise invalid(f"each edge needs two ends, but one is {edge!r}")
            yield ends[:2]
