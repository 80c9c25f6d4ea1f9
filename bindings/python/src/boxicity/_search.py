"""The searches. They release the GIL, Ctrl-C stops them, and their callbacks may run on another thread."""

from __future__ import annotations

import sys
import warnings
from collections.abc import Callable, Hashable, Iterable
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar, cast

from ._boxes import Boxes, Niche, Order, of_answer
from ._call import SearchOptions, search_call
from ._errors import check, invalid
from ._graph import Graph, as_graph, as_input
from ._library import Handle, library
from ._model import ArcModel
from ._poset import Poset
from ._tables import chosen
from ._web import Web

if sys.version_info >= (3, 11):
    from typing import Unpack
elif TYPE_CHECKING:
    from typing_extensions import Unpack

Found = TypeVar("Found", Boxes, Niche, Order)


def _with_warning(found: Found) -> Found:
    if (error := found.checkpoint_error) is not None:
        warnings.warn(f"{error}; save the result yourself", RuntimeWarning, stacklevel=4)
    return found


def _run(
    kind: type[Found], function: Callable[..., int], given: Graph | ArcModel | Web | Poset, options: SearchOptions
) -> Found:
    handle, call = Handle(library.box_rep_free), search_call(given.nodes, **options)
    result = partial(kind, handle, given.nodes, given)
    call.run(function, given._handle, call.options, handle.out, result=result)
    return _with_warning(result())


def search(
    graph: Any,
    *,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    **options: Unpack[SearchOptions],
) -> Boxes:
    """Verified boxes for any graph, in any form that `Graph` takes.

    For an `ArcModel`, it seeks the one dimension that `represent` can leave. For `Boxes`, it is `resume`.

    For a data frame, `source` and `target` name the columns of the two ends, where its headings do not. A row with a
    zero under `weight` is no edge.

    An `effort` of 0 gives the first answer, and the default, 1, some seconds of work. With `seed` it fixes the result,
    whatever the number of `threads`, of which 0 is one for each core. After `time_limit` seconds the best answer so
    far is returned; with no effort, all of them are used. Only a first answer may run on, for a third of the limit and
    4 s more. `on_bounds(lower, upper)` is called when a bound moves, and returning False ends with the best answer so
    far. `progress` is as for `represent`.

    With `at_most=k` or `at_least=k` it works on that one question, and ends once it is settled. The result's method of
    the same name gives the verdict. `minimal=True` then shrinks the evidence until no node can be taken out of it.
    `checkpoint` is a file to which the best answer is saved during the search and at its end. If that last save fails,
    there is a warning, and the result has a `checkpoint_error`.

    Ctrl-C raises a `KeyboardInterrupt` whose `best` is the best answer so far, or None if there is none yet.
    """
    if isinstance(graph, Boxes):
        return _resume(graph, options)
    given = as_input(chosen(graph, source, target, weight))
    return _run(
        Boxes, library.boxicity_search if isinstance(given, Graph) else library.boxicity_search_model, given, options
    )


def search_cubes(
    graph: Any,
    *,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    **options: Unpack[SearchOptions],
) -> Boxes:
    """As `search`, but all boxes are cubes of one size, and the lower bound is one on the cubicity."""
    return _run(Boxes, library.boxicity_search_cubes, as_graph(chosen(graph, source, target, weight)), options)


def search_web(
    web: Any,
    *,
    reverse: bool = False,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    **options: Unpack[SearchOptions],
) -> Niche:
    """A box for each consumer and a point for each resource of a food web. The options are those of `search`.

    `web` is one of these, and `reverse` turns each round:

    - a mapping from each consumer to its resources;
    - a matrix, dense or sparse, or a labelled frame, with a row for each resource and a column for each consumer;
    - a directed graph whose arrows point from the resource to its consumer, as the energy flows;
    - a frame of such arrows, under resource and consumer, prey and predator, or source and target.
    """
    return _run(Niche, library.boxicity_search_web, Web.read(chosen(web, source, target, weight), reverse), options)


def search_order(
    order: Any,
    *,
    reverse: bool = False,
    nodes: Iterable[Hashable] = (),
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
    **options: Unpack[SearchOptions],
) -> Order:
    """Few linear orders whose intersection is a partial order. The options are those of `search`.

    `order` is a directed graph, a list of pairs, a square matrix or a Sage poset. An arrow from a to b, or an entry in
    row a and column b, says that a is below b, or with `reverse` above it. What follows from those is added.
    `nodes` adds elements that are in no pair.
    """
    return _run(
        Order, library.boxicity_search_order, Poset(chosen(order, source, target, weight), reverse, nodes), options
    )


def merge(results: Iterable[Found]) -> Found:
    """The best boxes and the best proof of several results for one question about one input."""
    listed = list(results)
    if not listed:
        raise invalid("there is no answer to merge")
    answer = listed[0]._answer
    for other in listed[1:]:
        earlier, answer = answer, Handle(library.box_answer_free)
        check(library.boxicity_merge(earlier, other._answer, answer.out))
    return cast(Found, of_answer(answer, (listed[0].nodes, listed[0].labels)))


def resume(result: Found, **options: Unpack[SearchOptions]) -> Found:
    """Searches on from any result, for the same question and with the options of `search`. No bound gets worse."""
    return _resume(result, options)


def _resume(start: Found, options: SearchOptions) -> Found:
    answer, call = Handle(library.box_answer_free), search_call(start.labels, **options)
    result = partial(of_answer, answer, (start.nodes, start.labels))
    call.run(library.boxicity_resume, start._answer, call.options, answer.out, result=result)
    return _with_warning(cast(Found, result()))
