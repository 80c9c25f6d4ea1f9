"""Texts on their way into C, and out."""

import os
from collections.abc import Callable, Hashable, Iterable, Sequence
from ctypes import byref, c_char_p, c_size_t, create_string_buffer
from typing import Any

from ._errors import check, invalid
from ._library import library

FilePath = str | os.PathLike[str]


def text_of(function: Callable[..., int], *arguments: object) -> bytes:
    length = c_size_t()
    check(function(*arguments, None, 0, byref(length)))
    text = create_string_buffer(length.value + 1)
    check(function(*arguments, text, len(text), byref(length)))
    return text.raw[:-1]


def c_path(path: FilePath) -> bytes:
    if b"\0" in (name := os.fsencode(path)):
        raise invalid("the path holds a NUL")
    return name


def write_file(path: FilePath, content: bytes) -> None:
    """Replaces the file whole or not at all."""
    if library.boxicity_write_file(c_path(path), content, len(content)) != 0:
        raise OSError(f"{os.fspath(path)}: {library.boxicity_last_error().decode(errors='replace')}")


def _encoded(node: Hashable) -> bytes:
    return str(node).encode(errors="backslashreplace")


def c_names(nodes: Iterable[Hashable]) -> Any:
    """An array of texts that end in a NUL, for people to read."""
    names = [_encoded(node).replace(b"\0", b" ") for node in nodes]
    return (c_char_p * len(names))(*names)


def c_labels(nodes: Sequence[Hashable]) -> tuple[Any, Any, int]:
    """The texts, lengths and count under which nodes are saved. The nodes 0, 1, 2 and so on need none."""
    are_numbers = all(type(node) is int and node == vertex for vertex, node in enumerate(nodes))
    labels = [] if are_numbers else [_encoded(node) for node in nodes]
    return (c_char_p * len(labels))(*labels), (c_size_t * len(labels))(*map(len, labels)), len(labels)


def who_eats(links: Iterable[tuple[Hashable, Hashable]]) -> str:
    """The first link, if there is one, so that a web which was read backwards shows."""
    return next((f"; {consumer!r} eats {resource!r}" for consumer, resource in links), "")
