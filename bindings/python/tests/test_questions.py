"""Fits, orders, verdicts and merges."""

import pickle
import shutil
import subprocess
import sys
from itertools import permutations
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import boxicity
from boxicity import Verdict

DIETS = {"pike": ["roach", "carp"], "otter": ["perch"]}
MASS = {"roach": 30.0, "perch": 200.0, "carp": 900}


def test_a_fit_lists_the_pairs_that_meet_falsely():
    fit = boxicity.fit(nx.cycle_graph("abcd"), 1)
    [(u, v)] = fit.false_pairs
    assert {u, v} in ({"a", "c"}, {"b", "d"}) and fit.overlap == 0.8
    assert fit[u][0][0] <= fit[v][0][1] and fit[v][0][0] <= fit[u][0][1]
    assert not isinstance(fit, boxicity.Boxes) and not hasattr(fit, "optimal")
    copy = pickle.loads(pickle.dumps(fit))
    assert copy.boxes == fit.boxes and copy._repr_html_() == fit._repr_html_()


def test_traits_are_fixed_and_bad_ones_are_named():
    for traits in {"mass": MASS}, pd.DataFrame({"mass": MASS}):
        assert boxicity.fit_web(DIETS, 1, traits=traits).false_pairs == [("pike", "perch")]
    assert boxicity.fit_web(DIETS, 2, traits={"mass": MASS}).false_pairs == []
    for wrong in {"roach": 1, "perch": 2}, MASS | {"carp": "big"}, MASS | {"carp": np.nan}:
        with pytest.raises(ValueError, match="carp"):
            boxicity.fit_web(DIETS, 1, traits={"mass": wrong})


def test_the_picture_is_that_of_the_command(tmp_path):
    links = pd.read_csv(Path(__file__).parents[3] / "examples/pond.csv", comment="#")
    links.to_csv(tmp_path / "web.csv", index=False)
    boxicity.fit_web(links, 2).to_svg(tmp_path / "web.svg")
    command = [Path(sys.executable).with_name("boxicity"), tmp_path / "web.csv", "--niche", "--fit", "2", "--svg"]
    assert subprocess.check_output(command) == (tmp_path / "web.svg").read_bytes()


def test_an_order_is_read_in_each_form_and_saved(tmp_path):
    pairs = [(a, 3 + b) for a, b in permutations(range(3), 2)]
    dag = nx.DiGraph(pairs)
    for source in pairs, dag, nx.to_numpy_array(dag, range(6)), pd.DataFrame(pairs, columns=["below", "above"]):
        order = boxicity.search_order(source, minimal=True)
        below = {(a, b) for a, b in permutations(dag, 2) if all(at.index(a) < at.index(b) for at in order.realizer)}
        assert below == set(pairs) and order.lower_bound == order.dimension == 3 and order.evidence.minimal
        boxicity.verify(order, source)
    assert pickle.loads(pickle.dumps(order)) == order
    order.save(tmp_path / "a.json")
    checker = [sys.executable, "-m", "boxicity.check_answer", tmp_path / "a.json"]
    assert b"order dimension is exactly 3" in subprocess.check_output(checker)
    assert boxicity.search_order([("a", "b")], reverse=True).realizer == [["b", "a"]]
    for source, cause in ([("a", "b"), ("b", "a")], "cycle: '[ab]' < "), (nx.path_graph(3), "undirected"):
        with pytest.raises(ValueError, match=cause):
            boxicity.search_order(source)


def test_unsettled_cannot_be_taken_for_no():
    petersen = nx.petersen_graph()
    assert boxicity.search(petersen, at_most=2).at_most(2) is Verdict.NO
    assert boxicity.search(petersen, at_least=3).at_least(3)
    with pytest.raises(ValueError, match="not settled"):
        bool(boxicity.search(petersen, at_most=2, effort=0).at_most(2))


def test_checkpoints_merges_and_minimal_evidence(tmp_path):
    graph = nx.les_miserables_graph()
    found = boxicity.search(graph, minimal=True, checkpoint=tmp_path / "a.json")
    assert found.evidence.minimal and boxicity.load(tmp_path / "a.json") == found
    assert nx.is_isomorphic(
        nx.from_graph6_bytes(found.evidence_graph6().encode()), graph.subgraph(found.evidence.nodes)
    )
    assert boxicity.merge([boxicity.search(graph, effort=0), found]).optimal
    with pytest.raises(ValueError, match="different inputs"):
        boxicity.merge([found, boxicity.search(nx.path_graph(3))])


def test_a_checkpoint_keeps_a_better_answer_and_a_lost_one_is_reported(tmp_path):
    graph, path = nx.petersen_graph(), tmp_path / "inner" / "a.json"
    path.parent.mkdir()
    assert boxicity.search(graph, checkpoint=path).checkpoint_error is None
    boxicity.search(graph, effort=0, checkpoint=path).save(path)
    assert boxicity.load(path).optimal
    with pytest.warns(RuntimeWarning, match="checkpoint cannot be written"):
        found = boxicity.search(graph, checkpoint=path, on_bounds=lambda *_: shutil.rmtree(path.parent, True))
    assert found.optimal and "not found" in found.checkpoint_error
    with pytest.raises(OSError, match="inner"):
        found.to_svg(path)


def test_a_verdict_on_a_complete_graph_can_be_pickled_and_merged():
    found = boxicity.search(nx.complete_graph(3), at_most=1)
    assert boxicity.merge([found, pickle.loads(pickle.dumps(found))]).evidence.kind == "none"


def test_an_overlap_is_never_rounded_up_to_one():
    graph = nx.complete_graph(100)
    graph.remove_edges_from([(0, 1), (2, 3)])
    assert "overlap 0.999" in repr(boxicity.fit(graph, 1))
