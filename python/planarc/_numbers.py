"""Exact numbers, points and boxes."""

from __future__ import annotations

import bisect
import math
import operator
import sys
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple, Self, TypeAlias, overload

from . import _core
from ._errors import InputError, LimitError
from ._options import PLAIN, UNLIMITED, start
from ._stored import Recipe, Stored, builds, record

RationalLike: TypeAlias = "int | float | Fraction | Decimal | Real"
PointLike: TypeAlias = "Point | Sequence[RationalLike]"
BoxLike: TypeAlias = Sequence[RationalLike]

_MOST_DECIMAL_EXPONENT = 1_000_000


def is_sympy(value: object) -> bool:
    sympy = sys.modules.get("sympy")
    return sympy is not None and isinstance(value, sympy.Basic)


def rational(value: Any) -> int | Fraction:
    """Exactly the number. Raises `TypeError` if it is none, and `InputError` unless it is finite and rational."""
    if type(value) is int or type(value) is Fraction:
        return value
    if isinstance(value, Real):
        exact = value.as_fraction()
        if exact is None:
            raise InputError(f"{value} is irrational, and a rational number is needed")
        return exact
    if is_sympy(value):
        if not (value.is_Rational or value.is_Float):
            raise TypeError(f"{value} is not a rational number")
        value = sys.modules["sympy"].Rational(value)
        return Fraction(int(value.p), int(value.q))
    if isinstance(value, Decimal) and value and abs(value.adjusted()) > _MOST_DECIMAL_EXPONENT:
        raise LimitError(f"the exponent of {value} is beyond {_MOST_DECIMAL_EXPONENT}")
    if hasattr(value, "as_integer_ratio"):
        try:
            top, bottom = value.as_integer_ratio()
        except (OverflowError, ValueError):
            raise InputError(f"{value} is not a finite number") from None
        return Fraction(int(top), int(bottom))
    if hasattr(value, "__index__"):
        return operator.index(value)
    raise TypeError(f"expected a number, not {type(value).__name__}")


