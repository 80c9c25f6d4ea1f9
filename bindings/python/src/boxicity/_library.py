"""The shared library that ships in this package, and the ownership of its handles."""

import sys
import weakref
from collections.abc import Callable
from ctypes import CDLL, CFUNCTYPE, byref, c_char_p, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import NoReturn

from ._signatures import SIGNATURES

ProgressFn = CFUNCTYPE(c_int32, c_char_p, c_uint64, c_uint64, c_void_p)
BoundsFn = CFUNCTYPE(c_int32, c_size_t, c_size_t, c_void_p)


def _load() -> CDLL:
    name = {"win32": "boxicity.dll", "darwin": "libboxicity.dylib"}.get(sys.platform, "libboxicity.so")
    try:
        loaded = CDLL(str(Path(__file__).with_name(name)))
    except OSError as error:
        raise ImportError(f"boxicity cannot load its library; install the package with pip: {error}") from error
    for function, (result, arguments) in SIGNATURES.items():
        getattr(loaded, function).restype = result
        getattr(loaded, function).argtypes = arguments
    return loaded


library = _load()
VERSION: str = library.boxicity_version().decode()


class Handle:
    """Owns a C handle. A call that is given it keeps it alive."""

    def __init__(self, free: Callable[[c_void_p], None]) -> None:
        self._as_parameter_ = c_void_p()
        # Another thread may still be in a call when the interpreter exits.
        weakref.finalize(self, free, self._as_parameter_).atexit = False

    @property
    def out(self) -> "Slot":
        return Slot(self)

    def __bool__(self) -> bool:
        """Whether a call has stored a handle here."""
        return bool(self._as_parameter_)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a handle of the boxicity library cannot be pickled or copied")


class Slot:
    """Where a call stores a new handle. It keeps the owner alive, even if the caller has been interrupted."""

    def __init__(self, owner: Handle) -> None:
        self.owner = owner
        self._as_parameter_ = byref(owner._as_parameter_)
