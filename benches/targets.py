#!/usr/bin/env python3
"""The figures of docs/performance.md that are measured through the command. Needs NumPy and GNU time.

    targets.py COMMAND SET [SECONDS]

SET is planted, webs-large, cliffs, orders, hierarchies, taxonomies, numberings, order-fits, sage, sweep, limit, named,
corpus, webs, fits or stream. SECONDS replaces its time limit, and 0 means the default effort. Those of real inputs read
them from ../shared/data. cliffs needs ../shared/tools and NetworkX, and sage needs passagemath.
"""

import csv
import gzip
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import combinations, product
from pathlib import Path
from statistics import geometric_mean
from typing import Any, NamedTuple

import hard_inputs
import numpy as np

SHARED = Path(os.environ.get("BOXICITY_REAL_DATA", Path(__file__).resolve().parents[2] / "shared/data/real")).parent
QUESTIONS = "--search", "--cubes", "--niche"
Row = dict[str, str]


class Run(NamedTuple):
    answer: dict[str, Any]
    seconds: float
    megabytes: int

    @property
    def bounds(self) -> tuple[int, int]:
        return self.answer["lower_bound"], self.answer["dimension"]

    def __str__(self) -> str:
        if "refused" in self.answer:
            return f"{self.answer['refused']} ({self.seconds:.2f} s)"
        found = f"{self.answer['false_pairs']} false" if "fit" in self.answer else "{}-{}".format(*self.bounds)
        return f"{found} in {self.seconds:.2f} s, {self.megabytes} MB"


def run(text: str, flags: str, limit: float = 0, threads: int = 2) -> Run:
    seconds = float(sys.argv[3]) if sys.argv[3:] else limit
    words = f"--json --count --threads {threads} {flags}" + (f" --time-limit {seconds}" if seconds else "")
    with tempfile.NamedTemporaryFile("w") as file:
        print(text, file=file, flush=True)
        # A child of this process would be charged with its memory.
        command = ["/usr/bin/time", "--format=%M", sys.argv[1], file.name, *words.split()]
        began = time.perf_counter()
        done = subprocess.run(command, capture_output=True, text=True, check=False)
    answer = json.loads(done.stdout) if done.stdout else {"refused": done.stderr.splitlines()[0]}
    return Run(answer, time.perf_counter() - began, int(done.stderr.split()[-1]) >> 10)


def listed(pairs: Iterable[Any], header: str = "source,target") -> str:
    return "\n".join([header, *(f"{a},{b}" for a, b in pairs)])


def generated(words: str) -> str:
    return subprocess.check_output([sys.executable, hard_inputs.__file__, *words.split()], text=True)


def table(name: str) -> list[Row]:
    csv.field_size_limit(2**30)
    return list(csv.DictReader((SHARED / name).read_text().splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE))


def web_of(row: Row) -> str:
    diets = enumerate(row["rows"].split(";"))
    return listed(
        ((f"r{food}", f"c{eater}") for eater, diet in diets for food in diet.split(",") if food), "prey,predator"
    )


def each(inputs: str, flags: str, limit: float) -> None:
    for words in inputs.split(", "):
        print(words, run(generated(words), flags, limit))


def planted() -> None:
    each(
        "boxes dense 1000 10, boxes dense 1000 14, boxes dense 3000 6, boxes even 10000 4, boxes hubs 5000 4",
        "--search",
        60,
    )
    each("order 1000 6 --as-graph, order 2000 4 --as-graph, weak E6 --as-graph", "--search", 60)
    each("box-web 1500 8", "--niche", 60)


