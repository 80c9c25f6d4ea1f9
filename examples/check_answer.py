#!/usr/bin/env python3
"""Checks both bounds of a saved answer of boxicity, with no search and nothing but the standard library.

    python3 check_answer.py ANSWER.json

The exit status is 0 if both bounds hold, 3 if one does not, and 2 if the file cannot be read.

Only the input in the file is believed: a graph, arcs on a circle, or a food web. The upper bound is checked by
comparing the boxes. The lower bound is checked by one of the rules in part 3, each with the reason that it is sound.

Two words are used throughout. Two vertices MEET if any valid boxes for them must intersect, and a vertex meets itself.
They are APART if any valid boxes must be disjoint, so that some dimension SEPARATES them: there, one's interval lies
wholly before the other's. Nearly every rule comes from one fact about intervals:

    If a1 is before b1, b1 meets a2, a2 is before b2, ..., and bt meets a1, then a1 ends before it ends.

So no dimension has such an ALTERNATING CYCLE.
"""

from __future__ import annotations

import gzip
import json
import sys
import zlib
from bisect import bisect_right
from collections.abc import Callable, Iterator
from fractions import Fraction
from itertools import combinations, product
from typing import Any, NamedTuple

Json = dict[str, Any]
Box = list[list[int]]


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


def integers(values: Any, length: int | None = None) -> list[int]:
    """JSON could also hold 1.5 or true here."""
    expect(isinstance(values, list) and set(map(type, values)) <= {int}, "a list of whole numbers is something else")
    expect(length in (None, len(values)), "a list has the wrong length")
    return list(values)


def natural(value: Any) -> int:
    expect(type(value) is int and value >= 0, "a count is not a whole number from 0")
    return int(value)


# 1. The input, as the pairs that meet and the pairs that are apart.


class Problem(NamedTuple):
    size: int
    meet: Callable[[int, int], bool]
    apart: Callable[[int, int], bool]
    question: str
    consumers: int = 0


def of_graph(graph: Json, question: str) -> Problem:
    size, edges = natural(graph["vertices"]), {frozenset(integers(edge, 2)) for edge in graph["edges"]}
    expect(all(0 <= vertex < size for edge in edges for vertex in edge), "an edge is out of range")

    def meet(u: int, v: int) -> bool:
        return u == v or frozenset((u, v)) in edges

    return Problem(size, meet, lambda u, v: not meet(u, v), question)


def of_arcs(model: Json) -> Problem:
    """An arc runs upward from its start. Positions are the doubles that they round to, and all else is exact."""
    numbers = [model["circle"], *(position for arc in model["arcs"] for position in arc)]
    expect(set(map(type, numbers)) <= {int, float} and type(model["half_open"]) is bool, "the arcs are not numbers")
    circle, is_half_open = Fraction(float(model["circle"])), model["half_open"]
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

    return Problem(len(arcs), meet, lambda u, v: not meet(u, v), "boxes")


def of_web(web: Json) -> Problem:
    """The vertices are the consumers, then the resources. A consumer meets its resources and is apart from the other
    resources. Two consumers that share a resource both hold its point, and so meet. Other pairs are free."""
    consumers, resources = natural(web["consumers"]), natural(web["resources"])
    diets: dict[int, set[int]] = {}
    for consumer, resource in (integers(link, 2) for link in web["links"]):
        expect(0 <= consumer < consumers and 0 <= resource < resources, "a link is out of range")
        diets.setdefault(consumer, set()).add(consumers + resource)

    def meet(u: int, v: int) -> bool:
        mine, yours = diets.get(u, set()), diets.get(v, set())
        return u == v or v in mine or u in yours or not mine.isdisjoint(yours)

    def apart(u: int, v: int) -> bool:
        return (u < consumers) != (v < consumers) and not meet(u, v)

    return Problem(consumers + resources, meet, apart, "web", consumers)


# 2. The upper bound: the boxes do what the input asks.


