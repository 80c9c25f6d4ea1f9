"""Turns a graph into axis-parallel boxes, in few dimensions, that meet exactly when their nodes are adjacent.

Give any graph to `search`, or an `ArcModel` to `represent`. Every answer has a lower bound and its evidence.
"""

from ._boxes import Boxes, Niche, Order, load
from ._errors import BoxicityError
from ._fit import Fit, fit, fit_web
from ._graph import Graph
from ._library import VERSION
from ._model import ArcModel
from ._result import Evidence, Verdict
from ._search import merge, resume, search, search_cubes, search_order, search_web
from ._solve import Bounds, Classes, Witness, bounds, classify, find_model, find_witness, represent
from ._traits import Combination, compare_traits
from ._verify import verify

__version__: str = VERSION

__all__ = [
    "ArcModel",
    "Bounds",
    "Boxes",
    "BoxicityError",
    "Classes",
    "Combination",
    "Evidence",
    "Fit",
    "Graph",
    "Niche",
    "Order",
    "Verdict",
    "Witness",
    "bounds",
    "classify",
    "compare_traits",
    "find_model",
    "find_witness",
    "fit",
    "fit_web",
    "load",
    "merge",
    "represent",
    "resume",
    "search",
    "search_cubes",
    "search_order",
    "search_web",
    "verify",
]
