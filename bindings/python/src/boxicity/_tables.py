"""Data frames of pairs, and labelled matrices. The library says what they mean."""

from collections.abc import Hashable, Iterable, Sequence
from ctypes import byref, c_bool, c_size_t
from dataclasses import dataclass
from enum import IntEnum
from itertools import compress
from numbers import Number
from typing import Any

import numpy as np

from ._errors import check, invalid
from ._library import library
from ._text import c_names

Pair = tuple[Hashable, Hashable]


class Question(IntEnum):
    BOXES = 0
    WEB = 2
    ORDER = 3


@dataclass(frozen=True)
class Chosen:
    """A frame, with the columns that the caller has named."""

    frame: Any
    source: Hashable = None
    target: Hashable = None
    weight: Hashable = None


def chosen(given: Any, source: Hashable, target: Hashable, weight: Hashable) -> Any:
    names = [name for name in (source, target, weight) if name is not None]
    if not names:
        return given
    if not hasattr(given, "columns"):
        raise TypeError(f"source, target and weight name columns of a data frame, but this is a {type(given).__name__}")
    if (source is None) != (target is None):
        raise invalid("give both source and target, or neither")
    for name in names:
        if name not in list(given.columns):
            raise invalid(f"the frame has no column {name!r}")
    return Chosen(given, source, target, weight)


def is_missing(value: object) -> bool:
    is_nan = isinstance(value, Number | np.generic) and value != value
    return value is None or is_nan or type(value).__name__ in ("NAType", "NaTType")


def find_ends(headings: Sequence[Hashable], question: Question) -> Pair | None:
    source, target = c_size_t(), c_size_t()
    check(library.box_table_find_ends(c_names(headings), len(headings), question, byref(source), byref(target)))
    return (headings[source.value], headings[target.value]) if source.value < len(headings) else None


def pairs_of_frame(given: Any, question: Question, *, reverse: bool = False) -> list[Pair] | None:
    """The pairs of a frame whose headings, or the caller, name the columns of their ends. Otherwise None."""
    if isinstance(given, Chosen):
        table = given
    elif hasattr(given, "columns") and set(getattr(given, "index", ())) != set(given.columns):
        table = Chosen(given)
    else:
        return None
    frame, headings = table.frame, list(table.frame.columns)
    ends = find_ends(headings, question) if table.source is None else (table.source, table.target)
    if ends is None:
        if table.weight is not None:
            raise invalid("the headings do not say which columns hold the ends; give source and target")
        return None
    if len(set(headings)) < len(headings):
        raise invalid("two columns have one name")
    if len({*ends, table.weight}) < 3:
        raise invalid("source, target and weight must be different columns")
    others = [name for name in headings if name not in ends]
    cells = c_names("" if is_missing(value) else value for name in others for value in frame[name])
    weight = len(others) if table.weight is None else others.index(table.weight)
    resources = c_names(ends)[0] if question is Question.WEB and not reverse else None
    is_pair = np.empty(len(frame), np.bool_)
    columns = c_names(others), len(others), cells
    check(library.box_table_find_pairs(*columns, weight, resources, is_pair.ctypes, len(is_pair)))
    return list(compress(zip(frame[ends[0]], frame[ends[1]], strict=True), is_pair))


def check_labels(labels: Sequence[Hashable], axes: Iterable[Hashable] | None) -> None:
    """`axes` names the rows and the columns of a web that is not reversed."""
    check(library.box_table_check_labels(c_names(labels), len(labels), None if axes is None else c_names(axes)))


def could_be_pairs(table: Any) -> bool:
    """Whether a matrix whose rows have no names could be a list of pairs instead."""
    if hasattr(table, "tocsr") or not all(isinstance(row, int | np.integer) for row in getattr(table, "index", ())):
        return False
    cells, could = np.asarray(table), c_bool()
    try:
        ends = np.ascontiguousarray(cells[:, :2].T, np.float64)
    except (TypeError, ValueError):
        return True
    check(library.box_table_could_be_pairs(ends.ctypes, ends.size, cells.shape[1], byref(could)))
    return could.value
