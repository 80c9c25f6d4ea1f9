#!/usr/bin/env python3
"""Checks both bounds of a saved answer of boxicity, with no search and nothing but the standard library.

    python3 check_answer.py ANSWER.json [--against FILE]

The exit status is 0 if both bounds hold, 3 if one does not, and 2 if a file cannot be read. With --against, it is also
3 unless the answer is about FILE, which is one line of graph6, or the CSV that `boxicity --edges` prints.

Only the input in the answer is believed: a graph, arcs on a circle, a food web or a partial order. The upper bound is
checked in part 2. The lower bound is checked by one of the rules in part 3, each with the reason that it is sound.

Two words are used throughout. Two vertices MEET if any valid boxes for them must intersect, and a vertex meets itself.
They are APART if any valid boxes must be disjoint, so that some dimension SEPARATES them: there, one's interval lies
wholly before the other's. Nearly every rule comes from one fact about intervals:

    If a1 is before b1, b1 meets a2, a2 is before b2, ..., and bt meets a1, then a1 ends before it ends.

So no dimension has such an ALTERNATING CYCLE. In a partial order, a dimension is a linear order. There "a meets b" is
read as a <= b, and "a is apart from b" as not b <= a, so that some linear order has a before b. The fact still holds.
"""

from __future__ import annotations

import argparse
import csv
import gzip
import io
import json
import re
import sys
import unicodedata
import zlib
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from itertools import accumulate, combinations, product
from operator import le, or_
from typing import Any, NamedTuple

Json = dict[str, Any]
Pair = tuple[int, int]
# Each vertex's low and high end, in one dimension.
Axis = list[list[int]]


class Unreadable(Exception):
    """The file is no saved answer."""


class Unproved(Exception):
    """The file is a saved answer, but a step of it fails."""


def require(holds: bool, fault: str) -> None:
    if not holds:
        raise Unproved(fault)


def expect(holds: bool, fault: str) -> None:
    if not holds:
        raise Unreadable(fault)


def fields(value: Any, needed: str, optional: str = "") -> Json:
    expect(isinstance(value, dict), "an object is something else")
    expect(set(needed.split()) <= set(value), f"an object lacks one of these fields: {needed}")
    expect(set(value) <= set(f"{needed} {optional}".split()), "an object has a field that does not belong there")
    return dict(value)


def items(values: Any, length: int | None = None) -> list[Any]:
    expect(isinstance(values, list), "a list is something else")
    expect(length in (None, len(values)), "a list has the wrong length")
    return list(values)


def integers(values: Any, length: int | None = None, below: int | None = None) -> list[int]:
    """JSON could also hold 1.5 or true here."""
    numbers = items(values, length)
    expect(set(map(type, numbers)) <= {int}, "a list of whole numbers is something else")
    low, high = (-(2**63), 2**63) if below is None else (0, below)
    expect(not numbers or low <= min(numbers) <= max(numbers) < high, "a number is out of range")
    return numbers


def natural(value: Any, most: int = 2**64 - 1) -> int:
    return integers([value], below=most + 1)[0]


def truth(value: Any) -> bool:
    expect(type(value) is bool, "true or false is something else")
    return bool(value)


# 1. The input, as the pairs that meet and the pairs that are apart.


class Problem(NamedTuple):
    question: str
    size: int
    meet: Callable[[int, int], bool]
    apart: Callable[[int, int], bool]
    # Enough of the pairs that meet to imply the others.
    edges: Callable[[], Iterable[Pair]]
    consumers: int = 0
    # Of a partial order: each element's place in each linear order. `check_orders` fills it in.
    places: list[tuple[int, ...]] | None = None


def of_graph(saved: Any, question: str) -> Problem:
    size = natural(fields(saved, "vertices edges")["vertices"], 2**27)
    edges = {(min(ends), max(ends)) for ends in (integers(edge, 2, size) for edge in items(saved["edges"]))}

    def meet(u: int, v: int) -> bool:
        return u == v or (u, v) in edges or (v, u) in edges

    return Problem(question, size, meet, lambda u, v: not meet(u, v), lambda: edges)


def of_arcs(model: Any) -> Problem:
    """An arc runs upward from its start. Positions are the doubles that they round to, and all else is exact."""
    is_half_open = truth(fields(model, "circle half_open arcs")["half_open"])
    numbers = [model["circle"], *(position for arc in items(model["arcs"]) for position in items(arc, 2))]
    expect(set(map(type, numbers)) <= {int, float}, "the arcs are not numbers")
    circle = Fraction(float(model["circle"]))
    expect(circle > 0, "the circle has no length")
    arcs = [(Fraction(float(start)), Fraction(float(end))) for start, end in model["arcs"]]
    is_whole = [end - start >= circle for start, end in arcs]
    # Only the order of the positions round the circle matters, so each is replaced by its rank.
    rank = {place: at for at, place in enumerate(sorted({place % circle for arc in arcs for place in arc}))}
    starts, ends = ([rank[arc[side] % circle] for arc in arcs] for side in (0, 1))
    lengths = [len(rank) + 1 if is_whole[v] else (ends[v] - starts[v]) % len(rank) for v in range(len(arcs))]
    expect(not is_half_open or 0 not in lengths, "a half-open arc starts where it ends")

    def holds_start(u: int, v: int) -> bool:
        offset = (starts[v] - starts[u]) % len(rank)
        return offset < lengths[u] or (offset == lengths[u] and not is_half_open)

    def meet(u: int, v: int) -> bool:
        return holds_start(u, v) or holds_start(v, u)

    def edges() -> Iterator[Pair]:
        return (pair for pair in combinations(range(len(arcs)), 2) if meet(*pair))

    return Problem("boxes", len(arcs), meet, lambda u, v: not meet(u, v), edges)


