"""Every graph of the table of best known bounds, through the C interface, with its boxes checked by NumPy."""

import os
from pathlib import Path

import networkx as nx
import numpy as np

import boxicity

DATA = Path(os.environ.get("BOXICITY_REAL_DATA", Path(__file__).parents[2] / "../shared/data/real"))
TABLE = DATA / "../best-known.tsv"

if TABLE.exists():
    rows = [line.split("\t") for line in TABLE.read_text().splitlines() if not line.startswith("#")]
    for name, _, _, lower, upper, _, code in rows[1:]:
        graph = nx.from_sparse6_bytes(code.encode())
        boxes = boxicity.search(graph, effort=0.02)
        lows, highs = boxes.array().T
        reaches = (lows[:, :, None] <= highs[:, None, :]).all(axis=0)
        assert np.array_equal(
            reaches & reaches.T, nx.to_numpy_array(graph, dtype=bool) | np.eye(len(graph), dtype=bool)
        ), name
        assert boxes.lower_bound <= int(upper) and int(lower) <= boxes.dimension, name
else:
    print("SKIPPED: best-known.tsv is not at hand (set BOXICITY_REAL_DATA)")
