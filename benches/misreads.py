"""Usage: python benches/misreads.py [TABLES] [COMMAND]

Writes seeded tables in the ways that people and programs do, and counts how the command reads them.
Each table is made from a known graph or from known arcs, so its vertices and pairs are known too.
The first few tables that are misread go to standard error.
"""

from __future__ import annotations

import csv
import io
import itertools
import json
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

PEOPLE = ["ann", "bob", "cy", "dee", "eve", "finn", "gus", "hal", "ida", "jo", "kim"]
PEOPLE += ["lou", "max", "ned", "ola", "pat", "quin", "roy", "sue", "tom", "uma", "val"]
GENES = ["TP53", "MDM2", "BRCA1", "EGFR", "KRAS", "MYC", "PTEN", "AKT1", "RB1", "CDK4"]
GENES += ["ATM", "CHEK2", "JUN", "FOS", "SRC", "ABL1", "RAF1", "BRAF", "NRAS", "APC"]
WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]
NAMINGS: dict[str, Callable[[int], str]] = {
    "people": lambda at: PEOPLE[at],
    "capitals": lambda at: PEOPLE[at].title(),
    "species": lambda at: f"{PEOPLE[at].title()}ia {PEOPLE[-at]}ensis",
    "genes": lambda at: GENES[at],
    "codes": lambda at: f"v{at}",
    "from 0": str,
    "from 1": lambda at: str(at + 1),
    "long ids": lambda at: str(57000 + 37 * at),
}
PAIR_HEADINGS = ["source target", "from to", "node1 node2", "Prey Predator", "u v", "employee manager", "V1 V2"]
RANGE_HEADINGS = ["start end", "from to", "Start_Time End_Time", "opens closes", "on off"]
HARMLESS: dict[str, Callable[[random.Random], str]] = {
    "weight": lambda rng: str(rng.randint(1, 9)),
    "score": lambda rng: f"{rng.uniform(0.1, 5):.2f}",
    "kind": lambda rng: rng.choice(["road", "rail"]),
    "timestamp": lambda rng: str(rng.randrange(1_600_000_000, 1_700_000_000)),
}


@dataclass
class Table:
    header: list[str] | None
    rows: list[list[str]]
    vertices: int
    pairs: int
    flags: list[str] = field(default_factory=list)

    def add(self, heading: str, cells: list[str], place: int) -> None:
        if self.header:
            self.header.insert(place, heading)
        for row, cell in zip(self.rows, cells, strict=True):
            row.insert(place, cell)


def random_pairs(rng: random.Random, count: int, is_bipartite: bool) -> list[tuple[int, int]]:
    split = count // 2 - 1
    pairs = [(u, v) for u, v in itertools.combinations(range(count), 2) if not is_bipartite or u < split <= v]
    return rng.sample(pairs, min(len(pairs) - 2, rng.randint(count, 2 * count)))


def edges(rng: random.Random) -> Table:
    name = rng.choice(list(NAMINGS.values()))
    is_bipartite = rng.random() < 0.3
    pairs = random_pairs(rng, rng.randint(7, 18), is_bipartite)
    if rng.random() < 0.5:
        pairs.sort()
    header = rng.choice(PAIR_HEADINGS).split() if rng.random() < 0.7 else None
    rows = [[name(u), name(v)] for u, v in pairs]
    table = Table(header, rows, len({end for pair in pairs for end in pair}), len(pairs))
    for heading in rng.sample(list(HARMLESS), rng.choice([0, 0, 1, 1, 2])):
        table.add(heading, [HARMLESS[heading](rng) for _ in rows], len(rows[0]))
    if header and rng.random() < 0.2:
        heading, prefix = rng.choice([("", ""), ("id", ""), ("edge", "E")])
        table.add(heading, [f"{prefix}{at + 1}" for at in range(len(rows))], 0)
    return table


def matrices(rng: random.Random) -> Table:
    count = rng.randint(7, 14)
    is_bipartite = rng.random() < 0.4
    pairs = set(random_pairs(rng, count, is_bipartite))
    split = count // 2 - 1
    side, top = (range(split), range(split, count)) if is_bipartite else (range(count), range(count))
    naming = rng.choice(list(NAMINGS))
    name = NAMINGS[naming]
    has_header, has_labels = rng.choice([(True, True)] * 3 + [(True, False), (False, True), (False, False)])
    styles = ["binary", "counts", "shares"] + ["marks", "truths"] * (has_header and has_labels)
    style = rng.choice(styles)
    yes = {"binary": "1", "marks": "x", "truths": "TRUE"}
    no = {"marks": "", "truths": "FALSE"}.get(style, "0")
    weigh = HARMLESS["weight" if style == "counts" else "score"]
    cells = {pair: yes.get(style) or weigh(rng) for pair in sorted(pairs)}
    if not is_bipartite and rng.random() < 0.6:
        cells.update({(v, u): cell for (u, v), cell in cells.items()})
    rows = [[cells.get((u, v), no) for v in top] for u in side]
    table = Table([name(v) for v in top] if has_header else None, rows, count, len(pairs))
    if has_labels:
        table.add(rng.choice(["", "", "species", "name"]), [name(u) for u in side], 0)
    if has_header and has_labels and rng.random() < 0.2:
        table.add("remarks", [rng.choice(["checked", "recount"]) for _ in rows], len(rows[0]))
    if is_bipartite and not (has_header and has_labels):
        table.flags = ["--bipartite"]
    return table


