"""Usage: python benches/reading.py [ROWS] [COMMAND]

Times the whole of `boxicity FILE --count` beside `pandas.read_csv` alone, on the same seeded files.
Each figure is the best of three runs. It needs pandas.
"""

from __future__ import annotations

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from pathlib import Path


def numbers(rows: int, rng: random.Random) -> Iterator[str]:
    yield "name,start,end\n"
    for row in range(rows):
        start = rng.uniform(0, 360)
        yield f"r{row},{start:.4f},{(start + rng.uniform(0, 20)) % 360:.4f}\n"


def moments(rows: int, rng: random.Random) -> Iterator[str]:
    yield "name,start,end\n"
    for row in range(rows):
        start = datetime.fromisoformat("2026-01-01") + timedelta(seconds=rng.randrange(365 * 86400))
        yield f"r{row},{start},{start + timedelta(seconds=rng.randrange(60, 8 * 3600))}\n"


def edges(rows: int, rng: random.Random) -> Iterator[str]:
    """A band in which each vertex meets the next four, under shuffled names."""
    names = rng.sample(range(10 * rows), rows // 4 + 4)
    yield "source,target\n"
    for row in range(rows):
        yield f"v{names[row // 4]},v{names[row // 4 + row % 4 + 1]}\n"


def measure(command: list[str]) -> tuple[float, int, str]:
    """Seconds, peak megabytes and output."""
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as child:
        assert child.stdout
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return time.perf_counter() - began, usage.ru_maxrss // 1000, output


def main() -> None:
    rows = int(sys.argv[1]) if len(sys.argv) > 1 else 10**6
    program = sys.argv[2] if len(sys.argv) > 2 else "target/release/boxicity"
    kinds: list[tuple[Callable[[int, random.Random], Iterator[str]], list[str], str]] = [
        (numbers, ["--circle", "360"], ""),
        (moments, [], ", parse_dates=['start', 'end']"),
        (edges, [], ""),
    ]
    print("| rows of | file, MB | boxicity, s | pandas, s | ratio | peak, MB |")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "a.csv"
        for lines, flags, options in kinds:
            with path.open("w") as file:
                file.writelines(lines(rows, random.Random(1)))
            script = (
                "import pandas, sys, time; began = time.perf_counter(); "
                f"frame = pandas.read_csv(sys.argv[1]{options}); print(time.perf_counter() - began)"
            )
            ours, peak, _ = min(measure([program, str(path), "--count", *flags]) for _ in range(3))
            theirs = min(float(measure([sys.executable, "-c", script, str(path)])[2]) for _ in range(3))
            size = path.stat().st_size // 10**6
            print(f"| {lines.__name__} | {size} | {ours:.2f} | {theirs:.2f} | {ours / theirs:.2f} | {peak} |")


if __name__ == "__main__":
    main()
