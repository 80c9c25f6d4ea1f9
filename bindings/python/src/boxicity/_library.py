"""The shared library that ships in this package, and the ownership of its handles."""

import sys
import weakref
from collections.abc import Callable
from ctypes import CDLL, CFUNCTYPE, byref, c_bool, c_char_p, c_double, c_int32, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any, NoReturn

ProgressFn = CFUNCTYPE(c_int32, c_char_p, c_uint64, c_uint64, c_void_p)
BoundsFn = CFUNCTYPE(c_int32, c_size_t, c_size_t, c_void_p)

SIGNATURES: dict[str, tuple[Any, list[Any]]] = {
    "boxicity_last_error": (c_char_p, []),
    "boxicity_version": (c_char_p, []),
    "ca_model_new": (c_int32, [c_double, c_void_p]),
    "ca_model_new_half_open": (c_int32, [c_double, c_void_p]),
    "ca_add_arcs": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t]),
    "ca_model_circumference": (c_double, [c_void_p]),
    "ca_model_arc_count": (c_size_t, [c_void_p]),
    "ca_model_is_half_open": (c_bool, [c_void_p]),
    "ca_model_count_edges": (c_int32, [c_void_p, c_void_p]),
    "ca_model_free": (None, [c_void_p]),
    "box_graph_new": (c_int32, [c_size_t, c_void_p]),
    "box_graph_add_edges": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t]),
    "box_graph_add_csr": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t]),
    "box_graph_vertex_count": (c_size_t, [c_void_p]),
    "box_graph_free": (None, [c_void_p]),
    "ca_model_from_graph": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_graph_classify": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_graph_find_witness": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p]),
    "box_options_new": (c_int32, [c_void_p]),
    "box_options_set_method": (c_int32, [c_void_p, c_int32]),
    "box_options_set_cut": (c_int32, [c_void_p, c_double]),
    "box_options_set_witness_budget": (c_int32, [c_void_p, c_uint64]),
    "box_options_set_progress": (c_int32, [c_void_p, ProgressFn, c_void_p]),
    "box_options_free": (None, [c_void_p]),
    "boxicity_approx": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "boxicity_approx_graph": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "boxicity_bounds": (c_int32, [c_void_p, c_void_p, c_void_p, c_void_p]),
    "boxicity_bounds_graph": (c_int32, [c_void_p, c_void_p, c_void_p, c_void_p]),
    "box_rep_verify": (c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]),
    "box_rep_verify_graph": (c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]),
    "box_rep_vertex_count": (c_size_t, [c_void_p]),
    "box_rep_dimension": (c_size_t, [c_void_p]),
    "box_rep_lower_bound": (c_size_t, [c_void_p]),
    "box_rep_get_interval": (c_int32, [c_void_p, c_size_t, c_size_t, c_void_p, c_void_p]),
    "box_rep_get_box": (c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_size_t]),
    "box_rep_get_axis": (c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_size_t]),
    "box_rep_separating_dimension": (c_int32, [c_void_p, c_size_t, c_size_t, c_void_p]),
    "box_rep_evidence_kind": (c_int32, [c_void_p]),
    "box_rep_evidence_count": (c_size_t, [c_void_p]),
    "box_rep_get_evidence": (c_int32, [c_void_p, c_void_p, c_size_t]),
    "box_rep_free": (None, [c_void_p]),
    "ca_model_get_arcs": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t]),
    "box_options_set_effort": (c_int32, [c_void_p, c_double]),
    "box_options_set_time_limit": (c_int32, [c_void_p, c_double]),
    "box_options_set_seed": (c_int32, [c_void_p, c_uint64]),
    "box_options_set_on_bounds": (c_int32, [c_void_p, BoundsFn, c_void_p]),
    "box_options_cancel": (c_int32, [c_void_p]),
    "boxicity_search": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "boxicity_search_model": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_rep_evidence_window": (c_size_t, [c_void_p]),
    "box_rep_evidence_part_count": (c_size_t, [c_void_p]),
    "box_rep_get_evidence_part": (c_int32, [c_void_p, c_size_t, c_void_p, c_void_p, c_void_p, c_void_p]),
    "box_options_set_threads": (c_int32, [c_void_p, c_size_t]),
    "box_options_finish": (c_int32, [c_void_p]),
    "boxicity_search_cubes": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_web_new": (c_int32, [c_size_t, c_size_t, c_void_p]),
    "box_web_add_links": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t]),
    "box_web_free": (None, [c_void_p]),
    "boxicity_search_web": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_rep_verify_web": (c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]),
    "box_graph_verify_boxes": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p, c_void_p]),
    "box_graph_from_model": (c_int32, [c_void_p, c_void_p]),
    "box_rep_question": (c_int32, [c_void_p]),
    "box_rep_consumer_count": (c_size_t, [c_void_p]),
    "box_rep_explain": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t, c_void_p]),
    "box_answer_new": (c_int32, [c_void_p, c_void_p, c_void_p, c_void_p, c_void_p, c_void_p]),
    "box_answer_set_labels": (c_int32, [c_void_p, c_void_p, c_void_p, c_size_t]),
    "box_answer_label_count": (c_size_t, [c_void_p]),
    "box_answer_get_label": (c_int32, [c_void_p, c_size_t, c_void_p, c_size_t, c_void_p]),
    "box_answer_get_rep": (c_int32, [c_void_p, c_void_p]),
    "box_answer_save": (c_int32, [c_void_p, c_void_p]),
    "box_answer_load": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_answer_get_text": (c_int32, [c_void_p, c_void_p, c_size_t, c_void_p]),
    "box_answer_from_text": (c_int32, [c_void_p, c_size_t, c_void_p, c_void_p]),
    "boxicity_resume": (c_int32, [c_void_p, c_void_p, c_void_p]),
    "box_answer_free": (None, [c_void_p]),
}


def _load() -> CDLL:
    name = {"win32": "boxicity.dll", "darwin": "libboxicity.dylib"}.get(sys.platform, "libboxicity.so")
    try:
        loaded = CDLL(str(Path(__file__).with_name(name)))
    except OSError as error:
        raise ImportError(f"boxicity cannot load its library; install the package with pip: {error}") from error
    for function, (result, arguments) in SIGNATURES.items():
        getattr(loaded, function).restype = result
        getattr(loaded, function).argtypes = arguments
    return loaded


library = _load()
VERSION: str = library.boxicity_version().decode()


class Handle:
    """Owns a C handle. A call that is given it keeps it alive."""

    def __init__(self, free: Callable[[c_void_p], None]) -> None:
        self._as_parameter_ = c_void_p()
        # Another thread may still be in a call when the interpreter exits.
        weakref.finalize(self, free, self._as_parameter_).atexit = False

    @property
    def out(self) -> "Slot":
        return Slot(self)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a handle of the boxicity library cannot be pickled or copied")


class Slot:
    """Where a call stores a new handle. It keeps the owner alive, even if the caller has been interrupted."""

    def __init__(self, owner: Handle) -> None:
        self.owner = owner
        self._as_parameter_ = byref(owner._as_parameter_)
