"""Roots of one polynomial, and solutions of systems."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple, Unpack

from . import _core
from ._errors import InputError
from ._inputs import CurveLike, Implicit, Variables, equations, listed, one_equation, two_curves
from ._numbers import BoxLike, Point, RationalLike, Real, cleared, is_sympy, raw_box, raw_real
from ._options import UNLIMITED, Options, start
from ._polynomial import Polynomial
from ._stored import Recipe, Stored, builds, record


@record("real root")
class Root(NamedTuple):
    value: Real
    multiplicity: int


@record("root disc")
class RootDisc(NamedTuple):
    """A closed disc of the complex plane that holds exactly `multiplicity` roots."""

    real: Fraction
    imaginary: Fraction
    radius: Fraction
    multiplicity: int


def _coefficients(source: Any, call: _core.Call) -> list[int]:
    if not (isinstance(source, str | Mapping | Implicit) or is_sympy(source)):
        return cleared(source)[0]
    f, denominators = one_equation(source, None, call)
    if denominators or (f.degree_x() > 0 and f.degree_y() > 0):
        raise InputError("expected a polynomial in one variable")
    return f.rows()[0] if f.degree_y() == 0 else [row[0] if row else 0 for row in f.rows()]


def real_roots(polynomial: CurveLike | Sequence[RationalLike], **options: Unpack[Options]) -> list[Root]:
    """The distinct real roots, ascending, of a polynomial in one variable or of coefficients, constant term first."""
    call = start(options)
    return [Root(Real._of(root), times) for root, times in _core.real_roots(_coefficients(polynomial, call), call)]


def root_discs(
    polynomial: CurveLike | Sequence[RationalLike], distinct: int, most_bits: int = 8192, **options: Unpack[Options]
) -> list[RootDisc] | None:
    """`distinct` disjoint discs that hold all complex roots, or None if `most_bits` of precision do not find them."""
    call = start(options)
    discs = _core.root_discs(_coefficients(polynomial, call), distinct, most_bits, call)
    return None if discs is None else [RootDisc(*disc) for disc in discs]


def solve(
    *system: CurveLike | Iterable[CurveLike], variables: Variables = None, **options: Unpack[Options]
) -> list[Point]:
    """The real solutions, each once, ordered by x, then y. Raises `InfiniteSolutions` if they are not finitely many."""
    call = start(options)
    raws = _core.solve_texts(system[0] if len(system) == 1 else system, call) if variables is None else None
    if raws is None:
        quotients, names = equations([source for each in system for source in listed(each)], variables, call)
        raws = _core.solve(quotients, names, call)
    return [Point._of(raw) for raw in raws]


class Bisolve(Stored):
    """Two coprime polynomials, projected once. Each query then solves only the fibers that it needs."""

    __slots__ = ("_pair", "_raw")

    def __init__(self, f: CurveLike, g: CurveLike, *, variables: Variables = None, **options: Unpack[Options]) -> None:
        call = start(options)
        self._pair = two_curves(f, g, variables, call)
        self._raw = _core.Bisolve(*self._pair, call)

    def solutions(self, **options: Unpack[Options]) -> list[Point]:
        return [Point._of(raw) for raw in self._raw.solutions(start(options))]

    def solutions_at(self, x: RationalLike, **options: Unpack[Options]) -> list[Point]:
        return [Point._of(raw) for raw in self._raw.solutions_at(raw_real(x), start(options))]

    def solutions_in(self, box: BoxLike, **options: Unpack[Options]) -> list[Point]:
        """Those in (x_min, y_min, x_max, y_max), its boundary included."""
        return [Point._of(raw) for raw in self._raw.solutions_in(raw_box(box), start(options))]

    def _recipe(self) -> Recipe:
        return Recipe("bisolve", tuple(map(Polynomial._of, self._pair)))

    def __repr__(self) -> str:
        return f"<Bisolve of {Polynomial._of(self._pair[0])!r} and {Polynomial._of(self._pair[1])!r}>"


builds("bisolve")(lambda f, g: Bisolve(f, g, **UNLIMITED))