def unfolded(folds: Json) -> list[Box]:
    """Folds are a short way to write down boxes. Nothing here needs to be believed, since the boxes are checked."""
    size = natural(folds["size"])

    def interval(span: list[int] | None, xs: list[int], ys: list[int]) -> list[int]:
        def image(place: int) -> int:
            if place < ys[-1]:
                return place + size + 1 - ys[bisect_right(xs, place) - 1]
            return xs[bisect_right(ys, -place - 1, key=lambda y: -y)] + size - place

        if span is None:
            return [0, size + 1]
        start, end = (rank + size if rank < xs[0] else rank for rank in integers(span, 2))
        over_right = (start < ys[-1] or ys[-1] <= end) if end < start else start < ys[-1] <= end
        low, high = sorted([image(start), image(end)])
        return [0 if end < start else low, size + 1 if over_right else high]

    stairs = [[[integers(corner, 2)[side] for corner in stair] for side in (0, 1)] for stair in folds["staircases"]]
    return [[interval(span, xs, ys) for xs, ys in stairs] for span in folds["spans"]]


def check_boxes(problem: Problem, boxes: list[Box], dimension: int) -> None:
    require(all(len(box) == dimension for box in boxes), "the boxes do not have the stated dimension")
    require(all(low <= high for box in boxes for low, high in box), "a box is empty")
    if problem.question == "cubes":
        require(len({high - low for box in boxes for low, high in box}) <= 1, "the cubes have sides of two lengths")
    if problem.question == "web":
        require(all(low == high for box in boxes[problem.consumers :] for low, high in box), "a resource is no point")
    for u, v in combinations(range(problem.size), 2):
        intersect = all(a[0] <= b[1] and b[0] <= a[1] for a, b in zip(boxes[u], boxes[v], strict=True))
        if problem.apart(u, v) if intersect else problem.meet(u, v):
            raise Unproved(f"the boxes of vertices {u} and {v} {'meet' if intersect else 'are apart'}, but must not")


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


