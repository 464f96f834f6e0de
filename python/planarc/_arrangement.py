"""The subdivision of the plane by curves."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Unpack

from . import _core
from ._cells import Edge, Face, Halfedge, Region, Vertex
from ._figure import Figure, FigureLike, figures
from ._inputs import XY, Variables
from ._numbers import PointLike, raw_point
from ._options import UNLIMITED, Options, start
from ._parts import Parts, counted
from ._stored import Recipe, Stored, builds


class Arrangement(Stored):
    """The vertices, edges and faces that curves make. Arrangements are equal if their curves were given alike."""

    __slots__ = ("_figures", "_names", "_raw", "_texts")
    _figures: list[Figure] | None  # None until they are needed, if they can be read again from the texts
    _texts: tuple[str, ...]

    def __init__(
        self, curves: FigureLike | Iterable[FigureLike], *, variables: Variables = None, **options: Unpack[Options]
    ) -> None:
        call = start(options)
        raw = _core.arrange_texts(curves, call) if variables is None else None
        if raw is None:
            self._figures, self._names = figures(curves, variables, call)
            self._texts = ()
            raw = _core.Arrangement([figure._raw for figure in self._figures], call)
        else:
            texts: Any = curves
            self._figures, self._names, self._texts = None, XY, (texts,) if isinstance(texts, str) else tuple(texts)
        self._raw = raw

    @property
    def curves(self) -> tuple[Figure, ...]:
        if self._figures is None:
            self._figures = figures(self._texts, None, start(UNLIMITED))[0]
        return tuple(self._figures)

    @property
    def variables(self) -> tuple[str, str]:
        """What its input calls x and y."""
        return self._names

    @property
    def vertices(self) -> Parts[Vertex]:
        """Ordered by x, then y."""
        return Parts(Vertex, self, self._raw.vertex, self._raw.vertex_count())

    @property
    def edges(self) -> Parts[Edge]:
        return Parts(Edge, self, self._raw.edge, self._raw.edge_count())

    @property
    def halfedges(self) -> Parts[Halfedge]:
        return Parts(Halfedge, self, self._raw.halfedge, self._raw.halfedge_count())

    @property
    def faces(self) -> Parts[Face]:
        """The unbounded ones come first."""
        return Parts(Face, self, self._raw.face, self._raw.face_count())

    @property
    def unbounded_faces(self) -> Parts[Face]:
        return Parts(Face, self, self._raw.unbounded_face, self._raw.unbounded_face_count())

    def locate(self, point: PointLike, **options: Unpack[Options]) -> Vertex | Edge | Face:
        """The cell that holds the point."""
        raw = self._raw.locate(raw_point(point), start(options))
        if isinstance(raw, _core.Vertex):
            return Vertex(self, raw)
        return Edge(self, raw) if isinstance(raw, _core.Edge) else Face(self, raw)

    def regions(self, condition: Callable[[Sequence[int]], object], **options: Unpack[Options]) -> list[Region]:
        """The connected components of the set on which a function of the curves' signs is true."""
        return [
            Region(Face._all(self, faces), Edge._all(self, edges), Vertex._all(self, vertices))
            for faces, edges, vertices in self._raw.regions(lambda signs: bool(condition(signs)), start(options))
        ]

    def is_valid(self, **options: Unpack[Options]) -> bool:
        """Checks the pointers, the order of the edges round each vertex, and Euler's formula."""
        return self._raw.is_valid(start(options))

    def _repr_svg_(self) -> str:
        from ._draw import to_svg

        return to_svg(self, fill_faces=True)

    def _recipe(self) -> Recipe:
        return Recipe("arrangement", (self.curves, self._names))

    def _key(self) -> object:
        return self.curves

    def __repr__(self) -> str:
        vertices, edges = counted(len(self.vertices), "vertex", "vertices"), counted(len(self.edges), "edge")
        return f"<Arrangement: {vertices}, {edges}, {counted(len(self.faces), 'face')}>"


builds("arrangement")(lambda curves, names: Arrangement(curves, variables=names, **UNLIMITED))


def arrange(
    curves: FigureLike | Iterable[FigureLike], *, variables: Variables = None, **options: Unpack[Options]
) -> Arrangement:
    """The arrangement of equations, paths, pieces, arcs and the boundaries of shapes, in any mixture."""
    return Arrangement(curves, variables=variables, **options)
