"""Paths from SVG files."""

import os
from itertools import count
from typing import IO, NamedTuple, Unpack

from . import _core
from ._errors import InputError
from ._inputs import warn
from ._options import UNLIMITED, Options, start
from ._path import Path, Subpath, exact_point
from ._piece import Piece
from ._stored import Recipe, builds, record


@record("svg element")
class SvgElement(NamedTuple):
    path: Path  # in the coordinates of the root's viewBox
    fill_rule: str  # "nonzero" or "evenodd"
    is_filled: bool


def _svg_elements(content: bytes, call: _core.Call) -> tuple[list[SvgElement], list[str]]:
    raws, messages = _core.read_svg(content, call)
    whole = Recipe("svg pieces", (content.decode("latin-1"),))
    numbers = count()

    def numbered(raw: _core.Piece) -> Piece:  # only the file defines a transformed arc exactly
        return Piece._of(raw, Recipe("item", (whole, next(numbers))))

    elements = []
    for raw, is_even_odd, is_filled in raws:
        path = Path._of(raw)
        path._known = tuple(
            Subpath(exact_point(first), tuple(map(numbered, pieces)), closed)
            for first, pieces, closed in raw.subpaths()
        )
        elements.append(SvgElement(path, "evenodd" if is_even_odd else "nonzero", is_filled))
    return elements, messages


@builds("svg pieces")
def _svg_pieces(content: str) -> list[Piece]:
    elements = _svg_elements(content.encode("latin-1"), start(UNLIMITED))[0]
    return [piece for element in elements for piece in element.path.pieces]


def read_svg(
    content: str | bytes | os.PathLike[str] | IO[str] | IO[bytes], **options: Unpack[Options]
) -> list[SvgElement]:
    """The elements that an SVG file draws, from its content, a `pathlib.Path` or an open file.

    Omissions give an `InputWarning`.
    """
    if isinstance(content, str) and "<" not in content and content.lower().endswith(".svg"):
        raise InputError("a string is the content of a file: give its name as a pathlib.Path")
    if isinstance(content, os.PathLike):
        with open(content, "rb") as file:
            content = file.read()
    elif not isinstance(content, str | bytes):
        content = content.read()
    elements, messages = _svg_elements(content.encode() if isinstance(content, str) else content, start(options))
    warn(messages)
    return elements