def of_web(web: Any) -> Problem:
    """The vertices are the consumers, then the resources. A consumer meets its resources and is apart from the other
    resources. Two consumers that share a resource both hold its point, and so meet. Other pairs are free."""
    consumers = natural(fields(web, "consumers resources links")["consumers"], 2**27)
    resources = natural(web["resources"], 2**27 - consumers)
    diets: dict[int, set[int]] = {}
    for consumer, resource in (items(link, 2) for link in items(web["links"])):
        diets.setdefault(natural(consumer, consumers - 1), set()).add(consumers + natural(resource, resources - 1))

    def meet(u: int, v: int) -> bool:
        mine, yours = diets.get(u, set()), diets.get(v, set())
        return u == v or v in mine or u in yours or not mine.isdisjoint(yours)

    def apart(u: int, v: int) -> bool:
        return (u < consumers) != (v < consumers) and not meet(u, v)

    def links() -> Iterator[Pair]:
        return ((consumer, resource) for consumer, diet in diets.items() for resource in diet)

    return Problem("web", consumers + resources, meet, apart, links, consumers)


def of_order(order: Any) -> Problem:
    """The order is the transitive closure of its pairs. Which elements are comparable is read off the linear orders,
    so `meet` may be used only once those are checked."""
    size = natural(fields(order, "elements pairs")["elements"], 2**27)
    pairs = {(low, high) for low, high in (integers(pair, 2, size) for pair in items(order["pairs"])) if low != high}
    places: list[tuple[int, ...]] = []

    def at_most(u: int, v: int) -> bool:
        return all(map(le, places[u], places[v]))

    return Problem("order", size, at_most, lambda u, v: not at_most(v, u), lambda: pairs, places=places)


# 2. The upper bound: the boxes, or the linear orders, do what the input asks.


def unfolded(folds: Json, staircase: Any) -> Axis:
    """Folds are a short way to write down boxes. Nothing here needs to be believed, since the boxes are checked."""
    size, corners = folds["size"], [integers(corner, 2, 2**32) for corner in items(staircase)]
    xs, ys = [x for x, _ in corners], [y for _, y in corners]
    is_stairs = bool(corners) and xs == sorted(xs) and ys == sorted(ys, reverse=True)
    require(is_stairs and xs[0] < size and xs[-1] <= ys[-1] and ys[0] <= xs[0] + size, "a fold is no staircase")

    def image(place: int) -> int:
        if place < ys[-1]:
            return int(place + size + 1 - ys[bisect_right(xs, place) - 1])
        return int(xs[bisect_right(ys, -place - 1, key=lambda y: -y)] + size - place)

    def interval(span: list[int] | None) -> list[int]:
        if span is None:
            return [0, size + 1]
        start, end = (rank + size if rank < xs[0] else rank for rank in span)
        over_right = (start < ys[-1] or ys[-1] <= end) if end < start else start < ys[-1] <= end
        low, high = sorted([image(start), image(end)])
        return [0 if end < start else low, size + 1 if over_right else high]

    return [interval(span) for span in folds["spans"]]


def axes_of(answer: Json, size: int) -> Callable[[int], Axis]:
    """One dimension is made at a time, since folds can stand for more boxes than memory holds."""
    if "boxes" in answer:
        boxes = items(answer["boxes"], size)
        require(all(len(items(box)) == answer["dimension"] for box in boxes), "a box has another dimension")
        return lambda d: [integers(box[d], 2) for box in boxes]
    expect(answer["question"] == "boxes", "only boxes can be folds")
    folds = fields(answer["folds"], "size spans staircases")
    ranks = natural(folds["size"], 2 * size)
    for span in items(folds["spans"], size):
        integers(span or [], 0 if span is None else 2, ranks)
    require(len(items(folds["staircases"])) == answer["dimension"], "the folds have another dimension")
    return lambda d: unfolded(folds, folds["staircases"][d])


def overlapping(axis: Axis, rows: range, columns: range) -> Iterator[int]:
    """For each row, the columns whose intervals intersect its own, as bits."""
    lows, highs = (sorted((axis[v][end], 1 << at) for at, v in enumerate(columns)) for end in (0, 1))
    begun, ended = ([0, *accumulate((bit for _, bit in ends), or_)] for ends in (lows, highs))
    begins, finishes = ([place for place, _ in ends] for ends in (lows, highs))
    return (begun[bisect_right(begins, axis[u][1])] ^ ended[bisect_left(finishes, axis[u][0])] for u in rows)


def check_boxes(problem: Problem, dimension: int, axis_at: Callable[[int], Axis]) -> None:
    is_web, sides = problem.question == "web", set[int]()
    for axis in map(axis_at, range(dimension)):
        require(all(low <= high for low, high in axis), "a box is empty")
        require(not is_web or all(low == high for low, high in axis[problem.consumers :]), "a resource is no point")
        sides |= {high - low for low, high in axis if problem.question == "cubes"}
        require(len(sides) <= 1, "the cubes have sides of two lengths")
    for first in range(problem.consumers, problem.size, 8192):
        columns = range(first, min(first + 8192, problem.size))
        rows = range(problem.consumers if is_web else columns.stop)
        hits = [(1 << len(columns)) - 1] * len(rows)
        for axis in map(axis_at, range(dimension)):
            hits = [bits & more for bits, more in zip(hits, overlapping(axis, rows, columns), strict=True)]
        for u, bits in enumerate(hits):
            for v in (first + found.start() for found in re.finditer("1", f"{bits:b}"[::-1])):
                require(not problem.apart(u, v), f"the boxes of vertices {u} and {v} meet, but must not")
    edges = list(problem.edges()) if dimension else []
    for axis in map(axis_at, range(dimension)):
        for u, v in edges:
            if axis[u][1] < axis[v][0] or axis[v][1] < axis[u][0]:
                raise Unproved(f"the boxes of vertices {u} and {v} are apart, but must meet")


