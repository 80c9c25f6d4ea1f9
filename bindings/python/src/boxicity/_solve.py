"""The calls for circular-arc graphs. They release the GIL, and Ctrl-C stops them."""

from collections.abc import Callable, Hashable
from ctypes import byref, c_bool, c_size_t, c_uint32
from typing import Any, NamedTuple

import numpy as np

from ._boxes import Boxes
from ._call import Call, Method, OnProgress
from ._errors import BoxicityError
from ._graph import Graph, as_graph, as_input
from ._library import Handle, library
from ._model import ArcModel


class Bounds(NamedTuple):
    """lower <= boxicity <= upper."""

    lower: int
    upper: int


class Classes(NamedTuple):
    """The classes that a graph is in."""

    interval: bool
    proper_circular_arc: bool
    circular_arc: bool


class Witness(NamedTuple):
    """Nodes that induce a graph with no arc model. `minimal` says that none of them can be left out."""

    nodes: tuple[Hashable, ...]
    minimal: bool


def _witness(graph: Graph, call: Call) -> Witness | None:
    vertices, count, minimal = np.empty(len(graph), np.uintp), c_size_t(), c_bool()
    outputs = vertices.ctypes, len(vertices), byref(count), byref(minimal)
    call.run(library.box_graph_find_witness, graph._handle, call.options, *outputs)
    nodes = tuple(graph.nodes[vertex] for vertex in vertices[: count.value].tolist())
    return Witness(nodes, minimal.value) if nodes else None


def _run(call: Call, function: Callable[..., int], given: Graph | ArcModel, *outputs: object) -> None:
    try:
        call.run(function, given._handle, call.options, *outputs)
    except BoxicityError as error:
        if error.status == "not_circular_arc" and isinstance(given, Graph) and (found := _witness(given, call)):
            error.witness = found.nodes
        raise


def _boxes(call: Call, function: Callable[..., int], given: Graph | ArcModel) -> Boxes:
    handle = Handle(library.box_rep_free)
    _run(call, function, given, handle.out)
    return Boxes(handle, given.nodes, given)


def represent(
    model: Any,
    *,
    method: Method = "fewest",
    cut: float | None = None,
    second_cut: float | None = None,
    witness_budget: int | None = None,
    progress: OnProgress | None = None,
) -> Boxes:
    """Boxes for an `ArcModel` or a circular-arc graph, by default within one dimension of the lower bound.

    Any other graph raises a `BoxicityError` with a witness, on whose search `witness_budget` sets a limit. `cut` is
    where to cut the circle, and `second_cut` where Algorithm 2 cuts it again. `progress(stage, done, total)` is called
    now and then, and returning False cancels.
    """
    given = as_input(model)
    call = Call(method=method, cut=cut, second_cut=second_cut, witness_budget=witness_budget, progress=progress)
    return _boxes(call, library.boxicity_approx_graph if isinstance(given, Graph) else library.boxicity_approx, given)


def bounds(
    model: Any,
    *,
    method: Method = "fewest",
    cut: float | None = None,
    second_cut: float | None = None,
    witness_budget: int | None = None,
    progress: OnProgress | None = None,
) -> Bounds:
    """The lower bound and the dimension that `represent` would give, without the boxes."""
    given = as_input(model)
    call = Call(method=method, cut=cut, second_cut=second_cut, witness_budget=witness_budget, progress=progress)
    lower, upper = c_size_t(), c_size_t()
    function = library.boxicity_bounds_graph if isinstance(given, Graph) else library.boxicity_bounds
    _run(call, function, given, byref(lower), byref(upper))
    return Bounds(lower.value, upper.value)


def find_model(graph: Any, *, witness_budget: int | None = None, progress: OnProgress | None = None) -> ArcModel:
    """Closed arcs that meet exactly when their nodes are adjacent. Errors are those of `represent`."""
    given, handle = as_graph(graph), Handle(library.ca_model_free)
    _run(Call(witness_budget=witness_budget, progress=progress), library.ca_model_from_graph, given, handle.out)
    return ArcModel._owning(handle, given.nodes)


def find_witness(
    graph: Any, *, witness_budget: int | None = None, progress: OnProgress | None = None
) -> Witness | None:
    """Why the graph is not circular-arc, or None if it is."""
    return _witness(as_graph(graph), Call(witness_budget=witness_budget, progress=progress))


def classify(graph: Any, *, progress: OnProgress | None = None) -> Classes:
    """Whether the graph is an interval graph, a proper circular-arc graph, and a circular-arc graph."""
    bits = c_uint32()
    _run(Call(progress=progress), library.box_graph_classify, as_graph(graph), byref(bits))
    return Classes(*(bool(bits.value & bit) for bit in (1, 2, 4)))