def sweep() -> None:
    """Sizes a tenth apart, round the thresholds of tuning.rs. A star marks a dimension that has doubled."""
    middles = 100, 240, 375, 600, 750, 1200, 1500, 2048, 4096, 10_000

    def dimensions(kind: str, planted: int, size: int) -> list[int]:
        text = listed(hard_inputs.boxes(kind, size, planted))
        return [run(text, f"{question} --effort 0.1", threads=1).bounds[1] for question in QUESTIONS]

    for kind, planted in product(("even", "hubs", "dense"), (3, 8)):
        sizes = [middle * scale // 21 for middle in middles for scale in (20, 22) if kind != "dense" or middle < 4000]
        with ThreadPoolExecutor(2) as pool:
            found = list(pool.map(partial(dimensions, kind, planted), sizes))
        for question, row in zip(QUESTIONS, zip(*found, strict=True), strict=True):
            pairs = zip(row[::2], row[1::2], strict=True)
            print(kind, planted, question, *(f"{less}/{more}" + "*" * (more >= 2 * less) for less, more in pairs))


def limit() -> None:
    for vertices, edges in product((4000, 20_000, 100_000), (300_000, 1_000_000, 5_000_000)):
        for question in QUESTIONS:
            names = vertices // 2 if question == "--niche" else vertices
            text = listed(np.random.default_rng(1).integers(names, size=(edges, 2)).tolist(), "prey,predator")
            print(vertices, edges, question, run(text, question, 1))
    for reach in 3, 50:
        # Each vertex is joined to some of the next thousand, which leaves long paths and few hubs.
        firsts = np.repeat(np.arange(99_000), reach)
        pairs = np.stack([firsts, firsts + np.random.default_rng(1).integers(1, 1000, size=len(firsts))], axis=1)
        for question in QUESTIONS:
            print("band", len(pairs), question, run(listed(pairs.tolist(), "prey,predator"), question, 1))


def renumbered(sparse6: str) -> str:
    listing = subprocess.run([sys.argv[1], "-", "--edges"], input=sparse6, text=True, capture_output=True, check=True)
    header, *rows = listing.stdout.splitlines()
    random.Random(1).shuffle(rows)
    return "\n".join([header, *rows])


def named() -> None:
    met = closed = 0
    for row in table("named.tsv"):
        found = run(renumbered(row["sparse6"]), "--search", 20)
        lower, upper = found.bounds
        is_met = lower >= int(row["lower"]) and upper <= int(row["upper"])
        met, closed = met + is_met, closed + (lower == upper)
        print(row["graph"], found, "" if is_met else f"SHORT of {row['lower']}-{row['upper']}")
    print(f"{met} met, {closed} closed")


def summarise(runs: Iterable[tuple[str, Run]]) -> None:
    bounds = []
    for name, found in runs:
        print(name, found)
        bounds.append(found.bounds)
    ratio = geometric_mean(max(upper, 1) / max(lower, 1) for lower, upper in bounds)
    print(f"{sum(lower == upper for lower, upper in bounds)} of {len(bounds)} closed, geometric mean ratio {ratio:.2f}")


def corpus() -> None:
    for is_large in False, True:
        rows = [row for row in table("corpus.tsv") if (int(row["n"]) > 500) == is_large]
        summarise((row["graph"], run(row["sparse6"], "--search", 20)) for row in rows)


def fits() -> None:
    inputs = {("web", row["web"]): web_of(row) for row in table("webs.tsv")}
    inputs |= {("graph", row["graph"]): row["sparse6"] for row in table("corpus.tsv")}
    ratios, longest = [], 0.0
    for row in table("fits.tsv"):
        found = run(inputs[row["kind"], row["name"]], f"--fit {row['k']}" + " --niche" * (row["kind"] == "web"))
        ratios.append((found.answer["false_pairs"] + 1) / (int(row["false_pairs"]) + 1))
        longest = max(longest, found.seconds)
        print(row["name"], row["k"], found, "against", row["false_pairs"])
    print(f"geometric mean {geometric_mean(ratios):.3f}, worst {max(ratios):.2f}, longest {longest:.1f} s")
    each("boxes even 1000 4, boxes even 10000 4", "--fit 2", 0)


def real_order(name: str) -> str:
    return gzip.decompress((SHARED / "orders" / f"{name}.csv.gz").read_bytes()).decode()


def hierarchies() -> None:
    def judged(row: Row) -> tuple[str, Run]:
        found = run(real_order(row["order"]), "--order", 20)
        is_met = found.bounds[0] >= int(row["lower"]) and found.bounds[1] <= int(row["upper"])
        return row["order"] + ("" if is_met else f" (SHORT of {row['lower']}-{row['upper']})"), found

    summarise(map(judged, table("orders.tsv")))


def taxonomies() -> None:
    """A random tree, in which some elements have a second parent."""
    for size, second_parents in product((100_000, 1_000_000), (0, 1000)):
        draws = random.Random(1)
        children = [*range(1, size), *draws.sample(range(2, size), second_parents)]
        text = listed(((child, draws.randrange(child)) for child in children), "below,above")
        print(size, second_parents, run(text, "--order --effort 0"))


def numberings() -> None:
    header, *rows = real_order("hpo-kernel-unlucky").splitlines()
    for seed in range(14):
        print(seed, run("\n".join([header, *rows]), "--order --effort 0", 1))
        random.Random(seed).shuffle(rows)


def order_fits() -> None:
    for row in table("order-fits.tsv"):
        found = run(real_order(row["order"]), f"--order --fit {row['k']}")
        print(row["order"], row["k"], found, "against", row["false_pairs"])


def cliffs() -> None:
    families = (
        "c_king 50 2, c_unit 500 3 40, c_unit 2000 2 12, c_interval 2000 20, w_rows 16 3, w_boxes 1540 4 31, "
        "o_tree 10000, o_planar_height2 4000, o_semiorder 2000 20, o_planar_incidence 2000, o_crown 4000"
    )
    for words in families.split(", "):
        command = [sys.executable, str(SHARED.parent / "tools/known_families.py"), *words.split()]
        text = subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL)
        print(words, run(text, {"c": "--cubes", "w": "--niche", "o": "--order"}[words[0]]))


