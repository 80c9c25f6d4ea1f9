"""Real files through the C interface of the library named by the argument.

The edge counts were found without this library. The files are not shipped, and are skipped if absent.
"""

import csv
import ctypes as c
import datetime
import json
import os
import sys
from pathlib import Path

DATA = Path(os.environ.get("BOXICITY_REAL_DATA", Path(__file__).parents[2] / "../shared/data/real"))
library = c.CDLL(sys.argv[1])
library.box_rep_dimension.restype = library.box_rep_lower_bound.restype = c.c_size_t


def bed(text):
    return [line.split("\t")[1:3] for line in text.splitlines() if not line.startswith("#")]


def gff(text):
    rows = [line.split("\t") for line in text.splitlines()]
    return [row[3:5] for row in rows if len(row) == 9 and row[2] != "region"]


def timetable(text):
    def seconds(time):
        return sum(int(part) * unit for part, unit in zip(time.split(":"), (3600, 60, 1), strict=True))

    return [(seconds(row["start_time"]), seconds(row["end_time"])) for row in csv.DictReader(text.splitlines())]


def calendar(text):
    def day(date):
        return datetime.date.fromisoformat("2024" + date[4:]).timetuple().tm_yday

    rows = csv.DictReader(text.splitlines())
    return [(0, 366) if row["period"] == "All Year" else (day(row["start_date"]), day(row["end_date"])) for row in rows]


def extents(text):
    return [(row["west"], row["east"]) for row in json.loads(text) if row["west"] is not None]


def solve(arcs, circle, new_model):
    model, rep, edges = c.c_void_p(), c.c_void_p(), c.c_uint64()
    assert new_model(c.c_double(circle), c.byref(model)) == 0
    for start, end in arcs:
        assert library.ca_add_arc(model, c.c_double(float(start)), c.c_double(float(end))) == 0
    assert library.ca_model_count_edges(model, c.byref(edges)) == 0
    assert library.boxicity_approx(model, None, c.byref(rep)) == 0
    assert library.box_rep_verify(rep, model, None, None, None) == 0
    found = len(arcs), edges.value, library.box_rep_dimension(rep), library.box_rep_lower_bound(rep)
    library.box_rep_free(rep)
    library.ca_model_free(model)
    return found


closed, half_open = library.ca_model_new, library.ca_model_new_half_open
for name, read, circle, ends, expected in [
    ("hbv_amplicons.bed", bed, 3221, half_open, (6, 6, 2, 2)),
    ("phix174.gff3", gff, 5386, closed, (33, 156, 1, 1)),
    ("chlamydia_plasmid.gff", gff, 7493, closed, (16, 16, 1, 1)),
    ("montreal_metro_frequencies.txt", timetable, 86400, half_open, (867, 63489, 1, 1)),
    ("montreal_metro_frequencies.txt", timetable, 86400, closed, (867, 65606, 1, 1)),
    ("crop_calendar.csv", calendar, 366, closed, (4860, 6683153, 13, 13)),
    ("country_extents.json", extents, 360, closed, (223, 2207, 2, 2)),
]:
    if not (DATA / name).exists():
        print(f"SKIPPED: {name} is not at hand (set BOXICITY_REAL_DATA)")
        continue
    found = solve(read((DATA / name).read_text(encoding="utf-8-sig")), circle, ends)
    assert found == expected, (name, found)
