"""The sweep and the closing of docs/algorithm.md as a short quadratic program, to compare answers with.

Reads one model a line (start end start end ...) and prints its number of folds.
"""

import bisect
import itertools
import sys

LAPS = 12


def rank(arcs):
    """Closed (start, end) arcs, none the whole circle -> distinct ranks, start < end < start + L."""
    events = sorted((arc[is_end], is_end, v) for v, arc in enumerate(arcs) for is_end in (0, 1))
    at = {(v, is_end): r for r, (_, is_end, v) in enumerate(events)}
    size = len(events)
    return [(at[v, 0], at[v, 0] + (at[v, 1] - at[v, 0]) % size) for v in range(len(arcs))]


def meet(model, u, v):
    size, (a, b), (c, d) = 2 * len(model), model[u], model[v]
    return (c - a) % size <= b - a or (a - c) % size <= d - c


def turn(chord, times, size):
    """The half-turn (x, y) -> (y, x + L), applied `times` times."""
    laps, odd = divmod(times, 2)
    x, y = chord[0] + laps * size, chord[1] + laps * size
    return (y, x + size) if odd else (x, y)


def minimal(corners):
    kept = []
    for corner in sorted(corners):
        if not kept or corner[1] < kept[-1][1]:
            kept.append(corner)
    return kept


def sweep(model, laps):
    """Returns the finished staircases and a longest chain of (low, high, c, d) rectangles."""
    size = 2 * len(model)
    ending = {end % size: v for v, (_, end) in enumerate(model)}
    height, holder, stairs, due = [0], [None], [[(0, 0)]], {}
    for x in range(laps * size):
        for y, level, link in sorted(due.pop(x, []), key=lambda item: item[0]):
            if level == len(height):
                height.append(y + 1), holder.append(None), stairs.append([])
            if y < height[level]:
                height[level], holder[level] = y, link
                stairs[level].append((x, y))
        c = ending.get(x % size)
        if c is None:
            continue
        y = x + size - (model[c][1] - model[c][0])
        level = bisect.bisect_right(height, y) - 1
        lifts = [(x + (s - x) % size, x + (s - x) % size + e - s, d) for d, (s, e) in enumerate(model)]
        inside = [lift for lift in lifts if height[level] <= lift[1] < y]
        if inside:
            start, end, d = min(inside)
            link = (((x, end), (start, y), c, d), holder[level])
            due.setdefault(start, []).append((y, level + 1, link))
    chain, link = [], holder[-1]
    while link:
        chain.append(link[0])
        link = link[1]
    return stairs[: bisect.bisect_right(height, laps * size)], chain[::-1]


def close(stairs, k, size):
    """k folds that separate every non-edge, or None if these staircases do not show it."""
    seen = stairs[0]
    for m in range(1, (len(stairs) - 1) // k + 1):
        new = [turn(corner, -m, size) for corner in stairs[m * k]]
        if all(any(a <= x and b <= y for a, b in seen) for x, y in new):
            return [minimal(turn(c, -q, size) for q in range(m) for c in stairs[r + q * k]) for r in range(k)]
        seen = minimal(seen + new)
    return None


def lower_bound(chain, size):
    best = 0
    for turns, i in itertools.product((1, 2), range(len(chain))):
        x, y = turn(chain[i][0], turns, size)
        run = 1 + sum(high[0] <= x and high[1] <= y for _, high, _, _ in chain[i + 1 :])
        best = max(best, -(-run // turns))
    return best


def solve(model, laps=LAPS):
    """Returns (folds, a lower bound on the boxicity, the dimension of the paper's Algorithm 1)."""
    size = 2 * len(model)
    if all(meet(model, u, v) for u, v in itertools.combinations(range(len(model)), 2)):
        return [], 0, 0
    stairs, chain = sweep(model, laps)
    paper = next(k for k, stair in enumerate(stairs) if stair[-1][1] >= size)
    folds = next(filter(None, (close(stairs, k, size) for k in itertools.count(1))))
    return folds, lower_bound(chain, size), paper


if __name__ == "__main__":
    for line in sys.stdin:
        ends = [int(word) for word in line.split()]
        print(len(solve(rank(list(zip(ends[::2], ends[1::2], strict=False))))[0]))
