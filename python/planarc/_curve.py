"""The topology of one curve, and of two."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Unpack

from . import _core
from ._curve_parts import Arc, Component, Event, EventPoint, SideCounts
from ._inputs import XY, CurveLike, Implicit, Variables, named_equation, one_equation, two_curves
from ._numbers import BoxLike, Point, RationalLike, Real, raw_box, raw_real
from ._options import UNLIMITED, Options, start
from ._parts import Parts, counted, shortened
from ._polynomial import Polynomial
from ._stored import Recipe, Stored, builds, record

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray


@record("asymptote")
class Asymptote(NamedTuple):
    """A line y = slope x + intercept that the curve approaches, or contains."""

    slope: Real
    intercept: Real
    arcs: SideCounts
    is_part_of_curve: bool


@record("graph")
class Graph(NamedTuple):
    """A straight-line graph that, with a ray for each of its ends, is isotopic to the curve."""

    vertices: tuple[Point, ...]
    edges: tuple[tuple[int, int], ...]
    ends: tuple[tuple[int, str], ...]  # a vertex, and "left", "right", "down" or "up"


class Curve(Stored, Implicit):
    """The exact topology of a real curve. Curves are equal if their square-free equations are, up to a factor."""

    __slots__ = ("_given", "_names", "_raw")

    def __init__(self, curve: CurveLike, *, variables: Variables = None, **options: Unpack[Options]) -> None:
        call = start(options)
        (self._given, _), self._names = named_equation(curve, variables, call)
        self._raw = _core.Curve(self._given, call)

    @property
    def variables(self) -> tuple[str, str]:
        """What its input calls x and y."""
        return self._names

    @property
    def polynomial(self) -> Polynomial:
        """The equation without repeated factors."""
        return Polynomial._of(self._raw.polynomial())

    @property
    def events(self) -> Parts[Event]:
        """Ascending in x. Nothing need happen at an event: its critical points may not be real."""
        return Parts(Event, self, self._raw.event, self._raw.event_count())

    @property
    def arcs(self) -> Parts[Arc]:
        return Parts(Arc, self, self._raw.arc, self._raw.arc_count())

    @property
    def components(self) -> Parts[Component]:
        return Parts(Component, self, self._raw.component, self._raw.component_count())

    @property
    def arc_counts(self) -> tuple[int, ...]:
        """The number of arcs over each open interval between events, with the two unbounded intervals."""
        return tuple(self._raw.arc_counts())

    @property
    def isolated_points(self) -> tuple[EventPoint, ...]:
        return EventPoint._all(self, self._raw.isolated_points())

    def singular_points(self, **options: Unpack[Options]) -> tuple[EventPoint, ...]:
        """Ordered by x, then y. The isolated points are among them."""
        return EventPoint._all(self, self._raw.singular_points(start(options)))

    def fiber(self, x: RationalLike, **options: Unpack[Options]) -> list[Point]:
        """The points over x, ascending, of the curve without its vertical lines."""
        return [Point._of(raw) for raw in self._raw.fiber(raw_real(x), start(options))]

    def asymptotes(self, **options: Unpack[Options]) -> list[Asymptote]:
        """The horizontal and oblique ones. The vertical ones belong to the events."""
        return [
            Asymptote(Real._of(slope), Real._of(intercept), SideCounts(*arcs), is_part)
            for slope, intercept, arcs, is_part in self._raw.asymptotes(start(options))
        ]

    def graph(self, **options: Unpack[Options]) -> Graph:
        raw = self._raw.graph(start(options))
        ends = tuple((vertex, ("left", "right", "down", "up")[direction]) for vertex, direction in raw.ends())
        return Graph(tuple(map(Point._of, raw.vertices())), tuple(raw.edges()), ends)

    def polylines(
        self, box: BoxLike, distance: float, **options: Unpack[Options]
    ) -> list[list[NDArray[numpy.float64]]]:
        """For each arc, an n-by-2 array within `distance` of each of its passes through the box. It needs NumPy."""
        import numpy

        packed = self._raw.polylines(raw_box(box), float(distance), start(options))
        return [[numpy.frombuffer(line, numpy.float64).reshape(-1, 2) for line in lines] for lines in packed]

    def _repr_svg_(self) -> str:
        from ._draw import to_svg

        return to_svg(self)

    def _equation(self) -> _core.Polynomial:
        return self._given

    def _recipe(self) -> Recipe:
        return Recipe("curve", (Polynomial._of(self._given), self._names))

    def _key(self) -> object:
        f = self.polynomial
        return f / f._raw.rows()[-1][-1]

    def __repr__(self) -> str:
        text = self._given.text().translate(dict(zip(map(ord, XY), self._names, strict=True)))
        return f"<Curve {shortened(text)}: {counted(len(self.components), 'component')}>"


builds("curve")(lambda f, names=None: Curve(f, variables=names, **UNLIMITED))


def analyze(curve: CurveLike, *, variables: Variables = None, **options: Unpack[Options]) -> Curve:
    """The topology of the curve given by text, a SymPy expression, {(i, j): coefficient} or a `Polynomial`."""
    return Curve(curve, variables=variables, **options)


def lift(
    curve: CurveLike, x: RationalLike, *, variables: Variables = None, **options: Unpack[Options]
) -> list[tuple[Point, int]]:
    """The points of the curve over x, with their multiplicities in y, without its whole analysis."""
    call = start(options)
    points = _core.lift(one_equation(curve, variables, call)[0], raw_real(x), call)
    return [(Point._of(raw), multiplicity) for raw, multiplicity in points]


def to_graphml(
    curves: Curve | Iterable[Curve], *, one_graph: bool = False, labels: Sequence[str] = (), **options: Unpack[Options]
) -> str:
    """The curves' topology graphs as one GraphML document."""
    call = start(options)
    graphs = [curve._raw.graph(call) for curve in ([curves] if isinstance(curves, Curve) else curves)]
    return _core.to_graphml(graphs, one_graph, labels)


@record("pair point")
class PairPoint(NamedTuple):
    y: Real
    on_first: bool
    on_second: bool


@record("pair line")
class PairLine(NamedTuple):
    """Two curves on one vertical line."""

    x: Real
    first_is_vertical_line: bool
    second_is_vertical_line: bool
    points: tuple[PairPoint, ...]


@record("curve pair")
class CurvePair(NamedTuple):
    """The vertical order of two curves on their merged event lines, and on a line in each interval between them."""

    events: tuple[PairLine, ...]
    intervals: tuple[PairLine, ...]

    def __repr__(self) -> str:
        return f"<CurvePair with {counted(len(self.events), 'event')}>"


def analyze_pair(f: CurveLike, g: CurveLike, *, variables: Variables = None, **options: Unpack[Options]) -> CurvePair:
    def lines(raws: Any) -> tuple[PairLine, ...]:
        return tuple(
            PairLine(Real._of(x), first, second, tuple(PairPoint(Real._of(y), *on) for y, *on in points))
            for x, first, second, points in raws
        )

    call = start(options)
    return CurvePair(*map(lines, _core.analyze_pair(*two_curves(f, g, variables, call), call)))
