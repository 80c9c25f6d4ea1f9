"""Food webs, from whatever form the caller has them in."""

from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from ._errors import check, invalid
from ._library import Handle, library
from ._sources import Pair, check_nodes, end_columns, is_mapping, listing, neighbours, nonzero


def _sides(source: Any) -> tuple[Iterable[Hashable], Iterable[Hashable], Iterable[Pair]]:
    """The consumers and the resources that the source declares, and its (consumer, resource) links."""
    if is_mapping(source):
        return source, (), neighbours(source)
    is_labelled = hasattr(source, "columns") and hasattr(source, "index") and not end_columns(source)
    if is_labelled or (len(getattr(source, "shape", ())) == 2 and not hasattr(source, "columns")):
        rows, columns = (list(source.index), list(source.columns)) if is_labelled else map(range, source.shape)
        if len(set(rows)) < len(rows) or len(set(columns)) < len(columns):
            raise invalid("two rows or two columns have one label")
        return columns, rows, ((columns[b], rows[a]) for a, b in zip(*nonzero(source), strict=True))
    _, pairs, is_directed = listing(source)
    if not is_directed:
        raise invalid(
            "this does not say who eats whom; give a directed graph, or a mapping from consumers to resources"
        )
    return (), (), ((head, tail) for tail, head in pairs)


class Web:
    """`nodes` has the consumers, and then the resources."""

    def __init__(self, source: Any, reverse: bool, sides: Sequence[Sequence[Hashable]] = ((), ())) -> None:
        *declared, links = _sides(source)
        step = -1 if reverse else 1
        numbers = [
            {name: number for number, name in enumerate(dict.fromkeys([*first, *own]))}
            for first, own in zip(sides, declared[::step], strict=True)
        ]
        ends = (
            side.setdefault(name, len(side)) for link in links for side, name in zip(numbers, link[::step], strict=True)
        )
        consumers, resources = np.ascontiguousarray(np.fromiter(ends, np.uintp).reshape(-1, 2).T)
        self.nodes = (*numbers[0], *numbers[1])
        check_nodes(self.nodes)
        self._handle = Handle(library.box_web_free)
        check(library.box_web_new(*map(len, numbers), self._handle.out))
        check(library.box_web_add_links(self._handle, consumers.ctypes, resources.ctypes, len(consumers)))
