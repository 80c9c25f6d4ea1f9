"""Usage: python benches/arcs.py SECTION BUILD [OTHER_BUILD] [--sizes N...] [--seed S]

Prints the tables on arcs of docs/performance.md. A build is a folder with libboxicity.so and the command, such as
target/release. A second one, of another commit, is measured beside it in the same run.

    exact    how many periodic models stay open, and what closing the largest costs
    solving  boxicity_approx on the random families
    saving   the command: reading and solving, then saving, opening and verifying on top
"""

import argparse
import ctypes
import random
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

CIRCLE = 2**44
RANDOM = "uniform", "short", "half", "spider", "planted", "roberts"
# An arc of a periodic pattern: its start within 12 units, and its length in half-circles plus units.
Pattern = list[tuple[int, int, int]]


class Model(NamedTuple):
    circle: int
    starts: NDArray[np.int64]
    ends: NDArray[np.int64]


def repeated(repeats: int, pattern: Pattern) -> Model:
    circle, steps = 12 * repeats, 12 * np.arange(repeats)
    starts = np.concatenate([steps + offset for offset, _, _ in pattern])
    lengths = np.repeat([halves * circle // 2 + extra for _, halves, extra in pattern], repeats)
    return Model(circle, starts, (starts + lengths) % circle)


def random_lattice(count: int, rng: random.Random) -> Model:
    kinds = [rng.choice([(0, rng.randint(0, 40)), (1, rng.randint(-40, 20))]) for _ in range(rng.randint(2, 3))]
    return repeated(max(8, count // len(kinds)), [(rng.randrange(12), *kind) for kind in kinds])


def family(name: str, count: int, seed: int) -> Model:
    if name == "lattice":
        return repeated((count // 2 - 2) // 6 * 6 + 2, [(10, 0, 32), (3, 1, 12)])
    if name == "cycle_power":
        power = (count + 1) // 4
        starts = np.arange(4 * power - 1)
        return Model(len(starts), starts, (starts + power) % len(starts))
    rng = np.random.default_rng(seed)
    starts, u = rng.integers(CIRCLE, size=count), rng.random(count)
    shares = {
        "uniform": u,
        "short": 0.05 * u,
        "half": 0.4 + 0.1 * u,
        "spider": np.where(np.arange(count) % 2, 0.9 + 0.1 * u, 0.02 * u),
        "planted": 0.5 * u,
        "roberts": np.full(count, 0.5),
        "shifts": (4 + 8 * u) / 24,
    }
    ends = starts + (shares[name] * CIRCLE).astype(np.int64)
    if name in ("planted", "roberts"):
        # Every second arc is the complement of the one before.
        starts[1::2], ends[1::2] = ends[:-1:2] + 1, starts[:-1:2] - 1
    return Model(CIRCLE, starts % CIRCLE, ends % CIRCLE)


class Solved(NamedTuple):
    lower: int
    upper: int
    seconds: float


class Build:
    def __init__(self, folder: str) -> None:
        self.command = Path(folder) / "boxicity"
        self.library = ctypes.CDLL(str(Path(folder).resolve() / "libboxicity.so"))

    def solve(self, model: Model) -> Solved:
        library, handle, rep = self.library, ctypes.c_void_p(), ctypes.c_void_p()
        starts, ends = model.starts.astype(float), model.ends.astype(float)
        assert library.ca_model_new(ctypes.c_double(model.circle), ctypes.byref(handle)) == 0
        assert library.ca_add_arcs(handle, starts.ctypes, ends.ctypes, ctypes.c_size_t(len(starts))) == 0
        began = time.perf_counter()
        assert library.boxicity_approx(handle, None, ctypes.byref(rep)) == 0
        seconds = time.perf_counter() - began
        solved = Solved(library.box_rep_lower_bound(rep), library.box_rep_dimension(rep), seconds)
        library.box_rep_free(rep)
        library.ca_model_free(handle)
        return solved

    def run(self, *arguments: object) -> float:
        """The seconds that the command takes."""
        return timed(lambda: subprocess.run([self.command, *map(str, arguments)], check=True, capture_output=True))


def timed(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def row(*cells: object) -> None:
    print("|", " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells), "|", flush=True)


def exact(builds: list[Build], sizes: list[int], seed: int) -> None:
    rng = random.Random(seed)
    lattices = [random_lattice(round(30 * (10_000 / 30) ** rng.random()), rng) for _ in range(1000)]
    for build in builds:
        results = [build.solve(model) for model in lattices]
        open_count = sum(found.lower < found.upper for found in results)
        print(f"{open_count} of 1,000 random lattices stay open, in {sum(found.seconds for found in results):.1f} s")
    row("family", "arcs", *["bounds", "seconds"] * len(builds))
    for name in "lattice", "cycle_power":
        for count in sizes or [10**4, 10**5, 10**6]:
            results = [build.solve(family(name, count, seed)) for build in builds]
            row(name, count, *(cell for found in results for cell in (f"{found.lower}..{found.upper}", found.seconds)))


def solving(builds: list[Build], sizes: list[int], seed: int) -> None:
    for count in sizes or [10**6]:
        row(f"{count} arcs", "ms", *["the other's ms", "times as fast"] * (len(builds) - 1))
        gains = []
        for name in RANDOM:
            model = family(name, count, seed)
            # In turns, so that a change in the machine's speed touches both alike.
            turns = [[build.solve(model).seconds for build in builds] for _ in range(5)]
            own, *others = (1000 * min(times) for times in zip(*turns, strict=True))
            gains += [other / own for other in others]
            row(name, own, *(cell for other in others for cell in (other, other / own)))
        if gains:
            print(f"{geometric_mean(gains):.2f} times as fast in the geometric mean")


def saving(builds: list[Build], sizes: list[int], seed: int) -> None:
    row("family", "arcs", "reading and solving, s", "saving on top", "opening", "verifying on top", "MB")
    for name in *RANDOM, "shifts", "lattice", "cycle_power":
        for count in sizes or [10**6]:
            with tempfile.TemporaryDirectory() as folder:
                model, table, saved = family(name, count, seed), Path(folder) / "a.csv", Path(folder) / "a.json"
                rows = zip(model.starts.tolist(), model.ends.tolist(), strict=True)
                table.write_text("start,end\n" + "".join(f"{start},{end}\n" for start, end in rows))
                for build in builds:
                    plain = table, "--circle", model.circle
                    solved = build.run(*plain)
                    save, verify = build.run(*plain, "--save", saved) - solved, build.run(*plain, "--verify") - solved
                    row(name, count, solved, save, build.run(saved), verify, saved.stat().st_size // 10**6)
                    saved.unlink()


if __name__ == "__main__":
    sections = {section.__name__: section for section in (exact, solving, saving)}
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("section", choices=sections)
    parser.add_argument("builds", nargs="+", type=Build)
    parser.add_argument("--sizes", nargs="+", type=int, default=[])
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    sections[given.section](given.builds, given.sizes, given.seed)
