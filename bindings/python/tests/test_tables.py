"""The table of cases that the command, Python, Julia and R must all read alike."""

import csv
import io
import sys
import typing
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import boxicity

TEXT = (Path(__file__).parents[3] / "tests/data/tables.tsv").read_text()
CASES = list(csv.DictReader(TEXT.splitlines(), delimiter="\t"))


def pairs_read(case):
    frame = pd.read_csv(
        io.StringIO(case["table"].replace(";", "\n")), index_col=0 if case["shape"] == "matrix" else None
    )
    options = {name: value or True for name, _, value in (word.partition("=") for word in case["options"].split())}
    if case["question"] == "web":
        return [(food, eater) for eater, diet in boxicity.search_web(frame, **options).input().items() for food in diet]
    if case["question"] == "order":
        return [(low, high) for low, highs in boxicity.search_order(frame, **options).input().items() for high in highs]
    return map(sorted, boxicity.search(frame, **options).input().edges)


@pytest.mark.parametrize("case", CASES, ids=[case["why"] for case in CASES])
def test_each_table_has_its_one_meaning(case):
    if case["outcome"] == "read":
        assert " ".join(sorted(map(">".join, pairs_read(case)))) == case["pairs"]
    else:
        with pytest.raises(boxicity.BoxicityError):
            pairs_read(case)


def test_every_question_takes_the_columns():
    frame = pd.DataFrame({"a": list("wxyzw"), "b": list("xyzwy"), "n": [1, 1, 1, 1, 0]})
    columns = {"source": "a", "target": "b", "weight": "n"}
    assert boxicity.search_cubes(frame, **columns).dimension == 2
    assert len(boxicity.fit(frame, 1, **columns).false_pairs) == 1
    assert boxicity.fit_web(frame, 1, **columns).overlap == 1
    assert (
        boxicity.compare_traits(frame, {"mass": dict(zip("wxyz", range(4), strict=True))}, 1, **columns)[0].overlap == 1
    )
    boxicity.verify(boxicity.search(frame, **columns), frame, **columns)
    with pytest.raises(TypeError, match="data frame"):
        boxicity.search([(0, 1)], weight="n")
    with pytest.raises(boxicity.BoxicityError, match="both source and target"):
        boxicity.search(frame, source="a")


def test_counts_that_cannot_be_ids_are_a_matrix():
    assert boxicity.search_web(np.array([[5, 0], [0, 1], [0, 4]])).input() == {0: [0], 1: [1, 2]}
    with pytest.raises(boxicity.BoxicityError, match="list of links"):
        boxicity.search_web(np.array([[5, 1], [2, 1], [3, 4]]))


@pytest.mark.skipif(sys.version_info < (3, 11), reason="typing has no Unpack")
def test_the_annotations_can_be_read():
    assert "options" in typing.get_type_hints(boxicity.search)
