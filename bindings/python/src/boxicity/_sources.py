"""The nodes and the ordered pairs of whatever holds a graph. No package is imported to tell its objects."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from numbers import Number
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._errors import invalid
from ._tables import Pair, Question, find_ends, is_missing, pairs_of_frame


class Listing(NamedTuple):
    """`nodes` is None if the source cannot hold a node that has no edge, and `is_directed` if it does not say."""

    nodes: Iterable[Hashable] | None
    pairs: Iterable[Pair]
    is_directed: bool | None = None
    is_frame: bool = False


def check_nodes(nodes: Iterable[Hashable]) -> None:
    for node in filter(is_missing, nodes):
        raise invalid(
            f"a node is {'NaN' if isinstance(node, Number) else node}; drop its rows, and give a lone node in nodes="
        )


def numbered(listed: Listing, first: Iterable[Hashable]) -> tuple[tuple[Hashable, ...], NDArray[np.uintp]]:
    """The nodes, beginning with `first`, and a row of their numbers for each end of the pairs."""
    declared = dict.fromkeys([*first, *(() if listed.nodes is None else listed.nodes)])
    numbers = {node: number for number, node in enumerate(declared)}
    ends = np.fromiter((numbers.setdefault(node, len(numbers)) for pair in listed.pairs for node in pair), np.uintp)
    check_nodes(numbers)
    if listed.is_frame:
        for node in filter(_is_number, numbers):
            for text in numbers.keys() & {str(node), str(node).removesuffix(".0")}:
                raise invalid(f"the frame has both {node} and {text!r}; read both columns as text, with dtype=str")
    return tuple(numbers), np.ascontiguousarray(ends.reshape(-1, 2).T)


def is_matrix(source: Any) -> bool:
    if isinstance(source, np.ndarray) and source.shape == (2, 2):
        raise invalid("a 2 by 2 array could be edges or a matrix; give a list of edges")
    return hasattr(source, "tocsr") or (isinstance(source, np.ndarray) and source.ndim == 2 and source.shape[1] != 2)


def nonzero(matrix: Any) -> tuple[NDArray[Any], NDArray[Any]]:
    """The rows, rising, and the columns of a dense or sparse matrix's entries."""
    if hasattr(matrix, "tocsr"):
        sparse = matrix.tocsr(copy=True)
        sparse.sum_duplicates()
        sparse.eliminate_zeros()
        rows, columns, values = (
            np.repeat(np.arange(matrix.shape[0]), np.diff(sparse.indptr)),
            sparse.indices,
            sparse.data,
        )
    else:
        dense = np.asarray(matrix)
        if dense.dtype.kind == "O" and all(isinstance(value, Number | np.bool_) for value in dense.flat):
            dense = dense.astype(complex)
        if dense.dtype.kind not in "biufc" or np.ma.is_masked(matrix):
            raise invalid("the matrix has entries that are not numbers")
        rows, columns = dense.nonzero()
        values = dense[rows, columns]
    if values.dtype.kind not in "biufc" or np.isnan(values).any():
        raise invalid("the matrix has entries that are not numbers; put 0 where there is no edge")
    if np.isinf(values).any():
        raise invalid("the matrix has infinite entries, which could mean an edge or none; put 0 where there is none")
    return rows, columns


def listing(source: Any, question: Question = Question.BOXES) -> Listing:
    if (pairs := pairs_of_frame(source, question)) is not None:
        return Listing(None, pairs, True, is_frame=True)
    kind = type(source).__name__
    if kind.endswith(("NodeView", "NodeDataView", "DegreeView")):
        raise TypeError(f"a {kind} has no edges; give the graph itself")
    if kind.endswith(("EdgeView", "EdgeDataView")):
        return Listing(None, (edge[:2] for edge in source))
    if hasattr(source, "cover_relations"):
        raise TypeError("a poset is not read as a graph; give it to search_order, or give its comparability_graph()")
    if hasattr(source, "edge_iterator") and hasattr(source, "vertex_iterator"):
        return Listing(source.vertex_iterator(), source.edge_iterator(labels=False), source.is_directed())
    if hasattr(source, "node_indices") and hasattr(source, "edge_list"):
        return Listing(source.node_indices(), source.edge_list(), hasattr(source, "in_degree"))
    if all(hasattr(source, name) for name in ("adj", "nodes", "edges")):
        return Listing(source, source.edges(), source.is_directed() if hasattr(source, "is_directed") else None)
    if hasattr(source, "get_edgelist") and hasattr(source, "vcount"):
        names = source.vs["name"] if "name" in source.vs.attributes() else range(source.vcount())
        if len(set(names)) < len(names):
            raise invalid('two vertices have one name; make them differ, or use numbers after del graph.vs["name"]')
        return Listing(names, ((names[a], names[b]) for a, b in source.get_edgelist()), source.is_directed())
    if hasattr(source, "columns"):
        return _of_frame(source)
    if is_mapping(source):
        return Listing(source, neighbours(source))
    is_series = hasattr(source, "iloc")
    if (
        any(hasattr(source, name) for name in ("edges", "lower_bound", "false_pairs"))
        or is_series
        or isinstance(source, str | bytes)
    ):
        raise TypeError(f"a {kind} is not read as a graph; give its edges, or a networkx graph")
    return Listing(None, _of_rows(source.tolist() if isinstance(source, np.ndarray) else list(source)))


