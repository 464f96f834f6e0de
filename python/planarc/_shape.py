"""Regions of the plane, and Boolean operations on them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal, Self, TypeAlias, Unpack

from . import _core
from ._errors import InputError
from ._inputs import Symbolic, Variables, names_of
from ._numbers import Box, BoxLike, PointLike, Real, is_sympy, raw_box, raw_point
from ._options import PLAIN, UNLIMITED, Options, start
from ._parts import counted
from ._path import Path, PathLike
from ._piece import AffineLike, affine
from ._polynomial import Condition, condition_of
from ._stored import Recipe, Stored, builds
from ._svg_file import SvgElement

ShapeLike: TypeAlias = "Shape | PathLike | Condition | Symbolic | SvgElement | list[SvgElement]"
Operation: TypeAlias = Literal[
    "unite", "intersect", "subtract", "exclude", "union", "intersection", "difference", "xor"
]

_OPERATIONS = ("unite", "intersect", "subtract", "exclude")
_NOUNS = ("union", "intersection", "difference", "xor")  # as the command has them


class Shape(Stored):
    """A region, perhaps unbounded, that is the closure of its interior. `|`, `&`, `-`, `^` and `~` are exact.

    It is made from text with inequalities or path data, a `Condition`, SymPy's inequalities, a `Path` or a glyph.
    An `SvgElement` gives what it fills, by its own rule, and a list of them their union.
    """

    __slots__ = ("_origin", "_raw")
    _raw: _core.Shape
    _origin: Recipe  # it holds the recipes of the operands, so that their boundaries can be freed

    def __init__(
        self,
        source: ShapeLike = (),
        fill_rule: Literal["nonzero", "evenodd"] = "nonzero",
        *,
        variables: Variables = None,
        **options: Unpack[Options],
    ) -> None:
        if fill_rule not in ("nonzero", "evenodd"):
            raise InputError("fill_rule must be one of: nonzero evenodd")
        call = start(options)
        given: Any = source
        if isinstance(given, list) and given and all(isinstance(each, SvgElement) for each in given):
            given = combine("unite", given, **options)
        if isinstance(given, SvgElement):
            fill_rule = "evenodd" if given.fill_rule == "evenodd" else "nonzero"
            given = given.path if given.is_filled else ()
        if isinstance(given, Shape):
            self._raw, self._origin = given._raw, given._origin
        elif isinstance(given, str):
            names = names_of(variables)
            self._raw = _core.parse_shape(given, fill_rule == "evenodd", names, call)
            self._origin = Recipe("shape", (given, fill_rule, None if variables is None else names))
        elif isinstance(given, Condition) or is_sympy(given):
            condition = condition_of(given, variables, call)
            self._raw = _core.Shape(condition._raw, call)
            self._origin = Recipe("shape", (condition, fill_rule, None))
        else:
            path = Path(given)
            self._raw = _core.Shape.fill(path._raw, fill_rule == "evenodd", call)
            self._origin = Recipe("shape", (path, fill_rule, None))

    @classmethod
    def _of(cls, raw: _core.Shape, kind: str, *arguments: object) -> Self:
        self = cls.__new__(cls)
        self._raw, self._origin = raw, Recipe(kind, arguments)
        return self

    @property
    def is_empty(self) -> bool:
        return self._raw.is_empty()

    @property
    def is_bounded(self) -> bool:
        return self._raw.is_bounded()

    @property
    def area(self) -> float:
        """With a proven relative error below 1e-12. Raises `InputError` if the shape is unbounded."""
        return self._raw.area(PLAIN)

    @property
    def bounds(self) -> Box | None:
        """The least box that holds it, exactly. None if it is empty or unbounded."""
        box = self._raw.bounding_box(PLAIN)
        return None if box is None else Box(*(Real._of(box[i]) for i in (0, 2, 1, 3)))

    def _split(self, kind: str, raws: list[_core.Shape]) -> tuple[Shape, ...]:
        whole = Recipe(kind, (self._origin,))
        return tuple(Shape._of(raw, "item", whole, i) for i, raw in enumerate(raws))

    @property
    def components(self) -> tuple[Shape, ...]:
        """The closures of the connected parts of the interior, each with its holes."""
        return self._split("components", self._raw.components(PLAIN))

    @property
    def holes(self) -> tuple[Shape, ...]:
        """The closures of the bounded connected parts of the exterior."""
        return self._split("holes", self._raw.holes(PLAIN))

    def locate(self, point: PointLike, **options: Unpack[Options]) -> str:
        """One of outside, boundary and inside."""
        return ("outside", "boundary", "inside")[self._raw.contains(raw_point(point), start(options))]

    def intersects(self, other: ShapeLike, **options: Unpack[Options]) -> bool:
        """Whether the interiors meet. Shapes that only touch do not."""
        call = start(options)
        return self._raw.intersects(Shape(other, **options)._raw, call)

    def transformed(self, matrix: AffineLike, **options: Unpack[Options]) -> Shape:
        """The exact image under (x, y) -> (a x + c y + e, b x + d y + f)."""
        exact = affine(matrix)
        return Shape._of(self._raw.transformed(exact, start(options)), "shape image", self._origin, exact)

    def outline(
        self, *, reverse: bool = False, tolerance: float = 0, window: BoxLike | None = None, **options: Unpack[Options]
    ) -> Path:
        """Closed subpaths of floats that wind once round the inside, counterclockwise unless it is reversed.

        Curves that SVG cannot hold become cubics within the tolerance, by default 1e-6 of the shape's size.
        An unbounded shape needs a window.
        """
        how = bool(reverse), float(tolerance), None if window is None else raw_box(window)
        return Path._of(self._raw.outline(how, start(options)))

    def outline_keeps_topology(self, outline: PathLike, **options: Unpack[Options]) -> bool:
        """Whether the path is this boundary up to a deformation of the plane. Rounding can spoil that."""
        return self._raw.outline_keeps_topology(Path(outline)._raw, start(options))

    def draw(self, pen: Any, tolerance: float | None = None) -> None:
        """Draws its outline with a pen of fontTools."""
        half = tolerance and tolerance / 2
        self.outline(tolerance=half or 0).draw(pen, half)

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """A MultiPolygon whose rings are within about 1e-6 of their size of the boundary."""
        polygons = []
        for component in self.components:
            holes = component.holes  # taken apart, so that no ring touches itself
            rings = combine("unite", (component, *holes)).outline().flattened()
            rings += [ring for hole in holes for ring in hole.outline(reverse=True).flattened()] if rings else []
            if rings := [ring for ring in rings if len(ring) > 3]:
                polygons.append(rings)
        return {"type": "MultiPolygon", "coordinates": polygons}

    def _repr_svg_(self) -> str:
        from ._draw import to_svg

        return to_svg(self)

    def _with(self, operation: Operation, other: object) -> Any:
        return combine(operation, (self, other)) if isinstance(other, Shape) else NotImplemented

    def __or__(self, other: Shape) -> Shape:
        return self._with("unite", other)  # type: ignore[no-any-return]

    def __and__(self, other: Shape) -> Shape:
        return self._with("intersect", other)  # type: ignore[no-any-return]

    def __sub__(self, other: Shape) -> Shape:
        return self._with("subtract", other)  # type: ignore[no-any-return]

    def __xor__(self, other: Shape) -> Shape:
        return self._with("exclude", other)  # type: ignore[no-any-return]

    def __invert__(self) -> Shape:
        return Shape._of(self._raw.complement(), "complement", self._origin)

    def __contains__(self, point: PointLike) -> bool:
        return self.locate(point) != "outside"

    def __bool__(self) -> bool:
        return not self.is_empty

    def __le__(self, other: Shape) -> bool:
        return not self - other if isinstance(other, Shape) else NotImplemented

    def __eq__(self, other: object) -> bool:
        """Exact equality as sets of points."""
        return self is other or not self ^ other if isinstance(other, Shape) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._raw.component_count(), self._raw.hole_count(), *map(float, self.bounds or ())))

    def _recipe(self) -> Recipe:
        return self._origin

    def __repr__(self) -> str:
        counts = f"{counted(self._raw.component_count(), 'component')}, {counted(self._raw.hole_count(), 'hole')}"
        return f"<Shape: {counts}{'' if self.is_bounded else ', unbounded'}>"


def combine(operation: Operation, shapes: Iterable[ShapeLike], **options: Unpack[Options]) -> Shape:
    """One operation on any number of shapes, in one pass.

    It keeps what is in any (unite), in all (intersect), in the first alone (subtract) or in an odd number (exclude).
    Their other names are union, intersection, difference and xor.
    """
    if operation not in _OPERATIONS + _NOUNS:
        raise InputError(f"the operation must be one of: {' '.join(_OPERATIONS + _NOUNS)}")
    number = (_OPERATIONS + _NOUNS).index(operation) % len(_OPERATIONS)
    call = start(options)
    given = [shapes] if isinstance(shapes, str | SvgElement) else shapes
    operands = [each if isinstance(each, Shape) else Shape(each, **options) for each in given]
    raw = _core.Shape.combine(number, [each._raw for each in operands], call)
    return Shape._of(raw, "combination", _OPERATIONS[number], tuple(each._origin for each in operands))


builds("shape")(lambda source, rule, names: Shape(source, rule, variables=names, **UNLIMITED))
builds("combination")(lambda operation, shapes: combine(operation, shapes, **UNLIMITED))
builds("shape image")(lambda shape, matrix: shape.transformed(matrix, **UNLIMITED))
builds("complement")(Shape.__invert__)
builds("components")(lambda shape: shape.components)
builds("holes")(lambda shape: shape.holes)
builds("item")(lambda items, index: items[index])
