"""The best boxes in a given number of dimensions."""

from __future__ import annotations

import sys
from collections.abc import Hashable, Iterator, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._call import Effort, effort_call
from ._errors import check, invalid
from ._graph import as_graph
from ._library import Handle, library
from ._numbers import index
from ._picture import Groups, drawn
from ._tables import chosen
from ._text import FilePath, c_names, who_eats, write_file
from ._traits import read_traits
from ._web import Links, Web

if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack

Box = list[tuple[int, int]]


class Fit:
    """Boxes that keep every edge, but in which the `false_pairs` meet too. It proves no bound, and can be pickled.

    `fit[node]` has a (low, high) for each dimension. `overlap` is the share of the pairs that meet which are edges.
    For a web, the boxes are the consumers', `points` has the resources, and a false pair is a consumer and a resource.
    """

    def __init__(
        self, handle: Handle, nodes: Sequence[Hashable], boxed: int, traits: Sequence[Hashable], example: str = ""
    ) -> None:
        self._example = example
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
        ranges = np.empty((len(self.traits), 2, len(nodes)))
        for dimension, (least, greatest) in enumerate(ranges):
            check(library.box_fit_get_trait_ranges(handle, dimension, least.ctypes, greatest.ctypes, len(nodes)))
        #: For each trait and consumer, the least and the greatest value of what it eats.
        self.ranges: Mapping[Hashable, Mapping[Hashable, tuple[float, float]]] = {
            trait: dict(zip(nodes[:boxed], zip(*own.tolist(), strict=True), strict=False))
            for trait, own in zip(self.traits, ranges, strict=True)
        }
        # A copy that was pickled has only the usual picture.
        self._source: Handle | str = handle

    def _picture(self, title: str | None = None, groups: Groups | None = None, whole_names: bool = False) -> str:
        if isinstance(self._source, Handle):
            draw = partial(library.box_fit_draw, self._source, c_names(self.nodes), c_names(self.traits))
            return drawn(draw, self.nodes, title, groups, whole_names)
        if title is not None or groups is not None or whole_names:
            raise invalid("a fit that was pickled keeps only its usual picture")
        return self._source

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

    def to_svg(
        self, path: FilePath, *, title: str | None = None, groups: Groups | None = None, whole_names: bool = False
    ) -> None:
        """As for `Boxes`, with the false pairs marked."""
        write_file(path, self._picture(title, groups, whole_names).encode())

    def __getstate__(self) -> dict[str, Any]:
        # The handle is kept only to draw with, and cannot be pickled.
        return vars(self) | {"_source": self._picture()}

    def __repr__(self) -> str:
        overlap = min(self.overlap, 0.999) if self.false_pairs else 1
        quality = f"{len(self.false_pairs)} false pairs, overlap {overlap:.3f}"
        return f"<Fit of {len(self.nodes)} nodes in {self.dimension} dimensions: {quality}{self._example}>"

    def _repr_svg_(self) -> str:
        return self._picture()

    def _repr_html_(self) -> str:
        return f"<div>{self._picture()}</div>"


def fit(
    graph: Any,
    dimension: int,
    *,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    **options: Unpack[Effort],
) -> Fit:
    """Boxes in at most `dimension` dimensions that keep every edge, with as few false pairs as the effort finds.

    The columns, `effort`, `time_limit`, `seed`, `threads` and `progress` are as for `search`. `on_bounds` is given 0
    and the false pairs so far.
    """
    given = as_graph(chosen(graph, source, target, weight))
    handle, call = Handle(library.box_fit_free), effort_call(**options)
    result = partial(Fit, handle, given.nodes, len(given), ())
    call.run(
        library.boxicity_fit, given._handle, index(dimension, "dimension"), call.options, handle.out, result=result
    )
    return result()


def fit_web(
    web: Any,
    dimension: int,
    *,
    traits: Any = None,
    reverse: bool = False,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    **options: Unpack[Effort],
) -> Fit:
    """As `fit`, for a web in any form that `search_web` takes. A species with no link is left out.

    `traits` is as for `compare_traits`, but only its numbers are used, and every resource needs a value. Each takes one
    of the first dimensions, and the others are left free. If none is free, the overlap is that of `compare_traits`, and
    so a species that nothing eats can be a resource too.
    """
    handle, call = Handle(library.box_fit_free), effort_call(**options)
    links = Links.read(chosen(web, source, target, weight), reverse)
    measured = [] if traits is None else read_traits(traits, links.species())
    numbers = [trait for trait in measured if not trait.is_text] or measured
    consumers, resources = links.linked()
    given = Web(links, consumers, links.eligible()[1] if len(numbers) == dimension else resources)
    values = np.array([trait.of_resources(given.nodes[given.consumer_count :]) for trait in numbers], np.float64)
    names = [trait.name for trait in numbers]
    result = partial(Fit, handle, given.nodes, given.consumer_count, names, who_eats(links.pairs))
    arguments = given._handle, index(dimension, "dimension"), values.ctypes, len(numbers)
    call.run(library.boxicity_fit_web, *arguments, call.options, handle.out, result=result)
    return result()
