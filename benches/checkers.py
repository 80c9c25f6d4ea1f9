"""Usage: python benches/checkers.py COMMAND DATA

Times the proved checker beside the Python one. DATA is the folder with named.tsv and corpus.tsv. Each of their graphs
with up to 500 vertices is searched at a tenth of the default effort, and four families give 5,000 arcs each.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from arcs import family

ROOT = Path(__file__).parents[1]


def inputs(data: Path) -> Iterator[tuple[str, str, list[str]]]:
    """The set, the text and the flags of each."""
    for name in "named", "corpus":
        header, *rows = (line.split("\t") for line in (data / f"{name}.tsv").read_text().splitlines())
        for row in (dict(zip(header, row, strict=True)) for row in rows):
            if int(row["n"]) <= 500:
                yield name, row["sparse6"], ["--effort", "0.1"]
    for name in "short", "shifts", "lattice", "cycle_power":
        model = family(name, 5000, 1)
        arcs = "".join(f"{start},{end}\n" for start, end in zip(model.starts, model.ends, strict=True))
        yield "arcs", "start,end\n" + arcs, ["--circle", str(model.circle)]


def measured(*command: str | Path) -> tuple[float, int]:
    """The seconds and the peak megabytes of a check that must succeed."""
    began = time.perf_counter()
    _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    assert status == 0, command
    return time.perf_counter() - began, usage.ru_maxrss // 1024


def main(command: str, data: Path) -> None:
    subprocess.run(ROOT / "verified/build", check=True, stdout=subprocess.DEVNULL)
    results: dict[str, list[tuple[float, float, int]]] = {}
    for name, text, flags in inputs(data):
        with tempfile.TemporaryDirectory() as folder:
            saved = Path(folder) / "a.json"
            subprocess.run(
                [command, "-", "--save", saved, *flags], input=text, text=True, check=True, capture_output=True
            )
            seconds, memory = measured(ROOT / "verified/check", saved)
            python, _ = measured(sys.executable, ROOT / "examples/check_answer.py", saved)
            results.setdefault(name, []).append((seconds / python, seconds, memory))
    print("| set | answers | times Python's, geometric mean | at worst | longest s | peak MB |")
    for name, rows in results.items():
        ratios, times, memories = zip(*rows, strict=True)
        of_pythons = f"{geometric_mean(ratios):.2f} | {max(ratios):.1f}"
        print(f"| {name} | {len(rows)} | {of_pythons} | {max(times):.1f} | {max(memories)} |")


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
