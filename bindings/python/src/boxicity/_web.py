"""Food webs, from whatever form the caller has them in."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from ._errors import check, invalid
from ._library import Handle, library
from ._sources import Pair, check_nodes, end_columns, is_mapping, listing, neighbours, nonzero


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


def _sides(source: Any) -> tuple[Iterable[Hashable], Iterable[Hashable], Iterable[Pair]]:
    """The consumers and the resources that the source declares, and its (consumer, resource) links."""
    if type(source).__name__.endswith("AdjacencyView"):
        raise invalid("an adjacency view does not say which way its arrows point; give the graph itself")
    if is_mapping(source):
        return source, (), neighbours(source)
    is_labelled = hasattr(source, "columns") and hasattr(source, "index") and not end_columns(source)
    if is_labelled or (len(getattr(source, "shape", ())) == 2 and not hasattr(source, "columns")):
        if _could_be_links(source):
            raise invalid(
                "this could be a list of links or a matrix; for links, give a frame with the columns resource and "
                "consumer, and for a matrix, give table != 0"
            )
        rows, columns = (list(source.index), list(source.columns)) if is_labelled else map(range, source.shape)
        if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
            raise invalid("two rows or two columns have one label")
        return columns, rows, ((columns[b], rows[a]) for a, b in zip(*nonzero(source), strict=True))
    nodes, pairs, is_directed, _ = listing(source)
    if not is_directed:
        raise invalid(
            "this does not say who eats whom; give a directed graph, or a mapping from consumers to resources"
        )
    # Species are numbered as the command numbers them, so that both find the same boxes.
    links = [(head, tail) for tail, head in pairs]
    species = dict.fromkeys([*(() if nodes is None else nodes), *(end for link in links for end in link[::-1])])
    eaters, eaten = ({link[side] for link in links} for side in (0, 1))
    return filter(eaters.__contains__, species), filter(eaten.__contains__, species), links


class Web:
    """`nodes` has the consumers, and then the resources."""

    def __init__(
        self, source: Any, reverse: bool, sides: Sequence[Sequence[Hashable]] = ((), ()), *, only_linked: bool = False
    ) -> None:
        *declared, listed = _sides(source)
        links = list(listed)
        if only_linked:
            declared = [filter({link[side] for link in links}.__contains__, declared[side]) for side in (0, 1)]
        step = -1 if reverse else 1
        numbers = [
            {name: number for number, name in enumerate(dict.fromkeys([*first, *own]))}
            for first, own in zip(sides, declared[::step], strict=True)
        ]
        ends = (
            side.setdefault(name, len(side)) for link in links for side, name in zip(numbers, link[::step], strict=True)
        )
        consumers, resources = np.ascontiguousarray(np.unique(np.fromiter(ends, np.uintp).reshape(-1, 2), axis=0).T)
        self.nodes = (*numbers[0], *numbers[1])
        self.consumer_count = len(numbers[0])
        check_nodes(self.nodes)
        self._handle = Handle(library.box_web_free)
        check(library.box_web_new(*map(len, numbers), self._handle.out))
        check(library.box_web_add_links(self._handle, consumers.ctypes, resources.ctypes, len(consumers)))
