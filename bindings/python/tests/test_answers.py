"""Every form of input, against networkx's own adjacency."""

import itertools
import xml.etree.ElementTree as ET

import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import boxicity

SHIFTS = [(5, 12), (11, 18), (17, 23), (22, 6)]
SQUARE = [(0, 1), (1, 2), (2, 3), (3, 0)]


def meeting(boxes):
    def meet(pair):
        return all(a[0] <= b[1] and b[0] <= a[1] for a, b in zip(boxes[pair[0]], boxes[pair[1]], strict=True))

    return {frozenset(pair) for pair in filter(meet, itertools.combinations(boxes, 2))}


def edges_of(graph):
    return {frozenset(edge[:2]) for edge in graph if edge[0] != edge[1]}


def test_any_hashable_nodes_get_their_own_boxes():
    names = ["a", (1, 2), frozenset({3}), 4.5, 0, -1, b"b", "<é>", (), 9]
    graph = nx.relabel_nodes(nx.petersen_graph(), dict(enumerate(names)))
    graph.add_node("alone")
    boxes = boxicity.search(graph)
    assert (boxes.dimension, boxes.lower_bound, boxes.optimal) == (3, 3, True)
    assert list(boxes) == list(graph) and meeting(boxes) == edges_of(graph.edges)
    assert boxes.evidence == ("refuted_core", tuple(names), 3, 0, ())
    assert boxes.array().tolist() == [[list(side) for side in boxes[node]] for node in graph]
    assert boxes.interval("a", 2) == boxes["a"][2] == tuple(boxes.axis(2)[0])
    assert boxes.separating_dimension("a", (1, 2)) is None and boxes.separating_dimension("a", "alone") == 0
    boxicity.verify(boxes, reversed(list(graph.edges)))
    with pytest.raises(KeyError):
        boxes["nobody"]


@pytest.mark.parametrize(
    "form",
    [
        lambda graph: nx.MultiDiGraph([*graph.edges, *graph.edges, (0, 0)]),
        lambda graph: graph.edges,
        lambda graph: iter(graph.edges(data=True)),
        lambda graph: np.array(graph.edges),
        lambda graph: boxicity.Graph(graph.edges),
        nx.to_dict_of_lists,
        nx.to_numpy_array,
        nx.to_scipy_sparse_array,
        lambda graph: scipy.sparse.triu(scipy.sparse.lil_matrix(nx.to_numpy_array(graph))),
    ],
)
def test_every_form_of_a_graph_is_that_graph(form):
    graph = nx.karate_club_graph()
    assert meeting(boxicity.search(form(graph), effort=0)) == edges_of(graph.edges)


def test_stored_zeros_are_no_edges_and_the_matrix_is_left_alone():
    matrix = scipy.sparse.csr_array(([1, 0, 2, -2], [1, 2, 2, 2], [0, 2, 4, 4]), shape=(3, 3))
    assert meeting(boxicity.search(matrix)) == {frozenset({0, 1})} and matrix.nnz == 4


@pytest.mark.parametrize(
    "arcs",
    [
        SHIFTS,
        np.array(SHIFTS, np.int8),
        np.array(SHIFTS, ">f4")[::-1][::-1],
        zip(*zip(*SHIFTS, strict=True), strict=True),
    ],
)
def test_arcs_come_from_pairs_or_arrays(arcs):
    model = boxicity.ArcModel(24, arcs)
    assert model.arcs.tolist() == [list(arc) for arc in SHIFTS] and model.count_edges() == 4
    assert meeting(boxicity.represent(model)) == meeting(boxicity.search(model)) == edges_of(SQUARE)
    assert boxicity.bounds(model, method="algorithm1", cut=3).lower == 2


def test_arcs_keep_their_names_and_their_ends():
    model = boxicity.ArcModel(24, [(22, 6), (6, 14)], half_open=True, nodes="ab")
    assert (
        model.half_open
        and meeting(boxicity.represent(model)) == set()
        and list(boxicity.represent(model)) == ["a", "b"]
    )
    assert boxicity.represent(boxicity.ArcModel(1)).array().shape == boxicity.search([]).array().shape == (0, 0, 2)


def test_recognition_answers_by_node():
    square = nx.cycle_graph("abcd")
    assert boxicity.classify(square) == (False, True, True) and boxicity.find_witness(square) is None
    assert meeting(boxicity.represent(boxicity.find_model(square))) == edges_of(square.edges)
    square.add_node("e")
    assert boxicity.find_witness(square) == (tuple("abcde"), True)
    with pytest.raises(boxicity.BoxicityError, match=r"boxicity\.search") as caught:
        boxicity.represent(square)
    assert (caught.value.status, caught.value.witness) == ("not_circular_arc", tuple("abcde"))


def test_a_join_names_its_parts():
    ring = nx.complement(nx.cycle_graph("abcdefg"))
    evidence = boxicity.search(nx.full_join(nx.petersen_graph(), ring)).evidence
    core, wheel = sorted(evidence.parts, key=lambda part: part.window)
    assert (evidence.kind, evidence.bound, core.nodes, set(wheel.nodes)) == ("join", 6, tuple(range(10)), set(ring))


@pytest.mark.parametrize(
    "graph", [nx.path_graph(["<b>", "&", "c"]), nx.petersen_graph(), nx.cycle_graph(99), nx.Graph()]
)
def test_a_notebook_shows_the_bounds_and_a_picture(graph):
    boxes = boxicity.search(graph)
    page = ET.fromstring(boxes._repr_html_())
    assert f"Dimension {boxes.dimension}, proved optimal" in page.find(".//{*}title").text
    names = {title.text for title in page.findall(".//{*}rect/{*}title") if title.text}
    assert names <= set(map(str, graph)) and len(names) >= min(len(graph), 20)


def test_a_loaded_answer_gives_its_input_back(tmp_path):
    def reloaded(result):
        result.save(tmp_path / "a.json")
        return boxicity.load(tmp_path / "a.json").input()

    graph = reloaded(boxicity.search(boxicity.Graph([("b", "a"), ("a", "b")], nodes="abc")))
    assert (graph.nodes, graph.edges) == (("a", "b", "c"), [("a", "b")])
    diets = {"pike": ["perch", "roach"], "perch": ["roach"]}
    assert reloaded(boxicity.search_web(diets)) == diets
    above = {"x": ["y"], "y": [], "z": []}
    assert reloaded(boxicity.search_order(above)) == above
    shifts = boxicity.ArcModel(24, [(5, 12), (11, 18), (17, 23), (22, 6)], nodes="abcd")
    boxes = boxicity.represent(shifts, method="algorithm2", cut=8, second_cut=20)
    model = reloaded(boxes)
    assert boxes.cuts == [8, 20] and model.arcs.tolist() == shifts.arcs.tolist()
    assert model.arcs_meet("d", "a") and not model.arcs_meet("a", "c") and model.is_normal()
