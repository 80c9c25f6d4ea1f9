"""Errors, callbacks, threads, signals and pickles."""

import copy
import importlib.metadata
import os
import pickle
import signal
import subprocess
import sys
import threading

import networkx as nx
import numpy as np
import pytest

import boxicity

HARD = nx.gnp_random_graph(60, 0.5, seed=1)
SQUARE = nx.cycle_graph("abcd")


@pytest.mark.parametrize(
    ("call", "kind", "message"),
    [
        (lambda: boxicity.ArcModel(0), ValueError, "circumference"),
        (lambda: boxicity.ArcModel(9, [(1, float("nan"))]), boxicity.BoxicityError, "not finite"),
        (lambda: boxicity.ArcModel(9, [(0.5, 2**53 + 1)]), ValueError, "exactly"),
        (lambda: boxicity.ArcModel(9, [(1, 2, 3)]), ValueError, "shape"),
        (lambda: boxicity.ArcModel(9, [("1", "2")]), TypeError, "numbers"),
        (lambda: boxicity.ArcModel(9, [(1, 2), (3, 4)], nodes="aa"), ValueError, "twice"),
        (lambda: boxicity.search([[0, 1, 0], [1, 0, 1], [0, 1, 0]]), ValueError, "two ends"),
        (lambda: boxicity.search(["ab"]), ValueError, "two ends"),
        (lambda: boxicity.search("graph.gml"), TypeError, "not read as a graph"),
        (lambda: boxicity.search(np.eye(2)), ValueError, "edges or a matrix"),
        (lambda: boxicity.search(np.ones((3, 4))), ValueError, "square"),
        (lambda: boxicity.search(np.full((3, 3), np.nan)), ValueError, "not numbers"),
        (lambda: boxicity.search(SQUARE, effort=-1), ValueError, "effort"),
        (lambda: boxicity.search(SQUARE, seed=2**64), ValueError, "seed"),
        (lambda: boxicity.search(SQUARE).axis(2), IndexError, "out of range"),
        (lambda: boxicity.represent(SQUARE, method="best"), ValueError, "method"),
        (lambda: boxicity.represent(SQUARE, progress=lambda *_: False), boxicity.BoxicityError, "cancelled"),
        (lambda: boxicity.search(HARD, on_bounds=lambda *_: 1 / 0), ZeroDivisionError, "zero"),
        (lambda: boxicity.represent(nx.petersen_graph()), boxicity.BoxicityError, r"^use boxicity\.search"),
        (lambda: boxicity.ArcModel(9, [(1, 1)], half_open=True, nodes=["dawn"]), ValueError, "arc 'dawn' starts"),
        (lambda: boxicity.search(SQUARE, threads=-1), ValueError, "threads"),
        (lambda: copy.deepcopy(boxicity.Graph(SQUARE)), TypeError, "cannot be pickled"),
    ],
)
def test_errors_name_their_cause(call, kind, message):
    with pytest.raises(kind, match=message):
        call()


def test_errors_and_models_survive_a_pickle():
    with pytest.raises(boxicity.BoxicityError) as caught:
        boxicity.verify(boxicity.search(SQUARE), nx.path_graph("abcd"))
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.status, set(error.witness), str(error)) == ("wrong_pair", {"a", "d"}, str(caught.value))
    model = pickle.loads(pickle.dumps(boxicity.ArcModel(24, [(22, 6)], half_open=True, nodes="a")))
    assert (model.circumference, model.arcs.tolist(), model.half_open, model.nodes) == (24, [[22, 6]], True, ("a",))


def test_a_search_ends_when_its_callback_has_seen_enough():
    seen = []
    boxes = boxicity.search(HARD, time_limit=600, on_bounds=lambda *now: seen.append(now) or now == seen[0])
    assert (boxes.lower_bound, boxes.dimension) == seen[-1] != seen[0] and len(seen) == 2
    assert boxicity.search(HARD, effort=0.01, seed=5) == boxicity.search(HARD, effort=0.01, seed=5, threads=2)


@pytest.fixture
def usual_ctrl_c():
    """A job in the background starts with Ctrl-C ignored."""
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    signal.signal(signal.SIGINT, inherited)


def test_other_threads_run_during_a_search_and_ctrl_c_stops_it(usual_ctrl_c):
    interrupter = threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT))
    with pytest.raises(KeyboardInterrupt) as caught:
        interrupter.start()
        boxicity.search(HARD, time_limit=600)
    boxicity.verify(caught.value.best, HARD)
    for thread in set(threading.enumerate()) - {threading.current_thread()}:
        thread.join(60)
        assert not thread.is_alive()


def test_the_package_needs_neither_networkx_nor_pandas():
    program = "import sys, boxicity; boxicity.search([(0, 1)]); assert not {'networkx', 'pandas'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", program], check=True)
    assert boxicity.__version__ == importlib.metadata.version("boxicity")
