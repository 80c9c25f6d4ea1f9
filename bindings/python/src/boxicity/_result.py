"""What every result has: its bounds, its evidence, and a saved form."""

from collections.abc import Hashable, Sequence
from ctypes import byref, c_int32, c_int64, c_size_t
from enum import Enum
from functools import cached_property, partial
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._call import Call
from ._errors import check, invalid
from ._graph import Graph
from ._library import Handle, library
from ._model import ArcModel
from ._numbers import index, pairs_of
from ._picture import Groups, drawn
from ._poset import Poset
from ._text import FilePath, c_labels, c_names, c_path, text_of, write_file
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
    "standard_example",
    "snug_chain",
    "band",
)
QUESTIONS = ("boxes", "cubes", "web", "order")


class Verdict(Enum):
    """The answer to a question of yes or no. In an `if`, UNSETTLED raises an error rather than pass for a no."""

    UNSETTLED = 0
    YES = 1
    NO = 2

    def __bool__(self) -> bool:
        if self is Verdict.UNSETTLED:
            raise invalid("the question is not settled; search for longer, or compare with Verdict.YES")
        return self is Verdict.YES


class _EvidenceFields(NamedTuple):
    kind: str
    nodes: tuple[Hashable, ...]
    bound: int
    window: int = 0
    parts: tuple["Evidence", ...] = ()


class Evidence(_EvidenceFields):
    """The nodes that prove a lower bound. `boxicity.h` describes each kind.

    `window` is 0 unless it is a snug chain, a band, a ring or paths, and `parts` is empty unless it is a join.
    """

    #: Whether a search with `minimal=True` showed every node to be needed. It is no item, so that five still unpack.
    minimal = False


