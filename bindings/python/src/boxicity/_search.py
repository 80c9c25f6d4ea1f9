"""The searches. They release the GIL, Ctrl-C stops them, and their callbacks may run on another thread."""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar, cast

from ._boxes import Boxes, Niche, of_answer
from ._call import Call, OnBounds, OnProgress
from ._graph import Graph, as_graph, as_input
from ._library import Handle, library
from ._model import ArcModel
from ._web import Web

Found = TypeVar("Found", Boxes, Niche)


def _run(kind: type[Found], function: Callable[..., int], given: Graph | ArcModel | Web, call: Call) -> Found:
    handle = Handle(library.box_rep_free)
    result = partial(kind, handle, given.nodes, given)
    call.run(function, given._handle, call.options, handle.out, result=result)
    return result()


def search(
    graph: Any,
    *,
    effort: float | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    on_bounds: OnBounds | None = None,
    progress: OnProgress | None = None,
) -> Boxes:
    """Verified boxes for any graph, in any form that `Graph` takes.

    For an `ArcModel`, it seeks the one dimension that `represent` can leave. For `Boxes`, it is `resume`.

    An `effort` of 0 gives the first answer, and the default, 1, some seconds of work. With `seed` it fixes the result,
    whatever the number of `threads`, of which 0 is one for each core. After `time_limit` seconds the best answer so
    far is returned; with no effort, all of them are used. `on_bounds(lower, upper)` is called when a bound moves, and
    returning False ends with the best answer so far. `progress` is as for `represent`.

    Ctrl-C raises a `KeyboardInterrupt` whose `best` is the best answer so far, or None if there is none yet.
    """
    call = Call(
        effort=effort, time_limit=time_limit, seed=seed, threads=threads, on_bounds=on_bounds, progress=progress
    )
    if isinstance(graph, Boxes):
        return _resume(graph, call)
    given = as_input(graph)
    return _run(
        Boxes, library.boxicity_search if isinstance(given, Graph) else library.boxicity_search_model, given, call
    )


def search_cubes(
    graph: Any,
    *,
    effort: float | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    on_bounds: OnBounds | None = None,
    progress: OnProgress | None = None,
) -> Boxes:
    """As `search`, but all boxes are cubes of one size, and the lower bound is one on the cubicity."""
    call = Call(
        effort=effort, time_limit=time_limit, seed=seed, threads=threads, on_bounds=on_bounds, progress=progress
    )
    return _run(Boxes, library.boxicity_search_cubes, as_graph(graph), call)


def search_web(
    web: Any,
    *,
    reverse: bool = False,
    effort: float | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    on_bounds: OnBounds | None = None,
    progress: OnProgress | None = None,
) -> Niche:
    """A box for each consumer and a point for each resource of a food web. The options are those of `search`.

    `web` is one of these, and `reverse` turns each round:

    - a mapping from each consumer to its resources;
    - a matrix, dense or sparse, or a labelled frame, with a row for each resource and a column for each consumer;
    - a directed graph whose arrows point from the resource to its consumer, as the energy flows;
    - a frame of such arrows, under resource and consumer, prey and predator, or source and target.
    """
    call = Call(
        effort=effort, time_limit=time_limit, seed=seed, threads=threads, on_bounds=on_bounds, progress=progress
    )
    return _run(Niche, library.boxicity_search_web, Web(web, reverse), call)


def resume(
    result: Found,
    *,
    effort: float | None = None,
    time_limit: float | None = None,
    seed: int = 0,
    threads: int = 1,
    on_bounds: OnBounds | None = None,
    progress: OnProgress | None = None,
) -> Found:
    """Searches on from any result, for the same question and with the options of `search`. No bound gets worse."""
    call = Call(
        effort=effort, time_limit=time_limit, seed=seed, threads=threads, on_bounds=on_bounds, progress=progress
    )
    return _resume(result, call)


def _resume(start: Found, call: Call) -> Found:
    answer = Handle(library.box_answer_free)
    result = partial(of_answer, answer, (start.nodes, start.labels))
    call.run(library.boxicity_resume, start._answer, call.options, answer.out, result=result)
    return cast(Found, result())
