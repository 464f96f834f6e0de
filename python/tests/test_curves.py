import gc
import pickle
import subprocess
import sys
from fractions import Fraction
from xml.etree import ElementTree

import numpy
import pytest
import sympy

import planarc

x, y, u, v = sympy.symbols("x y u v")


@pytest.mark.parametrize(
    "source",
    [
        y**2 - x**3 + x,
        sympy.Eq(v**2, u**3 - u),
        sympy.Poly(y**2 - x**3 + x, y, x),
        (y**2 - x**3 + x) / (1 + x**2),
        (y**2 - x**3 + x) * 10**5000,
        {(0, 2): 0.5, (3, 0): Fraction(-1, 2), (1, 0): 0.5},
        "(y^2 - x^3 + x)^2",
    ],
    ids=range(7),
)
def test_every_spelling_gives_the_same_curve(source):
    curve, expected = planarc.analyze(source), planarc.analyze("y^2 = x^3 - x")
    assert curve == expected != planarc.analyze("y^2 = x^3")
    assert hash(curve) == hash(expected)
    assert sorted(component.is_bounded for component in curve.components) == [False, True]


@pytest.mark.parametrize(
    ("source", "error", "words"),
    [
        ({}, planarc.InputError, "zero"),
        ({(-1, 0): 1}, planarc.InputError, "negative"),
        ({(10**30, 0): 1}, planarc.LimitError, "degree"),
        ({1: 1}, TypeError, "key"),
        (sympy.sin(x) - y, planarc.InputError, "sin"),
        (sympy.sqrt(2) * x - y, planarc.InputError, "sqrt"),
        (x + y + u, planarc.InputError, "two variables"),
        ("x = 1\ny = 2", planarc.InputError, "one equation"),
        (None, TypeError, "NoneType"),
    ],
)
def test_bad_curves(source, error, words):
    with pytest.raises(error, match=words):
        planarc.analyze(source)


def test_parse_errors_have_a_place():
    with pytest.raises(ValueError) as caught:
        planarc.analyze("x + y\nx + )")
    assert isinstance(caught.value, planarc.ParseError)
    assert (caught.value.line, caught.value.column) == (2, 5)


def test_parts():
    curve = planarc.analyze("y^2 = x^2 (x + 1)")
    assert [event.x for event in curve.events] == [-1, 0]
    assert curve.arc_counts == (0, 2, 2)
    (node,) = curve.singular_points()
    assert (node.point, node.left_branches, node.right_branches, node.multiplicity) == ((0, 0), 2, 2, 2)
    assert node == curve.events[-1].points[0]
    assert node.component == curve.components[0]
    assert len({*curve.arcs, *curve.arcs[1:]}) == 4
    assert curve.fiber(3) == [(3, -6), (3, 6)] == [point for point, _ in planarc.lift(curve, 3)]
    assert len(curve.graph().ends) == 2
    with pytest.raises(IndexError):
        curve.arcs[4]
    arc = curve.arcs[-1]
    del curve, node
    gc.collect()
    assert (arc.left.x, arc.right.x, arc.y_at(3)) == (0, None, 6)
    with pytest.raises(planarc.InputError, match="between"):
        arc.y_at(-5)


def test_asymptotes_and_pairs():
    curve = planarc.analyze("y = 2x + 1 + 1/x")
    assert curve.asymptotes() == [(2, 1, (1, 1), False)]
    assert curve.events[0].to_plus_infinity == (0, 1)
    (line,) = planarc.analyze_pair("y = x", "y = 2 - x").events
    assert (line.x, line.points) == (1, ((1, True, True),))


def test_solve():
    assert planarc.solve("x^2 + y^2 = 25", "x = 3") == [(3, -4), (3, 4)]
    assert planarc.solve(["y = 1/x", x - y, "x^3 = 1"]) == [(1, 1)]
    assert planarc.solve("u = 1", "v = 2") == planarc.solve(u - 1, v - 2) == planarc.solve(u - 1, "v = 2") == [(1, 2)]
    assert planarc.solve("u = 1", "v = 2", variables=(v, u)) == [(2, 1)]
    assert planarc.Bisolve("x^2 = 1", "y^2 = 4").solutions_in((0, -3, 3, 0)) == [(1, -2)]
    with pytest.raises(planarc.InfiniteSolutions):
        planarc.solve("x = y", "x^2 = y^2")
    assert planarc.solve("x1 = 1", "x2 = 2") == planarc.solve("x = 1\ny = 2") == [(1, 2)]
    for halves in (("x +", "y"), ("(x", "y)"), ("x", "y", ""), ("x", "x - x")):
        with pytest.raises(planarc.ParseError):
            planarc.solve(*halves)