class Result:
    def __init__(
        self, handle: Handle, nodes: Sequence[Hashable], source: Graph | ArcModel | Web | Poset | Handle
    ) -> None:
        """`source` is the input, or the answer that holds it."""
        self._handle, self._source = handle, source
        self.nodes = nodes
        #: The name under which each node is saved and drawn.
        self.labels: Sequence[Hashable] = nodes

    @property
    def question(self) -> str:
        """What its shapes are: "boxes", "cubes", "web" for boxes and points, or "order"."""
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

    @property
    def checkpoint_error(self) -> str | None:
        """Why the search that made this could not write it to its `checkpoint`, if it could not."""
        has_failed = library.box_rep_checkpoint_status(self._handle) != 0
        return library.boxicity_last_error().decode(errors="replace") if has_failed else None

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
        found = Evidence(name, nodes, self.lower_bound, library.box_rep_evidence_window(self._handle), tuple(parts))
        found.minimal = library.box_rep_evidence_is_minimal(self._handle)
        return found

    def evidence_graph6(self) -> str | None:
        """The subgraph on the evidence, in the order of `nodes`. None for an order, or past 4,096 nodes."""
        return text_of(library.box_rep_get_evidence_graph6, self._handle).decode() or None

    def at_most(self, dimension: int) -> Verdict:
        """Whether this many dimensions are enough."""
        return Verdict(library.box_rep_at_most(self._handle, index(dimension, "dimension")))

    def at_least(self, dimension: int) -> Verdict:
        """Whether this many dimensions are needed."""
        return Verdict(library.box_rep_at_least(self._handle, index(dimension, "dimension")))

    def _evidence_vertices(self) -> list[int]:
        vertices = np.empty(library.box_rep_evidence_count(self._handle), np.uintp)
        check(library.box_rep_get_evidence(self._handle, vertices.ctypes, len(vertices)))
        return list(vertices.tolist())

    def explain(self) -> str:
        """Why the lower bound holds, in words, with the nodes' own names."""
        names = c_names(self.labels[vertex] for vertex in self._evidence_vertices())
        reason = text_of(library.box_rep_explain, self._handle, names)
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
        lows, highs = np.empty((2, len(self.nodes), self.dimension), np.int64)
        check(library.box_rep_get_boxes(self._handle, lows.ctypes, highs.ctypes, lows.size))
        return np.stack([lows, highs], axis=2)

    def input(self) -> Graph | ArcModel | dict[Hashable, list[Hashable]]:
        """What this is an answer to, in a form that the searches take.

        A web is a mapping from each consumer to its resources, and an order from each element to some above it.
        """
        frees = library.box_graph_free, library.ca_model_free, library.box_web_free, library.box_poset_free
        graph, model, web, poset = map(Handle, frees)
        check(library.box_answer_get_input(self._answer, graph.out, model.out, web.out, poset.out))
        if graph or model:
            return Graph._owning(graph, self.nodes) if graph else ArcModel._owning(model, self.nodes)
        first_head = library.box_web_consumer_count(web) if web else 0
        arrows = pairs_of(library.box_web_get_links, web) if web else pairs_of(library.box_poset_get_pairs, poset)
        heads: dict[Hashable, list[Hashable]] = {node: [] for node in self.nodes[: first_head if web else None]}
        for tail, head in arrows:
            heads[self.nodes[tail]].append(self.nodes[first_head + head])
        return heads

    def _columns(self) -> dict[str, Any]:
        return {"node": list(self.labels)}

    def to_frame(self) -> Any:
        """A pandas frame with a row for each of `nodes`, and the columns node, low_0, high_0, low_1 and so on."""
        import pandas

        columns = self._columns()
        for dimension in range(self.dimension):
            columns[f"low_{dimension}"], columns[f"high_{dimension}"] = self.axis(dimension).T
        return pandas.DataFrame(columns)

    def _picture(self, title: str | None = None, groups: Groups | None = None, whole_names: bool = False) -> str:
        model = self._source._handle if isinstance(self._source, ArcModel) else None
        draw = partial(library.box_rep_draw, self._handle, model, c_names(self.labels))
        return drawn(draw, self.nodes, title, groups, whole_names)

    def to_svg(
        self, path: FilePath, *, title: str | None = None, groups: Groups | None = None, whole_names: bool = False
    ) -> None:
        """Draws it to a file, for one slide. A large result is cut down, and the picture says how.

        A `title` of "" is none. `groups` maps nodes to names, and those with one name get one colour.
        """
        write_file(path, self._picture(title, groups, whole_names).encode())

    @cached_property
    def _answer(self) -> Handle:
        if isinstance(self._source, Handle):
            return self._source
        answer, call = Handle(library.box_answer_free), Call()
        inputs = [self._source._handle if isinstance(self._source, kind) else None for kind in (Graph, ArcModel, Web)]
        if isinstance(self._source, Poset):
            call.run(library.box_answer_new_order, self._handle, self._source._handle, call.options, answer.out)
        else:
            call.run(library.box_answer_new, self._handle, *inputs, call.options, answer.out)
        check(library.box_answer_set_labels(answer, *c_labels(self.nodes)))
        return answer

    def save(self, path: FilePath) -> None:
        """Writes the input, the boxes and the whole proof for `load`, and replaces the file whole or not at all.

        Nodes are saved as text, unless they are 0, 1, 2 and so on. A name that ends in .gz is gzipped. If the file
        holds an answer to the same question about the same input, it keeps the better of each bound.
        """
        call = Call()
        call.run(library.box_answer_save_with, self._answer, c_path(path), call.options)

    def _summary(self) -> str:
        verdict = "proved optimal" if self.optimal else "not proved optimal"
        shapes = {"boxes": "Boxes", "cubes": "Cubes", "web": "Boxes and points", "order": "Realizer"}[self.question]
        bounds = f"dimension {self.dimension}, lower bound {self.lower_bound}"
        return f"{shapes} of {len(self.nodes)} nodes: {bounds}, {verdict}"

    def __repr__(self) -> str:
        return f"<{self._summary()}>"

    def _repr_svg_(self) -> str:
        return self._picture()

    def _repr_html_(self) -> str:
        return f"<div>{self._picture()}</div>"
