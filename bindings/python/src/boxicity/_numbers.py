"""Numbers on their way into C, where a silent rounding or wrap would change their meaning."""

import numbers
import operator
from collections.abc import Callable
from ctypes import byref, c_size_t
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import check, invalid


def unsigned(value: int, what: str, bits: int = 64) -> int:
    number = operator.index(value)
    if not 0 <= number < 2**bits:
        raise invalid(f"the {what} must be from 0 to 2**{bits} - 1, but is {number}")
    return number


def index(value: int, what: str) -> int:
    return unsigned(value, what, 8 * np.dtype(np.uintp).itemsize)


def positions(values: Any) -> NDArray[np.float64]:
    """Rounding a large integer could make two arcs meet, so that is refused."""
    if np.ma.is_masked(values):
        raise invalid("some positions are masked")
    given = np.asarray(values)
    if given.dtype.kind not in "iufO":
        raise TypeError(f"positions must be numbers, not {given.dtype}")
    for value in given.flat if given.dtype.kind == "O" else ():
        if not isinstance(value, numbers.Number):
            raise TypeError(f"positions must be numbers, but one is {value!r}; convert times and text first")
    rounded = given.astype(np.float64)
    is_large = np.abs(rounded) >= 2.0**53
    if is_large.any():
        for value in np.asarray(values, dtype=object)[is_large]:
            if isinstance(value, int | np.integer) and float(value) != int(value):
                raise invalid(f"no float holds {value} exactly")
    return rounded


def pairs_of(give: Callable[..., int], handle: object) -> list[list[int]]:
    """The pairs of a C call that reads them back."""
    count = c_size_t()
    check(give(handle, None, None, 0, byref(count)))
    ends = np.empty((2, count.value), np.uintp)
    check(give(handle, ends[0].ctypes, ends[1].ctypes, count, byref(count)))
    return list(ends.T.tolist())
