"""Results, and loading them."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from ctypes import byref, c_size_t
from functools import cached_property
from typing import Any, cast

import numpy as np

from ._call import Call, OnProgress
from ._errors import BoxicityError, check
from ._library import Handle, library
from ._numbers import index
from ._result import QUESTIONS, Result
from ._text import FilePath, c_path, text_of, who_eats

NO_DIMENSION = c_size_t(-1).value


class _Picklable(Result):
    """A result is pickled as its saved answer, with its own nodes."""

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (text_of(library.box_answer_get_text, self._answer), self.nodes, self.labels)


class Boxes(_Picklable, Mapping[Hashable, list[tuple[int, int]]]):
    """For each node, a (low, high) in each dimension, with both ends included. It never changes.

    Two nodes are adjacent exactly when their intervals meet in every dimension.
    """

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

    @property
    def cuts(self) -> list[float]:
        """Where `represent` cut the circle: nowhere, at the paper's point p, or at its p and q."""
        positions, count = np.empty(2), c_size_t()
        check(library.box_rep_get_cuts(self._handle, positions.ctypes, len(positions), byref(count)))
        return list(positions[: count.value].tolist())

    def interval(self, node: Hashable, dimension: int) -> tuple[int, int]:
        """One side of one box."""
        return self._interval(self._vertices[node], index(dimension, "dimension"))

    def separating_dimension(self, first: Hashable, second: Hashable) -> int | None:
        """The first dimension in which two boxes do not meet, or None if their nodes are adjacent."""
        found, vertices = c_size_t(), self._vertices
        check(library.box_rep_separating_dimension(self._handle, vertices[first], vertices[second], byref(found)))
        return None if found.value == NO_DIMENSION else found.value


class Niche(_Picklable):
    """A box for each consumer that holds exactly the points of its resources. It never changes.

    A species that eats and is eaten has a box and a point, which are unrelated. `nodes` has the consumers first.
    """

    @property
    def consumers(self) -> Sequence[Hashable]:
        return self.nodes[: library.box_rep_consumer_count(self._handle)]

    @property
    def resources(self) -> Sequence[Hashable]:
        return self.nodes[len(self.consumers) :]

    @cached_property
    def boxes(self) -> Mapping[Hashable, list[tuple[int, int]]]:
        """For each consumer, a (low, high) in each dimension, with both ends included."""
        boxes = self.array()[: len(self.consumers)].tolist()
        return {name: [(low, high) for low, high in box] for name, box in zip(self.consumers, boxes, strict=True)}

    @cached_property
    def points(self) -> Mapping[Hashable, list[int]]:
        """For each resource, its place in each dimension."""
        return dict(zip(self.resources, self.array()[len(self.consumers) :, :, 0].tolist(), strict=True))

    def _columns(self) -> dict[str, Any]:
        return super()._columns() | {"role": ["consumer"] * len(self.consumers) + ["resource"] * len(self.resources)}

    def _summary(self) -> str:
        diets = cast("dict[Hashable, list[Hashable]]", self.input())
        return super()._summary() + who_eats((consumer, diet[0]) for consumer, diet in diets.items() if diet)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Niche) and (self.boxes, self.points) == (other.boxes, other.points)


class Order(_Picklable):
    """A realizer: linear orders in all of which one element comes before another exactly when it is below it."""

    @cached_property
    def realizer(self) -> list[list[Hashable]]:
        """For each dimension, every element, from lowest to highest."""
        orders = np.empty((self.dimension, len(self.nodes)), np.uintp)
        for dimension, order in enumerate(orders):
            check(library.box_rep_get_linear_order(self._handle, dimension, order.ctypes, len(order)))
        return [[self.nodes[element] for element in order] for order in orders.tolist()]

    @cached_property
    def _places(self) -> dict[Hashable, list[int]]:
        return dict(zip(self.nodes, self.array()[:, :, 0].tolist(), strict=True))

    def is_below(self, first: Hashable, second: Hashable) -> bool:
        """Whether the first element is strictly below the second."""
        return all(a < b for a, b in zip(self._places[first], self._places[second], strict=True))

    def to_frame(self) -> Any:
        """A pandas frame with each element's place in each order, in the columns node, place_0, place_1 and so on."""
        import pandas

        places = {f"place_{dimension}": self.axis(dimension)[:, 0] for dimension in range(self.dimension)}
        return pandas.DataFrame(self._columns() | places)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Order) and self.realizer == other.realizer


def of_answer(
    answer: Handle, names: tuple[Sequence[Hashable], Sequence[Hashable]] | None = None
) -> Boxes | Niche | Order:
    """`names` are its nodes and its labels, if they are known."""
    handle = Handle(library.box_rep_free)
    check(library.box_answer_get_rep(answer, handle.out))
    if names is None:
        count, split = library.box_rep_vertex_count(handle), library.box_rep_consumer_count(handle)
        saved = range(library.box_answer_label_count(answer))
        labels = tuple(text_of(library.box_answer_get_label, answer, vertex).decode() for vertex in saved)
        are_distinct = len(set(labels[:split])) + len(set(labels[split:])) == count
        names = (labels if are_distinct else range(count)), labels or range(count)
    question = QUESTIONS[library.box_rep_question(handle)]
    kind = Niche if question == "web" else Order if question == "order" else Boxes
    result = kind(handle, names[0], answer)
    result.labels = names[1]
    return result


def _unpickle(text: bytes, nodes: Sequence[Hashable], labels: Sequence[Hashable]) -> Boxes | Niche | Order:
    answer, call = Handle(library.box_answer_free), Call()
    call.run(library.box_answer_from_text, text, len(text), call.options, answer.out)
    return of_answer(answer, (nodes, labels))


def load(path: FilePath, *, progress: OnProgress | None = None) -> Boxes | Niche | Order:
    """Reads a saved answer, and checks both bounds against the input in it.

    Its nodes are its labels. If it has none, or two are alike, they are numbers from 0, and `labels` has the names.
    """
    answer, call = Handle(library.box_answer_free), Call(progress=progress)
    try:
        call.run(library.box_answer_load, c_path(path), call.options, answer.out)
    except BoxicityError as error:
        error.args = (f"{path}: {error}",)
        raise
    return of_answer(answer)