def test_arrangement():
    arrangement = planarc.arrange(["x^2 + y^2 = 1", "y = x^3"])
    assert (len(arrangement.faces), len(arrangement.unbounded_faces), arrangement.is_valid()) == (4, 2, True)
    face = arrangement.locate((0, 0.5))
    assert (face.is_bounded, face.sign(0), face.sign(1)) == (True, -1, 1)
    assert all(each.face == face and each.next.source == each.target for each in face.boundary)
    assert arrangement.locate(face.sample_point) == face
    assert arrangement.locate((0, 0)).curves == (1,)
    assert isinstance(arrangement.locate((1, 0)), planarc.Vertex)
    assert len(arrangement.regions(lambda signs: signs[0] < 0 and signs[1])) == 2
    with pytest.raises(ZeroDivisionError):
        arrangement.regions(lambda signs: 1 / 0)


def test_mixed_arrangement():
    square = "M-2,-2 H2 V2 H-2 Z"
    for disc in ("x^2 + y^2 <= 1", x**2 + y**2 <= 1, planarc.Shape("x^2 + y^2 <= 1")):
        assert len(planarc.arrange([square, disc, planarc.Piece.segment((-2, 0), (2, 0))]).faces) == 5
    assert planarc.arrange(planarc.Path(square)).locate((0, 0)).winding_number(0) == 1
    half = planarc.Figure(x**2 + y**2 - 1, where=y > 0)
    assert [vertex.point for vertex in planarc.arrange(half).vertices] == [(-1, 0), (1, 0)]
    part = planarc.Figure(planarc.analyze("y = x^2").arcs[0], x_range=(1, 2))
    assert [vertex.point for vertex in planarc.arrange(part).vertices] == [(1, 1), (2, 4)]


@pytest.mark.parametrize(
    "texts", [["x^2 + y^2 = 1", "y = x^3"], ["x² + y² <= 1", "M0,0 L2,2; y = 1/x"], ["f(y, x) = y - x^2"], ["x; y"]]
)
def test_texts_alone_give_what_any_mixture_does(texts):
    short, long = planarc.arrange(texts), planarc.arrange(iter(texts))
    assert (short.curves, short.variables, repr(short)) == (long.curves, long.variables, repr(long))
    assert [each.point for each in short.vertices] == [each.point for each in long.vertices]


def test_the_names_of_the_input_are_kept():
    curve = pickle.loads(pickle.dumps(planarc.analyze("v^2 = u^3")))
    assert (curve.variables, repr(curve)) == (("u", "v"), "<Curve v^2 - u^3: 1 component>")
    assert ">u<" in curve._repr_svg_()
    assert planarc.arrange(["u < v^2", "M0,0 L1,1"]).variables == ("u", "v")
    assert [each.point for each in planarc.arrange(["v < 2", "u = 1"]).vertices] == [(1, 2)]
    with pytest.warns(planarc.InputWarning):
        planarc.arrange(["x < 1\n  - y"])


def test_window():
    window = planarc.analyze_window("y^2 = x^3 + x^2", (-1, 0, 3, 6))
    assert [event.x for event in window.events] == [-1, 0, 3]
    assert (window.arc_counts, window.component_count) == ((0, 1, 1, 0), 1)
    assert window.events[1].points == ((0, (1, 1), True, 0),)
    assert pickle.loads(pickle.dumps(window)) == window


def test_rounding_is_exact():
    root = planarc.real_roots("x^2 - 2")[1].value
    tie, above = planarc.Real(Fraction(1, 20)), planarc.real_roots("x^2 - 1/4 - 1e-80")[1].value
    assert [round(root), round(root, 3), round(tie, 1), round(above), round(planarc.Real(2.5))] == [1, 1.414, 0, 1, 2]


def test_a_kept_object_makes_no_noise_at_exit():
    program = "import ctypes, planarc; ctypes.pythonapi.Py_IncRef(ctypes.py_object(planarc.analyze('x')))"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, check=True).stderr == b""


def test_pictures():
    circle = planarc.analyze("x^2 + y^2 = 1")
    for subject in (circle, planarc.arrange([circle, "x"]), planarc.Shape("y >= x^2"), planarc.Path("M0,0 L1,1")):
        assert ElementTree.fromstring(subject._repr_svg_()).findall(".//{*}path")
        assert len(repr(subject)) < 80
    assert "ring" in planarc.to_svg([circle, "x"], labels=["ring", "line"], window=(-2, -2, 2, 2))
    assert ElementTree.fromstring(planarc.to_graphml(circle)).findall(".//{*}edge")
    lines = circle.polylines((-2, -2, 2, 2), 1e-3)
    assert len(lines) == 2
    for (line,) in lines:
        assert line.shape[1] == 2
        assert numpy.abs(numpy.hypot(*line.T) - 1).max() < 1e-3
