"""From statuses to exceptions."""

import re
from collections.abc import Hashable, Sequence

from ._library import library

STATUSES = (
    "ok",
    "null_argument",
    "invalid_argument",
    "out_of_range",
    "too_large",
    "out_of_memory",
    "cancelled",
    "not_circular_arc",
    "no_suitable_point",
    "wrong_pair",
    "internal_error",
    "unproved",
    "bad_file",
)


class BoxicityError(Exception):
    """A call was refused, with the library's message.

    `status` names the cause, such as "not_circular_arc". `witness` holds the nodes that show a "not_circular_arc" or
    a "wrong_pair". An "invalid_argument" is also a `ValueError`, "out_of_range" an `IndexError`, and "out_of_memory"
    a `MemoryError`. A saved answer that cannot be read or written is a "bad_file", and one that is false "unproved".
    """

    def __init__(self, message: str, status: str = "", witness: Sequence[Hashable] = ()) -> None:
        super().__init__(message)
        self.status = status
        self.witness = tuple(witness)


class InvalidArgumentError(BoxicityError, ValueError):
    pass


class OutOfRangeError(BoxicityError, IndexError):
    pass


class OutOfMemoryError(BoxicityError, MemoryError):
    pass


KINDS = {"invalid_argument": InvalidArgumentError, "out_of_range": OutOfRangeError, "out_of_memory": OutOfMemoryError}


def invalid(message: str) -> BoxicityError:
    return InvalidArgumentError(message, "invalid_argument")


def _reworded(message: str, nodes: Sequence[Hashable]) -> str:
    """The library speaks of C functions and of numbers."""
    message = message.replace("use boxicity_search", "use boxicity.search")
    return re.sub(r"(\d+) \(counted from 0\)", lambda at: repr(nodes[int(at[1])]), message) if nodes else message


def check(status: int, nodes: Sequence[Hashable] = ()) -> None:
    """Must run on the thread that made the call, since each has its own message."""
    if status != 0:
        name = STATUSES[status]
        raise KINDS.get(name, BoxicityError)(
            _reworded(library.boxicity_last_error().decode(errors="replace"), nodes), name
        )