class Block(NamedTuple):
    """Elements that stand together in every linear order, from these places on."""

    starts: tuple[int, ...]
    size: int
    minima: list[int]
    maxima: list[int]


def check_cover(lower: Block, upper: Block, given: set[Pair]) -> None:
    is_given = given.issuperset(product(lower.maxima, upper.minima))
    require(is_given, "two incomparable elements stand the same way in every linear order")


def united(one: list[int], other: list[int]) -> list[int]:
    shorter, longer = sorted((one, other), key=len)
    longer += shorter
    return longer


def blocks_of(sequence: list[int], places: list[tuple[int, ...]], given: set[Pair]) -> list[Block]:
    """Merges blocks that are side by side in every linear order. If one is below the other, nothing lies between."""
    blocks: list[Block] = []
    for element in sequence:
        block = Block(places[element], 1, [element], [element])
        while blocks:
            last = blocks[-1]
            gaps = {own - its for own, its in zip(block.starts, last.starts, strict=True)}
            if gaps == {last.size}:
                check_cover(last, block, given)
                ends = last.minima, block.maxima
            elif gaps == {last.size, -block.size}:
                ends = united(last.minima, block.minima), united(last.maxima, block.maxima)
            else:
                break
            block = Block(tuple(map(min, blocks.pop().starts, block.starts)), last.size + block.size, *ends)
        blocks.append(block)
    return blocks


def check_orders(problem: Problem, orders: list[Any]) -> None:
    """Say that u is below v if it comes first in every linear order. That is the order of the input if it has every
    given pair, and each of its covers is given. Every other element sees a block as one, so blocks are compared."""
    require(bool(orders) or not problem.size, "there is no linear order")
    for order in map(integers, orders):
        is_whole = len(order) == problem.size and sorted(order) == list(range(problem.size))
        require(is_whole, "a linear order does not list each element once")
    places = problem.places if problem.places is not None else []
    places[:] = zip(*(sorted(range(problem.size), key=order.__getitem__) for order in orders), strict=True)
    given = set(problem.edges())
    require(all(problem.meet(*pair) for pair in given), "a linear order puts an element after one that it is below")
    blocks = blocks_of(orders[0] if orders else [], places, given)
    expect(len(blocks) <= 2**15, "the linear orders have more blocks than the limit")
    above = [-1] * len(blocks)
    for d in range(len(orders)):
        later = 0
        for _, at in sorted(((block.starts[d], at) for at, block in enumerate(blocks)), reverse=True):
            above[at] &= later
            later |= 1 << at
    for lower, rest in zip(blocks, above, strict=True):
        while rest:
            first = (rest & -rest).bit_length() - 1
            check_cover(lower, blocks[first], given)
            rest &= ~(above[first] | 1 << first)


def check_upper(problem: Problem, answer: Json) -> None:
    require(problem.size > 0 or answer["dimension"] == 0, "an empty input has dimensions")
    if problem.question == "order":
        check_orders(problem, items(answer["orders"], answer["dimension"]))
    else:
        check_boxes(problem, answer["dimension"], axes_of(answer, problem.size))


# 3. The lower bound. Each rule returns the number of dimensions that it proves to be needed.


def all_meet(problem: Problem, some: list[int], others: list[int]) -> bool:
    return all(problem.meet(u, v) for u in some for v in others)


def all_apart(problem: Problem, some: list[int], others: list[int]) -> bool:
    return all(problem.apart(u, v) for u in some for v in others)


def check_walk(problem: Problem, path: list[int]) -> None:
    """The intervals of a walk cover one unbroken stretch of each axis."""
    require(bool(path) and all(map(problem.meet, path, path[1:])), "a path or cycle has a step that is no edge")


def check_pairs(problem: Problem, pairs: list[list[int]]) -> None:
    require(all(problem.apart(a, b) for a, b in pairs), "a pair need not be apart")


def are_crossed(problem: Problem, one: list[int], other: list[int]) -> bool:
    """Then no dimension separates both pairs in the direction in which they are listed."""
    return problem.meet(one[1], other[0]) and problem.meet(other[1], one[0])


def are_rivals(problem: Problem, one: list[int], other: list[int]) -> bool:
    """Then no dimension separates both at all. In a partial order, a pair has only one direction."""
    return are_crossed(problem, one, other) and (problem.question == "order" or are_crossed(problem, one, other[::-1]))


def listed_pairs(problem: Problem, vertices: list[int], window: int, least: int = 1) -> list[list[int]]:
    pairs = [vertices[at : at + 2] for at in range(0, len(vertices), 2)]
    has_size = len(vertices) % 2 == 0 and 1 <= window <= len(pairs) and least <= len(pairs)
    require(has_size, "a list of pairs has the wrong size")
    check_pairs(problem, pairs)
    return pairs


