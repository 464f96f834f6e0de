"""Exact topology of real algebraic plane curves: analyze, solve, arrange, and Boolean operations on shapes."""

from . import _core
from ._arrangement import Arrangement, arrange
from ._cells import Edge, Face, Halfedge, PieceRange, Region, Vertex
from ._core import Stop
from ._curve import Asymptote, Curve, CurvePair, Graph, PairLine, PairPoint, analyze, analyze_pair, lift, to_graphml
from ._curve_parts import Arc, ArcEnd, Component, Event, EventPoint, SideCounts
from ._draw import to_svg
from ._errors import (
    BackendError,
    Error,
    InfiniteSolutions,
    InputError,
    InputWarning,
    LimitError,
    ParseError,
    Stopped,
    StorageError,
    Timeout,
)
from ._figure import Figure
from ._numbers import Box, Point, Real
from ._options import Limits, Options
from ._parts import Parts
from ._path import Path, Pen, Subpath
from ._piece import ArcParameters, Intersection, Intersections, Overlap, Piece, intersections
from ._polynomial import Condition, Polynomial, parse
from ._shape import Shape, combine
from ._solve import Bisolve, Root, RootDisc, real_roots, root_discs, solve
from ._svg_file import SvgElement, read_svg
from ._window import Window, WindowEvent, WindowPoint, analyze_window

__version__: str = _core.version
__all__ = [
    "Arc",
    "ArcEnd",
    "ArcParameters",
    "Arrangement",
    "Asymptote",
    "BackendError",
    "Bisolve",
    "Box",
    "Component",
    "Condition",
    "Curve",
    "CurvePair",
    "Edge",
    "Error",
    "Event",
    "EventPoint",
    "Face",
    "Figure",
    "Graph",
    "Halfedge",
    "InfiniteSolutions",
    "InputError",
    "InputWarning",
    "Intersection",
    "Intersections",
    "LimitError",
    "Limits",
    "Options",
    "Overlap",
    "PairLine",
    "PairPoint",
    "ParseError",
    "Parts",
    "Path",
    "Pen",
    "Piece",
    "PieceRange",
    "Point",
    "Polynomial",
    "Real",
    "Region",
    "Root",
    "RootDisc",
    "Shape",
    "SideCounts",
    "Stop",
    "Stopped",
    "StorageError",
    "Subpath",
    "SvgElement",
    "Timeout",
    "Vertex",
    "Window",
    "WindowEvent",
    "WindowPoint",
    "analyze",
    "analyze_pair",
    "analyze_window",
    "arrange",
    "combine",
    "intersections",
    "lift",
    "parse",
    "read_svg",
    "real_roots",
    "root_discs",
    "solve",
    "to_graphml",
    "to_svg",
]

for _type in (Error, *Error.__subclasses__(), ParseError, Timeout, InputWarning):
    _type.__module__ = __name__  # for tracebacks
