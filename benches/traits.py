"""Usage: python benches/traits.py COMMAND [SPECIES...]

Times --compare 3 --shuffles 999 on two threads. The web is of the niche model, with a tenth of all links. Its 12
traits, each on both sides, are the niche value with noise. Three are text, and a twentieth of the cells are gaps.
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

TRAITS, TEXTS = 12, 3


def write_inputs(folder: Path, count: int) -> None:
    rng = random.Random(1)
    niches = sorted(rng.random() for _ in range(count))
    with (folder / "web.csv").open("w") as web:
        print("prey,predator", file=web)
        for consumer, niche in enumerate(niches):
            width = niche * rng.betavariate(1, 4)
            centre = rng.uniform(width / 2, niche)
            eaten = (resource for resource in range(count) if abs(niches[resource] - centre) <= width / 2)
            web.writelines(f"s{resource},s{consumer}\n" for resource in eaten)
    with (folder / "traits.csv").open("w") as table:
        print("species", *(f"t{trait}" for trait in range(TRAITS)), sep=",", file=table)
        for species, niche in enumerate(niches):
            values = [rng.gauss(niche, 0.05 * (trait + 1)) for trait in range(TRAITS)]
            cells = [f"class {round(5 * value)}" for value in values[:TEXTS]] + list(map(str, values[TEXTS:]))
            print(f"s{species}", *(cell if rng.random() > 0.05 else "NA" for cell in cells), sep=",", file=table)


def main(command: Path, sizes: list[int]) -> None:
    print("| species | seconds | peak MB |")
    flags = ["--niche", "--traits", "traits.csv", "--compare", "3", "--shuffles", "999", "--threads", "2"]
    for count in sizes:
        with tempfile.TemporaryDirectory() as folder:
            write_inputs(Path(folder), count)
            began = time.perf_counter()
            child = subprocess.Popen([command, "web.csv", *flags], cwd=folder, stdout=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
            assert status == 0
            print(f"| {count} | {time.perf_counter() - began:.1f} | {usage.ru_maxrss // 1024} |", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), [int(size) for size in sys.argv[2:]] or [500, 1000, 2000, 5000])
