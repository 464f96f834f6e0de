"""Equations from text, SymPy, dicts and objects. All formulas go through the library's one parser."""

from __future__ import annotations

import contextlib
import operator
import re
import sys
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from pathlib import PurePath
from typing import Any, Protocol, TypeAlias, TypeVar

from . import _core
from ._errors import InputError, InputWarning, ParseError
from ._numbers import RationalLike, is_sympy, rational, unpacked


class Symbolic(Protocol):
    """An expression, an equation or a `Poly` of SymPy."""

    @property
    def free_symbols(self) -> Any: ...


class Implicit:
    """An object that stands for one equation."""

    __slots__ = ()

    def _equation(self) -> _core.Polynomial:
        raise NotImplementedError


CurveLike: TypeAlias = str | Implicit | Symbolic | Mapping[tuple[int, int], RationalLike]
Variables: TypeAlias = Sequence[str | Symbolic] | None
Names: TypeAlias = tuple[str, str]
Quotient: TypeAlias = tuple[_core.Polynomial, list[_core.Polynomial]]

XY: Names = ("x", "y")
UNNAMED: Names = ("", "")
_Read = TypeVar("_Read")

# Text that can hold only equations: no path, region or parametric curve.
is_plain = re.compile(r"[-+*/^=().0-9xy\s]*").fullmatch


def names_of(variables: Variables) -> Names:
    if variables is None:
        return UNNAMED
    given = variables.replace(",", " ").split() if isinstance(variables, str) else variables
    first, second = map(str, unpacked(given, 2, "variables must be two names"))
    if first == second:
        raise InputError("the two variables must differ")
    return first, second


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        frame, level = sys._getframe(), 1
        while frame.f_back and PurePath(frame.f_code.co_filename).parent == PurePath(__file__).parent:
            frame, level = frame.f_back, level + 1
        warnings.warn(message, InputWarning, stacklevel=level)


def listed(sources: Any) -> list[Any]:
    """One source or an iterable of them, as a list."""
    is_one = isinstance(sources, str | bytes | Mapping) or is_sympy(sources) or not isinstance(sources, Iterable)
    return [sources] if is_one else list(sources)


def symbol_names(expressions: Iterable[Any]) -> Names:
    """x and y keep their places, and other symbols take the free ones in the order of their names."""
    used = {str(symbol) for each in expressions for symbol in each.free_symbols}
    if len(used) > 2:
        raise InputError(f"a plane curve has two variables, not {', '.join(sorted(used))}")
    others = iter(sorted(used - set(XY)))
    first, second = (name if name in used else next(others, name) for name in XY)
    return first, second


def formula(expression: Any, names: Names) -> str:
    """A SymPy expression or equation as exact text in x and y."""
    if expression.is_Poly:
        if expression.domain.is_FiniteField:
            raise InputError("the coefficients of a polynomial must be rational, not residues")
        return formula(expression.as_expr(), names)
    if expression.is_Equality:
        return f"{formula(expression.lhs, names)} - {formula(expression.rhs, names)}"
    if expression.is_Symbol and str(expression) in names:
        return XY[names.index(str(expression))]
    if expression.is_Rational or expression.is_Float:
        value = rational(expression)
        return f"({Decimal(value.numerator):f}/{Decimal(value.denominator):f})"  # str(int) has a limit on digits
    if expression.is_Add or expression.is_Mul:
        return "(" + ("+" if expression.is_Add else "*").join(formula(each, names) for each in expression.args) + ")"
    if expression.is_Pow and expression.exp.is_Integer:
        return f"({formula(expression.base, names)}^({expression.exp}))"
    raise InputError(f"{expression} is not a polynomial in {names[0]} and {names[1]} with rational coefficients")


def from_terms(terms: Mapping[Any, Any], call: _core.Call) -> _core.Polynomial:
    rows = []
    for powers, coefficient in terms.items():
        i, j = map(operator.index, unpacked(powers, 2, "a key is (i, j), the powers of x and y"))
        if i < 0 or j < 0:
            raise InputError(f"a polynomial has no negative powers, as in {powers}")
        if value := rational(coefficient):
            rows.append((min(i, sys.maxsize), min(j, sys.maxsize), value))
    return _core.Polynomial.from_terms(rows, call)


def with_shared_names(
    sources: Sequence[Any], variables: Variables, call: _core.Call, read: Callable[[Any, Names], tuple[_Read, Names]]
) -> tuple[list[_Read], Names]:
    """Reads each source, so that a name means the same coordinate in all of them."""
    names = names_of(variables)
    if names == UNNAMED and (symbolic := [each for each in sources if is_sympy(each)]):
        names = symbol_names(symbolic)
        used = {str(symbol) for each in symbolic for symbol in each.free_symbols}
        if len(used) < 2 and (texts := [each for each in sources if isinstance(each, str)]):
            with contextlib.suppress(ParseError):  # the texts may show the other name
                names = _core.shared_names([*(f"{name} = 0" for name in used), *texts], call)
    if names != UNNAMED:
        return [read(each, names)[0] for each in sources], names

    results, found, unnamed = [], set(), None
    for each in sources:
        try:
            result, its_names = read(each, UNNAMED)
        except ParseError as error:
            unnamed = unnamed or error
            continue
        results.append(result)
        if isinstance(each, str) and its_names != UNNAMED:
            found.add(its_names)
    if unnamed is None and len(found) <= 1:
        return results, found.pop() if found else XY

    # Some text does not show both variables by itself.
    try:
        names = _core.shared_names([each for each in sources if isinstance(each, str)], call)
    except ParseError as error:
        if len(found) != 1:
            raise unnamed or error from None
        names = found.pop()
    return [read(each, names)[0] for each in sources], names


def read_equations(source: Any, names: Names, call: _core.Call) -> tuple[list[Quotient], Names]:
    if isinstance(source, str):
        quotients, names, messages = _core.parse_equations(source, names, call)
        if messages:
            warn(messages)
        return quotients, names
    if isinstance(source, Implicit):
        return [(source._equation(), [])], names
    if isinstance(source, Mapping):
        return [(from_terms(source, call), [])], names
    if is_sympy(source):
        names = symbol_names([source]) if names == UNNAMED else names
        return _core.parse_equations(formula(source, names), XY, call)[0], names
    raise TypeError(f"a curve is text, a SymPy expression, a dict or a Polynomial, not {type(source).__name__}")


def equations(sources: Sequence[Any], variables: Variables, call: _core.Call) -> tuple[list[Quotient], Names]:
    groups, names = with_shared_names(sources, variables, call, lambda each, names: read_equations(each, names, call))
    return [quotient for group in groups for quotient in group], names


def named_equation(source: CurveLike, variables: Variables, call: _core.Call) -> tuple[Quotient, Names]:
    quotients, names = read_equations(source, names_of(variables), call)
    if len(quotients) != 1:
        raise InputError(f"expected one equation, and the text has {len(quotients)}")
    return quotients[0], XY if names == UNNAMED else names


def one_equation(source: CurveLike, variables: Variables, call: _core.Call) -> Quotient:
    return named_equation(source, variables, call)[0]


def two_curves(
    f: CurveLike, g: CurveLike, variables: Variables, call: _core.Call
) -> tuple[_core.Polynomial, _core.Polynomial]:
    quotients = equations((f, g), variables, call)[0]
    if len(quotients) != 2:
        raise InputError(f"expected two equations, and the texts have {len(quotients)}")
    return quotients[0][0], quotients[1][0]
