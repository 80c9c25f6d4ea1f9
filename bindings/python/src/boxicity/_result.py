"""What every result has: its bounds, its evidence, and a saved form."""

import os
from collections.abc import Callable, Hashable, Sequence
from ctypes import byref, c_char_p, c_int32, c_int64, c_size_t, create_string_buffer
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _picture
from ._call import Call
from ._errors import check, invalid
from ._graph import Graph
from ._library import Handle, library
from ._model import ArcModel
from ._numbers import index
from ._web import Web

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
    "apart_paths",
    "star",
)
QUESTIONS = ("boxes", "cubes", "web")
FilePath = str | os.PathLike[str]


class Evidence(NamedTuple):
    """The nodes that prove a lower bound. `boxicity.h` describes each kind.

    `window` is 0 unless it is a ring or paths, and `parts` is empty unless it is a join.
    """

    kind: str
    nodes: tuple[Hashable, ...]
    bound: int
    window: int = 0
    parts: tuple["Evidence", ...] = ()


def text_of(function: Callable[..., int], *arguments: object) -> bytes:
    length = c_size_t()
    check(function(*arguments, None, 0, byref(length)))
    text = create_string_buffer(length.value + 1)
    check(function(*arguments, text, len(text), byref(length)))
    return text.raw[:-1]


def c_path(path: FilePath) -> bytes:
    if b"\0" in (name := os.fsencode(path)):
        raise invalid("the path holds a NUL")
    return name


def _encoded(node: Hashable) -> bytes:
    return str(node).encode(errors="backslashreplace")


class Result:
    def __init__(self, handle: Handle, nodes: Sequence[Hashable], source: Graph | ArcModel | Web | Handle) -> None:
        """`source` is the input, or the answer that holds it."""
        self._handle, self._source = handle, source
        self.nodes = nodes
        #: The name under which each node is saved and drawn.
        self.labels: Sequence[Hashable] = nodes

    @property
    def question(self) -> str:
        """What its shapes are: "boxes", "cubes", or for boxes and points "web"."""
        return QUESTIONS[library.box_rep_question(self._handle)]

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
        """Whether the dimension meets the lower bound, and so is the least that is possible."""
        return self.dimension == self.lower_bound

    @cached_property
    def evidence(self) -> Evidence:
        """What proves the lower bound."""
        nodes = tuple(self.nodes[vertex] for vertex in self._evidence_vertices())
        parts, untaken = [], iter(nodes)
        kind, count, bound, window = c_int32(), c_size_t(), c_size_t(), c_size_t()
        for part in range(library.box_rep_evidence_part_count(self._handle)):
            check(library.box_rep_get_evidence_part(self._handle, part, *map(byref, (kind, count, bound, window))))
            parts.append(Evidence(KINDS[kind.value], tuple(islice(untaken, count.value)), bound.value, window.value))
        name = KINDS[library.box_rep_evidence_kind(self._handle)]
        return Evidence(name, nodes, self.lower_bound, library.box_rep_evidence_window(self._handle), tuple(parts))

    def _evidence_vertices(self) -> list[int]:
        vertices = np.empty(library.box_rep_evidence_count(self._handle), np.uintp)
        check(library.box_rep_get_evidence(self._handle, vertices.ctypes, len(vertices)))
        return list(vertices.tolist())

    def explain(self) -> str:
        """Why the lower bound holds, in words, with the nodes' own names."""
        names = [_encoded(self.labels[vertex]).replace(b"\0", b" ") for vertex in self._evidence_vertices()]
        reason = text_of(library.box_rep_explain, self._handle, (c_char_p * len(names))(*names))
        return f"At least {self.lower_bound}: {reason.decode()}."

    def _interval(self, vertex: int, dimension: int) -> tuple[int, int]:
        low, high = c_int64(), c_int64()
        check(library.box_rep_get_interval(self._handle, vertex, dimension, byref(low), byref(high)))
        return low.value, high.value

    def axis(self, dimension: int) -> NDArray[np.int64]:
        """A row of low and high for each of `nodes`."""
        ends = np.empty((2, len(self.nodes)), np.int64)
        which = index(dimension, "dimension")
        check(library.box_rep_get_axis(self._handle, which, ends[0].ctypes, ends[1].ctypes, len(self.nodes)))
        return ends.T

    def array(self) -> NDArray[np.int64]:
        """All boxes in the order of `nodes`, with the shape (nodes, dimension, 2)."""
        boxes = np.empty((len(self.nodes), self.dimension, 2), np.int64)
        for dimension in range(self.dimension):
            boxes[:, dimension] = self.axis(dimension)
        return boxes

    def _columns(self) -> dict[str, Any]:
        return {"node": list(self.labels)}

    def to_frame(self) -> Any:
        """A pandas frame with a row for each of `nodes`, and the columns node, low_0, high_0, low_1 and so on."""
        import pandas

        columns = self._columns()
        for dimension in range(self.dimension):
            columns[f"low_{dimension}"], columns[f"high_{dimension}"] = self.axis(dimension).T
        return pandas.DataFrame(columns)

    def _picture(self) -> str:
        first_point = library.box_rep_consumer_count(self._handle) if self.question == "web" else len(self.nodes)
        return _picture.svg(self._summary(), self.labels, first_point, self.dimension, self._interval)

    def to_svg(self, path: FilePath) -> None:
        """Draws up to 40 nodes and 6 dimensions to a file. Only the order of the ends is kept."""
        Path(path).write_text(self._picture(), encoding="utf-8")

    @cached_property
    def _answer(self) -> Handle:
        if isinstance(self._source, Handle):
            return self._source
        answer, call = Handle(library.box_answer_free), Call()
        inputs = [self._source._handle if isinstance(self._source, kind) else None for kind in (Graph, ArcModel, Web)]
        call.run(library.box_answer_new, self._handle, *inputs, call.options, answer.out)
        if any(type(node) is not int or node != vertex for vertex, node in enumerate(self.nodes)):
            labels = [_encoded(node) for node in self.nodes]
            lengths = np.array([len(label) for label in labels], np.uintp)
            check(library.box_answer_set_labels(answer, (c_char_p * len(labels))(*labels), lengths.ctypes, len(labels)))
        return answer

    def save(self, path: FilePath) -> None:
        """Writes the input, the boxes and the whole proof for `load`, and replaces the file whole or not at all.

        Nodes are saved as text, unless they are 0, 1, 2 and so on. A name that ends in .gz is gzipped.
        """
        check(library.box_answer_save(self._answer, c_path(path)))

    def _summary(self) -> str:
        verdict = "proved optimal" if self.optimal else "not proved optimal"
        shapes = {"boxes": "Boxes", "cubes": "Cubes", "web": "Boxes and points"}[self.question]
        bounds = f"dimension {self.dimension}, lower bound {self.lower_bound}"
        return f"{shapes} of {len(self.nodes)} nodes: {bounds}, {verdict}"

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def _repr_html_(self) -> str:
        return f"<div>{self._picture()}</div>"