def is_mapping(source: Any) -> bool:
    # The edges and nodes of a networkx graph are mappings too, to their data. So are our boxes, and a DOK matrix.
    is_other = (
        type(source).__name__.endswith(("EdgeView", "NodeView"))
        or hasattr(source, "lower_bound")
        or hasattr(source, "tocsr")
    )
    return isinstance(source, Mapping) and not is_other


def _of_frame(frame: Any) -> Listing:
    rows, columns = list(getattr(frame, "index", ())), list(frame.columns)
    if len(set(rows)) == len(rows) == len(columns) and set(rows) == set(columns):
        cells = frame[rows].to_numpy()
        # A frame of two edges, or of three with weights, has such labels by default.
        if rows in ([0, 1], [0, 1, 2]) and not np.array_equal(cells, cells.T):
            raise invalid(
                "this frame could be edges or a matrix; name its columns source and target, or after its rows"
            )
        return Listing(rows, ((rows[a], rows[b]) for a, b in zip(*nonzero(cells), strict=True)))
    if len(columns) == 2 and all(isinstance(row, int | np.integer) for row in rows):
        pairs = list(zip(frame[columns[0]], frame[columns[1]], strict=True))
        _check_not_cells(list(map(list, pairs)))
        return Listing(None, pairs, is_frame=True)
    raise invalid(
        "a frame needs the columns source and target, or the same labels on its rows and its columns; "
        "name two columns with source= and target=, or use set_index for a matrix"
    )


def _is_number(value: object) -> bool:
    return isinstance(value, Number | np.bool_)


