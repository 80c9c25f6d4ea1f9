"""One long call: its options, its callbacks, and Ctrl-C."""

import threading
from collections.abc import Callable, Hashable, Sequence
from typing import Any, Literal, TypedDict, get_args

import numpy as np

from ._errors import check, invalid
from ._library import BoundsFn, Handle, ProgressFn, library
from ._numbers import index, positions, unsigned
from ._text import FilePath, c_labels, c_path

Method = Literal["fewest", "algorithm1", "algorithm2"]
OnProgress = Callable[[str, int, int], object]
OnBounds = Callable[[int, int], object]
# Seconds that Ctrl-C waits for the best answer to be verified. A second Ctrl-C does not wait.
LONGEST_FINISH = 60


class Effort(TypedDict, total=False):
    """The keywords of a fit."""

    effort: float | None
    time_limit: float | None
    seed: int
    threads: int
    on_bounds: OnBounds | None
    progress: OnProgress | None


class SearchOptions(Effort, total=False):
    """The keywords of a search."""

    minimal: bool
    at_most: int | None
    at_least: int | None
    checkpoint: FilePath | None


def _is_false(answer: object) -> bool:
    return answer is False or answer is np.False_


class Call:
    def __init__(
        self,
        *,
        method: Method = "fewest",
        cut: float | None = None,
        second_cut: float | None = None,
        witness_budget: int | None = None,
        effort: float | None = None,
        time_limit: float | None = None,
        seed: int = 0,
        threads: int = 1,
        progress: OnProgress | None = None,
        on_bounds: OnBounds | None = None,
    ) -> None:
        if method not in get_args(Method):
            raise invalid(f"the method must be one of {get_args(Method)}, not {method!r}")
        self.options = options = Handle(library.box_options_free)
        self._raised: list[BaseException] = []
        self._callbacks: list[Any] = []
        self._bounds = (-1, -1)
        check(library.box_options_new(options.out))
        check(library.box_options_set_method(options, get_args(Method).index(method)))
        check(library.box_options_set_seed(options, unsigned(seed, "seed")))
        check(library.box_options_set_threads(options, index(threads, "number of threads")))
        if cut is not None:
            check(library.box_options_set_cut(options, float(positions(cut))))
        if second_cut is not None:
            check(library.box_options_set_second_cut(options, float(positions(second_cut))))
        if witness_budget is not None:
            check(library.box_options_set_witness_budget(options, unsigned(witness_budget, "witness budget")))
        if effort is not None:
            check(library.box_options_set_effort(options, float(effort)))
        if time_limit is not None:
            check(library.box_options_set_time_limit(options, float(time_limit)))
        if progress is not None:
            report = ProgressFn(lambda stage, done, total, _: self._ask(progress, stage.decode(), done, total))
            self._callbacks.append(report)
            check(library.box_options_set_progress(options, report, None))
        if on_bounds is not None:
            announce = BoundsFn(
                lambda lower, upper, _: self._moved(lower, upper) and self._ask(on_bounds, lower, upper)
            )
            self._callbacks.append(announce)
            check(library.box_options_set_on_bounds(options, announce, None))

    def _moved(self, lower: int, upper: int) -> bool:
        before, self._bounds = self._bounds, (lower, upper)
        return before != self._bounds

    def _stop(self, reason: BaseException) -> None:
        self._raised.append(reason)
        library.box_options_cancel(self.options)

    def _ask(self, callback: Callable[..., object], *report: object) -> bool:
        """Whether to stop. An exception must not pass through C, so it is raised once the call has ended."""
        try:
            return bool(self._raised) or _is_false(callback(*report))
        except BaseException as raised:
            self._stop(raised)
            return True

    def run(self, function: Callable[..., int], *arguments: object, result: Callable[[], object] | None = None) -> None:
        """Python sees Ctrl-C only while its main thread is outside C, so that thread waits while another calls.

        If there is a `result` to make of the call's output, Ctrl-C waits for it, and carries it as `best`.
        """
        ended = threading.Event()
        self._raised.clear()

        def work() -> None:
            try:
                check(function(*arguments))
            except BaseException as raised:
                self._raised.append(raised)
            finally:
                ended.set()

        try:
            if threading.current_thread() is threading.main_thread():
                threading.Thread(target=work, name="boxicity").start()
            else:
                work()
            # Not every system lets Ctrl-C end a wait that has no limit.
            while not ended.wait(0.1):
                pass
        except BaseException as raised:
            try:
                if result is not None and isinstance(raised, KeyboardInterrupt):
                    library.box_options_finish(self.options)
                    vars(raised)["best"] = result() if ended.wait(LONGEST_FINISH) and not self._raised else None
            finally:
                # The worker holds its arguments, and drops them once it has seen the cancellation.
                self._stop(raised)
            raise
        if self._raised:
            raise self._raised[0]


def effort_call(**effort: Any) -> Call:
    for name in effort.keys() - Effort.__annotations__.keys():
        raise TypeError(f"unexpected keyword argument {name!r}")
    return Call(**effort)


def search_call(
    labels: Sequence[Hashable],
    /,
    *,
    minimal: bool = False,
    at_most: int | None = None,
    at_least: int | None = None,
    checkpoint: FilePath | None = None,
    **effort: Any,
) -> Call:
    """`labels` go into the checkpoints."""
    if at_most is not None and at_least is not None:
        raise invalid("a search asks one question; give at_most or at_least")
    call = effort_call(**effort)
    check(library.box_options_set_minimal(call.options, minimal))
    if at_most is not None:
        check(library.box_options_set_at_most(call.options, index(at_most, "dimension")))
    if at_least is not None:
        check(library.box_options_set_at_least(call.options, index(at_least, "dimension")))
    if checkpoint is not None:
        check(library.box_options_set_checkpoint(call.options, c_path(checkpoint), *c_labels(labels)))
    return call
