"""The best boxes in a given number of dimensions."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._call import Effort, effort_call
from ._errors import check, invalid
from ._graph import as_graph
from ._library import Handle, library
from ._numbers import index
from ._text import FilePath, c_names, text_of, write_file
from ._web import Web

if TYPE_CHECKING:
    from typing_extensions import Unpack

Box = list[tuple[int, int]]


class Fit:
    """Boxes that keep every edge, but in which the `false_pairs` meet too. It proves no bound, and can be pickled.

    `fit[node]` has a (low, high) for each dimension. `overlap` is the share of the pairs that meet which are edges.
    For a web, the boxes are the consumers', `points` has the resources, and a false pair is a consumer and a resource.
    """

    def __init__(self, handle: Handle, nodes: Sequence[Hashable], boxed: int, traits: Sequence[Hashable]) -> None:
        self.nodes, self.traits = nodes, tuple(traits)
        self.dimension = int(library.box_fit_dimension(handle))
        self.overlap = float(library.box_fit_overlap(handle))
        ends = np.empty((self.dimension, 2, library.box_fit_vertex_count(handle)), np.int64)
        for dimension, (lows, highs) in enumerate(ends):
            check(library.box_fit_get_axis(handle, dimension, lows.ctypes, highs.ctypes, len(lows)))
        self._array = ends.transpose(2, 0, 1)
        self.boxes: Mapping[Hashable, Box] = {
            node: [(low, high) for low, high in box]
            for node, box in zip(nodes, self._array[:boxed].tolist(), strict=False)
        }
        self.points: Mapping[Hashable, list[int]] = dict(
            zip(nodes[boxed:], self._array[boxed:, :, 0].tolist(), strict=True)
        )
        pairs = np.empty((2, library.box_fit_false_pair_count(handle)), np.uintp)
        check(library.box_fit_get_false_pairs(handle, pairs[0].ctypes, pairs[1].ctypes, pairs.shape[1]))
        self.false_pairs = [(nodes[first], nodes[second]) for first, second in pairs.T.tolist()]
        self._draw: Callable[[], bytes] = partial(_drawn, handle, nodes, self.traits)

    def __getitem__(self, node: Hashable) -> Box:
        return self.boxes[node]

    def __iter__(self) -> Iterator[Hashable]:
        return iter(self.boxes)

    def __len__(self) -> int:
        return len(self.boxes)

    def array(self) -> NDArray[np.int64]:
        """All boxes in the order of `nodes`, with the shape (nodes, dimension, 2)."""
        return self._array.copy()

    def to_frame(self) -> Any:
        """A pandas frame with a row for each of `nodes`, and the columns node, fit_low_0, fit_high_0 and so on."""
        import pandas

        columns: dict[str, Any] = {"node": list(self.nodes)}
        if self.points:
            columns["role"] = ["consumer"] * len(self.boxes) + ["resource"] * len(self.points)
        for dimension in range(self.dimension):
            columns[f"fit_low_{dimension}"], columns[f"fit_high_{dimension}"] = self._array[:, dimension].T
        return pandas.DataFrame(columns)

    def to_svg(self, path: FilePath) -> None:
        """Draws it to a file, with its false pairs marked."""
        write_file(path, self._draw())

    def __getstate__(self) -> dict[str, Any]:
        # The handle is kept only to draw with, and cannot be pickled.
        return vars(self) | {"_draw": partial(bytes, self._draw())}

    def __repr__(self) -> str:
        overlap = min(self.overlap, 0.999) if self.false_pairs else 1
        quality = f"{len(self.false_pairs)} false pairs, overlap {overlap:.3f}"
        return f"<Fit of {len(self.nodes)} nodes in {self.dimension} dimensions: {quality}>"

    def _repr_html_(self) -> str:
        return f"<div>{self._draw().decode()}</div>"


def _drawn(handle: Handle, nodes: Sequence[Hashable], traits: Sequence[Hashable]) -> bytes:
    return text_of(library.box_fit_get_svg, handle, c_names(nodes), c_names(traits))


def fit(graph: Any, dimension: int, **options: Unpack[Effort]) -> Fit:
    """Boxes in at most `dimension` dimensions that keep every edge, with as few false pairs as the effort finds.

    `effort`, `time_limit`, `seed`, `threads` and `progress` are as for `search`. `on_bounds` is given 0 and the false
    pairs so far.
    """
    given, handle, call = as_graph(graph), Handle(library.box_fit_free), effort_call(**options)
    result = partial(Fit, handle, given.nodes, len(given), ())
    call.run(
        library.boxicity_fit, given._handle, index(dimension, "dimension"), call.options, handle.out, result=result
    )
    return result()


def _values(name: Hashable, trait: Any, resources: Sequence[Hashable]) -> Iterator[float]:
    if not hasattr(trait, "keys"):
        raise TypeError(f"the trait {name!r} must map each resource to a number; give dict(zip(resources, values))")
    for resource in resources:
        if resource not in trait:
            raise invalid(f"the resource {resource!r} has no value for the trait {name!r}")
        value = trait[resource]
        if not isinstance(value, Real | np.bool_) or not np.isfinite(float(value)):
            raise invalid(f"the trait {name!r} of {resource!r} must be one finite number, but is {value!r}")
        yield float(value)


def fit_web(web: Any, dimension: int, *, traits: Any = None, reverse: bool = False, **options: Unpack[Effort]) -> Fit:
    """As `fit`, for a web in any form that `search_web` takes. A species with no link is left out.

    `traits` maps each trait's name to its value for each resource, as a frame with the species in its index does.
    Each takes one of the first dimensions, and the others are left free.
    """
    given, handle, call = Web(web, reverse, only_linked=True), Handle(library.box_fit_free), effort_call(**options)
    names, resources = [] if traits is None else list(traits), given.nodes[given.consumer_count :]
    values = np.array([value for name in names for value in _values(name, traits[name], resources)], np.float64)
    result = partial(Fit, handle, given.nodes, given.consumer_count, names)
    arguments = given._handle, index(dimension, "dimension"), values.ctypes, len(names)
    call.run(library.boxicity_fit_web, *arguments, call.options, handle.out, result=result)
    return result()