def small_orders() -> Iterator[tuple[str, list[Any]]]:
    for rank in 3, 4, 5, 6:
        yield f"standard example {rank}", [(a, rank + b) for a in range(rank) for b in range(rank) if a != b]
    yield "Boolean lattice 3", [(low, low | 1 << bit) for low in range(8) for bit in range(3) if not low >> bit & 1]
    yield "incidence order of K4", [(end, 4 + at) for at, ends in enumerate(combinations(range(4), 2)) for end in ends]
    for size, seed in product((16, 20, 24), range(4)):
        yield f"random {size} {seed}", hard_inputs.covers(hard_inputs.order(size, 3, seed))


def sage() -> None:
    """Our time is a whole run of the command. Sage's is that of the one call."""
    script = (
        "import sys, time; from passagemath_graphs import DiGraph, Poset; order = Poset(DiGraph(eval(sys.argv[1]))); "
        "began = time.perf_counter(); print(order.dimension(), time.perf_counter() - began)"
    )
    ratios = []
    for name, pairs in small_orders():
        found = run(listed(pairs), "--order")
        if found.bounds[0] >= 3:
            try:
                dimension, seconds = subprocess.check_output(
                    [sys.executable, "-c", script, str(pairs)], timeout=60
                ).split()
            except subprocess.TimeoutExpired:
                print(name, found, "Sage did not finish")
                continue
            assert found.bounds == (int(dimension), int(dimension))
            ratios.append(float(seconds) / found.seconds)
            print(name, found, f"Sage {float(seconds):.2f} s")
    print(f"{geometric_mean(ratios):.0f} times as fast on {len(ratios)}")


def stream() -> None:
    for flags in "--at-least 4 --pick", "--search --count":
        began = time.perf_counter()
        lines = subprocess.check_output(f"nauty-geng -q 9 | {sys.argv[1]} - {flags}", shell=True).splitlines()
        print(flags, f"{len(lines)} lines in {time.perf_counter() - began:.2f} s")


SETS: dict[str, Callable[[], None]] = {
    "planted": planted,
    "webs-large": lambda: each("hub-web 100000, line-web 100000, ponds 30000", "--niche", 60),
    "orders": lambda: each("order 10000 2, order 1000 4, order 1000 6, weak F4, weak E6, weak H4", "--order", 60),
    "webs": lambda: summarise((row["web"], run(web_of(row), "--niche", 20)) for row in table("webs.tsv")),
    "order-fits": order_fits,
} | {
    task.__name__: task
    for task in (sage, sweep, limit, named, corpus, fits, stream, hierarchies, taxonomies, numberings, cliffs)
}

if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[2] not in SETS:
        sys.exit(__doc__)
    SETS[sys.argv[2]]()
