"""Graphs, from whatever form the caller has them in."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NoReturn

import numpy as np

from ._errors import check, invalid
from ._library import Handle, library
from ._model import ArcModel
from ._numbers import pairs_of
from ._sources import is_matrix, listing, nonzero, numbered


class Graph:
    """A simple undirected graph that never changes. Direction, weights, loops and repeated edges are ignored.

    `source` is one of these:

    - a networkx or Sage graph, an igraph graph (by its names, if it has any), or a rustworkx graph (by its indices);
    - edges, each two nodes and perhaps a weight or data, or an array of edges with two columns;
    - a mapping from each node to its neighbours, or to a number for every node, where 0 is no edge;
    - a square array or SciPy sparse matrix whose non-zero entries are the edges, and whose nodes are its rows' numbers;
    - a data frame with the columns source and target, with two columns, or with its rows' labels on its columns;
    - an `ArcModel`.

    `nodes` adds nodes that may have no edge, and fixes their order. Every function that takes a graph takes any such
    source too. One that could mean two graphs is refused.
    """

    nodes: Sequence[Hashable]

    def __init__(self, source: Any, nodes: Iterable[Hashable] = ()) -> None:
        self._handle = Handle(library.box_graph_free)
        if not (isinstance(source, ArcModel) or is_matrix(source)):
            self._read_edges(source, nodes)
        elif any(True for _ in nodes):
            raise invalid("the nodes of a matrix are its rows' numbers, and a model has its own")
        elif isinstance(source, ArcModel):
            self.nodes = source.nodes
            check(library.box_graph_from_model(source._handle, self._handle.out))
        else:
            self._read_matrix(source)

    def _read_edges(self, source: Any, nodes: Iterable[Hashable]) -> None:
        self.nodes, (firsts, seconds) = numbered(listing(source), nodes)
        check(library.box_graph_new(len(self.nodes), self._handle.out))
        check(library.box_graph_add_edges(self._handle, firsts.ctypes, seconds.ctypes, len(firsts)))

    def _read_matrix(self, matrix: Any) -> None:
        count = matrix.shape[0]
        if matrix.shape != (count, count):
            way = "for edges with weights, give array[:, :2]"
            raise invalid(f"an adjacency matrix is square, but this has the shape {matrix.shape}; {way}")
        self.nodes = range(count)
        check(library.box_graph_new(count, self._handle.out))
        rows, columns = nonzero(matrix)
        starts = np.searchsorted(rows, np.arange(count + 1))
        offsets, columns = (np.ascontiguousarray(part, np.uintp) for part in (starts, columns))
        check(library.box_graph_add_csr(self._handle, offsets.ctypes, columns.ctypes, len(columns)))

    @classmethod
    def _owning(cls, handle: Handle, nodes: Sequence[Hashable]) -> "Graph":
        graph = cls.__new__(cls)
        graph._handle, graph.nodes = handle, nodes
        return graph

    @property
    def edges(self) -> list[tuple[Hashable, Hashable]]:
        """Each edge once."""
        return [(self.nodes[u], self.nodes[v]) for u, v in pairs_of(library.box_graph_get_edges, self._handle)]

    def __len__(self) -> int:
        return int(library.box_graph_vertex_count(self._handle))

    def __repr__(self) -> str:
        return f"<Graph of {len(self)} nodes>"

    def __reduce__(self) -> NoReturn:
        raise TypeError("a boxicity.Graph cannot be pickled or copied; use what it was made from")


def as_graph(source: Any) -> Graph:
    return source if isinstance(source, Graph) else Graph(source)


def as_input(source: Any) -> Graph | ArcModel:
    return source if isinstance(source, ArcModel) else as_graph(source)
