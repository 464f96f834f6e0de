import math
from fractions import Fraction

import pytest
import shapely.geometry
import sympy
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.areaPen import AreaPen
from fontTools.pens.basePen import decomposeSuperBezierSegment
from fontTools.pens.recordingPen import RecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen

import planarc
from planarc import Path, Pen, Piece, Shape

DISC = Shape("x^2 + y^2 <= 1")
SQUARE = Shape("M0,0 H2 V2 H0 Z")


def test_operations():
    assert (DISC & SQUARE).area == pytest.approx(math.pi / 4, rel=1e-12)
    assert (DISC | SQUARE).area == pytest.approx(4 + 3 * math.pi / 4, rel=1e-12)
    other_way = (DISC - SQUARE) | (SQUARE - DISC)
    assert DISC ^ SQUARE == other_way != DISC
    assert hash(DISC ^ SQUARE) == hash(other_way)
    assert DISC & SQUARE <= DISC
    assert not DISC & ~DISC
    assert not Shape()
    assert (DISC | SQUARE).bounds == (-1, -1, 2, 2)
    assert [DISC.locate(p) for p in [(0, 0), (Fraction(3, 5), Fraction(4, 5)), (1, 1)]] == [
        "inside",
        "boundary",
        "outside",
    ]
    assert (1, 0) in DISC
    assert SQUARE.transformed((2, 0, 0, 1, 1, 0)) == Shape("M1,0 H5 V2 H1 Z")
    assert planarc.combine("intersect", [DISC, "x >= 0", "y >= 0"]) == DISC & SQUARE
    assert planarc.combine("difference", [DISC, SQUARE]) == DISC - SQUARE
    assert (~DISC).holes == (DISC,)
    with pytest.raises(planarc.InputError, match="unbounded"):
        _ = (~DISC).area


def test_conditions():
    x, y = planarc.Polynomial.variables()
    u, v = sympy.symbols("u v")
    assert Shape((x**2 + y**2 < 1) & ~((x < 0) | (y < 0))) == DISC & SQUARE
    assert Shape((u**2 + v**2 <= 1) & (u > 0) & (v > 0)) == DISC & SQUARE


def test_fill_rules():
    nested = "M0,0 H3 V3 H0 Z M1,1 H2 V2 H1 Z"
    assert [Shape(nested).area, Shape(nested, "evenodd").area, Shape(Path(nested), "evenodd").area] == [9, 8, 8]
    (element,) = planarc.read_svg(f'<svg><path fill-rule="evenodd" d="{nested}"/></svg>')
    assert element == (Path(nested), "evenodd", True)


def test_elements_of_a_file_are_shapes_and_curves(tmp_path):
    file = tmp_path / "frame.svg"
    file.write_text(
        '<svg><path fill-rule="evenodd" d="M0,0 H3 V3 H0 Z M1,1 H2 V2 H1 Z"/><circle cx="9" r="1" fill="none"/></svg>'
    )
    elements = planarc.read_svg(file)
    assert [Shape(each).area for each in elements] == [8, 0]
    assert planarc.combine("unite", elements).area == Shape(elements).area == 8
    with file.open() as opened:
        assert planarc.read_svg(opened) == elements
    with pytest.raises(planarc.InputError, match="pathlib"):
        planarc.read_svg(str(file))
    assert [len(planarc.arrange(given).faces) for given in (elements, elements[1])] == [4, 2]


def test_glyphs_of_a_font():
    pen = TTGlyphPen(None)
    Path("M0,0 L0,20 L20,20 Q40,10 20,0 Z").draw(pen)
    glyphs = {".notdef": pen.glyph()}
    pen = TTGlyphPen(glyphs)
    pen.addComponent(".notdef", (1, 0, 0, 1, 0, 0))
    pen.addComponent(".notdef", (1, 0, 0, 1, 10, 0))
    glyphs |= {"pair": pen.glyph(), "space": TTGlyphPen(None).glyph()}
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (50, 0)))
    shapes = [Shape(glyph) for glyph in builder.font.getGlyphSet().values()]
    assert [shape.area for shape in shapes] == pytest.approx([400 + 400 / 3, 600 + 400 / 3, 0])


def test_pieces():
    parabola = Piece.bezier([(-1, 1), (0, -1), (1, 1)])
    ((point, s, t, crosses),), overlaps = planarc.intersections(parabola, Piece.segment((-1, 0), (3, 0)))
    assert (point, s, t, crosses, overlaps) == ((0, 0), 0.5, 0.25, False, ())
    assert Path([parabola, Piece.segment((1, 1), (-1, 1))]) == Path("M-1,1 Q0,-1 1,1 Z")
    assert Piece.parametric([0, 0.5], [0, 0, 1], least=0, greatest=2).controls == ((0, 0), (1, 4))
    with pytest.raises(planarc.InputError, match="unbounded"):
        Path([Piece.ray((0, 0), (1, 1))])


def test_pen_out_and_in():
    path = Path("M0,0 L4,0 Q6,2 4,4 C3,5 1,5 0,4 Z M9,9 L8,8")
    recording = RecordingPen()
    path.draw(recording)
    assert [name for name, _ in recording.value][:5] == ["moveTo", "lineTo", "qCurveTo", "curveTo", "closePath"]
    assert Path(recording) == path == Path(str(path))


@pytest.mark.parametrize("flags", ["0 0", "0 1", "1 0", "1 1"])
@pytest.mark.parametrize("radii", ["3,2 30", "0.1,0.2 0"])
def test_arcs_reach_a_pen_as_cubics(radii, flags):
    path = Path(f"M0,0 A{radii} {flags} 2,1 Z")
    pen = AreaPen()
    path.draw(pen)
    assert pen.value == pytest.approx(Shape(path).area * (1 if flags[-1] == "1" else -1), rel=1e-4)


def test_splines_and_components():
    pen = Pen()
    pen.qCurveTo((0, 0), (2, 0), (2, 2), (0, 2), None)
    pen.closePath()
    assert Shape(pen.path).area == pytest.approx(10 / 3)
    composite = Pen({"dot": pen.path})
    composite.addComponent("dot", (2, 0, 0, 1, 5, 0))
    assert Shape(composite.path).bounds == (5, 0, 9, 2)
    with pytest.raises(planarc.InputError, match="missing"):
        composite.addComponent("dash", (1, 0, 0, 1, 0, 0))

    points = [(0, 6), (6, 12), (18, 12), (24, 0), (36, 6), (36, 0)]
    pen = Pen()
    pen.moveTo((0, 0))
    pen.curveTo(*points)
    assert [piece.controls[1:] for piece in pen.path.pieces] == decomposeSuperBezierSegment(points)


def test_overlaps_leave_a_truetype_glyph():
    pen = TTGlyphPen(None)
    Shape("M0,0 H20 V20 H0 Z M10,10 H30 V30 H10 Z").draw(pen)
    glyph = pen.glyph()
    assert (glyph.numberOfContours, len(glyph.coordinates)) == (1, 8)


@pytest.mark.parametrize(
    "make",
    [
        lambda: DISC ^ SQUARE,
        lambda: Shape("x^4 + y^4 <= 16") - DISC,
        lambda: SQUARE - Shape("M0,1 L1,0.5 L1,1.5 Z"),
        Shape,
    ],
)
def test_shapely(make):
    shape = make()
    polygon = shapely.geometry.shape(shape)
    assert polygon.is_valid
    assert polygon.area == pytest.approx(shape.area, rel=1e-4)
    assert len(polygon.geoms) == len(shape.components)