def _check_zeros(weighted: Sequence[tuple[Any, ...]]) -> None:
    """A weight of zero is an edge like any other, unless every pair is listed."""
    if any(_is_number(row[2]) and row[2] == 0 for row in weighted):
        firsts, seconds = ({row[end] for row in weighted} for end in (0, 1))
        count, listed = len(firsts | seconds), len({frozenset(row[:2]) for row in weighted if row[0] != row[1]})
        is_two_sided = firsts.isdisjoint(seconds) and min(len(firsts), len(seconds)) > 1
        if count > 2 and listed == (len(firsts) * len(seconds) if is_two_sided else count * (count - 1) // 2):
            raise invalid("every pair is listed, so a zero could mean no edge; leave out those rows, or the weights")


def neighbours(source: Mapping[Any, Any]) -> Iterator[Pair]:
    """Each key with each of its neighbours. If all keys have a number for the same others, a zero is no edge."""
    for node, others in source.items():
        is_edge = isinstance(node, tuple) and len(node) in (2, 3)
        if isinstance(others, str | bytes) or not isinstance(others, Iterable):
            way = "for a mapping from edges to data, give list(mapping)" if is_edge else "put it in a list"
            raise TypeError(f"the neighbours of {node!r} must be a collection, not {others!r}; {way}")
    rows = {node: dict(row.items()) if hasattr(row, "items") else list(row) for node, row in source.items()}
    _check_mapping(rows)
    cells = [(node, *cell) for node, row in rows.items() if isinstance(row, dict) for cell in row.items()]
    others = {cell[1] for cell in cells}
    if cells and all(isinstance(row, dict) and others - row.keys() <= {node} for node, row in rows.items()):
        values = np.array([cell[2] if _is_number(cell[2]) else 1 for cell in cells], dtype=object)
        if any(type(cell[2]).__name__ == "NAType" for cell in cells):
            raise invalid("the matrix has entries that are missing; put 0 where there is no edge")
        yield from (cells[at][:2] for at in nonzero(values[None])[1])
        return
    if any(cell[2] is False for cell in cells):
        raise invalid("a neighbour is marked False; leave out the pairs that have no edge")
    _check_zeros(cells)
    yield from ((node, other) for node, row in rows.items() for other in row)


def _check_mapping(rows: Mapping[Any, Any]) -> None:
    """Refuses other things that are written as a mapping to collections."""
    if not rows or (any(other in rows for row in rows.values() for other in row if isinstance(other, tuple))):
        return
    if all(isinstance(node, tuple) and len(node) in (2, 3) and isinstance(row, dict) for node, row in rows.items()):
        raise invalid(
            "the keys could be edges with their data; give list(mapping) if so, or lists of neighbours if not"
        )
    lists = [row for row in rows.values() if isinstance(row, list)]
    if len(lists) < len(rows) or any(len(row) != len(lists[0]) for row in lists):
        return
    ends = find_ends(list(rows), Question.ORDER)
    if ends and ends[0] not in rows[ends[1]] and ends[1] not in rows[ends[0]]:
        raise invalid("the keys could name the columns of a table; give zip() of the two columns of nodes")
    if len(lists[0]) == len(rows) and all(all(map(_is_number, row)) for row in lists):
        is_repeated = any(len(set(row)) < len(row) for row in lists)
        if is_repeated or (any(0 in row for row in lists) and 0 not in rows):
            raise invalid("the lists could be the rows of a matrix; give numpy.array(list(mapping.values()))")


def _lists_neighbours(rows: Sequence[Any]) -> bool:
    """Whether these could be each node's neighbours in turn, as igraph's get_adjlist() gives them."""
    if not all(isinstance(row, list) and all(type(end) is int and 0 <= end < len(rows) for end in row) for row in rows):
        return False
    pairs = {(node, other) for node, row in enumerate(rows) for other in row}
    is_the_same_graph = pairs == {(row[end], row[1 - end]) for row in rows if len(row) == 2 for end in (0, 1)}
    return not is_the_same_graph and all(a != b and (b, a) in pairs for a, b in pairs)


def _check_not_cells(rows: Sequence[Any]) -> None:
    """Two nodes have one edge, so more rows than two of 0 and 1 are more likely a table."""
    are_cells = (
        isinstance(row, list) and len(row) == 2 and all(_is_number(end) and end in (0, 1) for end in row)
        for row in rows
    )
    if len(rows) > 2 and all(are_cells):
        raise invalid("these rows of 0 and 1 could be a table with two columns; give it to search_web, or give tuples")


def _of_rows(rows: Sequence[Any]) -> Iterator[Pair]:
    _check_not_cells(rows)
    if _lists_neighbours(rows):
        raise invalid("the lists could be edges, or each node's neighbours; give tuples, or dict(enumerate(lists))")
    edges = [
        () if isinstance(row, str | bytes | Mapping) or not isinstance(row, Iterable) else tuple(row) for row in rows
    ]
    longer = [edge for edge in edges if len(edge) > 2 and not isinstance(edge[-1], Mapping)]
    is_square = len(longer) == len(rows) == 3 and not isinstance(rows[0], tuple)
    are_cells = all(_is_number(end) and end in (0, 1) for edge in longer for end in edge)
    for edge, row in zip(edges, rows, strict=True):
        has_data = len(edge) == 3 or (len(edge) == 4 and isinstance(edge[3], Mapping))
        if not (len(edge) == 2 or has_data) or (isinstance(row, set | frozenset) and len(edge) > 2):
            raise invalid(f"each edge needs two ends, but one is {row!r}; for a matrix, give numpy.array(rows)")
    if (
        longer
        and all(_is_number(end) for edge in longer for end in edge)
        and (is_square or (are_cells and len(longer) > 1))
    ):
        raise invalid("each edge needs two ends, and these rows could be a matrix; give numpy.array(rows), or pairs")
    if worded := [edge for edge in longer if isinstance(edge[2], str)]:
        firsts, seconds, thirds = ({edge[at] for edge in worded} for at in range(3))
        if thirds & (firsts | seconds) or (len(seconds) <= len(thirds) and seconds.isdisjoint(firsts)):
            raise invalid(f"each edge needs two ends, and those of {worded[0]!r} are not clear; give pairs")
    _check_zeros([edge for edge in longer if len(edge) == 3])
    return (edge[:2] for edge in edges)
