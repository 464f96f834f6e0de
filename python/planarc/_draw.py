"""Pictures."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Unpack

from . import _core
from ._arrangement import Arrangement
from ._curve import Curve
from ._figure import FigureLike, figures
from ._inputs import Variables, names_of
from ._numbers import BoxLike, raw_box
from ._options import Options, start


def to_svg(
    subject: Arrangement | FigureLike | Iterable[FigureLike],
    *,
    window: BoxLike | None = None,
    width: int = 720,
    height: int = 540,
    fill_faces: bool = False,
    graph: bool = False,
    labels: Sequence[str] = (),
    y_downwards: bool = False,
    variables: Variables = None,
    **options: Unpack[Options],
) -> str:
    """A picture, drawn from the certified topology, of an arrangement or of anything that `arrange` takes."""
    call = start(options)
    style = None if window is None else raw_box(window), width, height, fill_faces, graph, labels
    if isinstance(subject, Arrangement):
        names = subject._names if variables is None else names_of(variables)
        return _core.draw_arrangement(subject._raw, (*style, names, y_downwards), call)
    found, names = figures(subject, variables, call)
    if isinstance(subject, Curve) and variables is None:
        names = subject.variables
    return _core.draw_figures([figure._raw for figure in found], (*style, names, y_downwards), call)
