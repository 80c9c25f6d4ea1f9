"""Turns a graph into axis-parallel boxes, in few dimensions, that meet exactly when their nodes are adjacent.

Give any graph to `search`, or an `ArcModel` to `represent`. Every answer has a lower bound and its evidence.
"""

from ._boxes import Boxes, Niche, load
from ._errors import BoxicityError
from ._graph import Graph
from ._library import VERSION
from ._model import ArcModel
from ._result import Evidence
from ._search import resume, search, search_cubes, search_web
from ._solve import Bounds, Classes, Witness, bounds, classify, find_model, find_witness, represent
from ._verify import verify

__version__: str = VERSION

__all__ = [
    "ArcModel",
    "Bounds",
    "Boxes",
    "BoxicityError",
    "Classes",
    "Evidence",
    "Graph",
    "Niche",
    "Witness",
    "bounds",
    "classify",
    "find_model",
    "find_witness",
    "load",
    "represent",
    "resume",
    "search",
    "search_cubes",
    "search_web",
    "verify",
]