def cleared(*rows: Sequence[RationalLike]) -> list[list[int]]:
    """The numbers times their least common denominator."""
    exact = [[rational(c) for c in row] for row in rows]
    denominator = math.lcm(*(c.denominator for row in exact for c in row))
    return [[c.numerator * (denominator // c.denominator) for c in row] for row in exact]


def raw_real(value: Any) -> _core.Real:
    if isinstance(value, Real):
        return value._raw
    if is_sympy(value):
        factor, root = value.as_coeff_Mul()  # SymPy takes a rational factor out of a CRootOf where it can
        if isinstance(root, sys.modules["sympy"].CRootOf) and root.is_real:
            scale = Fraction(rational(factor))
            (p,) = cleared([rational(c) / scale**i for i, c in enumerate(reversed(root.poly.all_coeffs()))])
            index: int = root.index if scale > 0 else ~root.index
            return _core.real_roots(p, PLAIN)[index][0]
    return _core.Real(rational(value))


def raw_point(point: PointLike) -> _core.Point:
    return point._raw if isinstance(point, Point) else Point(*unpacked(point, 2, "a point is (x, y)"))._raw


def raw_box(box: BoxLike) -> tuple[_core.Real, _core.Real, _core.Real, _core.Real]:
    x_min, y_min, x_max, y_max = map(raw_real, unpacked(box, 4, "a box is (x_min, y_min, x_max, y_max)"))
    return x_min, x_max, y_min, y_max


def unpacked(items: Any, count: int, form: str) -> tuple[Any, ...]:
    result = tuple(items) if hasattr(items, "__iter__") else ()
    if len(result) != count:
        raise TypeError(form)
    return result


class Real(Stored):
    """An exact real algebraic number, made from any rational number or from a real `CRootOf` of SymPy."""

    __slots__ = ("_raw",)

    def __init__(self, value: RationalLike = 0) -> None:
        self._raw = raw_real(value)

    @classmethod
    def _of(cls, raw: _core.Real) -> Self:
        self = cls.__new__(cls)
        self._raw = raw
        return self

    @classmethod
    def _maybe(cls, raw: _core.Real | None) -> Self | None:
        return None if raw is None else cls._of(raw)

    @property
    def sign(self) -> int:
        """-1, 0 or 1."""
        return self._raw.sign()

    @property
    def polynomial(self) -> tuple[int, ...]:
        """A square-free polynomial with this root, constant term first. It is not always the least."""
        return tuple(self._raw.polynomial())

    def as_fraction(self) -> Fraction | None:
        """The number, if it is rational."""
        return self._raw.as_rational()

    def to_decimal(self, digits: int) -> Decimal:
        """Correctly rounded to this many significant digits."""
        return Decimal(self._raw.to_decimal(digits))

    def enclosure(self, bits: int) -> tuple[Fraction, Fraction]:
        """An interval around it, no wider than 2^-bits times the larger of 1 and its absolute value."""
        return self._raw.enclosure(bits)

    def to_sympy(self) -> Any:
        """The same number as a `CRootOf`, which SymPy turns into a `Rational` if it is one."""
        import sympy

        p, index = self._as_root()
        return sympy.CRootOf(sympy.Poly(p[::-1], sympy.Symbol("x")), index)

    _sympy_ = to_sympy

    def _as_root(self) -> tuple[list[int], int]:
        p = self._raw.polynomial()
        roots = [Real._of(root) for root, _ in _core.real_roots(p, start(UNLIMITED))]
        return p, bisect.bisect_left(roots, self)

    def _recipe(self) -> Recipe:
        return Recipe("root", self._as_root())

    def __float__(self) -> float:
        return self._raw.to_double()

    def __bool__(self) -> bool:
        return self.sign != 0

    def __floor__(self) -> int:
        low, high = self.enclosure(1)
        low, _ = self.enclosure(math.ceil(max(-low, high)).bit_length() + 2)
        below = math.floor(low)
        return below + 1 if self >= below + 1 else below

    def __ceil__(self) -> int:
        below = math.floor(self)
        return below if self == below else below + 1

    @overload
    def __round__(self) -> int: ...

    @overload
    def __round__(self, places: int) -> float: ...

    def __round__(self, places: int | None = None) -> int | float:
        """The exact number is rounded, with ties to even."""
        bits = 64
        while True:
            exact = self.as_fraction() if bits > 64 else None  # it may be a tie
            low, high = (round(end, places or 0) for end in (self.enclosure(bits) if exact is None else (exact, exact)))
            if low == high:
                return int(low) if places is None else float(low)
            bits *= 2

    def __int__(self) -> int:
        return math.floor(self) if self.sign >= 0 else math.ceil(self)

    def _compare(self, other: Any, holds: Callable[[Any, Any], bool]) -> Any:
        if isinstance(other, Decimal) and not other.is_finite():
            other = float(other)
        if isinstance(other, float) and not math.isfinite(other):
            return holds(0, other)
        try:
            raw = raw_real(other)
        except TypeError:
            return NotImplemented
        return holds(self._raw.compare(raw), 0)

    def __eq__(self, other: object) -> Any:
        return self._compare(other, operator.eq)

    def __lt__(self, other: RationalLike) -> Any:
        return self._compare(other, operator.lt)

    def __le__(self, other: RationalLike) -> Any:
        return self._compare(other, operator.le)

    def __gt__(self, other: RationalLike) -> Any:
        return self._compare(other, operator.gt)

    def __ge__(self, other: RationalLike) -> Any:
        return self._compare(other, operator.ge)

    def __hash__(self) -> int:
        exact = self.as_fraction()
        return hash(float(self) if exact is None else exact)

    def __format__(self, spec: str) -> str:
        """Correctly rounded for the types e, f and g, at any precision."""
        if not spec:
            return str(self)
        bits = 64
        while True:
            texts = {format(_decimal_near(end, bits, up), spec) for up, end in enumerate(self.enclosure(bits))}
            if len(texts) == 1:
                return texts.pop()
            bits *= 2
            exact = self.as_fraction() if bits > 256 else None  # it may be a tie
            if exact is not None and (exact * 10**bits).denominator == 1:
                return format(_decimal_near(exact, bits, False), spec)

    def __str__(self) -> str:
        digits, mark, exponent = format(self.to_decimal(15), "g").partition("e")
        return (digits.rstrip("0").rstrip(".") if "." in digits else digits) + mark + exponent

    def __repr__(self) -> str:
        return f"<Real {self}>"


def _decimal_near(value: Fraction, places: int, up: int) -> Decimal:
    scaled = value * 10**places
    sign, digits, _ = Decimal(math.ceil(scaled) if up else math.floor(scaled)).as_tuple()
    return Decimal((sign, digits, -places)) if scaled else Decimal(0)


@builds("root")
def _root(coefficients: Sequence[int], index: int) -> Real:
    return Real._of(_core.real_roots(coefficients, start(UNLIMITED))[index][0])


class Point(Stored):
    """An exact point. It unpacks, compares and hashes as the tuple (x, y)."""

    __slots__ = ("_raw",)

    def __init__(self, x: RationalLike, y: RationalLike) -> None:
        self._raw = _core.Point(raw_real(x), raw_real(y))

    @classmethod
    def _of(cls, raw: _core.Point) -> Self:
        self = cls.__new__(cls)
        self._raw = raw
        return self

    @property
    def x(self) -> Real:
        return Real._of(self._raw.x())

    @property
    def y(self) -> Real:
        return Real._of(self._raw.y())

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return {"type": "Point", "coordinates": (float(self.x), float(self.y))}

    def __iter__(self) -> Iterator[Real]:
        return iter((self.x, self.y))

    def __len__(self) -> int:
        return 2

    def __getitem__(self, index: int) -> Real:
        return (self.x, self.y)[index]

    def _recipe(self) -> Recipe:
        return Recipe("point", (self.x, self.y))

    def _compare(self, other: object, holds: Callable[[Any, Any], bool]) -> Any:
        return holds(tuple(self), tuple(other)) if isinstance(other, Point | tuple) else NotImplemented

    def __eq__(self, other: object) -> Any:
        return self._compare(other, operator.eq)

    def __lt__(self, other: PointLike) -> Any:
        return self._compare(other, operator.lt)

    def __le__(self, other: PointLike) -> Any:
        return self._compare(other, operator.le)

    def __gt__(self, other: PointLike) -> Any:
        return self._compare(other, operator.gt)

    def __ge__(self, other: PointLike) -> Any:
        return self._compare(other, operator.ge)

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __repr__(self) -> str:
        return f"<Point {self.x}, {self.y}>"


builds("point")(Point)


@record("box")
class Box(NamedTuple):
    """A closed rectangle, in the order of Shapely and fontTools."""

    x_min: Real
    y_min: Real
    x_max: Real
    y_max: Real
