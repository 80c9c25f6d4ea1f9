"""Checking boxes against a graph, arcs or a web."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from ctypes import byref, c_size_t
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._boxes import Boxes, Niche, Order
from ._call import Call, OnProgress
from ._errors import BoxicityError, invalid
from ._graph import Graph, as_graph, as_input
from ._library import library
from ._model import ArcModel
from ._numbers import positions
from ._poset import Poset
from ._sources import is_matrix, listing
from ._tables import chosen
from ._web import Web


def verify(
    boxes: Any,
    graph: Any,
    *,
    reverse: bool = False,
    progress: OnProgress | None = None,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
) -> None:
    """Raises a `BoxicityError` with a wrong pair as its witness, unless the boxes meet as the input says.

    `boxes` is a result, or plain boxes from anywhere: a mapping from each node to a (low, high) for each dimension, or
    an array of the shape (nodes, dimension, 2) for the nodes 0, 1, 2 and so on. The input must have the same nodes, in
    any order; a bare list of edges need not name those that have none. The keywords are as for `search_web`.
    """
    call = Call(progress=progress)
    graph = chosen(graph, source, target, weight)
    if isinstance(boxes, Niche):
        web = Web.read(graph, reverse, (boxes.consumers, boxes.resources))
        if len(web.nodes) != len(boxes.nodes):
            raise invalid("the web has a consumer or a resource that the result lacks")
        return _run(call, web.nodes, library.box_rep_verify_web, boxes._handle, web._handle)
    if isinstance(boxes, Order):
        poset = Poset(graph, reverse, boxes.nodes)
        if len(poset.nodes) != len(boxes.nodes):
            raise invalid("the order has an element that the result lacks")
        return _run(call, poset.nodes, library.box_rep_verify_order, boxes._handle, poset._handle)
    nodes = tuple(boxes) if isinstance(boxes, Mapping) else tuple(range(len(boxes)))
    given = _input(graph, nodes)
    if isinstance(boxes, Boxes) and isinstance(given, ArcModel) and tuple(given.nodes) != nodes:
        arcs = given.arcs[_places(given.nodes, nodes)]
        given = ArcModel(given.circumference, arcs, half_open=given.half_open, nodes=nodes)
    if isinstance(boxes, Boxes) and tuple(given.nodes) == nodes:
        function = library.box_rep_verify_graph if isinstance(given, Graph) else library.box_rep_verify
        return _run(call, nodes, function, boxes._handle, given._handle)
    sides = (boxes.array() if isinstance(boxes, Boxes) else _plain(boxes, nodes))[_places(nodes, given.nodes)]
    lows, highs = (np.ascontiguousarray(sides[:, :, end], np.int64) for end in (0, 1))
    arguments = as_graph(given)._handle, lows.ctypes, highs.ctypes, sides.shape[1]
    return _run(call, given.nodes, library.box_graph_verify_boxes, *arguments)


def _input(source: Any, nodes: Sequence[Hashable]) -> Graph | ArcModel:
    if isinstance(source, Graph | ArcModel) or is_matrix(source):
        given = as_input(source)
    else:
        own, pairs, *_ = listing(source)
        given = Graph(list(pairs), nodes if own is None else own)
    boxed, listed = set(nodes), set(given.nodes)
    for node in (node for node in (*nodes, *given.nodes) if (node in boxed) != (node in listed)):
        where = "has a box, but is not in the input" if node in boxed else "is in the input, but has no box"
        raise invalid(f"the boxes and the input have different nodes: {node!r} {where}")
    return given


def _places(among: Sequence[Hashable], nodes: Sequence[Hashable]) -> list[int]:
    places = {node: place for place, node in enumerate(among)}
    return [places[node] for node in nodes]


def _plain(boxes: Any, nodes: Sequence[Hashable]) -> NDArray[np.int64]:
    listed = [list(boxes[node]) for node in nodes]
    if len({len(box) for box in listed}) > 1 or any(np.shape(side) != (2,) for box in listed for side in box):
        raise invalid("each box needs a (low, high) for each dimension, and all need the same number")
    ends = np.asarray(listed)
    ends = (ends if ends.dtype.kind in "iu" else positions(listed)).reshape(
        len(nodes), len(listed[0]) if listed else 0, 2
    )
    for vertex, dimension in np.argwhere(~(ends[:, :, 0] <= ends[:, :, 1])):
        raise invalid(f"the box of {nodes[vertex]!r} is empty in dimension {dimension}")
    # The library takes whole numbers, and only their order matters.
    return np.unique(ends, return_inverse=True)[1].reshape(ends.shape).astype(np.int64)


def _run(call: Call, nodes: Sequence[Hashable], function: Callable[..., int], *arguments: object) -> None:
    first, second = c_size_t(), c_size_t()
    try:
        call.run(function, *arguments, call.options, byref(first), byref(second))
    except BoxicityError as error:
        if error.status == "wrong_pair":
            error.witness = (nodes[first.value], nodes[second.value])
            numbered = f"vertices {first.value} and {second.value}"
            error.args = (str(error).replace(numbered, "the nodes {!r} and {!r}".format(*error.witness)),)
        raise