def ring(problem: Problem, vertices: list[int], together: int, window: int) -> int:
    """N pairs (a, b) in a ring, of which every `window` in a row are crossed: each a meets the others' b.

    Two crossed pairs that one dimension separates in the same direction form an alternating cycle, so it separates at
    most two of a window. In a cocktail party the a's meet too, and so do the b's, and it separates at most one. Each
    pair lies in `window` of the N windows, so a dimension separates at most together * N / window pairs in all. The
    ring may have a twist: a and b change places where it closes. A plain party is a ring with one window's length,
    and so is a standard example in a partial order.
    """
    pairs = listed_pairs(problem, vertices, window)
    are_linked = are_rivals if together == 1 else are_crossed

    def holds(round_twice: list[list[int]]) -> bool:
        windows = ((pair, round_twice[at + 1 : at + window]) for at, pair in enumerate(pairs))
        return all(are_linked(problem, pair, other) for pair, others in windows for other in others)

    twisted = pairs if problem.question == "order" else [pair[::-1] for pair in pairs]
    require(holds(pairs + pairs) or holds(pairs + twisted), "two pairs of a party or ring lack an edge between them")
    return -(-len(pairs) // (together * len(pairs) // window))


def band(problem: Problem, vertices: list[int], most: int) -> int:
    """N pairs in a ring, of which no dimension separates more than `most`.

    A dimension leaves each pair out, or separates it in one of two directions, and it has no two that are crossed in
    those directions. Asking that only of pairs up to three places apart can only let more be chosen. To find the most,
    guess the choices for the last three pairs, and go round, keeping the best count for each three choices in a row.
    """
    pairs = listed_pairs(problem, vertices, most, least=4)
    choices = [[(), (a, b), (b, a)] for a, b in pairs]
    counts = {(last, last): 0 for last in product(*choices[-3:])}
    for own in choices:
        after: dict[tuple[Any, Any], int] = {}
        for ((guess, latest), count), choice in product(counts.items(), own):
            if not (choice and any(other and are_crossed(problem, list(choice), list(other)) for other in latest)):
                state = guess, (*latest[1:], choice)
                after[state] = max(after.get(state, 0), count + bool(choice))
        counts = after
    found = max(count for (guess, latest), count in counts.items() if guess == latest)
    require(found <= most, "a dimension can separate more of a band than it states")
    return -(-len(pairs) // most)


def snug_chain(problem: Problem, vertices: list[int], saved_arcs: Any, half_turns: int) -> int:
    """N pairs, with a closed arc for each entry, of which no dimension separates more than `half_turns`.

    A chord (x, y) runs between the arcs of a pair if it lies in their RECTANGLE. A HALF-TURN takes (x, y) to
    (y, x + size), which is the same chord. Each rectangle lies below the next, and the last below the first turned so
    often. So all their turned copies make that many endless chains. If no gap of a pair holds two disjoint arcs, the
    pairs that one dimension separates have copies of which none is below another; docs/exact.md shows why. Each
    endless chain then holds at most one of those.
    """
    listed_pairs(problem, vertices, half_turns)
    arcs = [integers(arc, 2, 2**28) for arc in items(saved_arcs, len(vertices))]
    size = max(map(max, arcs)) + 1
    lengths = {(start, (end - start) % size) for start, end in arcs}
    for (u, a, b), (v, c, d) in combinations({(v, *arc) for v, arc in zip(vertices, arcs, strict=True)}, 2):
        arcs_meet = (c - a) % size <= (b - a) % size or (a - c) % size <= (d - c) % size
        require(not arcs_meet or problem.meet(u, v), "two arcs of a chain meet, but their vertices do not")

    def after(place: int, rank: int) -> int:
        return place + 1 + (rank - place - 1) % size

    def past_an_arc(place: int) -> int:
        return min(after(place, start) + length for start, length in lengths)

    corners: list[Pair] = []
    for (a_start, x), (b_start, b_end) in zip(arcs[::2], arcs[1::2], strict=True):
        y, high_x, high_y = (after(x, rank) for rank in (b_end, b_start, a_start))
        is_snug = past_an_arc(past_an_arc(x)) >= high_x and past_an_arc(past_an_arc(y)) >= high_y
        require(is_snug, "a gap of a chain holds two of its arcs that are disjoint")
        laps = -(min(x - corners[-1][0], y - corners[-1][1]) // size) if corners else 0
        corners += [(x + laps * size, y + laps * size), (high_x + laps * size, high_y + laps * size)]
    (x, y), (top_x, top_y) = corners[0], corners[-1]
    for _ in range(half_turns):
        x, y = y, x + size
    require(top_x <= x and top_y <= y, "a chain does not close after its half-turns")
    return -(-len(vertices) // (2 * half_turns))


def cycle(problem: Problem, vertices: list[int]) -> int:
    """On a line, the interval that ends first has both of its neighbours on the cycle over its end, so they meet."""
    check_walk(problem, vertices + vertices[:1])
    require(all(map(problem.apart, vertices, (3 * vertices)[2:])), "a cycle has a chord")
    return 2


def asteroidal_triple(problem: Problem, paths: list[list[int]]) -> int:
    """On a line, one of three disjoint intervals is in the middle, and no path between the others can avoid it."""
    for path in paths:
        check_walk(problem, path)
    for at in range(3):
        require(paths[at][-1] == paths[at - 2][0], "the paths of an asteroidal triple do not join up")
        require(all_apart(problem, paths[at], paths[at - 1][:1]), "a path touches the third vertex of the triple")
    return 2


def apart_paths(problem: Problem, vertices: list[int], count: int) -> int:
    """The corners of K5 or K3,3, and then a path for each of its edges.

    Given rectangles, draw each path within its own. That draws K5 or K3,3 in the plane, and edges with no common end
    do not cross. The theorem of Hanani and Tutte says that no such drawing exists.
    """
    corners, rest, paths = vertices[:count], vertices[count:], {}
    require(count in (5, 6) and len(set(corners)) == count, "the corners are not those of K5 or K3,3")
    for start, end in combinations(corners, 2) if count == 5 else product(corners[:3], corners[3:]):
        require(rest[:1] == [start] and end in rest, "a path does not lead from its corner to the other")
        paths[start, end], rest = rest[: rest.index(end) + 1], rest[rest.index(end) + 1 :]
        check_walk(problem, paths[start, end])
    for one, other in combinations(paths, 2):
        if set(one).isdisjoint(other):
            require(all_apart(problem, paths[one], paths[other]), "two paths with no common end touch")
    return 3


def star(problem: Problem, vertices: list[int]) -> int:
    """A cube that meets an equal one holds one of its 2^k corners, and disjoint cubes hold different corners."""
    centre, leaves = vertices[:1], vertices[1:]
    require(problem.question == "cubes", "a star proves nothing of boxes")
    require(all_meet(problem, centre, leaves), "a leaf of a star does not meet its centre")
    require(all(problem.apart(u, v) for u, v in combinations(leaves, 2)), "two leaves of a star meet")
    return max(len(leaves) - 1, 0).bit_length()


class Claim:
    """That k dimensions suffice, as clauses. If they do suffice, every clause below is true.

    Arrow 2p is pair p as it is listed, and arrow 2p + 1 is its reverse. `before(arrow, d)` is the variable which says
    that in dimension d the arrow's first vertex lies wholly before its second. A partial order has no reverse arrows.
    """

    def __init__(self, problem: Problem, saved: Json) -> None:
        fields(saved, "dimension party sorted cubes ordered pairs cycles lemmas", "symmetry")
        self.problem, self.cubes = problem, truth(saved["cubes"])
        self.k, self.party, self.sorted = (natural(saved[name]) for name in ("dimension", "party", "sorted"))
        self.pairs, self.ordered = [integers(pair, 2) for pair in items(saved["pairs"])], integers(saved["ordered"])
        self.arrows = [ends for a, b in self.pairs for ends in ((a, b), (b, a))]
        self.cycles = [integers(arrows, below=len(self.arrows)) for arrows in items(saved["cycles"])]
        self.directions = (0,) if problem.question == "order" else (0, 1)
        self.first_sorted = self.party + ("symmetry" in saved)
        self.comparisons = len(self.ordered) * (len(self.ordered) - 1) // 2
        self.variables = self.k * (len(self.arrows) + self.comparisons)
        are_counts = self.party <= self.k and max(self.party, self.sorted) <= len(self.pairs)
        require(are_counts, "a refutation has a number out of range")
        require(self.is_within_limits(), "a refutation is past a limit")

    def is_within_limits(self) -> bool:
        """The format's limits bound the cost of a check. They play no part in its soundness."""
        pairs, ordered = len(self.pairs), len(self.ordered)
        size = 3 * pairs + self.sorted * (self.sorted + 4) + 2 * sum(map(len, self.cycles))
        size += ordered * (ordered + 6 * pairs * (1 + self.cubes))
        are_few = max(self.k, ordered) <= 64 and pairs <= 8192 and self.sorted <= self.party + 32
        return are_few and self.k * pairs * ordered <= 2**19 and (self.k + 1) * size <= 2**27

    def check(self) -> None:
        """What the clauses assume of the input."""
        problem = self.problem
        check_pairs(problem, self.pairs)
        party = combinations(self.pairs[: self.party], 2)
        require(all(are_rivals(problem, one, other) for one, other in party), "a refutation's party is none")
        for arrows in self.cycles:
            ends = [self.arrows[arrow] for arrow in arrows]
            links = zip(ends, ends[1:] + ends[:1], strict=True)
            require(bool(ends) and all(problem.meet(b, a) for (_, b), (a, _) in links), "a cycle is none")
            require(all(arrow % 2 in self.directions for arrow in arrows), "a pair of an order is turned round")
        require(len(set(self.ordered)) == len(self.ordered), "a refutation orders one vertex twice")
        require(not self.cubes or problem.question == "cubes", "a rule for cubes is used for boxes")
        require(not self.ordered or problem.question != "order", "a rule for boxes is used for an order")

    def before(self, arrow: int, d: int) -> int:
        return 2 * (arrow // 2 * self.k + d) + arrow % 2 + 1

    def ends_first(self, i: int, j: int, d: int) -> int:
        """In dimension d, ordered[i] ends before ordered[j], with any tie broken by their places in that list."""
        if i > j:
            return -self.ends_first(j, i, d)
        return self.k * len(self.arrows) + d * self.comparisons + j * (j - 1) // 2 + i + 1

    def pair_clauses(self) -> Iterator[list[int]]:
        """Each pair is separated somewhere. Dimensions can be swapped and mirrored, which is used in two ways.

        The first pairs are a cocktail party, and need a dimension each: let pair p have dimension p, forward. Then sort
        the other dimensions by the first later pair that each separates, and mirror each so that this one is forward.
        With symmetry there is no party, and dimension 0 is left as it is.

        With no ordered vertices, only one variable of each pair need be true, so no two dimensions share a first pair.
        """
        shared = 1 if self.ordered else 0
        for p in range(len(self.pairs)):
            if p < self.party:
                yield [self.before(2 * p, p)]
                continue
            yield [self.before(2 * p + reverse, d) for d in range(self.k) for reverse in self.directions]
            for d in range(self.first_sorted, self.k) if p < self.sorted else ():
                if d > self.first_sorted:
                    yield [*(self.before(2 * q, d - 1) for q in range(self.party, p + shared)), -self.before(2 * p, d)]
                if 1 in self.directions:
                    yield [*(self.before(2 * q, d) for q in range(self.party, p)), -self.before(2 * p + 1, d)]

    def cycle_clause(self, number: int) -> list[int]:
        """No dimension has an alternating cycle, nor its mirror image. These are many, and are made when cited."""
        rest, mirror = divmod(number, len(self.directions))
        which, d = divmod(rest, self.k)
        return [-self.before(arrow ^ mirror, d) for arrow in self.cycles[which]]

    def order_clauses(self) -> Iterator[list[int]]:
        """If a lies before b, then so does any c that ends before a does. Cubes begin in the order in which they end,
        so there a also lies before any c that ends after b does."""
        place = {vertex: at for at, vertex in enumerate(self.ordered)}
        arrow_of = {ends: arrow for arrow, ends in enumerate(self.arrows)}
        for d, (arrow, (a, b)) in product(range(self.k), enumerate(self.arrows)):
            if a not in place or b not in place:
                continue
            cases = [((c, a), (c, b)) for c in self.ordered if c != a]
            cases += [((b, c), (a, c)) for c in self.ordered if c != b and self.cubes]
            for (early, late), follows in cases:
                unless = [-self.before(arrow, d), -self.ends_first(place[early], place[late], d)]
                if self.problem.meet(*follows):
                    yield unless
                elif follows in arrow_of:
                    yield [*unless, self.before(arrow_of[follows], d)]


class Symmetry:
    """Permutations of some vertices that keep which pairs meet and which are apart.

    With these, no clause of the claim treats dimension 0 as special: any dimension of any valid boxes, mirrored or
    not, can be put there. So arrows that cannot all hold in dimension 0 cannot all hold in any dimension. A permutation
    turns valid boxes into valid boxes, so their images cannot either. This is false of the sorted dimensions. The boxes
    are those of the permuted vertices alone, so every clause must be about those and no others.
    """

    def __init__(self, claim: Claim, saved: Json) -> None:
        self.claim, problem = claim, claim.problem
        self.vertices = integers(fields(saved, "vertices permutations")["vertices"], below=problem.size)
        count, permutations = len(self.vertices), items(saved["permutations"])
        require(claim.party == 0, "a refutation with symmetry fixes dimension 0")
        require(count <= 512 and len(permutations) <= 64, "a refutation is past a limit")
        require(len(set(self.vertices)) == count, "a vertex is permuted twice")
        require({a for a, _ in claim.arrows} <= set(self.vertices), "a pair has a vertex that is not permuted")
        require(set(claim.ordered) <= set(self.vertices), "an ordered vertex is not permuted")
        demands = [[(problem.meet(u, v), problem.apart(u, v)) for v in self.vertices] for u in self.vertices]
        self.moves = []
        for images in map(integers, permutations):
            require(sorted(images) == list(range(count)), "a permutation is none")
            require([[demands[u][v] for v in images] for u in images] == demands, "a permutation is no automorphism")
            self.moves.append({u: self.vertices[image] for u, image in zip(self.vertices, images, strict=True)})

    def denied(self, clause: list[int], d: int) -> list[Pair]:
        k, arrows = self.claim.k, self.claim.arrows
        are_denials = all(-k * len(arrows) <= literal < 0 for literal in clause)
        require(are_denials, "an image, or its source, does more than deny arrows")
        slots = [divmod(-literal - 1, 2) for literal in clause]
        require(all(slot % k == d for slot, _ in slots), "an image, or its source, is about the wrong dimensions")
        require(all(reverse in self.claim.directions for _, reverse in slots), "a pair of an order is turned round")
        return [arrows[slot // k * 2 + reverse] for slot, reverse in slots]

    def check_image(self, image: list[int], source: list[int], word: Any) -> None:
        moved = self.denied(source, 0)
        for move in (self.moves[letter] for letter in integers(word, below=len(self.moves))):
            moved = [(move[a], move[b]) for a, b in moved]
        found = self.denied(image, (-image[0] - 1) // 2 % self.claim.k if image else 0)
        mirrored = [(b, a) for a, b in moved] if 1 in self.claim.directions else moved
        require(found in (moved, mirrored), "a clause is not the image that it claims to be")


def check_propagation(lemma: list[int], cited: Iterable[list[int]]) -> None:
    """Suppose that the lemma is false. Each clause that it cites then has at most one literal that is not false, and
    which must therefore be true. If one has none, the lemma follows from them."""
    false, has_conflict = set(lemma), False
    for clause in cited:
        left = [literal for literal in clause if literal not in false]
        require(len(left) <= 1, "a lemma cites a clause that forces nothing")
        if left:
            false.add(-left[0])
        else:
            has_conflict = True
    require(has_conflict, "a lemma does not follow from the clauses that it cites")


def refutation(problem: Problem, saved: Json, listed: Callable[[Any], list[int]]) -> int:
    """The claim's clauses, numbered from 1, lead through the lemmas to the empty clause, so the claim is false."""
    claim = Claim(problem, saved)
    listed([vertex for pair in claim.pairs for vertex in pair] + claim.ordered)
    claim.check()
    symmetry = Symmetry(claim, saved["symmetry"]) if "symmetry" in saved else None
    listed(symmetry.vertices if symmetry else [])
    first, later = list(claim.pair_clauses()), list(claim.order_clauses())
    cycles = len(claim.cycles) * claim.k * len(claim.directions)

    def clause(number: int) -> list[int]:
        at = number - 1 - len(first)
        return first[number - 1] if at < 0 else claim.cycle_clause(at) if at < cycles else later[at - cycles]

    for step in map(items, items(saved["lemmas"])):
        expect(len(step) in (2, 3), "a lemma has the wrong shape")
        lemma, hints, known = integers(step[0]), integers(step[1]), len(first) + cycles + len(later)
        require(all(1 <= abs(literal) <= claim.variables for literal in lemma), "a lemma has an unknown variable")
        require(all(1 <= hint <= known for hint in hints), "a lemma cites no earlier clause")
        if len(step) == 2:
            check_propagation(lemma, map(clause, hints))
        elif symmetry and len(hints) == 1:
            symmetry.check_image(lemma, clause(hints[0]), step[2])
        else:
            raise Unproved("an image needs a symmetry, and one source")
        later.append(lemma)
    require(bool(saved["lemmas"]) and later[-1] == [], "a refutation ends in no contradiction")
    return claim.k + 1


def join(problem: Problem, parts: list[Json]) -> int:
    """Each part needs its dimensions for pairs of its own vertices. If all of one part's such vertices meet all of
    another's, a pair from each would form an alternating cycle, so the parts share no dimension."""
    require(problem.question != "order", "a rule for boxes is used for an order")
    earlier = list[int]()
    for part in parts:
        require(single(problem, part) > 0, "a part of a join proves nothing")
        own = list(set(part["vertices"]))
        paired = [vertex for vertex in own if not all_meet(problem, [vertex], own)]
        require(all_meet(problem, paired, earlier), "two parts of a join lack an edge")
        earlier += paired
    return sum(int(part["bound"]) for part in parts)


def single(problem: Problem, proof: Json) -> int:
    kind, is_order = proof["kind"], problem.question == "order"
    shown_by = "cycle" if "cycle" in proof else "triple"
    extra = dict.fromkeys(("cocktail_ring", "crossed_ring", "band", "apart_paths"), "window")
    extra |= {"snug_chain": "window arcs", "not_interval": shown_by, "refuted_core": "refutation"}
    fields(proof, "kind bound vertices " + extra.get(kind, ""))
    vertices, bound, window = integers(proof["vertices"]), natural(proof["bound"]), natural(proof.get("window", 0))
    require(all(0 <= vertex < problem.size for vertex in vertices), "the proof names a vertex out of range")
    require(len(vertices) <= 64 * problem.size, "the proof lists too many vertices")
    fits = kind in ("none", "refuted_core", "cocktail_ring") or is_order == (kind == "standard_example")
    require(fits, "a rule for boxes is used for an order, or the reverse")

    def listed(used: Any) -> list[int]:
        require(set(integers(used)) <= set(vertices), "a proof uses a vertex that it does not list")
        return list(used)

    rules: dict[str, Callable[[], int]] = {
        "none": lambda: int(is_order and bool(vertices)),
        "standard_example": lambda: ring(problem, vertices, 1, len(vertices) // 2),
        "cocktail_party": lambda: ring(problem, vertices, 1, len(vertices) // 2),
        "crossed_pairs": lambda: ring(problem, vertices, 2, len(vertices) // 2),
        "cocktail_ring": lambda: ring(problem, vertices, 1, window),
        "crossed_ring": lambda: ring(problem, vertices, 2, window),
        "band": lambda: band(problem, vertices, window),
        "snug_chain": lambda: snug_chain(problem, vertices, proof["arcs"], window),
        "induced_cycle": lambda: cycle(problem, vertices),
        "not_interval": lambda: (
            cycle(problem, listed(proof["cycle"]))
            if "cycle" in proof
            else asteroidal_triple(problem, [listed(path) for path in items(proof["triple"], 3)])
        ),
        "apart_paths": lambda: apart_paths(problem, vertices, window),
        "star": lambda: star(problem, vertices),
        "refuted_core": lambda: refutation(problem, proof["refutation"], listed),
    }
    expect(kind in rules, "a proof is of no known kind")
    require(rules[kind]() == bound, "a proof gives another bound than it states")
    return bound


def check_lower(problem: Problem, answer: Json) -> int:
    proof = answer["proof"]
    is_join = proof["kind"] == "join"
    parts = items(fields(proof, "kind bound parts")["parts"]) if is_join else [proof]
    bound = natural(proof["bound"])
    require(sum(natural(part["bound"]) for part in parts) == bound, "the parts of a join do not add up to its bound")
    require(natural(answer["lower_bound"]) <= bound <= answer["dimension"], "the proof does not fit the stated bounds")
    is_order, kinds = problem.question == "order", {part["kind"] for part in parts}
    has_symmetry = any("symmetry" in part.get("refutation", {}) for part in parts)
    needs_2 = is_order or has_symmetry
    needs_3 = bool(kinds & {"snug_chain", "band"}) or (is_order and (has_symmetry or "cocktail_ring" in kinds))
    expect(answer["version"] >= (3 if needs_3 else 2 if needs_2 else 1), "it holds what its version does not have")
    return join(problem, parts) if is_join else single(problem, proof)


# 4. Whether the answer is about a given file. It is, if its boxes or orders are right for that file too.


def plain(name: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it, and with each accent stored in one way."""
    return unicodedata.normalize("NFC", re.sub(r"^'(?=[=+@-])", "", name))


def numbers_by_name(answer: Json, vertices: range) -> dict[str, int]:
    """Vertices go by their labels, changed as `--edges` changes those that are empty or repeated."""
    numbers: dict[str, int] = {}
    for vertex in vertices:
        label = answer["labels"][vertex] if answer.get("labels") else str(vertex)
        name = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", label).strip()
        while not name or plain(name) in numbers:
            name = f"{name} #{len(numbers) + 1}".lstrip()
        numbers[plain(name)] = vertex
    return numbers


def of_graph6(line: str, answer: Json, problem: Problem) -> Problem:
    codes = [ord(letter) - 63 for letter in line.strip().removeprefix(">>graph6<<")]
    expect(bool(codes) and all(0 <= code < 64 for code in codes), "--against needs one graph6 line, or a listing")
    bits = "".join(f"{code:06b}" for code in codes)
    start, end = (0, 6) if codes[0] < 63 else (6, 24) if codes[1] < 63 else (12, 48)
    size = int(bits[start:end], 2)
    expect(0 <= len(bits) - end - size * (size - 1) // 2 < 6, "the line of graph6 has the wrong length")
    require(size == problem.size and problem.question in ("boxes", "cubes"), "it has another size, or is no graph")
    names = numbers_by_name(answer, range(size))
    place = [names[str(v)] for v in range(size)] if set(names) == set(map(str, range(size))) else list(range(size))
    pairs = ([place[u], place[v]] for v in range(size) for u in range(v))
    edges = [pair for pair, bit in zip(pairs, bits[end:], strict=False) if bit == "1"]
    return of_graph({"vertices": size, "edges": edges}, problem.question)


def of_listing(text: str, answer: Json, problem: Problem) -> Problem:
    header, *rows = filter(None, csv.reader(io.StringIO(text, newline="")))
    split, size = problem.consumers, problem.size
    sources = numbers_by_name(answer, range(split, size))
    targets = numbers_by_name(answer, range(split)) if problem.question == "web" else sources
    is_arcs = header[0] == "label"
    pairs = [] if is_arcs else [row for row in rows if row[2] != "vertex"]
    alone = {plain(row[0]) for row in rows if is_arcs or row[2] == "vertex"}
    firsts, seconds = ([plain(row[end]) for row in pairs] for end in (0, 1))
    is_known = set(firsts) <= set(sources) and set(seconds) <= set(targets)
    require(is_known, "the names of its vertices differ")
    if problem.question == "web":
        # A file's web is its links. The answer may have species with none, if its proof does without them.
        linked = {sources[name] for name in firsts} | {targets[name] for name in seconds}
        parts = answer["proof"].get("parts", [answer["proof"]])
        require(all(set(part["vertices"]) <= linked for part in parts), "the proof uses a species with no link")
    else:
        require({*firsts, *seconds, *alone} == set(sources), "the names of its vertices differ")
    kinds = {"arc"} if is_arcs else {row[2] for row in pairs}
    require(kinds <= {"web": {"link"}, "order": {"below"}}.get(problem.question, {"edge", "arc"}), "its kind differs")
    if is_arcs:
        require(len(rows) == size, "it has another size")
        arcs = [[float(row[1]), float(row[2])] for row in sorted(rows, key=lambda row: sources[plain(row[0])])]
        circle, ends = rows[0][3:5] if rows else ("1", "closed")
        return of_arcs({"circle": float(circle), "half_open": ends == "half-open", "arcs": arcs})
    ends_of = [[sources[first], targets[second]] for first, second in zip(firsts, seconds, strict=True)]
    if problem.question == "web":
        links = [[consumer, resource - split] for resource, consumer in ends_of]
        return of_web({"consumers": split, "resources": size - split, "links": links})
    if problem.question == "order":
        return of_order({"elements": size, "pairs": ends_of})
    return of_graph({"vertices": size, "edges": ends_of}, problem.question)


def check_against(text: str, answer: Json, problem: Problem) -> None:
    is_listing = text.startswith(("source,target,listed_as", "label,start,end,circle,ends,as_read"))
    try:
        check_upper((of_listing if is_listing else of_graph6)(text, answer, problem), answer)
    except Unproved as fault:
        raise Unproved(f"the answer is not about that file, for which {fault}") from fault


# 5. The file.


def unpacked(content: bytes) -> bytes:
    """A small file must not stand for more text than memory holds, so it is measured first."""
    if not content.startswith(b"\x1f\x8b"):
        return content
    room = min(max(2**28, 250 * len(content)), 2**32 - 1)
    with gzip.open(io.BytesIO(content)) as file:
        while block := file.read(2**20):
            room -= len(block)
            expect(room >= 0, "it unpacks to more than the limit")
        file.seek(0)
        return file.read()


def parsed(content: bytes) -> Any:
    def to_object(pairs: list[tuple[str, Any]]) -> Json:
        expect(len(dict(pairs)) == len(pairs), "a field is given twice")
        return dict(pairs)

    def to_integer(digits: str) -> int | float:
        return -0.0 if digits == "-0" else int(digits)

    def refuse(word: str) -> None:
        raise Unreadable(f"{word} is not JSON")

    text = unpacked(content).decode("utf-8-sig")
    return json.loads(text, object_pairs_hook=to_object, parse_int=to_integer, parse_constant=refuse)


def problem_of(answer: Any) -> Problem:
    expect(isinstance(answer, dict) and answer.get("format") == "boxicity-answer", "it is not a saved answer")
    version, question = natural(answer["version"]), answer["question"]
    expect(version in (1, 2, 3), f"it is of version {version}, and only versions 1 to 3 are known")
    expect(question in ("boxes", "cubes", "web", "order"), "its question is not known")
    given = question if question in ("web", "order") else "graph" if "graph" in answer else "model"
    found = "orders" if question == "order" else "boxes" if "boxes" in answer else "folds"
    fields(answer, f"format version question dimension lower_bound proof {given} {found}", "labels")
    natural(answer["dimension"])
    if given == "graph":
        return of_graph(answer["graph"], question)
    expect(question != "cubes", "cubes need a graph")
    return {"model": of_arcs, "web": of_web, "order": of_order}[given](answer[given])


def check(content: bytes, against: str | None = None) -> str:
    """Says what is confirmed, or raises an exception."""
    answer = parsed(content)
    problem = problem_of(answer)
    labels = items(answer.get("labels", []))
    expect(len(labels) in (0, problem.size), "it does not have one label for each vertex")
    expect(all(type(label) is str and not re.search(r"[\ud800-\udfff]", label) for label in labels), "a label is none")
    check_upper(problem, answer)
    lower, upper = check_lower(problem, answer), answer["dimension"]
    if against is not None:
        check_against(against, answer, problem)
    names = {"boxes": "boxicity", "cubes": "cubicity", "web": "dimension of the web", "order": "order dimension"}
    bounds = f"exactly {upper}" if lower == upper else f"from {lower} to {upper}"
    return f"Confirmed: the {names[problem.question]} is {bounds}."


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(description="Checks both bounds of a saved answer of boxicity.")
    parser.add_argument("answer")
    parser.add_argument("--against", metavar="FILE", help="graph6, or the CSV that `boxicity --edges` prints")
    given = parser.parse_args(arguments)

    def read(path: str) -> bytes:
        with open(path, "rb") as file:
            return file.read()

    try:
        print(check(read(given.answer), None if given.against is None else read(given.against).decode("utf-8-sig")))
        return 0
    except Unproved as fault:
        print(f"NOT confirmed: {fault}.")
        return 3
    except (Unreadable, OSError, EOFError, zlib.error, csv.Error, ValueError, OverflowError, RecursionError) as fault:
        print(f"Cannot be read: {fault}.", file=sys.stderr)
    except (LookupError, TypeError, AttributeError) as fault:
        print(f"Cannot be read: a field is missing or has the wrong shape ({fault}).", file=sys.stderr)
    except MemoryError:
        print("Cannot be read: it needs more memory than there is.", file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
