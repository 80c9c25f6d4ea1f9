"""Graphs as people hold them are read right, or refused with the way out."""

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
import scipy

import boxicity

NAMED = nx.cycle_graph("abcde")
NAMED.add_edge("a", "f", weight=2.5)
NUMBERED = nx.convert_node_labels_to_integers(NAMED)
LONELY = nx.disjoint_union(NUMBERED, nx.empty_graph(1))
ADJACENCY = nx.to_pandas_adjacency(NAMED)


def graph_of(boxes):
    graph = nx.empty_graph(boxes)
    meet = lambda u, v: all(a[0] <= b[1] and b[0] <= a[1] for a, b in zip(boxes[u], boxes[v], strict=True))  # noqa: E731
    graph.add_edges_from((u, v) for u in boxes for v in boxes if u != v and meet(u, v))
    return graph


@pytest.mark.parametrize(
    ("source", "truth"),
    [
        (ADJACENCY.to_dict(), NAMED),
        (ADJACENCY.to_dict("index"), NAMED),
        (ADJACENCY.astype(bool).to_dict(), NAMED),
        (dict(ADJACENCY), NAMED),
        (ADJACENCY, NAMED),
        (ADJACENCY[list("fedcba")], NAMED),
        (nx.to_pandas_adjacency(LONELY), LONELY),
        (nx.to_pandas_edgelist(NAMED), NAMED),
        (nx.to_pandas_edgelist(NAMED)[["weight", "target", "source"]], NAMED),
        (pd.DataFrame(NAMED.edges), NAMED),
        (nx.to_dict_of_dicts(NAMED), NAMED),
        (nx.to_dict_of_dicts(nx.grid_2d_graph(2, 3)), nx.grid_2d_graph(2, 3)),
        (nx.to_dict_of_lists(nx.cycle_graph(4)), nx.cycle_graph(4)),
        (NAMED.edges(data="weight"), NAMED),
        (nx.MultiGraph(NAMED).edges(keys=True, data=True), NAMED),
        ([[u, v, 7] for u, v in NUMBERED.edges], NUMBERED),
        ([(u, v, "friend") for u, v in NAMED.edges], NAMED),
        ([[0, 1], [1, 2], [2, 3], [3, 0]], nx.cycle_graph(4)),
        (igraph.Graph.TupleList(NAMED.edges), NAMED),
        (igraph.Graph(7, list(LONELY.edges)), LONELY),
        (rustworkx.networkx_converter(LONELY), LONELY),
    ],
)
def test_it_is_read_right(source, truth):
    found = graph_of(boxicity.search(source))
    assert (set(found), set(map(frozenset, found.edges))) == (set(truth), set(map(frozenset, truth.edges)))


@pytest.mark.parametrize(
    ("source", "way_out"),
    [
        (dict(NAMED.edges), r"list\(mapping\)"),
        (dict(nx.path_graph(4).edges), r"list\(mapping\)"),
        (nx.get_edge_attributes(NAMED, "weight"), r"list\(mapping\)"),
        (igraph.Graph.Ring(6).get_adjlist(), r"dict\(enumerate"),
        (igraph.Graph.Famous("petersen").get_adjlist(), r"dict\(enumerate"),
        (ADJACENCY.to_dict("list"), "numpy.array"),
        (nx.to_pandas_edgelist(NAMED).to_dict("list"), r"zip\(\)"),
        (ADJACENCY.replace(0, np.nan), "put 0"),
        (ADJACENCY.replace(0, np.nan).to_dict(), "put 0"),
        (ADJACENCY.reset_index(), "set_index"),
        (list(ADJACENCY.stack().reset_index().itertuples(index=False)), "a zero could mean no edge"),
        ([("fox", "eats", "hare"), ("owl", "eats", "vole")], "give pairs"),
        ([("a", None)], "a node is None"),
        ({"a": [pd.NA]}, "a node is <NA>"),
        (pd.DataFrame({"source": ["a", "b"], "target": ["b", None]}), "a node is"),
        ([("a", np.float32("nan"))], "a node is NaN"),
    ],
)
def test_it_is_refused_with_the_way_out(source, way_out):
    with pytest.raises((ValueError, TypeError), match=way_out):
        boxicity.search(source)