def meeting(arcs: list[tuple[int, int]], circle: int) -> int:
    points = [{(start + step) % circle for step in range(length + 1)} for start, length in arcs]
    return sum(1 for first, second in itertools.combinations(points, 2) if first & second)


def ranges(rng: random.Random) -> Table:
    spellings: list[tuple[int, Callable[[int], str], list[str]]] = [
        (48, lambda at: f"{at // 2:02}:{at % 2 * 30:02}", []),
        (24, lambda at: f"{(at - 1) % 12 + 1}:00 {'AM' if at < 12 else 'PM'}", []),
        (24, str, ["--circle", "24"]),
        (360, str, ["--circle", "360"]),
        (12, lambda at: MONTHS[at], []),
        (24, lambda at: f"{at % 2 * 14 + 1} {MONTHS[at // 2]}", []),
        (168, lambda at: f"{WEEKDAYS[at // 24]} {at % 24:02}:00", []),
    ]
    circle, spell, flags = rng.choice(spellings)
    arcs = [(rng.randrange(circle), rng.randint(1, circle // 3)) for _ in range(rng.randint(4, 18))]
    rows = [[spell(start), spell((start + length) % circle)] for start, length in arcs]
    header = rng.choice(RANGE_HEADINGS).split() if rng.random() < 0.8 else None
    if rng.random() < 0.25:
        rows = [[f"{start} - {end}"] for start, end in rows]
        header = header and [rng.choice(["hours", "period"])]
    table = Table(header, rows, len(arcs), meeting(arcs, circle), flags)
    if circle == 48 and rng.random() < 0.5:
        days = [rng.randrange(7) for _ in arcs]
        table.add(rng.choice(["day", "slot"]), [WEEKDAYS[day] for day in days], 0)
        weekly = [(48 * day + start, length) for day, (start, length) in zip(days, arcs, strict=True)]
        table.pairs = meeting(weekly, 7 * 48)
    if rng.random() < 0.8:
        name = NAMINGS[rng.choice(["people", "capitals", "species", "codes"])]
        table.add(rng.choice(["name", "who"]), [name(at) for at in range(len(rows))], 0)
    for heading in rng.sample(list(HARMLESS), rng.choice([0, 0, 1, 2])):
        table.add(heading, [HARMLESS[heading](rng) for _ in rows], len(rows[0]))
    return table


def saved(table: Table, rng: random.Random) -> str:
    rows = [table.header, *table.rows] if table.header else table.rows
    is_plain = all(cell and " " not in cell for row in rows for cell in row)
    quotes_all = rng.random() < 0.15
    text = io.StringIO()
    text.write(rng.choice([""] * 6 + ["# made in 2026\n"] + ["Field survey\n\n"] * bool(table.header)))
    delimiter = rng.choice(",,;\t" + " " * is_plain)
    csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL if quotes_all else csv.QUOTE_MINIMAL).writerows(rows)
    return text.getvalue()


def outcome(program: str, text: str, table: Table) -> str:
    command = [program, "-", "--json", "--count", "--effort", "0", *table.flags]
    run = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    if run.returncode == 2:
        return "refused"
    answer = json.loads(run.stdout)
    return "right" if (answer["vertices"], answer["edges"]) == (table.vertices, table.pairs) else "misread"


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 3000
    program = sys.argv[2] if len(sys.argv) > 2 else "target/release/boxicity"
    print("| tables of | read right | refused | misread |")
    for kind in (edges, matrices, ranges):
        tally: Counter[str] = Counter()
        for seed in range(count):
            rng = random.Random(seed)
            table = kind(rng)
            text = saved(table, rng)
            result = outcome(program, text, table)
            tally[result] += 1
            if result == "misread" and tally[result] <= 5:
                print(text, file=sys.stderr)
        print(f"| {kind.__name__} | {tally['right']} | {tally['refused']} | {tally['misread']} |")


if __name__ == "__main__":
    main()
