"""Food webs, from whatever form the caller has them in."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ._errors import check, invalid
from ._library import Handle, library
from ._sources import Listing, check_nodes, is_mapping, listing, neighbours, nonzero
from ._tables import Pair, Question, check_labels, could_be_pairs, pairs_of_frame

Sides = tuple[Iterable[Hashable], Iterable[Hashable], Iterable[Pair], bool]


def _of_matrix(matrix: Any, reverse: bool) -> Sides:
    if could_be_pairs(matrix):
        raise invalid(
            "this could be a list of links or a matrix; for links, give a frame with the columns resource and "
            "consumer, or name them with source= and target=, and for a matrix, give table != 0"
        )
    is_labelled = hasattr(matrix, "columns")
    rows, columns = (list(matrix.index), list(matrix.columns)) if is_labelled else map(range, matrix.shape)
    if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
        raise invalid("two rows or two columns have one label")
    if is_labelled:
        check_labels([*rows, *columns], None if reverse else (matrix.index.name or "", matrix.columns.name or ""))
    return columns, rows, ((columns[b], rows[a]) for a, b in zip(*nonzero(matrix), strict=True)), True


def _sides(source: Any, reverse: bool) -> Sides:
    """The consumers and resources that the source declares, its (consumer, resource) links, and if it is a matrix."""
    if type(source).__name__.endswith("AdjacencyView"):
        raise invalid("an adjacency view does not say which way its arrows point; give the graph itself")
    if is_mapping(source):
        return source, (), neighbours(source), False
    rows = pairs_of_frame(source, Question.WEB, reverse=reverse)
    is_matrix = hasattr(source, "index") if hasattr(source, "columns") else len(getattr(source, "shape", ())) == 2
    if rows is None and is_matrix:
        return _of_matrix(source, reverse)
    nodes, pairs, is_directed, _ = listing(source, Question.WEB) if rows is None else Listing(None, rows, True)
    if not is_directed:
        raise invalid(
            "this does not say who eats whom; give a directed graph, or a mapping from consumers to resources"
        )
    # Species are numbered as the command numbers them, so that both find the same boxes.
    links = [(head, tail) for tail, head in pairs]
    species = dict.fromkeys([*(() if nodes is None else nodes), *(end for link in links for end in link[::-1])])
    eaters, eaten = ({link[side] for link in links} for side in (0, 1))
    return filter(eaters.__contains__, species), filter(eaten.__contains__, species), links, False


class Links(NamedTuple):
    """A web by its names."""

    consumers: list[Hashable]
    resources: list[Hashable]
    pairs: list[Pair]
    is_matrix: bool

    @staticmethod
    def read(source: Any, reverse: bool) -> "Links":
        *declared, listed, is_matrix = _sides(source, reverse)
        pairs = [(second, first) if reverse else (first, second) for first, second in listed]
        consumers, resources = (
            list(dict.fromkeys([*side, *(pair[end] for pair in pairs)]))
            for end, side in enumerate(declared[::-1] if reverse else declared)
        )
        check_nodes([*consumers, *resources])
        return Links(consumers, resources, pairs, is_matrix)

    def species(self) -> list[Hashable]:
        return list(dict.fromkeys([*self.consumers, *self.resources]))

    def linked(self) -> tuple[list[Hashable], list[Hashable]]:
        eaters, eaten = ({pair[end] for pair in self.pairs} for end in (0, 1))
        return [name for name in self.consumers if name in eaters], [name for name in self.resources if name in eaten]

    def eligible(self) -> tuple[list[Hashable], list[Hashable]]:
        """The consumers and the resources whose pairs traits can predict."""
        consumers, resources = self.linked()
        if self.is_matrix:
            more_consumers, more_resources = self.consumers, self.resources
        elif set(consumers).isdisjoint(resources):
            return consumers, resources
        else:
            more_consumers, more_resources = resources, consumers
        return list(dict.fromkeys(consumers + more_consumers)), list(dict.fromkeys(resources + more_resources))


class Web:
    """`nodes` has the consumers, and then the resources."""

    def __init__(self, links: Links, consumers: Iterable[Hashable], resources: Iterable[Hashable]) -> None:
        numbers = [{name: number for number, name in enumerate(dict.fromkeys(side))} for side in (consumers, resources)]
        ends = (side[name] for pair in links.pairs for side, name in zip(numbers, pair, strict=True))
        eaters, eaten = np.ascontiguousarray(np.unique(np.fromiter(ends, np.uintp).reshape(-1, 2), axis=0).T)
        self.nodes = (*numbers[0], *numbers[1])
        self.consumer_count = len(numbers[0])
        self._handle = Handle(library.box_web_free)
        check(library.box_web_new(*map(len, numbers), self._handle.out))
        check(library.box_web_add_links(self._handle, eaters.ctypes, eaten.ctypes, len(eaters)))

    @staticmethod
    def read(source: Any, reverse: bool, first: Sequence[Sequence[Hashable]] = ((), ())) -> "Web":
        """`first` has the consumers and the resources that are to be numbered first."""
        links = Links.read(source, reverse)
        return Web(links, [*first[0], *links.consumers], [*first[1], *links.resources])