def test_text_is_no_position():
    for frame in (pd.DataFrame({"start": ["0530"], "end": ["0900"]}, dtype=kind) for kind in (object, "string")):
        with pytest.raises(TypeError, match="'0530'"):
            boxicity.ArcModel(2400, frame)


def test_verify_goes_by_nodes_and_not_by_their_order():
    boxes = boxicity.search(LONELY)
    boxicity.verify(boxes, boxicity.Graph([edge[::-1] for edge in LONELY.edges][::-1], nodes=[6]))
    for lacking in (NUMBERED, nx.to_dict_of_lists(NUMBERED), boxicity.Graph(NUMBERED)):
        with pytest.raises(ValueError, match="6 has a box, but is not in the input"):
            boxicity.verify(boxes, lacking)
    arcs = {"a": (1, 3), "b": (2, 5), "c": (4, 6)}
    folded = boxicity.represent(boxicity.ArcModel(9, arcs.values(), nodes=arcs))
    boxicity.verify(folded, boxicity.ArcModel(9, [arcs[node] for node in "bca"], nodes="bca"))


def test_plain_boxes_are_verified():
    plain = {"a": [(0, 1.5)], "b": [(1.5, 2)], "c": [(2.25, 3)]}
    boxicity.verify(plain, [("b", "a")])
    boxicity.verify(boxicity.search(nx.cycle_graph(5)).array(), nx.cycle_graph(5))
    with pytest.raises(boxicity.BoxicityError, match=r"the nodes '[bc]' and '[bc]' are adjacent"):
        boxicity.verify(plain, nx.path_graph("abc"))
    with pytest.raises(ValueError, match="'a' is empty"):
        boxicity.verify({"a": [(2, 1)]}, [])


LINKS = [[1, 11], [2, 11], [2, 12], [3, 13]]
ALL_PAIRS = [("a", "x", 1), ("a", "y", 0), ("b", "x", 1), ("b", "y", 1)]


@pytest.mark.parametrize(
    ("solve", "source", "way_out"),
    [
        (boxicity.search_web, np.array(LINKS), "resource and consumer"),
        (boxicity.search_web, pd.DataFrame(LINKS, columns=["flower", "bee"]), "resource and consumer"),
        (boxicity.search_web, pd.DataFrame(ALL_PAIRS, columns=["prey", "predator", "interaction"]), "as the weight"),
        (boxicity.search, pd.DataFrame(ALL_PAIRS, columns=["source", "target", "count"]), "as the weight"),
        (boxicity.search, np.array([[0, np.inf, 1], [np.inf, 0, 1], [1, 1, 0]]), "put 0"),
        (boxicity.search, pd.DataFrame({"source": [1, 2], "target": ["2", "x"]}), "dtype=str"),
        (boxicity.search, nx.path_graph(3).nodes, "graph itself"),
        (boxicity.search, np.array([[0, 1], [1, 1], [1, 0]]), "search_web"),
        (boxicity.search_web, nx.DiGraph(LINKS).adj, "graph itself"),
    ],
)
def test_what_could_be_another_graph_is_refused_with_the_way_out(solve, source, way_out):
    with pytest.raises((ValueError, TypeError), match=way_out):
        solve(source)


def test_dok_matrices_multigraph_edges_and_sage_graphs_are_read():
    cells = np.array([[1, 0, 1], [1, 1, 0], [0, 1, 1]])
    assert boxicity.search_web(scipy.sparse.dok_matrix(cells)) == boxicity.search_web(cells)
    boxicity.verify(boxicity.search(nx.MultiGraph(nx.complete_graph(4)).edges), nx.complete_graph(4))
    sage = pytest.importorskip("passagemath_graphs", reason="SKIPPED: Sage is not installed")
    assert boxicity.search(sage.graphs.PetersenGraph()).dimension == 3
    assert boxicity.search_order(sage.posets.BooleanLattice(4)).dimension == 4
