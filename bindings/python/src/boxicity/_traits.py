"""Measured traits, and which of them explain a web."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from ctypes import byref, c_size_t
from math import isfinite, isnan, nan
from numbers import Number
from typing import Any, NamedTuple

import numpy as np

from ._call import Call, OnProgress
from ._errors import check, invalid
from ._library import Handle, library
from ._numbers import index, positions
from ._tables import chosen, is_missing
from ._web import Links, Web

TEXT = 1
# In the order of the library's numbers, each with its bit.
ROLES = {"resource": 2, "consumer": 4}


class Trait(NamedTuple):
    name: Hashable
    role: str | None
    is_text: bool
    # Texts are numbered.
    values: dict[Hashable, float]

    def of_resources(self, resources: Sequence[Hashable]) -> list[float]:
        if self.is_text or self.role == "consumer":
            raise invalid(f"an axis of a fit is a number of the resources, which {self.name!r} is not")
        if lacking := [name for name in resources if not isfinite(self.values.get(name, nan))]:
            raise invalid(f"the trait {self.name!r} has no finite value for the resources {lacking}")
        return [self.values[name] for name in resources]


def _columns(traits: Any, species: set[Hashable]) -> Iterator[tuple[Hashable, Any]]:
    """Each trait's name, with its species and values."""
    if isinstance(traits, list | tuple):
        yield from (column for table in traits for column in _columns(table, species))
    elif hasattr(traits, "columns"):
        keys = {name: list(traits[name]) for name in traits.columns}
        key = max(keys, key=lambda name: len(species.intersection(keys[name])), default=None)
        # Row numbers survive a filter or a sort, and may look like species. So a column that does as well comes first.
        if key is None or len(species.intersection(keys[key])) < len(
            species.intersection(getattr(traits, "index", ()))
        ):
            names = _index_of(traits, species)
        else:
            names = keys.pop(key)
        yield from ((name, zip(names, values, strict=True)) for name, values in keys.items())
    elif hasattr(traits, "iloc"):
        yield "trait" if traits.name is None else traits.name, zip(_index_of(traits, species), traits, strict=True)
    elif isinstance(traits, Mapping) and all(hasattr(values, "items") for values in traits.values()):
        yield from ((name, values.items()) for name, values in traits.items())
    else:
        raise TypeError("give a frame, or for each trait's name a mapping from species to values")


def _index_of(table: Any, species: set[Hashable]) -> list[Hashable]:
    is_unnamed = table.index.name is None and table.index.dtype.kind in "iu"
    if is_unnamed or species.isdisjoint(table.index):
        raise invalid("it is not clear where the traits name their species; give table.set_index(that column)")
    return list(table.index)


def _trait(name: Hashable, cells: dict[Hashable, Any]) -> Trait:
    role, _, rest = str(name).partition(":")
    numbers = {own: value for own, value in cells.items() if isinstance(value, Number | np.bool_)}
    if numbers and len(numbers) < len(cells):
        own = next(iter(cells.keys() - numbers.keys()))
        raise invalid(f"the trait {name!r} of {own!r} is {cells[own]!r}, but others are numbers; use None for no value")
    codes: dict[Any, int] = {}
    values = {
        own: float(positions(value + 0)) if numbers else codes.setdefault(value, len(codes))
        for own, value in cells.items()
    }
    return Trait(rest, role, not numbers, values) if rest and role in ROLES else Trait(name, None, not numbers, values)


def read_traits(traits: Any, species: Sequence[Hashable]) -> list[Trait]:
    known = set(species)
    found: dict[Hashable, dict[Hashable, Any]] = {}
    for name, entries in _columns(traits, known):
        cells = found.setdefault(name, {})
        for own, value in entries:
            if own in known and not is_missing(value) and cells.setdefault(own, value) != value:
                raise invalid(f"{own!r} is listed twice, with different values for {name!r}; keep one row")
    if found and not any(found.values()):
        raise invalid(f"the traits have no value for any species of the web, such as {species[:1]}")
    return [_trait(name, cells) for name, cells in found.items()]


class Combination(NamedTuple):
    """How well some traits explain a web. `traits` joins names such as "resource:mass" with "+"."""

    traits: str
    size: int
    predicted: int
    overlap: float
    shuffled_overlap: float | None
    p: float | None


def compare_traits(
    web: Any,
    traits: Any,
    most: int,
    *,
    shuffles: int = 0,
    reverse: bool = False,
    seed: int = 0,
    threads: int = 1,
    progress: OnProgress | None = None,
    source: Hashable = None,
    target: Hashable = None,
    weight: Hashable = None,
) -> list[Combination]:
    """Every combination of 1 to `most` traits, by size and then the best first. `pandas.DataFrame` makes a table of it.

    `web` is as for `search_web`. `traits` is a frame with the species in a column or in its index, one column of such a
    frame, a mapping from each trait's name to one from species to values, or a list of those. A value is a number or a
    text, and None or NaN is no value. A trait named like "consumer:mass" is offered for that side alone.

    A trait of resources predicts a link if the resource's value is within the range of those that the consumer eats,
    and one of consumers the other way round. The `overlap` is the links as a share of the pairs that all the traits
    predict. `p` is the share of the `shuffles` of the species' values that do as well, counting the real values as one.
    """
    call, handle = Call(seed=seed, threads=threads, progress=progress), Handle(library.box_comparison_free)
    links = Links.read(chosen(web, source, target, weight), reverse)
    given, species = Web(links, *links.eligible()), links.species()
    measured, numbers = read_traits(traits, species), {name: number for number, name in enumerate(species)}
    of_vertices = np.array([numbers[name] for name in given.nodes], np.uintp)
    values = np.array([[trait.values.get(name, nan) for name in species] for trait in measured], np.float64)
    kinds = np.array([TEXT * trait.is_text + ROLES.get(trait.role or "", 0) for trait in measured], np.uint32)
    arguments = of_vertices.ctypes, values.ctypes, len(species), kinds.ctypes, len(kinds)
    counts = index(most, "number of traits"), index(shuffles, "number of shuffles")
    call.run(library.boxicity_compare_traits, given._handle, *arguments, *counts, call.options, handle.out)

    figures = np.empty((library.box_comparison_count(handle), 4))
    check(library.box_comparison_get_figures(handle, figures.ctypes, figures.size))
    names = [f"{role}:{trait.name}" for trait in measured for role in ROLES]
    rows, members, size = [], np.empty(len(names), np.uintp), c_size_t()
    for at, (predicted, overlap, shuffled, p) in enumerate(figures.tolist()):
        check(library.box_comparison_get_traits(handle, at, members.ctypes, len(members), byref(size)))
        joined = "+".join(names[member] for member in members[: size.value])
        chance = (None, None) if isnan(p) else (shuffled, p)
        rows.append(Combination(joined, size.value, int(predicted), overlap, *chance))
    return rows