def ring(problem: Problem, vertices: list[int], together: int, window: int) -> int:
    """N pairs (a, b) in a ring, of which every `window` in a row are crossed: each a meets the others' b.

    Two crossed pairs that one dimension separates in the same direction form an alternating cycle, so it separates at
    most two of a window. In a cocktail party the a's meet too, and so do the b's, and it separates at most one. Each
    pair lies in `window` of the N windows, so a dimension separates at most together * N / window pairs in all. The
    ring may have a twist: a and b change places where it closes. A plain party is a ring with one window's length.
    """
    pairs = [vertices[at : at + 2] for at in range(0, len(vertices), 2)]
    require(len(vertices) % 2 == 0 and 1 <= window <= len(pairs), "a list of pairs has the wrong size")
    check_pairs(problem, pairs)

    def holds(round_twice: list[list[int]]) -> bool:
        return all(
            problem.meet(a, d) and problem.meet(b, c) and (together == 2 or (problem.meet(a, c) and problem.meet(b, d)))
            for at, (a, b) in enumerate(pairs)
            for c, d in round_twice[at + 1 : at + window]
        )

    twisted = [pair[::-1] for pair in pairs]
    require(holds(pairs + pairs) or holds(pairs + twisted), "two pairs of a party or ring lack an edge between them")
    return -(-len(pairs) // (together * len(pairs) // window))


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
    that in dimension d the arrow's first vertex lies wholly before its second.
    """

    def __init__(self, problem: Problem, saved: Json) -> None:
        self.problem, self.cubes = problem, saved["cubes"]
        self.k, self.party, self.sorted = (natural(saved[name]) for name in ("dimension", "party", "sorted"))
        self.pairs, self.ordered = [integers(pair, 2) for pair in saved["pairs"]], integers(saved["ordered"])
        self.cycles = [integers(arrows) for arrows in saved["cycles"]]
        self.arrows = [ends for a, b in self.pairs for ends in ((a, b), (b, a))]
        self.comparisons = len(self.ordered) * (len(self.ordered) - 1) // 2
        self.variables = self.k * (len(self.arrows) + self.comparisons)
        are_arrows = all(0 <= arrow < len(self.arrows) for arrows in self.cycles for arrow in arrows)
        are_counts = self.party <= self.k and max(self.party, self.sorted) <= len(self.pairs)
        require(are_arrows and are_counts, "a refutation has a number out of range")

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

        With no ordered vertices, only one variable of each pair need be true, so no two dimensions share a first pair.
        """
        check_pairs(self.problem, self.pairs)
        party = combinations(self.pairs[: self.party], 2)
        require(all(all_meet(self.problem, one, other) for one, other in party), "a refutation's party is none")
        shared = 1 if self.ordered else 0
        for p in range(len(self.pairs)):
            if p < self.party:
                yield [self.before(2 * p, p)]
                continue
            yield [self.before(arrow, d) for d in range(self.k) for arrow in (2 * p, 2 * p + 1)]
            for d in range(self.party, self.k) if p < self.sorted else ():
                if d > self.party:
                    yield [-self.before(2 * p, d), *(self.before(2 * q, d - 1) for q in range(self.party, p + shared))]
                yield [-self.before(2 * p + 1, d), *(self.before(2 * q, d) for q in range(self.party, p))]

    def cycle_clauses(self) -> Iterator[list[int]]:
        """No dimension has an alternating cycle, nor its mirror image."""
        for arrows in self.cycles:
            ends = [self.arrows[arrow] for arrow in arrows]
            links = zip(ends, ends[1:] + ends[:1], strict=True)
            require(bool(ends) and all(self.problem.meet(b, a) for (_, b), (a, _) in links), "a cycle is none")
            for d, mirror in product(range(self.k), (0, 1)):
                yield [-self.before(arrow ^ mirror, d) for arrow in arrows]

    def order_clauses(self) -> Iterator[list[int]]:
        """If a lies before b, then so does any c that ends before a does. Cubes begin in the order in which they end,
        so there a also lies before any c that ends after b does."""
        place = {vertex: at for at, vertex in enumerate(self.ordered)}
        require(len(place) == len(self.ordered), "a refutation orders one vertex twice")
        require(self.cubes is False or self.problem.question == "cubes", "a rule for cubes is used for boxes")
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


def refutation(claim: Claim, lemmas: list[Any]) -> int:
    """The claim's clauses, numbered from 1, lead through the lemmas to the empty clause, so the claim is false.

    Suppose that a lemma is false. Each clause that it cites then has at most one literal that is not false, and which
    must therefore be true. If one has none, the lemma follows from the clauses before it.
    """
    clauses = [*claim.pair_clauses(), *claim.cycle_clauses(), *claim.order_clauses()]
    for lemma, hints in ((integers(lemma), integers(hints)) for lemma, hints in lemmas):
        require(all(1 <= abs(literal) <= claim.variables for literal in lemma), "a lemma has an unknown variable")
        require(not hints or 1 <= min(hints) <= max(hints) <= len(clauses), "a lemma cites no earlier clause")
        false, has_conflict = set(lemma), False
        for hint in hints:
            left = [literal for literal in clauses[hint - 1] if literal not in false]
            require(len(left) <= 1, "a lemma cites a clause that forces nothing")
            if left:
                false.add(-left[0])
            else:
                has_conflict = True
        require(has_conflict, "a lemma does not follow from the clauses that it cites")
        clauses.append(lemma)
    require(bool(lemmas) and clauses[-1] == [], "a refutation ends in no contradiction")
    return claim.k + 1


def join(problem: Problem, parts: list[Json]) -> int:
    """Each part needs its dimensions for pairs of its own vertices. If all of one part's such vertices meet all of
    another's, a pair from each would form an alternating cycle, so the parts share no dimension."""
    total, earlier = 0, list[int]()
    for part in parts:
        total += single(problem, part)
        paired = [vertex for vertex in part["vertices"] if not all_meet(problem, [vertex], part["vertices"])]
        require(all_meet(problem, paired, earlier), "two parts of a join lack an edge")
        earlier += paired
    return total


def single(problem: Problem, proof: Json) -> int:
    kind, vertices, window = proof["kind"], integers(proof.get("vertices", [])), natural(proof.get("window", 0))
    require(all(0 <= vertex < problem.size for vertex in vertices), "the proof names a vertex out of range")

    def listed(used: list[int]) -> list[int]:
        require(set(integers(used)) <= set(vertices), "a proof uses a vertex that it does not list")
        return used

    if kind == "none":
        proved = 0
    elif kind in ("cocktail_party", "crossed_pairs"):
        proved = ring(problem, vertices, 1 if kind == "cocktail_party" else 2, len(vertices) // 2)
    elif kind in ("cocktail_ring", "crossed_ring"):
        proved = ring(problem, vertices, 1 if kind == "cocktail_ring" else 2, window)
    elif kind == "induced_cycle":
        proved = cycle(problem, vertices)
    elif kind == "not_interval" and "cycle" in proof:
        proved = cycle(problem, listed(proof["cycle"]))
    elif kind == "not_interval" and len(proof.get("triple", [])) == 3:
        proved = asteroidal_triple(problem, [listed(path) for path in proof["triple"]])
    elif kind == "apart_paths":
        proved = apart_paths(problem, vertices, window)
    elif kind == "star":
        proved = star(problem, vertices)
    elif kind == "refuted_core" and "refutation" in proof:
        claim = Claim(problem, proof["refutation"])
        require(claim.k < problem.size, "a refutation has more dimensions than the input has vertices")
        listed([vertex for pair in claim.pairs for vertex in pair] + claim.ordered)
        proved = refutation(claim, proof["refutation"]["lemmas"])
    else:
        raise Unproved("a proof is of no known kind, or lacks what its kind needs")
    require(proved == natural(proof["bound"]), "a proof gives another bound than it states")
    return proved


# 4. The file.


def without_repeats(fields: list[tuple[str, Any]]) -> Json:
    expect(len(dict(fields)) == len(fields), "a field is given twice")
    return dict(fields)


def check(content: bytes) -> str:
    """Says what is confirmed, or raises an exception."""
    text = gzip.decompress(content) if content.startswith(b"\x1f\x8b") else content
    answer = json.loads(text, object_pairs_hook=without_repeats)
    expect(isinstance(answer, dict) and answer.get("format") == "boxicity-answer", "it is not a saved answer")
    expect(answer["version"] == 1, f"it is of version {answer['version']}, and only version 1 is known")
    question, given = answer["question"], [name for name in ("graph", "model", "web") if name in answer]
    if given == ["graph"] and question in ("boxes", "cubes"):
        problem = of_graph(answer["graph"], question)
    elif given == ["model"] and question == "boxes":
        problem = of_arcs(answer["model"])
    else:
        expect(given == ["web"] and question == "web", "it needs a known question, and one input that fits it")
        problem = of_web(answer["web"])
    expect(("boxes" in answer) != ("folds" in answer), "it needs either boxes or folds")
    boxes = unfolded(answer["folds"]) if "folds" in answer else answer["boxes"]
    expect(len(boxes) == problem.size, "it does not have one box for each vertex")
    expect(len(answer.get("labels", boxes)) in (0, problem.size), "it does not have one label for each vertex")
    upper, proof = natural(answer["dimension"]), answer["proof"]
    check_boxes(problem, [[integers(side, 2) for side in box] for box in boxes], upper)
    lower = join(problem, proof["parts"]) if proof["kind"] == "join" else single(problem, proof)
    require(natural(answer["lower_bound"]) <= lower == proof["bound"], "the proof does not give the stated lower bound")
    name = {"boxes": "boxicity", "cubes": "cubicity", "web": "dimension of the web"}[question]
    return f"Confirmed: the {name} is " + (f"exactly {upper}." if lower == upper else f"from {lower} to {upper}.")


def main(arguments: list[str]) -> int:
    try:
        expect(len(arguments) == 1, "usage: check_answer.py ANSWER.json")
        with open(arguments[0], "rb") as file:
            print(check(file.read()))
        return 0
    except Unproved as fault:
        print(f"NOT confirmed: {fault}.")
        return 3
    except (Unreadable, OSError, EOFError, zlib.error, ValueError, OverflowError, RecursionError) as fault:
        print(f"Cannot be read: {fault}.", file=sys.stderr)
    except (LookupError, TypeError, AttributeError) as fault:
        print(f"Cannot be read: a field is missing or has the wrong shape ({fault}).", file=sys.stderr)
    return 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
