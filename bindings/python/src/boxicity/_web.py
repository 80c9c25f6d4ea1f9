"""Food webs, from whatever form the caller has them in."""

import re
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ._errors import check, invalid
from ._library import Handle, library
from ._sources import Pair, check_nodes, end_columns, is_mapping, listing, neighbours, nonzero

_SUMMARY = re.compile(r"(all|sum|(grand )?totals?|num(\.|ber) of .*)", re.IGNORECASE)
_EATING = re.compile(r"\b(consumer|predator|pollinator|parasite)s?\b", re.IGNORECASE)
_EATEN = re.compile(r"\b(resource|prey|plant|host)s?\b", re.IGNORECASE)
_EATS = re.compile(r"eats|(preys|feeds)[ _]?on", re.IGNORECASE)


def _check_direction(frame: Any, ends: tuple[Hashable, Hashable] | None) -> None:
    """Refuses a frame whose own words say that its consumers come first."""
    if ends is None:
        rows, columns = (str(getattr(axis, "name", "")) for axis in (frame.index, frame.columns))
        if _EATING.search(rows) or _EATEN.search(columns):
            raise invalid("this matrix has its consumers in its rows; give its .T, or reverse=True")
    elif not _EATEN.search(str(ends[0])):
        words = (value for name in frame.columns if name not in ends for value in frame[name] if isinstance(value, str))
        for word in filter(_EATS.fullmatch, words):
            raise invalid(f"{word!r} says that {ends[0]!r} is the consumer; give reverse=True, or drop that column")


def _could_be_links(table: Any) -> bool:
    """Whether a table whose rows have no names begins with two columns that could hold species, or their ids."""
    if hasattr(table, "tocsr") or not all(isinstance(row, int | np.integer) for row in getattr(table, "index", ())):
        return False
    cells = np.asarray(table)
    if cells.shape[1] < 2 or len(cells) <= 2 or (cells.shape[1] > 3 and not hasattr(table, "columns")):
        return False
    try:
        ends = cells[:, :2].astype(float)
    except (TypeError, ValueError):
        return True
    # A matrix of counts has many zeros, and is seldom tall.
    is_narrow = cells.shape[1] == 2 or (len(cells) > cells.shape[1] and 3 * np.count_nonzero(ends) >= 2 * ends.size)
    return bool(is_narrow and ends.max() > 1 and np.array_equal(ends, ends.round()))


def _sides(source: Any, reverse: bool) -> tuple[Iterable[Hashable], Iterable[Hashable], Iterable[Pair], bool]:
    """The consumers and resources that the source declares, its (consumer, resource) links, and if it is a matrix."""
    if type(source).__name__.endswith("AdjacencyView"):
        raise invalid("an adjacency view does not say which way its arrows point; give the graph itself")
    if is_mapping(source):
        return source, (), neighbours(source), False
    ends = end_columns(source) if hasattr(source, "columns") else None
    # These name the ends of an order's pairs, and are otherwise as likely to be two consumers.
    if ends is not None and str(ends[0]).lower() in ("below", "lower"):
        ends = None
    is_labelled = hasattr(source, "columns") and hasattr(source, "index") and not ends
    if (is_labelled or ends) and not reverse:
        _check_direction(source, ends)
    if is_labelled or (len(getattr(source, "shape", ())) == 2 and not hasattr(source, "columns")):
        if _could_be_links(source):
            raise invalid(
                "this could be a list of links or a matrix; for links, give a frame with the columns resource and "
                "consumer, and for a matrix, give table != 0"
            )
        rows, columns = (list(source.index), list(source.columns)) if is_labelled else map(range, source.shape)
        if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
            raise invalid("two rows or two columns have one label")
        for label in filter(_SUMMARY.fullmatch, map(str, [*rows, *columns])):
            raise invalid(f"{label!r} seems to hold totals, and to be no species; drop it, or rename it")
        return columns, rows, ((columns[b], rows[a]) for a, b in zip(*nonzero(source), strict=True)), True
    nodes, pairs, is_directed, _ = listing(source)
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
