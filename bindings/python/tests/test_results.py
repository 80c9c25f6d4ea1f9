"""Webs, cubes, and what can be done with a result."""

import pickle
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import boxicity

DIETS = {"pike": ["perch", "roach", "pike"], "perch": ["roach", "<fly>"], "roach": ["<fly>", "pike", "perch"]}
ARROWS = nx.DiGraph((food, eater) for eater in DIETS for food in DIETS[eater])


def diets_of(niche):
    holds = lambda box, point: all(low <= at <= high for (low, high), at in zip(box, point, strict=True))  # noqa: E731
    found = {eater: {food for food, at in niche.points.items() if holds(box, at)} for eater, box in niche.boxes.items()}
    return {eater: diet for eater, diet in found.items() if diet}


def results():
    arcs = boxicity.ArcModel(24, [(5, 12), (11, 18), (17, 23), (22, 6)], nodes="abcd")
    grid = nx.grid_2d_graph(3, 3)
    return [
        boxicity.search(nx.petersen_graph()),
        boxicity.search_cubes(grid),
        boxicity.represent(arcs),
        boxicity.search_cubes(arcs),
        boxicity.search_web(DIETS),
    ]


def test_every_form_of_a_web_points_the_documented_way():
    truth, frame = {eater: set(diet) for eater, diet in DIETS.items()}, nx.to_pandas_adjacency(ARROWS)
    links = nx.to_pandas_edgelist(ARROWS, "prey", "predator")[["predator", "prey"]]
    for source in (DIETS, ARROWS, frame, frame.to_dict(), links):
        assert diets_of(boxicity.search_web(source)) == truth
    for source in (ARROWS.reverse(), frame.T):
        assert diets_of(boxicity.search_web(source, reverse=True)) == truth
    for matrix in (np.array([[1, 0], [1, 1], [0, 0]]), scipy.sparse.csr_array([[1, 0], [1, 1], [0, 0]])):
        assert diets_of(boxicity.search_web(matrix)) == {0: {0, 1}, 1: {1}}
    assert boxicity.search_web({}).dimension == boxicity.search_web({"a": ["x"], "b": ["x"]}).dimension == 0
    for undirected in (ARROWS.to_undirected(), list(ARROWS.edges)):
        with pytest.raises(ValueError, match="who eats whom"):
            boxicity.search_web(undirected)
    boxicity.verify(boxicity.search_web(DIETS), ARROWS)
    with pytest.raises(boxicity.BoxicityError, match="'perch'"):
        boxicity.verify(boxicity.search_web(DIETS), DIETS | {"perch": ["roach"]})


def test_cubes_have_one_side():
    cubes = boxicity.search_cubes(nx.star_graph("hvwxyz"))
    assert (cubes.dimension, cubes.evidence.kind, len(np.unique(np.diff(cubes.array())))) == (3, "star", 1)
    assert cubes.explain().startswith("At least 3: ") and "\n  h, " in cubes.explain()


@pytest.mark.parametrize("result", results(), ids=repr)
def test_a_result_is_saved_pickled_resumed_and_drawn(result, tmp_path):
    copy = pickle.loads(pickle.dumps(result))
    assert (copy, copy.evidence, copy.question) == (result, result.evidence, result.question)
    result.save(tmp_path / "a.json.gz")
    loaded = boxicity.load(tmp_path / "a.json.gz")
    assert list(map(str, loaded.nodes)) == list(map(str, result.nodes)) and loaded.explain() == result.explain()
    assert np.array_equal(boxicity.resume(loaded).array(), result.array())
    frame = result.to_frame()
    assert isinstance(frame, pd.DataFrame) and frame["high_1"].tolist() == result.array()[:, 1, 1].tolist()
    result.to_svg(tmp_path / "a.svg")
    picture = ElementTree.parse(tmp_path / "a.svg")
    titles = [
        title.text or "" for shape in ("rect", "circle") for title in picture.findall(f".//{{*}}{shape}/{{*}}title")
    ]
    # Shapes that coincide share a title, which lists their names.
    labels = set(map(str, result.nodes))
    assert {name for text in titles if text for name in ([text] if text in labels else text.split(", "))} == labels


def test_a_search_goes_on_from_a_saved_answer_and_a_false_one_is_refused(tmp_path):
    path = tmp_path / "a.json"
    boxicity.search(nx.petersen_graph(), effort=0).save(path)
    assert not boxicity.load(path).optimal and boxicity.search(boxicity.load(path)).optimal
    path.write_text(path.read_text().replace('"lower_bound":2', '"lower_bound":3'))
    for name, status in ((path, "unproved"), (tmp_path / "none", "bad_file")):
        with pytest.raises(boxicity.BoxicityError, match=name.name) as caught:
            boxicity.load(name)
        assert caught.value.status == status


def test_a_printed_web_shows_who_eats_whom():
    web = nx.DiGraph([("vole", "owl")])
    for search in (boxicity.search_web, lambda web, **options: boxicity.fit_web(web, 1, **options)):
        assert repr(search(web)).endswith("; 'owl' eats 'vole'>")
        assert repr(search(web, reverse=True)).endswith("; 'vole' eats 'owl'>")
