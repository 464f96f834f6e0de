"""The curves of an arrangement or a picture."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Self, TypeAlias

from . import _core
from ._curve_parts import Arc
from ._errors import InputError
from ._inputs import (
    UNNAMED,
    CurveLike,
    Names,
    Symbolic,
    Variables,
    is_plain,
    listed,
    read_equations,
    symbol_names,
    warn,
    with_shared_names,
)
from ._numbers import RationalLike, Real, is_sympy, unpacked
from ._options import PLAIN, UNLIMITED, start
from ._path import Drawable, Path
from ._piece import Piece
from ._polynomial import Condition, Polynomial, condition_of
from ._shape import Shape
from ._stored import Recipe, Stored, builds
from ._svg_file import SvgElement

FigureLike: TypeAlias = "Figure | CurveLike | Piece | Path | Arc | Shape | Condition | Drawable | SvgElement"


class Figure(Stored):
    """One curve of an arrangement: an implicit curve, a `Piece`, a `Path`, an `Arc`, or the boundary of a `Shape`.

    `where` keeps the part of an implicit curve on which a condition holds, and `x_range` a part of an arc.
    """

    __slots__ = ("_origin", "_raw")
    _raw: _core.Figure
    _origin: Recipe

    def __init__(
        self,
        source: FigureLike,
        where: Condition | Symbolic | None = None,
        x_range: tuple[RationalLike | None, RationalLike | None] | None = None,
        *,
        variables: Variables = None,
    ) -> None:
        given: Any = source
        if x_range is not None:
            if not isinstance(given, Arc) or where is not None:
                raise TypeError("x_range is for an Arc, and where for an implicit curve")
            low, high = (None if x is None else Real(x) for x in unpacked(x_range, 2, "x_range is (least, greatest)"))
            self._raw = _core.Figure.of_arc(
                given._raw, (None if low is None else low._raw, None if high is None else high._raw)
            )
            self._origin = Recipe("figure", (given, None, (low, high)))
        elif where is not None:
            if variables is None and (symbolic := [each for each in (given, where) if is_sympy(each)]):
                variables = symbol_names(symbolic)
            f, condition = Polynomial(given, variables=variables), condition_of(where, variables, PLAIN)
            self._raw = _core.Figure(f._raw, condition._raw)
            self._origin = Recipe("figure", (f, condition, None))
        else:
            found = figures([given], variables, PLAIN)[0]
            if len(found) != 1:
                raise InputError(f"expected one curve, and the text has {len(found)}")
            self._raw, self._origin = found[0]._raw, found[0]._origin

    @classmethod
    def _of(cls, raw: _core.Figure, kind: str, *arguments: object) -> Self:
        self = cls.__new__(cls)
        self._raw, self._origin = raw, Recipe(kind, arguments)
        return self

    def _repr_svg_(self) -> str:
        from ._draw import to_svg

        return to_svg(self)

    def _recipe(self) -> Recipe:
        return self._origin

    def __repr__(self) -> str:
        kind, (source, *_) = self._origin
        return f"<Figure of {source!r}>" if kind == "figure" else "<Figure from text>"


def _from_text(text: str, names: Names, call: _core.Call) -> tuple[list[Figure], Names, list[str]]:
    whole = Recipe("figures", (text, names))
    raws, its_names, messages = _core.parse_figures(text, names, call)
    return [Figure._of(raw, "item", whole, i) for i, raw in enumerate(raws)], its_names, messages


builds("figure")(Figure)
builds("figures")(lambda text, names: _from_text(text, names, start(UNLIMITED))[0])


def _read(source: Any, names: Names, call: _core.Call) -> tuple[list[Figure], Names]:
    if isinstance(source, str) and not is_plain(source):
        found, names, messages = _from_text(source, names, call)
        warn(messages)
        return found, names
    if isinstance(source, SvgElement):
        source = source.path
    if isinstance(source, Figure):
        return [source], names
    if isinstance(source, Arc):
        return [Figure(source, x_range=(None, None))], names
    if isinstance(source, Condition) or (is_sympy(source) and _is_region(source)):
        source = Shape(condition_of(source, None if names == UNNAMED else names, call))
    if isinstance(source, Shape):
        return [Figure._of(source._raw.boundary(), "figure", source)], names
    if isinstance(source, Piece):
        return [Figure._of(_core.Figure(source._raw), "figure", source)], names
    if hasattr(source, "draw"):
        path = Path(source)
        return [Figure._of(_core.Figure(path._raw), "figure", path)], names
    quotients, names = read_equations(source, names, call)
    return [Figure._of(_core.Figure(f), "figure", Polynomial._of(f)) for f, _ in quotients], names


def _is_region(expression: Any) -> bool:
    return bool(expression.is_Boolean or (expression.is_Relational and not expression.is_Equality))


def figures(
    sources: FigureLike | Iterable[FigureLike], variables: Variables, call: _core.Call
) -> tuple[list[Figure], Names]:
    given = [sources] if isinstance(sources, SvgElement) else listed(sources)
    groups, names = with_shared_names(given, variables, call, lambda each, names: _read(each, names, call))
    return [figure for group in groups for figure in group], names
