"""The topology of the part of a curve in a box."""

from __future__ import annotations

from typing import NamedTuple, Unpack

from . import _core
from ._curve_parts import SideCounts
from ._inputs import CurveLike, Variables, one_equation
from ._numbers import BoxLike, Real, raw_box
from ._options import Options, start
from ._parts import counted
from ._stored import record


@record("window point")
class WindowPoint(NamedTuple):
    """`branches` counts only the arcs in the box, and `component` numbers a connected part of what is in it."""

    y: Real
    branches: SideCounts
    is_singular: bool
    component: int


@record("window event")
class WindowEvent(NamedTuple):
    """A vertical line through the box, with the curve's points on it, ascending."""

    x: Real
    is_vertical_line: bool
    points: tuple[WindowPoint, ...]


@record("window")
class Window(NamedTuple):
    """The first and the last event are the sides of the box. The intervals beyond them count no arcs."""

    events: tuple[WindowEvent, ...]
    arc_counts: tuple[int, ...]
    component_count: int

    def __repr__(self) -> str:
        return f"<Window: {counted(self.component_count, 'component')}>"


def analyze_window(
    curve: CurveLike, box: BoxLike, *, variables: Variables = None, **options: Unpack[Options]
) -> Window:
    """The curve within the closed box (x_min, y_min, x_max, y_max), whose bounds are rational. No more is lifted."""
    call = start(options)
    raws, arc_counts, components = _core.analyze_window(one_equation(curve, variables, call)[0], raw_box(box), call)
    events = (
        WindowEvent(
            Real._of(x),
            is_line,
            tuple(WindowPoint(Real._of(y), SideCounts(*arcs), singular, part) for y, arcs, singular, part in points),
        )
        for x, is_line, points in raws
    )
    return Window(tuple(events), tuple(arc_counts), components)
